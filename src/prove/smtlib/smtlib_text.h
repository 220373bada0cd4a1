/* Facts in SMT-LIB 2. */
#ifndef BOHNE_PROVE_SMTLIB_SMTLIB_TEXT_H
#define BOHNE_PROVE_SMTLIB_SMTLIB_TEXT_H

#include "logic/term.h"

/* A script, from `set-logic` to `check-sat`, for closed facts made of connectives, TERM_IF,
 * arithmetic, equality, quantifiers and applied symbols, all over bool, int and obj. */
const char *smtlib_text(Arena *arena, TermList facts);

#endif
