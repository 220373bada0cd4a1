#include "lsp/document.h"

#include "lsp/gather.h"
#include "lsp/position.h"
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

void document_free(Document *document)
{
    document_unload(document);
    arena_free(document->arena);
}

const Source *document_source(const Document *document)
{
    SourceList sources = document->session->sources;
    return sources.count ? sources.items[0] : document->buffer;
}

void document_load(Document *document, const Document *open, StringList configured)
{
    Session *session = document->session = session_new();
    SourceList buffers = {0};
    for (; open; open = open->next)
        PUSH(session->arena, &buffers, open->buffer);
    gather_program(session, document->buffer, buffers, configured);
    if (!session_load(session))
        return;
    MethodList all = methods_to_verify(session->specifications);
    for (size_t i = 0; i < all.count; i++)
        if (all.items[i]->span.source == document_source(document))
            PUSH(session->arena, &document->methods, all.items[i]);
    document->results = NEW_ARRAY(session->arena, json_t *, document->methods.count);
}

void document_unload(Document *document)
{
    if (!document->session)
        return;
    for (size_t i = 0; i < document->methods.count; i++)
        json_decref(document->results[i]);
    session_free(document->session);
    document->session = NULL;
    document->methods = (MethodList){0};
    document->results = NULL;
}

/* A file that is new can supply a class that the document names and has done without. */
static bool names_class_of(const Document *document, const char *path)
{
    const char *name = strrchr(path, '/');
    name = name ? name + 1 : path;
    return memmem(document->buffer->text, document->buffer->length, name, strcspn(name, "."));
}

bool document_depends_on(const Document *document, const char *path)
{
    return document->session &&
           (source_named(document->session->sources, path) || names_class_of(document, path));
}

bool document_is_done(const Document *document)
{
    for (size_t i = 0; i < document->methods.count; i++)
        if (!document->results[i])
            return false;
    return document->session != NULL;
}

json_t *document_location(const Document *document, Span span)
{
    bool is_own = span.source == document_source(document);
    if (!span.source || (!is_own && *span.source->path != '/'))
        return NULL;
    Arena *arena = arena_new();
    const char *uri = is_own ? document->uri : uri_from_path(arena, span.source->path);
    json_t *location = json_pack("{ss so}", "uri", uri, "range", span_to_range(span));
    arena_free(arena);
    return location;
}
