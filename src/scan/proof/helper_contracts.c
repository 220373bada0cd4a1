#include "scan/proof/helper_contracts.h"

#include "concrete/generate/explorer.h"
#include "ir/effects/dispatch.h"
#include "ir/effects/mentions.h"
#include "ir/rules/contract.h"
#include "scan/proof/houdini.h"
#include "scan/verdict.h"

enum { RUNS_OF_A_CALLER = 200, LARGEST_START = 7 };

struct HelperContracts {
    Houdini *houdini;
    const Method *method;
    MethodList called;
};

typedef struct {
    Arena *arena;
    Specifications *specifications;
    MethodList helpers;
    MethodList callers; /* that are no helpers */
} Component;

static bool is_helper(Specifications *specifications, const Expression *call)
{
    const Method *callee = call->method;
    return call->kind == EXPRESSION_CALL && callee->body && !callee->owner->is_library &&
           method_is_internal(callee) && !callee->overriders.count && !callee->overrides.count &&
           !has_own_contract(specifications, callee);
}

static bool calls_helper(const Component *component, Method *method)
{
    ExpressionList calls = method_extent(component->specifications, method)->calls;
    for (size_t i = 0; i < calls.count; i++)
        if (method_listed(component->helpers, calls.items[i]->method))
            return true;
    return false;
}

static void add_helpers(Component *component, Method *method)
{
    ExpressionList calls = method_extent(component->specifications, method)->calls;
    for (size_t i = 0; i < calls.count; i++)
        if (is_helper(component->specifications, calls.items[i]) &&
            !method_listed(component->helpers, calls.items[i]->method)) {
            PUSH(component->arena, &component->helpers, calls.items[i]->method);
            add_helpers(component, calls.items[i]->method);
        }
}

static bool is_uncontracted_helper(Specifications *specifications, Method *method)
{
    Component own = {specifications->arena, specifications, {0}, {0}};
    add_helpers(&own, method);
    return method_listed(own.helpers, method);
}

/* Whatever is verified on its own and calls one, and the code of their classes that is not. False
 * if an unsupported method may call one. */
static bool find_callers(Component *component)
{
    Specifications *specifications = component->specifications;
    MethodList all = methods_to_verify(specifications);
    ClassList classes = specifications->program->classes;
    for (size_t i = 0; i < classes.count; i++)
        for (size_t j = 0; !classes.items[i]->is_library && j < classes.items[i]->methods.count;
             j++) {
            Method *method = classes.items[i]->methods.items[j];
            if (method->kind != METHOD_PLAIN && !method_is_internal(method) &&
                !method_listed(all, method))
                PUSH(component->arena, &all, method);
            for (size_t k = 0; method->unsupported && k < component->helpers.count; k++)
                if (text_may_call(method, component->helpers.items[k]))
                    return false;
        }
    for (size_t known = 0; known < component->helpers.count;) {
        known = component->helpers.count;
        for (size_t i = 0; i < all.count; i++) {
            Method *method = all.items[i];
            if (!method->body || method_listed(component->helpers, method) ||
                method_listed(component->callers, method) || !calls_helper(component, method))
                continue;
            if (!is_uncontracted_helper(specifications, method))
                PUSH(component->arena, &component->callers, method);
            add_helpers(component, method);
        }
    }
    return component->callers.count > 0;
}

static void add_task(Houdini *houdini, Method *method, bool is_helper_task)
{
    Arena *arena = houdini->lexis.arena;
    ProofTask task = {method, method, .declared = method->throws};
    if (is_helper_task)
        method->inferred = NEW(arena, InferredContract);
    PUSH(arena, &houdini->tasks, arena_copy(arena, &task, sizeof task));
}

/* False if the caller has no graph. */
static bool run_caller(Work *work, Specifications *specifications, Method *caller,
                       Examples *examples)
{
    const Graph *graph = graph_build(work, specifications, caller);
    if (graph->unsupported)
        return false;
    Explorer *explorer = explorer_new(work, specifications, graph);
    CallObserver observer = examples_observer(examples);
    RunSettings settings = explorer_settings(explorer, SEARCH_QUICK);
    settings.observer = &observer;
    for (size_t i = 0; i < RUNS_OF_A_CALLER && !work_is_late(work); i++) {
        Arena *scratch = arena_new();
        size_t effort = 0;
        const Heap *start = generator_attempt(explorer->generator, scratch,
                                              (Wish){.size = i % LARGEST_START}, &effort);
        if (start)
            run_method(scratch, start, settings);
        arena_free(scratch);
    }
    explorer_free(explorer);
    return true;
}

