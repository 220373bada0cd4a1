/* One state seen through a pool: its complete cubes, as rows of bits with one for each atom. */
#ifndef BOHNE_INFER_LEARN_SAMPLE_H
#define BOHNE_INFER_LEARN_SAMPLE_H

#include "infer/predicates/pool.h"
#include "prove/model.h"

/* A concrete state, or a prover's model, or the state after `command` in either. */
typedef struct {
    Structure *structure;
    Model *model;
    const Command *command;
} State;

/* The variables that clauses quantify: none, one or two of a sort. */
typedef struct {
    Sort sort;
    size_t arity;
} View;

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

bool view_has(View view, const Atom *atom);

/* False if the value cannot be had. */
bool state_value(Logic *logic, State state, Term term, Bindings bindings, Value *value);

/* A row for each choice of the view's variables. An atom whose value cannot be had is set in
 * `undecided`. */
RowList sample_rows(Arena *arena, const Pool *pool, View view, State state, Bits *undecided);

#endif
