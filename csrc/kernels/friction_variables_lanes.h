/// G_rr and G_sl of each type of bearing (SKF General Catalogue, pp. 79-80).
#ifndef RACEWAY_KERNELS_FRICTION_VARIABLES_LANES_H
#define RACEWAY_KERNELS_FRICTION_VARIABLES_LANES_H

#include "lanes.h"
#include "raceway/friction.h"

/// The variables of tables 2a and 2b. G_f is the flange term of a spherical roller thrust bearing,
/// which a film takes away; no other type sets it.
typedef struct variables {
  wide G_rr[DEPTH], G_sl[DEPTH], G_f[DEPTH];
} variables;

/// One bearing of a set, and a block of its loads and speeds.
typedef struct member {
  const rw_friction_bearing *b;
  double dm, log_dm;
  span s;
  const wide *Fr, *Fa;
  source n;
} member;

static inline double dm_to(const member *one, double power) { return exp2(power * one->log_dm); }

/// k dm^p F^q, from the logarithm of F.
static inline wide term(const member *one, double k, double p, wide log_F, double q) {
  return k * wide_exp2(p * one->log_dm + q * log_F);
}

static inline wide cubed(wide x) { return x * x * x; }

static inline wide fourth(wide x) { return (x * x) * (x * x); }

static inline void deep_groove(const member *one, variables *g) {
  const rw_friction_bearing *b = one->b;
  const wide *Fr = one->Fr;
  const wide *Fa = one->Fa;
  span s = one->s;
  wide axial[DEPTH]; // Fa over the sine of the contact angle, 24.6° (Fa / C0)^0.24
  mask somewhere = {0};
  EACH(v, s) { somewhere |= GT(Fa[v], 0.0); }
  if (any(somewhere)) {
    double per_C0 = 1 / b->C0;
    EACH(v, s) { axial[v] = held_log2(Fa[v] * per_C0); }
    EACH(v, s) { axial[v] = LIBRARY(exp2)(0.24 * axial[v]); }
    EACH(v, s) { axial[v] = Fa[v] / LIBRARY(sin)(MIN(axial[v] * (24.6 * RW_PI / 180), RW_PI / 2)); }
  } else {
    fill(s, 0, axial);
  }
  double R2 = b->R2;
  double S2 = b->S2 * one->dm * sqrt(one->dm);
  double combined = b->S1 * dm_to(one, -0.145);
  double radial = b->S1 * dm_to(one, -0.26);
  EACH(v, s) { g->G_rr[v] = wide_log2(Fr[v] + R2 * axial[v]); }
  EACH(v, s) { g->G_rr[v] = term(one, b->R1, 1.96, g->G_rr[v], 0.54); }
  EACH(v, s) {
    wide root = LIBRARY(cbrt)(fourth(Fr[v]) * Fr[v] + S2 * axial[v] * cubed(Fa[v]));
    g->G_sl[v] = root * PICK(GT(Fa[v], 0.0), combined, radial);
  }
}

/// Angular contact and self-aligning ball bearings differ only in their powers of dm.
static inline void spinning_balls(const member *one, double rolling, double sliding,
                                  double spinning, variables *g) {
  const rw_friction_bearing *b = one->b;
  double size = dm_to(one, spinning);
  wide axial[DEPTH];
  EACH(v, one->s) {
    wide spin = size * at(one->n, v) * at(one->n, v);
    g->G_rr[v] = wide_log2(one->Fr[v] + b->R3 * spin + b->R2 * one->Fa[v]);
    g->G_sl[v] = wide_log2(one->Fr[v] + b->S3 * spin);
    axial[v] = wide_log2(one->Fa[v]);
  }
  EACH(v, one->s) {
    g->G_rr[v] = term(one, b->R1, rolling, g->G_rr[v], 0.54);
    g->G_sl[v] = term(one, b->S1, sliding, g->G_sl[v], 4.0 / 3) +
                 term(one, b->S1 * b->S2, sliding, axial[v], 4.0 / 3);
  }
}

static inline void cylindrical(const member *one, variables *g) {
  const rw_friction_bearing *b = one->b;
  double S1 = b->S1 * dm_to(one, 0.9);
  logs(one->s, one->Fr, g->G_rr);
  EACH(v, one->s) {
    g->G_rr[v] = term(one, b->R1, 2.41, g->G_rr[v], 0.31);
    g->G_sl[v] = S1 * one->Fa[v] + b->S2 * one->dm * one->Fr[v];
  }
}

static inline void tapered(const member *one, variables *g) {
  const rw_friction_bearing *b = one->b;
  double S1 = b->S1 * dm_to(one, 0.82);
  EACH(v, one->s) { g->G_rr[v] = wide_log2(one->Fr[v] + b->R2 * b->Y * one->Fa[v]); }
  EACH(v, one->s) {
    g->G_rr[v] = term(one, b->R1, 2.38, g->G_rr[v], 0.31);
    g->G_sl[v] = S1 * (one->Fr[v] + b->S2 * b->Y * one->Fa[v]);
  }
}

