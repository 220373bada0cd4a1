#include "ir/commands/cycle.h"

#include "ir/formula.h"
#include "ir/rules/measure.h"

static bool is_input_of(Arena *arena, const Method *method, const Symbol *symbol)
{
    VariableList inputs = method_inputs(arena, method);
    for (size_t i = 0; i < inputs.count; i++)
        if (inputs.items[i]->symbol == symbol)
            return true;
    return false;
}

/* An input of a command is another value each time. Other versions belong to some locations only,
 * and a stand-in to one method. */
static bool has_value_throughout(Arena *arena, const Graph *graph, const Cycle *cycle,
                                 const Symbol *symbol)
{
    bool is_recursion = !cycle->head->loop;
    if (table_get(&graph->inputs, symbol) || table_get(&cycle->untracked, symbol) ||
        symbol->is_lowered || symbol->origin != symbol || symbol->kind == SYMBOL_CONSTANT ||
        (is_recursion && cycle->places > 1 && symbol->meaning))
        return false;
    return !is_recursion || symbol->kind != SYMBOL_LOCAL ||
           is_input_of(arena, graph->method, symbol);
}

bool can_measure(Arena *arena, const Graph *graph, const Cycle *cycle, Term part)
{
    SymbolList symbols = {0};
    term_symbols(arena, part, &symbols);
    for (size_t i = 0; i < symbols.count; i++)
        if (!has_value_throughout(arena, graph, cycle, symbols.items[i]))
            return false;
    return !part->loose_count && is_well_founded(graph->specifications, graph->method, part);
}

bool cuts_cycle(Arena *arena, const Cycle *cycle, const bool *is_marked)
{
    bool *is_reached = NEW_ARRAY(arena, bool, cycle->places);
    for (bool has_grown = true; has_grown && !is_reached[0];) {
        has_grown = false;
        for (size_t i = 0; i < cycle->steps.count; i++) {
            const CycleStep *step = &cycle->steps.items[i];
            if (!is_marked[i] && (step->from == 0 || is_reached[step->from]) &&
                !is_reached[step->to])
                has_grown = is_reached[step->to] = true;
        }
    }
    return !is_reached[0];
}

bool ranking_suffices(Arena *arena, const Graph *graph, const Cycle *cycle, const Ranking *ranking)
{
    for (size_t i = 0; i < ranking->measure.count; i++)
        if (!can_measure(arena, graph, cycle, ranking->measure.items[i]))
            return false;
    return !cycle->obstacle && ranking->falls && cuts_cycle(arena, cycle, ranking->falls);
}

Term step_claim(Work *work, const CycleStep *step, TermList parts, bool falls)
{
    TermList before = {0};
    TermList after = {0};
    for (size_t i = 0; i < parts.count; i++) {
        PUSH(work->arena, &before, term_substitute(work->logic, parts.items[i], &step->before));
        PUSH(work->arena, &after, term_substitute(work->logic, parts.items[i], &step->after));
    }
    return (falls ? measure_falls : measure_never_rises)(work->logic, before, after);
}
