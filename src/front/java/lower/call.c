/* Method calls. */
#include "front/java/lower/guard.h"
#include "front/java/lower/key_order.h"
#include "front/java/lower/lowering.h"
#include "front/java/lower/text.h"

#include <string.h>

ExpressionList java_lower_arguments(Lowering *lowering, SyntaxList arguments)
{
    ExpressionList values = {0};
    for (size_t i = 0; i < arguments.count; i++) {
        Expression *value = java_lower_expression(lowering, arguments.items[i]);
        PUSH(lowering->arena, &values, value);
    }
    return values;
}

/* These routines take any array of references, and fail on a value that it cannot hold. arraycopy
 * even takes objects that are no arrays. */
static bool may_store_misfit(Lowering *lowering, const Invocation *invocation)
{
    Expression *const *arguments = invocation->arguments.items;
    bool is_copy = strcmp(invocation->name, "arraycopy") == 0;
    if (!invocation->method->method.owner->is_library ||
        (!is_copy && strcmp(invocation->name, "fill") != 0))
        return false;
    const JavaType *slot = arguments[is_copy ? 2 : 0]->type->element;
    const JavaType *value =
        is_copy ? arguments[0]->type->element : arguments[invocation->arguments.count - 1]->type;
    if (is_copy && !(slot && value))
        return arguments[0]->type->kind != JAVA_NULL && arguments[2]->type->kind != JAVA_NULL;
    if (is_copy && !(is_reference(slot) && is_reference(value)))
        return slot != value && (slot->kind != value->kind || slot->kind == JAVA_FLOATING);
    return slot && value && is_reference(slot) &&
           java_fits(lowering->checker, value, slot) != FIT_YES;
}

static Expression *after_ignored(Lowering *lowering, Expression *object, Expression *call)
{
    bool is_idle =
        !object || (object->kind == EXPRESSION_STATIC && object->field->owner->is_library);
    return is_idle ? call : java_after(lowering, java_effect(lowering, object), call);
}

static Expression *call_supplied(Lowering *lowering, Span span, const Invocation *invocation)
{
    ClassEntry *class = class_entry(invocation->method->method.owner);
    return invocation->arguments.count == 0
               ? java_enum_values(lowering, span, class)
               : java_enum_value_of(lowering, span, class, invocation->arguments.items[0]);
}

/* `object` is NULL for a call through a class's name. A static method ignores its value. */
static Expression *make_call(Lowering *lowering, Span span, const Invocation *invocation,
                             Expression *object, bool is_super)
{
    const Method *method = &invocation->method->method;
    if (!method->is_static && !object)
        return java_error(lowering, invocation->span, "the method '%s' is not static",
                          invocation->name);
    if (invocation->method->is_supplied &&
        !(java_is_making_enum(lowering) && invocation->arguments.count > 0))
        return after_ignored(lowering, object, call_supplied(lowering, span, invocation));
    if (java_is_making_enum(lowering) &&
        (!method->owner->is_library || method->owner == java_enum_ordinal(lowering)->owner))
        return java_unsupported(lowering, span, "a call while enum constants are being made");
    if (may_store_misfit(lowering, invocation))
        return java_unsupported(
            lowering, span, "a call of %s with values that may not fit the array", method->name);
    if (object && strcmp(invocation->name, "equals") != 0)
        object = java_as_any_string(lowering, object);
    Expression *call =
        java_invoke(lowering, span, invocation->method,
                    method->is_static ? NULL : java_receiver(lowering, object, method->owner));
    for (size_t i = 0; i < invocation->arguments.count; i++)
        PUSH(lowering->arena, &call->operands, invocation->arguments.items[i]);
    call->is_virtual = !method->is_static && !is_super && method->access != ACCESS_PRIVATE;
    if (!method->owner->super)
        PUSH(lowering->arena, &lowering->checker->object_calls, call);
    call = java_guard_key_order(lowering, java_guard_call(lowering, call), invocation->object);
    if (method->is_static)
        call = after_ignored(lowering, object, call);
    return java_note_poly(lowering, invocation,
                          java_hidden_cast(lowering, call, invocation->result));
}

