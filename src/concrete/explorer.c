/* All budgets count steps, never time, so that the same method always gets the same answer. */
#include "concrete/explorer.h"

#include "concrete/hints.h"
#include "concrete/random.h"

enum {
    QUICK_FUEL = 1500,
    DEEP_FUEL = 20000,
    QUICK_RUNS = 48,
    DEEP_RUNS = 3200,
    HINTED_RUNS = 60,
    EFFORT_FOR_A_RUN = 900,
    REPLAYS = 3,
};

Explorer *explorer_new(Work *work, Specifications *specifications, const Graph *graph)
{
    Arena *arena = arena_new();
    Explorer *explorer = NEW(arena, Explorer);
    explorer->work = work;
    explorer->arena = arena;
    explorer->vocabulary = vocabulary_new(arena, specifications, graph);
    explorer->generator = generator_new(arena, explorer->vocabulary, work->options->check_overflow);
    return explorer;
}

void explorer_free(Explorer *explorer)
{
    if (!explorer)
        return;
    arena_free(explorer->arena);
}

RunSettings explorer_settings(const Explorer *explorer, SearchDepth depth)
{
    return (RunSettings){.fuel = depth == SEARCH_QUICK ? QUICK_FUEL : DEEP_FUEL,
                         .check_overflow = explorer->work->options->check_overflow};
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

/* Small sizes come first, and every size comes again and again. */
static size_t next_size(Explorer *explorer, SearchDepth depth)
{
    static const size_t quick[] = {0, 1, 2, 3, 2, 4, 3, 5, 1, 4, 3, 6, 2, 4, 5, 7};
    static const size_t deep[] = {1, 2, 3, 4, 5, 6, 7, 8, 3, 4, 5, 6, 7, 2, 9, 0};
    return (depth == SEARCH_QUICK ? quick : deep)[explorer->attempts++ % COUNT_OF(quick)];
}

typedef struct {
    SearchDepth depth;
    HintList hints;
    bool keeps_witnesses;
    size_t runs;
    size_t effort;
} Campaign;

static void run_from(Explorer *explorer, Campaign *campaign, Arena *scratch, const Heap *start)
{
    uint64_t print = fingerprint(start);
    if (name_table_get(&explorer->starts, &print, sizeof print))
        return;
    RunSettings settings = explorer_settings(explorer, campaign->depth);
    WitnessList witnesses = {0};
    settings.witnesses = campaign->keeps_witnesses ? &witnesses : NULL;
    Run run = run_method(campaign->keeps_witnesses ? explorer->arena : scratch, start, settings);
    campaign->runs++;
    campaign->effort += run.effort / 4;
    if (!run.has_guessed)
        name_table_put(explorer->arena, &explorer->starts, &print, sizeof print, explorer);
    for (size_t i = 0; i < witnesses.count; i++)
        PUSH(explorer->arena, &explorer->witnesses, witnesses.items[i]);
    explorer->witness_runs += campaign->keeps_witnesses;
    if (run.outcome == OUTCOME_FAILED &&
        explorer_confirm(explorer, scratch, run.entry, false, &run))
        explorer->failing = heap_copy(explorer->arena, run.entry);
}

static void explore(Explorer *explorer, Campaign campaign, size_t runs)
{
    while (campaign.runs < runs && campaign.effort < runs * EFFORT_FOR_A_RUN &&
           !explorer->failing && !work_is_late(explorer->work)) {
        Arena *scratch = arena_new();
        size_t size = next_size(explorer, campaign.depth);
        size_t runs_before = campaign.runs;
        const Heap *start =
            generator_attempt(explorer->generator, scratch, size, campaign.hints, &campaign.effort);
        explorer->has_start_state |= start != NULL;
        if (start)
            run_from(explorer, &campaign, scratch, start);
        /* A method with few start states is soon done with. */
        if (start && campaign.runs == runs_before)
            campaign.effort += EFFORT_FOR_A_RUN / 2;
        arena_free(scratch);
    }
}

static bool has_loops(const Explorer *explorer)
{
    const Graph *graph = explorer->vocabulary->graph;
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
    HintLists lists = hints_from_provers(explorer->work, explorer->arena, explorer->vocabulary);
    for (size_t i = 0; i < lists.count; i++)
        explore(explorer, (Campaign){.depth = SEARCH_DEEP, .hints = lists.items[i]}, HINTED_RUNS);
    explore(explorer, (Campaign){.depth = SEARCH_DEEP}, DEEP_RUNS);
}

bool explorer_search(Explorer *explorer, SearchDepth depth)
{
    if (!explorer->has_searched[depth] && depth == SEARCH_QUICK)
        explore(explorer, (Campaign){.keeps_witnesses = has_loops(explorer)}, has_loops(explorer) ? QUICK_RUNS : QUICK_RUNS / 2);
    else if (!explorer->has_searched[depth])
        search_deeply(explorer);
    explorer->has_searched[depth] = true;
    return explorer_has_failure(explorer);
}

WitnessList explorer_witnesses(Explorer *explorer, size_t runs)
{
    if (runs > explorer->witness_runs)
        explore(explorer, (Campaign){.keeps_witnesses = true}, runs - explorer->witness_runs);
    WitnessList witnesses = explorer->witnesses;
    explorer->witnesses = (WitnessList){0};
    explorer->witness_runs = 0;
    return witnesses;
}

bool explorer_has_failure(const Explorer *explorer)
{
    return explorer->failing != NULL;
}

bool explorer_has_start_state(Explorer *explorer)
{
    if (!explorer->has_start_state)
        explorer_search(explorer, SEARCH_QUICK);
    return explorer->has_start_state;
}
