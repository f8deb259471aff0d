/// Finding the measure of a check that is nearest to failing.
#include <math.h>

#include "cycle.h"
#include "kernels/paths.h"

typedef struct worst {
  double usage;
  size_t step;
  lua_Integer measure; ///< 0 before the first
  bool at_least;
} worst;

/// Of equal ones the earliest step counts, and then the earliest measure. NaN beats all.
static inline void consider(worst *so_far, worst next) {
  bool tie = next.usage == so_far->usage && next.step < so_far->step;
  if (!isnan(so_far->usage) && (tie || !(next.usage <= so_far->usage))) {
    *so_far = next;
  }
}

/// Pushes a field of the measure at index 3, which must be a number or a column.
static void push_figure(lua_State *L, const char *name) {
  int type = lua_getfield(L, 3, name);
  if (type != LUA_TNUMBER && type != LUA_TUSERDATA) {
    lua_pushfstring(L, "%s: a check's measure needs a number here, got %s", name,
                    lua_typename(L, type));
    lua_error(L);
  }
}

/// Of the measures at index 1, at the active steps. Index 2 says if limits are minimums by default.
static worst find_worst(lua_State *L, rw_cycle *cycle) {
  luaL_checktype(L, 1, LUA_TTABLE);
  lua_settop(L, 2);
  size_t first = cycle ? rw_first_step(cycle, cycle->active) : 0;
  worst found = {.usage = -1};
  for (lua_Integer k = 1; lua_geti(L, 1, k) != LUA_TNIL; k++, lua_settop(L, 2)) {
    bool at_least = lua_toboolean(L, lua_getfield(L, 3, "at_least") == LUA_TNIL ? 2 : -1);
    push_figure(L, at_least ? "limit" : "value");
    push_figure(L, at_least ? "value" : "limit");
    rw_operands in;
    rw_lua_operands(L, 5, 2, &in);
    worst own = {0, first, k, at_least};
    const rw_cycle *c = in.cycle;
    own.usage = c ? rw_kernels_of(RW_PATH_FASTEST)->usage(c->count, in.of, c->active, &own.step)
                  : rw_portable_kernels.usage(1, in.of, &(uint64_t){1}, &(size_t){0});
    consider(&found, own);
  }
  return found;
}

static int push_worst(lua_State *L, worst found) {
  if (found.measure == 0) {
    return 0;
  }
  lua_pushnumber(L, found.usage);
  lua_geti(L, 1, found.measure);
  lua_pushboolean(L, found.at_least);
  lua_pushinteger(L, (lua_Integer)found.step + 1);
  return 4;
}

static int worst_measure(lua_State *L) { return push_worst(L, find_worst(L, NULL)); }

static int judge(lua_State *L) {
  rw_cycle *cycle = lua_touserdata(L, lua_upvalueindex(1));
  worst found = find_worst(L, cycle);
  size_t group = rw_next_run(cycle);
  if (group > 0) {
    lua_pushinteger(L, (lua_Integer)group);
  } else {
    lua_pushnil(L);
  }
  return 1 + push_worst(L, found);
}

void rw_lua_push_judge(lua_State *L) { lua_pushcclosure(L, judge, 1); }

void rw_bind_measures(lua_State *L) {
  lua_pushcfunction(L, worst_measure);
  lua_setfield(L, -2, "worst");
}
