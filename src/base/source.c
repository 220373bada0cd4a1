#include "base/source.h"

#include "base/encoding.h"

#include <errno.h>
#include <fcntl.h>
#include <stdbool.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

/* NULL if the bytes are the text. UTF-16 shows by its byte-order mark, or by a first character in
 * ASCII; the encodings' own names, "UTF-16" among them, say nothing of the order of bytes. */
static const char *encoding_to_convert(const char *stated, Text saved)
{
    const unsigned char *bytes = (const unsigned char *)saved.bytes;
    if (saved.length >= 2 && saved.length % 2 == 0) {
        if ((bytes[0] == 0xff && bytes[1] == 0xfe) || (bytes[0] && !bytes[1]))
            return "UTF-16LE";
        if ((bytes[0] == 0xfe && bytes[1] == 0xff) || (!bytes[0] && bytes[1]))
            return "UTF-16BE";
    }
    return stated && strncasecmp(stated, "UTF", 3) != 0 ? stated : NULL;
}

const char *source_encode(Arena *arena, const Source *source, const char *text, size_t *length)
{
    if (!source->encoding)
        return text;
    Text encoded = {.arena = arena};
    if (!text_add_converted(&encoded, source->encoding, "UTF-8", text, *length))
        return NULL;
    *length = encoded.length;
    return text_string(&encoded);
}

/* `text` is terminated, and lives in the arena. */
static Source *adopt(Arena *arena, const char *path, const char *text, size_t length)
{
    Source *source = NEW(arena, Source);
    source->path = arena_string(arena, path, strlen(path));
    source->text = text;
    source->length = (uint32_t)length;
    PUSH(arena, &source->line_starts, 0);
    for (uint32_t i = 0; i < source->length; i++)
        if (text[i] == '\n' || (text[i] == '\r' && text[i + 1] != '\n'))
            PUSH(arena, &source->line_starts, i + 1);
    return source;
}

Source *source_new(Arena *arena, const char *path, const char *text, size_t length)
{
    return adopt(arena, path, arena_string(arena, text, length), length);
}

/* Returns the problem, or NULL. The size is only a hint: the file may be a pipe, or growing. */
static const char *read_all(int file, Text *text)
{
    static const char too_large[] = "the file is larger than 64 MiB";
    struct stat status;
    if (fstat(file, &status) != 0)
        return strerror(errno);
    if (status.st_size > SOURCE_SIZE_LIMIT)
        return too_large;
    text->capacity = (size_t)status.st_size + 1;
    text->bytes = arena_allocate(text->arena, text->capacity);
    for (;;) {
        char part[16 << 10];
        ssize_t size = read(file, part, sizeof part);
        if (size == 0)
            return NULL;
        if (size < 0 && errno != EINTR)
            return strerror(errno);
        if (size > 0)
            text_add_bytes(text, part, (size_t)size);
        if (text->length > SOURCE_SIZE_LIMIT)
            return too_large;
    }
}

Source *source_read(Arena *arena, const char *path, const char *encoding, const char **problem)
{
    int file = open(path, O_RDONLY | O_CLOEXEC);
    if (file < 0) {
        *problem = strerror(errno);
        return NULL;
    }
    Text text = {.arena = arena};
    *problem = read_all(file, &text);
    close(file);
    if (*problem)
        return NULL;
    encoding = encoding_to_convert(encoding, text);
    if (!encoding)
        return adopt(arena, path, text_string(&text), text.length);
    Text decoded = {.arena = arena};
    bool is_whole = text_add_converted(&decoded, "UTF-8", encoding, text.bytes, text.length);
    Source *source = adopt(arena, path, text_string(&decoded), decoded.length);
    source->encoding = arena_string(arena, encoding, strlen(encoding));
    if (!is_whole)
        *problem = arena_format(arena, "line %zu has bytes that are not %s; see --encoding",
                                source->line_starts.count, encoding);
    return is_whole ? source : NULL;
}

bool span_equal(Span one, Span other)
{
    return one.source == other.source && one.start == other.start && one.end == other.end;
}

Span source_line(const Source *source, int line)
{
    if (line < 1 || (size_t)line > source->line_starts.count)
        return (Span){source, source->length, source->length};
    uint32_t start = source->line_starts.items[line - 1];
    uint32_t end =
        (size_t)line < source->line_starts.count ? source->line_starts.items[line] : source->length;
    if (line == 1 && strncmp(source->text, "\xef\xbb\xbf", 3) == 0)
        start = 3;
    while (end > start && (source->text[end - 1] == '\n' || source->text[end - 1] == '\r'))
        end--;
    return (Span){source, start, end};
}

Position span_position(Span span)
{
    const Source *source = span.source;
    if (!source)
        return (Position){0, 0};
    size_t low = 0;
    size_t high = source->line_starts.count;
    while (high - low > 1) {
        size_t middle = low + (high - low) / 2;
        if (source->line_starts.items[middle] <= span.start)
            low = middle;
        else
            high = middle;
    }
    uint32_t start = source_line(source, (int)low + 1).start;
    uint32_t end = span.start < source->length ? span.start : source->length;
    size_t before = end > start ? code_point_count(source->text + start, end - start) : 0;
    return (Position){(int)low + 1, (int)before + 1};
}

const char *span_text(Arena *arena, Span span)
{
    Text text = {.arena = arena};
    if (!span.source)
        return "";
    size_t end = span.end < span.source->length ? span.end : span.source->length;
    bool after_space = false;
    for (size_t i = span.start; i < end;) {
        uint32_t point = 0;
        i += code_point_at(span.source->text + i, end - i, &point);
        if (point == ' ' || (point >= '\t' && point <= '\r')) {
            after_space = true;
            continue;
        }
        if (after_space && text.length)
            text_add(&text, " ");
        after_space = false;
        text_add_code_point(&text, point ? point : 0xfffd);
    }
    return text_string(&text);
}
