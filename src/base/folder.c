#include "base/folder.h"

#include "base/arena.h"

#include <errno.h>
#include <string.h>
#include <sys/stat.h>

static bool make_folder(const char *path)
{
    struct stat status;
    if (mkdir(path, 0777) == 0)
        return true;
    if (errno != EEXIST || stat(path, &status) != 0)
        return false;
    errno = ENOTDIR;
    return S_ISDIR(status.st_mode);
}

bool make_folders(const char *path)
{
    if (make_folder(path))
        return true;
    Arena *arena = arena_new();
    for (const char *slash = strchr(path, '/'); slash; slash = strchr(slash + 1, '/'))
        make_folder(arena_string(arena, path, (size_t)(slash - path)));
    arena_free(arena);
    return make_folder(path);
}
