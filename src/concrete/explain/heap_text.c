#include "concrete/explain/heap_text.h"

#include "base/text.h"
#include "concrete/explain/library_text.h"

#include <inttypes.h>
#include <string.h>

enum { SLOTS_SHOWN = 24, LINE_WIDTH = 84 };

typedef struct {
    const ObjectNaming *naming;
    Arena *arena;
    const Structure *state;
    Table arrows; /* the fields that are drawn as arrows; the others stand between braces */
    ObjectSet drawn;
    ObjectSet mentioned;
    StringList lines;
    Text line;
} Drawing;

static Value target_of(const Drawing *drawing, const Field *field, Value object)
{
    return java_is_reference(field->type) ? state_field(drawing->state, field->symbol, object) : 0;
}

static bool has_contents(const Drawing *drawing, Value object)
{
    return object != 0 && (drawing->naming->heap->sorts[object]->element ||
                           naming_fields(drawing->naming, object).count > 0 ||
                           library_contents(drawing->naming, drawing->state, object));
}

static bool is_arrow(const Drawing *drawing, const Field *field)
{
    return table_get(&drawing->arrows, field) != NULL;
}

static bool is_recursive(const Field *field)
{
    return field->type->kind == JAVA_CLASS && field->type->class == field->owner;
}

/* The first field that leads from one object of its class to another is an arrow, if formulas
 * reach along none of them. */
static bool is_main_link(const ObjectNaming *naming, const Field *field)
{
    const Field *first = NULL;
    for (size_t i = 0; i < naming->slice->fields.count; i++) {
        const Field *other = naming->slice->fields.items[i];
        if (other->owner != field->owner || other->is_static || !is_recursive(other))
            continue;
        if (symbol_listed(naming->backbone, other->symbol))
            return false;
        first = first ? first : other;
    }
    return first == field;
}

/* So is any field by which an object that has something to show is first found, unless formulas
 * have said which fields make the structure. */
static void find_arrows(Drawing *drawing, ObjectSet *found, Value object)
{
    if (object == 0 || (*found & object_bit(object)))
        return;
    *found |= object_bit(object);
    const ObjectNaming *naming = drawing->naming;
    FieldList fields = naming_fields(naming, object);
    bool has_backbone =
        fields.count > 0 && symbol_listed(naming->backbone, fields.items[0]->symbol);
    for (size_t i = 0; i < fields.count; i++) {
        const Field *field = fields.items[i];
        Value target = target_of(drawing, field, object);
        bool finds =
            !has_backbone && has_contents(drawing, target) && !(*found & object_bit(target));
        if (java_is_reference(field->type) &&
            (finds || symbol_listed(naming->backbone, field->symbol) ||
             is_main_link(naming, field))) {
            table_put(drawing->arena, &drawing->arrows, field, field);
            find_arrows(drawing, found, target);
        }
    }
}

static void end_line(Drawing *drawing)
{
    if (drawing->line.length > 0)
        PUSH(drawing->arena, &drawing->lines, text_string(&drawing->line));
    drawing->line = (Text){.arena = drawing->arena};
}

static size_t width_of(const char *text)
{
    return code_point_count(text, strlen(text));
}

static void write_slots(Drawing *drawing, Value array)
{
    const ObjectNaming *naming = drawing->naming;
    Value length = naming_length(naming, drawing->state, array);
    Type type = naming_element_type(naming, array);
    text_add(&drawing->line, "[");
    for (Value i = 0; i < length && i < SLOTS_SHOWN; i++) {
        Value value = heap_slot(naming->heap, drawing->state, array, i);
        drawing->mentioned |= type->kind == TYPE_OBJECT ? object_bit(value) : 0;
        text_format(&drawing->line, "%s%s", i ? ", " : "",
                    naming_value(naming, naming->heap->sorts[array]->element, value));
    }
    if (length > SLOTS_SHOWN)
        text_format(&drawing->line, ", … %" PRId64 " in all", length);
    text_add(&drawing->line, "]");
}

