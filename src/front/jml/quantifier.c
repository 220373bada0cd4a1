/* Quantifiers range over the values of their variables' Java type: allocated objects, and integers
 * within their limits. Those limits are left out where the formula keeps to them anyway. */
#include "front/jml/meaning.h"
#include "logic/context.h"
#include "logic/fold.h"
#include "logic/linear.h"
#include "logic/sequence.h"
#include "program/arithmetic.h"

#include <string.h>

enum { LONGEST_CHAIN_OF_BOUNDS = 4 };

typedef struct {
    const Reading *reading;
    Logic *logic;
    VariableList variables;
    ExpressionList limits; /* the conjuncts without which a value does not count */
    Term low, high;        /* in the forms that give them */
} Quantifier;

static bool is_called(const Expression *quantifier, const char *name)
{
    return strcmp(quantifier->specified->name, name) == 0;
}

static void add_limits(Quantifier *quantifier, Expression *expression)
{
    if (expression->kind != EXPRESSION_AND_THEN) {
        PUSH(quantifier->reading->jml->arena, &quantifier->limits, expression);
        return;
    }
    add_limits(quantifier, expression->operands.items[0]);
    add_limits(quantifier, expression->operands.items[1]);
}

static bool mentions_ghost_integer(Jml *jml, Term term)
{
    ClassList classes = jml->program->classes;
    for (size_t i = 0; term && i < classes.count; i++)
        for (size_t j = 0; j < classes.items[i]->fields.count; j++) {
            const Field *field = classes.items[i]->fields.items[j];
            if (field->is_jml && is_integral(jml_variable_notes(jml, field->span)->type) &&
                term_mentions(term, field->symbol))
                return true;
        }
    return false;
}

static bool is_stored(Jml *jml, Term value)
{
    if (value && value->kind == TERM_IF)
        return is_stored(jml, value->operands[1]) && is_stored(jml, value->operands[2]);
    return value && !mentions_ghost_integer(jml, value) &&
           (value->kind == TERM_SYMBOL || value->kind == TERM_APPLY ||
            (value->kind == TERM_NUMBER && INT32_MIN <= value->number &&
             value->number <= INT32_MAX));
}

bool is_unbounded(const Reading *reading, const Expression *value)
{
    Jml *jml = reading->jml;
    if (!is_integral(value->type) || value->kind == EXPRESSION_ELEMENT ||
        value->kind == EXPRESSION_CONSTANT)
        return false;
    if (value->type == jml->bigint)
        return true;
    if (value->field)
        return value->field->is_jml;
    for (size_t i = 0; value->variable && i < reading->olds.count; i++)
        if (reading->olds.items[i].symbol == value->variable->symbol)
            return !is_stored(jml, reading->olds.items[i].meaning.value);
    /* The arguments of a call that a clause makes may be such integers. */
    if (value->variable && reading->place == READING_CALLEE &&
        value->variable->symbol->kind != SYMBOL_BOUND)
        return true;
    if (value->variable)
        return jml_variable_notes(jml, value->variable->span)->flags & JML_GHOST;
    for (size_t i = 0; i < value->operands.count; i++)
        if (is_unbounded(reading, value->operands.items[i]))
            return true;
    return !is_stored(jml, expression_meaning(reading, value).value);
}

static bool is_bounded(const Quantifier *quantifier, const Variable *variable, int side, int depth);

/* Whether `bound` is at most `slack` past the end of the variable's type; `side` is 1 for the top.
 */
