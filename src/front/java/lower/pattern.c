/* A pattern is a condition that declares the pattern's variables as it is evaluated (JLS 14.30). */
#include "front/java/check/wildcards.h"
#include "front/java/lower/lowering.h"

#include <string.h>

static Expression *match_component(Lowering *lowering, const Syntax *pattern, Expression *value);

Statement *java_throw_mismatch(Lowering *lowering, Span span)
{
    Checker *checker = lowering->checker;
    ClassEntry *class = java_library_class(checker, "java.lang.MatchException");
    java_complete_class(checker, class);
    Expression *nothing = java_constant(lowering, span, primitive(lowering, JAVA_NULL), 0);
    Statement *exit = java_statement(lowering, STATEMENT_THROW, span);
    exit->expression =
        java_expression(lowering, EXPRESSION_NEW, span, class->raw, nothing, nothing);
    exit->expression->method = &class->constructors.items[0]->method;
    java_use_method(checker, class->constructors.items[0]);
    return exit;
}

static Variable *new_binding(Lowering *lowering, const Syntax *pattern, const JavaType *type)
{
    const Declaration *declaration = pattern->declaration;
    if (strcmp(declaration->name, "_") == 0)
        return java_temporary(lowering, declaration->name_span, type);
    Variable *binding = java_new_local(lowering, declaration->name, declaration->name_span, type);
    ((Syntax *)pattern)->binding = binding;
    return binding;
}

/* `e instanceof T t` declares t as `e instanceof T ? (T) e : null`, and tests that. */
static Expression *bind_if_instance(Lowering *lowering, Statement *block, Variable *binding,
                                    Expression *value)
{
    Span span = block->span;
    const JavaType *type = binding->type;
    value = java_save(lowering, block, java_with_sealed_cases(lowering, value));
    Expression *test = java_test_class(lowering, span, value, type);
    if (is_broken(test))
        return test;
    Expression *nothing = java_constant(lowering, span, primitive(lowering, JAVA_NULL), 0);
    /* A proof could not tell that a cast to an array type repeats the test. */
    Expression *bound = java_choice(
        lowering, span, type, test,
        type->kind == JAVA_ARRAY ? value : java_cast(lowering, span, value, type), nothing);
    java_append(lowering, block, java_declare(lowering, span, binding, bound));
    return java_sequence(lowering, block,
                         java_binary(lowering, span, OPERATOR_NOT_EQUAL, JAVA_CLASS,
                                     java_local(lowering, span, binding), nothing));
}

/* A generic record that is named without arguments gets them from the value (JLS 18.5.5). */
static const JavaType *record_type(Lowering *lowering, const Syntax *pattern, Expression *value)
{
    Checker *checker = lowering->checker;
    const JavaType *type = java_resolve_type(checker, lowering->types, pattern->type);
    if (type->kind != JAVA_CLASS || is_uncertain(type) || pattern->type->items.count > 0)
        return type;
    if (full(class_entry(type->class)->type)->arguments.count == 0)
        return type;
    return java_downcast(checker, value->type, type->class);
}

/* Whatever an accessor throws becomes a MatchException. */
static Expression *read_component(Lowering *lowering, Span span, Expression *record,
                                  const char *name)
{
    Expression *value = java_call_member(lowering, span, record, name, NULL);
    const Method *accessor = java_without_hidden_cast(lowering, value)->method;
    if (is_broken(value) || (accessor && accessor->is_implicit))
        return value;
    /* javac may share one call among several cases. */
    if (accessor && lowering->accessors && table_get(lowering->accessors, accessor))
        return java_unsupported(lowering, span, "a switch whose patterns call %s several times",
                                accessor->name);
    if (accessor && lowering->accessors)
        table_put(lowering->arena, lowering->accessors, accessor, accessor);
    Expression *saved = java_local(lowering, span, java_temporary(lowering, span, value->type));
    Statement *block = java_statement(lowering, STATEMENT_BLOCK, span);
    Statement *call = java_statement(lowering, STATEMENT_EXPRESSION, span);
    call->expression = java_assign(lowering, span, saved, value);
    java_append(lowering, block,
                java_declare(lowering, span, saved->variable,
                             java_constant(lowering, span, value->type, 0)));
    java_append(lowering, block,
                java_catch_all(lowering, call, java_throw_mismatch(lowering, span)));
    return java_sequence(lowering, block, saved);
}

