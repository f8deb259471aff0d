#include "raceway/viscosity.h"

#define RW_LANES 1
#include "viscosity_lanes.h"

static double chart_ordinate(double nu) {
  return log10(log10(nu + 0.7 + exp(-1.47 - 1.84 * nu - 0.51 * nu * nu)));
}

rw_status rw_fit_oil(double nu40, double nu100, rw_oil *oil) {
  if (!isfinite(nu40) || !(nu100 >= 0.3 && nu100 < nu40)) {
    return RW_ERR_DOMAIN;
  }
  double x40 = log10(40 + RW_ZERO_CELSIUS);
  double y40 = chart_ordinate(nu40);
  oil->B = (y40 - chart_ordinate(nu100)) / (log10(100 + RW_ZERO_CELSIUS) - x40);
  oil->A = y40 + oil->B * x40;
  return RW_OK;
}

rw_status rw_oil_viscosity(const rw_oil *oil, double temperature, double *nu) {
  double value = 0;
  oil_viscosities(oil, span_at(0, 1), source_of(&temperature), &value);
  return rw_result(value > 0, value, nu);
}

/// ASTM D2270's reference oils: at viscosity Y at 100 °C, index 0 has L and index 100 H at 40 °C.
typedef struct reference_oils {
  double Y, L, H;
} reference_oils;

static reference_oils reference_at(double Y) {
  static const reference_oils nodes[] = {
      {2, 7.994, 6.394},  {2.5, 11.45, 9.063}, {3, 15.49, 12.15},  {4, 25.32, 19.56},
      {5, 40.23, 28.49},  {6, 57.97, 38.19},   {7, 78, 48.57},     {8, 100, 59.6},
      {10, 147.7, 82.87}, {12, 201.9, 108},    {15, 296.5, 149.7}, {20, 493.2, 229.5},
      {25, 736.5, 320.9}, {30, 1023, 421.7},   {40, 1730, 651.8},  {50, 2618, 919.6},
      {70, 4905, 1558},
  };
  if (Y > 70) {
    return (reference_oils){Y, 0.8353 * Y * Y + 14.67 * Y - 216, 0.1684 * Y * Y + 11.85 * Y - 97};
  }
  const reference_oils *a = nodes;
  while (a[1].Y < Y) {
    a++;
  }
  double t = log(Y / a->Y) / log(a[1].Y / a->Y);
  return (reference_oils){Y, a->L * pow(a[1].L / a->L, t), a->H * pow(a[1].H / a->H, t)};
}

static double index_of(double U, double Y) {
  reference_oils oils = reference_at(Y);
  if (U >= oils.H) {
    return 100 * (oils.L - U) / (oils.L - oils.H);
  }
  return 100 + (pow(10, log10(oils.H / U) / log10(Y)) - 1) / 0.00715;
}

rw_status rw_viscosity_index(double nu40, double nu100, double *index) {
  if (!isfinite(nu40) || !(nu100 > 1 && nu100 < nu40)) {
    return RW_ERR_DOMAIN;
  }
  return rw_result(true, index_of(nu40, nu100), index);
}

rw_status rw_viscosity_at_100(double nu40, double index, double *nu100) {
  // The index rises with nu100, so bisection finds it.
  double low = 1.001;
  double high = nu40;
  if (!isfinite(nu40) || nu40 <= low ||
      !rw_within(index, index_of(nu40, low), index_of(nu40, high))) {
    return RW_ERR_DOMAIN;
  }
  for (int i = 0; i < 64; i++) {
    double middle = sqrt(low * high);
    if (index_of(nu40, middle) < index) {
      low = middle;
    } else {
      high = middle;
    }
  }
  *nu100 = high;
  return RW_OK;
}
