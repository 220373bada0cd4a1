#include "concrete/harvest.h"

#include "concrete/random.h"

enum { PLENTY = 100, IMBALANCE = 3, STARTS_KEPT = 16 };

typedef struct {
    size_t witnesses;
    size_t runs;
    const Heap *starts[STARTS_KEPT]; /* the latest */
} Yield;

struct Harvest {
    Arena *arena;
    Random random;
    Yield *yields; /* by the index of the location */
    size_t locations;
    WitnessList witnesses;
    size_t runs;
};

Harvest *harvest_new(Arena *arena, const Graph *graph)
{
    Harvest *harvest = NEW(arena, Harvest);
    harvest->arena = arena;
    harvest->locations = graph->locations.count;
    harvest->yields = NEW_ARRAY(arena, Yield, harvest->locations);
    return harvest;
}

/* Of the loops that have been reached. */
static const Yield *poorest(const Harvest *harvest)
{
    const Yield *found = NULL;
    for (const Yield *yield = harvest->yields; yield < harvest->yields + harvest->locations;
         yield++)
        if (yield->witnesses > 0 && (!found || yield->witnesses < found->witnesses))
            found = yield;
    return found;
}

static bool is_scarce(const Harvest *harvest, const Yield *yield)
{
    for (size_t i = 0; i < harvest->locations; i++)
        if (harvest->yields[i].runs > IMBALANCE * yield->runs)
            return true;
    return false;
}

/* The first location is the entry and the last the return point. */
bool harvest_is_uneven(const Harvest *harvest)
{
    for (size_t i = 1; i + 1 < harvest->locations; i++)
        if (is_scarce(harvest, &harvest->yields[i]))
            return true;
    return false;
}

bool harvest_add(Harvest *harvest, const Heap *start, const Run *run, WitnessList witnesses,
                 bool only_scarce)
{
    const Yield *least = poorest(harvest);
    size_t plenty = PLENTY + (least ? IMBALANCE * least->witnesses : 0);
    const Heap *origin = NULL;
    Structure *entry = NULL;
    for (size_t i = 0; i < witnesses.count; i++) {
        Witness witness = witnesses.items[i];
        Yield *yield = &harvest->yields[witness.location->index];
        bool is_first =
            !origin || yield->runs == 0 || yield->starts[(yield->runs - 1) % STARTS_KEPT] != origin;
        if (is_first && (only_scarce ? !is_scarce(harvest, yield) : yield->witnesses > plenty))
            continue;
        if (!origin) {
            origin = heap_copy(harvest->arena, start);
            entry = structure_copy(harvest->arena, run->entry->structure);
        }
        if (is_first)
            yield->starts[yield->runs++ % STARTS_KEPT] = origin;
        yield->witnesses++;
        witness.state = structure_copy(harvest->arena, witness.state);
        witness.state->past = entry;
        PUSH(harvest->arena, &harvest->witnesses, witness);
    }
    harvest->runs += origin != NULL;
    return origin != NULL;
}

size_t harvest_runs(const Harvest *harvest)
{
    return harvest->runs;
}

WitnessList harvest_take(Harvest *harvest)
{
    WitnessList witnesses = harvest->witnesses;
    harvest->witnesses = (WitnessList){0};
    harvest->runs = 0;
    return witnesses;
}

const Heap *harvest_scarce_start(Harvest *harvest)
{
    const Yield *least = poorest(harvest);
    if (!least || !is_scarce(harvest, least))
        return NULL;
    size_t kept = least->runs < STARTS_KEPT ? least->runs : STARTS_KEPT;
    return least->starts[random_below(&harvest->random, kept)];
}
