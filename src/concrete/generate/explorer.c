/* All budgets count steps, never time, so that the same method always gets the same answer. */
#include "concrete/generate/explorer.h"

#include "base/tuning.h"
#include "concrete/generate/hints.h"
#include "concrete/generate/random.h"
#include "ir/rules/integers.h"

enum { REPLAYS = 3 };

Explorer *explorer_new(Work *work, Specifications *specifications, const Graph *graph)
{
    Arena *arena = arena_new();
    Explorer *explorer = NEW(arena, Explorer);
    explorer->work = work;
    explorer->arena = explorer->ways.arena = arena;
    explorer->slice = run_slice_new(arena, specifications, graph);
    explorer->generator =
        generator_new(arena, explorer->slice,
                      has_bounded_integers(specifications, graph->method, work->options->integers),
                      work->options->seed);
    explorer->hint_queries = NEW_ARRAY(arena, size_t, graph->locations.count);
    explorer->random = random_stream(work->options->seed, STREAM_HINTS);
    explorer->coverage = coverage_new(arena, work->options->seed);
    explorer->supply = supply_new(arena, graph, work->options->seed);
    return explorer;
}

void explorer_free(Explorer *explorer)
{
    if (!explorer)
        return;
    explorer_release_states(explorer);
    arena_free(explorer->arena);
}

void explorer_release_states(Explorer *explorer)
{
    supply_release(explorer->supply);
}

RunSettings explorer_settings(const Explorer *explorer, SearchDepth depth)
{
    return (RunSettings){.fuel = depth == SEARCH_QUICK ? QUICK_FUEL : DEEP_FUEL,
                         .integers = explorer->work->options->integers,
                         .seeks_endless_runs = explorer->work->options->check_termination};
}

bool explorer_confirm(const Explorer *explorer, Arena *arena, const Heap *start, bool records_steps,
                      Run *run)
{
    RunSettings settings = explorer_settings(explorer, SEARCH_DEEP);
    settings.fuel *= 10;
    settings.is_careful = true;
    settings.records_steps = records_steps;
    for (size_t replay = 0; replay < REPLAYS; replay++) {
        if (!heap_can_start(start))
            return false;
        *run = run_method(arena, start, settings);
        if (run->outcome != OUTCOME_FAILED)
            return false;
        if (run->entry->structure->objects == start->structure->objects)
            return heap_can_start(run->entry);
        start = run->entry;
    }
    return false;
}

static uint64_t fingerprint(const Heap *heap)
{
    const Structure *structure = heap->structure;
    Random mixer = {structure->objects};
    for (size_t i = 0; i < structure->interpretations.count; i++) {
        const Interpretation *table = structure->interpretations.items[i];
        for (size_t point = 0; point < table->count; point++)
            mixer.state = random_next(&mixer) ^ (uint64_t)table->values[point];
    }
    return mixer.state;
}

static bool has_nodes(const Explorer *explorer)
{
    for (size_t i = 0; i < explorer->slice->sorts.count; i++)
        if (explorer->slice->sorts.items[i]->is_recursive &&
            explorer->slice->sorts.items[i]->can_start)
            return true;
    return false;
}

/* Small sizes come first, and every size comes again and again. Large ones refute what holds only
 * of a tree or a binary heap of two levels. */
static size_t next_size(Explorer *explorer, SearchDepth depth)
{
    static const size_t quick[] = {0, 1, 2, 3, 2, 4, 3, 5, 1, 4, 3, 6, 2, 4, 5, 7};
    static const size_t deep[] = {1, 2, 3, 4, 5, 6, 7, 8, 3, 4, 5, 6, 7, 2, 9, 0};
    enum { LARGE = 8 };
    size_t drawn = explorer->sizes_drawn++;
    size_t largest = has_nodes(explorer) ? LARGEST_STRUCTURE : LARGEST_ARRAY;
    if (depth == SEARCH_QUICK && drawn >= SMALL_STARTS && drawn % LARGE_SHARE == 0)
        return LARGE + drawn / LARGE_SHARE % (largest + 1 - LARGE);
    return (depth == SEARCH_QUICK ? quick : deep)[drawn % COUNT_OF(quick)];
}

