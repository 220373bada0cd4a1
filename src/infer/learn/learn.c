#include "infer/learn/learn.h"

#include "infer/learn/learner.h"
#include "infer/trace.h"

/* In which order the rules with open tasks are taken. */
typedef enum { TURN_ENTRY, TURN_OBLIGATION, TURN_INDUCTION, TURN_COUNT } Turn;

/* A candidate that does not hold on the way in is false, and whatever is built on it is lost. */
static Turn turn_of(const Learner *learner, const Rule *rule)
{
    if (!rule->target || !rule->target->vocabulary)
        return TURN_OBLIGATION;
    bool is_doubtful = rule->source->index < rule->target->index &&
                       rule->target->examples.reachable.count < FEW_STATES;
    bool is_cheap = !has_open_premise(rule) && learner->work->statistics.refinements > FEW_LESSONS;
    return is_doubtful || is_cheap ? TURN_ENTRY : TURN_INDUCTION;
}

/* Easy obligations are proved for good before hard ones go on, so that a timeout names the right
 * one. */
typedef enum { RANK_EASY, RANK_HARD, RANK_POSTPONED, RANK_COUNT } Rank;

static Rank rank_of(Task *task)
{
    const Task *cause = task_cause(task);
    if (!cause || (!cause->is_postponed && cause->effort <= FEW_LESSONS))
        return RANK_EASY;
    return cause->is_postponed ? RANK_POSTPONED : RANK_HARD;
}

static TaskList open_tasks(const Learner *learner, const Rule *rule, Rank rank)
{
    TaskList tasks = {0};
    for (size_t i = 0; i < rule->tasks.count && !(rule->is_split && tasks.count > 0); i++) {
        Task *task = rule->tasks.items[i];
        if (!task->is_proved && task_counts(task) && rank_of(task) == rank &&
            (task->owner || has_open_premise(rule)))
            PUSH(learner->work->arena, &tasks, task);
    }
    return tasks;
}

static TaskList next_tasks(Learner *learner)
{
    RuleList rules = learner->problem->rules;
    lemmas_review(learner->problem);
    for (unsigned pass = 0; pass < RANK_COUNT * TURN_COUNT; pass++) {
        for (size_t i = 0; i < rules.count; i++) {
            if (turn_of(learner, rules.items[i]) != pass % TURN_COUNT)
                continue;
            TaskList tasks = open_tasks(learner, rules.items[i], pass / TURN_COUNT);
            if (tasks.count > 0)
                return tasks;
        }
    }
    return (TaskList){0};
}

/* The conjuncts of the contract that hold in all reachable states are candidates from the start. */
static void propagate(Learner *learner, Unknown *unknown)
{
    TermList conjuncts = unknown->vocabulary->conjuncts;
    for (size_t i = 0; i < conjuncts.count; i++) {
        Term conjunct = conjuncts.items[i];
        if (!term_listed(unknown->facts, conjunct) &&
            !examples_refute(&unknown->examples, conjunct) &&
            lemmas_add(learner->problem, unknown, conjunct, 0)) {
            trace_formula(learner->work, unknown, "propagated", conjunct);
            learner->work->statistics.propagated_conjuncts++;
        }
    }
}

static void start(Learner *learner)
{
    Problem *problem = learner->problem;
    start_phase(learner, 0);
    learner->lessons = 0;
    learner->setbacks = 0;
    for (size_t i = 0; i < problem->unknowns.count; i++)
        if (problem->unknowns.items[i]->vocabulary &&
            !learner->work->options->disabled[TECHNIQUE_PROPAGATION])
            propagate(learner, problem->unknowns.items[i]);
}

static bool rests_on_a_candidate(const Task *task)
{
    for (size_t i = 0; !task->owner && task->is_proved && i < task->uses.count; i++)
        if (!task->uses.items[i]->is_proved)
            return true;
    return false;
}

/* The obligation that has called for the most lessons since the last start, or NULL. Those for a
 * propagated candidate count for none, so one that rests on a candidate will do too. */
