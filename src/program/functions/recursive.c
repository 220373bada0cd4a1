#include "program/functions/recursive.h"

#include "logic/context.h"
#include "logic/linear.h"
#include "logic/recursion.h"
#include "logic/reduce.h"
#include "logic/sequence.h"
#include "logic/substitute.h"
#include "program/functions/traversal.h"
#include "program/functions/tree_fold.h"

Term if_calls_end(Logic *logic, Term term, TermList calls, bool value)
{
    for (size_t i = calls.count; i > 0; i--)
        term = term_exchange(logic, term, call_ends(logic, calls.items[i - 1]),
                             term_bool(logic, value));
    return term;
}

static Meaning as_recursion(const Equation *equation, TermList calls)
{
    Logic *logic = equation->logic;
    Arena *arena = logic_arena(logic);
    Substitution bound = {0};
    SymbolList variables = {0};
    TermList arguments = {0};
    for (size_t i = 0; i < equation->parameters.count; i++) {
        Symbol *parameter = equation->parameters.items[i];
        PUSH(arena, &variables, symbol_new(logic, SYMBOL_BOUND, parameter->name, parameter->type));
        PUSH(arena, &arguments, parameter->term);
        substitution_set(arena, &bound, parameter, variables.items[i]->term);
    }
    Term function = term_recursion(logic, equation->self, variables,
                                   term_substitute(logic, equation->defined, &bound),
                                   term_substitute(logic, equation->value, &bound));
    Term call = recursion_call(logic, function, arguments);
    Term truth = term_true(logic);
    bool is_safe =
        plainly_implies(logic, truth, if_calls_end(logic, equation->defined, calls, true));
    Term ends = call_ends(logic, call);
    return (Meaning){call_value(logic, call), is_safe ? truth : ends, is_safe ? ends : truth,
                     .repeats = true};
}

/* A body with one recursive call, in which one parameter takes a step. */
typedef struct {
    Traversal traversal;
    Symbol *parameter;
    Symbol *rest; /* stands for the value of the call */
    Term value;
    Term fits;  /* it returns, if the call does */
    Term stops; /* it returns without the call */
} Step;

static Symbol *sole_mover(const Equation *equation, Term call)
{
    Symbol *mover = NULL;
    for (size_t i = 0; i < equation->parameters.count; i++) {
        Symbol *parameter = equation->parameters.items[i];
        if (call->operands[i + 1] != parameter->term && mover)
            return NULL;
        mover = call->operands[i + 1] != parameter->term ? parameter : mover;
    }
    return mover;
}

static Term in_step(const Step *step, Term term, Term call, bool ends)
{
    Logic *logic = step->traversal.logic;
    term = term_exchange(logic, term, call_ends(logic, call), term_bool(logic, ends));
    term = term_exchange(logic, term, call_value(logic, call), step->rest->term);
    term = term_substitute_one(logic, term, step->parameter, step->traversal.cursor->term);
    return term_given(logic, term_true(logic), term);
}

static bool finds_step(const Equation *equation, Term call, Step *step)
{
    Logic *logic = equation->logic;
    Symbol *parameter = call->loose_count == 1 ? sole_mover(equation, call) : NULL;
    if (!parameter)
        return false;
    const char *name = parameter->type->kind == TYPE_OBJECT ? "x" : "k";
    Symbol *cursor = symbol_new(logic, SYMBOL_BOUND, name, parameter->type);
    *step = (Step){{logic, cursor, .start = parameter->term},
                   parameter,
                   .rest = symbol_new(logic, SYMBOL_BOUND, "rest", equation->value->type)};
    size_t place = 0;
    while (equation->parameters.items[place] != parameter)
        place++;
    step->traversal.next =
        term_substitute_one(logic, call->operands[place + 1], parameter, cursor->term);
    step->value = in_step(step, equation->value, call, true);
    step->fits = in_step(step, equation->defined, call, true);
    step->stops = in_step(step, equation->defined, call, false);
    Term goes_on = term_and(logic, term_not(logic, step->stops), step->fits);
    return !term_has_loose(step->stops, step->rest) &&
           traversal_recognise(&step->traversal, goes_on, (SymbolList){&step->rest, 1, 1});
}

