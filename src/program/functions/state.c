#include "logic/context.h"
#include "program/functions/execution.h"

#include <stdarg.h>
#include <string.h>

/* What follows a branch with a jump in it is executed once for each side. */
enum { MOST_STEPS = 20000 };

void refuse(Execution *execution, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    if (!execution->unsupported)
        execution->unsupported = arena_format_list(execution->arena, format, arguments);
    va_end(arguments);
}

bool may_go_on(Execution *execution)
{
    if (++execution->steps > MOST_STEPS)
        refuse(execution, "it has too many branches");
    return !execution->unsupported;
}

Term unknown_value(Execution *execution, Type type)
{
    return type ? symbol_new(execution->logic, SYMBOL_BOUND, "?", type)->term : NULL;
}

bool has_unknown(Term term)
{
    for (size_t i = 0; term && i < term->loose_count; i++)
        if (strcmp(term->loose[i]->name, "?") == 0)
            return true;
    return false;
}

LocalState state_branch(const Execution *execution, const LocalState *state)
{
    Term truth = term_true(execution->logic);
    return (LocalState){substitution_copy(execution->arena, &state->values), truth, truth};
}

void state_require(const Execution *execution, LocalState *state, Term safe, Term ends)
{
    state->safe = term_and(execution->logic, state->safe, safe);
    state->ends = ends ? term_and(execution->logic, state->ends, ends) : state->ends;
}

/* A variable that only one side has is not read after the other. */
void state_join(const Execution *execution, LocalState *state, Term condition,
                const LocalState *then, const LocalState *otherwise)
{
    Logic *logic = execution->logic;
    state->values = substitution_copy(execution->arena, &otherwise->values);
    for (size_t i = 0; i < then->values.symbols.count; i++) {
        Symbol *symbol = then->values.symbols.items[i];
        Term value = then->values.values.items[i];
        if (symbol_listed(otherwise->values.symbols, symbol))
            value = term_if(logic, condition, value, substitution_get(&otherwise->values, symbol));
        substitution_set(execution->arena, &state->values, symbol, value);
    }
    state_require(execution, state, term_if(logic, condition, then->safe, otherwise->safe),
                  term_if(logic, condition, then->ends, otherwise->ends));
}

void state_simplify(const Execution *execution, LocalState *state, Term given)
{
    TermList values = state->values.values;
    for (size_t i = 0; i < values.count; i++)
        values.items[i] = term_given(execution->logic, given, values.items[i]);
    state->safe = term_given(execution->logic, given, state->safe);
    state->ends = term_given(execution->logic, given, state->ends);
}

void state_substitute(const Execution *execution, LocalState *state, const Substitution *values)
{
    TermList own = state->values.values;
    for (size_t i = 0; i < own.count; i++)
        own.items[i] = term_substitute(execution->logic, own.items[i], values);
    state->safe = term_substitute(execution->logic, state->safe, values);
    state->ends = term_substitute(execution->logic, state->ends, values);
}
