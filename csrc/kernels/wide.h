/// One wide type over AVX-512, AVX2 and plain C, in which the column kernels are written once.
///
/// The includer sets RW_LANES. A `wide` holds that many doubles and takes C's arithmetic operators,
/// also with a double. A comparison (LT, LE, ...) gives a `mask`, which takes &, | and ^. `marks`
/// holds each lane's flags. No operation here lets one lane affect another, so a result does not
/// depend on a point's place or its neighbours.
#ifndef RACEWAY_KERNELS_WIDE_H
#define RACEWAY_KERNELS_WIDE_H

#include <float.h>
#include <string.h>

#include "common.h"

#if RW_LANES == 1

typedef double wide;
typedef int mask;
typedef int32_t marks;
typedef int32_t narrow;
#define WIDEN(bits) ((wide)(bits))
#define NARROW(m) (m)
#define LIBRARY(name) name
#define LANE(x, i) (x)
#define COMPARE(a, operator, predicate, b) ((a) operator(b))
#define NOT(m) (!(m))
static inline wide wide_pick(mask m, wide a, wide b) { return m ? a : b; }
static inline wide wide_min(wide a, wide b) { return a < b ? a : b; }
static inline wide wide_max(wide a, wide b) { return a > b ? a : b; }
static inline marks mark(marks flags, mask m, int bits) { return m ? flags | bits : flags; }
static inline mask marked(marks flags, int bits) { return (flags & bits) != 0; }
static inline uint64_t lane_bits(mask m) { return m != 0; }
static inline mask bit_lanes(uint64_t bits) { return (mask)(bits & 1); }

#else

#include <immintrin.h>

typedef double wide __attribute__((vector_size(8 * RW_LANES)));
typedef int32_t narrow __attribute__((vector_size(4 * RW_LANES)));
#define WIDEN(bits) __builtin_convertvector(bits, wide)
#define NARROW(m) __builtin_convertvector(m, narrow)
#define LIBRARY(name) vector_##name
#define LANE(x, i) (x)[i]

#if RW_LANES == 8
#define VECTOR_ABI "_ZGVeN8v_"
typedef __mmask8 mask;
typedef narrow marks;
#define COMPARE(a, operator, predicate, b) _mm512_cmp_pd_mask(a, b, predicate)
#define NOT(m) _knot_mask8(m)
static inline wide wide_pick(mask m, wide a, wide b) { return _mm512_mask_blend_pd(m, b, a); }
static inline wide wide_min(wide a, wide b) { return _mm512_min_pd(a, b); }
static inline wide wide_max(wide a, wide b) { return _mm512_max_pd(a, b); }
static inline marks mark(marks flags, mask m, int bits) {
  return (marks)_mm256_mask_or_epi32((__m256i)flags, m, (__m256i)flags, _mm256_set1_epi32(bits));
}
static inline mask marked(marks flags, int bits) {
  return _mm256_test_epi32_mask((__m256i)flags, _mm256_set1_epi32(bits));
}
static inline uint64_t lane_bits(mask m) { return m; }
static inline mask bit_lanes(uint64_t bits) { return (mask)bits; }
#else
#define VECTOR_ABI "_ZGVdN4v_"
typedef int64_t mask __attribute__((vector_size(8 * RW_LANES)));
typedef mask marks;
#define COMPARE(a, operator, predicate, b) ((mask)_mm256_cmp_pd(a, b, predicate))
#define NOT(m) (~(m))
static inline wide wide_pick(mask m, wide a, wide b) { return _mm256_blendv_pd(b, a, (wide)m); }
static inline wide wide_min(wide a, wide b) { return _mm256_min_pd(a, b); }
static inline wide wide_max(wide a, wide b) { return _mm256_max_pd(a, b); }
static inline marks mark(marks flags, mask m, int bits) { return flags | (m & bits); }
static inline mask marked(marks flags, int bits) { return (flags & bits) != 0; }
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
__attribute__((const)) wide vector_cbrt(wide x) __asm__(VECTOR_ABI "cbrt");

#endif

/// These take doubles as well as wides. MIN and MAX give their second argument if either is NaN,
/// and every comparison with NaN is false.
#define WIDE(x) ((x) - (wide){0})
#define PICK(m, a, b) wide_pick(m, WIDE(a), WIDE(b))
#define MIN(a, b) wide_min(WIDE(a), WIDE(b))
#define MAX(a, b) wide_max(WIDE(a), WIDE(b))
#define CLAMP(x, low, high) MIN(MAX(x, low), high)
#define LT(a, b) COMPARE(WIDE(a), <, _CMP_LT_OQ, WIDE(b))
#define LE(a, b) COMPARE(WIDE(a), <=, _CMP_LE_OQ, WIDE(b))
#define GT(a, b) COMPARE(WIDE(a), >, _CMP_GT_OQ, WIDE(b))
#define GE(a, b) COMPARE(WIDE(a), >=, _CMP_GE_OQ, WIDE(b))
#define EQ(a, b) COMPARE(WIDE(a), ==, _CMP_EQ_OQ, WIDE(b))

static inline bool any(mask m) { return lane_bits(m) != 0; }

static inline wide wide_at(const double *values) {
  wide x;
  memcpy(&x, values, sizeof x);
  return x;
}

/// Stands in for the logarithm of 0: finite, so that sums of its multiples are never NaN.
#define LOG_ZERO (-1e30)

// The library leaves its fast path at the ends of the range, and zero load or speed lead there.

/// For where the logarithm of 0 may count as -1022.
static inline wide held_log2(wide x) { return LIBRARY(log2)(MAX(x, DBL_MIN)); }

/// For where less than 2^-1000 may count as that.
static inline wide held_exp2(wide x) { return LIBRARY(exp2)(MAX(x, -1000.0)); }

static inline wide wide_log2(wide x) { return PICK(GT(x, 0.0), held_log2(x), LOG_ZERO); }

/// Results of 2^-1000 and less count as 0.
static inline wide wide_exp2(wide x) { return PICK(GT(x, -1000.0), held_exp2(x), 0.0); }

#define LOG2_E 1.442695040888963407

static inline wide wide_exp(wide x) { return wide_exp2(x * LOG2_E); }

static inline mask within(wide x, double low, double high) { return GE(x, low) & LE(x, high); }

static inline mask non_negative(wide x) { return within(x, 0, DBL_MAX); }

static inline mask positive(wide x) { return GT(x, 0.0) & LE(x, DBL_MAX); }

/// The least and greatest of some wides, lane by lane. It is cheaper to gather than a mask, so it
/// serves to show that a whole block needs no guard and no flag.
typedef struct spread {
  wide least, greatest;
  wide sum; ///< keeps a NaN, which the other two drop
} spread;

static inline spread no_spread(void) {
  return (spread){WIDE(HUGE_VAL), WIDE(-HUGE_VAL), WIDE(0.0)};
}

static inline void widen(spread *r, wide x) {
  *r = (spread){MIN(x, r->least), MAX(x, r->greatest), r->sum + x};
}

/// False if a value was NaN, and perhaps if they were near the greatest double.
static inline bool all_within(spread r, double low, double high) {
  return !any(NOT(GE(r.least, low) & LE(r.greatest, high) & within(r.sum, -DBL_MAX, DBL_MAX)));
}

#endif
