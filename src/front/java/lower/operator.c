/* Operators and assignments. */
#include "front/java/lower/lowering.h"
#include "front/java/lower/text.h"

static const Operator operators[JT_SHIFT_UNSIGNED + 1] = {
    [JT_PLUS] = OPERATOR_ADD,
    [JT_INCREMENT] = OPERATOR_ADD,
    [JT_MINUS] = OPERATOR_SUBTRACT,
    [JT_DECREMENT] = OPERATOR_SUBTRACT,
    [JT_STAR] = OPERATOR_MULTIPLY,
    [JT_SLASH] = OPERATOR_DIVIDE,
    [JT_PERCENT] = OPERATOR_REMAINDER,
    [JT_SHIFT_LEFT] = OPERATOR_SHIFT_LEFT,
    [JT_SHIFT_RIGHT] = OPERATOR_SHIFT_RIGHT,
    [JT_SHIFT_UNSIGNED] = OPERATOR_SHIFT_RIGHT_UNSIGNED,
    [JT_AND] = OPERATOR_AND,
    [JT_OR] = OPERATOR_OR,
    [JT_XOR] = OPERATOR_XOR,
    [JT_TILDE] = OPERATOR_XOR,
    [JT_EQUAL] = OPERATOR_EQUAL,
    [JT_NOT_EQUAL] = OPERATOR_NOT_EQUAL,
    [JT_LESS] = OPERATOR_LESS,
    [JT_LESS_EQUAL] = OPERATOR_LESS_EQUAL,
    [JT_GREATER] = OPERATOR_GREATER,
    [JT_GREATER_EQUAL] = OPERATOR_GREATER_EQUAL,
};

static bool is_string(const JavaType *type)
{
    return java_is_class(type, "java.lang.String");
}

static bool is_same_text(JavaText first, JavaText second)
{
    bool is_same = first.count == second.count;
    for (size_t i = 0; is_same && i < first.count; i++)
        is_same = first.items[i] == second.items[i];
    return is_same;
}

static Expression *compare_references(Lowering *lowering, Span span, Operator operation,
                                      Expression *left, Expression *right)
{
    /* Constants with the same characters are one object. */
    if (left->text && right->text)
        return java_constant(lowering, span, primitive(lowering, JAVA_BOOLEAN),
                             is_same_text(*left->text, *right->text) ==
                                 (operation == OPERATOR_EQUAL));
    bool has_null = left->type->kind == JAVA_NULL || right->type->kind == JAVA_NULL;
    if (!has_null && (java_unboxed_type(lowering->checker, left->type) ||
                      java_unboxed_type(lowering->checker, right->type)))
        java_use_method(
            lowering->checker,
            java_library_method(lowering->checker, "java.lang.Object", "$compareBoxes"));
    return java_binary(lowering, span, operation, JAVA_CLASS,
                       java_without_hidden_cast(lowering, left),
                       java_without_hidden_cast(lowering, right));
}

/* Where the operation is computed, or JAVA_VOID if it does not apply to these types. */
static JavaKind promote(Operator operation, const JavaType *left, const JavaType *right)
{
    bool is_shift = operation >= OPERATOR_SHIFT_LEFT && operation <= OPERATOR_SHIFT_RIGHT_UNSIGNED;
    if (left->kind == JAVA_BOOLEAN && right->kind == JAVA_BOOLEAN)
        return operation >= OPERATOR_AND && operation <= OPERATOR_NOT_EQUAL ? JAVA_BOOLEAN
                                                                            : JAVA_VOID;
    if (!is_numeric(left) || !is_numeric(right))
        return JAVA_VOID;
    JavaKind wider = is_shift || left->kind > right->kind ? left->kind : right->kind;
    if (left->kind == JAVA_FLOATING || right->kind == JAVA_FLOATING)
        return operation <= OPERATOR_REMAINDER || operation >= OPERATOR_EQUAL ? JAVA_FLOATING
                                                                              : JAVA_VOID;
    return wider > JAVA_INT ? wider : JAVA_INT;
}

