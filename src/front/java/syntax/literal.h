/* Numbers, characters, strings and text blocks (JLS 3.10). */
#ifndef BOHNE_FRONT_JAVA_SYNTAX_LITERAL_H
#define BOHNE_FRONT_JAVA_SYNTAX_LITERAL_H

#include "front/java/syntax/token.h"

bool literal_starts(const char *text);

/* Moves `*text` past the literal, and sets the token's kind and value. Returns what is wrong with
 * the literal, or NULL. */
const char *literal_read(const char **text, JavaToken *token);

/* The UTF-16 units of a string literal that has been read and is no text block. There are no more
 * of them than it has bytes. */
size_t literal_units(const char *text, uint16_t *units);

#endif
