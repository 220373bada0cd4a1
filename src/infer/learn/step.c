/* Tries to prove the obligations from the clauses believed so far. A model that refutes one has a
 * state at a loop head. If a cheap clause tells that state from all that are known to be
 * reachable, the clause is believed, and must in its turn be proved inductive. If none does, the
 * pool of predicates is widened; in the end the state counts as reachable, and so does its
 * successor, which is the guided post. */
#include "infer/learn/phase.h"
#include "infer/learn/separate.h"
#include "infer/learn/trace.h"
#include "infer/predicates/harvest.h"
#include "infer/predicates/words.h"
#include "logic/unfold.h"

enum { FEWEST_TRIES = 200, INSTANCES_FOR_A_TRY = 4, MOST_TRIES = 3000 };
enum { RUNS_FOR_A_LESSON = 12, LONGEST_CHAIN = 2, FUTILE_LESSONS = 2 };

static Task *refuted_task(Refiner *refiner, TaskList tasks, Model *model)
{
    Logic *logic = refiner->work->logic;
    for (size_t i = 0; i + 1 < tasks.count; i++) {
        Task *task = tasks.items[i];
        if (!model_value(model, term_implies(logic, term_all(logic, task->path), task->goal),
                         (Bindings){0})) {
            return task;
        }
    }
    return tasks.items[tasks.count - 1];
}

/* A lesson that excludes earlier suspects too takes the place of those that were drawn from them.
 */
static void supersede(Refiner *refiner, Task *task, Belief *belief, unsigned missed)
{
    BeliefList lessons = task->lessons;
    for (size_t i = 0; i < lessons.count && i < MOST_SUSPECTS; i++) {
        Belief **slot = &lessons.items[lessons.count - 1 - i];
        Belief *earlier = *slot;
        if (missed >> i & 1) {
            continue;
        }
        *slot = belief;
        bool is_left = false;
        for (size_t j = 0; j < lessons.count; j++) {
            is_left |= lessons.items[j] == earlier;
        }
        if (!is_left && !earlier->is_needed && !earlier->is_firm) {
            ledger_drop(&refiner->ledger, earlier);
        }
    }
}

/* The more the provers have had to do, the longer it pays to look. */
static NearMiss seek_near_miss(Refiner *refiner, Arena *arena, TaskList tasks)
{
    const Location *source = tasks.items[0]->batch->source;
    const Place *place = &refiner->places[source->index];
    size_t tries =
        FEWEST_TRIES + (size_t)refiner->work->statistics.axiom_instances / INSTANCES_FOR_A_TRY;
    NearMissSearch search = {learner_witnesses(place->learner), .tasks = tasks,
                             .tries = tries < MOST_TRIES ? tries : MOST_TRIES,
                             .random = &refiner->random};
    BeliefList beliefs = refiner->ledger.beliefs[source->index];
    for (size_t i = beliefs.count; i > 0; i--) {
        if (!beliefs.items[i - 1]->is_dropped) {
            PUSH(arena, &search.hypotheses, beliefs.items[i - 1]->formula);
        }
    }
    for (size_t i = 0; i < place->facts.count; i++) {
        PUSH(arena, &search.hypotheses, place->facts.items[i]);
    }
    return find_near_miss(arena, search);
}

static bool learns_from(Refiner *refiner, Task *task, State suspect, int budget)
{
    const Location *source = task->batch->source;
    Learner *learner = refiner->places[source->index].learner;
    SymbolList relevant = task_symbols(refiner->work, task);
    PUSH(refiner->work->arena, &task->suspects, learner_suspect(learner, suspect));
    Lesson lesson = learner_separate(learner, task->suspects, relevant, budget);
    Belief *belief = NULL;
    /* A model can seem to break a belief whose existential witness lies outside its domain. */
    while (lesson.formula &&
           !(belief = ledger_believe(&refiner->ledger, source, lesson.formula, lesson.cost))) {
        learner_refuse(learner, lesson.formula);
        lesson = learner_separate(learner, task->suspects, relevant, budget);
    }
    if (!belief) {
        task->suspects.count--;
        return false;
    }
    trace_clause(refiner, source, "learnt", lesson.formula);
    supersede(refiner, task, belief, lesson.missed);
    PUSH(refiner->work->arena, &task->lessons, belief);
    refiner->lessons++;
    refiner->work->statistics.refinements++;
    draw_witnesses(refiner, RUNS_FOR_A_LESSON * (refiner->phase + 1));
    return true;
}

