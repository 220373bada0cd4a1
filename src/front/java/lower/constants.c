/* Constant expressions (JLS 15.29). javac computes them, so they wrap around. */
#include "front/java/lower/lowering.h"
#include "front/java/lower/text.h"

int64_t java_constant_value(const Expression *constant)
{
    Term term = constant->constant;
    return term->kind == TERM_NUMBER ? term->number : term->kind == TERM_TRUE;
}

int64_t java_wrap(JavaKind kind, int64_t value)
{
    switch (kind) {
    case JAVA_BYTE:
        return ((value & 0xFF) ^ 0x80) - 0x80;
    case JAVA_SHORT:
        return (int16_t)value;
    case JAVA_CHAR:
        return (uint16_t)value;
    case JAVA_INT:
        return (int32_t)value;
    default:
        return value;
    }
}

static int64_t compute(Operator operation, JavaKind kind, int64_t left, int64_t right)
{
    uint64_t bits = (uint64_t)left;
    unsigned distance = (unsigned)right & (kind == JAVA_LONG ? 63 : 31);
    switch (operation) {
    case OPERATOR_ADD:
        return (int64_t)(bits + (uint64_t)right);
    case OPERATOR_SUBTRACT:
        return (int64_t)(bits - (uint64_t)right);
    case OPERATOR_MULTIPLY:
        return (int64_t)(bits * (uint64_t)right);
    case OPERATOR_DIVIDE:
        return right == -1 ? (int64_t)(0 - bits) : left / right;
    case OPERATOR_REMAINDER:
        return right == -1 ? 0 : left % right;
    case OPERATOR_SHIFT_LEFT:
        return (int64_t)(bits << distance);
    case OPERATOR_SHIFT_RIGHT:
        return left >> distance;
    case OPERATOR_SHIFT_RIGHT_UNSIGNED:
        return (int64_t)((kind == JAVA_LONG ? bits : (uint32_t)bits) >> distance);
    case OPERATOR_AND:
        return left & right;
    case OPERATOR_OR:
        return left | right;
    case OPERATOR_XOR:
        return left ^ right;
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

bool java_is_open_constant(const Lowering *lowering, const Variable *local)
{
    return !is_reference(local->type) && table_get(&lowering->checker->local_values, local);
}

static bool names_constant(Lowering *lowering, const Syntax *syntax)
{
    for (const Syntax *part = syntax; part; part = part->left)
        if (part->kind != SYNTAX_NAME && part->kind != SYNTAX_SELECT)
            return false;
    Meaning meaning = java_meaning(lowering, syntax);
    const Expression *variable = meaning.value;
    if (java_local_string(lowering, variable))
        return true;
    if (variable->kind == EXPRESSION_LOCAL)
        return table_get(&lowering->checker->local_constants, variable->variable) ||
               java_is_open_constant(lowering, variable->variable);
    return variable->field && !meaning.ignored &&
           (variable->field->is_static || syntax->kind == SYNTAX_NAME) &&
           java_is_constant_variable(lowering->checker, (FieldEntry *)variable->field);
}

static bool is_constant_cast(Lowering *lowering, const Syntax *syntax)
{
    const JavaType *type = java_resolve_type(lowering->checker, lowering->types, syntax->type);
    return !is_reference(type) || java_is_class(type, "java.lang.String");
}

bool java_is_constant_expression(Lowering *lowering, const Syntax *syntax)
{
    SyntaxKind kind = syntax->kind;
    if (kind == SYNTAX_LITERAL)
        return syntax->token != JT_NULL;
    if (kind == SYNTAX_NAME || kind == SYNTAX_SELECT)
        return names_constant(lowering, syntax);
    if (kind == SYNTAX_CAST
            ? !is_constant_cast(lowering, syntax)
            : kind != SYNTAX_PREFIX && kind != SYNTAX_BINARY && kind != SYNTAX_CONDITIONAL)
        return false;
    const Syntax *parts[] = {syntax->left, syntax->right, syntax->body, syntax->otherwise};
    for (size_t i = 0; i < COUNT_OF(parts); i++)
        if (parts[i] && !java_is_constant_expression(lowering, parts[i]))
            return false;
    /* A division by zero is none. */
    bool divides =
        kind == SYNTAX_BINARY && (syntax->token == JT_SLASH || syntax->token == JT_PERCENT);
    return !divides || java_lower_expression(lowering, syntax)->kind == EXPRESSION_CONSTANT;
}

bool java_is_doubtful_constant(const Lowering *lowering, const Expression *value)
{
    const Table *doubtful = &lowering->checker->doubtful_constants;
    if (!doubtful->count || is_reference(value->type) || value->kind == EXPRESSION_CALL)
        return false;
    if (value->field || value->variable)
        return table_get(doubtful, value->field ? (const void *)value->field : value->variable);
    bool has_doubtful = false;
    for (size_t i = 0; i < value->operands.count; i++) {
        if (value->operands.items[i]->kind == EXPRESSION_CONSTANT)
            continue;
        if (!java_is_doubtful_constant(lowering, value->operands.items[i]))
            return false;
        has_doubtful = true;
    }
    return has_doubtful;
}

/* In JML nothing wraps around. */
static bool is_exact(Operator operation, const Expression *left, const Expression *right,
                     int64_t value)
{
    int64_t first = java_constant_value(left);
    int64_t second = java_constant_value(right);
    bool are_small = first == (int32_t)first && second == (int32_t)second;
    return operation > OPERATOR_DIVIDE ||
           (are_small && compute(operation, JAVA_LONG, first, second) == value);
}

Expression *java_binary(Lowering *lowering, Span span, Operator operation, JavaKind computed_in,
                        Expression *left, Expression *right)
{
    const JavaType *type =
        primitive(lowering, operation >= OPERATOR_EQUAL ? JAVA_BOOLEAN : computed_in);
    bool divides = operation == OPERATOR_DIVIDE || operation == OPERATOR_REMAINDER;
    if (left->kind == EXPRESSION_CONSTANT && right->kind == EXPRESSION_CONSTANT &&
        computed_in != JAVA_CLASS && (!divides || java_constant_value(right) != 0)) {
        int64_t value =
            compute(operation, computed_in, java_constant_value(left), java_constant_value(right));
        if (!lowering->entry->dialect ||
            is_exact(operation, left, right, java_wrap(type->kind, value)))
            return java_constant(lowering, span, type, java_wrap(type->kind, value));
    }
    Expression *binary = java_expression(lowering, EXPRESSION_BINARY, span, type, left, right);
    binary->operation = operation;
    binary->computed_in = computed_in;
    return binary;
}