/* What `term` is once the traversal is over; NULL if that seems to depend on the call. */
static Term at_end(const Step *step, Term term)
{
    const Traversal *traversal = &step->traversal;
    Logic *logic = traversal->logic;
    term = term_given(logic, term_not(logic, traversal->within), term);
    return term_has_loose(term, step->rest)
               ? NULL
               : term_substitute_one(logic, term, traversal->cursor, traversal_end(traversal));
}

/* Whether it calls itself only on objects, as a method of a list's nodes must. */
static bool stops_before_null(const Step *step)
{
    const Traversal *traversal = &step->traversal;
    Logic *logic = traversal->logic;
    return traversal->field &&
           plainly_implies(
               logic,
               term_and(logic, step->fits, term_equal(logic, traversal->next, term_null(logic))),
               step->stops);
}

static Term closed_truth(const Step *step, Term value, Term base)
{
    const Traversal *traversal = &step->traversal;
    Logic *logic = traversal->logic;
    Term allows = term_substitute_one(logic, value, step->rest, term_true(logic));
    Term accepts = term_substitute_one(logic, value, step->rest, term_false(logic));
    if (!plainly_implies(logic, term_and(logic, traversal->within, accepts), allows))
        return NULL;
    if (stops_before_null(step) && at_end(step, step->stops)->kind == TERM_FALSE &&
        plainly_implies(logic, term_differ(logic, traversal->next, term_null(logic)), allows))
        return traversal_any(traversal, accepts);
    return term_and(logic, traversal_until(traversal, allows, accepts),
                    term_or(logic, base, traversal_any(traversal, accepts)));
}

static Term closed_sum_or_product(const Step *step, TermKind kind, Term value, Term base)
{
    const Traversal *traversal = &step->traversal;
    Logic *logic = traversal->logic;
    Term part = contribution(logic, kind, value, step->rest);
    if (part)
        return term_binary(logic, kind == TERM_SUM ? TERM_ADD : TERM_MULTIPLY,
                           traversal_fold(traversal, kind, part), base);
    if (!traversal->field)
        return NULL;
    /* The last object may be dealt with apart. */
    Term is_last = term_equal(logic, traversal->next, term_null(logic));
    part =
        contribution(logic, kind, term_given(logic, term_not(logic, is_last), value), step->rest);
    Term last = term_substitute_one(logic, term_given(logic, is_last, value), step->rest, base);
    return part ? term_if(logic, term_equal(logic, traversal->start, term_null(logic)), base,
                          traversal_fold(traversal, kind, term_if(logic, is_last, last, part)))
                : NULL;
}

static Term closed_extreme(const Step *step, int sign, Term value, Term base)
{
    const Traversal *traversal = &step->traversal;
    Logic *logic = traversal->logic;
    Term part = rival(logic, value, step->rest, sign);
    if (part || !traversal->field)
        return part ? traversal_extreme(traversal, sign, base, part, true) : NULL;
    Term is_last = term_equal(logic, traversal->next, term_null(logic));
    Term last = term_given(logic, is_last, value);
    part = rival(logic, term_given(logic, term_not(logic, is_last), value), step->rest, sign);
    if (!part || term_has_loose(last, step->rest))
        return NULL;
    return term_if(
        logic, term_equal(logic, traversal->start, term_null(logic)), base,
        traversal_extreme(traversal, sign, NULL, term_if(logic, is_last, last, part), true));
}

static Term closed_sequence(const Step *step, Term value, Term base)
{
    Logic *logic = step->traversal.logic;
    if (sequence_operation(value) != SEQUENCE_CONCAT)
        return NULL;
    bool leads = value->operands[2] == step->rest->term;
    Term piece = value->operands[leads ? 1 : 2];
    if (value->operands[leads ? 2 : 1] != step->rest->term ||
        sequence_operation(piece) != SEQUENCE_SINGLETON || term_has_loose(piece, step->rest))
        return NULL;
    Term all = traversal_sequence(&step->traversal, piece->operands[1]);
    return leads ? sequence_concat(logic, all, base)
                 : sequence_concat(logic, base, sequence_reverse(logic, all));
}

