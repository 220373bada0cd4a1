#include "report/html/markup.h"

#include "base/fatal.h"

#include <stdarg.h>
#include <stdbool.h>
#include <string.h>

static bool is_forbidden(uint32_t point)
{
    return (point < ' ' && point != '\t' && point != '\n') || (point >= 0x7F && point < 0xA0) ||
           point == 0xFFFE || point == 0xFFFF;
}

void markup_add_bytes(Text *out, const char *bytes, size_t length)
{
    for (size_t at = 0; at < length;) {
        uint32_t point;
        at += code_point_at(bytes + at, length - at, &point);
        if (is_forbidden(point))
            text_add_code_point(out, 0xFFFD);
        else if (point < 0x80 && strchr("<>&\"']", (int)point)) /* Graphviz trips over "]" */
            text_format(out, "&#%u;", point);
        else
            text_add_code_point(out, point);
    }
}

void markup(Text *out, const char *pattern, ...)
{
    va_list arguments;
    va_start(arguments, pattern);
    for (const char *mark = strchr(pattern, '%'); mark; mark = strchr(pattern, '%')) {
        text_add_bytes(out, pattern, (size_t)(mark - pattern));
        if (mark[1] == 'd') {
            text_format(out, "%d", va_arg(arguments, int));
        } else if (mark[1] == 'm') {
            text_add(out, va_arg(arguments, const char *));
        } else {
            REQUIRE(mark[1] == 's');
            const char *string = va_arg(arguments, const char *);
            markup_add_bytes(out, string, strlen(string));
        }
        pattern = mark + 2;
    }
    text_add(out, pattern);
    va_end(arguments);
}
