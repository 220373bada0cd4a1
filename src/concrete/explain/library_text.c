#include "concrete/explain/library_text.h"

#include "base/text.h"
#include "concrete/run/keys.h"
#include "concrete/run/texts.h"

#include <string.h>

enum { PARTS_SHOWN = 24 };

static bool is_among(const char *name, const char *const *names)
{
    while (*names && strcmp(name, *names) != 0)
        names++;
    return *names != NULL;
}

bool field_is_internal(const Heap *heap, const Field *field, Value object)
{
    static const char *const flags[] = {"isReadOnly", "isFixedSize", "rejectsNull", "comparesNull",
                                        NULL};
    const Library *library = heap->slice->program->library;
    const RunType *sort = heap->sorts[object];
    if (!field->owner->is_library || strstr(field->name, "Value") ||
        strcmp(field->name, "holdCount") == 0)
        return false;
    if (is_among(field->name, flags))
        return !state_field(heap->structure, field->symbol, object);
    if (field == library->comparator_rank)
        return !sort->class->is_library;
    if (field == library->hash && (heap->hashed & object_bit(object)))
        return false;
    bool is_key = field == library->hash || field == library->equals_key || field == library->rank;
    return !is_key || sort->element || !sort_is_any_key(sort) ||
           !(heap_allocated(heap, heap->structure) & object_bit(object));
}

Value library_field(const Heap *heap, const Structure *state, const char *name, Value object)
{
    FieldList fields = heap->slice->fields;
    for (size_t i = 0; i < fields.count; i++)
        if (fields.items[i]->owner->is_library && strcmp(fields.items[i]->name, name) == 0)
            return state_field(state, fields.items[i]->symbol, object);
    return 0;
}

static bool has_sequence(const Heap *heap, const Structure *state, SequenceFields fields,
                         Value object)
{
    return state_reads(state, fields.length) && heap->sorts[object]->class->is_library &&
           heap_has_field(heap, object, fields.length);
}

static bool has_text(const Heap *heap, const Structure *state, Value object)
{
    const Library *library = heap->slice->program->library;
    return has_sequence(heap, state, library->string, object) ||
           has_sequence(heap, state, library->builder, object);
}

static bool is_map(const Heap *heap, Value object)
{
    return class_extends_named(heap->sorts[object]->class, "java.util.Map");
}

static Value part_at(const Structure *state, const Field *items, Value object, Value index)
{
    const Interpretation *table = items ? structure_find(state, items->symbol) : NULL;
    return table ? interpretation_get(table, (Value[]){object, index}) : 0;
}

ValueList library_parts(Arena *arena, const Heap *heap, const Structure *state, Value object)
{
    const Library *library = heap->slice->program->library;
    ValueList parts = {0};
    if (!has_sequence(heap, state, library->elements, object))
        return parts;
    for (Value i = 0; i < state_field(state, library->elements.length->symbol, object); i++) {
        PUSH(arena, &parts, part_at(state, library->elements.items, object, i));
        if (is_map(heap, object))
            PUSH(arena, &parts, part_at(state, library->values.items, object, i));
    }
    return parts;
}

const char *text_literal(Arena *arena, JavaText text)
{
    Text literal = {.arena = arena};
    text_add(&literal, "\"");
    for (size_t i = 0; i < text.count; i++) {
        unsigned unit = text.items[i];
        text_format(&literal,
                    unit == '"' || unit == '\\' ? "\\%c"
                    : unit < ' '                ? "\\%03o"
                    : unit < 0x7F               ? "%c"
                                                : "\\u%04x",
                    unit);
    }
    text_add(&literal, "\"");
    return text_string(&literal);
}

bool is_written_in_place(const Heap *heap, Value object)
{
    return object != 0 && (heap_is_string(heap, object) ||
                           class_is_named(heap->sorts[object]->class, "java.lang.Integer"));
}

static const char *part_text(const ObjectNaming *naming, const Structure *state, Value part)
{
    const Heap *heap = naming->heap;
    if (is_written_in_place(heap, part) && has_text(heap, state, part))
        return library_contents(naming, state, part);
    FieldList fields =
        is_written_in_place(heap, part) ? naming_fields(naming, part) : (FieldList){0};
    return fields.count == 1 ? naming_field(naming, state, fields.items[0], part)
                             : naming->names[part];
}

const char *library_contents(const ObjectNaming *naming, const Structure *state, Value object)
{
    const Heap *heap = naming->heap;
    if (has_text(heap, state, object))
        return text_literal(naming->arena, heap_text(naming->arena, heap, state, object));
    if (!has_sequence(heap, state, heap->slice->program->library->elements, object) ||
        library_field(heap, state, "viewed", object))
        return NULL;
    ValueList parts = library_parts(naming->arena, heap, state, object);
    Text text = {.arena = naming->arena};
    for (size_t i = 0; i < parts.count && i < PARTS_SHOWN; i++)
        text_format(&text, "%s%s",
                    i == 0                               ? ""
                    : is_map(heap, object) && i % 2 == 1 ? ": "
                                                         : ", ",
                    part_text(naming, state, parts.items[i]));
    text_add(&text, parts.count > PARTS_SHOWN ? ", …" : "");
    return arena_format(naming->arena, is_map(heap, object) ? "{%s}" : "[%s]", text_string(&text));
}
