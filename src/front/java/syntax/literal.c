#include "front/java/syntax/literal.h"

#include "base/text.h"
#include "front/java/syntax/characters.h"
#include "program/floating.h"

#include <stdlib.h>
#include <string.h>

bool literal_starts(const char *text)
{
    return characters_digit(text[0]) < 10 || text[0] == '\'' || text[0] == '"' ||
           (text[0] == '.' && characters_digit(text[1]) < 10);
}

static bool is_one_of(char character, const char *choices)
{
    return character && strchr(choices, character);
}

static const char *skip_digits(const char *at, unsigned base)
{
    while (characters_digit(*at) < base || *at == '_')
        at++;
    return at;
}

static const char *read_floating(const char **text, const char *at, bool is_hexadecimal)
{
    if (*at == '.')
        at = skip_digits(at + 1, is_hexadecimal ? 16 : 10);
    if (is_one_of(*at, is_hexadecimal ? "pP" : "eE")) {
        at += is_one_of(at[1], "+-") ? 2 : 1;
        if (characters_digit(*at) >= 10)
            return "this number's exponent has no digits";
        at = skip_digits(at, 10);
    } else if (is_hexadecimal) {
        return "a hexadecimal floating-point number needs an exponent";
    }
    *text = at + is_one_of(*at, "fFdD");
    return NULL;
}

static const char *round_floating(const char *at, const char *end, JavaToken *token)
{
    Arena *scratch = arena_new();
    Text digits = {.arena = scratch};
    for (; at < end; at++)
        if (*at != '_')
            text_add_bytes(&digits, at, 1);
    bool is_single = is_one_of(end[-1], "fF");
    const char *plain = text_string(&digits);
    double number = is_single ? strtof(plain, NULL) : strtod(plain, NULL);
    arena_free(scratch);
    token->kind = is_single ? JT_FLOAT_LITERAL : JT_DOUBLE_LITERAL;
    token->number = floating_encode(number);
    return token->number == FLOATING_INFINITY ? "this number is too large for its type" : NULL;
}

static const char *read_integer(const char *at, const char *end, unsigned base, JavaToken *token)
{
    bool is_long = token->kind == JT_LONG_LITERAL;
    uint64_t sign = is_long ? UINT64_C(1) << 63 : UINT64_C(1) << 31;
    uint64_t limit = base == 10 ? sign : sign + (sign - 1);
    uint64_t value = 0;
    for (; at < end; at++) {
        if (*at == '_')
            continue;
        unsigned digit = characters_digit(*at);
        if (digit >= base)
            return base == 8 ? "a number that starts with 0 is octal, and has no digit 8 or 9"
                             : "a binary number has only the digits 0 and 1";
        if (value > (limit - digit) / base)
            return is_long ? "this number is too large for a long"
                           : "this number is too large for an int";
        value = value * base + digit;
    }
    if (base == 10 && value == sign)
        token->kind = is_long ? JT_LEAST_LONG : JT_LEAST_INT;
    token->number = is_long ? (int64_t)value : (int32_t)(uint32_t)value;
    return NULL;
}

static const char *read_number(const char **text, JavaToken *token)
{
    const char *at = *text;
    unsigned base = at[0] != '0'             ? 10
                    : is_one_of(at[1], "xX") ? 16
                    : is_one_of(at[1], "bB") ? 2
                                             : 8;
    if (base == 16 || base == 2)
        at += 2;
    const char *end = skip_digits(at, base == 16 ? 16 : 10);
    if (end > at && (*at == '_' || end[-1] == '_'))
        return "an underscore in a number must stand between digits";
    if (base != 2 && is_one_of(*end, base == 16 ? ".pP" : ".eEfFdD")) {
        const char *start = *text;
        const char *problem = read_floating(text, end, base == 16);
        return problem ? problem : round_floating(start, *text, token);
    }
    if (end == at)
        return "this number has no digits";
    token->kind = is_one_of(*end, "lL") ? JT_LONG_LITERAL : JT_INT_LITERAL;
    *text = end + (token->kind == JT_LONG_LITERAL);
    return read_integer(at, end, base, token);
}

/* A character or an escape sequence; -1 if Java has no such escape. */
static int64_t read_unit(const char **text)
{
    static const char letters[] = "btnfrs\"'\\";
    static const char values[] = "\b\t\n\f\r \"'\\";
    if (**text != '\\' || (*text)[1] == 'u')
        return characters_next(text);
    const char *at = *text + 1;
    if (is_one_of(*at, letters)) {
        *text = at + 1;
        return values[strchr(letters, *at) - letters];
    }
    int64_t value = -1;
    for (int left = *at <= '3' ? 3 : 2; left > 0 && characters_digit(*at) < 8; left--)
        value = (value < 0 ? 0 : value * 8) + characters_digit(*at++);
    *text = at;
    return value;
}

static bool ends_line(char character)
{
    return !character || character == '\n' || character == '\r';
}

static const char *read_character(const char **text, JavaToken *token)
{
    const char *at = *text + 1;
    if (ends_line(*at) || *at == '\'')
        return "a character literal needs one character";
    token->kind = JT_CHAR_LITERAL;
    token->number = read_unit(&at);
    if (token->number < 0)
        return "this character is an escape sequence that Java does not have";
    if (*at != '\'' || token->number > 0xFFFF)
        return "a character literal holds one character and ends with '";
    *text = at + 1;
    return NULL;
}

static const char *read_string(const char **text, JavaToken *token)
{
    bool is_block = !strncmp(*text, "\"\"\"", 3);
    size_t quotes = is_block ? 3 : 1;
    const char *at = *text + quotes;
    if (is_block && !ends_line(at[strspn(at, " \t\f")]))
        return "a text block starts on the line after its opening quotes";
    while (*at != '"' || strncmp(at, *text, quotes) != 0) {
        if (is_block ? !*at : ends_line(*at))
            return "this string has no closing quote";
        if (is_block && at[0] == '\\' && ends_line(at[1]))
            at++;
        else if (read_unit(&at) < 0)
            return "this string has an escape sequence that Java does not have";
    }
    token->kind = JT_STRING_LITERAL;
    *text = at + quotes;
    return NULL;
}

size_t literal_units(const char *text, uint16_t *units)
{
    size_t count = 0;
    for (const char *at = text + 1; *at != '"';) {
        int64_t code = read_unit(&at);
        if (code > UINT16_MAX) {
            units[count++] = (uint16_t)(0xD800 + ((code - 0x10000) >> 10));
            code = 0xDC00 + (code & 0x3FF);
        }
        units[count++] = (uint16_t)code;
    }
    return count;
}

const char *literal_read(const char **text, JavaToken *token)
{
    if (**text == '"')
        return read_string(text, token);
    return **text == '\'' ? read_character(text, token) : read_number(text, token);
}
