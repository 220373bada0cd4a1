#include "base/replace_file.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

typedef struct {
    Arena *arena;
    const char *target; /* with no symbolic link in it, if it exists */
    char *temporary;
    bool exists;
    struct stat status;
    const char *bytes;
    size_t length;
} Replacement;

static bool write_all(int file, const char *bytes, size_t length)
{
    while (length > 0) {
        ssize_t written = write(file, bytes, length);
        if (written <= 0) {
            return false;
        }
        bytes += written;
        length -= (size_t)written;
    }
    return true;
}

/* Keeps the errno of an earlier failure. */
static bool finish(int file, bool is_written)
{
    if (is_written && fsync(file) == 0) {
        return close(file) == 0;
    }
    int error = errno;
    close(file);
    errno = error;
    return false;
}

static mode_t mode_of(const Replacement *replacement)
{
    if (replacement->exists) {
        return replacement->status.st_mode & ALLPERMS;
    }
    mode_t mask = umask(0);
    umask(mask);
    return DEFFILEMODE & ~mask;
}

/* The room is claimed first, so that a full disk leaves the file as it was. */
static const char *overwrite(const Replacement *replacement)
{
    int file = open(replacement->target, O_WRONLY | O_CLOEXEC);
    off_t length = (off_t)replacement->length;
    if (file < 0 || (fallocate(file, FALLOC_FL_KEEP_SIZE, 0, length) != 0 && errno == ENOSPC)) {
        const char *problem = strerror(errno);
        if (file >= 0) {
            close(file);
        }
        unlink(replacement->temporary);
        return problem;
    }
    if (!finish(file, write_all(file, replacement->bytes, replacement->length) &&
                          ftruncate(file, length) == 0)) {
        return arena_format(replacement->arena, "%s; its text is in %s", strerror(errno),
                            replacement->temporary);
    }
    unlink(replacement->temporary);
    return NULL;
}

static const char *replace(Replacement *replacement)
{
    int file = mkostemp(replacement->temporary, O_CLOEXEC);
    if (file < 0) {
        return strerror(errno);
    }
    const struct stat *status = &replacement->status;
    bool can_rename = !replacement->exists ||
                      (status->st_nlink == 1 && fchown(file, status->st_uid, status->st_gid) == 0);
    bool is_written = finish(file, fchmod(file, mode_of(replacement)) == 0 &&
                                       write_all(file, replacement->bytes, replacement->length));
    if (is_written && !can_rename) {
        return overwrite(replacement);
    }
    if (is_written && rename(replacement->temporary, replacement->target) == 0) {
        return NULL;
    }
    const char *problem = strerror(errno);
    unlink(replacement->temporary);
    return problem;
}

const char *replace_file(Arena *arena, const char *path, const char *bytes, size_t length)
{
    Replacement replacement = {.arena = arena, .target = path, .bytes = bytes, .length = length};
    char *resolved = realpath(path, NULL);
    if (resolved) {
        replacement.target = arena_string(arena, resolved, strlen(resolved));
        free(resolved);
    }
    replacement.exists = stat(replacement.target, &replacement.status) == 0;
    if (replacement.exists && !S_ISREG(replacement.status.st_mode)) {
        return "it is not a regular file";
    }
    if (replacement.exists && access(replacement.target, W_OK) != 0) {
        return strerror(errno);
    }
    const char *slash = strrchr(replacement.target, '/');
    replacement.temporary =
        arena_format(arena, "%.*s.bohne-XXXXXX", slash ? (int)(slash + 1 - replacement.target) : 0,
                     replacement.target);

    /* An interrupt waits until there is no temporary file. Past a size limit, writing fails. */
    sigset_t all;
    sigset_t before;
    sigfillset(&all);
    sigprocmask(SIG_BLOCK, &all, &before);
    const char *problem = replace(&replacement);
    void (*on_size_limit)(int) = signal(SIGXFSZ, SIG_IGN);
    sigprocmask(SIG_SETMASK, &before, NULL);
    (void)signal(SIGXFSZ, on_size_limit);
    return problem;
}