static void give_up(Refiner *refiner, Task *task)
{
    trace_task(refiner, "gave up", task);
    if (task->owner) {
        learner_refuse(refiner->places[task->batch->command->target->index].learner,
                       task->owner->formula);
        ledger_drop(&refiner->ledger, task->owner);
    } else {
        task->is_abandoned = true;
        refiner->unproved = refiner->unproved ? refiner->unproved : task->obligation;
    }
}

/* Takes the model's successor state as reachable, if that is what refutes one of the tasks. */
static bool concedes(Refiner *refiner, const Batch *batch, State state)
{
    if ((!state.model && !state.structure) || !batch->command ||
        batch->command->target->kind != LOCATION_LOOP) {
        return false;
    }
    const Location *target = batch->command->target;
    State successor = {state.structure, state.model, batch->command};
    refiner->work->statistics.abstract_posts++;
    if (!drop_refuted(refiner, target, successor)) {
        return false;
    }
    learner_concede(refiner->places[target->index].learner, successor);
    return true;
}

static bool learns_from_near_miss(Refiner *refiner, TaskList tasks)
{
    if (!refiner->places[tasks.items[0]->batch->source->index].learner) {
        return false;
    }
    Arena *arena = arena_new();
    NearMiss miss = seek_near_miss(refiner, arena, tasks);
    refiner->work->statistics.near_misses += miss.state != NULL;
    bool has_learnt =
        miss.state && learns_from(refiner, miss.task, (State){.structure = miss.state},
                                  current_phase(refiner)->budget);
    arena_free(arena);
    return has_learnt;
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
    for (size_t i = 0; i < symbols.count; i++) {
        if (symbols.items[i]->kind == SYMBOL_FIELD &&
            symbol_listed(command->update.symbols, symbols.items[i])) {
            return true;
        }
    }
    return false;
}

/* The way to the other loop leaves the belief alone. Or it writes a field, so that no predicate can
 * say what is needed, and this loop leaves that alone. */
static bool is_heritable(const Refiner *refiner, const Task *task)
{
    const Location *source = task->batch->source;
    if (task->goal == task->owner->formula) {
        return true;
    }
    SymbolList symbols = stored_symbols(refiner->work, task->goal);
    for (size_t i = 0; i < symbols.count; i++) {
        if (symbol_listed(source->written, symbols.items[i])) {
            return false;
        }
    }
    return writes_field_of(refiner->work, task->batch->command, task->owner->formula) &&
           lexicon_can_say(refiner->places[source->index].lexicon, task->goal);
}

/* What a later loop needs is believed here too, if it can be. */
static void inherit(Refiner *refiner, TaskList tasks)
{
    const Location *source = tasks.items[0]->batch->source;
    Learner *learner = refiner->places[source->index].learner;
    for (size_t i = 0;
         learner && !refiner->work->options->disabled[TECHNIQUE_CONTEXT] && i < tasks.count; i++) {
        Task *task = tasks.items[i];
        if (task->owner && !task->was_inherited && task->batch->command->target != source &&
            is_heritable(refiner, task) &&
            !term_listed(refiner->places[source->index].facts, task->goal) &&
            learner_bears_out(learner, task->goal)) {
            ledger_believe(&refiner->ledger, source, task->goal, task->owner->cost);
        }
        task->was_inherited = true;
    }
}

