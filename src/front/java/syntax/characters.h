/* The characters of a Java file, after the first step of translation (JLS 3.3). */
#ifndef BOHNE_FRONT_JAVA_SYNTAX_CHARACTERS_H
#define BOHNE_FRONT_JAVA_SYNTAX_CHARACTERS_H

#include "base/diagnostics.h"

#include <stdbool.h>

typedef struct {
    const char *text; /* UTF-8; only zero and a lone surrogate are still written as escapes */
    const uint32_t *offsets; /* of each byte in the file; NULL if nothing had to change */
} Characters;

/* Bytes that are not UTF-8 are read as Latin-1. False, with an error, if the file is no text. */
bool characters_translate(Arena *arena, const Source *source, Diagnostics *diagnostics,
                          Characters *characters);

/* The code point at `*text`, which moves past it. */
uint32_t characters_next(const char **text);

/* Java leaves these out of a name, so two names that differ only in them are the same. */
bool characters_is_ignorable(uint32_t point);

/* From 0 to 15, or 16 for anything else. */
unsigned characters_digit(char character);

#endif
