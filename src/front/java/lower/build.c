/* Makes the nodes of body.h, and records what is wrong with the method. */
#include "front/java/lower/lowering.h"

#include <stdarg.h>
#include <string.h>

Expression *java_broken(Lowering *lowering, Span span)
{
    java_refuse_method(lowering->method, span, "code that has an error");
    return java_expression(lowering, EXPRESSION_OPAQUE, span, lowering->checker->broken, NULL,
                           NULL);
}

Expression *java_unsupported(Lowering *lowering, Span span, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    java_refuse_method(lowering->method, span,
                       arena_format_list(lowering->arena, format, arguments));
    va_end(arguments);
    return java_broken(lowering, span);
}

Expression *java_error(Lowering *lowering, Span span, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const char *message = arena_format_list(lowering->arena, format, arguments);
    va_end(arguments);
    /* A model may not fit a class of the JDK that the program has a version of. */
    if (lowering->class->class.is_library)
        java_refuse_method(lowering->method, span, message);
    else
        java_report(lowering->checker, SEVERITY_ERROR, span, "%s", message);
    return java_broken(lowering, span);
}

Expression *java_expression(Lowering *lowering, ExpressionKind kind, Span span,
                            const JavaType *type, Expression *first, Expression *second)
{
    Expression *expression = NEW(lowering->arena, Expression);
    expression->kind = kind;
    expression->span = span;
    expression->type = type;
    if (first) {
        Expression *operands[] = {first, second};
        expression->operands = (ExpressionList){
            (Expression **)arena_copy(lowering->arena, (void *)operands, sizeof operands),
            second ? 2 : 1, 2};
    }
    if (is_reference(type)) {
        java_use_type(lowering->checker, type);
        java_note_enum(lowering, type);
    }
    PUSH(lowering->arena, &lowering->entry->expressions, expression);
    return expression;
}

Expression *java_constant(Lowering *lowering, Span span, const JavaType *type, int64_t value)
{
    Expression *constant = java_expression(lowering, EXPRESSION_CONSTANT, span, type, NULL, NULL);
    constant->constant = is_reference(type)           ? term_null(lowering->logic)
                         : type->kind == JAVA_BOOLEAN ? term_bool(lowering->logic, value != 0)
                                                      : term_number(lowering->logic, value);
    return constant;
}

Expression *java_local(Lowering *lowering, Span span, Variable *variable)
{
    Expression *local =
        java_expression(lowering, EXPRESSION_LOCAL, span, variable->type, NULL, NULL);
    local->variable = variable;
    return local;
}

Expression *java_field(Lowering *lowering, Span span, Field *field, Expression *object)
{
    Expression *access = java_expression(lowering, object ? EXPRESSION_FIELD : EXPRESSION_STATIC,
                                         span, field->type, object, NULL);
    access->field = field;
    java_use_type(lowering->checker, class_entry(field->owner)->raw);
    return access;
}

Expression *java_assign(Lowering *lowering, Span span, Expression *target, Expression *value)
{
    return java_expression(lowering, EXPRESSION_ASSIGN, span, target->type, target, value);
}

Expression *java_choice(Lowering *lowering, Span span, const JavaType *type, Expression *condition,
                        Expression *then, Expression *otherwise)
{
    Expression *choice =
        java_expression(lowering, EXPRESSION_CONDITIONAL, span, type, condition, then);
    PUSH(lowering->arena, &choice->operands, otherwise);
    return choice;
}

Expression *java_invoke(Lowering *lowering, Span span, MethodEntry *method, Expression *first)
{
    java_use_method(lowering->checker, method);
    Expression *call =
        java_expression(lowering, EXPRESSION_CALL, span, method->result_type, first, NULL);
    call->method = &method->method;
    return call;
}

Expression *java_sequence(Lowering *lowering, Statement *block, Expression *value)
{
    if (block->statements.count == 0)
        return value;
    Expression *sequence =
        java_expression(lowering, EXPRESSION_SEQUENCE, block->span, value->type, value, NULL);
    sequence->statement = block;
    return sequence;
}

Expression *java_after(Lowering *lowering, Statement *statement, Expression *value)
{
    Statement *block = java_statement(lowering, STATEMENT_BLOCK, value->span);
    java_append(lowering, block, statement);
    return java_sequence(lowering, block, value);
}

