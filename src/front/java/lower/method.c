/* Whole bodies: what a constructor does before its first statement, and static initialisation. */
#include "front/java/lower/lowering.h"

Lowering java_lowering_new(Checker *checker, MethodEntry *entry)
{
    return (Lowering){.checker = checker,
                      .arena = checker->arena,
                      .logic = checker->logic,
                      .entry = entry,
                      .method = &entry->method,
                      .class = class_entry(entry->method.owner),
                      .types = entry->scope};
}

static Term evaluate(Checker *checker, FieldEntry *entry)
{
    const Field *field = &entry->field;
    ClassEntry *class = class_entry(field->owner);
    MethodEntry scratch = {.method = {.owner = field->owner}, .scope = class->scope};
    if (!field->is_static)
        scratch.method.self = java_variable_new(checker, "this", field->span, class->type);
    Lowering lowering = java_lowering_new(checker, &scratch);
    int weight = entry->declaration->value->depth + 2;
    Term value = NULL;
    checker->depth += weight;
    if (checker->depth > 2 * JAVA_NESTING_LIMIT)
        java_error(&lowering, field->span, "this constant is defined through too many later ones");
    else
        entry->is_constant = java_is_constant_expression(&lowering, entry->declaration->value);
    bool is_doubtful = scratch.method.unsupported != NULL;
    for (size_t i = 0; i < scratch.expressions.count; i++)
        is_doubtful |=
            table_get(&checker->doubtful_constants, scratch.expressions.items[i]->field) != NULL;
    if (is_doubtful && !entry->is_constant)
        table_put(checker->arena, &checker->doubtful_constants, field, field);
    if (entry->is_constant && !is_reference(field->type))
        value = java_lower_as(&lowering, entry->declaration->value, field->type)->constant;
    checker->depth -= weight;
    return value;
}

Term java_field_constant(Checker *checker, FieldEntry *entry)
{
    Field *field = &entry->field;
    if (entry->is_evaluated)
        return field->constant;
    entry->is_evaluated = true;
    const Syntax *value = entry->declaration->value;
    if (field->is_final && value &&
        (!is_reference(field->type) || java_is_class(field->type, "java.lang.String")))
        field->constant = evaluate(checker, entry);
    if (field->constant) {
        Logic *logic = checker->logic;
        Term definition = field->constant;
        if (!field->is_static)
            definition =
                term_bind(logic, TERM_LAMBDA,
                          symbol_new(logic, SYMBOL_BOUND, "x", type_object(logic)), definition);
        symbol_define(logic, field->symbol, definition);
    }
    return field->constant;
}

bool java_is_constant_variable(Checker *checker, FieldEntry *entry)
{
    java_field_constant(checker, entry);
    return entry->is_constant;
}

static Statement *store(Lowering *lowering, Span span, Field *field, Expression *value)
{
    Expression *object =
        field->is_static ? NULL : java_local(lowering, span, lowering->method->self);
    return java_effect(
        lowering, java_assign(lowering, span, java_field(lowering, span, field, object), value));
}

/* The initialisers of the kind that the method runs. They cannot see a constructor's parameters. */
static void lower_initialisers(Lowering *lowering, Statement *body)
{
    VariableList scope = lowering->scope;
    lowering->scope = (VariableList){0};
    lowering->types = lowering->class->scope;
    DeclarationList members = lowering->class->declaration->members;
    for (size_t i = 0; i < members.count; i++) {
        const Declaration *member = members.items[i];
        bool is_static = member->modifiers & MODIFIER_STATIC || lowering->class->class.is_interface;
        if (!member->value || is_static != lowering->method->is_static)
            continue;
        if (member->kind == DECLARATION_INITIALISER)
            java_append(lowering, body, java_lower_statement(lowering, member->value));
        if (member->kind != DECLARATION_VARIABLE && member->kind != DECLARATION_ENUM_CONSTANT)
            continue;
        FieldEntry *entry = table_get(&lowering->class->fields, member->name);
        if (entry->declaration != member || java_field_constant(lowering->checker, entry) ||
            java_is_named_string(lowering, &entry->field))
            continue;
        Expression *value = java_lower_as(lowering, member->value, entry->field.type);
        if (member->kind == DECLARATION_ENUM_CONSTANT) {
            entry->creation = value;
            java_append(lowering, body, java_pass_ordinal(lowering, &entry->field));
        }
        java_append(lowering, body, store(lowering, member->span, &entry->field, value));
    }
    lowering->scope = scope;
    lowering->types = lowering->entry->scope;
}

static Expression *forward_parameters(Lowering *lowering)
{
    const Method *method = lowering->method;
    MethodEntry *super = lowering->entry->forwards_to;
    if (!super || !super->method.owner->super)
        return NULL;
    Expression *call = java_invoke(lowering, method->span, super,
                                   java_local(lowering, method->span, method->self));
    size_t count = method->parameters.count - lowering->class->captures.count;
    for (size_t i = lowering->class->is_inner; i < count; i++) {
        Expression *argument = java_local(lowering, method->span, method->parameters.items[i]);
        PUSH(lowering->arena, &call->operands, argument);
    }
    return call;
}

