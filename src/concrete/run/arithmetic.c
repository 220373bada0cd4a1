#include "concrete/run/arithmetic.h"

/* The low `bits` of the value, read in two's complement. */
static Value sign_extend(uint64_t value, int bits)
{
    uint64_t sign = (uint64_t)1 << (bits - 1);
    Value magnitude = (Value)(value & (sign - 1));
    return value & sign ? magnitude - (Value)(sign - 1) - 1 : magnitude;
}

Value arithmetic_narrow(JavaKind kind, Value value)
{
    switch (kind) {
    case JAVA_BYTE:
        return sign_extend((uint64_t)value, 8);
    case JAVA_SHORT:
        return sign_extend((uint64_t)value, 16);
    case JAVA_CHAR:
        return value & UINT16_MAX;
    case JAVA_INT:
        return sign_extend((uint64_t)value, 32);
    default:
        return value;
    }
}

static Value shift_right(Value value, int distance)
{
    return value < 0 ? ~(~value >> distance) : value >> distance;
}

static bool shift(Operator operation, int bits, Value left, Value right, Value *result)
{
    int distance = (int)(right & (bits - 1));
    if (operation == OPERATOR_SHIFT_RIGHT) {
        *result = shift_right(left, distance);
    } else if (operation == OPERATOR_SHIFT_RIGHT_UNSIGNED) {
        *result = sign_extend(((uint64_t)left & UINT64_MAX >> (64 - bits)) >> distance, bits);
    } else {
        *result = sign_extend((uint64_t)left << distance, bits);
        return shift_right(*result, distance) == left;
    }
    return true;
}

static bool compare(Operator operation, Value left, Value right)
{
    switch (operation) {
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

/* False if the result leaves 64 bits, or a shift loses some. */
static bool calculate(Operator operation, int bits, Value left, Value right, Value *result)
{
    switch (operation) {
    case OPERATOR_ADD:
        return !__builtin_add_overflow(left, right, result);
    case OPERATOR_SUBTRACT:
        return !__builtin_sub_overflow(left, right, result);
    case OPERATOR_MULTIPLY:
        return !__builtin_mul_overflow(left, right, result);
    case OPERATOR_DIVIDE:
        if (right == -1)
            return !__builtin_sub_overflow((Value)0, left, result);
        *result = left / right;
        return true;
    case OPERATOR_REMAINDER:
        *result = right == -1 ? 0 : left % right;
        return true;
    case OPERATOR_SHIFT_LEFT:
    case OPERATOR_SHIFT_RIGHT:
    case OPERATOR_SHIFT_RIGHT_UNSIGNED:
        return shift(operation, bits, left, right, result);
    case OPERATOR_AND:
        *result = left & right;
        return true;
    case OPERATOR_OR:
        *result = left | right;
        return true;
    case OPERATOR_XOR:
        *result = left ^ right;
        return true;
    default:
        *result = compare(operation, left, right);
        return true;
    }
}

ArithmeticOutcome arithmetic_apply(Operator operation, JavaKind computed_in, Value left,
                                   Value right, Value *result)
{
    if ((operation == OPERATOR_DIVIDE || operation == OPERATOR_REMAINDER) && right == 0)
        return ARITHMETIC_BY_ZERO;
    bool fits = calculate(operation, computed_in == JAVA_LONG ? 64 : 32, left, right, result) &&
                java_can_hold(computed_in, *result);
    return fits ? ARITHMETIC_EXACT : ARITHMETIC_OVERFLOW;
}
