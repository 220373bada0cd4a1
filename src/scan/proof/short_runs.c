#include "scan/proof/short_runs.h"

#include "base/tuning.h"
#include "verify/conditions.h"

typedef struct {
    Work *work;
    Provers *provers;
    bool goes_on;
    CommandList way; /* from the entry */
    size_t *visits;  /* by location */
    Table has_failed;
    ClaimList failed;
} Walk;

static Term at_entry(const Walk *walk, Term formula)
{
    for (size_t i = walk->way.count; i-- > 0;)
        formula = command_pull(walk->work->logic, walk->way.items[i], formula);
    return formula;
}

static TermList assuming(const Walk *walk, TermList known, TermList more)
{
    TermList restated = {0};
    for (size_t i = 0; i < more.count; i++)
        PUSH(walk->work->arena, &restated, at_entry(walk, more.items[i]));
    return hypotheses_with(walk->work->arena, known, restated);
}

static bool is_over(const Walk *walk)
{
    return (walk->failed.count && !walk->goes_on) || work_is_late(walk->work);
}

/* Only a model counts: what the prover gives up on may yield to a lemma. */
static void try_claim(Walk *walk, TermList known, Claim claim)
{
    if (is_over(walk) || table_get(&walk->has_failed, claim.obligation))
        return;
    Query query = {known, at_entry(walk, claim.formula), EFFORT_NORMAL, walk, .wants_model = true};
    Reply reply = prove(walk->provers, &query);
    if (reply.is_valid || !reply.model)
        return;
    table_put(walk->work->arena, &walk->has_failed, claim.obligation, claim.obligation);
    PUSH(walk->work->arena, &walk->failed, claim);
}

static void walk_from(Walk *walk, const Location *location, TermList known)
{
    if (is_over(walk) || walk->visits[location->index]++ >= WAYS_TO_A_LOOP)
        return;
    known = assuming(walk, known, hypotheses_at(walk->work->arena, location, NULL));
    bool is_loop = location->kind == LOCATION_LOOP;
    for (size_t i = 0; is_loop && i < location->checks.count; i++)
        try_claim(walk, assuming(walk, known, location->checks.items[i].path),
                  location->checks.items[i].claim);
    for (size_t i = 0; i < location->outgoing.count; i++) {
        Command *command = location->outgoing.items[i];
        const Location *target = command->target;
        if (target->index <= location->index)
            continue;
        TermList there = assuming(walk, known, command->guard);
        PUSH(walk->work->arena, &walk->way, command);
        for (size_t j = 0; is_loop && j < target->goals.count; j++)
            try_claim(walk, there, target->goals.items[j]);
        if (target->kind == LOCATION_LOOP)
            walk_from(walk, target, there);
        walk->way.count--;
    }
}

ClaimList fail_in_short_runs(Work *work, const Graph *graph, bool goes_on)
{
    Walk walk = {work, provers_open(work, false), goes_on,
                 .visits = NEW_ARRAY(work->arena, size_t, graph->locations.count)};
    walk_from(&walk, graph->locations.items[0], (TermList){0});
    provers_close(walk.provers);
    return walk.failed;
}
