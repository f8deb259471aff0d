/// Arithmetic and comparisons on the columns of a cycle.
#include <string.h>

#include "cycle.h"
#include "kernels/paths.h"

#define COLUMN "raceway.core.Column"

/// Its user values are the cycle's pool, and the list that it was made from, if any.
typedef struct column {
  const char *mark; ///< quicker to test than the metatable, and rules test at every operator
  rw_cycle *cycle;
  double values[]; ///< padded to whole vectors
} column;

/// Values in a cycle's pool: 128 MiB.
enum { MOST_POOLED = 1 << 24 };

static const char MARK[] = COLUMN;

static size_t padded(const rw_cycle *c) {
  return (c->count + RW_MOST_LANES - 1) / RW_MOST_LANES * RW_MOST_LANES;
}

double *rw_lua_new_column(lua_State *L, rw_cycle *cycle, int pool) {
  pool = lua_absindex(L, pool);
  size_t size = sizeof(column) + padded(cycle) * sizeof(double);
  column *made = memset(lua_newuserdatauv(L, size, 2), 0, size);
  made->mark = MARK;
  made->cycle = cycle;
  luaL_setmetatable(L, COLUMN);
  lua_pushvalue(L, pool);
  lua_setiuservalue(L, -2, 1);
  return made->values;
}

double *rw_lua_test_column(lua_State *L, int index, rw_cycle **cycle) {
  column *found = lua_touserdata(L, index);
  if (!found || lua_rawlen(L, index) < sizeof *found || found->mark != MARK) {
    return NULL;
  }
  if (*cycle && *cycle != found->cycle) {
    luaL_error(L, "a column of another cycle");
  }
  *cycle = found->cycle;
  return found->values;
}

void rw_lua_operands(lua_State *L, int first, int count, rw_operands *operands) {
  operands->cycle = NULL;
  for (int k = 0; k < count; k++) {
    const double *values = rw_lua_test_column(L, first + k, &operands->cycle);
    if (values) {
      operands->column = first + k;
    }
    operands->numbers[k] = values ? 0 : luaL_checknumber(L, first + k);
    operands->of[k] = values ? (rw_column){values, 1} : (rw_column){&operands->numbers[k], 0};
  }
}

double *rw_lua_push_column(lua_State *L, const rw_operands *operands) {
  rw_cycle *c = operands->cycle;
  lua_getiuservalue(L, operands->column, 1);
  if (lua_rawgeti(L, -1, (lua_Integer)++c->used) == LUA_TNIL) {
    if (c->used * c->count > MOST_POOLED) {
      luaL_error(L, "the columns would take too much memory");
    }
    lua_pop(L, 1);
    rw_lua_new_column(L, c, -1);
    lua_pushvalue(L, -1);
    lua_rawseti(L, -3, (lua_Integer)c->used);
  }
  lua_remove(L, -2);
  return ((column *)lua_touserdata(L, -1))->values;
}

int rw_lua_map(lua_State *L, int first, int count, rw_mapping *kernel, const void *context,
               const char *name) {
  rw_operands in;
  rw_lua_operands(L, first, count, &in);
  const rw_cycle *c = in.cycle;
  if (!c) {
    double value = 0;
    rw_lua_expect_ok(L, kernel(context, in.numbers, &value), name);
    lua_pushnumber(L, value);
    return 1;
  }
  double *values = rw_lua_push_column(L, &in);
  bool filled = false;
  RW_EACH_STEP(i, c, c->active) {
    for (int k = 0; k < count; k++) {
      in.numbers[k] = in.of[k].values[i * in.of[k].stride];
    }
    rw_status status = kernel(context, in.numbers, &values[i]);
    if (status != RW_OK) {
      rw_lua_expect_ok(L, status, name);
    }
    // The other steps get a sound value too, for the kernels that take whole columns.
    for (size_t other = 0; !filled && other < c->count; other++) {
      values[other] = values[i];
    }
    filled = true;
  }
  return 1;
}

