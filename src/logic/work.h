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
    double deadline; /* on clock_now */
} Work;

static inline bool work_is_late(const Work *work)
{
    return clock_now() >= work->deadline;
}

#endif
