/* A file that is left out may extend the classes that remain, and have invariants about them. A
 * method whose verdict could depend on that is unsupported. */
#include "front/java/check/checker.h"
#include "front/java/syntax/outline.h"
#include "program/visit.h"

#include <string.h>

/* What those files may hold. Each answer is the first file of which it is true, or NULL. */
typedef struct {
    Checker *checker;
    Table extends;         /* by class: has a subtype of it */
    NameTable overrides;   /* by word: has it, and a subtype of some class */
    NameTable constrains;  /* by word: has it, and an invariant */
    const Source *indexes; /* has an invariant that may read arrays */
    const Source *has_lambda;
} Doubts;

static void add_words(Arena *arena, NameTable *table, StringList words, const Source *file)
{
    for (size_t i = 0; i < words.count; i++)
        if (!name_table_get(table, words.items[i], strlen(words.items[i])))
            name_table_put(arena, table, words.items[i], strlen(words.items[i]), file);
}

static const Source *with_word(const NameTable *table, const char *word)
{
    return name_table_get(table, word, strlen(word));
}

static void add_file(Doubts *doubts, const Source *source)
{
    Arena *arena = doubts->checker->arena;
    Arena *scratch = arena_new();
    const Outline *file = outline_new(scratch, source);
    ClassEntryList classes = doubts->checker->user_classes;
    for (size_t i = 0; i < classes.count; i++) {
        const ClassEntry *class = classes.items[i];
        if (class->class.is_final || !outline_extends(file, class->class.name))
            continue;
        for (size_t j = 0; j < class->ancestors.count; j++) {
            const Class *ancestor = class->ancestors.items[j]->class;
            if (!ancestor->is_library && !table_get(&doubts->extends, ancestor))
                table_put(arena, &doubts->extends, ancestor, source);
        }
    }
    if (file->supertypes.count > 0) /* perhaps by way of another such file */
        add_words(arena, &doubts->overrides, file->vocabulary, source);
    if (file->has_lambda && !doubts->has_lambda)
        doubts->has_lambda = source;
    if (outline_has_word(file, "invariant")) {
        add_words(arena, &doubts->constrains, file->vocabulary, source);
        if (!doubts->indexes && (file->has_index || outline_has_word(file, "arrayState")))
            doubts->indexes = source;
    }
    arena_free(scratch);
}

static void refuse(const Doubts *doubts, const Source *file, Method *method, Span span,
                   const char *what, const char *name)
{
    if (!file || method->unsupported)
        return;
    method->unsupported =
        arena_format(doubts->checker->arena, "a possible %s %s in %s, which was left out", what,
                     name, file->path);
    method->unsupported_span = span;
    method->body = NULL;
}

static const Source *extends(const Doubts *doubts, const Class *class)
{
    return class ? table_get(&doubts->extends, class) : NULL;
}

static const Source *overrides(const Doubts *doubts, const MethodEntry *entry,
                               const Class *receiver)
{
    const Method *method = &entry->method;
    if (method->is_static || method->kind != METHOD_PLAIN || method->access == ACCESS_PRIVATE ||
        entry->declaration->modifiers & MODIFIER_FINAL)
        return NULL;
    if (entry->is_abstract && doubts->has_lambda && receiver && receiver->is_interface &&
        !receiver->is_library)
        return doubts->has_lambda;
    return with_word(&doubts->overrides, entry->name) ? extends(doubts, receiver) : NULL;
}

/* A file with an invariant that can tell that the expression has been evaluated. */
static const Source *observes(const Doubts *doubts, const Expression *expression)
{
    const Expression *place = expression_target(expression);
    if (expression->kind == EXPRESSION_NEW && expression->type->class)
        return with_word(&doubts->constrains, expression->type->class->name);
    if (!place || place->kind == EXPRESSION_LOCAL)
        return NULL;
    if (!place->field)
        return doubts->indexes;
    const Source *file = with_word(&doubts->constrains, place->field->name);
    return file ? file : with_word(&doubts->constrains, place->field->owner->name);
}

static void judge_expression(const Doubts *doubts, Method *method, const Expression *expression)
{
    Span span = expression->span;
    const Class *class = (expression->tested ? expression->tested : expression->type)->class;
    if (class && class->is_interface)
        refuse(doubts, extends(doubts, class), method, span, "implementation of", class->name);
    if (expression->is_virtual)
        refuse(doubts,
               overrides(doubts, (const MethodEntry *)expression->method,
                         expression->operands.items[0]->type->class),
               method, span, "override of", expression->method->name);
    refuse(doubts, observes(doubts, expression), method, span, "invariant about", "this change");
}

static void judge_method(const Doubts *doubts, MethodEntry *entry)
{
    Method *method = &entry->method;
    for (size_t i = 0; i < entry->expressions.count; i++)
        judge_expression(doubts, method, entry->expressions.items[i]);
    /* A formula may call it. */
    if (table_get(&doubts->checker->annotated_names, entry->name))
        refuse(doubts, overrides(doubts, entry, method->owner), method, method->span, "override of",
               method->name);
    /* Its ghost assignments have not been read yet. */
    if (method->owner->annotations.count > 0)
        refuse(doubts, with_word(&doubts->constrains, method->owner->name), method, method->span,
               "invariant about", method->owner->name);
}

void java_doubt_left_out(Checker *checker)
{
    Doubts doubts = {.checker = checker};
    SourceList sources = checker->program->sources;
    bool has_doubts = false;
    for (size_t i = 0; i < sources.count; i++) {
        has_doubts |= sources.items[i]->is_left_out;
        if (sources.items[i]->is_left_out)
            add_file(&doubts, sources.items[i]);
    }
    for (size_t i = 0; i < checker->class_tests.count; i++) {
        ClassTest test = checker->class_tests.items[i];
        const Class *class = test.test->tested->class;
        refuse(&doubts, extends(&doubts, class), &test.entry->method, test.test->span,
               "subclass of", class->name);
    }
    for (size_t i = 0; has_doubts && i < checker->used_methods.count; i++)
        if (!checker->used_methods.items[i]->method.owner->is_library)
            judge_method(&doubts, checker->used_methods.items[i]);
}
