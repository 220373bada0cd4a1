#include "scan/proof/sieve.h"

#include "infer/trace.h"
#include "scan/proof/guesser.h"
#include "verify/conditions.h"

typedef struct {
    Work *work;
    Provers *provers;
    const Graph *graph;
    TermList *lemmas;
    TermList *needed;
} Sieve;

static Reply ask(const Sieve *sieve, const Location *source, TermList path, Query query)
{
    Arena *arena = sieve->work->arena;
    query.hypotheses = hypotheses_with(arena, hypotheses_at(arena, source, sieve->lemmas), path);
    query.effort = EFFORT_NORMAL;
    query.scope = source;
    return work_is_late(sieve->work) ? (Reply){0} : prove(sieve->provers, &query);
}

static TermList pull_all(const Sieve *sieve, const Command *command, TermList lemmas)
{
    TermList goals = {0};
    for (size_t i = 0; i < lemmas.count; i++)
        PUSH(sieve->work->arena, &goals,
             command_pull(sieve->work->logic, command, lemmas.items[i]));
    return goals;
}

/* They are asked about all at once, for as long as each model refutes some. */
static void add_established(const Sieve *sieve, const Command *command, TermList lemmas,
                            TermList *established)
{
    Arena *arena = sieve->work->arena;
    TermList goals = pull_all(sieve, command, lemmas);
    Reply reply = ask(sieve, command->source, command->guard,
                      (Query){.goal = term_all(sieve->work->logic, goals),
                              .is_batch = true,
                              .wants_model = lemmas.count > 1});
    TermList left = {0};
    for (size_t i = 0; i < lemmas.count && (reply.is_valid || lemmas.count > 1); i++)
        if (reply.is_valid || !reply.model ||
            model_value(reply.model, goals.items[i], (Bindings){0}))
            PUSH(arena, reply.is_valid ? established : &left, lemmas.items[i]);
    size_t part = left.count < lemmas.count ? left.count : (left.count + 1) / 2;
    for (size_t i = 0; i < left.count; i += part) {
        size_t count = i + part < left.count ? part : left.count - i;
        add_established(sieve, command, (TermList){left.items + i, count, count}, established);
    }
}

/* Whether the target has lost a lemma. */
static bool sift_along(Sieve *sieve, const Command *command)
{
    TermList *lemmas = &sieve->lemmas[command->target->index];
    TermList ground = {0};
    TermList established = {0};
    for (size_t i = 0; i < lemmas->count; i++)
        if (!lemmas->items[i]->has_binder)
            PUSH(sieve->work->arena, &ground, lemmas->items[i]);
    if (ground.count)
        add_established(sieve, command, ground, &established);
    for (size_t i = 0; i < lemmas->count; i++)
        if (lemmas->items[i]->has_binder)
            add_established(sieve, command, (TermList){&lemmas->items[i], 1, 1}, &established);
    bool has_lost = established.count < lemmas->count;
    *lemmas = established;
    return has_lost;
}

static bool is_way_in(const Command *command)
{
    return command->source->index < command->target->index;
}

/* What is known at a loop does not include the lemmas of the loops before and around it. */
static void inherit(Sieve *sieve, const Location *loop)
{
    for (size_t i = 0; i < loop->incoming.count; i++) {
        const Command *command = loop->incoming.items[i];
        TermList lemmas = sieve->lemmas[command->source->index];
        for (size_t j = 0; is_way_in(command) && j < lemmas.count; j++)
            if (is_about_live(sieve->work->arena, loop, lemmas.items[j]))
                term_list_add(sieve->work->arena, &sieve->lemmas[loop->index], lemmas.items[j]);
    }
}

static void sift_ways_in(Sieve *sieve)
{
    for (size_t i = 0; i < sieve->graph->locations.count; i++) {
        const Location *loop = sieve->graph->locations.items[i];
        if (loop->kind == LOCATION_LOOP)
            inherit(sieve, loop);
        for (size_t j = 0; j < loop->incoming.count; j++)
            if (is_way_in(loop->incoming.items[j]))
                sift_along(sieve, loop->incoming.items[j]);
    }
}

