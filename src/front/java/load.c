/* The order of the passes over the Java. */
#include "front/java/load.h"

#include "front/java/check/checker.h"
#include "front/java/library/models.h"
#include "front/jml/jml.h"

#include <string.h>

typedef VECTOR(const TypeScope *) FileList;

static bool parse_files(Checker *checker, FileList *files)
{
    const Program *program = checker->program;
    bool is_parsed = true;
    UnitList units = {0};
    for (size_t i = 0; i < program->sources.count; i++) {
        if (program->sources.items[i]->is_left_out)
            continue;
        Unit *unit = java_parse(checker->arena, &checker->words, program->sources.items[i],
                                program->diagnostics);
        is_parsed &= unit != NULL;
        if (!unit)
            continue;
        jml_parse_unit(checker, unit);
        PUSH(checker->arena, &units, unit);
        PUSH(checker->arena, files, java_file_scope(checker, unit));
    }
    jml_place_stubs(checker, units);
    return is_parsed;
}

static void declare_file(Checker *checker, const TypeScope *file)
{
    bool has_public = false;
    for (size_t i = 0; i < file->unit->classes.count; i++) {
        ClassEntry *entry = java_declare_class(checker, file->unit->classes.items[i], file, NULL);
        Class *class = &entry->class;
        size_t length = strlen(class->full_name);
        ClassEntry *other = name_table_get(&checker->classes, class->full_name, length);
        if (!other && strcmp(class->package, "java.lang") == 0)
            other = java_load_model(checker, class->full_name, length);
        const char *module = class->span.source->module;
        while (other && other->namesake && other->class.span.source->module != module)
            other = other->namesake;
        if (other && !other->class.is_library && other->class.span.source->module != module)
            other->namesake = entry;
        else if (other && !other->class.is_library)
            java_report(checker, SEVERITY_ERROR, class->span,
                        "the class '%s' is declared twice; the other is at %s:%d", class->full_name,
                        other->class.span.source->path, span_position(other->class.span).line);
        else if (!other || strcmp(class->package, "java.lang") != 0) /* the language needs ours */
            name_table_put(checker->arena, &checker->classes, class->full_name, length, entry);
        if (class->access == ACCESS_PUBLIC && has_public)
            java_report(checker, SEVERITY_WARNING, class->span,
                        "javac would refuse a second public class in one file");
        has_public |= class->access == ACCESS_PUBLIC;
        if (class->access == ACCESS_PRIVATE) {
            java_report(checker, SEVERITY_WARNING, class->span,
                        "javac would refuse a private class at the top level");
            class->access = ACCESS_PACKAGE;
        }
    }
}

/* Such a method may implement an interface for the class, and come into use later. */
static bool inherits_library_code(const Class *class)
{
    while (!class->is_library && class->super)
        class = class->super;
    return class->super != NULL;
}

/* Bodies declare local classes and use library methods; overriding uses more of those. */
static void lower_everything(Checker *checker)
{
    size_t classes = 0;
    size_t methods = 0;
    do {
        for (size_t i = classes; i < checker->user_classes.count; i++)
            java_use_class(checker, checker->user_classes.items[i]);
        for (; classes < checker->user_classes.count; classes++)
            java_link_overriding(checker, checker->user_classes.items[classes]);
        for (; methods < checker->used_methods.count; methods++)
            java_lower_method(checker, checker->used_methods.items[methods]);
        java_assume_enums(checker);
        for (size_t i = 0; i < checker->library_classes.count; i++) {
            java_link_overriding(checker, checker->library_classes.items[i]);
            java_link_models(checker, checker->library_classes.items[i]);
        }
        for (size_t i = 0; i < classes; i++)
            if (inherits_library_code(&checker->user_classes.items[i]->class))
                java_link_overriding(checker, checker->user_classes.items[i]);
    } while (classes < checker->user_classes.count || methods < checker->used_methods.count);
}

static void evaluate_constants(Checker *checker, ClassEntryList classes)
{
    for (size_t i = 0; i < classes.count; i++)
        for (size_t j = 0; j < classes.items[i]->class.fields.count; j++)
            java_field_constant(checker, (FieldEntry *)classes.items[i]->class.fields.items[j]);
}

/* Replaces the interfaces that are not used by those of their supertypes that are. */
static void add_used_interfaces(Checker *checker, ClassList *used, ClassList interfaces)
{
    for (size_t i = 0; i < interfaces.count; i++)
        if (class_entry(interfaces.items[i])->is_used)
            class_list_add(checker->arena, used, interfaces.items[i]);
        else
            add_used_interfaces(checker, used, interfaces.items[i]->interfaces);
}

static void publish(Checker *checker, ClassEntryList classes)
{
    for (size_t i = 0; i < classes.count; i++) {
        ClassList used = {0};
        add_used_interfaces(checker, &used, classes.items[i]->class.interfaces);
        classes.items[i]->class.interfaces = used;
        java_store_outer_instance(checker, classes.items[i]);
        PUSH(checker->arena, &checker->program->classes, &classes.items[i]->class);
    }
}

bool java_load(Program *program, ClassPath *class_path)
{
    return java_load_observed(program, class_path, NULL);
}

bool java_load_observed(Program *program, ClassPath *class_path, JavaObserver *observer)
{
    Checker checker = {.program = program,
                       .class_path = class_path,
                       .observer = observer,
                       .has_jdk = class_path_has_jdk(class_path),
                       .arena = program->arena,
                       .logic = program->logic,
                       .words = java_words_new(program->arena)};
    FileList files = {0};
    java_load_library(&checker);
    bool is_parsed = parse_files(&checker, &files);
    for (size_t i = 0; is_parsed && i < files.count; i++)
        declare_file(&checker, files.items[i]);
    java_extend_library(&checker);
    if (is_parsed) {
        for (size_t i = 0; i < files.count; i++) {
            java_use_annotated_names(&checker, files.items[i]);
            java_foresee_heirs(&checker, files.items[i]);
        }
        lower_everything(&checker);
        if (jml_type_program(&checker))
            lower_everything(&checker);
        java_check_heirs(&checker);
        java_doubt_left_out(&checker);
        java_implement_lambdas(&checker);
        java_sharpen_equals(&checker);
        evaluate_constants(&checker, checker.user_classes);
        evaluate_constants(&checker, checker.library_classes);
        lower_everything(&checker);
        java_complete_models(&checker);
        java_finish_class_tests(&checker);
        java_check_initialisation(&checker);
    }
    publish(&checker, checker.user_classes);
    publish(&checker, checker.library_classes);
    return is_parsed;
}

const JavaType *java_first_type_argument(const JavaType *type)
{
    return full(type)->arguments.count ? full(type)->arguments.items[0] : NULL;
}
