/* A stretch of annotation text, and its characters. */
#ifndef BOHNE_FRONT_SPEC_EXCERPT_H
#define BOHNE_FRONT_SPEC_EXCERPT_H

#include "base/source.h"
#include "base/text.h"

#include <stdbool.h>

/* `text` has one byte for each byte of `span`, so an offset in it is a place in the source. */
typedef struct {
    const char *text;
    Span span;
} Excerpt;

Excerpt excerpt_of(Span span);

/* The text of an annotation, with the stars that decorate the starts of its lines blanked. */
Excerpt excerpt_of_comment(Arena *arena, Span span);

Excerpt excerpt_part(Excerpt excerpt, size_t start, size_t end);
size_t excerpt_length(Excerpt excerpt);
bool excerpt_has_at(Excerpt excerpt, size_t offset, const char *text);

/* Reads UTF-8, a Java Unicode escape or else Latin-1. Past the end: 0, with a width of 0. */
uint32_t excerpt_character(Excerpt excerpt, size_t offset, size_t *width);

/* All of its characters, as UTF-8. */
const char *excerpt_string(Arena *arena, Excerpt excerpt);

bool character_is_blank(uint32_t character);
bool character_is_digit(uint32_t character);
bool character_is_letter(uint32_t character);

#endif