static void sift_until_inductive(Sieve *sieve)
{
    CommandList commands = sieve->graph->commands;
    bool *is_settled = NEW_ARRAY(sieve->work->arena, bool, commands.count);
    sift_ways_in(sieve);
    for (size_t i = 0; i < commands.count; i++)
        is_settled[i] = is_way_in(commands.items[i]);
    for (bool has_changed = true; has_changed;) {
        has_changed = false;
        for (size_t i = 0; i < commands.count; i++) {
            bool was_settled = is_settled[i];
            is_settled[i] = true;
            if (was_settled || !sift_along(sieve, commands.items[i]))
                continue;
            has_changed = true;
            for (size_t j = 0; j < commands.count; j++)
                is_settled[j] &= commands.items[j]->source != commands.items[i]->target;
        }
    }
}

static void trace_lemmas(const Sieve *sieve)
{
    for (size_t i = 0; i < sieve->graph->locations.count; i++) {
        Unknown loop = {i, sieve->graph, .location = sieve->graph->locations.items[i]};
        for (size_t j = 0; j < sieve->lemmas[i].count; j++)
            trace_formula(sieve->work, &loop, "guessed", sieve->lemmas[i].items[j]);
    }
}

/* Proves the goal, and notes the lemmas that it rests on, and those that they do. */
static bool follows(Sieve *sieve, const Location *source, TermList path, Term goal)
{
    Arena *arena = sieve->work->arena;
    Reply reply = ask(sieve, source, path, (Query){.goal = goal, .wants_core = true});
    TermList *needed = &sieve->needed[source->index];
    TermList lemmas = sieve->lemmas[source->index];
    TermList added = {0};
    for (size_t i = 0; reply.is_valid && i < lemmas.count; i++)
        if (term_listed(reply.core, lemmas.items[i]) && !term_listed(*needed, lemmas.items[i])) {
            PUSH(arena, needed, lemmas.items[i]);
            PUSH(arena, &added, lemmas.items[i]);
        }
    for (size_t i = 0; i < source->incoming.count; i++) {
        const Command *command = source->incoming.items[i];
        TermList goals = pull_all(sieve, command, added);
        for (size_t j = 0; j < goals.count; j++)
            if (!follows(sieve, command->source, command->guard, goals.items[j]))
                return false;
    }
    return reply.is_valid;
}

static bool goals_follow(Sieve *sieve, const Command *command)
{
    ClaimList goals = command->target->goals;
    TermList path = hypotheses_with(sieve->work->arena, command->guard, (TermList){0});
    for (size_t i = 0; i < goals.count; i++) {
        Term goal = command_pull(sieve->work->logic, command, goals.items[i].formula);
        if (!follows(sieve, command->source, path, goal))
            return false;
        term_conjuncts(sieve->work->arena, goal, &path);
    }
    return true;
}

/* What starts at the entry needs no lemma, and is left to the checker. */
static bool obligations_follow(Sieve *sieve)
{
    for (size_t i = sieve->graph->locations.count; i-- > 1;) {
        const Location *location = sieve->graph->locations.items[i];
        for (size_t j = 0; j < location->checks.count; j++) {
            const Check *check = &location->checks.items[j];
            if (!follows(sieve, location, check->path, check->claim.formula))
                return false;
        }
        for (size_t j = 0; j < location->outgoing.count; j++)
            if (!goals_follow(sieve, location->outgoing.items[j]))
                return false;
    }
    return true;
}

Sifted sift_lemmas(Work *work, const Graph *graph, const TermList *guesses)
{
    size_t count = graph->locations.count;
    Sieve sieve = {work, provers_open(work, false), graph, NEW_ARRAY(work->arena, TermList, count),
                   NEW_ARRAY(work->arena, TermList, count)};
    for (size_t i = 0; i < count; i++)
        sieve.lemmas[i] = hypotheses_with(work->arena, (TermList){0}, guesses[i]);
    sift_until_inductive(&sieve);
    trace_lemmas(&sieve);
    bool suffices = obligations_follow(&sieve);
    provers_close(sieve.provers);
    return (Sifted){sieve.lemmas, suffices ? sieve.needed : NULL};
}
