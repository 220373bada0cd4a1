#include "report/html/stepper.h"

#include "report/html/heap_picture.h"
#include "report/html/markup.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    SourcePlace place;
    const char *code;    /* what stands there, for a report without sources */
    const char *caption; /* markup */
    const json_t *state; /* NULL for a call that only leads up to the run */
} Frame;

/* A line that the code pane shows. */
typedef struct {
    const char *file;
    int line;
    const char *code;
    bool is_elsewhere; /* in another file than the method */
} Row;

typedef struct {
    Arena *arena;
    Listings listings;
    const char *file;
    VECTOR(Frame) frames;
    VECTOR(Row) rows;
} Stepper;

const Listing *listing_named(Listings listings, const char *file)
{
    const Source *source = source_named(listings.sources, file);
    for (size_t i = 0; i < listings.sources.count; i++)
        if (listings.sources.items[i] == source)
            return listings.of_source[i];
    return NULL;
}

/* The calls of a scan stand in the code pane as the lines of a file of this name. */
static const char client[] = "the client";

static void add_calls(Stepper *stepper, const json_t *calls)
{
    int count = (int)json_array_size(calls);
    for (int i = 0; i < count; i++) {
        const char *call = json_text_of(json_array_get(calls, (size_t)i));
        Text caption = {.arena = stepper->arena};
        markup(&caption, "Call %d of %d: <code>%s</code>", i + 1, count, call);
        PUSH(stepper->arena, &stepper->frames,
             (Frame){{.file = client, .line = i + 1}, call, text_string(&caption), NULL});
    }
}

static void add_frames(Stepper *stepper, const json_t *method, const Finding *finding)
{
    Arena *arena = stepper->arena;
    const json_t *example = json_object_get(method, "counterexample");
    const json_t *state = example;
    add_calls(stepper, json_object_get(example, "calls"));
    bool has_calls = stepper->frames.count > 0;
    PUSH(arena, &stepper->frames,
         (Frame){place_of_method(method), json_text_at(method, "signature"),
                 has_calls ? "On entry to the last call."
                           : "On entry. The precondition and the class invariants hold.",
                 state});
    const json_t *trace = json_object_get(example, "trace");
    for (size_t i = 0; i < json_array_size(trace); i++) {
        const json_t *step = json_array_get(trace, i);
        const char *changes = join_strings(arena, json_object_get(step, "changes"), ", ");
        Text caption = {.arena = arena};
        markup(&caption, "Line %d: <code>%s</code>", json_int_at(step, "line"),
               json_text_at(step, "text"));
        if (*changes)
            markup(&caption, " ⇒ <code class=\"changed\">%s</code>", changes);
        if (json_object_get(step, "objects"))
            state = step;
        PUSH(arena, &stepper->frames,
             (Frame){place_of(step), json_text_at(step, "text"), text_string(&caption), state});
    }
    const json_t *failure = json_object_get(example, "failure");
    const char *difference = join_strings(arena, json_object_get(failure, "difference"), "; ");
    Text caption = {.arena = arena};
    markup(&caption, "<strong>Line %d: %s:</strong> <code>%s</code>%m%s", finding->place.line,
           rule_meaning(finding->rule), finding->subject, *difference ? "<br>" : "", difference);
    PUSH(arena, &stepper->frames,
         (Frame){finding->place, finding->subject, text_string(&caption), state});
}

static void add_row(Stepper *stepper, const char *file, int line, const char *code)
{
    for (size_t i = 0; i < stepper->rows.count; i++)
        if (stepper->rows.items[i].line == line && strcmp(stepper->rows.items[i].file, file) == 0)
            return;
    const Listing *listing = listing_named(stepper->listings, file);
    Text text = {.arena = stepper->arena};
    if (listing && line >= 1 && (size_t)line <= listing->lines.count)
        text_add(&text, listing->lines.items[line - 1]);
    else
        markup(&text, "%s", code);
    PUSH(stepper->arena, &stepper->rows,
         (Row){file, line, text_string(&text), strcmp(file, stepper->file) != 0});
}

static int compare_rows(const void *left, const void *right)
{
    const Row *first = left;
    const Row *second = right;
    if ((first->file == client) != (second->file == client))
        return first->file == client ? -1 : 1;
    if (first->is_elsewhere != second->is_elsewhere)
        return first->is_elsewhere - second->is_elsewhere;
    int order = strcmp(first->file, second->file);
    return order ? order : (first->line > second->line) - (first->line < second->line);
}

