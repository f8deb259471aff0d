#include "steps.h"

#include <math.h>
#include <string.h>

// clang-format off
#define LIFE_OPERANDS(X) \
  X(Fr) X(Fa) X(Fr_peak) X(Fa_peak) X(n) X(kappa) X(viscosity) X(eta_c) X(reliability)
#define LIFE_RESULTS(X) \
  X(P) X(P0) X(s0) X(L10) X(L10h) X(Ln) X(Lnh) X(nu) X(nu1) X(kappa) X(eta_c) X(a1) X(a_life) \
  X(Lnm) X(Lnmh) X(a23) X(eta_c_a23)
#define FRICTION_OPERANDS(X) \
  X(Fr) X(Fa) X(n) X(viscosity) X(Krs) X(oil_level) X(drag_factor) X(ambient) X(cooling) \
  X(oil_flow) X(oil_temperature) X(external_heat)
#define FRICTION_RESULTS(X) \
  X(M) X(M_rr) X(M_sl) X(M_seal) X(M_drag) X(M_start) X(power) X(M_rr0) X(G_rr) X(G_sl) \
  X(phi_ish) X(phi_rs) X(phi_bl) X(mu_sl) X(nu)
// clang-format on

#define NAME(name) #name,
const char *const rw_life_operands[] = {LIFE_OPERANDS(NAME) NULL};
const char *const rw_life_results[] = {"flags", LIFE_RESULTS(NAME) NULL};
const char *const rw_friction_operands[] = {FRICTION_OPERANDS(NAME) NULL};
const char *const rw_friction_results[] = {"flags", "temperature", FRICTION_RESULTS(NAME) NULL};

/// Where a step is to put a value for each point; NULL for no register.
static double *result(workspace *w, int number) {
  slot *r = &w->registers[number];
  if (number == 0) {
    return NULL;
  }
  r->view = (view){.column = {r->store, 1}};
  return r->store;
}

static void set_constant(slot *r, double value) {
  for (size_t i = 0; i < RW_MOST_LANES; i++) {
    r->store[i] = value;
  }
  r->view = (view){{r->store, 0}, {value, value}, !isnan(value)};
}

static rw_column operand(const workspace *w, int number) {
  return number ? w->registers[number].view.column : (rw_column){0};
}

/// In a short last block, the range takes in some spare values too, and so may be too wide.
static rw_range range(workspace *w, int number, size_t count) {
  view *v = &w->registers[number].view;
  if (!v->ranged) {
    v->range = w->kernels->range(v->column.stride ? count : 1, v->column.values);
    v->ranged = true;
  }
  return v->range;
}

#define OPERAND(name) in.name = operand(w, *operands++);
#define RESULT(name) out.name = result(w, *results++);

static void run_kernel(const rw_program *p, const rw_step *step, size_t count, workspace *w) {
  // No kernel sets this bit, so it stays only if the call as a whole is refused.
  const uint32_t untouched = 1U << 31;
  uint32_t *flags = w->flags;
  flags[0] = untouched;
  const int *operands = step->operands;
  const int *results = step->results + 1;
  if (step->type == RW_STEP_LIFE) {
    rw_life_inputs in = {.count = count, .path = p->path};
    rw_life_outputs out = {.flags = flags};
    LIFE_OPERANDS(OPERAND)
    LIFE_RESULTS(RESULT)
    rw_life(step->bearing, &step->life, &in, &out);
  } else {
    rw_friction_inputs in = {.count = count, .path = p->path};
    rw_friction_outputs out = {.flags = flags};
    double *temperature = result(w, *results++);
    FRICTION_OPERANDS(OPERAND)
    FRICTION_RESULTS(RESULT)
    if (step->type == RW_STEP_FRICTION) {
      rw_friction(step->bearing, &step->friction, &in, &out);
    } else {
      rw_thermal_def def = rw_default_thermal_def();
      rw_thermal(step->bearing, &step->friction, &def, &in,
                 &(rw_thermal_outputs){temperature, out});
    }
  }
  w->status = flags[0] == untouched ? RW_ERR_DOMAIN : w->status;
  double *kept = result(w, step->results[0]);
  if (kept) {
    w->kernels->keep_flags(count, flags, step->kept, kept);
  }
}

static double value_at(const workspace *w, int number, size_t i) {
  rw_column column = w->registers[number].view.column;
  return column.values[i * column.stride];
}

/// 0 where the formula refuses its inputs; the plan finds the fault at such a point itself.
static double formula_of(const rw_formula *f, const double x[4]) {
  double value = 0;
  (void)rw_evaluate(f, x, &value);
  return value;
}

static double formula_at(const rw_step *step, size_t i, const workspace *w) {
  double x[4];
  for (size_t k = 0; k < 4; k++) {
    x[k] = value_at(w, step->operands[k], i);
  }
  return formula_of(step->formula, x);
}

