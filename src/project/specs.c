#include "project/specs.h"

#include "base/path.h"
#include "base/text.h"

#include <dirent.h>
#include <stdlib.h>
#include <string.h>

enum { DEEPEST_PACKAGE = 32 };

/* The paths of the .jml files, by the simple name of their class. */
static void list_stubs(Arena *arena, const char *folder, int depth, NameTable *stubs)
{
    struct dirent **entries = NULL;
    int count = depth < DEEPEST_PACKAGE ? scandir(folder, &entries, NULL, alphasort) : 0;
    for (int i = 0; i < count; i++) {
        const char *name = entries[i]->d_name;
        size_t length = strcspn(name, ".");
        const char *path = path_join(arena, folder, name);
        if (!name[length] && entries[i]->d_type != DT_LNK) {
            list_stubs(arena, path, depth + 1, stubs);
        } else if (strcmp(name + length, ".jml") == 0) {
            StringList *paths = name_table_get(stubs, name, length);
            paths = paths ? paths : NEW(arena, StringList);
            PUSH(arena, paths, path);
            name_table_put(arena, stubs, name, length, paths);
        }
        free(entries[i]);
    }
    free((void *)entries);
}

static void add_named_stubs(ProjectFiles *files, const Source *source, const NameTable *stubs)
{
    for (const char *at = source->text; *at && stubs->count; at += *at != '\0') {
        const char *start = at;
        while (is_name_byte(*at))
            at++;
        StringList *paths = at > start ? name_table_get(stubs, start, (size_t)(at - start)) : NULL;
        for (size_t i = 0; paths && i < paths->count; i++)
            project_add_path(files, paths->items[i]);
        if (paths)
            paths->count = 0;
    }
}

void project_add_specs(ProjectFiles *files)
{
    Arena *arena = files->modules.arena;
    const LoadOptions *options = &files->options.load;
    if (options->jml == JML_NOWHERE)
        return;
    NameTable stubs = {0};
    for (const char *at = options->specs_path; at && *at; at += *at == ':') {
        const char *folder = arena_string(arena, at, strcspn(at, ":"));
        at += strlen(folder);
        if (*folder && !path_is_folder(folder))
            diagnose(files->modules.diagnostics, SEVERITY_ERROR, (Span){0},
                     "%s is on the specs path, but is no folder", folder);
        list_stubs(arena, folder, 0, &stubs);
    }
    for (size_t i = 0; i < files->sources->count; i++) {
        const Source *source = files->sources->items[i];
        const char *dot = strrchr(source->path, '.');
        const char *beside =
            dot && strcmp(dot, ".java") == 0
                ? arena_format(arena, "%.*s.jml", (int)(dot - source->path), source->path)
                : NULL;
        if (beside && path_exists(beside))
            project_add_path(files, beside);
        add_named_stubs(files, source, &stubs);
    }
}
