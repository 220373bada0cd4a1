#include "infer/heaps/cartesian_post.h"

#include "infer/heaps/wlp.h"

struct Transition {
    Term context;
    Heap domain; /* the cubes for which the relation is known */
    Heap relation;
    Outcomes *outcomes;
};

static void compute_relation(Analysis *analysis, const Edge *edge, TermList context)
{
    Transition *transition = edge->transition;
    analysis->work->statistics.transitions++;
    abstract_wlp(analysis, edge, context, transition->domain, transition->outcomes);
    transition->relation = transition->domain;
    for (size_t index = 0; index < edge->pulled.count; index++) {
        const Region *to_value = transition->outcomes[index].to_value;
        Heap one = relation_of_predicate(index, to_value[true].possible, to_value[false].possible);
        transition->relation = heap_meet(transition->relation, one);
    }
}

static Heap abstract_transition(Analysis *analysis, Edge *edge, TermList context, Heap needed)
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
    if (heaps.count == 0) {
        return successors;
    }
    analysis->work->statistics.cartesian_posts++;
    Heap relation = abstract_transition(analysis, edge, context, heap_set_join(heaps));
    for (size_t index = 0; index < heaps.count; index++) {
        analysis->work->statistics.relational_products++;
        heap_set_add(analysis->arena, &successors,
                     relational_product(heaps.items[index], relation));
    }
    return successors;
}
