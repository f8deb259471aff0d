/// The life kernels: bearings as coefficient structs, operating points, duty cycles.
#include "life.h"

#include "cycle.h"
#include "raceway/duty.h"
#include "raceway/loads.h"

#define BEARING "raceway.core.Bearing"

static const char *const CLASSES[] = {"radial_ball", "radial_roller", "thrust_ball",
                                      "thrust_roller", NULL};
static const char *const MODELS[] = {"iso", "skf", NULL};

static rw_factor_row read_factor_row(lua_State *L, int table) {
  return (rw_factor_row){
      .entry = rw_lua_number(L, table, "entry", 0),
      .e = rw_lua_number(L, table, "e", 0),
      .Y1 = rw_lua_number(L, table, "Y1", 0),
      .Y2 = rw_lua_number(L, table, "Y2", 0),
  };
}

static void read_factors(lua_State *L, int table, rw_load_factors *f) {
  f->radial = rw_lua_text(L, table, "no_radial") == NULL;
  f->axial = rw_lua_text(L, table, "no_axial") == NULL;
  f->X1 = rw_lua_number(L, table, "X1", f->X1);
  f->X2 = rw_lua_number(L, table, "X2", f->X2);
  f->X0 = rw_lua_number(L, table, "X0", f->X0);
  f->Y0 = rw_lua_number(L, table, "Y0", f->Y0);
  f->entry_factor = rw_lua_number(L, table, "entry_factor", 0);
  f->rows[0] = read_factor_row(L, table);
  if (lua_getfield(L, table, "rows") == LUA_TTABLE) {
    f->row_count = lua_rawlen(L, -1);
    luaL_argcheck(L, f->row_count <= RW_MAX_FACTOR_ROWS, table, "too many rows of factors");
    for (size_t i = 0; i < f->row_count; i++) {
      luaL_argcheck(L, lua_rawgeti(L, -1, (lua_Integer)i + 1) == LUA_TTABLE, table, "bad row");
      f->rows[i] = read_factor_row(L, lua_gettop(L));
      lua_pop(L, 1);
    }
  }
  lua_pop(L, 1);
}

static int new_bearing(lua_State *L) {
  luaL_checktype(L, 1, LUA_TTABLE);
  luaL_checktype(L, 2, LUA_TTABLE);
  rw_bearing *b = lua_newuserdatauv(L, sizeof *b, 0);
  *b = rw_default_bearing();
  b->bearing_class = (rw_bearing_class)rw_lua_option(L, 1, "class", CLASSES);
  b->dm = rw_lua_number(L, 1, "dm", 0);
  b->C = rw_lua_number(L, 1, "C", 0);
  b->C0 = rw_lua_number(L, 1, "C0", 0);
  b->Pu = rw_lua_number(L, 1, "Pu", 0);
  b->explorer = rw_lua_flag(L, 1, "explorer");
  b->kappa_floor = rw_lua_number(L, 1, "kappa_floor", 0);
  read_factors(L, 2, &b->loads);
  rw_lua_expect_ok(L, rw_validate_bearing(b), "the bearing's ratings or load factors");
  luaL_setmetatable(L, BEARING);
  return 1;
}

const rw_bearing *rw_lua_check_bearing(lua_State *L, int index) {
  return luaL_checkudata(L, index, BEARING);
}

static int coefficients(lua_State *L) {
  lua_pushlstring(L, (const char *)rw_lua_check_bearing(L, 1), sizeof(rw_bearing));
  return 1;
}

static int equivalent_load(lua_State *L) {
  const rw_bearing *b = rw_lua_check_bearing(L, 1);
  double Fr = luaL_checknumber(L, 2);
  double Fa = luaL_checknumber(L, 3);
  rw_equivalent load = {0};
  rw_lua_expect_ok(L, rw_equivalent_load(b, Fr, Fa, &load), "equivalent_load");
  lua_pushnumber(L, load.P);
  lua_pushnumber(L, load.P0);
  return 2;
}

rw_life_def rw_lua_life_def(lua_State *L, int table) {
  rw_life_def def = rw_default_life_def();
  def.model = (rw_life_model)rw_lua_option(L, table, "model", MODELS);
  def.reliability = rw_lua_number(L, table, "reliability", def.reliability);
  def.ep = rw_lua_flag(L, table, "ep");
  return def;
}

void rw_lua_contamination(lua_State *L, int table, rw_life_def *def, rw_life_inputs *in,
                          double *storage) {
  in->eta_c = rw_lua_column(L, table, "eta_c", storage);
  if (!in->eta_c.values) {
    def->c1 = rw_lua_number(L, table, "c1", 0);
    def->c2 = rw_lua_number(L, table, "c2", 0);
  }
}

/// A number argument as a column of one value, kept in `storage`; not given if it is nil.
static rw_column optional(lua_State *L, int index, double *storage) {
  int given = 0;
  *storage = lua_tonumberx(L, index, &given);
  luaL_argexpected(L, given || lua_isnoneornil(L, index), index, "number");
  return (rw_column){given ? storage : NULL, 0};
}

