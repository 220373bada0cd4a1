#include "report/html/heap_picture.h"

#include "base/clock.h"
#include "base/process.h"
#include "report/html/markup.h"
#include "verify/result.h"

#include <stdlib.h>
#include <string.h>

enum {
    MOST_BOXES = 6000, /* over all states of a run */
    DOT_MEGABYTES = 2048,
    DOT_SECONDS = 30,
    POINTS_PER_LETTER = 8,
};

/* page.css replaces these by the colours of the theme. */
#define INK "#000001"
#define HEAD "#eeeeee"
#define CHANGE "#ffee00"
#define ACCENT "#0000ee"

/* A field or an element. */
typedef struct {
    const char *name;
    const json_t *value;
} Slot;

typedef VECTOR(Slot) SlotList;

typedef struct Box Box;

typedef struct {
    size_t slot;
    const Box *target;
    bool sets_rank;
} Arrow;

/* An object, over the whole run. */
struct Box {
    int number;
    const json_t *first; /* the object as it first appears */
    size_t letters;      /* of its longest row */
    bool has_rank;
    VECTOR(Arrow) arrows; /* all that it ever has */
};

typedef struct {
    Arena *arena;
    VECTOR(Box *) boxes;
    Text dot;
} Scene;

const char *value_in_words(Arena *arena, const json_t *value)
{
    if (json_is_string(value))
        return json_string_value(value);
    char *dump = json_dumps(value, JSON_ENCODE_ANY);
    const char *words = arena_format(arena, "%s", dump ? dump : "");
    free(dump);
    return words;
}

static SlotList slots_of(Arena *arena, const json_t *object)
{
    SlotList slots = {0};
    const char *name;
    json_t *value;
    json_object_foreach (json_object_get(object, "fields"), name, value)
        PUSH(arena, &slots, (Slot){name, value});
    const json_t *elements = json_object_get(object, "elements");
    for (size_t i = 0; i < json_array_size(elements); i++)
        PUSH(arena, &slots, (Slot){arena_format(arena, "[%zu]", i), json_array_get(elements, i)});
    return slots;
}

const char *heap_in_words(Arena *arena, const json_t *state)
{
    Text text = {.arena = arena};
    const json_t *objects = json_object_get(state, "objects");
    for (size_t i = 0; i < json_array_size(objects); i++) {
        const json_t *object = json_array_get(objects, i);
        text_format(&text, "%s%s: %s", i ? "\n" : "", json_text_at(object, "id"),
                    json_text_at(object, "class"));
        SlotList slots = slots_of(arena, object);
        for (size_t j = 0; j < slots.count; j++)
            text_format(&text, ", %s = %s", slots.items[j].name,
                        value_in_words(arena, slots.items[j].value));
    }
    return text.length ? text_string(&text) : "no objects";
}

static Box *box_named(const Scene *scene, const json_t *id)
{
    for (size_t i = 0; i < scene->boxes.count; i++)
        if (json_equal(json_object_get(scene->boxes.items[i]->first, "id"), id))
            return scene->boxes.items[i];
    return NULL;
}

/* NULL if it does not exist in that state. */
static const json_t *object_in(const json_t *state, const Box *box)
{
    const json_t *objects = json_object_get(state, "objects");
    for (size_t i = 0; i < json_array_size(objects); i++)
        if (json_equal(json_object_get(json_array_get(objects, i), "id"),
                       json_object_get(box->first, "id")))
            return json_array_get(objects, i);
    return NULL;
}

static const char *variables_at(Arena *arena, const json_t *state, const Box *box)
{
    Text names = {.arena = arena};
    const char *name;
    json_t *value;
    json_object_foreach (json_object_get(state, "variables"), name, value)
        if (json_equal(value, json_object_get(box->first, "id")))
            text_format(&names, "%s%s", names.length ? ", " : "", name);
    return text_string(&names);
}

static void widen(Box *box, size_t letters)
{
    if (letters > box->letters)
        box->letters = letters;
}

/* The first arrow that touches an object places it; later ones only bend around. */
static void note_arrow(Scene *scene, Box *box, size_t slot, Box *target)
{
    for (size_t i = 0; i < box->arrows.count; i++)
        if (box->arrows.items[i].slot == slot && box->arrows.items[i].target == target)
            return;
    bool sets_rank = box != target && !(box->has_rank && target->has_rank);
    box->has_rank |= sets_rank;
    target->has_rank |= sets_rank;
    PUSH(scene->arena, &box->arrows, (Arrow){slot, target, sets_rank});
}

static void survey(Scene *scene, const json_t *state)
{
    const json_t *objects = json_object_get(state, "objects");
    for (size_t i = 0; i < json_array_size(objects); i++) {
        const json_t *object = json_array_get(objects, i);
        if (box_named(scene, json_object_get(object, "id")))
            continue;
        Box *box = NEW(scene->arena, Box);
        *box = (Box){.number = (int)scene->boxes.count, .first = object};
        widen(box, strlen(json_text_at(object, "id")) + strlen(json_text_at(object, "class")) + 2);
        PUSH(scene->arena, &scene->boxes, box);
    }
    for (size_t i = 0; i < scene->boxes.count; i++) {
        Box *box = scene->boxes.items[i];
        widen(box, strlen(variables_at(scene->arena, state, box)));
        SlotList slots = slots_of(scene->arena, object_in(state, box));
        for (size_t j = 0; j < slots.count; j++) {
            Slot slot = slots.items[j];
            widen(box, strlen(slot.name) + strlen(value_in_words(scene->arena, slot.value)) + 3);
            Box *target = box_named(scene, slot.value);
            if (target)
                note_arrow(scene, box, j, target);
        }
    }
}

