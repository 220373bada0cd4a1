/* What the sources of predicates share while they fill a pool. It takes each predicate once, at its
 * lowest price, and none that is dearer than its phase allows. */
#ifndef BOHNE_INFER_PREDICATES_POOL_BUILDER_H
#define BOHNE_INFER_PREDICATES_POOL_BUILDER_H

#include "infer/predicates/pool.h"

typedef struct {
    Pool *pool;
    Arena *arena;
    Logic *logic;
    const Lexicon *lexicon;
    bool has_indices;  /* there are arrays, or the contract quantifies over integers */
    WordList objects;  /* the lexicon's, with `v` and `w` */
    WordList integers; /* the lexicon's, with `j` and `k` if there are arrays */
} Builder;

/* `steps` says how far-fetched the predicate's words are. */
bool is_affordable(const Builder *builder, int steps);
void add_atom(Builder *builder, Term formula, int steps);
void add_priced(Builder *builder, Term formula, int cost);

/* The lexicon's patterns, tests and claims, with words filled in. */
void add_from_text(Builder *builder);

#endif
