---@meta raceway.core
---The C module, for editors. It is internal: scripts use `raceway`. The headers in
---csrc/include/raceway give each kernel's equation, range and source. Out of range, a kernel raises.

---@class raceway.core
---@field version string
---@field life_flags table<string, integer> the bits of life's first result, by warning code
---@field open_builtin fun(): raceway.core.Catalogue
---@field quantity fun(text: string, unit: string): number?, "number"|"unit"|"ambiguous"|nil
---@field units fun(unit: string): string[] the units that convert to a fixed one
---@field designation_key fun(designation: string): string
---@field csv_quote fun(text: string): string
---@field bearing fun(ratings: raceway.core.Ratings, factors: raceway.LoadFactors): raceway.core.Bearing
---@field equivalent_load fun(b: raceway.core.Bearing, Fr: number, Fa: number): P: number, P0: number
---@field coefficients fun(b: raceway.core.Bearing): string the same for two only if they are alike
---@field life raceway.core.Life
---@field duty fun(times: number[], n: number[], L: number[]): L: number, Lh: number, n: number
---@field estimate_Pu fun(class: string, C0: number, dm: number): number
---@field set_rating fun(class: string, C: number, count: number): number
---@field oil_viscosity fun(nu40: number, nu100: number, temperature: number): number
---@field viscosity_index fun(nu40: number, nu100: number): number
---@field viscosity_at_100 fun(nu40: number, index: number): number
---@field mean_load fun(F_min: number, F_max: number): number
---@field rotating_load fun(F1: number, F2: number): number
---@field oscillation_turns fun(amplitude: number): number
---@field life_distance fun(L: number, wheel_diameter: number): number
---@field minimum_load_viscous fun(kr: number, nu: number, n: number, dm: number): number
---@field minimum_load_angular fun(ka: number, C0: number, n: number, dm: number): number
---@field minimum_load_cylindrical fun(kr: number, n: number, n_ref: number, dm: number): number
---@field minimum_load_oiled fun(k: number, C0: number, n: number, n_ref: number): number
---@field minimum_load_thrust fun(A: number, n: number): number
---@field flange_heat_limit fun(k1: number, k2: number, C0: number, Fr: number, n: number, dm: number): number
---@field flange_strength fun(k: number, exponent: number, D: number): number
---@field sleeve_grip fun(B: number, d: number): number
local core = {}

---@class raceway.core.Bearing: userdata

---The further arguments are Fr, Fa, Fr_peak, Fa_peak and n; it gives the flags, P, P0, s0, L10, L10h,
---a1, Ln and Lnh. If kappa, viscosity, ep, eta_c, c1 and c2 follow, some of them nil, it goes on with
---nu, nu1, kappa, eta_c, a_life, Lnm, Lnmh, a23 and eta_c_a23.
---@alias raceway.core.Life fun(b: raceway.core.Bearing, skf: boolean, reliability: number, ...: any): integer, number ...

---@class raceway.core.Ratings
---@field class string
---@field dm? number
---@field C? number
---@field C0 number
---@field Pu? number
---@field explorer? boolean
---@field kappa_floor? number

---@alias raceway.core.Filter { name: string, text: string?, min: number?, max: number? }

---@alias raceway.core.Column { sheet: string, name: string, unit: string }

---@class raceway.core.Query
---@field sheet? string a name, or a pattern such as "bearings/*"
---@field designation? string
---@field filters? raceway.core.Filter[]
---@field only? string the one cell wanted

---@class raceway.core.Catalogue: userdata
---@field query fun(self: raceway.core.Catalogue, query: raceway.core.Query): table[] records, each with `sheet`
---@field columns fun(self: raceway.core.Catalogue, sheet: string): raceway.core.Column[]
---@field close fun(self: raceway.core.Catalogue)

return core
