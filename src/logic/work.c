#include "logic/work.h"

#include "base/tuning.h"

long work_steps(const Work *work)
{
    const Statistics *done = &work->statistics;
    return done->prover_calls + done->solver_rounds + done->axiom_instances / INSTANCES_IN_A_STEP +
           done->refinements * STEPS_FOR_A_LESSON + done->fallback_calls * STEPS_FOR_A_SECOND;
}

long work_limit_steps(Work *work, int percent)
{
    long outer = work->last_step;
    long last =
        work_steps(work) + 1 + (long)(work->options->timeout * STEPS_FOR_A_SECOND * percent / 100);
    work->last_step = outer && outer < last ? outer : last;
    return outer;
}

bool work_is_late(const Work *work)
{
    return (work->last_step && work_steps(work) >= work->last_step) ||
           clock_now() >= work->deadline;
}
