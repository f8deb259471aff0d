/// rw_life, a block at a time. The caller has checked the bearing and the def.
#ifndef RACEWAY_KERNELS_LIFE_LANES_H
#define RACEWAY_KERNELS_LIFE_LANES_H

#include "life_factors_lanes.h"
#include "loads_lanes.h"
#include "viscosity_lanes.h"

/// r/min; see RW_LIFE_SLOW.
#define SLOW_SPEED 10.0

/// What is the same for every point of a call.
typedef struct life_call {
  const rw_bearing *b;
  const rw_life_def *def;
  const rw_life_inputs *in;
  const rw_life_outputs *out;
  bool balls, modified;
  double a1;
  double size;      ///< see log_size
  double log_floor; ///< of the bearing's least kappa
  double x23;       ///< see rw_a23_abscissa
  double Pu;        ///< with the Explorer scale
} life_call;

/// The fields are those of rw_life_inputs and rw_life_outputs.
typedef struct life_block {
  source Fr, Fa, n, a1, film, eta_c; ///< `film` is kappa if that is given, else nu
  wide P[DEPTH], ratio[DEPTH], L10[DEPTH];
  wide log_n[DEPTH], log_kappa[DEPTH], a_life[DEPTH], a23[DEPTH];
  wide rooms[6][DEPTH];
  marks flags[DEPTH];
} life_block;

static inline void find_loads(const life_call *c, span s, life_block *p) {
  const rw_bearing *b = c->b;
  bool radial = b->loads.radial;
  bool axial = b->loads.axial;
  source Fr = p->Fr = open_column(s, c->in->Fr, 0, p->rooms[0]);
  source Fa = p->Fa = open_column(s, c->in->Fa, 0, p->rooms[1]);
  source speed = p->n = open_column(s, c->in->n, NAN, p->rooms[2]);
  double heavy = 0.5 * b->C < b->C0 ? 0.5 * b->C : b->C0;
  int running = b->C > 0 ? -1 : 0;
  factor_curves curves;
  find_curves(b, s, Fa, &curves);
  spread loads = no_spread();
  spread speeds = no_spread();
  spread P = no_spread();
  EACH(v, s) {
    fetch_ahead(Fr, v);
    fetch_ahead(Fa, v);
    fetch_ahead(speed, v);
    mask outside;
    p->P[v] = dynamic_load(&curves, at(Fr, v), at(Fa, v), &outside);
    p->flags[v] = mark((marks){0}, outside, RW_LIFE_OUTSIDE_TABLE);
    widen(&loads, at(Fr, v));
    widen(&loads, at(Fa, v));
    widen(&speeds, at(speed, v));
    widen(&P, p->P[v]);
  }
  if (radial && axial && all_within(loads, 0, DBL_MAX) && all_within(speeds, SLOW_SPEED, DBL_MAX) &&
      all_within(P, DBL_MIN, heavy)) {
    return;
  }
  EACH(v, s) {
    wide n = at(speed, v);
    mask turns = GT(n, 0.0);
    marks flags = p->flags[v] | point_fault(radial, axial, at(Fr, v), at(Fa, v), n);
    flags = mark(flags, EQ(p->P[v], 0.0), RW_LIFE_ZERO_LOAD);
    flags = mark(flags, NOT(turns), RW_LIFE_ZERO_SPEED & running);
    flags = mark(flags, turns & LT(n, SLOW_SPEED), RW_LIFE_SLOW & running);
    p->flags[v] = mark(flags, turns & GT(p->P[v], heavy), RW_LIFE_HEAVY & running);
  }
}

