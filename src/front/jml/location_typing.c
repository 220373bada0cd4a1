/* The items of an assignable clause. */
#include "front/jml/forms.h"

static bool is_slice(const Syntax *syntax)
{
    return syntax->kind == SYNTAX_INDEX &&
           (is_named(syntax->right, "*") ||
            (syntax->right->kind == SYNTAX_BINARY && syntax->right->token == JT_RANGE));
}

static Expression *lower_slice(Lowering *lowering, const Syntax *syntax)
{
    bool is_nested = syntax->left->kind == SYNTAX_INDEX && is_slice(syntax->left);
    Expression *array = is_nested ? lower_slice(lowering, syntax->left)
                                  : java_lower_expression(lowering, syntax->left);
    if (is_broken(array))
        return array;
    if (array->type->kind != JAVA_ARRAY)
        return java_error(lowering, array->span, "expected an array but found %s",
                          java_type_name(lowering->checker, array->type));
    Expression *slice =
        specified(lowering, FORM_SLICE, syntax->span, array->type->element, array, NULL);
    const Syntax *range = syntax->right;
    const Syntax *ends[] = {is_slice(syntax) ? range->left : range,
                            is_slice(syntax) ? range->right : range};
    for (size_t i = 0; i < COUNT_OF(ends) && ends[i] && !is_named(ends[i], "*"); i++) {
        Expression *end = lower_exactly(lowering, ends[i], typing_of(lowering)->jml->bigint);
        PUSH(lowering->arena, &slice->operands, end);
    }
    return slice;
}

Expression *lower_location(Lowering *lowering, const Syntax *syntax)
{
    if (syntax->kind != SYNTAX_CALL && syntax->kind != SYNTAX_CONDITIONAL &&
        !is_named(syntax, "\\empty"))
        return lower_place(lowering, syntax);
    Expression *set = java_lower_expression(lowering, syntax);
    return set->type->is_locset || is_broken(set)
               ? set
               : java_unsupported(lowering, syntax->span, "this as a set of locations");
}

Expression *lower_place(Lowering *lowering, const Syntax *syntax)
{
    const JavaType *none = primitive(lowering, JAVA_VOID);
    if (is_named(syntax, "\\nothing") || is_named(syntax, "\\strictly_nothing"))
        return specified(lowering, FORM_NOTHING, syntax->span, none, NULL, NULL);
    if (is_named(syntax, "\\everything") || is_named(syntax, "\\not_specified"))
        return specified(lowering, FORM_EVERYTHING, syntax->span, none, NULL, NULL);
    if (syntax->kind == SYNTAX_INDEX)
        return lower_slice(lowering, syntax);
    if (syntax->kind == SYNTAX_SELECT && is_named(syntax, "*")) {
        Meaning owner = java_qualifier(lowering, syntax->left);
        Expression *all =
            specified(lowering, FORM_ALL_FIELDS, syntax->span, none, owner.value, NULL);
        all->tested = owner.type;
        return is_reference(owner.type) && owner.type->kind != JAVA_GHOST
                   ? all
                   : lower_object(lowering, syntax->left);
    }
    Expression *place = java_meaning(lowering, syntax).value;
    if (syntax->kind == SYNTAX_CALL)
        return java_unsupported(lowering, syntax->span, "a call as a set of locations");
    if (is_broken(place) || place->kind == EXPRESSION_LOCAL || place->kind == EXPRESSION_FIELD ||
        place->kind == EXPRESSION_STATIC)
        return place;
    return java_error(lowering, syntax->span, "expected a field, or elements of an array");
}
