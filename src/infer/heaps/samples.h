/* What reachable states and models say about predicates: answers that need no prover. */
#ifndef BOHNE_INFER_HEAPS_SAMPLES_H
#define BOHNE_INFER_HEAPS_SAMPLES_H

#include "infer/heaps/analysis.h"

/* Sets the site's `samples` from its reachable states and predicates. */
void take_samples(Analysis *analysis, Site *site);

/* The positions in the site's `samples` of those whose state may satisfy the guard. */
typedef VECTOR(size_t) SampleSelection;
SampleSelection samples_under(Analysis *analysis, const Site *site, TermList guard);

/* The cubes of the selected samples. */
BooleanHeap sampled_heap(const Site *site, SampleSelection selection);

/* The cubes of the selected samples, by the truth value that a formula in `v` has for them. */
void sampled_values(Analysis *analysis, const Site *site, SampleSelection selection, Term formula,
                    BooleanHeap by_value[2]);

bool model_satisfies(const Analysis *analysis, Model *model, Term formula, Value object);
Cube model_cube(const Analysis *analysis, Model *model, TermList predicates, Value object);

#endif
