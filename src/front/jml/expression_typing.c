/* The expressions that JML adds to Java, and those that it reads in another way. */
#include "front/jml/built_in.h"
#include "front/jml/forms.h"

#include <string.h>

enum { SIZE_LIMIT = 1000000, INT_BITS = 32 };

/* Any integer is a \bigint. */
Expression *lower_exactly(Lowering *lowering, const Syntax *syntax, const JavaType *type)
{
    if (!type)
        return java_lower_expression(lowering, syntax);
    if (type->is_locset)
        return lower_as_locset(lowering, syntax);
    bool is_big = type == typing_of(lowering)->jml->bigint;
    return java_lower_as(lowering, syntax, is_big ? primitive(lowering, JAVA_LONG) : type);
}

Expression *lower_object(Lowering *lowering, const Syntax *syntax)
{
    Expression *object = java_lower_expression(lowering, syntax);
    if (is_reference(object->type) && object->type->kind != JAVA_GHOST)
        return object;
    return java_error(lowering, syntax->span, "expected an object but found %s",
                      java_type_name(lowering->checker, object->type));
}

static Expression *lower_connective(Lowering *lowering, const Syntax *syntax)
{
    Expression *left = java_lower_condition(lowering, syntax->left);
    size_t scope = lowering->scope.count;
    if (syntax->token == JT_IMPLIES)
        java_introduce_bindings(lowering, syntax->left, true);
    bool binds = lowering->scope.count > scope;
    Expression *right = java_lower_condition(lowering, syntax->right);
    lowering->scope.count = scope;
    if (syntax->token == JT_EQUIVALENT || syntax->token == JT_INEQUIVALENT)
        return java_binary(lowering, syntax->span,
                           syntax->token == JT_EQUIVALENT ? OPERATOR_EQUAL : OPERATOR_NOT_EQUAL,
                           JAVA_BOOLEAN, left, right);
    if (syntax->token == JT_IMPLIES && !binds)
        return specified(lowering, FORM_IMPLIES, syntax->span, boolean(lowering), left, right);
    Expression **negated = syntax->token == JT_IMPLIES ? &left : &right;
    *negated = java_expression(lowering, EXPRESSION_NOT, (*negated)->span, boolean(lowering),
                               *negated, NULL);
    return java_expression(lowering, EXPRESSION_OR_ELSE, syntax->span, boolean(lowering), left,
                           right);
}

/* 1 for `<` and `<=`, -1 for `>` and `>=`, else 0. */
static int direction(const Syntax *syntax)
{
    JavaTokenKind token = syntax->kind == SYNTAX_BINARY ? syntax->token : JT_END;
    return (token == JT_LESS || token == JT_LESS_EQUAL) -
           (token == JT_GREATER || token == JT_GREATER_EQUAL);
}

/* a < b < c is a < b && b < c. */
static Expression *lower_chain(Lowering *lowering, const Syntax *syntax)
{
    if (direction(syntax) != direction(syntax->left))
        return java_error(lowering, syntax->span, "a chain of comparisons must go one way");
    Syntax last = *syntax;
    last.left = syntax->left->right;
    last.span = (Span){syntax->span.source, last.left->span.start, last.right->span.end};
    Expression *before = java_lower_condition(lowering, syntax->left);
    return java_expression(lowering, EXPRESSION_AND_THEN, syntax->span, boolean(lowering), before,
                           java_lower_binary(lowering, &last));
}

static bool is_same_array(const JavaType *one, const JavaType *other)
{
    if (one->kind == JAVA_ARRAY && other->kind == JAVA_ARRAY)
        return is_same_array(one->element, other->element);
    return one->kind == other->kind && one->class == other->class &&
           one->is_single == other->is_single && !is_uncertain(one) && !is_uncertain(other);
}

