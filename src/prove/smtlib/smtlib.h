/* An SMT solver at the other end of a pipe: cvc5, unless the user names another. */
#ifndef BOHNE_PROVE_SMTLIB_SMTLIB_H
#define BOHNE_PROVE_SMTLIB_SMTLIB_H

#include "prove/external.h"

extern const Prover smtlib_prover;

/* The whole query with the axioms and lemmas of the encoding, as the last resort gets it. The
 * answer is `unsat` only if the query is valid. */
const char *smtlib_script(Logic *logic, Arena *arena, const Query *query);

Finding smtlib_read(const char *output, size_t length);

#endif
