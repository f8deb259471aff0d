/// The steps of a cycle: which of them are active, and sets of them.
#include "cycle.h"

#include <string.h>

#define CYCLE "raceway.core.Cycle"

rw_cycle *rw_lua_check_cycle(lua_State *L, int index) { return luaL_checkudata(L, index, CYCLE); }

static size_t set_size(const rw_cycle *c) { return c->words * sizeof(uint64_t); }

const uint64_t *rw_lua_check_set(lua_State *L, int index, rw_cycle *cycle) {
  size_t size = 0;
  const char *bytes = luaL_checklstring(L, index, &size);
  luaL_argcheck(L, size == set_size(cycle), index, "not a set of this cycle");
  memcpy(cycle->spare, bytes, size);
  cycle->spare[cycle->words - 1] &= ~(uint64_t)0 >> (cycle->words * 64 - cycle->count);
  return cycle->spare;
}

void rw_lua_push_set(lua_State *L, const rw_cycle *cycle, const uint64_t *set) {
  lua_pushlstring(L, (const char *)set, set_size(cycle));
}

size_t rw_first_step(const rw_cycle *cycle, const uint64_t *set) {
  for (size_t word = 0; word < cycle->words; word++) {
    if (set[word]) {
      return word * 64 + (size_t)__builtin_ctzll(set[word]);
    }
  }
  return cycle->count;
}

static void activate_all(rw_cycle *c) {
  memset(c->active, 0xFF, set_size(c));
  c->active[c->words - 1] >>= c->words * 64 - c->count;
  c->splitting = false;
}

/// Its user value is the pool of columns, which holds the cycle in turn.
static int new_cycle(lua_State *L) {
  lua_Integer count = luaL_checkinteger(L, 1);
  luaL_argcheck(L, count >= 1 && count <= 1 << 24, 1, "out of range");
  size_t words = ((size_t)count + 63) / 64;
  rw_cycle *c = lua_newuserdatauv(L, sizeof *c + 3 * words * sizeof(uint64_t), 1);
  uint64_t *sets = memset(c + 1, 0, 3 * words * sizeof(uint64_t));
  *c = (rw_cycle){(size_t)count, words, 0, false, sets, sets + words, sets + 2 * words};
  activate_all(c);
  luaL_setmetatable(L, CYCLE);
  lua_newtable(L);
  lua_pushvalue(L, -2);
  lua_setfield(L, -2, "cycle");
  lua_setiuservalue(L, -2, 1);
  return 1;
}

/// The cycle's functions have it as their upvalue.
static rw_cycle *own_cycle(lua_State *L) { return lua_touserdata(L, lua_upvalueindex(1)); }

static int column(lua_State *L) {
  rw_cycle *c = own_cycle(L);
  lua_settop(L, 1);
  bool listed = !lua_isnil(L, 1);
  luaL_argexpected(L, !listed || lua_istable(L, 1), 1, "list");
  lua_getiuservalue(L, lua_upvalueindex(1), 1);
  double *values = rw_lua_new_column(L, c, 2);
  for (size_t i = 0; listed && i < c->count; i++) {
    luaL_argcheck(L, lua_rawgeti(L, 1, (lua_Integer)i + 1) == LUA_TNUMBER, 1, "a step is missing");
    values[i] = lua_tonumber(L, -1);
    lua_pop(L, 1);
  }
  lua_pushvalue(L, 1);
  lua_setiuservalue(L, -2, 2);
  return 1;
}

static size_t check_step(lua_State *L, int index, const rw_cycle *c) {
  lua_Integer step = luaL_checkinteger(L, index);
  luaL_argcheck(L, step >= 1 && (size_t)step <= c->count, index, "no such step");
  return (size_t)step - 1;
}

static int at(lua_State *L) {
  rw_cycle *c = own_cycle(L);
  const double *values = rw_lua_test_column(L, 1, &c);
  size_t i = check_step(L, 2, c);
  if (!values) {
    lua_settop(L, 1);
  } else if (lua_getiuservalue(L, 1, 2) == LUA_TTABLE) {
    lua_rawgeti(L, -1, (lua_Integer)i + 1);
  } else {
    lua_pushnumber(L, values[i]);
  }
  return 1;
}

static int range(lua_State *L) {
  rw_cycle *c = own_cycle(L);
  const double *values = rw_lua_test_column(L, 1, &c);
  luaL_argexpected(L, values != NULL, 1, "column");
  double least = values[0];
  double greatest = values[0];
  for (size_t i = 1; i < c->count; i++) {
    least = values[i] < least ? values[i] : least;
    greatest = values[i] > greatest ? values[i] : greatest;
  }
  lua_pushnumber(L, least);
  lua_pushnumber(L, greatest);
  return 2;
}

