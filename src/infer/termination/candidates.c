/* Most come from the tests on the way round: how far a counter is from its bound, what a cursor
 * reaches, and what is not marked yet. */
#include "infer/termination/candidates.h"

#include "ir/formula.h"
#include "logic/fold.h"
#include "logic/linear.h"

enum { MOST_CANDIDATES = 80, MOST_COMBINED = 5, MOST_LINKS = 4, LARGEST_PLAIN_NUMBER = 1 << 30 };

typedef struct {
    Term formula;
    bool is_true;
} Test;

typedef struct {
    Arena *arena;
    Logic *logic;
    const Graph *graph;
    const Cycle *cycle;
    VECTOR(Test) tests;
    Table seen[2];  /* formulas, by their truth */
    TermList trees; /* the TERM_TREE facts */
    Symbol *object;
    Symbol *index;
    TermList found;
} Collector;

static bool is_changed(const Collector *collector, Term term)
{
    for (size_t i = 0; i < collector->cycle->steps.count; i++) {
        const CycleStep *step = &collector->cycle->steps.items[i];
        if (term_substitute(collector->logic, term, &step->before) !=
            term_substitute(collector->logic, term, &step->after))
            return true;
    }
    return false;
}

static void offer(Collector *collector, Term part)
{
    if (collector->found.count < MOST_CANDIDATES && !term_listed(collector->found, part) &&
        can_measure(collector->arena, collector->graph, collector->cycle, part) &&
        is_changed(collector, part))
        PUSH(collector->arena, &collector->found, part);
}

static void add_tests(Collector *collector, Term formula, bool is_true)
{
    if (table_get(&collector->seen[is_true], formula))
        return;
    table_put(collector->arena, &collector->seen[is_true], formula, formula);
    bool is_connective =
        formula->kind == TERM_NOT || formula->kind == TERM_AND || formula->kind == TERM_OR ||
        formula->kind == TERM_IMPLIES || formula->kind == TERM_IF ||
        (formula->kind == TERM_EQUAL && formula->operands[0]->type->kind == TYPE_BOOL);
    if (formula->kind == TERM_TREE)
        PUSH(collector->arena, &collector->trees, formula);
    else if (!is_connective && !term_is_binder(formula))
        PUSH(collector->arena, &collector->tests, (Test){formula, is_true});
    for (size_t i = 0; is_connective && i < formula->count; i++)
        add_tests(collector, formula->operands[i], is_true != (formula->kind == TERM_NOT));
}

static void add_all_tests(Collector *collector, TermList formulas)
{
    for (size_t i = 0; i < formulas.count; i++)
        add_tests(collector, formulas.items[i], true);
}

static bool compares_numbers(Term test)
{
    return test->kind == TERM_LESS || test->kind == TERM_LESS_EQUAL ||
           (test->kind == TERM_EQUAL && test->operands[0]->type->kind == TYPE_INT);
}

static bool has_type_bound(Term test)
{
    for (size_t i = 0; i < test->count; i++)
        if (test->operands[i]->kind == TERM_NUMBER &&
            (test->operands[i]->number > LARGEST_PLAIN_NUMBER ||
             test->operands[i]->number < -LARGEST_PLAIN_NUMBER))
            return true;
    return false;
}

static void offer_distances(Collector *collector, bool to_type_bounds)
{
    for (size_t i = 0; i < collector->tests.count; i++) {
        Test test = collector->tests.items[i];
        if (!compares_numbers(test.formula) || has_type_bound(test.formula) != to_type_bounds)
            continue;
        Term left = test.formula->operands[0];
        Term right = test.formula->operands[1];
        if (!test.is_true || test.formula->kind == TERM_EQUAL)
            offer(collector, term_minus(collector->logic, left, right));
        if (test.is_true || test.formula->kind == TERM_EQUAL)
            offer(collector, term_minus(collector->logic, right, left));
    }
}

static TermList variables_of(const Collector *collector, TypeKind kind, bool changed)
{
    SymbolList variables = collector->cycle->head->variables;
    TermList terms = {0};
    for (size_t i = 0; i < variables.count; i++)
        if (variables.items[i]->type->kind == kind &&
            is_changed(collector, variables.items[i]->term) == changed)
            PUSH(collector->arena, &terms, variables.items[i]->term);
    return terms;
}

