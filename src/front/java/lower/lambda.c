/* A lambda's body becomes a private method of the class around it, which takes the locals that it
 * uses after its own parameters. The lambda is an instance of a class of its own, which captures
 * those locals and calls that method. All this waits until a conversion supplies the type. */
#include "front/java/lower/lowering.h"
#include "front/jml/jml.h"
#include "program/visit.h"

#include <string.h>

Expression *java_defer_lambda(Lowering *lowering, const Syntax *syntax)
{
    Checker *checker = lowering->checker;
    FullType *type = java_type_new(checker, JAVA_CLASS, checker->program->object);
    type->name = syntax->kind == SYNTAX_LAMBDA ? "a lambda" : "a method reference";
    type->function = syntax;
    Deferred *deferred = NEW(lowering->arena, Deferred);
    *deferred = (Deferred){.syntax = syntax, .types = lowering->types};
    for (size_t i = 0; i < lowering->scope.count; i++)
        PUSH(lowering->arena, &deferred->scope, lowering->scope.items[i]);
    if (syntax->kind == SYNTAX_METHOD_REFERENCE)
        deferred->qualifier = java_reference_qualifier(lowering, syntax);
    PUSH(lowering->arena, &lowering->deferred, deferred);
    table_put(lowering->arena, &lowering->deferred_by_syntax, syntax, deferred);
    return java_expression(lowering, EXPRESSION_OPAQUE, syntax->span, &type->erased, NULL, NULL);
}

static MethodEntry *add_method(Checker *checker, ClassEntry *class, const char *name, Span span,
                               unsigned modifiers, const JavaType *result)
{
    Declaration *declaration = NEW(checker->arena, Declaration);
    *declaration = (Declaration){.kind = DECLARATION_METHOD,
                                 .modifiers = modifiers,
                                 .name = name,
                                 .name_span = span,
                                 .span = span};
    MethodEntry *entry = java_add_method(checker, class, declaration);
    entry->is_abstract = false;
    entry->result_type = result;
    if (result->kind != JAVA_VOID)
        entry->method.result = java_variable_new(checker, "result", span, result);
    return entry;
}

static Variable *add_parameter(Checker *checker, MethodEntry *entry, Variable *parameter)
{
    java_add_parameter(checker, entry, parameter);
    PUSH(checker->arena, &entry->parameter_types, parameter->type);
    return parameter;
}

static void publish(Checker *checker, MethodEntry *entry, Statement *body)
{
    entry->lowered = body;
    entry->method.body = entry->method.unsupported ? NULL : body;
    java_sign_method(checker, entry);
    java_use_method(checker, entry);
}

static Variable *copy_local(Checker *checker, const Variable *local)
{
    Variable *copy = java_variable_new(checker, local->name, local->span, local->type);
    copy->is_synthetic = local->is_synthetic;
    Table *facts[] = {&checker->local_constants, &checker->local_values,
                      &checker->doubtful_constants};
    for (size_t i = 0; i < COUNT_OF(facts); i++)
        if (table_get(facts[i], local))
            table_put(checker->arena, facts[i], copy, table_get(facts[i], local));
    return copy;
}

static void declare_parameters(Lowering *inner, const Syntax *syntax, JavaTypeList types)
{
    Checker *checker = inner->checker;
    for (size_t i = 0; i < types.count; i++) {
        const Declaration *written =
            i < syntax->variables.count ? syntax->variables.items[i] : NULL;
        const JavaType *type = !written || java_is_inferred(written)
                                   ? types.items[i]
                                   : java_resolve_type(checker, inner->types, written->type);
        bool is_named = written && strcmp(written->name, "_") != 0;
        Variable *parameter = java_variable_new(
            checker, is_named ? written->name : arena_format(inner->arena, "argument%zu", i + 1),
            written ? written->name_span : syntax->span, type);
        add_parameter(checker, inner->entry, parameter);
        java_bring_into_scope(inner, parameter);
        java_note_enum(inner, type);
    }
}

