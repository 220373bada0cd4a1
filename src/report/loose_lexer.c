#include "report/loose_lexer.h"

#include <ctype.h>
#include <stdbool.h>
#include <string.h>

const char *word_end(const char *at)
{
    while (isalnum((unsigned char)*at) || *at == '_' || *at == '$' || (*at & 0x80))
        at++;
    return at;
}

static const char *comment_end(const char *at)
{
    if (at[1] == '/')
        return at + strcspn(at, "\r\n");
    const char *end = strstr(at + 2, "*/");
    return end ? end + 2 : at + strlen(at);
}

/* A literal is closed by the quotes that open it. Only a text block goes past its line. */
static const char *literal_end(const char *start)
{
    bool is_block = strncmp(start, "\"\"\"", 3) == 0;
    size_t quotes = is_block ? 3 : 1;
    const char *at = start + quotes;
    for (; *at && (is_block || *at != '\n'); at++) {
        if (strncmp(at, start, quotes) == 0)
            return at + quotes;
        if (*at == '\\' && at[1])
            at++;
    }
    return at;
}

LooseToken loose_token_at(const char *at)
{
    if (at[0] == '/' && (at[1] == '/' || at[1] == '*'))
        return (LooseToken){at[2] == ':' ? LOOSE_ANNOTATION : LOOSE_COMMENT, comment_end(at)};
    if (*at == '"' || *at == '\'')
        return (LooseToken){LOOSE_LITERAL, literal_end(at)};
    const char *end = word_end(at);
    return end > at ? (LooseToken){LOOSE_WORD, end} : (LooseToken){LOOSE_OTHER, at + 1};
}