typedef struct {
    SearchDepth depth;
    HintList hints;
    bool keeps_states;
    bool only_scarce; /* it is for the loops that are short of states, and ends when none is */
    size_t runs;
    size_t effort;
} Campaign;

/* Many states descend from one that led a rare way, or to a loop that is short of states. */
static Wish next_wish(Explorer *explorer, const Campaign *campaign)
{
    size_t attempt = explorer->attempts++;
    bool is_guided = attempt >= UNGUIDED_ATTEMPTS && campaign->hints.count == 0;
    const Heap *parent = NULL;
    if (is_guided && campaign->keeps_states && attempt % 4 >= 2)
        parent = supply_scarce_start(explorer->supply);
    if (is_guided && !parent && attempt % 2 == 1)
        parent = coverage_rare_start(explorer->coverage);
    if (parent)
        return (Wish){objects_count(heap_allocated(parent, parent->structure)), .parent = parent};
    return (Wish){next_size(explorer, campaign->depth), .hints = campaign->hints};
}

void explorer_set_filter(Explorer *explorer, const ObligationFilter *filter)
{
    explorer->filter = filter;
}

static bool failure_counts(const Explorer *explorer, const Failure *failure)
{
    const ObligationFilter *filter = explorer->filter;
    for (size_t i = 0; filter && i < failure->others.count; i++)
        if (filter->counts(filter->context, failure->others.items[i].obligation))
            return true;
    return !filter || filter->counts(filter->context, failure->obligation);
}

ClaimList explorer_false_claims(Explorer *explorer)
{
    Run run;
    if (!explorer_confirm(explorer, explorer->arena, explorer->failing, false, &run))
        return (ClaimList){0};
    PUSH(explorer->arena, &run.failure.others,
         (Claim){run.failure.obligation, run.failure.formula});
    return run.failure.others;
}

static void run_from(Explorer *explorer, Campaign *campaign, Arena *scratch, const Heap *start)
{
    uint64_t print = fingerprint(start);
    if (name_table_get(&explorer->starts, &print, sizeof print)) {
        /* A method with few start states is soon done with. */
        campaign->effort += EFFORT_FOR_A_RUN / 2;
        return;
    }
    RunSettings settings = explorer_settings(explorer, campaign->depth);
    ReachableStateList states = {0};
    settings.states = campaign->keeps_states ? &states : NULL;
    settings.ways = &explorer->ways;
    Run run = run_method(scratch, start, settings);
    coverage_add(explorer->coverage, start, &run);
    explorer->has_returned |= run.has_returned;
    if (!run.has_guessed)
        name_table_put(explorer->arena, &explorer->starts, &print, sizeof print, explorer);
    bool is_useful = supply_add(explorer->supply, start, &run, states, campaign->only_scarce);
    campaign->runs += is_useful || !campaign->keeps_states;
    campaign->effort += run.effort / 4 + (is_useful ? 0 : EFFORT_FOR_A_RUN / 8);
    if (run.outcome == OUTCOME_FAILED && !explorer->work->options->disabled[TECHNIQUE_SEARCH] &&
        failure_counts(explorer, &run.failure) &&
        explorer_confirm(explorer, scratch, run.entry, false, &run))
        explorer->failing = heap_copy(explorer->arena, run.start);
}

static void explore(Explorer *explorer, Campaign campaign, size_t runs)
{
    while (campaign.runs < runs && campaign.effort < runs * EFFORT_FOR_A_RUN &&
           !explorer->failing && (!campaign.only_scarce || supply_is_uneven(explorer->supply)) &&
           !work_is_late(explorer->work)) {
        Arena *scratch = arena_new();
        Wish wish = next_wish(explorer, &campaign);

        const Heap *start = generator_attempt(explorer->generator, scratch, wish, &campaign.effort);
        explorer->has_start_state |= start != NULL;
        if (start)
            run_from(explorer, &campaign, scratch, start);

        arena_free(scratch);
    }
}