static Statement *lower_body(Lowering *inner, const Deferred *lambda)
{
    const Syntax *syntax = lambda->syntax;
    if (syntax->body && syntax->body->kind == SYNTAX_BLOCK)
        return java_lower_statement(inner, syntax->body);
    Statement *body = java_statement(inner, STATEMENT_BLOCK, syntax->span);
    const JavaType *type = inner->entry->result_type;
    bool has_result = type->kind != JAVA_VOID && !full(type)->is_broken;
    Statement *last =
        java_statement(inner, has_result ? STATEMENT_RETURN : STATEMENT_EXPRESSION, syntax->span);
    if (syntax->body) {
        last->expression = has_result ? java_lower_result(inner, syntax->body)
                                      : java_lower_expression(inner, syntax->body);
    } else {
        Expression *value = java_lower_reference(inner, syntax, lambda->qualifier);
        last->expression = has_result ? java_convert_result(inner, value) : value;
    }
    java_append(inner, body, last);
    return body;
}

static void note_annotation(void *context, Statement *statement)
{
    *(bool *)context |= statement->kind == STATEMENT_ANNOTATION || statement->annotations.count > 0;
}

/* The variables that the code or its annotations use. */
static Table used_variables(Lowering *inner, Statement *body, VariableList copies)
{
    Table used = {0};
    ExpressionList expressions = inner->entry->expressions;
    for (size_t i = 0; i < expressions.count; i++) {
        const Variable *variable = expressions.items[i]->variable;
        if (variable && !java_local_constant(inner, variable))
            table_put(inner->arena, &used, variable, variable);
    }
    bool is_annotated = false;
    body_visit(&(BodyVisitor){&is_annotated, note_annotation, NULL}, body);
    for (size_t i = 0; is_annotated && i < copies.count; i++)
        table_put(inner->arena, &used, copies.items[i], copies.items[i]);
    if (is_annotated && inner->method->self)
        table_put(inner->arena, &used, inner->method->self, inner->method->self);
    return used;
}

/* The method that holds the body, and the variables that it needs: `this` first, if it does. */
typedef struct {
    MethodEntry *entry;
    VariableList captured;
    ExpressionList results;
} Lifted;

static Lifted lift(Lowering *lowering, const Deferred *lambda, JavaTypeList parameters,
                   const JavaType *result)
{
    Checker *checker = lowering->checker;
    const char *name = arena_format(lowering->arena, "lambda$%d", ++lowering->class->lambda_count);
    Lifted lifted = {add_method(checker, lowering->class, name, lambda->syntax->span,
                                MODIFIER_PRIVATE | (lowering->method->self ? 0 : MODIFIER_STATIC),
                                result),
                     {0},
                     {0}};
    Method *method = &lifted.entry->method;
    method->is_implicit = true;
    lifted.entry->scope = lambda->types;
    Lowering inner = java_lowering_new(checker, lifted.entry);
    inner.may_narrow = lowering->lambdas_may_narrow;
    VariableList copies = {0};
    for (size_t i = 0; i < lambda->scope.count; i++) {
        Variable *copy = copy_local(checker, lambda->scope.items[i]);
        PUSH(lowering->arena, &copies, copy);
        java_bring_into_scope(&inner, copy);
    }
    declare_parameters(&inner, lambda->syntax, parameters);
    Statement *body = lower_body(&inner, lambda);
    java_finish_body(&inner, body);
    Table used = used_variables(&inner, body, copies);
    if (method->self && table_get(&used, method->self))
        PUSH(lowering->arena, &lifted.captured, lowering->method->self);
    else
        method->self = NULL;
    method->is_static = !method->self;
    for (size_t i = 0; i < copies.count; i++) {
        if (!table_get(&used, copies.items[i]))
            continue;
        PUSH(lowering->arena, &method->parameters, copies.items[i]);
        PUSH(lowering->arena, &lifted.captured, lambda->scope.items[i]);
    }
    publish(checker, lifted.entry, body);
    lifted.results = inner.results;
    return lifted;
}

