/* Gaussian elimination over the samples, modulo a prime so that nothing overflows. */
#ifndef BOHNE_INFER_PREDICATES_SOURCES_FOLDS_ELIMINATION_H
#define BOHNE_INFER_PREDICATES_SOURCES_FOLDS_ELIMINATION_H

#include "infer/predicates/sources/folds/samples.h"

enum { ELIMINATION_PRIME = INT32_MAX };

int64_t residue(int64_t value);

/* A combination of columns: its value in each row, and then the factor of each column. */
typedef struct {
    int64_t *entries;
    size_t pivot;
} Combination;

typedef VECTOR(Combination) Basis;

/* Reduces the entries by the basis, and adds them if some of the first `rows` are left. */
bool basis_extend(Arena *arena, Basis *basis, int64_t *entries, size_t rows, size_t size);

/* NULL if the column extends the basis. Else the factors of columns that sum to 0. */
const int64_t *column_dependence(const Samples *samples, Basis *basis, size_t column);

#endif
