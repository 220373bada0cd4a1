#include "infer/examples.h"

bool state_value(Logic *logic, State state, Term term, Bindings bindings, Value *value)
{
    term = state.command ? command_pull(logic, state.command, term) : term;
    if (state.structure)
        return structure_value(state.structure, term, bindings, value);
    *value = model_value(state.model, term, bindings);
    return true;
}

/* The state moves up, for it is likely to serve again. */
Structure *examples_refute(Examples *examples, Term formula)
{
    Structure **states = examples->reachable.items;
    for (size_t i = 0; i < examples->reachable.count; i++) {
        Structure *state = states[i];
        Value truth = 1;
        if (structure_value(state, formula, (Bindings){0}, &truth) && !truth) {
            states[i] = states[i / 2];
            states[i / 2] = state;
            return state;
        }
    }
    return NULL;
}