static void forward(Checker *checker, ClassEntry *class, const MethodEntry *implemented,
                    const Lifted *lifted)
{
    Span span = class->class.span;
    MethodEntry *entry = add_method(checker, class, implemented->name, span, MODIFIER_PUBLIC,
                                    java_erasure(checker, implemented->result_type));
    entry->method.throws = lifted->entry->method.throws = implemented->method.throws;
    Lowering lowering = java_lowering_new(checker, entry);
    size_t first = lifted->captured.count > 0 && lifted->entry->method.self ? 1 : 0;
    Expression *call = java_invoke(
        &lowering, span, lifted->entry,
        first ? java_read_capture(&lowering, span, class, lifted->captured.items[0]) : NULL);
    for (size_t i = 0; i < implemented->parameter_types.count; i++) {
        const Variable *own = lifted->entry->method.parameters.items[i];
        Variable *parameter = add_parameter(
            checker, entry,
            java_variable_new(checker, own->name, own->span,
                              java_erasure(checker, implemented->parameter_types.items[i])));
        Expression *argument = java_hidden_cast(&lowering, java_local(&lowering, span, parameter),
                                                java_erasure(checker, own->type));
        PUSH(checker->arena, &call->operands, argument);
    }
    for (size_t i = first; i < lifted->captured.count; i++) {
        Expression *value = java_read_capture(&lowering, span, class, lifted->captured.items[i]);
        PUSH(checker->arena, &call->operands, value);
    }
    Statement *body = java_statement(&lowering, STATEMENT_BLOCK, span);
    Statement *last = java_statement(
        &lowering, entry->method.result ? STATEMENT_RETURN : STATEMENT_EXPRESSION, span);
    last->expression = call;
    java_append(&lowering, body, last);
    publish(checker, entry, body);
}

static ClassEntry *declare_class(Lowering *lowering, const Deferred *lambda,
                                 const FunctionType *function, const Lifted *lifted)
{
    Checker *checker = lowering->checker;
    Declaration *declaration = NEW(lowering->arena, Declaration);
    *declaration =
        (Declaration){.modifiers = MODIFIER_PRIVATE | MODIFIER_FINAL,
                      .name = arena_format(lowering->arena, "%s$%s", lowering->class->class.name,
                                           lifted->entry->name),
                      .name_span = lambda->syntax->span,
                      .span = lambda->syntax->span};
    ClassEntry *class = java_declare_class(checker, declaration, lambda->types, lowering->class);
    class->class.is_closure = class->is_lambda = true;
    java_extend_class(checker, class);
    java_add_supertype(checker, class, class_entry(function->interface->class)->raw);
    java_complete_class(checker, class);
    for (size_t i = 0; i < lifted->captured.count; i++)
        java_add_capture(lowering, class, lifted->captured.items[i]);
    java_use_class(checker, class);
    MethodEntryList methods =
        java_functional_methods(checker, class_entry(function->interface->class));
    for (size_t i = 0; i < methods.count; i++) {
        bool is_new = true;
        for (size_t j = 0; j < i; j++)
            is_new &= !java_same_parameters(methods.items[i], methods.items[j]);
        if (is_new)
            forward(checker, class, methods.items[i], lifted);
    }
    return class;
}

static bool may_initialise_interface(const ClassEntry *class)
{
    for (size_t i = 1; i < class->ancestors.count; i++) {
        const Class *ancestor = class->ancestors.items[i]->class;
        if (!ancestor->is_library && ancestor->fields.count > 0)
            return true;
    }
    return false;
}

/* The JVM may give the same object each time for a lambda that captures nothing. Making that one
 * initialises its interfaces, as making any other does. */
static Expression *instantiate(Lowering *lowering, const Deferred *lambda, ClassEntry *class)
{
    Span span = lambda->syntax->span;
    Expression *shared = NULL;
    if (class->captures.count == 0)
        shared = java_expression(lowering, EXPRESSION_OPAQUE, span, class->raw, NULL, NULL);
    if (shared && !may_initialise_interface(class))
        return shared;
    Expression *creation = java_expression(lowering, EXPRESSION_NEW, span, class->raw, NULL, NULL);
    creation->method = &class->constructors.items[0]->method;
    for (size_t i = 0; i < class->captures.count; i++) {
        Expression *value = java_local(lowering, span, class->captures.items[i].variable);
        PUSH(lowering->arena, &creation->operands, value);
    }
    return shared ? java_after(lowering, java_effect(lowering, creation), shared) : creation;
}

