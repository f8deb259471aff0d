/// The whole of one path. The includer sets RW_LANES, and RW_KERNELS to the name of its table.

// GCC would turn the short copying loops into string instructions, which are slow to start. Before
// version 12 this pragma would also undo the options of the command line.
#if __GNUC__ >= 12 && !defined(__clang__)
#pragma GCC optimize("no-tree-loop-distribute-patterns")
#endif

#include "life_lanes.h"
#include "paths.h"
#include "thermal_lanes.h"
#include "thermal_speed_lanes.h"

FLATTEN static void viscosity_column(const rw_oil *oil, size_t count, rw_column temperature,
                                     double *nu) {
  static const marks sound[DEPTH];
  wide values[DEPTH];
  for (size_t start = 0; start < count; start += BLOCK) {
    span s = span_at(start, count);
    open_viscosity(s, (rw_column){0}, temperature, oil, values);
    STORE(s, nu, sound, values[v]);
  }
}

static inline void operate_as(rw_operation operation, size_t count, const rw_column operands[4],
                              double *result) {
  rw_column a = operands[0];
  rw_column b = operands[1];
  rw_column c = operands[2];
  rw_column d = operands[3];
  for (size_t i = 0; i < count; i += RW_LANES) {
    wide x = wide_at(a.values + i * a.stride);
    wide y = wide_at(b.values + i * b.stride);
    wide yes = wide_at(c.values + i * c.stride);
    wide no = wide_at(d.values + i * d.stride);
    wide value = operation == RW_ADD        ? x + y
                 : operation == RW_SUBTRACT ? x - y
                 : operation == RW_MULTIPLY ? x * y
                 : operation == RW_DIVIDE   ? x / y
                 : operation == RW_PICK     ? PICK(LT(x, y), yes, no)
                                            : PICK(LT(x, y), yes + no, no);
    memcpy(result + i, &value, sizeof value);
  }
}

FLATTEN static void operate(rw_operation operation, size_t count, const rw_column operands[4],
                            double *result) {
  // The commonest steps get loops of their own.
  if (operation == RW_TALLY) {
    operate_as(RW_TALLY, count, operands, result);
  } else if (operation == RW_ADD) {
    operate_as(RW_ADD, count, operands, result);
  } else if (operation == RW_PICK) {
    operate_as(RW_PICK, count, operands, result);
  } else {
    operate_as(operation, count, operands, result);
  }
}

static inline void compare_as(bool or_equal, size_t count, rw_column a, rw_column b,
                              uint64_t *bits) {
  for (size_t start = 0; start < count; start += 64) {
    uint64_t word = 0;
    for (size_t i = start; i < count && i < start + 64; i += RW_LANES) {
      wide x = a.stride ? wide_at(a.values + i) : WIDE(*a.values);
      wide y = b.stride ? wide_at(b.values + i) : WIDE(*b.values);
      word |= lane_bits(or_equal ? LE(x, y) : LT(x, y)) << i % 64;
    }
    bits[start / 64] = word;
  }
}

FLATTEN static void compare(bool or_equal, size_t count, rw_column a, rw_column b, uint64_t *bits) {
  if (or_equal) {
    compare_as(true, count, a, b, bits);
  } else {
    compare_as(false, count, a, b, bits);
  }
}

static inline wide usage_at(const rw_column in[2], size_t i) {
  wide used = in[0].stride ? wide_at(in[0].values + i) : WIDE(*in[0].values);
  wide allowed = in[1].stride ? wide_at(in[1].values + i) : WIDE(*in[1].values);
  wide beyond = PICK(GT(used, allowed), HUGE_VAL, PICK(LE(used, allowed), 0.0, NAN));
  return PICK(GT(used, 0.0) & GT(allowed, 0.0), PICK(GT(allowed, DBL_MAX), 0.0, used / allowed),
              beyond);
}

FLATTEN static double greatest_usage(size_t count, const rw_column in[2], const uint64_t *set,
                                     size_t *point) {
  wide most = WIDE(-1.0);
  wide where = {0};
  for (size_t i = 0; i < count; i += RW_LANES) {
    mask counts = bit_lanes(set[i / 64] >> i % 64);
    wide usage = usage_at(in, i);
    mask greater = counts & NOT(LE(usage, most)) & GE(most, -1.0);
    most = PICK(greater, usage, most);
    where = PICK(greater, (double)i, where);
  }
  double found = -1;
  for (size_t lane = 0; lane < RW_LANES && !isnan(found); lane++) {
    size_t at = (size_t)LANE(where, lane) + lane;
    if (!(LANE(most, lane) <= found) || (LANE(most, lane) == found && found >= 0 && at < *point)) {
      found = LANE(most, lane);
      *point = at;
    }
  }
  return found;
}

static rw_range range_of(size_t count, const double *values) {
  // Two at a time, as each step waits for the one before.
  spread front = no_spread();
  spread back = no_spread();
  size_t last = (count - 1) / RW_LANES * RW_LANES;
  for (size_t i = 0; 2 * i <= last; i += RW_LANES) {
    widen(&front, wide_at(values + i));
    widen(&back, wide_at(values + last - i));
  }
  wide least = MIN(front.least, back.least);
  wide greatest = MAX(front.greatest, back.greatest);
  rw_range range = {HUGE_VAL, -HUGE_VAL};
  for (size_t lane = 0; lane < RW_LANES; lane++) {
    range.least = LANE(least, lane) < range.least ? LANE(least, lane) : range.least;
    range.greatest = LANE(greatest, lane) > range.greatest ? LANE(greatest, lane) : range.greatest;
  }
  return any(NOT(GE(front.sum + back.sum, -HUGE_VAL))) ? (rw_range){-HUGE_VAL, HUGE_VAL} : range;
}

static void keep_flags(size_t count, const uint32_t *flags, uint32_t kept, double *result) {
  for (size_t i = 0; i < count; i += RW_LANES) {
    narrow bits;
    memcpy(&bits, flags + i, sizeof bits);
    narrow faults = (bits | bits >> 1) & 1; // INVALID or REFUSED
    wide value = WIDEN((bits & (int32_t)kept) | -faults);
    memcpy(result + i, &value, sizeof value);
  }
}

static size_t count_equal(size_t count, const double *values, double value) {
  size_t found = 0;
  for (size_t i = 0; i < count; i += RW_LANES) {
    uint64_t bits = lane_bits(EQ(wide_at(values + i), value));
    found += RW_LANES == 1 ? bits : (size_t)__builtin_popcountll(bits);
  }
  return found;
}

static void translate(size_t count, double *values, size_t pairs, const double *from,
                      const double *to) {
  for (size_t i = 0; i < count; i += RW_LANES) {
    wide x = wide_at(values + i);
    wide value = WIDE(to[0]);
    for (size_t k = 1; k < pairs; k++) {
      value = PICK(EQ(x, from[k]), to[k], value);
    }
    memcpy(values + i, &value, sizeof value);
  }
}

const rw_kernels RW_KERNELS = {
    .life = life_columns,
    .friction = friction_columns,
    .thermal = thermal_columns,
    .thermal_speed = thermal_speed_columns,
    .viscosity = viscosity_column,
    .operate = operate,
    .compare = compare,
    .usage = greatest_usage,
    .range = range_of,
    .keep_flags = keep_flags,
    .count_equal = count_equal,
    .translate = translate,
};
