#include "infer/heaps/samples.h"

static bool evaluate(const Analysis *analysis, Structure *state, Term formula, Value object,
                     bool *holds)
{
    Value value = 0;
    bool is_known = structure_value(state, formula, (Bindings){&analysis->v, &object, 1}, &value);
    *holds = value != 0;
    return is_known;
}

/* Adds the literals of the `wanted` predicates; false if one has no known value. */
static bool extend_cube(const Analysis *analysis, const Site *site, PredicateSet wanted,
                        Sample *sample)
{
    for (size_t i = 0; i < site->predicates.count; i++) {
        bool holds;
        if (!(wanted & predicate_bit(i)))
            continue;
        if (!evaluate(analysis, sample->state, site->predicates.items[i], sample->object, &holds))
            return false;
        sample->cube = cube_with(sample->cube, i, holds);
    }
    return true;
}

void take_samples(Analysis *analysis, Site *site)
{
    site->samples.count = 0;
    StructureList states = site->unknown->examples.reachable;
    for (size_t i = 0; i < states.count; i++) {
        Sample common = {.state = states.items[i]};
        if (!extend_cube(analysis, site, site->state_predicates, &common))
            continue;
        for (size_t object = 0; object < structure_objects(common.state); object++) {
            Sample sample = {common.state, (Value)object, common.cube};
            if (extend_cube(analysis, site, ~site->state_predicates, &sample))
                PUSH(analysis->arena, &site->samples, sample);
        }
    }
}

static bool state_allows(Structure *state, Term formula)
{
    Value value = 0;
    return !structure_value(state, formula, (Bindings){0}, &value) || value != 0;
}

SampleSelection samples_under(Analysis *analysis, const Site *site, TermList guard)
{
    SampleSelection selection = {0};
    const Structure *previous = NULL;
    bool is_enabled = false;
    for (size_t i = 0; i < site->samples.count; i++) {
        Structure *state = site->samples.items[i].state;
        if (state != previous) {
            previous = state;
            is_enabled = true;
            for (size_t number = 0; number < guard.count && is_enabled; number++)
                is_enabled = state_allows(state, guard.items[number]);
        }
        if (is_enabled)
            PUSH(analysis->arena, &selection, i);
    }
    return selection;
}

/* A walk down the BDD, which builds no node. */
static bool has_cube(BooleanHeap heap, Cube complete)
{
    while (heap != HEAP_EMPTY && heap != HEAP_FULL) {
        BooleanHeap if_true;
        BooleanHeap if_false;
        size_t predicate = heap_branches(heap, &if_true, &if_false);
        heap = complete.positive & predicate_bit(predicate) ? if_true : if_false;
    }
    return heap == HEAP_FULL;
}

static BooleanHeap with_cube(BooleanHeap heap, Cube complete)
{
    return has_cube(heap, complete) ? heap : heap_join(heap, heap_of_cube(complete));
}

BooleanHeap sampled_heap(const Site *site, SampleSelection selection)
{
    BooleanHeap heap = HEAP_EMPTY;
    for (size_t i = 0; i < selection.count; i++)
        heap = with_cube(heap, site->samples.items[selection.items[i]].cube);
    return heap;
}

void sampled_values(Analysis *analysis, const Site *site, SampleSelection selection, Term formula,
                    BooleanHeap by_value[2])
{
    by_value[false] = by_value[true] = HEAP_EMPTY;
    const Structure *previous = NULL;
    bool is_known = false;
    bool holds = false;
    for (size_t i = 0; i < selection.count; i++) {
        const Sample *sample = &site->samples.items[selection.items[i]];
        if (formula->loose_count > 0 || sample->state != previous) {
            is_known = evaluate(analysis, sample->state, formula, sample->object, &holds);
            previous = sample->state;
        }
        if (is_known)
            by_value[holds] = with_cube(by_value[holds], sample->cube);
    }
}

bool model_satisfies(const Analysis *analysis, Model *model, Term formula, Value object)
{
    return model_value(model, formula, (Bindings){&analysis->v, &object, 1}) != 0;
}

Cube model_cube(const Analysis *analysis, Model *model, TermList predicates, Value object)
{
    Cube cube = {0};
    for (size_t i = 0; i < predicates.count; i++)
        cube = cube_with(cube, i, model_satisfies(analysis, model, predicates.items[i], object));
    return cube;
}
