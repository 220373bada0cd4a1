/* Makes a sequence that faults as short and as plain as it can. */
#ifndef BOHNE_SCAN_SEARCH_SHRINK_H
#define BOHNE_SCAN_SEARCH_SHRINK_H

#include "scan/search/sequence.h"

typedef struct {
    Sequence sequence;
    const Method *method; /* of the last call */
    Obligation obligation;
    bool is_seen_by_jvm; /* rather than a clause that is false, or an overflow */
    PreconditionList
        broken; /* the admissible ones that its calls do not keep; none excuses a clause */
} Fault;

/* False unless the sequence ends in a fault. All that it gives is in the arena. */
bool replay_fault(Arena *arena, Stage *stage, Sequence sequence, Fault *fault);

/* The result fails the same check in the same method, and breaks no more preconditions. */
Fault shrink_fault(Arena *arena, Stage *stage, Fault fault);

#endif
