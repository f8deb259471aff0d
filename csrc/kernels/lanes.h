/// One wide type over AVX-512, AVX2 and plain C, in which the column kernels are written once.
///
/// The includer sets RW_LANES. A `wide` holds that many doubles and takes C's arithmetic operators,
/// also with a double. A comparison gives a `mask`, which takes & and |. No operation here lets one
/// lane affect another, so a result does not depend on a point's place or its neighbours.
///
/// Kernels work on blocks of up to DEPTH wides, in short loops of one stage each. The processor
/// then overlaps the slow logarithms and exponentials of several wides.
#ifndef RACEWAY_KERNELS_LANES_H
#define RACEWAY_KERNELS_LANES_H

#include <float.h>
#include <string.h>

#include "common.h"

#if RW_LANES == 1

typedef double wide;
typedef int64_t mask;
typedef int32_t narrow;
#define WIDEN(bits) ((wide)(bits))
#define NARROW(m) ((narrow)(m))
#define LIBRARY(name) name
#define LANE(x, i) (x)
static inline wide wide_pick(mask m, wide a, wide b) { return m ? a : b; }
static inline wide wide_min(wide a, wide b) { return a < b ? a : b; }
static inline wide wide_max(wide a, wide b) { return a > b ? a : b; }
static inline mask bits_if(mask m, int64_t bits) { return m ? bits : 0; }
static inline bool any(mask m) { return m != 0; }
static inline uint64_t lane_bits(mask m) { return m != 0; }
static inline mask bit_lanes(uint64_t bits) { return (mask)(bits & 1); }

#else

#include <immintrin.h>

typedef double wide __attribute__((vector_size(8 * RW_LANES)));
typedef int64_t mask __attribute__((vector_size(8 * RW_LANES)));
typedef int32_t narrow __attribute__((vector_size(4 * RW_LANES)));
#define WIDEN(bits) __builtin_convertvector(bits, wide)
#define NARROW(m) __builtin_convertvector(m, narrow)
#define LIBRARY(name) vector_##name
#define LANE(x, i) (x)[i]
static inline mask bits_if(mask m, int64_t bits) { return m & bits; }

#if RW_LANES == 8
#define VECTOR_ABI "_ZGVeN8v_"
static inline wide wide_pick(mask m, wide a, wide b) {
  return (wide)((mask)b ^ (((mask)a ^ (mask)b) & m));
}
static inline wide wide_min(wide a, wide b) { return _mm512_min_pd(a, b); }
static inline wide wide_max(wide a, wide b) { return _mm512_max_pd(a, b); }
static inline bool any(mask m) { return _mm512_test_epi64_mask((__m512i)m, (__m512i)m) != 0; }
static inline uint64_t lane_bits(mask m) { return _mm512_movepi64_mask((__m512i)m); }
static inline mask bit_lanes(uint64_t bits) { return (mask)_mm512_movm_epi64((__mmask8)bits); }
#else
#define VECTOR_ABI "_ZGVdN4v_"
static inline wide wide_pick(mask m, wide a, wide b) { return _mm256_blendv_pd(b, a, (wide)m); }
static inline wide wide_min(wide a, wide b) { return _mm256_min_pd(a, b); }
static inline wide wide_max(wide a, wide b) { return _mm256_max_pd(a, b); }
static inline bool any(mask m) { return !_mm256_testz_si256((__m256i)m, (__m256i)m); }
static inline uint64_t lane_bits(mask m) { return (uint64_t)_mm256_movemask_pd((wide)m); }
static inline mask bit_lanes(uint64_t bits) {
  return ((mask){1, 2, 4, 8} & (int64_t)(bits & 15)) != 0;
}
#endif

// glibc's libmvec. Its header declares these only under -ffast-math. Base 2 is its fastest,
// so every logarithm in the column kernels is to that base.
__attribute__((const)) wide vector_exp2(wide x) __asm__(VECTOR_ABI "exp2");
__attribute__((const)) wide vector_log2(wide x) __asm__(VECTOR_ABI "log2");
__attribute__((const)) wide vector_sin(wide x) __asm__(VECTOR_ABI "sin");

#endif

/// These take doubles as well as wides. MIN and MAX give their second argument if either is NaN.
#define WIDE(x) ((x) - (wide){0})
#define PICK(m, a, b) wide_pick(m, WIDE(a), WIDE(b))
#define MIN(a, b) wide_min(WIDE(a), WIDE(b))
#define MAX(a, b) wide_max(WIDE(a), WIDE(b))
#define CLAMP(x, low, high) MIN(MAX(x, low), high)
#define NOT(m) ((m) == 0)

