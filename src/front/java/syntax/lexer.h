/* Cuts a Java file into tokens. Comments go, but for annotations, each of which is one token. */
#ifndef BOHNE_FRONT_JAVA_SYNTAX_LEXER_H
#define BOHNE_FRONT_JAVA_SYNTAX_LEXER_H

#include "base/diagnostics.h"
#include "front/java/syntax/token.h"

typedef VECTOR(JavaToken) JavaTokenList;

/* The last token is JT_END. After an error there are none. */
JavaTokenList java_lex(Arena *arena, JavaWords *words, const Source *source,
                       Diagnostics *diagnostics);

#endif
