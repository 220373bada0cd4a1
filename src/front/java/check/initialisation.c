/* The JVM initialises a class on its first use (JLS 12.4), in the middle of whichever method that
 * is. Later passes judge that by the initialiser's body. Two things are judged here: an initialiser
 * with unsupported or unseen parts, by as much of it as is modelled; and what runs before an enum
 * has its constants. */
#include "front/java/check/checker.h"
#include "program/library.h"

/* All the code that can run, from some start. */
typedef struct {
    Checker *checker;
    const Class *class;       /* whose initialisation is under way */
    bool enters_initialisers; /* those of other classes that the code sets off */
    MethodEntryList methods;
    ClassList used;    /* the classes whose initialisation it sets off */
    ClassList created; /* with their supertypes */
    MethodList dispatched;
    Arena *scratch;
    size_t number; /* marks the methods that it has reached */
    Table seen;    /* of the used classes */
    Table is_created;
    Table is_dispatched;
    bool has_unknown_code;
    bool sees_old_objects; /* else every object of the program that it can get at is one of its own
                            */
} Reach;

static MethodEntry *initialiser_of(const Class *class)
{
    MethodEntryList methods = ((const ClassEntry *)class)->all_methods;
    for (size_t i = methods.count; i-- > 0;)
        if (methods.items[i]->method.kind == METHOD_INITIALISER)
            return methods.items[i];
    return NULL;
}

static bool is_new(Reach *reach, Table *seen, const void *key)
{
    if (!key || table_get(seen, key))
        return false;
    table_put(reach->scratch, seen, key, key);
    return true;
}

static void reach_method(Reach *reach, Method *method)
{
    MethodEntry *entry = (MethodEntry *)method;
    if (!entry || entry->reached_by == reach->number)
        return;
    entry->reached_by = reach->number;
    PUSH(reach->scratch, &reach->methods, entry);
}

static void reach_class(Reach *reach, Class *class)
{
    if (!class || class->is_library || class == reach->class || !is_new(reach, &reach->seen, class))
        return;
    PUSH(reach->checker->arena, &reach->used, class);
    JavaTypeList ancestors = class_entry(class)->ancestors;
    for (size_t i = 0; reach->enters_initialisers && i < ancestors.count; i++) {
        const Class *ancestor = ancestors.items[i]->class;
        if (ancestor != reach->class)
            reach_method(reach, (Method *)initialiser_of(ancestor));
    }
}

static void reach_call(Reach *reach, Method *method, bool is_virtual)
{
    reach_method(reach, method);
    if (method->is_static || method->kind == METHOD_CONSTRUCTOR)
        reach_class(reach, method->owner);
    if (is_virtual && method->overriders.count && is_new(reach, &reach->is_dispatched, method))
        PUSH(reach->scratch, &reach->dispatched, method);
}

static void reach_expression(Reach *reach, const Expression *expression)
{
    const Field *field = expression->field;
    if (expression->method)
        reach_call(reach, expression->method, expression->is_virtual);
    if (expression->kind == EXPRESSION_STATIC && !((const FieldEntry *)field)->is_constant) {
        reach_class(reach, field->owner);
        reach->sees_old_objects |= field->owner != reach->class && !field->owner->is_library &&
                                   field->type->kind >= JAVA_NULL;
    }
    if ((expression->kind != EXPRESSION_NEW && expression->kind != EXPRESSION_OPAQUE) ||
        !expression->type->class)
        return;
    JavaTypeList ancestors = class_entry(expression->type->class)->ancestors;
    for (size_t i = 0; i < ancestors.count; i++)
        if (is_new(reach, &reach->is_created, ancestors.items[i]->class))
            PUSH(reach->scratch, &reach->created, ancestors.items[i]->class);
}

static bool is_telling(const Expression *expression)
{
    ExpressionKind kind = expression->kind;
    if (kind == EXPRESSION_ASSIGN || kind == EXPRESSION_COMPOUND)
        return expression->operands.items[0]->kind != EXPRESSION_LOCAL;
    return expression->method || kind == EXPRESSION_STATIC ||
           (kind == EXPRESSION_OPAQUE && expression->type->class);
}

