#include "front/java/check/bounds.h"
#include "front/java/check/wildcards.h"

static void subtype(Inference *inference, const JavaType *sub, const JavaType *super);

/* The types that it is written with; some may be NULL. */
static bool any_part(const JavaType *type, bool (*holds)(const JavaType *, const void *),
                     const void *context)
{
    if (!type)
        return false;
    if (is_wildcard(type))
        return any_part(full(type)->wildcard_bound, holds, context) ||
               any_part(full(type)->lower_bound, holds, context);
    if (holds(type, context))
        return true;
    if (full(type)->bounds.count > 0)
        return false;
    bool found =
        any_part(type->element, holds, context) || any_part(full(type)->enclosing, holds, context);
    for (size_t i = 0; !found && i < full(type)->arguments.count; i++)
        found = any_part(full(type)->arguments.items[i], holds, context);
    return found;
}

static bool is_this(const JavaType *type, const void *wanted)
{
    return wanted ? type == wanted : full(type)->is_inferred;
}

bool java_mentions(const JavaType *type, const JavaType *variable)
{
    return any_part(type, is_this, variable);
}

bool java_is_proper(const JavaType *type)
{
    return !any_part(type, is_this, NULL);
}

static bool has_gap(const JavaType *type, const void *context)
{
    (void)context;
    bool has = full(type)->is_approximate;
    for (size_t i = 0; i < full(type)->arguments.count; i++)
        has |= !full(type)->arguments.items[i];
    return has;
}

bool java_is_known(const JavaType *type)
{
    return !any_part(type, has_gap, NULL);
}

static bool mark_doubtful(const JavaType *type, const void *context)
{
    (void)context;
    if (as_variable(type))
        as_variable(type)->is_doubtful = true;
    return false;
}

void java_doubt(const JavaType *type)
{
    any_part(type, mark_doubtful, NULL);
}

static bool same_types(JavaTypeList these, JavaTypeList those)
{
    bool is_same = these.count == those.count;
    for (size_t i = 0; is_same && i < these.count; i++)
        is_same = java_types_equal(these.items[i], those.items[i]);
    return is_same;
}

bool java_types_equal(const JavaType *first, const JavaType *second)
{
    if (!first || !second || first == second)
        return first && second;
    const FullType *one = full(first);
    const FullType *other = full(second);
    if (is_wildcard(first) || is_wildcard(second))
        return java_types_equal(one->wildcard_bound, other->wildcard_bound) &&
               (one->lower_bound == other->lower_bound ||
                java_types_equal(one->lower_bound, other->lower_bound));
    if (one->bounds.count || other->bounds.count || one->is_inferred || other->is_inferred)
        return one->is_intersection && other->is_intersection &&
               same_types(one->bounds, other->bounds);
    if (first->kind == JAVA_ARRAY)
        return java_types_equal(first->element, second->element);
    return java_same_erasure(first, second) && !one->is_approximate && !other->is_approximate &&
           same_types(one->arguments, other->arguments) &&
           (!one->enclosing || !other->enclosing ||
            java_types_equal(one->enclosing, other->enclosing));
}

static bool is_unknown(const JavaType *type)
{
    return !type || full(type)->is_broken || full(type)->is_approximate;
}

/* For what we cannot reduce: the most that can be said is `fit`. */
static void give_up(Inference *inference, Fit fit, const JavaType *first, const JavaType *second)
{
    inference->fit = fit_both(inference->fit, fit_both(fit, FIT_MAYBE));
    java_doubt(first);
    java_doubt(second);
}

static bool can_step(Inference *inference)
{
    if (++inference->steps > INFERENCE_STEPS)
        inference->fit = fit_both(inference->fit, FIT_MAYBE);
    return inference->fit != FIT_NO && inference->steps <= INFERENCE_STEPS;
}

/* Two supertypes of one type agree on the arguments of a generic class (JLS 18.3.1). */
static void agree(Inference *inference, const JavaType *first, const JavaType *second)
{
    JavaTypeList wanted = full(second)->arguments;
    if (wanted.count == 0 || full(second)->is_missing)
        return;
    const JavaType *seen = java_as_super(inference->checker, first, second->class);
    for (size_t i = 0; seen && i < full(seen)->arguments.count; i++)
        if (!is_wildcard(full(seen)->arguments.items[i]) && !is_wildcard(wanted.items[i]))
            java_infer_equal(inference, full(seen)->arguments.items[i], wanted.items[i]);
}