/// @param P0  out; NULL if only the peak loads are to be checked
static inline void find_static_loads(const life_call *c, span s, life_block *p, wide *P0) {
  const rw_load_factors *f = &c->b->loads;
  const rw_life_inputs *in = c->in;
  for (size_t v = 0; P0 && v < s.wides; v++) {
    P0[v] = static_load(f, at(p->Fr, v), at(p->Fa, v));
  }
  if (!in->Fr_peak.values && !in->Fa_peak.values) {
    return;
  }
  source Fr = in->Fr_peak.values ? open_column(s, in->Fr_peak, 0, p->rooms[3]) : p->Fr;
  source Fa = in->Fa_peak.values ? open_column(s, in->Fa_peak, 0, p->rooms[4]) : p->Fa;
  EACH(v, s) {
    marks own = load_fault(f->radial, f->axial, at(Fr, v), at(Fa, v));
    mask sound = NOT(faulty(p->flags[v]));
    p->flags[v] = mark(p->flags[v], sound & marked(own, INVALID), INVALID);
    p->flags[v] = mark(p->flags[v], sound & marked(own, REFUSED), REFUSED);
    if (P0) {
      P0[v] = MAX(P0[v], static_load(f, at(Fr, v), at(Fa, v)));
    }
  }
}

static inline void find_reliability(const life_call *c, span s, life_block *p) {
  wide *a1 = p->rooms[3];
  if (!c->in->reliability.values) {
    p->a1 = open_column(s, (rw_column){0}, c->a1, a1);
    return;
  }
  load(s, c->in->reliability, 0, a1);
  EACH(v, s) {
    p->flags[v] = require(p->flags[v], within(a1[v], 90, 99.95));
    for (size_t i = 0; i < RW_LANES; i++) {
      LANE(a1[v], i) = rw_reliability_factor(c->def->model, LANE(a1[v], i));
    }
  }
  p->a1 = source_of(a1);
}

static inline void find_basic_life(const life_call *c, span s, life_block *p) {
  double C = c->b->C;
  EACH(v, s) {
    wide ratio = p->ratio[v] = C / p->P[v];
    p->L10[v] = ratio * ratio * ratio;
  }
  for (size_t v = 0; !c->balls && v < s.wides; v++) {
    p->L10[v] *= LIBRARY(cbrt)(p->ratio[v]);
  }
}

static inline wide hours(wide L, wide n) {
  return PICK(GT(n, 0.0), L / n * rw_hours(1, 1), HUGE_VAL);
}

static inline void find_lubrication(const life_call *c, span s, life_block *p) {
  const rw_life_inputs *in = c->in;
  source n = p->n;
  source film = p->film = in->kappa.values ? open_column(s, in->kappa, 0, p->rooms[4])
                                           : open_viscosity(s, in->viscosity, in->temperature,
                                                            &c->def->oil, p->rooms[4]);
  EACH(v, s) { p->log_n[v] = held_log2(at(n, v)); }
  if (film.step) {
    EACH(v, s) { p->log_kappa[v] = held_log2(at(film, v)); }
  } else {
    fill(s, LANE(held_log2(at(film, 0)), 0), p->log_kappa);
  }
  double size = c->size;
  for (size_t v = 0; !in->kappa.values && v < s.wides; v++) {
    wide log_nu1 = log_reference_viscosity(size, at(n, v), p->log_n[v]);
    p->log_kappa[v] = PICK(GT(at(n, v), 0.0), p->log_kappa[v] - log_nu1, LOG_ZERO);
  }
  p->eta_c = open_column(s, in->eta_c, 0, p->rooms[5]);
  if (!in->eta_c.values) {
    contamination_factors(c->def, c->b->dm, s, p->log_kappa, p->rooms[5]);
    p->eta_c = source_of(p->rooms[5]);
  }
}

