/* Single steps of evaluation for applications, memberships and projections. */
#ifndef BOHNE_LOGIC_REDUCE_H
#define BOHNE_LOGIC_REDUCE_H

#include "logic/term.h"

/* null, 0, False, the empty set, or a pair or constant function of those. */
Term formula_default(Logic *logic, Type type);

/* The function, set or pair that an application, membership or projection looks into, or NULL. */
Term term_subject(Term term);

/* An equal term in which the innermost subject is taken apart; or `term`, if that is a symbol. */
Term term_reduce(Logic *logic, Term term);

#endif