static bool has_specified_state(const Program *program, const ClassEntry *interface)
{
    for (size_t i = 0; i < interface->ancestors.count; i++) {
        const Class *ancestor = interface->ancestors.items[i]->class;
        if (!ancestor->is_library &&
            (ancestor->annotations.count > 0 || jml_specifies_state(program, ancestor)))
            return true;
    }
    return false;
}

static const JavaType *settled_target(Checker *checker, const Deferred *lambda,
                                      const JavaType *type)
{
    DeclarationList parameters = lambda->syntax->variables;
    JavaTypeList written = {0};
    for (size_t i = 0; i < parameters.count && !java_is_inferred(parameters.items[i]); i++)
        PUSH(checker->arena, &written,
             java_resolve_type(checker, lambda->types, parameters.items[i]->type));
    return written.count ? java_explicit_target(checker, type, written) : type;
}

Expression *java_convert_lambda(Lowering *lowering, Expression *value, const JavaType *type)
{
    Checker *checker = lowering->checker;
    const Syntax *syntax = full(value->type)->function;
    Deferred *lambda = table_get(&lowering->deferred_by_syntax, syntax);
    FunctionType function = java_function_type(checker, settled_target(checker, lambda, type));
    const char *what = full(value->type)->name;
    if (!function.method || lambda->is_converted ||
        has_specified_state(checker->program, class_entry(type->class)))
        return java_unsupported(lowering, syntax->span, "%s of type %s", what,
                                java_type_name(checker, type));
    if (syntax->kind == SYNTAX_LAMBDA && syntax->variables.count != function.parameters.count)
        return java_error(lowering, syntax->span, "a lambda of type %s needs %zu parameter%s",
                          java_type_name(checker, type), function.parameters.count,
                          function.parameters.count == 1 ? "" : "s");
    lambda->is_converted = true;
    Statement *before = java_statement(lowering, STATEMENT_BLOCK, syntax->span);
    java_bind_receiver(lowering, before, lambda);
    Lifted lifted = lift(lowering, lambda, function.parameters, function.result);
    if (lowering->is_prologue && lifted.entry->method.self)
        java_unsupported(lowering, syntax->span, "an enclosing instance, from a constructor call");
    Expression *result = java_sequence(
        lowering, before,
        instantiate(lowering, lambda, declare_class(lowering, lambda, &function, &lifted)));
    table_put(lowering->arena, &checker->lambda_results, result,
              arena_copy(lowering->arena, &lifted.results, sizeof lifted.results));
    return result;
}

/* The body is lowered only for its errors, its calls and the classes that it declares. */
void java_refuse_untyped_lambdas(Lowering *lowering)
{
    Checker *checker = lowering->checker;
    for (size_t i = 0; i < lowering->deferred.count; i++) {
        const Deferred *lambda = lowering->deferred.items[i];
        const Syntax *syntax = lambda->syntax;
        if (lambda->is_converted)
            continue;
        bool is_lambda = syntax->kind == SYNTAX_LAMBDA;
        PUSH(lowering->arena, &checker->lambdas,
             (Lambda){syntax->span, is_lambda ? syntax->variables.count : SIZE_MAX});
        java_unsupported(lowering, syntax->span, "a %s whose type is not known",
                         is_lambda ? "lambda" : "method reference");
        JavaTypeList parameters = {0};
        while (parameters.count < syntax->variables.count)
            PUSH(lowering->arena, &parameters, checker->broken);
        if (!is_lambda)
            continue;
        MethodEntry *body = lift(lowering, lambda, parameters, checker->broken).entry;
        body->method.body = NULL;
        body->method.unsupported = lowering->method->unsupported;
        body->method.unsupported_span = syntax->span;
        PUSH(lowering->arena, &lowering->entry->candidates, body);
    }
}
