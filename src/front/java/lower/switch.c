/* A switch is a nest of blocks, one for each case. The innermost holds the tests, each of which
 * breaks out of the block that its case's statements follow; so cases fall through by themselves.
 */
#include "front/java/lower/lowering.h"

typedef struct {
    Expression *selector;
    Statement *tests;
    Statement *otherwise; /* the block that `default` follows, or NULL */
    Table seen;           /* the constants that have a case so far */
    Table accessors;
    bool is_enhanced; /* it has a pattern or null, and so covers every value (JLS 14.11.2) */
} Cases;

static const ClassEntry *enum_of(const Expression *value)
{
    const JavaType *type = value->type;
    return type->kind == JAVA_CLASS && type->class->is_enum ? class_entry(type->class) : NULL;
}

static bool is_pattern(const Syntax *label)
{
    return label->kind == SYNTAX_TYPE_PATTERN || label->kind == SYNTAX_RECORD_PATTERN;
}

static bool is_null(const Syntax *label)
{
    return label->kind == SYNTAX_LITERAL && label->token == JT_NULL;
}

static bool has_label(const Syntax *syntax, bool (*is_wanted)(const Syntax *label))
{
    for (size_t i = 0; i < syntax->items.count; i++)
        for (size_t j = 0; j < syntax->items.items[i]->others.count; j++)
            if (is_wanted(syntax->items.items[i]->others.items[j]))
                return true;
    return false;
}

static bool is_string(const Expression *value)
{
    return java_is_class(value->type, "java.lang.String");
}

static Expression *lower_selector(Lowering *lowering, Cases *cases, const Syntax *syntax)
{
    Statement *tests = cases->tests;
    Expression *value = java_lower_expression(lowering, syntax->left);
    const ClassEntry *class = enum_of(value);
    bool is_compiled_enum =
        value->type->class && !class && value->type->class->super &&
        java_is_class(class_entry(value->type->class->super)->raw, "java.lang.Enum");
    if (is_compiled_enum || (is_uncertain(value->type) && !has_label(syntax, is_pattern)))
        return java_unsupported(lowering, value->span, "a switch on a value of the class %s",
                                java_type_name(lowering->checker, value->type));
    if (!is_reference(value->type))
        return java_save(lowering, tests,
                         java_convert(lowering, value, primitive(lowering, JAVA_INT)));
    if (class && java_is_making_enum(lowering))
        return java_unsupported(lowering, value->span,
                                "a switch while enum constants are being made");
    if (class)
        PUSH(lowering->arena, &lowering->checker->enum_mentions,
             (EnumMention){lowering->method, value->span, value->type->class, true});
    cases->is_enhanced |=
        !class && !is_string(value) && !java_unboxed_type(lowering->checker, value->type);
    Variable *saved = java_temporary(lowering, value->span, value->type);
    java_append(
        lowering, tests,
        java_declare(lowering, value->span, saved, java_with_sealed_cases(lowering, value)));
    value = java_local(lowering, value->span, saved);
    if (!has_label(syntax, is_null))
        java_append(lowering, tests, java_null_check(lowering, value));
    Logic *logic = lowering->logic;
    Term term = saved->symbol->term;
    if (class)
        java_append(lowering, tests,
                    java_assume(lowering, value->span,
                                term_or(logic, term_equal(logic, term, term_null(logic)),
                                        java_enum_cases(lowering, class, term)),
                                NULL));
    return value;
}

static Expression *compare_with_null(Lowering *lowering, Span span, Operator operation,
                                     Expression *value)
{
    return java_binary(lowering, span, operation, JAVA_CLASS, value,
                       java_constant(lowering, span, primitive(lowering, JAVA_NULL), 0));
}

static Expression *once(Lowering *lowering, Cases *cases, const void *key, Expression *test)
{
    if (table_get(&cases->seen, key))
        return java_error(lowering, test->span, "this case comes twice");
    table_put(lowering->arena, &cases->seen, key, key);
    return test;
}

static Expression *test_enum(Lowering *lowering, Cases *cases, const Syntax *label)
{
    const ClassEntry *class = enum_of(cases->selector);
    Field *field =
        class && label->kind == SYNTAX_NAME ? table_get(&class->fields, label->name) : NULL;
    if (label->kind == SYNTAX_SELECT) {
        Expression *named = java_meaning(lowering, label).value;
        if (is_broken(named))
            return named;
        field = named->field;
    }
    if (!field || !field->is_enum_constant || (class && field->owner != &class->class))
        return java_error(lowering, label->span, "expected a constant of %s",
                          java_type_name(lowering->checker, cases->selector->type));
    return once(lowering, cases, field,
                java_binary(lowering, label->span, OPERATOR_EQUAL, JAVA_CLASS, cases->selector,
                            java_field(lowering, label->span, field, NULL)));
}

