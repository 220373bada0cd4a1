/* A place in the tokens of a formula, shared by the parsers of formulas and of types.
 * After the first error only the end is seen, so that every rule winds down by itself. */
#ifndef BOHNE_FRONT_SPEC_READER_H
#define BOHNE_FRONT_SPEC_READER_H

#include "front/spec/sign.h"
#include "front/spec/sort.h"

typedef struct {
    Arena *arena;
    Diagnostics *diagnostics;
    SignList signs;
    size_t position;
    int depth;
    bool failed;
} Reader;

/* False if the text has no tokens because of an error. */
bool reader_start(Reader *reader, Arena *arena, Diagnostics *diagnostics, Excerpt text);

const Sign *reader_peek(const Reader *reader, size_t ahead);
bool reader_sees(const Reader *reader, SignKind kind);
const Sign *reader_take(Reader *reader);
bool reader_accept(Reader *reader, SignKind kind);
void reader_expect(Reader *reader, SignKind kind, const char *expected);

/* From the start of `start` to the end of the last token taken. */
Span reader_span_from(const Reader *reader, Span start);

void reader_fail(Reader *reader, Span span, const char *message);
void reader_fail_expecting(Reader *reader, const char *expected);
void reader_check_depth(Reader *reader, int depth);

Sort *reader_sort(Reader *reader);

#endif
