#include "front/java/classfile/jdk_image.h"

#include <fcntl.h>
#include <libgen.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

/* The header's words, in the machine's own byte order, as are the tables'. */
enum {
    HEADER_MAGIC,
    HEADER_VERSION,
    HEADER_FLAGS,
    HEADER_RESOURCES,
    HEADER_SLOTS,
    HEADER_LOCATIONS_SIZE,
    HEADER_STRINGS_SIZE,
    HEADER_WORDS
};

/* The attributes of a location. The first four are offsets of strings. */
enum {
    LOCATION_MODULE = 1,
    LOCATION_PARENT,
    LOCATION_BASE,
    LOCATION_EXTENSION,
    LOCATION_OFFSET,
    LOCATION_COMPRESSED_SIZE,
    LOCATION_SIZE,
    LOCATION_KINDS = 32
};

enum { HASH_MULTIPLIER = 0x01000193 };

struct JdkImage {
    Arena *arena;
    const char *home;
    struct stat status;
    Bytes file;
    size_t slots;
    Bytes redirects;
    Bytes offsets;
    Bytes locations;
    Bytes strings;
    Bytes resources;
};

static Bytes slice(Bytes whole, uint64_t offset, uint64_t length)
{
    if (!whole.start || offset > whole.length || length > whole.length - offset)
        return (Bytes){0};
    return (Bytes){whole.start + offset, length};
}

static uint32_t word_at(Bytes words, size_t index)
{
    uint32_t word = 0;
    Bytes bytes = slice(words, index * sizeof word, sizeof word);
    if (bytes.start)
        memcpy(&word, bytes.start, sizeof word);
    return word;
}

static const char *string_at(const JdkImage *image, uint64_t offset)
{
    return offset < image->strings.length ? (const char *)image->strings.start + offset : "";
}

static size_t slot_of(const JdkImage *image, const char *name, uint32_t hash)
{
    for (; *name; name++)
        hash = hash * HASH_MULTIPLIER ^ (uint8_t)*name;
    return (hash & INT32_MAX) % image->slots;
}

/* Each attribute is a byte with its kind and length, then a big-endian number. */
static void read_location(const JdkImage *image, size_t at, uint64_t attributes[LOCATION_KINDS])
{
    Bytes bytes = image->locations;
    while (at < bytes.length && bytes.start[at] >> 3) {
        uint8_t head = bytes.start[at++];
        for (int left = (head & 7) + 1; left > 0 && at < bytes.length; left--)
            attributes[head >> 3] = attributes[head >> 3] << 8 | bytes.start[at++];
    }
}

static const char *location_name(const JdkImage *image, const uint64_t attributes[LOCATION_KINDS])
{
    const char *module = string_at(image, attributes[LOCATION_MODULE]);
    const char *parent = string_at(image, attributes[LOCATION_PARENT]);
    const char *extension = string_at(image, attributes[LOCATION_EXTENSION]);
    return arena_format(image->arena, "%s%s%s%s%s%s%s%s", *module ? "/" : "", module,
                        *module ? "/" : "", parent, *parent ? "/" : "",
                        string_at(image, attributes[LOCATION_BASE]), *extension ? "." : "",
                        extension);
}

static Bytes find_resource(const JdkImage *image, const char *name)
{
    int64_t redirect = (int32_t)word_at(image->redirects, slot_of(image, name, HASH_MULTIPLIER));
    if (redirect == 0)
        return (Bytes){0};
    size_t slot = redirect < 0 ? (size_t)(-1 - redirect) : slot_of(image, name, (uint32_t)redirect);
    uint64_t attributes[LOCATION_KINDS] = {0};
    read_location(image, word_at(image->offsets, slot), attributes);
    if (attributes[LOCATION_COMPRESSED_SIZE] || strcmp(location_name(image, attributes), name) != 0)
        return (Bytes){0};
    return slice(image->resources, attributes[LOCATION_OFFSET], attributes[LOCATION_SIZE]);
}

