/* Java's operators, where they have an exact term. */
#include "logic/linear.h"
#include "program/functions/execution.h"

enum { INT_BITS = 32, LONG_BITS = 64, LARGEST_EXPONENT = 62 };

static Term power_of_two(Logic *logic, int64_t exponent)
{
    return term_number(logic, (int64_t)1 << exponent);
}

static Term in_type(Execution *execution, LocalState *state, Term value, JavaKind kind)
{
    Logic *logic = execution->logic;
    execution->can_overflow = true;
    if (execution->integers == INTEGERS_WRAP)
        return kind == JAVA_INT ? wrapped_integer(logic, value, kind)
                                : unknown_value(execution, value->type);
    if (execution->integers == INTEGERS_CHECKED)
        state_require(execution, state, integer_fits(logic, value, kind), NULL);
    return value;
}

/* TERM_DIV and TERM_MOD round down; Java rounds towards zero. */
static Term truncated(Execution *execution, LocalState *state, TermKind kind, Term left, Term right)
{
    Logic *logic = execution->logic;
    Term zero = term_number(logic, 0);
    state_require(execution, state, term_differ(logic, right, zero), NULL);
    Term rounds_down = term_if(logic, term_less(logic, zero, right),
                               term_at_most(logic, zero, left), term_less(logic, left, zero));
    Term mirrored = term_binary(logic, kind, negated_integer(logic, left), right);
    return term_if(logic, rounds_down, term_binary(logic, kind, left, right),
                   negated_integer(logic, mirrored));
}

static Term shifted(Execution *execution, const Expression *expression, Term left, Term right)
{
    Logic *logic = execution->logic;
    int width = expression->computed_in == JAVA_LONG ? LONG_BITS : INT_BITS;
    int64_t distance = right->number & (width - 1);
    if (right->kind != TERM_NUMBER || distance > LARGEST_EXPONENT)
        return NULL;
    if (distance == 0)
        return left;
    Term factor = power_of_two(logic, distance);
    if (expression->operation == OPERATOR_SHIFT_LEFT) {
        execution->can_overflow = true;
        Term product = term_binary(logic, TERM_MULTIPLY, left, factor);
        if (!shifts_lose_bits(execution))
            return product;
        return width == INT_BITS ? wrapped_integer(logic, product, JAVA_INT) : NULL;
    }
    Term halved = term_binary(logic, TERM_DIV, left, factor);
    if (expression->operation == OPERATOR_SHIFT_RIGHT)
        return halved;
    if (width - distance > LARGEST_EXPONENT)
        return NULL;
    return term_if(logic, term_at_most(logic, term_number(logic, 0), left), halved,
                   term_binary(logic, TERM_MOD, halved, power_of_two(logic, width - distance)));
}

/* `value & mask`, if the mask's ones are adjacent, or its zeros are. */
static Term masked(Logic *logic, Term value, int64_t mask)
{
    if (value->kind == TERM_NUMBER || mask == 0)
        return term_number(logic, value->number & mask);
    if (mask < 0) {
        Term cleared = masked(logic, value, ~mask);
        return cleared ? term_binary(logic, TERM_SUBTRACT, value, cleared) : NULL;
    }
    int64_t lowest = mask & -mask;
    if (mask >> LARGEST_EXPONENT || (mask + lowest) & mask)
        return NULL;
    return term_binary(logic, TERM_SUBTRACT,
                       term_binary(logic, TERM_MOD, value, term_number(logic, mask + lowest)),
                       term_binary(logic, TERM_MOD, value, term_number(logic, lowest)));
}

/* x + y = (x | y) + (x & y), and x | y = (x ^ y) + (x & y). */
static Term bitwise(Logic *logic, Operator operation, Term left, Term right)
{
    if (left->type->kind == TYPE_BOOL && operation == OPERATOR_XOR)
        return term_differ(logic, left, right);
    if (left->type->kind == TYPE_BOOL)
        return term_binary(logic, operation == OPERATOR_AND ? TERM_AND : TERM_OR, left, right);
    Term common = right->kind == TERM_NUMBER ? masked(logic, left, right->number) : NULL;
    if (!common && left->kind == TERM_NUMBER)
        common = masked(logic, right, left->number);
    if (!common || operation == OPERATOR_AND)
        return common;
    Term either = term_minus(logic, term_plus(logic, left, right), common);
    return operation == OPERATOR_OR ? either : term_minus(logic, either, common);
}

static Term exact_value(Execution *execution, LocalState *state, const Expression *expression,
                        Term left, Term right)
{
    Logic *logic = execution->logic;
    JavaKind kind = expression->computed_in;
    switch (expression->operation) {
    case OPERATOR_ADD:
        return in_type(execution, state, term_binary(logic, TERM_ADD, left, right), kind);
    case OPERATOR_SUBTRACT:
        return in_type(execution, state, term_binary(logic, TERM_SUBTRACT, left, right), kind);
    case OPERATOR_MULTIPLY:
        return in_type(execution, state, term_binary(logic, TERM_MULTIPLY, left, right), kind);
    case OPERATOR_DIVIDE: {
        Term quotient = truncated(execution, state, TERM_DIV, left, right);
        bool fits = right->kind == TERM_NUMBER && right->number != -1;
        return fits ? quotient : in_type(execution, state, quotient, kind);
    }
    case OPERATOR_REMAINDER:
        return truncated(execution, state, TERM_MOD, left, right);
    case OPERATOR_SHIFT_LEFT:
    case OPERATOR_SHIFT_RIGHT:
    case OPERATOR_SHIFT_RIGHT_UNSIGNED:
        return shifted(execution, expression, left, right);
    case OPERATOR_AND:
    case OPERATOR_OR:
    case OPERATOR_XOR:
        return bitwise(logic, expression->operation, left, right);
    case OPERATOR_EQUAL:
        return equality_test(logic, left, right);
    case OPERATOR_NOT_EQUAL:
        return term_not(logic, equality_test(logic, left, right));
    case OPERATOR_LESS:
        return term_binary(logic, TERM_LESS, left, right);
    case OPERATOR_LESS_EQUAL:
        return term_binary(logic, TERM_LESS_EQUAL, left, right);
    case OPERATOR_GREATER:
        return term_binary(logic, TERM_LESS, right, left);
    case OPERATOR_GREATER_EQUAL:
        return term_binary(logic, TERM_LESS_EQUAL, right, left);
    default:
        return NULL;
    }
}

Term operator_value(Execution *execution, LocalState *state, const Expression *expression,
                    Term left, Term right)
{
    bool compares =
        expression->operation == OPERATOR_EQUAL || expression->operation == OPERATOR_NOT_EQUAL;
    bool is_plain = left->type->kind == TYPE_INT || left->type->kind == TYPE_BOOL;
    if (left->type != right->type || !(compares || is_plain)) {
        refuse(execution, "an operator in it has operands of the wrong types");
        return NULL;
    }
    Term value = exact_value(execution, state, expression, left, right);
    return value ? value : unknown_value(execution, left->type);
}