static bool has_loops(const Explorer *explorer)
{
    const Graph *graph = explorer->slice->graph;
    for (size_t i = 0; i < graph->locations.count; i++)
        if (graph->locations.items[i]->kind == LOCATION_LOOP)
            return true;
    return false;
}

static void search_deeply(Explorer *explorer)
{
    explore(explorer, (Campaign){.depth = SEARCH_DEEP}, DEEP_RUNS / 8);
    if (explorer->failing)
        return;
    HintLists lists = hints_from_provers(explorer->work, explorer->arena, explorer->slice);
    for (size_t i = 0; i < lists.count; i++)
        explore(explorer, (Campaign){.depth = SEARCH_DEEP, .hints = lists.items[i]}, HINTED_RUNS);
    explore(explorer, (Campaign){.depth = SEARCH_DEEP}, DEEP_RUNS);
}

bool explorer_search(Explorer *explorer, SearchDepth depth)
{
    if (!explorer->has_searched[depth] && depth == SEARCH_QUICK)
        explore(explorer, (Campaign){.keeps_states = has_loops(explorer)},
                has_loops(explorer) ? QUICK_RUNS : QUICK_RUNS / 2);
    else if (!explorer->has_searched[depth])
        search_deeply(explorer);
    explorer->has_searched[depth] = true;
    return explorer_has_failure(explorer);
}

/* False if the prover knows of no way there. */
static bool follow_hints(Explorer *explorer, const Location *loop)
{
    Random *random = explorer->hint_queries[loop->index]++ > 0 ? &explorer->random : NULL;
    Campaign campaign = {
        .keeps_states = true,
        .hints = hints_to_reach(explorer->work, explorer->arena, explorer->slice, loop, random)};
    if (campaign.hints.count > 0)
        explore(explorer, campaign, RUNS_FOR_A_WAY_IN);
    return campaign.hints.count > 0;
}

/* A loop that chance does not reach gets its start states from a prover, and others descend from
 * them. So does any loop over arrays once inference has been long at it. */
static void seek_ways_in(Explorer *explorer)
{
    const Graph *graph = explorer->slice->graph;
    for (size_t i = 1; i + 1 < graph->locations.count; i++) {
        const Location *loop = graph->locations.items[i];
        bool is_wanted = !supply_has_reached(explorer->supply, loop) ||
                         (explorer->runs_drawn >= RUNS_BEFORE_HINTS && !has_nodes(explorer));
        if (explorer->hint_queries[i] > 0 || !is_wanted || !follow_hints(explorer, loop))
            continue;
        while (explorer->hint_queries[i] < HINT_QUERIES &&
               supply_has_reached(explorer->supply, loop))
            follow_hints(explorer, loop);
    }
}

ReachableStateList explorer_reachable_states(Explorer *explorer, size_t runs)
{
    size_t ready = supply_runs(explorer->supply);
    if (runs > ready)
        explore(explorer, (Campaign){.keeps_states = true}, runs - ready);
    explorer->runs_drawn += runs;
    seek_ways_in(explorer);
    ready = supply_runs(explorer->supply);
    explore(explorer, (Campaign){.keeps_states = true, .only_scarce = true},
            1 + runs / (1 + explorer->futile_draws * explorer->futile_draws));
    explorer->futile_draws = supply_runs(explorer->supply) > ready ? 0 : explorer->futile_draws + 1;
    return supply_take(explorer->supply);
}

bool explorer_has_failure(const Explorer *explorer)
{
    return explorer->failing != NULL;
}

bool explorer_has_returned(const Explorer *explorer)
{
    return explorer->has_returned;
}

bool explorer_has_start_state(Explorer *explorer)
{
    if (!explorer->has_start_state)
        explorer_search(explorer, SEARCH_QUICK);
    return explorer->has_start_state;
}
