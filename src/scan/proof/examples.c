#include "scan/proof/examples.h"

#include "concrete/generate/random.h"

/* After the first ones, the n-th state is kept with a chance that falls as 1/n. */
enum { FIRST_BETWEEN_CALLS = 160, FIRST_AT_A_HELPER = 60 };

typedef struct {
    StateList states;
    size_t seen;
} Store;

struct Examples {
    Arena *arena;
    Random random;
    Store between_calls;
    Table stores; /* by method, one for each moment */
};

Examples *examples_new(Arena *arena)
{
    Examples *examples = NEW(arena, Examples);
    examples->arena = arena;
    return examples;
}

/* The first state of the chain has the rigid symbols, and the second the old versions. */
static Structure *lasting_copy(Arena *arena, const Structure *state, bool keeps_past)
{
    Structure *copy = structure_copy(arena, state);
    const Structure *past = state->past;
    while (!keeps_past && past && past->past)
        past = past->past;
    copy->past = past ? lasting_copy(arena, past, false) : NULL;
    return copy;
}

static void observe(void *context, Method *method, Moment moment, Structure *state)
{
    Examples *examples = context;
    Arena *arena = examples->arena;
    if (method && !table_get(&examples->stores, method))
        table_put(arena, &examples->stores, method, NEW_ARRAY(arena, Store, MOMENT_THROW + 1));
    Store *store =
        method ? (Store *)table_get(&examples->stores, method) + moment : &examples->between_calls;
    if (random_below(&examples->random, ++store->seen) <
        (method ? FIRST_AT_A_HELPER : FIRST_BETWEEN_CALLS))
        PUSH(arena, &store->states, lasting_copy(arena, state, method && moment != MOMENT_ENTRY));
}

CallObserver examples_observer(Examples *examples)
{
    return (CallObserver){examples, observe};
}

StateList examples_at(const Examples *examples, const Method *method, Moment moment)
{
    if (!method)
        return examples->between_calls.states;
    const Store *stores = table_get(&examples->stores, method);
    return stores ? stores[moment].states : (StateList){0};
}