/* \typeof(e) == \type(T), and the like. */
static Expression *lower_type_test(Lowering *lowering, const Syntax *syntax)
{
    bool is_turned = syntax->token != JT_SUBTYPE && is_call_of(syntax->right, "\\typeof", 1);
    const Syntax *subject = is_turned ? syntax->right : syntax->left;
    const Syntax *named = is_turned ? syntax->left : syntax->right;
    if (!is_call_of(subject, "\\typeof", 1) || !is_call_of(named, "\\type", 0))
        return java_unsupported(lowering, syntax->span, "this comparison of types");
    Expression *object = lower_object(lowering, subject->items.items[0]);
    const JavaType *type = typing_resolve(typing_of(lowering), named->type);
    Expression *test = java_test_class(lowering, syntax->span, object, type);
    bool is_known =
        type->kind == JAVA_ARRAY
            ? syntax->token != JT_SUBTYPE && is_same_array(object->type, type)
            : type->kind == JAVA_CLASS && (syntax->token == JT_SUBTYPE ||
                                           !type->class->is_library || type->class->is_final);
    if (is_broken(test) || !is_known)
        return java_unsupported(lowering, syntax->span, "\\typeof, compared with this type");
    test = specified(lowering, syntax->token == JT_SUBTYPE ? FORM_SUBCLASS : FORM_EXACT_CLASS,
                     syntax->span, boolean(lowering), object, NULL);
    test->tested = type;
    if (syntax->token != JT_NOT_EQUAL)
        return test;
    return java_expression(lowering, EXPRESSION_NOT, syntax->span, boolean(lowering), test, NULL);
}

/* Java's checker takes what is computed from a \bigint for an int or a long. */
static bool is_bigint(const Jml *jml, const Expression *value)
{
    bool passes_on = value->kind == EXPRESSION_BINARY || value->kind == EXPRESSION_CONDITIONAL ||
                     (value->specified && (value->specified->form == FORM_OLD ||
                                           value->specified->form == FORM_QUANTIFIER));
    for (size_t i = 0; passes_on && is_integral(value->type) && i < value->operands.count; i++)
        if (is_bigint(jml, value->operands.items[i]))
            return true;
    return value->type == jml->bigint;
}

/* Whether its value depends on the width of an int, which a \bigint does not have. */
static bool shifts_by_width(const Jml *jml, const Expression *value)
{
    if (value->kind != EXPRESSION_BINARY || value->operation < OPERATOR_SHIFT_LEFT ||
        value->operation > OPERATOR_SHIFT_RIGHT_UNSIGNED ||
        !is_bigint(jml, value->operands.items[0]))
        return false;
    Term distance = value->operands.items[1]->constant;
    return value->operation == OPERATOR_SHIFT_RIGHT_UNSIGNED || !distance || distance->number < 0 ||
           distance->number >= INT_BITS;
}

/* No proof shows that such a call stays in range, as one does of the program's own methods. */
static bool may_overflow_in_library(const Expression *call)
{
    static const char *const names[] = {"Math.abs", "Math.floorDiv", "Integer.sum", "Long.sum"};
    for (size_t i = 0; call->kind == EXPRESSION_CALL && i < COUNT_OF(names); i++)
        if (call->method->owner->is_library && strcmp(call->method->name, names[i]) == 0)
            return true;
    return false;
}

static Expression *in_arithmetic(Lowering *lowering, Expression *value)
{
    const Jml *jml = typing_of(lowering)->jml;
    unsigned arithmetic = typing_of(lowering)->arithmetic;
    if (shifts_by_width(jml, value))
        return java_unsupported(lowering, value->span, "this shift of a \\bigint");
    bool is_call = may_overflow_in_library(value);
    if ((value->kind != EXPRESSION_BINARY && !is_call) || !is_integral(value->type) ||
        is_bigint(jml, value))
        return value;
    if (!(arithmetic & (JML_SPEC_WRAPS | JML_SPEC_CHECKED)))
        return is_call ? specified(lowering, FORM_AS_IN_CODE, value->span, value->type, value, NULL)
                       : value;
    return specified(lowering, arithmetic & JML_SPEC_WRAPS ? FORM_WRAPPED : FORM_IN_RANGE,
                     value->span, value->type, value, NULL);
}

static Expression *lower_binary(Lowering *lowering, const Syntax *syntax)
{
    JavaTokenKind token = syntax->token;
    if (token == JT_IMPLIES || token == JT_FOLLOWS || token == JT_EQUIVALENT ||
        token == JT_INEQUIVALENT)
        return lower_connective(lowering, syntax);
    if (token == JT_RANGE)
        return java_unsupported(lowering, syntax->span, "a range as a value");
    if (token == JT_SUBTYPE ||
        ((token == JT_EQUAL || token == JT_NOT_EQUAL) &&
         (is_named(syntax->left, "\\typeof") || is_named(syntax->right, "\\typeof"))))
        return lower_type_test(lowering, syntax);
    if (direction(syntax) && direction(syntax->left))
        return lower_chain(lowering, syntax);
    return in_arithmetic(lowering, java_lower_binary(lowering, syntax));
}

