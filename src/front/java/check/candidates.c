/* The methods that a call may mean, before its arguments are looked at (JLS 15.12.1, 15.12.2.1). */
#include "base/text.h"
#include "front/java/check/generated.h"
#include "front/java/check/invocation.h"

#include <string.h>

/* From another package (JLS 6.6.2). */
static bool is_open_to_heir(const Lowering *lowering, const Invocation *invocation,
                            const Method *method)
{
    if (method->kind == METHOD_CONSTRUCTOR)
        return invocation->is_by_heir;
    const Class *object = invocation->object->class;
    for (const Class *class = &lowering->class->class; class; class = class->outer)
        if (class_is_subtype(class, method->owner) &&
            (method->is_static || invocation->is_by_heir || class_is_subtype(object, class)))
            return true;
    return false;
}

bool java_is_visible(const Lowering *lowering, const Invocation *invocation,
                     const MethodEntry *method)
{
    const Class *top = method->method.owner;
    if (method->method.access == ACCESS_PACKAGE || method->method.access == ACCESS_PROTECTED)
        return top->package == lowering->class->class.package ||
               (method->method.access == ACCESS_PROTECTED &&
                is_open_to_heir(lowering, invocation, &method->method));
    while (top->outer)
        top = top->outer;
    return method->method.access != ACCESS_PRIVATE || java_is_inside(&lowering->class->class, top);
}

/* Of two methods that a type inherits with one signature. Among abstract ones, the narrowest result
 * counts. */
static bool takes_over(Checker *checker, const JavaType *type, const MethodEntry *method,
                       const MethodEntry *earlier)
{
    Class *owner = method->method.owner;
    Class *other = earlier->method.owner;
    if (class_is_subtype(other, owner) || class_is_subtype(owner, other))
        return class_is_subtype(owner, other) && (other->is_interface || !owner->is_interface ||
                                                  earlier->method.access != ACCESS_PUBLIC);
    if (!other->is_interface && !earlier->is_abstract)
        return false;
    if (!owner->is_interface && !method->is_abstract)
        return true;
    const JavaType *own = java_member_type(checker, type, owner, method->result_type);
    const JavaType *wider = java_member_type(checker, type, other, earlier->result_type);
    return !java_same_erasure(own, wider) && java_fits(checker, own, wider) == FIT_YES;
}

static void add_unless_overridden(Lowering *lowering, const JavaType *type, MethodEntryList *found,
                                  MethodEntry *method)
{
    for (size_t i = 0; i < found->count; i++) {
        if (found->items[i] == method)
            return;
        if (found->items[i]->method.owner == method->method.owner ||
            !java_same_signature(lowering->checker, type, found->items[i], method))
            continue;
        if (takes_over(lowering->checker, type, method, found->items[i]))
            found->items[i] = method;
        return;
    }
    PUSH(lowering->arena, found, method);
}

/* An intersection has only what it inherits from its parts. */
static void collect(Lowering *lowering, const JavaType *type, bool is_part, const char *name,
                    MethodEntryList *found)
{
    for (size_t i = 0; i < full(type)->bounds.count; i++)
        collect(lowering, full(type)->bounds.items[i], is_part || full(type)->bounds.count > 1,
                name, found);
    if (full(type)->bounds.count > 0)
        return;
    ClassEntry *class =
        class_entry(type->kind == JAVA_CLASS ? type->class : lowering->checker->program->object);
    java_complete_class(lowering->checker, class);
    const JavaType *site = type == class->raw ? type : class->type;
    for (size_t i = 0; i < class->ancestors.count; i++) {
        ClassEntry *ancestor = class_entry(class->ancestors.items[i]->class);
        for (MethodEntry *method = java_own_methods(lowering->checker, ancestor, name); method;
             method = method->next_overload) {
            if (java_is_internal(method) && !lowering->class->class.is_library)
                continue;
            bool is_own_only =
                method->method.access == ACCESS_PRIVATE ||
                !java_is_inherited(&class->class, &ancestor->class, method->method.access) ||
                (method->method.is_static && ancestor->class.is_interface);
            if ((i == 0 && !is_part) || !is_own_only)
                add_unless_overridden(lowering, site, found, method);
        }
    }
}

MethodEntryList java_methods_named(Lowering *lowering, const JavaType *type, const char *name)
{
    MethodEntryList found = {0};
    collect(lowering, type, false, name, &found);
    return found;
}

/* For runs with no JDK: what a class may inherit with a body from an interface of java.lang,
 * java.util or java.util.function. */
