/* Integer terms as sums of multiples of their other parts. */
#ifndef BOHNE_LOGIC_LINEAR_H
#define BOHNE_LOGIC_LINEAR_H

#include "logic/term.h"

Term term_plus(Logic *logic, Term left, Term right);
Term term_minus(Logic *logic, Term left, Term right);
Term term_offset(Logic *logic, Term term, int64_t offset);
Term term_less(Logic *logic, Term left, Term right);
Term term_at_most(Logic *logic, Term left, Term right);

/* An equal term in which like parts are gathered. The first three above give such terms. */
Term linear_gathered(Logic *logic, Term term);

/* Whether `left - right` is a constant. */
bool linear_distance(Term left, Term right, int64_t *distance);

/* 1 or -1 if `term` is the variable with that sign plus `rest`, which is free of it; else 0. */
int linear_sign(Logic *logic, Term term, const Symbol *variable, Term *rest);

/* For `<`, `<=` and their negations, a term that is at least 0 exactly if they hold; else NULL. */
Term linear_margin(Logic *logic, Term formula);

/* The value of `variable` for which an equation of integers holds, or NULL. */
Term linear_solution(Logic *logic, Term equation, const Symbol *variable);

#endif
