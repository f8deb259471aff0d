/// Columns with a number for each step of a duty cycle, on which Lua rules run as on numbers.
///
/// A column takes + - * / and < <=. A comparison is answered as the first active step would answer
/// it. The steps that disagree leave the active set and wait, and the caller runs the rule again
/// for them. lua/raceway/meta/cycle.meta.lua documents the calls.
#ifndef RACEWAY_BINDINGS_CYCLE_H
#define RACEWAY_BINDINGS_CYCLE_H

#include "bindings.h"

/// Sets of steps have a bit for each, from the lowest of word 0. Lua holds one as a string.
typedef struct rw_cycle {
  size_t count; ///< steps
  size_t words; ///< in a set
  size_t used;  ///< columns of the pool that are in use
  size_t groups;
  size_t group; ///< that of the active steps, from 1; 0 outside a round, when all steps are active
  uint64_t *active, *waiting;
  uint64_t *spare; ///< room for one more set
  uint64_t sets[]; ///< of each group, and then those three
} rw_cycle;

enum { RW_MAX_ARGUMENTS = 6 };

/// Arguments that are numbers or columns. A number has the stride 0.
typedef struct rw_operands {
  rw_cycle *cycle; ///< NULL if all are numbers
  int column;      ///< the stack index of one that is a column
  rw_column of[RW_MAX_ARGUMENTS];
  double numbers[RW_MAX_ARGUMENTS];
} rw_operands;

rw_cycle *rw_lua_check_cycle(lua_State *L, int index);

/// The values of a column, or NULL for anything else. If `cycle` names one, the column must be of
/// it; else it is set.
double *rw_lua_test_column(lua_State *L, int index, rw_cycle **cycle);

/// Reads `count` arguments from `first` on.
void rw_lua_operands(lua_State *L, int first, int count, rw_operands *operands);

/// Pushes a column of the pool, for a result of these operands.
double *rw_lua_push_column(lua_State *L, const rw_operands *operands);

/// Copies the set at a stack index into cycle->spare.
const uint64_t *rw_lua_check_set(lua_State *L, int index, rw_cycle *cycle);

void rw_lua_push_set(lua_State *L, const rw_cycle *cycle, const uint64_t *set);

typedef rw_status rw_mapping(const void *context, const double *x, double *result);

/// Pushes what a kernel makes of `count` arguments: a number, or a column if one of them is. Raises
/// "NAME: message" if it refuses an active step. Returns 1.
int rw_lua_map(lua_State *L, int first, int count, rw_mapping *kernel, const void *context,
               const char *name);

/// Runs the statement that follows for each step `i` of a set, in order. Not for use with break.
#define RW_EACH_STEP(i, cycle, set)                                                                \
  for (size_t word = 0, (i) = 0; word < (cycle)->words; word++)                                    \
    for (uint64_t rest = (set)[word];                                                              \
         rest && ((i) = word * 64 + (size_t)__builtin_ctzll(rest), true); rest &= rest - 1)

/// Starts a round, in which each step is active in one run; or ends a run and starts the next.
/// Returns the run's group, or 0 once the round is over.
size_t rw_next_run(rw_cycle *cycle);

/// Keeps active only the steps of cycle->spare, which must be some of them; the others wait.
void rw_lua_narrow(lua_State *L, rw_cycle *cycle);

/// The first step of a set, or cycle->count if it is empty.
size_t rw_first_step(const rw_cycle *cycle, const uint64_t *set);

/// Pushes a new column, given the cycle's pool at a stack index.
double *rw_lua_new_column(lua_State *L, rw_cycle *cycle, int pool);

/// Replaces the cycle on top of the stack by its function `judge`.
void rw_lua_push_judge(lua_State *L);

void rw_bind_columns(lua_State *L);

#endif
