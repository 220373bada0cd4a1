#include "infer/learn/array_padding.h"

#include "logic/eval/store.h"
#include "logic/unfold.h"

enum { MARGIN = 2, LARGEST_NUMBER = 12, MOST_COMPARED = 12 };

static bool holds_arrays(const Interpretation *table)
{
    return table->symbol->kind == SYMBOL_ELEMENTS && table->arity == 2 && table->count > 0;
}

static bool has_arrays(const Structure *state)
{
    for (size_t i = 0; i < state->interpretations.count; i++) {
        if (holds_arrays(state->interpretations.items[i])) {
            return true;
        }
    }
    return state->past && has_arrays(state->past);
}

static bool are_alike(const Margins *margins, const Structure *entry, Value one, Value other)
{
    for (size_t i = 0; i < entry->interpretations.count; i++) {
        const Interpretation *table = entry->interpretations.items[i];
        bool is_telling =
            table->symbol->kind == SYMBOL_CLASS || table->symbol == margins->program->alloc;
        if (is_telling && interpretation_get(table, &one) != interpretation_get(table, &other)) {
            return false;
        }
    }
    return true;
}

/* Null, or an object that the array could hold: one that is like an element on entry. */
static Value arbitrary_object(const Margins *margins, const Structure *entry, Value array,
                              Random *random)
{
    const Interpretation *lengths = structure_find(entry, margins->program->length);
    const Interpretation *slots = structure_find(entry, margins->program->object_elements);
    Value element = 0;
    for (Value i = 0; lengths && slots && !element && i < interpretation_get(lengths, &array);
         i++) {
        element = interpretation_get(slots, (Value[]){array, i});
    }
    Value chosen = 0;
    size_t rivals = 1;
    for (Value object = 1; element && object < (Value)entry->objects; object++) {
        if (are_alike(margins, entry, object, element) && random_below(random, ++rivals) == 0) {
            chosen = object;
        }
    }
    return chosen;
}

static Value arbitrary_element(const Margins *margins, const Structure *entry,
                               const Interpretation *table, Value array, Random *random)
{
    switch (table->symbol->type->second->second->kind) {
    case TYPE_OBJECT:
        return arbitrary_object(margins, entry, array, random);
    case TYPE_INT:
        return random_between(random, -LARGEST_NUMBER, LARGEST_NUMBER);
    default:
        return random_between(random, 0, 1);
    }
}

static void fill_margins(const Margins *margins, Structure *state, const Structure *entry,
                         const Interpretation *lengths, Random seed)
{
    for (size_t i = 0; i < state->interpretations.count; i++) {
        Interpretation *table = state->interpretations.items[i];
        Random random = seed;
        for (Value array = 1; holds_arrays(table) && array < (Value)state->objects; array++) {
            Value length = interpretation_get(lengths, &array);
            for (Value offset = -MARGIN; length > 0 && offset < MARGIN; offset++) {
                structure_set(state, table->symbol,
                              (Value[]){array, offset < 0 ? offset : length + offset}, 2,
                              arbitrary_element(margins, entry, table, array, &random));
            }
        }
    }
}

static bool changes_a_claim(const Margins *margins, Structure *state, Structure *copy)
{
    for (size_t i = 0; i < margins->claims.count; i++) {
        Term claim = term_unfold(margins->logic, margins->claims.items[i]);
        Value before = 0;
        Value after = 0;
        if (structure_value(state, claim, (Bindings){0}, &before) &&
            structure_value(copy, claim, (Bindings){0}, &after) && before != after) {
            return true;
        }
    }
    return false;
}

Structure *with_filled_margins(Arena *arena, Margins *margins, Structure *state, Random *random)
{
    const Interpretation *lengths = structure_find(state, margins->program->length);
    if (margins->are_claimed || !lengths || !state->past || !has_arrays(state)) {
        return state;
    }
    Structure *copy = structure_copy(arena, state);
    copy->past = structure_copy(arena, state->past);
    random_next(random);
    fill_margins(margins, copy, state->past, lengths, *random);
    fill_margins(margins, copy->past, state->past, lengths, *random);
    margins->are_claimed =
        margins->compared++ < MOST_COMPARED && changes_a_claim(margins, state, copy);
    return margins->are_claimed ? state : copy;
}
