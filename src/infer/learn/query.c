#include "infer/learn/refiner.h"

static void add_terms(Arena *arena, TermList *list, TermList more)
{
    for (size_t i = 0; i < more.count; i++) {
        PUSH(arena, list, more.items[i]);
    }
}

/* A goal that stands alone may assume those before it, as in the final check. */
static void add_earlier_goals(Arena *arena, const Task *task, TermList *hypotheses)
{
    TaskList tasks = task->batch->tasks;
    for (size_t i = 0; task->obligation && task->batch->command && tasks.items[i] != task; i++) {
        if (!tasks.items[i]->is_abandoned) {
            PUSH(arena, hypotheses, tasks.items[i]->goal);
        }
    }
}

static Term joint_goal(Logic *logic, TaskList tasks)
{
    Term goal = term_true(logic);
    for (size_t i = 0; i < tasks.count; i++) {
        const Task *task = tasks.items[i];
        goal = term_and(logic, goal, term_implies(logic, term_all(logic, task->path), task->goal));
    }
    return goal;
}

Reply refiner_ask(Refiner *refiner, Question question)
{
    Work *work = refiner->work;
    const Task *first = question.tasks.items[0];
    const Batch *batch = first->batch;
    const Place *place = &refiner->places[batch->source->index];
    Arena *arena = arena_new();
    Query query = {.goal = first->goal,
                   .effort = question.effort,
                   .scope = batch,
                   .wants_core = place->learner != NULL,
                   .wants_model = question.wants_model};
    add_terms(arena, &query.hypotheses, place->facts);
    add_terms(arena, &query.hypotheses, batch->command ? batch->command->guard : (TermList){0});
    if (question.tasks.count > 1) {
        query.goal = joint_goal(work->logic, question.tasks);
    } else {
        add_terms(arena, &query.hypotheses, first->path);
    }
    if (batch->is_split) {
        add_earlier_goals(arena, first, &query.hypotheses);
    }
    BeliefList beliefs = refiner->ledger.beliefs[batch->source->index];
    BeliefList offered = {0};
    for (size_t i = 0; i < beliefs.count; i++) {
        Belief *belief = beliefs.items[i];
        if (!belief->is_dropped && belief != question.without &&
            (belief->is_needed || !question.needed_only)) {
            PUSH(arena, &offered, belief);
            PUSH(arena, &query.hypotheses, belief->formula);
        }
    }
    if (place->learner && question.wants_model) {
        query.interest = learner_interest(place->learner);
    }
    Reply reply = prove(refiner->provers, &query);
    BeliefList uses = {0};
    for (size_t i = 0; reply.is_valid && i < offered.count; i++) {
        if (term_listed(reply.core, offered.items[i]->formula)) {
            PUSH(work->arena, &uses, offered.items[i]);
        }
    }
    for (size_t i = 0; reply.is_valid && i < question.tasks.count; i++) {
        question.tasks.items[i]->is_proved = true;
        question.tasks.items[i]->uses = uses;
    }
    arena_free(arena);
    return reply;
}

bool refiner_is_implied(Refiner *refiner, const Location *location, const Belief *belief)
{
    Arena *arena = arena_new();
    Query query = {.goal = belief->formula, .effort = EFFORT_NORMAL, .scope = location};
    add_terms(arena, &query.hypotheses, refiner->places[location->index].facts);
    BeliefList beliefs = refiner->ledger.beliefs[location->index];
    for (size_t i = 0; i < beliefs.count; i++) {
        if (!beliefs.items[i]->is_dropped && beliefs.items[i] != belief) {
            PUSH(arena, &query.hypotheses, beliefs.items[i]->formula);
        }
    }
    bool is_implied = prove(refiner->provers, &query).is_valid;
    arena_free(arena);
    return is_implied;
}
