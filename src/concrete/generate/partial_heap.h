/* One attempt of the generator: the partial heap, and the cells that are still to be filled. */
#ifndef BOHNE_CONCRETE_GENERATE_PARTIAL_HEAP_H
#define BOHNE_CONCRETE_GENERATE_PARTIAL_HEAP_H

#include "base/tuning.h"
#include "concrete/generate/constraint.h"
#include "concrete/generate/generator.h"
#include "concrete/generate/random.h"

/* The slots of an array past these, and past the size that is wished, keep their default values. */
enum { SLOT_CELLS = 10 };

struct Generator {
    const RunSlice *slice;
    Random random;
    ConstraintList constraints;
    SymbolList constrained; /* the symbols of the entry claims */
    SymbolList backbone;    /* the fields along which those claims reach */
    SymbolList forest;      /* those of them that are in a `tree` */
    bool has_number_sets;   /* some ghost state takes a number as an argument */
    bool has_relations;     /* some takes three arguments or more, so that heaps must stay small */
    bool extremes;
};

/* In the order in which open cells are filled. */
typedef enum {
    CELL_LENGTH,
    CELL_LINK,       /* a reference in an object, which shapes the structure */
    CELL_ROOT,       /* a reference in a variable */
    CELL_CROSS_LINK, /* a reference from one node of the structure to another */
    CELL_ALLOCATED,  /* whether an object that nothing holds is allocated all the same */
    CELL_DATA,       /* a number, a Boolean or ghost state */
} CellKind;

typedef struct {
    CellKind kind;
    Interpretation *table;
    size_t point;
    uint64_t bit; /* stands for it in `waits`, and for every 64th cell after it */
    bool is_open;
    bool is_constrained;
    TypeKind type;
    JavaKind range;
    Value owner;         /* the object that has it; 0 for a variable */
    Value slot;          /* its index in the array that owns it, or -1 */
    ObjectSet permitted; /* what a reference may be, null included */
    ObjectSet preferred; /* those of them that are of the declared class, or below it */
} Cell;

/* How a state is to differ from its parent. One kind of change at a time keeps most of what made
 * the parent's run rare. */
typedef enum { MUTATION_GROW, MUTATION_PARAMETERS, MUTATION_ANYWHERE } Mutation;

/* What sets one attempt's choices apart from another's. */
typedef struct {
    size_t alias_percent; /* of links that are first tried on an object that is held already */
    size_t null_percent;  /* of links that are first tried on null while there are objects left */
    size_t equal_percent; /* of numbers that first repeat an earlier one; if 0, that comes last */
    size_t true_percent;
    size_t garbage_percent;
    Mutation mutation;
    bool shuns_null;   /* a cross link is null only if it must be */
    bool counts_first; /* constrained numbers in variables come before those in the heap */
    Value low;         /* numbers are first drawn from low..high, times `spacing` */
    Value high;
    Value spacing;
} Mood;

typedef struct {
    Generator *generator;
    Arena *arena;
    Heap *heap;
    size_t size;
    HintList hints;
    Mood mood;
    VECTOR(Cell) shape; /* all cells but CELL_DATA */
    VECTOR(Cell) data;
    Cell *allocation[STRUCTURE_OBJECT_LIMIT]; /* NULL for those that are settled from the start */
    ObjectSet unused;                         /* neither allocated nor unallocated yet */
    ObjectSet allocated;                      /* and free to be held */
    ObjectSet recursive;                      /* of sorts that make up structures */
    size_t roots_left;
    size_t to_spare;   /* how many unused objects the present structure should leave to others */
    ValueList numbers; /* those chosen so far */
    /* With a parent: for each object, the one that it stands for there, or else the one whose place
     * it took. */
    const Heap *parent;
    Value originals[STRUCTURE_OBJECT_LIMIT];
    Value displaced[STRUCTURE_OBJECT_LIMIT];
} PartialHeap;

/* chooses the objects, and opens their cells. False if there would be too many. */
bool partial_heap_lay_out(PartialHeap *partial);

/* A variable, or a field of an object that is no node, such as a list's size. */
bool cell_is_like_variable(const PartialHeap *partial, const Cell *cell);

/* The values that are left to try in a cell. */
typedef struct {
    ValueList values; /* the next is the last */
    size_t tries;
    size_t repairs;
    bool is_listed;
} Candidates;

/* mutate_start.c: a first value after the parent's, if there is to be one. `possible` is for
 * objects.
 */
bool mutate_start(PartialHeap *partial, const Cell *cell, ObjectSet possible, Value *value);

/* candidates.c */
Mood mood_draw(Generator *generator, size_t size);
bool candidates_next(PartialHeap *partial, const Cell *cell, Candidates *candidates, Value *value);

/* Learns that `value` failed a comparison by `gap`. */
void candidates_repair(PartialHeap *partial, const Cell *cell, Candidates *candidates, Value value,
                       Value gap);

#endif
