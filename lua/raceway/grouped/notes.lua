---Warnings with the sets of steps in which they arose. They are reported as warnings.tally does.
local warnings = require("raceway.warnings")

local M = {}

---@class raceway.Note: raceway.Warning
---@field set? raceway.core.StepSet
---@field first? integer the first of those steps

---@class raceway.Notes
---@field stamp fun(notes: raceway.Note[]) gives the notes that have no set the active steps
---@field report fun(list: raceway.Warning[], notes: raceway.Note[], unplaced: boolean?) uses them up

---@param steps raceway.core.Cycle
---@param count integer
---@return raceway.Notes
function M.new(steps, count)
  local prefixes = setmetatable({}, {
    __index = function(known, set)
      local named, total = steps.members(set, warnings.NAMED_STEPS)
      known[set] = total < count and warnings.name_steps(named, total) or ""
      return known[set]
    end,
  })

  local function stamp(notes)
    local i = #notes
    if i > 0 and not notes[i].set then
      local set, first = steps.active()
      repeat
        notes[i].set, notes[i].first, i = set, first, i - 1
      until i == 0 or notes[i].set
    end
  end

  local function report(list, notes, unplaced)
    -- A stable sort by the first step, which the notes are nearly in already.
    for i = 2, #notes do
      local note, at = notes[i], i
      while at > 1 and notes[at - 1].first > note.first do
        notes[at], at = notes[at - 1], at - 1
      end
      notes[at] = note
    end
    local earliest = {}
    for i = 1, #notes do
      local note = notes[i]
      local known = earliest[note.message]
      if not known then
        earliest[note.message] = note
      elseif known.set ~= note.set then
        known.set = steps.join(known.set, note.set)
      end
    end
    for i = 1, #notes do
      local note = notes[i]
      if earliest[note.message] == note then
        local message = unplaced and note.message or prefixes[note.set] .. note.message
        warnings.append(list, note.code, message, note.field)
      end
    end
  end

  return { stamp = stamp, report = report }
end

return M
