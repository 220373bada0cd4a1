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
    double deadline;                /* on clock_now. It only kills: a stage ends by */
    long last_step;                 /* this, unless it is 0 */
    const struct ProofStore *store; /* see prove/store.h; or NULL */
    const char *prover_trouble;     /* the first time a prover was missing or broke, or NULL */
    struct Context *z3_context; /* costs 10 ms, so the provers that are open at one time share it */
    size_t open_provers;
} Work;

/* How much has been done, in a measure that no machine or load changes. */
long work_steps(const Work *work);

/* Lets the work go on for a share of the steps that its timeout stands for, within the limit that
 * it has. Returns that limit, for the caller to restore. */
long work_limit_steps(Work *work, int percent);

bool work_is_late(const Work *work);

#endif
