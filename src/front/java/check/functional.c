/* The function type of a functional interface (JLS 9.9). */
#include "front/java/check/inference.h"
#include "front/java/check/wildcards.h"
#include "program/library.h"

static bool is_overridden_in(Checker *checker, const ClassEntry *interface,
                             const MethodEntry *method)
{
    for (size_t i = 0; i < interface->ancestors.count; i++) {
        Class *other = interface->ancestors.items[i]->class;
        bool is_closer = !other->super || (other != method->method.owner &&
                                           class_is_subtype(other, method->method.owner));
        const MethodEntry *same =
            is_closer ? java_find_virtual(checker, interface, class_entry(other), method) : NULL;
        if (same && same->method.access == ACCESS_PUBLIC)
            return true;
    }
    return false;
}

static const JavaType *seen_in(Checker *checker, const ClassEntry *interface,
                               const MethodEntry *method, const JavaType *type)
{
    return java_member_type(checker, interface->type, method->method.owner, type);
}

static size_t count_arguments(const JavaType *type)
{
    return type->element ? count_arguments(type->element) : full(type)->arguments.count;
}

/* Erased parameters count first, and then the narrower result. */
static bool is_preferred(Checker *checker, const ClassEntry *interface, const MethodEntry *method,
                         const MethodEntry *other)
{
    for (size_t i = 0; i < method->parameter_types.count; i++) {
        const JavaType *own = seen_in(checker, interface, method, method->parameter_types.items[i]);
        const JavaType *rival = seen_in(checker, interface, other, other->parameter_types.items[i]);
        if (!java_types_equal(own, rival))
            return !full(own)->bounds.count && count_arguments(own) == 0;
    }
    const JavaType *own = seen_in(checker, interface, method, method->result_type);
    const JavaType *rival = seen_in(checker, interface, other, other->result_type);
    if (java_same_erasure(own, rival))
        return count_arguments(own) > count_arguments(rival);
    return java_fits(checker, own, rival) == FIT_YES;
}

MethodEntryList java_functional_methods(Checker *checker, ClassEntry *interface)
{
    java_extend_class(checker, interface);
    MethodEntryList found = {0};
    for (size_t i = 0; interface->class.is_interface && i < interface->ancestors.count; i++) {
        MethodEntryList methods =
            java_abstract_methods(checker, class_entry(interface->ancestors.items[i]->class));
        for (size_t j = 0; j < methods.count; j++) {
            MethodEntry *method = methods.items[j];
            if (!method->method.owner->is_interface || method->method.is_static ||
                java_is_internal(method) || is_overridden_in(checker, interface, method))
                continue;
            MethodEntry *first = found.count ? found.items[0] : NULL;
            if (first && !(first->name == method->name &&
                           java_same_signature(checker, interface->type, first, method)))
                return (MethodEntryList){0};
            bool goes_first = first && is_preferred(checker, interface, method, first);
            PUSH(checker->arena, &found, goes_first ? first : method);
            if (goes_first)
                found.items[0] = method;
        }
    }
    return found;
}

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
    MethodEntryList methods = {0};
    if (type->kind == JAVA_CLASS && !full(type)->name)
        methods = java_functional_methods(checker, class_entry(type->class));
    if (methods.count == 0)
        return function;
    function.method = methods.items[0];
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

/* NULL if the variable is only a part of a parameter's type. */
static const JavaType *written_argument(const JavaType *variable, const JavaType *wildcard,
                                        JavaTypeList declared, JavaTypeList written)
{
    const JavaType *argument = wildcard;
    for (size_t i = 0; i < declared.count && i < written.count; i++) {
        if (declared.items[i] == variable)
            return is_reference(written.items[i]) ? written.items[i] : wildcard;
        if (java_mentions(declared.items[i], variable))
            argument = NULL;
    }
    return argument;
}

const JavaType *java_explicit_target(Checker *checker, const JavaType *type, JavaTypeList written)
{
    if (type->kind != JAVA_CLASS || full(type)->name || full(type)->arguments.count == 0)
        return type;
    const JavaType *generic = class_entry(type->class)->type;
    JavaTypeList declared = java_function_type(checker, generic).parameters;
    FullType *target = arena_copy(checker->arena, type, sizeof *target);
    target->arguments = (JavaTypeList){0};
    for (size_t i = 0; i < full(type)->arguments.count; i++) {
        const JavaType *argument = full(type)->arguments.items[i];
        if (is_wildcard(argument))
            argument =
                written_argument(full(generic)->arguments.items[i], argument, declared, written);
        PUSH(checker->arena, &target->arguments, argument);
    }
    return &target->erased;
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
