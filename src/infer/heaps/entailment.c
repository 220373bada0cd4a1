#include "infer/heaps/entailment.h"

static Reply ask(Analysis *analysis, Premises premises, Query query)
{
    if (query.goal->kind == TERM_TRUE || analysis_must_stop(analysis))
        return (Reply){.is_valid = query.goal->kind == TERM_TRUE};
    Arena *scratch = arena_new();
    query.hypotheses = terms_joined(scratch, premises.site->facts, premises.hypotheses);
    query.effort = EFFORT_NORMAL;
    query.scope = premises.site->location;
    Reply reply = prove(analysis->provers, &query);
    arena_free(scratch);
    return reply;
}

bool entails(Analysis *analysis, Premises premises, Term goal)
{
    return ask(analysis, premises, (Query){.goal = goal}).is_valid;
}

Reply entails_or_model(Analysis *analysis, Premises premises, Term goal, TermList interest)
{
    return ask(analysis, premises,
               (Query){.goal = goal,
                       .is_batch = true,
                       .wants_model = analysis->has_models,
                       .interest = interest});
}

typedef struct {
    Analysis *analysis;
    Premises premises;
    TermList goals;
    bool *is_proved;
} Batch;

/* Moves the goals that the model satisfies to the front, and counts them. */
static size_t keep_satisfied(const Batch *batch, Model *model, size_t *open, size_t count)
{
    size_t kept = 0;
    for (size_t i = 0; i < count; i++)
        if (model_value(model, batch->goals.items[open[i]], (Bindings){0}))
            open[kept++] = open[i];
    return kept;
}

static Reply ask_together(const Batch *batch, const size_t *open, size_t count)
{
    TermList goals = {0};
    for (size_t i = 0; i < count; i++)
        term_list_add(batch->analysis->arena, &goals, batch->goals.items[open[i]]);
    return entails_or_model(batch->analysis, batch->premises,
                            term_all(batch->analysis->logic, goals), (TermList){0});
}

/* Whether all the `open` goals were proved. */
static bool settle(const Batch *batch, size_t *open, size_t count, bool is_expected_to_fail)
{
    size_t original_count = count;
    while (count > 0 && (count == 1 || !is_expected_to_fail)) {
        Reply reply = ask_together(batch, open, count);
        if (reply.is_valid) {
            for (size_t i = 0; i < count; i++)
                batch->is_proved[open[i]] = true;
            return count == original_count;
        }
        size_t kept = reply.model ? keep_satisfied(batch, reply.model, open, count) : count;
        if (kept == count)
            break;
        count = kept;
    }
    if (count <= 1 || analysis_must_stop(batch->analysis))
        return false;
    size_t half = count / 2;
    bool is_first_proved = settle(batch, open, half, false);
    bool is_second_proved = settle(batch, open + half, count - half, is_first_proved);
    return is_first_proved && is_second_proved && count == original_count;
}

static bool has_integers(Arena *scratch, Table *seen, Term term)
{
    if (term->type->kind == TYPE_INT)
        return true;
    if (table_get(seen, term))
        return false;
    table_put(scratch, seen, term, term);
    for (size_t i = 0; i < term->count; i++)
        if (has_integers(scratch, seen, term->operands[i]))
            return true;
    return false;
}

/* Provers without models each know one theory, and a batch should suit one of them. */
static bool is_for_arithmetic(const Analysis *analysis, Term goal)
{
    if (analysis->has_models)
        return false;
    Arena *scratch = arena_new();
    bool found = has_integers(scratch, &(Table){0}, goal);
    arena_free(scratch);
    return found;
}

bool *entailed_goals(Analysis *analysis, Premises premises, TermList goals)
{
    Batch batch = {analysis, premises, goals, NEW_ARRAY(analysis->arena, bool, goals.count)};
    VECTOR(size_t) groups[2] = {0};
    for (size_t i = 0; i < goals.count; i++) {
        Term goal = goals.items[i];
        if (goal->kind == TERM_TRUE || term_listed(premises.hypotheses, goal)) {
            batch.is_proved[i] = true;
        } else {
            size_t group = is_for_arithmetic(analysis, goal);
            PUSH(analysis->arena, &groups[group], i);
        }
    }
    for (size_t group = 0; group < COUNT_OF(groups); group++)
        settle(&batch, groups[group].items, groups[group].count, false);
    return batch.is_proved;
}