static const Declaration *record_of(Lowering *lowering, const Syntax *pattern, const JavaType *type)
{
    const Declaration *record =
        type->kind == JAVA_CLASS ? class_entry(type->class)->declaration : NULL;
    const char *name = java_type_name(lowering->checker, type);
    if (record && type->class->is_library)
        java_unsupported(lowering, pattern->type->span, "a pattern of the record %s", name);
    else if (!record || record->kind != DECLARATION_RECORD)
        java_error(lowering, pattern->type->span, "%s is not a record", name);
    else if (record->parameters.count != pattern->items.count)
        java_error(lowering, pattern->span, "%s has %zu component%s", name,
                   record->parameters.count, record->parameters.count == 1 ? "" : "s");
    else
        return record;
    return NULL;
}

static Expression *match_record(Lowering *lowering, const Syntax *pattern, Expression *value)
{
    Span span = pattern->span;
    const JavaType *type = record_type(lowering, pattern, value);
    const Declaration *record = record_of(lowering, pattern, type);
    Variable *object = java_temporary(lowering, span, type);
    Expression *test =
        record ? bind_if_instance(lowering, java_statement(lowering, STATEMENT_BLOCK, span), object,
                                  value)
               : java_broken(lowering, span);
    for (size_t i = 0; i < pattern->items.count; i++) {
        const Syntax *part = pattern->items.items[i];
        Expression *component =
            record ? read_component(lowering, part->span, java_local(lowering, span, object),
                                    record->parameters.items[i]->name)
                   : java_broken(lowering, span);
        test = java_and_then(lowering, span, test, match_component(lowering, part, component));
    }
    return test;
}

Expression *java_match(Lowering *lowering, const Syntax *pattern, Expression *value)
{
    if (!is_reference(value->type))
        value = java_error(lowering, value->span, "a pattern needs an object");
    if (pattern->kind == SYNTAX_RECORD_PATTERN)
        return match_record(lowering, pattern, value);
    const Syntax *written = pattern->declaration->type;
    const JavaType *type =
        written ? java_resolve_type(lowering->checker, lowering->types, written) : value->type;
    return bind_if_instance(lowering, java_statement(lowering, STATEMENT_BLOCK, pattern->span),
                            new_binding(lowering, pattern, type), value);
}

/* A pattern that takes every value of the component's type takes null too. */
static Expression *match_component(Lowering *lowering, const Syntax *pattern, Expression *value)
{
    Checker *checker = lowering->checker;
    Span span = pattern->span;
    if (pattern->kind == SYNTAX_RECORD_PATTERN)
        return java_match(lowering, pattern, value);
    const JavaType *type =
        java_is_inferred(pattern->declaration)
            ? value->type
            : java_resolve_type(checker, lowering->types, pattern->declaration->type);
    Fit fit = type == value->type ? FIT_YES
                                  : java_fits(checker, java_erasure(checker, value->type), type);
    if (type != value->type && type->class != checker->program->object &&
        java_has_unordered_bounds(value->type) && java_fits(checker, value->type, type) == FIT_YES)
        fit = FIT_MAYBE;
    if (fit == FIT_NO && is_reference(type) && is_reference(value->type))
        return java_match(lowering, pattern, value);
    Variable *binding = new_binding(lowering, pattern, type);
    if (fit != FIT_YES || is_reference(type) != is_reference(value->type))
        return java_unsupported(lowering, span, "a pattern %s on a component of type %s",
                                java_type_name(checker, type),
                                java_type_name(checker, value->type));
    Statement *block = java_statement(lowering, STATEMENT_BLOCK, span);
    java_append(lowering, block,
                java_declare(lowering, span, binding, java_convert(lowering, value, type)));
    return java_sequence(lowering, block,
                         java_constant(lowering, span, primitive(lowering, JAVA_BOOLEAN), 1));
}

void java_introduce_bindings(Lowering *lowering, const Syntax *condition, bool value)
{
    if (condition->kind == SYNTAX_TYPE_PATTERN && condition->binding) {
        java_bring_into_scope(lowering, condition->binding);
    } else if (condition->kind == SYNTAX_RECORD_PATTERN) {
        for (size_t i = 0; i < condition->items.count; i++)
            java_introduce_bindings(lowering, condition->items.items[i], value);
    } else if (condition->kind == SYNTAX_INSTANCE_OF && condition->right && value) {
        java_introduce_bindings(lowering, condition->right, value);
    } else if (condition->kind == SYNTAX_PREFIX && condition->token == JT_NOT) {
        java_introduce_bindings(lowering, condition->left, !value);
    } else if (condition->kind == SYNTAX_BINARY &&
               condition->token == (value ? JT_AND_THEN : JT_OR_ELSE)) {
        java_introduce_bindings(lowering, condition->left, value);
        java_introduce_bindings(lowering, condition->right, value);
    }
}
