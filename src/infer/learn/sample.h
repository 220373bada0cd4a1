/* One state seen through a pool: its complete cubes, as rows of bits with one for each atom. */
#ifndef BOHNE_INFER_LEARN_SAMPLE_H
#define BOHNE_INFER_LEARN_SAMPLE_H

#include "infer/predicates/pool.h"

typedef uint64_t Bits;

enum { BITS = 64 };

static inline size_t bits_words(size_t count)
{
    return (count + BITS - 1) / BITS;
}

static inline bool bits_get(const Bits *bits, size_t index)
{
    return (bits[index / BITS] >> (index % BITS)) & 1;
}

static inline void bits_set(Bits *bits, size_t index)
{
    bits[index / BITS] |= (Bits)1 << (index % BITS);
}

typedef VECTOR(Bits *) RowList;

/* A row for each choice of the variables, of which there are at most two. An atom whose value
 * cannot be had is set in `undecided`. */
RowList sample_rows(Arena *arena, const Pool *pool, VariableSet variables, State state,
                    Bits *undecided);

/* Whether some choice of the variables gives these atoms the values that they have in `row`. */
bool sample_has_part(const Pool *pool, VariableSet variables, Structure *state, const Bits *row,
                     const size_t *atoms, size_t count);

#endif
