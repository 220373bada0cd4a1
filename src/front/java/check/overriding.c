/* Which method overrides which (JLS 8.4.8). */
#include "front/java/check/types.h"

/* The overrider may be one that `class` inherits, and that overrides nothing in other classes. */
static void link_methods(Checker *checker, Class *class, MethodEntry *overrider,
                         MethodEntry *overridden)
{
    if (table_get(&class->overriding, &overridden->method))
        return;
    JavaKind own = overrider->result_type->kind;
    JavaKind inherited = overridden->result_type->kind;
    if (own != inherited && (own < JAVA_NULL || inherited < JAVA_NULL)) {
        java_report(checker, SEVERITY_ERROR, overrider->method.span,
                    "the result type of %s does not fit that of %s, which it overrides",
                    overrider->method.name, overridden->method.name);
        return;
    }
    table_put(checker->arena, &class->overriding, &overridden->method, &overrider->method);
    MethodList *overrides = &overrider->method.overrides;
    for (size_t i = 0; i < overrides->count; i++)
        if (overrides->items[i] == &overridden->method)
            return;
    java_use_method(checker, overrider);
    java_use_method(checker, overridden);
    PUSH(checker->arena, overrides, &overridden->method);
    PUSH(checker->arena, &overridden->method.overriders, &overrider->method);
}

static bool is_virtual(const MethodEntry *method)
{
    return method->method.kind == METHOD_PLAIN && !method->method.is_static &&
           method->method.access != ACCESS_PRIVATE;
}

MethodEntry *java_find_virtual(Checker *checker, const ClassEntry *class, ClassEntry *owner,
                               const MethodEntry *wanted)
{
    MethodEntry *method = java_own_methods(checker, owner, wanted->name);
    while (method &&
           !(is_virtual(method) && java_same_signature(checker, class->type, method, wanted)))
        method = method->next_overload;
    return method;
}

/* A method with package access is overridden from its package, or through a method that is. Where
 * it is not inherited, javac makes no bridge for it. */
static bool can_override(Checker *checker, const ClassEntry *class, const MethodEntry *overrider,
                         const MethodEntry *inherited)
{
    const Class *owner = inherited->method.owner;
    if (java_is_inherited(&class->class, owner, inherited->method.access) ||
        (owner->package == class->class.package && java_same_descriptor(overrider, inherited)))
        return true;
    for (Class *between = class->class.super; between && between != owner;
         between = between->super) {
        const MethodEntry *method =
            java_find_virtual(checker, class, class_entry(between), inherited);
        if (method && between->package == owner->package && method->method.access > ACCESS_PACKAGE)
            return true;
    }
    return false;
}

/* Below a raw supertype, the signature may be that of an overrider in between (JLS 8.4.8.1). */
static MethodEntry *find_declared(Checker *checker, ClassEntry *class, const MethodEntry *inherited)
{
    MethodEntry *found = java_find_virtual(checker, class, class, inherited);
    bool has_name = java_own_methods(checker, class, inherited->name);
    for (size_t i = 1; has_name && !found && i < class->ancestors.count; i++) {
        ClassEntry *between = class_entry(class->ancestors.items[i]->class);
        const MethodEntry *method = class_is_subtype(&between->class, inherited->method.owner)
                                        ? java_find_virtual(checker, between, between, inherited)
                                        : NULL;
        found = method ? java_find_virtual(checker, class, class, method) : NULL;
    }
    return found;
}

/* An inherited method with a body, to which only the type arguments that `class` gives its
 * superclass give the signature of `inherited` (JLS 8.4.8.1). */
static MethodEntry *find_merged(Checker *checker, ClassEntry *class, const MethodEntry *inherited)
{
    Class *super = class->class.super;
    for (Class *owner = super; !owner->is_library; owner = owner->super)
        for (MethodEntry *method = java_own_methods(checker, class_entry(owner), inherited->name);
             method; method = method->next_overload)
            if (is_virtual(method) && !method->is_abstract &&
                java_same_signature(checker, class->type, method, inherited) &&
                !java_same_signature(checker, class_entry(super)->type, method, inherited))
                return method;
    return NULL;
}

/* A class may implement an interface with a method that it inherits from elsewhere. */
static MethodEntry *find_overrider(Checker *checker, ClassEntry *class,
                                   const MethodEntry *inherited)
{
    MethodEntry *found = find_declared(checker, class, inherited);
    if (!found && inherited->is_abstract && !inherited->method.owner->is_interface)
        return find_merged(checker, class, inherited);
    if (!inherited->method.owner->is_interface || class->class.is_interface)
        return found;
    for (Class *super = class->class.super; !found && super; super = super->super)
        found = java_find_virtual(checker, class, class_entry(super), inherited);
    return found;
}

/* Whether it is a type variable of a class around `owner` and not around `class`. We do not keep
 * the argument that `class` gives it. */
static bool has_lost_argument(const JavaType *type, const Class *owner, const Class *class)
{
    while (type->kind == JAVA_ARRAY)
        type = type->element;
    const ClassEntry *declarer = full(type)->declarer;
    return declarer && &declarer->class != owner && !java_is_inside(class, &declarer->class);
}

static bool may_override(Checker *checker, const ClassEntry *class, const MethodEntry *method,
                         const MethodEntry *inherited)
{
    JavaTypeList types = inherited->parameter_types;
    bool may = is_virtual(method) && method->parameter_types.count == types.count;
    for (size_t i = 0; may && i < types.count; i++) {
        const JavaType *own = method->parameter_types.items[i];
        may = java_same_erasure(
                  own, java_bound_seen_from(checker, class->type, inherited, types.items[i])) ||
              (is_reference(own) &&
               has_lost_argument(types.items[i], inherited->method.owner, &class->class));
    }
    return may;
}

