#include "front/java/syntax/characters.h"

#include "base/text.h"

#include <string.h>
#include <utf8proc.h>

unsigned characters_digit(char character)
{
    if (character >= '0' && character <= '9')
        return (unsigned)(character - '0');
    int lower = character | 0x20;
    return lower >= 'a' && lower <= 'f' ? (unsigned)(lower - 'a' + 10) : 16;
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

uint32_t characters_next(const char **text)
{
    uint32_t point = 0;
    if (strncmp(*text, "\\u", 2) != 0 || !read_escape(text, &point))
        *text += code_point_at(*text, strnlen(*text, 4), &point);
    return point;
}

bool characters_is_ignorable(uint32_t point)
{
    return point <= 0x08 || (point >= 0x0E && point <= 0x1B) || (point >= 0x7F && point <= 0x9F) ||
           utf8proc_category((utf8proc_int32_t)point) == UTF8PROC_CATEGORY_CF;
}

static bool is_surrogate(uint32_t point)
{
    return point >= 0xD800 && point <= 0xDFFF;
}

/* Two escapes that are a surrogate pair are one character. */
static uint32_t join_surrogates(uint32_t high, const char **text)
{
    const char *next = *text;
    uint32_t low = is_surrogate(high) && high < 0xDC00 && *next ? characters_next(&next) : 0;
    if (!is_surrogate(low) || low < 0xDC00)
        return high;
    *text = next;
    return 0x10000 + ((high - 0xD800) << 10 | (low - 0xDC00));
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
    Text text = {arena, arena_allocate(arena, capacity), 0, capacity};
    uint32_t *offsets = NEW_ARRAY(arena, uint32_t, capacity);
    bool is_escaped = false; /* after an odd number of backslashes */
    for (const char *at = source->text; *at;) {
        uint32_t offset = (uint32_t)(at - source->text);
        uint32_t point = 0;
        if (at[0] != '\\' || at[1] != 'u' || is_escaped) {
            at += code_point_at(at, source->length - offset, &point);
        } else if (!read_escape(&at, &point)) {
            diagnose(diagnostics, SEVERITY_ERROR, (Span){source, offset, offset + 2},
                     "a unicode escape needs four hexadecimal digits, even in a comment");
            return false;
        }
        is_escaped = point == '\\' && !is_escaped && at == source->text + offset + 1;
        point = join_surrogates(point, &at);
        size_t start = text.length;
        if (!point || is_surrogate(point))
            text_format(&text, "\\u%04x", point);
        else
            text_add_code_point(&text, point);
        while (start < text.length)
            offsets[start++] = offset;
    }
    offsets[text.length] = source->length;
    *characters = (Characters){text_string(&text), offsets};
    return true;
}