static Expression *test_number(Lowering *lowering, Cases *cases, const Syntax *label)
{
    const JavaType *number = primitive(lowering, JAVA_INT);
    Expression *value = java_lower_as(lowering, label, number);
    if (value->kind != EXPRESSION_CONSTANT)
        return lowering->method->unsupported
                   ? value
                   : java_unsupported(lowering, label->span, "a case whose value is not known");
    return once(lowering, cases, value->constant,
                java_binary(lowering, label->span, OPERATOR_EQUAL, JAVA_INT,
                            java_convert(lowering, cases->selector, number), value));
}

static Expression *lower_test(Lowering *lowering, Cases *cases, const Syntax *label)
{
    Expression *selector = cases->selector;
    Span span = label->span;
    if (is_pattern(label))
        return java_match(lowering, label, selector);
    if (is_broken(selector))
        return selector;
    if (!is_reference(selector->type))
        return test_number(lowering, cases, label);
    if (is_null(label))
        return compare_with_null(lowering, span, OPERATOR_EQUAL, selector);
    if (!is_string(selector) && !java_unboxed_type(lowering->checker, selector->type))
        return test_enum(lowering, cases, label);
    Expression *test = is_string(selector)
                           ? java_call_member(lowering, span, selector, "equals",
                                              java_lower_as(lowering, label, selector->type))
                           : test_number(lowering, cases, label);
    if (!cases->is_enhanced)
        return test;
    return java_and_then(lowering, span,
                         compare_with_null(lowering, span, OPERATOR_NOT_EQUAL, selector), test);
}

/* The variables of the patterns and of the guard come into scope. */
static void lower_labels(Lowering *lowering, Cases *cases, const Syntax *branch, Statement *before)
{
    Expression *matches = NULL; /* some label so far; the guard is asked once, after them all */
    for (size_t i = 0; i < branch->others.count; i++) {
        const Syntax *label = branch->others.items[i];
        if (label->kind == SYNTAX_DEFAULT) {
            cases->otherwise = before;
            continue;
        }
        lowering->accessors = &cases->accessors;
        Expression *test = lower_test(lowering, cases, label);
        lowering->accessors = NULL;
        if (i + 1 == branch->others.count)
            java_introduce_bindings(lowering, label, true);
        if (!branch->left)
            java_append(lowering, cases->tests, java_jump(lowering, label->span, test, before));
        else
            matches = matches ? java_expression(lowering, EXPRESSION_OR_ELSE, label->span,
                                                test->type, matches, test)
                              : test;
    }
    if (!matches)
        return;
    Expression *test = java_and_then(lowering, branch->others.items[0]->span, matches,
                                     java_lower_condition(lowering, branch->left));
    java_introduce_bindings(lowering, branch->left, true);
    if (branch->others.count > JAVA_NESTING_LIMIT)
        test = java_unsupported(lowering, test->span, "a guard after more than %d patterns",
                                JAVA_NESTING_LIMIT);
    java_append(lowering, cases->tests, java_jump(lowering, test->span, test, before));
}

/* Locals outlive their group of statements; classes and the variables of patterns do not. */
static Statement *lower_group(Lowering *lowering, const Syntax *branch, Statement *before,
                              size_t scope)
{
    const TypeScope *types = lowering->types;
    Statement *block = java_statement(lowering, STATEMENT_BLOCK, before->span);
    java_append(lowering, block, before);
    for (size_t i = 0; i < branch->items.count; i++)
        java_lower_into(lowering, block, branch->items.items[i]);
    lowering->types = types;
    lowering->scope.count = scope;
    for (size_t i = 0; i < block->statements.count; i++)
        if (block->statements.items[i]->kind == STATEMENT_DECLARE)
            PUSH(lowering->arena, &lowering->scope, block->statements.items[i]->variable);
    return block;
}

