#include "ir/commands/floating.h"

#include "ir/formula.h"
#include "ir/rules/background.h"
#include "program/floating.h"

#include <float.h>
#include <math.h>

/* An operation, with its operands and its result as ranks. */
typedef struct {
    Builder *builder;
    Logic *logic;
    Term left;
    Term right;
    Term result;
} Rounding;

static Term within(const Rounding *rounding, double least, Term rank, double most)
{
    return formula_between(rounding->logic, floating_encode(least), rank, floating_encode(most));
}

static Term both_within(const Rounding *rounding, double least, double most)
{
    return term_and(rounding->logic, within(rounding, least, rounding->left, most),
                    within(rounding, least, rounding->right, most));
}

static Term at_most(const Rounding *rounding, Term low, Term high)
{
    return term_binary(rounding->logic, TERM_LESS_EQUAL, low, high);
}

static void implies(const Rounding *rounding, Term premise, Term conclusion)
{
    assume(rounding->builder, term_implies(rounding->logic, premise, conclusion));
}

static void bounds(const Rounding *rounding, Term premise, double least, double most)
{
    implies(rounding, premise, within(rounding, least, rounding->result, most));
}

/* Rounding keeps the order, so the result stays on its side of any number that is exact. */
static void describe_binary(const Rounding *rounding, Operator operation)
{
    Logic *logic = rounding->logic;
    Term are_finite = both_within(rounding, -DBL_MAX, DBL_MAX);
    Term are_positive = both_within(rounding, 0.0, DBL_MAX);
    if (operation == OPERATOR_ADD || operation == OPERATOR_SUBTRACT ||
        operation == OPERATOR_MULTIPLY)
        bounds(rounding, are_finite, -INFINITY, INFINITY);
    if (operation == OPERATOR_ADD)
        implies(rounding, both_within(rounding, 0.0, INFINITY),
                term_and(logic, within(rounding, 0.0, rounding->result, INFINITY),
                         term_and(logic, at_most(rounding, rounding->left, rounding->result),
                                  at_most(rounding, rounding->right, rounding->result))));
    if (operation == OPERATOR_SUBTRACT)
        bounds(rounding,
               term_and(logic, are_finite, at_most(rounding, rounding->right, rounding->left)), 0.0,
               INFINITY);
    if (operation == OPERATOR_MULTIPLY)
        bounds(rounding,
               term_or(
                   logic, are_positive,
                   term_and(logic, are_finite, term_equal(logic, rounding->left, rounding->right))),
               0.0, INFINITY);
    if (operation == OPERATOR_DIVIDE)
        bounds(
            rounding,
            term_and(logic, are_positive, within(rounding, DBL_TRUE_MIN, rounding->right, DBL_MAX)),
            0.0, INFINITY);
}

static void describe_widening(const Rounding *rounding)
{
    Logic *logic = rounding->logic;
    Term zero = term_number(logic, 0);
    bounds(rounding, term_equal(logic, rounding->left, zero), 0.0, 0.0);
    bounds(rounding, term_binary(logic, TERM_LESS, zero, rounding->left), 1.0, 0x1p63);
    bounds(rounding, term_binary(logic, TERM_LESS, rounding->left, zero), -0x1p63, -1.0);
}

static void describe_truncation(const Rounding *rounding, JavaKind kind)
{
    Logic *logic = rounding->logic;
    Range range = range_of(kind);
    Term is_positive = within(rounding, 1.0, rounding->left, INFINITY);
    Term is_negative = within(rounding, -INFINITY, rounding->left, -1.0);
    implies(rounding, is_positive, formula_between(logic, 1, rounding->result, range.most));
    implies(rounding, is_negative, formula_between(logic, range.least, rounding->result, -1));
    implies(rounding, term_not(logic, term_or(logic, is_positive, is_negative)),
            term_equal(logic, rounding->result, term_number(logic, 0)));
}

/* A square root, a floor, or the float that is nearest to a double. */
static void describe_unary(const Rounding *rounding, FloatingOperation operation)
{
    bounds(rounding, within(rounding, 0.0, rounding->left, INFINITY), 0.0, INFINITY);
    if (operation != FLOATING_SQRT)
        bounds(rounding, within(rounding, -INFINITY, rounding->left, -0.0), -INFINITY, -0.0);
    if (operation == FLOATING_FLOOR)
        implies(rounding, floating_is_number(rounding->logic, rounding->left),
                at_most(rounding, rounding->result, rounding->left));
}

Term apply_floating(Builder *builder, const Expression *expression, TermList values)
{
    Logic *logic = builder->logic;
    const JavaType *from = expression->operands.items[0]->type;
    const JavaType *type = expression->type;
    Term left = values.items[0];
    Term right = values.items[values.count - 1];
    Term exact = floating_exact_term(logic, expression, values);
    if (exact)
        return exact;
    Rounding rounding = {builder, logic, left, right,
                         hold(builder, new_input(builder, "rounded", type_int(logic)))};
    if (from->kind != JAVA_FLOATING)
        describe_widening(&rounding);
    else if (type->kind != JAVA_FLOATING)
        describe_truncation(&rounding, type->kind);
    else if (expression->floating == FLOATING_BINARY)
        describe_binary(&rounding, expression->operation);
    else
        describe_unary(&rounding, expression->floating);
    return rounding.result;
}