static const json_t *value_at(SlotList slots, size_t index)
{
    return index < slots.count ? slots.items[index].value : NULL;
}

static void draw_box(Scene *scene, const Box *box, const json_t *state, const json_t *before)
{
    const json_t *object = object_in(state, box);
    SlotList slots = slots_of(scene->arena, object ? object : box->first);
    SlotList earlier = slots_of(scene->arena, object_in(before, box));
    const char *variables = variables_at(scene->arena, state, box);
    markup(&scene->dot,
           "o%d [style=%m label=<<table border=\"0\" cellborder=\"1\" cellspacing=\"0\" "
           "cellpadding=\"4\"><tr><td border=\"0\" width=\"%d\" height=\"24\">"
           "<font color=\"" ACCENT "\">%s</font></td></tr>"
           "<tr><td port=\"head\" bgcolor=\"" HEAD "\">%s: %s</td></tr>",
           box->number, object ? "solid" : "invis", ((int)box->letters + 2) * POINTS_PER_LETTER,
           *variables ? variables : " ", json_text_at(box->first, "id"),
           json_text_at(box->first, "class"));
    for (size_t i = 0; i < slots.count; i++) {
        bool is_changed = !json_equal(value_at(slots, i), value_at(earlier, i));
        markup(&scene->dot, "<tr><td port=\"s%d\" align=\"left\"%m>%s = %s</td></tr>", (int)i,
               is_changed ? " bgcolor=\"" CHANGE "\"" : "", slots.items[i].name,
               value_in_words(scene->arena, slots.items[i].value));
    }
    text_add(&scene->dot, "</table>>]\n");
    for (size_t i = 0; i < box->arrows.count; i++) {
        Arrow arrow = box->arrows.items[i];
        const json_t *value = value_at(slots, arrow.slot);
        bool is_there = object && box_named(scene, value) == arrow.target;
        bool is_new = !json_equal(value, value_at(earlier, arrow.slot));
        text_format(&scene->dot, "o%d:s%zu -> o%d:head [constraint=%s style=%s%s]\n", box->number,
                    arrow.slot, arrow.target->number, arrow.sets_rank ? "true" : "false",
                    is_there ? "solid" : "invis", is_new ? " color=\"" ACCENT "\" penwidth=2" : "");
    }
}

static void draw_state(Scene *scene, const char *id, const json_t *state, const json_t *before)
{
    text_format(&scene->dot,
                "digraph {\ngraph [id=\"%s\" rankdir=LR bgcolor=transparent ranksep=0.45 pad=0.1]\n"
                "node [shape=plain fontname=monospace fontsize=12 color=\"" INK "\" "
                "fontcolor=\"" INK "\"]\nedge [color=\"" INK "\" arrowsize=0.8]\n",
                id);
    for (size_t i = 0; i < scene->boxes.count; i++)
        draw_box(scene, scene->boxes.items[i], state, before);
    text_add(&scene->dot, "}\n");
}

/* The titles would show Graphviz's names for the boxes as tooltips. */
static const char *without_titles(Arena *arena, const char *start, const char *end)
{
    static const char closing[] = "</title>";
    Text svg = {.arena = arena};
    for (;;) {
        const char *title = memmem(start, (size_t)(end - start), "<title>", strlen("<title>"));
        const char *after = title ? strstr(title, closing) : NULL;
        if (!after || after >= end)
            break;
        text_add_bytes(&svg, start, (size_t)(title - start));
        start = after + strlen(closing);
    }
    text_add_bytes(&svg, start, (size_t)(end - start));
    return text_string(&svg);
}

static StringList run_dot(Arena *arena, const char *input)
{
    static const char closing[] = "</svg>";
    StringList pictures = {0};
    Process *dot = process_start("dot -q -Tsvg", DOT_MEGABYTES);
    if (!dot)
        return pictures;
    Text output = {.arena = arena};
    ProcessOutcome outcome = process_exchange(dot, input, NULL, clock_now() + DOT_SECONDS, &output);
    process_stop(dot);
    const char *start = outcome == PROCESS_ENDED ? strstr(text_string(&output), "<svg") : NULL;
    while (start && strstr(start, closing)) {
        const char *end = strstr(start, closing) + strlen(closing);
        PUSH(arena, &pictures, without_titles(arena, start, end));
        start = strstr(end, "<svg");
    }
    return pictures;
}

StringList heap_pictures(Arena *arena, StateList states, const char *name)
{
    Scene scene = {.arena = arena, .dot = {.arena = arena}};
    for (size_t i = 0; i < states.count; i++) {
        survey(&scene, states.items[i]);
        if (scene.boxes.count * states.count > MOST_BOXES)
            return (StringList){0};
    }
    if (!scene.boxes.count)
        return (StringList){0};
    for (size_t i = 0; i < states.count; i++)
        draw_state(&scene, arena_format(arena, "%s-%zu", name, i), states.items[i],
                   states.items[i ? i - 1 : 0]);
    StringList pictures = run_dot(arena, text_string(&scene.dot));
    return pictures.count == states.count ? pictures : (StringList){0};
}
