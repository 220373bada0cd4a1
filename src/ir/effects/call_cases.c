#include "ir/effects/call_cases.h"

#include "ir/effects/dispatch.h"
#include "ir/hierarchy.h"
#include "ir/rules/contract.h"
#include "program/library.h"

enum { MOST_BODIES = 4, MOST_RECEIVERS = 48, MOST_TESTED_CLASSES = 12 };

typedef struct {
    Specifications *specifications;
    const Expression *call;
    const Dispatch *dispatch;
    CallCaseList cases;
} Split;

/* The model that says of keys in general all that a proof needs of the library's other classes. */
static Method *general_model(const Dispatch *dispatch)
{
    const Class *owner = dispatch->named->owner;
    if (owner->super && !class_is_named(owner, "java.lang.Comparable"))
        return NULL;
    for (size_t i = 0; i < dispatch->targets.count; i++)
        if (dispatch->targets.items[i]->is_model && dispatch->targets.items[i]->owner == owner)
            return dispatch->targets.items[i];
    return NULL;
}

/* The toString that a class of the program inherits from AbstractList, say, calls that class's
 * methods. Of equals and hashCode, the contracts say that they change nothing. */
static bool is_unseen_in_heir(const Dispatch *dispatch, const Method *target)
{
    if (dispatch->named->contract)
        return false;
    const ClassList *receivers = table_get(&dispatch->receivers, target);
    for (size_t i = 0; receivers && !target->body && i < receivers->count; i++)
        if (!receivers->items[i]->is_library)
            return target->unseen != UNSEEN_NOT;
    return false;
}

static bool is_covered(const Method *target)
{
    const Class *owner = target->owner;
    bool follows_state = target->body && class_extends_named(owner, "java.lang.Equality.ByOwnCode");
    return owner->is_library && !follows_state &&
           (target->is_model || owner->is_final || owner->is_abstract || !owner->super);
}

static bool means_its_body(Specifications *specifications, const Method *target)
{
    return !target->owner->is_library && target->body && !has_own_contract(specifications, target);
}

/* Whether the class is below another that has the same target, with none in between that has not.
 */
static bool is_implied(const Split *split, const Class *class, const ClassList *receivers)
{
    const Method *target = table_get(&split->dispatch->target_of, class);
    for (size_t i = 0; i < receivers->count; i++) {
        const Class *above = receivers->items[i];
        bool is_implied = above != class && class_is_subtype(class, above);
        ClassList between =
            is_implied ? class_subtypes(split->specifications, above) : (ClassList){0};
        for (size_t j = 0; is_implied && j < between.count; j++) {
            const Method *other = table_get(&split->dispatch->target_of, between.items[j]);
            is_implied = !other || other == target || !class_is_subtype(class, between.items[j]);
        }
        if (is_implied)
            return true;
    }
    return false;
}

static Term condition_of(const Split *split, MethodList targets)
{
    Specifications *specifications = split->specifications;
    Term receiver = split->call->method->self->symbol->term;
    TermList conditions = {0};
    for (size_t i = 0; i < targets.count; i++) {
        const ClassList *classes = table_get(&split->dispatch->receivers, targets.items[i]);
        if (!classes || classes->count > MOST_RECEIVERS)
            return NULL;
        for (size_t j = 0; j < classes->count; j++)
            if (!is_implied(split, classes->items[j], classes))
                PUSH(specifications->arena, &conditions,
                     runs_as(specifications, split->dispatch, classes->items[j], receiver));
        if (conditions.count > MOST_TESTED_CLASSES)
            return NULL;
    }
    return term_any(specifications->logic, conditions);
}

static Term typing_of(const Split *split, const Method *target)
{
    Logic *logic = split->specifications->logic;
    VariableList named = split->call->method->parameters;
    Term typing = term_true(logic);
    for (size_t i = 0; !target->owner->is_library && i < named.count; i++) {
        const JavaType *type = target->parameters.items[i]->type;
        if (type->kind == JAVA_CLASS && type->class != named.items[i]->type->class)
            typing = term_and(
                logic, typing,
                term_member(logic, named.items[i]->symbol->term, type->class->symbol->term));
    }
    return typing;
}