static void refuse_overridden(Checker *checker, MethodEntry *inherited, const MethodEntry *by)
{
    if (!inherited->method.unsupported && !inherited->method.owner->is_library)
        java_refuse_method(
            &inherited->method, inherited->method.span,
            arena_format(checker->arena, "a method that %s may override", by->method.name));
}

static void refuse_if_unsure(Checker *checker, const ClassEntry *class, MethodEntry *inherited)
{
    const MethodEntry *method = table_get(&class->methods, inherited->name);
    while (method && !may_override(checker, class, method, inherited))
        method = method->next_overload;
    if (method)
        refuse_overridden(checker, inherited, method);
}

/* A compiled class that is merely named adds no body to a call: it is one of the many that the
 * program never names, which keep to the description of the method that they override. */
static bool matters(const MethodEntry *overrider, const MethodEntry *inherited)
{
    return overrider->is_used ||
           (inherited->is_used && (!overrider->declaration->is_binary ||
                                   class_entry(overrider->method.owner)->is_created));
}

static void link_named(Checker *checker, Arena *scratch, ClassEntry *class, const char *name)
{
    for (size_t i = 1; i < class->ancestors.count; i++) {
        ClassEntry *ancestor = class_entry(class->ancestors.items[i]->class);
        MethodEntryList overloads = {0};
        for (MethodEntry *method = java_own_methods(checker, ancestor, name); method;
             method = method->next_overload)
            if (is_virtual(method) && (class->class.is_library || !java_is_internal(method)))
                PUSH(scratch, &overloads, method);
        while (overloads.count > 0) {
            MethodEntry *inherited = overloads.items[--overloads.count];
            MethodEntry *overrider = find_overrider(checker, class, inherited);
            if (!overrider)
                refuse_if_unsure(checker, class, inherited);
            else if (!java_is_inherited(&class->class, overrider->method.owner,
                                        overrider->method.access))
                refuse_overridden(checker, inherited,
                                  overrider); /* the JVM selects it, and fails */
            else if (matters(overrider, inherited) &&
                     can_override(checker, class, overrider, inherited))
                link_methods(checker, &class->class, overrider, inherited);
        }
    }
}

/* Whether the class has a method of this name that may override one of an ancestor. One that it
 * inherits can come to implement an interface's through the type arguments of its superclass. */
static bool may_link(Checker *checker, ClassEntry *class, const Class *ancestor, const char *name)
{
    bool may_inherit =
        class->class.interfaces.count || (ancestor->is_abstract && !class->class.is_library &&
                                          (ancestor->is_interface || !ancestor->is_library));
    bool found = java_own_methods(checker, class, name);
    for (Class *super = class->class.super; !found && super && may_inherit; super = super->super)
        found = java_own_methods(checker, class_entry(super), name);
    return found;
}

/* A supertype that is missing may declare any method that can be called from outside. */
static void mark_unseen_overriding(Checker *checker, const ClassEntry *class)
{
    for (size_t i = 0; i < class->ancestors.count; i++) {
        const Class *owner = class->ancestors.items[i]->class;
        for (size_t j = 0; !owner->is_library && j < owner->methods.count; j++) {
            MethodEntry *method = (MethodEntry *)owner->methods.items[j];
            method->method.may_override_unseen |=
                is_virtual(method) && (class->has_missing_superclass ||
                                       (method->method.access == ACCESS_PUBLIC &&
                                        (class->missing_ancestors.count > 0 ||
                                         java_may_inherit_method(checker, class, method->name))));
        }
    }
}

/* Only names that some used method has are looked at, so the library's others are never loaded. */
void java_link_overriding(Checker *checker, ClassEntry *class)
{
    if (java_has_unknown_supertype(class))
        mark_unseen_overriding(checker, class);
    Arena *scratch = arena_new();
    Table linked = {0};
    for (size_t i = 0; i < class->ancestors.count; i++) {
        const Class *ancestor = class->ancestors.items[i]->class;
        for (size_t j = 0; j < ancestor->methods.count; j++) {
            const MethodEntry *used = (const MethodEntry *)ancestor->methods.items[j];
            if (!is_virtual(used) || table_get(&linked, used->name) ||
                !may_link(checker, class, ancestor, used->name))
                continue;
            table_put(scratch, &linked, used->name, used);
            link_named(checker, scratch, class, used->name);
        }
    }
    arena_free(scratch);
}

static bool compares_identity(const Expression *call)
{
    const Class *class = call->operands.items[0]->type->class;
    if (!call->is_virtual || !class)
        return true;
    MethodList overriders = call->method->overriders;
    for (size_t i = 0; i < overriders.count; i++)
        if (class_is_subtype(class, overriders.items[i]->owner) ||
            class_is_subtype(overriders.items[i]->owner, class))
            return false;
    return !class->is_library && !class->is_interface;
}

/* The contract of equals has to allow for every class, but here the body that runs is known. */
void java_sharpen_equals(Checker *checker)
{
    const MethodEntry *equals = java_library_method(checker, "java.lang.Object", "equals");
    MethodEntry *same = java_library_method(checker, "java.lang.Object", "$isSame");
    for (size_t i = 0; i < checker->object_calls.count; i++) {
        Expression *call = checker->object_calls.items[i];
        if (call->method == &equals->method && compares_identity(call)) {
            java_use_method(checker, same);
            call->method = &same->method;
        }
    }
}
