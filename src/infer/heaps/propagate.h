/* Propagation of precondition conjuncts across the control-flow graph. */
#ifndef BOHNE_INFER_HEAPS_PROPAGATE_H
#define BOHNE_INFER_HEAPS_PROPAGATE_H

#include "infer/heaps/analysis.h"

/* Assumes each site's `conjectures` and `guesses`, and removes those that some command does not
 * establish until the rest are inductive. The rest move to its `conjuncts`, and become facts. */
void propagate_conjuncts(Analysis *analysis);

#endif