static bool is_named(const Invocation *invocation, const char *name, size_t arity)
{
    return invocation->arguments.count == arity && strcmp(invocation->name, name) == 0;
}

static Expression *clone_array(Lowering *lowering, Span span, Expression *array)
{
    Checker *checker = lowering->checker;
    const JavaType *type = array->type;
    Statement *block = java_statement(lowering, STATEMENT_BLOCK, span);
    Invocation copy = {.name = java_intern(&checker->words, "copyOf"),
                       .span = span,
                       .object = java_library_class(checker, "java.util.Arrays")->raw};
    array = java_save(lowering, block, array);
    PUSH(lowering->arena, &copy.arguments, array);
    PUSH(lowering->arena, &copy.arguments,
         java_expression(lowering, EXPRESSION_LENGTH, span, primitive(lowering, JAVA_INT), array,
                         NULL));
    copy.candidates = java_methods_named(lowering, copy.object, copy.name);
    if (!java_choose_method(lowering, &copy))
        return java_broken(lowering, span);
    copy.result = type;
    copy.poly = NULL;
    return java_sequence(lowering, block, make_call(lowering, span, &copy, NULL, false));
}

static Expression *call_on(Lowering *lowering, Span span, Invocation *invocation,
                           Expression *object, bool is_super)
{
    const JavaType *type = invocation->object;
    if (full(type)->is_broken)
        return java_broken(lowering, span);
    if (type->kind != JAVA_CLASS && type->kind != JAVA_ARRAY)
        return java_error(lowering, invocation->span, "%s has no methods",
                          java_type_name(lowering->checker, type));
    /* A missing class may have other overloads, and the JDK's own may do anything. */
    if (full(java_erasure(lowering->checker, type))->is_missing)
        return java_unsupported(lowering, invocation->span, "a call of %s.%s",
                                java_type_name(lowering->checker, type), invocation->name);
    invocation->is_by_heir = is_super;
    if (type->kind == JAVA_ARRAY && object && is_named(invocation, "clone", 0))
        return clone_array(lowering, span, object);
    Expression *formatted = is_super ? NULL : java_lower_format(lowering, span, invocation, object);
    if (formatted)
        return formatted;
    invocation->candidates = java_methods_named(lowering, type, invocation->name);
    if (!java_choose_method(lowering, invocation))
        return java_broken(lowering, span);
    return make_call(lowering, span, invocation, object, is_super);
}

Expression *java_call_member(Lowering *lowering, Span span, Expression *object, const char *name,
                             Expression *argument)
{
    Invocation invocation = {
        .name = java_intern(&lowering->checker->words, name), .span = span, .object = object->type};
    if (argument)
        PUSH(lowering->arena, &invocation.arguments, argument);
    return call_on(lowering, span, &invocation, object, false);
}

/* Adds the static methods of the call's name that the single imports bring in, or else those on
 * demand. Returns whether there may be others. */
static bool add_imported(Lowering *lowering, Invocation *invocation, const char *single)
{
    const Unit *unit = lowering->types->unit;
    bool is_unsure = false;
    for (size_t i = 0; i < unit->imports.count; i++) {
        Import import = unit->imports.items[i];
        if (!import.is_static || import.name != single)
            continue;
        const ClassEntry *class = java_find_class(lowering->checker, import.path);
        MethodEntryList methods = class ? java_methods_named(lowering, class->raw, invocation->name)
                                        : (MethodEntryList){0};
        is_unsure |= !class || class->has_missing_superclass ||
                     (class->class.is_library && !class->file && methods.count == 0);
        for (size_t j = 0; j < methods.count; j++) {
            const Method *method = &methods.items[j]->method;
            bool is_new =
                method->is_static && java_is_importable(unit, method->owner, method->access);
            for (size_t k = 0; k < invocation->candidates.count; k++)
                is_new &= invocation->candidates.items[k] != methods.items[j];
            if (!is_new)
                continue;
            invocation->object = class->raw;
            PUSH(lowering->arena, &invocation->candidates, methods.items[j]);
        }
    }
    return is_unsure;
}

