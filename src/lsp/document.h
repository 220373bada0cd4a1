/* An open file, and what is known about its present text. A change to the text, or to another file
 * of its program, discards all that was known: no verdict is ever shown for other code. */
#ifndef BOHNE_LSP_DOCUMENT_H
#define BOHNE_LSP_DOCUMENT_H

#include "verify/session.h"

#include <jansson.h>

typedef struct Document Document;
struct Document {
    Arena *arena; /* of this version of the text */
    const char *uri;
    json_int_t version;
    const Source *buffer;
    Session *session;   /* NULL until loaded */
    MethodList methods; /* those of this file; none if the program has errors */
    json_t **results;   /* for each method; NULL until it has one */
    Document *next;
};

/* `text` is a JSON string. */
Document *document_new(const char *uri, json_int_t version, const json_t *text);
void document_free(Document *document);

/* Reads the document's program, of which the `open` documents may be part; see gather.h. */
void document_load(Document *document, const Document *open, StringList configured);
void document_unload(Document *document);

/* The document's text as its loaded program has it. */
const Source *document_source(const Document *document);

/* Whether what is known may be out of date once the file at `path` has changed. */
bool document_depends_on(const Document *document, const char *path);

/* Loaded, with a result for each method. */
bool document_is_done(const Document *document);

/* The protocol's Location of a span in the document's program; NULL if it is in no file. */
json_t *document_location(const Document *document, Span span);

#endif
