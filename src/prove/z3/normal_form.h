/* Encoded formulas with every quantifier in a positive place. */
#ifndef BOHNE_PROVE_Z3_NORMAL_FORM_H
#define BOHNE_PROVE_Z3_NORMAL_FORM_H

#include "logic/term.h"

typedef struct {
    Logic *logic;
    Arena *arena;
    Table normal[2];         /* by polarity */
    SymbolList witnesses[3]; /* for bool, int and obj */
} Normaliser;

/* Equivalent to `formula`, or to its negation. Only TERM_AND, TERM_OR and quantifiers stand above
 * a quantifier. */
Term normalise(Normaliser *normaliser, Term formula, bool is_positive);

/* Replaces the outer existential quantifiers of a normal formula by constants. Every call draws on
 * the same constants, so that one goal profits from the instances made for another; no two results
 * may be assumed together. */
Term name_witnesses(Normaliser *normaliser, Term formula);

#endif
