#include "lsp/mentions.h"

#include "base/table.h"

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

static bool is_in_name(char byte)
{
    return isalnum((unsigned char)byte) || byte == '_' || byte == '$' || (byte & 0x80);
}

static bool starts_with(const char *text, const char *prefix)
{
    return strncmp(text, prefix, strlen(prefix)) == 0;
}

static const char *comment_end(const char *at)
{
    if (at[1] == '/')
        return at + strcspn(at, "\r\n");
    const char *end = strstr(at + 2, "*/");
    return end ? end + 2 : at + strlen(at);
}

static const char *literal_end(const char *at)
{
    const char *quote = *at == '"' ? "\"" : "'";
    bool is_block = starts_with(at, "\"\"\"");
    if (is_block)
        quote = "\"\"\"";
    for (at += strlen(quote); *at && (is_block || *at != '\n'); at++) {
        if (starts_with(at, quote))
            return at + strlen(quote);
        if (*at == '\\' && at[1])
            at++;
    }
    return at;
}

static bool declares_a_class(const char *keyword)
{
    return strcmp(keyword, "class") == 0 || strcmp(keyword, "interface") == 0 ||
           strcmp(keyword, "enum") == 0 || strcmp(keyword, "record") == 0;
}

static const char *scan_name(Scanner *scanner, const char *start)
{
    const char *end = start;
    while (is_in_name(*end) || (*end == '.' && is_in_name(end[1])))
        end++;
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
    if (strcmp(scanner->previous, "import") == 0 && starts_with(end, ".*"))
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
    if (is_in_name(*at))
        return scan_name(scanner, at);
    if (at < scanner->annotation_end || isspace((unsigned char)*at))
        return at + 1;
    if (starts_with(at, "//") || starts_with(at, "/*")) {
        if (at[2] != ':')
            return comment_end(at);
        scanner->annotation_end = comment_end(at);
        return at + 2;
    }
    scanner->previous = "";
    scanner->depth += (*at == '{') - (*at == '}');
    return *at == '"' || *at == '\'' ? literal_end(at) : at + 1;
}

Mentions mentions_of(Arena *arena, const Source *source)
{
    const char *at = source->text + source_line(source, 1).start;
    Scanner scanner = {arena, .mentions.package = "", .previous = "", .annotation_end = at};
    while (*at)
        at = scan_next(&scanner, at);
    return scanner.mentions;
}
