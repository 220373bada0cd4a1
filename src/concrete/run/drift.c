#include "concrete/run/drift.h"

/* One evaluation, as the earlier and the later round made it. */
typedef struct {
    Value before;
    Value after;
} Pair;

typedef struct {
    const Evaluation *earlier;
    const Evaluation *later;
    size_t start; /* of the later round in the log */
} Rounds;

static bool difference(Value left, Value right, Value *result)
{
    return !__builtin_sub_overflow(left, right, result);
}

static bool moves_evenly(const StateKey *first, const StateKey *second, const StateKey *third)
{
    size_t count = first->values.count;
    if (!count || second->values.count != count || third->values.count != count ||
        !first->may_drift)
        return false;
    for (size_t i = 0; i < count; i++) {
        Value once = 0;
        Value again = 0;
        if (!difference(second->values.items[i], first->values.items[i], &once) ||
            !difference(third->values.items[i], second->values.items[i], &again) || once != again ||
            (once != 0 && !(first->is_integer.items[i] && second->is_integer.items[i])))
            return false;
    }
    return true;
}

/* The evaluations that one needed come just before it, each after its own. */
static bool find_operand(const Rounds *rounds, size_t at, const Expression *operand, Pair *pair)
{
    for (size_t end = rounds->start + at; end > rounds->later[at].first && end > rounds->start;) {
        size_t inner = end - 1 - rounds->start;
        if (rounds->later[inner].expression == operand) {
            *pair = (Pair){rounds->earlier[inner].value, rounds->later[inner].value};
            return true;
        }
        end = rounds->later[inner].first;
    }
    return false;
}

static bool is_still(const Rounds *rounds, size_t at, const Expression *operand)
{
    Pair pair;
    return java_is_reference(operand->type) ||
           (find_operand(rounds, at, operand, &pair) && pair.before == pair.after);
}

static bool are_still(const Rounds *rounds, size_t at, ExpressionList operands)
{
    for (size_t i = 0; i < operands.count; i++)
        if (!is_still(rounds, at, operands.items[i]))
            return false;
    return true;
}

/* The gap between the two sides stays as it is, or widens. */
static bool keeps_outcome(const Rounds *rounds, size_t at, ExpressionList operands)
{
    Pair left;
    Pair right;
    Pair gap;
    if (!find_operand(rounds, at, operands.items[0], &left) ||
        !find_operand(rounds, at, operands.items[1], &right) ||
        !difference(left.before, right.before, &gap.before) ||
        !difference(left.after, right.after, &gap.after))
        return false;
    return gap.after == gap.before || (gap.before >= 0 && gap.after > gap.before) ||
           (gap.before <= 0 && gap.after < gap.before);
}

static bool is_wide(const JavaType *type)
{
    return type->kind == JAVA_INT || type->kind == JAVA_LONG;
}

static bool is_linear_operation(const Rounds *rounds, size_t at, const Expression *expression)
{
    ExpressionList operands = expression->operands;
    Operator operation = expression->operation;
    if (operation == OPERATOR_ADD || operation == OPERATOR_SUBTRACT)
        return true;
    if (operation == OPERATOR_MULTIPLY)
        return is_still(rounds, at, operands.items[0]) || is_still(rounds, at, operands.items[1]);
    if (operation < OPERATOR_EQUAL || java_is_reference(operands.items[0]->type))
        return are_still(rounds, at, operands);
    return keeps_outcome(rounds, at, operands);
}

static bool is_linear(const Rounds *rounds, size_t at)
{
    const Expression *expression = rounds->later[at].expression;
    ExpressionList operands = expression->operands;
    if (rounds->earlier[at].expression != expression ||
        (expression->type->kind == JAVA_BOOLEAN &&
         rounds->earlier[at].value != rounds->later[at].value))
        return false;
    switch (expression->kind) {
    case EXPRESSION_BINARY:
        return is_linear_operation(rounds, at, expression);
    case EXPRESSION_COMPOUND:
        return (expression->operation == OPERATOR_ADD ||
                expression->operation == OPERATOR_SUBTRACT) &&
               is_wide(expression->type) && expression->type->kind == expression->computed_in &&
               are_still(rounds, at, operands.items[0]->operands);
    case EXPRESSION_ASSIGN:
        return are_still(rounds, at, operands.items[0]->operands);
    case EXPRESSION_CONVERT:
        return (expression->type->kind == JAVA_LONG && is_wide(operands.items[0]->type)) ||
               are_still(rounds, at, operands);
    case EXPRESSION_FLOATING:
    case EXPRESSION_ELEMENT:
    case EXPRESSION_NEW_ARRAY:
    case EXPRESSION_OPAQUE:
        return are_still(rounds, at, operands);
    default:
        return true;
    }
}

bool drifts_for_ever(const Machine *machine, const StateKey *first, const StateKey *second,
                     const StateKey *third)
{
    size_t length = third->evaluations - second->evaluations;
    if (!machine->keeps_log || length == 0 || second->evaluations - first->evaluations != length ||
        !moves_evenly(first, second, third))
        return false;
    Rounds rounds = {machine->log.items + first->evaluations,
                     machine->log.items + second->evaluations, second->evaluations};
    for (size_t i = 0; i < length; i++)
        if (!is_linear(&rounds, i))
            return false;
    return true;
}