/* Whether one type can be below both. If not, javac may or may not notice in time. */
static bool may_intersect(Checker *checker, const JavaType *first, const JavaType *second)
{
    return as_variable(first) || as_variable(second) ||
           (first->class && second->class &&
            (first->class->is_interface || second->class->is_interface)) ||
           (first->element && second->element) || java_fits(checker, first, second) == FIT_YES ||
           java_fits(checker, second, first) == FIT_YES;
}

static void incorporate(Inference *inference, BoundKind kind, const JavaType *bound,
                        BoundKind other_kind, const JavaType *other)
{
    if (kind == BOUND_EQUAL && other_kind == BOUND_EQUAL) {
        java_infer_equal(inference, bound, other);
    } else if (kind == BOUND_UPPER && other_kind == BOUND_UPPER) {
        if (!may_intersect(inference->checker, bound, other))
            give_up(inference, FIT_MAYBE, NULL, NULL);
        agree(inference, bound, other);
        agree(inference, other, bound);
    } else if (kind != other_kind) {
        bool is_below = kind == BOUND_LOWER || other_kind == BOUND_UPPER;
        subtype(inference, is_below ? bound : other, is_below ? other : bound);
    }
}

static void add_bound(Inference *inference, InferenceVariable *variable, BoundKind kind,
                      const JavaType *bound)
{
    if (!variable)
        return;
    size_t counts[BOUND_KINDS];
    for (BoundKind each = 0; each < BOUND_KINDS; each++)
        counts[each] = variable->bounds[each].count;
    for (size_t i = 0; i < counts[kind]; i++)
        if (java_types_equal(variable->bounds[kind].items[i], bound))
            return;
    PUSH(inference->checker->arena, &variable->bounds[kind], bound);
    bool is_unchecked = inference->is_unchecked;
    for (BoundKind each = 0; each < BOUND_KINDS; each++)
        for (size_t i = 0; i < counts[each]; i++)
            incorporate(inference, kind, bound, each, variable->bounds[each].items[i]);
    /* A raw type that meets a variable's bound is unchecked for some versions of javac only. */
    if (inference->is_unchecked && !is_unchecked)
        inference->is_in_dispute = true;
}

static void equal_parts(Inference *inference, const FullType *one, const FullType *other)
{
    if (one->is_missing != other->is_missing || one->is_intersection || other->is_intersection)
        give_up(inference, FIT_MAYBE, &one->erased, &other->erased);
    else if (one->bounds.count || other->bounds.count || one->erased.kind != other->erased.kind)
        inference->fit = FIT_NO;
    else if (one->erased.kind == JAVA_ARRAY)
        java_infer_equal(inference, one->erased.element, other->erased.element);
    else if (!java_same_erasure(&one->erased, &other->erased) ||
             one->arguments.count != other->arguments.count)
        give_up(inference, FIT_NO, NULL, NULL);
    else
        for (size_t i = 0; i < one->arguments.count; i++)
            java_infer_equal(inference, one->arguments.items[i], other->arguments.items[i]);
    if (one->enclosing && other->enclosing)
        java_infer_equal(inference, one->enclosing, other->enclosing);
}

void java_infer_equal(Inference *inference, const JavaType *first, const JavaType *second)
{
    if (!can_step(inference))
        return;
    if (is_unknown(first) || is_unknown(second)) {
        give_up(inference, FIT_MAYBE, first, second);
    } else if (java_types_equal(first, second)) {
        return;
    } else if (is_wildcard(first) || is_wildcard(second)) {
        if (!is_wildcard(first) || !is_wildcard(second) ||
            !full(first)->lower_bound != !full(second)->lower_bound)
            inference->fit = FIT_NO;
        else if (full(first)->lower_bound)
            java_infer_equal(inference, full(first)->lower_bound, full(second)->lower_bound);
        else
            java_infer_equal(inference, full(first)->wildcard_bound, full(second)->wildcard_bound);
    } else if (!is_reference(first) || !is_reference(second)) {
        inference->fit = FIT_NO;
    } else if (as_variable(first) || as_variable(second)) {
        add_bound(inference, as_variable(first), BOUND_EQUAL, second);
        add_bound(inference, as_variable(second), BOUND_EQUAL, first);
    } else {
        equal_parts(inference, full(first), full(second));
    }
}

static bool is_unbounded(const Checker *checker, const JavaType *argument)
{
    return is_wildcard(argument) && !full(argument)->lower_bound &&
           full(argument)->wildcard_bound == class_entry(checker->program->object)->raw;
}

