/* Operations on floats and doubles, with every conversion spelt out. */
#include "program/floating.h"
#include "front/java/lower/lowering.h"

#include <string.h>

static bool is_constant(const Expression *expression)
{
    return expression->kind == EXPRESSION_CONSTANT;
}

static Expression *folded(Lowering *lowering, Expression *operation)
{
    const Expression *left = operation->operands.items[0];
    const Expression *right = operation->operands.items[operation->operands.count - 1];
    if (!is_constant(left) || !is_constant(right))
        return operation;
    return java_constant(
        lowering, operation->span, operation->type,
        floating_compute(operation, java_constant_value(left), java_constant_value(right)));
}

Expression *java_floating_unary(Lowering *lowering, Span span, FloatingOperation floating,
                                const JavaType *type, Expression *operand)
{
    Expression *operation =
        java_expression(lowering, EXPRESSION_FLOATING, span, type, operand, NULL);
    operation->floating = floating;
    return folded(lowering, operation);
}

static bool is_double(const Expression *value)
{
    return value->type->kind == JAVA_FLOATING && !value->type->is_single;
}

Expression *java_floating_binary(Lowering *lowering, Span span, Operator operation,
                                 Expression *left, Expression *right)
{
    const JavaType *type = is_double(left) || is_double(right) ? primitive(lowering, JAVA_FLOATING)
                                                               : lowering->checker->single_float;
    Expression *first = java_convert_alone(lowering, left, type);
    Expression *second = java_convert_alone(lowering, right, type);
    Expression *result = java_expression(
        lowering, EXPRESSION_FLOATING, span,
        operation >= OPERATOR_EQUAL ? primitive(lowering, JAVA_BOOLEAN) : type, first, second);
    result->floating = FLOATING_BINARY;
    result->operation = operation;
    return folded(lowering, result);
}

Expression *java_floating_intrinsic(Lowering *lowering, const Syntax *call)
{
    static const struct {
        const char *name;
        FloatingOperation operation;
        JavaKind result;
    } intrinsics[] = {{"$sqrt", FLOATING_SQRT, JAVA_FLOATING},
                      {"$floor", FLOATING_FLOOR, JAVA_FLOATING},
                      {"$rank", FLOATING_RANK, JAVA_LONG}};
    for (size_t i = 0; lowering->class->class.is_library && i < COUNT_OF(intrinsics); i++)
        if (strcmp(call->name, intrinsics[i].name) == 0)
            return java_floating_unary(
                lowering, call->span, intrinsics[i].operation,
                primitive(lowering, intrinsics[i].result),
                java_lower_as(lowering, call->items.items[0], primitive(lowering, JAVA_FLOATING)));
    return NULL;
}
