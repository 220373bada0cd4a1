/* The predicates of one unknown. They speak of the state, and of up to two of the bound variables:
 * the objects `v` and `w`, and the indices `j` and `k`. The pool is the same with the two of a sort
 * exchanged; a predicate about both sorts has `v` and `j`. */
#ifndef BOHNE_INFER_PREDICATES_POOL_H
#define BOHNE_INFER_PREDICATES_POOL_H

#include "infer/examples.h"
#include "infer/predicates/price.h"

typedef enum { SORT_OBJECT, SORT_INDEX, SORT_COUNT } Sort;

typedef struct {
    Symbol *of_sort[SORT_COUNT][2];
} BoundVariables;

BoundVariables bound_variables_new(Logic *logic);

/* A set of them: the bit of `of_sort[sort][i]` is 2 * sort + i. */
typedef unsigned VariableSet;
enum { HAS_V = 1, HAS_W = 2, HAS_J = 4, HAS_K = 8 };

typedef struct {
    Term formula;
    int cost; /* 0 for a guard such as `v ~= null`: only cubes that have it are separated */
    VariableSet variables;
    bool is_range;       /* it only bounds its indices, and reads nothing at them */
    SymbolList symbols;  /* that are stored */
    TermList conditions; /* under which Java could make its closed reads */
} Atom;

typedef struct {
    Arena *arena; /* its own */
    const Vocabulary *vocabulary;
    const BoundVariables *variables;
    VECTOR(Atom) atoms;
    Table positions; /* of the atoms, by their keys */
} Pool;

/* The predicates that cost at most `dearest`; if those are too many, the cheapest. */
Pool *pool_of(const Vocabulary *vocabulary, const BoundVariables *variables,
              StructureList reachable, int dearest);
void pool_free(Pool *pool);

/* The same for a formula, its negation and its mirror image. */
Term atom_key(Logic *logic, Term formula);

/* NULL if the pool has neither the formula nor its negation. */
const Atom *pool_find(const Pool *pool, Term formula);

/* Adds the conditions under which Java could make the term's closed reads. */
void pool_list_conditions(const Pool *pool, Term term, TermList *conditions);

/* The formula with the pool's variables for its loose ones, in order or the other way round. */
Term pool_instance(const Pool *pool, Term formula, bool is_mirrored);

#endif