static void write_contents(Drawing *drawing, Value object)
{
    const Heap *heap = drawing->naming->heap;
    const char *contents = library_contents(drawing->naming, drawing->state, object);
    text_add(&drawing->line, contents ? contents : "");
    ValueList parts = library_parts(drawing->arena, heap, drawing->state, object);
    for (size_t i = 0; i < parts.count; i++)
        if (!is_written_in_place(heap, parts.items[i]))
            drawing->mentioned |= object_bit(parts.items[i]);
}

/* Writes the name and the braces, and returns the fields that are left for arrows. */
static FieldList write_object(Drawing *drawing, Value object)
{
    const ObjectNaming *naming = drawing->naming;
    FieldList fields = naming_fields(naming, object);
    FieldList arrows = {0};
    size_t written = 0;
    drawing->drawn |= object_bit(object);
    text_add(&drawing->line, naming->names[object]);
    if (naming->heap->sorts[object]->element)
        write_slots(drawing, object);
    write_contents(drawing, object);
    for (size_t i = 0; i < fields.count; i++) {
        Field *field = fields.items[i];
        drawing->mentioned |= object_bit(target_of(drawing, field, object));
        if (is_arrow(drawing, field))
            PUSH(drawing->arena, &arrows, field);
        else
            text_format(&drawing->line, "%s%s=%s", written++ ? ", " : "{", field->name,
                        naming_field(naming, drawing->state, field, object));
    }
    text_add(&drawing->line, written ? "}" : "");
    return arrows;
}

static const char *padded(const Drawing *drawing, const char *margin, size_t width)
{
    size_t used = width_of(margin);
    return arena_format(drawing->arena, "%s%*s", margin, (int)(width > used ? width - used : 0),
                        "");
}

static void draw_from(Drawing *drawing, Value object, const char *margin, ObjectSet path);

static void draw_branches(Drawing *drawing, Value object, FieldList arrows, const char *margin,
                          ObjectSet path)
{
    bool is_leaf = true;
    for (size_t i = 0; i < arrows.count; i++)
        is_leaf &= target_of(drawing, arrows.items[i], object) == 0;
    for (size_t i = 0; i < arrows.count && !is_leaf; i++) {
        bool is_last = i + 1 == arrows.count;
        end_line(drawing);
        text_format(&drawing->line, "%s%s─%s→ ", margin, is_last ? "└" : "├",
                    arrows.items[i]->name);
        draw_from(drawing, target_of(drawing, arrows.items[i], object),
                  arena_format(drawing->arena, "%s%s", margin, is_last ? " " : "│"), path);
    }
}

/* `margin` holds the branches that pass by; `path` has the objects that lead here. */
static void draw_from(Drawing *drawing, Value object, const char *margin, ObjectSet path)
{
    if (object == 0 || (drawing->drawn & object_bit(object))) {
        text_format(&drawing->line, "%s%s", path & object_bit(object) ? "back to " : "",
                    drawing->naming->names[object]);
        if (has_contents(drawing, object) && !(path & object_bit(object)))
            text_add(&drawing->line, " (above)");
        return;
    }
    size_t column = width_of(text_string(&drawing->line));
    FieldList arrows = write_object(drawing, object);
    path |= object_bit(object);
    if (arrows.count != 1) {
        draw_branches(drawing, object, arrows, padded(drawing, margin, column), path);
        return;
    }
    if (width_of(text_string(&drawing->line)) > LINE_WIDTH) {
        end_line(drawing);
        text_format(&drawing->line, "%s   ", margin);
    }
    if (is_recursive(arrows.items[0]))
        text_add(&drawing->line, " → ");
    else
        text_format(&drawing->line, " ─%s→ ", arrows.items[0]->name);
    draw_from(drawing, target_of(drawing, arrows.items[0], object), margin, path);
}

