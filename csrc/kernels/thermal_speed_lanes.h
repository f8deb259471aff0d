/// rw_thermal_speed, a block at a time. The caller has checked the bearing and the points.
#ifndef RACEWAY_KERNELS_THERMAL_SPEED_LANES_H
#define RACEWAY_KERNELS_THERMAL_SPEED_LANES_H

#include "friction_shared.h"
#include "lanes.h"

/// The logarithms of a column, of which one serves if it is the same throughout.
static inline void load_logs(span s, rw_column column, wide *to) {
  if (column.stride) {
    load(s, column, 0, to);
    logs(s, to, to);
  } else {
    fill(s, LANE(wide_log2(WIDE(column.values[0])), 0), to);
  }
}

/// With t³ = n, the balance M n = H is  a t^5 + b t³ = H. Each term alone gives a t that is too
/// high, the lower of them by 26 % at most, and from there six steps of Newton's method reach the
/// last bit.
static inline void thermal_speeds_of_span(const rw_speed_bearing *bearing, const rw_column in[3],
                                          span s, double *speeds) {
  static const marks sound[DEPTH];
  const double least_film = 158.7401051968199475; // 2000^(2/3)
  double viscous = 1e-7 * bearing->f0 * bearing->dm * bearing->dm * bearing->dm;
  double per_watt = 1 / RW_POWER(1.0, 1.0);
  wide log_C0 = wide_log2(WIDE(bearing->C0));
  wide log_viscous = wide_log2(WIDE(viscous / per_watt));
  wide log_loaded = wide_log2(WIDE(bearing->f1 * bearing->dm / per_watt));
  wide a[DEPTH];
  wide b[DEPTH];
  wide heat[DEPTH];
  wide log_heat[DEPTH];
  wide top[DEPTH];
  load_logs(s, in[0], b);
  load_logs(s, in[1], a);
  load_logs(s, in[2], log_heat);
  load(s, in[2], 0, heat);
  // From here a and b are for t as a share of the lower start, and for H = 1.
  EACH(v, s) {
    wide log_H = MAX(log_heat[v], -1000.0);
    wide log_a = log_viscous + a[v] * (2.0 / 3) - log_H;
    wide log_b = log_loaded + b[v] + bearing->exponent * (b[v] - log_C0) - log_H;
    wide log_t = MIN(log_a * -0.2, log_b * (-1.0 / 3));
    a[v] = wide_exp2(log_a + 5 * log_t);
    b[v] = wide_exp2(log_b + 3 * log_t);
    top[v] = wide_exp2(3 * log_t);
  }
  wide t[DEPTH];
  fill(s, 1, t);
  for (int i = 0; i < 6; i++) {
    EACH(v, s) {
      wide square = t[v] * t[v];
      wide high = a[v] * square;
      t[v] = ((4 * high + 2 * b[v]) * square * t[v] + 1) / ((5 * high + 3 * b[v]) * square);
    }
  }
  EACH(v, s) {
    // Below nu n = 2000 the moment is constant, and is higher than the equation above has it.
    wide level = 1 / (viscous * least_film / (per_watt * heat[v]) + b[v] / top[v]);
    t[v] = PICK(GT(heat[v], 0.0), MIN(level, top[v] * t[v] * t[v] * t[v]), 0.0);
  }
  STORE(s, speeds, sound, t[v]);
}

FLATTEN static inline void thermal_speed_columns(const rw_speed_bearing *bearing, size_t count,
                                                 const rw_column in[3], double *speeds) {
  OVER_BLOCKS(s, count, thermal_speeds_of_span(bearing, in, s, speeds));
}

#endif
