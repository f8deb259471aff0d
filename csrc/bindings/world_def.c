/// A world's bearing def, from the kernels' structs and a table of the other members.
#include "life.h"
#include "world.h"

#define DEF "raceway.core.BearingDef"

/// Reads a member from the table on top of the stack, if it is there.
#define NUMBER(record, name) rw_lua_get_number(L, -1, #name, &(record)->name)
#define FLAG(record, name) ((record)->name = rw_lua_flag(L, -1, #name))

static void push_part(lua_State *L, const char *name) {
  luaL_argcheck(L, lua_getfield(L, 1, name) == LUA_TTABLE, 1, name);
}

static void read_life(lua_State *L, rw_life_def *life) {
  static const char *const models[] = {"iso", "skf", NULL};
  push_part(L, "life");
  life->model = (rw_life_model)rw_lua_option(L, -1, "model", models);
  NUMBER(life, reliability);
  FLAG(life, ep);
  NUMBER(life, c1);
  NUMBER(life, c2);
}

static void read_friction(lua_State *L, rw_friction_def *friction) {
  push_part(L, "friction");
  NUMBER(friction, mu_EHL);
  NUMBER(friction, Krs);
  NUMBER(friction, oil_level);
  NUMBER(friction, drag_factor);
  NUMBER(friction, rolling_factor);
  double nu40 = rw_lua_number(L, -1, "nu40", 0);
  if (nu40 > 0) {
    rw_status status = rw_fit_oil(nu40, rw_lua_number(L, -1, "nu100", 0), &friction->oil);
    rw_lua_expect_ok(L, status, "lubricant");
  }
}

static void read_thermal(lua_State *L, rw_thermal_def *thermal) {
  push_part(L, "thermal");
  NUMBER(thermal, ambient);
  NUMBER(thermal, cooling);
  NUMBER(thermal, oil_flow);
  NUMBER(thermal, oil_temperature);
  NUMBER(thermal, external_heat);
}

static void read_grease(lua_State *L, rw_grease_def *grease) {
  static const char *const curves[] = {"none", "open", "capped", NULL};
  push_part(L, "grease");
  grease->curve = (rw_grease_curve)rw_lua_option(L, -1, "curve", curves);
  NUMBER(grease, diameter);
  NUMBER(grease, bf);
  NUMBER(grease, bf_axial);
  NUMBER(grease, e);
  NUMBER(grease, most);
  NUMBER(grease, factor);
}

static void read_skid(lua_State *L, rw_skid_def *skid) {
  static const char *const loads[] = {"P", "Fr", "Fa", NULL};
  push_part(L, "skid");
  skid->load = (rw_skid_load)rw_lua_option(L, -1, "load", loads);
  FLAG(skid, viscous);
  NUMBER(skid, base);
  NUMBER(skid, factor);
  NUMBER(skid, onset);
  NUMBER(skid, exponent);
  NUMBER(skid, induced);
}

int rw_lua_new_bearing_def(lua_State *L) {
  luaL_checktype(L, 1, LUA_TTABLE);
  rw_bearing_def def = rw_default_bearing_def();
  def.bearing = *rw_lua_check_bearing(L, 2);
  def.friction_bearing =
      *(rw_friction_bearing *)luaL_checkudata(L, 3, "raceway.core.FrictionBearing");
  if (!lua_isnoneornil(L, 4)) {
    def.contact = ((rw_contact *)luaL_checkudata(L, 4, "raceway.core.Contact"))->def;
  }
  lua_settop(L, 1);
  FLAG(&def, modified_life);
  NUMBER(&def, eta_c);
  NUMBER(&def, viscosity);
  NUMBER(&def, creep_speed);
  NUMBER(&def, heat_capacity);
  FLAG(&def, isothermal);
  NUMBER(&def, clearance);
  NUMBER(&def, clearance_slope);
  FLAG(&def, clearance_axial);
  NUMBER(&def, temperature_max);
  NUMBER(&def, s0_min);
  read_life(L, &def.life);
  read_friction(L, &def.friction);
  read_thermal(L, &def.thermal);
  read_grease(L, &def.grease);
  read_skid(L, &def.skid);
  *(rw_bearing_def *)lua_newuserdatauv(L, sizeof def, 0) = def;
  luaL_newmetatable(L, DEF);
  lua_setmetatable(L, -2);
  return 1;
}

const rw_bearing_def *rw_lua_check_bearing_def(lua_State *L, int index) {
  return luaL_checkudata(L, index, DEF);
}
