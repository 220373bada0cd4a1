#include "base/text.h"

#include "base/fatal.h"

#include <stdbool.h>
#include <stdio.h>
#include <string.h>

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

static bool is_scalar_value(uint32_t point)
{
    return point < 0xd800 || (point > 0xdfff && point <= 0x10ffff);
}

void text_add_code_point(Text *text, uint32_t point)
{
    static const unsigned char lead[] = {0, 0, 0xc0, 0xe0, 0xf0};
    if (!is_scalar_value(point))
        point = 0xfffd;
    size_t size = 1 + (size_t)(point >= 0x80) + (point >= 0x800) + (point >= 0x10000);
    char bytes[4];
    for (size_t i = size - 1; i > 0; i--, point >>= 6)
        bytes[i] = (char)(0x80 | (point & 0x3f));
    bytes[0] = (char)(lead[size] | point);
    text_add_bytes(text, bytes, size);
}

size_t code_point_at(const char *bytes, size_t length, uint32_t *point)
{
    static const uint32_t least[] = {0, 0, 0x80, 0x800, 0x10000};
    uint32_t first = (unsigned char)bytes[0];
    *point = first;
    if (first < 0xc0 || first > 0xf4)
        return 1;
    size_t size = 2 + (size_t)(first >= 0xe0) + (first >= 0xf0);
    if (size > length)
        return 1;
    uint32_t value = first & (0x7fU >> size);
    for (size_t i = 1; i < size; i++) {
        uint32_t byte = (unsigned char)bytes[i];
        if ((byte & 0xc0) != 0x80)
            return 1;
        value = value << 6 | (byte & 0x3f);
    }
    if (value < least[size] || !is_scalar_value(value))
        return 1;
    *point = value;
    return size;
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