static Expression *cast_to_long(Lowering *lowering, Span span, Expression *value)
{
    const JavaType *type = primitive(lowering, JAVA_LONG);
    bool may_exceed = is_bigint(typing_of(lowering)->jml, value) ||
                      (value->kind == EXPRESSION_BINARY && value->type->kind == JAVA_LONG);
    return may_exceed ? specified(lowering, FORM_IN_RANGE, span, type, value, NULL)
                      : java_cast(lowering, span, value, type);
}

/* Java takes an int for an int, but in JML a sum of ints may be none. */
static Expression *lower_cast(Lowering *lowering, const Syntax *syntax)
{
    const JavaType *type = typing_resolve(typing_of(lowering), syntax->type);
    bool is_big = type == typing_of(lowering)->jml->bigint;
    if (type->kind != JAVA_INT && type->kind != JAVA_LONG)
        return NULL;
    Expression *value = java_lower_expression(lowering, syntax->left);
    if (type->kind == JAVA_LONG)
        return cast_to_long(lowering, syntax->span, value);
    if (is_big && is_reference(value->type))
        value = java_unbox(lowering, value);
    if (!is_integral(value->type))
        return java_cast(lowering, syntax->span, value, primitive(lowering, JAVA_INT));
    JmlForm form = value->type->kind == JAVA_LONG ? FORM_WRAPPED : FORM_IN_RANGE;
    return specified(lowering, is_big ? FORM_IN_RANGE : form, syntax->span, type, value, NULL);
}

static Expression *lower_old(Lowering *lowering, const Syntax *syntax)
{
    if (!typing_of(lowering)->has_past)
        return java_error(lowering, syntax->name_span, "'%s' has no meaning here", syntax->name);
    const Syntax *label = syntax->items.count == 2 ? syntax->items.items[1] : NULL;
    if (syntax->items.count != 1 && !label)
        return java_error(lowering, syntax->span, "'%s' takes one expression", syntax->name);
    if (label && !is_named(label, "Pre") && !is_named(label, "Old"))
        return java_unsupported(lowering, label->span, "\\old with a label");
    Expression *value = java_lower_expression(lowering, syntax->items.items[0]);
    return specified(lowering, FORM_OLD, syntax->span, value->type, value, NULL);
}

static Expression *lower_built_in(Lowering *lowering, Span span, const BuiltIn *built_in,
                                  SyntaxList arguments)
{
    const char *kinds = built_in->parameters;
    if (arguments.count > 1 && strlen(kinds) == 1) { /* \fresh(a, b) speaks of each */
        SyntaxList front = {arguments.items, arguments.count / 2, 0};
        SyntaxList back = {arguments.items + front.count, arguments.count - front.count, 0};
        Expression *first = lower_built_in(lowering, span, built_in, front);
        return java_expression(lowering, EXPRESSION_AND_THEN, span, boolean(lowering), first,
                               lower_built_in(lowering, span, built_in, back));
    }
    if (arguments.count != strlen(kinds))
        return java_error(lowering, span, "'%s' takes %zu argument%s", built_in->name,
                          strlen(kinds), strlen(kinds) == 1 ? "" : "s");
    if (built_in->needs_past && !typing_of(lowering)->has_past)
        return java_error(lowering, span, "'%s' has no meaning here", built_in->name);
    Expression *call = specified(lowering, FORM_BUILT_IN, span, boolean(lowering), NULL, NULL);
    call->specified->name = built_in->name;
    for (size_t i = 0; i < arguments.count; i++) {
        Expression *argument = kinds[i] == 'o'
                                   ? lower_object(lowering, arguments.items[i])
                                   : java_lower_expression(lowering, arguments.items[i]);
        PUSH(lowering->arena, &call->operands, argument);
    }
    return call;
}

static Expression *lower_in_arithmetic(Lowering *lowering, const Syntax *syntax,
                                       unsigned arithmetic)
{
    Typing *typing = typing_of(lowering);
    unsigned outer = typing->arithmetic;
    typing->arithmetic = arithmetic;
    Expression *value = java_lower_expression(lowering, syntax->items.items[0]);
    typing->arithmetic = outer;
    return value;
}