static Subject *subject_of(const Component *component)
{
    Subject *subject = NEW(component->arena, Subject);
    subject->class = class_nest(component->helpers.items[0]->owner);
    ClassList classes = component->specifications->program->classes;
    for (size_t i = 0; i < classes.count; i++)
        for (size_t j = 0; j < component->helpers.count; j++)
            if (class_nest(classes.items[i]) == class_nest(component->helpers.items[j]->owner))
                class_list_add(component->arena, &subject->hosts, classes.items[i]);
    for (size_t i = 0; i < component->callers.count; i++)
        add_reachable_code(component->arena, component->specifications, component->callers.items[i],
                           &subject->code);
    return subject;
}

HelperContracts *infer_helper_contracts(Work *work, Specifications *specifications, Method *method,
                                        Channel *channel)
{
    Component component = {work->arena, specifications, {0}, {0}};
    if (method->body)
        add_helpers(&component, method);
    MethodList called = component.helpers;
    if (!called.count || !find_callers(&component))
        return NULL;
    channel_note(channel, "in the inference of the contracts of recursive helpers");
    Examples *examples = examples_new(work->arena);
    Houdini *houdini = houdini_new(
        work, specifications, subject_of(&component), examples,
        run_slice_of_client(work->arena, specifications, component.callers, (JavaTypeList){0}));
    houdini->lexis.claims = caller_claims(work->arena, specifications, component.callers);
    for (size_t i = 0; i < component.callers.count; i++)
        add_task(houdini, component.callers.items[i], false);
    for (size_t i = 0; i < component.helpers.count; i++)
        add_task(houdini, component.helpers.items[i], true);
    bool is_seen = true;
    for (size_t i = 0; i < component.callers.count && is_seen; i++)
        is_seen = run_caller(work, specifications, component.callers.items[i], examples);
    for (Tier tier = TIER_SCALARS; tier < TIER_COUNT && is_seen; tier++) {
        houdini->context.is_patient = tier == TIER_SHAPES;
        houdini_add_tier(houdini, tier, LEMMAS_INFERRED);
    }
    /* The calls are proved to establish the preconditions, and need not be again. */
    for (size_t i = 0; !method->inferred && i < component.helpers.count; i++) {
        InferredContract *contract = component.helpers.items[i]->inferred;
        contract->requires.count = 0;
    }
    specifications_forget(specifications);
    return arena_copy(work->arena, &(HelperContracts){houdini, method, called},
                      sizeof(HelperContracts));
}

MethodList helpers_to_prove(HelperContracts *contracts)
{
    candidates_install(&contracts->houdini->candidates);
    return contracts->method->inferred ? (MethodList){0} : contracts->called;
}

/* A helper fails only in a run of one of its callers, which is then the one that is violated. */
static void spare_helper(Arena *arena, json_t *result)
{
    result_set_verdict(result, VERDICT_UNKNOWN,
                       arena_format(arena,
                                    "%s, from a state that its callers may never bring; no "
                                    "contract was found that rules it out",
                                    json_text_at(result, "reason")));
    json_object_set_new(result, "counterexample", json_null());
    const json_t *obligations = json_object_get(result, "obligations");
    for (size_t i = 0; i < json_array_size(obligations); i++)
        json_object_set_new(json_array_get(obligations, i), "status", json_string("unknown"));
}

void conclude_with_helpers(HelperContracts *contracts, json_t *result)
{
    if (contracts->method->inferred) {
        json_object_set_new(
            result, "contract",
            inferred_contract_to_json(&contracts->houdini->candidates, contracts->method));
        if (result_verdict(result) == VERDICT_VIOLATED)
            spare_helper(contracts->houdini->lexis.arena, result);
    }
    houdini_free(contracts->houdini);
}
