#include "program/program.h"

#include "logic/sequence.h"

const char *clause_wording(Arena *arena, Clause clause)
{
    return clause.text ? clause.text : span_text(arena, clause.span);
}

bool class_speaks_jml(const Class *class)
{
    return class->outer ? class_speaks_jml(class->outer) : class->speaks_jml;
}

bool class_listed(ClassList list, const Class *class)
{
    for (size_t i = 0; i < list.count; i++)
        if (list.items[i] == class)
            return true;
    return false;
}

void class_list_add(Arena *arena, ClassList *list, Class *class)
{
    if (!class_listed(*list, class))
        PUSH(arena, list, class);
}

bool class_is_subtype(const Class *class, const Class *super)
{
    for (; class; class = class->super) {
        if (class == super)
            return true;
        for (size_t i = 0; super->is_interface && i < class->interfaces.count; i++)
            if (class_is_subtype(class->interfaces.items[i], super))
                return true;
    }
    return false;
}

/* A class's method wins over an interface's; among classes or among interfaces, the lowest does. */
static bool takes_precedence(const Method *method, const Method *other)
{
    if (method->owner->is_interface != other->owner->is_interface)
        return other->owner->is_interface;
    return class_is_subtype(method->owner, other->owner);
}

Method *method_dispatch(const Class *class, Method *method)
{
    Method *best = method;
    for (size_t i = 0; i < method->overriders.count; i++) {
        Method *overrider = method->overriders.items[i];
        if (class_is_subtype(class, overrider->owner) && takes_precedence(overrider, best))
            best = overrider;
    }
    bool is_described = best->body && best->owner->super;
    for (size_t i = 0; !is_described && i < class->models.count; i++)
        for (size_t j = 0; j < method->models.count; j++)
            if (class->models.items[i] == method->models.items[j])
                return class->models.items[i];
    return best;
}

Type java_logic_type(Logic *logic, const JavaType *type)
{
    if (type->kind == JAVA_GHOST && type->element)
        return type_sequence(logic);
    if (type->kind == JAVA_VOID || type->kind == JAVA_GHOST)
        return NULL;
    if (type->kind == JAVA_BOOLEAN)
        return type_bool(logic);
    return type->kind < JAVA_NULL ? type_int(logic) : type_object(logic);
}

Symbol *program_elements(const Program *program, const JavaType *element)
{
    if (element->kind == JAVA_BOOLEAN)
        return program->bool_elements;
    return element->kind < JAVA_NULL ? program->int_elements : program->object_elements;
}
