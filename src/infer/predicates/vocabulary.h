/* The words that an invariant at one location may use, read off the contract and the code. All of
 * them make sense at that location. A cost says how far-fetched a word is; 0 is not at all. */
#ifndef BOHNE_INFER_PREDICATES_VOCABULARY_H
#define BOHNE_INFER_PREDICATES_VOCABULARY_H

#include "base/tuning.h"
#include "infer/predicates/value_classes.h"

typedef struct {
    Term term;
    int cost;
} Word;

typedef VECTOR(Word) WordList;

typedef struct {
    Work *work;
    const Graph *graph;
    const Location *location;
    ValueClasses *classes;
    WordList objects;   /* closed terms, without null */
    WordList integers;  /* closed terms */
    WordList fields;    /* functions from objects to bool, int or obj */
    WordList arrays;    /* functions from indices: an element state applied to an array */
    TermList cells;     /* the element states that are read at the rows of a matrix */
    WordList relations; /* a TERM_TREE of the fields of each reachability relation */
    WordList patterns;  /* formulas from the text; their loose variables are to be filled in */
    WordList claims;    /* what the text's quantifiers say of their variables, each as a whole */
    WordList tests;     /* the program's own tests, which are closed */
    TermList conjuncts; /* of the precondition, the invariants and the postcondition */
    /* Variables that are dead here, but are tracked or hold what the precondition describes. */
    SymbolList anchors;
    Substitution aliases; /* variables that have no name here, to equal ones that do */
    Symbol *some_value;   /* the variable of conjectures about all integers, or NULL */
    Symbol *some_object;  /* the same for objects */
    Table seen;
} Vocabulary;

Vocabulary *vocabulary_of(Work *work, const Graph *graph, const Location *location,
                          ValueClasses *classes);

/* `term` as it was on entry, in the location's symbols. */
Term vocabulary_old(const Vocabulary *vocabulary, Term term);

/* A new list: `first`, then those of `second` that are not there yet. */
TermList terms_joined(Arena *arena, TermList first, TermList second);

#endif
