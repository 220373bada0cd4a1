#include "ir/commands/confirm.h"

#include "base/fatal.h"
#include "ir/effects/summary.h"

/* Not an old or gone version, nor a temporary. */
static bool is_program_symbol(const Builder *builder, const Symbol *symbol)
{
    const Variable *result = builder->method->result;
    return symbol->origin == symbol && !table_get(&builder->auxiliaries, symbol) &&
           !(result && symbol == result->symbol);
}

static bool is_inside(const Location *location, const Location *head)
{
    while (location && location != head)
        location = location->enclosing;
    return location == head;
}

/* Goes back from the head along the commands that stay inside the loop. */
static void confirm_loop(const Builder *builder, const Location *head)
{
    VECTOR(const Location *) on_cycle = {0};
    Table seen = {0};
    PUSH(builder->arena, &on_cycle, head);
    for (size_t i = 0; i < on_cycle.count; i++) {
        CommandList incoming = on_cycle.items[i]->incoming;
        for (size_t j = 0; j < incoming.count; j++) {
            const Location *source = incoming.items[j]->source;
            if (!is_inside(source, head))
                continue;
            SymbolList updated = incoming.items[j]->update.symbols;
            for (size_t k = 0; k < updated.count; k++)
                REQUIRE(!is_program_symbol(builder, updated.items[k]) ||
                        symbol_listed(head->written, updated.items[k]));
            if (source != head && !table_get(&seen, source)) {
                table_put(builder->arena, &seen, source, source);
                PUSH(builder->arena, &on_cycle, source);
            }
        }
    }
}

/* The writes that the slice leaves out must be to state that nothing reads. */
static void confirm_slice(const Builder *builder, const Effects *seen)
{
    const Effects *all = method_effects(builder->specifications, builder->method);
    for (size_t i = 0; i < builder->graph->locations.count; i++) {
        SymbolList live = builder->graph->locations.items[i]->live;
        for (size_t j = 0; j < live.count; j++)
            REQUIRE(!effects_write(all, live.items[j]) || effects_write(seen, live.items[j]));
    }
}

void confirm_effects(const Builder *builder)
{
    const Graph *graph = builder->graph;
    const Effects *effects =
        seen_effects(builder, method_effects(builder->specifications, builder->method));
    confirm_slice(builder, effects);
    for (size_t i = 0; i < graph->commands.count; i++) {
        SymbolList updated = graph->commands.items[i]->update.symbols;
        for (size_t j = 0; j < updated.count; j++)
            REQUIRE(!is_program_symbol(builder, updated.items[j]) ||
                    updated.items[j]->kind == SYMBOL_LOCAL ||
                    effects_write(effects, updated.items[j]));
    }
    for (size_t i = 0; i < graph->locations.count; i++)
        if (graph->locations.items[i]->kind == LOCATION_LOOP)
            confirm_loop(builder, graph->locations.items[i]);
}
