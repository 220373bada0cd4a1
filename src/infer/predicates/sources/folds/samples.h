/* The values of some integer terms in the reachable states of a loop, each at a few values of the
 * quantified variable. */
#ifndef BOHNE_INFER_PREDICATES_SOURCES_FOLDS_SAMPLES_H
#define BOHNE_INFER_PREDICATES_SOURCES_FOLDS_SAMPLES_H

#include "infer/predicates/sources/folds/miner.h"

enum { MOST_COLUMNS = 90, LARGEST_MULTIPLE = 4 };

typedef struct {
    Term term;
    bool is_fold;
    int64_t *values; /* one for each row */
} Column;

typedef struct {
    Miner *miner;
    size_t rows;
    Structure **states;
    Value *parameters;
    bool *is_lost; /* some column has no value in the row, or one of more than 31 bits */
    size_t lost;
    VECTOR(Column) columns;
} Samples;

Samples samples_of(Miner *miner);

/* Leaves out a term that is there already, cannot be said or has too few values. */
void add_column(Samples *samples, Term term, bool is_fold);

#endif
