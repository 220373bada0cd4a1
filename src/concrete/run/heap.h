/* A state of the program: a structure, and what each of its objects is at run time. */
#ifndef BOHNE_CONCRETE_RUN_HEAP_H
#define BOHNE_CONCRETE_RUN_HEAP_H

#include "concrete/run/run_slice.h"
#include "logic/eval/store.h"

typedef struct {
    const RunSlice *slice;
    Structure *structure;
    const RunType *sorts[STRUCTURE_OBJECT_LIMIT]; /* NULL for null */
    ObjectSet hashed; /* those whose identity hash code the run from here asked for */
    uint64_t seed;    /* settles whatever a run from here is free to choose */
} Heap;

/* With the objects that `sorts` gives: none of them allocated, and every value 0. */
void heap_initialise(Heap *heap, Arena *arena, size_t objects);
Heap *heap_copy(Arena *arena, const Heap *heap);

/* Puts the object into the classes of its sort, and no others. */
void heap_classify(const Heap *heap, Structure *structure, Value object);

/* Of a symbol with no arguments, one, or the two of an array's slot. 0 if it is not interpreted. */
Value state_variable(const Structure *state, const Symbol *symbol);
Value state_field(const Structure *state, const Symbol *symbol, Value object);
Value heap_slot(const Heap *heap, const Structure *state, Value array, Value index);

void state_set_variable(Structure *state, Symbol *symbol, Value value);
void state_set_field(Structure *state, Symbol *symbol, Value object, Value value);
void heap_set_slot(const Heap *heap, Structure *state, Value array, Value index, Value value);

/* Of a field of the library, which may be NULL or outside the slice. */
bool state_reads(const Structure *state, const Field *field);
void state_set_if_read(Structure *state, const Field *field, Value object, Value value);

/* Without null. */
ObjectSet heap_allocated(const Heap *heap, const Structure *state);

/* The objects, and all that their fields and slots and the statics lead to. */
ObjectSet heap_reachable(const Heap *heap, const Structure *state, ObjectSet objects);

bool heap_has_field(const Heap *heap, Value object, const Field *field);
bool heap_is_instance(const Heap *heap, Value object, const JavaType *type);

/* Whether the heap meets its method's precondition and invariants, by exact evaluation. */
bool heap_can_start(const Heap *heap);

/* The arrays that their classes let nobody else have. */
ObjectSet heap_confined(const Heap *heap, const Structure *state);

static inline size_t objects_count(ObjectSet objects)
{
    return (size_t)__builtin_popcountll(objects);
}

#endif
