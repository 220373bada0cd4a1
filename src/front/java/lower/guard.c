#include "front/java/lower/guard.h"

#include "front/java/library/containers.h"
#include "program/library.h"

#include <string.h>

static MethodEntry *guard_of(Lowering *lowering, const Method *method)
{
    if (!lowering->catching || !method->owner->is_library || !method->is_static ||
        !method->annotations.count || lowering->method->owner->is_library)
        return NULL;
    Checker *checker = lowering->checker;
    const char *name = arena_format(lowering->arena, "%s_%s_%zu", method->owner->name,
                                    strrchr(method->name, '.') + 1, method->parameters.count);
    return java_own_methods(checker, java_library_class(checker, "java.lang.Guards"),
                            java_intern(&checker->words, name));
}

static Expression *invoke_named(Lowering *lowering, Span span, const char *class, const char *name,
                                Expression *first, Expression *second)
{
    Expression *call =
        java_invoke(lowering, span, java_library_method(lowering->checker, class, name), first);
    call->is_virtual = !call->method->is_static;
    if (second)
        PUSH(lowering->arena, &call->operands, second);
    return call;
}

static bool walks_collection(const Expression *call)
{
    const Method *method = call->method;
    if (!method->owner->is_library || !method->self ||
        strcmp(((const MethodEntry *)method)->name, "forEach") != 0)
        return false;
    const Class *receiver = call->operands.items[0]->type->class;
    return class_is_named(receiver, "java.lang.Iterable") ||
           (java_is_container(receiver) && (!receiver->is_compiled || receiver->is_abstract));
}

/* The state after a forEach stands for that before any of its steps, since all that the action may
 * change is forgotten. So one more step from there shows whether some step changes the collection.
 * It is taken here and not in the model, where it would not be known which lambda the action is. */
static Expression *guard_walk(Lowering *lowering, Expression *call)
{
    static const char guards[] = "java.lang.Guards";
    static const char model[] = "java.lang.Model";
    Span span = call->span;
    Statement *block = java_statement(lowering, STATEMENT_BLOCK, span);
    Expression **operands = call->operands.items;
    for (size_t i = 0; i < call->operands.count; i++)
        operands[i] = java_save(lowering, block, operands[i]);
    java_append(lowering, block, java_effect(lowering, call));
    Statement *step = java_statement(lowering, STATEMENT_BLOCK, span);
    Expression *changes = java_save(
        lowering, step, invoke_named(lowering, span, guards, "changesOf", operands[0], NULL));
    const char *action = call->method->parameters.items[0]->type->class->full_name;
    Expression *accept = invoke_named(lowering, span, action, "accept", operands[1], NULL);
    for (size_t i = 0; i < accept->method->parameters.count; i++) {
        Expression *item = invoke_named(lowering, span, model, "anyObject", NULL, NULL);
        PUSH(lowering->arena, &accept->operands, item);
    }
    java_append(lowering, step, java_effect(lowering, accept));
    Expression *check = invoke_named(lowering, span, guards, "noticeChange", operands[0], changes);
    java_append(lowering, step, java_effect(lowering, check));
    Statement *choice = java_statement(lowering, STATEMENT_IF, span);
    choice->expression = invoke_named(lowering, span, model, "perhaps", NULL, NULL);
    choice->body = step;
    java_append(lowering, block, choice);
    return java_sequence(lowering, block, java_constant(lowering, span, call->type, 0));
}

Expression *java_guard_call(Lowering *lowering, Expression *call)
{
    if (walks_collection(call))
        return guard_walk(lowering, call);
    MethodEntry *guard = guard_of(lowering, call->method);
    if (!guard)
        return call;
    Statement *block = java_statement(lowering, STATEMENT_BLOCK, call->span);
    Expression *check = java_invoke(lowering, call->span, guard, NULL);
    for (size_t i = 0; i < call->operands.count; i++) {
        call->operands.items[i] = java_save(lowering, block, call->operands.items[i]);
        if (i < guard->method.parameters.count)
            PUSH(lowering->arena, &check->operands, call->operands.items[i]);
    }
    java_append(lowering, block, java_effect(lowering, check));
    return java_sequence(lowering, block, call);
}
