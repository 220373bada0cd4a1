#include "ir/commands/arithmetic.h"

#include "ir/commands/exception.h"
#include "ir/formula.h"
#include "ir/rules/background.h"
#include "ir/rules/integers.h"

enum { INT_BITS = 32, LONG_BITS = 64, LARGEST_EXPONENT = 62 };

static Term at_most(Logic *logic, Term left, Term right)
{
    return term_binary(logic, TERM_LESS_EQUAL, left, right);
}

static Term less(Logic *logic, Term left, Term right)
{
    return term_binary(logic, TERM_LESS, left, right);
}

static Term is_natural(Logic *logic, Term value)
{
    return at_most(logic, term_number(logic, 0), value);
}

static Term power_of_two(Logic *logic, int64_t exponent)
{
    return term_number(logic, (int64_t)1 << exponent);
}

static Integers running_integers(const Builder *builder)
{
    const Activation *activation = builder->activation;
    while (activation->caller && activation->method->owner->is_library)
        activation = activation->caller;
    return method_integers(activation->method, builder->work->options->integers);
}

static Term fits(Logic *logic, const Expression *expression, Term value)
{
    Range range = range_of(expression->computed_in);
    return formula_between(logic, range.least, value, range.most);
}

/* A value of which the caller is going to say what is cheap to say. */
static Term unknown_bits(Builder *builder, const Expression *expression)
{
    Term value = hold(builder, new_input(builder, "bits", type_int(builder->logic)));
    if (running_integers(builder) != INTEGERS_MATH)
        assume(builder, fits(builder->logic, expression, value));
    return value;
}

static void assume_that(Builder *builder, Term premise, Term conclusion)
{
    assume(builder, term_implies(builder->logic, premise, conclusion));
}

/* A number in a term has 64 bits, so the modulus of a long cannot be written. */
static Term wrapped_product(Builder *builder, const Expression *expression, Term product)
{
    Logic *logic = builder->logic;
    if (expression->computed_in != JAVA_LONG)
        return wrapped_integer(logic, product, JAVA_INT);
    Term value = unknown_bits(builder, expression);
    assume_that(builder, fits(logic, expression, product), term_equal(logic, value, product));
    return value;
}

/* For a value that is less than one modulus out of range. Provers prefer cases to a remainder. */
static Term wrapped_once(Logic *logic, Term value, JavaKind kind)
{
    Range range = range_of(kind);
    Term least = term_number(logic, range.least);
    Term lower = term_binary(logic, TERM_ADD, term_binary(logic, TERM_ADD, value, least), least);
    Term higher =
        term_binary(logic, TERM_SUBTRACT, term_binary(logic, TERM_SUBTRACT, value, least), least);
    return term_if(logic, less(logic, term_number(logic, range.most), value), lower,
                   term_if(logic, less(logic, value, least), higher, value));
}

/* The result of `+`, `-`, `*` or `/`, given the mathematical one. */
static Term in_range(Builder *builder, const Expression *expression, Term value)
{
    Integers mode = running_integers(builder);
    if (mode == INTEGERS_WRAP && expression->operation == OPERATOR_MULTIPLY)
        return wrapped_product(builder, expression, value);
    if (mode == INTEGERS_WRAP)
        return wrapped_once(builder->logic, value, expression->computed_in);
    if (mode == INTEGERS_CHECKED) {
        const char *text = arena_format(builder->arena, "%s does not overflow",
                                        span_text(builder->arena, expression->span));
        check(builder, (Obligation){OBLIGATION_OVERFLOW, expression->span, text},
              fits(builder->logic, expression, value));
    }
    return value;
}

/* `kind` is TERM_DIV or TERM_MOD, which round down; Java rounds towards zero. */
static Term truncated(Builder *builder, const Expression *expression, TermKind kind, Term left,
                      Term right)
{
    Logic *logic = builder->logic;
    Term zero = term_number(logic, 0);
    run_time_check(builder, OBLIGATION_DIVISION_BY_ZERO, expression->span,
                   expression->operands.items[1], term_differ(logic, right, zero));
    Term is_positive = less(logic, zero, right);
    Term rounds_down =
        term_if(logic, is_positive, is_natural(logic, left), less(logic, left, zero));
    Term value = term_if(
        logic, rounds_down, term_binary(logic, kind, left, right),
        negated_integer(logic, term_binary(logic, kind, negated_integer(logic, left), right)));
    if (right->kind == TERM_NUMBER)
        return value;
    /* Provers know little about a variable divisor. */
    Term bound = kind == TERM_MOD ? less(logic, value, right) : term_true(logic);
    Term small = term_and(logic, term_and(logic, is_natural(logic, value), bound),
                          at_most(logic, value, left));
    assume(builder,
           term_implies(logic, term_and(logic, is_positive, is_natural(logic, left)), small));
    return value;
}

