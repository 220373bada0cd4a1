/* A file that is left out may extend the classes that remain, and have invariants about them. A
 * method whose verdict could depend on that is unsupported. */
#include "front/java/check/checker.h"
#include "front/java/syntax/outline.h"
#include "program/library.h"
#include "program/visit.h"

#include <string.h>

enum { DEEPEST_TYPE_ARGUMENT = 8 };

typedef struct {
    const Class *class;
    const Source *file;
} Extension;

/* What those files may hold. Each answer is the first file of which it is true, or NULL. */
typedef struct {
    Checker *checker;
    Table extends;         /* by class: has a subtype of it */
    NameTable overrides;   /* by word: has it, and a subtype of some class */
    NameTable constrains;  /* by word: has it, and an invariant */
    const Source *indexes; /* has an invariant that may read arrays */
    const Source *has_lambda;
    const Source *widens; /* may give a subtype of a remaining class an interface of the library */
    NameTable declares;   /* by name: has such a method */
    NameTable redefines;  /* likewise, and may have a subtype of a class of the library */
    const Source *answers_call;   /* may override some method of the library */
    VECTOR(Extension) extensions; /* of the collections and the printers of the JDK */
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

static bool may_extend_library(const Checker *checker, const Outline *file)
{
    size_t own = 0;
    NameTable seen = {0};
    for (size_t i = 0; i < checker->user_classes.count; i++) {
        const ClassEntry *class = checker->user_classes.items[i];
        const char *name = class->class.name;
        if (!outline_extends(file, name) || name_table_get(&seen, name, strlen(name)))
            continue;
        name_table_put(checker->arena, &seen, name, strlen(name), name);
        own++;
        for (size_t j = 0; j < class->ancestors.count; j++)
            if (class->ancestors.items[j]->class->is_library &&
                class->ancestors.items[j]->class != checker->program->object)
                return true;
    }
    return own < file->supertypes.count;
}

static void add_methods(Doubts *doubts, const Outline *file)
{
    static const char *const of_object[] = {"equals", "hashCode", "toString"};
    Arena *arena = doubts->checker->arena;
    StringList methods = {0};
    for (size_t i = 0; i < file->methods.count; i++)
        PUSH(arena, &methods, arena_format(arena, "%s", file->methods.items[i]));
    for (size_t i = 0; outline_has_word(file, "record") && i < COUNT_OF(of_object); i++)
        PUSH(arena, &methods, of_object[i]);
    add_words(arena, &doubts->declares, methods, file->source);
    bool answers = may_extend_library(doubts->checker, file);
    if (answers)
        add_words(arena, &doubts->redefines, methods, file->source);
    for (size_t i = 0; i < COUNT_OF(of_object); i++)
        answers |= with_word(&doubts->declares, of_object[i]) != NULL;
    if (answers && !doubts->answers_call)
        doubts->answers_call = file->source;
}

static void add_extensions(Doubts *doubts, const Outline *file)
{
    static const char *const packages[] = {"java.util", "java.util.concurrent", "java.io"};
    Checker *checker = doubts->checker;
    for (size_t i = 0; i < file->vocabulary.count; i++) {
        const char *word = file->vocabulary.items[i];
        for (size_t j = 0; j < COUNT_OF(packages) && outline_extends(file, word); j++) {
            ClassEntry *class =
                java_find_class(checker, arena_format(checker->arena, "%s.%s", packages[j], word));
            if (!class)
                continue;
            java_extend_class(checker, class);
            PUSH(checker->arena, &doubts->extensions, (Extension){&class->class, file->source});
        }
    }
}

static void add_file(Doubts *doubts, const Source *source)
{
    Arena *arena = doubts->checker->arena;
    Arena *scratch = arena_new();
    const Outline *file = outline_new(scratch, source);
    ClassEntryList classes = doubts->checker->user_classes;
    bool is_heir = false;
    for (size_t i = 0; i < classes.count; i++) {
        const ClassEntry *class = classes.items[i];
        if (class->class.is_final || !outline_extends(file, class->class.name))
            continue;
        is_heir = true;
        for (size_t j = 0; j < class->ancestors.count; j++) {
            const Class *ancestor = class->ancestors.items[j]->class;
            if (!ancestor->is_library && !table_get(&doubts->extends, ancestor))
                table_put(arena, &doubts->extends, ancestor, source);
        }
    }
    if (file->supertypes.count > 0) /* perhaps by way of another such file */
        add_words(arena, &doubts->overrides, file->vocabulary, source);
    if (is_heir && !doubts->widens && may_extend_library(doubts->checker, file))
        doubts->widens = source;
    add_methods(doubts, file);
    add_extensions(doubts, file);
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
    if (file && !method->unsupported)
        java_refuse_method(method, span,
                           arena_format(doubts->checker->arena,
                                        "a possible %s %s in %s, which was left out", what, name,
                                        file->path));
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
    /* A subtype can also get another body by way of an interface that remains. */
    bool has_rival = method->owner->is_interface && method->overriders.count > 0;
    if ((entry->is_abstract || has_rival) && doubts->has_lambda && receiver &&
        receiver->is_interface && !receiver->is_library)
        return doubts->has_lambda;
    return has_rival || with_word(&doubts->overrides, entry->name) ? extends(doubts, receiver)
                                                                   : NULL;
}

/* Whether a value may be an instance of a class that is left out, or a container of one. */
static bool may_hold_unknown(const Doubts *doubts, const JavaType *type, int depth)
{
    if (type && type->element)
        return may_hold_unknown(doubts, type->element, depth);
    if (!type || depth > DEEPEST_TYPE_ARGUMENT)
        return true;
    const Class *class = type->class;
    if (!class)
        return false;
    if (!class->is_library && extends(doubts, class))
        return true;
    const Class *base = class;
    while (base && !base->is_library)
        base = base->super;
    if (!class->is_library)
        return class_extends_named(class, "java.lang.Iterable") ||
               (base && base->super && !class->is_enum);
    JavaTypeList arguments = full(type)->arguments;
    if (arguments.count == 0)
        return full(((const ClassEntry *)class)->type)->arguments.count > 0 ||
               !(class->is_final || class_is_named(class, "java.io.PrintStream"));
    for (size_t i = 0; i < arguments.count; i++)
        if (may_hold_unknown(doubts, arguments.items[i], depth + 1))
            return true;
    return false;
}

/* A file that may override the library's method for the receiver of this call. */
static const Source *redefines(const Doubts *doubts, const Expression *call)
{
    const MethodEntry *entry = (const MethodEntry *)call->method;
    const Class *receiver = call->is_virtual ? call->operands.items[0]->type->class : NULL;
    if (!receiver || receiver->is_final || entry->declaration->modifiers & MODIFIER_FINAL ||
        !(receiver->is_library || extends(doubts, receiver)))
        return NULL;
    bool is_of_object = receiver == doubts->checker->program->object ||
                        (receiver->is_interface && !entry->method.owner->super &&
                         !entry->method.owner->is_interface);
    return with_word(is_of_object ? &doubts->declares : &doubts->redefines, entry->name);
}

static bool share_subtype(const Checker *checker, const Class *first, const Class *second)
{
    ClassEntryList lists[] = {checker->library_classes, checker->user_classes};
    for (size_t i = 0; i < COUNT_OF(lists); i++)
        for (size_t j = 0; j < lists[i].count; j++)
            if (class_is_subtype(&lists[i].items[j]->class, first) &&
                class_is_subtype(&lists[i].items[j]->class, second))
                return true;
    return false;
}

typedef struct {
    const Doubts *doubts;
    Arena *arena;
    Table seen; /* by method: the class of the receiver that it was followed for */
} Callbacks;

static const Class *receiver_of(const Doubts *doubts, const Expression *call)
{
    const Class *class = call->is_virtual ? call->operands.items[0]->type->class : NULL;
    return class ? class : doubts->checker->program->object;
}

/* Its code is not seen, and it may be given an object to ask. */
static bool may_call_anything(const Doubts *doubts, const MethodEntry *entry)
{
    const Method *method = &entry->method;
    if (!(entry->declaration->modifiers & MODIFIER_NATIVE) || method->models.count ||
        class_is_named(method->owner, "java.lang.Model"))
        return false;
    bool may = method->owner->is_compiled ||
               (method->self && class_extends_named(method->owner, "java.lang.Iterable"));
    for (size_t i = 0; i < entry->parameter_types.count; i++)
        may |= may_hold_unknown(doubts, entry->parameter_types.items[i], 0);
    return may;
}

static bool is_superseded(MethodList models, const Class *owner, const Class *receiver)
{
    for (size_t i = 0; i < models.count; i++) {
        const Class *other = models.items[i]->owner;
        if (other != owner && class_is_subtype(other, owner) && class_is_subtype(receiver, other))
            return true;
    }
    return false;
}

/* A file with a method that the library's may call, as String.valueOf calls toString. */
static const Source *is_called_back(Callbacks *search, const Method *method, const Class *receiver)
{
    const Doubts *doubts = search->doubts;
    const Class *object = doubts->checker->program->object;
    const MethodEntry *entry = (const MethodEntry *)method;
    const Class *seen = method ? table_get(&search->seen, method) : object;
    if (seen == object || seen == receiver || !method->owner->is_library ||
        (receiver != object && !share_subtype(doubts->checker, receiver, method->owner)))
        return NULL;
    receiver = seen ? object : receiver;
    table_put(search->arena, &search->seen, method, receiver);
    if (may_call_anything(doubts, entry))
        return doubts->answers_call;
    const Source *file = NULL;
    for (size_t i = 0; !file && i < entry->expressions.count; i++) {
        const Expression *call = entry->expressions.items[i];
        bool is_own =
            call->is_virtual && method->self && call->operands.items[0]->variable == method->self;
        file = redefines(doubts, call);
        if (!file)
            file =
                is_called_back(search, call->method, is_own ? receiver : receiver_of(doubts, call));
    }
    for (size_t i = 0; !file && i < method->models.count; i++)
        if (!is_superseded(method->models, method->models.items[i]->owner, receiver))
            file = is_called_back(search, method->models.items[i], receiver);
    for (size_t i = 0; !file && i < method->overriders.count; i++)
        if (!((const MethodEntry *)method->overriders.items[i])->is_abstract)
            file = is_called_back(search, method->overriders.items[i], receiver);
    return file;
}

static void judge_library_call(const Doubts *doubts, Method *method, const Expression *call)
{
    refuse(doubts, redefines(doubts, call), method, call->span, "override of", call->method->name);
    bool is_handed = false;
    for (size_t i = 0; i < call->operands.count; i++)
        is_handed |= may_hold_unknown(doubts, call->operands.items[i]->type, 0);
    if (!is_handed || method->unsupported)
        return;
    Callbacks search = {doubts, .arena = arena_new()};
    refuse(doubts, is_called_back(&search, call->method, receiver_of(doubts, call)), method,
           call->span, "override of a method that is called by", call->method->name);
    arena_free(search.arena);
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
    if (expression->tested && class && class->is_interface && class->is_library)
        refuse(doubts, doubts->widens, method, span, "implementation of", class->name);
    if (expression->is_virtual)
        refuse(doubts,
               overrides(doubts, (const MethodEntry *)expression->method,
                         expression->operands.items[0]->type->class),
               method, span, "override of", expression->method->name);
    if (doubts->answers_call && expression->method && expression->method->owner->is_library)
        judge_library_call(doubts, method, expression);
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

static const Source *has_heir(const Doubts *doubts, const HeirQuestion *question)
{
    if (question->kind == HEIR_FORMATTABLE)
        return with_word(&doubts->declares, "formatTo");
    for (size_t i = 0; question->kind != HEIR_UNSEEN && i < doubts->extensions.count; i++)
        if (class_is_subtype(doubts->extensions.items[i].class, question->class))
            return doubts->extensions.items[i].file;
    return NULL;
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
    for (size_t i = 0; has_doubts && i < checker->heir_questions.count; i++) {
        const HeirQuestion *question = &checker->heir_questions.items[i];
        refuse(&doubts, has_heir(&doubts, question), question->method, question->span,
               "subclass of", question->class->name);
    }
    for (size_t i = 0; has_doubts && i < checker->used_methods.count; i++)
        if (!checker->used_methods.items[i]->method.owner->is_library)
            judge_method(&doubts, checker->used_methods.items[i]);
}