static Expression *lower_word(Lowering *lowering, const Syntax *syntax)
{
    if (is_named(syntax, "\\old") || is_named(syntax, "\\pre"))
        return lower_old(lowering, syntax);
    if (is_named(syntax, "\\reach") || is_named(syntax, "\\reaches"))
        return lower_reach(lowering, syntax);
    if (is_call_of(syntax, "\\java_math", 1))
        return lower_in_arithmetic(lowering, syntax, JML_SPEC_WRAPS);
    if (is_call_of(syntax, "\\safe_math", 1))
        return lower_in_arithmetic(lowering, syntax, JML_SPEC_CHECKED);
    if (is_call_of(syntax, "\\bigint_math", 1))
        return lower_in_arithmetic(lowering, syntax, JML_SPEC_MATH);
    if (is_named(syntax, "\\inv")) {
        Syntax self = {SYNTAX_THIS, .span = syntax->span};
        Syntax *object = syntax->left ? syntax->left : &self;
        return lower_built_in(lowering, syntax->span, jml_built_in("\\invariant_for"),
                              (SyntaxList){&object, 1, 1});
    }
    const BuiltIn *built_in = jml_built_in(syntax->name);
    if (built_in && !syntax->left)
        return lower_built_in(lowering, syntax->span, built_in, syntax->items);
    for (size_t i = 0; syntax->kind == SYNTAX_NAME && i < lowering->scope.count; i++)
        if (lowering->scope.items[i]->name == syntax->name)
            return NULL;
    if (jml_word_is_foreign(syntax->name))
        return java_unsupported(lowering, syntax->span, "%s", syntax->name);
    if (is_named(syntax, "\\typeof") || is_named(syntax, "\\type") || is_named(syntax, "\\max"))
        return java_unsupported(lowering, syntax->span, "this use of %s", syntax->name);
    return java_error(lowering, syntax->name_span, "'%s' has no meaning %s", syntax->name,
                      jml_word_is_read(syntax->name) ? "here" : "in JML");
}

static Expression *lower_by_kind(Lowering *lowering, const Syntax *syntax)
{
    bool is_step = syntax->token == JT_INCREMENT || syntax->token == JT_DECREMENT;
    if ((syntax->kind == SYNTAX_ASSIGN || is_step) && !typing_of(lowering)->is_code)
        return java_error(lowering, syntax->span, "a specification cannot have a side effect");
    Expression *own = lower_locset(lowering, syntax);
    own = own ? own : lower_sequence(lowering, syntax);
    if (own)
        return own;
    switch (syntax->kind) {
    case SYNTAX_BINARY:
        return lower_binary(lowering, syntax);
    case SYNTAX_PREFIX:
        return in_arithmetic(lowering, java_lower_unary(lowering, syntax));
    case SYNTAX_CAST:
        return lower_cast(lowering, syntax);
    case SYNTAX_SPECIFIED:
        return lower_quantified(lowering, syntax);
    case SYNTAX_NAME:
    case SYNTAX_SELECT:
    case SYNTAX_CALL:
        if (is_named(syntax, "*"))
            return java_unsupported(lowering, syntax->span, "this set of locations");
        if (syntax->name[0] == '\\')
            return lower_word(lowering, syntax);
        return syntax->kind == SYNTAX_CALL
                   ? in_arithmetic(lowering, java_lower_call(lowering, syntax))
                   : NULL;
    case SYNTAX_NEW:
    case SYNTAX_NEW_ARRAY:
    case SYNTAX_LAMBDA:
    case SYNTAX_METHOD_REFERENCE:
        return java_unsupported(lowering, syntax->span, "a new object");
    default:
        return NULL;
    }
}

Expression *lower_specified(Lowering *lowering, const Syntax *syntax)
{
    if (++typing_of(lowering)->parts == SIZE_LIMIT)
        return java_error(lowering, syntax->span,
                          "with its chains of comparisons spelt out, this has more than %d parts",
                          SIZE_LIMIT);
    if (typing_of(lowering)->parts > SIZE_LIMIT)
        return java_broken(lowering, syntax->span);
    return lower_by_kind(lowering, syntax);
}
