---@meta raceway.core
---The part of the C module that saves repeated calls time.

---@class raceway.core
---@field table fun(room: integer): table an empty table with room for so many fields
---@field snapshot fun(given: table): raceway.core.Snapshot of its keys and values, one level deep
---@field unchanged fun(given: table, since: raceway.core.Snapshot): boolean? true only if it is, and has no metatable
---@field copy fun(original: table): table and of the tables in it

---@class raceway.core.Snapshot: userdata