static bool stays_within(const Quantifier *quantifier, const Expression *bound,
                         const Variable *variable, int side, int64_t slack, int depth)
{
    Expression *const *operands = bound->operands.items;
    if (bound->type->kind > variable->type->kind || bound->type == quantifier->reading->jml->bigint)
        return false;
    if (bound->kind == EXPRESSION_SPECIFIED)
        return bound->specified->form == FORM_OLD &&
               stays_within(quantifier, operands[0], variable, side, slack, depth);
    if (bound->kind == EXPRESSION_BINARY) {
        int64_t amount = operands[1]->constant ? operands[1]->constant->number : 0;
        bool adds = bound->operation == OPERATOR_ADD;
        if (!operands[1]->constant || amount < 0 || amount > INT32_MAX ||
            (!adds && bound->operation != OPERATOR_SUBTRACT && bound->operation != OPERATOR_DIVIDE))
            return false;
        if (bound->operation != OPERATOR_DIVIDE)
            slack -= side * (adds ? amount : -amount);
        return stays_within(quantifier, operands[0], variable, side, slack, depth);
    }
    if (bound->kind == EXPRESSION_CONSTANT)
        return slack >= 0 || side * bound->constant->number <= 0;
    for (size_t i = 0; i < quantifier->variables.count; i++)
        if (bound->variable == quantifier->variables.items[i])
            return slack >= 0 && is_bounded(quantifier, bound->variable, side, depth + 1);
    if (bound->kind == EXPRESSION_LENGTH)
        return slack >= (side > 0 ? 0 : INT32_MIN);
    if (is_unbounded(quantifier->reading, bound))
        return false;
    return slack >= 0 && (bound->kind == EXPRESSION_LOCAL || bound->kind == EXPRESSION_FIELD ||
                          bound->kind == EXPRESSION_STATIC || bound->kind == EXPRESSION_ELEMENT ||
                          bound->kind == EXPRESSION_CALL);
}

static bool is_bounded(const Quantifier *quantifier, const Variable *variable, int side, int depth)
{
    for (size_t i = 0; depth < LONGEST_CHAIN_OF_BOUNDS && i < quantifier->limits.count; i++) {
        const Expression *limit = quantifier->limits.items[i];
        Operator operation = limit->operation;
        if (limit->kind != EXPRESSION_BINARY || operation < OPERATOR_LESS)
            continue;
        bool rises = operation == OPERATOR_LESS || operation == OPERATOR_LESS_EQUAL;
        size_t own = rises == (side > 0) ? 0 : 1;
        if (limit->operands.items[own]->variable == variable &&
            stays_within(quantifier, limit->operands.items[1 - own], variable, side,
                         operation == OPERATOR_LESS || operation == OPERATOR_GREATER, depth))
            return true;
    }
    return false;
}

/* Whether the body is defined only if the variable is an index of some array. */
static bool is_index(const Quantifier *quantifier, Term variable, Term defined)
{
    TermList conjuncts = {0};
    term_conjuncts(quantifier->reading->jml->arena, defined, &conjuncts);
    Logic *logic = quantifier->logic;
    bool is_below_length = false;
    for (size_t i = 0; i < conjuncts.count; i++) {
        const Term *sides = conjuncts.items[i]->operands;
        is_below_length |= conjuncts.items[i]->kind == TERM_LESS && sides[0] == variable &&
                           sides[1]->kind == TERM_APPLY &&
                           sides[1]->operands[0] == quantifier->reading->jml->program->length->term;
    }
    return is_below_length &&
           term_listed(conjuncts, term_at_most(logic, term_number(logic, 0), variable));
}

static bool type_includes(const JavaType *wide, const JavaType *narrow)
{
    return is_integral(narrow) && range_of(wide->kind).least <= range_of(narrow->kind).least &&
           range_of(narrow->kind).most <= range_of(wide->kind).most;
}

/* Whether the variable is only ever compared with stored values, for equality. */
static bool is_only_sought(const Reading *reading, const Variable *variable,
                           const Expression *expression)
{
    bool compares =
        expression->kind == EXPRESSION_BINARY &&
        (expression->operation == OPERATOR_EQUAL || expression->operation == OPERATOR_NOT_EQUAL);
    for (size_t i = 0; i < expression->operands.count; i++) {
        const Expression *other = compares ? expression->operands.items[1 - i] : NULL;
        while (other && other->specified && other->specified->form == FORM_OLD)
            other = other->operands.items[0];
        bool is_sought = other && expression->operands.items[i]->variable == variable &&
                         other->variable != variable && !is_unbounded(reading, other) &&
                         type_includes(variable->type, other->type) &&
                         (other->kind == EXPRESSION_ELEMENT || other->kind == EXPRESSION_FIELD ||
                          other->kind == EXPRESSION_LOCAL);
        if (!is_sought && !is_only_sought(reading, variable, expression->operands.items[i]))
            return false;
    }
    return expression->variable != variable;
}

