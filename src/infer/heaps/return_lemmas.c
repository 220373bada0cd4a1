#include "infer/heaps/return_lemmas.h"

#include "infer/heaps/entailment.h"
#include "infer/heaps/relevance.h"

/* The object parameters and the result, as the return point spells them. */
static TermList named_objects(const Analysis *analysis, const Site *site)
{
    const Method *method = analysis->graph->method;
    TermList objects = {0};
    for (size_t i = 0; i < method->parameters.count; i++) {
        Term parameter = method->parameters.items[i]->symbol->term;
        if (parameter->type->kind == TYPE_OBJECT && !has_changed(site, parameter))
            PUSH(analysis->arena, &objects, parameter);
    }
    return objects;
}

static void relate(Analysis *analysis, Term now, Term before, TermList objects, TermList *lemmas)
{
    Logic *logic = analysis->logic;
    Arena *arena = analysis->arena;
    term_list_add(arena, lemmas, term_equal(logic, now, before));
    for (size_t i = 0; i < objects.count; i++) {
        Term one = term_set(logic, type_object(logic), &objects.items[i], 1);
        Term more = term_binary(logic, TERM_UNION, before, one);
        Term fewer = term_binary(logic, TERM_DIFFERENCE, before, one);
        term_list_add(arena, lemmas, term_equal(logic, now, more));
        term_list_add(arena, lemmas, term_equal(logic, now, fewer));
        term_list_add(arena, lemmas, term_binary(logic, TERM_SUBSET, now, more));
    }
    term_list_add(arena, lemmas, term_binary(logic, TERM_SUBSET, now, before));
    term_list_add(arena, lemmas, term_binary(logic, TERM_SUBSET, before, now));
}

/* The abstract variables that are sets of objects, with their arguments. */
static void add_abstract_sets(Analysis *analysis, Term term, TermList *sets)
{
    Term head = term->kind == TERM_APPLY ? term->operands[0] : term;
    if (term->type == type_set(analysis->logic, type_object(analysis->logic)) &&
        term->loose_count == 0 && head->kind == TERM_SYMBOL && head->symbol->kind != SYMBOL_CLASS)
        term_list_add(analysis->arena, sets, term);
    for (size_t i = 0; i < term->count; i++)
        add_abstract_sets(analysis, term->operands[i], sets);
}

static TermList candidates(Analysis *analysis, const Site *site)
{
    TermList sets = {0};
    for (size_t i = 0; i < site->location->goals.count; i++)
        add_abstract_sets(analysis, site->location->goals.items[i].formula, &sets);
    TermList lemmas = {0};
    for (size_t i = 0; i < sets.count; i++) {
        Term now = sets.items[i];
        Term before = on_entry(analysis->logic, site, now);
        if (before != now)
            relate(analysis, now, before, named_objects(analysis, site), &lemmas);
    }
    return lemmas;
}

TermList return_lemmas(Analysis *analysis, const TermList *invariants)
{
    const Site *site = return_site(analysis);
    TermList lemmas = candidates(analysis, site);
    for (size_t number = 0; number < site->location->incoming.count; number++) {
        const Command *command = site->location->incoming.items[number];
        size_t source = command->source->index;
        TermList goals = {0};
        for (size_t i = 0; i < lemmas.count; i++)
            PUSH(analysis->arena, &goals, command_pull(analysis->logic, command, lemmas.items[i]));
        Premises premises = {&analysis->sites[source],
                             terms_joined(analysis->arena, invariants[source], command->guard)};
        const bool *is_proved = entailed_goals(analysis, premises, goals);
        lemmas.count = 0;
        for (size_t i = 0; i < goals.count; i++)
            if (is_proved[i])
                lemmas.items[lemmas.count++] = lemmas.items[i];
    }
    return lemmas;
}
