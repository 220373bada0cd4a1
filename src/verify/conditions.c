#include "verify/conditions.h"

#include "base/fatal.h"

typedef struct {
    Work *work;
    Provers *provers;
    const Graph *graph;
    Attempt attempt;
    Proof proof;
    size_t open;    /* obligations in this pass */
    size_t dropped; /* conjuncts in this pass */
} Checker;

TermList hypotheses_with(Arena *arena, TermList hypotheses, TermList more)
{
    TermList all = {0};
    for (size_t i = 0; i < hypotheses.count; i++)
        PUSH(arena, &all, hypotheses.items[i]);
    for (size_t i = 0; i < more.count; i++)
        term_conjuncts(arena, more.items[i], &all);
    return all;
}

TermList hypotheses_at(Arena *arena, const Location *location, const TermList *invariants)
{
    TermList facts = {0};
    location_facts(arena, location, &facts);
    facts = hypotheses_with(arena, (TermList){0}, facts);
    return invariants ? hypotheses_with(arena, facts, invariants[location->index]) : facts;
}

static TermList step_hypotheses(Arena *arena, const CycleStep *step, const TermList *invariants)
{
    TermList known = step->source ? hypotheses_at(arena, step->source, invariants) : (TermList){0};
    return hypotheses_with(arena, known, step->guard);
}

static TermList sibling_goals(const Checker *checker, const Command *command)
{
    Work *work = checker->work;
    TermList formulas = {0};
    for (size_t i = 0; i < checker->graph->locations.count; i++) {
        const Location *location = checker->graph->locations.items[i];
        TermList goals = hypotheses_with(work->arena, (TermList){0}, checker->proof.invariants[i]);
        for (size_t j = 0; j < location->goals.count; j++) {
            PUSH(work->arena, &goals, location->goals.items[j].formula);
            PUSH(work->arena, &formulas, location->goals.items[j].formula);
        }
        for (size_t j = 0; command && command->target == location && j < goals.count; j++)
            PUSH(work->arena, &formulas, command_pull(work->logic, command, goals.items[j]));
    }
    return formulas;
}

/* A prover states lemmas only about what a query mentions, and inference asks about many goals at
 * once. So a second try mentions the other goals, without assuming them. */
static Reply ask_twice(Checker *checker, const Command *command, Query query)
{
    Reply reply = prove(checker->provers, &query);
    bool may_lack_lemma = query.effort == EFFORT_FULL || reply.model || reply.is_overgrown;
    if (reply.is_valid || !may_lack_lemma || work_is_late(checker->work))
        return reply;
    query.interest = sibling_goals(checker, command);
    return prove(checker->provers, &query);
}

/* A search at full effort that lacks such a lemma may take all the time, so it comes last. */
static Reply ask(Checker *checker, const Command *command, Query query)
{
    if (query.effort < EFFORT_FULL || checker->dropped || !provers_give_models(checker->provers))
        return prove(checker->provers, &query);
    Query lesser = query;
    lesser.effort = EFFORT_NORMAL;
    Reply reply = ask_twice(checker, command, lesser);
    return reply.is_valid ? reply : ask_twice(checker, command, query);
}

/* Once the proof has failed, the rest serves only to name what is open. */
static bool settle(Checker *checker, const Command *command, Condition condition,
                   TermList hypotheses, Term goal)
{
    Effort effort = checker->attempt.effort;
    condition.query =
        (Query){.hypotheses = hypotheses,
                .goal = goal,
                .effort = checker->open && effort > EFFORT_NORMAL ? EFFORT_NORMAL : effort,
                .scope = condition.source};
    Reply reply = ask(checker, command, condition.query);
    REQUIRE(!reply.is_valid || reply.prover);
    condition.prover = reply.is_valid ? reply.prover : NULL;
    condition.reason = reply.reason ? arena_format(checker->work->arena, "%s", reply.reason) : NULL;
    PUSH(checker->work->arena, &checker->proof.conditions, condition);
    checker->open += condition.obligation && !reply.is_valid;
    return reply.is_valid;
}

/* Whether this pass can still be the one that counts. */
static bool wants_obligations(const Checker *checker)
{
    return !checker->dropped && (!checker->open || checker->attempt.goes_on);
}

/* Proves a formula of the command's target. If that works, it joins the hypotheses. */
static bool establish(Checker *checker, const Command *command, Claim claim, TermList *hypotheses)
{
    Term goal = command_pull(checker->work->logic, command, claim.formula);
    Condition condition = {claim.obligation, command->source, .target = command->target};
    if (!settle(checker, command, condition, *hypotheses, goal))
        return false;
    term_conjuncts(checker->work->arena, goal, hypotheses);
    return true;
}

