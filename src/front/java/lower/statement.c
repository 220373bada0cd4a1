#include "front/java/check/wildcards.h"
#include "front/java/lower/lowering.h"
#include "front/java/lower/text.h"

#include <string.h>

bool java_is_inferred(const Declaration *declaration)
{
    const Syntax *type = declaration->type;
    return !type ||
           (type->kind == SYNTAX_NAMED_TYPE && !type->left && strcmp(type->name, "var") == 0);
}

Variable *java_declare_variable(Lowering *lowering, const Declaration *declaration,
                                const JavaType *inferred)
{
    const JavaType *type =
        java_is_inferred(declaration)
            ? java_projection(lowering->checker, inferred)
            : java_resolve_type(lowering->checker, lowering->types, declaration->type);
    Variable *variable = java_new_local(lowering, declaration->name, declaration->name_span, type);
    java_bring_into_scope(lowering, variable);
    return variable;
}

static Statement *lower_local(Lowering *lowering, const Declaration *declaration)
{
    Statement *statement = java_statement(lowering, STATEMENT_DECLARE, declaration->span);
    Expression *value = NULL;
    if (java_is_inferred(declaration)) {
        value = declaration->value ? java_lower_expression(lowering, declaration->value) : NULL;
        if (!value || value->type->kind == JAVA_NULL)
            value =
                java_error(lowering, declaration->name_span, "'var' needs a value that has a type");
    }
    Variable *variable = java_declare_variable(lowering, declaration, value ? value->type : NULL);
    if (declaration->value && !value)
        value = java_lower_as(lowering, declaration->value, variable->type);
    if (value && value->kind == EXPRESSION_CONSTANT && !is_reference(variable->type) &&
        declaration->modifiers & MODIFIER_FINAL)
        table_put(lowering->arena, &lowering->checker->local_constants, variable, value->constant);
    if (value && !is_broken(value) && declaration->modifiers & MODIFIER_FINAL)
        java_note_string_local(lowering, variable, declaration->value);
    /* A lambda or a local class must not take a constant that has no value for a variable. */
    if (value && !value->constant && lowering->method->unsupported &&
        !is_reference(variable->type) && variable->type->kind != JAVA_FLOATING &&
        declaration->modifiers & MODIFIER_FINAL &&
        java_is_constant_expression(lowering, declaration->value))
        table_put(lowering->arena, &lowering->checker->local_values, variable, value);
    if (value && declaration->modifiers & MODIFIER_FINAL &&
        java_is_doubtful_constant(lowering, value))
        table_put(lowering->arena, &lowering->checker->doubtful_constants, variable, variable);
    if (value)
        java_note_first_value(lowering, variable, value);
    statement->variable = variable;
    statement->expression = value;
    return statement;
}

static Statement *lower_block(Lowering *lowering, const Syntax *syntax)
{
    Statement *block = java_statement(lowering, STATEMENT_BLOCK, syntax->span);
    for (size_t i = 0; i < syntax->items.count; i++)
        java_lower_into(lowering, block, syntax->items.items[i]);
    return block;
}

static Statement *lower_branch(Lowering *lowering, const Syntax *syntax, bool value)
{
    size_t scope = lowering->scope.count;
    java_introduce_bindings(lowering, syntax->left, value);
    Statement *branch = java_lower_statement(lowering, value ? syntax->body : syntax->otherwise);
    lowering->scope.count = scope;
    return branch;
}

/* JLS 6.3.2.2: a pattern's variable outlives the `if` when only one branch gets past it. */
static void keep_bindings(Lowering *lowering, const Syntax *syntax, const Statement *test,
                          bool value)
{
    const Statement *taken = value ? test->body : test->otherwise;
    const Statement *other = value ? test->otherwise : test->body;
    size_t scope = lowering->scope.count;
    java_introduce_bindings(lowering, syntax->left, value);
    if (lowering->scope.count > scope && (!other || java_can_complete(lowering, other) ||
                                          (taken && !java_can_complete(lowering, taken))))
        lowering->scope.count = scope;
}

static Statement *lower_if(Lowering *lowering, const Syntax *syntax)
{
    Statement *test = java_statement(lowering, STATEMENT_IF, syntax->span);
    test->expression = java_lower_condition(lowering, syntax->left);
    test->body = lower_branch(lowering, syntax, true);
    if (syntax->otherwise)
        test->otherwise = lower_branch(lowering, syntax, false);
    keep_bindings(lowering, syntax, test, true);
    keep_bindings(lowering, syntax, test, false);
    return test;
}

