---@meta raceway.core
---The part of the C module that lets a rule run on many steps at once; see csrc/bindings/cycle.h.
---The kernels of a few numbers take columns too, as do duty, friction, heat_removed, thermal_speed
---and required_viscosity. Friction's flags split the steps as a comparison does.

---@class raceway.core
---@field cycle fun(homes: integer[], groups: integer): raceway.core.Cycle `homes` has each step's group
---@field cycle_life raceway.core.CycleLife
---@field min fun(a: raceway.core.Value, b: raceway.core.Value): raceway.core.Value splits no steps
---@field max fun(a: raceway.core.Value, b: raceway.core.Value): raceway.core.Value splits no steps
---@field worst fun(measures: raceway.Measure[], at_least: boolean?): usage: number?, raceway.Measure, at_least: boolean

---Takes + - * / < and <=. Comparing two columns for equality raises, and so does tostring.
---@class raceway.core.StepColumn: userdata

---@alias raceway.core.Value number|raceway.core.StepColumn

---@alias raceway.core.StepSet string

---A round goes through every group, in as many runs as its steps take branches. Outside a round all
---steps are active, and a comparison on which they disagree raises.
---@class raceway.core.Cycle
---@field handle userdata
---@field column fun(values: number[]?): raceway.core.StepColumn one that lasts; zeros if nil
---@field reset fun() ends any round, and takes back the columns that arithmetic and kernels gave
---@field next_run fun(): integer? starts a round, or its next run; gives the group, or nil at the end
---@field judge raceway.core.Judge
---@field active fun(): raceway.core.StepSet, first: integer
---@field at fun(value: raceway.core.Value, step: integer): number
---@field put fun(into: raceway.core.StepColumn, steps: raceway.core.StepSet, value: raceway.core.Value)
---@field range fun(column: raceway.core.StepColumn): least: number, greatest: number
---@field sum fun(column: raceway.core.StepColumn): number in the order of the steps
---@field join fun(a: raceway.core.StepSet, b: raceway.core.StepSet): raceway.core.StepSet
---@field members fun(steps: raceway.core.StepSet, most: integer): first: integer[], count: integer

---Ends a run. Gives next_run's result, then core.worst's for the run that ends, then its step.
---@alias raceway.core.Judge fun(measures: raceway.Measure[], at_least: boolean?): integer?, number?, table, boolean, integer

---Gives the flags that any step has. Modified life is found only with a contamination.
---@alias raceway.core.RunLife fun(b: raceway.core.Bearing, dirt: raceway.Contamination?): integer

---Gives the group's steps that had a flag in the last run, if any, and the first of them.
---@alias raceway.core.Flagged fun(bit: integer): raceway.core.StepSet?, integer?

---Binds the life kernel to a group's point, and to columns for its results by their names. The second
---function is a raceway.core.Flagged.
---@alias raceway.core.CycleLife fun(cycle: userdata, point: table, to: table, group: integer): raceway.core.RunLife, function
