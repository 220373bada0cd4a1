/* A cursor that moves by one index or along one field, until it meets a bound or null. Formulas
 * and values of a round have the cursor as a loose variable. */
#ifndef BOHNE_PROGRAM_FUNCTIONS_TRAVERSAL_H
#define BOHNE_PROGRAM_FUNCTIONS_TRAVERSAL_H

#include "logic/term.h"

typedef struct {
    Logic *logic;
    Symbol *cursor;
    Term start;
    Term next;
    Term field;   /* of a list */
    int step;     /* of a range: 1 or -1 */
    Term limit;   /* the first index that is beyond it */
    Term within;  /* the cursor is not null, or not beyond the limit */
    Term applies; /* false if it starts beyond a limit that is tested with `==` */
} Traversal;

/* Fills in the rest, given the first four members. `goes_on` is when a round is followed by
 * another, and `moving` are the variables, but for the cursor, that differ between rounds. */
bool traversal_recognise(Traversal *traversal, Term goes_on, SymbolList moving);

/* The cursor is one of those that are visited if no round ends it all early. */
Term traversal_range(const Traversal *traversal);
Term traversal_end(const Traversal *traversal);
Term traversal_reaches_end(const Traversal *traversal);

Term traversal_all(const Traversal *traversal, Term formula);
Term traversal_any(const Traversal *traversal, Term formula);

/* `formula` holds in each round, up to and with the first that meets `release`. */
Term traversal_until(const Traversal *traversal, Term formula, Term release);

/* Over the rounds before that of the cursor. On a list that does not end, a fold of numbers means
 * nothing. */
Term traversal_all_before(const Traversal *traversal, Term formula);
Term traversal_fold_before(const Traversal *traversal, TermKind kind, Term value);

Term traversal_fold(const Traversal *traversal, TermKind kind, Term value);
Term traversal_sequence(const Traversal *traversal, Term element);

/* On a range: the first index that meets the formula, if there is one. */
Term traversal_first(const Traversal *traversal, Term formula);

/* `value`, if `next` is the greater of it and `total`, or for a `sign` of -1 the lesser; else NULL.
 */
Term rival(Logic *logic, Term next, const Symbol *total, int sign);

/* The greatest or least of the values in all rounds, or in those before that of the cursor; and of
 * `first`, unless that is NULL and there is a round. */
Term traversal_extreme(const Traversal *traversal, int sign, Term first, Term value, bool is_whole);

/* What `next` adds to `total` or multiplies it by, whatever that is; as `kind` is
 * TERM_SUM or TERM_PRODUCT. NULL if `next` does something else. */
Term contribution(Logic *logic, TermKind kind, Term next, const Symbol *total);

#endif
