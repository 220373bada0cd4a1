#include "program/functions/tree_fold.h"

#include "base/fatal.h"
#include "logic/context.h"
#include "logic/fold.h"
#include "logic/linear.h"
#include "logic/recursion.h"
#include "logic/substitute.h"
#include "program/functions/traversal.h"

typedef struct {
    const Equation *equation;
    Logic *logic;
    Arena *arena;
    TermList calls;
    Symbol *root;      /* the parameter that descends */
    TermList fields;   /* one for each call */
    SymbolList bounds; /* the other parameters that some call changes */
    Term x, y;
    bool takes_null; /* else it fails for null, and is never called with it */
} TreeFold;

static Term argument_for(const TreeFold *fold, Term call, const Symbol *parameter)
{
    size_t place = 0;
    while (fold->equation->parameters.items[place] != parameter)
        place++;
    return call->operands[place + 1];
}

static bool descends_by(TreeFold *fold, Symbol *parameter)
{
    fold->fields.count = 0;
    for (size_t i = 0; i < fold->calls.count; i++) {
        Term child = argument_for(fold, fold->calls.items[i], parameter);
        if (child->type->kind != TYPE_OBJECT || child->kind != TERM_APPLY || child->count != 2 ||
            child->operands[1] != parameter->term || child->operands[0]->kind != TERM_SYMBOL ||
            child->operands[0]->loose_count || term_listed(fold->fields, child->operands[0]))
            return false;
        PUSH(fold->arena, &fold->fields, child->operands[0]);
    }
    fold->root = parameter;
    return true;
}

static size_t bounds_in(const TreeFold *fold, Term term, Symbol **last)
{
    size_t count = 0;
    for (size_t i = 0; i < fold->bounds.count; i++) {
        if (term_mentions(term, fold->bounds.items[i])) {
            *last = fold->bounds.items[i];
            count++;
        }
    }
    return count;
}

/* Each call passes a bound on, or a new one that depends on no other and on no call. */
static bool finds_parameters(TreeFold *fold)
{
    SymbolList parameters = fold->equation->parameters;
    for (size_t i = 0; i < parameters.count && !descends_by(fold, parameters.items[i]); i++)
        continue;
    for (size_t i = 0; fold->root && i < parameters.count * fold->calls.count; i++) {
        Symbol *parameter = parameters.items[i % parameters.count];
        Term argument = argument_for(fold, fold->calls.items[i / parameters.count], parameter);
        if (parameter != fold->root && argument != parameter->term &&
            !symbol_listed(fold->bounds, parameter))
            PUSH(fold->arena, &fold->bounds, parameter);
    }
    for (size_t i = 0; i < fold->bounds.count * fold->calls.count; i++) {
        Symbol *bound = fold->bounds.items[i % fold->bounds.count];
        Term argument = argument_for(fold, fold->calls.items[i / fold->bounds.count], bound);
        if (argument != bound->term && (argument->loose_count || bounds_in(fold, argument, &bound)))
            return false;
    }
    return fold->root != NULL;
}

static Term is_object(const TreeFold *fold, Term term)
{
    return term_differ(fold->logic, term, term_null(fold->logic));
}

static Term child_of(const TreeFold *fold, size_t field, Term object)
{
    REQUIRE(field < fold->fields.count && fold->fields.items);
    return term_apply(fold->logic, fold->fields.items[field], object);
}

/* That the body gives `goal` if all calls do. */
static Term gives(const TreeFold *fold, bool goal)
{
    Logic *logic = fold->logic;
    Term value = fold->equation->value;
    for (size_t i = 0; i < fold->calls.count; i++)
        value = term_exchange(logic, value, call_value(logic, fold->calls.items[i]),
                              term_bool(logic, goal));
    return goal ? value : term_not(logic, value);
}

/* Whether null gives `goal`, and any other object only if all its children do. One that does not
 * must decide whatever the others give, or two might cancel out. */
static bool needs_all(const TreeFold *fold, bool goal)
{
    Logic *logic = fold->logic;
    Term root = fold->root->term;
    Term value = goal ? fold->equation->value : term_not(logic, fold->equation->value);
    bool is_needed =
        !fold->takes_null || plainly_implies(logic, term_not(logic, is_object(fold, root)), value);
    for (size_t i = 0; is_needed && i < fold->calls.count; i++)
        is_needed = plainly_implies(
            logic, term_and(logic, is_object(fold, root), is_object(fold, child_of(fold, i, root))),
            term_not(logic, term_exchange(logic, value, call_value(logic, fold->calls.items[i]),
                                          term_bool(logic, !goal))));
    return is_needed;
}

static Term is_below(const TreeFold *fold, Term top, Term object)
{
    return term_and(fold->logic,
                    term_reach(fold->logic, top, object, fold->fields.items, fold->fields.count),
                    is_object(fold, object));
}

static Term at(const TreeFold *fold, Term term, Term object)
{
    return term_substitute_one(fold->logic, term, fold->root, object);
}

