/// The ways in which the column kernels (rw_life, rw_friction, rw_thermal) can run.
///
/// All are compiled from one source, and agree to 1e-10. On one path, a point's results are the
/// same to the last bit however many points the call has and wherever among them it stands. So a
/// caller may split columns among threads as it likes: the kernels keep no state. They need up to
/// 48 KiB of stack. An output may be the very array of an input whose stride is 1.
#ifndef RACEWAY_PATH_H
#define RACEWAY_PATH_H

#include "base.h"

typedef enum rw_path {
  RW_PATH_FASTEST,  ///< the widest that this build and processor have
  RW_PATH_PORTABLE, ///< plain C, a point at a time
  RW_PATH_AVX2,     ///< four at a time; x86-64 with glibc 2.35 or later
  RW_PATH_AVX512,   ///< eight at a time; the same
} rw_path;

/// Whether a path can run here. A kernel that is asked for another returns RW_ERR_DOMAIN.
RW_API bool rw_has_path(rw_path path);

#endif
