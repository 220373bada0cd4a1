/* Makes start states: heaps that meet a method's precondition and class invariants.
 *
 * It fills in a partial heap one random choice at a time, from the variables outwards, and judges
 * the claims after each. When one fails, it goes back to the latest choice on which the failure
 * rests. Objects that nothing holds yet are all alike, so only the first of them is tried. */
#ifndef BOHNE_CONCRETE_GENERATE_GENERATOR_H
#define BOHNE_CONCRETE_GENERATE_GENERATOR_H

#include "concrete/run/heap.h"

typedef struct Generator Generator;

/* With `extremes`, numbers at the ends of their types are tried too. */
Generator *generator_new(Arena *arena, const RunSlice *slice, bool extremes, uint64_t seed);

/* The fields along which the entry claims reach. */
SymbolList generator_backbone(const Generator *generator);

/* A number to try first. */
typedef struct {
    const Symbol *symbol; /* a variable; or NULL if the number may go anywhere */
    Value value;
    /* It is the value of the symbol at one object, and for an array at `slot`. The hints of one
     * object stand together. */
    bool is_exact;
    Value slot;
} Hint;

typedef VECTOR(Hint) HintList;

typedef struct {
    size_t size; /* about how many objects its structures have, or slots its arrays */
    HintList hints;
    const Heap *parent; /* a start state that it is to be a small change of, or NULL */
} Wish;

/* One attempt at a state; NULL if it came to nothing. Adds the judgements that it made to `effort`.
 */
Heap *generator_attempt(Generator *generator, Arena *arena, Wish wish, size_t *effort);

#endif
