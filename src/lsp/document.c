#include "lsp/document.h"

#include "base/path.h"
#include "lsp/inputs.h"
#include "report/uri.h"

#include <string.h>

Document *document_new(const char *uri, json_int_t version, const json_t *text)
{
    Arena *arena = arena_new();
    Document *document = NEW(arena, Document);
    document->arena = arena;
    document->uri = arena_string(arena, uri, strlen(uri));
    document->version = version;
    const char *path = uri_to_path(arena, uri);
    document->buffer = source_new(arena, path ? path : document->uri, json_string_value(text),
                                  json_string_length(text));
    return document;
}

void document_forget(Document *document)
{
    json_decref(document->outline);
    document->outline = NULL;
    document->is_done = false;
}

void document_free(Document *document)
{
    document_forget(document);
    arena_free(document->arena);
}

bool document_depends_on(const Document *document, const char *path)
{
    Arena *arena = arena_new();
    const json_t *inputs = json_object_get(document->outline, "inputs");
    bool depends = false;
    for (const char *at = canonical_path(arena, path); *at == '/' && at[1] && !depends;
         at = path_folder(arena, at))
        depends = json_object_get(inputs, at) != NULL;
    arena_free(arena);
    return depends;
}

json_t *document_problems(const Document *document)
{
    json_t *problems = json_array();
    json_array_extend(problems, json_object_get(document->outline, "problems"));
    const json_t *methods = json_object_get(document->outline, "methods");
    for (size_t i = 0; i < json_array_size(methods); i++)
        json_array_extend(problems, json_object_get(json_array_get(methods, i), "problems"));
    return problems;
}
