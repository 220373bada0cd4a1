#include "concrete/explain/stand_ins.h"

#include "concrete/explain/library_text.h"
#include "concrete/run/keys.h"
#include "concrete/run/texts.h"

#include <inttypes.h>

static Value on_entry(const ObjectNaming *naming, const char *field, Value object)
{
    return library_field(naming->heap, naming->heap->structure, field, object);
}

static bool is_store(const RunType *sort)
{
    return sort->class->is_library && (class_extends_named(sort->class, "java.util.Collection") ||
                                       class_extends_named(sort->class, "java.util.Map") ||
                                       class_is_named(sort->class, "java.lang.Iterable"));
}

static bool is_comparator(const RunType *sort)
{
    return class_is_named(sort->class, "java.util.Comparator");
}

static bool is_key(const Heap *heap, const RunType *sort)
{
    const Library *library = heap->slice->program->library;
    return !sort->element && sort_is_any_key(sort) &&
           (sort->index != 0 || state_reads(heap->structure, library->equals_key) ||
            state_reads(heap->structure, library->hash));
}

const char *stand_in_creation(const ObjectNaming *naming, Value object)
{
    Arena *arena = naming->arena;
    const Heap *heap = naming->heap;
    const RunType *sort = heap->sorts[object];
    const char *contents = library_contents(naming, heap->structure, object);
    if (is_store(sort))
        return arena_format(arena, "StandIns.store(\"%s\", %s, %s, %s)", sort->class->full_name,
                            on_entry(naming, "isReadOnly", object) ? "true" : "false",
                            on_entry(naming, "isFixedSize", object) ? "true" : "false",
                            on_entry(naming, "rejectsNull", object) ? "true" : "false");
    if (contents)
        return arena_format(arena, "StandIns.known(new %s(%s))", sort->class->full_name, contents);
    if (is_comparator(sort))
        return arena_format(arena, "StandIns.known(new StandIns.Order(%s))",
                            on_entry(naming, "comparesNull", object) ? "true" : "false");
    if (!is_key(heap, sort))
        return NULL;
    bool has_equals = state_reads(heap->structure, heap->slice->program->library->equals_key);
    return arena_format(
        arena, "StandIns.known(new StandIns.%s(%" PRId64 "L, %" PRId64 "L, %" PRId64 "L))",
        sort->index == 0 ? "Key" : "RankedKey",
        has_equals ? on_entry(naming, "equalsKey", object) : object,
        on_entry(naming, "hashFunc", object), on_entry(naming, "compareRank", object));
}

void stand_in_fill(Text *text, const ObjectNaming *naming, const char *const *names, Value object)
{
    const Heap *heap = naming->heap;
    ValueList parts = library_parts(naming->arena, heap, heap->structure, object);
    if (parts.count > 0) {
        text_format(text, "        StandIns.fill(%s, new Object[] {", names[object]);
        for (size_t i = 0; i < parts.count; i++)
            text_format(text, "%s%s", i ? ", " : "", names[parts.items[i]]);
        text_add(text, "});\n");
    }
    const Field *ranks = heap->slice->program->library->comparator_rank;
    if (!is_comparator(heap->sorts[object]) || !state_reads(heap->structure, ranks))
        return;
    const Interpretation *table = structure_find(heap->structure, ranks->symbol);
    for (ObjectSet rest = heap_allocated(heap, heap->structure) | object_bit(0); rest;) {
        Value ranked = objects_take(&rest);
        Value rank = interpretation_get(table, (Value[]){object, ranked});
        if (rank != 0)
            text_format(text, "        ((StandIns.Order) %s).ranks.put(%s, %" PRId64 "L);\n",
                        names[object], names[ranked], rank);
    }
}

/* A stand-in compares to -1, 0 or 1. */
static bool has_other_magnitudes(const Heap *heap)
{
    FieldList fields = heap->slice->fields;
    for (size_t i = 0; i < fields.count; i++) {
        const Interpretation *table = structure_find(heap->structure, fields.items[i]->symbol);
        if (!table || !class_is_named(fields.items[i]->owner, "java.lang.Ordering"))
            continue;
        for (size_t j = 0; j < table->count; j++)
            if (table->values[j] < -1 || table->values[j] > 1)
                return true;
    }
    return false;
}

bool stand_ins_suffice(const ObjectNaming *naming)
{
    const Heap *heap = naming->heap;
    for (ObjectSet rest = heap_allocated(heap, heap->structure); rest;) {
        Value object = objects_take(&rest);
        const Class *class = heap->sorts[object]->class;
        bool has_state = on_entry(naming, "orderedBy", object) ||
                         on_entry(naming, "holdCount", object) ||
                         on_entry(naming, "optionalValue", object) ||
                         (!class_is_box(class) && naming_fields(naming, object).count > 0 &&
                          class->is_library && !stand_in_creation(naming, object));
        if (class->is_library && has_state)
            return false;
    }
    return !has_other_magnitudes(heap);
}
