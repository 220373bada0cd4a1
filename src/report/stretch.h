/* Java text cut into words, comments, annotations and literals. Unlike the lexer, this takes any
 * text, also one that is half typed. */
#ifndef BOHNE_REPORT_STRETCH_H
#define BOHNE_REPORT_STRETCH_H

typedef enum {
    STRETCH_WORD,
    STRETCH_COMMENT,
    STRETCH_ANNOTATION,
    STRETCH_LITERAL,
    STRETCH_OTHER, /* one byte */
} StretchKind;

typedef struct {
    StretchKind kind;
    const char *end;
} Stretch;

/* The one that starts at `at`, in a text that ends with a zero byte. */
Stretch stretch_at(const char *at);

/* Of the word that starts at `at`; `at` itself if none does. */
const char *word_end(const char *at);

#endif
