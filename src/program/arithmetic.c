#include "program/arithmetic.h"

#include "logic/linear.h"

Range range_of(JavaKind integer)
{
    switch (integer) {
    case JAVA_BYTE:
        return (Range){INT8_MIN, INT8_MAX};
    case JAVA_SHORT:
        return (Range){INT16_MIN, INT16_MAX};
    case JAVA_CHAR:
        return (Range){0, UINT16_MAX};
    case JAVA_INT:
        return (Range){INT32_MIN, INT32_MAX};
    default:
        return (Range){INT64_MIN, INT64_MAX};
    }
}

Term integer_fits(Logic *logic, Term value, JavaKind kind)
{
    Range range = range_of(kind);
    return term_and(logic, term_at_most(logic, term_number(logic, range.least), value),
                    term_at_most(logic, value, term_number(logic, range.most)));
}

Term wrapped_integer(Logic *logic, Term value, JavaKind kind)
{
    Range range = range_of(kind);
    Term least = term_number(logic, range.least);
    Term above_least = term_binary(logic, TERM_SUBTRACT, value, least);
    Term size = term_number(logic, range.most - range.least + 1);
    return term_binary(logic, TERM_ADD, term_binary(logic, TERM_MOD, above_least, size), least);
}

Term convert_integer(Logic *logic, Term value, JavaKind from, JavaKind to)
{
    if (value->type->kind != TYPE_INT || to == JAVA_LONG)
        return value;
    Range source = range_of(from);
    Range target = range_of(to);
    if (target.least <= source.least && source.most <= target.most)
        return value;
    return wrapped_integer(logic, value, to);
}

Term negated_integer(Logic *logic, Term value)
{
    return term_binary(logic, TERM_SUBTRACT, term_number(logic, 0), value);
}

Term equality_test(Logic *logic, Term left, Term right)
{
    bool is_constant = left->kind == TERM_NULL || left->kind == TERM_NUMBER;
    return is_constant ? term_equal(logic, right, left) : term_equal(logic, left, right);
}
