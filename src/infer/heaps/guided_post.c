#include "infer/heaps/guided_post.h"

#include "infer/heaps/meaning.h"
#include "infer/heaps/region.h"
#include "infer/heaps/samples.h"

/* Each cube has the key in it, so it joins the heap with that key. */
static BooleanHeap with_model_cubes(Analysis *analysis, const Edge *edge, Model *model,
                                    BooleanHeap known)
{
    ValueList objects = model_domain(model, TYPE_OBJECT);
    for (size_t i = 0; i < objects.count; i++) {
        Cube cube = model_cube(analysis, model, edge->pulled, objects.items[i]);
        known = heap_join(known, heap_of_cube(cube));
    }
    return known;
}

/* For when a prover neither proves that `known` covers the successors nor shows one outside. */
static BooleanHeap without_guidance(Analysis *analysis, const Edge *edge, Premises premises,
                                    BooleanHeap known)
{
    Region region = {
        .condition = term_true(analysis->logic), .possible = HEAP_FULL, .inhabited = known};
    narrow_region(analysis, premises, edge->pulled, &region);
    return region.possible;
}

HeapSet guided_post(Analysis *analysis, const Edge *edge, HeapSet heaps)
{
    Arena *arena = analysis->arena;
    analysis->work->statistics.guided_posts++;
    Premises premises = {edge->source, terms_joined(arena, edge->command->guard, (TermList){0})};
    Term context = heap_meaning(analysis, edge->source->predicates, heap_set_join(heaps));
    PUSH(arena, &premises.hypotheses, said_of_all(analysis, context));
    TermList of_some = all_said_of(analysis, edge->pulled, analysis->some);

    BooleanHeap known = edge->target->reached;
    for (;;) {
        Term is_known = heap_meaning(analysis, of_some, known);
        Reply reply = entails_or_model(analysis, premises, is_known, of_some);
        if (reply.is_valid)
            break;
        BooleanHeap larger =
            reply.model ? with_model_cubes(analysis, edge, reply.model, known) : known;
        if (larger == known) {
            known = without_guidance(analysis, edge, premises, known);
            break;
        }
        known = larger;
    }
    return heap_set_of(arena, known);
}
