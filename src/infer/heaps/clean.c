#include "infer/heaps/clean.h"

#include "infer/heaps/instantiate.h"

/* The key is part of each cube, so one query about the join serves heaps with different keys. */
HeapSet clean(Analysis *analysis, const Site *site, TermList formula, HeapSet heaps, Region *known)
{
    Arena *arena = analysis->arena;
    BooleanHeap join = heap_set_join(heaps);
    analysis->work->statistics.cleanings++;
    if (heap_within(join, known->inhabited))
        return heaps;
    Premises premises = {site, terms_joined(arena, formula, heap_hypotheses(analysis, site, join))};
    premises.hypotheses =
        terms_joined(arena, premises.hypotheses, object_hypotheses(analysis, site, join));
    known->condition = term_true(analysis->logic);
    known->possible = join;
    narrow_region(analysis, premises, site->predicates, known);

    HeapSet cleaned = {0};
    for (size_t i = 0; i < heaps.count; i++)
        heap_set_add(arena, &cleaned, heap_meet(heaps.items[i], known->possible));
    return cleaned;
}
