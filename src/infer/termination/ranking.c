/* A measure grows by one part at a time: one that rises on no step that is left, and falls on
 * as many as can be (Alias, Darte, Feautrier and Gonnord, 2010). If the invariants at hand prove
 * none, one that the runs bear out becomes a goal for the inference of further invariants. */
#include "infer/termination/ranking.h"

#include "base/tuning.h"
#include "infer/infer.h"
#include "infer/termination/candidates.h"
#include "ir/commands/liveness.h"

typedef VECTOR(Structure *) StateList;

typedef struct {
    Work *work;
    Provers *provers;
    const Graph *graph;
    const Cycle *cycle;
    TermList candidates;
    TermList *hypotheses; /* by step */
    StateList *states;    /* by step: states of real runs from which it is taken */
    bool is_hopeful;      /* what no run refutes will do */
} RankingSearch;

static bool is_true_in(Structure *state, Term formula, bool truth)
{
    Value value = 0;
    return structure_value(state, formula, (Bindings){0}, &value) && (value != 0) == truth;
}

static void prepare_step(RankingSearch *search, size_t index, const TermList *invariants,
                         ReachableStateList reached)
{
    Arena *arena = search->work->arena;
    const CycleStep *step = &search->cycle->steps.items[index];
    TermList *hypotheses = &search->hypotheses[index];
    if (step->source) {
        location_facts(arena, step->source, hypotheses);
        term_conjuncts(arena, term_all(search->work->logic, invariants[step->source->index]),
                       hypotheses);
    }
    Term guard = term_all(search->work->logic, step->guard);
    term_conjuncts(arena, guard, hypotheses);
    StateList *states = &search->states[index];
    for (size_t i = 0; i < reached.count && states->count < STATES_FOR_A_STEP; i++)
        if (reached.items[i].location == step->source &&
            is_true_in(reached.items[i].state, guard, true))
            PUSH(arena, states, reached.items[i].state);
}

static bool is_refuted(const RankingSearch *search, size_t index, Term claim)
{
    StateList states = search->states[index];
    for (size_t i = 0; i < states.count; i++)
        if (is_true_in(states.items[i], claim, false))
            return true;
    return false;
}

static bool is_proved(const RankingSearch *search, size_t index, Term claim)
{
    const CycleStep *step = &search->cycle->steps.items[index];
    Query query = {search->hypotheses[index], claim, EFFORT_NORMAL,
                   .scope = step->source ? step->source : search->cycle->head};
    return claim->kind == TERM_TRUE ||
           (!work_is_late(search->work) && prove(search->provers, &query).is_valid);
}

static Term claim_of(const RankingSearch *search, size_t index, TermList measure, bool falls)
{
    return step_claim(search->work, &search->cycle->steps.items[index], measure, falls);
}

/* Where no run can be followed, as across a call, there is hope for a counter that goes down, and
 * for any set that changes. */
static bool is_plausible(const RankingSearch *search, size_t index, TermList measure, bool falls)
{
    Logic *logic = search->work->logic;
    const CycleStep *step = &search->cycle->steps.items[index];
    if (!step->source || !step->source->loop || !measure.count)
        return false;
    if (search->states[index].count)
        return true;
    Term part = measure.items[measure.count - 1];
    Term before = term_substitute(logic, part, &step->before);
    Term after = term_substitute(logic, part, &step->after);
    if (part->type->kind == TYPE_SET)
        return before != after &&
               is_proved(search, index, term_binary(logic, TERM_SUBSET, after, before));
    return falls && is_proved(search, index, term_binary(logic, TERM_LESS, after, before));
}

static bool holds(const RankingSearch *search, size_t index, TermList measure, bool falls)
{
    Term claim = claim_of(search, index, measure, falls);
    return !is_refuted(search, index, claim) &&
           ((search->is_hopeful && is_plausible(search, index, measure, falls)) ||
            is_proved(search, index, claim));
}

