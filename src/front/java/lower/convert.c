/* Conversions (JLS 5): assignment, boxing, casts, and the type of a choice. */
#include "front/java/lower/lowering.h"

static Expression *retyped(Lowering *lowering, const Expression *value, const JavaType *type)
{
    Expression *copy = arena_copy(lowering->arena, value, sizeof *value);
    copy->type = type;
    java_use_type(lowering->checker, type);
    return copy;
}

static bool is_in_scope(const Lowering *lowering, const JavaType *variable)
{
    const ClassEntry *declarer = full(variable)->declarer;
    JavaTypeList of_class = full(declarer->type)->arguments;
    for (size_t i = 0; lowering->method->is_static && i < of_class.count; i++)
        if (of_class.items[i] == variable)
            return false;
    return java_is_inside(&lowering->class->class, &declarer->class);
}

/* An inner class's member may have a type variable of the enclosing class, whose argument we do
 * not always keep. */
static const JavaType *as_seen_here(Lowering *lowering, const JavaType *type)
{
    if (type->kind == JAVA_ARRAY) {
        const JavaType *element = as_seen_here(lowering, type->element);
        return element == type->element ? type : java_array_of(lowering->checker, element);
    }
    return full(type)->declarer && !is_in_scope(lowering, type)
               ? java_approximation(lowering->checker, type)
               : type;
}

/* Whether the array has that type for sure. The library's copies have their original's. */
static bool is_known_array(Lowering *lowering, const Expression *value, const JavaType *type)
{
    return value->type->kind == JAVA_ARRAY &&
           (java_fits(lowering->checker, java_erasure(lowering->checker, value->type), type) ==
                FIT_YES ||
            (value->kind == EXPRESSION_CALL && value->method->owner->is_library));
}

/* The JVM checks these casts, but one fails only after a cast that javac called unchecked. */
Expression *java_hidden_cast(Lowering *lowering, Expression *value, const JavaType *type)
{
    type = as_seen_here(lowering, type);
    if (type == value->type || !is_reference(type) || is_broken(value))
        return value;
    bool is_class = type->kind == JAVA_CLASS;
    if (is_class ? type->class == value->type->class : is_known_array(lowering, value, type))
        return retyped(lowering, value, type);
    if (is_class && !full(type)->is_missing &&
        java_as_super(lowering->checker, value->type, type->class) &&
        class_is_subtype(value->type->class, type->class))
        return value;
    if (is_class && !type->class->super)
        return full(type)->is_missing
                   ? retyped(lowering, value, java_approximation(lowering->checker, value->type))
                   : value;
    Statement *block = java_statement(lowering, STATEMENT_BLOCK, value->span);
    Variable *saved =
        java_temporary(lowering, value->span, java_erasure(lowering->checker, value->type));
    java_append(lowering, block, java_declare(lowering, value->span, saved, value));
    java_use_type(lowering->checker, type);
    const Class *class = is_class ? type->class : lowering->checker->program->array;
    java_append(lowering, block,
                java_assume(lowering, value->span,
                            term_member(lowering->logic, saved->symbol->term, class->symbol->term),
                            "a value of a generic type has that type"));
    Expression *cast = java_sequence(
        lowering, block, retyped(lowering, java_local(lowering, value->span, saved), type));
    table_put(lowering->arena, &lowering->uncast, cast, value);
    return cast;
}

Expression *java_without_hidden_cast(Lowering *lowering, Expression *value)
{
    Expression *bare = table_get(&lowering->uncast, value);
    return bare ? bare : value;
}

Expression *java_unbox(Lowering *lowering, Expression *value)
{
    if (!is_reference(value->type) || is_broken(value))
        return value;
    const JavaType *type = java_unboxed_type(lowering->checker, value->type);
    if (type)
        return java_field(lowering, value->span, value->type->class->fields.items[0], value);
    if (is_uncertain(java_erasure(lowering->checker, value->type)))
        return java_unsupported(lowering, value->span, "unboxing a value of the class %s",
                                java_type_name(lowering->checker, value->type));
    return value;
}

Expression *java_box(Lowering *lowering, Expression *value)
{
    if (is_reference(value->type))
        return value;
    if (table_get(&lowering->mixed, value))
        return java_unsupported(lowering, value->span,
                                "boxing a switch whose values have several types");
    const JavaType *box = java_boxed_type(lowering->checker, value->type);
    if (box)
        return java_invoke(lowering, value->span,
                           java_library_method(lowering->checker, box->class->full_name, "valueOf"),
                           value);
    if (value->type->kind == JAVA_VOID)
        return java_error(lowering, value->span, "this call has no value");
    return java_unsupported(lowering, value->span, "a boxed floating-point number");
}

static Expression *mismatch(Lowering *lowering, const Expression *value, const JavaType *type)
{
    return java_error(lowering, value->span, "expected %s but found %s",
                      java_type_name(lowering->checker, type),
                      java_type_name(lowering->checker, value->type));
}

