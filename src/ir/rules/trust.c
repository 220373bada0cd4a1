#include "ir/rules/trust.h"

#include "ir/effects/dispatch.h"
#include "ir/effects/footprint.h"
#include "ir/effects/unseen.h"
#include "ir/rules/contract.h"
#include "ir/rules/integers.h"
#include "program/library.h"

#include <string.h>

Trust method_trust(Specifications *specifications, const Method *method)
{
    if (method->unsupported)
        return TRUST_UNSUPPORTED;
    if (method->owner->is_library)
        return TRUST_LIBRARY;
    if (!method->body)
        return TRUST_NO_BODY;
    return method_footprint(specifications, method)->has_assumption ? TRUST_ASSUMPTION : TRUST_NONE;
}

bool method_is_provable(Specifications *specifications, const Method *method)
{
    return method_trust(specifications, method) <= TRUST_ASSUMPTION;
}

bool body_tells_all(Specifications *specifications, const Method *method)
{
    return method->body && !method_footprint(specifications, method)->has_assumption;
}

bool contract_tells_all(Specifications *specifications, const Method *method)
{
    return !method->unsupported &&
           (!method->body || method_footprint(specifications, method)->assumes_false);
}

const char *assumption_kind_name(AssumptionKind kind)
{
    static const char *const names[] = {
        [ASSUMPTION_INTEGERS] = "integers",       [ASSUMPTION_WHOLE_PROGRAM] = "whole-program",
        [ASSUMPTION_TERMINATION] = "termination", [ASSUMPTION_CONTRACT] = "contract",
        [ASSUMPTION_UNSEEN_CODE] = "unseen-code", [ASSUMPTION_LIBRARY] = "library",
        [ASSUMPTION_ASSUME] = "assume",           [ASSUMPTION_JAVA] = "java",
        [ASSUMPTION_HIDDEN] = "hidden",           [ASSUMPTION_CLIENT] = "client",
    };
    return names[kind];
}

void assumption_add(Arena *arena, AssumptionList *list, Assumption assumption)
{
    for (size_t i = 0; i < list->count; i++)
        if (list->items[i].method == assumption.method &&
            span_equal(list->items[i].span, assumption.span) &&
            strcmp(list->items[i].text, assumption.text) == 0)
            return;
    PUSH(arena, list, assumption);
}

void add_standing_assumptions(Specifications *specifications, Method *method,
                              const Options *options, AssumptionList *list)
{
    Arena *arena = specifications->arena;
    if (uses_integers(specifications, method, options->integers, INTEGERS_MATH))
        PUSH(arena, list,
             (Assumption){
                 ASSUMPTION_INTEGERS,
                 .text = "int is a mathematical integer, and so is long (see --check-overflow)"});
    PUSH(arena, list,
         (Assumption){
             ASSUMPTION_WHOLE_PROGRAM,
             .text = "the files given are the whole program, with one thread and no reflection"});
    if (!options->check_termination)
        PUSH(arena, list,
             (Assumption){ASSUMPTION_TERMINATION, .text = "termination is not proved"});
    else if (method_extent(specifications, method)->calls.count)
        PUSH(arena, list,
             (Assumption){ASSUMPTION_TERMINATION, .text = "a callee that is taken on trust ends"});
}

static Assumption callee_assumption(Specifications *specifications, const Method *callee)
{
    static const struct {
        AssumptionKind kind;
        const char *why;
    } reasons[] = {
        [TRUST_NONE] = {ASSUMPTION_CONTRACT, ""},
        [TRUST_ASSUMPTION] = {ASSUMPTION_CONTRACT, ""},
        [TRUST_NO_BODY] = {ASSUMPTION_UNSEEN_CODE, ", which has no body,"},
        [TRUST_LIBRARY] = {ASSUMPTION_LIBRARY, ", which is part of the library,"},
        [TRUST_UNSUPPORTED] = {ASSUMPTION_UNSEEN_CODE, ", which is unsupported,"},
    };
    Trust trust = method_trust(specifications, callee);
    const char *text = arena_format(
        specifications->arena, "%s%s %s", callee->name, reasons[trust].why,
        contracts_of(specifications, callee).count ? "meets its contract"
                                                   : "does not fail and keeps the invariants");
    return (Assumption){reasons[trust].kind, text, callee,
                        callee->owner->is_library ? (Span){0} : callee->span};
}

/* Where the library has a contract for it, an overrider must work wherever that applies. */
static bool has_own_precondition(Specifications *specifications, const Method *method)
{
    for (size_t i = 0; i < method->overrides.count; i++)
        if (method->overrides.items[i]->owner->is_library && method->overrides.items[i]->contract)
            return false;
    return method_precondition(specifications, method).count > 0;
}