static bool is_default_of_jdk(const char *name)
{
    static const char *const names[] = {"addFirst",
                                        "addLast",
                                        "and",
                                        "andThen",
                                        "asIterator",
                                        "chars",
                                        "codePoints",
                                        "compose",
                                        "compute",
                                        "computeIfAbsent",
                                        "computeIfPresent",
                                        "firstEntry",
                                        "forEach",
                                        "forEachRemaining",
                                        "getChars",
                                        "getComparator",
                                        "getExactSizeIfKnown",
                                        "getFirst",
                                        "getLast",
                                        "getOrDefault",
                                        "hasCharacteristics",
                                        "isEmpty",
                                        "lastEntry",
                                        "merge",
                                        "negate",
                                        "next",
                                        "or",
                                        "parallelStream",
                                        "pollFirstEntry",
                                        "pollLastEntry",
                                        "putFirst",
                                        "putIfAbsent",
                                        "putLast",
                                        "remove",
                                        "removeFirst",
                                        "removeIf",
                                        "removeLast",
                                        "replace",
                                        "replaceAll",
                                        "reversed",
                                        "sequencedEntrySet",
                                        "sequencedKeySet",
                                        "sequencedValues",
                                        "sort",
                                        "spliterator",
                                        "stream",
                                        "thenComparing",
                                        "thenComparingDouble",
                                        "thenComparingInt",
                                        "thenComparingLong",
                                        "toArray",
                                        "tryAdvance"};
    for (size_t i = 0; i < COUNT_OF(names); i++)
        if (strcmp(name, names[i]) == 0)
            return true;
    return false;
}

/* These models list every member. */
static bool is_listed_in_full(const JavaType *type)
{
    return java_is_class(type, "java.lang.Iterable") || java_is_class(type, "java.util.Iterator") ||
           java_is_class(type, "java.lang.Comparable") || java_is_class(type, "java.lang.Runnable");
}

bool java_may_inherit_method(const Checker *checker, const ClassEntry *class, const char *name)
{
    if (class->has_missing_superclass || class->has_foreign_interface)
        return true;
    if (checker->has_jdk || !is_default_of_jdk(name))
        return false;
    for (size_t i = 0; i < class->ancestors.count; i++) {
        const JavaType *ancestor = class->ancestors.items[i];
        if (ancestor->class->is_library && ancestor->class->is_interface &&
            !is_listed_in_full(ancestor))
            return true;
    }
    return class->missing_ancestors.count > 0;
}

const char *java_describe_call(Lowering *lowering, const Invocation *invocation)
{
    Text text = {.arena = lowering->arena};
    const char *class = java_type_name(lowering->checker, invocation->object);
    if (class != invocation->name)
        text_format(&text, "%s.", class);
    text_format(&text, "%s(", invocation->name);
    for (size_t i = 0; i < invocation->arguments.count; i++)
        text_format(&text, "%s%s", i ? ", " : "",
                    java_type_name(lowering->checker, invocation->arguments.items[i]->type));
    text_add(&text, ")");
    return text_string(&text);
}

/* Whether the program may be right all the same, as with a newer JDK than ours. */
static bool may_have_more(const Lowering *lowering, const Invocation *invocation)
{
    const JavaType *type = java_erasure(lowering->checker, invocation->object);
    if (type->kind != JAVA_CLASS || is_uncertain(type))
        return is_uncertain(type);
    if (invocation->name == type->class->name)
        return type->class->is_library;
    return full(invocation->object)->bounds.count > 1 ||
           (type->class->super && java_is_open(class_entry(type->class)));
}

void java_report_no_method(Lowering *lowering, const Invocation *invocation)
{
    if (java_may_have_generated_members(invocation->object->class)) {
        java_unsupported(lowering, invocation->span, "a call of %s, " JAVA_GENERATED,
                         java_describe_call(lowering, invocation));
        return;
    }
    if (may_have_more(lowering, invocation)) {
        java_unsupported(lowering, invocation->span, "a call of %s",
                         java_describe_call(lowering, invocation));
        return;
    }
    if (invocation->candidates.count > 0) {
        java_error(lowering, invocation->span, "%s does not fit %s%s",
                   java_describe_call(lowering, invocation),
                   invocation->candidates.items[0]->method.signature,
                   invocation->candidates.count > 1 ? " or any other of that name" : "");
        return;
    }
    StringList names = {0};
    const JavaType *type = invocation->object;
    for (size_t i = 0; type->class && i < class_entry(type->class)->ancestors.count; i++) {
        MethodEntryList methods =
            class_entry(class_entry(type->class)->ancestors.items[i]->class)->all_methods;
        for (size_t j = 0; j < methods.count; j++)
            if (methods.items[j]->method.kind == METHOD_PLAIN)
                PUSH(lowering->arena, &names, methods.items[j]->name);
    }
    java_error(lowering, invocation->span, "%s has no method '%s'%s",
               java_type_name(lowering->checker, type), invocation->name,
               java_suggestion(lowering->checker, invocation->name, names));
}
