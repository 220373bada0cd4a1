#include "front/java/library/containers.h"

#include "program/library.h"
#include "program/visit.h"

#include <string.h>

bool java_is_container(const Class *class)
{
    return class_extends_named(class, "java.util.Collection") ||
           class_extends_named(class, "java.util.Map");
}

typedef struct {
    Checker *checker;
    Table copied; /* the operands of calls that only read them */
    const Expression *view;
} ViewSearch;

static bool is_named(const Method *method, const char *name)
{
    return strcmp(((const MethodEntry *)method)->name, name) == 0;
}

/* The array that javac makes of a call's arguments is nobody else's, and holds all that its list
 * may be given. One that is written out, between braces, may be of a narrower type. */
static bool packs_arguments(const Expression *array)
{
    Span span = array->span;
    return array->kind == EXPRESSION_ARRAY_OF && span.source->text[span.end - 1] != '}';
}

static bool may_back_a_view(const Expression *operand)
{
    if (operand->type->kind == JAVA_ARRAY)
        return !packs_arguments(operand) && operand->type->element->kind >= JAVA_CLASS;
    return java_is_container(operand->type->class);
}

static bool may_give_view(const Expression *call)
{
    const Method *method = call->method;
    /* In the order of access, a LinkedHashMap changes when it is read. */
    if (call->kind == EXPRESSION_NEW)
        return class_is_named(method->owner, "java.util.LinkedHashMap") &&
               method->parameters.count == 3;
    bool is_unseen = method->unseen != UNSEEN_NOT && !method->models.count;
    if (!(is_unseen || is_named(method, "asList")) || is_named(method, "copyOf") ||
        !method->result || !java_is_container(method->result->type->class))
        return false;
    for (size_t i = 0; i < call->operands.count; i++)
        if (may_back_a_view(call->operands.items[i]))
            return true;
    return false;
}

static void find_view(void *context, Expression *expression)
{
    ViewSearch *search = context;
    const Method *method = expression->method;
    if (!method || !method->owner->is_library)
        return;
    bool copies = (expression->kind == EXPRESSION_NEW || is_named(method, "addAll")) &&
                  java_is_container(method->owner);
    for (size_t i = expression->kind == EXPRESSION_CALL; copies && i < expression->operands.count;
         i++)
        table_put(search->checker->arena, &search->copied, expression->operands.items[i], method);
    if (!search->view && may_give_view(expression) && !table_get(&search->copied, expression))
        search->view = expression;
}

void java_refuse_views(Checker *checker)
{
    for (size_t i = 0; i < checker->used_methods.count; i++) {
        Method *method = &checker->used_methods.items[i]->method;
        ViewSearch search = {.checker = checker};
        if (!method->owner->is_library)
            body_visit(&(BodyVisitor){&search, NULL, find_view}, method->body);
        if (!search.view)
            continue;
        method->unsupported = arena_format(checker->arena, "the view of a collection that %s gives",
                                           search.view->method->name);
        method->unsupported_span = search.view->span;
        method->body = NULL;
    }
}

typedef struct {
    Checker *checker;
    Table types; /* by field: that of every value so far but null, or its own once they differ */
} Narrowing;

static bool may_be_narrowed(const Field *field)
{
    return field && field->access == ACCESS_PRIVATE && !field->owner->is_library &&
           field->type->kind == JAVA_CLASS && field->type->class->is_library &&
           field->type->class->is_interface &&
           (java_is_container(field->type->class) ||
            class_is_named(field->type->class, "java.util.concurrent.locks.Lock"));
}

static void note_store(void *context, Expression *expression)
{
    Narrowing *narrowing = context;
    const Expression *target = expression_target(expression);
    if (!target || !may_be_narrowed(target->field))
        return;
    const Expression *value = expression->operands.items[1];
    if (value->kind == EXPRESSION_CONSTANT)
        return;
    const JavaType *earlier = table_get(&narrowing->types, target->field);
    bool is_same = value->kind == EXPRESSION_NEW && value->method->owner->is_library &&
                   (!earlier || earlier->class == value->method->owner);
    table_put(narrowing->checker->arena, &narrowing->types, target->field,
              is_same ? class_entry(value->method->owner)->raw : target->field->type);
}

static void retype_read(void *context, Expression *expression)
{
    const Narrowing *narrowing = context;
    const JavaType *type =
        expression->field ? table_get(&narrowing->types, expression->field) : NULL;
    if (type)
        expression->type = expression->field->type = type;
}

static const Class *nest_of(const Class *class)
{
    return class->outer ? nest_of(class->outer) : class;
}

void java_narrow_container_fields(Checker *checker)
{
    Narrowing narrowing = {.checker = checker};
    MethodEntryList methods = checker->used_methods;
    Table unread = {0}; /* the nests that have code which is not all lowered */
    for (size_t i = 0; i < methods.count; i++) {
        const Method *method = &methods.items[i]->method;
        if (method->unsupported ||
            (method->self && !method->body && !methods.items[i]->is_abstract))
            table_put(checker->arena, &unread, nest_of(method->owner), method);
    }
    for (int pass = 0; pass < 2; pass++)
        for (size_t i = 0; i < methods.count; i++) {
            const Method *method = &methods.items[i]->method;
            if (!method->owner->is_library && !table_get(&unread, nest_of(method->owner)))
                body_visit(&(BodyVisitor){&narrowing, NULL, pass ? retype_read : note_store},
                           method->body);
        }
}
