/* A local class keeps the locals that it names in final fields, as javac's does. Its constructors
 * get them after their own parameters. */
#include "front/java/lower/lowering.h"
#include "front/java/lower/text.h"

#include <string.h>

/* A lambda has copies of the locals around it, and an initialiser is lowered many times. */
static bool is_same_local(const Variable *first, const Variable *second)
{
    return first->name == second->name && first->span.start == second->span.start;
}

static Capture *capture_of(const ClassEntry *class, const Variable *variable)
{
    for (size_t i = 0; i < class->captures.count; i++)
        if (is_same_local(class->captures.items[i].variable, variable))
            return &class->captures.items[i];
    return NULL;
}

void java_add_capture(Lowering *lowering, ClassEntry *class, Variable *variable)
{
    Checker *checker = lowering->checker;
    if (capture_of(class, variable))
        return;
    Declaration *declaration = NEW(lowering->arena, Declaration);
    *declaration = (Declaration){.name = arena_format(lowering->arena, "val$%s", variable->name),
                                 .name_span = variable->span,
                                 .modifiers = MODIFIER_PRIVATE | MODIFIER_FINAL};
    Field *field = &java_add_field(checker, class, declaration, variable->type)->field;
    for (size_t i = 0; i < class->constructors.count; i++) {
        Variable *parameter = java_variable_new(checker, field->name, variable->span, field->type);
        parameter->is_synthetic = true;
        java_add_parameter(checker, class->constructors.items[i], parameter);
    }
    class->class.is_closure = true;
    PUSH(lowering->arena, &class->captures, (Capture){variable, field});
}

typedef struct {
    Arena *arena;
    Table names;
} Mentions;

static void note_declaration(Mentions *mentions, const Declaration *declaration);

static void note_syntax(Mentions *mentions, const Syntax *syntax)
{
    if (!syntax)
        return;
    if (syntax->kind == SYNTAX_NAME || syntax->kind == SYNTAX_NAMED_TYPE)
        table_put(mentions->arena, &mentions->names, syntax->name, syntax);
    const Syntax *parts[] = {syntax->type, syntax->left, syntax->right, syntax->body,
                             syntax->otherwise};
    for (size_t i = 0; i < COUNT_OF(parts); i++)
        note_syntax(mentions, parts[i]);
    for (size_t i = 0; i < syntax->items.count; i++)
        note_syntax(mentions, syntax->items.items[i]);
    for (size_t i = 0; i < syntax->others.count; i++)
        note_syntax(mentions, syntax->others.items[i]);
    for (size_t i = 0; i < syntax->variables.count; i++)
        note_declaration(mentions, syntax->variables.items[i]);
    note_declaration(mentions, syntax->declaration);
}

static void note_declaration(Mentions *mentions, const Declaration *declaration)
{
    if (!declaration)
        return;
    note_syntax(mentions, declaration->type);
    note_syntax(mentions, declaration->value);
    for (size_t i = 0; i < declaration->members.count; i++)
        note_declaration(mentions, declaration->members.items[i]);
}

/* To make or extend another local class, it needs what that one captures. */
static bool is_needed(const Lowering *lowering, const ClassEntry *class, const Mentions *mentions,
                      const Variable *variable)
{
    if (table_get(&mentions->names, variable->name) && !table_get(&class->fields, variable->name))
        return true;
    for (const TypeScope *scope = lowering->types; scope; scope = scope->outer)
        if (scope->type && scope->type->class && table_get(&mentions->names, scope->name) &&
            capture_of(class_entry(scope->type->class), variable))
            return true;
    return false;
}

void java_capture_locals(Lowering *lowering, ClassEntry *class)
{
    if (class->declaration->kind != DECLARATION_CLASS)
        return;
    Mentions mentions = {.arena = lowering->arena};
    note_declaration(&mentions, class->declaration);
    for (size_t i = 0; i < lowering->scope.count; i++) {
        Variable *variable = lowering->scope.items[i];
        if (!java_local_constant(lowering, variable) &&
            is_needed(lowering, class, &mentions, variable))
            java_add_capture(lowering, class, variable);
    }
}

Term java_local_constant(const Lowering *lowering, const Variable *variable)
{
    return table_get(&lowering->checker->local_constants, variable);
}

