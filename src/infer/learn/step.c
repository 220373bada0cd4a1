/* Tries to prove tasks from the lemmas so far. A counterexample to induction that a cheap clause
 * tells from the reachable states gives a candidate. If none does, the pools are widened; in the
 * end the state counts as reachable, and so does its successor. */
#include "infer/learn/learner.h"
#include "infer/predicates/harvest.h"
#include "infer/predicates/words.h"
#include "infer/trace.h"
#include "logic/context.h"

static bool refutes(Logic *logic, Model *model, const Task *task)
{
    return !model_value(model, term_implies(logic, term_all(logic, task->path), task->goal),
                        (Bindings){0});
}

static Task *refuted_task(Logic *logic, TaskList tasks, Model *model)
{
    for (size_t i = 0; i + 1 < tasks.count; i++)
        if (refutes(logic, model, tasks.items[i]))
            return tasks.items[i];
    return tasks.items[tasks.count - 1];
}

static void give_up(Learner *learner, Task *task)
{
    trace_task(learner->work, "gave up", task);
    Lemma *owner = task->owner;
    task->is_abandoned = !owner;
    if (!owner)
        return;
    if (learner->generalisers[owner->unknown->index])
        generaliser_refuse(learner->generalisers[owner->unknown->index], owner->formula);
    lemmas_drop(owner);
}

/* Takes the model's successor state as reachable, if that is what refutes one of the tasks. */
static bool admits_successor(Learner *learner, const Rule *rule, Model *model)
{
    if (!model || !rule->target || !rule->target->vocabulary)
        return false;
    State successor = {NULL, model, rule->command};
    learner->work->statistics.abstract_posts++;
    size_t dropped = lemmas_drop_refuted(learner->problem, rule->target, successor);
    learner->setbacks += dropped;
    if (dropped)
        generaliser_admit(learner->generalisers[rule->target->index], successor);
    return dropped > 0;
}

/* A candidate that the others imply need not be inductive, nor need those that it alone called for.
 * Drops the first such among the task's owner and the candidates that rest on that. */
static bool drops_implied(Learner *learner, Task *task, int depth)
{
    const Unknown *unknown = task->owner->unknown;
    /* Candidates that no state bears out may contradict each other, and so imply anything. */
    if (unknown->examples.reachable.count == 0)
        return false;
    if (learner_is_implied(learner, task->owner)) {
        give_up(learner, task);
        return true;
    }
    for (size_t i = 0; depth > 0 && i < unknown->outgoing.count; i++) {
        TaskList users = unknown->outgoing.items[i]->tasks;
        for (size_t j = 0; j < users.count; j++) {
            Task *user = users.items[j];
            if (user->owner && user->owner != task->owner && task_counts(user) &&
                task_uses(user, task->owner)) {
                bool has_dropped = drops_implied(learner, user, depth - 1);
                if (has_dropped)
                    give_up(learner, task);
                return has_dropped;
            }
        }
    }
    return false;
}

/* A task that lesson after lesson leaves open turns to the atoms of its own weakest precondition,
 * as PDR does. Those of a clause that came about so would only unroll the loop. */
static bool turns_to_cases(Learner *learner, Task *task)
{
    Vocabulary *vocabulary = task->rule->source->vocabulary;
    if (!vocabulary || task->failures < FUTILE_LESSONS || task->cases.count > 0 ||
        (task->owner && task->owner->is_case))
        return false;
    task->cases = goal_cases(
        vocabulary, task->rule->command ? task->rule->command->guard : task->path, task->goal);
    if (task->cases.count == 0)
        return false;
    size_t known = vocabulary->claims.count;
    for (size_t i = 0; i < task->cases.count; i++)
        vocabulary_add(vocabulary, &vocabulary->claims, task->cases.items[i], 0);
    drop_spare_lessons(task, true);
    if (vocabulary->claims.count > known)
        start_phase(learner, learner->phase);
    return true;
}

static void settle(Learner *learner, TaskList tasks)
{
    lemmas_review(learner->problem);
    for (size_t i = 0; i < tasks.count; i++) {
        drop_spare_lessons(tasks.items[i], false);
        tasks.items[i]->failures = 0;
    }
}

