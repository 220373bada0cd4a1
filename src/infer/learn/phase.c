#include "infer/learn/phase.h"

#include "infer/learn/trace.h"

static const Phase phases[] = {
    {6, 17, 18, 100},
    {9, 20, 23, 500},
    {11, 23, 30, 1500},
};

enum { MOST_RUNS = 5000, ENOUGH_WITNESSES = 60, EXTRA_DRAWS = 6 };

const Phase *current_phase(const Refiner *refiner)
{
    return &phases[refiner->phase];
}

bool is_last_phase(const Refiner *refiner)
{
    return refiner->phase + 1 == COUNT_OF(phases);
}

bool drop_refuted(Refiner *refiner, const Location *location, State state)
{
    BeliefList beliefs = refiner->ledger.beliefs[location->index];
    bool has_dropped = false;
    for (size_t i = 0; i < beliefs.count; i++) {
        Value truth = 1;
        Belief *belief = beliefs.items[i];
        if (!belief->is_dropped &&
            state_value(refiner->work->logic, state, belief->formula, (Bindings){0}, &truth) &&
            !truth) {
            trace_clause(refiner, location, state.model ? "conceded" : "refuted", belief->formula);
            ledger_drop(&refiner->ledger, belief);
            if (state.structure && !state.command) {
                learner_refuse(refiner->places[location->index].learner, belief->formula);
            }
            refiner->setbacks++;
            has_dropped = true;
        }
    }
    return has_dropped;
}

void draw_witnesses(Refiner *refiner, size_t runs)
{
    if (!refiner->explorer || refiner->runs >= MOST_RUNS) {
        return;
    }
    refiner->runs += runs;
    WitnessList witnesses = explorer_witnesses(refiner->explorer, runs);
    refiner->work->statistics.witnesses += (long)witnesses.count;
    for (size_t i = 0; i < witnesses.count; i++) {
        Witness witness = witnesses.items[i];
        Place *place = &refiner->places[witness.location->index];
        witness.state = with_filled_margins(refiner->work->arena, &place->margins, witness.state,
                                            &refiner->random);
        bool has_refuted =
            drop_refuted(refiner, witness.location, (State){.structure = witness.state});
        learner_add_witness(place->learner, witness.state, has_refuted);
    }
}

void forget_suspects(Refiner *refiner, TaskList tasks)
{
    ledger_trace(&refiner->ledger);
    for (size_t i = 0; i < tasks.count; i++) {
        Task *task = tasks.items[i];
        for (size_t j = 0; j < task->lessons.count; j++) {
            if (!task->lessons.items[j]->is_needed && task->is_proved &&
                !task->lessons.items[j]->is_firm) {
                ledger_drop(&refiner->ledger, task->lessons.items[j]);
            }
        }
        task->suspects.count = 0;
        task->lessons.count = 0;
    }
}

static bool lacks_witnesses(const Refiner *refiner)
{
    for (size_t i = 0; i < refiner->graph->locations.count; i++) {
        const Learner *learner = refiner->places[i].learner;
        if (learner && learner_witnesses(learner).count < ENOUGH_WITNESSES) {
            return true;
        }
    }
    return false;
}

void start_phase(Refiner *refiner, size_t phase)
{
    refiner->phase = phase;
    for (size_t i = 0; i < refiner->ledger.batches.count; i++) {
        forget_suspects(refiner, refiner->ledger.batches.items[i]->tasks);
    }
    if (refiner->runs < phases[phase].runs) {
        draw_witnesses(refiner, phases[phase].runs - refiner->runs);
    }
    for (size_t i = 0; i < EXTRA_DRAWS && lacks_witnesses(refiner); i++) {
        draw_witnesses(refiner, phases[0].runs);
    }
    for (size_t i = 0; i < refiner->graph->locations.count; i++) {
        Learner *learner = refiner->places[i].learner;
        if (learner) {
            learner_widen(learner, phases[phase].dearest_atom);
            trace_pool(refiner, refiner->graph->locations.items[i]);
            long *predicates = &refiner->work->statistics.predicates;
            long count = (long)learner_predicates(learner);
            *predicates = count > *predicates ? count : *predicates;
        }
    }
}
