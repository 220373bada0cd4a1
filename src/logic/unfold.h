/* Equivalent forms of a term with less in them. Results are remembered in the `Logic`. */
#ifndef BOHNE_LOGIC_UNFOLD_H
#define BOHNE_LOGIC_UNFOLD_H

#include "logic/term.h"

/* Replaces abstract variables by their definitions, reduces applied lambdas and membership in
 * comprehensions, and turns a closure over fields (`% x y. x..f = y | x..g = y`, however spelt)
 * into TERM_REACH, with the fields of TERM_REACH and TERM_TREE ordered by origin. The step
 * `x..f = y & x ~= t` is the field `f[t := t]`. */
Term term_unfold(Logic *logic, Term term);

/* Unfolds, and then removes sets, pairs, lambdas, updates and equality at their types. What stays:
 * - Boolean connectives, TERM_IF, arithmetic, and equality of bool, int and obj;
 * - quantifiers over bool, int and obj, with the one-point rule applied;
 * - TERM_APPLY of a symbol to all its arguments, each a bool, int or obj. A symbol whose type has
 *   sets or pairs is replaced by a curried stand-in (or one for each component) with its origin;
 * - TERM_REACH and TERM_TREE over fields built from symbols by TERM_UPDATE and TERM_IF;
 * - TERM_CLOSURE over a lambda, and TERM_CARDINALITY of a comprehension, with such bodies;
 * - the folds of a lambda over a comprehension, likewise, and TERM_ITERATE along such a field;
 * - where there is no such form (a quantifier over sets, say), the unfolded subformula. */
Term term_first_order(Logic *logic, Term term);

#endif
