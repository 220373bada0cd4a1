#include "infer/lemmas.h"

#include "infer/trace.h"

Lemma *lemmas_add(Problem *problem, Unknown *unknown, Term formula, int cost)
{
    Work *work = problem->work;
    bool is_firm = false;
    for (size_t i = 0; i < unknown->lemmas.count; i++) {
        const Lemma *other = unknown->lemmas.items[i];
        if (other->formula == formula && !other->is_dropped)
            return NULL;
        is_firm |= other->formula == formula;
    }
    Lemma *lemma = NEW(work->arena, Lemma);
    *lemma = (Lemma){unknown, formula, cost, .is_firm = is_firm};
    for (size_t i = 0; i < unknown->incoming.count; i++) {
        Rule *rule = unknown->incoming.items[i];
        Task task = {rule, lemma, .goal = command_pull(work->logic, rule->command, formula)};
        PUSH(work->arena, &lemma->arrivals, rule_add_task(problem, task));
    }
    PUSH(work->arena, &unknown->lemmas, lemma);
    return lemma;
}

bool task_uses(const Task *task, const Lemma *lemma)
{
    for (size_t i = 0; task->is_proved && i < task->uses.count; i++)
        if (task->uses.items[i] == lemma)
            return true;
    return false;
}

bool task_counts(const Task *task)
{
    return task->owner ? task->owner->is_needed && !task->owner->is_dropped : !task->is_abandoned;
}

Task *task_cause(Task *task)
{
    return task->owner ? task->owner->cause : task;
}

void lemmas_drop(Lemma *lemma)
{
    if (lemma->is_proved)
        return;
    lemma->is_dropped = true;
    RuleList rules = lemma->unknown->outgoing;
    for (size_t i = 0; i < rules.count; i++) {
        TaskList tasks = rules.items[i]->tasks;
        for (size_t j = 0; j < tasks.count; j++)
            tasks.items[j]->is_proved &= !task_uses(tasks.items[j], lemma);
    }
}

size_t lemmas_drop_refuted(Problem *problem, Unknown *unknown, State state)
{
    Work *work = problem->work;
    size_t dropped = 0;
    for (size_t i = 0; i < unknown->lemmas.count; i++) {
        Lemma *lemma = unknown->lemmas.items[i];
        Value truth = 1;
        if (lemma->is_dropped || lemma->is_proved ||
            !state_value(work->logic, state, lemma->formula, (Bindings){0}, &truth) || truth)
            continue;
        trace_formula(work, unknown, state.model ? "dropped" : "refuted", lemma->formula);
        lemmas_drop(lemma);
        if (state.structure && !state.command)
            table_put(work->arena, &unknown->examples.refuted, lemma->formula, lemma);
        dropped++;
    }
    return dropped;
}

static void forget_dropped(Rule *rule)
{
    size_t kept = 0;
    for (size_t i = 0; i < rule->tasks.count; i++) {
        Task *task = rule->tasks.items[i];
        task->is_abandoned &= task->is_postponed;
        task->was_inherited = false;
        task->failures = task->cases.count = 0;
        if (!task->owner || !task->owner->is_dropped)
            rule->tasks.items[kept++] = task;
    }
    rule->tasks.count = kept;
    rule->is_split = false;
}

void lemmas_drop_candidates(Problem *problem)
{
    lemmas_review(problem);
    for (size_t i = 0; i < problem->unknowns.count; i++) {
        LemmaList *lemmas = &problem->unknowns.items[i]->lemmas;
        size_t kept = 0;
        for (size_t j = 0; j < lemmas->count; j++) {
            lemmas_drop(lemmas->items[j]);
            if (lemmas->items[j]->is_proved)
                lemmas->items[kept++] = lemmas->items[j];
        }
        lemmas->count = kept;
    }
    for (size_t i = 0; i < problem->rules.count; i++)
        forget_dropped(problem->rules.items[i]);
}

