/* The shipped part of the JDK, in library/. A file in a package's folder is read when its class is
 * first looked up. A program gets only the classes and methods that it uses, since each one costs
 * the provers something. */
#include "base/embedded.h"
#include "base/fatal.h"
#include "base/text.h"
#include "front/java/check/types.h"
#include "front/java/library/models.h"

#include <string.h>

static const char folder[] = "front/java/library/";

static void load_file(Checker *checker, const EmbeddedFile *file)
{
    const char *name = file->path + strlen(folder);
    const Source *source =
        source_new(checker->arena, arena_format(checker->arena, "<library>/%s", name), file->text,
                   file->length);
    Unit *unit = java_parse(checker->arena, &checker->words, source, checker->program->diagnostics);
    REQUIRE(unit);
    unit->is_library = true;
    const TypeScope *scope = java_file_scope(checker, unit);
    for (size_t i = 0; i < unit->classes.count; i++) {
        ClassEntry *class = java_declare_class(checker, unit->classes.items[i], scope, NULL);
        PUSH(checker->arena, &checker->shipped_classes, class);
        name_table_put(checker->arena, &checker->classes, class->class.full_name,
                       strlen(class->class.full_name), class);
    }
}

ClassEntry *java_load_model(Checker *checker, const char *path, size_t length)
{
    if (length < sizeof "java" || strncmp(path, "java.", sizeof "java") != 0)
        return NULL;
    char *name = arena_string(checker->arena, path, length);
    for (char *at = name; (at = strchr(at, '.'));)
        *at = '/';
    const char *wanted = arena_format(checker->arena, "%s%s.java", folder, name);
    const EmbeddedFile *file = embedded_files;
    while (file->path && strcmp(file->path, wanted) != 0)
        file++;
    if (!file->path)
        return NULL;
    size_t first = checker->shipped_classes.count;
    load_file(checker, file);
    /* Until Object is used, the program's classes may not be declared yet. */
    size_t count = checker->shipped_classes.count;
    for (size_t i = first; class_entry(checker->program->object)->is_used && i < count; i++)
        java_extend_soon(checker, checker->shipped_classes.items[i]);
    return checker->shipped_classes.items[first];
}

void java_load_library(Checker *checker)
{
    Program *program = checker->program;
    /* Type variables need Object, so its file comes first. */
    load_file(checker, embedded_file("front/java/library/java/lang/Object.java"));
    program->object = &java_library_class(checker, "java.lang.Object")->class;
    program->array = &java_library_class(checker, "java.lang.Array")->class;
    for (const EmbeddedFile *file = embedded_files; file->path; file++)
        if (strncmp(file->path, folder, strlen(folder)) == 0 &&
            !strchr(file->path + strlen(folder), '/'))
            load_file(checker, file);
    java_make_primitive_types(checker);
}

/* Not before the program's classes are declared, since they take the place of compiled ones. */
void java_extend_library(Checker *checker)
{
    static const char *const of_arrays[] = {"java.lang.Cloneable", "java.io.Serializable"};
    for (size_t i = 0; i < COUNT_OF(of_arrays); i++) {
        const ClassEntry *interface = java_find_class(checker, of_arrays[i]);
        if (interface && interface->class.is_interface)
            java_add_supertype(checker, class_entry(checker->program->array), interface->raw);
    }
    java_use_class(checker, class_entry(checker->program->object));
    for (size_t i = 0; i < checker->shipped_classes.count; i++)
        java_extend_class(checker, checker->shipped_classes.items[i]);
    java_use_class(checker, class_entry(checker->program->array));
}

ClassEntry *java_library_class(Checker *checker, const char *path)
{
    ClassEntry *class = name_table_get(&checker->classes, path, strlen(path));
    if (!class)
        class = java_load_model(checker, path, strlen(path));
    REQUIRE(class);
    return class;
}

/* The first one of that name. */
MethodEntry *java_library_method(Checker *checker, const char *path, const char *name)
{
    ClassEntry *class = java_library_class(checker, path);
    MethodEntry *method = java_own_methods(checker, class, java_intern(&checker->words, name));
    REQUIRE(method);
    while (method->next_overload)
        method = method->next_overload;
    return method;
}

