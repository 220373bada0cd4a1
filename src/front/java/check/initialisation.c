/* The JVM initialises a class on its first use (JLS 12.4), in the middle of whichever method that
 * is. Later passes judge that by the initialiser's body. Two things are judged here: an initialiser
 * with unsupported or unseen parts, by as much of it as is modelled; and what runs before an enum
 * has its constants. */
#include "front/java/check/call_graph.h"

static void summarise_initialiser(Checker *checker, CallGraph *graph, ClassEntry *class)
{
    ReachedCode code = code_of_initialiser(graph, class);
    size_t count = code.used.count;
    class->class.initialiser_uses = (ClassList){
        (Class **)arena_copy(checker->arena, (void *)code.used.items, count * sizeof(Class *)),
        count, count};
    class->class.initialiser_sees_objects = code.sees_old_objects;
    class->class.initialiser_intrudes =
        code.writes_foreign_static || (code.sees_old_objects && code.writes_heap);
}

static void refuse_if_too_early(Checker *checker, const Class *class, Method *method,
                                const JavaType *type, Span span)
{
    if (type->class == class && method->body)
        java_refuse_method(
            method, span,
            arena_format(checker->arena,
                         "a value of %s, in code that runs while its constants are being made",
                         class->name));
}

/* A method that has a value of an enum takes it for granted that all the constants exist. */
static void refuse_early_users(Checker *checker, CallGraph *graph, const ClassEntry *entry)
{
    const Class *class = &entry->class;
    MethodEntryList methods = code_before_constants(graph, entry).methods;
    for (size_t i = 0; i < methods.count; i++) {
        Method *method = &methods.items[i]->method;
        ExpressionList expressions = methods.items[i]->expressions;
        if (!method->body || method->owner->is_library ||
            (method->kind != METHOD_PLAIN && class_is_subtype(method->owner, class)))
            continue;
        for (size_t j = 0; j < expressions.count; j++)
            refuse_if_too_early(checker, class, method, expressions.items[j]->type,
                                expressions.items[j]->span);
        for (size_t j = 0; j < method->parameters.count; j++)
            refuse_if_too_early(checker, class, method, method->parameters.items[j]->type,
                                method->span);
    }
}

static void add_new(Arena *arena, ClassList *classes, Table *seen, ClassList more)
{
    for (size_t i = 0; i < more.count; i++) {
        if (!table_get(seen, more.items[i]))
            PUSH(arena, classes, more.items[i]);
        table_put(arena, seen, more.items[i], more.items[i]);
    }
}

static bool sets_off_intruder(Class *class)
{
    Arena *scratch = arena_new();
    Table seen = {0};
    ClassList classes = {0};
    PUSH(scratch, &classes, class);
    bool found = false;
    for (size_t i = 0; !found && i < classes.count; i++) {
        const Class *next = classes.items[i];
        found = next->initialiser_intrudes;
        ClassList super = {(Class **)&next->super, next->super != NULL, 1};
        ClassList lists[] = {next->initialiser_uses, next->interfaces, super};
        for (size_t j = 0; j < COUNT_OF(lists); j++)
            add_new(scratch, &classes, &seen, lists[j]);
    }
    arena_free(scratch);
    return found;
}

/* The library initialises an enum whose class it is given. And javac may give the switches of a
 * file one table, so that the first of them initialises the enums of all. */
static void refuse_mentions(Checker *checker, const EnumMention *intruder)
{
    for (size_t i = 0; i < checker->enum_mentions.count; i++) {
        const EnumMention *mention = &checker->enum_mentions.items[i];
        bool shares_table = intruder->is_switch && mention->is_switch &&
                            mention->class != intruder->class &&
                            mention->span.source == intruder->span.source;
        if ((shares_table || (mention == intruder && !mention->is_switch)) &&
            mention->method->owner != intruder->class)
            java_refuse_method(
                mention->method, mention->span,
                arena_format(
                    checker->arena,
                    "the initialisation of %s, which can start here and changes other classes",
                    intruder->class->name));
    }
}

void java_check_initialisation(Checker *checker)
{
    Arena *scratch = arena_new();
    CallGraph *graph = call_graph_new(scratch);
    for (size_t i = 0; i < checker->user_classes.count; i++)
        summarise_initialiser(checker, graph, checker->user_classes.items[i]);
    for (size_t i = 0; i < checker->user_classes.count; i++)
        if (checker->user_classes.items[i]->enum_constants.count > 0)
            refuse_early_users(checker, graph, checker->user_classes.items[i]);
    arena_free(scratch);
    for (size_t i = 0; i < checker->enum_mentions.count; i++)
        if (sets_off_intruder(checker->enum_mentions.items[i].class))
            refuse_mentions(checker, &checker->enum_mentions.items[i]);
}