/* The ranking with one more part; or none, if that can rise where nothing has fallen. */
static Ranking extended(const RankingSearch *search, const Ranking *ranking, Term part)
{
    Arena *arena = search->work->arena;
    size_t count = search->cycle->steps.count;
    Ranking longer = {.falls = arena_copy(arena, ranking->falls, count * sizeof(bool))};
    for (size_t i = 0; i <= ranking->measure.count; i++)
        PUSH(arena, &longer.measure, i < ranking->measure.count ? ranking->measure.items[i] : part);
    for (size_t i = 0; i < count; i++)
        if (!longer.falls[i] && is_refuted(search, i, claim_of(search, i, longer.measure, false)))
            return (Ranking){0};
    for (size_t i = 0; i < count; i++)
        if (!longer.falls[i] && !holds(search, i, longer.measure, false))
            return (Ranking){0};
    for (size_t i = 0; i < count; i++)
        longer.falls[i] = longer.falls[i] || holds(search, i, longer.measure, true);
    return longer;
}

static size_t count_falls(const RankingSearch *search, const Ranking *ranking)
{
    size_t count = 0;
    for (size_t i = 0; i < search->cycle->steps.count; i++)
        count += ranking->falls[i];
    return count;
}

static bool is_complete(const RankingSearch *search, const Ranking *ranking)
{
    return ranking->falls && cuts_cycle(search->work->arena, search->cycle, ranking->falls);
}

/* A part that falls nowhere by itself may still do so in some cases of a step. */
static Ranking best_extension(const RankingSearch *search, const Ranking *ranking)
{
    Ranking best = {0};
    for (size_t i = 0; i < search->candidates.count && !is_complete(search, &best); i++) {
        if (term_listed(ranking->measure, search->candidates.items[i]))
            continue;
        Ranking longer = extended(search, ranking, search->candidates.items[i]);
        if (longer.falls && (!best.falls || is_complete(search, &longer) ||
                             count_falls(search, &longer) > count_falls(search, &best)))
            best = longer;
    }
    return best;
}

static Ranking empty_ranking(const RankingSearch *search)
{
    return (Ranking){.falls = NEW_ARRAY(search->work->arena, bool, search->cycle->steps.count)};
}

static Ranking without_part(const RankingSearch *search, const Ranking *ranking, size_t unwanted)
{
    Ranking shorter = empty_ranking(search);
    for (size_t i = 0; i < ranking->measure.count && shorter.falls; i++)
        if (i != unwanted)
            shorter = extended(search, &shorter, ranking->measure.items[i]);
    return shorter;
}

/* It takes no measure if no round can be completed. */
static Ranking idle_ranking(const RankingSearch *search)
{
    Ranking ranking = empty_ranking(search);
    for (size_t i = 0; i < search->cycle->steps.count; i++)
        ranking.falls[i] = holds(search, i, (TermList){0}, true);
    return is_complete(search, &ranking) ? ranking : (Ranking){0};
}

static Ranking find_ranking(const RankingSearch *search)
{
    Ranking ranking = empty_ranking(search);
    while (ranking.falls && !is_complete(search, &ranking) &&
           ranking.measure.count < MOST_MEASURE_PARTS)
        ranking = best_extension(search, &ranking);
    if (!is_complete(search, &ranking))
        return idle_ranking(search);
    for (size_t i = ranking.measure.count - 1; i-- > 0;) {
        Ranking shorter = without_part(search, &ranking, i);
        ranking = is_complete(search, &shorter) ? shorter : ranking;
    }
    return ranking;
}

static RankingSearch search_for(Work *work, Provers *provers, const Graph *graph,
                                const Cycle *cycle, const TermList *invariants)
{
    size_t count = cycle->steps.count;
    return (RankingSearch){work,
                           provers,
                           graph,
                           cycle,
                           measure_candidates(work, graph, cycle, invariants),
                           NEW_ARRAY(work->arena, TermList, count),
                           NEW_ARRAY(work->arena, StateList, count),
                           false};
}

static void add_goals(Work *work, const Cycle *cycle, const Ranking *ranking)
{
    for (size_t i = 0; i < cycle->steps.count; i++) {
        const CycleStep *step = &cycle->steps.items[i];
        Term claim = step_claim(work, step, ranking->measure, ranking->falls[i]);
        if (step->source && claim->kind != TERM_TRUE)
            PUSH(work->arena, &step->source->checks,
                 (Check){{cycle->obligation, claim}, step->guard});
    }
}