static void mark_uses(const Task *task)
{
    for (size_t i = 0; task->is_proved && i < task->uses.count; i++) {
        Lemma *lemma = task->uses.items[i];
        if (lemma->is_needed)
            continue;
        lemma->is_needed = true;
        for (size_t j = 0; j < lemma->arrivals.count; j++)
            mark_uses(lemma->arrivals.items[j]);
    }
}

static bool rests_on_proved(const Lemma *lemma)
{
    for (size_t i = 0; i < lemma->arrivals.count; i++) {
        const Task *task = lemma->arrivals.items[i];
        if (!task->is_proved)
            return false;
        for (size_t j = 0; j < task->uses.count; j++)
            if (!task->uses.items[j]->is_proved)
                return false;
    }
    return true;
}

/* The greatest set of candidates that rest on each other and on proved lemmas. */
static void find_proved(Problem *problem, LemmaList candidates)
{
    for (size_t i = 0; i < candidates.count; i++)
        candidates.items[i]->is_proved = true;
    for (bool has_shrunk = true; has_shrunk;) {
        has_shrunk = false;
        for (size_t i = 0; i < candidates.count; i++) {
            Lemma *lemma = candidates.items[i];
            if (lemma->is_proved && !rests_on_proved(lemma)) {
                lemma->is_proved = false;
                has_shrunk = true;
            }
        }
    }
    for (size_t i = 0; i < candidates.count; i++)
        if (candidates.items[i]->is_proved)
            trace_formula(problem->work, candidates.items[i]->unknown, "proved",
                          candidates.items[i]->formula);
}

void lemmas_review(Problem *problem)
{
    Arena *scratch = arena_new();
    LemmaList candidates = {0};
    for (size_t i = 0; i < problem->unknowns.count; i++) {
        LemmaList lemmas = problem->unknowns.items[i]->lemmas;
        for (size_t j = 0; j < lemmas.count; j++) {
            lemmas.items[j]->is_needed = false;
            if (!lemmas.items[j]->is_dropped && !lemmas.items[j]->is_proved)
                PUSH(scratch, &candidates, lemmas.items[j]);
        }
    }
    find_proved(problem, candidates);
    arena_free(scratch);
    for (size_t i = 0; i < problem->rules.count; i++) {
        TaskList tasks = problem->rules.items[i]->tasks;
        for (size_t j = 0; j < tasks.count; j++)
            if (!tasks.items[j]->owner)
                mark_uses(tasks.items[j]);
    }
}

/* One implication that says what both do, or NULL. */
static Term merged(Logic *logic, Term first, Term second)
{
    if (first->kind == TERM_FORALL && second->kind == TERM_FORALL &&
        first->symbol == second->symbol) {
        Term body = merged(logic, first->operands[0], second->operands[0]);
        return body ? term_forall(logic, first->symbol, body) : NULL;
    }
    if (first->kind != TERM_IMPLIES || second->kind != TERM_IMPLIES ||
        first->operands[0] != second->operands[0])
        return NULL;
    return term_implies(logic, first->operands[0],
                        term_and(logic, first->operands[1], second->operands[1]));
}

TermList merge_premises(Work *work, TermList clauses)
{
    TermList result = {0};
    for (size_t i = 0; i < clauses.count; i++) {
        Term both = NULL;
        for (size_t earlier = 0; earlier < result.count && !both; earlier++) {
            both = merged(work->logic, result.items[earlier], clauses.items[i]);
            result.items[earlier] = both ? both : result.items[earlier];
        }
        if (!both)
            PUSH(work->arena, &result, clauses.items[i]);
    }
    return result;
}

TermList lemmas_solution(Work *work, const Unknown *unknown)
{
    TermList clauses = {0};
    for (size_t i = 0; i < unknown->lemmas.count; i++) {
        const Lemma *lemma = unknown->lemmas.items[i];
        if (lemma->is_needed && (lemma->is_proved || !lemma->formula->has_binder))
            PUSH(work->arena, &clauses, lemma->formula);
    }
    return merge_premises(work, clauses);
}
