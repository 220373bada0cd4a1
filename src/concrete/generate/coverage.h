/* Which ways runs have gone, and start states for the ways that few have. A way is an outcome of
 * a test, or an arrival at a loop head, together with roughly how often one run met it. */
#ifndef BOHNE_CONCRETE_GENERATE_COVERAGE_H
#define BOHNE_CONCRETE_GENERATE_COVERAGE_H

#include "concrete/generate/random.h"
#include "concrete/run/run.h"

typedef struct Coverage Coverage;

Coverage *coverage_new(Arena *arena, uint64_t seed);
void coverage_add(Coverage *coverage, const Heap *start, const Run *run);

/* A start state that led a rare way, the rarer the likelier; NULL if no way is rare. */
const Heap *coverage_rare_start(Coverage *coverage);

#endif
