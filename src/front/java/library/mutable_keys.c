#include "front/java/library/mutable_keys.h"

#include "front/java/check/types.h"
#include "front/java/library/containers.h"
#include "front/java/library/unseen.h"
#include "program/library.h"
#include "program/visit.h"

#include <string.h>

typedef struct {
    Checker *checker;
    const Method *method; /* whose body is being read */
    ClassList classes;
} KeySearch;

static bool declares(Checker *checker, Class *class, const char *name)
{
    for (; class && (class->super || class->is_interface); class = class->super)
        if (table_get(&class_entry(class)->methods, java_intern(&checker->words, name)))
            return true;
    return false;
}

static bool follows_state(Checker *checker, Class *class)
{
    return !java_is_immutable(class) && !class_extends_named(class, "java.lang.Enum") &&
           !class_is_named(class, "java.lang.Comparable") &&
           !class_is_named(class, "java.lang.Record") &&
           !class_is_named(class, "java.util.Comparator") &&
           (declares(checker, class, "equals") || declares(checker, class, "compareTo"));
}

static bool is_any_key(const JavaType *type)
{
    const Class *class = type->kind == JAVA_CLASS ? type->class : NULL;
    return class_is_named(class, "java.lang.Object") ||
           class_is_named(class, "java.lang.Comparable") ||
           class_is_named(class, "java.lang.Cloneable") ||
           class_is_named(class, "java.io.Serializable") ||
           class_is_named(class, "java.util.RandomAccess");
}

static void note_type(KeySearch *search, const JavaType *type)
{
    Checker *checker = search->checker;
    Class *class = type && type->kind == JAVA_CLASS ? type->class : NULL;
    if (!class || !class->is_library || is_any_key(type))
        return;
    if (java_is_container(class) || class_is_named(class, "java.lang.Iterable"))
        class = &java_library_class(checker, "java.util.Store")->class;
    else if (class_extends_named(class, "java.util.Map.Entry"))
        class = &java_find_member_class(checker, java_library_class(checker, "java.util.Map"),
                                        java_intern(&checker->words, "Entry"))
                     ->class;
    else if (!follows_state(checker, class))
        return;
    class_list_add(checker->arena, &search->classes, class);
}

static bool is_erased(const JavaType *type)
{
    return is_any_key(type->element ? type->element : type);
}

/* What the value holds is noted in any case. */
static void note_key(KeySearch *search, const Expression *value, bool is_itself_key)
{
    if (value->kind == EXPRESSION_CONDITIONAL || value->kind == EXPRESSION_CAST ||
        value->kind == EXPRESSION_SEQUENCE)
        for (size_t i = 0; i < value->operands.count; i++)
            note_key(search, value->operands.items[i], is_itself_key);
    if (value->kind == EXPRESSION_ELEMENT)
        note_key(search, value->operands.items[0], false);
    /* A cast is left out where any object will do, so only the operands tell what is given back. */
    if (value->kind == EXPRESSION_CALL && value->method->owner->is_library &&
        is_erased(value->type))
        for (size_t i = 0; i < value->operands.count; i++)
            note_key(search, value->operands.items[i], !value->method->self);
    if (is_itself_key)
        note_type(search, value->type);
    note_type(search, value->type->element);
    JavaTypeList held = full(value->type)->arguments;
    for (size_t i = 0; i < held.count; i++)
        note_type(search, held.items[i]);
}

static bool holds_any_keys(const JavaType *type)
{
    JavaTypeList held = full(type)->arguments;
    for (size_t i = 0; i < held.count; i++)
        if (!held.items[i] || is_any_key(held.items[i]))
            return true;
    return type->element ? is_any_key(type->element)
                         : !held.count && java_is_container(type->class);
}

static void note_flow(KeySearch *search, const JavaType *place, const Expression *value)
{
    if (value && (is_any_key(place) || holds_any_keys(place)))
        note_key(search, value, is_any_key(place));
}

/* Whether the argument becomes the value of a map, or an element of a list or a deque. */
static bool is_only_kept(const Expression *call, size_t parameter)
{
    static const char *const searches[] = {"contains", "indexOf", "lastIndexOf", "remove",
                                           "equals"};
    if (call->kind != EXPRESSION_CALL || !call->method->self)
        return false;
    const Class *receiver = call->operands.items[0]->type->class;
    if (class_extends_named(receiver, "java.util.Map"))
        return parameter > 0;
    for (size_t i = 0; i < COUNT_OF(searches); i++)
        if (strcmp(((const MethodEntry *)call->method)->name, searches[i]) == 0)
            return false;
    return class_extends_named(receiver, "java.util.List") ||
           class_extends_named(receiver, "java.util.Deque");
}

