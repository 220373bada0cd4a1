#include "lsp/mentions.h"

#include "base/table.h"
#include "report/loose_lexer.h"

#include <ctype.h>
#include <stdbool.h>
#include <string.h>

typedef struct {
    Arena *arena;
    Mentions mentions;
    NameTable seen;
    const char *previous;       /* the name before this one, if only blanks lie between */
    const char *annotation_end; /* of the last annotation that began */
    int depth;                  /* of braces */
} Scanner;

static bool declares_a_class(const char *keyword)
{
    return strcmp(keyword, "class") == 0 || strcmp(keyword, "interface") == 0 ||
           strcmp(keyword, "enum") == 0 || strcmp(keyword, "record") == 0;
}

static const char *scan_name(Scanner *scanner, const char *start)
{
    const char *end = word_end(start);
    while (*end == '.' && word_end(end + 1) > end + 1)
        end = word_end(end + 1);
    size_t length = (size_t)(end - start);
    const char *name = name_table_get(&scanner->seen, start, length);
    Mentions *mentions = &scanner->mentions;
    if (!name) {
        name = arena_string(scanner->arena, start, length);
        name_table_put(scanner->arena, &scanner->seen, start, length, name);
        PUSH(scanner->arena, &mentions->names, name);
    }
    if (start < scanner->annotation_end)
        return end;
    if (strcmp(scanner->previous, "package") == 0)
        mentions->package = name;
    if (strcmp(scanner->previous, "import") == 0 && strncmp(end, ".*", 2) == 0)
        PUSH(scanner->arena, &mentions->imported, name);
    if (declares_a_class(scanner->previous)) {
        PUSH(scanner->arena, &mentions->declared, name);
        if (scanner->depth == 0)
            PUSH(scanner->arena, &mentions->top_level, name);
    }
    scanner->previous = name;
    return end;
}

static const char *scan_next(Scanner *scanner, const char *at)
{
    if (word_end(at) > at)
        return scan_name(scanner, at);
    if (at < scanner->annotation_end || isspace((unsigned char)*at))
        return at + 1;
    LooseToken stretch = loose_token_at(at);
    if (stretch.kind == LOOSE_ANNOTATION) {
        scanner->annotation_end = stretch.end;
        return at + 1;
    }
    if (stretch.kind != LOOSE_COMMENT)
        scanner->previous = "";
    scanner->depth += (*at == '{') - (*at == '}');
    return stretch.end;
}

Mentions mentions_of(Arena *arena, const Source *source)
{
    const char *at = source->text + source_line(source, 1).start;
    Scanner scanner = {arena, .mentions.package = "", .previous = "", .annotation_end = at};
    while (*at)
        at = scan_next(&scanner, at);
    return scanner.mentions;
}