/* What happens if no label matches. `last` is the block that the last case follows. */
static Statement *lower_no_match(Lowering *lowering, const Cases *cases, const Target *target,
                                 Statement *last)
{
    Span span = cases->selector->span;
    if (cases->otherwise)
        return java_jump(lowering, span, NULL, cases->otherwise);
    if (cases->is_enhanced)
        return java_throw_mismatch(lowering, span);
    if (target->kind == TARGET_SWITCH)
        return java_jump(lowering, span, NULL, target->statement);
    const ClassEntry *class = enum_of(cases->selector);
    if (!is_broken(cases->selector) && (!class || cases->seen.count < class->enum_constants.count))
        java_error(lowering, span, "this switch does not cover every value");
    return java_jump(lowering, span, NULL, last);
}

static void lower_cases(Lowering *lowering, const Syntax *syntax, Target *target)
{
    size_t scope = lowering->scope.count;
    Cases cases = {.tests = java_statement(lowering, STATEMENT_BLOCK, syntax->span),
                   .is_enhanced = has_label(syntax, is_pattern) || has_label(syntax, is_null)};
    cases.selector = lower_selector(lowering, &cases, syntax);
    Statement *before = cases.tests;
    Statement *last = cases.tests;
    lowering->target = target;
    for (size_t i = 0; i < syntax->items.count; i++) {
        const Syntax *branch = syntax->items.items[i];
        size_t outer_scope = lowering->scope.count;
        lower_labels(lowering, &cases, branch, before);
        last = before;
        if (branch->items.count == 0) {
            lowering->scope.count = outer_scope;
            continue;
        }
        before = lower_group(lowering, branch, before, outer_scope);
        if (branch->token == JT_ARROW && target->kind == TARGET_SWITCH)
            java_append(lowering, before,
                        java_jump(lowering, branch->span, NULL, target->statement));
    }
    java_append(lowering, cases.tests, lower_no_match(lowering, &cases, target, last));
    if (syntax->items.count > JAVA_NESTING_LIMIT)
        java_unsupported(lowering, syntax->left->span, "a switch with more than %d cases",
                         JAVA_NESTING_LIMIT);
    else
        java_append(lowering, target->statement, before);
    lowering->target = target->outer;
    lowering->scope.count = scope;
}

Statement *java_lower_switch(Lowering *lowering, const Syntax *syntax)
{
    Target target = {.kind = TARGET_SWITCH,
                     .outer = lowering->target,
                     .statement = java_statement(lowering, STATEMENT_BLOCK, syntax->span)};
    lowering->switch_count++;
    lower_cases(lowering, syntax, &target);
    return target.statement;
}

static Expression *yielding(Lowering *lowering, const Target *target, const JavaType *type,
                            Expression *(*convert)(Lowering *, Expression *, const JavaType *))
{
    Span span = target->statement->span;
    Variable *result = java_temporary(lowering, span, type);
    for (size_t i = 0; i < target->yields.count; i++) {
        Yield yield = target->yields.items[i];
        Expression *value = convert(lowering, yield.value, type);
        yield.store->expression = java_assign(
            lowering, yield.store->span, java_local(lowering, yield.store->span, result), value);
    }
    Statement *block = java_statement(lowering, STATEMENT_BLOCK, span);
    java_append(lowering, block, java_declare(lowering, span, result, NULL));
    java_append(lowering, block, target->statement);
    return java_sequence(lowering, block, java_local(lowering, span, result));
}

Expression *java_switch_for(Lowering *lowering, const Expression *value, const JavaType *type)
{
    return yielding(lowering, table_get(&lowering->switches, value), type, java_convert);
}

Expression *java_lower_switch_expression(Lowering *lowering, const Syntax *syntax)
{
    Target *target = NEW(lowering->arena, Target);
    *target = (Target){.kind = TARGET_SWITCH_EXPRESSION,
                       .outer = lowering->target,
                       .statement = java_statement(lowering, STATEMENT_BLOCK, syntax->span)};
    lower_cases(lowering, syntax, target);
    ExpressionList values = {0};
    for (size_t i = 0; i < target->yields.count; i++)
        PUSH(lowering->arena, &values, target->yields.items[i].value);
    if (values.count == 0)
        return java_error(lowering, syntax->span, "this switch yields no value");
    Expression *value =
        yielding(lowering, target, java_common_type(lowering, values), java_convert_alone);
    table_put(lowering->arena, &lowering->switches, value, target);
    table_put(lowering->arena, &lowering->choices, value,
              arena_copy(lowering->arena, &values, sizeof values));
    java_note_branches(lowering, value, values);
    java_note_rounding(lowering, value, values);
    return value;
}