static void offer_combinations(Collector *collector, TermList counters)
{
    Logic *logic = collector->logic;
    for (size_t i = 0; i < counters.count && i < MOST_COMBINED; i++)
        for (size_t j = 0; j < i; j++) {
            offer(collector, term_minus(logic, counters.items[i], counters.items[j]));
            offer(collector, term_minus(logic, counters.items[j], counters.items[i]));
            offer(collector, term_plus(logic, counters.items[j], counters.items[i]));
        }
}

/* The tests may be about a local that stands for the counter, or about another method's. */
static void offer_other_bounds(Collector *collector, TermList counters)
{
    Logic *logic = collector->logic;
    for (size_t i = 0; i < collector->tests.count; i++) {
        Term test = collector->tests.items[i].formula;
        for (size_t side = 0; compares_numbers(test) && side < 2; side++) {
            Term bound = test->operands[side];
            for (size_t j = 0;
                 bound->kind != TERM_NUMBER && !is_changed(collector, bound) && j < counters.count;
                 j++) {
                offer(collector, term_minus(logic, bound, counters.items[j]));
                offer(collector, term_minus(logic, counters.items[j], bound));
            }
        }
    }
}

static void offer_gap(Collector *collector, Term left, Term right)
{
    Logic *logic = collector->logic;
    offer(collector, term_if(logic, term_less(logic, left, right), term_minus(logic, right, left),
                             term_minus(logic, left, right)));
}

/* Two numbers that are to meet may do so from either side, or after one has wrapped around. */
static void offer_magnitudes(Collector *collector, TermList counters)
{
    Logic *logic = collector->logic;
    Term zero = term_number(logic, 0);
    for (size_t i = 0; i < counters.count; i++)
        offer_gap(collector, counters.items[i], zero);
    for (size_t i = 0; i < collector->tests.count; i++) {
        Test test = collector->tests.items[i];
        const Term *sides = test.formula->operands;
        if (test.is_true || test.formula->kind != TERM_EQUAL || !compares_numbers(test.formula))
            continue;
        offer_gap(collector, sides[0], sides[1]);
        for (size_t side = 0; side < 2 && sides[1]->kind != TERM_NUMBER; side++)
            offer(collector, term_if(logic, term_less(logic, sides[side], sides[1 - side]),
                                     term_number(logic, 1), zero));
    }
}

/* A round may only prepare the next, by turning a flag or the outcome of a test. */
static void offer_outcomes(Collector *collector)
{
    Logic *logic = collector->logic;
    for (size_t i = 0; i < collector->tests.count; i++) {
        Test test = collector->tests.items[i];
        if (!has_type_bound(test.formula))
            offer(collector, term_if(logic, test.formula, term_number(logic, test.is_true),
                                     term_number(logic, !test.is_true)));
    }
}

static void add_links(const Collector *collector, Term term, TermList *links)
{
    Logic *logic = collector->logic;
    SymbolList symbols = {0};
    term_symbols(collector->arena, term, &symbols);
    for (size_t i = 0; i < symbols.count; i++) {
        Symbol *symbol = symbols.items[i]->origin;
        if (symbol->kind == SYMBOL_FIELD && !symbol->definition &&
            symbol->type == type_function(logic, type_object(logic), type_object(logic)))
            term_list_add(collector->arena, links, symbol->term);
    }
}

static void offer_reached(Collector *collector, Term cursor, TermList links)
{
    Logic *logic = collector->logic;
    Term object = collector->object->term;
    if (links.count && links.count <= MOST_LINKS)
        offer(collector,
              term_bind(logic, TERM_COMPREHENSION, collector->object,
                        term_and(logic, formula_not_null(logic, object),
                                 term_reach(logic, cursor, object, links.items, links.count))));
}

