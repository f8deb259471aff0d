#include "formulas.h"

#include "cycle.h"
#include "raceway/life.h"
#include "raceway/load_limits.h"
#include "raceway/loads.h"
#include "raceway/viscosity.h"

rw_status rw_evaluate(const void *formula, const double *x, double *out) {
  const rw_formula *f = formula;
  return f->of1   ? f->of1(x[0], out)
         : f->of2 ? f->of2(x[0], x[1], out)
         : f->of3 ? f->of3(x[0], x[1], x[2], out)
         : f->of4 ? f->of4(x[0], x[1], x[2], x[3], out)
         : f->of5 ? f->of5(x[0], x[1], x[2], x[3], x[4], out)
                  : f->of6(x[0], x[1], x[2], x[3], x[4], x[5], out);
}

static int call_formula(lua_State *L) {
  const rw_formula *f = lua_touserdata(L, lua_upvalueindex(1));
  int count = f->of1 ? 1 : f->of2 ? 2 : f->of3 ? 3 : f->of4 ? 4 : f->of5 ? 5 : 6;
  return rw_lua_map(L, 1, count, rw_evaluate, f, f->name);
}

void rw_lua_set_formulas(lua_State *L, const rw_formula *formulas, size_t count) {
  for (size_t i = 0; i < count; i++) {
    lua_pushlightuserdata(L, (void *)&formulas[i]);
    lua_pushcclosure(L, call_formula, 1);
    lua_setfield(L, -2, formulas[i].name);
  }
}

static rw_status oil_viscosity(double nu40, double nu100, double temperature, double *nu) {
  rw_oil oil;
  rw_status status = rw_fit_oil(nu40, nu100, &oil);
  return status == RW_OK ? rw_oil_viscosity(&oil, temperature, nu) : status;
}

void rw_bind_formulas(lua_State *L) {
  static const rw_formula formulas[] = {
      {"oil_viscosity", .of3 = oil_viscosity},
      {"viscosity_index", .of2 = rw_viscosity_index},
      {"viscosity_at_100", .of2 = rw_viscosity_at_100},
      {"mean_load", .of2 = rw_mean_load},
      {"rotating_load", .of2 = rw_rotating_load},
      {"oscillation_turns", .of1 = rw_oscillation_turns},
      {"life_distance", .of2 = rw_life_distance},
      {"minimum_load_viscous", .of4 = rw_minimum_load_viscous},
      {"minimum_load_angular", .of4 = rw_minimum_load_angular},
      {"minimum_load_cylindrical", .of4 = rw_minimum_load_cylindrical},
      {"minimum_load_oiled", .of4 = rw_minimum_load_oiled},
      {"minimum_load_thrust", .of2 = rw_minimum_load_thrust},
      {"flange_heat_limit", .of6 = rw_flange_heat_limit},
      {"flange_strength", .of3 = rw_flange_strength},
      {"sleeve_grip", .of2 = rw_sleeve_grip},
  };
  rw_lua_set_formulas(L, formulas, RW_COUNT(formulas));
}
