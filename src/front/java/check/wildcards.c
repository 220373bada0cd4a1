#include "front/java/check/wildcards.h"

#include "base/fatal.h"
#include "front/java/check/inference.h"

/* Below this, the arguments of a least upper bound count as not known: they may have no end. */
enum { MERGE_DEPTH = 3, PROJECTION_DEPTH = 6 };

static const JavaType *object_type(const Checker *checker)
{
    return class_entry(checker->program->object)->raw;
}

static void set_bounds(Checker *checker, FullType *variable, JavaTypeList bounds)
{
    REQUIRE(bounds.count > 0);
    variable->bounds = bounds;
    variable->erased = *bounds.items[0];
    variable->name = java_type_name(checker, bounds.items[0]);
}

static bool adds_nothing(Checker *checker, const JavaType *type, const JavaType *other)
{
    if (type == object_type(checker) || type == other)
        return true;
    return !full(type)->bounds.count && java_fits(checker, other, type) == FIT_YES;
}

/* Without those that another implies, and with a class before the interfaces. */
static JavaTypeList least_types(Checker *checker, JavaTypeList types)
{
    JavaTypeList kept = {0};
    for (size_t i = 0; i < types.count; i++) {
        const JavaType *type = types.items[i];
        bool is_needed = true;
        for (size_t j = 0; is_needed && j < types.count; j++)
            is_needed = i == j || !adds_nothing(checker, type, types.items[j]) ||
                        (i < j && adds_nothing(checker, types.items[j], type));
        if (!is_needed && (kept.count > 0 || i + 1 < types.count))
            continue;
        PUSH(checker->arena, &kept, type);
        if (kept.items[0]->class && kept.items[0]->class->is_interface &&
            !(type->class && type->class->is_interface)) {
            kept.items[kept.count - 1] = kept.items[0];
            kept.items[0] = type;
        }
    }
    return kept;
}

const JavaType *java_intersection(Checker *checker, JavaTypeList types)
{
    types = least_types(checker, types);
    if (types.count == 1)
        return types.items[0];
    FullType *intersection = NEW(checker->arena, FullType);
    intersection->is_intersection = true;
    set_bounds(checker, intersection, types);
    return &intersection->erased;
}

bool java_has_unordered_bounds(const JavaType *type)
{
    JavaTypeList bounds = full(type)->bounds;
    if (bounds.count == 0)
        return type->element && java_has_unordered_bounds(type->element);
    return (bounds.count > 1 && !full(type)->declarer && type->class &&
            type->class->is_interface) ||
           java_has_unordered_bounds(bounds.items[0]);
}

static FullType *capture_new(Checker *checker, const JavaType *wildcard)
{
    FullType *capture = NEW(checker->arena, FullType);
    JavaTypeList bounds = {0};
    PUSH(checker->arena, &bounds, full(wildcard)->wildcard_bound);
    set_bounds(checker, capture, bounds);
    capture->lower_bound = full(wildcard)->lower_bound;
    return capture;
}

/* A declared bound that is another of the class's variables is left out, lest it make a cycle. */
static void add_declared_bounds(Checker *checker, FullType *capture, const JavaType *variable,
                                const JavaType *captured)
{
    JavaTypeList variables = full(class_entry(captured->class)->type)->arguments;
    JavaTypeList bounds = {0};
    PUSH(checker->arena, &bounds, capture->bounds.items[0]);
    for (size_t i = 0; i < full(variable)->bounds.count; i++) {
        const JavaType *declared = full(variable)->bounds.items[i];
        const JavaType *bound =
            java_substitute(checker, declared, variables, full(captured)->arguments);
        if (!full(declared)->declarer || !full(bound)->lower_bound)
            PUSH(checker->arena, &bounds, bound);
    }
    set_bounds(checker, capture, least_types(checker, bounds));
}

const JavaType *java_capture(Checker *checker, const JavaType *type)
{
    JavaTypeList arguments = full(type)->arguments;
    bool has_wildcard = false;
    for (size_t i = 0; i < arguments.count; i++)
        has_wildcard |= is_wildcard(arguments.items[i]);
    if (!has_wildcard || full(type)->is_missing)
        return type;
    FullType *captured = arena_copy(checker->arena, type, sizeof *captured);
    captured->wildcard_bound = NULL;
    captured->arguments = (JavaTypeList){0};
    for (size_t i = 0; i < arguments.count; i++)
        PUSH(checker->arena, &captured->arguments,
             is_wildcard(arguments.items[i]) ? &capture_new(checker, arguments.items[i])->erased
                                             : arguments.items[i]);
    java_extend_class(checker, class_entry(type->class));
    JavaTypeList variables = full(class_entry(type->class)->type)->arguments;
    for (size_t i = 0; i < arguments.count; i++)
        if (is_wildcard(arguments.items[i]))
            add_declared_bounds(checker, (FullType *)captured->arguments.items[i],
                                variables.items[i], &captured->erased);
    return &captured->erased;
}

