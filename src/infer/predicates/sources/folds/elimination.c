#include "infer/predicates/sources/folds/elimination.h"

int64_t residue(int64_t value)
{
    return (value % ELIMINATION_PRIME + ELIMINATION_PRIME) % ELIMINATION_PRIME;
}

static int64_t inverse(int64_t value)
{
    int64_t result = 1;
    for (int64_t exponent = ELIMINATION_PRIME - 2; exponent > 0;
         exponent /= 2, value = value * value % ELIMINATION_PRIME) {
        result = exponent % 2 ? result * value % ELIMINATION_PRIME : result;
    }
    return result;
}

bool basis_extend(Arena *arena, Basis *basis, int64_t *entries, size_t rows, size_t size)
{
    for (size_t i = 0; i < basis->count; i++) {
        int64_t factor = entries[basis->items[i].pivot];
        for (size_t j = 0; factor != 0 && j < size; j++) {
            entries[j] = residue(entries[j] - factor * basis->items[i].entries[j]);
        }
    }
    size_t pivot = 0;
    while (pivot < rows && entries[pivot] == 0) {
        pivot++;
    }
    if (pivot == rows) {
        return false;
    }
    int64_t scale = inverse(entries[pivot]);
    for (size_t j = 0; j < size; j++) {
        entries[j] = entries[j] * scale % ELIMINATION_PRIME;
    }
    PUSH(arena, basis, (Combination){entries, pivot});
    return true;
}

const int64_t *column_dependence(const Samples *samples, Basis *basis, size_t column)
{
    size_t size = samples->rows + samples->columns.count;
    int64_t *entries = NEW_ARRAY(samples->miner->arena, int64_t, size);
    for (size_t row = 0; row < samples->rows; row++) {
        entries[row] =
            samples->is_lost[row] ? 0 : residue(samples->columns.items[column].values[row]);
    }
    entries[samples->rows + column] = 1;
    return basis_extend(samples->miner->arena, basis, entries, samples->rows, size)
               ? NULL
               : entries + samples->rows;
}
