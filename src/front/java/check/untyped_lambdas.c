/* A lambda whose type is not known counts as a body of every method that it could be. */
#include "front/java/check/types.h"

static void implement(Checker *checker, ClassEntry *interface, MethodEntry *method, Span lambda)
{
    Declaration *declaration = NEW(checker->arena, Declaration);
    declaration->name = arena_format(checker->arena, "%s$Lambda", interface->class.name);
    declaration->span = declaration->name_span = lambda;
    Unit *unit = arena_copy(checker->arena, interface->scope->unit, sizeof *unit);
    unit->is_library = true;
    ClassEntry *class =
        java_declare_class(checker, declaration, java_file_scope(checker, unit), NULL);
    java_complete_class(checker, class);
    java_add_supertype(checker, class, interface->type);
    if (!method) {
        java_use_class(checker, class);
        return;
    }
    MethodEntry *body = arena_copy(checker->arena, method, sizeof *method);
    body->method = (Method){.span = lambda,
                            .extent = lambda,
                            .owner = &class->class,
                            .access = ACCESS_PUBLIC,
                            .is_implicit = true,
                            .self = java_variable_new(checker, "this", lambda, class->type),
                            .unsupported = "a lambda or a method reference",
                            .unsupported_span = lambda};
    if (method->method.result)
        body->method.result = java_variable_new(checker, "result", lambda, method->result_type);
    for (size_t i = 0; i < method->parameter_types.count; i++) {
        const Variable *parameter = method->method.parameters.items[i];
        java_add_parameter(checker, body,
                           java_variable_new(checker, parameter->name, lambda, parameter->type));
    }
    body->parameter_types = (JavaTypeList){0};
    for (size_t i = 0; i < method->parameter_types.count; i++)
        PUSH(checker->arena, &body->parameter_types,
             java_member_type(checker, interface->type, method->method.owner,
                              method->parameter_types.items[i]));
    body->is_used = body->is_abstract = false;
    body->next_overload = NULL;
    java_sign_method(checker, body);
    table_put(checker->arena, &class->methods, body->name, body);
    java_use_method(checker, body);
    java_link_overriding(checker, class);
}

static void implement_if_functional(Checker *checker, ClassEntry *class)
{
    MethodEntryList methods = java_functional_methods(checker, class);
    MethodEntry *method = methods.count ? methods.items[0] : NULL;
    bool is_used = false;
    for (size_t i = 0; i < methods.count; i++)
        is_used |= methods.items[i]->is_used;
    if (!method && class->class.is_interface && class->missing_ancestors.count > 0)
        implement(checker, class, NULL, checker->lambdas.items[0].span);
    bool is_relevant = method && (is_used || !class->class.is_library);
    for (size_t i = 0; is_relevant && i < checker->lambdas.count; i++) {
        Lambda lambda = checker->lambdas.items[i];
        if (lambda.arity == SIZE_MAX || lambda.arity == method->parameter_types.count) {
            implement(checker, class, method, lambda.span);
            return;
        }
    }
}

void java_implement_lambdas(Checker *checker)
{
    for (size_t i = 0; checker->lambdas.count > 0 && i < checker->user_classes.count; i++)
        implement_if_functional(checker, checker->user_classes.items[i]);
    for (size_t i = 0; checker->lambdas.count > 0 && i < checker->library_classes.count; i++)
        implement_if_functional(checker, checker->library_classes.items[i]);
}
