/// Running a batch's program. lua/raceway/meta/batch.meta.lua documents it.
#include <string.h>

#include "array.h"
#include "friction.h"
#include "life.h"
#include "parallel.h"
#include "program.h"
#include "raceway/load_limits.h"
#include "raceway/loads.h"
#include "raceway/lubrication.h"

static const char *const PATHS[] = {"fastest", "portable", "avx2", "avx512", NULL};

static rw_status iso_viscosity(double kappa, double n, double dm, double *nu) {
  return rw_required_viscosity(RW_MODEL_ISO, kappa, n, dm, nu);
}

static rw_status skf_viscosity(double kappa, double n, double dm, double *nu) {
  return rw_required_viscosity(RW_MODEL_SKF, kappa, n, dm, nu);
}

static const rw_formula *read_formula(lua_State *L, int table) {
  static const rw_formula formulas[] = {
      {"mean_load", .of2 = rw_mean_load},
      {"rotating_load", .of2 = rw_rotating_load},
      {"oscillation_turns", .of1 = rw_oscillation_turns},
      {"life_distance", .of2 = rw_life_distance},
      {"friction_estimate", .of3 = rw_friction_estimate},
      {"iso_viscosity", .of3 = iso_viscosity},
      {"skf_viscosity", .of3 = skf_viscosity},
      {"minimum_load_viscous", .of4 = rw_minimum_load_viscous},
      {"minimum_load_angular", .of4 = rw_minimum_load_angular},
      {"minimum_load_cylindrical", .of4 = rw_minimum_load_cylindrical},
      {"minimum_load_oiled", .of4 = rw_minimum_load_oiled},
      {"minimum_load_thrust", .of2 = rw_minimum_load_thrust},
  };
  const char *name = rw_lua_text(L, table, "formula");
  for (size_t i = 0; name && i < RW_COUNT(formulas); i++) {
    if (strcmp(name, formulas[i].name) == 0) {
      return &formulas[i];
    }
  }
  luaL_error(L, "batch: unknown formula");
  return NULL;
}

/// Reads a table of registers: by `names`, or else as a list of up to five.
static void read_registers(lua_State *L, int table, const char *field, const char *const *names,
                           rw_program *p, int *registers) {
  luaL_argcheck(L, lua_getfield(L, table, field) == LUA_TTABLE, 1, "a step lacks its registers");
  for (int i = 0; names ? names[i] != NULL : i < 5; i++) {
    (void)(names ? lua_getfield(L, -1, names[i]) : lua_geti(L, -1, i + 1));
    lua_Integer number = lua_tointeger(L, -1);
    luaL_argcheck(L, number >= 0 && number <= RW_MAX_REGISTERS, 1, "too many registers");
    registers[i] = (int)number;
    p->register_count = (size_t)number > p->register_count ? (size_t)number : p->register_count;
    lua_pop(L, 1);
  }
  lua_pop(L, 1);
}

static void read_kernel(lua_State *L, int table, rw_step *step) {
  lua_getfield(L, table, "bearing");
  step->bearing = step->type == RW_STEP_LIFE ? (const void *)rw_lua_check_bearing(L, -1)
                                             : (const void *)rw_lua_check_friction_bearing(L, -1);
  lua_pop(L, 1);
  step->kept = (uint32_t)rw_lua_number(L, table, "kept", 0);
  step->life = rw_lua_life_def(L, table);
  step->life.c1 = rw_lua_number(L, table, "c1", 0);
  step->life.c2 = rw_lua_number(L, table, "c2", 0);
}

/// The array that a step names, among those of argument 2.
static double *read_array(lua_State *L, const char *name, size_t count) {
  luaL_argcheck(L, name != NULL, 1, "a step lacks its array");
  lua_pushstring(L, name);
  lua_rawget(L, 2);
  rw_array *a = rw_lua_test_array(L, -1);
  luaL_argcheck(L, a && a->count == count, 2, "an array is missing or of another length");
  lua_pop(L, 1);
  return a ? a->values : NULL;
}

