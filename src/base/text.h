/* A string that grows in an arena. Start one with `Text text = {.arena = arena}`. */
#ifndef BOHNE_BASE_TEXT_H
#define BOHNE_BASE_TEXT_H

#include "base/arena.h"

typedef struct {
    Arena *arena;
    char *bytes;
    size_t length;
    size_t capacity;
} Text;

void text_add(Text *text, const char *string);
void text_add_bytes(Text *text, const char *bytes, size_t length);
void text_format(Text *text, const char *format, ...) __attribute__((format(printf, 2, 3)));

/* Terminated and never NULL. It is the text's own buffer until the next addition. */
const char *text_string(const Text *text);

#endif