/// EP additives count as kappa = 1, up to a factor of 3 (SKF General Catalogue, p. 53).
static inline void apply_ep_rule(const life_call *c, span s, const wide *term, life_block *p) {
  mask applies[DEPTH];
  mask somewhere = {0};
  EACH(v, s) {
    wide log_kappa = MAX(p->log_kappa[v], c->log_floor);
    applies[v] = NOT(kappa_below(log_kappa, LOG_KAPPA_MIN)) & kappa_below(log_kappa, 0) &
                 GE(at(p->eta_c, v), 0.2);
    somewhere |= applies[v];
  }
  if (!any(somewhere)) {
    return;
  }
  const wide log_one = {0};
  wide helped[DEPTH];
  film_terms(c->balls, span_at(0, 1), &log_one, 0, helped);
  fill(s, LANE(helped[0], 0), helped);
  life_factors(c->balls, s, helped, term, helped);
  EACH(v, s) {
    mask raises = applies[v] & GT(MIN(helped[v], 3.0), p->a_life[v]);
    p->a_life[v] = PICK(raises, MIN(helped[v], 3.0), p->a_life[v]);
    p->flags[v] = mark(p->flags[v], raises, RW_LIFE_EP);
  }
}

static inline void find_life_factor(const life_call *c, span s, life_block *p) {
  double per_t = per_class(c->b->bearing_class);
  double per_ratio = c->Pu / c->b->C * per_t;
  double log_floor = c->log_floor;
  source n = p->n;
  source given = p->film;
  source eta_c = p->eta_c;
  wide film[DEPTH];
  wide term[DEPTH];
  EACH(v, s) { term[v] = load_term(at(eta_c, v) * per_ratio * p->ratio[v]); }
  film_terms(c->balls, s, p->log_kappa, log_floor, film);
  life_factors(c->balls, s, film, term, p->a_life);
  if (c->out->a23) {
    fill(s, LANE(load_term(WIDE(c->x23 * per_t)), 0), p->a23);
    life_factors(c->balls, s, film, p->a23, p->a23);
  }
  if (c->def->ep) {
    apply_ep_rule(c, s, term, p);
  }
  spread films = no_spread();
  spread dirt = no_spread();
  EACH(v, s) {
    wide log_kappa = MAX(p->log_kappa[v], log_floor);
    mask capped = GT(p->P[v], 0.0) & EQ(p->a_life[v], RW_LIFE_FACTOR_MAX);
    marks flags = mark((marks){0}, capped, RW_LIFE_CAPPED);
    flags = mark(flags, kappa_below(p->log_kappa[v], log_floor), RW_LIFE_KAPPA_FLOOR);
    flags = mark(flags, kappa_below(log_kappa, LOG_KAPPA_MIN), RW_LIFE_KAPPA_LOW);
    flags = mark(flags, kappa_above(log_kappa, LOG_KAPPA_MAX), RW_LIFE_KAPPA_HIGH);
    p->flags[v] |= flags & mark((marks){0}, GT(at(n, v), 0.0), -1);
    widen(&films, at(given, v));
    widen(&dirt, at(eta_c, v));
  }
  bool sound = all_within(films, DBL_MIN, DBL_MAX) && all_within(dirt, 0, 1);
  for (size_t v = 0; !sound && v < s.wides; v++) {
    p->flags[v] = require(p->flags[v], positive(at(given, v)) & within(at(eta_c, v), 0, 1));
  }
}

static inline void store_basic(const life_call *c, span s, const life_block *p) {
  const rw_life_outputs *out = c->out;
  source n = p->n;
  source a1 = p->a1;
  STORE(s, out->L10, p->flags, p->L10[v]);
  STORE(s, out->L10h, p->flags, hours(p->L10[v], at(n, v)));
  STORE(s, out->Ln, p->flags, at(a1, v) * p->L10[v]);
  STORE(s, out->Lnh, p->flags, at(a1, v) * hours(p->L10[v], at(n, v)));
}

