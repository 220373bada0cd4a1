#include "front/spec/excerpt.h"

#include <string.h>

Excerpt excerpt_of(Span span)
{
    return (Excerpt){span.source->text + span.start, span};
}

Excerpt excerpt_part(Excerpt excerpt, size_t start, size_t end)
{
    Span span = excerpt.span;
    return (Excerpt){excerpt.text + start,
                     {span.source, span.start + (uint32_t)start, span.start + (uint32_t)end}};
}

size_t excerpt_length(Excerpt excerpt)
{
    return excerpt.span.end - excerpt.span.start;
}

bool excerpt_has_at(Excerpt excerpt, size_t offset, const char *text)
{
    size_t length = excerpt_length(excerpt);
    for (; *text; text++, offset++)
        if (offset >= length || excerpt.text[offset] != *text)
            return false;
    return true;
}

static bool ends_line(char byte)
{
    return byte == '\n' || byte == '\r';
}

static size_t column_of(const Source *source, size_t offset)
{
    size_t start = offset;
    while (start > 0 && !ends_line(source->text[start - 1]))
        start--;
    return offset - start;
}

/* The first byte that is not blank on each line after the first. */
static size_t next_line_lead(Excerpt excerpt, size_t offset, bool *is_quoted)
{
    size_t length = excerpt_length(excerpt);
    for (; offset < length && !ends_line(excerpt.text[offset]); offset++)
        *is_quoted ^= excerpt.text[offset] == '"';
    while (offset < length && character_is_blank((unsigned char)excerpt.text[offset]))
        offset++;
    return offset;
}

/* A star that starts a line inside a formula could be a product. It is decoration if all lines
 * have one, and one of them is outside the quotes or under the star that opens the comment. */
static bool is_decorated(Excerpt excerpt)
{
    const Span span = excerpt.span;
    size_t length = excerpt_length(excerpt);
    bool is_quoted = false;
    bool is_certain = false;
    for (size_t lead = next_line_lead(excerpt, 0, &is_quoted); lead < length;
         lead = next_line_lead(excerpt, lead, &is_quoted)) {
        if (excerpt.text[lead] != '*')
            return false;
        is_certain = is_certain || !is_quoted ||
                     column_of(span.source, span.start + lead) + strlen("*:") ==
                         column_of(span.source, span.start);
    }
    return is_certain;
}

Excerpt excerpt_of_comment(Arena *arena, Span span)
{
    Excerpt original = excerpt_of(span);
    if (!is_decorated(original))
        return original;
    size_t length = excerpt_length(original);
    char *text = arena_copy(arena, original.text, length);
    bool is_quoted = false;
    for (size_t lead = next_line_lead(original, 0, &is_quoted); lead < length;
         lead = next_line_lead(original, lead, &is_quoted))
        text[lead] = ' ';
    return (Excerpt){text, span};
}

static int hexadecimal_digit(char byte)
{
    if (byte >= '0' && byte <= '9')
        return byte - '0';
    int lower = byte | ' ';
    return lower >= 'a' && lower <= 'f' ? lower - 'a' + 10 : -1;
}

static size_t read_escape(const char *text, size_t length, uint32_t *character)
{
    size_t width = 1;
    while (width < length && text[width] == 'u')
        width++;
    if (width == 1 || width + 4 > length)
        return 0;
    *character = 0;
    for (size_t end = width + 4; width < end; width++) {
        int digit = hexadecimal_digit(text[width]);
        if (digit < 0)
            return 0;
        *character = *character * 16 + (uint32_t)digit;
    }
    return width;
}

uint32_t excerpt_character(Excerpt excerpt, size_t offset, size_t *width)
{
    size_t length = excerpt_length(excerpt);
    *width = 0;
    if (offset >= length)
        return 0;
    const char *text = excerpt.text + offset;
    uint32_t character = 0;
    if (*text == '\\')
        *width = read_escape(text, length - offset, &character);
    if (*width == 0)
        *width = code_point_at(text, length - offset, &character);
    return character;
}

const char *excerpt_string(Arena *arena, Excerpt excerpt)
{
    size_t length = excerpt_length(excerpt);
    size_t plain = 0;
    while (plain < length && (signed char)excerpt.text[plain] > 0 && excerpt.text[plain] != '\\')
        plain++;
    if (plain == length)
        return arena_string(arena, excerpt.text, length);
    Text text = {.arena = arena};
    size_t width = 0;
    for (size_t offset = 0; offset < length; offset += width)
        text_add_code_point(&text, excerpt_character(excerpt, offset, &width));
    return text_string(&text);
}

bool character_is_blank(uint32_t character)
{
    return character == ' ' || (character >= '\t' && character <= '\r') || character == 0xA0;
}

bool character_is_digit(uint32_t character)
{
    return character >= '0' && character <= '9';
}

bool character_is_letter(uint32_t character)
{
    if (character < 0x80)
        return character == '_' || ((character | ' ') >= 'a' && (character | ' ') <= 'z');
    bool is_latin_sign =
        character == 0xD7 || character == 0xF7 ||
        (character < 0xC0 && character != 0xAA && character != 0xB5 && character != 0xBA);
    bool is_symbol = character >= 0x2000 && character < 0x2C00;
    return !is_latin_sign && !is_symbol;
}
