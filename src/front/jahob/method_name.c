#include "front/jahob/method_name.h"

#include <string.h>

static Method *declared_in(Typing *typing, const Class *class, const char *name, Span span)
{
    Method *found = NULL;
    for (size_t index = 0; index < class->methods.count && !class->is_library; index++) {
        Method *method = class->methods.items[index];
        const char *dot = strrchr(method->name, '.');
        if (method->kind != METHOD_PLAIN || !method->result || strcmp(dot + 1, name) != 0)
            continue;
        if (found)
            typing_fail(typing, span,
                        "there are several methods '%s', so a formula cannot call one",
                        method->name);
        found = method;
    }
    return found;
}

static Method *member_of(Typing *typing, const Class *class, const char *name, Span span)
{
    Method *found = NULL;
    for (; class && !found; class = class->super)
        found = declared_in(typing, class, name, span);
    return found;
}

Method *method_named(Typing *typing, const FormulaNode *name)
{
    const Scope *scope = typing->scope;
    const char *dot = strrchr(name->name, '.');
    if (dot) {
        const char *prefix = arena_string(typing->arena, name->name, (size_t)(dot - name->name));
        return member_of(typing, find_class(scope->resolver, scope->class, prefix), dot + 1,
                         name->span);
    }
    Method *found = NULL;
    for (const Class *class = scope->class; class && !found; class = class->outer)
        found = member_of(typing, class, name->name, name->span);
    return found;
}

Method *method_selected(Typing *typing, const FormulaNode *name, const JavaType *object)
{
    Method *method = object && object->kind == JAVA_CLASS
                         ? member_of(typing, object->class, name->name, name->span)
                         : NULL;
    method = method ? method : method_named(typing, name);
    return method && method->self ? method : NULL;
}

void take_method(Typing *typing, FormulaNode *name, Method *method)
{
    const Scope *scope = typing->scope;
    Logic *logic = scope->resolver->logic;
    Type type = java_logic_type(logic, method->result->type);
    for (size_t index = method->parameters.count; index > 0 && type; index--) {
        Type parameter = java_logic_type(logic, method->parameters.items[index - 1]->type);
        type = parameter ? type_function(logic, parameter, type) : NULL;
    }
    if (!type)
        typing_fail(typing, name->span, "'%s' has a type that formulas lack", method->name);
    else if (method->access == ACCESS_PRIVATE &&
             !classes_are_nested_together(scope->class, method->owner))
        typing_fail(typing, name->span, "'%s' is private", method->name);
    if (!type || typing->failed)
        return;
    resolver_refer(scope->resolver, name->span, method->span);
    name->method = method;
    name->java_type = method->result->type;
    name->sort = sort_of_type(typing->arena,
                              method->self ? type_function(logic, type_object(logic), type) : type);
}

void spread_arguments(Typing *typing, FormulaNode *application, const Method *method)
{
    if (application->operands.count != 2)
        return;
    FormulaNodeList spread = {0};
    PUSH(typing->arena, &spread, application->operands.items[0]);
    FormulaNode *rest = application->operands.items[1];
    for (; spread.count < method->parameters.count && formula_node_is(rest, OPERATION_PAIR) &&
           rest->operands.count == 2;
         rest = rest->operands.items[1])
        PUSH(typing->arena, &spread, rest->operands.items[0]);
    PUSH(typing->arena, &spread, rest);
    application->operands = spread;
}
