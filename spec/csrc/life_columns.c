/// Uses libraceway alone, as an engine would, and prints what life_columns_spec.lua checks.
#include <math.h>
#include <stdio.h>
#include <string.h>

#include "raceway/catalogue.h"
#include "raceway/duty.h"
#include "raceway/life.h"

static rw_status read_ratings(const char *designation, rw_bearing *bearing) {
  rw_catalogue *catalogue = NULL;
  rw_cursor *cursor = NULL;
  rw_query query = {.sheet = "bearings/*", .designation = designation};
  rw_status status = rw_catalogue_open_builtin(&catalogue);
  if (status == RW_OK) {
    status = rw_catalogue_query(catalogue, &query, &cursor);
  }
  rw_cell cell;
  while (status == RW_OK && (status = rw_cursor_next(cursor, &cell)) == RW_OK) {
    if (strcmp(cell.name, "C") == 0) {
      bearing->C = cell.number;
    } else if (strcmp(cell.name, "C0") == 0) {
      bearing->C0 = cell.number;
    } else if (strcmp(cell.name, "Pu") == 0) {
      bearing->Pu = cell.number;
    } else if (strcmp(cell.name, "d") == 0 || strcmp(cell.name, "D") == 0) {
      bearing->dm += cell.number / 2;
    }
  }
  rw_cursor_close(cursor);
  rw_catalogue_close(catalogue);
  return status;
}

int main(void) {
  rw_bearing bearing = rw_default_bearing();
  rw_life_def def = rw_default_life_def();
  if (read_ratings("63 09", &bearing) != RW_DONE || rw_fit_oil(20, 4, &def.oil) != RW_OK) {
    return 1;
  }
  enum { COUNT = 5 };
  // Fr and Fa interleaved; the third point is not a number, the fourth has an axial load.
  const double loads[COUNT][2] = {{5530, 0}, {11060, 0}, {NAN, 0}, {1000, 1}, {0, 0}};
  const double n = 1000;
  const double temperature = 40;
  const double eta_c = 0;
  rw_life_inputs inputs = {
      .count = COUNT,
      .Fr = {&loads[0][0], 2},
      .Fa = {&loads[0][1], 2},
      .n = {&n, 0},
      .temperature = {&temperature, 0},
      .eta_c = {&eta_c, 0},
  };
  double L10[COUNT];
  double Lnm[COUNT];
  double nu[COUNT];
  uint32_t flags[COUNT];
  rw_life_outputs outputs = {.L10 = L10, .Lnm = Lnm, .nu = nu, .flags = flags};
  printf("%s\n", rw_status_message(rw_life(&bearing, &def, &inputs, &outputs)));
  for (size_t i = 0; i < COUNT; i++) {
    printf("%g %g %.3g%s%s\n", L10[i], Lnm[i], nu[i], flags[i] & RW_LIFE_INVALID ? " invalid" : "",
           flags[i] & RW_LIFE_REFUSED ? " refused" : "");
  }

  // The hours overwrite the speeds, and nu1 the viscosities.
  enum { MANY = 16 };
  double speed_then_hours[MANY];
  double nu_then_nu1[MANY];
  double Lnmh[MANY];
  double Lnh[MANY];
  double kappa[MANY];
  for (size_t i = 0; i < MANY; i++) {
    speed_then_hours[i] = 1000;
    nu_then_nu1[i] = 20;
  }
  inputs = (rw_life_inputs){.count = MANY,
                            .Fr = {&loads[0][0], 0},
                            .n = {speed_then_hours, 1},
                            .viscosity = {nu_then_nu1, 1},
                            .eta_c = {&eta_c, 0}};
  outputs = (rw_life_outputs){
      .L10h = speed_then_hours, .Lnh = Lnh, .Lnmh = Lnmh, .nu1 = nu_then_nu1, .kappa = kappa};
  rw_life(&bearing, &def, &inputs, &outputs);
  printf("%.0f %.0f %.0f %.3g %.3g\n", speed_then_hours[9], Lnh[9], Lnmh[9], nu_then_nu1[9],
         kappa[9]);

  rw_duty duty = {0};
  rw_duty_life life = {0};
  const double speeds[] = {100, 300};
  const double lives[] = {10, 30};
  rw_duty_add(&duty, 2, (rw_column){&n, 0}, (rw_column){speeds, 1}, (rw_column){lives, 1});
  rw_duty_result(&duty, &life);
  printf("%g %g\n", life.L, life.n);
  return 0;
}
