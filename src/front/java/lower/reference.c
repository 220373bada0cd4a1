/* A method reference is a lambda whose body passes its parameters on (JLS 15.13.3). */
#include "front/java/lower/lowering.h"

static bool is_name(const Syntax *syntax)
{
    return syntax->kind == SYNTAX_NAME || syntax->kind == SYNTAX_SELECT;
}

/* Whether it has one value, which is not null, whenever it is evaluated. */
static bool is_fixed(const Syntax *syntax, const Expression *value)
{
    return syntax->kind == SYNTAX_THIS || syntax->kind == SYNTAX_SUPER ||
           (value->kind == EXPRESSION_STATIC && value->field->owner->is_library &&
            value->field->is_final);
}

void java_bind_receiver(Lowering *lowering, Statement *block, Deferred *reference)
{
    Expression *value = reference->qualifier.value;
    if (!value || is_fixed(reference->syntax->left, value))
        return;
    Span span = reference->syntax->left->span;
    Variable *receiver =
        java_new_local(lowering, arena_format(lowering->arena, "receiver"), span, value->type);
    receiver->is_synthetic = true;
    java_append(lowering, block, java_declare(lowering, span, receiver, value));
    reference->qualifier.value = java_local(lowering, span, receiver);
    java_append(lowering, block, java_null_check(lowering, reference->qualifier.value));
    java_note_first_value(lowering, receiver, NULL);
    PUSH(lowering->arena, &reference->scope, receiver);
}

static Syntax *syntax_like(Lowering *lowering, SyntaxKind kind, const Syntax *model)
{
    Syntax *syntax = arena_copy(lowering->arena, model, sizeof *model);
    syntax->kind = kind;
    return syntax;
}

static Syntax *name_of(Lowering *lowering, const Variable *variable, Span span)
{
    return syntax_like(lowering, SYNTAX_NAME,
                       &(Syntax){.name = variable->name, .span = span, .name_span = span});
}

static Syntax *as_type(Lowering *lowering, Syntax *syntax)
{
    if (!syntax || !is_name(syntax))
        return syntax;
    Syntax *type = syntax_like(lowering, SYNTAX_NAMED_TYPE, syntax);
    type->left = as_type(lowering, syntax->left);
    return type;
}

const JavaType *java_named_type(Lowering *lowering, Syntax *syntax)
{
    for (const Syntax *part = syntax; syntax->kind > SYNTAX_ARRAY_TYPE && part; part = part->left)
        if (!is_name(part))
            return java_error(lowering, syntax->span, "expected the name of a class")->type;
    return java_resolve_type(lowering->checker, lowering->types, as_type(lowering, syntax));
}

Meaning java_reference_qualifier(Lowering *lowering, const Syntax *reference)
{
    if (reference->left->kind <= SYNTAX_ARRAY_TYPE ||
        (!reference->name && is_name(reference->left)))
        return (Meaning){.type = java_named_type(lowering, reference->left)};
    return java_qualifier(lowering, reference->left);
}

static bool is_raw(const JavaType *type)
{
    return type->kind == JAVA_CLASS && !full(type)->declarer && full(type)->arguments.count == 0 &&
           full(class_entry(type->class)->type)->arguments.count > 0;
}

static Expression *create(Lowering *inner, Syntax *call, const JavaType *type)
{
    call->kind = type->kind == JAVA_ARRAY ? SYNTAX_NEW_ARRAY : SYNTAX_NEW;
    call->type = as_type(inner, call->left);
    call->left = NULL;
    if (type->kind == JAVA_ARRAY && call->items.count != 1)
        return java_error(inner, call->span, "a new array needs one length");
    if (is_raw(type)) {
        call->type = syntax_like(inner, SYNTAX_NAMED_TYPE, call->type);
        call->type->is_diamond = true;
    }
    return java_lower_expression(inner, call);
}

/* The method is looked for in the type that is named, not in that of the first parameter. */
static Expression *call_on_first(Lowering *inner, Syntax *call, const JavaType *type)
{
    Span span = call->left->span;
    Expression *first = java_local(inner, span, inner->method->parameters.items[0]);
    if (is_raw(type)) {
        const JavaType *seen = java_as_super(inner->checker, first->type, type->class);
        type = seen ? seen : java_approximation(inner->checker, type);
    }
    Variable *receiver = java_new_local(inner, arena_format(inner->arena, "receiver"), span, type);
    Statement *declaration = java_declare(inner, span, receiver, java_convert(inner, first, type));
    java_bring_into_scope(inner, receiver);
    call->left = name_of(inner, receiver, span);
    call->items.items++;
    call->items.count--;
    return java_after(inner, declaration, java_lower_expression(inner, call));
}

static bool has_method(MethodEntryList methods, bool is_static, size_t arity)
{
    for (size_t i = 0; i < methods.count; i++) {
        const MethodEntry *method = methods.items[i];
        size_t count = method->parameter_types.count;
        if (method->method.is_static == is_static &&
            (count == arity || (method->is_variadic && count <= arity + 1)))
            return true;
    }
    return false;
}

static Expression *call_through_type(Lowering *inner, Syntax *call, const JavaType *type)
{
    size_t arity = call->items.count;
    MethodEntryList methods = java_methods_named(inner, type, call->name);
    bool may_be_static = is_name(call->left) && has_method(methods, true, arity);
    const JavaType *first = arity > 0 ? inner->method->parameters.items[0]->type : NULL;
    bool may_be_on_first = first && has_method(methods, false, arity - 1) &&
                           java_fits(inner->checker, first, type) != FIT_NO;
    if (may_be_static == may_be_on_first)
        return java_unsupported(inner, call->span, "a reference to %s.%s",
                                java_type_name(inner->checker, type), call->name);
    return may_be_static ? java_lower_expression(inner, call) : call_on_first(inner, call, type);
}

Expression *java_lower_reference(Lowering *inner, const Syntax *reference, Meaning qualifier)
{
    Syntax *call = syntax_like(inner, SYNTAX_CALL, reference);
    VariableList parameters = inner->method->parameters;
    for (size_t i = 0; i < parameters.count; i++)
        PUSH(inner->arena, &call->items, name_of(inner, parameters.items[i], reference->span));
    if (!qualifier.value)
        return reference->name ? call_through_type(inner, call, qualifier.type)
                               : create(inner, call, qualifier.type);
    if (!reference->name)
        return java_error(inner, reference->left->span, "expected the name of a class");
    if (!is_fixed(reference->left, qualifier.value))
        call->left = name_of(inner, qualifier.value->variable, reference->left->span);
    return java_lower_expression(inner, call);
}
