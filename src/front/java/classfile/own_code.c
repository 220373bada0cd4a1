#include "front/java/classfile/own_code.h"

#include <string.h>

/* As class files have them. */
static StringList top_level_names(Checker *checker)
{
    for (size_t i = 0, known = checker->own_names.count; !known && i < checker->user_classes.count;
         i++) {
        const Class *class = &checker->user_classes.items[i]->class;
        if (class->outer)
            continue;
        char *name = arena_string(checker->arena, class->full_name, strlen(class->full_name));
        for (char *dot = name; (dot = strchr(dot, '.'));)
            *dot = '/';
        PUSH(checker->arena, &checker->own_names, name);
    }
    return checker->own_names;
}

static bool names_own_class(const JavaType *type)
{
    if (!type || type->element)
        return type && names_own_class(type->element);
    bool names =
        (type->class && !type->class->is_library) || names_own_class(full(type)->lower_bound);
    for (size_t i = 0; i < full(type)->arguments.count; i++)
        names |= names_own_class(full(type)->arguments.items[i]);
    return names;
}

bool java_knows_program(Checker *checker, const MethodEntry *method)
{
    const ClassEntry *owner = class_entry(method->method.owner);
    /* A source of the JDK's own stands in for its class, and leaves the rest a library. */
    if (!owner->declaration->is_binary ||
        strncmp(owner->class.package, "java.", strlen("java.")) == 0)
        return false;
    bool knows = class_path_is_beside(checker->class_path, owner->file, top_level_names(checker)) ||
                 names_own_class(method->result_type);
    for (size_t i = 0; i < owner->ancestors.count; i++)
        knows |= names_own_class(owner->ancestors.items[i]);
    for (size_t i = 0; i < method->parameter_types.count; i++)
        knows |= names_own_class(method->parameter_types.items[i]);
    return knows;
}