static void add_plain_case(Split *split, Method *method, MethodList targets)
{
    Arena *arena = split->specifications->arena;
    Expression *call = arena_copy(arena, split->call, sizeof *call);
    call->method = method;
    call->is_virtual = false;
    PUSH(arena, &split->cases, (CallCase){call, targets, .typing = typing_of(split, method)});
}

static void add_virtual_case(Split *split, MethodList targets)
{
    Specifications *specifications = split->specifications;
    Arena *arena = specifications->arena;
    Expression *call = arena_copy(arena, split->call, sizeof *call);
    Dispatch *dispatch = arena_copy(arena, split->dispatch, sizeof *dispatch);
    dispatch->targets = targets;
    table_put(arena, &specifications->targets, call, dispatch);
    table_put(arena, &specifications->cases, call, NEW(arena, CallCaseList));
    PUSH(arena, &split->cases,
         (CallCase){call, targets, .typing = term_true(specifications->logic)});
}

/* The case of the most general method goes last, where it needs no condition. */
static void order_cases(Split *split)
{
    CallCase *cases = split->cases.items;
    size_t last = split->cases.count - 1;
    for (size_t i = 0; i < last; i++) {
        const Class *owner = cases[i].targets.items[0]->owner;
        const Class *other = cases[last].targets.items[0]->owner;
        if (owner->is_library && (!other->is_library || class_is_subtype(other, owner))) {
            CallCase general = cases[i];
            cases[i] = cases[last];
            cases[last] = general;
        }
    }
    for (size_t i = 0; i < last; i++)
        cases[i].condition = condition_of(split, cases[i].targets);
}

static void find_cases(Split *split)
{
    Specifications *specifications = split->specifications;
    Arena *arena = specifications->arena;
    MethodList targets = split->dispatch->targets;
    Method *general = general_model(split->dispatch);
    size_t bodies = 0;
    for (size_t i = 0; i < targets.count; i++)
        bodies += means_its_body(specifications, targets.items[i]);
    MethodList covered = {0};
    MethodList rest = {0};
    if (general)
        PUSH(arena, &covered, general);
    for (size_t i = 0; i < targets.count; i++) {
        Method *target = targets.items[i];
        if (target == general)
            continue;
        if (general && is_covered(target) && !is_unseen_in_heir(split->dispatch, target))
            PUSH(arena, &covered, target);
        else if (target->owner->is_library
                     ? target->body != NULL
                     : bodies <= MOST_BODIES && means_its_body(specifications, target))
            add_plain_case(split, target, (MethodList){&targets.items[i], 1, 1});
        else
            PUSH(arena, &rest, target);
    }
    if (general)
        add_plain_case(split, general, covered);
    if (split->cases.count && rest.count)
        add_virtual_case(split, rest);
    if (split->cases.count)
        order_cases(split);
}

/* Whether an interface of the program has only closures behind it, and no contract to go by. */
static bool runs_closure(Specifications *specifications, const Expression *call)
{
    if (!call->method->owner->is_interface || call->method->body ||
        contracts_of(specifications, call->method).count)
        return false;
    MethodList targets = call_dispatch(specifications, call)->targets;
    for (size_t i = 0; i < targets.count; i++)
        if (!targets.items[i]->owner->is_closure)
            return false;
    return true;
}

CallCaseList call_cases(Specifications *specifications, const Expression *call)
{
    if (call->kind != EXPRESSION_CALL || !call->is_virtual ||
        (!call->method->owner->is_library && !runs_closure(specifications, call)))
        return (CallCaseList){0};
    /* Finding the targets may ask for the cases. */
    Split split = {specifications, call, call_dispatch(specifications, call), {0}};
    const CallCaseList *known = table_get(&specifications->cases, call);
    if (known)
        return *known;
    MethodList targets = split.dispatch->targets;
    if (targets.count > 1 || targets.items[0] != call->method)
        find_cases(&split);
    table_put(specifications->arena, &specifications->cases, call,
              arena_copy(specifications->arena, &split.cases, sizeof split.cases));
    return split.cases;
}
