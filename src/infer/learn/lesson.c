/* Counterexamples to induction, and the candidates that they call for. A task keeps each of its
 * counterexamples, so that a later clause is judged by how many of them it explains. */
#include "infer/learn/learner.h"
#include "infer/learn/mutate_state.h"
#include "infer/learn/wording.h"
#include "infer/trace.h"
#include "logic/eval/store.h"

void drop_spare_lessons(const Task *task, bool even_firm_ones)
{
    for (size_t i = 0; i < task->lessons.count; i++) {
        Lemma *lemma = task->lessons.items[i].lemma;
        if (lemma && !lemma->is_dropped && !lemma->is_needed && (even_firm_ones || !lemma->is_firm))
            lemmas_drop(lemma);
    }
}

typedef VECTOR(Lesson *) LessonList;

/* The latest lessons at the unknown that are not settled: no proof rests on their candidates. */
static LessonList open_lessons(const Learner *learner, Arena *arena, Task *task,
                               const Unknown *unknown)
{
    LessonList lessons = {0};
    for (size_t i = task->lessons.count; i-- > 0 && lessons.count < MOST_CTIS;) {
        Lesson *lesson = &task->lessons.items[i];
        bool is_settled = lesson->lemma && lesson->lemma->is_needed && !lesson->lemma->is_dropped;
        if (lesson->unknown == unknown && !is_settled &&
            cti_is_of_use(lesson->cti, learner->generalisers[unknown->index]))
            PUSH(arena, &lessons, lesson);
    }
    return lessons;
}

/* A clause that excludes earlier counterexamples too takes the place of those drawn from them. */
static void supersede(Task *task, LessonList lessons, Lemma *lemma, unsigned missed)
{
    for (size_t i = 0; i < lessons.count; i++) {
        if (missed >> i & 1)
            continue;
        Lemma *earlier = lessons.items[i]->lemma;
        lessons.items[i]->lemma = lemma;
        bool is_left = !earlier || earlier->is_dropped || earlier->is_firm;
        for (size_t j = 0; j < task->lessons.count; j++)
            is_left |= task->lessons.items[j].lemma == earlier;
        if (!is_left)
            lemmas_drop(earlier);
    }
}

static bool has_value(Logic *logic, State state, Term formula, bool wanted)
{
    Value truth = 0;
    return state_value(logic, state, formula, (Bindings){0}, &truth) && truth == wanted;
}

/* A bound that one of the candidate's reads keeps to before the step and not after it, or NULL. */
static Term bound_overstepped(Logic *logic, const Task *task, State before)
{
    Term body = task->owner->formula;
    while (body->kind == TERM_FORALL)
        body = body->operands[0];
    TermList conditions = {0};
    pool_list_conditions(task->owner->unknown->pool, body, &conditions);
    State after = {before.structure, before.model, task->rule->command};
    for (size_t i = 0; i < conditions.count; i++) {
        Term bound = conditions.items[i];
        if (bound->kind != TERM_NOT && has_value(logic, before, bound, true) &&
            has_value(logic, after, bound, false))
            return bound;
    }
    return NULL;
}

/* Where no run gets to the end of an array, a clause looks true without its bound. That no step
 * gets there may be far harder to show than the goal, so the clause takes the bound instead. */
static bool weakens_owner(Learner *learner, Task *task, State state)
{
    Logic *logic = learner->work->logic;
    Lemma *owner = task->owner;
    if (!owner || owner->cost == 0 || state.command || owner->unknown != task->rule->source)
        return false;
    Term bound = bound_overstepped(logic, task, state);
    Term clause = bound ? clause_under(logic, bound, owner->formula) : NULL;
    Lemma *weaker =
        clause ? lemmas_add(learner->problem, owner->unknown, clause, owner->cost) : NULL;
    if (!weaker)
        return false;
    trace_formula(learner->work, owner->unknown, "weakened", clause);
    weaker->cause = owner->cause;
    weaker->is_case = owner->is_case;
    generaliser_refuse(learner->generalisers[owner->unknown->index], owner->formula);
    lemmas_drop(owner);
    learner->lessons++;
    return true;
}

/* A candidate that needs help may well be false, and a run shows that soonest. */
static size_t runs_after_lesson(const Learner *learner, const Task *task)
{
    size_t runs = task->owner && task->owner->cost > 0 ? RUNS_FOR_A_DOUBT : RUNS_FOR_A_LESSON;
    bool is_long = learner->lessons > MANY_LESSONS || learner_is_in_trouble(learner);
    return runs * (learner->phase + 1) * (is_long ? RUNS_IN_TROUBLE : 1);
}

