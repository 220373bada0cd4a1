/* Formulas without what a prover cannot express. A hypothesis may only get
 * weaker, and a goal only stronger. */
#ifndef BOHNE_PROVE_APPROXIMATE_H
#define BOHNE_PROVE_APPROXIMATE_H

#include "logic/term.h"

typedef enum { DIRECTION_WEAKER, DIRECTION_STRONGER } Direction;

typedef struct Approximation Approximation;
struct Approximation {
    Logic *logic;
    Arena *arena;
    /* The atom itself, a formula on that side of it, or NULL for the trivial one. */
    Term (*atom)(Approximation *approximation, Term atom, Direction direction);
    void *context;
    bool has_changed;
    Table results[2];
};

/* Whether a formula is a constant, a quantifier or made by a connective, and so no atom. */
bool formula_is_compound(Term formula);

/* A formula that `formula` implies, or one that implies it. */
Term approximate(Approximation *approximation, Term formula, Direction direction);

/* The conjuncts of a weaker form of each fact. */
TermList weaken_all(Approximation *approximation, TermList facts);

#endif
