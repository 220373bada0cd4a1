#include "front/java/lower/guard.h"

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

Expression *java_guard_call(Lowering *lowering, Expression *call)
{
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
