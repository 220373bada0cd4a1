/* What the sources of predicates share while they fill a pool. It takes each predicate once, at its
 * lowest price, and none that is dearer than its phase allows. */
#ifndef BOHNE_INFER_PREDICATES_POOL_BUILDER_H
#define BOHNE_INFER_PREDICATES_POOL_BUILDER_H

#include "infer/predicates/pool.h"

typedef struct {
    Pool *pool;
    Arena *arena;
    Logic *logic;
    const Vocabulary *vocabulary;
    StructureList reachable;
    int dearest; /* it sinks when the pool is full */
    size_t at_price[DEAREST_ATOM + 1];
    bool has_indices;  /* there are arrays, or the contract quantifies over integers */
    WordList objects;  /* the vocabulary's, with `v` and `w` */
    WordList integers; /* the vocabulary's, with `j` and `k` if there are arrays */
} PoolBuilder;

/* `steps` says how far-fetched the predicate's words are. */
bool is_affordable(const PoolBuilder *builder, int steps);
void add_atom(PoolBuilder *builder, Term formula, int steps);
void add_priced(PoolBuilder *builder, Term formula, int cost);

/* The ways in which two integers compare; two values of any type; and a value against null and the
 * other words of its type. */
void add_order(PoolBuilder *builder, Term left, Term right, int steps);
void add_comparison(PoolBuilder *builder, Term left, Term right, int steps);
void add_value(PoolBuilder *builder, Term value, int steps);

/* Whether the closed formula is false in some reachable state. */
bool is_seen_false(const PoolBuilder *builder, Term formula);

#endif
