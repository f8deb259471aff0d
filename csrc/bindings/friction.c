/// The friction, thermal and lubrication kernels. lua/raceway/meta/friction.meta.lua documents
/// them.
#include "friction.h"

#include <string.h>

#include "cycle.h"
#include "formulas.h"
#include "kernels/paths.h"
#include "raceway/lubrication.h"
#include "raceway/thermal.h"

#define BEARING "raceway.core.FrictionBearing"

static const char *const EQUATIONS[] = {
    "deep_groove", "angular",     "self_aligning",      "cylindrical",      "tapered", "spherical",
    "toroidal",    "thrust_ball", "thrust_cylindrical", "thrust_spherical", NULL};

typedef struct member {
  const char *name;
  double *value;
} member;

/// Overwrites those members that the table gives.
static void read_members(lua_State *L, int table, const member *members, size_t count) {
  luaL_checktype(L, table, LUA_TTABLE);
  for (size_t i = 0; i < count; i++) {
    rw_lua_get_number(L, table, members[i].name, members[i].value);
  }
}

#define MEMBER(record, name)                                                                       \
  { #name, &(record).name }

static int new_bearing(lua_State *L) {
  rw_friction_bearing b = rw_default_friction_bearing();
  const member members[] = {
      MEMBER(b, d),          MEMBER(b, D),     MEMBER(b, B),           MEMBER(b, C0),
      MEMBER(b, Y),          MEMBER(b, R1),    MEMBER(b, R2),          MEMBER(b, R3),
      MEMBER(b, R4),         MEMBER(b, S1),    MEMBER(b, S2),          MEMBER(b, S3),
      MEMBER(b, S4),         MEMBER(b, S5),    MEMBER(b, KZ),          MEMBER(b, KL),
      MEMBER(b, rows),       MEMBER(b, KS1),   MEMBER(b, KS2),         MEMBER(b, beta),
      MEMBER(b, seal_share), MEMBER(b, count), MEMBER(b, axial_count), MEMBER(b, mu_EHL),
      MEMBER(b, ds),
  };
  read_members(L, 1, members, RW_COUNT(members));
  b.equations = (rw_friction_equations)rw_lua_option(L, 1, "equations", EQUATIONS);
  rw_lua_expect_ok(L, rw_validate_friction_bearing(&b), "the bearing's friction constants");
  *(rw_friction_bearing *)lua_newuserdatauv(L, sizeof b, 0) = b;
  luaL_setmetatable(L, BEARING);
  return 1;
}

const rw_friction_bearing *rw_lua_check_friction_bearing(lua_State *L, int index) {
  return luaL_checkudata(L, index, BEARING);
}

rw_friction_def rw_lua_friction_def(lua_State *L, int table) {
  rw_friction_def def = rw_default_friction_def();
  const member members[] = {MEMBER(def, mu_EHL), MEMBER(def, Krs), MEMBER(def, oil_level),
                            MEMBER(def, drag_factor), MEMBER(def, rolling_factor)};
  read_members(L, table, members, RW_COUNT(members));
  double nu40 = 0;
  if (rw_lua_get_number(L, table, "nu40", &nu40)) {
    rw_lua_expect_ok(L, rw_fit_oil(nu40, rw_lua_number(L, table, "nu100", 0), &def.oil),
                     "lubricant");
  }
  return def;
}

static rw_thermal_def read_thermal_def(lua_State *L, int table) {
  rw_thermal_def def = rw_default_thermal_def();
  const member members[] = {MEMBER(def, ambient), MEMBER(def, cooling), MEMBER(def, oil_flow),
                            MEMBER(def, oil_temperature), MEMBER(def, external_heat)};
  read_members(L, table, members, RW_COUNT(members));
  return def;
}

/// Pushes Fr, Fa, n and viscosity of the table at index 2, and reads them as operands.
static void read_point(lua_State *L, rw_operands *given, rw_friction_inputs *in) {
  static const char *const names[] = {"Fr", "Fa", "n", "viscosity"};
  rw_column *columns[] = {&in->Fr, &in->Fa, &in->n, &in->viscosity};
  bool named[RW_COUNT(names)];
  for (size_t k = 0; k < RW_COUNT(names); k++) {
    named[k] = lua_getfield(L, 2, names[k]) != LUA_TNIL;
    if (!named[k]) {
      lua_pop(L, 1);
      lua_pushnumber(L, 0);
    }
  }
  rw_lua_operands(L, lua_gettop(L) - 3, 4, given);
  for (size_t k = 0; k < RW_COUNT(names); k++) {
    *columns[k] = named[k] ? given->of[k] : (rw_column){0};
  }
  in->count = given->cycle ? given->cycle->count : 1;
}

/// The flags of the first active step. The steps that have others wait, as after a comparison.
static uint32_t common_flags(lua_State *L, rw_cycle *cycle, const uint32_t *flags) {
  uint32_t first = flags[rw_first_step(cycle, cycle->active)];
  memset(cycle->spare, 0, cycle->words * sizeof(uint64_t));
  RW_EACH_STEP(i, cycle, cycle->active) {
    cycle->spare[i / 64] |= (uint64_t)(flags[i] == first) << i % 64;
  }
  rw_lua_narrow(L, cycle);
  return first;
}

/// One point, or a cycle's columns. With a third argument, at the temperature at which it settles.
static int friction(lua_State *L) {
  const rw_friction_bearing *b = rw_lua_check_friction_bearing(L, 1);
  rw_friction_def def = rw_lua_friction_def(L, 2);
  bool settles = !lua_isnoneornil(L, 3);
  double temperature = 0;
  rw_friction_inputs in = {.temperature = rw_lua_column(L, 2, "temperature", &temperature)};
  rw_operands given;
  read_point(L, &given, &in);
  uint32_t flags = 0;
  rw_thermal_outputs all = {.friction.flags = &flags};
  rw_friction_outputs *out = &all.friction;
  if (given.cycle) {
    out->flags = lua_newuserdatauv(L, in.count * sizeof flags, 0);
  }
  struct {
    const char *name;
    double **column;
    double value;
  } results[] = {
      {"M", &out->M, 0},           {"M_rr", &out->M_rr, 0},
      {"M_sl", &out->M_sl, 0},     {"M_seal", &out->M_seal, 0},
      {"M_drag", &out->M_drag, 0}, {"M_start", &out->M_start, 0},
      {"power", &out->power, 0},   {"M_rr0", &out->M_rr0, 0},
      {"G_rr", &out->G_rr, 0},     {"G_sl", &out->G_sl, 0},
      {"phi_rs", &out->phi_rs, 0}, {"phi_ish", &out->phi_ish, 0},
      {"phi_bl", &out->phi_bl, 0}, {"mu_sl", &out->mu_sl, 0},
      {"nu", &out->nu, 0},         {"temperature", &all.temperature, 0},
  };
  size_t wanted = RW_COUNT(results) - !settles;
  lua_createtable(L, 0, 20);
  for (size_t i = 0; i < wanted; i++) {
    *results[i].column = given.cycle ? rw_lua_push_column(L, &given) : &results[i].value;
    if (given.cycle) {
      lua_setfield(L, -2, results[i].name);
    }
  }
  if (settles) {
    rw_thermal_def thermal = read_thermal_def(L, 3);
    rw_lua_expect_ok(L, rw_thermal(b, &def, &thermal, &in, &all), "temperature");
  } else {
    rw_lua_expect_ok(L, rw_friction(b, &def, &in, out), "friction");
  }
  for (size_t i = 0; !given.cycle && i < wanted; i++) {
    rw_lua_set_number(L, results[i].name, results[i].value);
  }
  lua_pushinteger(L, given.cycle ? common_flags(L, given.cycle, out->flags) : flags);
  return 2;
}

static int push_result(lua_State *L, const char *name, rw_status status, const double *value) {
  rw_lua_expect_ok(L, status, name);
  lua_pushnumber(L, *value);
  return 1;
}

static rw_status heat_at(const void *def, const double *x, double *heat) {
  return rw_heat_removed(def, x[0], heat);
}

static int heat_removed(lua_State *L) {
  rw_thermal_def def = read_thermal_def(L, 1);
  return rw_lua_map(L, 2, 1, heat_at, &def, "cooling");
}

static int reference_cooling(lua_State *L) {
  double cooling = 0;
  rw_status status = rw_reference_cooling(lua_toboolean(L, 1), luaL_checknumber(L, 2), &cooling);
  return push_result(L, "cooling", status, &cooling);
}

static int thermal_speed(lua_State *L) {
  rw_speed_bearing b = {0};
  const member members[] = {MEMBER(b, dm), MEMBER(b, C0), MEMBER(b, f0), MEMBER(b, f1),
                            MEMBER(b, exponent)};
  read_members(L, 1, members, RW_COUNT(members));
  rw_operands in;
  rw_lua_operands(L, 2, 3, &in);
  if (in.cycle) {
    double *speeds = rw_lua_push_column(L, &in);
    rw_lua_expect_ok(L, rw_thermal_speeds(&b, in.cycle->count, in.of, speeds), "n_perm");
    return 1;
  }
  double n = 0;
  return push_result(L, "n_perm", rw_thermal_speeds(&b, 1, in.of, &n), &n);
}

static rw_status viscosity_for(const void *model, const double *x, double *nu) {
  return rw_required_viscosity(*(const rw_life_model *)model, x[0], x[1], x[2], nu);
}

static int required_viscosity(lua_State *L) {
  static const char *const models[] = {"iso", "skf", NULL};
  rw_life_model model = (rw_life_model)luaL_checkoption(L, 1, NULL, models);
  return rw_lua_map(L, 2, 3, viscosity_for, &model, "viscosity");
}

void rw_bind_friction(lua_State *L) {
  static const luaL_Reg functions[] = {
      {"friction_bearing", new_bearing},
      {"friction", friction},
      {"heat_removed", heat_removed},
      {"reference_cooling", reference_cooling},
      {"thermal_speed", thermal_speed},
      {"required_viscosity", required_viscosity},
      {0},
  };
  static const rw_formula formulas[] = {
      {"friction_estimate", .of3 = rw_friction_estimate},
      {"radial_surface", .of3 = rw_radial_surface},
      {"thrust_surface", .of2 = rw_thrust_surface},
      {"washer_surface", .of4 = rw_washer_surface},
      {"viscosity_at_40", .of3 = rw_viscosity_at_40},
      {"relubrication_interval", .of2 = rw_relubrication_interval},
      {"grease_ageing", .of2 = rw_grease_ageing},
      {"capped_grease_life", .of2 = rw_capped_grease_life},
      {"grease_quantity", .of3 = rw_grease_quantity},
      {"oil_change_interval", .of1 = rw_oil_change_interval},
  };
  static const struct {
    const char *name;
    rw_friction_flag bit;
  } flags[] = {
      {"mixed_lubrication", RW_FRICTION_MIXED},
      {"starvation", RW_FRICTION_STARVED},
      {"thermal_runaway", RW_FRICTION_RUNAWAY},
  };
  luaL_newmetatable(L, BEARING);
  lua_pop(L, 1);
  luaL_setfuncs(L, functions, 0);
  rw_lua_set_formulas(L, formulas, RW_COUNT(formulas));
  lua_newtable(L);
  for (size_t i = 0; i < RW_COUNT(flags); i++) {
    lua_pushinteger(L, flags[i].bit);
    lua_setfield(L, -2, flags[i].name);
  }
  lua_setfield(L, -2, "friction_flags");
}