static inline void store_modified(const life_call *c, span s, const life_block *p) {
  const rw_life_outputs *out = c->out;
  source n = p->n;
  source a1 = p->a1;
  if (out->nu || out->nu1 || out->kappa) {
    bool by_kappa = c->in->kappa.values != NULL;
    wide nu1[DEPTH];
    EACH(v, s) { nu1[v] = reference_viscosity(c->size, at(n, v), p->log_n[v]); }
    STORE(s, out->nu1, p->flags, nu1[v]);
    STORE(s, out->nu, p->flags, by_kappa ? at(p->film, v) * nu1[v] : at(p->film, v));
    STORE(s, out->kappa, p->flags, by_kappa ? at(p->film, v) : at(p->film, v) / nu1[v]);
  }
  STORE(s, out->eta_c, p->flags, at(p->eta_c, v));
  STORE(s, out->a23, p->flags, p->a23[v]);
  STORE(s, out->eta_c_a23, p->flags, c->x23 / c->Pu * p->P[v]);
  STORE(s, out->a_life, p->flags, p->a_life[v]);
  STORE(s, out->Lnm, p->flags, p->a_life[v] * (at(a1, v) * p->L10[v]));
  STORE(s, out->Lnmh, p->flags, p->a_life[v] * (at(a1, v) * hours(p->L10[v], at(n, v))));
}

static inline rw_status life_of_span(const life_call *c, span s, rw_status status) {
  const rw_life_outputs *out = c->out;
  life_block p;
  wide P0[DEPTH];
  find_loads(c, s, &p);
  find_static_loads(c, s, &p, out->P0 || out->s0 ? P0 : NULL);
  find_reliability(c, s, &p);
  if (c->modified || (c->b->C > 0 && (out->L10 || out->L10h || out->Ln || out->Lnh))) {
    detach(s, &p.n, p.rooms[2]);
    find_basic_life(c, s, &p);
    if (c->modified) {
      find_lubrication(c, s, &p);
      find_life_factor(c, s, &p);
      detach(s, &p.film, p.rooms[4]);
      detach(s, &p.eta_c, p.rooms[5]);
      store_modified(c, s, &p);
    }
    store_basic(c, s, &p);
  }
  STORE(s, out->P, p.flags, p.P[v]);
  STORE(s, out->P0, p.flags, P0[v]);
  STORE(s, out->s0, p.flags, PICK(GT(P0[v], 0.0), c->b->C0 / P0[v], HUGE_VAL));
  STORE(s, out->a1, p.flags, at(p.a1, v));
  return store_flags(s, p.flags, out->flags, status);
}

/// Writes 0 to the outputs that a call does not determine.
static inline void clear_unknown(const life_call *c) {
  const rw_life_outputs *out = c->out;
  enum { OF_LUBRICANT = 9, OF_RATING = 13 };
  double *columns[OF_RATING] = {out->nu,   out->nu1,  out->kappa, out->eta_c,     out->a_life,
                                out->Lnm,  out->Lnmh, out->a23,   out->eta_c_a23, out->L10,
                                out->L10h, out->Ln,   out->Lnh};
  for (size_t k = 0; k < (c->b->C > 0 ? OF_LUBRICANT : OF_RATING); k++) {
    if (columns[k]) {
      memset(columns[k], 0, c->in->count * sizeof(double));
    }
  }
}

FLATTEN static inline rw_status life_columns(const rw_bearing *b, const rw_life_def *def,
                                             const rw_life_inputs *in, const rw_life_outputs *out) {
  life_call c = {
      .b = b,
      .def = def,
      .in = in,
      .out = out,
      .balls = rw_has_balls(b->bearing_class),
      .modified = b->C > 0 && rw_lubricated(in),
      .a1 = rw_reliability_factor(def->model, def->reliability),
  };
  if (c.modified) {
    bool explorer = def->model == RW_MODEL_SKF && b->explorer;
    c.size = log_size(def->model, b->dm);
    c.log_floor = b->kappa_floor > 0 ? log2(b->kappa_floor) : 2 * LOG_ZERO;
    c.x23 = rw_a23_abscissa(b->bearing_class, false);
    c.Pu = c.x23 / rw_a23_abscissa(b->bearing_class, explorer) * b->Pu;
  }
  rw_status status = RW_OK;
  OVER_BLOCKS(s, in->count, status = life_of_span(&c, s, status));
  if (!c.modified) {
    clear_unknown(&c);
  }
  return status;
}

#endif
