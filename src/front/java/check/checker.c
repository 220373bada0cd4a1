#include "front/java/check/checker.h"

#include <stdarg.h>

void java_report(Checker *checker, Severity severity, Span span, const char *format, ...)
{
    const char *place = span.source->text + span.start;
    const char *earlier = table_get(&checker->reported, place);
    if (earlier && (severity == SEVERITY_WARNING || *earlier == 'e'))
        return;
    table_put(checker->arena, &checker->reported, place,
              severity == SEVERITY_ERROR ? "error" : "warning");
    va_list arguments;
    va_start(arguments, format);
    const char *message = arena_format_list(checker->arena, format, arguments);
    va_end(arguments);
    diagnose(checker->program->diagnostics, severity, span, "%s", message);
}

const char *java_suggestion(Checker *checker, const char *name, StringList candidates)
{
    const char *closest = closest_name(name, candidates);
    return closest ? arena_format(checker->arena, "; did you mean '%s'?", closest) : "";
}

void java_refuse_method(Method *method, Span span, const char *reason)
{
    if (method->unsupported)
        return;
    method->unsupported = reason;
    method->unsupported_span = span;
    method->body = NULL;
}

Variable *java_variable_new(Checker *checker, const char *name, Span span, const JavaType *type)
{
    Variable *variable = NEW(checker->arena, Variable);
    Type logical = java_logic_type(checker->logic, type);
    *variable = (Variable){.name = name, .span = span, .type = type};
    if (!logical) {
        java_report(checker, SEVERITY_ERROR, span, "a variable cannot be void");
        logical = type_object(checker->logic);
        variable->type = checker->broken;
    }
    variable->symbol = symbol_new(checker->logic, SYMBOL_LOCAL, name, logical);
    return variable;
}

Access java_access(unsigned modifiers, const Class *owner)
{
    if (modifiers & MODIFIER_PRIVATE)
        return ACCESS_PRIVATE;
    if (modifiers & MODIFIER_PUBLIC || (owner && owner->is_interface))
        return ACCESS_PUBLIC;
    return modifiers & MODIFIER_PROTECTED ? ACCESS_PROTECTED : ACCESS_PACKAGE;
}

bool java_is_inherited(const Class *class, const Class *owner, Access access)
{
    while (access == ACCESS_PACKAGE && class && class != owner && class->package == owner->package)
        class = class->super;
    return class == owner || access > ACCESS_PACKAGE;
}

ClassList java_interfaces_below(Checker *checker, const Class *class, const Class *hider)
{
    ClassList found = {0};
    for (; hider && !hider->is_interface && class && class != hider; class = class->super)
        for (size_t i = 0; i < class->interfaces.count; i++)
            PUSH(checker->arena, &found, class->interfaces.items[i]);
    return found;
}

bool java_is_importable(const Unit *unit, const Class *owner, Access access)
{
    return access == ACCESS_PUBLIC || (access != ACCESS_PRIVATE && owner->package == unit->package);
}

bool java_is_inside(const Class *class, const Class *outer)
{
    while (class && class != outer)
        class = class->outer;
    return class != NULL;
}
