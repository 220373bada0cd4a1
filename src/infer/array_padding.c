#include "infer/array_padding.h"

#include "base/tuning.h"
#include "logic/eval/store.h"
#include "logic/unfold.h"

static bool holds_arrays(const Interpretation *table)
{
    return table->symbol->kind == SYMBOL_ELEMENTS && table->arity == 2;
}

static bool has_arrays(const Structure *state)
{
    for (size_t i = 0; i < state->interpretations.count; i++)
        if (holds_arrays(state->interpretations.items[i]))
            return true;
    return false;
}

static bool are_alike(const Padding *padding, const Structure *entry, Value one, Value other)
{
    for (size_t i = 0; i < entry->interpretations.count; i++) {
        const Interpretation *table = entry->interpretations.items[i];
        bool is_telling =
            table->symbol->kind == SYMBOL_CLASS || table->symbol == padding->program->alloc;
        if (is_telling && interpretation_get(table, &one) != interpretation_get(table, &other))
            return false;
    }
    return true;
}

/* Null, or an object that the array could hold: one that is like an element on entry. */
static Value arbitrary_object(const Padding *padding, const Structure *entry, Value array,
                              Random *random)
{
    const Interpretation *lengths = structure_find(entry, padding->program->length);
    const Interpretation *slots = structure_find(entry, padding->program->object_elements);
    Value element = 0;
    for (Value i = 0; lengths && slots && !element && i < interpretation_get(lengths, &array); i++)
        element = interpretation_get(slots, (Value[]){array, i});
    Value chosen = 0;
    size_t rivals = 1;
    for (Value object = 1; element && object < (Value)entry->objects; object++)
        if (are_alike(padding, entry, object, element) && random_below(random, ++rivals) == 0)
            chosen = object;
    return chosen;
}

static Value arbitrary_element(const Padding *padding, const Structure *entry,
                               const Interpretation *table, Value array, Random *random)
{
    switch (table->symbol->type->second->second->kind) {
    case TYPE_OBJECT:
        return arbitrary_object(padding, entry, array, random);
    case TYPE_INT:
        return random_between(random, -LARGEST_PADDING, LARGEST_PADDING);
    default:
        return random_between(random, 0, 1);
    }
}

/* Null is padded too, for it stands in for the rows of a matrix that are not there. */
static void pad_arrays(const Padding *padding, Structure *state, const Interpretation *table,
                       Random *random)
{
    const Interpretation *lengths = structure_find(state, padding->program->length);
    for (Value array = 0; array < (Value)state->objects; array++) {
        Value length = array ? interpretation_get(lengths, &array) : 0;
        Value above = array ? PADDED_SLOTS : LARGEST_PADDING;
        for (Value offset = -PADDED_SLOTS; (length > 0 || !array) && offset < above; offset++) {
            Value slot[] = {array, offset < 0 ? offset : length + offset};
            Value element = arbitrary_element(padding, state->past, table, array, random);
            structure_set(state, table->symbol, slot, 2, element);
            structure_set(state->past, table->symbol, slot, 2, element);
        }
    }
}

static bool changes_a_claim(const Padding *padding, Structure *state, Structure *copy)
{
    for (size_t i = 0; i < padding->claims.count; i++) {
        Term claim = term_unfold(padding->logic, padding->claims.items[i]);
        Value before = 0;
        Value after = 0;
        if (structure_value(state, claim, (Bindings){0}, &before) &&
            structure_value(copy, claim, (Bindings){0}, &after) && before && !after)
            return true;
    }
    return false;
}

Structure *with_padding(Arena *arena, Padding *padding, Structure *state, Random *random)
{
    const Interpretation *lengths = structure_find(state, padding->program->length);
    if (padding->are_claimed || !lengths || !state->past || !has_arrays(state))
        return state;
    Structure *copy = structure_copy(arena, state);
    copy->past = structure_copy(arena, state->past);
    for (size_t i = 0; i < state->interpretations.count; i++)
        if (holds_arrays(state->interpretations.items[i]))
            pad_arrays(padding, copy, state->interpretations.items[i], random);
    padding->are_claimed =
        padding->compared++ < PADDINGS_COMPARED && changes_a_claim(padding, state, copy);
    return padding->are_claimed ? state : copy;
}
