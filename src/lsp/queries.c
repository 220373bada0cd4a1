#include "lsp/queries.h"

#include "base/text.h"
#include "lsp/jml_words.h"
#include "lsp/position.h"

static const json_t *methods_of(const Document *document)
{
    return json_object_get(document->outline, "methods");
}

static uint32_t offset_in(const Document *document, const json_t *parameters)
{
    return position_to_offset(document->buffer, json_object_get(parameters, "position"));
}

static bool covers(const json_t *item, uint32_t offset)
{
    return json_int_at(item, "start") <= (int)offset && (int)offset <= json_int_at(item, "end");
}

json_t *query_code_lenses(const Document *document, const json_t *parameters)
{
    (void)parameters;
    json_t *lenses = json_array();
    for (size_t i = 0; i < json_array_size(methods_of(document)); i++) {
        const json_t *view = json_array_get(methods_of(document), i);
        if (json_object_size(view))
            json_array_append_new(lenses,
                                  json_pack("{sO s{sO ss}}", "range",
                                            json_object_get(view, "range"), "command", "title",
                                            json_object_get(view, "title"), "command", ""));
    }
    return lenses;
}

json_t *query_inlay_hints(const Document *document, const json_t *parameters)
{
    (void)parameters;
    json_t *hints = json_array();
    for (size_t i = 0; i < json_array_size(methods_of(document)); i++) {
        const json_t *view = json_array_get(methods_of(document), i);
        if (json_object_size(view))
            json_array_append_new(
                hints, json_pack("{sO sO sb}", "position", json_object_get(view, "line_end"),
                                 "label", json_object_get(view, "title"), "paddingLeft", true));
    }
    return hints;
}

static void add_paragraphs(Text *text, const char *markdown)
{
    if (markdown && *markdown)
        text_format(text, "%s%s", text->length ? "\n" : "", markdown);
}

json_t *query_hover(const Document *document, const json_t *parameters)
{
    uint32_t offset = offset_in(document, parameters);
    int line = span_position((Span){document->buffer, offset, offset}).line;
    Text text = {.arena = arena_new()};
    add_paragraphs(&text, jml_word_meaning(jml_word_at(document->buffer, offset)));
    for (size_t i = 0; i < json_array_size(methods_of(document)); i++) {
        const json_t *view = json_array_get(methods_of(document), i);
        if (covers(view, offset))
            add_paragraphs(&text, json_text_at(view, "hover"));
        const json_t *loops = json_object_get(view, "loops");
        for (size_t j = 0; j < json_array_size(loops); j++)
            if (json_int_at(json_array_get(loops, j), "line") == line)
                add_paragraphs(&text, json_text_at(json_array_get(loops, j), "hover"));
    }
    json_t *hover = NULL;
    if (text.length)
        hover =
            json_pack("{s{ss ss}}", "contents", "kind", "markdown", "value", text_string(&text));
    arena_free(text.arena);
    return hover;
}

json_t *query_code_actions(const Document *document, const json_t *parameters)
{
    const json_t *range = json_object_get(parameters, "range");
    int first = json_int_at(json_object_get(range, "start"), "line");
    int last = json_int_at(json_object_get(range, "end"), "line");
    json_t *actions = json_array();
    for (size_t i = 0; i < json_array_size(methods_of(document)); i++) {
        const json_t *view = json_array_get(methods_of(document), i);
        if (last >= json_int_at(view, "first_line") - 1 && first < json_int_at(view, "last_line"))
            json_array_extend(actions, json_object_get(view, "actions"));
    }
    return actions;
}

static int length_of(const json_t *reference)
{
    return json_int_at(reference, "end") - json_int_at(reference, "start");
}

json_t *query_definition(const Document *document, const json_t *parameters)
{
    const json_t *references = json_object_get(document->outline, "references");
    uint32_t offset = offset_in(document, parameters);
    const json_t *best = NULL;
    for (size_t i = 0; i < json_array_size(references); i++) {
        const json_t *reference = json_array_get(references, i);
        if (covers(reference, offset) && (!best || length_of(reference) < length_of(best)))
            best = reference;
    }
    return json_incref(json_object_get(best, "location"));
}

json_t *query_completion(const Document *document, const json_t *parameters)
{
    return jml_completions(jml_word_at(document->buffer, offset_in(document, parameters)));
}