static void draw_line(Drawing *drawing, const char *start, Value object)
{
    text_add(&drawing->line, start);
    draw_from(drawing, object, "", 0);
    end_line(drawing);
}

static bool is_drawn(const Drawing *drawing, Value object)
{
    return drawing->drawn & object_bit(object);
}

/* The objects that stand in slots or between braces, and have something to show. */
static void draw_mentioned(Drawing *drawing)
{
    ValueList order = drawing->naming->order;
    for (ObjectSet before = ~drawing->drawn; before != drawing->drawn;) {
        before = drawing->drawn;
        for (size_t i = 0; i < order.count; i++)
            if ((drawing->mentioned & object_bit(order.items[i])) &&
                !is_drawn(drawing, order.items[i]) && has_contents(drawing, order.items[i]))
                draw_line(drawing, "", order.items[i]);
    }
}

static bool is_pointed_to(const Drawing *drawing, Value target)
{
    for (ObjectSet rest = heap_allocated(drawing->naming->heap, drawing->state); rest;) {
        Value object = objects_take(&rest);
        FieldList fields = naming_fields(drawing->naming, object);
        for (size_t i = 0; i < fields.count; i++)
            if (is_arrow(drawing, fields.items[i]) &&
                target_of(drawing, fields.items[i], object) == target)
                return true;
    }
    return false;
}

/* Not the constants of enums, nor the strings and exceptions that a run leaves behind. */
static bool is_worth_a_line(const Drawing *drawing, Value object)
{
    const RunType *sort = drawing->naming->heap->sorts[object];
    return !class_enum(sort->class) && !class_is_value(sort->class) &&
           (!sort->class->is_library || sort->index == 0 || has_contents(drawing, object));
}

/* First from those to which no arrow leads; what is left then lies on cycles. */
static void draw_the_rest(Drawing *drawing)
{
    ValueList order = drawing->naming->order;
    ObjectSet allocated = heap_allocated(drawing->naming->heap, drawing->state);
    for (size_t i = 0; i < 2 * order.count; i++) {
        Value object = order.items[i % order.count];
        if ((allocated & ~drawing->drawn & ~drawing->mentioned & object_bit(object)) &&
            is_worth_a_line(drawing, object) &&
            (i >= order.count || !is_pointed_to(drawing, object))) {
            draw_line(drawing, "elsewhere: ", object);
            draw_mentioned(drawing);
        }
    }
}

static Value object_in(const Drawing *drawing, Visible variable)
{
    return variable.symbol->type->kind == TYPE_OBJECT
               ? state_variable(drawing->state, variable.symbol)
               : 0;
}

StringList draw_state(const ObjectNaming *naming, const Step *step)
{
    Drawing drawing = {naming, naming->arena, step->state, .line = {.arena = naming->arena}};
    VisibleList variables = naming_variables(naming, step);
    ObjectSet found = 0;
    for (size_t i = 0; i < variables.count; i++)
        find_arrows(&drawing, &found, object_in(&drawing, variables.items[i]));
    for (ObjectSet rest = heap_allocated(naming->heap, step->state); rest;)
        find_arrows(&drawing, &found, objects_take(&rest));
    Text others = {.arena = naming->arena};
    for (size_t i = 0; i < variables.count; i++) {
        Visible variable = variables.items[i];
        Value object = object_in(&drawing, variable);
        drawing.mentioned |= object_bit(object);
        if (has_contents(&drawing, object) && !is_drawn(&drawing, object))
            draw_line(&drawing, arena_format(naming->arena, "%s → ", variable.name), object);
        else
            text_format(&others, "%s%s = %s", others.length ? ", " : "", variable.name,
                        naming_variable(naming, step->state, variable));
    }
    draw_mentioned(&drawing);
    draw_the_rest(&drawing);
    drawing.line = others;
    end_line(&drawing);
    return drawing.lines;
}
