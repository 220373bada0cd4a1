#include "ir/effects/dispatch.h"

#include "base/components.h"
#include "ir/effects/footprint.h"
#include "ir/hierarchy.h"
#include "ir/rules/contract.h"
#include "ir/rules/trust.h"

static bool dispatches(const Expression *call)
{
    return call->kind == EXPRESSION_CALL && call->is_virtual && !call->method->is_static;
}

/* The class to which the type of the receiver confines it, or NULL. */
static const Class *receiver_bound(const Expression *call)
{
    const JavaType *receiver = call->operands.items[0]->type;
    return receiver->kind == JAVA_CLASS && class_is_subtype(receiver->class, call->method->owner)
               ? receiver->class
               : NULL;
}

/* A class of the program may be below one of the library by way of a supertype that is missing. */
static bool is_within(const Class *class, const Class *bound)
{
    return !bound || class_is_subtype(class, bound) ||
           (bound->is_library && !bound->is_final && !class->is_library);
}

static void add_receiver(Arena *arena, Dispatch *dispatch, Class *class)
{
    if ((!class->is_library && (class->is_interface || class->is_abstract)) ||
        (!class->is_library && dispatch->named->is_model) ||
        !class_is_subtype(class, dispatch->named->owner))
        return;
    Method *target = method_dispatch(class, dispatch->named);
    ClassList *receivers = table_get(&dispatch->receivers, target);
    if (!receivers) {
        receivers = NEW(arena, ClassList);
        table_put(arena, &dispatch->receivers, target, receivers);
        PUSH(arena, &dispatch->targets, target);
    }
    PUSH(arena, receivers, class);
    table_put(arena, &dispatch->target_of, class, target);
}

static bool may_have_other_target(const Expression *call)
{
    return dispatches(call) &&
           (call->method->overriders.count || call->method->models.count || !call->method->body);
}

static void add_receivers(const Specifications *specifications, Dispatch *dispatch,
                          const Class *bound)
{
    ClassList classes = class_subtypes(
        specifications, bound && !bound->is_library ? bound : dispatch->named->owner);
    for (size_t i = 0; i < classes.count; i++)
        if (is_within(classes.items[i], bound))
            add_receiver(specifications->arena, dispatch, classes.items[i]);
}