/* A method of the program with a precondition that `callee`, of the library, may call; or NULL. */
static const Method *demanding_callback(Specifications *specifications, Method *callee,
                                        Arena *scratch, Table *seen)
{
    if (table_get(seen, callee))
        return NULL;
    table_put(scratch, seen, callee, callee);
    if (!callee->owner->is_library)
        return has_own_precondition(specifications, callee) ? callee : NULL;
    Method *caller =
        callee->unseen == UNSEEN_ANYTHING ? call_of_callbacks(specifications)->method : callee;
    ExpressionList calls = method_footprint(specifications, caller)->calls;
    const Method *found = NULL;
    for (size_t i = 0; i < calls.count && !found; i++) {
        MethodList targets = call_targets(specifications, calls.items[i]);
        for (size_t j = 0; j < targets.count && !found; j++)
            found = demanding_callback(specifications, targets.items[j], scratch, seen);
    }
    return found;
}

/* No proof is about the calls that the library makes. */
static void add_callback_assumption(Specifications *specifications, MethodList targets,
                                    AssumptionList *list)
{
    Arena *scratch = arena_new();
    Table seen = {0};
    const Method *found = NULL;
    for (size_t i = 0; i < targets.count && !found; i++)
        if (targets.items[i]->owner->is_library)
            found = demanding_callback(specifications, targets.items[i], scratch, &seen);
    arena_free(scratch);
    if (found)
        assumption_add(
            specifications->arena, list,
            (Assumption){ASSUMPTION_JAVA,
                         .text = arena_format(specifications->arena,
                                              "the library meets the preconditions of the methods "
                                              "that it calls back, such as %s",
                                              found->name)});
}

static bool is_narrowed(const JavaType *own, const JavaType *general)
{
    if (own->element && general->element)
        return is_narrowed(own->element, general->element);
    return own->kind != general->kind || own->class != general->class;
}

/* A bridge method casts the arguments on the way from the method that is named to its overrider. */
static void add_bridge_assumption(Arena *arena, const Method *named, const Method *target,
                                  AssumptionList *list)
{
    for (size_t i = 0; !target->owner->is_library && i < named->parameters.count; i++)
        if (is_narrowed(target->parameters.items[i]->type, named->parameters.items[i]->type))
            assumption_add(arena, list,
                           (Assumption){ASSUMPTION_JAVA,
                                        .text = "an argument of a generic type has the type that "
                                                "the overrider declares"});
}

void add_call_assumptions(Specifications *specifications, const Expression *call,
                          AssumptionList *list)
{
    MethodList targets = call_targets(specifications, call);
    for (size_t i = 0; i < targets.count; i++) {
        assumption_add(specifications->arena, list,
                       callee_assumption(specifications, targets.items[i]));
        add_bridge_assumption(specifications->arena, call->method, targets.items[i], list);
    }
    add_callback_assumption(specifications, targets, list);
}

/* The steps of a forEach are checked where it is called. */
static bool may_call_back(const Method *method)
{
    return method->owner->is_library && strcmp(method->name, "Walk.giveEach") != 0 &&
           (method->body || class_is_named(method->owner, "java.lang.Model"));
}

/* A collection that is given a string or a box asks that key, and at most a comparator. */
static bool passes_plain_key(const Expression *site)
{
    if (site->kind != EXPRESSION_CALL || !site->method->self || site->operands.count < 2 ||
        !class_extends_named(site->method->owner, "java.util.Store"))
        return false;
    const Class *key = site->operands.items[1]->type->class;
    return class_is_box(key) || class_is_named(key, "java.lang.String");
}

void add_callback_assumptions(Specifications *specifications, const Expression *call,
                              const Expression *site, AssumptionList *list)
{
    Arena *arena = specifications->arena;
    bool is_plain = passes_plain_key(site);
    Table seen = {0};
    ExpressionList calls = {0};
    PUSH(arena, &calls, (Expression *)call);
    for (size_t i = 0; i < calls.count; i++) {
        MethodList targets = call_targets(specifications, calls.items[i]);
        for (size_t j = 0; j < targets.count; j++) {
            const Method *target = targets.items[j];
            if (table_get(&seen, target))
                continue;
            table_put(arena, &seen, target, target);
            if (may_call_back(target)) {
                ExpressionList further = method_footprint(specifications, target)->calls;
                for (size_t k = 0; k < further.count; k++)
                    PUSH(arena, &calls, further.items[k]);
            } else if (i > 0 && !target->owner->is_library &&
                       (!is_plain || target->owner->is_closure ||
                        class_extends_named(target->owner, "java.util.Comparator"))) {
                assumption_add(arena, list, callee_assumption(specifications, target));
                add_bridge_assumption(arena, calls.items[i]->method, target, list);
            }
        }
    }
}