static Statement *lower_labelled(Lowering *lowering, const Syntax *syntax)
{
    Statement *block = java_statement(lowering, STATEMENT_BLOCK, syntax->span);
    const Syntax *body = syntax->body;
    while (body->kind == SYNTAX_LABELLED || (body->kind == SYNTAX_BLOCK && body->is_implicit))
        body = body->kind == SYNTAX_BLOCK ? body->items.items[body->items.count - 1] : body->body;
    Target target = {TARGET_LABEL, lowering->target, syntax->name, body, block, {0}};
    lowering->target = &target;
    size_t scope = lowering->scope.count;
    java_lower_into(lowering, block, syntax->body);
    lowering->target = target.outer;
    /* JLS 6.3.2.7: a pattern's variable does not outlive a statement that a break can leave. */
    if (lowering->scope.count > scope && java_breaks_to(lowering, block, block))
        lowering->scope.count = scope;
    return block;
}

static bool is_target(const Target *target, const Syntax *jump)
{
    if (jump->kind == SYNTAX_YIELD)
        return target->kind == TARGET_SWITCH_EXPRESSION;
    if (jump->name)
        return target->label == jump->name;
    return target->kind == TARGET_LOOP ||
           (target->kind == TARGET_SWITCH && jump->kind == SYNTAX_BREAK);
}

static Target *find_target(const Lowering *lowering, const Syntax *jump)
{
    Target *target = lowering->target;
    while (target && !is_target(target, jump))
        target = target->kind < TARGET_SWITCH_EXPRESSION ? target->outer : NULL;
    if (!target || !jump->name)
        return target;
    for (Target *loop = lowering->target; loop != target; loop = loop->outer)
        if (loop->kind == TARGET_LOOP && loop->syntax == target->syntax)
            return loop;
    return jump->kind == SYNTAX_BREAK ? target : NULL;
}

static Statement *lower_jump(Lowering *lowering, const Syntax *syntax)
{
    Target *target = find_target(lowering, syntax);
    if (!target && syntax->name)
        return java_effect(lowering, java_error(lowering, syntax->name_span,
                                                "no enclosing %s has the label '%s'",
                                                syntax->kind == SYNTAX_BREAK ? "statement" : "loop",
                                                syntax->name));
    if (!target)
        return java_effect(lowering,
                           java_error(lowering, syntax->span, "there is nothing to leave here"));
    Statement *jump = java_jump(lowering, syntax->span, NULL, target->statement);
    if (syntax->kind == SYNTAX_CONTINUE)
        jump->kind = STATEMENT_CONTINUE;
    if (syntax->kind != SYNTAX_YIELD)
        return jump;
    Yield yield = {java_statement(lowering, STATEMENT_EXPRESSION, syntax->span),
                   java_lower_expression(lowering, syntax->left)};
    yield.store->expression = yield.value;
    PUSH(lowering->arena, &target->yields, yield);
    Statement *block = java_statement(lowering, STATEMENT_BLOCK, syntax->span);
    java_append(lowering, block, yield.store);
    java_append(lowering, block, jump);
    return block;
}

/* A lambda's result type that is still open follows from what is returned, unless javac has had to
 * fix it to give some lambda its parameters. */
Expression *java_convert_result(Lowering *lowering, Expression *value)
{
    const JavaType *type = lowering->entry->result_type;
    PUSH(lowering->arena, &lowering->results, value);
    if (!full(type)->is_approximate)
        return java_convert(lowering, value, type);
    bool may_be_fixed = lowering->may_narrow;
    for (size_t i = 0; i < lowering->scope.count; i++)
        may_be_fixed |= !java_is_known(lowering->scope.items[i]->type);
    return (may_be_fixed ? java_convert_unnarrowed : java_convert)(lowering, value, type);
}

Expression *java_lower_result(Lowering *lowering, const Syntax *syntax)
{
    const JavaType *type = lowering->entry->result_type;
    if (!full(type)->is_approximate)
        lowering->context = (Context){syntax, type};
    return java_convert_result(lowering, java_lower_expression(lowering, syntax));
}

