#include "ir/effects/dispatch.h"

#include "ir/effects/footprint.h"
#include "ir/rules/contract.h"
#include "ir/rules/trust.h"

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

/* The targets for receivers of exactly these classes. */
static MethodList targets_among(Arena *arena, const Expression *call, ClassList classes)
{
    MethodList targets = {0};
    for (size_t i = 0; i < classes.count; i++) {
        Method *target = target_for(call, classes.items[i]);
        if (target && !method_listed(targets, target))
            PUSH(arena, &targets, target);
    }
    return targets;
}

static bool may_have_other_target(const Expression *call)
{
    return dispatches(call) && (call->method->overriders.count || !call->method->body);
}

static MethodList targets_by_type(const Specifications *specifications, const Expression *call)
{
    MethodList targets = {0};
    if (may_have_other_target(call))
        targets = targets_among(specifications->arena, call, specifications->program->classes);
    if (targets.count == 0)
        PUSH(specifications->arena, &targets, call->method);
    return targets;
}

/* Follows a value back to the `new` expressions that it can come from. */
typedef struct {
    Specifications *specifications;
    ClassList classes;
    int steps_left;
} Origins;

enum { MOST_ORIGIN_STEPS = 32 };

static bool find_origins(Origins *origins, const Expression *value);

static bool find_origins_of_local(Origins *origins, const Variable *local)
{
    const Method *method = table_get(&origins->specifications->method_of_local, local);
    if (!method)
        return false;
    const Footprint *footprint = method_footprint(origins->specifications, method);
    for (size_t i = 0; i < footprint->stores.count; i++)
        if (footprint->stores.items[i].symbol == local->symbol &&
            !find_origins(origins, footprint->stores.items[i].value))
            return false;
    return true;
}

static bool find_origins_of_result(Origins *origins, const Expression *call)
{
    MethodList targets = targets_by_type(origins->specifications, call);
    for (size_t i = 0; i < targets.count; i++) {
        const Footprint *footprint = method_footprint(origins->specifications, targets.items[i]);
        if (!footprint->returned.count ||
            method_trust(origins->specifications, targets.items[i]) != TRUST_NONE)
            return false;
        for (size_t j = 0; j < footprint->returned.count; j++)
            if (!find_origins(origins, footprint->returned.items[j]))
                return false;
    }
    return true;
}

/* False if it may come from elsewhere. */
static bool find_origins(Origins *origins, const Expression *value)
{
    if (!value || origins->steps_left-- == 0)
        return false;
    switch (value->kind) {
    case EXPRESSION_NEW:
        class_list_add(origins->specifications->arena, &origins->classes, value->method->owner);
        return true;
    case EXPRESSION_CAST:
    case EXPRESSION_SEQUENCE:
        return find_origins(origins, value->operands.items[0]);
    case EXPRESSION_LOCAL:
        return find_origins_of_local(origins, value->variable);
    case EXPRESSION_CALL:
        return find_origins_of_result(origins, value);
    default:
        return false;
    }
}

MethodList call_targets(Specifications *specifications, const Expression *call)
{
    MethodList *targets = table_get(&specifications->targets, call);
    if (targets)
        return *targets;
    Arena *arena = specifications->arena;
    targets = NEW(arena, MethodList);
    Origins origins = {specifications, .steps_left = MOST_ORIGIN_STEPS};
    if (may_have_other_target(call) && find_origins(&origins, call->operands.items[0]))
        *targets = targets_among(arena, call, origins.classes);
    if (targets->count == 0)
        *targets = targets_by_type(specifications, call);
    table_put(arena, &specifications->targets, call, targets);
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

/* A constructor's contract is about a whole new object; `super(..)` makes only part of one. */
static bool is_always_inlined(const Expression *call)
{
    return call->kind == EXPRESSION_CALL && call->method->kind == METHOD_CONSTRUCTOR &&
           call->method->body;
}

static bool is_inlined_unless_recursive(Specifications *specifications, const Expression *call)
{
    if (!call->method->body || contracts_of(specifications, call->method).count)
        return is_always_inlined(call);
    MethodList targets = call_targets(specifications, call);
    return targets.count == 1 && targets.items[0] == call->method;
}

/* A cycle that has a call by contract in it is cut there, and does not count. */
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
            Method *callee = calls.items[i]->method;
            if (table_get(&seen, callee) ||
                !is_inlined_unless_recursive(specifications, calls.items[i]))
                continue;
            table_put(scratch, &seen, callee, callee);
            PUSH(scratch, &pending, callee);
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
    return is_always_inlined(call) || (is_inlined_unless_recursive(specifications, call) &&
                                       !is_recursive(specifications, call->method));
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
