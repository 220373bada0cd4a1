/* A switch is a nest of blocks, one for each case. The innermost holds the tests, each of which
 * breaks out of the block that its case's statements follow; so cases fall through by themselves.
 */
#include "front/java/lower/lowering.h"

static const ClassEntry *enum_of(const Expression *value)
{
    const JavaType *type = value->type;
    return type->kind == JAVA_CLASS && type->class->is_enum ? class_entry(type->class) : NULL;
}

static Expression *lower_selector(Lowering *lowering, Statement *tests, const Syntax *syntax)
{
    Expression *value = java_lower_expression(lowering, syntax);
    const ClassEntry *class = enum_of(value);
    if (java_is_class(value->type, "java.lang.String") || is_uncertain(value->type))
        return java_unsupported(lowering, value->span, "a switch on a value of the class %s",
                                java_type_name(lowering->checker, value->type));
    if (!class)
        return java_save(lowering, tests,
                         java_convert(lowering, value, primitive(lowering, JAVA_INT)));
    if (java_is_making_enum(lowering))
        return java_unsupported(lowering, value->span,
                                "a switch while enum constants are being made");
    Variable *saved = java_temporary(lowering, value->span, value->type);
    java_append(lowering, tests, java_declare(lowering, value->span, saved, value));
    value = java_local(lowering, value->span, saved);
    java_append(lowering, tests, java_null_check(lowering, value));
    java_append(lowering, tests,
                java_assume(lowering, value->span,
                            java_enum_cases(lowering, class, saved->symbol->term), NULL));
    return value;
}

/* `seen` holds the constants that have a case so far. */
static Expression *lower_test(Lowering *lowering, Expression *selector, const Syntax *label,
                              Table *seen)
{
    const ClassEntry *class = enum_of(selector);
    if (is_broken(selector))
        return selector;
    Expression *value = NULL;
    if (class) {
        FieldEntry *entry =
            label->kind == SYNTAX_NAME ? table_get(&class->fields, label->name) : NULL;
        if (!entry || entry->declaration->kind != DECLARATION_ENUM_CONSTANT)
            return java_error(lowering, label->span, "expected a constant of %s",
                              class->class.name);
        value = java_field(lowering, label->span, &entry->field, NULL);
    } else {
        value = java_lower_as(lowering, label, primitive(lowering, JAVA_INT));
        if (value->kind != EXPRESSION_CONSTANT)
            return lowering->method->unsupported
                       ? value
                       : java_unsupported(lowering, label->span, "a case whose value is not known");
    }
    const void *key = class ? (const void *)value->field : (const void *)value->constant;
    if (table_get(seen, key))
        return java_error(lowering, label->span, "this case comes twice");
    table_put(lowering->arena, seen, key, key);
    return java_binary(lowering, label->span, OPERATOR_EQUAL, class ? JAVA_CLASS : JAVA_INT,
                       selector, value);
}

static void lower_cases(Lowering *lowering, const Syntax *syntax, Target *target)
{
    size_t scope = lowering->scope.count;
    const TypeScope *types = lowering->types;
    Statement *tests = java_statement(lowering, STATEMENT_BLOCK, syntax->span);
    Expression *selector = lower_selector(lowering, tests, syntax->left);
    Statement *before = tests;
    Statement *otherwise = NULL;
    Statement *last = tests;
    Table seen = {0};
    lowering->target = target;
    for (size_t i = 0; i < syntax->items.count; i++) {
        const Syntax *branch = syntax->items.items[i];
        for (size_t j = 0; j < branch->others.count; j++) {
            Expression *test = lower_test(lowering, selector, branch->others.items[j], &seen);
            java_append(lowering, tests,
                        java_jump(lowering, branch->others.items[j]->span, test, before));
        }
        if (branch->others.count == 0)
            otherwise = before;
        last = before;
        if (branch->items.count == 0)
            continue;
        Statement *block = java_statement(lowering, STATEMENT_BLOCK, syntax->span);
        java_append(lowering, block, before);
        for (size_t j = 0; j < branch->items.count; j++)
            java_lower_into(lowering, block, branch->items.items[j]);
        if (branch->token == JT_ARROW && target->kind == TARGET_SWITCH)
            java_append(lowering, block,
                        java_jump(lowering, branch->span, NULL, target->statement));
        before = block;
    }
    if (!otherwise && target->kind == TARGET_SWITCH_EXPRESSION) {
        const ClassEntry *class = enum_of(selector);
        if (!is_broken(selector) && (!class || seen.count < class->enum_constants.count))
            java_error(lowering, syntax->left->span, "this switch does not cover every value");
        otherwise = last;
    }
    java_append(
        lowering, tests,
        java_jump(lowering, syntax->left->span, NULL, otherwise ? otherwise : target->statement));
    if (syntax->items.count > JAVA_NESTING_LIMIT)
        java_unsupported(lowering, syntax->left->span, "a switch with more than %d cases",
                         JAVA_NESTING_LIMIT);
    else
        java_append(lowering, target->statement, before);
    lowering->target = target->outer;
    lowering->scope.count = scope;
    lowering->types = types;
}

Statement *java_lower_switch(Lowering *lowering, const Syntax *syntax)
{
    Target target = {.kind = TARGET_SWITCH,
                     .outer = lowering->target,
                     .statement = java_statement(lowering, STATEMENT_BLOCK, syntax->span)};
    lower_cases(lowering, syntax, &target);
    return target.statement;
}

Expression *java_lower_switch_expression(Lowering *lowering, const Syntax *syntax)
{
    Target target = {.kind = TARGET_SWITCH_EXPRESSION,
                     .outer = lowering->target,
                     .statement = java_statement(lowering, STATEMENT_BLOCK, syntax->span)};
    lower_cases(lowering, syntax, &target);
    ExpressionList values = {0};
    for (size_t i = 0; i < target.yields.count; i++)
        PUSH(lowering->arena, &values, target.yields.items[i].value);
    if (values.count == 0)
        return java_error(lowering, syntax->span, "this switch yields no value");
    Variable *result = java_temporary(lowering, syntax->span, java_common_type(lowering, values));
    for (size_t i = 0; i < target.yields.count; i++) {
        Yield yield = target.yields.items[i];
        yield.store->expression = java_assign(lowering, yield.store->span,
                                              java_local(lowering, yield.store->span, result),
                                              java_convert(lowering, yield.value, result->type));
    }
    Statement *block = java_statement(lowering, STATEMENT_BLOCK, syntax->span);
    java_append(lowering, block, java_declare(lowering, syntax->span, result, NULL));
    java_append(lowering, block, target.statement);
    Expression *value = java_sequence(lowering, block, java_local(lowering, syntax->span, result));
    for (size_t i = 0; !is_reference(result->type) && i < values.count; i++)
        if (values.items[i]->type != result->type)
            table_put(lowering->arena, &lowering->mixed, value, value);
    return value;
}
