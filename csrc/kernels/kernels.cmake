# The object library `kernels`: the formulas, and the catalogue image.
file(GLOB kernel_sources CONFIGURE_DEPENDS csrc/kernels/*.c)
add_library(kernels OBJECT ${kernel_sources} csrc/catalogue/builtin.c image.c)

# The vector paths need x86-64 and the libmvec of glibc 2.35. Elsewhere the portable one stands alone.
option(RACEWAY_PORTABLE "Build without the vector paths" OFF)
include(CheckCSourceCompiles)
set(CMAKE_REQUIRED_LIBRARIES mvec m)
check_c_source_compiles([[
  #if !defined(__x86_64__) || defined(__ILP32__)
  #error
  #endif
  void _ZGVeN8v_exp2(void);
  int main(void) { _ZGVeN8v_exp2(); return __builtin_cpu_supports("avx512dq"); }
]] RACEWAY_HAS_LIBMVEC)
unset(CMAKE_REQUIRED_LIBRARIES)
if(RACEWAY_HAS_LIBMVEC AND NOT RACEWAY_PORTABLE)
  target_compile_definitions(kernels PRIVATE RW_X86_PATHS)
  target_link_libraries(kernels PUBLIC mvec)
  target_compile_options(kernels PRIVATE -fno-plt)
  set_property(SOURCE csrc/kernels/path_avx2.c APPEND PROPERTY COMPILE_OPTIONS -mavx2)
  set_property(SOURCE csrc/kernels/path_avx512.c APPEND PROPERTY COMPILE_OPTIONS
               -mavx512dq -mavx512vl)
endif()

# The paths are vectorised by hand. Unrolling their short loops only triples the time to build.
if(CMAKE_C_COMPILER_ID STREQUAL GNU AND CMAKE_BUILD_TYPE STREQUAL Release)
  file(GLOB path_sources csrc/kernels/path_*.c)
  set_property(SOURCE ${path_sources} APPEND PROPERTY COMPILE_OPTIONS -O2)
endif()

# For the batches of raceway.core; the kernels themselves start no threads.
find_package(Threads REQUIRED)
target_link_libraries(kernels PUBLIC Threads::Threads)