static int put(lua_State *L) {
  rw_cycle *c = own_cycle(L);
  double *values = rw_lua_test_column(L, 1, &c);
  luaL_argexpected(L, values != NULL, 1, "column");
  const uint64_t *steps = rw_lua_check_set(L, 2, c);
  const double *from = rw_lua_test_column(L, 3, &c);
  double number = from ? 0 : luaL_checknumber(L, 3);
  RW_EACH_STEP(i, c, steps) { values[i] = from ? from[i] : number; }
  return 0;
}

static int sum(lua_State *L) {
  rw_cycle *c = own_cycle(L);
  const double *values = rw_lua_test_column(L, 1, &c);
  luaL_argexpected(L, values != NULL, 1, "column");
  double total = 0;
  for (size_t i = 0; i < c->count; i++) {
    total += values[i];
  }
  lua_pushnumber(L, total);
  return 1;
}

static int reset(lua_State *L) {
  rw_cycle *c = own_cycle(L);
  c->used = 0;
  activate_all(c);
  return 0;
}

static int start(lua_State *L) {
  rw_cycle *c = own_cycle(L);
  const uint64_t *steps = rw_lua_check_set(L, 1, c);
  luaL_argcheck(L, rw_first_step(c, steps) < c->count, 1, "the set is empty");
  memcpy(c->active, steps, set_size(c));
  memset(c->waiting, 0, set_size(c));
  c->splitting = true;
  return 0;
}

static int again(lua_State *L) {
  rw_cycle *c = own_cycle(L);
  bool more = rw_first_step(c, c->waiting) < c->count;
  if (more) {
    memcpy(c->active, c->waiting, set_size(c));
    memset(c->waiting, 0, set_size(c));
  } else {
    activate_all(c);
  }
  lua_pushboolean(L, more);
  return 1;
}

static int active(lua_State *L) {
  const rw_cycle *c = own_cycle(L);
  rw_lua_push_set(L, c, c->active);
  lua_pushinteger(L, (lua_Integer)rw_first_step(c, c->active) + 1);
  return 2;
}

static int set_of(lua_State *L) {
  rw_cycle *c = own_cycle(L);
  luaL_checktype(L, 1, LUA_TTABLE);
  memset(c->spare, 0, set_size(c));
  for (lua_Integer k = 1; lua_rawgeti(L, 1, k) != LUA_TNIL; k++) {
    size_t i = check_step(L, -1, c);
    c->spare[i / 64] |= (uint64_t)1 << i % 64;
    lua_pop(L, 1);
  }
  rw_lua_push_set(L, c, c->spare);
  return 1;
}

static int join(lua_State *L) {
  rw_cycle *c = own_cycle(L);
  rw_lua_check_set(L, 2, c);
  rw_lua_check_set(L, 1, c);
  const unsigned char *other = (const unsigned char *)lua_tostring(L, 2);
  for (size_t i = 0; i < set_size(c); i++) {
    ((unsigned char *)c->spare)[i] |= other[i];
  }
  rw_lua_push_set(L, c, c->spare);
  return 1;
}

static int members(lua_State *L) {
  rw_cycle *c = own_cycle(L);
  const uint64_t *steps = rw_lua_check_set(L, 1, c);
  lua_Integer wanted = luaL_checkinteger(L, 2);
  lua_Integer count = 0;
  lua_createtable(L, 5, 0);
  RW_EACH_STEP(i, c, steps) {
    if (++count <= wanted) {
      lua_pushinteger(L, (lua_Integer)i + 1);
      lua_rawseti(L, -2, count);
    }
  }
  lua_pushinteger(L, count);
  return 2;
}

static int cycle_functions(lua_State *L) {
  static const luaL_Reg functions[] = {{"column", column},
                                       {"at", at},
                                       {"range", range},
                                       {"put", put},
                                       {"sum", sum},
                                       {"reset", reset},
                                       {"start", start},
                                       {"again", again},
                                       {"active", active},
                                       {"set", set_of},
                                       {"join", join},
                                       {"members", members},
                                       {0}};
  new_cycle(L);
  lua_newtable(L);
  lua_pushvalue(L, -2);
  lua_setfield(L, -2, "handle");
  lua_pushvalue(L, -2);
  luaL_setfuncs(L, functions, 1);
  return 1;
}

void rw_bind_cycle(lua_State *L) {
  luaL_newmetatable(L, CYCLE);
  lua_pop(L, 1);
  lua_pushcfunction(L, cycle_functions);
  lua_setfield(L, -2, "cycle");
  rw_bind_columns(L);
}
