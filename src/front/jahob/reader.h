/* A place in the tokens of a formula, shared by the parsers of formulas and of types.
 * After the first error only the end is seen, so that every rule winds down by itself. */
#ifndef BOHNE_FRONT_JAHOB_READER_H
#define BOHNE_FRONT_JAHOB_READER_H

#include "front/jahob/formula_lexer.h"
#include "front/jahob/formula_type.h"

typedef struct {
    Arena *arena;
    Diagnostics *diagnostics;
    FormulaTokenList signs;
    size_t position;
    int depth;
    bool failed;
} Reader;

/* False if the text has no tokens because of an error. */
bool reader_start(Reader *reader, Arena *arena, Diagnostics *diagnostics, Excerpt text);

const FormulaToken *reader_peek(const Reader *reader, size_t ahead);
bool reader_sees(const Reader *reader, FormulaTokenKind kind);
const FormulaToken *reader_take(Reader *reader);
bool reader_accept(Reader *reader, FormulaTokenKind kind);
void reader_expect(Reader *reader, FormulaTokenKind kind, const char *expected);

/* From the start of `start` to the end of the last token taken. */
Span reader_span_from(const Reader *reader, Span start);

void reader_fail(Reader *reader, Span span, const char *message);
void reader_fail_expecting(Reader *reader, const char *expected);
void reader_check_depth(Reader *reader, int depth);

FormulaType *reader_sort(Reader *reader);

#endif
