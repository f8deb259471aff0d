---A bearing's life in every step of a grouped cycle, and over the whole.
local core = require("raceway.core")
local duty = require("raceway.duty")
local life = require("raceway.life")
local tables = require("raceway.tables")
local warnings = require("raceway.warnings")

local M = {}

-- The results that are found for a bearing without C, with it, and with a lubricant too.
local STATIC <const> = tables.set("P P0 s0")
local BASIC <const> = tables.merge(STATIC, tables.set("L10 L10h Ln a1"))
local MODIFIED <const> = tables.merge(BASIC, tables.set("Lnm nu kappa"))

-- A rule that reads any other is sent to the single steps, rather than given nil.
local STRICT <const> = {
  __index = function(_, name)
    assert(MODIFIED[name], "a group's life lacks a figure")
  end,
}

---@class raceway.GroupLife: raceway.Group
---@field dynamic raceway.Point for a bearing with C
---@field static raceway.Point for one without
---@field lubricated boolean
---@field swings boolean
---@field run fun(b: raceway.core.Bearing, dirt: raceway.Contamination?): integer
---@field flagged fun(bit: integer, among: raceway.core.StepSet): raceway.core.StepSet?, integer?
---@field flags integer those of any step, for the bearing at hand
---@field dirt? raceway.Dirt for the bearing at hand

---@param group raceway.Group
---@param columns table<string, raceway.core.Column>
---@param names table<string, true>
---@return raceway.Point
local function view_of(group, columns, names)
  local point = group.point
  local own = { model = point.model, reliability = point.reliability, share = group.share }
  for name in pairs(names) do
    own[name] = columns[name]
  end
  local view = tables.merge(point, { P = own.P, P_min = own.P })
  view.nu = not (point.kappa and point.n == 0) and own.nu or nil
  view.life = setmetatable(own, STRICT)
  return view
end

---@param steps raceway.core.Cycle
---@param group raceway.GroupLife
local function prepare(steps, group)
  local point, columns = group.point, {}
  group.lubricated = (point.viscosity or point.kappa) ~= nil
  group.swings = not (rawequal(point.Fr_min, point.Fr) and rawequal(point.Fa_min, point.Fa))
  local names = group.lubricated and MODIFIED or BASIC
  for name in pairs(names) do
    columns[name] = steps.column()
  end
  local inputs = tables.merge(point)
  if rawequal(point.Fr_peak, point.Fr) and rawequal(point.Fa_peak, point.Fa) then
    inputs.Fr_peak, inputs.Fa_peak = nil, nil
  end
  group.run, group.flagged = core.cycle_life(steps.handle, inputs, columns)
  group.dynamic, group.static = view_of(group, columns, names), view_of(group, columns, STATIC)
end

---@class raceway.GroupLives
---@field dynamic raceway.Point[] the groups' points for a bearing with C
---@field static raceway.Point[] for one without
---@field load fun(rated: raceway.Rated) puts a bearing's lives into those points
---@field total fun(rated: raceway.Rated): raceway.DutyLife without steps and their warnings
---@field notes fun(rated: raceway.Rated): raceway.Note[] the warnings of the steps' lives

---@param cycle raceway.Cycle
---@param steps raceway.core.Cycle
---@param groups raceway.GroupLife[]
---@param stamp fun(notes: raceway.Note[])
---@return raceway.GroupLives
function M.new(cycle, steps, groups, stamp)
  for _, group in ipairs(groups) do
    prepare(steps, group)
  end
  local dynamic, static = tables.pluck(groups, "dynamic"), tables.pluck(groups, "static")
  local times, speeds = steps.column(cycle.times), steps.column(tables.pluck(cycle.points, "n"))
  local scratch = steps.column()

  local function load(rated)
    local C = rated.bearing.C
    for i = 1, #groups do
      local group = groups[i]
      local dirt = C and group.lubricated and life.dirt_at(rated, group.point) or nil
      group.dirt, group.flags = dirt, group.run(rated.kernel, dirt and dirt.contamination)
      if group.swings then
        local view = C and group.dynamic or group.static
        view.P_min = core.dynamic_load(rated.kernel, view.Fr_min, view.Fa_min)
      end
    end
  end

  local function joined(values)
    for i = 1, values[2] and #groups or 0 do
      steps.put(scratch, groups[i].set, values[i])
    end
    return values[2] and scratch or values[1]
  end

  ---@type raceway.Folds
  local folds = {
    duty = function(lives)
      return core.duty(times, speeds, joined(lives))
    end,
    range = function(values)
      return steps.range(joined(values))
    end,
  }

  local function total(rated)
    local lives = tables.pluck(rated.bearing.C and dynamic or static, "life")
    local a1 = lives[1].a1 and steps.at(lives[1].a1, 1)
    return duty.summary(cycle, lives, folds, rated.bearing.designation, a1)
  end

  local function note(notes, warning, set, first)
    notes[#notes + 1] = { code = warning.code, message = warning.message, set = set, first = first }
  end

  local function notes_of(rated)
    local notes = {}
    for _, group in ipairs(groups) do
      for _, warning in ipairs(group.dirt and group.dirt.warnings or {}) do
        note(notes, warning, group.set, group.first)
      end
      for _, warning in ipairs(life.flagged[group.flags]) do
        local set, first = group.flagged(core.life_flags[warning.code], group.set)
        if set then
          note(notes, warning, set, first)
        end
      end
      local view = rated.bearing.C and group.dynamic or group.static
      steps.start(group.set)
      repeat
        local list = {}
        life.remark(rated, view, view.life, list, warnings.into(list), view)
        table.move(list, 1, #list, #notes + 1, notes)
        stamp(notes)
      until not steps.again()
    end
    return notes
  end

  return { dynamic = dynamic, static = static, load = load, total = total, notes = notes_of }
end

return M
