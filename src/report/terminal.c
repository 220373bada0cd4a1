#include "report/terminal.h"

#include "base/text.h"

#include <string.h>

static const char *const style_codes[] = {
    [STYLE_BOLD] = "1",   [STYLE_FAINT] = "2",    [STYLE_GOOD] = "1;32",
    [STYLE_BAD] = "1;31", [STYLE_DOUBT] = "1;33",
};

static bool is_harmful(uint32_t point)
{
    return (point < ' ' && point != '\t') || (point >= 0x7f && point <= 0x9f) ||
           (point >= 0x2028 && point <= 0x202e) || (point >= 0x2066 && point <= 0x2069);
}

__attribute__((format(printf, 2, 0))) static void write_harmless(FILE *out, const char *format,
                                                                 va_list arguments)
{
    Text text = {.arena = arena_new()};
    const char *bytes = arena_format_list(text.arena, format, arguments);
    size_t length = strlen(bytes);
    for (size_t i = 0; i < length;) {
        uint32_t point = 0;
        i += code_point_at(bytes + i, length - i, &point);
        text_add_code_point(&text, is_harmful(point) ? 0xfffd : point);
    }
    fputs(text_string(&text), out);
    arena_free(text.arena);
}

void terminal_print(Terminal terminal, Style style, const char *format, ...)
{
    bool is_styled = terminal.colour && style != STYLE_PLAIN;
    if (is_styled)
        fprintf(terminal.out, "\033[%sm", style_codes[style]);
    va_list arguments;
    va_start(arguments, format);
    write_harmless(terminal.out, format, arguments);
    va_end(arguments);
    if (is_styled)
        fputs("\033[0m", terminal.out);
}

void terminal_end_line(Terminal terminal)
{
    fputc('\n', terminal.out);
}

void terminal_line(Terminal terminal, int indent, const char *format, ...)
{
    fprintf(terminal.out, "%*s", indent, "");
    va_list arguments;
    va_start(arguments, format);
    write_harmless(terminal.out, format, arguments);
    va_end(arguments);
    terminal_end_line(terminal);
}
