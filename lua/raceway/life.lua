---Life and static safety of one bearing at one operating point.
local bearing = require("raceway.bearing")
local case = require("raceway.case")
local cleanliness = require("raceway.cleanliness")
local common = require("raceway.families.common")
local core = require("raceway.core")
local errors = require("raceway.errors")
local fields = require("raceway.fields")
local last_case = require("raceway.last_case")
local tables = require("raceway.tables")
local temperatures = require("raceway.temperatures")
local warnings = require("raceway.warnings")

local inherit, say = warnings.inherit, warnings.say

local M = {}

---Lives are in millions of revolutions, or hours where the name ends in h; math.huge is unlimited.
---@class raceway.Life
---@field designation string
---@field model "iso"|"skf"
---@field reliability number %
---@field P number equivalent dynamic load, N
---@field P0 number equivalent static load, N
---@field s0 number static safety
---@field L10 number basic rating life
---@field L10h number
---@field a1 number reliability factor
---@field Ln number a1 L10
---@field Lnh number
---@field temperature? number with temperature = "auto": that at which the bearing settles, °C
---@field power? number with temperature = "auto": power loss, W
---@field nu? number viscosity, mm²/s; this and the following need a lubricant
---@field nu1? number reference viscosity, mm²/s
---@field kappa? number
---@field eta_c? number
---@field a_life? number a_ISO or a_SKF
---@field Lnm? number modified rating life, a1 a_life L10
---@field Lnmh? number
---@field a23? number the older factor for material and lubrication
---@field eta_c_a23? number the eta_c at which a_life equals a23
---@field L10km? number with wheel_diameter: km; also Lnkm and Lnmkm
---@field L10osc? number with oscillation: millions of cycles; also Lnosc and Lnmosc
---@field warnings raceway.Warning[]

---The three kinds of life, each the stem of several result fields.
M.KINDS = { "L10", "Ln", "Lnm" }

-- The kernel's flags, in the order in which they are reported.
local REMARKS <const> = {
  { "zero_load", "there is no load, so fatigue sets no limit; rolling elements may skid" },
  { "zero_speed", "the bearing is at rest, so fatigue sets no limit; size it by s0" },
  { "slow_speed", "below 10 r/min static safety s0 governs the size, not life" },
  { "heavy_load", "P exceeds 0.5 C or C0, beyond which the life equation is not proven" },
  { "factor_table_range", "Fa lies outside the table of load factors; its nearest row is used" },
  { "kappa_low", "kappa is below 0.1, outside the method; a_life is its floor of 0.1. Size by s0" },
  { "kappa_high", "kappa is above 4; 4 is used" },
  { "kappa_raised", "kappa is below 1; 1 is used, as the maker allows for this product" },
  { "ep_rule", "a_life counts on EP additives: it is that for kappa = 1, but at most 3" },
  { "life_factor_capped", "a_life is held at its ceiling of 50" },
}

---The warnings of each combination of those flags that has come up.
---@type table<integer, raceway.Warning[]>
M.flagged = setmetatable({}, {
  __index = function(known, flags)
    local list = {}
    for _, remark in ipairs(REMARKS) do
      if flags & core.life_flags[remark[1]] ~= 0 then
        warnings.into(list)(remark[1], remark[2])
      end
    end
    known[flags] = list
    return list
  end,
})

-- The bearing's fields that each part of the calculation rests on.
local ALWAYS <const> = tables.set("designation d D C C0")
local AXIAL <const> = tables.set("f0 e Y Y0 Y1 Y2 alpha")
local MODIFIED <const> = tables.set("Pu")

-- Codes of a case's warnings that concern life alone, and of a life's that concern more.
local FATIGUE_ONLY <const> = tables.set("basic_life_only oscillation_range")
local IN_SERVICE <const> = tables.set(
  "load_ratio temperature_range factory_fill opposed_bearing preload_not_included shadows_builtin "
    .. "several_makers own_not_used"
)

