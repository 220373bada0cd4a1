#include "front/java/library/unseen.h"

#include "front/java/classfile/own_code.h"
#include "front/java/library/containers.h"
#include "program/library.h"

#include <string.h>

typedef struct {
    Checker *checker;
    bool has_sinks;            /* some output may go to a class of the program */
    bool has_other_containers; /* than those that the models speak for */
    bool has_own_values;       /* the program extends a class such as BigInteger */
    bool has_own_traces;       /* the program overrides fillInStackTrace or initCause */
} Survey;

static bool is_among(const char *name, const char *const *names)
{
    while (*names && strcmp(*names, name) != 0)
        names++;
    return *names;
}

bool java_is_immutable(const Class *class)
{
    static const char *const names[] = {"java.lang.String",
                                        "java.lang.Math",
                                        "java.lang.StrictMath",
                                        "java.math.BigInteger",
                                        "java.math.BigDecimal",
                                        "java.math.MathContext",
                                        "java.math.RoundingMode",
                                        "java.util.Locale",
                                        "java.util.UUID",
                                        "java.util.regex.Pattern",
                                        "java.util.logging.Level",
                                        "java.nio.charset.Charset",
                                        "java.util.concurrent.TimeUnit",
                                        NULL};
    return class->is_library && (class_is_box(class) || is_among(class->full_name, names) ||
                                 (class->is_final && strcmp(class->package, "java.time") == 0));
}

static bool is_plain_value(const JavaType *type)
{
    return type->kind < JAVA_CLASS || (type->kind == JAVA_CLASS && java_is_immutable(type->class));
}

static bool takes_plain_values(const Method *method)
{
    for (size_t i = 0; i < method->parameters.count; i++)
        if (!is_plain_value(method->parameters.items[i]->type))
            return false;
    return true;
}

static bool is_output(const Class *class)
{
    static const char *const names[] = {"java.io.PrintStream",
                                        "java.io.PrintWriter",
                                        "java.util.logging.Logger",
                                        "java.lang.System.Logger",
                                        "org.slf4j.Logger",
                                        "org.slf4j.LoggerFactory",
                                        NULL};
    return is_among(class->full_name, names);
}

static bool is_sink(const Class *class)
{
    static const char *const names[] = {
        "java.io.OutputStream",      "java.io.PrintStream",      "java.io.Writer",
        "java.lang.System.Logger",   "java.util.logging.Filter", "java.util.logging.Formatter",
        "java.util.logging.Handler", "java.util.logging.Logger", "org.slf4j.Logger",
        "java.nio.channels.Channel", "java.nio.charset.Charset", "java.util.ResourceBundle",
        "java.util.logging.Level"};
    for (size_t i = 0; i < COUNT_OF(names); i++)
        if (class_extends_named(class, names[i]))
            return true;
    return class_is_named(class->super, "java.lang.MissingClass");
}

/* Any implementation will do for these, so a run may choose their answers. */
static bool is_up_to_the_caller(const MethodEntry *method)
{
    static const char *const names[] = {"java.lang.Iterable",
                                        "java.lang.Runnable",
                                        "java.lang.AutoCloseable",
                                        "java.util.Iterator",
                                        "java.util.concurrent.Callable",
                                        NULL};
    const Class *owner = method->method.owner;
    return method->is_abstract &&
           (is_among(owner->full_name, names) || strcmp(owner->package, "java.util.function") == 0);
}

/* Whether the value may be code of the caller's, which can call whatever is public. */
static bool may_be_foreign_code(const Class *class)
{
    return class && class->is_library && class->is_interface && !java_is_container(class) &&
           !class_is_named(class, "java.lang.CharSequence");
}

static bool may_run_foreign_code(const Method *method)
{
    bool may = method->self && may_be_foreign_code(method->owner);
    for (size_t i = 0; i < method->parameters.count; i++)
        may |= may_be_foreign_code(method->parameters.items[i]->type->class);
    return may || class_is_named(method->owner, "java.lang.MissingClass") ||
           class_is_named(method->owner, "java.lang.Record") ||
           class_is_named(method->owner, "java.lang.Thread");
}

static bool gives_fresh_answer(const MethodEntry *entry)
{
    static const char *const may_give_null[] = {"getInteger",
                                                "getLong",
                                                "getName",
                                                "getExtension",
                                                "getUnicodeLocaleType",
                                                "getResourceBundleName",
                                                NULL};
    const Method *method = &entry->method;
    if (strcmp(method->name, "Object.getClass") == 0)
        return true;
    return java_is_immutable(method->owner) && takes_plain_values(method) &&
           !is_among(entry->name, may_give_null) && !method_has_own_overrider(method);
}