/* Over arrays it costs little, and only then does the prover know all of division. */
static bool deserves_full_effort(const Learner *learner, TaskList tasks)
{
    const Rule *rule = tasks.items[0]->rule;
    const Vocabulary *vocabulary = rule->source->vocabulary;
    bool has_failed = false;
    for (size_t i = 0; i < tasks.count; i++)
        has_failed |= tasks.items[i]->failures >= FUTILE_LESSONS;
    return is_last_phase(learner) || !has_open_premise(rule) ||
           (has_failed && vocabulary && vocabulary->relations.count == 0);
}

/* A quick model knows no lemma on sums, so the clause that it teaches may be neither needed nor
 * within reach. Over lists and trees, more effort costs more than such clauses do. */
static Effort least_effort(const Learner *learner, const Rule *rule)
{
    const Vocabulary *vocabulary = rule->source->vocabulary;
    if (!vocabulary || vocabulary->relations.count > 0)
        return EFFORT_QUICK;
    LemmaList lemmas = rule->source->lemmas;
    for (size_t i = 0; i < lemmas.count; i++)
        if (lemmas.items[i]->cost == 0 && !lemmas.items[i]->is_dropped &&
            term_has_kind(learner->work->arena, lemmas.items[i]->formula, TERM_SUM))
            return EFFORT_NORMAL;
    return EFFORT_QUICK;
}

/* A wider pool and its examples slow down all that follows, and the model may only be one that more
 * effort refutes. */
static void widen(Learner *learner, TaskList tasks)
{
    if (!deserves_full_effort(learner, tasks) &&
        learner_ask(learner, (TaskQuery){tasks, EFFORT_FULL, .wants_model = true}).is_valid)
        settle(learner, tasks);
    else
        start_phase(learner, learner->phase + 1);
}

static void get_unstuck(Learner *learner, TaskList tasks, Model *model)
{
    Rule *rule = tasks.items[0]->rule;
    Task *stuck = model ? refuted_task(learner->work->logic, tasks, model) : tasks.items[0];
    trace_task(learner->work, "stuck", stuck);
    learner->setbacks++;
    if (stuck->owner && drops_implied(learner, stuck, LONGEST_CHAIN))
        return;
    if (has_open_premise(rule) && !is_last_phase(learner))
        widen(learner, tasks);
    else if (admits_successor(learner, rule, model))
        return;
    else if (!rule->is_split)
        rule->is_split = true;
    else
        give_up(learner, tasks.items[0]);
}

void learner_step(Learner *learner, TaskList tasks)
{
    for (size_t i = 0; i < tasks.count; i++)
        if ((tasks.items[i]->owner && learner_sheds(learner, tasks.items[i]->owner)) ||
            turns_to_cases(learner, tasks.items[i]))
            return;
    inherit_lemmas(learner, tasks);
    if (learns_from_mutation(learner, tasks, false))
        return;
    bool can_learn = has_open_premise(tasks.items[0]->rule);
    Effort last = deserves_full_effort(learner, tasks) ? EFFORT_FULL : EFFORT_NORMAL;
    Reply reply = {0};
    Effort first = can_learn ? least_effort(learner, tasks.items[0]->rule) : last;
    for (Effort effort = first; effort <= last; effort++) {
        reply = learner_ask(learner, (TaskQuery){tasks, effort, .wants_model = true});
        if (reply.is_valid)
            settle(learner, tasks);
        if (reply.is_valid || work_is_late(learner->work))
            return;
        Task *task = reply.model ? refuted_task(learner->work->logic, tasks, reply.model) : NULL;
        /* A model may owe its failure to what the prover does not know of products and quotients.
         */
        if (task && (is_last_phase(learner) || refutes(learner->work->logic, reply.model, task)) &&
            learns_from_model(learner, task, reply.model,
                              effort == last ||
                                  (effort == EFFORT_NORMAL && is_last_phase(learner))))
            return;
    }
    /* A wider pool is no help if the prover cannot tell which of the tasks fails. */
    if (tasks.count > 1 &&
        (!reply.model || !refutes(learner->work->logic, reply.model,
                                  refuted_task(learner->work->logic, tasks, reply.model))))
        tasks.items[0]->rule->is_split = true;
    else if (!learns_from_mutation(learner, tasks, true))
        get_unstuck(learner, tasks, reply.model);
}