/* `formula` is about x. */
static Term everywhere(const TreeFold *fold, Term formula)
{
    return term_forall(
        fold->logic, fold->x->symbol,
        term_implies(fold->logic, is_below(fold, fold->root->term, fold->x), formula));
}

/* The margin of the one comparison in a test of a bound, whose other cases say that there is none.
 */
static Term margin_of(const TreeFold *fold, Term test)
{
    Logic *logic = fold->logic;
    Term margin = NULL;
    bool has_cases = test->kind == TERM_OR || test->kind == TERM_IMPLIES;
    for (size_t i = 0; i < (has_cases ? test->count : 1); i++) {
        Term part = has_cases ? test->operands[i] : test;
        part = test->kind == TERM_IMPLIES && i == 0 ? term_not(logic, part) : part;
        if (!term_mentions(part, fold->root))
            continue;
        if (margin || !linear_margin(logic, part))
            return NULL;
        margin = linear_margin(logic, part);
    }
    return margin;
}

/* Whether an object y that passes the `tighter` bound of x passes any bound that x passes. */
static bool is_transitive(const TreeFold *fold, Term test, Symbol *bound, Term tighter)
{
    Logic *logic = fold->logic;
    Term margin = margin_of(fold, test);
    if (!margin)
        return false;
    Term inner = term_substitute_one(logic, at(fold, margin, fold->y), bound, tighter);
    Term passes = term_substitute_one(logic, at(fold, test, fold->y), bound, tighter);
    int64_t slack = 0;
    return plainly_implies(logic, term_and(logic, is_object(fold, fold->x), passes),
                           term_at_most(logic, term_number(logic, 0), inner)) &&
           linear_distance(at(fold, margin, fold->y),
                           term_plus(logic, at(fold, margin, fold->x), inner), &slack) &&
           slack >= 0;
}

/* One conjunct of what an object must meet, for all of them. NULL if bounds do not add up. */
static Term closed_test(const TreeFold *fold, Term test)
{
    Logic *logic = fold->logic;
    Symbol *bound = NULL;
    if (bounds_in(fold, test, &bound) > 1)
        return NULL;
    Term all = everywhere(fold, at(fold, test, fold->x));
    for (size_t i = 0; bound && i < fold->calls.count; i++) {
        Term tighter = at(fold, argument_for(fold, fold->calls.items[i], bound), fold->x);
        if (tighter == bound->term)
            continue;
        if (!is_transitive(fold, test, bound, tighter))
            return NULL;
        Term passes = term_substitute_one(logic, at(fold, test, fold->y), bound, tighter);
        Term range = term_and(logic, is_below(fold, fold->root->term, fold->x),
                              is_below(fold, child_of(fold, i, fold->x), fold->y));
        Term pairs = term_implies(logic, range, term_given(logic, range, passes));
        all = term_and(
            logic, all,
            term_forall(logic, fold->x->symbol, term_forall(logic, fold->y->symbol, pairs)));
    }
    return all;
}

static void add_tests(const TreeFold *fold, Term formula, TermList *tests)
{
    Term denied = formula->kind == TERM_NOT ? formula->operands[0] : NULL;
    if (denied && denied->kind == TERM_AND && denied->count == 2)
        formula = term_implies(fold->logic, denied->operands[0],
                               term_not(fold->logic, denied->operands[1]));
    if (!denied || denied->kind != TERM_OR)
        term_conjuncts(fold->arena, formula, tests);
    for (size_t i = 0; denied && denied->kind == TERM_OR && i < denied->count; i++)
        add_tests(fold, term_not(fold->logic, denied->operands[i]), tests);
}

/* That the method gives `goal`, if it returns. */
static Term closed_form(const TreeFold *fold, bool goal)
{
    Logic *logic = fold->logic;
    Term local = term_given(logic, is_object(fold, fold->root->term), gives(fold, goal));
    if (term_has_loose(local, fold->equation->self))
        return NULL;
    if (!goal && !fold->bounds.count)
        return term_not(logic,
                        term_exists(logic, fold->x->symbol,
                                    term_and(logic, is_below(fold, fold->root->term, fold->x),
                                             term_not(logic, at(fold, local, fold->x)))));
    TermList conjuncts = {0};
    TermList tests = {0};
    term_conjuncts(fold->arena, local, &conjuncts);
    for (size_t i = 0; i < conjuncts.count; i++)
        add_tests(fold, conjuncts.items[i], &tests);
    Term all = term_true(logic);
    for (size_t i = 0; i < tests.count && all; i++) {
        Term closed = closed_test(fold, tests.items[i]);
        all = closed ? term_and(logic, all, closed) : NULL;
    }
    return all;
}

