/* Decides ground formulas: the model finder searches, and Z3 judges.
 *
 * A model only steers instantiation, so it needs no proof. A refutation counts once Z3 has refuted
 * the few formulas that the finder's rests on. Where the finder is out of its depth, Z3 gets all
 * the formulas and takes over for good. */
#ifndef BOHNE_PROVE_Z3_GROUND_SOLVER_H
#define BOHNE_PROVE_Z3_GROUND_SOLVER_H

#include "logic/work.h"
#include "prove/z3/solver.h"

typedef struct GroundSolver GroundSolver;

typedef struct {
    TermList assumptions; /* Boolean symbols */
    bool is_optional;     /* it deserves few steps */
    bool is_suggestion;   /* the finder's refutation will do */
} GroundCheck;

GroundSolver *ground_new(Work *work);
void ground_free(GroundSolver *solver);

/* Asserts that `condition`, if there is one, implies `formula`. */
void ground_assert(GroundSolver *solver, Term condition, Term formula);

/* See `solver_define_divisions`. */
bool ground_define_divisions(GroundSolver *solver);

/* Steps are counted, which makes the limit the same on every machine. */
Outcome ground_check(GroundSolver *solver, GroundCheck check);

/* After a satisfiable check. */
void ground_read_model(GroundSolver *solver, Model *model);

/* After an unsatisfiable one: sets `needed[i]` for each assumption in the core. */
void ground_read_core(GroundSolver *solver, TermList assumptions, bool *needed);

/* How many the finder has had, while it is in charge; else 0. */
long ground_conflicts(const GroundSolver *solver);

#endif
