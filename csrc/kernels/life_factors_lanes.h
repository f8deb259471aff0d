/// The factors of modified life, for a block. They take kappa by its logarithm.
#ifndef RACEWAY_KERNELS_LIFE_FACTORS_LANES_H
#define RACEWAY_KERNELS_LIFE_FACTORS_LANES_H

#include "lanes.h"
#include "life_factors.h"

#define LOG_KAPPA_MIN (-3.321928094887362348)  // 0.1
#define LOG_KAPPA_THIN (-1.321928094887362348) // 0.4
#define LOG_KAPPA_MAX 2.0                      // 4

/// A kappa at a threshold stays there, however its logarithm is rounded.
static inline mask kappa_below(wide log_kappa, double log_limit) {
  return LT(log_kappa, log_limit - 1e-14);
}

static inline mask kappa_above(wide log_kappa, double log_limit) {
  return GT(log_kappa, log_limit + 1e-14);
}

/// The logarithm of what rw_reference_viscosity divides by for a bearing's size.
static inline double log_size(rw_life_model model, double dm) {
  return 0.5 * log2(model == RW_MODEL_SKF ? dm * (1.2 * 1.2) : dm);
}

/// The logarithm of rw_reference_viscosity, given that of n. Large at rest.
static inline wide log_reference_viscosity(double size, wide n, wide log_n) {
  const double log_45000 = 15.457637380991761405;
  const double log_4500 = 12.135709286104399057;
  mask slow = LT(n, 1000.0);
  return PICK(slow, log_45000 - size, log_4500 - size) - PICK(slow, 0.83, 0.5) * log_n;
}

static inline wide reference_viscosity(double size, wide n, wide log_n) {
  return PICK(GT(n, 0.0), LIBRARY(exp2)(log_reference_viscosity(size, n, log_n)), HUGE_VAL);
}

/// eta_c by ISO 281 Annex A; see rw_life_def. Example: c1 = 0.0864, c2 = 0.6796, kappa = 2.45 and
/// dm = 72.5 mm give 0.84.
static inline void contamination_factors(const rw_life_def *def, double dm, span s,
                                         const wide *log_kappa, wide *eta_c) {
  double log_dm = log2(dm);
  double size = fmax(0, 1 - def->c2 * exp2(-log_dm / 3));
  EACH(v, s) {
    wide held = CLAMP(log_kappa[v], LOG_KAPPA_MIN, LOG_KAPPA_MAX);
    eta_c[v] = size * MIN(def->c1 * LIBRARY(exp2)(0.68 * held + 0.55 * log_dm), 1.0);
  }
}

/// a_ISO (ISO 281 eq. 31-42) at x = eta_c Pu / P, with kappa held within 0.1 to 4:
///   balls    0.1 [1 - (2.5671 - b / kappa^c)^0.83 (x / t)^(1/3)]^-9.3
///   rollers  0.1 [1 - (1.5859 - b / kappa^c) (x / t)^0.4]^-9.185
/// t is 1 for radial bearings, 3 for thrust ball and 2.5 for thrust roller; at most 50.
/// Example: radial ball, kappa = 0.2, x = 5 gives 1.32.
///
/// film_terms and load_term give the two factors in the bracket, and life_factors joins them.
/// Those that are powers are passed as the logarithms of their bases.
static inline void film_terms(bool balls, span s, const wide *log_kappa, double least, wide *film) {
  double thin_b = balls ? 2.2649 : 1.3993;
  double thick_b = balls ? 1.9987 : 1.2348;
  double top = balls ? 2.5671 : 1.5859;
  least = least > LOG_KAPPA_MIN ? least : LOG_KAPPA_MIN;
  EACH(v, s) {
    wide held = CLAMP(log_kappa[v], least, LOG_KAPPA_MAX);
    wide c = PICK(kappa_below(held, 0), -0.19087, -0.071739);
    film[v] = LIBRARY(exp2)(PICK(kappa_below(held, LOG_KAPPA_THIN), -0.054381, c) * held);
  }
  EACH(v, s) {
    wide held = MAX(log_kappa[v], least);
    wide term = top - PICK(kappa_below(held, LOG_KAPPA_THIN), thin_b, thick_b) * film[v];
    // At kappa = 0.1 the curve is flat at 0.1; the rounded constants leave the term at ±6e-5.
    term = PICK(kappa_above(held, LOG_KAPPA_MIN), term, 0.0);
    film[v] = balls ? held_log2(term) : term;
  }
}

/// 1 / t.
static inline double per_class(rw_bearing_class bearing_class) {
  return bearing_class == RW_THRUST_BALL     ? 1 / 3.0
         : bearing_class == RW_THRUST_ROLLER ? 1 / 2.5
                                             : 1;
}

/// @param x  divided by t; NaN, from no load and eta_c = 0, counts as 0
static inline wide load_term(wide x) { return LIBRARY(log2)(MIN(MAX(x, DBL_MIN), DBL_MAX)); }

static inline void life_factors(bool balls, span s, const wide *film, const wide *term, wide *a) {
  if (balls) {
    EACH(v, s) { a[v] = 1 - held_exp2(0.83 * film[v] + term[v] * (1 / 3.0)); }
  } else {
    EACH(v, s) { a[v] = 1 - film[v] * LIBRARY(exp2)(0.4 * term[v]); }
  }
  // The factor reaches its ceiling before the bracket falls to 0.5.
  double exponent = balls ? -9.3 : -9.185;
  EACH(v, s) { a[v] = LIBRARY(log2)(CLAMP(a[v], 0.5, 1.0)); }
  EACH(v, s) { a[v] = MIN(0.1 * LIBRARY(exp2)(exponent * a[v]), RW_LIFE_FACTOR_MAX); }
}

#endif