/* A captured local is never assigned again, so it still has what its declaration made. */
static Term known_of(Lowering *lowering, const Variable *variable, Term value)
{
    Logic *logic = lowering->logic;
    const Expression *first = table_get(&lowering->checker->local_values, variable);
    Term exists = term_differ(logic, value, term_null(logic));
    if (!first)
        return exists;
    Term length = NULL;
    if (first->kind == EXPRESSION_ARRAY_OF)
        length = term_number(logic, (int64_t)first->operands.count);
    if (first->kind == EXPRESSION_NEW_ARRAY &&
        first->operands.items[0]->kind == EXPRESSION_CONSTANT &&
        java_constant_value(first->operands.items[0]) >= 0)
        length = first->operands.items[0]->constant;
    Term actual = term_apply(logic, lowering->checker->program->length->term, value);
    return length ? term_and(logic, exists, term_equal(logic, actual, length)) : exists;
}

void java_note_first_value(Lowering *lowering, Variable *variable, const Expression *value)
{
    if (!value)
        value = NEW(lowering->arena, Expression);
    else if (value->kind != EXPRESSION_NEW && value->kind != EXPRESSION_NEW_ARRAY &&
             value->kind != EXPRESSION_ARRAY_OF)
        return;
    if (is_reference(variable->type))
        table_put(lowering->arena, &lowering->checker->local_values, variable, value);
}

Expression *java_read_capture(Lowering *lowering, Span span, ClassEntry *class, Variable *variable)
{
    const Capture *capture = capture_of(class, variable);
    if (java_local_constant(lowering, variable) || java_is_open_constant(lowering, variable))
        return java_local(lowering, span, variable);
    if (!capture)
        return java_unsupported(lowering, span, "the local '%s' of an enclosing method",
                                variable->name);
    Expression *value =
        java_field(lowering, span, capture->field, java_enclosing_instance(lowering, span, class));
    const Variable *original = capture->variable;
    bool is_self = strcmp(original->name, "this") == 0;
    const Expression *first = table_get(&lowering->checker->local_values, original);
    if (!is_self && !first)
        return value;
    Statement *block = java_statement(lowering, STATEMENT_BLOCK, span);
    value = java_save(lowering, block, value);
    if (first && first->kind == EXPRESSION_OPAQUE)
        table_put(lowering->arena, &lowering->checker->local_values, value->variable, first);
    java_append(lowering, block,
                java_assume(lowering, span,
                            known_of(lowering, original, value->variable->symbol->term), NULL));
    return java_sequence(lowering, block, value);
}

static Expression *captured_value(Lowering *lowering, Span span, Variable *variable)
{
    if (variable == lowering->method->self)
        return java_local(lowering, span, variable);
    for (size_t i = 0; i < lowering->scope.count; i++)
        if (is_same_local(lowering->scope.items[i], variable))
            return java_local(lowering, span, lowering->scope.items[i]);
    for (Class *class = &lowering->class->class; class; class = class->outer)
        if (capture_of(class_entry(class), variable))
            return java_read_capture(lowering, span, class_entry(class), variable);
    return java_unsupported(lowering, span, "a class that needs the local '%s'", variable->name);
}

void java_pass_captures(Lowering *lowering, Expression *call, Class *owner)
{
    const ClassEntry *class = class_entry(owner);
    for (size_t i = 0; i < class->captures.count; i++) {
        Expression *value = captured_value(lowering, call->span, class->captures.items[i].variable);
        PUSH(lowering->arena, &call->operands, value);
    }
}

/* Before the superclass's constructor runs, which may call a method that reads them. */
void java_store_captures(Lowering *lowering, Statement *body)
{
    const Method *constructor = lowering->method;
    Span span = constructor->span;
    size_t count = lowering->class->captures.count;
    for (size_t i = 0; i < count; i++) {
        Variable *parameter =
            constructor->parameters.items[constructor->parameters.count - count + i];
        Expression *field = java_field(lowering, span, lowering->class->captures.items[i].field,
                                       java_local(lowering, span, constructor->self));
        java_append(lowering, body,
                    java_effect(lowering, java_assign(lowering, span, field,
                                                      java_local(lowering, span, parameter))));
    }
}
