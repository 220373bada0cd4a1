#include "concrete/generate/coverage.h"

#include "base/tuning.h"

enum { FREQUENCIES = 5, WEIGHT = 1 << 16 };

typedef struct {
    size_t runs;
    const Heap *starts[STARTS_FOR_A_WAY];
} Way;

struct Coverage {
    Arena *arena;
    Random random;
    size_t runs;
    Way *by_mark[RUN_MARKS * FREQUENCIES];
    VECTOR(Way *) ways;
};

Coverage *coverage_new(Arena *arena, uint64_t seed)
{
    Coverage *coverage = NEW(arena, Coverage);
    coverage->arena = arena;
    coverage->random = random_stream(seed, STREAM_COVERAGE);
    return coverage;
}

static size_t frequency_of(size_t times)
{
    return times <= 3 ? times - 1 : times <= 5 ? 3 : 4;
}

static bool is_rare(const Coverage *coverage, const Way *way)
{
    return way->runs * RARE_SHARE <= coverage->runs;
}

void coverage_add(Coverage *coverage, const Heap *start, const Run *run)
{
    const Heap *copy = NULL;
    coverage->runs++;
    for (size_t mark = 0; mark < RUN_MARKS; mark++) {
        if (run->marks[mark] == 0)
            continue;
        Way **way = &coverage->by_mark[mark * FREQUENCIES + frequency_of(run->marks[mark])];
        if (!*way) {
            *way = NEW(coverage->arena, Way);
            PUSH(coverage->arena, &coverage->ways, *way);
        }
        /* Each of the runs so far has the same chance of being kept. */
        size_t runs = (*way)->runs++;
        size_t place = runs < STARTS_FOR_A_WAY ? runs : random_below(&coverage->random, runs + 1);
        if (place < STARTS_FOR_A_WAY && (runs < STARTS_FOR_A_WAY || is_rare(coverage, *way))) {
            copy = copy ? copy : heap_copy(coverage->arena, start);
            (*way)->starts[place] = copy;
        }
    }
}

const Heap *coverage_rare_start(Coverage *coverage)
{
    const Way *chosen = NULL;
    size_t total = 0;
    for (size_t i = 0; i < coverage->ways.count; i++) {
        const Way *way = coverage->ways.items[i];
        size_t weight = is_rare(coverage, way) ? 1 + WEIGHT / way->runs : 0;
        total += weight;
        if (random_below(&coverage->random, total) < weight)
            chosen = way;
    }
    if (!chosen)
        return NULL;
    size_t kept = chosen->runs < STARTS_FOR_A_WAY ? chosen->runs : STARTS_FOR_A_WAY;
    return chosen->starts[random_below(&coverage->random, kept)];
}
