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
  c->group = 0;
}

size_t rw_next_run(rw_cycle *c) {
  bool left = c->group > 0 && rw_first_step(c, c->waiting) < c->count;
  if (!left && c->group == c->groups) {
    activate_all(c);
    return 0;
  }
  const uint64_t *next = left ? c->waiting : &c->sets[c->words * c->group++];
  for (size_t word = 0; word < c->words; word++) {
    c->active[word] = next[word];
    c->waiting[word] = 0;
  }
  return c->group;
}

void rw_lua_narrow(lua_State *L, rw_cycle *cycle) {
  for (size_t word = 0; word < cycle->words; word++) {
    uint64_t others = cycle->active[word] ^ cycle->spare[word];
    if (others && cycle->group == 0) {
      luaL_error(L, "the steps disagree where they are not told apart");
    }
    cycle->waiting[word] |= others;
    cycle->active[word] ^= others;
  }
}

/// Its user value is the pool of columns, which holds the cycle in turn.
static void push_cycle(lua_State *L) {
  luaL_checktype(L, 1, LUA_TTABLE);
  size_t count = lua_rawlen(L, 1);
  lua_Integer groups = luaL_checkinteger(L, 2);
  luaL_argcheck(L, groups >= 1 && (size_t)groups <= count, 2, "out of range");
  size_t words = (count + 63) / 64;
  size_t size = sizeof(rw_cycle) + ((size_t)groups + 3) * words * sizeof(uint64_t);
  rw_cycle *c = memset(lua_newuserdatauv(L, size, 1), 0, size);
  c->count = count;
  c->words = words;
  c->groups = (size_t)groups;
  c->active = &c->sets[c->groups * words];
  c->waiting = c->active + words;
  c->spare = c->waiting + words;
  for (size_t i = 0; i < count; i++) {
    lua_rawgeti(L, 1, (lua_Integer)i + 1);
    lua_Integer group = lua_tointeger(L, -1);
    luaL_argcheck(L, group >= 1 && group <= groups, 1, "no such group");
    c->sets[(size_t)(group - 1) * words + i / 64] |= (uint64_t)1 << i % 64;
    lua_pop(L, 1);
  }
  for (size_t g = 0; g < c->groups; g++) {
    luaL_argcheck(L, rw_first_step(c, &c->sets[g * words]) < count, 1, "a group is empty");
  }
  activate_all(c);
  luaL_setmetatable(L, CYCLE);
  lua_newtable(L);
  lua_pushvalue(L, -2);
  lua_setfield(L, -2, "cycle");
  lua_setiuservalue(L, -2, 1);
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

static int next_run(lua_State *L) {
  size_t group = rw_next_run(own_cycle(L));
  lua_pushinteger(L, (lua_Integer)group);
  return group > 0;
}

static int active(lua_State *L) {
  const rw_cycle *c = own_cycle(L);
  rw_lua_push_set(L, c, c->active);
  lua_pushinteger(L, (lua_Integer)rw_first_step(c, c->active) + 1);
  return 2;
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
                                       {"next_run", next_run},
                                       {"active", active},
                                       {"join", join},
                                       {"members", members},
                                       {0}};
  push_cycle(L);
  lua_newtable(L);
  lua_pushvalue(L, -2);
  lua_setfield(L, -2, "handle");
  lua_pushvalue(L, -2);
  luaL_setfuncs(L, functions, 1);
  lua_pushvalue(L, -2);
  rw_lua_push_judge(L);
  lua_setfield(L, -2, "judge");
  return 1;
}

void rw_bind_cycle(lua_State *L) {
  luaL_newmetatable(L, CYCLE);
  lua_pop(L, 1);
  lua_pushcfunction(L, cycle_functions);
  lua_setfield(L, -2, "cycle");
  rw_bind_columns(L);
}
