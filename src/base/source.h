/* Source text and places in it. A file in UTF-8 or Latin-1, or in a mix of the two, is kept byte
 * for byte as the user saved it. One in any other encoding is converted to UTF-8 on reading. */
#ifndef BOHNE_BASE_SOURCE_H
#define BOHNE_BASE_SOURCE_H

#include "base/vector.h"

#include <stdbool.h>
#include <stdint.h>

enum { SOURCE_SIZE_LIMIT = 64 << 20 };

typedef struct {
    const char *path;
    const char *encoding; /* from which the text was converted, or NULL */
    const char *module;   /* the folder of its build module, or NULL; two may share class names */
    const char *text;     /* followed by a zero byte; may start with a byte-order mark */
    uint32_t length;
    VECTOR(uint32_t) line_starts; /* LF, CRLF and a lone CR each end a line */
    bool is_left_out;             /* of the program, for an error; only its words count */
    bool is_inferred; /* the text of an inferred clause, whose obligations are known by it */
} Source;

typedef VECTOR(const Source *) SourceList;

/* The bytes from `start` up to `end`. With no source, it is no place. */
typedef struct {
    const Source *source;
    uint32_t start;
    uint32_t end;
} Span;

typedef VECTOR(Span) SpanList;

bool span_equal(Span one, Span other);

/* Both count from 1; columns count code points. */
typedef struct {
    int line;
    int column;
} Position;

Source *source_new(Arena *arena, const char *path, const char *text, size_t length);

/* `encoding` is what the user said, or NULL. Returns NULL if the file cannot be read, with the
 * reason in `problem`. */
Source *source_read(Arena *arena, const char *path, const char *encoding, const char **problem);

/* The inverse of reading: `text` in the encoding that `source` was saved in. Updates `length`.
 * NULL if that encoding lacks one of the characters. */
const char *source_encode(Arena *arena, const Source *source, const char *text, size_t *length);

/* A line, counted from 1, without its end or a byte-order mark. */
Span source_line(const Source *source, int line);

/* Of the span's start; zeros for no place. */
Position span_position(Span span);

/* The text of a span as valid UTF-8 on one line, each run of white space as one blank. */
const char *span_text(Arena *arena, Span span);

#endif
