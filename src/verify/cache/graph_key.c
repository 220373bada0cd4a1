/* The terms go into one sequence, and all else, with the length of each list, into its salt. */
#include "verify/cache/graph_key.h"

#include "prove/fingerprint.h"

typedef struct {
    Arena *arena;
    Digester form;
    TermList terms;
    SymbolList vocabulary;
    Table visited;     /* terms */
    Table obligations; /* to their slots in the graph's list */
    const Graph *graph;
} Keying;

static void add_count(Keying *keying, size_t count)
{
    digest_number(&keying->form, (int64_t)count);
}

static void collect_symbols(Keying *keying, Term term)
{
    if (table_get(&keying->visited, term))
        return;
    table_put(keying->arena, &keying->visited, term, term);
    for (size_t i = 0; i < term->count; i++)
        collect_symbols(keying, term->operands[i]);
    if (term->kind != TERM_SYMBOL || term->symbol->kind == SYMBOL_BOUND)
        return;
    PUSH(keying->arena, &keying->vocabulary, term->symbol);
    collect_symbols(keying, term->symbol->origin->term);
    if (term->symbol->definition)
        collect_symbols(keying, term->symbol->definition);
}

static void add_term(Keying *keying, Term term)
{
    PUSH(keying->arena, &keying->terms, term);
    collect_symbols(keying, term);
}

static void add_terms(Keying *keying, TermList terms)
{
    add_count(keying, terms.count);
    for (size_t i = 0; i < terms.count; i++)
        add_term(keying, terms.items[i]);
}

static void add_symbols(Keying *keying, SymbolList symbols)
{
    add_count(keying, symbols.count);
    for (size_t i = 0; i < symbols.count; i++)
        add_term(keying, symbols.items[i]->term);
}

static void add_claim(Keying *keying, Claim claim)
{
    const Obligation **slot =
        (const Obligation **)table_get(&keying->obligations, claim.obligation);
    digest_number(&keying->form, slot ? slot - keying->graph->obligations.items : -1);
    add_term(keying, claim.formula);
}

static void add_location(Keying *keying, const Location *location)
{
    TermList facts = {0};
    location_facts(keying->arena, location, &facts);
    add_count(keying, location->kind);
    add_terms(keying, facts);
    add_symbols(keying, location->variables);
    add_symbols(keying, location->tracked);
    add_count(keying, location->goals.count);
    for (size_t i = 0; i < location->goals.count; i++)
        add_claim(keying, location->goals.items[i]);
    add_count(keying, location->checks.count);
    for (size_t i = 0; i < location->checks.count; i++) {
        add_claim(keying, location->checks.items[i].claim);
        add_terms(keying, location->checks.items[i].path);
    }
    add_count(keying, location->outgoing.count);
    for (size_t i = 0; i < location->outgoing.count; i++) {
        const Command *command = location->outgoing.items[i];
        add_count(keying, command->target->index);
        add_terms(keying, command->guard);
        add_symbols(keying, command->update.symbols);
        add_terms(keying, command->update.values);
    }
}

/* With the first narrowing at the same place, as a place is dead only if all of them are. */
static void add_narrowing(Keying *keying, const Narrowing *narrowing)
{
    const Narrowing *first = keying->graph->narrowings.items;
    while (!span_equal(first->span, narrowing->span))
        first++;
    digest_number(&keying->form, narrowing - first);
    add_count(keying, narrowing->source->index);
    add_terms(keying, narrowing->before);
    add_terms(keying, narrowing->after);
}

static void add_cycle(Keying *keying, const Cycle *cycle)
{
    add_count(keying, cycle->head->index);
    add_count(keying, cycle->obstacle != NULL);
    add_count(keying, cycle->steps.count);
    for (size_t i = 0; i < cycle->steps.count; i++) {
        const CycleStep *step = &cycle->steps.items[i];
        add_count(keying, step->source ? 1 + step->source->index : 0);
        add_count(keying, step->from);
        add_count(keying, step->to);
        add_terms(keying, step->guard);
        add_symbols(keying, step->before.symbols);
        add_terms(keying, step->before.values);
        add_symbols(keying, step->after.symbols);
        add_terms(keying, step->after.values);
    }
}

GraphKey graph_key(Work *work, const Graph *graph, const Digest *salt)
{
    Keying keying = {.arena = work->arena, .form = digest_start(), .graph = graph};
    digest_bytes(&keying.form, salt, sizeof *salt);
    add_count(&keying, graph->obligations.count);
    for (size_t i = 0; i < graph->obligations.count; i++)
        table_put(work->arena, &keying.obligations, graph->obligations.items[i],
                  (const void *)&graph->obligations.items[i]);
    add_count(&keying, graph->locations.count);
    for (size_t i = 0; i < graph->locations.count; i++)
        add_location(&keying, graph->locations.items[i]);
    add_count(&keying, graph->narrowings.count);
    for (size_t i = 0; i < graph->narrowings.count; i++)
        add_narrowing(&keying, &graph->narrowings.items[i]);
    add_count(&keying, graph->cycles.count);
    for (size_t i = 0; i < graph->cycles.count; i++)
        add_cycle(&keying, &graph->cycles.items[i]);
    for (size_t i = 0; i < keying.vocabulary.count; i++) {
        const Symbol *symbol = keying.vocabulary.items[i];
        add_count(&keying, symbol->is_old);
        add_term(&keying, symbol->term);
        add_term(&keying, symbol->origin->term);
    }
    Digest form = digest_end(keying.form);
    return (GraphKey){fingerprint_sequence(work->logic, &form, keying.terms), keying.vocabulary};
}