static Term quotient(Builder *builder, const Expression *expression, Term left, Term right)
{
    Term value = truncated(builder, expression, TERM_DIV, left, right);
    bool always_fits = right->kind == TERM_NUMBER && right->number != -1;
    return always_fits && running_integers(builder) == INTEGERS_WRAP
               ? value
               : in_range(builder, expression, value);
}

static Term shift_by_variable(Builder *builder, const Expression *expression, Term left,
                              Term distance, int64_t width)
{
    Logic *logic = builder->logic;
    Term zero = term_number(logic, 0);
    Term value = unknown_bits(builder, expression);
    assume_that(builder,
                term_or(logic, term_equal(logic, distance, zero), term_equal(logic, left, zero)),
                term_equal(logic, value, left));
    if (expression->operation == OPERATOR_SHIFT_LEFT) {
        assume_that(builder,
                    term_and(logic, term_equal(logic, left, term_number(logic, 1)),
                             less(logic, distance, term_number(logic, width - 1))),
                    less(logic, distance, value));
        return value;
    }
    assume_that(builder, is_natural(logic, left),
                term_and(logic, is_natural(logic, value), at_most(logic, value, left)));
    if (expression->operation == OPERATOR_SHIFT_RIGHT)
        assume_that(builder, less(logic, left, zero),
                    term_and(logic, at_most(logic, left, value), less(logic, value, zero)));
    else
        assume_that(builder, less(logic, zero, distance), is_natural(logic, value));
    return value;
}

/* Bits that leave at the top are lost with no error, so this is no overflow; but while integers
 * are taken to be mathematical, it is multiplication. */
static Term shift_left(Builder *builder, const Expression *expression, Term left, int64_t distance)
{
    Logic *logic = builder->logic;
    bool is_long = expression->computed_in == JAVA_LONG;
    if (left->kind == TERM_NUMBER) {
        uint64_t bits = (uint64_t)left->number << distance;
        return term_number(logic, is_long ? (int64_t)bits : (int32_t)(uint32_t)bits);
    }
    Term product = term_binary(logic, TERM_MULTIPLY, left, power_of_two(logic, distance));
    return running_integers(builder) == INTEGERS_MATH
               ? product
               : wrapped_product(builder, expression, product);
}

static Term shift(Builder *builder, const Expression *expression, Term left, Term right)
{
    Logic *logic = builder->logic;
    int64_t width = expression->computed_in == JAVA_LONG ? LONG_BITS : INT_BITS;
    Term distance = term_binary(logic, TERM_MOD, right, term_number(logic, width));
    if (distance->kind != TERM_NUMBER || distance->number > LARGEST_EXPONENT)
        return shift_by_variable(builder, expression, left, distance, width);
    if (distance->number == 0)
        return left;
    if (expression->operation == OPERATOR_SHIFT_LEFT)
        return shift_left(builder, expression, left, distance->number);
    Term halved = term_binary(logic, TERM_DIV, left, power_of_two(logic, distance->number));
    if (expression->operation == OPERATOR_SHIFT_RIGHT)
        return halved;
    int64_t remaining = width - distance->number;
    Term of_negative = remaining > LARGEST_EXPONENT
                           ? shift_by_variable(builder, expression, left, distance, width)
                           : term_binary(logic, TERM_MOD, halved, power_of_two(logic, remaining));
    return term_if(logic, is_natural(logic, left), halved, of_negative);
}

/* The exact value of `left & mask` where that is simple, or NULL. */
static Term masked(Logic *logic, Term left, int64_t mask)
{
    if (left->kind == TERM_NUMBER)
        return term_number(logic, left->number & mask);
    if (mask < 0) {
        Term cleared = masked(logic, left, ~mask);
        return cleared ? term_binary(logic, TERM_SUBTRACT, left, cleared) : NULL;
    }
    if (mask == 0)
        return term_number(logic, 0);
    if (mask >> LARGEST_EXPONENT)
        return NULL;
    int64_t lowest = mask & -mask;
    if ((mask + lowest) & mask)
        return NULL;
    /* The ones are adjacent. */
    Term below_top = term_binary(logic, TERM_MOD, left, term_number(logic, mask + lowest));
    if (lowest == 1)
        return below_top;
    return term_binary(logic, TERM_SUBTRACT, below_top,
                       term_binary(logic, TERM_MOD, left, term_number(logic, lowest)));
}

