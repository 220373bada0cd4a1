#include "front/java/library/views.h"

#include "front/java/library/containers.h"
#include "program/library.h"
#include "program/visit.h"

#include <string.h>

typedef struct {
    Checker *checker;
    Table *givers;  /* the program's methods that may return a read-only view */
    Table copied;   /* the operands of calls that only read them */
    Table returned; /* the operands of `return` */
    bool has_try;
    const Expression *kept;  /* the first view that is not let go at once */
    const Expression *given; /* a read-only one that is returned */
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

static bool is_read_only(const Method *library_view)
{
    static const char prefix[] = "Collections.unmodifiable";
    return strncmp(library_view->name, prefix, strlen(prefix)) == 0;
}

static bool may_give_view(const Expression *call)
{
    const Method *method = call->method;
    /* In the order of access, a LinkedHashMap changes when it is read. */
    if (call->kind == EXPRESSION_NEW)
        return class_is_named(method->owner, "java.util.LinkedHashMap") &&
               method->parameters.count == 3;
    bool is_unseen = method->unseen != UNSEEN_NOT && !method->models.count;
    if (!(is_unseen || is_named(method, "asList") || is_read_only(method)) ||
        is_named(method, "copyOf") || !method->result ||
        !java_is_container(method->result->type->class))
        return false;
    for (size_t i = 0; i < call->operands.count; i++)
        if (may_back_a_view(call->operands.items[i]))
            return true;
    return false;
}

static void note_statement(void *context, Statement *statement)
{
    ViewSearch *search = context;
    search->has_try |= statement->kind == STATEMENT_TRY;
    if (statement->kind == STATEMENT_RETURN && statement->expression)
        table_put(search->checker->arena, &search->returned, statement->expression, statement);
}

static void find_view(void *context, Expression *expression)
{
    ViewSearch *search = context;
    const Method *method = expression->method;
    if (!method)
        return;
    bool is_library = method->owner->is_library;
    bool copies = is_library && java_is_container(method->owner) &&
                  !method_has_own_overrider(method) &&
                  (expression->kind == EXPRESSION_NEW || is_named(method, "addAll") ||
                   is_named(method, "copyOf"));
    for (size_t i = expression->kind == EXPRESSION_CALL && method->self;
         copies && i < expression->operands.count; i++)
        table_put(search->checker->arena, &search->copied, expression->operands.items[i], method);
    bool is_view =
        is_library ? may_give_view(expression) : table_get(search->givers, method) != NULL;
    if (!is_view || table_get(&search->copied, expression))
        return;
    if (table_get(&search->returned, expression) && (!is_library || is_read_only(method)))
        search->given = expression;
    else if (!search->kept)
        search->kept = expression;
}

/* A `finally` block could still change what is viewed, and a model could keep the view. */
static bool may_return_view(const ViewSearch *search, const Method *method)
{
    return !overrides_the_library(method) && !search->has_try;
}

/* Returns whether the method is newly known to give a view. */
static bool judge_method(Checker *checker, Method *method, Table *givers)
{
    ViewSearch search = {.checker = checker, .givers = givers};
    body_visit(&(BodyVisitor){&search, note_statement, find_view}, method->body);
    if (!search.kept && search.given && !may_return_view(&search, method))
        search.kept = search.given;
    if (search.kept) {
        method->unsupported = arena_format(checker->arena, "the view of a collection that %s gives",
                                           search.kept->method->name);
        method->unsupported_span = search.kept->span;
        method->body = NULL;
    }
    if (search.kept || !search.given || table_get(givers, method))
        return false;
    table_put(checker->arena, givers, method, method);
    for (size_t i = 0; i < method->overrides.count; i++)
        table_put(checker->arena, givers, method->overrides.items[i], method);
    return true;
}

void java_refuse_views(Checker *checker)
{
    Table givers = {0};
    for (bool has_grown = true; has_grown;) {
        has_grown = false;
        for (size_t i = 0; i < checker->used_methods.count; i++) {
            Method *method = &checker->used_methods.items[i]->method;
            has_grown |= !method->owner->is_library && judge_method(checker, method, &givers);
        }
    }
}
