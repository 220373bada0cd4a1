/* The function type of a functional interface (JLS 9.9). */
#include "front/java/check/inference.h"
#include "front/java/check/wildcards.h"
#include "program/library.h"

/* NULL if the declared bound mentions the interface's variables. */
static const JavaType *ground_argument(Checker *checker, const JavaType *argument,
                                       JavaTypeList variables, size_t index)
{
    if (!is_wildcard(argument))
        return argument;
    if (full(argument)->lower_bound)
        return full(argument)->lower_bound;
    JavaTypeList bounds = {0};
    PUSH(checker->arena, &bounds, full(argument)->wildcard_bound);
    JavaTypeList declared = full(variables.items[index])->bounds;
    for (size_t i = 0; i < declared.count; i++) {
        for (size_t j = 0; j < variables.count; j++)
            if (java_mentions(declared.items[i], variables.items[j]))
                return NULL;
        PUSH(checker->arena, &bounds, declared.items[i]);
    }
    return java_intersection(checker, bounds);
}

FunctionType java_function_type(Checker *checker, const JavaType *type)
{
    FunctionType function = {0};
    if (type->kind == JAVA_CLASS && !full(type)->name)
        function.method = java_functional_method(checker, class_entry(type->class));
    if (!function.method)
        return function;
    FullType *ground = arena_copy(checker->arena, type, sizeof *ground);
    ground->wildcard_bound = NULL;
    ground->arguments = (JavaTypeList){0};
    for (size_t i = 0; i < full(type)->arguments.count; i++)
        PUSH(checker->arena, &ground->arguments,
             ground_argument(checker, full(type)->arguments.items[i],
                             full(class_entry(type->class)->type)->arguments, i));
    function.interface = &ground->erased;
    Class *owner = function.method->method.owner;
    for (size_t i = 0; i < function.method->parameter_types.count; i++)
        PUSH(checker->arena, &function.parameters,
             java_member_type(checker, function.interface, owner,
                              function.method->parameter_types.items[i]));
    function.result =
        java_member_type(checker, function.interface, owner, function.method->result_type);
    return function;
}

static bool is_statement(const Syntax *expression)
{
    SyntaxKind kind = expression->kind;
    return kind == SYNTAX_CALL || kind == SYNTAX_NEW || kind == SYNTAX_ASSIGN ||
           kind == SYNTAX_POSTFIX ||
           (kind == SYNTAX_PREFIX &&
            (expression->token == JT_INCREMENT || expression->token == JT_DECREMENT));
}

bool java_may_implement(Checker *checker, const Syntax *function, const JavaType *type)
{
    if (full(type)->name || is_uncertain(type))
        return is_reference(type);
    const MethodEntry *method = java_function_type(checker, type).method;
    if (!method)
        return type->kind == JAVA_CLASS && type->class->is_interface &&
               !class_extends_named(type->class, "java.util.Collection") &&
               !class_extends_named(type->class, "java.util.Map");
    if (function->kind != SYNTAX_LAMBDA)
        return true;
    const Syntax *body = function->body;
    return function->variables.count == method->parameter_types.count &&
           (method->result_type->kind != JAVA_VOID || body->kind == SYNTAX_BLOCK ||
            is_statement(body));
}