static Term common_bits(Builder *builder, const Expression *expression, Term left, Term right)
{
    Logic *logic = builder->logic;
    Term exact = right->kind == TERM_NUMBER ? masked(logic, left, right->number) : NULL;
    if (!exact && left->kind == TERM_NUMBER)
        exact = masked(logic, right, left->number);
    if (exact)
        return exact;
    Term value = unknown_bits(builder, expression);
    Term sum = term_binary(logic, TERM_ADD, left, right);
    Term operands[] = {left, right};
    for (size_t i = 0; i < COUNT_OF(operands); i++) {
        Term own = operands[i];
        Term other = operands[1 - i];
        assume_that(builder, is_natural(logic, own),
                    term_and(logic, is_natural(logic, value), at_most(logic, value, own)));
        assume_that(builder, term_not(logic, is_natural(logic, own)),
                    term_and(logic, less(logic, sum, value),
                             term_or(logic, is_natural(logic, other), at_most(logic, value, own))));
    }
    assume_that(builder, term_equal(logic, left, right), term_equal(logic, value, left));
    return value;
}

static bool is_shifted_in(const Expression *operand)
{
    Operator operation = operand->operation;
    if (operand->kind != EXPRESSION_BINARY)
        return false;
    if (operation == OPERATOR_XOR)
        return is_shifted_in(operand->operands.items[0]) ||
               is_shifted_in(operand->operands.items[1]);
    return operation >= OPERATOR_SHIFT_LEFT && operation <= OPERATOR_SHIFT_RIGHT_UNSIGNED;
}

/* x + y = (x | y) + (x & y), and x | y = (x ^ y) + (x & y). */
static Term bitwise(Builder *builder, const Expression *expression, Term left, Term right)
{
    Logic *logic = builder->logic;
    /* `h ^ h >>> 16` is there to scramble. Bounds on it would only cost the provers dearly. */
    if (expression->operation == OPERATOR_XOR && left->kind != TERM_NUMBER &&
        right->kind != TERM_NUMBER &&
        (is_shifted_in(expression->operands.items[0]) ||
         is_shifted_in(expression->operands.items[1])))
        return unknown_bits(builder, expression);
    Term value = common_bits(builder, expression, left, right);
    if (expression->operation == OPERATOR_AND)
        return value;
    Term common = value;
    value = term_binary(logic, TERM_SUBTRACT, term_binary(logic, TERM_ADD, left, right), common);
    if (expression->operation == OPERATOR_XOR)
        value = term_binary(logic, TERM_SUBTRACT, value, common);
    if (running_integers(builder) != INTEGERS_MATH)
        assume(builder, fits(logic, expression, value));
    return value;
}

static Term logical(Logic *logic, Operator operation, Term left, Term right)
{
    if (operation == OPERATOR_AND)
        return term_and(logic, left, right);
    return operation == OPERATOR_OR ? term_or(logic, left, right) : term_differ(logic, left, right);
}

Term apply_operator(Builder *builder, const Expression *expression, Term left, Term right)
{
    Logic *logic = builder->logic;
    switch (expression->operation) {
    case OPERATOR_ADD:
        return in_range(builder, expression, term_binary(logic, TERM_ADD, left, right));
    case OPERATOR_SUBTRACT:
        return in_range(builder, expression, term_binary(logic, TERM_SUBTRACT, left, right));
    case OPERATOR_MULTIPLY:
        return in_range(builder, expression, term_binary(logic, TERM_MULTIPLY, left, right));
    case OPERATOR_DIVIDE:
        return quotient(builder, expression, left, right);
    case OPERATOR_REMAINDER:
        return truncated(builder, expression, TERM_MOD, left, right);
    case OPERATOR_SHIFT_LEFT:
    case OPERATOR_SHIFT_RIGHT:
    case OPERATOR_SHIFT_RIGHT_UNSIGNED:
        return shift(builder, expression, left, right);
    case OPERATOR_AND:
    case OPERATOR_OR:
    case OPERATOR_XOR:
        if (left->type->kind == TYPE_BOOL)
            return logical(logic, expression->operation, left, right);
        return bitwise(builder, expression, left, right);
    case OPERATOR_EQUAL:
        return equality_test(logic, left, right);
    case OPERATOR_NOT_EQUAL:
        return term_not(logic, equality_test(logic, left, right));
    case OPERATOR_LESS:
        return less(logic, left, right);
    case OPERATOR_LESS_EQUAL:
        return at_most(logic, left, right);
    case OPERATOR_GREATER:
        return term_binary(logic, TERM_LESS, right, left);
    default:
        return term_binary(logic, TERM_LESS_EQUAL, right, left);
    }
}
