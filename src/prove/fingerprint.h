/* What a term is, whatever its bound variables and free symbols are called. */
#ifndef BOHNE_PROVE_FINGERPRINT_H
#define BOHNE_PROVE_FINGERPRINT_H

#include "base/digest.h"
#include "logic/term.h"

/* Two terms have the same shape exactly if a one-to-one renaming turns one into the other,
 * definitions included. That renaming maps `symbols` to `symbols`. */
typedef struct {
    Digest shape;
    SymbolList symbols; /* the undefined free symbols and loose variables, as they first occur */
} Fingerprint;

/* Each subterm is visited once in the life of the logic, so definitions must not change later. */
const Fingerprint *fingerprint_of(Logic *logic, Term term);

/* The shape of a sequence of terms under one renaming, mixed with `salt`. */
Digest fingerprint_sequence(Logic *logic, const Digest *salt, TermList terms);

#endif
