/* An open file, and what is known about its present text. A change to the text, or to another file
 * of its program, discards all that was known: no verdict is ever shown for other code. */
#ifndef BOHNE_LSP_DOCUMENT_H
#define BOHNE_LSP_DOCUMENT_H

#include "base/source.h"

#include <jansson.h>

typedef struct Document Document;
struct Document {
    Arena *arena; /* of this version of the text */
    const char *uri;
    json_int_t version;
    const Source *buffer;
    json_t *outline;      /* see analysis.h; NULL until its program has been read */
    bool is_done;         /* every method has its verdict */
    double patience_ends; /* when requests stop waiting for more to be known; 0 until one has */
    Document *next;
};

/* `text` is a JSON string. */
Document *document_new(const char *uri, json_int_t version, const json_t *text);
void document_free(Document *document);
void document_forget(Document *document);

/* Whether what is known may be out of date once the file at `path` has changed, or has appeared
 * in a folder of the program. */
bool document_depends_on(const Document *document, const char *path);

/* The protocol's diagnostics, of the text and of each method. */
json_t *document_problems(const Document *document);

#endif
