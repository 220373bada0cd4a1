/* Conversions (JLS 5): assignment, boxing and casts. */
#include "front/java/lower/heirs.h"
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

static void find_foreign(Lowering *lowering, const JavaType *type, JavaTypeList *found)
{
    if (!type)
        return;
    if (is_wildcard(type)) {
        find_foreign(lowering, full(type)->wildcard_bound, found);
        find_foreign(lowering, full(type)->lower_bound, found);
        return;
    }
    if (full(type)->declarer && !is_in_scope(lowering, type))
        PUSH(lowering->arena, found, type);
    find_foreign(lowering, type->element, found);
    for (size_t i = 0; i < full(type)->arguments.count; i++)
        find_foreign(lowering, full(type)->arguments.items[i], found);
}

/* An inner class's member may have a type variable of the enclosing class, whose argument we do
 * not always keep. */
const JavaType *java_as_seen_here(Lowering *lowering, const JavaType *type)
{
    JavaTypeList foreign = {0};
    find_foreign(lowering, type, &foreign);
    if (foreign.count == 0)
        return type;
    JavaTypeList unknown = {NEW_ARRAY(lowering->arena, const JavaType *, foreign.count),
                            foreign.count, foreign.count};
    return java_substitute(lowering->checker, type, foreign, unknown);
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
    type = java_as_seen_here(lowering, type);
    if (type == value->type || !is_reference(type) || is_broken(value))
        return value;
    bool is_class = type->kind == JAVA_CLASS;
    if (is_class ? type->class == value->type->class : is_known_array(lowering, value, type))
        return retyped(lowering, value, type);
    if (full(type)->is_missing)
        return retyped(lowering, value, java_approximation(lowering->checker, value->type));
    if (is_class && (!type->class->super || class_is_subtype(value->type->class, type->class)))
        return retyped(lowering, value, type);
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
    const JavaType *box = java_boxed_type(lowering->checker, value->type);
    if (box)
        return java_invoke(lowering, value->span,
                           java_library_method(lowering->checker, box->class->full_name, "valueOf"),
                           value);
    return java_error(lowering, value->span, "this call has no value");
}

static Expression *mismatch(Lowering *lowering, const Expression *value, const JavaType *type)
{
    if (java_is_doubtful_constant(lowering, value))
        return java_unsupported(lowering, value->span, "a constant of a missing class");
    return java_error(lowering, value->span, "expected %s but found %s",
                      java_type_name(lowering->checker, type),
                      java_type_name(lowering->checker, value->type));
}

static Expression *convert_number(Lowering *lowering, Span span, Expression *value,
                                  const JavaType *type)
{
    if (value->type == type)
        return value;
    /* javac converts each branch straight to the new type, and the JLS by way of the choice's. */
    if (table_get(&lowering->roundings, value))
        return java_unsupported(lowering, span, "converting a choice between an integer and a %s",
                                java_type_name(lowering->checker, value->type));
    if (value->type->kind == JAVA_FLOATING && type->kind < JAVA_INT)
        value = convert_number(lowering, span, value, primitive(lowering, JAVA_INT));
    if (value->type->kind == JAVA_FLOATING || type->kind == JAVA_FLOATING)
        return java_floating_unary(lowering, span, FLOATING_CONVERT, type, value);
    if (value->kind == EXPRESSION_CONSTANT)
        return java_constant(lowering, span, type,
                             java_wrap(type->kind, java_constant_value(value)));
    return java_expression(lowering, EXPRESSION_CONVERT, span, type, value, NULL);
}

/* An int constant may be assigned to a smaller type that holds it. */
bool java_fits_as_constant(const Expression *value, const JavaType *type)
{
    return value->kind == EXPRESSION_CONSTANT && is_integral(value->type) &&
           value->type->kind <= JAVA_INT && type && is_integral(type) && type->kind < JAVA_INT &&
           java_wrap(type->kind, java_constant_value(value)) == java_constant_value(value);
}

/* Whether it, or a branch of it, is a constant that a narrower box could hold. */
static bool may_narrow(Lowering *lowering, const Expression *value, const JavaType *type)
{
    const ExpressionList *branches = table_get(&lowering->choices, value);
    bool may = false;
    for (size_t i = 0; branches && i < branches->count; i++)
        may |= may_narrow(lowering, branches->items[i], type);
    for (JavaKind kind = JAVA_BYTE; kind < JAVA_INT; kind++)
        may |= value->type->kind != kind &&
               java_fits_as_constant(value, primitive(lowering, kind)) &&
               java_fits(lowering->checker,
                         java_boxed_type(lowering->checker, primitive(lowering, kind)),
                         type) != FIT_NO;
    return may;
}