/* A belief that the others imply need not be inductive, nor need those that it alone called for.
 * Drops the first such among the task's owner and the beliefs that rest on that. */
static bool drops_implied(Refiner *refiner, Task *task, int depth)
{
    const Location *location = task->batch->command->target;
    /* Beliefs that no witness bears out may contradict each other, and so imply anything. */
    const Learner *learner = refiner->places[location->index].learner;
    if (!learner || learner_witnesses(learner).count == 0) {
        return false;
    }
    if (refiner_is_implied(refiner, location, task->owner)) {
        give_up(refiner, task);
        return true;
    }
    for (size_t i = 0; depth > 0 && i < location->outgoing.count; i++) {
        const Batch *batch = table_get(&refiner->ledger.batch_of, location->outgoing.items[i]);
        for (size_t j = 0; j < batch->tasks.count; j++) {
            Task *user = batch->tasks.items[j];
            if (user->owner && user->owner != task->owner && task_counts(user) &&
                task_uses(user, task->owner)) {
                bool has_dropped = drops_implied(refiner, user, depth - 1);
                if (has_dropped) {
                    ledger_drop(&refiner->ledger, task->owner);
                }
                return has_dropped;
            }
        }
    }
    return false;
}

/* A task that lesson after lesson leaves open may need a predicate that the text does not have. */
static bool finds_predicates(Refiner *refiner, TaskList tasks)
{
    Place *place = &refiner->places[tasks.items[0]->batch->source->index];
    for (size_t i = 0; place->learner && i < tasks.count; i++) {
        Task *task = tasks.items[i];
        if (task->lessons.count >= FUTILE_LESSONS && harvest_goal(place->lexicon, task->goal)) {
            for (size_t j = 0; j < task->lessons.count; j++) {
                if (!task->lessons.items[j]->is_needed) {
                    ledger_drop(&refiner->ledger, task->lessons.items[j]);
                }
            }
            start_phase(refiner, refiner->phase);
            return true;
        }
    }
    return false;
}

void refiner_work_on(Refiner *refiner, TaskList tasks)
{
    if (finds_predicates(refiner, tasks)) {
        return;
    }
    inherit(refiner, tasks);
    if (learns_from_near_miss(refiner, tasks)) {
        return;
    }
    Batch *batch = tasks.items[0]->batch;
    bool has_learner = refiner->places[batch->source->index].learner != NULL;
    Effort last = is_last_phase(refiner) || !has_learner ? EFFORT_FULL : EFFORT_NORMAL;
    Reply reply = {0};
    for (Effort effort = has_learner ? EFFORT_QUICK : last; effort <= last; effort++) {
        reply = refiner_ask(refiner, (Question){tasks, effort, .wants_model = true});
        if (reply.is_valid || work_is_late(refiner->work)) {
            forget_suspects(refiner, tasks);
            return;
        }
        const Phase *phase = current_phase(refiner);
        int budget = effort == EFFORT_QUICK ? phase->quick_budget : phase->budget;
        if (has_learner && reply.model &&
            learns_from(refiner, refuted_task(refiner, tasks, reply.model),
                        (State){.model = reply.model}, budget)) {
            return;
        }
    }
    Task *stuck = reply.model ? refuted_task(refiner, tasks, reply.model) : tasks.items[0];
    trace_task(refiner, "stuck", stuck);
    refiner->setbacks++;
    if (stuck->owner && drops_implied(refiner, stuck, LONGEST_CHAIN)) {
        return;
    }
    if (has_learner && !is_last_phase(refiner)) {
        start_phase(refiner, refiner->phase + 1);
    } else if (concedes(refiner, batch, (State){.model = reply.model})) {
        return;
    } else if (!batch->is_split) {
        batch->is_split = true;
    } else {
        give_up(refiner, tasks.items[0]);
    }
}