Expression *java_and_then(Lowering *lowering, Span span, Expression *left, Expression *right)
{
    return java_expression(lowering, EXPRESSION_AND_THEN, span, primitive(lowering, JAVA_BOOLEAN),
                           left, right);
}

static Variable *innermost(const Lowering *lowering)
{
    return lowering->scope.count ? lowering->scope.items[lowering->scope.count - 1] : NULL;
}

Statement *java_statement(Lowering *lowering, StatementKind kind, Span span)
{
    Statement *statement = NEW(lowering->arena, Statement);
    statement->kind = kind;
    statement->span = span;
    statement->scope = innermost(lowering);
    return statement;
}

void java_append(Lowering *lowering, Statement *block, Statement *statement)
{
    if (statement)
        PUSH(lowering->arena, &block->statements, statement);
}

void java_prepend(Lowering *lowering, Statement *block, Statement *prefix)
{
    for (size_t i = 0; i < block->statements.count; i++)
        java_append(lowering, prefix, block->statements.items[i]);
    block->statements = prefix->statements;
}

Statement *java_effect(Lowering *lowering, Expression *expression)
{
    if (!expression)
        return NULL;
    Statement *statement = java_statement(lowering, STATEMENT_EXPRESSION, expression->span);
    statement->expression = java_without_hidden_cast(lowering, expression);
    return statement;
}

Statement *java_null_check(Lowering *lowering, Expression *object)
{
    MethodEntry *nothing = java_library_method(lowering->checker, "java.lang.Object", "$touch");
    return java_effect(lowering, java_invoke(lowering, object->span, nothing, object));
}

Statement *java_jump(Lowering *lowering, Span span, Expression *condition, Statement *target)
{
    Statement *jump = java_statement(lowering, STATEMENT_BREAK, span);
    jump->target = target;
    if (!condition)
        return jump;
    Statement *test = java_statement(lowering, STATEMENT_IF, span);
    test->expression = condition;
    test->body = jump;
    return test;
}

Statement *java_declare(Lowering *lowering, Span span, Variable *variable, Expression *value)
{
    Statement *declaration = java_statement(lowering, STATEMENT_DECLARE, span);
    declaration->variable = variable;
    declaration->expression = value;
    return declaration;
}

Statement *java_assume(Lowering *lowering, Span span, Term fact, const char *reason)
{
    Statement *assumption = java_statement(lowering, STATEMENT_ASSUME, span);
    assumption->clause = (Clause){fact, span, .label = reason};
    assumption->is_justified = !reason;
    return assumption;
}

Variable *java_new_local(Lowering *lowering, const char *name, Span span, const JavaType *type)
{
    Variable *variable = java_variable_new(lowering->checker, name, span, type);
    variable->outer = innermost(lowering);
    java_use_type(lowering->checker, type);
    PUSH(lowering->arena, &lowering->method->locals, variable);
    return variable;
}

Variable *java_temporary(Lowering *lowering, Span span, const JavaType *type)
{
    const char *name = arena_format(lowering->arena, "$%zu", lowering->method->locals.count);
    Variable *variable = java_new_local(lowering, name, span, type);
    variable->is_synthetic = true;
    return variable;
}

Expression *java_save(Lowering *lowering, Statement *block, Expression *value)
{
    if (value->kind == EXPRESSION_CONSTANT ||
        (value->kind == EXPRESSION_LOCAL && value->variable == lowering->method->self))
        return value;
    Variable *variable = java_temporary(lowering, value->span, value->type);
    java_append(lowering, block, java_declare(lowering, value->span, variable, value));
    return java_local(lowering, value->span, variable);
}

void java_bring_into_scope(Lowering *lowering, Variable *variable)
{
    for (size_t i = 0; i < lowering->scope.count; i++) {
        if (lowering->scope.items[i] == variable)
            return;
        if (lowering->scope.items[i]->name == variable->name && strcmp(variable->name, "_") != 0)
            java_error(lowering, variable->span, "'%s' is already declared in this method",
                       variable->name);
    }
    variable->outer = innermost(lowering);
    PUSH(lowering->arena, &lowering->scope, variable);
}
