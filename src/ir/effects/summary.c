/* The nodes of the call graph are methods and dispatches, so that many calls of a method with many
 * overriders make few edges. Each component is summarised once, after those that it calls. */
#include "ir/effects/summary.h"

#include "base/components.h"
#include "ir/effects/declared_effects.h"
#include "ir/effects/dispatch.h"
#include "ir/effects/region.h"
#include "ir/formula.h"
#include "ir/hierarchy.h"
#include "ir/rules/contract.h"
#include "program/renaming.h"

/* The members of a larger component share one summary, which does not say where they write. */
enum { MOST_SUMMARISED_APART = 48 };

typedef struct {
    Method *method;           /* or NULL */
    const Dispatch *dispatch; /* or NULL */
    Effects *summary;         /* NULL until its component is taken up */
    bool lacks_own_object;    /* it is a constructor, and the summary is a shared one */
} Node;

static Node *node_of(Specifications *specifications, Method *method, const Dispatch *dispatch)
{
    const void *key = method ? (const void *)method : dispatch;
    Node *node = table_get(&specifications->summaries, key);
    if (!node) {
        node = NEW(specifications->arena, Node);
        *node = (Node){method, .dispatch = dispatch};
        table_put(specifications->arena, &specifications->summaries, key, node);
    }
    return node;
}

static Node *callee_of(Specifications *specifications, const Expression *call)
{
    const Dispatch *dispatch = call_dispatch(specifications, call);
    if (dispatch->targets.count == 1 && dispatch->targets.items[0] == call->method)
        return node_of(specifications, call->method, NULL);
    return node_of(specifications, NULL, dispatch);
}

static void add_successors(void *context, void *caller, Arena *arena, NodeList *callees)
{
    const Node *node = caller;
    for (size_t i = 0; node->dispatch && i < node->dispatch->targets.count; i++)
        PUSH(arena, callees, node_of(context, node->dispatch->targets.items[i], NULL));
    ExpressionList calls =
        node->method ? method_footprint(context, node->method)->calls : (ExpressionList){0};
    for (size_t i = 0; i < calls.count; i++)
        PUSH(arena, callees, callee_of(context, calls.items[i]));
}

static const Effects *summary_of(Specifications *specifications, Node *node)
{
    if (node->lacks_own_object) {
        Effects *own = NEW(specifications->arena, Effects);
        effects_add(specifications, own, node->summary, &(Substitution){0});
        effects_add_constructed(specifications, own, node->method);
        node->summary = own;
        node->lacks_own_object = false;
    }
    return node->summary;
}

/* A callee that has no summary yet is to share the caller's. */
static void add_callees(Region *region)
{
    Specifications *specifications = region->specifications;
    ExpressionList calls = region->footprint->calls;
    for (size_t i = 0; i < calls.count; i++) {
        const Expression *call = calls.items[i];
        if (call->kind == EXPRESSION_NEW)
            effects_add_birth(specifications, region->effects, call->method->owner);
        const Effects *callee = summary_of(specifications, callee_of(specifications, call));
        if (callee)
            region_add_call(region, call, callee);
    }
}

static void add_body(Specifications *specifications, Method *method, Effects *summary)
{
    Arena *arena = specifications->arena;
    Region region = region_of(specifications, method, method_footprint(specifications, method));
    add_callees(&region);
    VariableList inputs = method_inputs(arena, method);
    region_drop_unstable_places(&region, &inputs);
    effects_add_uses(specifications, summary, region.effects);
    for (size_t i = 0; i < region.effects->writes.count; i++)
        if (region.effects->writes.items[i]->symbol->kind != SYMBOL_LOCAL)
            effects_add_write(arena, summary, *region.effects->writes.items[i]);
}

static void add_targets(Specifications *specifications, const Dispatch *dispatch, Effects *summary)
{
    Table added = {0};
    for (size_t i = 0; i < dispatch->targets.count; i++) {
        Method *target = dispatch->targets.items[i];
        const Effects *effects = node_of(specifications, target, NULL)->summary;
        if (!effects || table_get(&added, effects))
            continue;
        table_put(specifications->arena, &added, effects, effects);
        Substitution renaming = method_renaming(specifications->arena, target, dispatch->named);
        effects_add(specifications, summary, effects, &renaming);
    }
}

static Effects *first_summary(Specifications *specifications, const Node *node)
{
    return node->method ? declared_effects(specifications, node->method)
                        : NEW(specifications->arena, Effects);
}

/* One round: adds to the summary what follows from those of the callees. */
static void summarise(Specifications *specifications, const Node *node, Effects *summary)
{
    if (node->method)
        add_body(specifications, node->method, summary);
    else
        add_targets(specifications, node->dispatch, summary);
}

static void summarise_apart(Specifications *specifications, const Component *component)
{
    NodeList members = component->members;
    for (size_t i = 0; i < members.count; i++)
        ((Node *)members.items[i])->summary = first_summary(specifications, members.items[i]);
    bool has_grown = false;
    do {
        has_grown = false;
        for (size_t i = 0; i < members.count; i++) {
            const Node *node = members.items[i];
            size_t before = node->summary->growth;
            summarise(specifications, node, node->summary);
            has_grown |= node->summary->growth != before;
        }
    } while (has_grown && component->is_cyclic);
}

