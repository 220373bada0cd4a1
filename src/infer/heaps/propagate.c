#include "infer/heaps/propagate.h"

#include "infer/heaps/entailment.h"

static void remove_term(TermList *list, Term term)
{
    size_t kept = 0;
    for (size_t i = 0; i < list->count; i++)
        if (list->items[i] != term)
            list->items[kept++] = list->items[i];
    list->count = kept;
}

/* Whether the target has lost a conjunct. */
static bool propagate_along(Analysis *analysis, const Command *command)
{
    Arena *arena = analysis->arena;
    const Site *source = &analysis->sites[command->source->index];
    Site *target = &analysis->sites[command->target->index];
    TermList goals = {0};
    for (size_t i = 0; i < target->conjuncts.count; i++)
        PUSH(arena, &goals, command_pull(analysis->logic, command, target->conjuncts.items[i]));
    Premises premises = {source, terms_joined(arena, source->conjuncts, command->guard)};
    const bool *is_proved = entailed_goals(analysis, premises, goals);
    size_t kept = 0;
    for (size_t i = 0; i < goals.count; i++) {
        if (is_proved[i]) {
            target->conjuncts.items[kept++] = target->conjuncts.items[i];
        } else if (source->location->kind == LOCATION_ENTRY) {
            /* All is known of the entry, so no stronger invariant could make this one hold. */
            remove_term(&target->conjectures, target->conjuncts.items[i]);
        }
    }
    target->conjuncts.count = kept;
    return kept < goals.count;
}

static void remove_until_inductive(Analysis *analysis)
{
    bool *is_settled = NEW_ARRAY(analysis->arena, bool, analysis->site_count);
    for (size_t i = 0; i < analysis->site_count;) {
        if (is_settled[i]) {
            i++;
            continue;
        }
        is_settled[i] = true;
        CommandList outgoing = analysis->sites[i].location->outgoing;
        for (size_t number = 0; number < outgoing.count; number++) {
            if (propagate_along(analysis, outgoing.items[number])) {
                is_settled[outgoing.items[number]->target->index] = false;
                i = 0;
            }
        }
    }
}

static void adopt_conjuncts(Analysis *analysis, Site *site, TermList earlier)
{
    for (size_t i = 0; i < site->conjuncts.count; i++)
        remove_term(&site->conjectures, site->conjuncts.items[i]);
    site->facts = terms_joined(analysis->arena, site->facts, site->conjuncts);
    analysis->work->statistics.propagated_conjuncts += (long)site->conjuncts.count;
    site->conjuncts = terms_joined(analysis->arena, earlier, site->conjuncts);
}

void propagate_conjuncts(Analysis *analysis)
{
    TermList *earlier = NEW_ARRAY(analysis->arena, TermList, analysis->site_count);
    for (size_t i = 0; i < analysis->site_count; i++) {
        Site *site = &analysis->sites[i];
        earlier[i] = site->conjuncts;
        site->conjuncts = terms_joined(analysis->arena, site->conjectures, site->guesses);
    }
    remove_until_inductive(analysis);
    for (size_t i = 0; i < analysis->site_count; i++)
        adopt_conjuncts(analysis, &analysis->sites[i], earlier[i]);
}
