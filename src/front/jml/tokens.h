/* The tokens of JML, by way of Java's lexer. That reads a copy of the file in which all else is
 * blank, so each token has its true place; JML's own operators are then joined from Java's. */
#ifndef BOHNE_FRONT_JML_TOKENS_H
#define BOHNE_FRONT_JML_TOKENS_H

#include "front/java/syntax/lexer.h"
#include "front/jml/comment.h"

/* The file with only the text of these comments left, without margins and inner comments. */
const Source *jml_text(Arena *arena, const Source *source, JmlCommentList comments);

/* `text` is from jml_text. The last token is JT_END; after an error there are none. */
JavaTokenList jml_lex(Arena *arena, JavaWords *words, const Source *source, const Source *text,
                      Diagnostics *diagnostics);

/* The tokens from `*next` on that start before `end`, as a list that a parser can take. */
JavaTokenList jml_take_tokens(Arena *arena, JavaTokenList tokens, size_t *next, uint32_t end);

#endif
