/// What other bindings use of the life kernel's.
#ifndef RACEWAY_BINDINGS_LIFE_H
#define RACEWAY_BINDINGS_LIFE_H

#include "bindings.h"
#include "raceway/life.h"

const rw_bearing *rw_lua_check_bearing(lua_State *L, int index);

/// Reads model, reliability and ep.
rw_life_def rw_lua_life_def(lua_State *L, int table);

/// Reads a raceway.Contamination; its eta_c is kept in `storage`.
void rw_lua_contamination(lua_State *L, int table, rw_life_def *def, rw_life_inputs *in,
                          double *storage);

#endif
