#include "scan/subject.h"

#include "ir/effects/dispatch.h"
#include "ir/effects/footprint.h"

#include <string.h>

/* Further classes are run and verified all the same, but get no invariant. */
enum { MOST_USED_NESTS = 6 };

const char *member_name(const Method *method)
{
    return strrchr(method->name, '.') + 1;
}

Class *library_class(const Program *program, const char *name)
{
    for (size_t i = 0; i < program->classes.count; i++)
        if (program->classes.items[i]->is_library &&
            strcmp(program->classes.items[i]->full_name, name) == 0)
            return program->classes.items[i];
    return NULL;
}

bool method_is_main(const Method *method)
{
    return method->is_static && !method->result && method->parameters.count == 1 &&
           method->parameters.items[0]->type->kind == JAVA_ARRAY &&
           strcmp(member_name(method), "main") == 0;
}

bool call_is_on_key(const Expression *call)
{
    static const char *const owners[] = {"java.lang.Object", "java.lang.Comparable",
                                         "java.util.Comparator"};
    for (size_t i = 0; call->is_virtual && i < COUNT_OF(owners); i++)
        if (strcmp(call->method->owner->full_name, owners[i]) == 0)
            return true;
    return false;
}

bool is_owed_to_library(const Method *method, const Obligation *obligation)
{
    for (size_t i = 0; i < method->overrides.count; i++)
        if (method->overrides.items[i]->contract && !method->overrides.items[i]->owner->is_library)
            return false;
    return !method->contract &&
           (obligation->kind == OBLIGATION_POSTCONDITION || obligation->kind == OBLIGATION_FRAME);
}

static bool is_entry_point(const Method *method)
{
    const Class *owner = method->owner;
    if ((!method->body && !method->unsupported) || method_is_internal(method))
        return false;
    if (method->kind == METHOD_CONSTRUCTOR)
        return !owner->is_abstract && !owner->is_enum;
    return method->kind == METHOD_PLAIN;
}

static void add_entry_points(Arena *arena, const Class *class, bool takes_main, MethodList *entries)
{
    for (size_t i = 0; i < class->methods.count; i++)
        if (is_entry_point(class->methods.items[i]) &&
            method_is_main(class->methods.items[i]) == takes_main)
            PUSH(arena, entries, class->methods.items[i]);
}

MethodList entry_points(Specifications *specifications, const Class *class)
{
    ClassList classes = specifications->program->classes;
    MethodList entries = {0};
    for (size_t i = 0; i < classes.count; i++)
        if (class_nest(classes.items[i]) == class)
            add_entry_points(specifications->arena, classes.items[i], false, &entries);
    for (size_t i = 0; i < entries.count; i++)
        if (!entries.items[i]->is_implicit)
            return entries;
    add_entry_points(specifications->arena, class, true, &entries);
    return entries;
}

void add_reachable_code(Arena *arena, Specifications *specifications, Method *method,
                        MethodList *code)
{
    if (method_listed(*code, method))
        return;
    PUSH(arena, code, method);
    for (size_t next = code->count - 1; next < code->count; next++) {
        ExpressionList calls = method_footprint(specifications, code->items[next])->calls;
        for (size_t i = 0; i < calls.count; i++) {
            MethodList targets = call_targets(specifications, calls.items[i]);
            for (size_t j = 0; j < targets.count; j++)
                if (!method_listed(*code, targets.items[j]) &&
                    (targets.items[j]->owner->is_library || !call_is_on_key(calls.items[i])))
                    PUSH(arena, code, targets.items[j]);
        }
    }
}

static bool belongs_with(const Class *class, const Class *host)
{
    return class_nest(class) == class_nest(host) || class_is_subtype(class, host) ||
           (!class->is_interface && class_is_subtype(host, class));
}

static void add_family(Arena *arena, const Program *program, Class *class, ClassList *hosts)
{
    PUSH(arena, hosts, class);
    for (size_t next = hosts->count - 1; next < hosts->count; next++)
        for (size_t i = 0; i < program->classes.count; i++) {
            Class *other = program->classes.items[i];
            if (!other->is_library && belongs_with(other, hosts->items[next]))
                class_list_add(arena, hosts, other);
        }
}

static bool has_state(const Class *class)
{
    for (size_t i = 0; i < class->fields.count; i++)
        if (!class->fields.items[i]->constant)
            return true;
    return false;
}

/* The classes whose code runs, whose statics are used, and which parameters are declared with. */
static ClassList used_classes(Arena *arena, Specifications *specifications, const Subject *subject)
{
    ClassList used = {0};
    for (size_t i = 0; i < subject->own.count; i++)
        for (size_t j = 0; j < subject->own.items[i]->parameters.count; j++) {
            const JavaType *type = subject->own.items[i]->parameters.items[j]->type;
            while (type->kind == JAVA_ARRAY)
                type = type->element;
            if (type->kind == JAVA_CLASS)
                class_list_add(arena, &used, type->class);
        }
    for (size_t i = 0; i < subject->code.count; i++) {
        if (has_state(subject->code.items[i]->owner))
            class_list_add(arena, &used, subject->code.items[i]->owner);
        SymbolList accessed = method_footprint(specifications, subject->code.items[i])->accessed;
        for (size_t j = 0; j < accessed.count; j++) {
            const Field *field = field_of(specifications, accessed.items[j]);
            if (field && !field->constant)
                class_list_add(arena, &used, field->owner);
        }
    }
    return used;
}

Subject *subject_new(Arena *arena, Specifications *specifications, const Class *class)
{
    const Program *program = specifications->program;
    Subject *subject = NEW(arena, Subject);
    *subject = (Subject){class, .own = entry_points(specifications, class)};
    for (size_t i = 0; i < subject->own.count; i++) {
        PUSH(arena, &subject->entries, subject->own.items[i]);
        add_reachable_code(arena, specifications, subject->own.items[i], &subject->code);
    }
    add_family(arena, program, (Class *)class, &subject->hosts);
    ClassList used = used_classes(arena, specifications, subject);
    for (size_t i = 0, nests = 0; i < used.count && nests < MOST_USED_NESTS; i++)
        if (!used.items[i]->is_library && !class_listed(subject->hosts, used.items[i])) {
            add_family(arena, program, used.items[i], &subject->hosts);
            nests++;
        }
    for (size_t i = 0; i < subject->hosts.count; i++) {
        const Class *host = subject->hosts.items[i];
        if (class_nest(host) != class)
            add_entry_points(arena, host, false, &subject->entries);
        if (class_initialiser(host))
            add_reachable_code(arena, specifications, class_initialiser(host), &subject->code);
    }
    for (size_t i = subject->own.count; i < subject->entries.count; i++)
        add_reachable_code(arena, specifications, subject->entries.items[i], &subject->code);
    return subject;
}
