/* What occurs in a set of encoded terms, as far as it calls for axioms. */
#ifndef BOHNE_PROVE_THEORIES_SURVEY_H
#define BOHNE_PROVE_THEORIES_SURVEY_H

#include "prove/theories/writer.h"

typedef struct {
    const Relation *relation;
    Term object;
} Stop;

typedef VECTOR(Stop) StopList;

/* It is said of every object that `walk` leads to the value of its `field`. */
typedef struct {
    const Relation *walk;
    Term field;
} Shortcut;

typedef struct {
    Encoding *encoding;
    Arena *arena;
    Table seen;
    VECTOR(const Helper *) helpers;
    StopList stops;
    StopList inputs; /* anonymous objects that a path may lead to */
    StopList roots;  /* closed objects below which there may be a tree */
    VECTOR(Shortcut) shortcuts;
    TermList linked_back; /* the fields f of which it is said that x..f..g = x */
    TermList recurrent;   /* the number fields that are read at a child of any object */
    TermList choices;     /* see choices.c */
    TermList universals;  /* closed, with one variable */
    bool orders_pairs;    /* numbers of any two objects are compared, as in a search tree */
    bool adds_numbers;    /* two of them, of which neither is a constant */
    AxiomList axioms;
} Survey;

void survey_term(Survey *survey, Term term);

#endif
