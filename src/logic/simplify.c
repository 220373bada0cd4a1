/* The local rules that the constructors apply. Each function gives NULL if none does. */
#include "logic/logic.h"

static bool is_number(Term term, int64_t value)
{
    return term->kind == TERM_NUMBER && term->number == value;
}

static bool are_numbers(Term left, Term right)
{
    return left->kind == TERM_NUMBER && right->kind == TERM_NUMBER;
}

static bool is_truth_value(Term term)
{
    return term->kind == TERM_TRUE || term->kind == TERM_FALSE;
}

static bool is_empty_set(Term term)
{
    return term->kind == TERM_SET && term->count == 0;
}

static Term simplify_not(Logic *logic, Term formula)
{
    if (is_truth_value(formula))
        return term_bool(logic, formula->kind == TERM_FALSE);
    return formula->kind == TERM_NOT ? formula->operands[0] : NULL;
}

static Term simplify_implies(Logic *logic, Term premise, Term conclusion)
{
    if (premise->kind == TERM_FALSE || conclusion->kind == TERM_TRUE || premise == conclusion)
        return term_true(logic);
    if (premise->kind == TERM_TRUE)
        return conclusion;
    return conclusion->kind == TERM_FALSE ? term_not(logic, premise) : NULL;
}

static bool is_comparison(Term term)
{
    return term->kind == TERM_APPLY && term->operands[0]->kind == TERM_SYMBOL &&
           term->operands[0]->symbol->origin->is_comparison && term->type->kind == TYPE_INT;
}

/* `x.compareTo(y) < 0` compares two ranks. */
static Term simplify_sign(Logic *logic, TermKind kind, Term left, Term right)
{
    if (is_comparison(left) && is_number(right, 0))
        return term_binary(logic, kind, left->operands[1], left->operands[2]);
    if (is_number(left, 0) && is_comparison(right))
        return term_binary(logic, kind, right->operands[2], right->operands[1]);
    return NULL;
}

static Term simplify_equal(Logic *logic, Term left, Term right)
{
    if (left == right || are_numbers(left, right))
        return term_bool(logic, left == right);
    if (is_truth_value(left))
        return left->kind == TERM_TRUE ? right : term_not(logic, right);
    if (is_truth_value(right))
        return right->kind == TERM_TRUE ? left : term_not(logic, left);
    return simplify_sign(logic, TERM_EQUAL, left, right);
}

static Term simplify_if(Logic *logic, Term condition, Term then, Term otherwise)
{
    if (condition->kind == TERM_TRUE || then == otherwise)
        return then;
    if (condition->kind == TERM_FALSE)
        return otherwise;
    if (then->kind == TERM_TRUE)
        return term_or(logic, condition, otherwise);
    if (otherwise->kind == TERM_FALSE)
        return term_and(logic, condition, then);
    if (then->kind == TERM_FALSE)
        return term_and(logic, term_not(logic, condition), otherwise);
    return otherwise->kind == TERM_TRUE ? term_implies(logic, condition, then) : NULL;
}

static Term simplify_order(Logic *logic, TermKind kind, Term left, Term right)
{
    if (left == right)
        return term_bool(logic, kind == TERM_LESS_EQUAL);
    return are_numbers(left, right) ? term_bool(logic, left->number < right->number)
                                    : simplify_sign(logic, kind, left, right);
}

/* False if the result does not fit. */
static bool fold_division(TermKind kind, int64_t left, int64_t right, int64_t *result)
{
    if (right == 0) {
        *result = kind == TERM_DIV ? 0 : left;
        return true;
    }
    if (right == -1) {
        *result = 0;
        return kind == TERM_MOD || !__builtin_sub_overflow((int64_t)0, left, result);
    }
    bool was_rounded_up = left % right != 0 && (left < 0) != (right < 0);
    if (kind == TERM_DIV)
        *result = left / right - (was_rounded_up ? 1 : 0);
    else
        *result = left % right + (was_rounded_up ? right : 0);
    return true;
}

static bool fold(TermKind kind, int64_t left, int64_t right, int64_t *result)
{
    switch (kind) {
    case TERM_ADD:
        return !__builtin_add_overflow(left, right, result);
    case TERM_SUBTRACT:
        return !__builtin_sub_overflow(left, right, result);
    case TERM_MULTIPLY:
        return !__builtin_mul_overflow(left, right, result);
    default:
        return fold_division(kind, left, right, result);
    }
}

