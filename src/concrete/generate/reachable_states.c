#include "concrete/generate/reachable_states.h"

#include "concrete/generate/random.h"

enum { PLENTY = 100, IMBALANCE = 3, STARTS_KEPT = 16 };

typedef struct {
    size_t witnesses;
    size_t runs;
    const Heap *starts[STARTS_KEPT]; /* the latest */
} Yield;

struct ReachableStates {
    Arena *arena;
    Random random;
    Yield *yields; /* by the index of the location */
    size_t locations;
    WitnessList witnesses;
    size_t runs;
};

ReachableStates *reachable_states_new(Arena *arena, const Graph *graph)
{
    ReachableStates *reached = NEW(arena, ReachableStates);
    reached->arena = arena;
    reached->locations = graph->locations.count;
    reached->yields = NEW_ARRAY(arena, Yield, reached->locations);
    return reached;
}

/* Of the loops that have been reached. */
static const Yield *poorest(const ReachableStates *reached)
{
    const Yield *found = NULL;
    for (const Yield *yield = reached->yields; yield < reached->yields + reached->locations;
         yield++)
        if (yield->witnesses > 0 && (!found || yield->witnesses < found->witnesses))
            found = yield;
    return found;
}

static bool is_scarce(const ReachableStates *reached, const Yield *yield)
{
    for (size_t i = 0; i < reached->locations; i++)
        if (reached->yields[i].runs > IMBALANCE * yield->runs)
            return true;
    return false;
}

/* The first location is the entry and the last the return point. */
bool reachable_states_is_uneven(const ReachableStates *reached)
{
    for (size_t i = 1; i + 1 < reached->locations; i++)
        if (is_scarce(reached, &reached->yields[i]))
            return true;
    return false;
}

bool reachable_states_add(ReachableStates *reached, const Heap *start, const Run *run,
                          WitnessList witnesses, bool only_scarce)
{
    const Yield *least = poorest(reached);
    size_t plenty = PLENTY + (least ? IMBALANCE * least->witnesses : 0);
    const Heap *origin = NULL;
    Structure *entry = NULL;
    for (size_t i = 0; i < witnesses.count; i++) {
        Witness witness = witnesses.items[i];
        Yield *yield = &reached->yields[witness.location->index];
        bool is_first =
            !origin || yield->runs == 0 || yield->starts[(yield->runs - 1) % STARTS_KEPT] != origin;
        if (is_first && (only_scarce ? !is_scarce(reached, yield) : yield->witnesses > plenty))
            continue;
        if (!origin) {
            origin = heap_copy(reached->arena, start);
            entry = structure_copy(reached->arena, run->entry->structure);
        }
        if (is_first)
            yield->starts[yield->runs++ % STARTS_KEPT] = origin;
        yield->witnesses++;
        witness.state = structure_copy(reached->arena, witness.state);
        witness.state->past = entry;
        PUSH(reached->arena, &reached->witnesses, witness);
    }
    reached->runs += origin != NULL;
    return origin != NULL;
}

size_t reachable_states_runs(const ReachableStates *reached)
{
    return reached->runs;
}

WitnessList reachable_states_take(ReachableStates *reached)
{
    WitnessList witnesses = reached->witnesses;
    reached->witnesses = (WitnessList){0};
    reached->runs = 0;
    return witnesses;
}

const Heap *reachable_states_scarce_start(ReachableStates *reached)
{
    const Yield *least = poorest(reached);
    if (!least || !is_scarce(reached, least))
        return NULL;
    size_t kept = least->runs < STARTS_KEPT ? least->runs : STARTS_KEPT;
    return least->starts[random_below(&reached->random, kept)];
}
