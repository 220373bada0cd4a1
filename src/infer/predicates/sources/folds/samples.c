#include "infer/predicates/sources/folds/samples.h"

#include <string.h>

enum { MOST_ROWS = 240, VALUES_TRIED = 4 };

/* A value that is counted should occur, so those that a fold is not 0 at come first. */
static void add_rows(Samples *samples, Structure *state, Term counted)
{
    const Miner *miner = samples->miner;
    size_t first = samples->rows;
    for (Value step = 0; step < 4 * VALUES_TRIED && samples->rows < first + 2; step++) {
        Value parameter = (step + (Value)first) % (4 * VALUES_TRIED) - VALUES_TRIED;
        Value value = 1;
        if (counted) {
            structure_value(state, counted, (Bindings){&miner->value, &parameter, 1}, &value);
        }
        if (samples->rows < MOST_ROWS && (value != 0 || step + 1 == 4 * VALUES_TRIED) &&
            (counted || step == 0)) {
            samples->states[samples->rows] = state;
            samples->parameters[samples->rows++] = parameter;
        }
    }
}

Samples samples_of(Miner *miner)
{
    Samples samples = {miner, 0, NEW_ARRAY(miner->arena, Structure *, MOST_ROWS),
                       .parameters = NEW_ARRAY(miner->arena, Value, MOST_ROWS),
                       .is_lost = NEW_ARRAY(miner->arena, bool, MOST_ROWS)};
    TermList counted = {0};
    for (size_t i = 0; i < miner->folds.count; i++) {
        Term fold = miner->folds.items[i];
        if (fold->loose_count && fold->type->kind == TYPE_INT &&
            vocabulary_can_say(miner->vocabulary, fold)) {
            PUSH(miner->arena, &counted, fold);
        }
    }
    size_t wanted = counted.count ? MOST_ROWS / 2 : MOST_ROWS;
    size_t count = miner->states.count < wanted ? miner->states.count : wanted;
    for (size_t i = 0; i < count; i++) {
        add_rows(&samples, miner->states.items[i * miner->states.count / count],
                 counted.count ? counted.items[i % counted.count] : NULL);
    }
    return samples;
}

void add_column(Samples *samples, Term term, bool is_fold)
{
    const Miner *miner = samples->miner;
    for (size_t i = 0; i < samples->columns.count; i++) {
        if (samples->columns.items[i].term == term) {
            return;
        }
    }
    if (term->type->kind != TYPE_INT || samples->columns.count == MOST_COLUMNS ||
        !vocabulary_can_say(miner->vocabulary, term)) {
        return;
    }
    Column column = {term, is_fold, NEW_ARRAY(miner->arena, int64_t, samples->rows + 1)};
    bool is_lost[MOST_ROWS];
    size_t lost = 0;
    for (size_t row = 0; row < samples->rows; row++) {
        Bindings parameter = {&miner->value, &samples->parameters[row], 1};
        Value *value = &column.values[row];
        is_lost[row] = samples->is_lost[row] ||
                       !structure_value(samples->states[row], term, parameter, value) ||
                       *value < -INT32_MAX || *value > INT32_MAX;
        lost += is_lost[row];
        if (2 * lost > samples->rows) {
            return;
        }
    }
    memcpy(samples->is_lost, is_lost, samples->rows * sizeof *is_lost);
    samples->lost = lost;
    PUSH(miner->arena, &samples->columns, column);
}
