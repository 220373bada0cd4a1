/* `try`, with its resources spelt out (JLS 14.20.3). */
#include "front/java/lower/lowering.h"
#include "program/visit.h"

const JavaType *java_throwable(Lowering *lowering)
{
    return java_library_class(lowering->checker, "java.lang.Throwable")->raw;
}

Statement *java_catch_all(Lowering *lowering, Statement *body, Statement *handler)
{
    const JavaType *type = java_throwable(lowering);
    Catch clause = {.variable = java_temporary(lowering, body->span, type), .body = handler};
    PUSH(lowering->arena, &clause.classes, type->class);
    Statement *attempt = java_statement(lowering, STATEMENT_TRY, body->span);
    attempt->body = body;
    PUSH(lowering->arena, &attempt->catches, clause);
    return attempt;
}

static Catch lower_catch(Lowering *lowering, const Syntax *syntax)
{
    Catch handler = {0};
    ExpressionList caught = {0};
    for (size_t i = 0; i < syntax->items.count; i++) {
        const Syntax *written = syntax->items.items[i];
        const JavaType *type = java_resolve_type(lowering->checker, lowering->types, written);
        Expression *value =
            java_expression(lowering, EXPRESSION_OPAQUE, written->span, type, NULL, NULL);
        if (full(type)->is_missing)
            value = java_unsupported(lowering, written->span, "catching %s", full(type)->name);
        else if (!is_broken(java_convert(lowering, value, java_throwable(lowering))))
            PUSH(lowering->arena, &handler.classes, type->class);
        PUSH(lowering->arena, &caught, value);
    }
    size_t scope = lowering->scope.count;
    handler.variable = java_new_local(lowering, syntax->name, syntax->name_span,
                                      java_common_type(lowering, caught));
    java_bring_into_scope(lowering, handler.variable);
    handler.body = java_lower_statement(lowering, syntax->body);
    lowering->scope.count = scope;
    return handler;
}

/* The jumps that leave a body. */
typedef struct {
    Arena *arena;
    Table inside;
    StatementList jumps;
} Exits;

static void note_exit(void *context, Statement *statement)
{
    Exits *exits = context;
    table_put(exits->arena, &exits->inside, statement, statement);
    if (statement->kind == STATEMENT_RETURN ||
        (statement->target && !table_get(&exits->inside, statement->target)))
        PUSH(exits->arena, &exits->jumps, statement);
}

static Statement *block_of(Lowering *lowering, Statement *first, Statement *second)
{
    Statement *block = java_statement(lowering, STATEMENT_BLOCK, first->span);
    java_append(lowering, block, first);
    java_append(lowering, block, second);
    return block;
}

/* Runs `last` on every way out of `body` but an exception. A jump first breaks to a place after the
 * body, so that the `finally` blocks inside have had their say by then. */
static Statement *before_each_exit(Lowering *lowering, Statement *body, Statement *last)
{
    Exits exits = {.arena = lowering->arena};
    body_visit(&(BodyVisitor){&exits, note_exit, NULL}, body);
    if (exits.jumps.count > JAVA_NESTING_LIMIT) {
        java_unsupported(lowering, body->span, "a try with more than %d ways out",
                         JAVA_NESTING_LIMIT);
        return body;
    }
    Statement *whole = java_statement(lowering, STATEMENT_BLOCK, body->span);
    Statement *before = block_of(lowering, body, java_jump(lowering, body->span, NULL, whole));
    for (size_t i = 0; i < exits.jumps.count; i++) {
        Statement *place = exits.jumps.items[i];
        Statement *jump = arena_copy(lowering->arena, place, sizeof *place);
        *place = (Statement){.kind = STATEMENT_BLOCK, .span = jump->span, .scope = jump->scope};
        if (jump->expression)
            jump->expression = java_save(lowering, place, jump->expression);
        java_append(lowering, place, java_jump(lowering, jump->span, NULL, before));
        before = block_of(lowering, before, block_of(lowering, last, jump));
    }
    java_append(lowering, whole, before);
    return block_of(lowering, whole, last);
}

/* While an exception is on its way, one that `close` throws is suppressed. */
static Statement *close_resource(Lowering *lowering, Expression *resource, Expression *has_ended)
{
    Span span = resource->span;
    Statement *choice = java_statement(lowering, STATEMENT_IF, span);
    choice->expression = has_ended;
    choice->body = java_effect(lowering, java_call_member(lowering, span, resource, "close", NULL));
    choice->otherwise =
        java_catch_all(lowering, choice->body, java_statement(lowering, STATEMENT_BLOCK, span));
    Statement *test = java_statement(lowering, STATEMENT_IF, span);
    test->expression =
        java_binary(lowering, span, OPERATOR_NOT_EQUAL, JAVA_CLASS, resource,
                    java_constant(lowering, span, primitive(lowering, JAVA_NULL), 0));
    test->body = choice;
    return test;
}

/* The body, inside the resources from `index` on. */
static Statement *lower_resources(Lowering *lowering, const Syntax *syntax, size_t index)
{
    if (index == syntax->others.count)
        return java_lower_statement(lowering, syntax->body);
    const Syntax *written = syntax->others.items[index];
    Span span = written->span;
    Statement *block = java_statement(lowering, STATEMENT_BLOCK, span);
    Expression *resource = NULL;
    if (written->kind == SYNTAX_LOCALS) {
        java_lower_into(lowering, block, written);
        resource = java_local(lowering, span, block->statements.items[0]->variable);
    } else {
        resource = java_save(lowering, block, java_lower_expression(lowering, written->left));
    }
    const JavaType *truth = primitive(lowering, JAVA_BOOLEAN);
    Expression *has_ended = java_local(lowering, span, java_temporary(lowering, span, truth));
    java_append(
        lowering, block,
        java_declare(lowering, span, has_ended->variable, java_constant(lowering, span, truth, 0)));
    Statement *end = java_effect(
        lowering, java_assign(lowering, span, has_ended, java_constant(lowering, span, truth, 1)));
    Statement *attempt = java_statement(lowering, STATEMENT_TRY, span);
    attempt->otherwise = close_resource(lowering, resource, has_ended);
    attempt->body = before_each_exit(lowering, lower_resources(lowering, syntax, index + 1), end);
    java_append(lowering, block, attempt);
    return block;
}

Statement *java_lower_try(Lowering *lowering, const Syntax *syntax)
{
    Statement *attempt = java_statement(lowering, STATEMENT_TRY, syntax->span);
    size_t scope = lowering->scope.count;
    lowering->catching += syntax->items.count > 0;
    attempt->body = lower_resources(lowering, syntax, 0);
    lowering->catching -= syntax->items.count > 0;
    lowering->scope.count = scope;
    for (size_t i = 0; i < syntax->items.count; i++) {
        Catch handler = lower_catch(lowering, syntax->items.items[i]);
        PUSH(lowering->arena, &attempt->catches, handler);
    }
    if (syntax->otherwise)
        attempt->otherwise = java_lower_statement(lowering, syntax->otherwise);
    return attempt;
}