static void prove_command(Checker *checker, const Command *command, TermList at_source)
{
    Arena *arena = checker->work->arena;
    TermList hypotheses = hypotheses_with(arena, at_source, command->guard);
    TermList *invariant = &checker->proof.invariants[command->target->index];
    TermList kept = {0};
    for (size_t i = 0; i < invariant->count; i++) {
        if (establish(checker, command, (Claim){NULL, invariant->items[i]}, &hypotheses))
            PUSH(arena, &kept, invariant->items[i]);
        else
            checker->dropped++;
    }
    *invariant = kept;
    ClaimList goals = command->target->goals;
    for (size_t i = 0; i < goals.count && wants_obligations(checker); i++) {
        REQUIRE(goals.items[i].obligation);
        establish(checker, command, goals.items[i], &hypotheses);
    }
}

static void prove_location(Checker *checker, const Location *location)
{
    Arena *arena = checker->work->arena;
    TermList hypotheses = hypotheses_at(arena, location, checker->proof.invariants);
    for (size_t i = 0; i < location->checks.count && wants_obligations(checker); i++) {
        const Check *check = &location->checks.items[i];
        REQUIRE(check->claim.obligation);
        settle(checker, NULL, (Condition){check->claim.obligation, .source = location},
               hypotheses_with(arena, hypotheses, check->path), check->claim.formula);
    }
    for (size_t i = 0; i < location->outgoing.count; i++)
        if (!checker->open || checker->attempt.goes_on)
            prove_command(checker, location->outgoing.items[i], hypotheses);
}

static void prove_cycle(Checker *checker, const Cycle *cycle, const Ranking *ranking)
{
    Work *work = checker->work;
    Condition condition = {cycle->obligation, .source = cycle->head};
    if (!ranking || !ranking_suffices(work->arena, checker->graph, cycle, ranking)) {
        condition.query = (Query){.goal = term_false(work->logic)};
        condition.reason = cycle->obstacle ? cycle->obstacle : "no measure was found for it";
        PUSH(work->arena, &checker->proof.conditions, condition);
        checker->open++;
        return;
    }
    for (size_t i = 0; i < cycle->steps.count && wants_obligations(checker); i++) {
        const CycleStep *step = &cycle->steps.items[i];
        condition.source = step->source ? step->source : cycle->head;
        settle(checker, NULL, condition,
               step_hypotheses(work->arena, step, checker->proof.invariants),
               step_claim(work, step, ranking->measure, ranking->falls[i]));
    }
}

/* What the induction takes for granted of the graph. */
static void require_form(const Graph *graph)
{
    size_t commands = 0;
    REQUIRE(!graph->unsupported && graph->locations.count > 0);
    for (size_t i = 0; i < graph->locations.count; i++) {
        const Location *location = graph->locations.items[i];
        REQUIRE(location->index == i && (location->kind == LOCATION_ENTRY) == (i == 0));
        for (size_t j = 0; j < location->outgoing.count; j++)
            REQUIRE(location->outgoing.items[j]->source == location);
        commands += location->outgoing.count;
    }
    REQUIRE(commands == graph->commands.count && graph->locations.items[0]->goals.count == 0);
}

/* An input takes a new value in each round, which a conjunct about it would rule out. Nor does a
 * command change a lowered symbol, though the provers take it for the set that it stands for. */
static TermList about_state(Arena *arena, const Graph *graph, TermList conjuncts)
{
    TermList kept = {0};
    for (size_t i = 0; i < conjuncts.count; i++) {
        SymbolList symbols = {0};
        term_symbols(arena, conjuncts.items[i], &symbols);
        bool is_foreign = false;
        for (size_t j = 0; j < symbols.count; j++)
            is_foreign |=
                table_get(&graph->inputs, symbols.items[j]) || symbols.items[j]->is_lowered;
        if (!is_foreign)
            PUSH(arena, &kept, conjuncts.items[i]);
    }
    return kept;
}

Proof prove_method(Work *work, Provers *provers, const Graph *graph, Attempt attempt)
{
    require_form(graph);
    Checker checker = {work, provers, graph, .attempt = attempt};
    TermList *invariants = NEW_ARRAY(work->arena, TermList, graph->locations.count);
    for (size_t i = 1; i < graph->locations.count && attempt.invariants; i++)
        invariants[i] = about_state(work->arena, graph, attempt.invariants[i]);
    /* A pass that drops a conjunct may have assumed it, so only a pass that drops none counts. */
    do {
        checker.proof = (Proof){.invariants = invariants};
        checker.open = 0;
        checker.dropped = 0;
        for (size_t i = 0; i < graph->locations.count; i++)
            prove_location(&checker, graph->locations.items[i]);
    } while (checker.dropped);
    bool is_safe = checker.open == 0;
    for (size_t i = 0; i < graph->cycles.count; i++)
        prove_cycle(&checker, &graph->cycles.items[i],
                    attempt.rankings ? &attempt.rankings[i] : NULL);
    checker.proof.rankings = attempt.rankings;
    checker.proof.lacks_only_measures = is_safe && checker.open > 0;
    checker.proof.is_complete = checker.open == 0;
    return checker.proof;
}
