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

/* Among the methods of interfaces, the lowest wins. */
static Method *lowest_default(const Class *class, const Method *method, Method *best)
{
    for (; class; class = class->super)
        for (size_t i = 0; i < class->interfaces.count; i++) {
            const Class *interface = class->interfaces.items[i];
            Method *overrider = table_get(&interface->overriding, method);
            if (!overrider)
                best = lowest_default(interface, method, best);
            else if (class_is_subtype(interface, best->owner))
                best = overrider;
        }
    return best;
}

static Method *lowest_overrider(const Class *class, Method *method)
{
    for (const Class *part = class; part; part = part->super) {
        Method *overrider = table_get(&part->overriding, method);
        if (overrider && (!part->is_interface || method->owner->is_interface))
            return overrider;
    }
    return method->owner->is_interface ? lowest_default(class, method, method) : method;
}

Method *method_dispatch(const Class *class, Method *method)
{
    Method *best = lowest_overrider(class, method);
    bool is_described = best->body && best->owner->super;
    for (size_t i = 0; !is_described && i < class->models.count; i++)
        for (size_t j = 0; j < method->models.count; j++)
            if (class->models.items[i] == method->models.items[j])
                return class->models.items[i];
    return best;
}

Type java_logic_type(Logic *logic, const JavaType *type)
{
    if (type->is_locset)
        return type_set(logic, type_pair(logic, type_object(logic), type_int(logic)));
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

bool method_listed(MethodList list, const Method *method)
{
    for (size_t i = 0; i < list.count; i++)
        if (list.items[i] == method)
            return true;
    return false;
}

bool method_answers_for(const Method *method, const Method *other)
{
    /* Nothing checks the library against the interfaces of the program. */
    return method == other || (method_listed(method->overrides, other) &&
                               (other->owner->is_library || !method->owner->is_library));
}

bool type_is_reference(const JavaType *type)
{
    return type->kind == JAVA_CLASS || type->kind == JAVA_ARRAY || type->kind == JAVA_NULL;
}

const Class *class_nest(const Class *class)
{
    while (class->outer)
        class = class->outer;
    return class;
}
