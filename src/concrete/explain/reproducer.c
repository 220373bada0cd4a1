#include "concrete/explain/reproducer.h"

#include "base/embedded.h"
#include "base/folder.h"
#include "concrete/explain/java_text.h"
#include "concrete/explain/stand_ins.h"
#include "program/floating.h"

#include <ctype.h>
#include <errno.h>
#include <inttypes.h>
#include <stdio.h>
#include <string.h>

typedef struct {
    const ObjectNaming *naming;
    Arena *arena;
    const Method *method;
    const Structure *state; /* on entry */
    Text text;
} Script;

static const char *quoted(const Script *script, const char *text)
{
    return java_literal(script->arena, text);
}

static const char *class_literal(const Script *script, const Class *class)
{
    return quoted(script, java_binary_name(script->arena, class));
}

static const char *type_name(const Script *script, const JavaType *type)
{
    if (type->kind == JAVA_ARRAY)
        return arena_format(script->arena, "%s[]", type_name(script, type->element));
    return type->kind == JAVA_CLASS ? java_binary_name(script->arena, type->class)
                                    : java_type_text(script->arena, type);
}

static bool is_allocated(const Script *script, Value object)
{
    return heap_allocated(script->naming->heap, script->state) & object_bit(object);
}

static const char *value_text(const Script *script, const JavaType *type, Value value)
{
    if (java_is_reference(type) && value != 0 && !is_allocated(script, value))
        return arena_format(script->arena, "unallocated%" PRId64, value);
    if (java_is_reference(type) && value != 0 &&
        class_enum(script->naming->heap->sorts[value]->class))
        return arena_format(script->arena, "constant%" PRId64, value);
    if (java_is_reference(type))
        return value ? script->naming->names[value] : "NULL";
    if (type->kind == JAVA_BOOLEAN)
        return value ? "true" : "false";
    if (type->kind == JAVA_FLOATING) {
        const char *number = floating_text(script->arena, type, value);
        return arena_format(script->arena, "real(%s%s)", isupper(*number) ? "java.lang." : "",
                            number);
    }
    return arena_format(script->arena, "%" PRId64 "L", value);
}

static bool is_constructed(const Script *script, Value object)
{
    return script->method->kind == METHOD_CONSTRUCTOR &&
           object == state_variable(script->state, script->method->self->symbol);
}

/* An enum constant is known by its ordinal and a box by its value, which is their one number. */
static Value library_number(const Script *script, Value object)
{
    const Class *class = script->naming->heap->sorts[object]->class;
    FieldList fields = (class_enum(class) ? class_enum(class)->super : class)->fields;
    for (size_t i = 0; i < fields.count; i++) {
        const Field *field = fields.items[i];
        if (field->owner->is_library && !field->is_static && !java_is_reference(field->type) &&
            field->type->kind != JAVA_GHOST)
            return state_field(script->state, field->symbol, object);
    }
    return 0;
}

/* An anonymous class or a lambda, which javac numbers in its own way. */
static bool is_nameless(const Class *class)
{
    return class->outer && strchr(class->name, '$') && !class_enum(class);
}

static void write_creation(Script *script, Value object)
{
    const ObjectNaming *naming = script->naming;
    const RunType *sort = naming->heap->sorts[object];
    const JavaType reference = {.kind = JAVA_NULL};
    const char *name = value_text(script, &reference, object);
    const char *type =
        sort->element
            ? arena_format(script->arena, "%s[]", type_name(script, sort->element))
            : java_binary_name(script->arena,
                               class_enum(sort->class) ? class_enum(sort->class) : sort->class);
    if (!is_allocated(script, object)) {
        bool has_name = sort->element || !is_nameless(sort->class);
        text_format(&script->text, "        Object %s = unallocated(%s);\n", name,
                    quoted(script, has_name ? type : "java.lang.Object"));
        return;
    }
    const char *stand_in = stand_in_creation(naming, object);
    if (stand_in) {
        text_format(&script->text, "        Object %s = %s;\n", name, stand_in);
        return;
    }
    Value number = sort->element ? naming_length(naming, script->state, object)
                                 : library_number(script, object);
    text_format(&script->text, "        Object %s = create(%s, %" PRId64 "L);\n", name,
                quoted(script, type), number);
}