static Expression *operate(Lowering *lowering, Span span, JavaTokenKind token, Expression *left,
                           Expression *right)
{
    Operator operation = operators[token];
    if (is_broken(left) || is_broken(right))
        return java_broken(lowering, span);
    if (token == JT_PLUS && (is_string(left->type) || is_string(right->type)))
        return java_concatenate(lowering, span, left, right);
    if ((token == JT_EQUAL || token == JT_NOT_EQUAL) && is_reference(left->type) &&
        is_reference(right->type))
        return compare_references(lowering, span, operation, left, right);
    Expression *first = java_unbox(lowering, left);
    Expression *second = java_unbox(lowering, right);
    if (is_broken(first) || is_broken(second))
        return java_broken(lowering, span);
    JavaKind kind = promote(operation, first->type, second->type);
    if (kind == JAVA_FLOATING)
        return java_floating_binary(lowering, span, operation, first, second);
    if (kind != JAVA_VOID)
        return java_binary(lowering, span, operation, kind, first, second);
    bool is_object = first->type->class == lowering->checker->program->object ||
                     second->type->class == lowering->checker->program->object;
    if (is_object && (token == JT_EQUAL || token == JT_NOT_EQUAL))
        return java_unsupported(lowering, span, "comparing an object with a primitive value");
    return java_error(lowering, span, "'%s' cannot be applied to %s and %s",
                      java_token_spelling(token), java_type_name(lowering->checker, left->type),
                      java_type_name(lowering->checker, right->type));
}

static Expression *lower_short_circuit(Lowering *lowering, const Syntax *syntax)
{
    bool is_and = syntax->token == JT_AND_THEN;
    Expression *left = java_lower_condition(lowering, syntax->left);
    size_t scope = lowering->scope.count;
    java_introduce_bindings(lowering, syntax->left, is_and);
    Expression *right = java_lower_condition(lowering, syntax->right);
    lowering->scope.count = scope;
    if (left->kind == EXPRESSION_CONSTANT && right->kind == EXPRESSION_CONSTANT)
        return java_binary(lowering, syntax->span, is_and ? OPERATOR_AND : OPERATOR_OR,
                           JAVA_BOOLEAN, left, right);
    return java_expression(lowering, is_and ? EXPRESSION_AND_THEN : EXPRESSION_OR_ELSE,
                           syntax->span, primitive(lowering, JAVA_BOOLEAN), left, right);
}

Expression *java_lower_binary(Lowering *lowering, const Syntax *syntax)
{
    if (syntax->token == JT_AND_THEN || syntax->token == JT_OR_ELSE)
        return lower_short_circuit(lowering, syntax);
    Expression *classes = java_compare_classes(lowering, syntax);
    if (classes)
        return classes;
    Expression *left = java_lower_expression(lowering, syntax->left);
    Expression *right = java_lower_expression(lowering, syntax->right);
    /* Scopes and types depend on the value of a constant expression, so it cannot be left open. */
    if ((syntax->token == JT_EQUAL || syntax->token == JT_NOT_EQUAL) && is_string(left->type) &&
        is_string(right->type) && !lowering->entry->dialect &&
        java_is_constant_expression(lowering, syntax)) {
        left = java_constant_string(lowering, syntax->left, left);
        right = java_constant_string(lowering, syntax->right, right);
        if (!left->text || !right->text)
            return java_unsupported(lowering, syntax->span,
                                    "comparing constant strings that javac computes");
    }
    return operate(lowering, syntax->span, syntax->token, left, right);
}

static bool may_assign(const Lowering *lowering, const FieldEntry *entry)
{
    const Field *field = &entry->field;
    return !field->is_final ||
           (field->owner == &lowering->class->class && !entry->declaration->value &&
            lowering->method->kind == (field->is_static ? METHOD_INITIALISER : METHOD_CONSTRUCTOR));
}

static Meaning lower_target(Lowering *lowering, const Syntax *syntax)
{
    bool is_place = syntax->kind == SYNTAX_NAME || syntax->kind == SYNTAX_SELECT ||
                    syntax->kind == SYNTAX_INDEX;
    Meaning target = java_meaning(lowering, syntax);
    Expression *place = target.value;
    if (is_broken(place))
        return target;
    if (!is_place || place->kind == EXPRESSION_LENGTH)
        place = java_error(lowering, syntax->span, "this cannot be assigned to");
    else if (place->field ? !may_assign(lowering, (FieldEntry *)place->field)
                          : place->variable &&
                                table_get(&lowering->checker->local_constants, place->variable))
        place = java_error(lowering, syntax->span, "'%s' is final", syntax->name);
    else if (target.ignored && target.ignored->kind != EXPRESSION_LOCAL)
        java_unsupported(lowering, syntax->span,
                         "an assignment to a static field, through an object");
    return place == target.value ? target : (Meaning){.value = place, .type = place->type};
}

/* An update that is not one of integers or Booleans, spelt out: the place is found once, read, and
 * then written. */