/* Returns how many of the constructor's own statements it has lowered. */
static size_t lower_prologue(Lowering *lowering, Statement *body, SyntaxList statements)
{
    java_store_captures(lowering, body);
    size_t first = 0;
    while (first < statements.count && statements.items[first]->kind == SYNTAX_ANNOTATION)
        first++;
    const Syntax *delegation = NULL;
    if (first < statements.count && statements.items[first]->kind == SYNTAX_EXPRESSION &&
        statements.items[first]->left->kind == SYNTAX_DELEGATION)
        delegation = statements.items[first]->left;
    for (size_t i = 0; delegation && i < first; i++)
        java_lower_into(lowering, body, statements.items[i]);
    Expression *call = lowering->class->declaration->name
                           ? java_lower_delegation(lowering, delegation)
                           : forward_parameters(lowering);
    java_append(lowering, body, java_effect(lowering, call));
    if (!delegation && lowering->class->class.is_enum)
        java_store_ordinal(lowering, body);
    if (!delegation || delegation->token == JT_SUPER)
        lower_initialisers(lowering, body);
    return delegation ? first + 1 : 0;
}

static void store_components(Lowering *lowering, Statement *body)
{
    for (size_t i = 0; i < lowering->method->parameters.count; i++) {
        Variable *parameter = lowering->method->parameters.items[i];
        Field *field = table_get(&lowering->class->fields, parameter->name);
        java_append(lowering, body,
                    store(lowering, parameter->span, field,
                          java_local(lowering, parameter->span, parameter)));
    }
}

static void finish_flow(Lowering *lowering, Statement *body)
{
    const Method *method = lowering->method;
    if (method->unsupported || !java_check_flow(lowering, body) || !method->result ||
        full(method->result->type)->is_broken)
        return;
    Span end = {body->span.source, body->span.end - 1, body->span.end};
    java_report(lowering->checker, SEVERITY_WARNING, end,
                "javac would refuse this: the method can end with no 'return', and then returns "
                "any value");
    Variable *any = java_temporary(lowering, end, method->result->type);
    Statement *exit = java_statement(lowering, STATEMENT_RETURN, end);
    exit->expression = java_local(lowering, end, any);
    java_append(lowering, body, java_declare(lowering, end, any, NULL));
    java_append(lowering, body, exit);
}

void java_finish_body(Lowering *lowering, Statement *body)
{
    java_refuse_untyped_lambdas(lowering);
    finish_flow(lowering, body);
    Statement *facts = java_statement(lowering, STATEMENT_BLOCK, body->span);
    java_assume_strings(lowering, facts);
    if (facts->statements.count > 0)
        java_prepend(lowering, body, facts);
    if (lowering->enums.count > 0 && !java_is_making_enum(lowering) &&
        !lowering->class->class.is_library)
        PUSH(lowering->arena, &lowering->checker->enum_uses,
             (EnumUse){lowering->entry, body, lowering->enums});
}

static Statement *lower_body(Lowering *lowering)
{
    const Declaration *declaration = lowering->entry->declaration;
    const Syntax *written = declaration->value;
    SyntaxList statements = written ? written->items : (SyntaxList){0};
    Statement *body =
        java_statement(lowering, STATEMENT_BLOCK, written ? written->span : declaration->span);
    size_t done = 0;
    if (lowering->method->kind == METHOD_CONSTRUCTOR)
        done = lower_prologue(lowering, body, statements);
    if (lowering->method->kind == METHOD_INITIALISER)
        lower_initialisers(lowering, body);
    for (size_t i = done; i < statements.count; i++)
        java_lower_into(lowering, body, statements.items[i]);
    if (declaration->is_compact)
        store_components(lowering, body);
    java_finish_body(lowering, body);
    return body;
}

void java_lower_method(Checker *checker, MethodEntry *entry)
{
    Method *method = &entry->method;
    if (method->owner->is_library && entry->declaration->modifiers & MODIFIER_NATIVE)
        return;
    if (entry->lowered || (method->kind == METHOD_PLAIN && !entry->declaration->value))
        return;
    Lowering lowering = java_lowering_new(checker, entry);
    for (size_t i = 0; i < method->parameters.count; i++) {
        PUSH(checker->arena, &lowering.scope, method->parameters.items[i]);
        java_note_enum(&lowering, method->parameters.items[i]->type);
    }
    entry->lowered = lower_body(&lowering);
    method->body = method->unsupported ? NULL : entry->lowered;
}

/* javac stores the enclosing instance before the superclass's constructor runs. */
void java_store_outer_instance(Checker *checker, ClassEntry *class)
{
    for (size_t i = 0; class->is_inner && i < class->constructors.count; i++) {
        Method *constructor = &class->constructors.items[i]->method;
        if (!constructor->body)
            continue;
        Lowering lowering = java_lowering_new(checker, class->constructors.items[i]);
        Span span = constructor->span;
        Variable *outer = constructor->parameters.items[0];
        Statement *prefix = java_statement(&lowering, STATEMENT_BLOCK, span);
        Term exists = term_differ(checker->logic, outer->symbol->term, term_null(checker->logic));
        java_append(&lowering, prefix, java_assume(&lowering, span, exists, NULL));
        if (class->outer_field)
            java_append(
                &lowering, prefix,
                store(&lowering, span, class->outer_field, java_local(&lowering, span, outer)));
        java_prepend(&lowering, constructor->body, prefix);
    }
}