#define RW_ZERO_CELSIUS 273.15

/// Stands in for the logarithm of 0: finite, so that sums of its multiples are never NaN.
#define LOG_ZERO (-1e30)

// The library leaves its fast path at the ends of the range, and zero load or speed lead there.
static inline wide wide_log2(wide x) {
  return PICK(x > 0, LIBRARY(log2)(PICK(x > 0, x, 1.0)), LOG_ZERO);
}

/// Results of 2^-1000 and less count as 0.
static inline wide wide_exp2(wide x) {
  return PICK(x > -1000, LIBRARY(exp2)(MAX(x, -1000.0)), 0.0);
}

static inline wide wide_exp(wide x) { return wide_exp2(x * 1.442695040888963407); }

static inline mask non_negative(wide x) { return (x >= 0) & (x <= DBL_MAX); }

static inline mask positive(wide x) { return (x > 0) & (x <= DBL_MAX); }

static inline mask within(wide x, double low, double high) { return (x >= low) & (x <= high); }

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

static inline void cube_roots(span s, const wide *x, wide *to) {
  logs(s, x, to);
  EACH(v, s) { to[v] = wide_exp2(to[v] * (1.0 / 3)); }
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

#if RW_LANES == 1
#define fetch_ahead(s, column) ((void)0)
#else
/// Has a later block of a column brought from memory. The processor can wait for about one column
/// at a time, so calls belong between slow stages. An address past the end does no harm.
/// GCC would drop a call that it did not inline, as having no effect.
__attribute__((always_inline)) static inline void fetch_ahead(span s, rw_column column) {
  enum { AHEAD = 512, CACHE_LINE = 8 };
  if (!column.values || column.stride != 1 || s.count < BLOCK) {
    return;
  }
  for (size_t i = 0; i < BLOCK; i += CACHE_LINE) {
    uintptr_t address = (uintptr_t)column.values + (s.start + AHEAD + i) * sizeof(double);
    __builtin_prefetch((const void *)address); // NOLINT(performance-no-int-to-ptr)
  }
}
#endif

/// Every kernel has these as its first two flags.
enum { INVALID = 1 << 0, REFUSED = 1 << 1 };

/// Flags of a point with these faults: one of the two, or none.
static inline mask fault(mask invalid, mask refused) {
  return bits_if(invalid, INVALID) | bits_if(refused & NOT(invalid), REFUSED);
}

static inline mask faulty(mask flags) { return (flags & (INVALID | REFUSED)) != 0; }

/// Makes sound points invalid where the condition fails.
static inline mask require(mask flags, mask condition) {
  return flags | bits_if(NOT(condition) & NOT(faulty(flags)), INVALID);
}

/// Writes a column if it is wanted, with 0 for faulty points.
static inline void store(span s, const wide *from, const mask *flags, double *column) {
  if (!column) {
    return;
  }
  size_t whole = s.count / RW_LANES;
  for (size_t v = 0; v < whole; v++) {
    wide value = PICK(faulty(flags[v]), 0.0, from[v]);
    memcpy(column + s.start + v * RW_LANES, &value, sizeof value);
  }
  for (size_t i = whole * RW_LANES; i < s.count; i++) {
    bool bad = LANE(flags[whole], i % RW_LANES) & (INVALID | REFUSED);
    column[s.start + i] = bad ? 0 : LANE(from[whole], i % RW_LANES);
  }
}

/// Writes the flags if they are wanted, and returns `status` or else that of the first bad point.
static inline rw_status store_flags(span s, mask *flags, uint32_t *column, rw_status status) {
  mask faults = {0};
  EACH(v, s) { faults |= flags[v]; }
  if (any(faulty(faults))) {
    EACH(v, s) { flags[v] &= ~bits_if(faulty(flags[v]), ~(INVALID | REFUSED)); }
  }
  const int64_t *each = (const int64_t *)flags;
  size_t whole = column ? s.count / RW_LANES : 0;
  for (size_t v = 0; v < whole; v++) {
    narrow bits = NARROW(flags[v]);
    memcpy(column + s.start + v * RW_LANES, &bits, sizeof bits);
  }
  for (size_t i = whole * RW_LANES; column && i < s.count; i++) {
    column[s.start + i] = (uint32_t)each[i];
  }
  for (size_t i = 0; any(faulty(faults)) && status == RW_OK && i < s.count; i++) {
    status = each[i] & INVALID ? RW_ERR_DOMAIN : each[i] & REFUSED ? RW_ERR_LOAD : RW_OK;
  }
  return status;
}

#endif