static Statement *lower_return(Lowering *lowering, const Syntax *syntax)
{
    const JavaType *type = lowering->entry->result_type;
    Statement *exit = java_statement(lowering, STATEMENT_RETURN, syntax->span);
    if (syntax->left && type->kind == JAVA_VOID)
        java_error(lowering, syntax->left->span, "this method returns no value");
    else if (syntax->left)
        exit->expression = java_lower_result(lowering, syntax->left);
    else if (type->kind != JAVA_VOID && !full(type)->is_broken)
        java_error(lowering, syntax->span, "this method must return a value of type %s",
                   java_type_name(lowering->checker, type));
    return exit;
}

static Statement *lower_synchronized(Lowering *lowering, const Syntax *syntax)
{
    Statement *block = java_statement(lowering, STATEMENT_BLOCK, syntax->span);
    Expression *lock = java_lower_expression(lowering, syntax->left);
    if (!is_reference(lock->type))
        lock = java_error(lowering, lock->span, "'synchronized' needs an object");
    java_append(lowering, block, java_null_check(lowering, lock));
    java_append(lowering, block, java_lower_statement(lowering, syntax->body));
    return block;
}

/* The message is computed only once the assertion has failed, so it decides nothing. */
static Statement *lower_assert(Lowering *lowering, const Syntax *syntax)
{
    Statement *check = java_statement(lowering, STATEMENT_CHECK, syntax->span);
    check->expression = java_lower_condition(lowering, syntax->left);
    if (syntax->right) {
        const char *unsupported = lowering->method->unsupported;
        java_lower_expression(lowering, syntax->right);
        lowering->method->unsupported = unsupported;
    }
    return check;
}

static Statement *lower_single(Lowering *lowering, const Syntax *syntax)
{
    Statement *statement = NULL;
    switch (syntax->kind) {
    case SYNTAX_ANNOTATION:
        return java_statement(lowering, STATEMENT_ANNOTATION, syntax->span);
    case SYNTAX_EXPRESSION:
        statement = java_effect(lowering, java_lower_expression(lowering, syntax->left));
        statement->span = syntax->span;
        return statement;
    case SYNTAX_IF:
        return lower_if(lowering, syntax);
    case SYNTAX_WHILE:
    case SYNTAX_DO:
    case SYNTAX_FOR:
    case SYNTAX_FOR_EACH:
        return java_lower_loop(lowering, syntax);
    case SYNTAX_SWITCH:
        return java_lower_switch(lowering, syntax);
    case SYNTAX_LABELLED:
        return lower_labelled(lowering, syntax);
    case SYNTAX_BREAK:
    case SYNTAX_CONTINUE:
    case SYNTAX_YIELD:
        return lower_jump(lowering, syntax);
    case SYNTAX_RETURN:
        return lower_return(lowering, syntax);
    case SYNTAX_THROW:
        statement = java_statement(lowering, STATEMENT_THROW, syntax->span);
        statement->expression = java_lower_as(lowering, syntax->left, java_throwable(lowering));
        return statement;
    case SYNTAX_TRY:
        return java_lower_try(lowering, syntax);
    case SYNTAX_SYNCHRONIZED:
        return lower_synchronized(lowering, syntax);
    case SYNTAX_ASSERT:
        return lower_assert(lowering, syntax);
    default:
        return java_lower_statement(lowering, syntax);
    }
}

void java_lower_into(Lowering *lowering, Statement *block, const Syntax *syntax)
{
    if (syntax->kind == SYNTAX_LOCAL_CLASS) {
        java_declare_local_class(lowering, syntax->declaration);
    } else if (syntax->kind == SYNTAX_LOCALS) {
        for (size_t i = 0; i < syntax->variables.count; i++)
            java_append(lowering, block, lower_local(lowering, syntax->variables.items[i]));
    } else {
        java_append(lowering, block, lower_single(lowering, syntax));
    }
}

Statement *java_lower_statement(Lowering *lowering, const Syntax *syntax)
{
    size_t scope = lowering->scope.count;
    const TypeScope *types = lowering->types;
    Statement *statement = NULL;
    if (syntax->kind == SYNTAX_BLOCK) {
        statement = lower_block(lowering, syntax);
    } else if (syntax->kind != SYNTAX_LOCALS && syntax->kind != SYNTAX_LOCAL_CLASS) {
        statement = lower_single(lowering, syntax);
    } else {
        statement = java_statement(lowering, STATEMENT_BLOCK, syntax->span);
        java_lower_into(lowering, statement, syntax);
    }
    lowering->scope.count = scope;
    lowering->types = types;
    return statement;
}