/* To all but itself and the constructors that it serves, a constructor's object is new. */
static Write without_places(const Specifications *specifications, const Method *method, Write write)
{
    const Field *field = field_of(specifications, write.symbol);
    bool is_constructed = method && method->kind == METHOD_CONSTRUCTOR && field &&
                          field->owner->super && class_is_subtype(method->owner, field->owner);
    for (size_t i = 0; i < write.places.count; i++) {
        bool is_new = is_constructed && write.places.items[i] == method->self->symbol->term;
        write.at_new |= is_new;
        write.anywhere |= !is_new;
    }
    write.places = (TermList){0};
    return write;
}

static void summarise_together(Specifications *specifications, const Component *component)
{
    NodeList members = component->members;
    Effects *shared = NEW(specifications->arena, Effects);
    for (size_t i = 0; i < members.count; i++) {
        const Node *node = members.items[i];
        Effects *own = first_summary(specifications, node);
        summarise(specifications, node, own);
        if (node->method && node->method->kind == METHOD_CONSTRUCTOR)
            effects_add_constructed(specifications, own, node->method);
        effects_add_uses(specifications, shared, own);
        for (size_t j = 0; j < own->writes.count; j++)
            effects_add_write(specifications->arena, shared,
                              without_places(specifications, node->method, *own->writes.items[j]));
    }
    for (size_t i = 0; i < members.count; i++) {
        Node *node = members.items[i];
        node->summary = shared;
        node->lacks_own_object = node->method && node->method->kind == METHOD_CONSTRUCTOR;
    }
}

static void summarise_component(void *context, const Component *component)
{
    if (component->members.count <= MOST_SUMMARISED_APART)
        summarise_apart(context, component);
    else
        summarise_together(context, component);
}

static const Component *explore(Specifications *specifications, Node *node)
{
    ComponentSearch search = {specifications, add_successors, summarise_component};
    return component_of(specifications->arena, &specifications->components, search, node);
}

static const Effects *full_effects(Specifications *specifications, Node *node)
{
    explore(specifications, node);
    const Effects *summary = summary_of(specifications, node);
    const Effects *full = table_get(&specifications->full_effects, summary);
    if (!full) {
        full = effects_in_full(specifications, summary);
        table_put(specifications->arena, &specifications->full_effects, summary, full);
    }
    return full;
}

const Effects *method_effects(Specifications *specifications, Method *method)
{
    return full_effects(specifications, node_of(specifications, method, NULL));
}

bool runs_unknown_code(Specifications *specifications, Method *method)
{
    Node *node = node_of(specifications, method, NULL);
    explore(specifications, node);
    return node->summary->is_everything;
}

bool may_recur(Specifications *specifications, Method *callee, Method *caller)
{
    return explore(specifications, node_of(specifications, callee, NULL)) ==
           explore(specifications, node_of(specifications, caller, NULL));
}

void effects_add_construction(const Specifications *specifications, Effects *effects,
                              const Method *method)
{
    if (method->kind != METHOD_CONSTRUCTOR)
        return;
    ClassList classes = constructed_classes(specifications, method);
    for (size_t i = 0; i < classes.count; i++)
        effects_add_birth(specifications, effects, classes.items[i]);
}

const Effects *method_effects_from_birth(Specifications *specifications, Method *method)
{
    const Effects *body = method_effects(specifications, method);
    if (method->kind != METHOD_CONSTRUCTOR || body->is_everything)
        return body;
    Effects *effects = NEW(specifications->arena, Effects);
    effects_add_construction(specifications, effects, method);
    effects_add(specifications, effects, body, &(Substitution){0});
    return effects;
}

const Effects *call_effects(Specifications *specifications, const Expression *call)
{
    return full_effects(specifications, callee_of(specifications, call));
}

const Effects *loop_effects(Specifications *specifications, Method *method, const Statement *loop)
{
    explore(specifications, node_of(specifications, method, NULL));
    Region region = region_of(specifications, method, loop_footprint(specifications, method, loop));
    add_callees(&region);
    region_drop_unstable_places(&region, NULL);
    return effects_in_full(specifications, region.effects);
}

/* Whether a call by contract can put into a field an array that the method takes for its own: one
 * that it has made, or the call's new result. */
static bool may_hand_over_array(Specifications *specifications, Method *method)
{
    ExpressionList calls = method_extent(specifications, method)->calls;
    for (size_t i = 0; i < calls.count; i++) {
        const Effects *effects = call_effects(specifications, calls.items[i]);
        bool is_new = promises_new_result(specifications, calls.items[i]->method);
        for (size_t j = 0; j < effects->writes.count; j++) {
            const Write *write = effects->writes.items[j];
            const Field *field = field_of(specifications, write->symbol);
            if (field && field->type->kind == JAVA_ARRAY && (write->stores_old || is_new))
                return true;
        }
    }
    return false;
}

const Effects *own_effects(Specifications *specifications, Method *method)
{
    Effects *effects = NEW(specifications->arena, Effects);
    effects_add_construction(specifications, effects, method);
    MethodList methods = method_extent(specifications, method)->methods;
    bool hands_over = may_hand_over_array(specifications, method);
    for (size_t i = 0; i < methods.count; i++) {
        const Footprint *footprint = method_footprint(specifications, methods.items[i]);
        Region region = region_of(specifications, methods.items[i], footprint);
        if (hands_over)
            region_widen_element_writes(&region);
        effects_add(specifications, effects, region.effects, &(Substitution){0});
        for (size_t j = 0; j < footprint->calls.count; j++) {
            const Expression *call = footprint->calls.items[j];
            if (call->kind == EXPRESSION_NEW && call_is_inlined(specifications, call))
                effects_add_birth(specifications, effects, call->method->owner);
        }
    }
    return effects;
}
