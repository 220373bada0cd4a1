/* Text for a terminal. What comes from the user cannot control it. */
#ifndef BOHNE_REPORT_TERMINAL_H
#define BOHNE_REPORT_TERMINAL_H

#include <stdbool.h>
#include <stdio.h>

typedef struct {
    FILE *out;
    bool colour;
} Terminal;

typedef enum { STYLE_PLAIN, STYLE_BOLD, STYLE_FAINT, STYLE_GOOD, STYLE_BAD, STYLE_DOUBT } Style;

/* Writes within one line. Control characters, line ends and changes of writing direction each
 * appear as U+FFFD; tabs stay. */
void terminal_print(Terminal terminal, Style style, const char *format, ...)
    __attribute__((format(printf, 3, 4)));
void terminal_end_line(Terminal terminal);

/* An indented line of plain text. */
void terminal_line(Terminal terminal, int indent, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

#endif