/* The method, and every other line that the run visits. */
static void choose_rows(Stepper *stepper, const json_t *method)
{
    for (size_t i = 0; i < stepper->frames.count; i++) {
        Frame frame = stepper->frames.items[i];
        add_row(stepper, frame.place.file, frame.place.line, frame.code);
    }
    SourcePlace extents[] = {place_of(method),
                             stepper->frames.items[stepper->frames.count - 1].place};
    for (size_t i = 0; i < COUNT_OF(extents); i++) {
        if (!listing_named(stepper->listings, extents[i].file))
            continue;
        for (int line = extents[i].line; line <= extents[i].end_line; line++)
            add_row(stepper, extents[i].file, line, "");
    }
    if (stepper->rows.count)
        qsort(stepper->rows.items, stepper->rows.count, sizeof(Row), compare_rows);
}

static void add_code(Text *out, const Stepper *stepper)
{
    text_add(out, "<div class=\"listing\" tabindex=\"0\" role=\"group\" aria-label=\"Code\">\n");
    for (size_t i = 0; i < stepper->rows.count; i++) {
        Row row = stepper->rows.items[i];
        const Row *before = i ? &stepper->rows.items[i - 1] : NULL;
        if (before && strcmp(before->file, row.file) != 0)
            markup(out, "<div class=\"gap\">%s</div>\n", row.file);
        else if (before && before->line != row.line - 1)
            text_add(out, "<div class=\"gap\">⋮</div>\n");
        listing_add_line(out, "", row.line, row.code);
    }
    text_add(out, "</div>\n");
}

static int row_of(const Stepper *stepper, SourcePlace place)
{
    for (size_t i = 0; i < stepper->rows.count; i++)
        if (stepper->rows.items[i].line == place.line &&
            strcmp(stepper->rows.items[i].file, place.file) == 0)
            return (int)i;
    return 0;
}

static void add_variables(Text *out, Arena *arena, const json_t *state, const json_t *before)
{
    const char *name;
    json_t *value;
    text_add(out, "<ul class=\"variables\">");
    json_object_foreach (json_object_get(state, "variables"), name, value) {
        bool is_same =
            json_equal(value, json_object_get(json_object_get(before, "variables"), name));
        markup(out, "<li%m>%s = %s</li>", is_same ? "" : " class=\"changed\"", name,
               value_in_words(arena, value));
    }
    text_add(out, "</ul>");
}

static void add_steps(Text *out, const Stepper *stepper, int index)
{
    Arena *arena = stepper->arena;
    StateList states = {0};
    for (size_t i = 0; i < stepper->frames.count; i++)
        if (stepper->frames.items[i].state)
            PUSH(arena, &states, stepper->frames.items[i].state);
    size_t calls = stepper->frames.count - states.count;
    StringList pictures = heap_pictures(arena, states, arena_format(arena, "heap-%d", index));
    for (size_t i = 0; i < stepper->frames.count; i++) {
        Frame frame = stepper->frames.items[i];
        markup(out, "<div class=\"step\" data-row=\"%d\"><p class=\"caption\">%m</p>",
               row_of(stepper, frame.place), frame.caption);
        if (!frame.state) {
            text_add(out, "</div>\n");
            continue;
        }
        const char *words = heap_in_words(arena, frame.state);
        if (pictures.count)
            markup(out, "<div class=\"heap\" role=\"img\" aria-label=\"%s\">%m</div>", words,
                   pictures.items[i - calls]);
        else
            markup(out, "<pre class=\"heap\">%s</pre>", words);
        add_variables(out, arena, frame.state,
                      i > calls ? stepper->frames.items[i - 1].state : frame.state);
        text_add(out, "</div>\n");
    }
}

void add_stepper(Text *out, Listings listings, const json_t *method, const Finding *finding,
                 int index)
{
    Stepper stepper = {arena_new(), listings, .file = json_text_at(method, "file")};
    add_frames(&stepper, method, finding);
    choose_rows(&stepper, method);
    text_add(out, "<div class=\"stepper\">\n");
    add_code(out, &stepper);
    markup(out,
           "<div class=\"run\"><div class=\"controls\">"
           "<button type=\"button\" class=\"back\">← Back</button>"
           "<button type=\"button\" class=\"next\">Next →</button>"
           "<input type=\"range\" min=\"0\" max=\"%d\" value=\"0\" aria-label=\"Step\">"
           "<span class=\"position\"></span></div>\n<div aria-live=\"polite\">\n",
           (int)stepper.frames.count - 1);
    add_steps(out, &stepper, index);
    text_add(out, "</div></div></div>\n");
    arena_free(stepper.arena);
}
