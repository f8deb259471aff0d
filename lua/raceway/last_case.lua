---The point of the last case that rw.life was given. A loop commonly changes only the loads and the
---speed from call to call, and then the rest need not be read and checked again.
local case = require("raceway.case")
local fields = require("raceway.fields")
local tables = require("raceway.tables")

local getmetatable, next, type = getmetatable, next, type

local M = {}

-- The greatest value of each field that may change. The least is 0.
local FREE <const> = {}
for _, name in ipairs({ "Fr", "Fa", "n" }) do
  FREE[name] = case.schema.by_name[name].max or fields.LARGEST
end

-- A copy of the last case as it was given, its size, and its point.
local kept, size, point = {}, -1, nil

---Whether a case differs from the last in nothing but its free fields.
---@param given table
---@return boolean
local function alike(given)
  local count = 0
  for name, value in next, given do
    local before, most = kept[name], FREE[name]
    if most then
      if not (before and type(value) == "number" and value >= 0 and value <= most) then
        return false
      end
    elseif value ~= before and (getmetatable(value) or not tables.same(value, before)) then
      return false
    end
    count = count + 1
  end
  return count == size
end

---@param given table a case that has been read without error
---@param made raceway.Point
local function keep(given, made)
  kept, size, point = {}, 0, made
  for name, value in next, given do
    kept[name], size = type(value) == "table" and tables.merge(value) or value, size + 1
  end
end

---The point of a case. It is good only until the next call, so it is not for a user's rules.
---@param given any
---@return raceway.Point
function M.point(given)
  local plain = type(given) == "table" and not getmetatable(given)
  if plain and alike(given) then
    case.set_steady(point, given.Fr, given.Fa, given.n)
    return point
  end
  local made = case.point(fields.read(case.schema, given, "case"))
  if plain and case.steady(made) then
    keep(given, made)
  end
  return made
end

return M
