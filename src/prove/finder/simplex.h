/* Bounds on sums of variables, over the rationals (Dutertre and de Moura, CAV 2006). */
#ifndef BOHNE_PROVE_FINDER_SIMPLEX_H
#define BOHNE_PROVE_FINDER_SIMPLEX_H

#include "base/table.h"
#include "prove/finder/decision_queue.h"
#include "prove/finder/rational.h"

typedef struct {
    int64_t variable;
    int64_t factor;
} Monomial;

typedef VECTOR(Monomial) MonomialList;

typedef enum { SIDE_LOWER, SIDE_UPPER } Side;

typedef struct {
    bool exists;
    int reason; /* the caller's */
    int64_t value;
} Bound;

typedef struct {
    int variable;
    int place; /* of the row, in that variable's column */
    Rational factor;
} RowEntry;

typedef struct {
    Rational value;
    Bound bounds[2];
    bool is_basic;
    bool is_suspect;
    VECTOR(RowEntry) row; /* if it is basic: its value, from those that are not */
    IntList column;       /* if not: the basic variables whose rows have it */
    int position;         /* in the row that is being changed, from 1; else 0 */
} SimplexVariable;

typedef struct {
    int variable;
    Side side;
    Bound bound;
} OldBound;

/* Zeroed but for its arena, it is empty. */
typedef struct {
    Arena *arena;
    VECTOR(SimplexVariable) variables;
    NameTable sums;
    VECTOR(OldBound) trail;
    IntList suspects; /* basic variables that may be out of their bounds */
    IntList conflict; /* the reasons of bounds that cannot all hold */
    long work;        /* entries of rows that were changed */
    long work_limit;
    bool has_failed; /* a number overflowed, or work reached its limit: no answer means anything */
} Simplex;

int simplex_variable(Simplex *simplex);

/* The variable that equals the sum: the same one for the same list. */
int simplex_sum(Simplex *simplex, MonomialList sum);

/* Both are false on a conflict. */
bool simplex_bound(Simplex *simplex, int variable, Side side, int64_t value, int reason);
bool simplex_check(Simplex *simplex);

/* Back to when `trail` had this count. The values stay. */
void simplex_undo(Simplex *simplex, size_t count);

#endif