/* The expressions that matter here, with one call of each method. They are sifted once,
 * since every initialiser may reach them. */
static ExpressionList telling(Checker *checker, MethodEntry *entry)
{
    if (entry->is_sifted)
        return entry->telling;
    entry->is_sifted = true;
    for (size_t i = 0; i < entry->expressions.count; i++) {
        Expression *expression = entry->expressions.items[i];
        bool is_needed = is_telling(expression);
        size_t count = entry->telling.count;
        for (size_t j = count > 32 ? count - 32 : 0;
             is_needed && expression->kind == EXPRESSION_CALL && j < count; j++)
            is_needed = entry->telling.items[j]->method != expression->method ||
                        entry->telling.items[j]->is_virtual != expression->is_virtual;
        if (is_needed)
            PUSH(checker->arena, &entry->telling, expression);
    }
    return entry->telling;
}

static void reach_body(Reach *reach, MethodEntry *entry)
{
    const Method *method = &entry->method;
    ExpressionList expressions = telling(reach->checker, entry);
    for (size_t i = 0; i < expressions.count; i++)
        reach_expression(reach, expressions.items[i]);
    for (size_t i = 0; method->unsupported && i < entry->candidates.count; i++)
        reach_call(reach, &entry->candidates.items[i]->method, true);
    reach->has_unknown_code |= method->unsupported || (method->owner->is_library && !method->body);
}

/* Code that we cannot see may call back any object that it can have been given. */
static void reach_callbacks(Reach *reach)
{
    for (size_t i = 0; reach->has_unknown_code && i < reach->created.count; i++) {
        Class *class = reach->created.items[i];
        for (size_t j = 0; !class->is_library && j < class->methods.count; j++)
            if (class->methods.items[j]->overrides.count > 0 ||
                class_entry(class)->missing_ancestors.count > 0)
                reach_method(reach, class->methods.items[j]);
    }
}

static void reach_overriders(Reach *reach)
{
    for (size_t i = 0; i < reach->dispatched.count; i++) {
        MethodList overriders = reach->dispatched.items[i]->overriders;
        for (size_t j = 0; j < overriders.count; j++) {
            const Class *owner = overriders.items[j]->owner;
            if (reach->sees_old_objects || owner->is_library ||
                table_get(&reach->is_created, owner))
                reach_method(reach, overriders.items[j]);
        }
    }
}

static void reach_callees(Reach *reach)
{
    for (size_t done = 0;;) {
        reach_overriders(reach);
        reach_callbacks(reach);
        if (done == reach->methods.count)
            return;
        for (; done < reach->methods.count; done++)
            reach_body(reach, reach->methods.items[done]);
    }
}

/* What the code that an initialiser reaches does to other classes. */
typedef struct {
    bool writes_foreign_static;
    bool writes_heap;
} Intrusion;

static void note_intrusion(Intrusion *intrusion, const Class *class, const Expression *expression)
{
    if (expression->kind != EXPRESSION_ASSIGN && expression->kind != EXPRESSION_COMPOUND)
        return;
    const Expression *place = expression->operands.items[0];
    if (place->kind == EXPRESSION_STATIC)
        intrusion->writes_foreign_static |= place->field->owner != class;
    else if (place->kind == EXPRESSION_ELEMENT || place->kind == EXPRESSION_FIELD)
        intrusion->writes_heap |= place->kind == EXPRESSION_ELEMENT || !place->field->is_final;
}

/* A model's writes are in its annotations, and an unseen method has neither. */
static bool may_change_objects(const Method *method)
{
    bool may = method->self && method->kind == METHOD_PLAIN && method->owner->super &&
               !class_is_value(method->owner);
    for (size_t i = 0; i < method->parameters.count; i++) {
        const JavaType *type = method->parameters.items[i]->type;
        may |= type->kind >= JAVA_NULL && !class_is_value(type->class);
    }
    return may;
}