static Expression *convert_number(Lowering *lowering, Span span, Expression *value,
                                  const JavaType *type)
{
    if (value->type == type)
        return value;
    if (value->kind == EXPRESSION_CONSTANT && type->kind == JAVA_FLOATING)
        return java_expression(lowering, EXPRESSION_OPAQUE, span, type, NULL, NULL);
    if (value->type->kind == JAVA_FLOATING && type->kind == JAVA_FLOATING)
        return java_expression(lowering, EXPRESSION_OPAQUE, span, type, value, NULL);
    if (value->type->kind == JAVA_FLOATING || type->kind == JAVA_FLOATING)
        return java_unsupported(lowering, span, "a floating-point conversion");
    if (value->kind == EXPRESSION_CONSTANT)
        return java_constant(lowering, span, type,
                             java_wrap(type->kind, java_constant_value(value)));
    return java_expression(lowering, EXPRESSION_CONVERT, span, type, value, NULL);
}

/* An int constant may be assigned to a smaller type that holds it. */
static bool fits_as_constant(const Expression *value, const JavaType *type)
{
    return value->kind == EXPRESSION_CONSTANT && is_integral(value->type) &&
           value->type->kind <= JAVA_INT && type && is_integral(type) && type->kind < JAVA_INT &&
           java_wrap(type->kind, java_constant_value(value)) == java_constant_value(value);
}

static Expression *convert_to_primitive(Lowering *lowering, Expression *value, const JavaType *type)
{
    Expression *plain = java_unbox(lowering, value);
    if (is_broken(plain))
        return plain;
    if (!fits_as_constant(plain, type) &&
        java_fits(lowering->checker, plain->type, type) != FIT_YES)
        return mismatch(lowering, value, type);
    if (plain->kind == EXPRESSION_CONSTANT || type->kind == JAVA_FLOATING)
        return convert_number(lowering, plain->span, plain, type);
    return plain;
}

Expression *java_convert(Lowering *lowering, Expression *value, const JavaType *type)
{
    Checker *checker = lowering->checker;
    if (is_broken(value) || full(type)->is_broken)
        return java_broken(lowering, value->span);
    if (!is_reference(type))
        return convert_to_primitive(lowering, value, type);
    const JavaType *unboxed = java_unboxed_type(checker, type);
    if (fits_as_constant(value, unboxed))
        value = convert_number(lowering, value->span, value, unboxed);
    Expression *reference = java_box(lowering, value);
    Fit fit = java_fits(checker, reference->type, type);
    if (fit == FIT_NO)
        return mismatch(lowering, value, type);
    if (type->class == checker->program->object)
        return java_without_hidden_cast(lowering, reference);
    if (fit == FIT_YES)
        return type->kind == JAVA_CLASS ? java_receiver(lowering, reference, type->class)
                                        : reference;
    if (full(reference->type)->is_approximate)
        return java_hidden_cast(lowering, reference, type);
    return java_unsupported(lowering, value->span, "taking a value of the class %s as %s",
                            java_type_name(checker, value->type), java_type_name(checker, type));
}

/* Whether some class of the program may be a `class` by way of a supertype that is missing. */
static bool may_have_unseen_subclass(const Checker *checker, const Class *class)
{
    for (size_t i = 0; class->is_library && !class->is_final && i < checker->user_classes.count;
         i++) {
        const ClassEntry *other = checker->user_classes.items[i];
        bool may = class->is_interface ? other->missing_ancestors.count > 0
                                       : other->has_missing_superclass;
        if (may && !class_is_subtype(&other->class, class))
            return true;
    }
    return false;
}

static bool is_subclass(const JavaType *type, const JavaType *super)
{
    return type->kind == JAVA_CLASS && super->kind == JAVA_CLASS &&
           class_is_subtype(type->class, super->class);
}

/* Reports why the class of `value` cannot be compared with `type`, if so. */
static bool can_test(Lowering *lowering, Span span, const Expression *value, const JavaType *type)
{
    Checker *checker = lowering->checker;
    const JavaType *erased = java_erasure(checker, type);
    bool may_meet = java_fits(checker, value->type, type) != FIT_NO ||
                    java_fits(checker, type, value->type) != FIT_NO ||
                    (type->kind == JAVA_ARRAY && value->type->kind == JAVA_ARRAY) ||
                    (type->kind == JAVA_CLASS && value->type->kind == JAVA_CLASS &&
                     (type->class->is_interface || value->type->class->is_interface));
    if (!may_meet || !is_reference(type))
        java_error(lowering, span, "a value of type %s is never of type %s",
                   java_type_name(checker, value->type), java_type_name(checker, type));
    else if (type->kind == JAVA_ARRAY)
        java_unsupported(lowering, span, "a test of an array's element type");
    else if (full(erased)->is_missing)
        java_unsupported(lowering, span, "a test for the class %s",
                         java_type_name(checker, erased));
    else
        return true;
    return false;
}