/// The lesser of the terms for point and for line contact, as spherical rollers have them.
static inline void spherical_rolling(const member *one, double point, double line, wide *G_rr) {
  const rw_friction_bearing *b = one->b;
  wide other[DEPTH];
  EACH(v, one->s) {
    G_rr[v] = wide_log2(one->Fr[v] + b->R2 * one->Fa[v]);
    other[v] = wide_log2(one->Fr[v] + b->R4 * one->Fa[v]);
  }
  EACH(v, one->s) {
    G_rr[v] = MIN(term(one, b->R1, point, G_rr[v], 0.54), term(one, b->R3, line, other[v], 0.31));
  }
}

static inline void spherical(const member *one, variables *g) {
  const rw_friction_bearing *b = one->b;
  wide point = cubed(WIDE(b->S1 * dm_to(one, 0.25)));
  wide line = cubed(WIDE(b->S3 * dm_to(one, 0.94)));
  spherical_rolling(one, 1.85, 2.3, g->G_rr);
  // Both sliding terms are cube roots, so the lesser is found before the root is taken.
  EACH(v, one->s) {
    g->G_sl[v] = MIN(point * (fourth(one->Fr[v]) + b->S2 * fourth(one->Fa[v])),
                     line * (cubed(one->Fr[v]) + b->S4 * cubed(one->Fa[v])));
  }
  EACH(v, one->s) { g->G_sl[v] = LIBRARY(cbrt)(g->G_sl[v]); }
}

static inline void toroidal(const member *one, variables *g) {
  const rw_friction_bearing *b = one->b;
  // The logarithms of the loads at which the equations change.
  double rolling = 2.35 * (1.85 * log2(b->R2 / b->R1) + 0.78 * one->log_dm);
  double sliding = 1.5 * (log2(b->S2 / b->S1) + 1.24 * one->log_dm);
  double S2 = b->S2 * dm_to(one, 1.05);
  wide log_Fr[DEPTH];
  logs(one->s, one->Fr, log_Fr);
  EACH(v, one->s) {
    wide F = log_Fr[v];
    g->G_rr[v] =
        PICK(LT(F, rolling), term(one, b->R1, 1.97, F, 0.54), term(one, b->R2, 2.37, F, 0.31));
    g->G_sl[v] = PICK(LT(F, sliding), term(one, b->S1, -0.19, F, 5.0 / 3), S2 * one->Fr[v]);
  }
}

static inline void thrust_ball(const member *one, variables *g) {
  logs(one->s, one->Fa, g->G_sl);
  EACH(v, one->s) {
    g->G_rr[v] = term(one, one->b->R1, 1.83, g->G_sl[v], 0.54);
    g->G_sl[v] = term(one, one->b->S1, 0.05, g->G_sl[v], 4.0 / 3);
  }
}

static inline void thrust_cylindrical(const member *one, variables *g) {
  double S1 = one->b->S1 * dm_to(one, 0.62);
  logs(one->s, one->Fa, g->G_rr);
  EACH(v, one->s) {
    g->G_rr[v] = term(one, one->b->R1, 2.38, g->G_rr[v], 0.31);
    g->G_sl[v] = S1 * one->Fa[v];
  }
}

static inline void thrust_spherical(const member *one, variables *g) {
  const rw_friction_bearing *b = one->b;
  double S3 = b->S3 * dm_to(one, 0.89);
  double S4 = b->S4 * dm_to(one, 0.76);
  spherical_rolling(one, 1.96, 2.39, g->G_rr);
  EACH(v, one->s) {
    wide point = term(one, b->S1, -0.35, wide_log2(one->Fr[v]), 5.0 / 3) +
                 term(one, b->S1 * b->S2, -0.35, wide_log2(one->Fa[v]), 5.0 / 3);
    g->G_sl[v] = MIN(point, S3 * (one->Fr[v] + one->Fa[v]));
    g->G_f[v] = S4 * (one->Fr[v] + b->S5 * one->Fa[v]);
  }
}

static inline void find_variables(const member *one, variables *g) {
  switch (one->b->equations) {
  case RW_FRICTION_DEEP_GROOVE:
    deep_groove(one, g);
    break;
  case RW_FRICTION_ANGULAR:
    spinning_balls(one, 1.97, 0.26, 4, g);
    break;
  case RW_FRICTION_SELF_ALIGNING:
    spinning_balls(one, 2, -0.12, 3.5, g);
    break;
  case RW_FRICTION_CYLINDRICAL:
    cylindrical(one, g);
    break;
  case RW_FRICTION_TAPERED:
    tapered(one, g);
    break;
  case RW_FRICTION_SPHERICAL:
    spherical(one, g);
    break;
  case RW_FRICTION_TOROIDAL:
    toroidal(one, g);
    break;
  case RW_FRICTION_THRUST_BALL:
    thrust_ball(one, g);
    break;
  case RW_FRICTION_THRUST_CYLINDRICAL:
    thrust_cylindrical(one, g);
    break;
  default:
    thrust_spherical(one, g);
  }
}

#endif