static void summarise_initialiser(Checker *checker, Class *class)
{
    Reach reach = {
        .checker = checker, .class = class, .number = ++checker->reaches, .scratch = arena_new()};
    reach_method(&reach, &initialiser_of(class)->method);
    reach_callees(&reach);
    Intrusion intrusion = {0};
    for (size_t i = 0; i < reach.methods.count; i++) {
        ExpressionList expressions = telling(checker, reach.methods.items[i]);
        const Method *method = &reach.methods.items[i]->method;
        intrusion.writes_heap |= method->owner->is_library && may_change_objects(method);
        for (size_t j = 0; j < expressions.count; j++)
            note_intrusion(&intrusion, class, expressions.items[j]);
    }
    class->initialiser_uses = reach.used;
    class->initialiser_sees_objects = reach.sees_old_objects;
    class->initialiser_intrudes =
        intrusion.writes_foreign_static || (reach.sees_old_objects && intrusion.writes_heap);
    arena_free(reach.scratch);
}

static void refuse_if_too_early(Reach *reach, Method *method, const JavaType *type, Span span)
{
    if (type->class == reach->class && method->body)
        java_refuse_method(
            method, span,
            arena_format(reach->checker->arena,
                         "a value of %s, in code that runs while its constants are being made",
                         reach->class->name));
}

/* A method that has a value of an enum takes it for granted that all the constants exist. */
static void refuse_early_users(Checker *checker, const ClassEntry *class)
{
    Reach reach = {.checker = checker,
                   .class = &class->class,
                   .enters_initialisers = true,
                   .number = ++checker->reaches,
                   .scratch = arena_new()};
    const MethodEntry *initialiser = initialiser_of(&class->class);
    FieldList constants = class->enum_constants;
    uint32_t end = ((FieldEntry *)constants.items[constants.count - 1])->declaration->span.end;
    MethodEntry start = *initialiser;
    start.expressions = start.telling = (ExpressionList){0};
    start.is_sifted = false;
    for (size_t i = 0; i < initialiser->expressions.count; i++)
        if (initialiser->expressions.items[i]->span.start < end)
            PUSH(reach.scratch, &start.expressions, initialiser->expressions.items[i]);
    reach_body(&reach, &start);
    for (size_t i = 1; i < class->ancestors.count; i++)
        reach_class(&reach, class->ancestors.items[i]->class);
    reach_callees(&reach);
    for (size_t i = 0; i < reach.methods.count; i++) {
        Method *method = &reach.methods.items[i]->method;
        ExpressionList expressions = reach.methods.items[i]->expressions;
        if (method->owner->is_library ||
            (method->kind != METHOD_PLAIN && class_is_subtype(method->owner, &class->class)))
            continue;
        for (size_t j = 0; j < expressions.count; j++)
            refuse_if_too_early(&reach, method, expressions.items[j]->type,
                                expressions.items[j]->span);
        for (size_t j = 0; j < method->parameters.count; j++)
            refuse_if_too_early(&reach, method, method->parameters.items[j]->type, method->span);
    }
    arena_free(reach.scratch);
}

static bool sets_off_intruder(Arena *arena, Class *class)
{
    ClassList classes = {0};
    PUSH(arena, &classes, class);
    for (size_t i = 0; i < classes.count; i++) {
        if (classes.items[i]->initialiser_intrudes)
            return true;
        ClassList used = classes.items[i]->initialiser_uses;
        for (size_t j = 0; j < used.count; j++)
            class_list_add(arena, &classes, used.items[j]);
    }
    return false;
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
    for (size_t i = 0; i < checker->user_classes.count; i++)
        if (checker->user_classes.items[i]->enum_constants.count > 0)
            refuse_early_users(checker, checker->user_classes.items[i]);
    for (size_t i = 0; i < checker->user_classes.count; i++)
        summarise_initialiser(checker, &checker->user_classes.items[i]->class);
    for (size_t i = 0; i < checker->enum_mentions.count; i++) {
        Arena *scratch = arena_new();
        if (sets_off_intruder(scratch, checker->enum_mentions.items[i].class))
            refuse_mentions(checker, &checker->enum_mentions.items[i]);
        arena_free(scratch);
    }
}
