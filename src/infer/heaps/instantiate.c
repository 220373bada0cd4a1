#include "infer/heaps/instantiate.h"

#include "infer/heaps/meaning.h"

static Term singleton_object(const Analysis *analysis, Term predicate)
{
    return predicate->operands[predicate->operands[0] == analysis->v->term ? 1 : 0];
}

TermList instantiate(Analysis *analysis, const Site *site, Heap heap, size_t bound)
{
    analysis->work->statistics.instantiations++;
    TermList instances = {0};
    for (size_t index = 0; index < site->predicates.count; index++) {
        if (site->singletons & predicate_bit(index)) {
            Term object = singleton_object(analysis, site->predicates.items[index]);
            TermList of_object = all_said_of(analysis, site->predicates, object);
            Heap own = heap_given(heap, cube_with((Cube){0}, index, true));
            instances = terms_joined(analysis->arena, instances,
                                     heap_clause_meanings(analysis, of_object, own, bound));
        }
    }
    return instances;
}

TermList heap_hypotheses(Analysis *analysis, const Site *site, Heap heap)
{
    if (analysis->instantiates) {
        return instantiate(analysis, site, heap, analysis->cube_bound);
    }
    TermList clauses = heap_clause_meanings(analysis, site->predicates, heap, analysis->cube_bound);
    for (size_t index = 0; index < clauses.count; index++) {
        clauses.items[index] = said_of_all(analysis, clauses.items[index]);
    }
    return clauses;
}

TermList object_hypotheses(Analysis *analysis, const Site *site, Heap heap)
{
    TermList of_some = all_said_of(analysis, site->predicates, analysis->some);
    return heap_clause_meanings(analysis, of_some, heap, analysis->cube_bound);
}
