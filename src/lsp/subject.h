/* A document with its program, inside an analysis. */
#ifndef BOHNE_LSP_SUBJECT_H
#define BOHNE_LSP_SUBJECT_H

#include "verify/session.h"

#include <jansson.h>

typedef struct {
    const char *uri;
    Session *session;
    const Source *source; /* the document's text, as the program has it */
} Subject;

/* The protocol's Location of a span in the program; NULL if it is in no file. */
json_t *subject_location(const Subject *subject, Span span);

#endif
