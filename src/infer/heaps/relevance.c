#include "infer/heaps/relevance.h"

static void add_symbols(Analysis *analysis, Site *site, TermList terms)
{
    for (size_t i = 0; i < terms.count; i++)
        term_symbols(analysis->arena, terms.items[i], &site->relevant);
}

static void add_direct_uses(Analysis *analysis, Site *site)
{
    const Location *location = site->location;
    for (size_t i = 0; i < location->goals.count; i++)
        term_symbols(analysis->arena, location->goals.items[i].formula, &site->relevant);
    for (size_t i = 0; i < location->checks.count; i++) {
        const Check *check = &location->checks.items[i];
        term_symbols(analysis->arena, check->claim.formula, &site->relevant);
        add_symbols(analysis, site, check->path);
    }
    for (size_t i = 0; i < location->outgoing.count; i++)
        add_symbols(analysis, site, location->outgoing.items[i]->guard);
}

static bool flow_back(Analysis *analysis, const Command *command)
{
    Site *source = &analysis->sites[command->source->index];
    const Site *target = &analysis->sites[command->target->index];
    size_t before = source->relevant.count;
    for (size_t i = 0; i < target->relevant.count; i++) {
        const Symbol *symbol = target->relevant.items[i];
        /* The symbols of a definition are listed themselves. That the entry state is spoken of
         * does not make a static variable worth following. */
        if (!symbol->definition && !(symbol->is_old && symbol->kind == SYMBOL_STATIC)) {
            term_symbols(analysis->arena, substitution_get(&command->update, symbol),
                         &source->relevant);
        }
    }
    return source->relevant.count > before;
}

void find_relevant_symbols(Analysis *analysis)
{
    for (size_t i = 0; i < analysis->site_count; i++)
        add_direct_uses(analysis, &analysis->sites[i]);
    CommandList commands = analysis->graph->commands;
    for (bool has_grown = true; has_grown;) {
        has_grown = false;
        for (size_t i = commands.count; i-- > 0;)
            has_grown |= flow_back(analysis, commands.items[i]);
    }
}

bool is_relevant(Analysis *analysis, const Site *site, Term term)
{
    for (size_t i = 0; i < term->count; i++)
        if (!is_relevant(analysis, site, term->operands[i]))
            return false;
    const Symbol *symbol = term->symbol;
    if (term->kind != TERM_SYMBOL)
        return true;
    if (!symbol->definition)
        return !symbol_listed(site->location->variables, symbol) ||
               symbol_listed(site->relevant, symbol);
    return term == on_entry(analysis->logic, site, symbol->origin->term) ||
           is_relevant(analysis, site, symbol->definition);
}

bool has_changed(const Site *site, Term term)
{
    SymbolList changed = site->location->changed;
    for (size_t i = 0; i < changed.count; i++)
        if (term_mentions(term, changed.items[i]))
            return true;
    return false;
}

Term on_entry(Logic *logic, const Site *site, Term term)
{
    return term_substitute(logic, term_old(logic, term), &site->location->unchanged);
}