/* JLS 4.5.1. */
static void contain(Inference *inference, const JavaType *argument, const JavaType *wanted)
{
    if (is_unbounded(inference->checker, wanted))
        return;
    if (!is_wildcard(wanted) || !argument) {
        java_infer_equal(inference, argument, wanted);
    } else if (!full(wanted)->lower_bound) {
        subtype(inference, is_wildcard(argument) ? full(argument)->wildcard_bound : argument,
                full(wanted)->wildcard_bound);
    } else if (!is_wildcard(argument) || full(argument)->lower_bound) {
        subtype(inference, full(wanted)->lower_bound,
                is_wildcard(argument) ? full(argument)->lower_bound : argument);
    } else {
        inference->fit = FIT_NO;
    }
}

/* The erasure of `sub` is known to fit. */
static void subtype_arguments(Inference *inference, const JavaType *sub, const JavaType *super)
{
    Checker *checker = inference->checker;
    JavaTypeList wanted = full(super)->arguments;
    if (wanted.count == 0 && !full(super)->enclosing)
        return;
    if (java_is_proper(sub))
        sub = java_capture(checker, sub);
    const JavaType *seen =
        full(super)->is_missing ? java_first_bound(sub) : java_as_super(checker, sub, super->class);
    if (!seen || is_unknown(seen) || !java_same_erasure(seen, super)) {
        give_up(inference, FIT_MAYBE, sub, super);
        return;
    }
    if (full(super)->enclosing && full(seen)->enclosing)
        subtype(inference, full(seen)->enclosing, full(super)->enclosing);
    else
        java_doubt(full(super)->enclosing);
    for (size_t i = 0; i < wanted.count; i++) {
        if (full(seen)->arguments.count != wanted.count) {
            inference->is_unchecked |= !is_unbounded(checker, wanted.items[i]);
            inference->fit = fit_both(inference->fit, inference->nesting ? FIT_MAYBE : FIT_YES);
            continue;
        }
        inference->nesting++;
        contain(inference, full(seen)->arguments.items[i], wanted.items[i]);
        inference->nesting--;
    }
}

static bool is_bounded_by(const JavaType *type, const JavaType *variable)
{
    bool found = type == variable;
    for (size_t i = 0; !found && i < full(type)->bounds.count; i++)
        found = is_bounded_by(full(type)->bounds.items[i], variable);
    return found;
}

static void subtype_of_variable(Inference *inference, const JavaType *sub, const JavaType *super)
{
    if (full(super)->is_intersection) {
        for (size_t i = 0; i < full(super)->bounds.count; i++)
            subtype(inference, sub, full(super)->bounds.items[i]);
    } else if (is_bounded_by(sub, super)) {
        return;
    } else if (full(super)->lower_bound) {
        subtype(inference, sub, full(super)->lower_bound);
    } else {
        inference->fit = FIT_NO;
    }
}

static void subtype(Inference *inference, const JavaType *sub, const JavaType *super)
{
    Checker *checker = inference->checker;
    if (!can_step(inference) || super == class_entry(checker->program->object)->raw) {
        if (sub && !is_reference(sub))
            inference->fit = FIT_NO;
        return;
    }
    if (!sub || !super) {
        give_up(inference, FIT_MAYBE, sub, super);
    } else if (!is_reference(sub) || !is_reference(super)) {
        inference->fit = fit_both(inference->fit, java_fits(checker, sub, super));
    } else if (sub->kind == JAVA_NULL || (sub == super && !is_unknown(sub))) {
        return;
    } else if (is_unknown(sub) || is_unknown(super)) {
        bool is_open = !java_is_proper(sub) || as_variable(super);
        Fit fit = is_open ? FIT_MAYBE : java_fits(checker, sub, super);
        if (fit != FIT_YES || is_unknown(super) || full(super)->name ||
            full(super)->arguments.count || super->element)
            give_up(inference, fit, sub, super);
    } else if (as_variable(sub) || as_variable(super)) {
        add_bound(inference, as_variable(sub), BOUND_UPPER, super);
        add_bound(inference, as_variable(super), BOUND_LOWER, sub);
    } else if (full(super)->bounds.count > 0) {
        subtype_of_variable(inference, sub, super);
    } else if (sub->element && super->element) {
        bool are_references = is_reference(sub->element) && is_reference(super->element);
        (are_references ? subtype : java_infer_equal)(inference, sub->element, super->element);
    } else {
        Fit fit = java_fits(checker, sub, super);
        if (fit == FIT_YES)
            subtype_arguments(inference, sub, super);
        else
            give_up(inference, fit, sub, super);
    }
}