/* For javac, a single import hides every method of its name that is imported on demand. */
static Expression *call_imported(Lowering *lowering, Span span, Invocation *invocation)
{
    invocation->candidates = (MethodEntryList){0};
    bool is_unsure = add_imported(lowering, invocation, invocation->name);
    if (invocation->candidates.count == 0 && !is_unsure)
        invocation->has_unseen_rivals = add_imported(lowering, invocation, NULL);
    bool is_absent = invocation->candidates.count == 0;
    if (is_absent && !is_unsure && is_named(invocation, "CHOOSE", 0))
        return java_expression(lowering, EXPRESSION_OPAQUE, span, primitive(lowering, JAVA_BOOLEAN),
                               NULL, NULL);
    if (is_unsure || (is_absent && invocation->has_unseen_rivals))
        return java_unsupported(lowering, invocation->span, "a call of %s", invocation->name);
    if (!java_choose_method(lowering, invocation))
        return java_broken(lowering, span);
    return make_call(lowering, span, invocation, NULL, false);
}

/* Whether a supertype that we do not have in full may hide the enclosing class's method. An
 * abstract class may also inherit abstract ones, which the enclosing class could have from an
 * interface too. */
static bool may_inherit(const Lowering *lowering, const Class *inner, const MethodEntry *outer)
{
    const ClassEntry *class = (const ClassEntry *)inner;
    return java_may_inherit_method(lowering->checker, class, outer->name) ||
           (inner->is_abstract && class->missing_ancestors.count > 0 &&
            outer->method.access == ACCESS_PUBLIC && !outer->method.is_static);
}

/* The class inside `outer`, around this code, that may inherit a rival of `method`; or NULL. */
static const Class *find_unsure(const Lowering *lowering, const Class *outer,
                                const MethodEntry *method)
{
    for (const Class *class = &lowering->class->class; class != outer; class = class->outer)
        if (may_inherit(lowering, class, method))
            return class;
    return NULL;
}

/* The innermost class that has a method of the name is the only one searched. */
static Expression *call_unqualified(Lowering *lowering, Span span, Invocation *invocation)
{
    invocation->object = lowering->class->type;
    for (Class *class = &lowering->class->class; class; class = class->outer) {
        ClassEntry *entry = class_entry(class);
        invocation->candidates = java_methods_named(lowering, entry->type, invocation->name);
        if (invocation->candidates.count == 0) {
            if (java_is_open(entry))
                invocation->object = entry->type;
            continue;
        }
        const Class *unsure = find_unsure(lowering, class, invocation->candidates.items[0]);
        if (unsure)
            return java_unsupported(lowering, invocation->span,
                                    "a call of %s, which %s may inherit", invocation->name,
                                    unsure->name);
        invocation->object = entry->type;
        if (!java_choose_method(lowering, invocation))
            return java_broken(lowering, span);
        bool is_static = invocation->method->method.is_static;
        return make_call(
            lowering, span, invocation,
            is_static ? NULL : java_enclosing_instance(lowering, invocation->span, entry), false);
    }
    for (Class *class = &lowering->class->class; class; class = class->outer)
        if (class_entry(class)->has_missing_superclass)
            return java_unsupported(lowering, invocation->span,
                                    "a call of %s, which %s may inherit", invocation->name,
                                    class->name);
    return call_imported(lowering, span, invocation);
}

Expression *java_lower_call(Lowering *lowering, const Syntax *syntax)
{
    Expression *intrinsic = java_floating_intrinsic(lowering, syntax);
    if (intrinsic)
        return intrinsic;
    Invocation invocation = {.name = syntax->name, .span = syntax->name_span};
    java_take_context(lowering, syntax, &invocation);
    lowering->context = (Context){syntax->left, NULL};
    Meaning receiver = syntax->left ? java_qualifier(lowering, syntax->left) : (Meaning){0};
    invocation.object = receiver.type;
    invocation.arguments = java_lower_arguments(lowering, syntax->items);
    if (!syntax->left)
        return call_unqualified(lowering, syntax->span, &invocation);
    return call_on(lowering, syntax->span, &invocation, receiver.value,
                   syntax->left->kind == SYNTAX_SUPER);
}
