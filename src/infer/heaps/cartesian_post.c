#include "infer/heaps/cartesian_post.h"

#include "infer/heaps/wlp.h"

struct Transition {
    Term context;
    BooleanHeap domain; /* the cubes for which the relation is known */
    BooleanHeap relation;
    Outcomes *outcomes;
};

static void compute_relation(Analysis *analysis, const Edge *edge, TermList context)
{
    Transition *transition = edge->transition;
    analysis->work->statistics.transitions++;
    abstract_wlp(analysis, edge, context, transition->domain, transition->outcomes);
    transition->relation = transition->domain;
    for (size_t i = 0; i < edge->pulled.count; i++) {
        const Region *to_value = transition->outcomes[i].to_value;
        BooleanHeap one =
            relation_of_predicate(i, to_value[true].possible, to_value[false].possible);
        transition->relation = heap_meet(transition->relation, one);
    }
}

static BooleanHeap abstract_transition(Analysis *analysis, Edge *edge, TermList context,
                                       BooleanHeap needed)
{
    if (!edge->transition || !analysis_uses(analysis, TECHNIQUE_CACHING)) {
        edge->transition = NEW(analysis->arena, Transition);
        edge->transition->outcomes = outcomes_new(analysis, edge);
    }
    Transition *transition = edge->transition;
    Term formula = term_all(analysis->logic, context);
    if (transition->context == formula && heap_within(needed, transition->domain)) {
        analysis->work->statistics.transition_hits++;
    } else {
        transition->context = formula;
        transition->domain = heap_join(transition->domain, needed);
        compute_relation(analysis, edge, context);
    }
    return transition->relation;
}

HeapSet cartesian_post(Analysis *analysis, Edge *edge, TermList context, HeapSet heaps)
{
    HeapSet successors = {0};
    if (heaps.count == 0)
        return successors;
    analysis->work->statistics.cartesian_posts++;
    BooleanHeap relation = abstract_transition(analysis, edge, context, heap_set_join(heaps));
    for (size_t i = 0; i < heaps.count; i++) {
        analysis->work->statistics.relational_products++;
        heap_set_add(analysis->arena, &successors, relational_product(heaps.items[i], relation));
    }
    return successors;
}
