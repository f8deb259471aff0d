/// rw_thermal, a block at a time. The caller has checked the bearing and the defs.
#ifndef RACEWAY_KERNELS_THERMAL_LANES_H
#define RACEWAY_KERNELS_THERMAL_LANES_H

#include "friction_lanes.h"

/// °C between trials on the way up. Two balances closer than this would be barely stable.
#define STEP 2.0

/// Below this phi_rs, exp(-0.6), rolling friction rises as the oil thins.
#define STARVED 0.55

/// The fields are those of rw_thermal_def.
typedef struct surroundings {
  wide ambient[DEPTH], cooling[DEPTH], oil_flow[DEPTH], oil_temperature[DEPTH];
  wide external_heat[DEPTH];
} surroundings;

static inline void load_surroundings(const rw_thermal_def *def, const rw_friction_inputs *in,
                                     span s, surroundings *a) {
  load(s, in->ambient, def->ambient, a->ambient);
  load(s, in->cooling, def->cooling, a->cooling);
  load(s, in->oil_flow, def->oil_flow, a->oil_flow);
  load(s, in->oil_temperature, def->oil_temperature, a->oil_temperature);
  load(s, in->external_heat, def->external_heat, a->external_heat);
}

static inline mask valid_surroundings(const surroundings *a, size_t v, double ceiling) {
  return within(a->ambient[v], -RW_ZERO_CELSIUS, ceiling) &
         within(a->oil_temperature[v], -RW_ZERO_CELSIUS, ceiling) & non_negative(a->cooling[v]) &
         non_negative(a->oil_flow[v]) & non_negative(a->external_heat[v]);
}

static inline wide removed(const surroundings *a, size_t v, wide T) {
  return a->cooling[v] * (T - a->ambient[v]) +
         RW_OIL_CAPACITY * a->oil_flow[v] * (T - a->oil_temperature[v]) - a->external_heat[v];
}

/// A block on its way to a balance, which lies between `low` and `high`.
typedef struct search {
  friction_block block;
  surroundings around;
  wide T[DEPTH], low[DEPTH], high[DEPTH];
  mask warms[DEPTH]; ///< at T; never where there is a fault
  const rw_friction_bearing *bearing;
  const rw_friction_def *friction;
  double ceiling;
  bool fixed; ///< the viscosity does not follow the temperature
} search;

static inline void try_temperatures(search *h, span s) {
  friction_block *p = &h->block;
  if (!h->fixed) {
    oil_viscosities(&h->friction->oil, s, source_of(h->T), p->rooms[3]);
    p->nu = source_of(p->rooms[3]);
    finish_friction(h->bearing, h->friction, s, p);
  }
  EACH(v, s) {
    mask gains = GT(power_of(p, v), removed(&h->around, v, h->T[v]));
    h->warms[v] = gains & NOT(faulty(p->flags[v]));
  }
}

/// Steps up from the temperature at rest. A point that has arrived waits where it is.
static inline void warm_up(search *h, span s) {
  friction_block *p = &h->block;
  const surroundings *a = &h->around;
  EACH(v, s) {
    wide slope = a->cooling[v] + RW_OIL_CAPACITY * a->oil_flow[v];
    wide rise = PICK(GT(slope, 0.0), -removed(a, v, a->ambient[v]) / slope, 0.0);
    h->T[v] = h->low[v] = h->high[v] = MIN(a->ambient[v] + rise, h->ceiling);
  }
  for (bool moving = true; moving;) {
    try_temperatures(h, s);
    moving = false;
    EACH(v, s) {
      wide next = MIN(h->T[v] + STEP, h->ceiling);
      mask starved = NOT(faulty(p->flags[v])) & LT(p->phi_rs[v], h->fixed ? 0 : STARVED);
      mask goes_on = (h->warms[v] | starved) & GT(next, h->T[v]);
      p->flags[v] = mark(p->flags[v], h->warms[v] & EQ(next, h->T[v]), RW_FRICTION_RUNAWAY);
      h->low[v] = PICK(h->warms[v], h->T[v], h->low[v]);
      h->high[v] = PICK(h->warms[v], next, h->high[v]);
      h->T[v] = PICK(goes_on, next, h->T[v]);
      moving = moving || any(goes_on);
    }
  }
}

static inline void bisect(search *h, span s) {
  for (int i = 0; i <= 44; i++) {
    mask open = {0};
    EACH(v, s) { open |= LT(h->low[v], h->high[v]); }
    bool last = i == 44 || !any(open);
    EACH(v, s) { h->T[v] = last ? h->high[v] : (h->low[v] + h->high[v]) / 2; }
    try_temperatures(h, s);
    if (last) {
      return;
    }
    EACH(v, s) {
      h->low[v] = PICK(h->warms[v], h->T[v], h->low[v]);
      h->high[v] = PICK(h->warms[v], h->high[v], h->T[v]);
    }
  }
}

static inline rw_status thermal_of_span(search *h, const rw_thermal_def *def,
                                        const rw_friction_inputs *in, const rw_thermal_outputs *out,
                                        span s, rw_status status) {
  friction_block *p = &h->block;
  load_surroundings(def, in, s, &h->around);
  begin_friction(h->bearing, h->friction, in, out->friction.M_start != NULL, s, p);
  EACH(v, s) { p->flags[v] = require(p->flags[v], valid_surroundings(&h->around, v, h->ceiling)); }
  if (h->fixed) {
    p->nu = open_column(s, in->viscosity, 0, p->rooms[3]);
    finish_friction(h->bearing, h->friction, s, p);
  }
  warm_up(h, s);
  bisect(h, s);
  STORE(s, out->temperature, p->flags, h->T[v]);
  return store_friction(h->friction, &out->friction, s, p, status);
}

FLATTEN static inline rw_status thermal_columns(const rw_friction_bearing *bearing,
                                                const rw_friction_def *friction,
                                                const rw_thermal_def *def,
                                                const rw_friction_inputs *in,
                                                const rw_thermal_outputs *out) {
  search h;
  h.bearing = bearing;
  h.friction = friction;
  h.ceiling = def->ceiling;
  h.fixed = in->viscosity.values != NULL;
  rw_status status = RW_OK;
  OVER_BLOCKS(s, in->count, status = thermal_of_span(&h, def, in, out, s, status));
  return status;
}

#endif
