#include "infer/learn/refiner.h"

/* An invariant this short is read at a glance, and only loses bounds that it has twice. */
enum { FEW_CLAUSES = 6 };

static bool gets_by_without(Refiner *refiner, const Location *location, const Belief *belief)
{
    Ledger *ledger = &refiner->ledger;
    for (size_t i = 0; i < ledger->batches.count; i++) {
        const Batch *batch = ledger->batches.items[i];
        Question question = {.effort = EFFORT_QUICK, .needed_only = true, .without = belief};
        for (size_t j = 0; batch->source == location && j < batch->tasks.count; j++) {
            Task *task = batch->tasks.items[j];
            if (task->owner != belief && task_counts(task) && task_uses(task, belief)) {
                PUSH(refiner->work->arena, &question.tasks, task);
            }
        }
        if (question.tasks.count > 0 &&
            (batch->is_split || !refiner_ask(refiner, question).is_valid)) {
            return false;
        }
    }
    return true;
}

static bool is_bound(Term formula)
{
    return formula->kind == TERM_LESS || formula->kind == TERM_LESS_EQUAL;
}

/* As `0 <= i` has in `0 < i`. */
static bool has_twin(BeliefList beliefs, const Belief *belief)
{
    Term bound = belief->formula;
    for (size_t i = 0; is_bound(bound) && i < beliefs.count; i++) {
        Term other = beliefs.items[i]->formula;
        if (beliefs.items[i]->is_needed && other != bound && is_bound(other) &&
            (other->operands[0] == bound->operands[0] ||
             other->operands[1] == bound->operands[1])) {
            return true;
        }
    }
    return false;
}

static Belief *dearest_untried(BeliefList beliefs, const Table *tried, size_t *needed)
{
    Belief *dearest = NULL;
    *needed = 0;
    for (size_t i = 0; i < beliefs.count; i++) {
        Belief *belief = beliefs.items[i];
        *needed += belief->is_needed;
        if (belief->is_needed && !table_get(tried, belief) &&
            (!dearest || belief->cost > dearest->cost)) {
            dearest = belief;
        }
    }
    return dearest;
}

void refiner_trim(Refiner *refiner)
{
    Table tried = {0};
    for (size_t i = refiner->graph->locations.count; i > 0; i--) {
        while (!work_is_late(refiner->work)) {
            size_t needed = 0;
            BeliefList beliefs = refiner->ledger.beliefs[i - 1];
            Belief *belief = dearest_untried(beliefs, &tried, &needed);
            if (!belief) {
                break;
            }
            table_put(refiner->work->arena, &tried, belief, belief);
            if (needed > FEW_CLAUSES || has_twin(beliefs, belief)) {
                gets_by_without(refiner, refiner->graph->locations.items[i - 1], belief);
                ledger_trace(&refiner->ledger);
            }
        }
    }
}
