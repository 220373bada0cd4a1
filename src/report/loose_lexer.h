/* Java text cut into words, comments, annotations and literals. Unlike the lexer, this takes any
 * text, also one that is half typed. */
#ifndef BOHNE_REPORT_LOOSE_LEXER_H
#define BOHNE_REPORT_LOOSE_LEXER_H

typedef enum {
    LOOSE_WORD,
    LOOSE_COMMENT,
    LOOSE_ANNOTATION,
    LOOSE_LITERAL,
    LOOSE_OTHER, /* one byte */
} LooseTokenKind;

typedef struct {
    LooseTokenKind kind;
    const char *end;
} LooseToken;

/* The one that starts at `at`, in a text that ends with a zero byte. */
LooseToken loose_token_at(const char *at);

/* Of the word that starts at `at`; `at` itself if none does. */
const char *word_end(const char *at);

#endif
