#include "life_factors.h"

#define RW_LANES 1
#include "life_factors_lanes.h"

static const struct {
  double a23_standard, a23_explorer;
} CLASSES[] = {
    [RW_RADIAL_BALL] = {0.05, 0.04},
    [RW_RADIAL_ROLLER] = {0.32, 0.23},
    [RW_THRUST_BALL] = {0.16, 0.16},
    [RW_THRUST_ROLLER] = {0.79, 0.56},
};

double rw_reliability_factor(rw_life_model model, double reliability) {
  if (reliability == 90) {
    return 1;
  }
  double weibull = pow(log(reliability / 100) / log(0.9), 2.0 / 3);
  return model == RW_MODEL_SKF ? weibull : 0.95 * weibull + 0.05;
}

double rw_reference_viscosity(rw_life_model model, double n, double dm) {
  return reference_viscosity(log_size(model, dm), n, held_log2(n));
}

double rw_a23_abscissa(rw_bearing_class bearing_class, bool explorer) {
  return explorer ? CLASSES[bearing_class].a23_explorer : CLASSES[bearing_class].a23_standard;
}