---Why a bearing cannot take the loads of a point at all.
---@param rated raceway.Rated
---@param point raceway.Point
---@return "Fr"|"Fa"|nil load
---@return string? reason
function M.refusal(rated, point)
  if point.Fa_peak > 0 and rated.factors.no_axial then
    return "Fa", rated.factors.no_axial
  elseif point.Fr_peak > 0 and rated.factors.no_radial then
    return "Fr", rated.factors.no_radial
  end
end

-- The names that the limit on each load by the other one goes by.
local RATIOS <const> = {
  Fr = {
    factor = "max_Fr_Fa",
    other = "Fa",
    { "Fr_min", "Fa_min" },
    { "Fr_max", "Fa_max" },
    { "Fr_peak", "Fa_peak" },
  },
  Fa = {
    factor = "max_Fa_Fr",
    other = "Fr",
    { "Fa_min", "Fr_min" },
    { "Fa_max", "Fr_max" },
    { "Fa_peak", "Fr_peak" },
  },
}

---The limits that a family sets on one load by the other, at both ends of a swing, and at the peak
---where they bound P0 too.
---@param rated raceway.Rated
---@param point raceway.Point
---@param load "Fr"|"Fa"
---@return raceway.Measure[]
function M.ratio_limits(rated, point, load)
  local names, measures = RATIOS[load], {}
  local ratio = rated.factors[names.factor]
  local cause = ratio and common.times(ratio, names.other)
  for i = 1, not ratio and 0 or rated.factors.ratio_at_peak and 3 or 2 do
    local value, limit = point[names[i][1]], ratio * point[names[i][2]]
    measures[i] = { value = value, limit = limit, symbol = load, cause = cause }
  end
  return measures
end

---@param rated raceway.Rated
---@param point raceway.Point
---@param load "Fr"|"Fa"
---@param list raceway.Warning[]
local function warn_of_ratio(rated, point, load, list)
  for _, measure in ipairs(M.ratio_limits(rated, point, load)) do
    if measure.value > measure.limit then
      say(
        list,
        "load_ratio",
        "%s exceeds %s, which this family does not allow",
        load,
        measure.cause
      )
    end
  end
end

---@param rated raceway.Rated
---@param point raceway.Point
---@param life raceway.Life
---@param list raceway.Warning[]
local function warn_of_ranges(rated, point, life, list)
  local b, given, factors = rated.bearing, point.case, rated.factors
  if factors.max_Fr_Fa then
    warn_of_ratio(rated, point, "Fr", list)
  end
  if factors.max_Fa_Fr then
    warn_of_ratio(rated, point, "Fa", list)
  end
  if given.temperature then
    local _, hottest = temperatures.range(rated, point)
    if point.temperature > hottest.max then
      local message = "%g °C is the limit of %s; the ratings may not hold above it"
      say(list, "temperature_range", message, hottest.max, hottest.part)
    end
  end
  local n_lim = common.printed_speed(b, point)
  if n_lim and point.n_peak > n_lim then
    local message = "n exceeds the limiting speed of %g r/min; fatigue may not govern"
    say(list, "speed_range", message, n_lim)
  end
  if not b.C then
    say(list, "static_only", "%s has no dynamic rating; it is sized by s0 alone", b.designation)
  elseif point.model == "skf" and point.n > 0 and (life.kappa or math.huge) < 1.5 then
    local message = "below kappa = 1.5 SKF's diagrams can differ from a_life by 30 %% or more"
    say(list, "skf_curves", message)
  end
  local grease = b.grease
  if grease and (point.oil or given.lubricant and given.lubricant.grease ~= grease) then
    say(list, "factory_fill", "this bearing comes filled with %s, not the lubricant given", grease)
  end
  if given.misalignment and given.misalignment > 0 then
    local message = "life is that of a bearing within its permitted misalignment"
    say(list, "misalignment_not_included", message)
  end
end

