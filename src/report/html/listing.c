#include "report/html/listing.h"

#include "report/finding.h"
#include "report/html/markup.h"
#include "report/loose_lexer.h"

#include <string.h>

static const char keywords[] =
    " abstract assert boolean break byte case catch char class continue default do double else "
    "enum extends false final finally float for if implements import instanceof int interface long "
    "new null package private protected public return short static super switch synchronized this "
    "throw throws true try void while ";

static bool is_keyword(const char *word, size_t length)
{
    for (const char *blank = keywords; blank[1]; blank = strchr(blank + 1, ' '))
        if (strncmp(blank + 1, word, length) == 0 && blank[1 + length] == ' ')
            return true;
    return false;
}

/* The class in page.css of the part of a stretch from `at` on, or NULL. */
static const char *style_of(LooseToken stretch, const char *at)
{
    static const char *const styles[LOOSE_OTHER + 1] = {[LOOSE_COMMENT] = "comment",
                                                        [LOOSE_ANNOTATION] = "annotation",
                                                        [LOOSE_LITERAL] = "literal"};
    if (stretch.kind == LOOSE_WORD && is_keyword(at, (size_t)(stretch.end - at)))
        return "keyword";
    return styles[stretch.kind];
}

Listing *listing_new(Arena *arena, const Source *source, int index)
{
    Listing *listing = NEW(arena, Listing);
    *listing = (Listing){.source = source, .index = index};
    LooseToken stretch = {LOOSE_OTHER, source->text};
    for (size_t number = 1; number <= source->line_starts.count; number++) {
        Span line = source_line(source, (int)number);
        if (line.start == source->length && number > 1)
            break;
        const char *line_end = source->text + line.end;
        Text code = {.arena = arena};
        for (const char *at = source->text + line.start; at < line_end;) {
            if (at >= stretch.end)
                stretch = loose_token_at(at);
            const char *end = stretch.end < line_end ? stretch.end : line_end;
            const char *style = style_of(stretch, at);
            if (style)
                markup(&code, "<span class=\"%s\">", style);
            markup_add_bytes(&code, at, (size_t)(end - at));
            text_add(&code, style ? "</span>" : "");
            at = end;
        }
        PUSH(arena, &listing->lines, text_string(&code));
    }
    return listing;
}

void listing_add_line(Text *out, const char *attributes, int number, const char *code)
{
    markup(out, "<div class=\"line\" data-line=\"%d\" %m><code>%m</code></div>\n", number,
           attributes, code);
}

void add_badge(Text *out, const json_t *method)
{
    const char *verdict = verdict_name(result_verdict(method));
    markup(out, "<span class=\"badge %s\">%s</span>", verdict, verdict);
}

/* What goes above and below each line. */
typedef struct {
    Arena *arena;
    const Listing *listing;
    json_t *file; /* as the report spells it */
    Text *above;
    Text *below;
    Text nowhere;
} Margins;

static Text *margin(Margins *margins, Text *side, SourcePlace place)
{
    bool is_here = strcmp(place.file, json_string_value(margins->file)) == 0 && place.line >= 1 &&
                   (size_t)place.line <= margins->listing->lines.count;
    Text *text = is_here ? &side[place.line - 1] : &margins->nowhere;
    text->arena = margins->arena;
    return text;
}

static void note_method(Margins *margins, const json_t *method, int index)
{
    const char *name = json_text_at(method, "name");
    Text *above = margin(margins, margins->above, place_of(method));
    text_add(above, "<div class=\"inset verdict\">");
    add_badge(above, method);
    markup(above, " %s</div>\n", name);

    const json_t *invariants = json_object_get(method, "invariants");
    for (size_t i = 0; i < json_array_size(invariants); i++) {
        const json_t *invariant = json_array_get(invariants, i);
        bool is_loop = strcmp(json_text_at(invariant, "at"), "loop") == 0;
        markup(margin(margins, margins->above, place_of(invariant)),
               "<div class=\"inset invariant\">%s in %s (%s)<pre>%s</pre></div>\n",
               is_loop ? "Loop invariant" : "On return", name, verdict_name(result_verdict(method)),
               invariant_lines(margins->arena, invariant));
    }
    const Finding *finding = finding_of(margins->arena, method);
    if (finding)
        markup(margin(margins, margins->below, finding->place),
               "<div class=\"inset %s\"><a href=\"#method-%d\">%s</a></div>\n",
               finding->is_error ? "error" : "warning", index, finding->message);
}

void listing_add_annotated(Text *out, const Listing *listing, const json_t *report)
{
    Arena *arena = arena_new();
    size_t count = listing->lines.count;
    Margins margins = {arena, listing, string_to_json(listing->source->path),
                       .above = NEW_ARRAY(arena, Text, count),
                       .below = NEW_ARRAY(arena, Text, count)};
    const json_t *diagnostics = json_object_get(report, "diagnostics");
    for (size_t i = 0; i < json_array_size(diagnostics); i++) {
        const json_t *diagnostic = json_array_get(diagnostics, i);
        markup(margin(&margins, margins.below, place_of(diagnostic)),
               "<div class=\"inset %s\">%s</div>\n", json_text_at(diagnostic, "severity"),
               json_text_at(diagnostic, "message"));
    }
    const json_t *methods = json_object_get(report, "methods");
    for (size_t i = 0; i < json_array_size(methods); i++)
        note_method(&margins, json_array_get(methods, i), (int)i);

    for (int i = 0; i < (int)count; i++) {
        text_add(out, text_string(&margins.above[i]));
        listing_add_line(out, arena_format(arena, "id=\"file-%d-%d\"", listing->index, i + 1),
                         i + 1, listing->lines.items[i]);
        text_add(out, text_string(&margins.below[i]));
    }
    json_decref(margins.file);
    arena_free(arena);
}