/* On a ring, or on the way to a given object, what counts is what comes before that. */
static void offer_segments(Collector *collector, Term cursor, Term link)
{
    Logic *logic = collector->logic;
    for (size_t i = 0; i < collector->tests.count; i++) {
        Term test = collector->tests.items[i].formula;
        for (size_t side = 0; test->kind == TERM_EQUAL && side < 2; side++) {
            Term stop = test->operands[side];
            Term moving = test->operands[1 - side];
            if (stop->type->kind != TYPE_OBJECT || stop->kind == TERM_NULL ||
                (moving != cursor && moving != term_apply(logic, link, cursor)) ||
                is_changed(collector, stop))
                continue;
            Term cut = term_update(logic, link, stop, term_null(logic));
            offer_reached(collector, moving, (TermList){&cut, 1, 1});
        }
    }
}

static void offer_cursor(Collector *collector, Term cursor)
{
    TermList followed = {0};
    TermList tested = {0};
    for (size_t i = 0; i < collector->cycle->steps.count; i++) {
        const CycleStep *step = &collector->cycle->steps.items[i];
        Term moved = term_substitute(collector->logic, cursor, &step->after);
        /* The fields that lead to the cursor itself are no links of what it walks along. */
        Symbol *start = symbol_new(collector->logic, SYMBOL_CONSTANT, "start", cursor->type);
        add_links(collector, term_replace(collector->logic, moved, cursor, start->term), &followed);
        add_links(collector, term_all(collector->logic, step->guard), &tested);
    }
    offer_reached(collector, cursor, followed);
    for (size_t i = 0; i < followed.count; i++) {
        if (followed.count > 1)
            offer_reached(collector, cursor, (TermList){&followed.items[i], 1, 1});
        offer_segments(collector, cursor, followed.items[i]);
    }
    for (size_t i = 0; i < collector->trees.count; i++) {
        Term tree = collector->trees.items[i];
        offer_reached(collector, cursor,
                      (TermList){(Term *)tree->operands, tree->count, tree->count});
    }
    offer_reached(collector, cursor, tested);
}

static void offer_cursors(Collector *collector)
{
    TermList cursors = {0};
    for (size_t i = 0; i < collector->tests.count; i++) {
        Term test = collector->tests.items[i].formula;
        for (size_t side = 0; test->kind == TERM_EQUAL && side < 2; side++)
            if (test->operands[side]->type->kind == TYPE_OBJECT &&
                is_changed(collector, test->operands[side]))
                term_list_add(collector->arena, &cursors, test->operands[side]);
    }
    TermList variables = variables_of(collector, TYPE_OBJECT, true);
    for (size_t i = 0; i < variables.count; i++)
        if (term_listed(cursors, variables.items[i]))
            offer_cursor(collector, variables.items[i]);
    for (size_t i = 0; i < cursors.count; i++)
        if (!term_listed(variables, cursors.items[i]))
            offer_cursor(collector, cursors.items[i]);
    for (size_t i = 0; i < variables.count; i++)
        if (!term_listed(cursors, variables.items[i]))
            offer_cursor(collector, variables.items[i]);
}

static Term indices_where(const Collector *collector, Term array, Term filter)
{
    Logic *logic = collector->logic;
    Interval indices = {term_number(logic, 0),
                        term_apply(logic, collector->graph->program->length->term, array), filter};
    return term_bind(logic, TERM_COMPREHENSION, collector->index,
                     interval_range(logic, collector->index->term, indices));
}

static Term objects_where(const Collector *collector, const Field *field, Term filter)
{
    Logic *logic = collector->logic;
    Term object = collector->object->term;
    Term alloc = collector->graph->program->alloc->term;
    if (is_changed(collector, alloc))
        filter = term_and(logic,
                          term_and(logic, term_member(logic, object, alloc),
                                   term_member(logic, object, field->owner->symbol->term)),
                          filter);
    return term_bind(logic, TERM_COMPREHENSION, collector->object, filter);
}

