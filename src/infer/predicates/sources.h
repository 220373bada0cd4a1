/* Where predicates come from. A new source is a file in sources/ and a row in sources.c. */
#ifndef BOHNE_INFER_PREDICATES_SOURCES_H
#define BOHNE_INFER_PREDICATES_SOURCES_H

#include "infer/predicates/pool_builder.h"

/* Each may be NULL. */
typedef struct {
    /* Adds words, once, after those of the text and of the rows above. The rows that fill the pool
     * then build on them. */
    void (*read)(Vocabulary *vocabulary);
    /* Adds predicates, each time the pool is filled. */
    void (*fill)(PoolBuilder *builder);
    /* Adds closed formulas to the `conjuncts`, before the pool is filled. */
    void (*conjecture)(Vocabulary *vocabulary, StructureList reachable);
} PredicateSource;

extern const PredicateSource predicate_sources[];
extern const size_t predicate_source_count;

void add_guards(PoolBuilder *builder);
void add_equations(PoolBuilder *builder);
void read_slot_writes(Vocabulary *vocabulary);
void read_partial_sizes(Vocabulary *vocabulary);
void read_partial_ranges(Vocabulary *vocabulary);
void read_collections(Vocabulary *vocabulary);
void add_from_text(PoolBuilder *builder);
void add_objects(PoolBuilder *builder);
void add_integers(PoolBuilder *builder);
void add_elements(PoolBuilder *builder);
void add_frontiers(PoolBuilder *builder);
void conjecture_of_folds(Vocabulary *vocabulary, StructureList reachable);

#endif