void java_use_type(Checker *checker, const JavaType *type)
{
    while (type->kind == JAVA_ARRAY)
        type = type->element;
    if (type->kind == JAVA_CLASS && type->class->is_library)
        java_use_class(checker, class_entry(type->class));
}

static void use_names_in(Checker *checker, const TypeScope *scope, Span span)
{
    const char *text = span.source->text;
    for (uint32_t at = span.start; at < span.end; at++) {
        uint32_t start = at;
        while (at < span.end && is_name_byte(text[at]))
            at++;
        if (at == start)
            continue;
        const char *name = java_word(&checker->words, text + start, at - start)->text;
        if (!scope->unit->is_library)
            table_put(checker->arena, &checker->annotated_names, name, name);
        const JavaType *type =
            name[0] >= 'A' && name[0] <= 'Z' ? java_find_type(checker, scope, name) : NULL;
        if (type)
            java_use_type(checker, type);
    }
}

static void use_names_of_model(Checker *checker, const MethodEntry *method)
{
    SpanList annotations = method->scope->unit->annotations;
    Span extent = method->method.extent;
    for (size_t i = 0; i < annotations.count; i++)
        if (extent.start <= annotations.items[i].start && annotations.items[i].start < extent.end)
            use_names_in(checker, method->scope, annotations.items[i]);
}

/* An interface that adds nothing to the class is used only once the program names it. */
static bool is_idle_interface(const ClassEntry *class, const ClassEntry *ancestor)
{
    return ancestor->class.is_interface && ancestor->declaration->is_binary &&
           (class->class.is_library || ancestor->file->methods.count == 0);
}

/* A class of the program is used in any case, with all its methods. */
void java_use_class(Checker *checker, ClassEntry *class)
{
    if (class->is_used)
        return;
    class->is_used = true;
    java_complete_class(checker, class);
    Logic *logic = checker->logic;
    class->class.symbol =
        symbol_new(logic, SYMBOL_CLASS, class->class.name, type_set(logic, type_object(logic)));
    class->class.self = symbol_new(logic, SYMBOL_BOUND, "this", type_object(logic));
    if (class->class.is_library)
        PUSH(checker->arena, &checker->library_classes, class);
    if (class->class.outer)
        java_use_class(checker, class_entry(class->class.outer));
    for (size_t i = 1; i < class->ancestors.count; i++)
        if (!is_idle_interface(class, class_entry(class->ancestors.items[i]->class)))
            java_use_type(checker, class->ancestors.items[i]);
    for (size_t i = 0; i < class->class.fields.count; i++)
        java_use_type(checker, class->class.fields.items[i]->type);
    for (size_t i = 0; class->class.is_library && i < class->class.annotations.count; i++)
        use_names_in(checker, class->scope, class->class.annotations.items[i]);
    for (size_t i = 0; !class->class.is_library && i < class->all_methods.count; i++)
        java_use_method(checker, class->all_methods.items[i]);
}

void java_use_method(Checker *checker, MethodEntry *method)
{
    if (method->is_used)
        return;
    method->is_used = true;
    Class *owner = method->method.owner;
    if (owner->is_library) {
        java_use_class(checker, class_entry(owner));
        use_names_of_model(checker, method);
    }
    JavaTypeList ancestors = class_entry(owner)->ancestors;
    for (size_t i = 0; method->method.kind == METHOD_CONSTRUCTOR && i < ancestors.count; i++)
        class_entry(ancestors.items[i]->class)->is_created = true;
    PUSH(checker->arena, &owner->methods, &method->method);
    PUSH(checker->arena, &checker->used_methods, method);
    java_use_type(checker, method->result_type);
    for (size_t i = 0; i < method->parameter_types.count; i++)
        java_use_type(checker, method->parameter_types.items[i]);
    for (size_t i = 0; i < method->method.throws.count; i++)
        java_use_type(checker, class_entry(method->method.throws.items[i])->raw);
}

/* A formula may name a class that no code does, or a string constant. */
void java_use_annotated_names(Checker *checker, const TypeScope *file)
{
    for (size_t i = 0; i < file->unit->annotations.count; i++)
        use_names_in(checker, file, file->unit->annotations.items[i]);
    if (file->unit->annotations.count)
        java_use_named_models(checker);
}
