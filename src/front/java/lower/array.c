/* New arrays. */
#include "front/java/lower/lowering.h"

static const JavaType *element_at_depth(const JavaType *array, size_t depth)
{
    return depth ? element_at_depth(array->element, depth - 1) : array;
}

/* The library's method that makes arrays of this type from so many lengths. */
static MethodEntry *matrix_maker(Checker *checker, const JavaType *type, size_t depth)
{
    const JavaType *element = java_erasure(checker, element_at_depth(type, depth));
    ClassEntry *class = java_library_class(checker, "java.lang.Matrix");
    const char *name = depth == 3                      ? "ofThree"
                       : is_reference(element)         ? "ofObjects"
                       : element->kind == JAVA_BOOLEAN ? "ofTruths"
                                                       : "ofNumbers";
    MethodEntry *model = java_library_method(checker, "java.lang.Matrix", name);
    for (size_t i = 0; i < class->all_methods.count; i++) {
        MethodEntry *copy = class->all_methods.items[i];
        if (copy != model && copy->declaration == model->declaration &&
            java_same_erasure(element_at_depth(copy->result_type, depth), element))
            return copy;
    }
    const TypeScope *scope = class->scope;
    class->scope = java_scope_add(checker, scope, java_intern(&checker->words, "T"), element);
    MethodEntry *copy = java_new_method(checker, class, model->declaration);
    class->scope = scope;
    PUSH(checker->arena, &class->all_methods, copy);
    return copy;
}

/* All lengths are checked before anything is made, a later one even if the first is 0. */
static Expression *new_matrix(Lowering *lowering, Span span, const JavaType *type,
                              ExpressionList lengths)
{
    Statement *block = java_statement(lowering, STATEMENT_BLOCK, span);
    Expression *call =
        java_invoke(lowering, span, matrix_maker(lowering->checker, type, lengths.count), NULL);
    call->type = type;
    for (size_t i = 0; i < lengths.count; i++) {
        Expression *length = java_save(lowering, block, lengths.items[i]);
        PUSH(lowering->arena, &call->operands, length);
    }
    MethodEntry *check = java_library_method(lowering->checker, "java.lang.Matrix", "check");
    for (size_t i = 0; i < lengths.count; i++)
        java_append(
            lowering, block,
            java_effect(lowering, java_invoke(lowering, span, check, call->operands.items[i])));
    return java_sequence(lowering, block, call);
}

Expression *java_lower_new_array(Lowering *lowering, const Syntax *syntax)
{
    const JavaType *type = java_resolve_type(lowering->checker, lowering->types, syntax->type);
    ExpressionList lengths = {0};
    for (size_t i = 0; i < syntax->items.count; i++) {
        Expression *length =
            java_lower_as(lowering, syntax->items.items[i], primitive(lowering, JAVA_INT));
        PUSH(lowering->arena, &lengths, length);
    }
    if (type->kind != JAVA_ARRAY || (!syntax->right && lengths.count == 0))
        return java_broken(lowering, syntax->span);
    if (lengths.count > (syntax->is_hidden ? 1 : 3))
        return java_unsupported(lowering, syntax->span, "a new %sarray with %zu lengths",
                                syntax->is_hidden ? "hidden " : "", lengths.count);
    if (lengths.count > 1)
        return new_matrix(lowering, syntax->span, type, lengths);
    Expression *array = syntax->right ? java_lower_as(lowering, syntax->right, type)
                                      : java_expression(lowering, EXPRESSION_NEW_ARRAY,
                                                        syntax->span, type, lengths.items[0], NULL);
    array->span = syntax->span;
    array->is_hidden = syntax->is_hidden;
    return array;
}
