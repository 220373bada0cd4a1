/* Source text, byte for byte as the user saved it, and places in it. */
#ifndef BOHNE_BASE_SOURCE_H
#define BOHNE_BASE_SOURCE_H

#include "base/vector.h"

#include <stdint.h>

typedef struct {
    const char *path;
    const char *text; /* followed by a zero byte; may start with a byte-order mark */
    uint32_t length;
    VECTOR(uint32_t) line_starts; /* LF, CRLF and a lone CR each end a line */
} Source;

typedef VECTOR(const Source *) SourceList;

/* The bytes from `start` up to `end`. With no source, it is no place. */
typedef struct {
    const Source *source;
    uint32_t start;
    uint32_t end;
} Span;

typedef VECTOR(Span) SpanList;

/* Both count from 1; columns count code points. */
typedef struct {
    int line;
    int column;
} Position;

Source *source_new(Arena *arena, const char *path, const char *text, size_t length);

/* NULL if the file cannot be read, with the reason in `problem`. */
Source *source_read(Arena *arena, const char *path, const char **problem);

Position span_position(Span span);

/* The text of a span as valid UTF-8 on one line, each run of white space as one blank. */
const char *span_text(Arena *arena, Span span);

#endif