static void run_formula(const rw_step *step, size_t count, workspace *w) {
  double *values = result(w, step->results[0]);
  for (size_t i = 0; i < count; i++) {
    values[i] = formula_at(step, i, w);
  }
}

/// Most loads are far above a minimum that is slow to compute. One value, that at the block's
/// greatest operands, then settles the comparison for all of them.
static void run_bound(const rw_step *step, size_t count, workspace *w) {
  double greatest[4];
  for (size_t k = 0; k < 4; k++) {
    greatest[k] = range(w, step->operands[k], count).greatest;
  }
  double bound = formula_of(step->formula, greatest);
  if (bound > 0 && range(w, step->operands[4], count).least >= bound) {
    set_constant(&w->registers[step->results[0]], bound);
    return;
  }
  double *values = result(w, step->results[0]);
  for (size_t i = 0; i < count; i++) {
    bool exact = bound == 0 || value_at(w, step->operands[4], i) < bound;
    values[i] = exact ? formula_at(step, i, w) : bound;
  }
}

static void run_operation(const rw_step *step, size_t count, workspace *w) {
  const int *x = step->operands;
  slot *to = &w->registers[step->results[0]];
  const int addends[4] = {x[2], x[3]};
  rw_operation operation = (rw_operation)step->type;
  if (operation >= RW_PICK) {
    rw_range a = range(w, x[0], count);
    rw_range b = range(w, x[1], count);
    bool never = a.least >= b.greatest;
    bool always = a.greatest < b.least;
    if (never || (always && operation == RW_PICK)) {
      to->view = w->registers[x[never ? 3 : 2]].view;
      return;
    }
    if (always) {
      operation = RW_ADD;
      x = addends;
    }
  }
  rw_column columns[4];
  size_t stride = 0;
  for (size_t k = 0; k < 4; k++) {
    columns[k] = w->registers[x[k]].view.column;
    stride |= columns[k].stride;
  }
  w->kernels->operate(operation, stride ? count : RW_MOST_LANES, columns, to->store);
  to->view = (view){.column = {to->store, stride}};
}

/// A short block is copied, so that no vector reaches past the end of the array.
static void run_read(const double *values, size_t count, slot *to) {
  if (count < RW_REGISTER_SIZE) {
    values = memcpy(to->store, values, count * sizeof *values);
  }
  to->view = (view){.column = {values, 1}};
}

static void run_write(rw_column from, size_t count, double *values) {
  // The next block's place is then at hand by the time that it has been computed.
  for (size_t i = 0; i < count; i += RW_MOST_LANES) {
    uintptr_t next = (uintptr_t)values + (count + i) * sizeof *values;
    __builtin_prefetch((const void *)next, 1, 2); // NOLINT(performance-no-int-to-ptr)
  }
  if (from.stride) {
    memcpy(values, from.values, count * sizeof *values);
    return;
  }
  double value = from.values[0];
  for (size_t i = 0; i < count; i++) {
    values[i] = value;
  }
}

static void run_step(const rw_program *p, const rw_step *step, size_t start, size_t count,
                     workspace *w) {
  switch (step->type) {
  case RW_STEP_CONSTANT:
    break;
  case RW_STEP_READ:
    run_read(step->array + start, count, &w->registers[step->results[0]]);
    break;
  case RW_STEP_WRITE:
    run_write(w->registers[step->operands[0]].view.column, count, step->array + start);
    break;
  case RW_STEP_FORMULA:
    run_formula(step, count, w);
    break;
  case RW_STEP_BOUND:
    run_bound(step, count, w);
    break;
  case RW_STEP_VISCOSITY:
    w->kernels->viscosity(&step->friction.oil, count, operand(w, step->operands[0]),
                          result(w, step->results[0]));
    break;
  case RW_STEP_LIFE:
  case RW_STEP_FRICTION:
  case RW_STEP_THERMAL:
    run_kernel(p, step, count, w);
    break;
  default:
    run_operation(step, count, w);
  }
}

void rw_run_steps(const rw_program *p, size_t start, size_t count, workspace *w) {
  for (size_t k = 0; k < p->step_count; k++) {
    run_step(p, &p->steps[k], start, count, w);
  }
}

void rw_prepare_steps(const rw_program *p, workspace *w) {
  w->kernels = rw_kernels_of(p->path);
  for (size_t i = 0; i <= p->register_count; i++) {
    set_constant(&w->registers[i], 0);
  }
  for (const rw_step *step = p->steps; step < p->steps + p->step_count; step++) {
    if (step->type == RW_STEP_CONSTANT) {
      set_constant(&w->registers[step->results[0]], step->constant);
    }
  }
}