static const JavaType *project(Checker *checker, const JavaType *type, int depth);

static const JavaType *project_argument(Checker *checker, const JavaType *argument, int depth)
{
    if (!argument || depth > PROJECTION_DEPTH)
        return NULL;
    const JavaType *lower = full(argument)->lower_bound;
    if (lower && project(checker, lower, depth) == lower)
        return is_wildcard(argument) ? argument : java_super_wildcard(checker, lower);
    const JavaType *upper = is_wildcard(argument) ? full(argument)->wildcard_bound : argument;
    const JavaType *projected = project(checker, upper, depth);
    return projected == upper && !lower ? argument : java_wildcard(checker, projected);
}

/* The type itself if it holds no capture. */
static const JavaType *project(Checker *checker, const JavaType *type, int depth)
{
    JavaTypeList bounds = full(type)->bounds;
    JavaTypeList parts = bounds.count ? bounds : full(type)->arguments;
    if (full(type)->declarer)
        return type;
    if (!bounds.count && type->kind == JAVA_ARRAY) {
        const JavaType *element = project(checker, type->element, depth);
        return element == type->element ? type : java_array_of(checker, element);
    }
    JavaTypeList projected = {0};
    bool is_same = !bounds.count || full(type)->is_intersection;
    for (size_t i = 0; i < parts.count; i++) {
        const JavaType *part = bounds.count ? project(checker, parts.items[i], depth)
                                            : project_argument(checker, parts.items[i], depth + 1);
        is_same &= part == parts.items[i];
        PUSH(checker->arena, &projected, part);
    }
    if (is_same)
        return type;
    if (bounds.count)
        return java_intersection(checker, projected);
    FullType *copy = arena_copy(checker->arena, type, sizeof *copy);
    copy->arguments = projected;
    return &copy->erased;
}

const JavaType *java_projection(Checker *checker, const JavaType *type)
{
    return project(checker, type, 0);
}

const JavaType *java_downcast(Checker *checker, const JavaType *type, Class *class)
{
    const JavaType *generic = class_entry(class)->type;
    const JavaType *seen = type->class ? java_as_super(checker, generic, type->class) : NULL;
    JavaTypeList known = full(type)->arguments;
    FullType *instance = java_type_new(checker, JAVA_CLASS, class);
    for (size_t i = 0; i < full(generic)->arguments.count; i++) {
        const JavaType *argument = NULL;
        for (size_t j = 0; seen && j < known.count && j < full(seen)->arguments.count; j++)
            if (full(seen)->arguments.items[j] == full(generic)->arguments.items[i])
                argument = known.items[j];
        PUSH(checker->arena, &instance->arguments, argument);
    }
    return &instance->erased;
}

static const JavaType *join(Checker *checker, JavaTypeList types, int depth);

static const JavaType *merge_arguments(Checker *checker, JavaTypeList arguments, int depth)
{
    JavaTypeList bounds = {0};
    bool are_same = true;
    for (size_t i = 0; i < arguments.count; i++) {
        const JavaType *argument = arguments.items[i];
        if (!argument)
            return NULL;
        are_same &= java_types_equal(argument, arguments.items[0]);
        PUSH(checker->arena, &bounds,
             is_wildcard(argument) ? full(argument)->wildcard_bound : argument);
    }
    REQUIRE(arguments.count > 0);
    if (are_same)
        return arguments.items[0];
    return depth < MERGE_DEPTH ? java_wildcard(checker, join(checker, bounds, depth + 1)) : NULL;
}

