#include "concrete/run/run_type.h"

#include "program/floating.h"
#include "program/library.h"

#include <string.h>

bool java_is_reference(const JavaType *type)
{
    return type->kind == JAVA_CLASS || type->kind == JAVA_ARRAY || type->kind == JAVA_NULL;
}

bool java_can_hold(JavaKind kind, Value value)
{
    switch (kind) {
    case JAVA_BYTE:
        return value >= INT8_MIN && value <= INT8_MAX;
    case JAVA_SHORT:
        return value >= INT16_MIN && value <= INT16_MAX;
    case JAVA_CHAR:
        return value >= 0 && value <= UINT16_MAX;
    case JAVA_INT:
        return value >= INT32_MIN && value <= INT32_MAX;
    case JAVA_FLOATING:
        return floating_is_single(value);
    default:
        return true;
    }
}

const char *java_type_text(Arena *arena, const JavaType *type)
{
    static const char *const primitives[] = {
        [JAVA_VOID] = "void",    [JAVA_BOOLEAN] = "boolean", [JAVA_BYTE] = "byte",
        [JAVA_SHORT] = "short",  [JAVA_CHAR] = "char",       [JAVA_INT] = "int",
        [JAVA_LONG] = "long",    [JAVA_FLOATING] = "double", [JAVA_NULL] = "Object",
        [JAVA_GHOST] = "specvar"};
    if (type->kind == JAVA_ARRAY)
        return arena_format(arena, "%s[]", java_type_text(arena, type->element));
    if (type->is_single)
        return "float";
    return type->kind == JAVA_CLASS ? type->class->name : primitives[type->kind];
}

const char *sort_text(Arena *arena, const RunType *sort)
{
    return sort->element ? arena_format(arena, "%s[]", java_type_text(arena, sort->element))
                         : sort->class->name;
}

const Class *class_enum(const Class *class)
{
    return class->is_enum ? class : class->super && class->super->is_enum ? class->super : NULL;
}

/* A body is named where its constant is. */
static bool is_body_of(const Class *class, const Field *constant)
{
    return class->super == constant->owner && class->span.start == constant->span.start;
}

bool constant_has_class(const Program *program, const Field *field, const Class *class)
{
    if (!field->is_enum_constant || class != field->owner)
        return field->is_enum_constant && is_body_of(class, field);
    for (size_t i = 0; i < program->classes.count; i++)
        if (is_body_of(program->classes.items[i], field))
            return false;
    return true;
}

bool java_same_type(const JavaType *left, const JavaType *right)
{
    if (left->kind != right->kind || left->is_single != right->is_single)
        return false;
    if (left->kind == JAVA_ARRAY)
        return java_same_type(left->element, right->element);
    return left->kind != JAVA_CLASS || left->class == right->class;
}

static bool is_subtype(const JavaType *type, const JavaType *super)
{
    if (super->kind == JAVA_CLASS && !super->class->super && !super->class->is_interface)
        return java_is_reference(type);
    if (type->kind == JAVA_ARRAY && super->kind == JAVA_CLASS)
        return class_has_arrays(super->class);
    if (type->kind != super->kind || type->is_single != super->is_single)
        return false;
    if (type->kind == JAVA_ARRAY)
        return is_subtype(type->element, super->element);
    return type->kind != JAVA_CLASS || class_is_subtype(type->class, super->class);
}

bool sort_is_instance(const RunType *sort, const JavaType *type)
{
    JavaType own = {.kind = sort->element ? JAVA_ARRAY : JAVA_CLASS,
                    .class = sort->class,
                    .element = sort->element};
    return is_subtype(&own, type);
}

Class *check_exception(const Program *program, ObligationKind kind)
{
    static const char *const specific[][2] = {
        [OBLIGATION_NULL_DEREFERENCE] = {"NullPointerException"},
        [OBLIGATION_ARRAY_BOUNDS] = {"ArrayIndexOutOfBoundsException", "IndexOutOfBoundsException"},
        [OBLIGATION_ARRAY_SIZE] = {"NegativeArraySizeException"},
        [OBLIGATION_DIVISION_BY_ZERO] = {"ArithmeticException"},
        [OBLIGATION_CAST] = {"ClassCastException"},
        [OBLIGATION_ARRAY_STORE] = {"ArrayStoreException"},
    };
    if (kind >= COUNT_OF(specific) || !specific[kind][0])
        return NULL;
    const char *names[] = {specific[kind][0], specific[kind][1], "RuntimeException", "Exception",
                           "Throwable"};
    for (size_t i = 0; i < COUNT_OF(names); i++)
        for (size_t j = 0; names[i] && j < program->classes.count; j++)
            if (program->classes.items[j]->is_library &&
                strcmp(program->classes.items[j]->name, names[i]) == 0)
                return program->classes.items[j];
    return NULL;
}