static void read_step(lua_State *L, int table, rw_program *p, rw_step *step) {
  static const char *const types[] = {
      "add",   "subtract", "multiply", "divide",    "pick", "tally",    "constant", "read",
      "write", "formula",  "bound",    "viscosity", "life", "friction", "thermal",  NULL};
  *step = (rw_step){.type = rw_lua_option(L, table, "type", types),
                    .constant = rw_lua_number(L, table, "constant", 0)};
  bool life = step->type == RW_STEP_LIFE;
  bool kernel = step->type >= RW_STEP_LIFE;
  read_registers(L, table, "operands",
                 life     ? rw_life_operands
                 : kernel ? rw_friction_operands
                          : NULL,
                 p, step->operands);
  read_registers(L, table, "results",
                 life     ? rw_life_results
                 : kernel ? rw_friction_results
                          : NULL,
                 p, step->results);
  if (kernel) {
    read_kernel(L, table, step);
  }
  if (step->type >= RW_STEP_VISCOSITY) {
    step->friction = rw_lua_friction_def(L, table);
  } else if (step->type >= RW_STEP_FORMULA) {
    step->formula = read_formula(L, table);
  } else if (step->type >= RW_STEP_READ) {
    step->array = read_array(L, rw_lua_text(L, table, "array"), p->count);
  }
}

/// Asks the function at argument 6 for the status of each kind.
static void ask_statuses(lua_State *L, rw_kinds *kinds) {
  lua_pushvalue(L, 6);
  lua_createtable(L, (int)kinds->count, 0);
  lua_Integer count = 0;
  for (const rw_kind *kind = kinds->slots; kind < kinds->slots + RW_KIND_SLOTS; kind++) {
    if (kind->count > 0) {
      lua_createtable(L, 0, 4);
      lua_pushinteger(L, kind->signature);
      lua_setfield(L, -2, "signature");
      lua_pushinteger(L, (lua_Integer)kind->count);
      lua_setfield(L, -2, "count");
      lua_pushinteger(L, (lua_Integer)kind->first + 1);
      lua_setfield(L, -2, "first");
      lua_rawseti(L, -2, ++count);
    }
  }
  lua_call(L, 1, 1);
  for (rw_kind *kind = kinds->slots; kind < kinds->slots + RW_KIND_SLOTS; kind++) {
    if (kind->count > 0) {
      lua_geti(L, -1, kind->signature);
      kind->status = lua_tonumber(L, -1);
      lua_pop(L, 1);
    }
  }
}

static int run_batch(lua_State *L) {
  luaL_checktype(L, 1, LUA_TTABLE);
  luaL_checktype(L, 2, LUA_TTABLE);
  luaL_checktype(L, 6, LUA_TFUNCTION);
  rw_array *status = rw_lua_check_array(L, 3);
  rw_program p = {
      .step_count = lua_rawlen(L, 1),
      .count = status->count,
      .signatures = status->values,
      .threads = rw_threads_for(status->count, (size_t)luaL_checkinteger(L, 4)),
      .path = (rw_path)luaL_checkoption(L, 5, "fastest", PATHS),
  };
  rw_lua_expect_ok(L, rw_has_path(p.path) ? RW_OK : RW_ERR_DOMAIN, "path");
  rw_step *steps = lua_newuserdatauv(L, p.step_count * sizeof *steps, 0);
  for (size_t i = 0; i < p.step_count; i++) {
    luaL_argcheck(L, lua_rawgeti(L, 1, (lua_Integer)i + 1) == LUA_TTABLE, 1, "bad step");
    read_step(L, lua_gettop(L), &p, &steps[i]);
    lua_pop(L, 1);
  }
  p.steps = steps;
  rw_kinds *kinds = lua_newuserdatauv(L, sizeof *kinds, 0);
  rw_lua_expect_ok(L, rw_run_program(&p, lua_newuserdatauv(L, rw_program_space(&p), 0), kinds),
                   "batch");
  if (kinds->count <= RW_MAX_KINDS) {
    ask_statuses(L, kinds);
    rw_set_statuses(&p, kinds);
  }
  lua_pushboolean(L, kinds->count <= RW_MAX_KINDS);
  return 1;
}

static int blank_array(lua_State *L) {
  rw_lua_new_array(L, (size_t)luaL_checkinteger(L, 1));
  return 1;
}

static int paths(lua_State *L) {
  lua_newtable(L);
  for (int path = RW_PATH_PORTABLE; PATHS[path]; path++) {
    if (rw_has_path((rw_path)path)) {
      lua_pushstring(L, PATHS[path]);
      lua_rawseti(L, -2, (lua_Integer)lua_rawlen(L, -2) + 1);
    }
  }
  return 1;
}

void rw_bind_batch(lua_State *L) {
  static const luaL_Reg functions[] = {
      {"run_batch", run_batch}, {"blank_array", blank_array}, {"paths", paths}, {0}};
  luaL_setfuncs(L, functions, 0);
  rw_bind_arrays(L);
  rw_bind_history(L);
}
