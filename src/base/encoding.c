#include "base/encoding.h"

#include <errno.h>
#include <iconv.h>

bool text_add_converted(Text *text, const char *to, const char *from, const char *bytes,
                        size_t length)
{
    iconv_t converter = iconv_open(to, from);
    if ((intptr_t)converter == -1)
        return false;
    int error = E2BIG;
    for (char *input = (char *)bytes; error == E2BIG;) {
        char part[16 << 10];
        char *output = part;
        size_t room = sizeof part;
        error = iconv(converter, &input, &length, &output, &room) == (size_t)-1 ? errno : 0;
        text_add_bytes(text, part, sizeof part - room);
    }
    iconv_close(converter);
    return !error;
}

bool encoding_is_known(const char *name)
{
    Text nothing = {.arena = arena_new()};
    bool is_known = *name && text_add_converted(&nothing, "UTF-8", name, "", 0);
    arena_free(nothing.arena);
    return is_known;
}
