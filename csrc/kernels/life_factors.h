/// The factors of modified life. Callers have checked the inputs.
#ifndef RACEWAY_KERNELS_LIFE_FACTORS_H
#define RACEWAY_KERNELS_LIFE_FACTORS_H

#include "raceway/life.h"

#define RW_LIFE_FACTOR_MAX 50.0

static inline bool rw_lubricated(const rw_life_inputs *in) {
  return in->kappa.values || in->viscosity.values || in->temperature.values;
}

/// a1 at a reliability R. ISO 281:2007: 0.95 (ln R / ln 0.9)^(2/3) + 0.05. The SKF General
/// Catalogue (p. 41) keeps the 1990 form, (ln R / ln 0.9)^(2/3). Example: 99 % gives 0.25 and 0.21.
double rw_reliability_factor(rw_life_model model, double reliability);

/// nu1, mm²/s (ISO 281 eq. 28-29): 45000 n^-0.83 dm^-0.5 below 1000 r/min, else 4500 (n dm)^-0.5.
/// The catalogue's diagram is lower by the factor 1.2, fitted to its six printed readings.
/// Example: 3000 r/min and dm = 72.5 mm give 9.65 and 8.04. Infinite at rest.
double rw_reference_viscosity(rw_life_model model, double n, double dm);

/// The x at which the life factor equals the older a23 (SKF General Catalogue, p. 59, table 6).
/// The ratio of the standard to the Explorer value is the Explorer scale of the diagrams.
double rw_a23_abscissa(rw_bearing_class bearing_class, bool explorer);

#endif
