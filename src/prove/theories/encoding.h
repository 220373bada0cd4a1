/* Reachability, trees and cardinality in first-order logic, for any SMT solver. */
#ifndef BOHNE_PROVE_THEORIES_ENCODING_H
#define BOHNE_PROVE_THEORIES_ENCODING_H

#include "logic/term.h"

typedef struct Encoding Encoding;

Encoding *encoding_new(Logic *logic, Arena *arena);

/* An equivalent term, given the right meaning for the helper symbols in it. It has connectives,
 * TERM_IF, arithmetic, equality, quantifiers and applied symbols, all over bool, int and obj. */
Term encode(Encoding *encoding, Term term);

/* A closed, encoded formula that is true under that meaning. */
typedef struct {
    Term formula;
    int level; /* 0 is needed all the time; higher ones bring new terms and are tried later */
    const char *name;
} Axiom;

typedef VECTOR(Axiom) AxiomList;

/* The axioms and lemmas for the helper symbols in these encoded terms. */
AxiomList encoding_axioms(Encoding *encoding, Arena *arena, TermList encoded);

/* What a helper symbol means, as a term of its type, for the tests of the axioms; else NULL. */
Term encoding_meaning(const Encoding *encoding, const Symbol *symbol);

#endif
