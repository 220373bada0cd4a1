/* A string that grows in an arena. Start one with `Text text = {.arena = arena}`. */
#ifndef BOHNE_BASE_TEXT_H
#define BOHNE_BASE_TEXT_H

#include "base/arena.h"

#include <stdbool.h>
#include <stdint.h>

typedef struct {
    Arena *arena;
    char *bytes;
    size_t length;
    size_t capacity;
} Text;

void text_add(Text *text, const char *string);
void text_add_bytes(Text *text, const char *bytes, size_t length);
void text_format(Text *text, const char *format, ...) __attribute__((format(printf, 2, 3)));

/* As UTF-8; a surrogate or a number past Unicode becomes U+FFFD. */
void text_add_code_point(Text *text, uint32_t point);

/* As valid UTF-8, reading the bytes as `code_point_at` does. */
void text_add_unicode(Text *text, const char *bytes, size_t length);

/* Decodes the first of `length` > 0 bytes' code points and returns its size. A byte that starts no
 * valid UTF-8 sequence is read as Latin-1. */
size_t code_point_at(const char *bytes, size_t length, uint32_t *point);
size_t code_point_count(const char *bytes, size_t length);

/* What an ASCII name in Java is made of. */
static inline bool is_ascii_name_part(char character)
{
    int lower = character | 0x20;
    return (lower >= 'a' && lower <= 'z') || (character >= '0' && character <= '9') ||
           character == '_' || character == '$';
}

/* The same, or a byte of any other character. */
static inline bool is_name_byte(char byte)
{
    return is_ascii_name_part(byte) || (unsigned char)byte > 127;
}

/* Terminated and never NULL. It is the text's own buffer until the next addition. */
const char *text_string(const Text *text);

#endif
