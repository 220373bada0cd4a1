#include "program/floating.h"

#include <float.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#define CANONICAL_NAN INT64_C(0x7FF8000000000000)

/* Between sign and magnitude, and two's complement; either way. */
static int64_t flip(int64_t bits)
{
    return bits < 0 ? bits ^ INT64_MAX : bits;
}

int64_t floating_encode(double number)
{
    int64_t bits = 0;
    memcpy(&bits, &number, sizeof bits);
    return isnan(number) ? CANONICAL_NAN : flip(bits);
}

double floating_decode(int64_t rank)
{
    int64_t bits = flip(rank);
    double number = 0;
    memcpy(&number, &bits, sizeof number);
    return number;
}

bool floating_is_single(int64_t rank)
{
    return floating_encode((float)floating_decode(rank)) == rank;
}

const char *floating_text(Arena *arena, const JavaType *type, int64_t rank)
{
    double number = floating_decode(rank);
    if (!isfinite(number))
        return arena_format(arena, "%s.%s", type->is_single ? "Float" : "Double",
                            isnan(number) ? "NaN"
                            : number > 0  ? "POSITIVE_INFINITY"
                                          : "NEGATIVE_INFINITY");
    const char *text = NULL;
    for (int digits = FLT_DIG; digits <= DBL_DECIMAL_DIG; digits++) {
        text = arena_format(arena, "%.*g", digits, number);
        if ((type->is_single ? strtof(text, NULL) : strtod(text, NULL)) == number)
            break;
    }
    return arena_format(arena, "%s%s%s", text, strpbrk(text, ".e") ? "" : ".0",
                        type->is_single ? "f" : "");
}

static bool compare(Operator comparison, double left, double right)
{
    switch (comparison) {
    case OPERATOR_EQUAL:
        return left == right;
    case OPERATOR_NOT_EQUAL:
        return left != right;
    case OPERATOR_LESS:
        return left < right;
    case OPERATOR_LESS_EQUAL:
        return left <= right;
    case OPERATOR_GREATER:
        return left > right;
    default:
        return left >= right;
    }
}

static double calculate(Operator operation, double left, double right)
{
    switch (operation) {
    case OPERATOR_ADD:
        return left + right;
    case OPERATOR_SUBTRACT:
        return left - right;
    case OPERATOR_MULTIPLY:
        return left * right;
    case OPERATOR_DIVIDE:
        return left / right;
    default:
        return fmod(left, right);
    }
}

static double apply(const Expression *expression, double left, double right)
{
    switch (expression->floating) {
    case FLOATING_BINARY:
        return calculate(expression->operation, left, right);
    case FLOATING_NEGATE:
        return -left;
    case FLOATING_SQRT:
        return sqrt(left);
    case FLOATING_FLOOR:
        return floor(left);
    default:
        return left;
    }
}

/* JLS 5.1.3 */
static int64_t truncate_to(JavaKind kind, double number)
{
    int64_t most = kind == JAVA_LONG ? INT64_MAX : INT32_MAX;
    if (isnan(number))
        return 0;
    return number >= (double)most          ? most
           : number <= (double)(-most - 1) ? -most - 1
                                           : (int64_t)number;
}

/* A double has over twice the digits of a float, so rounding through it gives the float's result.
 * That is not so of a long. */
int64_t floating_compute(const Expression *expression, int64_t left, int64_t right)
{
    const JavaType *type = expression->type;
    if (expression->operands.items[0]->type->kind != JAVA_FLOATING)
        return floating_encode(type->is_single ? (double)(float)left : (double)left);
    if (expression->floating == FLOATING_RANK)
        return left;
    if (type->kind == JAVA_BOOLEAN)
        return compare(expression->operation, floating_decode(left), floating_decode(right));
    if (type->kind != JAVA_FLOATING)
        return truncate_to(type->kind, floating_decode(left));
    double result = apply(expression, floating_decode(left), floating_decode(right));
    return floating_encode(type->is_single ? (double)(float)result : result);
}

static Term at_most(Logic *logic, Term left, Term right)
{
    return term_binary(logic, TERM_LESS_EQUAL, left, right);
}

Term floating_is_number(Logic *logic, Term rank)
{
    return term_and(logic, at_most(logic, term_number(logic, -FLOATING_INFINITY - 1), rank),
                    at_most(logic, rank, term_number(logic, FLOATING_INFINITY)));
}

/* Of two numbers. */
static Term is_not_above(Logic *logic, Term first, Term second)
{
    Term are_zeros = term_and(logic, term_equal(logic, first, term_number(logic, 0)),
                              term_equal(logic, second, term_number(logic, -1)));
    return term_or(logic, at_most(logic, first, second), are_zeros);
}

static Term comparison_term(Logic *logic, Operator comparison, Term left, Term right)
{
    if (comparison == OPERATOR_NOT_EQUAL)
        return term_not(logic, comparison_term(logic, OPERATOR_EQUAL, left, right));
    Term upward = is_not_above(logic, left, right);
    Term downward = is_not_above(logic, right, left);
    Term holds = comparison == OPERATOR_EQUAL        ? term_and(logic, upward, downward)
                 : comparison == OPERATOR_LESS       ? term_not(logic, downward)
                 : comparison == OPERATOR_LESS_EQUAL ? upward
                 : comparison == OPERATOR_GREATER    ? term_not(logic, upward)
                                                     : downward;
    Term are_numbers =
        term_and(logic, floating_is_number(logic, left), floating_is_number(logic, right));
    return term_and(logic, are_numbers, holds);
}

Term floating_exact_term(Logic *logic, const Expression *expression, TermList operands)
{
    Term left = operands.items[0];
    if (expression->type->kind == JAVA_BOOLEAN)
        return comparison_term(logic, expression->operation, left, operands.items[1]);
    if (expression->floating == FLOATING_NEGATE)
        return term_binary(logic, TERM_SUBTRACT, term_number(logic, -1), left);
    bool widens = expression->floating == FLOATING_CONVERT &&
                  expression->operands.items[0]->type->is_single &&
                  expression->type->kind == JAVA_FLOATING;
    return widens || expression->floating == FLOATING_RANK ? left : NULL;
}
