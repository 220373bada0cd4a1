/* MONA decides monadic second-order logic over lists and trees. */
#ifndef BOHNE_PROVE_MONA_MONA_H
#define BOHNE_PROVE_MONA_MONA_H

#include "prove/external.h"

extern const Prover mona_prover;

/* A program whose formula is valid only if the query is; NULL if no hypothesis is a `tree`. */
const char *mona_program(Logic *logic, Arena *arena, const Query *query);

Finding mona_read(const char *output, size_t length);

#endif
