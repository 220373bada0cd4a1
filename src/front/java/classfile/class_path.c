#include "front/java/classfile/class_path.h"

#include "base/table.h"
#include "front/java/classfile/jdk_image.h"

#include <dirent.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <zip.h>

enum { CLASS_SIZE_LIMIT = 64 << 20 };

typedef struct {
    const char *path;
    zip_t *jar;       /* NULL for a folder */
    bool is_searched; /* for the classes of the program */
    bool has_own;
} Place;

struct ClassPath {
    Arena *arena;
    Diagnostics *diagnostics;
    JdkImage *jdk;
    VECTOR(Place) places;
    NameTable found; /* by name: the class file, or this path if there is none */
    Table place_of;  /* by class file, but for those of the JDK */
    Digester read;
};

static Bytes cannot_read(ClassPath *path, const char *what, const char *problem)
{
    diagnose(path->diagnostics, SEVERITY_ERROR, (Span){0}, "cannot read %s: %s", what, problem);
    return (Bytes){0};
}

/* As for javac, a place that does not exist is no error: build tools list such folders. */
static void add_place(ClassPath *path, const char *name)
{
    struct stat status;
    Place place = {.path = name};
    int code = ZIP_ER_NOZIP;
    if (stat(name, &status) != 0) {
        diagnose(path->diagnostics, SEVERITY_WARNING, (Span){0}, "%s, on the class path: %s", name,
                 strerror(errno));
        return;
    }
    if (S_ISREG(status.st_mode) && status.st_size > 0)
        place.jar = zip_open(name, ZIP_RDONLY, &code);
    if (place.jar || S_ISDIR(status.st_mode)) {
        PUSH(path->arena, &path->places, place);
        return;
    }
    zip_error_t error;
    zip_error_init_with_code(&error, code);
    cannot_read(path, name, zip_error_strerror(&error));
    zip_error_fini(&error);
}

static int is_jar(const struct dirent *entry)
{
    const char *extension = strrchr(entry->d_name, '.');
    return extension && strcasecmp(extension, ".jar") == 0;
}

static void add_entry(ClassPath *path, const char *entry, int length)
{
    if (entry[length - 1] != '*' || (length > 1 && entry[length - 2] != '/')) {
        add_place(path, arena_format(path->arena, "%.*s", length, entry));
        return;
    }
    const char *folder = length > 1 ? arena_format(path->arena, "%.*s", length - 1, entry) : "./";
    struct dirent **jars = NULL;
    int count = scandir(folder, &jars, is_jar, alphasort);
    if (count < 0)
        add_place(path, folder);
    for (int i = 0; i < count; i++) {
        add_place(path, arena_format(path->arena, "%s%s", folder, jars[i]->d_name));
        free(jars[i]);
    }
    free((void *)jars);
}

ClassPath *class_path_open(Arena *arena, const char *entries, Diagnostics *diagnostics)
{
    ClassPath *path = NEW(arena, ClassPath);
    *path = (ClassPath){arena, diagnostics, jdk_image_open(arena), .read = digest_start()};
    if (path->jdk)
        jdk_image_digest(path->jdk, &path->read);
    while (entries && *entries) {
        int length = (int)strcspn(entries, ":");
        if (length > 0)
            add_entry(path, entries, length);
        entries += length + (entries[length] == ':');
    }
    return path;
}

void class_path_close(ClassPath *path)
{
    if (path->jdk)
        jdk_image_close(path->jdk);
    for (size_t i = 0; i < path->places.count; i++)
        if (path->places.items[i].jar)
            zip_discard(path->places.items[i].jar);
}

static const char *describe(const ClassPath *path, Place place, const char *file)
{
    return place.jar ? arena_format(path->arena, "%s in %s", file, place.path)
                     : arena_format(path->arena, "%s/%s", place.path, file);
}

