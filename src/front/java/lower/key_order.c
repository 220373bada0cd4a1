#include "front/java/lower/key_order.h"

#include "front/java/library/containers.h"
#include "program/library.h"

#include <string.h>

static const JavaType *first_argument(Checker *checker, const JavaType *type, const char *generic)
{
    const JavaType *super =
        java_as_super(checker, type, &java_library_class(checker, generic)->class);
    return super && full(super)->arguments.count ? full(super)->arguments.items[0] : NULL;
}

/* Of an array's or a collection's elements, or of a map's keys; NULL if it is not known. */
static const JavaType *key_type(Checker *checker, const JavaType *container)
{
    if (container->kind != JAVA_CLASS)
        return container->element;
    return first_argument(checker, container,
                          class_extends_named(container->class, "java.util.Map")
                              ? "java.util.Map"
                              : "java.util.Collection");
}

/* For a type variable that is an assumption, which the report lists. A class of the program that
 * implements the raw Comparable casts in its own code. */
static bool is_self_comparable(Checker *checker, const JavaType *key)
{
    if (!key || !is_reference(key) || full(key)->declarer)
        return key != NULL;
    const Class *class = key->class;
    if (!class_extends_named(class, "java.lang.Comparable") ||
        (class->is_library && class->is_abstract))
        return false;
    const JavaType *other = first_argument(checker, key, "java.lang.Comparable");
    return other ? java_fits(checker, key, other) == FIT_YES : !class->is_library;
}

static Statement *guard_with(Lowering *lowering, const char *name, Expression *argument)
{
    MethodEntry *guard = java_library_method(lowering->checker, "java.lang.Guards", name);
    return java_effect(lowering, java_invoke(lowering, argument->span, guard, argument));
}

static void guard_operand(Lowering *lowering, const char *name, Expression **operand)
{
    Statement *block = java_statement(lowering, STATEMENT_BLOCK, (*operand)->span);
    Expression *value = java_save(lowering, block, *operand);
    java_append(lowering, block, guard_with(lowering, name, value));
    *operand = java_sequence(lowering, block, value);
}

static bool is_ordered(const Class *class)
{
    return class_extends_named(class, "java.util.Ordered") ||
           class_extends_named(class, "java.util.concurrent.PriorityBlockingQueue");
}

/* The container whose keys the call compares, or keeps in order from now on; or NULL. */
static const JavaType *sorted_by(const Expression *call, const JavaType *object)
{
    const Method *method = call->method;
    if (method->kind == METHOD_CONSTRUCTOR)
        return is_ordered(method->owner) ? object : NULL;
    const char *name = ((const MethodEntry *)method)->name;
    bool compares = strcmp(name, "sort") == 0 || strcmp(name, "parallelSort") == 0 ||
                    strcmp(name, "min") == 0 || strcmp(name, "max") == 0;
    if (!compares || strcmp(method->owner->package, "java.util") != 0)
        return NULL;
    return method->is_static ? call->operands.items[0]->type : object;
}

/* `contains` and its kin take any object, and a tree compares it with its keys. */
static bool may_look_for_stranger(Checker *checker, const Expression *call, const JavaType *object)
{
    const Method *method = call->method;
    if (method->kind != METHOD_PLAIN || method->is_static || !method->parameters.count ||
        !java_is_container(method->owner) || class_extends_named(object->class, "java.util.List"))
        return false;
    const MethodEntry *entry = (const MethodEntry *)method;
    const JavaType *parameter = entry->parameter_types.items[0];
    if (full(parameter)->declarer || parameter->class != checker->program->object ||
        strcmp(entry->name, "equals") == 0 || strcmp(entry->name, "containsValue") == 0)
        return false;
    const JavaType *key = key_type(checker, object);
    return key && !full(key)->declarer &&
           java_fits(checker, call->operands.items[1]->type, key) != FIT_YES;
}

/* Collections.reverseOrder() is a comparator of any type, and compares in the natural order. */
static bool is_reversed_natural_order(const Expression *order)
{
    while (order->kind == EXPRESSION_CAST || order->kind == EXPRESSION_SEQUENCE)
        order = order->operands.items[0];
    return order->kind == EXPRESSION_CALL && order->method->owner->is_library &&
           strcmp(order->method->name, "Collections.reverseOrder") == 0 && !order->operands.count;
}

Expression *java_guard_key_order(Lowering *lowering, Expression *call, const JavaType *object)
{
    Checker *checker = lowering->checker;
    if (!call->method || !call->method->owner->is_library || lowering->method->owner->is_library)
        return call;
    if (may_look_for_stranger(checker, call, object))
        guard_operand(lowering, "lookForAnyKey", &call->operands.items[0]);
    const JavaType *container = sorted_by(call, object);
    if (!container || is_self_comparable(checker, key_type(checker, container)))
        return call;
    VariableList parameters = call->method->parameters;
    if (parameters.count &&
        java_is_class(parameters.items[parameters.count - 1]->type, "java.util.Comparator") &&
        !is_reversed_natural_order(call->operands.items[call->operands.count - 1])) {
        guard_operand(lowering, "orderAnyKeys", &call->operands.items[call->operands.count - 1]);
        return call;
    }
    Expression *natural = java_constant(lowering, call->span, primitive(lowering, JAVA_NULL), 0);
    return java_after(lowering, guard_with(lowering, "orderAnyKeys", natural), call);
}
