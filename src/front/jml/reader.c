#include "front/jml/reader.h"

#include "front/jml/jml.h"

#include <stdarg.h>

static JmlNotes *notes_at(Jml *jml, const void *key)
{
    JmlNotes *notes = key ? table_get(&jml->notes, key) : NULL;
    if (!notes)
        notes = NEW(jml->arena, JmlNotes);
    if (key)
        table_put(jml->arena, &jml->notes, key, notes);
    return notes;
}

/* By place, since a record's component is declared again as a field and as a parameter. */
JmlNotes *jml_variable_notes(Jml *jml, Span name)
{
    return notes_at(jml, name.source ? place_of(name) : NULL);
}

JmlNotes *jml_notes(Jml *jml, const Declaration *declaration)
{
    if (declaration && declaration->kind == DECLARATION_VARIABLE)
        return jml_variable_notes(jml, declaration->name_span);
    return notes_at(jml, declaration);
}

JmlNotes *jml_class_notes(Jml *jml, const Class *class)
{
    return jml_notes(jml, ((const ClassEntry *)class)->declaration);
}

JmlNotes *jml_method_notes(Jml *jml, const Method *method)
{
    return jml_notes(jml, ((const MethodEntry *)method)->declaration);
}

bool jml_has_defaults(Jml *jml, const Class *class)
{
    while (class->outer)
        class = class->outer;
    return !class->is_library && jml_class_notes(jml, class)->has_defaults;
}

unsigned jml_inherited_flag(Jml *jml, const Class *class, const Method *method, unsigned flags)
{
    unsigned found = method ? jml_method_notes(jml, method)->flags & flags : 0;
    for (; class && !found; class = class->outer)
        found = jml_class_notes(jml, class)->flags & flags;
    return found;
}

bool jml_specifies_state(const Program *program, const Class *class)
{
    return program->jml && jml_class_notes(program->jml, class)->items.count > 0;
}

bool jml_is_model(Jml *jml, const Method *method)
{
    return jml_method_notes(jml, method)->flags & JML_MODEL;
}

const char *jml_span_text(const Jml *jml, Span span)
{
    const Source *text = span.source ? table_get(&jml->texts, span.source) : NULL;
    if (text)
        span.source = text;
    return span_text(jml->arena, span);
}

void jml_error(const Jml *jml, Span span, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const char *message = arena_format_list(jml->arena, format, arguments);
    va_end(arguments);
    diagnose(jml->program->diagnostics, SEVERITY_ERROR, span, "%s", message);
}
