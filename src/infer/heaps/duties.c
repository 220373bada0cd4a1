#include "infer/heaps/duties.h"

#include "infer/heaps/entailment.h"

Duty arrival_duty(Analysis *analysis, const Command *command, Term formula)
{
    return (Duty){.source = &analysis->sites[command->source->index],
                  .command = command,
                  .path = command->guard,
                  .goal = command_pull(analysis->logic, command, formula)};
}

static void add_goals(Analysis *analysis, const Command *command, DutyList *duties)
{
    TermList path = command->guard;
    for (size_t i = 0; i < command->target->goals.count; i++) {
        Claim claim = command->target->goals.items[i];
        Duty duty = arrival_duty(analysis, command, claim.formula);
        duty.obligation = claim.obligation;
        duty.path = path;
        PUSH(analysis->arena, duties, duty);
        path = terms_joined(analysis->arena, path, (TermList){&duty.goal, 1, 1});
    }
}

DutyList method_duties(Analysis *analysis)
{
    DutyList duties = {0};
    for (size_t position = analysis->site_count; position-- > 0;) {
        const Site *site = &analysis->sites[position];
        for (size_t i = 0; i < site->location->checks.count; i++) {
            Check check = site->location->checks.items[i];
            PUSH(analysis->arena, &duties,
                 (Duty){site, NULL, check.claim.obligation, check.path, check.claim.formula});
        }
        for (size_t i = 0; i < site->location->outgoing.count; i++)
            add_goals(analysis, site->location->outgoing.items[i], &duties);
    }
    return duties;
}

bool duty_has_lemmas(const Duty *duty)
{
    return duty->obligation && duty->command && duty->command->target->kind == LOCATION_RETURN;
}

bool duty_is_met(Analysis *analysis, const Duty *duty, TermList clauses, TermList lemmas)
{
    Arena *scratch = arena_new();
    /* The propagated conjuncts count only if they are among the clauses. */
    Site bare = {.location = duty->source->location};
    location_facts(scratch, bare.location, &bare.facts);
    Premises premises = {&bare, terms_joined(scratch, clauses, duty->path)};
    for (size_t i = 0; duty_has_lemmas(duty) && i < lemmas.count; i++) {
        term_list_add(scratch, &premises.hypotheses,
                      command_pull(analysis->logic, duty->command, lemmas.items[i]));
    }
    bool is_met = entails(analysis, premises, duty->goal);
    arena_free(scratch);
    return is_met;
}