---Adds each life in km and in oscillations, where the case asks for them.
---@param life table
---@param wheel_diameter? number mm
---@param turns? number revolutions in one oscillation
function M.add_other_units(life, wheel_diameter, turns)
  for i = 1, (wheel_diameter or turns) and #M.KINDS or 0 do
    local kind = M.KINDS[i]
    if life[kind] then
      life[kind .. "km"] = wheel_diameter and core.life_distance(life[kind], wheel_diameter)
      life[kind .. "osc"] = turns and life[kind] / turns
    end
  end
end

---A contamination, with the fields of the case that it follows from, and its warnings.
---@class raceway.Dirt
---@field eta_c? number
---@field cleanliness? string|raceway.OilCode
---@field lubrication? string
---@field contamination raceway.Contamination
---@field warnings raceway.Warning[]

---It is kept with the bearing, as the steps of a cycle seldom differ in it.
---@param rated raceway.Rated
---@param point raceway.Point
---@return raceway.Dirt
function M.dirt_at(rated, point)
  local given, dirt = point.case, rated.dirt
  if
    not dirt
    or dirt.eta_c ~= given.eta_c
    or dirt.cleanliness ~= given.cleanliness
    or dirt.lubrication ~= given.lubrication
  then
    local list = {}
    dirt = {
      eta_c = given.eta_c,
      cleanliness = given.cleanliness,
      lubrication = given.lubrication,
      contamination = cleanliness.contamination(rated.bearing, point, warnings.into(list)),
      warnings = list,
    }
    rated.dirt = dirt
  end
  return dirt
end

---@param rated raceway.Rated
---@param point raceway.Point
---@param life raceway.Life
---@param contamination? raceway.Contamination
---@return raceway.Point view the point with life, P, P_min, nu and the contamination
local function view_of(rated, point, life, contamination)
  local steady = point.Fr_min == point.Fr and point.Fa_min == point.Fa
  local view = {
    life = life,
    P = life.P,
    P_min = steady and life.P or core.equivalent_load(rated.kernel, point.Fr_min, point.Fa_min),
    nu = life.nu ~= math.huge and life.nu or nil,
    eta_c = contamination and contamination.eta_c,
    c1 = contamination and contamination.c1,
    c2 = contamination and contamination.c2,
  }
  point.__index = point -- it serves as the metatable of all its views
  return setmetatable(view, point)
end

---Adds the warnings of a life that come after those of the contamination and the kernel.
---@param rated raceway.Rated
---@param point raceway.Point
---@param life raceway.Life
---@param list raceway.Warning[]
---@param view? raceway.Point needed if the rules have remarks
function M.remark(rated, point, life, list, view)
  if point.warnings[1] then
    inherit(list, point.warnings)
  end
  if rated.warnings[1] then
    inherit(list, rated.warnings, ALWAYS)
    inherit(list, rated.warnings, point.Fa_peak > 0 and AXIAL or ALWAYS)
    inherit(list, rated.warnings, life.kappa and MODIFIED or ALWAYS)
  end
  warn_of_ranges(rated, point, life, list)
  if rated.rules.remarks then
    rated.rules.remarks(rated.bearing, view, warnings.into(list))
  end
end

