#include "shape/infer.h"

#include "shape/refine.h"

Inference infer_invariants(Work *work, Provers *provers, const Graph *graph, Explorer *explorer)
{
    if (provers_give_models(provers)) {
        return refine_invariants(work, provers, graph, explorer, NULL);
    }
    return (Inference){.invariants = NEW_ARRAY(work->arena, TermList, graph->locations.count),
                       .reason = "inference needs a prover that gives models"};
}
