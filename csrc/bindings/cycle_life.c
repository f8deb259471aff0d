/// The life kernel on the columns of a cycle, bound once for the many bearings of a selection.
#include <string.h>

#include "cycle.h"
#include "life.h"

enum { INPUTS = 7 };

/// The functions that use it have it as their first upvalue, and then all that it points into.
typedef struct call {
  rw_cycle *cycle;
  size_t group; ///< from 0
  rw_life_def def;
  rw_life_inputs in;
  rw_life_outputs out;
  double numbers[INPUTS];
  uint32_t flags[];
} call;

static int run(lua_State *L) {
  call *c = lua_touserdata(L, lua_upvalueindex(1));
  const rw_bearing *b = rw_lua_check_bearing(L, 1);
  rw_life_def def = c->def;
  rw_life_inputs in = c->in;
  double eta_c = 0;
  if (lua_istable(L, 2)) {
    rw_lua_contamination(L, 2, &def, &in, &eta_c);
  } else {
    in.kappa = in.viscosity = (rw_column){0};
  }
  rw_lua_expect_ok(L, rw_life(b, &def, &in, &c->out), "life");
  uint32_t some = 0;
  for (size_t i = 0; i < in.count; i++) {
    some |= c->flags[i];
  }
  lua_pushinteger(L, some);
  return 1;
}

static int flagged(lua_State *L) {
  const call *c = lua_touserdata(L, lua_upvalueindex(1));
  rw_cycle *cycle = c->cycle;
  uint32_t bit = (uint32_t)luaL_checkinteger(L, 1);
  memset(cycle->spare, 0, cycle->words * sizeof(uint64_t));
  RW_EACH_STEP(i, cycle, &cycle->sets[c->group * cycle->words]) {
    cycle->spare[i / 64] |= (uint64_t)((c->flags[i] & bit) != 0) << i % 64;
  }
  size_t first = rw_first_step(cycle, cycle->spare);
  if (first == cycle->count) {
    return 0;
  }
  rw_lua_push_set(L, cycle, cycle->spare);
  lua_pushinteger(L, (lua_Integer)first + 1);
  return 2;
}

/// Pushes a field, and has the table at index 5 keep it. Returns its values if it is a column.
static double *push_kept(lua_State *L, int table, const char *name, call *c) {
  lua_settop(L, 5);
  lua_getfield(L, table, name);
  lua_pushvalue(L, -1);
  lua_rawseti(L, 5, (lua_Integer)lua_rawlen(L, 5) + 1);
  return rw_lua_test_column(L, -1, &c->cycle);
}

#define INPUT(name)                                                                                \
  { #name, &c->in.name }
#define OUTPUT(name)                                                                               \
  { #name, &c->out.name }

static int bind(lua_State *L) {
  rw_cycle *cycle = rw_lua_check_cycle(L, 1);
  luaL_checktype(L, 2, LUA_TTABLE);
  luaL_checktype(L, 3, LUA_TTABLE);
  lua_Integer group = luaL_checkinteger(L, 4);
  luaL_argcheck(L, group >= 1 && (size_t)group <= cycle->groups, 4, "no such group");
  lua_settop(L, 3);
  size_t size = sizeof(call) + cycle->count * sizeof(uint32_t);
  call *c = memset(lua_newuserdatauv(L, size, 0), 0, size);
  lua_newtable(L);
  lua_pushvalue(L, 1);
  lua_rawseti(L, 5, 1);
  c->cycle = cycle;
  c->group = (size_t)group - 1;
  c->def = rw_lua_life_def(L, 2);
  c->in.count = cycle->count;
  c->out.flags = c->flags;
  const struct {
    const char *name;
    rw_column *column;
  } inputs[INPUTS] = {INPUT(Fr), INPUT(Fa),    INPUT(Fr_peak),  INPUT(Fa_peak),
                      INPUT(n),  INPUT(kappa), INPUT(viscosity)};
  for (size_t i = 0; i < INPUTS; i++) {
    const double *values = push_kept(L, 2, inputs[i].name, c);
    *inputs[i].column =
        values ? (rw_column){values, 1} : rw_lua_column(L, 2, inputs[i].name, &c->numbers[i]);
  }
  const struct {
    const char *name;
    double **column;
  } outputs[] = {OUTPUT(P),    OUTPUT(P0), OUTPUT(s0),  OUTPUT(a1), OUTPUT(L10),
                 OUTPUT(L10h), OUTPUT(Ln), OUTPUT(Lnm), OUTPUT(nu), OUTPUT(kappa)};
  for (size_t i = 0; i < RW_COUNT(outputs); i++) {
    *outputs[i].column = push_kept(L, 3, outputs[i].name, c);
  }
  lua_settop(L, 5);
  const lua_CFunction functions[] = {run, flagged};
  for (size_t i = 0; i < RW_COUNT(functions); i++) {
    lua_pushvalue(L, 4);
    lua_pushvalue(L, 5);
    lua_pushcclosure(L, functions[i], 2);
  }
  return 2;
}

void rw_bind_cycle_life(lua_State *L) {
  lua_pushcfunction(L, bind);
  lua_setfield(L, -2, "cycle_life");
}