/// Takes and gives plain values, as fields would double the time of a call.
static int life(lua_State *L) {
  const rw_bearing *b = rw_lua_check_bearing(L, 1);
  double given[8];
  rw_life_def def = {.model = lua_toboolean(L, 2) ? RW_MODEL_SKF : RW_MODEL_ISO,
                     .reliability = luaL_checknumber(L, 3)};
  rw_life_inputs in = {
      .count = 1,
      .Fr = optional(L, 4, &given[0]),
      .Fa = optional(L, 5, &given[1]),
      .Fr_peak = optional(L, 6, &given[2]),
      .Fa_peak = optional(L, 7, &given[3]),
      .n = optional(L, 8, &given[4]),
  };
  enum { BASIC = 8, MODIFIED = 17 };
  double x[MODIFIED];
  uint32_t flags = 0;
  rw_life_outputs out = {.P = &x[0],
                         .P0 = &x[1],
                         .s0 = &x[2],
                         .L10 = &x[3],
                         .L10h = &x[4],
                         .a1 = &x[5],
                         .Ln = &x[6],
                         .Lnh = &x[7],
                         .flags = &flags};
  int count = lua_gettop(L) > 8 ? MODIFIED : BASIC;
  if (count == MODIFIED) {
    in.kappa = optional(L, 9, &given[5]);
    in.viscosity = optional(L, 10, &given[6]);
    def.ep = lua_toboolean(L, 11);
    in.eta_c = optional(L, 12, &given[7]);
    def.c1 = in.eta_c.values ? 0 : luaL_checknumber(L, 13);
    def.c2 = in.eta_c.values ? 0 : luaL_checknumber(L, 14);
    double **columns[] = {&out.nu,  &out.nu1,  &out.kappa, &out.eta_c,    &out.a_life,
                          &out.Lnm, &out.Lnmh, &out.a23,   &out.eta_c_a23};
    for (size_t i = 0; i < RW_COUNT(columns); i++) {
      *columns[i] = &x[BASIC + i];
    }
  }
  rw_lua_expect_ok(L, rw_life(b, &def, &in, &out), "life");
  lua_pushinteger(L, flags);
  for (int i = 0; i < count; i++) {
    lua_pushnumber(L, x[i]);
  }
  return 1 + count;
}

static double list_number(lua_State *L, int list, lua_Integer i) {
  luaL_argcheck(L, lua_geti(L, list, i) == LUA_TNUMBER, list, "expected a list of numbers");
  double value = lua_tonumber(L, -1);
  lua_pop(L, 1);
  return value;
}

static rw_duty sum_of_lists(lua_State *L) {
  for (int i = 1; i <= 3; i++) {
    luaL_checktype(L, i, LUA_TTABLE);
  }
  rw_duty sum = {0};
  lua_Integer count = luaL_len(L, 1);
  for (lua_Integer i = 1; i <= count; i++) {
    double step[] = {list_number(L, 1, i), list_number(L, 2, i), list_number(L, 3, i)};
    rw_status status = rw_duty_add(&sum, 1, (rw_column){&step[0], 0}, (rw_column){&step[1], 0},
                                   (rw_column){&step[2], 0});
    rw_lua_expect_ok(L, status, "duty");
  }
  return sum;
}

static rw_duty sum_of_columns(lua_State *L) {
  rw_operands in;
  rw_lua_operands(L, 1, 3, &in);
  rw_duty sum = {0};
  size_t count = in.cycle ? in.cycle->count : 1;
  rw_lua_expect_ok(L, rw_duty_add(&sum, count, in.of[0], in.of[1], in.of[2]), "duty");
  return sum;
}

static int duty(lua_State *L) {
  rw_duty sum = lua_istable(L, 1) ? sum_of_lists(L) : sum_of_columns(L);
  rw_duty_life total = {0};
  rw_lua_expect_ok(L, rw_duty_result(&sum, &total), "duty");
  lua_pushnumber(L, total.L);
  lua_pushnumber(L, total.Lh);
  lua_pushnumber(L, total.n);
  return 3;
}

/// Calls a kernel that derives a rating from a bearing class and two numbers.
static int derive_rating(lua_State *L, const char *name,
                         rw_status (*kernel)(rw_bearing_class, double, double, double *)) {
  rw_bearing_class bearing_class = (rw_bearing_class)luaL_checkoption(L, 1, NULL, CLASSES);
  double rating = luaL_checknumber(L, 2);
  double size = luaL_checknumber(L, 3);
  rw_lua_expect_ok(L, kernel(bearing_class, rating, size, &rating), name);
  lua_pushnumber(L, rating);
  return 1;
}

static int estimate_Pu(lua_State *L) { return derive_rating(L, "Pu", rw_estimate_Pu); }

static int set_rating(lua_State *L) { return derive_rating(L, "C", rw_set_rating); }

void rw_bind_life(lua_State *L) {
  static const luaL_Reg functions[] = {
      {"bearing", new_bearing},
      {"equivalent_load", equivalent_load},
      {"coefficients", coefficients},
      {"life", life},
      {"duty", duty},
      {"estimate_Pu", estimate_Pu},
      {"set_rating", set_rating},
      {0},
  };
  static const struct {
    const char *name;
    rw_life_flag bit;
  } flags[] = {
      {"zero_load", RW_LIFE_ZERO_LOAD},
      {"zero_speed", RW_LIFE_ZERO_SPEED},
      {"slow_speed", RW_LIFE_SLOW},
      {"heavy_load", RW_LIFE_HEAVY},
      {"factor_table_range", RW_LIFE_OUTSIDE_TABLE},
      {"kappa_low", RW_LIFE_KAPPA_LOW},
      {"kappa_high", RW_LIFE_KAPPA_HIGH},
      {"life_factor_capped", RW_LIFE_CAPPED},
      {"ep_rule", RW_LIFE_EP},
      {"kappa_raised", RW_LIFE_KAPPA_FLOOR},
  };
  luaL_newmetatable(L, BEARING);
  lua_pop(L, 1);
  luaL_setfuncs(L, functions, 0);
  lua_newtable(L);
  for (size_t i = 0; i < RW_COUNT(flags); i++) {
    lua_pushinteger(L, flags[i].bit);
    lua_setfield(L, -2, flags[i].name);
  }
  lua_setfield(L, -2, "life_flags");
}
