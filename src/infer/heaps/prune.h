/* From many clauses that may hold to the few that the proof needs. */
#ifndef BOHNE_INFER_HEAPS_PRUNE_H
#define BOHNE_INFER_HEAPS_PRUNE_H

#include "infer/heaps/duties.h"

typedef struct {
    TermList *invariants; /* for each site; they are inductive */
    const Duty *unmet;    /* the first duty that they do not meet, or NULL */
} Pruned;

/* `candidates` has the clauses of each site, the preferred ones first. A duty takes the earliest
 * that suffice for it, and each clause that is taken brings the duties of preserving it. */
Pruned prune(Analysis *analysis, DutyList duties, const TermList *candidates);

#endif