static const Dispatch *dispatch_by_type(Specifications *specifications, const Expression *call)
{
    Arena *arena = specifications->arena;
    bool is_open = may_have_other_target(call);
    const Class *bound = is_open ? receiver_bound(call) : NULL;
    const void *key[] = {call->method, bound, is_open ? call->method : NULL};
    Dispatch *dispatch = name_table_get(&specifications->dispatches, (const void *)key, sizeof key);
    if (dispatch)
        return dispatch;
    dispatch = NEW(arena, Dispatch);
    dispatch->named = call->method;
    if (is_open)
        add_receivers(specifications, dispatch, bound);
    if (dispatch->targets.count == 0)
        PUSH(arena, &dispatch->targets, call->method);
    name_table_put(arena, &specifications->dispatches, (const void *)key, sizeof key, dispatch);
    return dispatch;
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
    MethodList targets = dispatch_by_type(origins->specifications, call)->targets;
    for (size_t i = 0; i < targets.count; i++) {
        const Footprint *footprint = method_footprint(origins->specifications, targets.items[i]);
        Trust trust = method_trust(origins->specifications, targets.items[i]);
        if (!footprint->returned.count || (trust != TRUST_NONE && trust != TRUST_LIBRARY))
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
    if (value->type->kind == JAVA_CLASS && value->type->class->is_final) {
        class_list_add(origins->specifications->arena, &origins->classes, value->type->class);
        return true;
    }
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

/* NULL if the origins of the receiver are not known. */
static const Dispatch *dispatch_by_origin(Specifications *specifications, const Expression *call)
{
    Origins origins = {specifications, .steps_left = MOST_ORIGIN_STEPS};
    if (!may_have_other_target(call) || !find_origins(&origins, call->operands.items[0]))
        return NULL;
    const Class *bound = receiver_bound(call);
    Dispatch *dispatch = NEW(specifications->arena, Dispatch);
    dispatch->named = call->method;
    for (size_t i = 0; i < origins.classes.count; i++)
        if (is_within(origins.classes.items[i], bound))
            add_receiver(specifications->arena, dispatch, origins.classes.items[i]);
    return dispatch->targets.count ? dispatch : NULL;
}

const Dispatch *call_dispatch(Specifications *specifications, const Expression *call)
{
    const Dispatch *dispatch = table_get(&specifications->targets, call);
    if (dispatch)
        return dispatch;
    dispatch = dispatch_by_origin(specifications, call);
    if (!dispatch)
        dispatch = dispatch_by_type(specifications, call);
    table_put(specifications->arena, &specifications->targets, call, dispatch);
    return dispatch;
}

MethodList call_targets(Specifications *specifications, const Expression *call)
{
    return call_dispatch(specifications, call)->targets;
}

Term runs_as(const Specifications *specifications, const Dispatch *dispatch, const Class *class,
             Term receiver)
{
    Logic *logic = specifications->logic;
    const Method *target = table_get(&dispatch->target_of, class);
    ClassList subtypes = class_subtypes(specifications, class);
    TermList facts = {0};
    PUSH(specifications->arena, &facts, term_member(logic, receiver, class->symbol->term));
    for (size_t i = 0; i < subtypes.count; i++) {
        const Method *other = table_get(&dispatch->target_of, subtypes.items[i]);
        if (other && other != target)
            PUSH(specifications->arena, &facts,
                 term_not(logic, term_member(logic, receiver, subtypes.items[i]->symbol->term)));
    }
    return term_all(logic, facts);
}

Term dispatch_condition(Specifications *specifications, const Expression *call,
                        const Method *target, Term receiver)
{
    const Dispatch *dispatch = call_dispatch(specifications, call);
    const ClassList *receivers = table_get(&dispatch->receivers, target);
    TermList cases = {0};
    for (size_t i = 0; receivers && i < receivers->count; i++)
        PUSH(specifications->arena, &cases,
             runs_as(specifications, dispatch, receivers->items[i], receiver));
    return term_any(specifications->logic, cases);
}

/* A constructor's contract is about a whole new object; `super(..)` makes only part of one. */
static bool is_always_inlined(const Expression *call)
{
    return call->kind == EXPRESSION_CALL && call->method->kind == METHOD_CONSTRUCTOR &&
           call->method->body;
}

static bool is_inlined_unless_recursive(Specifications *specifications, const Expression *call)
{
    if (!call->method->body || has_own_contract(specifications, call->method))
        return is_always_inlined(call);
    MethodList targets = call_targets(specifications, call);
    return targets.count == 1 && targets.items[0] == call->method;
}

static void add_inlined_callees(void *context, void *method, Arena *arena, NodeList *callees)
{
    ExpressionList calls = method_footprint(context, method)->calls;
    for (size_t i = 0; i < calls.count; i++)
        if (is_inlined_unless_recursive(context, calls.items[i]))
            PUSH(arena, callees, calls.items[i]->method);
}

/* A cycle that has a call by contract in it is cut there, and does not count. */
static bool is_recursive(Specifications *specifications, Method *method)
{
    ComponentSearch search = {specifications, add_inlined_callees, NULL};
    return component_of(specifications->arena, &specifications->recursion, search, method)
        ->is_cyclic;
}

bool call_is_inlined(Specifications *specifications, const Expression *call)
{
    /* No model calls itself but through a method of the program. */
    return is_always_inlined(call) ||
           (is_inlined_unless_recursive(specifications, call) &&
            (call->method->owner->is_library || !is_recursive(specifications, call->method)));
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
            !method->overriders.count && !method->may_override_unseen);
}
