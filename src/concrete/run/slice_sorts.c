#include "concrete/run/slice_sorts.h"

#include "ir/hierarchy.h"

/* A state has room for few objects, and each sort that can start takes one as a spare. */
enum { MOST_START_SORTS = 24 };

bool sort_is_constants(const RunSlice *slice, const RunType *sort)
{
    const Method *method = slice->method;
    const Class *class = class_enum(sort->class);
    return class && (method->kind == METHOD_PLAIN || !class_is_subtype(method->owner, class));
}

static RunType *find_sort(const RunSlice *slice, const Class *class, const JavaType *element)
{
    for (size_t i = 0; i < slice->sorts.count; i++) {
        RunType *sort = slice->sorts.items[i];
        if (element ? sort->element && java_same_type(sort->element, element)
                    : !sort->element && sort->class == class)
            return sort;
    }
    return NULL;
}

const RunType *run_slice_sort(const RunSlice *slice, const JavaType *type)
{
    const RunType *sort =
        find_sort(slice, type->class, type->kind == JAVA_ARRAY ? type->element : NULL);
    return sort ? sort : slice->sorts.items[0];
}

bool slice_sees_first(RunSlice *slice, const void *thing)
{
    if (!thing || table_get(&slice->seen, thing))
        return false;
    table_put(slice->arena, &slice->seen, thing, thing);
    return true;
}

void slice_add_class(RunSlice *slice, Class *class)
{
    if (slice_sees_first(slice, class))
        PUSH(slice->arena, &slice->classes, class);
}

void slice_add_elements(RunSlice *slice, Symbol *elements)
{
    if (slice_sees_first(slice, elements))
        PUSH(slice->arena, &slice->elements, elements);
}

RunType *slice_add_sort(RunSlice *slice, Class *class, const JavaType *element)
{
    RunType *sort = find_sort(slice, class, element);
    if (!sort) {
        sort = NEW(slice->arena, RunType);
        *sort = (RunType){.index = slice->sorts.count, .class = class, .element = element};
        PUSH(slice->arena, &slice->sorts, sort);
        slice_add_class(slice, class);
    }
    if (element)
        slice_add_elements(slice, program_elements(slice->program, element));
    return sort;
}

static bool has_room_to_start(const RunSlice *slice)
{
    size_t count = 0;
    for (size_t i = 0; i < slice->sorts.count; i++)
        count += slice->sorts.items[i]->can_start;
    return count < MOST_START_SORTS;
}

/* A type that nothing in the program implements stands for whatever does elsewhere. */
static void add_instances(RunSlice *slice, Class *class)
{
    const Program *program = slice->program;
    size_t found = 0;
    table_put(slice->arena, &slice->started, class, class);
    slice_add_class(slice, class);
    ClassList subtypes = class_subtypes(slice->specifications, class);
    for (size_t i = 0; class != program->object && i < subtypes.count; i++) {
        Class *candidate = subtypes.items[i];
        if (candidate->is_abstract || candidate->is_interface ||
            (candidate->is_library && candidate != class))
            continue;
        if ((found++ < MOST_SUBCLASSES || candidate == class) && has_room_to_start(slice))
            slice_add_sort(slice, candidate, NULL)->can_start = true;
    }
    if (!found && class != program->array && has_room_to_start(slice))
        slice_add_sort(slice, class, NULL)->can_start = true;
}

void slice_add_start_type(RunSlice *slice, const JavaType *type)
{
    if (type->kind == JAVA_CLASS && !table_get(&slice->started, type->class))
        add_instances(slice, type->class);
    if (type->kind == JAVA_ARRAY) {
        slice_add_sort(slice, slice->program->array, type->element)->can_start = true;
        slice_add_start_type(slice, type->element);
    }
}

void slice_add_made_type(RunSlice *slice, const JavaType *type)
{
    if (type->kind == JAVA_CLASS)
        slice_add_sort(slice, type->class, NULL);
    if (type->kind == JAVA_ARRAY)
        slice_add_sort(slice, slice->program->array, type->element);
}

/* Whether a field or a slot of a `from` can be declared to hold a `to`. */
static bool leads_to(const RunSlice *slice, const RunType *from, const RunType *to)
{
    const Class *object = slice->program->object;
    if (from->element)
        return from->element->class != object && sort_is_instance(to, from->element);
    for (size_t i = 0; i < slice->fields.count; i++) {
        const Field *field = slice->fields.items[i];
        if (!field->is_static && field->type->class != object &&
            class_is_subtype(from->class, field->owner) && sort_is_instance(to, field->type))
            return true;
    }
    return false;
}

void slice_classify_sorts(RunSlice *slice)
{
    for (size_t i = 0; i < slice->sorts.count; i++) {
        RunType *sort = slice->sorts.items[i];
        sort->has_spare |= i == 0 || (sort->can_start && !sort->element);
        sort->is_recursive = !sort->element && leads_to(slice, sort, sort);
        for (size_t j = 0; !sort->element && j < slice->sorts.count; j++) {
            const RunType *other = slice->sorts.items[j];
            sort->is_recursive |=
                other->element && leads_to(slice, sort, other) && leads_to(slice, other, sort);
        }
    }
}

bool slice_has_sort_below(const RunSlice *slice, const Class *class)
{
    for (size_t i = 0; i < slice->sorts.count; i++)
        if (class_is_subtype(slice->sorts.items[i]->class, class))
            return true;
    return false;
}
