/* The tokens of an annotation outside its formulas. */
#ifndef BOHNE_FRONT_JAHOB_ITEM_LEXER_H
#define BOHNE_FRONT_JAHOB_ITEM_LEXER_H

#include "base/diagnostics.h"
#include "front/spec/excerpt.h"

typedef enum { IT_END, IT_NAME, IT_NUMBER, IT_STRING, IT_PUNCTUATION } ItemTokenKind;

typedef struct {
    ItemTokenKind kind;
    Excerpt excerpt;  /* of a string: what is between the quotes */
    const char *text; /* "" for a string and for the end */
} ItemToken;

typedef VECTOR(ItemToken) ItemTokenList;

/* The tokens, closed by IT_END; none at all after an error. */
ItemTokenList annotation_words(Arena *arena, Diagnostics *diagnostics, Span annotation);

/* The text of the first token. */
const char *annotation_first_word(Arena *arena, Span annotation);

bool word_starts_contract(const char *word);

#endif
