#include "ir/dispatch.h"

#include "ir/contract.h"
#include "ir/footprint.h"

static bool dispatches(const Expression *call)
{
    return call->kind == EXPRESSION_CALL && call->is_virtual && !call->method->is_static;
}

/* The method that `call` runs on an instance of exactly `class`, or NULL if there is none. */
static Method *target_for(const Expression *call, const Class *class)
{
    const JavaType *receiver = call->operands.items[0]->type;
    if (!class->is_library && (class->is_interface || class->is_abstract))
        return NULL;
    if (!class_is_subtype(class, call->method->owner))
        return NULL;
    bool is_narrower =
        receiver->kind == JAVA_CLASS && class_is_subtype(receiver->class, call->method->owner);
    if (is_narrower && !class->is_library && !receiver->class->is_library &&
        !class_is_subtype(class, receiver->class))
        return NULL;
    Method *target = method_dispatch(class, call->method);
    /* The library has more classes than are shipped. */
    return !target && class->is_library ? call->method : target;
}

MethodList call_targets(Specifications *specifications, const Expression *call)
{
    MethodList *targets = table_get(&specifications->targets, call);
    if (targets)
        return *targets;
    Arena *arena = specifications->arena;
    targets = NEW(arena, MethodList);
    table_put(arena, &specifications->targets, call, targets);
    const Method *named = call->method;
    if (dispatches(call) && (named->overriders.count || !named->body)) {
        ClassList classes = specifications->program->classes;
        for (size_t i = 0; i < classes.count; i++) {
            Method *target = target_for(call, classes.items[i]);
            if (target && !method_listed(*targets, target))
                PUSH(arena, targets, target);
        }
    }
    if (targets->count == 0)
        PUSH(arena, targets, call->method);
    return *targets;
}

Term dispatch_condition(Specifications *specifications, const Expression *call,
                        const Method *target, Term receiver)
{
    Logic *logic = specifications->logic;
    ClassList classes = specifications->program->classes;
    TermList cases = {0};
    for (size_t i = 0; i < classes.count; i++) {
        const Class *class = classes.items[i];
        if (target_for(call, class) != target)
            continue;
        Term condition = term_member(logic, receiver, class->symbol->term);
        for (size_t j = 0; j < classes.count; j++) {
            const Class *below = classes.items[j];
            const Method *other = class_is_subtype(below, class) ? target_for(call, below) : NULL;
            if (other && other != target)
                condition =
                    term_and(logic, condition,
                             term_not(logic, term_member(logic, receiver, below->symbol->term)));
        }
        PUSH(specifications->arena, &cases, condition);
    }
    return term_any(logic, cases);
}

static bool reaches_itself(Specifications *specifications, Method *method)
{
    Arena *scratch = arena_new();
    Table seen = {0};
    MethodList pending = {0};
    PUSH(scratch, &pending, method);
    while (pending.count && !table_get(&seen, method)) {
        const Method *caller = pending.items[--pending.count];
        ExpressionList calls = method_footprint(specifications, caller)->calls;
        for (size_t i = 0; i < calls.count; i++) {
            MethodList targets = call_targets(specifications, calls.items[i]);
            for (size_t j = 0; j < targets.count; j++) {
                if (table_get(&seen, targets.items[j]))
                    continue;
                table_put(scratch, &seen, targets.items[j], targets.items[j]);
                PUSH(scratch, &pending, targets.items[j]);
            }
        }
    }
    bool is_reached = table_get(&seen, method);
    arena_free(scratch);
    return is_reached;
}

static bool is_recursive(Specifications *specifications, Method *method)
{
    bool *answer = table_get(&specifications->recursion, method);
    if (!answer) {
        answer = NEW(specifications->arena, bool);
        *answer = reaches_itself(specifications, method);
        table_put(specifications->arena, &specifications->recursion, method, answer);
    }
    return *answer;
}

bool call_is_inlined(Specifications *specifications, const Expression *call)
{
    Method *callee = call->method;
    if (!callee->body)
        return false;
    /* A constructor's contract is about a whole new object; `super(..)` makes only part of one. */
    if (call->kind == EXPRESSION_CALL && callee->kind == METHOD_CONSTRUCTOR)
        return true;
    if (contracts_of(specifications, callee).count)
        return false;
    MethodList targets = call_targets(specifications, call);
    return targets.count == 1 && targets.items[0] == callee &&
           !is_recursive(specifications, callee);
}

const Extent *method_extent(Specifications *specifications, Method *method)
{
    Extent *extent = table_get(&specifications->extents, method);
    if (extent)
        return extent;
    Arena *arena = specifications->arena;
    extent = NEW(arena, Extent);
    PUSH(arena, &extent->methods, method);
    for (size_t i = 0; i < extent->methods.count; i++) {
        ExpressionList calls = method_footprint(specifications, extent->methods.items[i])->calls;
        for (size_t j = 0; j < calls.count; j++) {
            Expression *call = calls.items[j];
            if (!call_is_inlined(specifications, call))
                PUSH(arena, &extent->calls, call);
            else if (!method_listed(extent->methods, call->method))
                PUSH(arena, &extent->methods, call->method);
        }
    }
    table_put(arena, &specifications->extents, method, extent);
    return extent;
}

bool method_is_internal(const Method *method)
{
    if (method->kind == METHOD_INITIALISER)
        return false;
    return method->access == ACCESS_PRIVATE ||
           (class_is_private(method->owner) && !method->overrides.count &&
            !method->overriders.count);
}