/// Pushes the result of an operation on the first two operands; a pick takes them in this order.
static int operate(lua_State *L, rw_operation operation, const rw_operands *in, size_t yes) {
  double spread[2][RW_MOST_LANES];
  rw_column columns[4] = {in->of[0], in->of[1]};
  for (size_t k = 0; k < 2; k++) {
    for (size_t i = 0; !in->of[k].stride && i < RW_MOST_LANES; i++) {
      spread[k][i] = in->numbers[k];
      columns[k].values = spread[k];
    }
  }
  columns[2] = columns[yes];
  columns[3] = columns[1 - yes];
  double *values = rw_lua_push_column(L, in);
  rw_kernels_of(RW_PATH_FASTEST)->operate(operation, padded(in->cycle), columns, values);
  return 1;
}

static int arithmetic(lua_State *L, rw_operation operation) {
  rw_operands in;
  rw_lua_operands(L, 1, 2, &in);
  return in.cycle ? operate(L, operation, &in, 0) : luaL_typeerror(L, 1, "column");
}

static int add(lua_State *L) { return arithmetic(L, RW_ADD); }

static int subtract(lua_State *L) { return arithmetic(L, RW_SUBTRACT); }

static int multiply(lua_State *L) { return arithmetic(L, RW_MULTIPLY); }

static int divide(lua_State *L) { return arithmetic(L, RW_DIVIDE); }

/// Leaves in cycle->spare the active steps at which a < b, or a <= b. Returns 1 if they are all of
/// them, 0 if none, and else -1.
static int vote(const rw_operands *in, bool or_equal) {
  rw_cycle *c = in->cycle;
  rw_kernels_of(RW_PATH_FASTEST)->compare(or_equal, padded(c), in->of[0], in->of[1], c->spare);
  uint64_t yes = 0;
  uint64_t no = 0;
  for (size_t word = 0; word < c->words; word++) {
    c->spare[word] &= c->active[word];
    yes |= c->spare[word];
    no |= c->spare[word] ^ c->active[word];
  }
  return yes && no ? -1 : yes != 0;
}

static int compare(lua_State *L, bool or_equal) {
  rw_operands in;
  rw_lua_operands(L, 1, 2, &in);
  rw_cycle *c = in.cycle;
  if (!c) {
    return luaL_typeerror(L, 1, "column");
  }
  int answer = vote(&in, or_equal);
  if (answer < 0) {
    answer = rw_first_step(c, c->spare) == rw_first_step(c, c->active);
    for (size_t word = 0; !answer && word < c->words; word++) {
      c->spare[word] ^= c->active[word];
    }
    rw_lua_narrow(L, c);
  }
  lua_pushboolean(L, answer);
  return 1;
}

static int less(lua_State *L) { return compare(L, false); }

static int at_most(lua_State *L) { return compare(L, true); }

static int refuse(lua_State *L) { return luaL_error(L, "a column is not one number"); }

/// Gives argument `yes` + 1 where the first is less than the second, and else the other.
static int pick(lua_State *L, size_t yes) {
  rw_operands in;
  rw_lua_operands(L, 1, 2, &in);
  int answer = in.cycle ? vote(&in, false) : in.numbers[0] < in.numbers[1];
  if (answer < 0) {
    return operate(L, RW_PICK, &in, yes);
  }
  lua_pushvalue(L, (int)(answer ? yes : 1 - yes) + 1);
  return 1;
}

static int lesser(lua_State *L) { return pick(L, 0); }

static int greater(lua_State *L) { return pick(L, 1); }

void rw_bind_columns(lua_State *L) {
  static const luaL_Reg operators[] = {
      {"__add", add},    {"__sub", subtract},    {"__mul", multiply},
      {"__div", divide}, {"__lt", less},         {"__le", at_most},
      {"__eq", refuse},  {"__tostring", refuse}, {0}};
  static const luaL_Reg functions[] = {{"min", lesser}, {"max", greater}, {0}};
  luaL_newmetatable(L, COLUMN);
  luaL_setfuncs(L, operators, 0);
  lua_pop(L, 1);
  luaL_setfuncs(L, functions, 0);
}
