/* A hash table of applications by their function and the classes of their arguments. Entries leave
 * in the reverse of the order in which they came. */
#ifndef BOHNE_PROVE_FINDER_SIGNATURES_H
#define BOHNE_PROVE_FINDER_SIGNATURES_H

#include "prove/finder/decision_queue.h"

#include <stdbool.h>

typedef struct {
    int function;
    int first;
    int second;
    int owner; /* the caller's name for the application; 0 in an empty slot */
} Signature;

typedef VECTOR(Signature) SignatureList;

/* A zeroed one is empty. */
typedef struct {
    Signature *slots;
    size_t mask;
    IntList filled; /* the slots, oldest first */
} Signatures;

void signatures_grow(Arena *arena, Signatures *table);

/* Where to start looking for the signature, in a table that then has room for it. */
static inline size_t signatures_start(Arena *arena, Signatures *table, Signature wanted)
{
    if (3 * table->filled.count >= table->mask)
        signatures_grow(arena, table);
    uint64_t key = (uint64_t)wanted.function << 40 ^ (uint64_t)wanted.first << 20;
    return (key ^ (uint32_t)wanted.second) * UINT64_C(0x9e3779b97f4a7c15) >> 40 & table->mask;
}

/* The next slot that is empty or has the signature. */
static inline size_t signatures_probe(const Signatures *table, size_t slot, Signature wanted)
{
    for (;; slot++) {
        const Signature *entry = &table->slots[slot & table->mask];
        if (!entry->owner || (entry->function == wanted.function && entry->first == wanted.first &&
                              entry->second == wanted.second))
            return slot & table->mask;
    }
}

static inline void signatures_fill(Arena *arena, Signatures *table, size_t slot, Signature entry)
{
    table->slots[slot] = entry;
    PUSH(arena, &table->filled, (int)slot);
}

static inline void signatures_keep(Signatures *table, size_t count)
{
    while (table->filled.count > count)
        table->slots[table->filled.items[--table->filled.count]].owner = 0;
}

#endif