/* The resource of a package lists its modules, each as a word of flags and a name. */
Bytes jdk_image_find(const JdkImage *image, const char *name)
{
    const char *last = strrchr(name, '/');
    if (!last)
        return (Bytes){0};
    char *package = arena_format(image->arena, "/packages/%.*s", (int)(last - name), name);
    for (char *at = package + strlen("/packages/"); (at = strchr(at, '/'));)
        *at = '.';
    Bytes modules = find_resource(image, package);
    Bytes found = {0};
    for (size_t i = 1; !found.start && i < modules.length / sizeof(uint32_t); i += 2)
        found = find_resource(image, arena_format(image->arena, "/%s/%s.class",
                                                  string_at(image, word_at(modules, i)), name));
    return found;
}

static Bytes take(Bytes *rest, uint64_t length)
{
    Bytes part = slice(*rest, 0, length);
    *rest = slice(*rest, length, rest->length - length);
    return part;
}

static bool read_index(JdkImage *image)
{
    Bytes rest = image->file;
    Bytes header = take(&rest, HEADER_WORDS * sizeof(uint32_t));
    image->slots = word_at(header, HEADER_SLOTS);
    image->redirects = take(&rest, image->slots * sizeof(uint32_t));
    image->offsets = take(&rest, image->slots * sizeof(uint32_t));
    image->locations = take(&rest, word_at(header, HEADER_LOCATIONS_SIZE));
    image->strings = take(&rest, word_at(header, HEADER_STRINGS_SIZE));
    image->resources = rest;
    return word_at(header, HEADER_MAGIC) == 0xCAFEDADA &&
           word_at(header, HEADER_VERSION) >> 16 == 1 && image->slots > 0 &&
           image->strings.length > 0 && image->strings.start[image->strings.length - 1] == 0 &&
           jdk_image_find(image, "java/lang/Object").start;
}

static JdkImage *open_home(Arena *arena, const char *home)
{
    JdkImage image = {.arena = arena, .home = home};
    int file = open(arena_format(arena, "%s/lib/modules", home), O_RDONLY | O_CLOEXEC | O_NONBLOCK);
    if (file < 0)
        return NULL;
    void *start = fstat(file, &image.status) == 0
                      ? mmap(NULL, (size_t)image.status.st_size, PROT_READ, MAP_PRIVATE, file, 0)
                      : MAP_FAILED;
    close(file);
    if (start == MAP_FAILED)
        return NULL;
    image.file = (Bytes){start, (size_t)image.status.st_size};
    if (read_index(&image))
        return arena_copy(arena, &image, sizeof image);
    jdk_image_close(&image);
    return NULL;
}

static const char *home_of_javac(Arena *arena)
{
    for (const char *folders = getenv("PATH"); folders && *folders;) {
        int length = (int)strcspn(folders, ":");
        const char *path = arena_format(arena, "%.*s/javac", length, folders);
        char *real = access(path, X_OK) == 0 ? realpath(path, NULL) : NULL;
        if (real) {
            const char *home = arena_format(arena, "%s", dirname(dirname(real)));
            free(real);
            return home;
        }
        folders += length + (folders[length] == ':');
    }
    return NULL;
}

JdkImage *jdk_image_open(Arena *arena)
{
    const char *home = getenv("JAVA_HOME");
    JdkImage *image = home && *home ? open_home(arena, home) : NULL;
    home = image ? NULL : home_of_javac(arena);
    return home ? open_home(arena, home) : image;
}

void jdk_image_close(JdkImage *image)
{
    munmap((void *)image->file.start, image->file.length);
}

const char *jdk_image_home(const JdkImage *image)
{
    return image->home;
}

void jdk_image_digest(const JdkImage *image, Digester *digester)
{
    digest_string(digester, image->home);
    digest_number(digester, image->status.st_size);
    digest_number(digester, image->status.st_mtim.tv_sec);
    digest_number(digester, image->status.st_mtim.tv_nsec);
}
