/* How a structure holds its symbols, for those who run programs on one or build one by search.
 *
 * A structure may be partial: some of its points are still open. A term then has a value only if
 * it has that value however they are filled in. */
#ifndef BOHNE_LOGIC_EVAL_STORE_H
#define BOHNE_LOGIC_EVAL_STORE_H

#include "logic/eval/structure.h"

/* The bits mean what the builder of a partial structure likes; evaluation only collects them. */
typedef struct {
    uint64_t reasons; /* the choices on which a value rests */
    uint64_t waits;   /* the open points that keep it from being known; 0 if it is known */
} Support;

/* The points of one symbol. With up to three arguments, all of them objects, every point is there,
 * in rows of `stride`. Otherwise those that were set are listed, with their arguments. */
typedef struct Interpretation Interpretation;
struct Interpretation {
    Symbol *symbol;
    size_t arity;
    size_t stride;      /* 0 if the points are listed */
    uint64_t is_object; /* bit i: argument i is an object */
    size_t count;
    size_t capacity;
    Value *values;
    Value *arguments;
    Support *supports;             /* NULL if no point was ever open */
    const Interpretation *lengths; /* of partial arrays, whose slots depend on them; or NULL */
};

typedef struct MemoEntry MemoEntry;

struct Structure {
    Logic *logic;
    Arena *arena;
    size_t objects;
    Interpretation **slots; /* open addressing, by the number of the symbol's term */
    size_t slot_mask;
    VECTOR(Interpretation *) interpretations;
    /* Interprets the old versions, and the rigid symbols, that this structure does not. */
    Structure *past;
    bool is_partial;     /* set by whoever opens a point */
    uint32_t generation; /* whoever changes a point, or `past`, adds one */
    MemoEntry *memo;
    size_t memo_mask;
    size_t memo_stores;
};

static inline ObjectSet structure_universe(const Structure *structure)
{
    return UINT64_MAX >> (STRUCTURE_OBJECT_LIMIT - structure->objects);
}

static inline Interpretation *structure_own(const Structure *structure, const Symbol *symbol)
{
    size_t slot = symbol->term->id & structure->slot_mask;
    while (structure->slots[slot] && structure->slots[slot]->symbol != symbol)
        slot = (slot + 1) & structure->slot_mask;
    return structure->slots[slot];
}

/* Looks in the past too. NULL if the symbol has no interpretation. */
static inline Interpretation *structure_find(const Structure *structure, const Symbol *symbol)
{
    Interpretation *found = structure_own(structure, symbol);
    while (!found && structure->past && (symbol->is_old || symbol->is_rigid)) {
        structure = structure->past;
        symbol = symbol->is_old ? symbol->origin : symbol;
        found = structure_own(structure, symbol);
    }
    return found;
}

/* The structure's own interpretation of `symbol`, which is 0 everywhere if it is new. */
Interpretation *structure_declare(Structure *structure, Symbol *symbol);

/* An interpretation that is 0 everywhere and belongs to no structure yet. */
Interpretation *interpretation_new(const Structure *structure, Symbol *symbol);
Interpretation *interpretation_copy(Arena *arena, const Interpretation *original);

/* Makes the structure's interpretation of the symbol hold what `contents` does. */
void structure_install(Structure *structure, const Interpretation *contents);

/* Where the point is among `values`. A listed point is added if it is not there. */
size_t interpretation_point(Arena *arena, Interpretation *table, const Value *arguments);
Value interpretation_get(const Interpretation *table, const Value *arguments);

/* Fills in the `arity` arguments of the point at `index`. False if one is no object's number. */
bool interpretation_arguments(const Structure *structure, const Interpretation *table, size_t index,
                              Value *arguments);

/* Gives the interpretation its `supports`. */
void interpretation_make_partial(Arena *arena, Interpretation *table);

/* A total structure with the same points and the same past. */
Structure *structure_copy(Arena *arena, const Structure *original);

/* A copy whose past is `original`, and which leaves the rigid symbols to it. */
Structure *structure_successor(Arena *arena, Structure *original);

/* Adds an object, at which every symbol is as it is at `model`. */
void structure_add_object(Structure *structure, Value model);

typedef enum { TRUTH_FALSE, TRUTH_TRUE, TRUTH_OPEN, TRUTH_UNDECIDED } Truth;

typedef struct {
    Truth truth;
    Support support;
    Value gap;     /* by how much the two numbers that were last compared differ */
    size_t visits; /* how many values its quantifiers went through one by one */
} Judgement;

/* The value of a formula in a structure that may be partial. */
Judgement structure_judge(Structure *structure, Term formula, Bindings bindings);

#endif
