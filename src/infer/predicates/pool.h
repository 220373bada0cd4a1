/* The predicates of one location. They speak of the state, of the objects `v` and `w`, or of the
 * indices `j` and `k`; the pool is the same with the two of a kind exchanged. */
#ifndef BOHNE_INFER_PREDICATES_POOL_H
#define BOHNE_INFER_PREDICATES_POOL_H

#include "infer/predicates/price.h"
#include "infer/predicates/value_classes.h"

typedef enum { SORT_OBJECT, SORT_INDEX, SORT_COUNT } Sort;

/* Which of its sort's two variables a predicate has. */
typedef enum { USES_NONE, USES_FIRST, USES_SECOND, USES_BOTH } Uses;

typedef struct {
    Term formula;
    int cost; /* 0 for a guard such as `v ~= null`: only cubes that have it are separated */
    Sort sort;
    Uses uses;
    SymbolList symbols; /* that are stored */
    TermList read;      /* the closed objects whose fields it reads */
} Atom;

typedef struct {
    Symbol *of_sort[SORT_COUNT][2];
    Roles *roles;
} Variables;

typedef struct {
    const Lexicon *lexicon;
    const Variables *variables;
    int dearest;
    VECTOR(Atom) atoms;
    Table index; /* first-order form to position, counted from 1 */
} Pool;

/* What the witnesses show. */
typedef struct {
    bool has_cycles;
    TermList equations;
} Observations;

/* The predicates that cost at most `dearest`. */
Pool *pool_of(Arena *arena, const Lexicon *lexicon, const Variables *variables, int dearest,
              Observations seen);

#endif
