#include "infer/heaps/propagate.h"

#include "infer/entailment.h"

static void remove_term(TermList *list, Term term)
{
    size_t kept = 0;
    for (size_t index = 0; index < list->count; index++) {
        if (list->items[index] != term) {
            list->items[kept++] = list->items[index];
        }
    }
    list->count = kept;
}

/* Whether the target has lost a conjunct. */
static bool propagate_along(Analysis *analysis, const Command *command)
{
    Arena *arena = analysis->arena;
    const Site *source = &analysis->sites[command->source->index];
    Site *target = &analysis->sites[command->target->index];
    TermList goals = {0};
    for (size_t index = 0; index < target->conjuncts.count; index++) {
        PUSH(arena, &goals, command_pull(analysis->logic, command, target->conjuncts.items[index]));
    }
    Premises premises = {source, terms_joined(arena, source->conjuncts, command->guard)};
    const bool *is_proved = entailed_goals(analysis, premises, goals);
    size_t kept = 0;
    for (size_t index = 0; index < goals.count; index++) {
        if (is_proved[index]) {
            target->conjuncts.items[kept++] = target->conjuncts.items[index];
        } else if (source->location->kind == LOCATION_ENTRY) {
            /* All is known of the entry, so no stronger invariant could make this one hold. */
            remove_term(&target->conjectures, target->conjuncts.items[index]);
        }
    }
    target->conjuncts.count = kept;
    return kept < goals.count;
}

static void remove_until_inductive(Analysis *analysis)
{
    bool *is_settled = NEW_ARRAY(analysis->arena, bool, analysis->site_count);
    for (size_t index = 0; index < analysis->site_count;) {
        if (is_settled[index]) {
            index++;
            continue;
        }
        is_settled[index] = true;
        CommandList outgoing = analysis->sites[index].location->outgoing;
        for (size_t number = 0; number < outgoing.count; number++) {
            if (propagate_along(analysis, outgoing.items[number])) {
                is_settled[outgoing.items[number]->target->index] = false;
                index = 0;
            }
        }
    }
}

static void adopt_conjuncts(Analysis *analysis, Site *site)
{
    for (size_t index = 0; index < site->conjuncts.count; index++) {
        remove_term(&site->conjectures, site->conjuncts.items[index]);
    }
    site->facts = terms_joined(analysis->arena, site->facts, site->conjuncts);
    analysis->work->statistics.propagated_conjuncts += (long)site->conjuncts.count;
}

void propagate_conjuncts(Analysis *analysis)
{
    for (size_t index = 0; index < analysis->site_count; index++) {
        Site *site = &analysis->sites[index];
        site->conjuncts = terms_joined(analysis->arena, site->conjectures, site->memberships);
    }
    remove_until_inductive(analysis);
    for (size_t index = 0; index < analysis->site_count; index++) {
        adopt_conjuncts(analysis, &analysis->sites[index]);
    }
}
