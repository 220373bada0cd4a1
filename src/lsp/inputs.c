#include "lsp/inputs.h"

#include "base/digest.h"
#include "base/path.h"

#include <dirent.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

const char *canonical_path(Arena *arena, const char *path)
{
    const char *real = *path == '/' ? path_real(arena, path) : path;
    return real ? real
                : path_join(arena, canonical_path(arena, path_folder(arena, path)), basename(path));
}

struct timespec file_clock_now(void)
{
    struct timespec now;
    clock_gettime(CLOCK_REALTIME_COARSE, &now);
    return now;
}

static int bears_on_a_program(const struct dirent *entry)
{
    const char *extension = strrchr(entry->d_name, '.');
    return !extension || strcmp(extension, ".java") == 0 || strcmp(extension, ".jml") == 0 ||
           strcmp(entry->d_name, "bohne.json") == 0;
}

/* An editor's own files come and go in a folder, so its names count and not its date. */
static void digest_folder(Digester *digester, const char *path)
{
    struct dirent **entries = NULL;
    int count = scandir(path, &entries, bears_on_a_program, alphasort);
    for (int i = 0; i < count; i++) {
        digest_string(digester, entries[i]->d_name);
        free(entries[i]);
    }
    free((void *)entries);
}

/* `status` is left zeroed if there is no such file. */
static json_int_t stamp_of(const char *path, struct stat *status)
{
    *status = (struct stat){0};
    if (stat(path, status) != 0)
        return 0;
    Digester digester = digest_start();
    if (S_ISDIR(status->st_mode)) {
        digest_folder(&digester, path);
    } else {
        int64_t facts[] = {(int64_t)status->st_ino, status->st_size, status->st_ctim.tv_sec,
                           status->st_ctim.tv_nsec};
        digest_bytes(&digester, facts, sizeof facts);
    }
    json_int_t stamp = 0;
    memcpy(&stamp, digest_end(digester).bytes, sizeof stamp);
    return stamp;
}

static bool is_before(struct timespec one, struct timespec other)
{
    return one.tv_sec != other.tv_sec ? one.tv_sec < other.tv_sec : one.tv_nsec < other.tv_nsec;
}

void inputs_add(json_t *inputs, const char *path, struct timespec start)
{
    Arena *arena = arena_new();
    path = canonical_path(arena, path);
    if (!json_object_get(inputs, path)) {
        struct stat status;
        json_int_t stamp = stamp_of(path, &status);
        bool is_fresh = !S_ISDIR(status.st_mode) && !is_before(status.st_ctim, start) &&
                        status.st_ctim.tv_sec <= file_clock_now().tv_sec + 1;
        json_object_set_new(inputs, path, json_integer(is_fresh ? ~stamp : stamp));
    }
    arena_free(arena);
}

void inputs_add_buffer(json_t *inputs, const char *path)
{
    Arena *arena = arena_new();
    json_object_set_new(inputs, canonical_path(arena, path), json_null());
    arena_free(arena);
}

bool inputs_have(const json_t *inputs, const char *path)
{
    Arena *arena = arena_new();
    bool is_input = json_object_get(inputs, canonical_path(arena, path));
    arena_free(arena);
    return is_input;
}

bool inputs_have_changed(json_t *inputs)
{
    const char *path = NULL;
    json_t *stamp = NULL;
    struct stat status;
    json_object_foreach (inputs, path, stamp)
        if (json_is_integer(stamp) && stamp_of(path, &status) != json_integer_value(stamp))
            return true;
    return false;
}
