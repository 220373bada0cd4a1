/* From the bounds of an inference variable to its value (JLS 18.4). */
#include "front/java/check/bounds.h"
#include "front/java/check/wildcards.h"

static const JavaType *proper_equal(const InferenceVariable *variable)
{
    JavaTypeList equals = variable->bounds[BOUND_EQUAL];
    for (size_t i = 0; i < equals.count; i++)
        if (java_is_proper(equals.items[i]))
            return equals.items[i];
    return NULL;
}

static bool has_in_bounds(const InferenceVariable *variable, const JavaType *other)
{
    for (BoundKind kind = 0; kind < BOUND_KINDS; kind++)
        for (size_t i = 0; i < variable->bounds[kind].count; i++)
            if (java_mentions(variable->bounds[kind].items[i], other))
                return true;
    return false;
}

/* Whether a new bound on a variable for which `is_source` holds may give `variable` one. */
static bool is_exposed(Inference *inference, InferenceVariable *variable, const JavaType *type,
                       Table *seen)
{
    if (proper_equal(variable) || table_get(seen, variable))
        return false;
    table_put(inference->checker->arena, seen, variable, variable);
    if (type ? java_mentions(type, &variable->type.erased) : variable->is_doubtful)
        return true;
    for (size_t i = 0; i < inference->variables.count; i++) {
        InferenceVariable *other = inference->variables.items[i];
        if (has_in_bounds(other, &variable->type.erased) &&
            is_exposed(inference, other, type, seen))
            return true;
    }
    return false;
}

bool java_is_independent(Inference *inference, const JavaType *variable, const JavaType *type)
{
    Table seen = {0};
    return !is_exposed(inference, as_variable(variable), type, &seen);
}

/* With the values of the variables that it mentions; one that is being solved has none yet. */
static const JavaType *instantiated(Inference *inference, const JavaType *type)
{
    Checker *checker = inference->checker;
    JavaTypeList variables = {0};
    JavaTypeList values = {0};
    for (size_t i = 0; i < inference->variables.count; i++) {
        const JavaType *variable = &inference->variables.items[i]->type.erased;
        if (!java_mentions(type, variable))
            continue;
        const JavaType *value = java_solve(inference, variable);
        PUSH(checker->arena, &variables, variable);
        PUSH(checker->arena, &values, value);
    }
    return java_substitute(checker, type, variables, values);
}

/* A bound that is itself a variable has passed its own bounds on, and is left out. */
static JavaTypeList instantiated_bounds(Inference *inference, const InferenceVariable *variable,
                                        BoundKind kind)
{
    JavaTypeList found = {0};
    size_t count = variable->bounds[kind].count;
    for (size_t i = 0; i < count; i++) {
        const JavaType *bound = variable->bounds[kind].items[i];
        if (as_variable(bound))
            continue;
        bound = instantiated(inference, bound);
        PUSH(inference->checker->arena, &found, bound);
    }
    return found;
}

static bool has_lower_bound(const InferenceVariable *variable)
{
    for (size_t i = 0; i < variable->bounds[BOUND_LOWER].count; i++)
        if (!as_variable(variable->bounds[BOUND_LOWER].items[i]))
            return true;
    return false;
}

/* Variables with lower bounds are solved first, and their values bound the others from above. */
static const JavaType *solve_from_above(Inference *inference, InferenceVariable *variable)
{
    Checker *checker = inference->checker;
    JavaTypeList *uppers = &variable->bounds[BOUND_UPPER];
    for (size_t i = 0; i < uppers->count; i++)
        if (as_variable(uppers->items[i]) && has_lower_bound(as_variable(uppers->items[i])) &&
            !java_solve(inference, uppers->items[i]))
            return NULL;
    JavaTypeList proper = {0};
    PUSH(checker->arena, &proper, class_entry(checker->program->object)->raw);
    for (size_t i = 0; i < uppers->count; i++) {
        if (java_is_proper(uppers->items[i]))
            PUSH(checker->arena, &proper, uppers->items[i]);
        else if (!as_variable(uppers->items[i]))
            return NULL;
    }
    return java_intersection(checker, proper);
}

static const JavaType *choose_value(Inference *inference, InferenceVariable *variable)
{
    if (proper_equal(variable))
        return proper_equal(variable);
    JavaTypeList equals = instantiated_bounds(inference, variable, BOUND_EQUAL);
    if (equals.count > 0)
        return equals.items[0];
    if (!java_is_independent(inference, &variable->type.erased, NULL))
        return NULL;
    JavaTypeList lowers = instantiated_bounds(inference, variable, BOUND_LOWER);
    return lowers.count > 0 ? java_least_upper_bound(inference->checker, lowers)
                            : solve_from_above(inference, variable);
}

/* A variable that occurs in the bounds of one with lower bounds may get an equation from it. */
static void solve_dependants(Inference *inference, InferenceVariable *variable)
{
    for (size_t i = 0; !has_lower_bound(variable) && i < inference->variables.count; i++) {
        InferenceVariable *other = inference->variables.items[i];
        JavaTypeList uppers = other->bounds[BOUND_UPPER];
        for (size_t j = 0; j < uppers.count && !proper_equal(variable); j++)
            if (has_lower_bound(other) && java_mentions(uppers.items[j], &variable->type.erased))
                java_solve(inference, &other->type.erased);
    }
}

const JavaType *java_solve(Inference *inference, const JavaType *type)
{
    InferenceVariable *variable = as_variable(type);
    if (variable->is_visited)
        return variable->value;
    variable->is_visited = true;
    solve_dependants(inference, variable);
    const JavaType *value = choose_value(inference, variable);
    java_infer_equal(inference, type, value);
    bool is_known = value && !full(value)->is_approximate && inference->fit != FIT_NO &&
                    inference->steps <= INFERENCE_STEPS;
    variable->value = is_known ? value : NULL;
    return variable->value;
}
