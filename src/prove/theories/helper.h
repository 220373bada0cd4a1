/* The helper symbols of an encoding, shared by the files that make them and state their axioms. */
#ifndef BOHNE_PROVE_THEORIES_HELPER_H
#define BOHNE_PROVE_THEORIES_HELPER_H

#include "prove/theories/encoding.h"

typedef enum {
    HELPER_REACH,       /* R(x, y) */
    HELPER_TREE,        /* the fields form a forest */
    HELPER_SUBTREE,     /* what an object reaches is a tree */
    HELPER_BEFORE,      /* B(x, y, a): x reaches y along one field, without going on from a */
    HELPER_FRESH,       /* the guard of fresh.h */
    HELPER_CLOSURE,     /* of any other relation; its loose variables come first */
    HELPER_CARDINALITY, /* a function of the set's loose variables */
    HELPER_CHOICE,      /* between two numbers, in a long sum; see choices.c */
    HELPER_OPAQUE,      /* a subterm with no first-order form, likewise */
    /* These take the parameters of a template first; see folds/template.h. */
    HELPER_PREFIX_SUM, /* from index 0 to just below its argument; negated, if that is below 0 */
    HELPER_CHAIN_SUM,  /* over the objects but null that its argument reaches */
    HELPER_PRODUCT,    /* from one index to just below another */
    HELPER_MAXIMUM,
    HELPER_WALK, /* from an object, by a number of steps */
    HELPER_CALL, /* one part of what a recursive function gives */
} HelperKind;

typedef struct Helper Helper;

/* Reachability along a set of fields. They are symbols, or there are several and they have been
 * written to; then the relation's own axioms are needed only if `is_derived` fails. */
typedef struct Relation Relation;
struct Relation {
    TermList fields;
    Helper *reach;
    Helper *tree;
    Helper *before;
    Helper *subtree; /* if a method folds trees along the fields; else NULL */
    Relation *base;  /* before the writes, or NULL */
    Term is_derived;
    Term fresh; /* with a base: the guard of fresh.h, which is part of `is_derived` */
};

struct Helper {
    HelperKind kind;
    Symbol *symbol;
    Term meaning;
    Relation *relation;
    Term subject; /* encoded: a closure's step, the set that is counted, or a choice's condition */
    Term applied; /* the symbol applied to the subject's loose variables */
    Term pattern; /* a template's body, as a function of its parameters */
    size_t parameters;
    Term field; /* of a sum along lists, or a walk */
};

struct Encoding {
    Logic *logic;
    Arena *arena;
    Table encoded;                         /* first-order term to term */
    Table relations;                       /* TERM_TREE of the fields to Relation */
    Table helpers;                         /* symbol, or the term that it stands for, to Helper */
    NameTable axioms;                      /* what they are about, to AxiomList */
    NameTable templates;                   /* the fingerprint of a meaning to Helper */
    Table calls;                           /* an encoded part of a recursive call to the call */
    SymbolList variables[TYPE_OBJECT + 1]; /* of the lemmas on folds, by type */
    Term x;                                /* the variables of axioms */
    Term y;
    Term z;
    Term w;
    size_t fewest_fresh; /* written objects that are worth the rule of fresh.h */
};

Helper *helper_new(Encoding *encoding, HelperKind kind, const char *name, Term meaning);

/* Encodes a term that is in first-order form already. */
Term encode_lowered(Encoding *encoding, Term term);

/* A helper of which nothing is known, applied so that it equals `term`. */
Term opaque_value(Encoding *encoding, Term term);

#endif
