#include "report/uri.h"

#include "base/text.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

const char *uri_from_path(Arena *arena, const char *path)
{
    Text uri = {.arena = arena};
    while (strncmp(path, "./", 2) == 0)
        path += 1 + strspn(path + 1, "/");
    if (*path == '/')
        text_add(&uri, "file://");
    for (; *path; path++) {
        unsigned char byte = (unsigned char)*path;
        if ((byte < 0x80 && isalnum(byte)) || strchr("/-._~", byte))
            text_add_bytes(&uri, path, 1);
        else
            text_format(&uri, "%%%02X", byte);
    }
    return text_string(&uri);
}

/* What follows the scheme and the authority, or NULL. */
static const char *local_part(const char *uri)
{
    static const char *const prefixes[] = {"file://localhost/", "file:///", "file:/"};
    for (size_t i = 0; i < sizeof prefixes / sizeof *prefixes; i++) {
        size_t length = strlen(prefixes[i]);
        if (strncasecmp(uri, prefixes[i], length) == 0)
            return uri[length] == '/' ? NULL : uri + length - 1;
    }
    return NULL;
}

const char *uri_to_path(Arena *arena, const char *uri)
{
    const char *rest = local_part(uri);
    if (!rest)
        return NULL;
    Text path = {.arena = arena};
    for (; *rest; rest++) {
        char byte = *rest;
        if (byte == '%' && isxdigit((unsigned char)rest[1]) && isxdigit((unsigned char)rest[2])) {
            byte = (char)strtol((char[]){rest[1], rest[2], '\0'}, NULL, 16);
            rest += 2;
        }
        if (!byte)
            return NULL;
        text_add_bytes(&path, &byte, 1);
    }
    return text_string(&path);
}
