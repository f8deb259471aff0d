/// Blocks of points, and moving them from and to columns. The includer sets RW_LANES; see wide.h.
///
/// Kernels work on blocks of up to DEPTH wides, in short loops of one stage each. The processor
/// then overlaps the slow logarithms and exponentials of several wides.
#ifndef RACEWAY_KERNELS_LANES_H
#define RACEWAY_KERNELS_LANES_H

#include "wide.h"

#define RW_ZERO_CELSIUS 273.15

enum { DEPTH = 16, BLOCK = DEPTH * RW_LANES };

/// The points of one block.
typedef struct span {
  size_t start, count;
  size_t wides; ///< that hold them; spare lanes repeat the last point
} span;

#define EACH(v, s) for (size_t v = 0; (v) < (s).wides; (v)++)

static inline span span_at(size_t start, size_t total) {
  size_t count = total - start < BLOCK ? total - start : BLOCK;
  return (span){start, count, (count + RW_LANES - 1) / RW_LANES};
}

/// Runs a statement for each block. A lone point gets a copy of the code with the loops folded
/// away.
#define OVER_BLOCKS(s, total, statement)                                                           \
  if ((total) == 1) {                                                                              \
    const span s = {0, 1, 1};                                                                      \
    statement;                                                                                     \
  } else                                                                                           \
    for (size_t start = 0; start < (total); start += BLOCK) {                                      \
      const span s = span_at(start, total);                                                        \
      statement;                                                                                   \
    }

/// Marks a function into which all that it calls is inlined, except where that only slows the
/// build.
#if defined(__GNUC__) && !defined(__SANITIZE_ADDRESS__)
#define FLATTEN __attribute__((flatten))
#else
#define FLATTEN
#endif

static inline void fill(span s, double value, wide *to) {
  EACH(v, s) { to[v] = WIDE(value); }
}

static inline void logs(span s, const wide *x, wide *to) {
  EACH(v, s) { to[v] = wide_log2(x[v]); }
}

static inline void load(span s, rw_column column, double fallback, wide *to) {
  if (!column.values || column.stride == 0 || s.count == 1) {
    fill(s, rw_column_at(column, s.start, fallback), to);
    return;
  }
  size_t whole = column.stride == 1 ? s.count / RW_LANES : 0;
  for (size_t v = 0; v < whole; v++) {
    memcpy(&to[v], column.values + s.start + v * RW_LANES, sizeof *to);
  }
  for (size_t i = whole * RW_LANES; i < s.wides * RW_LANES; i++) {
    LANE(to[i / RW_LANES], i % RW_LANES) =
        rw_column_at(column, s.start + (i < s.count ? i : s.count - 1), 0);
  }
}

/// A block of an input, read where it lies if it can be.
typedef struct source {
  const double *values;
  size_t step; ///< from one wide to the next; 0 if all are alike
} source;

/// @param room  for DEPTH wides, in case the block has to be copied
static inline source open_column(span s, rw_column column, double fallback, wide *room) {
  if (!column.values || column.stride == 0 || s.count == 1) {
    room[0] = WIDE(rw_column_at(column, s.start, fallback));
    return (source){(const double *)room, 0};
  }
  if (column.stride == 1 && s.count % RW_LANES == 0) {
    return (source){column.values + s.start, RW_LANES};
  }
  load(s, column, fallback, room);
  return (source){(const double *)room, RW_LANES};
}

static inline source source_of(const wide *block) {
  return (source){(const double *)block, RW_LANES};
}

static inline wide at(source from, size_t v) { return wide_at(from.values + v * from.step); }

/// Moves a block into its room if it still lies in the caller's column, which may be an output too.
static inline void detach(span s, source *from, wide *room) {
  if (from->values != (const double *)room) {
    EACH(v, s) { room[v] = at(*from, v); }
    *from = source_of(room);
  }
}

/// Has the same wide of a later block brought from memory. An address past the end does no harm.
/// GCC would drop a call that it did not inline, as having no effect.
#if RW_LANES == 1
#define fetch_ahead(from, v) ((void)0)
#else
__attribute__((always_inline)) static inline void fetch_ahead(source from, size_t v) {
  enum { AHEAD = 512 };
  uintptr_t address = (uintptr_t)from.values + (v * RW_LANES + AHEAD) * sizeof(double);
  __builtin_prefetch((const void *)address); // NOLINT(performance-no-int-to-ptr)
}
#endif

/// Every kernel has these as its first two flags.
enum { INVALID = 1 << 0, REFUSED = 1 << 1 };

/// Flags of a point that may have these faults: one of the two, or none.
static inline marks fault(mask valid, mask refused) {
  return mark(mark((marks){0}, NOT(valid), INVALID), refused & valid, REFUSED);
}

static inline mask faulty(marks flags) { return marked(flags, INVALID | REFUSED); }

/// Makes sound points invalid where the condition fails.
static inline marks require(marks flags, mask condition) {
  return mark(flags, NOT(condition | faulty(flags)), INVALID);
}

/// Writes one wide of a column, with 0 for faulty points.
static inline void put(span s, size_t v, wide value, marks flags, double *column) {
  value = PICK(faulty(flags), 0.0, value);
  if (v < s.count / RW_LANES) {
    memcpy(column + s.start + v * RW_LANES, &value, sizeof value);
    return;
  }
  for (size_t i = 0; i < s.count % RW_LANES; i++) {
    column[s.start + v * RW_LANES + i] = LANE(value, i);
  }
}

/// Writes a column if it is wanted. `value` is an expression in the wide's number, `v`.
#define STORE(s, column, flags, value)                                                             \
  for (double *to = (column); to; to = NULL)                                                       \
    EACH(v, s) { put(s, v, WIDE(value), (flags)[v], to); }

/// Writes the flags if they are wanted, and returns `status` or else that of the first bad point.
static inline rw_status store_flags(span s, marks *flags, uint32_t *column, rw_status status) {
  marks all = {0};
  EACH(v, s) { all |= flags[v]; }
  for (size_t i = 0; any(faulty(all)) && i < s.count; i++) {
    int faults = (int)LANE(flags[i / RW_LANES], i % RW_LANES) & (INVALID | REFUSED);
    if (faults) {
      LANE(flags[i / RW_LANES], i % RW_LANES) = faults;
      status = status != RW_OK ? status : faults == INVALID ? RW_ERR_DOMAIN : RW_ERR_LOAD;
    }
  }
  size_t whole = column ? s.count / RW_LANES : 0;
  for (size_t v = 0; v < whole; v++) {
    narrow bits = NARROW(flags[v]);
    memcpy(column + s.start + v * RW_LANES, &bits, sizeof bits);
  }
  for (size_t i = whole * RW_LANES; column && i < s.count; i++) {
    column[s.start + i] = (uint32_t)LANE(flags[whole], i % RW_LANES);
  }
  return status;
}

#endif
