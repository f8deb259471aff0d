#include "raceway/thermal.h"

#include "paths.h"

#define RW_LANES 1
#include "thermal_lanes.h"

#define HIGHEST_CEILING 1000.0

rw_thermal_def rw_default_thermal_def(void) {
  return (rw_thermal_def){.ambient = 20, .oil_temperature = 20, .ceiling = 500};
}

/// Loads the def as a block of one point, and says whether it is valid.
static bool load_def(const rw_thermal_def *def, surroundings *around) {
  load_surroundings(def, &(rw_friction_inputs){0}, span_at(0, 1), around);
  return def->ceiling <= HIGHEST_CEILING && valid_surroundings(around, 0, def->ceiling);
}

rw_status rw_heat_removed(const rw_thermal_def *def, double temperature, double *heat) {
  surroundings around;
  bool valid = load_def(def, &around) && isfinite(temperature);
  return rw_result(valid, removed(&around, 0, temperature), heat);
}

rw_status rw_thermal(const rw_friction_bearing *bearing, const rw_friction_def *friction,
                     const rw_thermal_def *def, const rw_friction_inputs *inputs,
                     const rw_thermal_outputs *outputs) {
  const rw_kernels *kernels = rw_kernels_of(inputs->path);
  surroundings around;
  bool valid = kernels && rw_valid_friction_call(bearing, friction) && load_def(def, &around);
  return valid ? kernels->thermal(bearing, friction, def, inputs, outputs) : RW_ERR_DOMAIN;
}

static bool valid_ring(double d, double D) { return rw_positive(d) && rw_positive(D - d); }

rw_status rw_radial_surface(double d, double D, double B, double *area) {
  return rw_result(valid_ring(d, D) && rw_positive(B), RW_PI * B * (D + d), area);
}

rw_status rw_thrust_surface(double d, double D, double *area) {
  return rw_result(valid_ring(d, D), RW_PI * (D * D - d * d) / 2, area);
}

rw_status rw_washer_surface(double d, double D, double d1, double D1, double *area) {
  return rw_result(valid_ring(d, d1) && valid_ring(D1, D),
                   RW_PI * (D * D + d1 * d1 - D1 * D1 - d * d) / 4, area);
}

rw_status rw_reference_cooling(bool thrust, double area, double *cooling) {
  double q = (thrust ? 0.02 : 0.016) * fmin(1, pow(area / 50000, thrust ? -0.16 : -0.34));
  return rw_result(rw_positive(area), q * area / 50, cooling);
}

static bool none_below(size_t count, rw_column column, double low) {
  bool valid = true;
  for (size_t i = 0; i < (column.stride ? count : 1); i++) {
    valid &=
        (column.values[i * column.stride] >= low) & (column.values[i * column.stride] <= DBL_MAX);
  }
  return valid;
}

rw_status rw_thermal_speeds(const rw_speed_bearing *b, size_t count, const rw_column in[3],
                            double *n) {
  if (!rw_positive(b->dm) || !rw_positive(b->C0) || !rw_positive(b->f0) ||
      !rw_non_negative(b->f1) || !rw_non_negative(b->exponent) || !none_below(count, in[0], 0) ||
      !none_below(count, in[1], DBL_TRUE_MIN) || !none_below(count, in[2], -DBL_MAX)) {
    return RW_ERR_DOMAIN;
  }
  rw_kernels_of(RW_PATH_FASTEST)->thermal_speed(b, count, in, n);
  return none_below(count, (rw_column){n, 1}, 0) ? RW_OK : RW_ERR_DOMAIN;
}

rw_status rw_thermal_speed(const rw_speed_bearing *b, double P, double nu, double heat, double *n) {
  const rw_column in[] = {{&P, 0}, {&nu, 0}, {&heat, 0}};
  double speed = 0;
  rw_status status = rw_thermal_speeds(b, 1, in, &speed);
  return rw_result(status == RW_OK, speed, n);
}