/* It only wraps its arguments, which are asked nothing until the result is used. */
static bool is_wrapper(const MethodEntry *entry)
{
    const Method *method = &entry->method;
    const Class *result = method->result ? method->result->type->class : NULL;
    if (class_is_named(method->owner, "java.util.Collections"))
        return strncmp(entry->name, "unmodifiable", strlen("unmodifiable")) == 0 ||
               class_is_named(result, "java.util.Comparator");
    return (class_is_named(method->owner, "java.util.Comparator") ||
            class_is_named(method->owner, "java.util.Map.Entry")) &&
           class_is_named(result, "java.util.Comparator") && !method_has_own_overrider(method);
}

static Unseen classify(const Survey *survey, const MethodEntry *entry)
{
    const Method *method = &entry->method;
    if (is_up_to_the_caller(entry))
        return UNSEEN_NOT;
    if (java_knows_program(survey->checker, entry))
        return UNSEEN_ANYTHING;
    if (is_output(method->owner) && !survey->has_sinks && takes_plain_values(method) &&
        strncmp(entry->name, "getP", 4) != 0 && method->kind == METHOD_PLAIN)
        return !method->result || method->result->type->class == method->owner ? UNSEEN_SILENT
               : method->result->type->kind < JAVA_CLASS                       ? UNSEEN_COMPUTES
                                                                               : UNSEEN_CALLS_BACK;
    if (method->kind == METHOD_CONSTRUCTOR && !survey->has_own_traces &&
        class_extends_named(method->owner, "java.lang.Throwable") && takes_plain_values(method))
        return UNSEEN_SILENT;
    bool may_ask_heir = survey->has_own_values && strcmp(method->owner->package, "java.lang") != 0;
    if ((gives_fresh_answer(entry) && !may_ask_heir) || is_wrapper(entry))
        return UNSEEN_COMPUTES;
    /* The library may hold a lambda that has no class, and so is no overrider. */
    bool has_unread_callbacks = survey->checker->lambdas.count > 0;
    return has_unread_callbacks || may_run_foreign_code(method) ? UNSEEN_ANYTHING
                                                                : UNSEEN_CALLS_BACK;
}

static bool may_hold_state(const JavaType *type)
{
    if (type->kind != JAVA_CLASS)
        return type->kind == JAVA_ARRAY;
    const Class *class = type->class;
    return !java_is_immutable(class) && !is_output(class) &&
           (class->is_interface || java_is_container(class) || !class->is_compiled ||
            class_extends_named(class, "java.nio.Buffer"));
}

static bool is_handed_state(const MethodEntry *entry)
{
    const Method *method = &entry->method;
    bool is_handed = (method->self && may_hold_state(method->self->type)) ||
                     (method->result && may_hold_state(method->result->type));
    for (size_t i = 0; i < method->parameters.count; i++)
        is_handed |= may_hold_state(method->parameters.items[i]->type);
    return is_handed;
}

/* Whether a model speaks for every class that has the method, of those that have models. */
static bool is_modelled_throughout(const Method *method)
{
    for (size_t i = 0; i < method->models.count; i++)
        if (class_is_subtype(method->owner, method->models.items[i]->owner))
            return true;
    return false;
}

static Survey survey_program(Checker *checker)
{
    Survey survey = {.checker = checker};
    const char *fill = java_intern(&checker->words, "fillInStackTrace");
    const char *init = java_intern(&checker->words, "initCause");
    for (size_t i = 0; i < checker->user_classes.count; i++) {
        const ClassEntry *class = checker->user_classes.items[i];
        survey.has_sinks |= is_sink(&class->class);
        const Class *super = class->class.super;
        survey.has_own_values |=
            (super && java_is_immutable(super)) || class_extends_named(super, "java.util.TimeZone");
        survey.has_own_traces |=
            table_get(&class->methods, fill) || table_get(&class->methods, init);
        survey.has_other_containers |= java_is_container(&class->class);
    }
    for (size_t i = 0; i < checker->library_classes.count; i++) {
        const Class *class = &checker->library_classes.items[i]->class;
        survey.has_other_containers |=
            class->is_compiled && !class->is_abstract && java_is_container(class);
    }
    return survey;
}

void java_classify_unseen(Checker *checker)
{
    Survey survey = survey_program(checker);
    Library *library = checker->program->library;
    for (size_t i = 0; i < checker->used_methods.count; i++) {
        MethodEntry *entry = checker->used_methods.items[i];
        Method *method = &entry->method;
        library->is_handed_state |= method->unsupported != NULL;
        if (!method->owner->is_library || !(entry->declaration->modifiers & MODIFIER_NATIVE) ||
            method->unsupported)
            continue;
        method->unseen = classify(&survey, entry);
        if (method->unseen != UNSEEN_SILENT && method->unseen != UNSEEN_COMPUTES &&
            (!is_modelled_throughout(method) || survey.has_other_containers))
            library->is_handed_state |= is_handed_state(entry);
    }
}