/* Whether the callee may ask the argument, or give it back as any object. */
static bool may_treat_as_key(const Expression *call, size_t parameter)
{
    const Method *method = call->method;
    const Class *owner = method->owner;
    if (!owner->is_library)
        return true;
    if (is_only_kept(call, parameter)) {
        JavaTypeList types = full(call->operands.items[0]->type)->arguments;
        const JavaType *kept = types.count ? types.items[types.count - 1] : NULL;
        return !kept || is_any_key(kept);
    }
    return strncmp(owner->package, "java.util", 9) == 0 &&
           strcmp(owner->package, "java.util.logging") != 0 &&
           strcmp(method->name, "Objects.requireNonNull") != 0;
}

/* Code that is not followed here, such as a ThreadLocal's, may give a collection back as an Object.
 */
static void note_argument(KeySearch *search, const Method *callee, const Expression *argument)
{
    if (callee->owner->is_library && java_is_container(callee->owner) &&
        is_any_key(argument->type) && !full(argument->type)->declarer &&
        argument->kind != EXPRESSION_NEW)
        search->checker->program->library->asks_any_object = true;
}

static void read_call(KeySearch *search, const Expression *call)
{
    const char *name = ((const MethodEntry *)call->method)->name;
    if (call->method->owner->is_library && call->method->self &&
        (strcmp(name, "equals") == 0 || strcmp(name, "sort") == 0))
        note_key(search, call->operands.items[0], false);
    VariableList parameters = call->method->parameters;
    for (size_t i = 1; i <= parameters.count && i <= call->operands.count; i++) {
        const Expression *argument = call->operands.items[call->operands.count - i];
        if (!may_treat_as_key(call, parameters.count - i))
            continue;
        note_flow(search, parameters.items[parameters.count - i]->type, argument);
        if (!is_only_kept(call, parameters.count - i))
            note_argument(search, call->method, argument);
    }
}

static void read_expression(void *context, Expression *expression)
{
    ExpressionList operands = expression->operands;
    if (expression->kind == EXPRESSION_CALL || expression->kind == EXPRESSION_NEW)
        read_call(context, expression);
    if (expression->kind == EXPRESSION_ASSIGN)
        note_flow(context, operands.items[0]->type, operands.items[1]);
    for (size_t i = 0; expression->kind == EXPRESSION_ARRAY_OF && i < operands.count; i++)
        note_flow(context, expression->type->element, operands.items[i]);
}

static void read_statement(void *context, Statement *statement)
{
    KeySearch *search = context;
    const Variable *target = statement->kind == STATEMENT_DECLARE  ? statement->variable
                             : statement->kind == STATEMENT_RETURN ? search->method->result
                                                                   : NULL;
    if (target)
        note_flow(search, target->type, statement->expression);
}

/* Its equals and hashCode follow those of its components. */
static bool is_changing_record(const Class *class)
{
    for (size_t i = 0; class_is_named(class->super, "java.lang.Record") && i < class->fields.count;
         i++) {
        const Field *field = class->fields.items[i];
        const Class *held = field->type->class;
        if (!field->is_static && field->type->kind == JAVA_CLASS && !java_is_immutable(held) &&
            !held->is_enum)
            return true;
    }
    return false;
}

ClassList java_find_mutable_keys(Checker *checker)
{
    KeySearch search = {.checker = checker};
    for (size_t i = 0; i < checker->used_methods.count; i++) {
        search.method = &checker->used_methods.items[i]->method;
        if (!search.method->owner->is_library)
            body_visit(&(BodyVisitor){&search, read_statement, read_expression},
                       search.method->body);
    }
    for (size_t i = 0; i < checker->specified_calls.count; i++)
        read_call(&search, checker->specified_calls.items[i]);
    for (size_t i = 0; i < checker->user_classes.count; i++) {
        Class *class = &checker->user_classes.items[i]->class;
        if (is_changing_record(class))
            class_list_add(checker->arena, &search.classes, class->super);
    }
    return search.classes;
}
