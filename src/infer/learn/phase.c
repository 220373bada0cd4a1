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

bool learner_is_in_trouble(const Learner *learner)
{
    return learner->phase > 0 || learner->patience > FIRST_PATIENCE;
}

/* How many states the unknowns are short of, together. */
static size_t shortfall(const Problem *problem)
{
    size_t missing = 0;
    for (size_t i = 0; i < problem->unknowns.count; i++) {
        const Unknown *unknown = problem->unknowns.items[i];
        if (unknown->vocabulary && unknown->examples.reachable.count < ENOUGH_STATES)
            missing += ENOUGH_STATES - unknown->examples.reachable.count;
    }
    return missing;
}

void start_phase(Learner *learner, size_t phase)
{
    Problem *problem = learner->problem;
    Work *work = learner->work;
    learner->phase = phase;
    if (problem->runs < phases[phase].runs)
        learner->setbacks += problem_draw_examples(problem, phases[phase].runs - problem->runs);
    for (size_t i = 0, missing = shortfall(problem); i < EXTRA_DRAWS && missing > 0; i++) {
        learner->setbacks += problem_draw_examples(problem, phases[0].runs);
        missing = shortfall(problem) < missing ? shortfall(problem) : 0;
    }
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
