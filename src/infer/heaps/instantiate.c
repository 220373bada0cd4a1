#include "infer/heaps/instantiate.h"

#include "infer/heaps/meaning.h"

static Term singleton_object(const Analysis *analysis, Term predicate)
{
    return predicate->operands[predicate->operands[0] == analysis->v->term ? 1 : 0];
}

TermList instantiate(Analysis *analysis, const Site *site, BooleanHeap heap, size_t bound)
{
    analysis->work->statistics.instantiations++;
    TermList instances = {0};
    for (size_t i = 0; i < site->predicates.count; i++) {
        if (site->singletons & predicate_bit(i)) {
            Term object = singleton_object(analysis, site->predicates.items[i]);
            TermList of_object = all_said_of(analysis, site->predicates, object);
            BooleanHeap own = heap_given(heap, cube_with((Cube){0}, i, true));
            instances = terms_joined(analysis->arena, instances,
                                     heap_clause_meanings(analysis, of_object, own, bound));
        }
    }
    return instances;
}

TermList heap_hypotheses(Analysis *analysis, const Site *site, BooleanHeap heap)
{
    if (analysis->instantiates)
        return instantiate(analysis, site, heap, analysis->cube_bound);
    TermList clauses = heap_clause_meanings(analysis, site->predicates, heap, analysis->cube_bound);
    for (size_t i = 0; i < clauses.count; i++)
        clauses.items[i] = said_of_all(analysis, clauses.items[i]);
    return clauses;
}

TermList object_hypotheses(Analysis *analysis, const Site *site, BooleanHeap heap)
{
    TermList of_some = all_said_of(analysis, site->predicates, analysis->some);
    return heap_clause_meanings(analysis, of_some, heap, analysis->cube_bound);
}
