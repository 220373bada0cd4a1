#include "base/text.h"

#include "base/fatal.h"

#include <stdbool.h>
#include <stdio.h>
#include <string.h>
#include <utf8proc.h>

/* Makes room for `extra` bytes and the terminator. */
static void reserve(Text *text, size_t extra)
{
    size_t needed = text->length + extra + 1;
    if (needed <= text->capacity)
        return;
    text->capacity = needed < 32 ? 64 : 2 * needed;
    char *larger = arena_allocate(text->arena, text->capacity);
    if (text->length)
        memcpy(larger, text->bytes, text->length);
    text->bytes = larger;
}

void text_add_bytes(Text *text, const char *bytes, size_t length)
{
    reserve(text, length);
    if (length)
        memcpy(text->bytes + text->length, bytes, length);
    text->length += length;
    text->bytes[text->length] = '\0';
}

void text_add(Text *text, const char *string)
{
    text_add_bytes(text, string, strlen(string));
}

void text_format(Text *text, const char *format, ...)
{
    char start[256];
    va_list arguments;
    va_start(arguments, format);
    int length = vsnprintf(start, sizeof start, format, arguments);
    va_end(arguments);
    REQUIRE(length >= 0);
    if ((size_t)length < sizeof start) {
        text_add_bytes(text, start, (size_t)length);
        return;
    }
    va_start(arguments, format);
    text_add_bytes(text, arena_format_list(text->arena, format, arguments), (size_t)length);
    va_end(arguments);
}

void text_add_code_point(Text *text, uint32_t point)
{
    utf8proc_uint8_t bytes[4];
    int32_t valid = utf8proc_codepoint_valid((int32_t)point) ? (int32_t)point : 0xfffd;
    text_add_bytes(text, (const char *)bytes, (size_t)utf8proc_encode_char(valid, bytes));
}

size_t code_point_at(const char *bytes, size_t length, uint32_t *point)
{
    int32_t decoded = 0;
    utf8proc_ssize_t size =
        utf8proc_iterate((const utf8proc_uint8_t *)bytes, (utf8proc_ssize_t)length, &decoded);
    *point = size > 0 ? (uint32_t)decoded : (unsigned char)*bytes;
    return size > 0 ? (size_t)size : 1;
}

size_t code_point_count(const char *bytes, size_t length)
{
    size_t count = 0;
    uint32_t point = 0;
    for (size_t i = 0; i < length; count++)
        i += code_point_at(bytes + i, length - i, &point);
    return count;
}

void text_add_unicode(Text *text, const char *bytes, size_t length)
{
    for (size_t i = 0; i < length;) {
        uint32_t point = 0;
        i += code_point_at(bytes + i, length - i, &point);
        text_add_code_point(text, point);
    }
}

const char *text_string(const Text *text)
{
    if (!text->bytes)
        return "";
    text->bytes[text->length] = '\0'; /* the owner may have shortened it */
    return text->bytes;
}
