#include "verify/session.h"
#include "front/load.h"

#include <dirent.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

Session *session_new(void)
{
    Arena *arena = arena_new();
    Session *session = NEW(arena, Session);
    session->arena = arena;
    session->logic = logic_new();
    session->diagnostics.arena = arena;
    return session;
}

void session_free(Session *session)
{
    if (!session)
        return;
    logic_free(session->logic);
    arena_free(session->arena);
}

/* Whether this is the first time that the file is met, under any name. */
static bool is_first_visit(Session *session, const struct stat *status)
{
    uint64_t identity[] = {status->st_dev, status->st_ino};
    if (name_table_get(&session->files, identity, sizeof identity))
        return false;
    name_table_put(session->arena, &session->files, identity, sizeof identity, session);
    return true;
}

static void cannot_read(Session *session, const char *path, const char *problem)
{
    diagnose(&session->diagnostics, SEVERITY_ERROR, (Span){0}, "cannot read %s: %s", path, problem);
}

static void add_file(Session *session, const char *path)
{
    const char *problem = NULL;
    const Source *source = source_read(session->arena, path, NULL, &problem);
    if (source)
        PUSH(session->arena, &session->sources, source);
    else
        cannot_read(session, path, problem);
}

static bool is_java_name(const char *name)
{
    const char *extension = strrchr(name, '.');
    return extension && strcmp(extension, ".java") == 0;
}

static int is_visible(const struct dirent *entry)
{
    return entry->d_name[0] != '.';
}

/* By bytes, so that the order is the same in every locale. */
static int compare_entries(const struct dirent **left, const struct dirent **right)
{
    return strcmp((*left)->d_name, (*right)->d_name);
}

static void add_folder(Session *session, const char *folder)
{
    struct dirent **entries = NULL;
    int count = scandir(folder, &entries, is_visible, compare_entries);
    if (count < 0) {
        cannot_read(session, folder, strerror(errno));
        return;
    }
    const char *separator = folder[strlen(folder) - 1] == '/' ? "" : "/";
    for (int i = 0; i < count; i++) {
        char *path = arena_format(session->arena, "%s%s%s", folder, separator, entries[i]->d_name);
        struct stat status;
        bool exists = stat(path, &status) == 0;
        bool is_wanted = is_java_name(entries[i]->d_name) && (!exists || S_ISREG(status.st_mode));
        if (is_wanted || (exists && S_ISDIR(status.st_mode)))
            session_add_path(session, path);
        free(entries[i]);
    }
    free((void *)entries);
}

void session_add_path(Session *session, const char *path)
{
    struct stat status;
    if (stat(path, &status) != 0)
        cannot_read(session, path, strerror(errno));
    else if (!is_first_visit(session, &status))
        return;
    else if (S_ISDIR(status.st_mode))
        add_folder(session, path);
    else
        add_file(session, path);
}

void session_add_text(Session *session, const char *path, const char *text, size_t length)
{
    struct stat status;
    if (stat(path, &status) == 0)
        is_first_visit(session, &status);
    if (length > SOURCE_SIZE_LIMIT) {
        cannot_read(session, path, "the file is larger than 64 MiB");
        return;
    }
    const Source *source = source_new(session->arena, path, text, length);
    PUSH(session->arena, &session->sources, source);
}

bool session_load(Session *session)
{
    Diagnostics *diagnostics = &session->diagnostics;
    if (!session->sources.count && !diagnostics->errors)
        diagnose(diagnostics, SEVERITY_ERROR, (Span){0}, "found no .java file");
    if (diagnostics->errors)
        return false;
    session->program = program_load(session->arena, session->logic, session->sources, diagnostics);
    if (diagnostics->errors)
        return false;
    session->specifications = specifications_new(session->arena, session->program);
    return true;
}
