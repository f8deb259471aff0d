/// The column kernels as compiled for each rw_path. They check points, but not bearings or defs.
#ifndef RACEWAY_KERNELS_PATHS_H
#define RACEWAY_KERNELS_PATHS_H

#include "raceway/life.h"
#include "raceway/thermal.h"

/// Arithmetic on columns a, b, c and d.
typedef enum rw_operation {
  RW_ADD,      ///< a + b
  RW_SUBTRACT, ///< a - b
  RW_MULTIPLY, ///< a b
  RW_DIVIDE,   ///< a / b
  RW_PICK,     ///< a < b ? c : d
  RW_TALLY,    ///< a < b ? c + d : d
} rw_operation;

enum { RW_MOST_LANES = 8 };

typedef struct rw_range {
  double least, greatest;
} rw_range;

typedef struct rw_kernels {
  rw_status (*life)(const rw_bearing *, const rw_life_def *, const rw_life_inputs *,
                    const rw_life_outputs *);
  rw_status (*friction)(const rw_friction_bearing *, const rw_friction_def *,
                        const rw_friction_inputs *, const rw_friction_outputs *);
  rw_status (*thermal)(const rw_friction_bearing *, const rw_friction_def *, const rw_thermal_def *,
                       const rw_friction_inputs *, const rw_thermal_outputs *);
  /// The columns are P, nu and heat.
  void (*thermal_speed)(const rw_speed_bearing *, size_t count, const rw_column in[3], double *n);
  /// Writes 0 where there is no finite viscosity.
  void (*viscosity)(const rw_oil *, size_t count, rw_column temperature, double *nu);

  // The rest take `count` rounded up to a multiple of the path's lanes, at most RW_MOST_LANES.

  /// A stride is 1, or 0 for an array that starts with RW_MOST_LANES values alike.
  void (*operate)(rw_operation, size_t count, const rw_column operands[4], double *result);
  /// Sets a bit for each a < b, or a <= b, from the lowest of word 0. A stride is 1 or 0.
  void (*compare)(bool or_equal, size_t count, rw_column a, rw_column b, uint64_t *bits);
  /// The greatest share that a value (the first column) uses of what is allowed (the second), among
  /// the points of a set as `compare` makes them, and the first point that has it. Over 1 fails;
  /// NaN counts as the greatest.
  double (*usage)(size_t count, const rw_column in[2], const uint64_t *set, size_t *point);
  /// Of one or more values. It is from -infinity to infinity if one is NaN, and may be if they
  /// are huge.
  rw_range (*range)(size_t count, const double *values);
  /// The bits of a kernel's flags that are in `kept`, or -1 at a fault.
  void (*keep_flags)(size_t count, const uint32_t *flags, uint32_t kept, double *result);
  size_t (*count_equal)(size_t count, const double *values, double value);
  /// Replaces each value, which must be among `from`, by its partner in `to`.
  void (*translate)(size_t count, double *values, size_t pairs, const double *from,
                    const double *to);
} rw_kernels;

extern const rw_kernels rw_portable_kernels, rw_avx2_kernels, rw_avx512_kernels;

/// NULL if this build or processor lacks the path.
const rw_kernels *rw_kernels_of(rw_path path);

/// rw_thermal_speed at `count` points; the columns are P, nu and heat.
rw_status rw_thermal_speeds(const rw_speed_bearing *b, size_t count, const rw_column in[3],
                            double *n);

#endif
