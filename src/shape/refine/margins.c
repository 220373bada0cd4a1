#include "shape/refine/margins.h"

#include "logic/structure_store.h"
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

/* An object must be of the array's type, so the first element on entry stands in. */
static Value arbitrary_element(const Structure *entry, const Interpretation *table, Value array,
                               Random *random)
{
    if (table->symbol->type->second->second->kind == TYPE_INT) {
        return random_between(random, -LARGEST_NUMBER, LARGEST_NUMBER);
    }
    const Interpretation *first = structure_find(entry, table->symbol->origin);
    return first ? interpretation_get(first, (Value[]){array, 0}) : 0;
}

static void fill_margins(Structure *state, const Structure *entry, const Interpretation *lengths,
                         Random seed)
{
    for (size_t i = 0; i < state->interpretations.count; i++) {
        Interpretation *table = state->interpretations.items[i];
        Random random = seed;
        for (Value array = 1; holds_arrays(table) && array < (Value)state->objects; array++) {
            Value length = interpretation_get(lengths, &array);
            for (Value offset = -MARGIN; length > 0 && offset < MARGIN; offset++) {
                structure_set(state, table->symbol,
                              (Value[]){array, offset < 0 ? offset : length + offset}, 2,
                              arbitrary_element(entry, table, array, &random));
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
    const Interpretation *lengths = structure_find(state, margins->length);
    if (margins->are_claimed || !lengths || !state->past || !has_arrays(state)) {
        return state;
    }
    Structure *copy = structure_copy(arena, state);
    copy->past = structure_copy(arena, state->past);
    random_next(random);
    fill_margins(copy, state->past, lengths, *random);
    fill_margins(copy->past, state->past, lengths, *random);
    margins->are_claimed =
        margins->compared++ < MOST_COMPARED && changes_a_claim(margins, state, copy);
    return margins->are_claimed ? state : copy;
}
