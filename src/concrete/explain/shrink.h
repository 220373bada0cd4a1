/* Makes a failure easy to read: the fewest objects, then the shortest arrays, the fewest links and
 * the smallest numbers. Every candidate is confirmed like the original. */
#ifndef BOHNE_CONCRETE_EXPLAIN_SHRINK_H
#define BOHNE_CONCRETE_EXPLAIN_SHRINK_H

#include "concrete/generate/explorer.h"

/* A start state, in the explorer's arena, from which the same obligation fails. */
const Heap *shrink(Explorer *explorer, const Heap *failing);

#endif
