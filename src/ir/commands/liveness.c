#include "ir/commands/liveness.h"

#include "ir/index.h"

typedef struct {
    Arena *arena;
    const Table *inputs;
    Table *visited; /* terms, for each location */
    bool has_grown;
} Liveness;

static void add_symbol(Liveness *liveness, Location *location, Symbol *symbol)
{
    if (symbol->definition && !symbol->is_old)
        symbol = symbol->origin;
    if (symbol->kind == SYMBOL_BOUND || symbol->kind == SYMBOL_CLASS || symbol->is_rigid ||
        table_get(liveness->inputs, symbol) || symbol_listed(location->live, symbol))
        return;
    PUSH(liveness->arena, &location->live, symbol);
    liveness->has_grown = true;
}

static void add_term(Liveness *liveness, Location *location, Term term)
{
    Table *visited = &liveness->visited[location->index];
    if (table_get(visited, term))
        return;
    table_put(liveness->arena, visited, term, term);
    if (term->kind == TERM_SYMBOL) {
        add_symbol(liveness, location, term->symbol);
        if (term->symbol->definition)
            add_term(liveness, location, term->symbol->definition);
    }
    for (size_t i = 0; i < term->count; i++)
        add_term(liveness, location, term->operands[i]);
}

static void add_terms(Liveness *liveness, Location *location, TermList terms)
{
    for (size_t i = 0; i < terms.count; i++)
        add_term(liveness, location, terms.items[i]);
}

static void add_uses(Liveness *liveness, Location *location)
{
    for (size_t i = 0; i < location->goals.count; i++)
        add_term(liveness, location, location->goals.items[i].formula);
    for (size_t i = 0; i < location->checks.count; i++) {
        add_term(liveness, location, location->checks.items[i].claim.formula);
        add_terms(liveness, location, location->checks.items[i].path);
    }
    for (size_t i = 0; i < location->outgoing.count; i++)
        add_terms(liveness, location, location->outgoing.items[i]->guard);
}

static void propagate(Liveness *liveness, const Command *command)
{
    for (size_t i = 0; i < command->target->live.count; i++) {
        Symbol *symbol = command->target->live.items[i];
        if (!symbol->definition)
            add_term(liveness, command->source, substitution_get(&command->update, symbol));
        else if (symbol->is_old && command->source->kind == LOCATION_ENTRY)
            add_symbol(liveness, command->source, symbol->origin);
        else
            add_symbol(liveness, command->source, symbol);
    }
}

void find_live_symbols(Arena *arena, Graph *graph, const Table *inputs)
{
    Liveness liveness = {arena, inputs, NEW_ARRAY(arena, Table, graph->locations.count), true};
    for (size_t i = 0; i < graph->locations.count; i++)
        add_uses(&liveness, graph->locations.items[i]);
    while (liveness.has_grown) {
        liveness.has_grown = false;
        for (size_t i = graph->commands.count; i > 0; i--)
            propagate(&liveness, graph->commands.items[i - 1]);
    }
}
