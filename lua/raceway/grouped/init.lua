---Putting many bearings through the checks with a cycle's steps in groups. The rules are those that
---check.lua runs step by step, and the outcome is the same to the last bit.
local check = require("raceway.check")
local core = require("raceway.core")
local findings = require("raceway.findings")
local lives_of = require("raceway.grouped.lives")
local notes_of = require("raceway.grouped.notes")
local steps_of = require("raceway.grouped.steps")
local tables = require("raceway.tables")
local warnings = require("raceway.warnings")

local ignore, worst_of, GREATEST_USAGE = warnings.ignore, core.worst, findings.GREATEST_USAGE

local M = {}

---A check, and what it found for the bearing at hand.
---@class raceway.Slot: raceway.Planned, raceway.Worst
---@field notes raceway.Note[] its warnings at the points
---@field whole raceway.Warning[] those about the whole

---Either raises where a rule does with a column what it can do only with a number.
---@class raceway.GroupedTrials
---@field failure fun(rated: raceway.Rated, in_order: boolean?): string?, raceway.Worst? as check.failure; in any order of checks unless told
---@field verdict fun(rated: raceway.Rated): raceway.Verdict? nil if it fails; the life has no steps
---@field complete boolean no check of the plan is left out

---The bearings must be able to take the loads: see check.refusal.
---@param task raceway.Task
---@param plan raceway.CheckPlan
---@return raceway.GroupedTrials? nil if the cycle does not lend itself to groups
function M.new(task, plan)
  local steps, groups = steps_of.of(task.cycle)
  if not steps then
    return nil
  end
  local notes = notes_of.new(steps, #task.cycle.points)
  local lives = lives_of.new(task.cycle, steps, groups, notes.stamp)
  local start, again, at, handle, stamp =
    steps.start, steps.again, steps.at, steps.handle, notes.stamp
  local demands, stepped, terms = task.demands, task.demands.steps ~= nil, steps.column()

  ---@type raceway.Slot[]
  local slots = {}
  for _, planned in ipairs(plan) do
    slots[#slots + 1] = planned.check.grouped and tables.merge(planned) or nil
  end
  -- Bearings come in order of size, so the check that failed the last is likely to fail the next.
  local suspects = tables.concat(slots)

  -- Of the bearing at hand.
  local points, loaded, total, noted

  local function note(code, message, ...)
    noted[#noted + 1] = { code = code, message = warnings.written(message, ...) }
  end

  ---@type raceway.Sum
  local function sum(rated, term, warn)
    local outer = noted
    noted = {}
    for i = 1, #groups do
      start(groups[i].set)
      repeat
        local value = term(rated, points[i], warn == ignore and ignore or note)
        steps.put(terms, (steps.active()), value)
        stamp(noted)
      until not again()
    end
    local list = {}
    notes.report(list, noted, true)
    noted = outer
    for _, warning in ipairs(list) do
      warn(warning.code, "%s", warning.message)
    end
    return steps.sum(terms)
  end

  ---Fills in a slot, and says whether the bearing fails there.
  ---@param slot raceway.Slot
  ---@param rated raceway.Rated
  ---@param warned boolean
  ---@return boolean
  local function fails(slot, rated, warned)
    local rule, most = slot.check, -1
    slot.measure, slot.notes, slot.whole = nil, nil, nil
    if rule.idle and rule.idle(rated, task, warned) then
      return false
    elseif not (loaded or rule.grouped == "case") then
      lives.load(rated)
      loaded = true
    end
    local at_point = rule.at_point
    if at_point then
      noted = warned and {} or nil
      for i = 1, #groups do
        start(groups[i].set)
        repeat
          local measures = at_point(rated, points[i], warned and note or ignore)
          local usage, measure, at_least, step = worst_of(measures, rule.at_least, handle)
          if usage and not (usage < most or usage == most and step > slot.step) then
            assert(usage == usage, "a check gave NaN")
            most, slot.measure, slot.at_least, slot.step = usage, measure, at_least, step
          end
          if warned then
            stamp(noted)
          end
        until not again()
      end
      slot.notes = noted
    end
    if rule.overall then
      total, slot.whole = total or lives.total(rated), warned and {} or nil
      local warn = warned and warnings.into(slot.whole) or ignore
      local measures = rule.overall(rated, total, demands, warn, points, sum)
      local usage, measure, at_least = worst_of(measures, rule.at_least)
      if usage and not (usage <= most) then -- luacheck: ignore 581
        assert(usage == usage, "a check gave NaN")
        most, slot.measure, slot.at_least, slot.step = usage, measure, at_least, nil
      end
    end
    slot.usage = most
    return most > GREATEST_USAGE
  end

  ---@param rated raceway.Rated
  ---@param order raceway.Slot[]
  ---@param warned boolean
  ---@return raceway.Slot? the first that fails
  local function try(rated, order, warned)
    steps.reset()
    points, loaded, total = rated.bearing.C and lives.dynamic or lives.static, false, nil
    for i = 1, #order do
      local slot = order[i]
      if (rated.builtin or slot.check.grouped == "life") and fails(slot, rated, warned) then
        if i > 1 and order == suspects then
          table.insert(suspects, 1, table.remove(suspects, i))
        end
        return slot
      end
    end
  end

  ---Leaves in a slot the figures of its worst step.
  ---@param slot raceway.Slot
  ---@return raceway.Worst
  local function settled(slot)
    local measure, step = slot.measure, slot.step
    if step then
      measure.value, measure.limit = at(measure.value, step), at(measure.limit, step)
      measure.temperature = measure.temperature and at(measure.temperature, step)
    end
    slot.step = stepped and step or nil
    return slot
  end

  local function failure(rated, in_order)
    local slot = try(rated, in_order and slots or suspects, false)
    if slot then
      return slot.rule, in_order and tables.merge(settled(slot)) or nil
    end
  end

  local function verdict(rated)
    if try(rated, suspects, true) then
      return nil
    end
    if not loaded then
      lives.load(rated)
    end
    total = total or lives.total(rated)
    notes.report(total.warnings, lives.notes(rated))
    local found, all = check.new_verdict(rated, total), {}
    for _, slot in ipairs(slots) do
      if slot.measure then
        found.findings[#found.findings + 1] =
          findings.finding(slot.rule, slot.check.unit, settled(slot))
      end
      if slot.whole then
        warnings.inherit(found.warnings, slot.whole)
      end
      if slot.notes then
        table.move(slot.notes, 1, #slot.notes, #all + 1, all)
      end
    end
    notes.report(found.warnings, all)
    return found
  end

  return { failure = failure, verdict = verdict, complete = #slots == #plan }
end

return M
