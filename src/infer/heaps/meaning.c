#include "infer/heaps/meaning.h"

#include "infer/heaps/implicates.h"

Term said_of(Analysis *analysis, Term formula, Term object)
{
    if (formula->loose_count == 0)
        return formula;
    return term_substitute_one(analysis->logic, formula, analysis->v, object);
}

TermList all_said_of(Analysis *analysis, TermList formulas, Term object)
{
    TermList said = {0};
    for (size_t i = 0; i < formulas.count; i++) {
        Term formula = said_of(analysis, formulas.items[i], object);
        PUSH(analysis->arena, &said, formula);
    }
    return said;
}

Term said_of_all(Analysis *analysis, Term formula)
{
    return formula->loose_count ? term_forall(analysis->logic, analysis->v, formula) : formula;
}

Term clause_meaning(Analysis *analysis, TermList predicates, Cube excluded)
{
    Logic *logic = analysis->logic;
    Term clause = term_false(logic);
    for (size_t i = 0; i < predicates.count; i++) {
        if (excluded.occurring & predicate_bit(i)) {
            Term predicate = predicates.items[i];
            bool is_positive = excluded.positive & predicate_bit(i);
            clause = term_or(logic, clause, is_positive ? term_not(logic, predicate) : predicate);
        }
    }
    return clause;
}

TermList heap_clause_meanings(Analysis *analysis, TermList predicates, BooleanHeap heap,
                              size_t bound)
{
    Arena *scratch = arena_new();
    CubeList clauses = heap_clauses(scratch, heap, predicates.count, bound);
    TermList meanings = {0};
    for (size_t i = 0; i < clauses.count; i++) {
        Term clause = clause_meaning(analysis, predicates, clauses.items[i]);
        if (clause->kind != TERM_TRUE)
            term_list_add(analysis->arena, &meanings, clause);
    }
    arena_free(scratch);
    return meanings;
}

typedef struct {
    Logic *logic;
    Arena *scratch;
    TermList predicates;
    NameTable done;
} Translation;

static Term translate(Translation *translation, BooleanHeap heap)
{
    Logic *logic = translation->logic;
    if (heap == HEAP_EMPTY || heap == HEAP_FULL)
        return term_bool(logic, heap == HEAP_FULL);
    Term meaning = name_table_get(&translation->done, &heap, sizeof heap);
    if (!meaning) {
        BooleanHeap if_true;
        BooleanHeap if_false;
        Term predicate = translation->predicates.items[heap_branches(heap, &if_true, &if_false)];
        Term first = term_implies(logic, predicate, translate(translation, if_true));
        meaning =
            term_and(logic, first, term_or(logic, predicate, translate(translation, if_false)));
        name_table_put(translation->scratch, &translation->done, &heap, sizeof heap, meaning);
    }
    return meaning;
}

Term heap_meaning(Analysis *analysis, TermList predicates, BooleanHeap heap)
{
    Translation translation = {
        .logic = analysis->logic, .scratch = arena_new(), .predicates = predicates};
    Term meaning = translate(&translation, heap);
    arena_free(translation.scratch);
    return meaning;
}

Term heap_set_meaning(Analysis *analysis, TermList predicates, HeapSet heaps)
{
    Term meaning = term_false(analysis->logic);
    for (size_t i = 0; i < heaps.count; i++) {
        Term one = said_of_all(analysis, heap_meaning(analysis, predicates, heaps.items[i]));
        meaning = term_or(analysis->logic, meaning, one);
    }
    return meaning;
}
