#include "ir/commands/graph_text.h"

#include "base/text.h"
#include "logic/print.h"

const char *location_description(Arena *arena, const Location *location)
{
    if (location->kind == LOCATION_LOOP) {
        return arena_format(arena, "the loop on line %d", span_position(location->loop->span).line);
    }
    return location->kind == LOCATION_ENTRY ? "the entry" : "the return point";
}

static const char *printed(Work *work, Term term)
{
    return term_print(work->logic, work->arena, term, NULL);
}

static void add_formulas(Work *work, Text *text, const char *lead, TermList formulas)
{
    for (size_t i = 0; i < formulas.count; i++)
        text_format(text, "%s %s\n", lead, printed(work, formulas.items[i]));
}

static void add_command(Work *work, Text *text, const Command *command)
{
    text_format(text, "    to %s:\n", location_description(work->arena, command->target));
    add_formulas(work, text, "      assume", command->guard);
    for (size_t i = 0; i < command->update.symbols.count; i++) {
        Term variable = command->update.symbols.items[i]->term;
        Term value = command->update.values.items[i];
        if (value != variable && !variable->symbol->definition)
            text_format(text, "      %s := %s\n", printed(work, variable), printed(work, value));
    }
}

const char *graph_text(Work *work, const Graph *graph)
{
    Text text = {.arena = work->arena};
    text_format(&text, "%s\n", graph->method->signature);
    for (size_t i = 0; i < graph->locations.count; i++) {
        const Location *location = graph->locations.items[i];
        text_format(&text, "  %s:\n", location_description(work->arena, location));
        add_formulas(work, &text, "    known", location->known);
        for (size_t j = 0; j < location->goals.count; j++)
            text_format(&text, "    owed %s\n", printed(work, location->goals.items[j].formula));
        for (size_t j = 0; j < location->checks.count; j++) {
            const Check *check = &location->checks.items[j];
            text_format(&text, "    check %s\n", printed(work, check->claim.formula));
            add_formulas(work, &text, "      if", check->path);
        }
        for (size_t j = 0; j < location->outgoing.count; j++)
            add_command(work, &text, location->outgoing.items[j]);
    }
    return text_string(&text);
}
