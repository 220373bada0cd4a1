/* Cuts a Java file into tokens. Comments go, but for annotations, each of which is one token. */
#ifndef BOHNE_FRONT_JAVA_SYNTAX_LEXER_H
#define BOHNE_FRONT_JAVA_SYNTAX_LEXER_H

#include "base/diagnostics.h"
#include "front/java/syntax/token.h"

typedef VECTOR(JavaToken) JavaTokenList;

/* One that may be JML: it starts with an at-sign, or with a key such as +ESC. */
typedef struct {
    Span text;
    uint32_t next; /* where the next token starts */
} MarkedComment;

typedef VECTOR(MarkedComment) MarkedCommentList;

/* The last token is JT_END. After an error there are none. */
JavaTokenList java_lex(Arena *arena, JavaWords *words, const Source *source,
                       Diagnostics *diagnostics, MarkedCommentList *marked);

#endif
