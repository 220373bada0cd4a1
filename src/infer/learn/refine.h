/* The guided post with refinement: the Boolean heaps range over a large pool of predicates, and
 * the provers see only those of their clauses that some spurious state has called for. */
#ifndef BOHNE_INFER_LEARN_REFINE_H
#define BOHNE_INFER_LEARN_REFINE_H

#include "infer/infer.h"

/* Needs a prover that gives models. `proved` holds, for each location, conjuncts that are known
 * to be inductive already; it may be NULL. */
Inference refine_invariants(Work *work, Provers *provers, const Graph *graph, Explorer *explorer,
                            const TermList *proved);

#endif