static Term when_never_found(Logic *logic, Term term, Symbol *variable)
{
    if (term->count == 0 || !term_has_loose(term, variable))
        return term;
    if (term->kind == TERM_EQUAL &&
        (term->operands[0] == variable->term || term->operands[1] == variable->term))
        return term_false(logic);
    Term *operands = NEW_ARRAY(logic_arena(logic), Term, term->count);
    for (size_t i = 0; i < term->count; i++)
        operands[i] = when_never_found(logic, term->operands[i], variable);
    return term_rebuild(logic, term, operands);
}

/* So it is with "each value occurs as often as before": beyond the limits, that says 0 == 0. */
static bool holds_beyond_limits(const Quantifier *quantifier, const Expression *expression,
                                Meaning body)
{
    const Variable *variable = quantifier->variables.items[0];
    return is_called(expression, "\\forall") && quantifier->variables.count == 1 &&
           expression->operands.count == 1 && !term_has_loose(body.safe, variable->symbol) &&
           !term_has_loose(body.ends, variable->symbol) &&
           is_only_sought(quantifier->reading, variable, expression->operands.items[0]) &&
           when_never_found(quantifier->logic, body.value, variable->symbol)->kind == TERM_TRUE;
}

static Term integer_domain(const Quantifier *quantifier, const Variable *variable, Term defined)
{
    const Reading *reading = quantifier->reading;
    Logic *logic = quantifier->logic;
    JavaKind kind = variable->type->kind;
    Term value = variable->symbol->term;
    bool is_wide = kind >= JAVA_INT;
    Term domain = term_true(logic);
    if (is_wide &&
        (variable->type == reading->jml->bigint || is_index(quantifier, value, defined) ||
         jml_integers(reading->jml, reading->class, reading->method) == INTEGERS_MATH))
        return domain;
    if (!is_wide || !is_bounded(quantifier, variable, -1, 0))
        domain = term_at_most(logic, term_number(logic, range_of(kind).least), value);
    if (!is_wide || !is_bounded(quantifier, variable, 1, 0))
        domain = term_and(logic, domain,
                          term_at_most(logic, value, term_number(logic, range_of(kind).most)));
    return domain;
}

static Term object_domain(const Quantifier *quantifier, const Variable *variable, bool is_nullable)
{
    const Program *program = quantifier->reading->jml->program;
    Logic *logic = quantifier->logic;
    Term object = variable->symbol->term;
    Term domain = term_member(logic, object, program->alloc->term);
    if (variable->type->class != program->object)
        domain = term_and(logic, domain,
                          term_member(logic, object, variable->type->class->symbol->term));
    return is_nullable ? domain
                       : term_and(logic, domain, term_differ(logic, object, term_null(logic)));
}

/* For c > 0, `low <= t div c` is `c * low <= t`, and `t div c < high` is `t < c * high`. */
static Term without_quotient(Logic *logic, Term formula)
{
    if (formula->kind != TERM_LESS && formula->kind != TERM_LESS_EQUAL)
        return formula;
    size_t side = formula->kind == TERM_LESS_EQUAL;
    Term quotient = formula->operands[side];
    if (quotient->kind != TERM_DIV || quotient->operands[1]->kind != TERM_NUMBER ||
        quotient->operands[1]->number <= 0)
        return formula;
    Term sides[2];
    sides[side] = quotient->operands[0];
    sides[1 - side] =
        term_binary(logic, TERM_MULTIPLY, quotient->operands[1], formula->operands[1 - side]);
    return term_binary(logic, formula->kind, sides[0], sides[1]);
}