static void write_field(Script *script, const Field *field, Value object)
{
    const JavaType reference = {.kind = JAVA_NULL};
    Value value = field->is_static ? state_variable(script->state, field->symbol)
                                   : state_field(script->state, field->symbol, object);
    bool is_real = field->is_static || (is_allocated(script, object) &&
                                        heap_has_field(script->naming->heap, object, field));
    if ((is_real || value != 0) && !is_constructed(script, object))
        text_format(&script->text, "        put(%s, %s, %s, %s);\n",
                    value_text(script, &reference, object), class_literal(script, field->owner),
                    quoted(script, field->name), value_text(script, field->type, value));
}

static void write_slots(Script *script, Value array)
{
    const ObjectNaming *naming = script->naming;
    for (Value i = 0; i < naming_length(naming, script->state, array); i++) {
        Value value = heap_slot(naming->heap, script->state, array, i);
        if (value != 0)
            text_format(&script->text, "        putSlot(%s, %" PRId64 ", %s);\n",
                        naming->names[array], i,
                        value_text(script, naming->heap->sorts[array]->element, value));
    }
}

static void fill_stand_ins(Script *script)
{
    const char *names[STRUCTURE_OBJECT_LIMIT];
    for (size_t i = 0; i < script->state->objects; i++)
        names[i] = value_text(script, &(JavaType){.kind = JAVA_NULL}, (Value)i);
    for (ObjectSet rest = heap_allocated(script->naming->heap, script->state); rest;)
        stand_in_fill(&script->text, script->naming, names, objects_take(&rest));
}

static void write_heap(Script *script, ObjectSet made_later)
{
    const RunSlice *slice = script->naming->slice;
    Value objects = (Value)script->state->objects;
    for (Value object = 1; object < objects; object++)
        if (!is_constructed(script, object) && !(made_later & object_bit(object)))
            write_creation(script, object);
    for (size_t i = 0; i < slice->fields.count; i++) {
        const Field *field = slice->fields.items[i];
        bool is_initialised =
            script->method->kind == METHOD_INITIALISER && field->owner == script->method->owner;
        if (field->type->kind == JAVA_GHOST || field->owner->is_library || is_initialised ||
            field->is_enum_constant)
            continue;
        for (Value object = 0; object < (field->is_static ? 1 : objects); object++)
            if (!(made_later & object_bit(object)))
                write_field(script, field, object);
    }
    for (ObjectSet rest = heap_allocated(script->naming->heap, script->state); rest;)
        write_slots(script, objects_take(&rest));
    fill_stand_ins(script);
    for (size_t i = 0; i < slice->constants.count; i++)
        text_format(&script->text, "        consider(%" PRId64 "L);\n", slice->constants.items[i]);
}

static void write_call(Script *script)
{
    const Method *method = script->method;
    if (method->self && method->kind == METHOD_PLAIN)
        text_format(&script->text, "        receiver(%s);\n",
                    value_text(script, method->self->type,
                               state_variable(script->state, method->self->symbol)));
    for (size_t i = 0; i < method->parameters.count; i++) {
        const Variable *parameter = method->parameters.items[i];
        text_format(
            &script->text, "        argument(%s, %s, %s);\n",
            quoted(script, parameter->symbol->name),
            quoted(script, type_name(script, parameter->type)),
            value_text(script, parameter->type, state_variable(script->state, parameter->symbol)));
    }
    const char *name = method->kind == METHOD_CONSTRUCTOR   ? "<init>"
                       : method->kind == METHOD_INITIALISER ? "<clinit>"
                                                            : strrchr(method->name, '.') + 1;
    text_format(&script->text, "        call(%s, %s);\n", class_literal(script, method->owner),
                quoted(script, name));
}

/* Such a failure is shown at the program's call. */
static bool is_in_library(const Failure *failure)
{
    return failure->expression && failure->expression->span.source != failure->step.span.source;
}

