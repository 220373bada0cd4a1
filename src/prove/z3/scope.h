/* One incremental solver, with the quantified formulas that its ground formulas stand on.
 *
 * A quantified formula is replaced by a Boolean constant, its proxy, which implies each instance of
 * a universal one, and of an existential one the instance at constants of its own. So whatever is
 * asserted is true for some choice of these constants, and only assumptions can clash. */
#ifndef BOHNE_PROVE_Z3_SCOPE_H
#define BOHNE_PROVE_Z3_SCOPE_H

#include "prove/z3/ground_solver.h"
#include "prove/z3/normal_form.h"

typedef struct {
    const Term *arguments;
    Term formula; /* ground */
} Instance;

typedef struct {
    Term proxy;
    SymbolList variables;
    Term body;
    TermList *cases;    /* the body's disjuncts, by how many of the variables they need */
    TermList constants; /* the body's largest closed subterms */
    TermList bounds;    /* closed integers that a variable is compared with */
    TermList shifts;    /* indices that are one variable, plus or minus something closed */
    TermList sizes;     /* of sets that depend on a variable */
    bool has_witnesses; /* instances bring new constants */
    bool divides;       /* by something that is no number */
    bool is_productive; /* instances can bring new terms or quantifiers */
    VECTOR(Instance) instances;
    Table made;
} Universal;

typedef struct {
    Term proxy;
    SymbolList variables;
    Term body;     /* without quantifiers */
    Term instance; /* NULL until it is made */
} Existential;

typedef struct {
    Logic *logic;
    Arena *arena;
    Normaliser *normaliser;
    GroundSolver *solver;
    Table grounded;     /* normal formula to ground formula */
    Table universals;   /* proxy to Universal */
    Table existentials; /* proxy to Existential */
    Table switches;     /* ground formula to the constant that implies it */
    Table asserted;
    Table ranks; /* a name of an element to how many were met before it */
    size_t instances;
    bool is_spent; /* its solver has given up, or has been told what division is */
} Scope;

/* One that the solver knows only in part. */
bool is_open_division(Term term);

Term scope_ground(Scope *scope, Term normal);

/* A Boolean constant that may be assumed in the place of a ground formula. */
Term scope_switch(Scope *scope, Term ground);

/* For a ground formula that holds in every query. */
void scope_assert(Scope *scope, Term ground);

/* The value of its variable at which a shift is `index`. */
Term shift_undone(Logic *logic, Term shift, Term index);

/* False if that instance is there already. */
bool scope_instantiate(Scope *scope, Universal *universal, const Term *arguments);

/* Makes the instance, at constants of its own. */
void scope_witness(Scope *scope, Existential *existential);

#endif
