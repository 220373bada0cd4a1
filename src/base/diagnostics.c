#include "base/diagnostics.h"

#include <ctype.h>
#include <string.h>

/* Longer names get no suggestion. */
enum { LONGEST_NAME = 64 };

void diagnose(Diagnostics *diagnostics, Severity severity, Span span, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const char *message = arena_format_list(diagnostics->arena, format, arguments);
    va_end(arguments);
    PUSH(diagnostics->arena, &diagnostics->list, (Diagnostic){severity, span, message});
    diagnostics->errors += severity == SEVERITY_ERROR;
}

static size_t smaller(size_t left, size_t right)
{
    return left < right ? left : right;
}

static size_t replacement_cost(char from, char to)
{
    if (from == to)
        return 0;
    return tolower((unsigned char)from) == tolower((unsigned char)to) ? 1 : 4;
}

/* An insertion, deletion, replacement or swap of neighbours costs 4; a change of case costs 1. */
static size_t edit_distance(const char *from, size_t from_length, const char *to, size_t to_length)
{
    size_t rows[3][LONGEST_NAME + 1] = {{0}};
    for (size_t i = 0; i <= from_length; i++) {
        size_t *row = rows[i % 3];
        const size_t *above = rows[(i + 2) % 3];
        for (size_t j = 0; j <= to_length; j++) {
            if (i == 0 || j == 0) {
                row[j] = 4 * (i + j);
                continue;
            }
            row[j] = smaller(smaller(above[j], row[j - 1]) + 4,
                             above[j - 1] + replacement_cost(from[i - 1], to[j - 1]));
            if (i > 1 && j > 1 && from[i - 1] == to[j - 2] && from[i - 2] == to[j - 1])
                row[j] = smaller(row[j], rows[(i + 1) % 3][j - 2] + 4);
        }
    }
    return rows[from_length % 3][to_length];
}

const char *closest_name(const char *name, StringList candidates)
{
    size_t length = strlen(name);
    if (length > LONGEST_NAME)
        return NULL;
    const char *closest = NULL;
    size_t bound = 4 * smaller((length + 1) / 3, 3) + 3;
    for (size_t i = 0; i < candidates.count; i++) {
        size_t other = strlen(candidates.items[i]);
        if (other > LONGEST_NAME || other > length + 3 || length > other + 3)
            continue;
        size_t distance = edit_distance(name, length, candidates.items[i], other);
        if (distance > 0 && distance <= bound) {
            closest = candidates.items[i];
            bound = distance - 1;
        }
    }
    return closest;
}
