/* Queries as Isabelle/HOL theories, for those who finish proofs by hand. */
#ifndef BOHNE_PROVE_ISABELLE_H
#define BOHNE_PROVE_ISABELLE_H

#include "prove/prove.h"

/* The theory `name`, with the query as its one lemma and no proof of it. */
const char *isabelle_theory(Arena *arena, const char *name, const Query *query);

#endif