static Task *take_hardest(const Problem *problem)
{
    Task *hardest = NULL;
    size_t most = 0;
    for (size_t i = 0; i < problem->rules.count; i++) {
        TaskList tasks = problem->rules.items[i]->tasks;
        for (size_t j = 0; j < tasks.count; j++) {
            Task *task = tasks.items[j];
            if (task->effort > most || (!hardest && rests_on_a_candidate(task))) {
                hardest = task;
                most = task->effort;
            }
            task->effort = 0;
        }
    }
    return hardest;
}

/* A false candidate calls for more of its kind. The examples that were drawn on the way make it
 * less likely the next time. The hardest obligation waits until the others are proved for good. */
static void restart(Learner *learner, bool is_brief)
{
    Problem *problem = learner->problem;
    Task *hardest = take_hardest(problem);
    lemmas_drop_candidates(problem);
    if (hardest) {
        trace_task(learner->work, "restart", hardest);
        hardest->is_postponed = true;
        hardest->is_abandoned = is_brief && !hardest->is_proved;
    }
    learner->patience += is_brief ? 0 : learner->patience / 2;
    problem_draw_examples(problem, RUNS_FOR_A_RESTART);
    start(learner);
}

static const char *first_abandoned(const Problem *problem)
{
    for (size_t i = 0; i < problem->rules.count; i++) {
        TaskList tasks = problem->rules.items[i]->tasks;
        for (size_t j = 0; j < tasks.count; j++) {
            const Obligation *obligation = tasks.items[j]->obligation;
            if (tasks.items[j]->is_abandoned)
                return arena_format(problem->work->arena,
                                    "the predicates give no invariant that proves \"%s\" (line %d)",
                                    obligation->text, span_position(obligation->span).line);
        }
    }
    return NULL;
}

/* One that takes a deep search to find would keep the learner busy until the end. */
static bool suspects_a_bug(const Learner *learner, long steps)
{
    return steps > (learner_is_in_trouble(learner) ? 1L : 2L) * STEPS_BEFORE_A_DEEP_SEARCH;
}

static Learner learner_new(Problem *problem)
{
    Work *work = problem->work;
    return (Learner){problem, work, NEW_ARRAY(work->arena, Generaliser *, problem->unknowns.count),
                     .patience = FIRST_PATIENCE,
                     .random = random_stream(work->options->seed, STREAM_MUTATION)};
}

static bool suggests_for(Learner *learner, const Rule *rule)
{
    TaskList tasks = {0};
    for (size_t i = 0; i < rule->tasks.count; i++)
        if (!rule->tasks.items[i]->owner || !rule->tasks.items[i]->owner->is_dropped)
            PUSH(learner->work->arena, &tasks, rule->tasks.items[i]);
    if (tasks.count == 0 || learner->lessons >= MOST_SUGGESTIONS || work_is_late(learner->work))
        return false;
    inherit_lemmas(learner, tasks);
    return learns_from_mutation(learner, tasks, true);
}

void suggest_lemmas(Problem *problem)
{
    Learner learner = learner_new(problem);
    start(&learner);
    for (size_t lessons = SIZE_MAX; learner.lessons != lessons;) {
        lessons = learner.lessons;
        for (size_t i = 0; i < problem->rules.count;)
            i += !suggests_for(&learner, problem->rules.items[i]);
    }
}

const char *learn(Problem *problem, bool is_brief)
{
    Work *work = problem->work;
    Learner learner = learner_new(problem);
    for (size_t i = 0; i < problem->unknowns.count; i++)
        work->statistics.user_predicates +=
            (long)problem->unknowns.items[i]->location->tracked.count;
    long first_step = work_steps(work);
    start(&learner);
    for (TaskList tasks = next_tasks(&learner); tasks.count > 0; tasks = next_tasks(&learner)) {
        if (work_is_late(work))
            return "time ran out before an invariant was found";
        if (!is_brief && suspects_a_bug(&learner, work_steps(work) - first_step))
            problem_search_deeply(problem);
        if (problem_has_failure(problem))
            return "a run fails";
        if (learner.lessons + LESSONS_IN_A_SETBACK * learner.setbacks >= learner.patience)
            restart(&learner, is_brief);
        else
            learner_step(&learner, tasks);
    }
    const char *reason = first_abandoned(problem);
    if (!reason)
        learner_trim(&learner);
    return reason;
}
