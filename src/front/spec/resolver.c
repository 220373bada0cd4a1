#include "front/spec/resolver.h"

#include <stdarg.h>
#include <string.h>

enum { CHAIN_LIMIT = 500 };

const JavaType ghost_type = {.kind = JAVA_GHOST};

void resolver_error(Resolver *resolver, Span span, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const char *message = arena_format_list(resolver->scratch, format, arguments);
    va_end(arguments);
    diagnose(resolver->diagnostics, SEVERITY_ERROR, span, "%s", message);
}

void resolver_unknown(Resolver *resolver, Span span, const char *kind, const char *name,
                      StringList candidates)
{
    const char *close = closest_name(name, candidates);
    if (close && strcmp(close, name) != 0)
        resolver_error(resolver, span, "unknown %s '%s'; did you mean '%s'?", kind, name, close);
    else
        resolver_error(resolver, span, "unknown %s '%s'", kind, name);
}

void resolver_refer(Resolver *resolver, Span use, Span declaration)
{
    PUSH(resolver->arena, &resolver->program->references, (Reference){use, declaration});
}

ItemList resolver_items(Resolver *resolver, SpanList annotations)
{
    ItemList items = {0};
    for (size_t index = 0; index < annotations.count; index++)
        parse_items(resolver->scratch, resolver->diagnostics, annotations.items[index], &items);
    return items;
}

void resolver_add_unsupported(Resolver *resolver, Symbol *symbol, const char *what, Span span)
{
    Gap gap = {arena_format(resolver->arena, "%s in an annotation", what), span};
    table_put(resolver->arena, &resolver->gaps, symbol,
              arena_copy(resolver->arena, &gap, sizeof gap));
}

void method_refuse(Method *method, const char *reason, Span span)
{
    if (method->unsupported)
        return;
    method->unsupported = reason;
    method->unsupported_span = span;
}

bool deferred_force(Deferred *deferred, Span use)
{
    Resolver *resolver = deferred->scope.resolver;
    if (deferred->state == DEFERRED_BUSY) {
        resolver_error(resolver, use, "'%s' is defined in terms of itself",
                       deferred->name ? deferred->name : "theinvs");
        return false;
    }
    if (deferred->state == DEFERRED_WAITING && resolver->chain >= CHAIN_LIMIT) {
        resolver_error(resolver, use, "more than %d definitions depend on one another in a chain",
                       CHAIN_LIMIT);
        return false;
    }
    if (deferred->state == DEFERRED_WAITING) {
        deferred->state = DEFERRED_BUSY;
        resolver->chain++;
        deferred->state = deferred->read(deferred) ? DEFERRED_DONE : DEFERRED_FAILED;
        resolver->chain--;
    }
    return deferred->state == DEFERRED_DONE;
}

Scope scope_of_class(Resolver *resolver, Class *class, Place place)
{
    return (Scope){.resolver = resolver, .place = place, .class = class, .self = class->self};
}

Scope scope_of_method(Resolver *resolver, Method *method, Place place)
{
    return (Scope){.resolver = resolver,
                   .place = place,
                   .class = method->owner,
                   .method = method,
                   .self = method->self ? method->self->symbol : NULL};
}

Scope scope_in_body(const Program *program, Method *method, Variable *innermost)
{
    Scope scope = scope_of_method(program->resolver, method, PLACE_BODY);
    scope.innermost = innermost;
    scope.position = innermost ? innermost->span.start : 0;
    return scope;
}

Variable *ghost_variable_new(Resolver *resolver, Method *method, const char *name, Span span,
                             Type type)
{
    Variable *variable = NEW(resolver->arena, Variable);
    variable->name = arena_string(resolver->arena, name, strlen(name));
    variable->span = span;
    variable->type = &ghost_type;
    variable->symbol = symbol_new(resolver->logic, SYMBOL_LOCAL, variable->name, type);
    PUSH(resolver->arena, &method->locals, variable);
    return variable;
}
