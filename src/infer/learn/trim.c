#include "infer/learn/learner.h"
#include "infer/trace.h"

static bool gets_by_without(Learner *learner, const Lemma *lemma)
{
    RuleList rules = lemma->unknown->outgoing;
    for (size_t i = 0; i < rules.count; i++) {
        const Rule *rule = rules.items[i];
        TaskQuery query = {.effort = EFFORT_QUICK, .needed_only = true, .without = lemma};
        for (size_t j = 0; j < rule->tasks.count; j++) {
            Task *task = rule->tasks.items[j];
            if (task->owner != lemma && task_counts(task) && task_uses(task, lemma))
                PUSH(learner->work->arena, &query.tasks, task);
        }
        if (query.tasks.count > 0 && (rule->is_split || !learner_ask(learner, query).is_valid))
            return false;
    }
    return true;
}

bool learner_sheds(Learner *learner, Lemma *candidate)
{
    if (candidate->cost == 0 || candidate->effort < 2 * candidate->doubted_at + 1)
        return false;
    candidate->doubted_at = candidate->effort;
    gets_by_without(learner, candidate);
    lemmas_review(learner->problem);
    if (candidate->is_needed)
        return false;
    trace_formula(learner->work, candidate->unknown, "needless", candidate->formula);
    for (size_t i = 0; i < candidate->arrivals.count; i++)
        drop_spare_lessons(candidate->arrivals.items[i], false);
    lemmas_drop(candidate);
    return true;
}

static bool is_bound(Term formula)
{
    return formula->kind == TERM_LESS || formula->kind == TERM_LESS_EQUAL;
}

/* As `0 <= i` has in `0 < i`. */
static bool has_twin(LemmaList lemmas, const Lemma *lemma)
{
    Term bound = lemma->formula;
    for (size_t i = 0; is_bound(bound) && i < lemmas.count; i++) {
        Term other = lemmas.items[i]->formula;
        if (lemmas.items[i]->is_needed && other != bound && is_bound(other) &&
            (other->operands[0] == bound->operands[0] || other->operands[1] == bound->operands[1]))
            return true;
    }
    return false;
}

static Lemma *dearest_untried(LemmaList lemmas, const Table *tried, size_t *needed)
{
    Lemma *dearest = NULL;
    *needed = 0;
    for (size_t i = 0; i < lemmas.count; i++) {
        Lemma *lemma = lemmas.items[i];
        *needed += lemma->is_needed;
        if (lemma->is_needed && !table_get(tried, lemma) &&
            (!dearest || lemma->cost > dearest->cost))
            dearest = lemma;
    }
    return dearest;
}

/* A short invariant is read at a glance, and only loses bounds that it has twice. */
void learner_trim(Learner *learner)
{
    Problem *problem = learner->problem;
    Table tried = {0};
    long last = STEPS_FOR_TRIMMING + work_steps(learner->work) * (100 + PERCENT_FOR_TRIMMING) / 100;
    for (size_t i = problem->unknowns.count; i-- > 0;) {
        LemmaList lemmas = problem->unknowns.items[i]->lemmas;
        size_t needed = 0;
        for (Lemma *lemma = dearest_untried(lemmas, &tried, &needed);
             lemma && !work_is_late(learner->work) && work_steps(learner->work) < last;
             lemma = dearest_untried(lemmas, &tried, &needed)) {
            table_put(learner->work->arena, &tried, lemma, lemma);
            if (needed > FEW_CLAUSES || has_twin(lemmas, lemma)) {
                gets_by_without(learner, lemma);
                lemmas_review(problem);
            }
        }
    }
}
