/// Equivalent loads, by the equations of rw_load_factors.
#ifndef RACEWAY_KERNELS_LOADS_LANES_H
#define RACEWAY_KERNELS_LOADS_LANES_H

#include "lanes.h"

/// The flags of a point with these loads and this speed.
static inline marks point_fault(bool radial, bool axial, wide Fr, wide Fa, wide n) {
  mask refused = {0};
  if (!radial || !axial) {
    refused = GT(Fr, radial ? HUGE_VAL : 0) | GT(Fa, axial ? HUGE_VAL : 0);
  }
  return fault(non_negative(Fr) & non_negative(Fa) & non_negative(n), refused);
}

static inline marks load_fault(bool radial, bool axial, wide Fr, wide Fa) {
  return point_fault(radial, axial, Fr, Fa, WIDE(0.0));
}

static inline wide static_load(const rw_load_factors *f, wide Fr, wide Fa) {
  return MAX(f->X0 * Fr + f->Y0 * Fa, Fr);
}

/// A table of factors, as each one's first value and, from each row on, a change of slope.
typedef struct factor_curves {
  double X1, X2;
  double per_newton, last_entry;
  rw_factor_row first;
  size_t count;
  bool tabled, Y1_varies;
  rw_factor_row bends[RW_MAX_FACTOR_ROWS];
} factor_curves;

/// Leaves out the rows that no point of the block has passed, as they would add nothing.
static inline void find_curves(const rw_bearing *b, span s, source Fa, factor_curves *c) {
  const rw_load_factors *f = &b->loads;
  const rw_factor_row *last = &f->rows[f->row_count - 1];
  c->X1 = f->X1;
  c->X2 = f->X2;
  c->first = f->rows[0];
  c->last_entry = last->entry;
  c->tabled = f->row_count > 1;
  c->per_newton = c->tabled ? f->entry_factor / b->C0 : 0;
  c->count = 0;
  c->Y1_varies = false;
  wide highest = {0};
  for (size_t v = 0; c->tabled && v < s.wides; v++) {
    highest = MAX(at(Fa, v), highest);
  }
  highest *= c->per_newton;
  rw_factor_row before = {0};
  for (const rw_factor_row *row = f->rows; row < last && any(GT(highest, row->entry)); row++) {
    double per_entry = 1 / (row[1].entry - row->entry);
    rw_factor_row slope = {0, (row[1].e - row->e) * per_entry, (row[1].Y1 - row->Y1) * per_entry,
                           (row[1].Y2 - row->Y2) * per_entry};
    c->bends[c->count++] =
        (rw_factor_row){row->entry, slope.e - before.e, slope.Y1 - before.Y1, slope.Y2 - before.Y2};
    c->Y1_varies = c->Y1_varies || slope.Y1 != 0;
    before = slope;
  }
}

/// @param outside  out: P rests on an end of the factor table
static inline wide dynamic_load(const factor_curves *c, wide Fr, wide Fa, mask *outside) {
  wide entry = c->tabled ? c->per_newton * Fa : WIDE(c->first.entry);
  wide held = MIN(entry, c->last_entry);
  wide e = WIDE(c->first.e);
  wide Y1 = WIDE(c->first.Y1);
  wide Y2 = WIDE(c->first.Y2);
  for (size_t i = 0; i < c->count; i++) {
    wide past = MAX(held - c->bends[i].entry, 0.0);
    e += past * c->bends[i].e;
    Y2 += past * c->bends[i].Y2;
  }
  for (size_t i = 0; c->Y1_varies && i < c->count; i++) {
    Y1 += MAX(held - c->bends[i].entry, 0.0) * c->bends[i].Y1;
  }
  // The slack keeps a load exactly at e on the same side whatever unit it was given in.
  mask above = GT(Fa, e * Fr * (1 + 1e-12));
  wide up_to_e = c->X1 * Fr + Y1 * MIN(Fa, e * Fr);
  *outside = above & NOT(within(entry, c->first.entry, c->last_entry));
  // Never -0, which would make a life negative.
  return MAX(PICK(above, MAX(up_to_e, c->X2 * Fr + Y2 * Fa), up_to_e), 0.0);
}

#endif
