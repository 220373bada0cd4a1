/* The parts of arrays that a recursive helper's parameters mark off. */
#ifndef BOHNE_SCAN_PROOF_RANGE_FACTS_H
#define BOHNE_SCAN_PROOF_RANGE_FACTS_H

#include "scan/proof/site.h"

/* The indices from `low` to just below `high`. NULL stands for that end of the array. */
typedef struct {
    Term low;
    Term high;
} IndexRange;

typedef VECTOR(IndexRange) IndexRangeList;

/* Those that a helper's parameters mark off in one of its arrays, in every example: at both
 * ends, or else at one. */
IndexRangeList site_ranges(const Site *site);

#endif