static Expression *update_in_steps(Lowering *lowering, const Syntax *syntax, Meaning target,
                                   Expression *operand)
{
    Statement *block = java_statement(lowering, STATEMENT_BLOCK, syntax->span);
    Expression *place = target.value;
    for (size_t i = 0; i < place->operands.count; i++)
        place->operands.items[i] = java_save(lowering, block, place->operands.items[i]);
    Expression *old = java_save(lowering, block, java_hidden_cast(lowering, place, target.type));
    Expression *value = operate(lowering, syntax->span, syntax->token, old, operand);
    const JavaType *unboxed =
        is_reference(target.type) ? java_unboxed_type(lowering->checker, target.type) : target.type;
    if (unboxed)
        value = java_cast(lowering, syntax->span, value, unboxed);
    value = java_save(lowering, block, java_convert(lowering, value, target.type));
    java_append(lowering, block,
                java_effect(lowering, java_assign(lowering, syntax->span, place, value)));
    return java_sequence(
        lowering, block,
        syntax->kind == SYNTAX_POSTFIX ? old : java_hidden_cast(lowering, value, target.type));
}

static Expression *update(Lowering *lowering, const Syntax *syntax, Meaning target,
                          Expression *operand)
{
    if (is_broken(target.value))
        return target.value;
    const JavaType *unboxed = java_unboxed_type(lowering->checker, operand->type);
    if (is_reference(target.type) || target.type->kind == JAVA_FLOATING ||
        (unboxed ? unboxed : operand->type)->kind == JAVA_FLOATING)
        return update_in_steps(lowering, syntax, target, operand);
    Expression *result = operate(lowering, syntax->span, syntax->token, target.value, operand);
    if (is_broken(result)) /* the store still counts where an initialiser is judged */
        return java_assign(lowering, syntax->span, target.value, result);
    if (result->kind != EXPRESSION_BINARY)
        return java_convert(lowering, result, target.type);
    result->kind = EXPRESSION_COMPOUND;
    result->type = target.type;
    result->is_postfix = syntax->kind == SYNTAX_POSTFIX;
    return result;
}

Expression *java_lower_assignment(Lowering *lowering, const Syntax *syntax)
{
    Meaning target = lower_target(lowering, syntax->left);
    lowering->context = (Context){syntax->right, syntax->token == JT_ASSIGN ? target.type : NULL};
    Expression *value = java_lower_expression(lowering, syntax->right);
    if (syntax->token != JT_ASSIGN)
        return update(lowering, syntax, target, value);
    /* javac boxes a constant for the erasure of a generic field, and so forgets to narrow it. */
    bool is_erased = target.value->type->class != target.type->class;
    value = is_erased || full(target.type)->is_approximate
                ? java_convert_unnarrowed(lowering, value, target.type)
                : java_convert(lowering, value, target.type);
    if (target.value->type->class == lowering->checker->program->object)
        value = java_without_hidden_cast(lowering, value);
    return java_hidden_cast(lowering, java_assign(lowering, syntax->span, target.value, value),
                            target.type);
}

static Expression *lower_not(Lowering *lowering, const Syntax *syntax)
{
    const JavaType *type = primitive(lowering, JAVA_BOOLEAN);
    Expression *operand = java_lower_condition(lowering, syntax->left);
    if (operand->kind == EXPRESSION_CONSTANT)
        return java_constant(lowering, syntax->span, type, !java_constant_value(operand));
    return java_expression(lowering, EXPRESSION_NOT, syntax->span, type, operand, NULL);
}

Expression *java_lower_unary(Lowering *lowering, const Syntax *syntax)
{
    const JavaType *type = primitive(lowering, JAVA_INT);
    JavaTokenKind token = syntax->token;
    if (token == JT_NOT)
        return lower_not(lowering, syntax);
    if (token == JT_INCREMENT || token == JT_DECREMENT)
        return update(lowering, syntax, lower_target(lowering, syntax->left),
                      java_constant(lowering, syntax->span, type, 1));
    Expression *operand = java_unbox(lowering, java_lower_expression(lowering, syntax->left));
    if (is_broken(operand) || (operand->type->kind == JAVA_FLOATING && token == JT_PLUS))
        return operand;
    if (operand->type->kind == JAVA_FLOATING && token == JT_MINUS)
        return java_floating_unary(lowering, syntax->span, FLOATING_NEGATE, operand->type, operand);
    if (!is_numeric(operand->type))
        return java_error(lowering, syntax->span, "'%s' cannot be applied to %s",
                          java_token_spelling(token),
                          java_type_name(lowering->checker, operand->type));
    if (token == JT_TILDE)
        return operate(lowering, syntax->span, token, operand,
                       java_constant(lowering, syntax->span, type, -1));
    return operate(lowering, syntax->span, token, java_constant(lowering, syntax->span, type, 0),
                   operand);
}
