/* Leaves only what an SMT solver knows without axioms. */
#ifndef BOHNE_PROVE_SMTLIB_UNINTERPRETED_H
#define BOHNE_PROVE_SMTLIB_UNINTERPRETED_H

#include "logic/term.h"

/* Facts that are satisfiable if the given first-order ones are; clears `*is_exact` unless the
 * converse holds. Reachability along the same fields becomes one relation of which nothing is
 * known, so an abstract set that it defines is in effect folded. */
TermList make_uninterpreted(Logic *logic, Arena *arena, TermList facts, bool *is_exact);

#endif
