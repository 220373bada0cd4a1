#include "scan/search/sequence.h"

#include "program/library.h"

#include <string.h>

enum { FUEL_FOR_A_CALL = 20000 };

static bool is_named(const JavaType *type, const char *name)
{
    return type->kind == JAVA_CLASS && type->class->is_library &&
           strcmp(type->class->full_name, name) == 0;
}

bool java_is_string(const JavaType *type)
{
    return is_named(type, "java.lang.String") || is_named(type, "java.lang.CharSequence");
}

const char *string_argument(Value number)
{
    static const char *const strings[] = {"a", "b", "", "ab", "c", "ba", "abc", "1", "A", "aa"};
    return strings[(size_t)number % COUNT_OF(strings)];
}

static Method *boxing_of(const Class *class)
{
    for (size_t i = 0; class->is_library && i < class->methods.count; i++) {
        Method *method = class->methods.items[i];
        const JavaType *type =
            method->parameters.count == 1 ? method->parameters.items[0]->type : NULL;
        if (type && (java_is_integer(type) || type->kind == JAVA_BOOLEAN) && method->is_static &&
            !method->unsupported && strcmp(member_name(method), "valueOf") == 0)
            return method;
    }
    return NULL;
}

Method *boxing_for(const Program *program, const JavaType *type)
{
    if (type->kind != JAVA_CLASS || !type->class->is_library || java_is_string(type))
        return NULL;
    const Class *integer = library_class(program, "java.lang.Integer");
    if (integer && class_is_subtype(integer, type->class))
        return boxing_of(integer);
    return strcmp(type->class->package, "java.lang") == 0 ? boxing_of(type->class) : NULL;
}

typedef struct {
    Arena *arena;
    const Program *program;
    const JavaType *string;
    MethodList methods;
    JavaTypeList types;
} Needs;

static void need_method(Needs *needs, Method *method)
{
    if (method && !method_listed(needs->methods, method))
        PUSH(needs->arena, &needs->methods, method);
}

/* What it takes to make a value of the type. */
static void need_type(Needs *needs, const JavaType *type)
{
    if (type->kind == JAVA_ARRAY || java_is_string(type) ||
        class_is_named(type->class, "java.util.Comparator"))
        PUSH(needs->arena, &needs->types, java_is_string(type) ? needs->string : type);
    if (type->kind == JAVA_ARRAY)
        need_type(needs, type->element);
    CollectionMaker maker = collection_maker(needs->program, type);
    if (maker.make) {
        need_method(needs, maker.make);
        need_method(needs, maker.add);
        need_type(needs, maker.element);
    }
    Method *boxing = boxing_for(needs->program, type);
    need_method(needs, boxing);
    if (boxing)
        PUSH(needs->arena, &needs->types, boxing->result->type);
    if (type->kind == JAVA_CLASS && type->class->is_enum)
        need_method(needs, class_initialiser(type->class));
}

PreconditionList stage_preconditions(const Stage *stage, const Method *method)
{
    const PreconditionList *list = table_get(&stage->preconditions, method);
    return list ? *list : (PreconditionList){0};
}

Stage *stage_new(Arena *arena, Specifications *specifications, const Subject *subject,
                 const Options *options)
{
    Stage *stage = NEW(arena, Stage);
    *stage = (Stage){specifications, subject, integer_uses(arena, specifications, subject),
                     .settings = {.fuel = FUEL_FOR_A_CALL,
                                  .seeks_endless_runs = true,
                                  .integers = options->integers}};
    JavaType string = {.kind = JAVA_CLASS,
                       .class = library_class(specifications->program, "java.lang.String")};
    stage->string = arena_copy(arena, &string, sizeof string);
    Needs needs = {arena, specifications->program, stage->string, {0}, {0}};
    for (size_t i = 0; i < subject->entries.count; i++) {
        Method *method = subject->entries.items[i];
        need_method(&needs, method);
        for (size_t j = 0; j < method->parameters.count; j++)
            need_type(&needs, method->parameters.items[j]->type);
        if (method->result && method->result->type->kind == JAVA_ARRAY)
            need_type(&needs, method->result->type);
        PreconditionList list = {0};
        if (method->body)
            list = usual_preconditions(arena, specifications, stage->uses, method);
        for (size_t j = 0; j < list.count; j++)
            need_method(&needs, list.items[j]->getter);
        table_put(arena, &stage->preconditions, method, arena_copy(arena, &list, sizeof list));
    }
    stage->slice = run_slice_of_client(arena, specifications, needs.methods, needs.types);
    return stage;
}
