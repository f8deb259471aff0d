---The tilt between the rings, if the case gives one.

---@type raceway.Check
return {
  unit = "°",
  pointwise = true,
  grouped = "point",
  concerns = function(point)
    return point.case.misalignment
  end,
  at_point = function(rated, point, warn)
    local value, rule = point.case.misalignment, rated.rules.misalignment
    if (value or 0) == 0 then
      return {}
    end
    local limit = rule and rule(rated.bearing, point, warn)
    if not limit then
      warn("not_checked", "misalignment is not checked: no figure is published for this bearing")
      return {}
    end
    return { { value = value, limit = limit, symbol = "misalignment" } }
  end,
}
