#include "concrete/generate/state_supply.h"

#include "base/tuning.h"
#include "concrete/generate/random.h"

typedef struct {
    size_t states;
    size_t runs;
    const Heap *starts[STARTS_FOR_A_LOOP]; /* the latest */
} Yield;

struct StateSupply {
    Arena *arena;
    Arena *batch; /* has the states; or NULL */
    Random random;
    Yield *yields; /* by the index of the location */
    size_t locations;
    ReachableStateList states;
    size_t runs;
};

StateSupply *supply_new(Arena *arena, const Graph *graph, uint64_t seed)
{
    StateSupply *supply = NEW(arena, StateSupply);
    supply->arena = arena;
    supply->random = random_stream(seed, STREAM_SUPPLY);
    supply->locations = graph->locations.count;
    supply->yields = NEW_ARRAY(arena, Yield, supply->locations);
    return supply;
}

/* Of the loops that have been reached. */
static const Yield *poorest(const StateSupply *supply)
{
    const Yield *found = NULL;
    for (const Yield *yield = supply->yields; yield < supply->yields + supply->locations; yield++)
        if (yield->states > 0 && (!found || yield->states < found->states))
            found = yield;
    return found;
}

static bool is_scarce(const StateSupply *supply, const Yield *yield)
{
    for (size_t i = 0; i < supply->locations; i++)
        if (supply->yields[i].runs > IMBALANCE_OF_LOOPS * yield->runs)
            return true;
    return false;
}

/* The first location is the entry and the last the return point. */
bool supply_is_uneven(const StateSupply *supply)
{
    for (size_t i = 1; i + 1 < supply->locations; i++)
        if (is_scarce(supply, &supply->yields[i]))
            return true;
    return false;
}

bool supply_add(StateSupply *supply, const Heap *start, const Run *run, ReachableStateList states,
                bool only_scarce)
{
    const Yield *least = poorest(supply);
    size_t plenty = PLENTY_OF_STATES + (least ? IMBALANCE_OF_LOOPS * least->states : 0);
    const Heap *origin = NULL;
    Structure *entry = NULL;
    for (size_t i = 0; i < states.count; i++) {
        ReachableState reached = states.items[i];
        Yield *yield = &supply->yields[reached.location->index];
        bool is_first = !origin || yield->runs == 0 ||
                        yield->starts[(yield->runs - 1) % STARTS_FOR_A_LOOP] != origin;
        if (is_first && (only_scarce ? !is_scarce(supply, yield) : yield->states > plenty))
            continue;
        if (!origin) {
            origin = heap_copy(supply->arena, start);
            supply->batch = supply->batch ? supply->batch : arena_new();
            entry = structure_copy(supply->batch, run->entry->structure);
        }
        if (is_first)
            yield->starts[yield->runs++ % STARTS_FOR_A_LOOP] = origin;
        yield->states++;
        reached.state = structure_copy(supply->batch, reached.state);
        reached.state->past = entry;
        PUSH(supply->batch, &supply->states, reached);
    }
    supply->runs += origin != NULL;
    return origin != NULL;
}

bool supply_has_reached(const StateSupply *supply, const Location *loop)
{
    return supply->yields[loop->index].runs > 0;
}

size_t supply_runs(const StateSupply *supply)
{
    return supply->runs;
}

ReachableStateList supply_take(StateSupply *supply)
{
    ReachableStateList states = supply->states;
    supply->states = (ReachableStateList){0};
    supply->runs = 0;
    return states;
}

void supply_release(StateSupply *supply)
{
    arena_free(supply->batch);
    supply->batch = NULL;
}

const Heap *supply_scarce_start(StateSupply *supply)
{
    const Yield *least = poorest(supply);
    if (!least || !is_scarce(supply, least))
        return NULL;
    size_t kept = least->runs < STARTS_FOR_A_LOOP ? least->runs : STARTS_FOR_A_LOOP;
    return least->starts[random_below(&supply->random, kept)];
}
