#include "infer/heaps/abstract_post.h"

#include "infer/heaps/abstract.h"
#include "infer/heaps/cartesian_post.h"
#include "infer/heaps/clean.h"
#include "infer/heaps/guided_post.h"
#include "infer/heaps/kappa.h"
#include "infer/heaps/samples.h"
#include "infer/heaps/split.h"

static HeapSet enabled_heaps(Analysis *analysis, Edge *edge, HeapSet heaps)
{
    const Site *site = edge->source;
    TermList guard = edge->command->guard;
    if (!edge->enabled) {
        edge->enabled = NEW(analysis->arena, Region);
        edge->enabled->inhabited = sampled_heap(site, samples_under(analysis, site, guard));
    }
    return clean(analysis, site, guard, split(analysis, site, heaps), edge->enabled);
}

/* The target joins heaps by key, and a cube that is impossible in its own heap may be possible in
 * the join. So the successors are cleaned before they get there. */
static HeapSet clean_on_arrival(Analysis *analysis, const Site *site, HeapSet heaps)
{
    Region known = {.inhabited = site->reached};
    return clean(analysis, site, (TermList){0}, split(analysis, site, heaps), &known);
}

HeapSet abstract_post(Analysis *analysis, Edge *edge, HeapSet context, HeapSet heaps)
{
    analysis->work->statistics.abstract_posts++;
    if (analysis->post == POST_GUIDED)
        return guided_post(analysis, edge, heaps);
    if (edge->source->location->kind == LOCATION_ENTRY)
        return abstract(analysis, edge);
    HeapSet enabled = enabled_heaps(analysis, edge, heaps);
    TermList gamma =
        kappa(analysis, edge->source, heap_set_union(analysis->arena, context, enabled));
    return clean_on_arrival(analysis, edge->target, cartesian_post(analysis, edge, gamma, enabled));
}
