#include "front/java/lower/lowering.h"

static Expression *lower_literal(Lowering *lowering, const Syntax *syntax)
{
    Span span = syntax->span;
    switch (syntax->token) {
    case JT_INT_LITERAL:
        return java_constant(lowering, span, primitive(lowering, JAVA_INT), syntax->number);
    case JT_LONG_LITERAL:
        return java_constant(lowering, span, primitive(lowering, JAVA_LONG), syntax->number);
    case JT_CHAR_LITERAL:
        return java_constant(lowering, span, primitive(lowering, JAVA_CHAR), syntax->number);
    case JT_FLOAT_LITERAL:
        return java_constant(lowering, span, lowering->checker->single_float, syntax->number);
    case JT_DOUBLE_LITERAL:
        return java_constant(lowering, span, primitive(lowering, JAVA_FLOATING), syntax->number);
    case JT_STRING_LITERAL:
        return java_string_literal(lowering, syntax);
    case JT_NULL:
        return java_constant(lowering, span, primitive(lowering, JAVA_NULL), 0);
    default:
        return java_constant(lowering, span, primitive(lowering, JAVA_BOOLEAN),
                             syntax->token == JT_TRUE);
    }
}

/* `this`, `super`, or either after the name of an enclosing class; or Interface.super. */
static Expression *lower_self(Lowering *lowering, const Syntax *syntax)
{
    ClassEntry *class = lowering->class;
    const Class *super = NULL;
    if (syntax->left) {
        const JavaType *named = java_named_type(lowering, syntax->left);
        if (full(named)->is_missing)
            return java_unsupported(lowering, syntax->span, "the class %s", full(named)->name);
        if (named->kind != JAVA_CLASS)
            return java_error(lowering, syntax->left->span, "expected the name of a class");
        if (syntax->kind == SYNTAX_SUPER && named->class->is_interface)
            super = named->class;
        else
            class = class_entry(named->class);
        if (super ? !class_is_subtype(&class->class, super)
                  : !java_is_inside(&lowering->class->class, &class->class))
            return java_error(lowering, syntax->left->span, "this code is not inside %s",
                              named->class->name);
    }
    Expression *self = java_enclosing_instance(lowering, syntax->span, class);
    if (syntax->kind == SYNTAX_SUPER && !is_broken(self) && class->class.super)
        self->type =
            java_as_super(lowering->checker, class->type, super ? super : class->class.super);
    return self;
}

static Expression *lower_element(Lowering *lowering, const Syntax *syntax)
{
    Expression *array = java_lower_expression(lowering, syntax->left);
    Expression *index = java_lower_as(lowering, syntax->right, primitive(lowering, JAVA_INT));
    if (array->type->kind == JAVA_ARRAY)
        return java_expression(lowering, EXPRESSION_ELEMENT, syntax->span, array->type->element,
                               array, index);
    if (is_uncertain(array->type))
        return java_unsupported(lowering, array->span, "an array whose type is not known");
    return java_error(lowering, array->span, "expected an array but found %s",
                      java_type_name(lowering->checker, array->type));
}

static Expression *lower_cast(Lowering *lowering, const Syntax *syntax)
{
    const JavaType *type = java_resolve_type(lowering->checker, lowering->types, syntax->type);
    Expression *value = java_lower_expression(lowering, syntax->left);
    if (syntax->others.count > 0)
        return java_unsupported(lowering, syntax->span, "a cast to several types");
    if (type->kind == JAVA_VOID)
        return java_error(lowering, syntax->span, "nothing can be cast to void");
    return java_cast(lowering, syntax->span, java_with_sealed_cases(lowering, value), type);
}

static Expression *lower_instance_of(Lowering *lowering, const Syntax *syntax)
{
    Expression *value = java_lower_expression(lowering, syntax->left);
    if (!is_reference(value->type))
        value = java_error(lowering, value->span, "'instanceof' needs an object");
    if (syntax->right)
        return java_match(lowering, syntax->right, value);
    return java_test_class(lowering, syntax->span, java_with_sealed_cases(lowering, value),
                           java_resolve_type(lowering->checker, lowering->types, syntax->type));
}

static Expression *lower_by_kind(Lowering *lowering, const Syntax *syntax)
{
    const Dialect *dialect = lowering->entry->dialect;
    Expression *specified = dialect ? dialect->lower(lowering, syntax) : NULL;
    if (specified)
        return specified;
    switch (syntax->kind) {
    case SYNTAX_LITERAL:
        return lower_literal(lowering, syntax);
    case SYNTAX_NAME:
    case SYNTAX_SELECT:
        return java_read(lowering, syntax, java_meaning(lowering, syntax));
    case SYNTAX_THIS:
    case SYNTAX_SUPER:
        return lower_self(lowering, syntax);
    case SYNTAX_INDEX:
        return lower_element(lowering, syntax);
    case SYNTAX_CALL:
        return java_lower_call(lowering, syntax);
    case SYNTAX_NEW:
        return java_lower_new(lowering, syntax);
    case SYNTAX_NEW_ARRAY:
        return java_lower_new_array(lowering, syntax);
    case SYNTAX_PREFIX:
    case SYNTAX_POSTFIX:
        return java_lower_unary(lowering, syntax);
    case SYNTAX_BINARY:
        return java_lower_binary(lowering, syntax);
    case SYNTAX_ASSIGN:
        return java_lower_assignment(lowering, syntax);
    case SYNTAX_CONDITIONAL:
        return java_lower_conditional(lowering, syntax);
    case SYNTAX_CAST:
        return lower_cast(lowering, syntax);
    case SYNTAX_INSTANCE_OF:
        return lower_instance_of(lowering, syntax);
    case SYNTAX_LAMBDA:
    case SYNTAX_METHOD_REFERENCE:
        return java_defer_lambda(lowering, syntax);
    case SYNTAX_SWITCH:
        return java_lower_switch_expression(lowering, syntax);
    case SYNTAX_CLASS_LITERAL:
        return java_lower_class_literal(lowering, syntax);
    case SYNTAX_DELEGATION:
        return java_error(lowering, syntax->span,
                          "this call must be the first statement of a constructor");
    default:
        return java_error(lowering, syntax->span, "expected a value");
    }
}

Expression *java_lower_expression(Lowering *lowering, const Syntax *syntax)
{
    Expression *value = lower_by_kind(lowering, syntax);
    java_observe(lowering->checker, (Resolved){RESOLVED_VALUE, syntax->span, .value = value});
    return value;
}

static Expression *lower_elements(Lowering *lowering, const Syntax *syntax, const JavaType *type)
{
    if (type->kind != JAVA_ARRAY)
        return java_error(lowering, syntax->span, "expected %s but found the elements of an array",
                          java_type_name(lowering->checker, type));
    Expression *array =
        java_expression(lowering, EXPRESSION_ARRAY_OF, syntax->span, type, NULL, NULL);
    for (size_t i = 0; i < syntax->items.count; i++) {
        Expression *element = java_lower_as(lowering, syntax->items.items[i], type->element);
        PUSH(lowering->arena, &array->operands, element);
    }
    return array;
}

Expression *java_lower_as(Lowering *lowering, const Syntax *syntax, const JavaType *type)
{
    if (syntax->kind == SYNTAX_ELEMENTS)
        return lower_elements(lowering, syntax, type);
    lowering->context = (Context){syntax, type};
    return java_convert(lowering, java_lower_expression(lowering, syntax), type);
}

Expression *java_lower_condition(Lowering *lowering, const Syntax *syntax)
{
    return java_lower_as(lowering, syntax, primitive(lowering, JAVA_BOOLEAN));
}