/* An inequality holds over an interval if it does at the end where it is tightest. */
static Term at_tightest(Logic *logic, Symbol *variable, Interval interval, Term formula)
{
    formula = without_quotient(logic, formula);
    Term margin = linear_margin(logic, formula);
    Term rest = NULL;
    int sign = margin ? linear_sign(logic, margin, variable, &rest) : 0;
    if (!sign)
        return term_has_loose(formula, variable) ? NULL : formula;
    return term_substitute_one(logic, formula, variable,
                               sign > 0 ? interval.low : term_offset(logic, interval.high, -1));
}

/* With no quantifier where none is needed, since bounds of arrays are most of what is asked. */
static Term throughout(const Quantifier *quantifier, Term range, Term formula)
{
    Logic *logic = quantifier->logic;
    Symbol *last = quantifier->variables.items[quantifier->variables.count - 1]->symbol;
    Interval interval = {0};
    bool is_interval = last->type->kind == TYPE_INT && interval_of(logic, last, range, &interval) &&
                       !term_has_loose(interval.filter, last);
    TermList conjuncts = {0};
    term_conjuncts(quantifier->reading->jml->arena, term_given(logic, range, formula), &conjuncts);
    Term whole = term_true(logic);
    for (size_t i = 0; i < conjuncts.count; i++) {
        Term part = is_interval ? at_tightest(logic, last, interval, conjuncts.items[i]) : NULL;
        Term premise =
            part ? term_and(logic, interval.filter, term_less(logic, interval.low, interval.high))
                 : range;
        part = part ? part : conjuncts.items[i];
        part = term_implies(logic, premise, term_given(logic, premise, part));
        for (size_t j = quantifier->variables.count; j-- > 0;)
            if (term_has_loose(part, quantifier->variables.items[j]->symbol))
                part = term_forall(logic, quantifier->variables.items[j]->symbol, part);
        whole = term_and(logic, whole, part);
    }
    return whole;
}

static Term extreme(const Quantifier *quantifier, const Expression *expression, Term range,
                    Term body)
{
    Logic *logic = quantifier->logic;
    Symbol *variable = quantifier->variables.items[0]->symbol;
    const Expression *last = expression->operands.items[expression->operands.count - 1];
    Range limits = range_of(last->type->kind);
    if (is_called(expression, "\\max"))
        return term_if(logic, term_exists(logic, variable, range),
                       term_maximum(logic, variable, range, body),
                       term_number(logic, limits.least));
    return term_if(logic, term_exists(logic, variable, range),
                   term_minimum(logic, variable, range, body), term_number(logic, limits.most));
}

static Term quantified(const Quantifier *quantifier, const Expression *expression, Term range,
                       Term body)
{
    Logic *logic = quantifier->logic;
    bool is_universal = is_called(expression, "\\forall");
    if (is_universal || is_called(expression, "\\exists")) {
        body = is_universal ? term_implies(logic, range, body) : term_and(logic, range, body);
        for (size_t i = quantifier->variables.count; i-- > 0;)
            body = term_bind(logic, is_universal ? TERM_FORALL : TERM_EXISTS,
                             quantifier->variables.items[i]->symbol, body);
        return body;
    }
    Symbol *variable = quantifier->variables.items[0]->symbol;
    if (is_called(expression, "\\seq_def"))
        return sequence_of(logic, variable, quantifier->low, quantifier->high, body);
    if (is_called(expression, "\\num_of"))
        return term_count(logic, variable, term_and(logic, range, body));
    if (is_called(expression, "\\sum") || is_called(expression, "\\bsum"))
        return term_sum(logic, variable, range, body);
    if (is_called(expression, "\\product") || is_called(expression, "\\bprod"))
        return term_product(logic, variable, range, body);
    return extreme(quantifier, expression, range, body);
}

