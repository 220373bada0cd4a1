/* The tokens of an annotation outside its formulas. */
#ifndef BOHNE_FRONT_SPEC_WORD_H
#define BOHNE_FRONT_SPEC_WORD_H

#include "base/diagnostics.h"
#include "front/spec/excerpt.h"

typedef enum { WORD_END, WORD_NAME, WORD_NUMBER, WORD_STRING, WORD_PUNCTUATION } WordKind;

typedef struct {
    WordKind kind;
    Excerpt excerpt;  /* of a string: what is between the quotes */
    const char *text; /* "" for a string and for the end */
} Word;

typedef VECTOR(Word) WordList;

/* The tokens, closed by WORD_END; none at all after an error. */
WordList annotation_words(Arena *arena, Diagnostics *diagnostics, Span annotation);

/* The text of the first token. */
const char *annotation_first_word(Arena *arena, Span annotation);

bool word_starts_contract(const char *word);

#endif
