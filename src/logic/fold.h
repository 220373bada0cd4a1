/* Counts, sums, products and extremes of the values that a term takes over a range. */
#ifndef BOHNE_LOGIC_FOLD_H
#define BOHNE_LOGIC_FOLD_H

#include "logic/term.h"

/* Over the values of the bound `variable` that meet `range`. If they are none, or infinitely many,
 * a product is 1 and the others are 0. */
Term term_count(Logic *logic, Symbol *variable, Term range);
Term term_sum(Logic *logic, Symbol *variable, Term range, Term value);
Term term_product(Logic *logic, Symbol *variable, Term range, Term value);
Term term_maximum(Logic *logic, Symbol *variable, Term range, Term value);
Term term_minimum(Logic *logic, Symbol *variable, Term range, Term value);

typedef struct {
    TermKind kind; /* TERM_SUM for a cardinality, whose value is 1 */
    Symbol *variable;
    Term range;
    Term value;
} Fold;

/* False unless `term` is a fold or a cardinality of a comprehension. */
bool fold_parts(Logic *logic, Term term, Fold *fold);
Term fold_term(Logic *logic, Fold fold);

/* The integers from `low` to just below `high` that pass the filter. */
typedef struct {
    Term low;
    Term high;
    Term filter;
} Interval;

/* False unless the conjuncts of `range` bound the variable on both sides. */
bool interval_of(Logic *logic, const Symbol *variable, Term range, Interval *interval);
Term interval_range(Logic *logic, Term index, Interval interval);

/* The objects other than null that `from` reaches along one field, and that pass the filter. */
typedef struct {
    Term field;
    Term from;
    Term filter;
} Chain;

/* False unless the conjuncts of the unfolded `range` say that of the variable. */
bool chain_of(Logic *logic, const Symbol *variable, Term range, Chain *chain);
Term chain_range(Logic *logic, Term object, Chain chain);

#endif