/* From a test of a mark at one place, the places where it has that outcome. */
static void offer_unmarked(Collector *collector, Test test)
{
    Logic *logic = collector->logic;
    Term mark = test.formula->kind == TERM_EQUAL ? test.formula->operands[0] : test.formula;
    if (mark->kind != TERM_APPLY || mark->operands[0]->kind != TERM_SYMBOL ||
        !is_changed(collector, mark->operands[0]))
        return;
    Term function = mark->operands[0];
    const Field *field = field_of(collector->graph->specifications, function->symbol);
    bool is_slot = function->symbol->kind == SYMBOL_ELEMENTS && mark->count == 3;
    if (!is_slot && (!field || mark->count != 2))
        return;
    Term anywhere =
        is_slot ? formula_element(logic, function, mark->operands[1], collector->index->term)
                : term_apply(logic, function, collector->object->term);
    /* The mark may be the place itself, as when an element is where it belongs. */
    Term value = mark == test.formula ? NULL : test.formula->operands[1];
    if (value == mark->operands[mark->count - 1])
        value = anywhere->operands[anywhere->count - 1];
    Term filter = value ? term_equal(logic, anywhere, value) : anywhere;
    filter = test.is_true ? filter : term_not(logic, filter);
    offer(collector, is_slot ? indices_where(collector, mark->operands[1], filter)
                             : objects_where(collector, field, filter));
}

/* A set that is tested for being empty, or for a member, may be one that the cycle uses up. */
static void offer_sets(Collector *collector, Term test)
{
    for (size_t i = 0; i < test->count; i++)
        if (test->operands[i]->type->kind == TYPE_SET)
            offer(collector, test->operands[i]);
}

/* An index that jumps about may climb, or descend, by the values of some array. */
static void offer_ranks(Collector *collector, TermList counters)
{
    Logic *logic = collector->logic;
    Term elements = collector->graph->program->int_elements->term;
    TermList arrays = variables_of(collector, TYPE_OBJECT, false);
    for (size_t i = 0; i < counters.count; i++) {
        bool jumps = false;
        for (size_t j = 0; j < collector->cycle->steps.count; j++)
            jumps |= term_mentions(
                term_substitute(logic, counters.items[i], &collector->cycle->steps.items[j].after),
                elements->symbol);
        for (size_t j = 0; jumps && j < arrays.count; j++) {
            Term here = formula_element(logic, elements, arrays.items[j], counters.items[i]);
            Term there = formula_element(logic, elements, arrays.items[j], collector->index->term);
            offer(collector, here);
            offer(collector,
                  indices_where(collector, arrays.items[j], term_less(logic, here, there)));
            offer(collector,
                  indices_where(collector, arrays.items[j], term_less(logic, there, here)));
        }
    }
}

static void offer_from_tests(Collector *collector)
{
    offer_distances(collector, false);
    offer_cursors(collector);
    for (size_t i = 0; i < collector->tests.count; i++) {
        offer_unmarked(collector, collector->tests.items[i]);
        offer_sets(collector, collector->tests.items[i].formula);
    }
}

TermList measure_candidates(Work *work, const Graph *graph, const Cycle *cycle,
                            const TermList *invariants)
{
    Logic *logic = work->logic;
    Collector collector = {work->arena,
                           logic,
                           graph,
                           cycle,
                           .object = symbol_new(logic, SYMBOL_BOUND, "x", type_object(logic)),
                           .index = symbol_new(logic, SYMBOL_BOUND, "k", type_int(logic))};
    TermList facts = {0};
    location_facts(work->arena, cycle->head, &facts);
    for (size_t i = 0; i < facts.count; i++)
        if (facts.items[i]->kind == TERM_TREE)
            add_tests(&collector, facts.items[i], true);
    TermList counters = variables_of(&collector, TYPE_INT, true);
    for (size_t i = 0; !cycle->head->loop && i < counters.count; i++)
        offer(&collector, counters.items[i]);
    if (!cycle->head->loop)
        add_all_tests(&collector, cycle->head->known);
    for (size_t i = 0; i < cycle->steps.count; i++)
        add_all_tests(&collector, cycle->steps.items[i].guard);
    offer_from_tests(&collector);
    for (size_t i = 0; i < counters.count; i++)
        offer(&collector, counters.items[i]);
    add_all_tests(&collector, facts);
    if (invariants)
        add_all_tests(&collector, invariants[cycle->head->index]);
    offer_distances(&collector, false);
    offer_combinations(&collector, counters);
    offer_other_bounds(&collector, counters);
    offer_magnitudes(&collector, counters);
    offer_ranks(&collector, counters);
    offer_outcomes(&collector);
    offer_distances(&collector, true);
    return collector.found;
}
