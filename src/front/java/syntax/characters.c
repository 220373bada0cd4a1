#include "front/java/syntax/characters.h"

#include <string.h>

unsigned characters_digit(char character)
{
    if (character >= '0' && character <= '9')
        return (unsigned)(character - '0');
    int lower = character | 0x20;
    return lower >= 'a' && lower <= 'f' ? (unsigned)(lower - 'a' + 10) : 16;
}

uint32_t characters_next(const char **text)
{
    const unsigned char *bytes = (const unsigned char *)*text;
    size_t more = bytes[0] >= 0xF8   ? 0
                  : bytes[0] >= 0xF0 ? 3
                  : bytes[0] >= 0xE0 ? 2
                                     : bytes[0] >= 0xC0;
    uint32_t point = bytes[0] & (0x3FU >> more);
    for (size_t i = 1; i <= more; i++) {
        if ((bytes[i] & 0xC0) != 0x80) {
            more = 0;
            break;
        }
        point = point << 6 | (bytes[i] & 0x3FU);
    }
    *text += more + 1;
    return more ? point : bytes[0];
}

/* Zero takes two bytes, so that it does not end the text. */
static size_t encode(uint32_t point, char *bytes)
{
    if (point > 0 && point < 0x80) {
        bytes[0] = (char)point;
        return 1;
    }
    size_t more = point < 0x800 ? 1 : point < 0x10000 ? 2 : 3;
    bytes[0] = (char)((0xFF80U >> more) | (point >> (6 * more)));
    for (size_t i = 1; i <= more; i++)
        bytes[i] = (char)(0x80 | ((point >> (6 * (more - i))) & 0x3F));
    return more + 1;
}

static bool read_escape(const char **text, uint32_t *point)
{
    const char *at = *text + 1;
    while (*at == 'u')
        at++;
    *point = 0;
    for (int i = 0; i < 4; i++, at++) {
        if (characters_digit(*at) == 16)
            return false;
        *point = *point << 4 | characters_digit(*at);
    }
    *text = at;
    return true;
}

static bool is_plain(const Source *source)
{
    unsigned char all = 0;
    for (uint32_t i = 0; i < source->length; i++)
        all |= (unsigned char)source->text[i];
    return all < 0x80 && !strstr(source->text, "\\u");
}

static bool is_text(const Source *source, Diagnostics *diagnostics)
{
    const char *zero = memchr(source->text, 0, source->length);
    if (!zero)
        return true;
    uint32_t at = (uint32_t)(zero - source->text);
    diagnose(diagnostics, SEVERITY_ERROR, (Span){source, at, at},
             "this file is not Java text: it has a zero byte");
    return false;
}

bool characters_translate(Arena *arena, const Source *source, Diagnostics *diagnostics,
                          Characters *characters)
{
    *characters = (Characters){source->text, NULL};
    if (!is_text(source, diagnostics))
        return false;
    if (is_plain(source))
        return true;
    size_t capacity = 2 * (size_t)source->length + 1;
    char *text = arena_allocate(arena, capacity);
    uint32_t *offsets = NEW_ARRAY(arena, uint32_t, capacity);
    size_t length = 0;
    bool is_escaped = false; /* after an odd number of backslashes */
    for (const char *at = source->text; *at;) {
        uint32_t offset = (uint32_t)(at - source->text);
        uint32_t point = 0;
        if (at[0] != '\\' || at[1] != 'u' || is_escaped) {
            point = characters_next(&at);
        } else if (!read_escape(&at, &point)) {
            diagnose(diagnostics, SEVERITY_ERROR, (Span){source, offset, offset + 2},
                     "a unicode escape needs four hexadecimal digits, even in a comment");
            return false;
        }
        is_escaped = point == '\\' && !is_escaped && at == source->text + offset + 1;
        for (size_t end = length + encode(point, text + length); length < end; length++)
            offsets[length] = offset;
    }
    offsets[length] = source->length;
    *characters = (Characters){text, offsets};
    return true;
}
