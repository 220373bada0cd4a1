/* A file that is left out may extend the classes that remain, and have invariants about them. A
 * method whose verdict could depend on that is unsupported. */
#include "front/java/check/checker.h"

#include "front/java/syntax/outline.h"
#include "program/visit.h"

typedef struct {
    Checker *checker;
    const Outline *file;
    Table extended; /* the classes of the program that may have a subtype in the file */
    bool has_invariants;
} Doubt;

static void refuse(const Doubt *doubt, Method *method, Span span, const char *what,
                   const char *name)
{
    if (method->unsupported)
        return;
    method->unsupported = arena_format(doubt->checker->arena, "%s %s in %s, which was left out",
                                       what, name, doubt->file->source->path);
    method->unsupported_span = span;
    method->body = NULL;
}

/* Whether there is any. */
static bool find_extended(Doubt *doubt)
{
    ClassEntryList classes = doubt->checker->user_classes;
    for (size_t i = 0; i < classes.count; i++) {
        const ClassEntry *class = classes.items[i];
        if (class->class.is_final || !outline_extends(doubt->file, class->class.name))
            continue;
        for (size_t j = 0; j < class->ancestors.count; j++) {
            const Class *ancestor = class->ancestors.items[j]->class;
            if (!ancestor->is_library)
                table_put(doubt->checker->arena, &doubt->extended, ancestor, ancestor);
        }
    }
    return doubt->extended.count > 0;
}

static bool is_extended(const Doubt *doubt, const Class *class)
{
    return class && table_get(&doubt->extended, class);
}

static bool may_be_overridden(const Doubt *doubt, const MethodEntry *entry, const Class *receiver)
{
    const Method *method = &entry->method;
    if (method->is_static || method->kind != METHOD_PLAIN || method->access == ACCESS_PRIVATE ||
        entry->declaration->modifiers & MODIFIER_FINAL)
        return false;
    if (entry->is_abstract && method->owner->is_interface && !method->owner->is_library &&
        doubt->file->has_lambda)
        return true;
    return is_extended(doubt, receiver) && outline_has_word(doubt->file, entry->name);
}

/* Whether an invariant of the file can tell that the expression has been evaluated. */
static bool may_disturb(const Doubt *doubt, const Expression *expression)
{
    const Expression *place = expression_target(expression);
    if (expression->kind == EXPRESSION_NEW)
        return expression->type->class &&
               outline_has_word(doubt->file, expression->type->class->name);
    if (!place || place->kind == EXPRESSION_LOCAL)
        return false;
    if (!place->field)
        return doubt->file->has_index || outline_has_word(doubt->file, "arrayState");
    return outline_has_word(doubt->file, place->field->name) ||
           outline_has_word(doubt->file, place->field->owner->name);
}

static void judge_expression(const Doubt *doubt, Method *method, const Expression *expression)
{
    const Class *class = (expression->tested ? expression->tested : expression->type)->class;
    if (is_extended(doubt, class) && class->is_interface)
        refuse(doubt, method, expression->span, "a possible implementation of", class->name);
    if (expression->is_virtual &&
        may_be_overridden(doubt, (const MethodEntry *)expression->method,
                          expression->operands.items[0]->type->class))
        refuse(doubt, method, expression->span, "a possible override of", expression->method->name);
    if (doubt->has_invariants && may_disturb(doubt, expression))
        refuse(doubt, method, expression->span, "a possible invariant about",
               span_text(doubt->checker->arena, expression->span));
}

static void judge_method(const Doubt *doubt, MethodEntry *entry)
{
    Method *method = &entry->method;
    if (method->owner->is_library)
        return;
    for (size_t i = 0; i < entry->expressions.count; i++)
        judge_expression(doubt, method, entry->expressions.items[i]);
    /* A formula may call it. */
    if (table_get(&doubt->checker->annotated_names, entry->name) &&
        may_be_overridden(doubt, entry, method->owner))
        refuse(doubt, method, method->span, "a possible override of", method->name);
    /* Its ghost assignments have not been read yet. */
    if (doubt->has_invariants && method->owner->annotations.count > 0 &&
        outline_has_word(doubt->file, method->owner->name))
        refuse(doubt, method, method->span, "a possible invariant about", method->owner->name);
}

void java_doubt_left_out(Checker *checker)
{
    SourceList sources = checker->program->sources;
    for (size_t i = 0; i < sources.count; i++) {
        if (!sources.items[i]->is_left_out)
            continue;
        Doubt doubt = {.checker = checker, .file = outline_new(checker->arena, sources.items[i])};
        doubt.has_invariants = outline_has_word(doubt.file, "invariant");
        bool has_subtypes = find_extended(&doubt) || doubt.file->has_lambda;
        for (size_t j = 0; (has_subtypes || doubt.has_invariants) && j < checker->used_methods.count; j++)
            judge_method(&doubt, checker->used_methods.items[j]);
    }
}
