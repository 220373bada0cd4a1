/* What every stage needs while one method is verified. */
#ifndef BOHNE_LOGIC_WORK_H
#define BOHNE_LOGIC_WORK_H

#include "base/clock.h"
#include "base/options.h"
#include "base/statistics.h"
#include "logic/term.h"

typedef struct {
    Logic *logic;
    Arena *arena; /* lives as long as the method */
    const Options *options;
    Statistics statistics;
    double deadline;                /* on clock_now */
    const struct ProofStore *store; /* see prove/store.h; or NULL */
    const char *prover_trouble;     /* the first time a prover was missing or broke, or NULL */
    struct Context *z3_context; /* costs 10 ms, so the provers that are open at one time share it */
    size_t open_provers;
} Work;

static inline bool work_is_late(const Work *work)
{
    return clock_now() >= work->deadline;
}

#endif
