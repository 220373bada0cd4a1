/* resolutions CLASS_PATH FILE...: prints what Bohne takes each name, call and expression of the
 * program to be, for Judge.java. A line is a kind, the file's number, two offsets and the answer.
 */
#include "base/text.h"
#include "front/java/check/types.h"
#include "front/java/library/finish.h"
#include "front/java/load.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

/* An observer has no context of its own. */
static Table file_numbers;

static void print_class(const Class *class)
{
    if (class->outer)
        print_class(class->outer);
    else
        fputs(class->package, stdout);
    printf(".%s", ((const ClassEntry *)class)->declaration->name ? class->name : "$");
}

/* The erasures of its bounds. `~` marks one that may be narrower, and `?` one that is not known. */
static void print_type(const JavaType *type)
{
    JavaTypeList bounds = full(type)->bounds;
    for (size_t i = 0; i < bounds.count; i++) {
        fputs(i ? "&" : "", stdout);
        print_type(bounds.items[i]);
    }
    if (bounds.count > 0)
        return;
    if (type->kind == JAVA_ARRAY) {
        putchar('[');
        print_type(type->element);
    } else if (type->kind != JAVA_CLASS) {
        fputs(full(type)->name, stdout);
    } else if (full(type)->is_missing || full(type)->function ||
               (type->class->is_library && !class_entry(type->class)->file)) {
        putchar('?');
    } else {
        fputs(full(type)->is_approximate ? "~" : "", stdout);
        print_class(type->class);
    }
}

static void print_method(const MethodEntry *method)
{
    print_class(method->method.owner);
    printf(" %s (", method->method.kind == METHOD_CONSTRUCTOR ? "<init>" : method->name);
    for (size_t i = 0; i < method->parameter_types.count; i++) {
        const JavaType *type = java_first_bound(method->parameter_types.items[i]);
        for (; type->element; type = java_first_bound(type->element))
            putchar('[');
        print_type(type);
        putchar(';');
    }
    bool is_model = method->method.owner->is_library && !method->declaration->is_binary;
    printf(") %s", is_model ? "model" : "declared");
}

static void print_name(Resolved resolved)
{
    const Expression *value = resolved.value;
    if (!value) {
        fputs("type ", stdout);
        print_type(resolved.type);
    } else if (value->field && strncmp(value->field->name, "val$", strlen("val$")) == 0) {
        printf("local %" PRIu32, value->field->span.start);
    } else if (value->field) {
        fputs("field ", stdout);
        print_class(value->field->owner);
    } else if (value->kind == EXPRESSION_LOCAL && !full(value->type)->is_broken) {
        printf("local %" PRIu32, value->variable->span.start);
    } else {
        putchar('?');
    }
}

static void print_value(const Expression *value)
{
    print_type(value->type);
    if (value->kind != EXPRESSION_CONSTANT || is_reference(value->type) ||
        value->type->kind == JAVA_FLOATING)
        return;
    Term term = value->constant;
    printf(" %" PRId64, term->kind == TERM_NUMBER ? term->number : term->kind == TERM_TRUE);
}

static bool start_line(const char *kind, Span span)
{
    const char *number = span.source ? table_get(&file_numbers, span.source) : NULL;
    if (number)
        printf("%s\t%s\t%" PRIu32 "\t%" PRIu32 "\t", kind, number, span.start, span.end);
    return number != NULL;
}

static void observe(Resolved resolved)
{
    static const char *const kinds[] = {"value", "name", "call", "call"};
    if (!start_line(kinds[resolved.kind], resolved.span))
        return;
    if (resolved.kind == RESOLVED_VALUE)
        print_value(resolved.value);
    else if (resolved.kind == RESOLVED_NAME)
        print_name(resolved);
    else
        print_method((const MethodEntry *)resolved.method);
    puts(resolved.kind == RESOLVED_SPREAD ? " spread" : "");
}

int main(int count, char **words)
{
    Arena *arena = arena_new();
    Diagnostics diagnostics = {.arena = arena};
    Program program = {.arena = arena, .logic = logic_new(), .diagnostics = &diagnostics};
    program.library = NEW(arena, Library);
    Type object = type_object(program.logic);
    program.alloc =
        symbol_new(program.logic, SYMBOL_STATIC, "Object.alloc", type_set(program.logic, object));
    program.length = symbol_new(program.logic, SYMBOL_FIELD, "Array.length",
                                type_function(program.logic, object, type_int(program.logic)));
    for (int i = 2; i < count; i++) {
        const char *problem = NULL;
        const Source *source = source_read(arena, words[i], NULL, &problem);
        if (!source) {
            fprintf(stderr, "cannot read %s: %s\n", words[i], problem);
            return 2;
        }
        PUSH(arena, &program.sources, source);
        table_put(arena, &file_numbers, source, arena_format(arena, "%d", i - 2));
    }
    ClassPath *class_path = class_path_open(arena, count > 1 ? words[1] : NULL, &diagnostics);
    java_load_observed(&program, class_path, observe);
    class_path_close(class_path);
    for (size_t i = 0; i < diagnostics.list.count; i++) {
        Diagnostic diagnostic = diagnostics.list.items[i];
        if (diagnostic.severity == SEVERITY_ERROR && start_line("error", diagnostic.span))
            puts(diagnostic.message);
    }
    logic_free(program.logic);
    arena_free(arena);
    return 0;
}