/* The instance of `class`, a supertype of all the types, that takes in each one's. */
static const JavaType *merge(Checker *checker, JavaTypeList types, Class *class, int depth)
{
    size_t count = full(class_entry(class)->type)->arguments.count;
    JavaTypeList instances = {0};
    for (size_t i = 0; i < types.count; i++) {
        const JavaType *instance = java_as_super(checker, types.items[i], class);
        if (!instance || full(instance)->arguments.count != count)
            return class_entry(class)->raw;
        PUSH(checker->arena, &instances, instance);
    }
    FullType *merged = java_type_new(checker, JAVA_CLASS, class);
    REQUIRE(instances.count > 0);
    merged->enclosing = full(instances.items[0])->enclosing;
    for (size_t i = 1; java_needs_enclosing(class) && i < instances.count; i++)
        if (!java_types_equal(merged->enclosing, full(instances.items[i])->enclosing))
            return java_approximation(checker, &merged->erased);
    for (size_t i = 0; i < count; i++) {
        JavaTypeList arguments = {0};
        for (size_t j = 0; j < instances.count; j++)
            PUSH(checker->arena, &arguments, full(instances.items[j])->arguments.items[i]);
        const JavaType *argument = merge_arguments(checker, arguments, depth);
        PUSH(checker->arena, &merged->arguments, argument);
    }
    return count || merged->enclosing ? &merged->erased : class_entry(class)->raw;
}

/* Its erased supertypes, and the type variables that bound it. False if it may have more. */
static bool add_supertypes(Checker *checker, const JavaType *type, JavaTypeList *found)
{
    JavaTypeList bounds = full(type)->bounds;
    bool is_known = !is_uncertain(type);
    if (bounds.count > 0 && !full(type)->is_intersection)
        PUSH(checker->arena, found, type);
    for (size_t i = 0; i < bounds.count; i++)
        is_known &= add_supertypes(checker, bounds.items[i], found);
    if (bounds.count > 0)
        return is_known;
    ClassEntry *class = class_entry(type->class ? type->class : checker->program->array);
    java_extend_class(checker, class);
    for (size_t i = !type->class; i < class->ancestors.count; i++)
        PUSH(checker->arena, found, class_entry(class->ancestors.items[i]->class)->raw);
    return is_known && !java_has_unknown_supertype(class);
}

static bool is_listed(JavaTypeList list, const JavaType *type)
{
    for (size_t i = 0; i < list.count; i++)
        if (list.items[i] == type)
            return true;
    return false;
}

static const JavaType *join_classes(Checker *checker, JavaTypeList types, int depth)
{
    JavaTypeList shared = {0};
    size_t doubtful = !add_supertypes(checker, types.items[0], &shared);
    for (size_t i = 1; i < types.count; i++) {
        JavaTypeList own = {0};
        doubtful += !add_supertypes(checker, types.items[i], &own);
        size_t kept = 0;
        for (size_t j = 0; j < shared.count; j++)
            if (is_listed(own, shared.items[j]))
                shared.items[kept++] = shared.items[j];
        shared.count = kept;
    }
    if (shared.count == 0) /* a class that is still being extended */
        return java_approximation(checker, object_type(checker));
    if (full(shared.items[0])->bounds.count > 0)
        return shared.items[0];
    shared = least_types(checker, shared);
    REQUIRE(shared.count > 0);
    bool is_one_of_them = false;
    for (size_t i = 0; i < types.count; i++)
        is_one_of_them |= shared.count == 1 && !is_uncertain(types.items[i]) &&
                          !full(types.items[i])->bounds.count &&
                          types.items[i]->class == shared.items[0]->class;
    if (doubtful > 0 && !is_one_of_them)
        return java_approximation(checker, shared.items[0]);
    for (size_t i = 0; i < shared.count; i++)
        shared.items[i] = merge(checker, types, shared.items[i]->class, depth);
    return java_intersection(checker, shared);
}

static const JavaType *join(Checker *checker, JavaTypeList types, int depth)
{
    REQUIRE(types.count > 0);
    JavaTypeList present = {0};
    JavaTypeList elements = {0};
    bool are_same = true;
    for (size_t i = 0; i < types.count; i++) {
        const JavaType *type = types.items[i];
        if (type->kind == JAVA_NULL)
            continue;
        PUSH(checker->arena, &present, type);
        are_same &= java_types_equal(type, present.items[0]);
        if (type->element && is_reference(type->element))
            PUSH(checker->arena, &elements, type->element);
    }
    if (are_same)
        return present.count ? present.items[0] : types.items[0];
    if (elements.count == present.count)
        return java_array_of(checker, join(checker, elements, depth));
    return join_classes(checker, present, depth);
}

const JavaType *java_least_upper_bound(Checker *checker, JavaTypeList types)
{
    return join(checker, types, 0);
}