static Term simplify_arithmetic(Logic *logic, TermKind kind, Term left, Term right)
{
    int64_t result = 0;
    if (are_numbers(left, right))
        return fold(kind, left->number, right->number, &result) ? term_number(logic, result) : NULL;
    switch (kind) {
    case TERM_ADD:
        if (is_number(left, 0))
            return right;
        return is_number(right, 0) ? left : NULL;
    case TERM_SUBTRACT:
        if (left == right)
            return term_number(logic, 0);
        return is_number(right, 0) ? left : NULL;
    case TERM_MULTIPLY:
        if (is_number(left, 1) || is_number(right, 0))
            return right;
        return is_number(right, 1) || is_number(left, 0) ? left : NULL;
    case TERM_DIV:
        return is_number(right, 1) ? left : NULL;
    default:
        return is_number(right, 1) ? term_number(logic, 0) : NULL;
    }
}

static Term apply_all(Logic *logic, Term function, const Term *arguments, size_t count)
{
    for (size_t i = 0; i < count; i++)
        function = term_apply(logic, function, arguments[i]);
    return function;
}

static Term simplify_apply(Logic *logic, Term function, const Term *arguments, size_t count)
{
    if (function->kind != TERM_UPDATE || count < function->count - 2)
        return NULL;
    size_t written = function->count - 2;
    for (size_t i = 0; i < written; i++)
        if (arguments[i] != function->operands[i + 1])
            return NULL;
    return apply_all(logic, function->operands[written + 1], arguments + written, count - written);
}

static Term simplify_member(Logic *logic, Term element, Term set)
{
    if (set->kind != TERM_SET)
        return NULL;
    for (size_t i = 0; i < set->count; i++)
        if (set->operands[i] == element)
            return term_true(logic);
    return set->count == 0 ? term_false(logic) : NULL;
}

static Term simplify_sets(Logic *logic, TermKind kind, Term left, Term right)
{
    switch (kind) {
    case TERM_UNION:
        if (is_empty_set(left))
            return right;
        return is_empty_set(right) || left == right ? left : NULL;
    case TERM_INTERSECTION:
        if (is_empty_set(right))
            return right;
        return is_empty_set(left) || left == right ? left : NULL;
    case TERM_DIFFERENCE:
        if (left == right)
            return term_set(logic, left->type->first, NULL, 0);
        return is_empty_set(left) || is_empty_set(right) ? left : NULL;
    default:
        return is_empty_set(left) || left == right ? term_true(logic) : NULL;
    }
}

Term simplify_operation(Logic *logic, TermKind kind, const Term *operands, size_t count)
{
    switch (kind) {
    case TERM_NOT:
        return simplify_not(logic, operands[0]);
    case TERM_IMPLIES:
        return simplify_implies(logic, operands[0], operands[1]);
    case TERM_EQUAL:
        return simplify_equal(logic, operands[0], operands[1]);
    case TERM_IF:
        return simplify_if(logic, operands[0], operands[1], operands[2]);
    case TERM_LESS:
    case TERM_LESS_EQUAL:
        return simplify_order(logic, kind, operands[0], operands[1]);
    case TERM_ADD:
    case TERM_SUBTRACT:
    case TERM_MULTIPLY:
    case TERM_DIV:
    case TERM_MOD:
        return simplify_arithmetic(logic, kind, operands[0], operands[1]);
    case TERM_APPLY:
        return simplify_apply(logic, operands[0], operands + 1, count - 1);
    case TERM_MEMBER:
        return simplify_member(logic, operands[0], operands[1]);
    case TERM_UNION:
    case TERM_INTERSECTION:
    case TERM_DIFFERENCE:
    case TERM_SUBSET:
        return simplify_sets(logic, kind, operands[0], operands[1]);
    case TERM_CARDINALITY:
        return is_empty_set(operands[0]) ? term_number(logic, 0) : NULL;
    case TERM_FIRST:
    case TERM_SECOND:
        return operands[0]->kind == TERM_PAIR ? operands[0]->operands[kind == TERM_SECOND] : NULL;
    case TERM_REACH:
    case TERM_CLOSURE:
        return operands[0] == operands[1] ? term_true(logic) : NULL;
    case TERM_TREE:
        return count == 0 ? term_true(logic) : NULL;
    default:
        return NULL;
    }
}