-- stylua: ignore
---Runs the kernel.
---@param rated raceway.Rated
---@param p raceway.Point
---@param dirt? raceway.Contamination for a modified life
---@param list raceway.Warning[]
---@return raceway.Life
---@return integer flags
local function compute(rated, p, dirt, list)
  local b, model, R = rated.bearing, p.model, p.reliability
  if dirt then
    local flags, P, P0, s0, L10, L10h, a1, Ln, Lnh, nu, nu1, kappa, eta_c, a_life, Lnm, Lnmh, a23, x =
      core.life(rated.kernel, model == "skf", R, p.Fr, p.Fa, p.Fr_peak, p.Fa_peak, p.n,
        p.kappa, p.viscosity, p.ep, dirt.eta_c, dirt.c1, dirt.c2)
    return {
      designation = b.designation, model = model, reliability = R, warnings = list,
      P = P, P0 = P0, s0 = s0, L10 = L10, L10h = L10h, a1 = a1, Ln = Ln, Lnh = Lnh,
      nu = nu, nu1 = nu1, kappa = kappa, eta_c = eta_c, a_life = a_life, Lnm = Lnm, Lnmh = Lnmh,
      a23 = a23, eta_c_a23 = x,
    }, flags
  end
  local flags, P, P0, s0, L10, L10h, a1, Ln, Lnh =
    core.life(rated.kernel, model == "skf", R, p.Fr, p.Fa, p.Fr_peak, p.Fa_peak, p.n)
  if not b.C then
    L10, L10h, a1, Ln, Lnh = nil, nil, nil, nil, nil
  end
  return {
    designation = b.designation, model = model, reliability = R, warnings = list,
    P = P, P0 = P0, s0 = s0, L10 = L10, L10h = L10h, a1 = a1, Ln = Ln, Lnh = Lnh,
  }, flags
end

---@param rated raceway.Rated
---@param point raceway.Point
---@param viewed boolean whether the view is wanted
---@return raceway.Life
---@return raceway.Point? view
local function life_at(rated, point, viewed)
  local factors = rated.factors
  if factors.no_axial or factors.no_radial then
    local load, reason = M.refusal(rated, point)
    if load then
      errors.raise(load, "%s cannot take this load: %s", rated.bearing.designation, reason)
    end
  end
  local auto = point.auto
  if auto then
    point = require("raceway.friction.balance").settle(rated, point)
  end
  local list, contamination = {}, nil
  if (point.viscosity or point.kappa) and rated.bearing.C then
    local dirt = M.dirt_at(rated, point)
    contamination = dirt.contamination
    if dirt.warnings[1] then
      inherit(list, dirt.warnings)
    end
  end
  local life, flags = compute(rated, point, contamination, list)
  if auto then
    life.temperature, life.power = point.temperature, point.balance.power
  end
  if point.case.wheel_diameter or point.turns then
    M.add_other_units(life, point.case.wheel_diameter, point.turns)
  end
  if flags ~= 0 then
    inherit(list, M.flagged[flags])
  end
  local view = (viewed or rated.rules.remarks) and view_of(rated, point, life, contamination) or nil
  M.remark(rated, point, life, list, view)
  return life, view
end

---Puts a bearing at an operating point. Raises if it cannot carry the loads.
---@param rated raceway.Rated
---@param point raceway.Point
---@return raceway.Point point a view of the point with life, P, P_min and nu
function M.at(rated, point)
  local _, view = life_at(rated, point, true)
  return view
end

---The warnings at a point that still hold for a result which is not about fatigue.
---@param rated raceway.Rated
---@param point raceway.Point with its life
---@param used table<string, true> the bearing's fields that the result rests on
---@return raceway.Warning[] list a new one
function M.service_warnings(rated, point, used)
  local list = {}
  for _, warning in ipairs(point.warnings) do
    list[#list + 1] = not FATIGUE_ONLY[warning.code] and warning or nil
  end
  for _, warning in ipairs(point.life.warnings) do
    if IN_SERVICE[warning.code] then
      warnings.add(list, warning)
    end
  end
  for _, warning in ipairs(rated.warnings) do
    if warning.field and (ALWAYS[warning.field] or used[warning.field]) then
      warnings.add(list, warning)
    end
  end
  return list
end

---Equivalent loads, static safety, and basic and modified rating life.
---Example: 6309 at Fr = 10 kN and n = 3000 r/min has L10h = 939.5.
---@param b raceway.BearingLike
---@param given raceway.Case
---@return raceway.Life
function M.life(b, given)
  local rated = bearing.rated(b)
  local point = rated.builtin and last_case.point(given)
    or case.point(fields.read(case.schema, given, "case"))
  return (life_at(rated, point, false))
end

return M
