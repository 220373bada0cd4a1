/* Tries to prove tasks from the lemmas so far. A counterexample to induction that a cheap clause
 * tells from the reachable states gives a candidate. If none does, the pools are widened; in the
 * end the state counts as reachable, and so does its successor. */
#include "infer/learn/learner.h"
#include "infer/predicates/harvest.h"
#include "infer/predicates/words.h"
#include "infer/trace.h"
#include "logic/unfold.h"

static Task *refuted_task(Logic *logic, TaskList tasks, Model *model)
{
    for (size_t i = 0; i + 1 < tasks.count; i++) {
        Task *task = tasks.items[i];
        if (!model_value(model, term_implies(logic, term_all(logic, task->path), task->goal),
                         (Bindings){0}))
            return task;
    }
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

static SymbolList stored_symbols(Work *work, Term formula)
{
    SymbolList symbols = {0};
    term_symbols(work->arena, term_unfold(work->logic, formula), &symbols);
    return symbols;
}

static bool writes_field_of(Work *work, const Command *command, Term formula)
{
    SymbolList symbols = stored_symbols(work, formula);
    for (size_t i = 0; i < symbols.count; i++)
        if (symbols.items[i]->kind == SYMBOL_FIELD &&
            symbol_listed(command->update.symbols, symbols.items[i]))
            return true;
    return false;
}

/* The way to the other unknown leaves the lemma alone. Or it writes a field, so that no predicate
 * can say what is needed, and this loop leaves that alone. */
static bool is_heritable(Work *work, const Task *task)
{
    const Unknown *source = task->rule->source;
    if (task->goal == task->owner->formula)
        return true;
    SymbolList symbols = stored_symbols(work, task->goal);
    for (size_t i = 0; i < symbols.count; i++)
        if (symbol_listed(source->location->written, symbols.items[i]))
            return false;
    return writes_field_of(work, task->rule->command, task->owner->formula) &&
           vocabulary_can_say(source->vocabulary, task->goal);
}

/* What a later loop needs is a candidate here too, if it can be. */
static void inherit(Learner *learner, TaskList tasks)
{
    const Rule *rule = tasks.items[0]->rule;
    Unknown *source = rule->source;
    if (!source->vocabulary || rule->target == source ||
        learner->work->options->disabled[TECHNIQUE_CONTEXT])
        return;
    for (size_t i = 0; i < tasks.count; i++) {
        Task *task = tasks.items[i];
        if (task->owner && !task->was_inherited && is_heritable(learner->work, task) &&
            !term_listed(source->facts, task->goal) &&
            !examples_refute(&source->examples, task->goal)) {
            Lemma *lemma = lemmas_add(learner->problem, source, task->goal, task->owner->cost);
            if (lemma)
                lemma->cause = task_cause(task);
        }
        task->was_inherited = true;
    }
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
                    lemmas_drop(task->owner);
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

static void get_unstuck(Learner *learner, TaskList tasks, Model *model)
{
    Rule *rule = tasks.items[0]->rule;
    Task *stuck = model ? refuted_task(learner->work->logic, tasks, model) : tasks.items[0];
    trace_task(learner->work, "stuck", stuck);
    learner->setbacks++;
    if (stuck->owner && drops_implied(learner, stuck, LONGEST_CHAIN))
        return;
    if (has_open_premise(rule) && !is_last_phase(learner))
        start_phase(learner, learner->phase + 1);
    else if (admits_successor(learner, rule, model))
        return;
    else if (!rule->is_split)
        rule->is_split = true;
    else
        give_up(learner, tasks.items[0]);
}

static void settle(Learner *learner, TaskList tasks)
{
    lemmas_review(learner->problem);
    for (size_t i = 0; i < tasks.count; i++) {
        drop_spare_lessons(tasks.items[i], false);
        tasks.items[i]->failures = 0;
    }
}

void learner_step(Learner *learner, TaskList tasks)
{
    for (size_t i = 0; i < tasks.count; i++)
        if (turns_to_cases(learner, tasks.items[i]))
            return;
    inherit(learner, tasks);
    if (learns_from_mutation(learner, tasks, false))
        return;
    bool can_learn = has_open_premise(tasks.items[0]->rule);
    Effort last = is_last_phase(learner) || !can_learn ? EFFORT_FULL : EFFORT_NORMAL;
    Reply reply = {0};
    for (Effort effort = can_learn ? EFFORT_QUICK : last; effort <= last; effort++) {
        reply = learner_ask(learner, (TaskQuery){tasks, effort, .wants_model = true});
        if (reply.is_valid)
            settle(learner, tasks);
        if (reply.is_valid || work_is_late(learner->work))
            return;
        if (reply.model &&
            learns_from_model(learner, refuted_task(learner->work->logic, tasks, reply.model),
                              reply.model, effort))
            return;
    }
    if (!learns_from_mutation(learner, tasks, true))
        get_unstuck(learner, tasks, reply.model);
}