/* For a while the claims of the ranking are checks of the graph, as inference knows no other. */
static Inference infer_support(const RankingSearch *search, const Ranking *ranking,
                               const TermList *invariants)
{
    Work *work = search->work;
    Graph *graph = (Graph *)search->graph;
    size_t *checks = NEW_ARRAY(work->arena, size_t, graph->locations.count);
    for (size_t i = 0; i < graph->locations.count; i++)
        checks[i] = graph->locations.items[i]->checks.count;
    add_goals(work, search->cycle, ranking);
    find_live_symbols(work->arena, graph, &graph->inputs);
    Explorer *explorer = explorer_new(work, graph->specifications, graph);
    long limit = work_limit_steps(work, PERCENT_FOR_A_GUESSED_MEASURE);
    Inference inference = infer_as_requested(work, search->provers, graph, explorer,
                                             (InferenceRequest){.candidates = invariants});
    work->last_step = limit;
    explorer_free(explorer);
    for (size_t i = 0; i < graph->locations.count; i++)
        graph->locations.items[i]->checks.count = checks[i];
    return inference;
}

static void drop_candidate(RankingSearch *search, Term part)
{
    size_t kept = 0;
    for (size_t i = 0; i < search->candidates.count; i++)
        if (search->candidates.items[i] != part)
            search->candidates.items[kept++] = search->candidates.items[i];
    search->candidates.count = kept;
}

/* Inference repeats parts of its goals, which say nothing to a reader if the rest implies them. */
static void strengthen(const RankingSearch *search, const Location *location, TermList clauses,
                       TermList *invariant)
{
    Work *work = search->work;
    for (size_t i = 0; i < clauses.count; i++)
        if (!clauses.items[i]->has_binder)
            term_list_add(work->arena, invariant, clauses.items[i]);
    for (size_t i = 0; i < clauses.count; i++) {
        if (term_listed(*invariant, clauses.items[i]))
            continue;
        Query query = {.goal = clauses.items[i], .effort = EFFORT_NORMAL, .scope = location};
        location_facts(work->arena, location, &query.hypotheses);
        term_conjuncts(work->arena, term_all(work->logic, *invariant), &query.hypotheses);
        if (!prove(search->provers, &query).is_valid)
            PUSH(work->arena, invariant, clauses.items[i]);
    }
}

/* Adds to the invariants what the ranking that it returns needs. */
static Ranking guess_ranking(RankingSearch *search, TermList *invariants)
{
    Work *work = search->work;
    search->is_hopeful = true;
    for (size_t guess = 0; guess < MOST_GUESSED_MEASURES && !work->options->no_infer; guess++) {
        Ranking ranking = find_ranking(search);
        if (!ranking.measure.count || work_is_late(work))
            break;
        Inference inference = infer_support(search, &ranking, invariants);
        if (!inference.is_sufficient) {
            drop_candidate(search, ranking.measure.items[0]);
            continue;
        }
        for (size_t i = 0; i < search->graph->locations.count; i++)
            strengthen(search, search->graph->locations.items[i], inference.invariants[i],
                       &invariants[i]);
        return ranking;
    }
    return (Ranking){0};
}

Termination infer_termination(Work *work, const Graph *graph, const TermList *invariants)
{
    Arena *arena = work->arena;
    Ranking *rankings = NEW_ARRAY(arena, Ranking, graph->cycles.count);
    TermList *stronger = NEW_ARRAY(arena, TermList, graph->locations.count);
    for (size_t i = 0; i < graph->locations.count; i++)
        for (size_t j = 0; j < invariants[i].count; j++)
            PUSH(arena, &stronger[i], invariants[i].items[j]);
    Provers *provers = provers_open(work, false);
    Explorer *explorer = explorer_new(work, graph->specifications, graph);
    ReachableStateList reached = graph->locations.count > 2
                                     ? explorer_reachable_states(explorer, RUNS_FOR_MEASURES)
                                     : (ReachableStateList){0};
    for (size_t i = 0; i < graph->cycles.count && !explorer_has_failure(explorer); i++) {
        const Cycle *cycle = &graph->cycles.items[i];
        if (cycle->obstacle)
            continue;
        RankingSearch search = search_for(work, provers, graph, cycle, stronger);
        for (size_t j = 0; j < cycle->steps.count; j++)
            prepare_step(&search, j, stronger, reached);
        rankings[i] = find_ranking(&search);
        if (!rankings[i].falls)
            rankings[i] = guess_ranking(&search, stronger);
    }
    explorer_free(explorer);
    provers_close(provers);
    return (Termination){rankings, stronger};
}
