#include "infer/heaps/wlp.h"

#include "infer/heaps/instantiate.h"
#include "infer/heaps/samples.h"

/* The cubes in which a formula holds, if it is a constant or one of the site's predicates. */
static bool is_evident(const Site *site, Term formula, BooleanHeap *holding)
{
    if (formula->kind == TERM_TRUE || formula->kind == TERM_FALSE) {
        *holding = formula->kind == TERM_TRUE ? HEAP_FULL : HEAP_EMPTY;
        return true;
    }
    bool is_negated = formula->kind == TERM_NOT;
    Term atom = is_negated ? formula->operands[0] : formula;
    for (size_t i = 0; i < site->predicates.count; i++) {
        Term predicate = site->predicates.items[i];
        bool is_mirrored = atom->kind == TERM_EQUAL && predicate->kind == TERM_EQUAL &&
                           atom->operands[0] == predicate->operands[1] &&
                           atom->operands[1] == predicate->operands[0];
        if (predicate == atom || is_mirrored) {
            *holding = heap_of_literal(i, !is_negated);
            return true;
        }
    }
    return false;
}

Outcomes *outcomes_new(Analysis *analysis, const Edge *edge)
{
    Outcomes *outcomes = NEW_ARRAY(analysis->arena, Outcomes, edge->pulled.count);
    SampleSelection enabled = samples_under(analysis, edge->source, edge->command->guard);
    for (size_t i = 0; i < edge->pulled.count; i++) {
        Term pulled = edge->pulled.items[i];
        BooleanHeap by_value[2] = {HEAP_EMPTY, HEAP_EMPTY};
        BooleanHeap holding;
        if (!is_evident(edge->source, pulled, &holding))
            sampled_values(analysis, edge->source, enabled, pulled, by_value);
        outcomes[i].to_value[true] = (Region){.condition = pulled, .inhabited = by_value[true]};
        outcomes[i].to_value[false] =
            (Region){.condition = term_not(analysis->logic, pulled), .inhabited = by_value[false]};
    }
    return outcomes;
}

void abstract_wlp(Analysis *analysis, const Edge *edge, TermList context, BooleanHeap domain,
                  Outcomes *outcomes)
{
    Arena *arena = analysis->arena;
    RegionList open = {0};
    for (size_t i = 0; i < edge->pulled.count; i++) {
        Region *to_value = outcomes[i].to_value;
        BooleanHeap holding;
        if (is_evident(edge->source, edge->pulled.items[i], &holding)) {
            to_value[true].possible = heap_meet(domain, holding);
            to_value[false].possible = heap_minus(domain, holding);
        } else {
            to_value[true].possible = to_value[false].possible = domain;
            PUSH(arena, &open, &to_value[true]);
            PUSH(arena, &open, &to_value[false]);
        }
    }
    analysis->work->statistics.abstract_wlps += (long)open.count;
    Premises premises = {edge->source, terms_joined(arena, edge->command->guard, context)};
    premises.hypotheses =
        terms_joined(arena, premises.hypotheses, object_hypotheses(analysis, edge->source, domain));
    narrow_regions(analysis, premises, edge->source->predicates, open);
}