static Meaning let_meaning(const Reading *reading, const Expression *let)
{
    Logic *logic = reading->jml->logic;
    VariableList variables = let->specified->variables;
    for (size_t i = 0; i < variables.count; i++)
        if (is_unbounded(reading, let->operands.items[i]))
            jml_variable_notes(reading->jml, variables.items[i]->span)->flags |= JML_GHOST;
    Meaning whole = expression_meaning(reading, let->operands.items[variables.count]);
    for (size_t i = variables.count; i-- > 0 && !whole.unsupported;) {
        Meaning value = expression_meaning(reading, let->operands.items[i]);
        if (value.unsupported)
            return value;
        Substitution naming = {0};
        substitution_set(reading->jml->arena, &naming, variables.items[i]->symbol, value.value);
        whole = meaning_substitute(logic, whole, &naming);
        meaning_require(logic, &whole, term_true(logic), value);
    }
    return whole;
}

/* From one condition, from KeY's two limits, or from nothing. */
static Meaning range_meaning(Quantifier *quantifier, const Expression *expression)
{
    const Reading *reading = quantifier->reading;
    Logic *logic = quantifier->logic;
    Expression *const *parts = expression->operands.items;
    if (expression->operands.count == 1)
        return meaning_of_term(logic, term_true(logic));
    Meaning range = expression_meaning(reading, parts[0]);
    if (expression->operands.count == 2) {
        add_limits(quantifier, parts[0]);
        return range;
    }
    Meaning high = expression_meaning(reading, parts[1]);
    meaning_require(logic, &range, term_true(logic), high);
    Term index = quantifier->variables.items[0]->symbol->term;
    if (!range.unsupported && index->type->kind != TYPE_INT)
        return meaningless("limits for a variable that is no integer");
    quantifier->low = range.value;
    quantifier->high = high.value;
    if (!range.unsupported)
        range.value = term_and(logic, term_at_most(logic, range.value, index),
                               term_less(logic, index, high.value));
    return range;
}

Meaning quantifier_meaning(const Reading *reading, const Expression *expression)
{
    if (is_called(expression, "\\let"))
        return let_meaning(reading, expression);
    Logic *logic = reading->jml->logic;
    Quantifier quantifier = {reading, logic, .variables = expression->specified->variables};
    bool is_universal = is_called(expression, "\\forall");
    bool is_logical = is_universal || is_called(expression, "\\exists");
    if (!is_logical && quantifier.variables.count > 1)
        return meaningless("a sum or the like over several variables");
    Expression *last = expression->operands.items[expression->operands.count - 1];
    Meaning range = range_meaning(&quantifier, expression);
    Meaning body = expression_meaning(reading, last);
    if (range.unsupported || body.unsupported)
        return range.unsupported ? range : body;
    if (is_universal && last->specified && last->specified->form == FORM_IMPLIES)
        add_limits(&quantifier, last->operands.items[0]);
    else if (!is_universal && last->type->kind == JAVA_BOOLEAN)
        add_limits(&quantifier, last);
    Term domain = term_true(logic);
    for (size_t i = 0; i < quantifier.variables.count; i++) {
        const Variable *variable = quantifier.variables.items[i];
        if (is_reference(variable->type))
            domain =
                term_and(logic, domain,
                         object_domain(&quantifier, variable, expression->specified->is_nullable));
        else if (is_integral(variable->type) && expression->operands.count < 3 &&
                 !holds_beyond_limits(&quantifier, expression, body))
            domain = term_and(logic, domain, integer_domain(&quantifier, variable, body.safe));
    }
    Term counted = term_and(logic, range.value, domain);
    return (Meaning){quantified(&quantifier, expression, counted, body.value),
                     term_and(logic, throughout(&quantifier, domain, range.safe),
                              throughout(&quantifier, counted, body.safe)),
                     term_and(logic, throughout(&quantifier, domain, range.ends),
                              throughout(&quantifier, counted, body.ends)),
                     .repeats = range.repeats || body.repeats,
                     .is_promised = range.is_promised || body.is_promised};
}
