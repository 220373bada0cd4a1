/* A finite interpretation of symbols, and the value of terms in it. This is the reference
 * semantics of the logic: provers, axioms and the interpreter are tested against it. */
#ifndef BOHNE_LOGIC_EVAL_STRUCTURE_H
#define BOHNE_LOGIC_EVAL_STRUCTURE_H

#include "logic/term.h"

/* An integer; 0 or 1 for a Boolean; for an object its number, which is 0 for null. */
typedef int64_t Value;

/* Bit i stands for object i. */
typedef uint64_t ObjectSet;

enum { STRUCTURE_OBJECT_LIMIT = 64 };

static inline ObjectSet object_bit(Value object)
{
    return (ObjectSet)1 << object;
}

/* Removes the lowest object from a set that has one. */
static inline Value objects_take(ObjectSet *objects)
{
    Value first = __builtin_ctzll(*objects);
    *objects &= *objects - 1;
    return first;
}

/* Values for the loose variables of a term. */
typedef struct {
    Symbol *const *symbols;
    const Value *values;
    size_t count;
} Bindings;

typedef struct Structure Structure;

/* `objects` counts null and the unallocated ones too; at most STRUCTURE_OBJECT_LIMIT. */
Structure *structure_new(Logic *logic, Arena *arena, size_t objects);
size_t structure_objects(const Structure *structure);

/* Sets one point of a symbol. A set takes its element (a pair, its components) as further
 * arguments, and a pair takes 0 or 1 for its side. The points of the symbol that are never set
 * are 0. An abstract variable equals its definition, whatever is set. */
void structure_set(Structure *structure, Symbol *symbol, const Value *arguments, size_t count,
                   Value value);

/* The exact value of a bool, int or obj term. False if it cannot be had: a symbol has no
 * interpretation, a number leaves 64 bits, or a quantifier over integers is not decided. */
bool structure_value(Structure *structure, Term term, Bindings bindings, Value *value);

/* The objects that, as `variable`, make `formula` true. False if that cannot be had. */
bool structure_select(Structure *structure, Term formula, Symbol *variable, Bindings bindings,
                      ObjectSet *objects);

/* Gives `symbol` the value of a closed term of any type. False if that cannot be had, or is not 0
 * at all but a few points. */
bool structure_assign(Structure *structure, Symbol *symbol, Term value);

#endif
