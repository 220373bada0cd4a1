/* What follows from a conflict: a learnt clause, the assumptions that fail, and the origins of the
 * clauses that a refutation rests on. */
#ifndef BOHNE_PROVE_FINDER_CONFLICT_H
#define BOHNE_PROVE_FINDER_CONFLICT_H

#include "prove/finder/sat.h"

SatClause *clause_new(Sat *sat, const Literal *literals, size_t count, int origin);

/* The theory's lemma that implies the literal; for NO_LITERAL, the one that is false. */
SatClause *theory_lemma(Sat *sat, Literal literal);

/* The first-UIP clause of a conflict that has a literal of the present level. Its first literal is
 * the one that it asserts, and its second is of the highest level among the rest. */
SatClause *learn_clause(Sat *sat, SatClause *conflict);

/* An assumption is false: the clause of the negated assumptions that make it so. */
SatClause *blame_assumptions(Sat *sat, Literal assumption);

/* The same for a clause that they make false. */
SatClause *blame_conflict(Sat *sat, SatClause *conflict);

/* Adds the origins behind the solver's `failure`. It must not have backtracked. */
void trace_origins(Sat *sat, IntList *origins);

#endif
