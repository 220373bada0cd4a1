#include "infer/learn/learner.h"
#include "infer/trace.h"

static const Phase phases[] = {LEARNER_PHASES};

const Phase *current_phase(const Learner *learner)
{
    return &phases[learner->phase];
}

bool is_last_phase(const Learner *learner)
{
    return learner->phase + 1 == COUNT_OF(phases);
}

static bool lacks_states(const Problem *problem)
{
    for (size_t i = 0; i < problem->unknowns.count; i++) {
        const Unknown *unknown = problem->unknowns.items[i];
        if (unknown->vocabulary && unknown->examples.reachable.count < ENOUGH_STATES)
            return true;
    }
    return false;
}

void start_phase(Learner *learner, size_t phase)
{
    Problem *problem = learner->problem;
    Work *work = learner->work;
    learner->phase = phase;
    if (problem->runs < phases[phase].runs)
        learner->setbacks += problem_draw_examples(problem, phases[phase].runs - problem->runs);
    for (size_t i = 0; i < EXTRA_DRAWS && lacks_states(problem); i++)
        learner->setbacks += problem_draw_examples(problem, phases[0].runs);
    for (size_t i = 0; i < problem->unknowns.count; i++) {
        Unknown *unknown = problem->unknowns.items[i];
        if (!unknown->vocabulary)
            continue;
        unknown_fill_pool(problem, unknown, phases[phase].dearest_atom);
        learner->generalisers[i] = generaliser_new(unknown);
        size_t count = unknown->pool->atoms.count;
        trace_text(work, unknown, "pool",
                   arena_format(work->arena, "%zu predicates, %zu reachable states", count,
                                unknown->examples.reachable.count));
        if ((long)count > work->statistics.predicates)
            work->statistics.predicates = (long)count;
    }
}
