/* At the head of a loop: its written invariants, and the states that others want from there. */
#include "concrete/run/machine.h"

enum { STATES_OF_A_RUN = 32, STATES_OF_A_LOOP = 8, DISTURBANCES_TRIED = 12 };

static bool is_at(const Machine *machine, const Location *location, const Statement *loop)
{
    const Activation *activation = machine->activation;
    if (location->loop != loop || location->calls.count != activation->depth)
        return false;
    for (; activation->call; activation = activation->caller)
        if (location->calls.items[activation->depth - 1] != activation->call)
            return false;
    return true;
}

static const Claim *first_false(Machine *machine, ClaimList claims, bool *are_all_true)
{
    *are_all_true = true;
    for (size_t i = 0; i < claims.count; i++) {
        Truth truth = machine_judge(machine, claims.items[i].formula);
        *are_all_true &= truth == TRUTH_TRUE;
        if (truth == TRUTH_FALSE)
            return &claims.items[i];
    }
    return NULL;
}

/* Changes a few of the things that the loop writes, so that its invariants still hold. */
static void disturb(Machine *machine, const Location *location)
{
    Structure *state = machine->state;
    for (size_t tries = 0; tries < DISTURBANCES_TRIED && location->written.count > 0; tries++) {
        machine->state = structure_copy(machine->arena, state);
        do {
            size_t chosen = random_below(&machine->random, location->written.count);
            machine_forget(machine, location->written.items[chosen], 0);
        } while (random_percent(&machine->random, 50));
        bool are_all_true = false;
        first_false(machine, location->goals, &are_all_true);
        TermList inferred = machine->settings.inferred;
        for (size_t i = 0; i < inferred.count && are_all_true; i++)
            are_all_true = machine_judge(machine, inferred.items[i]) != TRUTH_FALSE;
        if (are_all_true) {
            machine->run.disturbance = machine_step(machine, location->loop->span);
            machine->run.steps.count = 0;
            return;
        }
    }
    machine_discard(machine);
}

/* The loops that come late get their share too. */
static bool has_room(ReachableStateList states, const Location *location)
{
    size_t here = 0;
    for (size_t i = 0; i < states.count; i++)
        here += states.items[i].location == location;
    return states.count < STATES_OF_A_RUN || here < STATES_OF_A_LOOP;
}

static void arrive(Machine *machine, const Location *location)
{
    bool are_all_true = false;
    const Claim *broken = first_false(machine, location->goals, &are_all_true);
    if (broken) {
        machine_fail(machine, broken->obligation->kind, broken->obligation->span,
                     (Failure){.obligation = broken->obligation, .formula = broken->formula});
        return;
    }
    ReachableStateList *states = machine->settings.states;
    if (states && has_room(*states, location))
        PUSH(machine->arena, states,
             (ReachableState){location, structure_copy(machine->arena, machine->state)});
    if (location != machine->settings.disturbed)
        return;
    if (machine->run.disturbance.state)
        machine_discard(machine);
    else if (random_percent(&machine->random, 50))
        disturb(machine, location);
}

static void set_past(Structure *state, Structure *past)
{
    state->past = past;
    state->generation++;
}

void run_loop_head(Machine *machine, const Statement *loop)
{
    const Graph *graph = machine->slice->graph;
    if (machine->settings.is_plain_java || machine->activation->is_foreign)
        return;
    /* In the graph, old versions mean the entry of the verified method, also in inlined code. */
    Structure *past = machine->state->past;
    set_past(machine->state, machine->heap->structure);
    for (size_t i = 0; i < graph->locations.count; i++)
        if (machine_runs(machine) && is_at(machine, graph->locations.items[i], loop))
            arrive(machine, graph->locations.items[i]);
    set_past(machine->state, past);
}