static const JavaType *variable_new(Inference *inference, const JavaType *declared)
{
    Checker *checker = inference->checker;
    InferenceVariable *variable = NEW(checker->arena, InferenceVariable);
    variable->type = (FullType){.erased = {.kind = JAVA_CLASS, .class = checker->program->object},
                                .name = full(declared)->name,
                                .is_inferred = true};
    PUSH(checker->arena, &inference->variables, variable);
    return &variable->type.erased;
}

JavaTypeList java_infer_call(Inference *inference, const GenericCall *call)
{
    Checker *checker = inference->checker;
    JavaTypeList fresh = {0};
    for (size_t i = 0; i < call->variables.count; i++)
        PUSH(checker->arena, &fresh, variable_new(inference, call->variables.items[i]));
    for (size_t i = 0; i < call->constraints.count; i++) {
        Constraint constraint = call->constraints.items[i];
        const JavaType *own = constraint.operand->type;
        const JavaType *type = java_substitute(checker, constraint.type, call->variables, fresh);
        if (constraint.relation == RELATION_COMPATIBLE)
            java_infer_compatible(inference, constraint.operand, type);
        else if (constraint.relation == RELATION_SUBTYPE)
            subtype(inference, own, type);
        else if (constraint.relation == RELATION_EQUAL)
            java_infer_equal(inference, own, type);
        else
            subtype(inference, java_substitute(checker, own, call->variables, fresh), type);
    }
    return fresh;
}

/* JLS 18.5.2.1: a variable that must be unboxed is the box among its bounds, else the target's. */
static void infer_unboxed(Inference *inference, InferenceVariable *result, const JavaType *target)
{
    Checker *checker = inference->checker;
    for (BoundKind kind = 0; kind < BOUND_KINDS; kind++)
        for (size_t i = 0; i < result->bounds[kind].count; i++) {
            const JavaType *unboxed = java_unboxed_type(checker, result->bounds[kind].items[i]);
            if (unboxed) {
                subtype(inference, unboxed, target);
                return;
            }
        }
    java_infer_equal(inference, &result->type.erased, java_boxed_type(checker, target));
}

/* We cannot capture a wildcard whose bound is still to be inferred. */
static const JavaType *capture_result(Inference *inference, const JavaType *result,
                                      const JavaType *target)
{
    JavaTypeList arguments = full(result)->arguments;
    for (size_t i = 0; i < arguments.count; i++)
        if (is_wildcard(arguments.items[i]) && !java_is_proper(arguments.items[i])) {
            give_up(inference, java_fits(inference->checker, result, target), result, target);
            return NULL;
        }
    return java_capture(inference->checker, result);
}

void java_infer_result(Inference *inference, const JavaType *result, const JavaType *target)
{
    if (!is_reference(result))
        return;
    if (is_reference(target))
        subtype(inference, capture_result(inference, result, target), target);
    else if (as_variable(result))
        infer_unboxed(inference, as_variable(result), target);
    else
        inference->fit = FIT_NO;
}

static void infer_nested(Inference *inference, const GenericCall *call, const JavaType *target)
{
    bool is_unchecked = inference->is_unchecked;
    JavaTypeList fresh = java_infer_call(inference, call);
    inference->is_unchecked = is_unchecked;
    java_infer_result(inference,
                      java_substitute(inference->checker, call->result, call->variables, fresh),
                      target);
}

void java_infer_compatible(Inference *inference, const Operand *operand, const JavaType *target)
{
    Checker *checker = inference->checker;
    const JavaType *type = operand->type;
    if (inference->fit == FIT_NO)
        return;
    if (operand->branches.count > 0) {
        for (size_t i = 0; i < operand->branches.count; i++)
            java_infer_compatible(inference, operand->branches.items[i], target);
    } else if (operand->call && can_step(inference)) {
        infer_nested(inference, operand->call, target);
    } else if (is_reference(type) == is_reference(target)) {
        subtype(inference, java_capture(checker, type), target);
    } else if (!is_reference(type) && java_boxed_type(checker, type)) {
        subtype(inference, java_boxed_type(checker, type), target);
    } else {
        Fit fit = java_fits_loosely(checker, type, target);
        if (fit != FIT_YES)
            give_up(inference, fit, NULL, target);
    }
}
