#include "front/program.h"

#include "front/java/load.h"
#include "front/spec/spec.h"

static Symbol *elements_new(Logic *logic, const char *name, Type element)
{
    Type row = type_function(logic, type_int(logic), element);
    return symbol_new(logic, SYMBOL_ELEMENTS, name, type_function(logic, type_object(logic), row));
}

Program *program_load(Arena *arena, Logic *logic, SourceList sources, Diagnostics *diagnostics)
{
    Program *program = NEW(arena, Program);
    *program =
        (Program){.arena = arena, .logic = logic, .diagnostics = diagnostics, .sources = sources};
    Type object = type_object(logic);
    program->alloc = symbol_new(logic, SYMBOL_STATIC, "Object.alloc", type_set(logic, object));
    program->length = symbol_new(logic, SYMBOL_FIELD, "Array.length",
                                 type_function(logic, object, type_int(logic)));
    program->length->is_rigid = true;
    program->object_elements = elements_new(logic, "Array.arrayState", object);
    program->int_elements = elements_new(logic, "Array.intState", type_int(logic));
    program->bool_elements = elements_new(logic, "Array.boolState", type_bool(logic));
    if (java_load(program))
        spec_resolve(program);
    return program;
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
    return best;
}

Type java_logic_type(Logic *logic, const JavaType *type)
{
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
