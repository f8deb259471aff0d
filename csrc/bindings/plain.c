/// Work on plain tables that is too slow in Lua.
#include "bindings.h"

static int new_table(lua_State *L) {
  lua_Integer room = luaL_checkinteger(L, 1);
  luaL_argcheck(L, room >= 0 && room <= 1024, 1, "out of range");
  lua_createtable(L, 0, (int)room);
  return 1;
}

/// Pushes a copy of the table on top of the stack, made at its full size at once.
static void push_copy(lua_State *L, int depth) { // NOLINT(misc-no-recursion)
  int original = lua_gettop(L);
  luaL_argcheck(L, depth < 100, 1, "nested too deeply");
  luaL_checkstack(L, 6, NULL);
  int listed = (int)lua_rawlen(L, original);
  int count = 0;
  for (lua_pushnil(L); lua_next(L, original); lua_pop(L, 1)) {
    count++;
  }
  lua_createtable(L, listed, count > listed ? count - listed : 0);
  for (lua_pushnil(L); lua_next(L, original); lua_pop(L, 1)) {
    lua_pushvalue(L, -2);
    lua_pushvalue(L, -2);
    if (lua_istable(L, -1)) {
      push_copy(L, depth + 1);
      lua_remove(L, -2);
    }
    lua_rawset(L, original + 1);
  }
}

static int copy(lua_State *L) {
  luaL_checktype(L, 1, LUA_TTABLE);
  lua_settop(L, 1);
  push_copy(L, 0);
  return 1;
}

/// A key and its value. Anything but a number or a boolean is known by its address.
typedef struct entry {
  const void *key;
  const void *address;
  double number;
} entry;

/// The entry that lua_next has pushed.
static entry read_entry(lua_State *L) {
  entry found = {.key = lua_topointer(L, -2), .address = lua_topointer(L, -1)};
  if (!found.address) {
    int is_number = 0;
    found.number = lua_tonumberx(L, -1, &is_number);
    if (!is_number) {
      static const char truths[2] = {0};
      found.address = &truths[lua_toboolean(L, -1)];
    }
  }
  return found;
}

/// Whether the value on top of the stack is that of an entry.
static bool has_value(lua_State *L, const entry *known) {
  if (!known->address) {
    return lua_type(L, -1) == LUA_TNUMBER && lua_tonumber(L, -1) == known->number;
  }
  return lua_topointer(L, -1) == known->address || read_entry(L).address == known->address;
}

/// Its user value is a copy of the table, which keeps every address from being used again.
static int snapshot(lua_State *L) {
  luaL_checktype(L, 1, LUA_TTABLE);
  lua_settop(L, 1);
  lua_newtable(L);
  size_t count = 0;
  for (lua_pushnil(L); lua_next(L, 1); count++) {
    lua_pushvalue(L, -2);
    lua_insert(L, -2);
    lua_rawset(L, 2);
  }
  entry *entries = lua_newuserdatauv(L, count * sizeof *entries, 1);
  size_t i = 0;
  for (lua_pushnil(L); i < count && lua_next(L, 1); lua_pop(L, 1)) {
    entries[i++] = read_entry(L);
  }
  lua_settop(L, 3);
  lua_pushvalue(L, 2);
  lua_setiuservalue(L, 3, 1);
  return 1;
}

/// May say no for a table whose keys have only changed places. Says nothing of one with a
/// metatable.
static int unchanged(lua_State *L) {
  luaL_checktype(L, 1, LUA_TTABLE);
  luaL_checktype(L, 2, LUA_TUSERDATA);
  if (lua_getmetatable(L, 1)) {
    return 0;
  }
  const entry *entries = lua_touserdata(L, 2);
  size_t count = lua_rawlen(L, 2) / sizeof *entries;
  size_t i = 0;
  bool same = true;
  for (lua_pushnil(L); same && lua_next(L, 1); lua_pop(L, 1), i++) {
    same = i < count && entries[i].key && lua_topointer(L, -2) == entries[i].key &&
           has_value(L, &entries[i]);
  }
  lua_pushboolean(L, same && i == count);
  return 1;
}

void rw_bind_plain(lua_State *L) {
  static const luaL_Reg functions[] = {
      {"table", new_table}, {"copy", copy}, {"snapshot", snapshot}, {"unchanged", unchanged}, {0},
  };
  luaL_setfuncs(L, functions, 0);
}