static const char *exception_of(const Script *script, const Run *run)
{
    switch (run->failure.obligation->kind) {
    case OBLIGATION_NULL_DEREFERENCE:
        return "java.lang.NullPointerException";
    case OBLIGATION_ARRAY_BOUNDS:
        return "java.lang.ArrayIndexOutOfBoundsException";
    case OBLIGATION_ARRAY_SIZE:
        /* Where a model makes an array, the library tests its arguments first. */
        return is_in_library(&run->failure) ? "java.lang.RuntimeException"
                                            : "java.lang.NegativeArraySizeException";
    case OBLIGATION_DIVISION_BY_ZERO:
        return "java.lang.ArithmeticException";
    case OBLIGATION_CAST:
        return "java.lang.ClassCastException";
    case OBLIGATION_ARRAY_STORE:
        return "java.lang.ArrayStoreException";
    case OBLIGATION_TERMINATION:
        return "java.lang.VirtualMachineError";
    case OBLIGATION_ASSERTION:
        return "java.lang.AssertionError";
    case OBLIGATION_EXCEPTION:
        return java_binary_name(script->arena, run->entry->sorts[run->failure.object]->class);
    default:
        return "java.lang.RuntimeException";
    }
}

/* The state at the exit as a reproducer finds it: without the new objects that nothing holds. */
static Structure *visible_state(const Script *script, const Run *run)
{
    const RunSlice *slice = script->naming->slice;
    const Variable *result = script->method->result;
    Structure *state = structure_copy(script->arena, run->failure.step.state);
    ObjectSet known = heap_allocated(run->entry, script->state);
    if (result && java_is_reference(result->type))
        known |= object_bit(state_variable(state, result->symbol));
    for (ObjectSet lost =
             heap_allocated(run->entry, state) & ~heap_reachable(run->entry, state, known);
         lost;) {
        Value object = objects_take(&lost);
        state_set_field(state, slice->program->alloc, object, false);
        for (size_t i = 0; i < slice->fields.count; i++) {
            const Field *field = slice->fields.items[i];
            if (!field->is_static && field->type->kind != JAVA_GHOST)
                state_set_field(state, field->symbol, object, 0);
        }
    }
    return state;
}

/* Why the failure cannot be checked for, or NULL. */
static const char *write_check(Script *script, const Run *run)
{
    const Failure *failure = &run->failure;
    if (!failure->is_at_exit) {
        text_format(&script->text, "        return threw(%s);\n",
                    quoted(script, exception_of(script, run)));
        return NULL;
    }
    const char *problem = "the clause is about ghost state, which a JVM does not have";
    Structure *visible = visible_state(script, run);
    for (size_t i = 0; i <= failure->others.count; i++) {
        Claim claim =
            i == 0 ? (Claim){failure->obligation, failure->formula} : failure->others.items[i - 1];
        const char *formula = java_formula(script->arena, script->naming->slice, claim.formula);
        if (!formula)
            continue;
        if (structure_judge(visible, claim.formula, (Bindings){0}).truth != TRUTH_FALSE) {
            problem =
                "the clause fails for a new object that nothing holds, which a JVM cannot find";
            continue;
        }
        const char *clause = arena_format(
            script->arena, "%s on line %d: %s", obligation_kind_name(claim.obligation->kind),
            span_position(claim.obligation->span).line, claim.obligation->text);
        text_format(&script->text, "        return broke(%s, %s,\n            %s);\n",
                    quoted(script, clause), failure->object ? "true" : "false", formula);
        return NULL;
    }
    return problem;
}

/* A Java identifier that no other method of the program gets. */
static const char *program_name(const Script *script)
{
    const Method *method = script->method;
    const char *member = strrchr(method->name, '.') + 1;
    const char *name = arena_format(script->arena, "%s.%s", method->owner->full_name, member);
    Text text = {.arena = script->arena};
    text_add(&text, "Reproduce_");
    for (const unsigned char *at = (const unsigned char *)name; *at; at++)
        text_format(&text, *at == '.' ? "_" : isascii(*at) && isalnum(*at) ? "%c" : "$%02x", *at);
    size_t earlier = 0;
    for (size_t i = 0;
         i < method->owner->methods.count && method->owner->methods.items[i] != method; i++)
        earlier += strcmp(method->owner->methods.items[i]->name, method->name) == 0;
    if (earlier > 0)
        text_format(&text, "_%zu", earlier + 1);
    return text_string(&text);
}