static Term has_no_cycle(const TreeFold *fold)
{
    Logic *logic = fold->logic;
    if (fold->fields.count == 1)
        return term_reach(logic, fold->root->term, term_null(logic), fold->fields.items, 1);
    Term leads_away = term_true(logic);
    for (size_t i = 0; i < fold->fields.count; i++)
        leads_away = term_and(logic, leads_away,
                              term_not(logic, term_reach(logic, child_of(fold, i, fold->x), fold->x,
                                                         fold->fields.items, fold->fields.count)));
    return everywhere(fold, leads_away);
}

/* Whether nothing fails at an object, and it makes no call for null. */
static bool is_safe_below(TreeFold *fold)
{
    Logic *logic = fold->logic;
    Term defined = fold->equation->defined;
    Term at_object = is_object(fold, fold->root->term);
    fold->takes_null = plainly_implies(logic, term_not(logic, at_object), defined);
    if (!plainly_implies(logic, at_object, if_calls_end(logic, defined, fold->calls, true)))
        return false;
    bool spares_null = plainly_implies(logic, defined, at_object);
    for (size_t i = 0; !fold->takes_null && spares_null && i < fold->calls.count; i++) {
        Term without = if_calls_end(logic, defined, (TermList){&fold->calls.items[i], 1, 1}, false);
        Term is_missing = term_not(logic, is_object(fold, child_of(fold, i, fold->root->term)));
        spares_null = plainly_implies(logic, term_and(logic, at_object, is_missing),
                                      if_calls_end(logic, without, fold->calls, true));
    }
    return fold->takes_null || spares_null;
}

/* No object below the root is reached in two ways, given that there is no cycle. */
static Term shares_nothing(const TreeFold *fold)
{
    Logic *logic = fold->logic;
    Term apart = term_true(logic);
    for (size_t i = 0; i < fold->fields.count; i++)
        for (size_t j = 0; j < i; j++)
            apart = term_and(
                logic, apart,
                term_not(logic, term_and(logic, is_below(fold, child_of(fold, i, fold->x), fold->y),
                                         is_below(fold, child_of(fold, j, fold->x), fold->y))));
    return everywhere(fold, term_forall(logic, fold->y->symbol, apart));
}

/* What an object adds to the values of all its children; NULL if that is not what it does. */
static Term own_part(const TreeFold *fold)
{
    Logic *logic = fold->logic;
    Term part = term_given(logic, is_object(fold, fold->root->term), fold->equation->value);
    for (size_t i = 0; i < fold->calls.count && part; i++) {
        Symbol *rest = symbol_new(logic, SYMBOL_BOUND, "rest", part->type);
        part = term_exchange(logic, part, call_value(logic, fold->calls.items[i]), rest->term);
        part = contribution(logic, TERM_SUM, part, rest);
    }
    return part && !term_has_loose(part, fold->equation->self) ? part : NULL;
}

/* A count of nodes is the size of a set, unless a node is shared and so counted twice. */
static void close_count(const TreeFold *fold, Meaning *meaning)
{
    Logic *logic = fold->logic;
    Term zero = term_number(logic, 0);
    Term one = term_number(logic, 1);
    Term at_null = term_not(logic, is_object(fold, fold->root->term));
    Term part = own_part(fold);
    if (!part || !fold->takes_null || fold->bounds.count || fold->fields.count < 2 ||
        term_given(logic, at_null, fold->equation->value) != zero)
        return;
    bool is_test = part->kind == TERM_IF && part->operands[1] == one && part->operands[2] == zero;
    if (part != one && !is_test)
        return;
    Term counts = is_test ? at(fold, part->operands[0], fold->x) : term_true(logic);
    Term size = term_count(logic, fold->x->symbol,
                           term_and(logic, is_below(fold, fold->root->term, fold->x), counts));
    meaning->value = term_if(logic, shares_nothing(fold), size, meaning->value);
    meaning->ends = has_no_cycle(fold);
    note_tree_fold(logic, NULL, fold->fields);
}

void close_tree_fold(const Equation *equation, TermList calls, Meaning *meaning)
{
    Logic *logic = equation->logic;
    TreeFold fold = {equation,
                     logic,
                     logic_arena(logic),
                     calls,
                     .x = symbol_new(logic, SYMBOL_BOUND, "x", type_object(logic))->term,
                     .y = symbol_new(logic, SYMBOL_BOUND, "y", type_object(logic))->term};
    if (!calls.count || !finds_parameters(&fold) || !is_safe_below(&fold))
        return;
    if (equation->value->type->kind == TYPE_INT)
        close_count(&fold, meaning);
    if (equation->value->type->kind != TYPE_BOOL)
        return;
    bool goal = needs_all(&fold, true);
    Term all = goal || needs_all(&fold, false) ? closed_form(&fold, goal) : NULL;
    if (!all)
        return;
    /* Only an early answer can keep it out of a cycle, and then the order of the calls decides. */
    meaning->value = goal ? all : term_not(logic, all);
    meaning->ends =
        term_or(logic, has_no_cycle(&fold), term_and(logic, term_not(logic, all), meaning->ends));
    note_tree_fold(logic, equation->self, fold.fields);
}