static bool learns_at(Learner *learner, Task *task, Unknown *unknown, State state, bool is_sure)
{
    if (weakens_owner(learner, task, state))
        return true;
    const Phase *phase = current_phase(learner);
    int budget = is_sure ? phase->budget : phase->quick_budget;
    Work *work = learner->work;
    Generaliser *generaliser = learner->generalisers[unknown->index];
    Arena *scratch = arena_new();
    LessonList lessons = open_lessons(learner, scratch, task, unknown);
    Preference preference = {.relevant =
                                 state.command ? unknown->location->live : task_symbols(work, task),
                             .tests = task->rule->command ? task->rule->command->guard : task->path,
                             .is_sure = is_sure,
                             .cases = state.command ? (TermList){0} : task->cases};
    for (size_t i = 0; i < lessons.count; i++)
        PUSH(scratch, &preference.others, lessons.items[i]->cti);
    Cti *cti = cti_new(generaliser, state);
    Lemma *lemma = NULL;
    Candidate clause = generalise(generaliser, cti, preference, budget);
    /* A model can seem to break a lemma whose existential witness lies outside its domain. */
    while (clause.formula &&
           !(lemma = lemmas_add(learner->problem, unknown, clause.formula, clause.cost))) {
        generaliser_refuse(generaliser, clause.formula);
        clause = generalise(generaliser, cti, preference, budget);
    }
    if (lemma)
        supersede(task, lessons, lemma, clause.missed);
    arena_free(scratch);
    if (!lemma)
        return false;
    trace_task(work, state.model ? "fails in a model" : "fails in a mutant", task);
    trace_formula(work, unknown, "learnt", clause.formula);
    lemma->cause = task_cause(task);
    lemma->is_case = preference.cases.count > 0;
    PUSH(work->arena, &task->lessons, (Lesson){unknown, cti, lemma});
    if (lemma->cause)
        lemma->cause->effort++;
    if (task->owner)
        task->owner->effort++;
    task->failures++;
    learner->lessons++;
    work->statistics.refinements++;
    learner->setbacks += problem_draw_examples(learner->problem, runs_after_lesson(learner, task));
    return true;
}

bool learns_from_model(Learner *learner, Task *task, Model *model, bool is_sure)
{
    Logic *logic = learner->work->logic;
    const Rule *rule = task->rule;
    for (size_t i = 0; i < rule->premises.count; i++) {
        Premise premise = rule->premises.items[i];
        bool applies = !premise.view ||
                       model_value(model, term_all(logic, premise.view->guard), (Bindings){0});
        if (applies && premise.unknown->vocabulary &&
            learns_at(learner, task, premise.unknown, (State){NULL, model, premise.view}, is_sure))
            return true;
    }
    return false;
}

/* The more the provers have had to do, the longer it pays to look. */
static Mutator mutator_for(Learner *learner, Arena *arena, TaskList tasks)
{
    const Unknown *source = tasks.items[0]->rule->source;
    size_t tries =
        FEWEST_TRIES + (size_t)learner->work->statistics.axiom_instances / INSTANCES_FOR_A_TRY;
    Mutator mutator = {source->examples.reachable, .tasks = tasks,
                       .tries = tries < MOST_TRIES ? tries : MOST_TRIES,
                       .random = &learner->random};
    for (size_t i = source->lemmas.count; i-- > 0;)
        if (!source->lemmas.items[i]->is_dropped)
            PUSH(arena, &mutator.hypotheses, source->lemmas.items[i]->formula);
    for (size_t i = 0; i < source->facts.count; i++)
        PUSH(arena, &mutator.hypotheses, source->facts.items[i]);
    return mutator;
}

static State kept(const Learner *learner, MutatedState mutated)
{
    return (State){.structure = structure_copy(learner->work->arena, mutated.state)};
}

bool learns_from_mutation(Learner *learner, TaskList tasks, bool is_last_resort)
{
    Unknown *source = tasks.items[0]->rule->source;
    if (!source->vocabulary || tasks.items[0]->rule->premises.count > 1)
        return false;
    Arena *arena = arena_new();
    Mutator mutator = mutator_for(learner, arena, tasks);
    mutator.tries = is_last_resort ? TRIES_AS_A_LAST_RESORT : mutator.tries;
    MutatedState mutated = mutate_state(arena, mutator);
    Task *task = mutated.task;
    learner->work->statistics.near_misses += task != NULL;
    bool has_learnt = task && learns_at(learner, task, source, kept(learner, mutated), true);
    arena_free(arena);
    return has_learnt;
}
