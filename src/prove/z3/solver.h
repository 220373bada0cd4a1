/* Z3's API, for encoded terms without quantifiers. */
#ifndef BOHNE_PROVE_Z3_SOLVER_H
#define BOHNE_PROVE_Z3_SOLVER_H

#include "prove/finder/sat.h"
#include "prove/z3/valuation.h"

typedef struct Context Context;
typedef struct Solver Solver;

Context *context_open(Arena *arena);

/* The same, but another thread does the work until the context is first used. That thread touches
 * nothing of the caller's, so the context need not be closed if the process is about to end. NULL
 * if there is no thread to be had. */
Context *context_open_aside(Arena *arena);

/* Its solvers must have been freed. */
void context_close(Context *context);

Solver *solver_new(Context *context);
void solver_free(Solver *solver);

/* Asserts that `condition`, if there is one, implies `formula`. */
void solver_assert(Solver *solver, Term condition, Term formula);

/* Z3 gives up on most formulas that divide by a variable, even where the quotient does not matter.
 * So at first it knows only the range of such a remainder, and its value for a dividend below twice
 * the divisor. This tells it the rest; false if there is nothing to tell. */
bool solver_define_divisions(Solver *solver);

/* The assumptions are Boolean symbols. Z3 counts steps of its own, which makes the limit the same
 * on every machine. */
Outcome solver_check(Solver *solver, TermList assumptions, unsigned steps);

/* After a satisfiable check. */
void solver_read_model(Solver *solver, Model *model);

/* After an unsatisfiable one: sets `needed[i]` for each assumption in the core. */
void solver_read_core(Solver *solver, TermList assumptions, bool *needed);

#endif