static Reproducer save(const Script *script, const char *folder, const char *name)
{
    const char *path = arena_format(script->arena, "%s/%s.java", folder, name);
    FILE *file = make_folders(folder) ? fopen(path, "w") : NULL;
    bool is_written = file && fputs(text_string(&script->text), file) >= 0;
    if (file)
        is_written &= fclose(file) == 0;
    if (is_written)
        return (Reproducer){.path = path};
    return (Reproducer){
        .problem = arena_format(script->arena, "cannot write %s: %s", path, strerror(errno))};
}

static bool has_instances_to_make(const Script *script)
{
    for (ObjectSet rest = heap_allocated(script->naming->heap, script->state); rest;) {
        const Class *class = script->naming->heap->sorts[objects_take(&rest)]->class;
        if (!class->is_library && (class->is_interface || class->is_abstract || is_nameless(class)))
            return false;
    }
    return stand_ins_suffice(script->naming);
}

static bool starts_with_record(const Script *script)
{
    for (ObjectSet rest = heap_allocated(script->naming->heap, script->state); rest;) {
        Value object = objects_take(&rest);
        if (script->naming->heap->sorts[object]->class->is_record &&
            !is_constructed(script, object))
            return true;
    }
    return false;
}

static bool is_overridden_for_receiver(const Script *script)
{
    Method *method = script->naming->slice->method;
    if (!method->self || !method->overriders.count)
        return false;
    Value receiver = state_variable(script->state, method->self->symbol);
    return method_dispatch(script->naming->heap->sorts[receiver]->class, method) != method;
}

/* The template is a class called Reproducer, with a line that stands for the body of `run`. */
static void fill_template(Script *script, const char *name, const char *body)
{
    static const char placeholder[] = "Reproducer";
    static const char mark[] = "        return false; // the run\n";
    script->text = (Text){.arena = script->arena};
    for (const char *at = embedded_file("concrete/explain/Reproducer.java")->text; *at;) {
        const char *replaced = strncmp(at, mark, strlen(mark)) == 0                 ? mark
                               : strncmp(at, placeholder, strlen(placeholder)) == 0 ? placeholder
                                                                                    : NULL;
        if (strcmp(at, "}\n") == 0 && strstr(body, "StandIns."))
            text_add(&script->text, embedded_file("concrete/explain/StandIns.java")->text);
        if (replaced)
            text_add(&script->text, replaced == mark ? body : name);
        else
            text_add_bytes(&script->text, at, 1);
        at += replaced ? strlen(replaced) : 1;
    }
}

Reproducer write_reproducer(const Explorer *explorer, const ObjectNaming *naming)
{
    Arena *arena = naming->arena;
    RunSettings settings = explorer_settings(explorer, SEARCH_DEEP);
    settings.is_plain_java = true;
    settings.integers = INTEGERS_WRAP;
    Run run = run_method(arena, naming->heap, settings);
    Script script = {
        naming, arena, naming->slice->method, naming->heap->structure, {.arena = arena}};
    if (run.outcome != OUTCOME_FAILED)
        return (Reproducer){
            .problem = "a JVM does not check this, and the method ends with nothing else to show"};
    if (script.method->kind == METHOD_CONSTRUCTOR && script.method->owner->is_abstract)
        return (Reproducer){.problem =
                                "the constructor of an abstract class cannot be called alone"};
    if (script.method->is_in_annotation)
        return (Reproducer){.problem = "a JVM does not have a model method"};
    if (starts_with_record(&script))
        return (Reproducer){.problem = "a JVM lets nothing set the fields of a record"};
    if (is_overridden_for_receiver(&script))
        return (Reproducer){.problem = "on this object, only `super` can call the method"};
    if (run.has_guessed || !has_instances_to_make(&script))
        return (Reproducer){.problem =
                                "the run depends on code that was not given, or on a free choice"};
    ObjectSet made_later = heap_allocated(run.entry, run.failure.step.state) &
                           ~heap_allocated(naming->heap, script.state);
    write_heap(&script, made_later);
    if (run.failure.obligation->kind == OBLIGATION_TERMINATION)
        text_add(&script.text, "        expectNoEnd();\n");
    write_call(&script);
    const char *problem = write_check(&script, &run);
    if (problem)
        return (Reproducer){.problem = problem};
    const char *name = program_name(&script);
    fill_template(&script, name, text_string(&script.text));
    return save(&script, explorer->work->options->reproduce, name);
}
