/* The inside of a finder: terms as literals, nodes and sums. */
#ifndef BOHNE_PROVE_FINDER_ATOMS_H
#define BOHNE_PROVE_FINDER_ATOMS_H

#include "prove/finder/congruence.h"
#include "prove/finder/finder.h"
#include "prove/finder/simplex.h"

/* Sorted by variable, with no zero factor. */
typedef struct {
    MonomialList monomials;
    int64_t constant;
} Sum;

/* What a variable of the SAT solver says of numbers. */
typedef struct {
    int variable;  /* of the simplex, or NO_VARIABLE */
    int64_t bound; /* which that is at most */
} Atom;

typedef struct {
    Term term; /* NULL for an equation */
    Sum sum;   /* of a number */
} NodeMeaning;

typedef struct {
    int nodes[2];   /* of the difference of two applications, once they were congruent */
    IntList bounds; /* the literals that bound it */
} VariableMeaning;

typedef struct {
    size_t unions;
    size_t bounds;
} TheoryLevel;

struct Finder {
    Arena *arena;
    Sat sat;
    Congruence congruence;
    Simplex simplex;
    VECTOR(Atom) atoms;
    VECTOR(NodeMeaning) meanings;
    VECTOR(VariableMeaning) variables;
    VECTOR(TheoryLevel) levels;
    IntList integers;    /* the simplex's variables that are no sums of others */
    IntList indexed;     /* the applications that have a number among their arguments */
    Table translated;    /* by term */
    NameTable equations; /* by their two nodes */
    NameTable quotients; /* by dividend and divisor */
    IntList clause;      /* a stack of the literals of unfinished clauses */
    IntList assumptions; /* of the last check */
    bool is_arithmetic_conflict;
    bool lacks_theory;
};

/* All of these add to the solver, so it must be at level 0. */
Literal literal_of(Finder *finder, Term formula);
int node_of(Finder *finder, Term term);
Literal equation_of(Finder *finder, int one, int other);

/* `variable <= bound` */
Literal bound_of(Finder *finder, int variable, int64_t bound);

VariableMeaning *meaning_of_variable(Finder *finder, int variable);

#endif
