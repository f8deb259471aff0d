/// Finding the measure of a check that is nearest to failing.
#include <math.h>

#include "cycle.h"

/// How much of its allowance a value uses: over 1 fails.
static double usage(double used, double allowed) {
  if (used > 0 && allowed > 0) {
    return allowed == HUGE_VAL ? 0 : used / allowed;
  }
  return used > allowed ? HUGE_VAL : used <= allowed ? 0 : NAN;
}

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

/// Pushes a field of the measure at index 4, which must be a number or a column.
static void push_figure(lua_State *L, const char *name) {
  int type = lua_getfield(L, 4, name);
  if (type != LUA_TNUMBER && type != LUA_TUSERDATA) {
    lua_pushfstring(L, "%s: a check's measure needs a number here, got %s", name,
                    lua_typename(L, type));
    lua_error(L);
  }
}

static int worst_measure(lua_State *L) {
  luaL_checktype(L, 1, LUA_TTABLE);
  lua_settop(L, 3);
  const rw_cycle *cycle = lua_isnil(L, 3) ? NULL : rw_lua_check_cycle(L, 3);
  size_t first = cycle ? rw_first_step(cycle, cycle->active) : 0;
  worst found = {.usage = -1};
  for (lua_Integer k = 1; lua_geti(L, 1, k) != LUA_TNIL; k++, lua_settop(L, 3)) {
    bool at_least = lua_toboolean(L, lua_getfield(L, 4, "at_least") == LUA_TNIL ? 2 : -1);
    push_figure(L, at_least ? "limit" : "value");
    push_figure(L, at_least ? "value" : "limit");
    rw_operands in;
    rw_lua_operands(L, 6, 2, &in);
    if (!in.cycle) {
      consider(&found, (worst){usage(in.numbers[0], in.numbers[1]), first, k, at_least});
      continue;
    }
    rw_column used = in.of[0];
    rw_column allowed = in.of[1];
    worst own = {-1, 0, k, at_least};
    RW_EACH_STEP(i, in.cycle, in.cycle->active) {
      double share = usage(used.values[i * used.stride], allowed.values[i * allowed.stride]);
      if (!(share <= own.usage) && !isnan(own.usage)) {
        own.usage = share;
        own.step = i;
      }
    }
    consider(&found, own);
  }
  if (found.measure == 0) {
    return 0;
  }
  lua_pushnumber(L, found.usage);
  lua_geti(L, 1, found.measure);
  lua_pushboolean(L, found.at_least);
  lua_pushinteger(L, (lua_Integer)found.step + 1);
  return 4;
}

void rw_bind_measures(lua_State *L) {
  lua_pushcfunction(L, worst_measure);
  lua_setfield(L, -2, "worst");
}
