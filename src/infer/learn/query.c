#include "infer/learn/learner.h"

static void add_terms(Arena *arena, TermList *list, TermList more)
{
    for (size_t i = 0; i < more.count; i++)
        PUSH(arena, list, more.items[i]);
}

/* A goal that stands alone may assume those before it, as in the final check. */
static void add_earlier_goals(Arena *arena, const Task *task, TermList *hypotheses)
{
    TaskList tasks = task->rule->tasks;
    for (size_t i = 0; task->obligation && task->rule->command && tasks.items[i] != task; i++)
        if (!tasks.items[i]->is_abandoned)
            PUSH(arena, hypotheses, tasks.items[i]->goal);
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

bool has_open_premise(const Rule *rule)
{
    for (size_t i = 0; i < rule->premises.count; i++)
        if (rule->premises.items[i].unknown->vocabulary)
            return true;
    return false;
}

/* Each lemma that is offered has its hypothesis at the same place from the end. */
static void offer_lemmas(const Learner *learner, Arena *arena, TaskQuery wanted, Query *query,
                         LemmaList *offered)
{
    Logic *logic = learner->work->logic;
    const Rule *rule = wanted.tasks.items[0]->rule;
    for (size_t i = 0; i < rule->premises.count; i++) {
        Premise premise = rule->premises.items[i];
        LemmaList lemmas = premise.unknown->lemmas;
        for (size_t j = 0; j < lemmas.count; j++) {
            Lemma *lemma = lemmas.items[j];
            if (lemma->is_dropped || lemma == wanted.without ||
                (wanted.needed_only && !lemma->is_needed))
                continue;
            PUSH(arena, offered, lemma);
            PUSH(arena, &query->hypotheses, premise_formula(logic, premise, lemma->formula));
        }
        const Generaliser *generaliser = learner->generalisers[premise.unknown->index];
        TermList interest =
            generaliser && wanted.wants_model ? generaliser_interest(generaliser) : (TermList){0};
        for (size_t j = 0; j < interest.count; j++)
            PUSH(arena, &query->interest,
                 premise.view ? command_pull(logic, premise.view, interest.items[j])
                              : interest.items[j]);
    }
}

Reply learner_ask(Learner *learner, TaskQuery wanted)
{
    Work *work = learner->work;
    const Task *first = wanted.tasks.items[0];
    const Rule *rule = first->rule;
    Arena *arena = arena_new();
    Query query = {.goal = first->goal,
                   .effort = wanted.effort,
                   .scope = rule,
                   .is_aside = wanted.without != NULL,
                   .wants_model = wanted.wants_model};
    add_terms(arena, &query.hypotheses, rule->source->facts);
    add_terms(arena, &query.hypotheses, rule->command ? rule->command->guard : (TermList){0});
    if (wanted.tasks.count > 1)
        query.goal = joint_goal(work->logic, wanted.tasks);
    else
        add_terms(arena, &query.hypotheses, first->path);
    if (rule->is_split)
        add_earlier_goals(arena, first, &query.hypotheses);
    const size_t given = query.hypotheses.count;
    LemmaList offered = {0};
    offer_lemmas(learner, arena, wanted, &query, &offered);
    query.wants_core = offered.count > 0;
    Reply reply = prove(learner->problem->provers, &query);
    LemmaList uses = {0};
    for (size_t i = 0; reply.is_valid && i < offered.count; i++)
        if (term_listed(reply.core, query.hypotheses.items[given + i]))
            PUSH(work->arena, &uses, offered.items[i]);
    for (size_t i = 0; reply.is_valid && i < wanted.tasks.count; i++) {
        wanted.tasks.items[i]->is_proved = true;
        wanted.tasks.items[i]->uses = uses;
    }
    arena_free(arena);
    return reply;
}

bool learner_is_implied(Learner *learner, const Lemma *lemma)
{
    Arena *arena = arena_new();
    const Unknown *unknown = lemma->unknown;
    Query query = {.goal = lemma->formula, .effort = EFFORT_NORMAL, .scope = unknown};
    add_terms(arena, &query.hypotheses, unknown->facts);
    for (size_t i = 0; i < unknown->lemmas.count; i++) {
        const Lemma *other = unknown->lemmas.items[i];
        if (!other->is_dropped && other != lemma)
            PUSH(arena, &query.hypotheses, other->formula);
    }
    bool is_implied = prove(learner->problem->provers, &query).is_valid;
    arena_free(arena);
    return is_implied;
}
