#include "base/source.h"

#include "base/text.h"

#include <errno.h>
#include <fcntl.h>
#include <stdbool.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

/* By the byte-order mark, or else by a first character in ASCII. */
static SavedAs guess_encoding(const unsigned char *bytes, size_t length)
{
    if (length < 2 || length % 2)
        return SAVED_AS_BYTES;
    if ((bytes[0] == 0xff && bytes[1] == 0xfe) || (bytes[0] && !bytes[1]))
        return SAVED_AS_UTF16_LITTLE;
    if ((bytes[0] == 0xfe && bytes[1] == 0xff) || (!bytes[0] && bytes[1]))
        return SAVED_AS_UTF16_BIG;
    return SAVED_AS_BYTES;
}

static uint32_t unit_at(const unsigned char *bytes, SavedAs order)
{
    bool is_big = order == SAVED_AS_UTF16_BIG;
    return (uint32_t)bytes[!is_big] << 8 | bytes[is_big];
}

static Text from_utf16(Arena *arena, const unsigned char *bytes, size_t length, SavedAs order)
{
    Text text = {.arena = arena};
    for (size_t i = 0; i < length; i += 2) {
        uint32_t point = unit_at(bytes + i, order);
        uint32_t next = i + 2 < length ? unit_at(bytes + i + 2, order) : 0;
        if ((point & 0xfc00) == 0xd800 && (next & 0xfc00) == 0xdc00) {
            point = 0x10000 + ((point & 0x3ff) << 10 | (next & 0x3ff));
            i += 2;
        }
        text_add_code_point(&text, point);
    }
    return text;
}

static void add_unit(Text *text, uint32_t unit, SavedAs order)
{
    bool is_big = order == SAVED_AS_UTF16_BIG;
    char bytes[2];
    bytes[!is_big] = (char)(unit >> 8);
    bytes[is_big] = (char)unit;
    text_add_bytes(text, bytes, 2);
}

const char *source_encode(Arena *arena, const Source *source, const char *text, size_t *length)
{
    if (source->saved_as == SAVED_AS_BYTES)
        return text;
    Text encoded = {.arena = arena};
    for (size_t i = 0; i < *length;) {
        uint32_t point = 0;
        i += code_point_at(text + i, *length - i, &point);
        if (point >= 0x10000) {
            add_unit(&encoded, 0xd800 | (point - 0x10000) >> 10, source->saved_as);
            point = 0xdc00 | (point & 0x3ff);
        }
        add_unit(&encoded, point, source->saved_as);
    }
    *length = encoded.length;
    return text_string(&encoded);
}

/* `text` is terminated, and lives in the arena. */
static Source *adopt(Arena *arena, const char *path, const char *text, size_t length)
{
    Source *source = NEW(arena, Source);
    source->path = arena_string(arena, path, strlen(path));
    source->saved_as = guess_encoding((const unsigned char *)text, length);
    if (source->saved_as != SAVED_AS_BYTES) {
        Text decoded = from_utf16(arena, (const unsigned char *)text, length, source->saved_as);
        text = text_string(&decoded);
        length = decoded.length;
    }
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

Source *source_read(Arena *arena, const char *path, const char **problem)
{
    int file = open(path, O_RDONLY | O_CLOEXEC);
    if (file < 0) {
        *problem = strerror(errno);
        return NULL;
    }
    Text text = {.arena = arena};
    *problem = read_all(file, &text);
    close(file);
    return *problem ? NULL : adopt(arena, path, text_string(&text), text.length);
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
    Position position = {(int)low + 1, 1};
    size_t i = source_line(source, position.line).start;
    for (uint32_t point = 0; i < span.start && i < source->length; position.column++)
        i += code_point_at(source->text + i, source->length - i, &point);
    return position;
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
