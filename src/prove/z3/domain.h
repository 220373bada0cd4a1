/* The part of a model that a query rests on: the universal formulas that it must satisfy, and the
 * elements at which to check them. The terms of the query are of generation 0; those that an
 * instance brings are one generation later than its arguments. */
#ifndef BOHNE_PROVE_Z3_DOMAIN_H
#define BOHNE_PROVE_Z3_DOMAIN_H

#include "prove/z3/scope.h"

typedef struct {
    Value value;
    Term name; /* a ground term with that value */
    int generation;
} Element;

typedef VECTOR(Element) ElementList;

/* A ground formula that the model makes true, or a term that it must cover. */
typedef struct {
    Term term;
    int level; /* as for axioms */
    bool is_axiom;
    bool is_of_past; /* and so seldom needed */
} Root;

typedef VECTOR(Root) RootList;

typedef struct {
    Universal *universal;
    int last_generation; /* of the elements to check it at */
    bool is_axiom;
    NameTable covered; /* the values of the arguments of its instances */
} Demand;

typedef VECTOR(Existential *) ExistentialList;

typedef struct {
    ElementList elements[3]; /* of bool, int and obj, by generation */
    VECTOR(Demand) demands;
    ExistentialList wanting; /* true in the model, of no element, and without an instance yet */
} Domain;

typedef struct {
    int generation; /* the last to instantiate at */
    int level;      /* the highest of the axioms to use */
    bool takes_past;
} Stage;

/* Takes in the stage's generations and the existential witnesses of the next, and makes them the
 * model's domains. The result lives as long as the model's tables. */
Domain domain_of(Scope *scope, Model *model, RootList roots, Stage stage);

#endif
