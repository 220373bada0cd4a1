/* Finds models of ground formulas over equality, functions and linear integer arithmetic.
 *
 * Instantiation asks for thousands of small models, each a few clauses from the last. Z3 spends
 * milliseconds on each, most of them on building the model; this keeps its assignment and writes
 * straight into a `Model`. Nothing here is trusted: see prove/z3/ground_solver.h. */
#ifndef BOHNE_PROVE_FINDER_FINDER_H
#define BOHNE_PROVE_FINDER_FINDER_H

#include "prove/finder/sat.h"
#include "prove/z3/valuation.h"

typedef struct Finder Finder;

Finder *finder_new(void);
void finder_free(Finder *finder);

/* Asserts that `condition`, if there is one, implies `formula`. `origin` is the caller's number. */
void finder_assert(Finder *finder, Term condition, Term formula, int origin);

/* The assumptions are Boolean symbols. After OUTCOME_UNKNOWN the finder is of no more use. */
Outcome finder_check(Finder *finder, TermList assumptions, long conflicts);

/* Whether it gave up for want of a theory or of large numbers, rather than at the limit. */
bool finder_is_out_of_depth(const Finder *finder);

/* In all its checks so far. */
long finder_conflicts(const Finder *finder);

/* After a satisfiable check. */
void finder_read_model(Finder *finder, Model *model);

/* After an unsatisfiable one: the assumptions, and the origins, that the refutation needs. */
void finder_read_core(Finder *finder, TermList assumptions, bool *needed);
IntList finder_origins(Finder *finder);

#endif
