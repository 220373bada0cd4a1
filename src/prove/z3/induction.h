/* Strong induction on an index: if a claim about all indices from some bound on fails, it fails at
 * a least one. */
#ifndef BOHNE_PROVE_Z3_INDUCTION_H
#define BOHNE_PROVE_Z3_INDUCTION_H

#include "logic/term.h"

/* An equivalent normal formula, whose outer existential quantifiers say that the claim holds at
 * smaller indices: at those to which a formula of the `context` relates an index, as the order of a
 * heap or the equation of a recursion does. */
Term with_least_witnesses(Logic *logic, Arena *arena, Term denial, TermList context);

/* An equivalent goal in which each conjunct may assume the quantified ones before it, since that
 * calls end takes an induction of its own before anything can be shown of their values. */
Term in_sequence(Logic *logic, Term goal);

#endif
