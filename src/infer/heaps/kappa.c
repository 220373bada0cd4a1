#include "infer/heaps/kappa.h"

#include "infer/heaps/instantiate.h"

TermList kappa(Analysis *analysis, const Site *site, HeapSet heaps)
{
    if (!analysis_uses(analysis, TECHNIQUE_CONTEXT))
        return (TermList){0};
    analysis->work->statistics.contexts++;
    return heap_hypotheses(analysis, site, heap_set_join(heaps));
}
