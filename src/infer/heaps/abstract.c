#include "infer/heaps/abstract.h"

#include "infer/heaps/region.h"
#include "infer/heaps/split.h"

/* The complement of the cubes that contradict the formula. Finding those cleans the heap too. */
HeapSet abstract(Analysis *analysis, const Edge *edge)
{
    analysis->work->statistics.abstractions++;
    Region region = {.condition = term_true(analysis->logic),
                     .possible = HEAP_FULL,
                     .inhabited = edge->target->reached};
    narrow_region(analysis, (Premises){edge->source, edge->command->guard}, edge->pulled, &region);
    return split(analysis, edge->target, heap_set_of(analysis->arena, region.possible));
}