/* The value for an end at which it does not return is free, so it is the one that says least. */
static Term base_value(const Step *step)
{
    Logic *logic = step->traversal.logic;
    Term returns = at_end(step, step->stops);
    if (returns->kind != TERM_FALSE)
        return at_end(step, step->value);
    Type type = step->value->type;
    if (type->kind == TYPE_BOOL)
        return term_true(logic);
    return type_is_sequence(type) ? sequence_empty(logic) : formula_default(logic, type);
}

static Term closed_value(const Step *step)
{
    Logic *logic = step->traversal.logic;
    Term base = base_value(step);
    Term value = term_given(logic, step->traversal.within, step->value);
    if (!base)
        return NULL;
    if (value->type->kind == TYPE_BOOL)
        return closed_truth(step, value, base);
    if (value->type->kind != TYPE_INT)
        return closed_sequence(step, value, base);
    Term closed = closed_sum_or_product(step, TERM_SUM, value, base);
    closed = closed ? closed : closed_sum_or_product(step, TERM_PRODUCT, value, base);
    closed = closed ? closed : closed_extreme(step, 1, value, base);
    return closed ? closed : closed_extreme(step, -1, value, base);
}

/* Some round stops before a list's last object. If that is when a test fails, it is said in the
 * words of the value, so that it drops out where the value is known. */
static Term stops_early(const Step *step)
{
    const Traversal *traversal = &step->traversal;
    Logic *logic = traversal->logic;
    Term is_followed =
        term_and(logic, traversal->within, term_differ(logic, traversal->next, term_null(logic)));
    if (step->value->type->kind == TYPE_BOOL) {
        Term allows = term_substitute_one(logic, term_given(logic, traversal->within, step->value),
                                          step->rest, term_true(logic));
        if (plainly_implies(logic, is_followed, term_differ(logic, allows, step->stops)))
            return term_not(logic, traversal_all(traversal, allows));
    }
    return traversal_any(traversal, term_given(logic, is_followed, step->stops));
}

/* It returns if each round up to the first that stops fits, and one stops or the end is reached. */
static bool finds_closed_form(const Step *step, Meaning *meaning)
{
    const Traversal *traversal = &step->traversal;
    Logic *logic = traversal->logic;
    Term value = closed_value(step);
    Term base_returns = at_end(step, step->stops);
    if (!value || !base_returns)
        return false;
    if (stops_before_null(step))
        base_returns =
            term_or(logic, base_returns, term_differ(logic, traversal->start, term_null(logic)));
    Term rest = term_substitute_one(logic, value, step->parameter, traversal->next);
    Term fits = term_substitute_one(logic, step->fits, step->rest, rest);
    Term safe = stops_before_null(step)
                    ? base_returns
                    : term_or(logic, base_returns, traversal_any(traversal, step->stops));
    safe = term_and(logic, safe, traversal_until(traversal, fits, step->stops));
    Term ends = traversal_reaches_end(traversal);
    if (traversal->field)
        ends = term_or(logic, ends, stops_early(step));
    *meaning = (Meaning){value, safe, ends, .repeats = true};
    return true;
}

static bool is_free_of_self(const Equation *equation, Meaning meaning)
{
    return !term_has_loose(meaning.value, equation->self) &&
           !term_has_loose(meaning.safe, equation->self) &&
           !term_has_loose(meaning.ends, equation->self);
}

Meaning solve_equation(const Equation *equation)
{
    Logic *logic = equation->logic;
    TermList calls = {0};
    term_calls_of(logic_arena(logic), equation->defined, equation->self->term, &calls);
    term_calls_of(logic_arena(logic), equation->value, equation->self->term, &calls);
    Meaning general = as_recursion(equation, calls);
    Step step;
    Meaning closed;
    if (calls.count != 1 || !finds_step(equation, calls.items[0], &step) ||
        !finds_closed_form(&step, &closed) || !is_free_of_self(equation, closed)) {
        close_tree_fold(equation, calls, &general);
        return general;
    }
    Term applies = step.traversal.applies;
    return (Meaning){term_if(logic, applies, closed.value, general.value),
                     term_if(logic, applies, closed.safe, general.safe),
                     term_if(logic, applies, closed.ends, general.ends), .repeats = true};
}