Expression *java_convert_unnarrowed(Lowering *lowering, Expression *value, const JavaType *type)
{
    bool may_be_box = full(type)->is_approximate || java_unboxed_type(lowering->checker, type);
    if (may_be_box && may_narrow(lowering, value, type))
        return java_unsupported(lowering, value->span,
                                "a constant whose box may be of several classes");
    return java_convert(lowering, value, type);
}

/* Whether its target may narrow its type, as with a call of `<T> T get()`. */
static bool takes_any_type(const Lowering *lowering, const Expression *value)
{
    return is_reference(value->type) && table_get(&lowering->checker->polys, value);
}

static Expression *convert_to_primitive(Lowering *lowering, Expression *value, const JavaType *type)
{
    const JavaType *box = java_boxed_type(lowering->checker, type);
    if (box && takes_any_type(lowering, value) &&
        !java_unboxed_type(lowering->checker, value->type) && !full(value->type)->is_approximate &&
        java_fits(lowering->checker, box, value->type) == FIT_YES)
        value = java_hidden_cast(lowering, value, box);
    Expression *plain = java_unbox(lowering, value);
    if (is_broken(plain))
        return plain;
    if (!java_fits_as_constant(plain, type) &&
        java_fits(lowering->checker, plain->type, type) != FIT_YES)
        return mismatch(lowering, value, type);
    if (plain->kind == EXPRESSION_CONSTANT || type->kind == JAVA_FLOATING)
        return convert_number(lowering, plain->span, plain, type);
    return plain;
}

static bool is_approximate(const JavaType *type)
{
    return type->element ? is_approximate(type->element)
                         : full(java_first_bound(type))->is_approximate;
}

Expression *java_convert(Lowering *lowering, Expression *value, const JavaType *type)
{
    Expression *choice = full(type)->is_broken ? NULL : java_choose_for(lowering, value, type);
    return choice ? choice : java_convert_alone(lowering, value, type);
}

Expression *java_convert_alone(Lowering *lowering, Expression *value, const JavaType *type)
{
    Checker *checker = lowering->checker;
    if (is_broken(value) || full(type)->is_broken)
        return java_broken(lowering, value->span);
    if (full(value->type)->function)
        return java_convert_lambda(lowering, value, type);
    if (!is_reference(type))
        return convert_to_primitive(lowering, value, type);
    const JavaType *unboxed = java_unboxed_type(checker, type);
    if (java_fits_as_constant(value, unboxed))
        value = convert_number(lowering, value->span, value, unboxed);
    Expression *reference = java_box(lowering, value);
    Fit fit = java_fits(checker, reference->type, type);
    if (fit != FIT_YES && takes_any_type(lowering, value) && !full(type)->is_missing &&
        (java_fits(checker, type, value->type) != FIT_NO ||
         (type->class && type->class->is_interface) ||
         (value->type->class && value->type->class->is_interface)))
        return java_hidden_cast(lowering, value, java_erasure(checker, type));
    if (fit == FIT_NO)
        return mismatch(lowering, value, type);
    if (type->class == checker->program->object)
        return java_without_hidden_cast(lowering, reference);
    if (fit == FIT_YES)
        return type->kind == JAVA_CLASS ? java_receiver(lowering, reference, type->class)
                                        : reference;
    if (is_approximate(reference->type) && !full(type)->is_missing)
        return java_hidden_cast(lowering, reference, type);
    return java_unsupported(lowering, value->span, "taking a value of the class %s as %s",
                            java_type_name(checker, value->type), java_type_name(checker, type));
}

static bool is_subclass(const JavaType *type, const JavaType *super)
{
    return type->kind == JAVA_CLASS && super->kind == JAVA_CLASS &&
           class_is_subtype(type->class, super->class);
}

static bool names_missing_class(const JavaType *type)
{
    return type->element ? names_missing_class(type->element) : full(type)->is_missing;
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
    else if (names_missing_class(erased))
        java_unsupported(lowering, span, "a test for the class %s",
                         java_type_name(checker, erased));
    else if (!is_subclass(value->type, type) && type->class && type->class->is_library &&
             java_has_heir(lowering, span, HEIR_UNSEEN, type->class))
        java_unsupported(lowering, span,
                         "a test for the class %s, with supertypes that are not in the files given",
                         type->class->name);
    else
        return true;
    return false;
}

Expression *java_test_class(Lowering *lowering, Span span, Expression *value, const JavaType *type)
{
    if (is_broken(value) || !can_test(lowering, span, value, type))
        return java_broken(lowering, span);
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
    if (full(value->type)->function)
        value = java_convert(lowering, value, type);
    if (is_reference(type))
        return cast_reference(lowering, span, java_box(lowering, value), type);
    const JavaType *box = java_boxed_type(lowering->checker, type);
    if (is_reference(value->type) && !java_unboxed_type(lowering->checker, value->type)) {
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
