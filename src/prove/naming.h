/* Names for the symbols and the shared subterms of a prover's input. They are ASCII identifiers
 * that end in a number, so that none is a keyword and nothing of the user's is syntax. */
#ifndef BOHNE_PROVE_NAMING_H
#define BOHNE_PROVE_NAMING_H

#include "logic/term.h"

typedef struct {
    Arena *arena;
    TermList subterms; /* each after its operands */
    Table names;
    Table shared;
} Naming;

Naming naming_new(Arena *arena, TermList terms);

/* Whether a term is used twice, and big enough to be written once. */
bool naming_is_shared(const Naming *naming, Term term);

/* Numbered in the order of asking, so that equal problems get equal texts. */
const char *name_of(Naming *naming, Term term);

/* `text` with "_" for each run of characters other than ASCII letters and digits. */
const char *plain_word(Arena *arena, const char *text);

#endif
