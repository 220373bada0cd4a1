/* Which cubes can an object be in? Clean, abstract and wlp# all ask this, of objects that meet
 * some condition. The answer is narrowed from two sides: reachable states and models show cubes to
 * be inhabited, and the provers show short cubes to be empty. */
#ifndef BOHNE_INFER_HEAPS_REGION_H
#define BOHNE_INFER_HEAPS_REGION_H

#include "infer/heaps/entailment.h"

struct Region {
    Term condition;       /* in `v` */
    BooleanHeap possible; /* the answer so far */
    /* These two stay true when the premises get weaker, so they can be kept for the next time. */
    BooleanHeap inhabited;
    CubeList unproved;
};

typedef VECTOR(Region *) RegionList;

/* Takes out of each region's `possible` the cubes that it can prove empty. The premises may speak
 * of the object as the analysis's `some`. */
void narrow_regions(Analysis *analysis, Premises premises, TermList predicates, RegionList regions);
void narrow_region(Analysis *analysis, Premises premises, TermList predicates, Region *region);

#endif
