/// Viscosity of a block of temperatures; see rw_oil.
#ifndef RACEWAY_KERNELS_VISCOSITY_LANES_H
#define RACEWAY_KERNELS_VISCOSITY_LANES_H

#include "lanes.h"
#include "raceway/viscosity.h"

/// 0 where there is no finite viscosity.
static inline void oil_viscosities(const rw_oil *oil, span s, source temperature, wide *nu) {
  const double log2_10 = 3.321928094887362348;
  const double log2_log2_10 = 1.732020845644619341;
  double A = oil->A * log2_10 + log2_log2_10;
  double B = rw_positive(oil->B) ? oil->B : NAN;
  EACH(v, s) {
    fetch_ahead(temperature, v);
    nu[v] = LIBRARY(log2)(at(temperature, v) + RW_ZERO_CELSIUS);
  }
  EACH(v, s) { nu[v] = LIBRARY(exp2)(A - B * nu[v]); }
  EACH(v, s) { nu[v] = LIBRARY(exp2)(nu[v]) - 0.7; }
  // From 5 mm²/s up, the correction is less than the last bit, and the temperature is a sound one.
  spread found = no_spread();
  EACH(v, s) { widen(&found, nu[v]); }
  bool usual = all_within(found, 5, DBL_MAX);
  for (size_t v = 0; !usual && v < s.wides; v++) {
    wide w = nu[v];
    w -= wide_exp(-0.7487 + w * (-3.295 + w * (0.6119 - 0.3193 * w)));
    nu[v] = PICK(positive(at(temperature, v) + RW_ZERO_CELSIUS) & positive(w), w, 0.0);
  }
}

/// The viscosity that is given, else that of the oil at the temperature.
static inline source open_viscosity(span s, rw_column viscosity, rw_column temperature,
                                    const rw_oil *oil, wide *room) {
  if (viscosity.values) {
    return open_column(s, viscosity, 0, room);
  }
  wide temperatures[DEPTH];
  oil_viscosities(oil, s, open_column(s, temperature, NAN, temperatures), room);
  return source_of(room);
}

#endif
