#include "raceway/loads.h"

#define RW_LANES 1
#include "loads_lanes.h"

rw_status rw_equivalent_load(const rw_bearing *bearing, double Fr, double Fa, rw_equivalent *out) {
  const rw_load_factors *f = &bearing->loads;
  marks flags = load_fault(f->radial, f->axial, Fr, Fa);
  if (flags) {
    return flags == REFUSED ? RW_ERR_LOAD : RW_ERR_DOMAIN;
  }
  factor_curves curves;
  find_curves(bearing, span_at(0, 1), source_of(&Fa), &curves);
  mask outside = 0;
  double P = dynamic_load(&curves, Fr, Fa, &outside);
  *out = (rw_equivalent){.P = P, .P0 = static_load(f, Fr, Fa), .outside_table = outside};
  return RW_OK;
}

rw_status rw_mean_load(double F_min, double F_max, double *Fm) {
  return rw_result(rw_non_negative(F_max) && rw_within(F_min, 0, F_max), (F_min + 2 * F_max) / 3,
                   Fm);
}

rw_status rw_rotating_load(double F1, double F2, double *Fm) {
  double sum = F1 + F2;
  double u = sum > 0 ? F1 / sum : 0;
  return rw_result(rw_non_negative(F1) && rw_non_negative(F2), (1 - u + u * u) * sum, Fm);
}

rw_status rw_oscillation_turns(double amplitude, double *turns) {
  return rw_result(rw_positive(amplitude), 4 * amplitude / 360, turns);
}