static Bytes read_from_jar(ClassPath *path, Place place, const char *file)
{
    zip_stat_t status;
    if (zip_stat(place.jar, file, 0, &status) != 0)
        return (Bytes){0};
    const char *what = describe(path, place, file);
    if (status.size > CLASS_SIZE_LIMIT)
        return cannot_read(path, what, "the file is larger than 64 MiB");
    zip_file_t *stream = zip_fopen_index(place.jar, status.index, 0);
    if (!stream)
        return cannot_read(path, what, zip_strerror(place.jar));
    uint8_t *start = arena_allocate(path->arena, status.size + 1);
    Bytes bytes = {start, status.size};
    /* The checksum is tested on reading past the end. */
    if (zip_fread(stream, start, status.size) != (zip_int64_t)status.size ||
        zip_fread(stream, start + status.size, 1) != 0)
        bytes = cannot_read(path, what, "the jar is damaged");
    zip_fclose(stream);
    return bytes;
}

static Bytes read_from_folder(ClassPath *path, Place place, const char *file)
{
    const char *name = describe(path, place, file);
    struct stat status;
    if (stat(name, &status) != 0 || !S_ISREG(status.st_mode))
        return (Bytes){0};
    if (status.st_size > CLASS_SIZE_LIMIT)
        return cannot_read(path, name, "the file is larger than 64 MiB");
    FILE *stream = fopen(name, "rbe");
    if (!stream)
        return cannot_read(path, name, strerror(errno));
    uint8_t *start = arena_allocate(path->arena, (size_t)status.st_size + 1);
    Bytes bytes = {start, fread(start, 1, (size_t)status.st_size, stream)};
    fclose(stream);
    return bytes;
}

static const ClassFile *search(ClassPath *path, const char *name)
{
    Bytes bytes = path->jdk ? jdk_image_find(path->jdk, name) : (Bytes){0};
    const char *what = bytes.start ? jdk_image_home(path->jdk) : NULL;
    const Place *home = NULL;
    for (size_t i = 0; !bytes.start && i < path->places.count; i++) {
        Place place = path->places.items[i];
        const char *file = arena_format(path->arena, "%s.class", name);
        bytes = place.jar ? read_from_jar(path, place, file) : read_from_folder(path, place, file);
        if (bytes.start) {
            home = &path->places.items[i];
            what = describe(path, place, file);
            digest_bytes(&path->read, bytes.start, bytes.length);
        }
    }
    if (!bytes.start)
        return NULL;
    const ClassFile *file = class_file_read(path->arena, bytes);
    if (!file)
        cannot_read(path, what, "the class file is damaged");
    else if (home)
        table_put(path->arena, &path->place_of, file, home);
    return file && strcmp(file->name, name) == 0 ? file : NULL;
}

const ClassFile *class_path_find(ClassPath *path, const char *name)
{
    const void *found = name_table_get(&path->found, name, strlen(name));
    if (!found) {
        found = search(path, name);
        name_table_put(path->arena, &path->found, name, strlen(name), found ? found : path);
    }
    return found == path ? NULL : found;
}

static bool holds(const ClassPath *path, Place place, const char *name)
{
    const char *file = arena_format(path->arena, "%s.class", name);
    struct stat status;
    return place.jar ? zip_name_locate(place.jar, file, 0) >= 0
                     : stat(describe(path, place, file), &status) == 0;
}

bool class_path_is_beside(ClassPath *path, const ClassFile *file, StringList own)
{
    Place *place = table_get(&path->place_of, file);
    if (place && !place->is_searched) {
        place->is_searched = true;
        for (size_t i = 0; !place->has_own && i < own.count; i++)
            place->has_own = holds(path, *place, own.items[i]);
        digest_number(&path->read, place->has_own);
    }
    return place && place->has_own;
}

bool class_path_has_jdk(const ClassPath *path)
{
    return path->jdk != NULL;
}

Digest class_path_digest(const ClassPath *path)
{
    return digest_end(path->read);
}