Expression *java_test_class(Lowering *lowering, Span span, Expression *value, const JavaType *type)
{
    if (is_broken(value) || !can_test(lowering, span, value, type))
        return java_broken(lowering, span);
    if (!is_subclass(value->type, type) && may_have_unseen_subclass(lowering->checker, type->class))
        return java_unsupported(
            lowering, span,
            "a test for the class %s, with supertypes that are not in the files given",
            type->class->name);
    Expression *test = java_expression(lowering, EXPRESSION_INSTANCE_OF, span,
                                       primitive(lowering, JAVA_BOOLEAN), value, NULL);
    test->tested = type;
    java_use_type(lowering->checker, type);
    return test;
}

static Expression *cast_reference(Lowering *lowering, Span span, Expression *value,
                                  const JavaType *type)
{
    if (is_broken(value))
        return value;
    bool is_safe = java_fits(lowering->checker, value->type, type) == FIT_YES;
    if (!is_safe && !can_test(lowering, span, value, type))
        return java_broken(lowering, span);
    if (value->kind == EXPRESSION_CONSTANT)
        return java_constant(lowering, span, type, 0);
    return java_expression(lowering, EXPRESSION_CAST, span, type,
                           java_without_hidden_cast(lowering, value), NULL);
}

Expression *java_cast(Lowering *lowering, Span span, Expression *value, const JavaType *type)
{
    if (is_reference(type))
        return cast_reference(lowering, span, java_box(lowering, value), type);
    const JavaType *box = java_boxed_type(lowering->checker, type);
    if (is_reference(value->type) && !java_unboxed_type(lowering->checker, value->type)) {
        if (!box)
            return java_unsupported(lowering, span, "a boxed floating-point number");
        if (is_uncertain(value->type))
            return java_unbox(lowering, value);
        value = cast_reference(lowering, span, value, box);
    }
    value = java_unbox(lowering, value);
    if (is_broken(value) || value->type == type)
        return value;
    if (!is_numeric(value->type) || !is_numeric(type))
        return mismatch(lowering, value, type);
    return convert_number(lowering, span, value, type);
}

static const JavaType *plain_type(Checker *checker, const JavaType *type)
{
    return is_reference(type) ? java_unboxed_type(checker, type) : type;
}

static bool all_fit(Checker *checker, ExpressionList values, const JavaType *type)
{
    for (size_t i = 0; i < values.count; i++)
        if (!(values.items[i]->type->kind == JAVA_INT && fits_as_constant(values.items[i], type)) &&
            java_fits(checker, plain_type(checker, values.items[i]->type), type) != FIT_YES)
            return false;
    return true;
}

/* JLS 5.6: the narrowest of the values' own types that holds them all, else int. */
static const JavaType *common_number(Checker *checker, ExpressionList values)
{
    const JavaType *best = NULL;
    for (size_t i = 0; i < values.count; i++) {
        const JavaType *type = plain_type(checker, values.items[i]->type);
        if ((!best || type->kind < best->kind) && all_fit(checker, values, type))
            best = type;
    }
    return best ? best : checker->primitives[JAVA_INT];
}

static const JavaType *common_reference(Checker *checker, const JavaType *first,
                                        const JavaType *second)
{
    if (first->kind == JAVA_NULL || second->kind == JAVA_NULL)
        return first->kind == JAVA_NULL ? second : first;
    if (java_fits(checker, first, second) == FIT_YES) {
        const JavaType *swapped = first;
        first = second;
        second = swapped;
    }
    if (java_fits(checker, second, first) == FIT_YES) {
        const JavaType *seen = first->kind == JAVA_CLASS && full(first)->arguments.count > 0
                                   ? java_as_super(checker, second, first->class)
                                   : second;
        bool is_exact = java_same_arguments(first, seen) ||
                        (first->kind == JAVA_CLASS && full(first)->arguments.count == 0 &&
                         !java_same_erasure(first, second));
        return is_exact ? first : java_approximation(checker, first);
    }
    Class *class = first->kind == JAVA_CLASS ? first->class : checker->program->object;
    while (class->super && java_fits(checker, second, class_entry(class)->raw) != FIT_YES)
        class = class->super;
    return java_approximation(checker, class_entry(class)->raw);
}

const JavaType *java_common_type(Lowering *lowering, ExpressionList values)
{
    Checker *checker = lowering->checker;
    bool are_same = true;
    bool are_numbers = true;
    bool are_booleans = true;
    for (size_t i = 0; i < values.count; i++) {
        const JavaType *type = values.items[i]->type;
        const JavaType *plain = plain_type(checker, type);
        if (full(type)->is_broken)
            return type;
        are_same &= java_same_erasure(type, values.items[0]->type);
        are_numbers &= plain && is_numeric(plain);
        are_booleans &= plain && plain->kind == JAVA_BOOLEAN;
    }
    if (values.count == 0)
        return checker->broken;
    if (are_numbers || are_booleans)
        return are_same       ? values.items[0]->type
               : are_booleans ? checker->primitives[JAVA_BOOLEAN]
                              : common_number(checker, values);
    const JavaType *common = checker->primitives[JAVA_NULL];
    for (size_t i = 0; i < values.count; i++) {
        const JavaType *type = values.items[i]->type;
        if (!is_reference(type))
            type = java_boxed_type(checker, type);
        common = common_reference(checker, common,
                                  type ? type : class_entry(checker->program->object)->raw);
    }
    return common;
}
