#include "project/files.h"

#include "base/path.h"
#include "base/text.h"

#include <dirent.h>
#include <errno.h>
#include <fnmatch.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

/* True the first time. */
static bool mark(ProjectFiles *files, const void *key, size_t length)
{
    if (name_table_get(&files->seen, key, length))
        return false;
    name_table_put(files->modules.arena, &files->seen, key, length, files);
    return true;
}

static bool is_first_visit(ProjectFiles *files, const struct stat *status)
{
    uint64_t identity[] = {status->st_dev, status->st_ino};
    return mark(files, identity, sizeof identity);
}

static void cannot_read(ProjectFiles *files, const char *path, const char *problem)
{
    diagnose(files->modules.diagnostics, SEVERITY_ERROR, (Span){0}, "cannot read %s: %s", path,
             problem);
}

/* A glob matches any run of whole names in the path. Only `**` goes across a slash. */
static bool glob_matches(Arena *arena, const char *glob, const char *path)
{
    while (strncmp(glob, "./", 2) == 0 || strncmp(glob, "**/", 3) == 0)
        glob = strchr(glob, '/') + 1;
    size_t length = strlen(glob);
    if (length && glob[length - 1] == '/')
        glob = arena_string(arena, glob, length - 1);
    const char *gap = strstr(glob, "/**/");
    if (gap &&
        glob_matches(arena, arena_format(arena, "%.*s%s", (int)(gap - glob), glob, gap + 3), path))
        return true;
    int flags = FNM_LEADING_DIR | (strstr(glob, "**") ? 0 : FNM_PATHNAME);
    for (const char *tail = path; tail; tail = strchr(tail, '/') ? strchr(tail, '/') + 1 : NULL)
        if (fnmatch(glob, tail, flags) == 0)
            return true;
    return false;
}

const char *project_class_path(const ProjectFiles *files)
{
    Text text = {.arena = files->modules.arena};
    text_add(&text, files->options.load.class_path ? files->options.load.class_path : "");
    for (size_t i = 0; i < files->class_path.count; i++)
        text_format(&text, ":%s", files->class_path.items[i]);
    return text_string(&text);
}

bool project_excludes(const ProjectFiles *files, const char *path)
{
    const ProjectOptions *options = &files->options;
    const char *below = options->root ? path_below(path, options->root) : NULL;
    for (size_t i = 0; i < options->excluded.count; i++) {
        const char *glob = options->excluded.items[i];
        if (glob_matches(files->modules.arena, glob, below && *glob != '/' ? below : path))
            return true;
    }
    return false;
}

static const Module *module_of_file(ProjectFiles *files, const char *path)
{
    Arena *arena = files->modules.arena;
    const char *folder = path_real(arena, path_folder(arena, path));
    return folder ? module_around(&files->modules, folder) : NULL;
}

Source *project_read(ProjectFiles *files, Arena *arena, const char *path, const char **problem)
{
    const Module *module = module_of_file(files, path);
    const char *encoding = files->options.encoding;
    return source_read(arena, path, encoding || !module ? encoding : module->encoding, problem);
}

/* A module has the class paths of those around it too: a root script may add to all. */
static void add_class_path(ProjectFiles *files, const Module *module)
{
    Arena *arena = files->modules.arena;
    if (!module || !mark(files, module->folder, strlen(module->folder) + 1))
        return;
    for (size_t i = 0; i < module->class_path.count; i++)
        if (mark(files, module->class_path.items[i], strlen(module->class_path.items[i])))
            PUSH(arena, &files->class_path, module->class_path.items[i]);
    add_class_path(files, module_around(&files->modules, path_folder(arena, module->folder)));
}

static void add_source(ProjectFiles *files, Source *source)
{
    const Module *module = module_of_file(files, source->path);
    source->module = module ? module->folder : NULL;
    add_class_path(files, module);
    PUSH(files->modules.arena, files->sources, source);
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

static bool is_java_name(const char *name)
{
    const char *extension = strrchr(name, '.');
    return extension && (strcmp(extension, ".java") == 0 || strcmp(extension, ".jml") == 0);
}

static bool is_among_main_sources(Arena *arena, const Module *module, const char *folder)
{
    for (size_t i = 0; i < module->source_roots.count; i++) {
        const char *root = path_real(arena, module->source_roots.items[i]);
        if (root && path_below(folder, root))
            return true;
    }
    return false;
}

typedef enum { TAKE_ALL, TAKE_MAIN, TAKE_MAIN_OF_THIS_MODULE } Taking;

static void add_path(ProjectFiles *files, const char *path, Taking taking, bool is_named);

static void add_entry(ProjectFiles *files, const char *path, bool takes_files, Taking taking)
{
    struct stat status;
    bool exists = stat(path, &status) == 0;
    bool is_source = is_java_name(path) && (!exists || S_ISREG(status.st_mode));
    if ((is_source && takes_files) || (exists && S_ISDIR(status.st_mode)))
        add_path(files, path, taking, false);
}

/* A build file below a module's src/ belongs to a test's input, and makes no module. */
static void add_folder(ProjectFiles *files, const char *folder, Taking taking, bool is_named)
{
    Arena *arena = files->modules.arena;
    const char *real = path_real(arena, *folder ? folder : ".");
    struct dirent **entries = NULL;
    int count = real ? scandir(real, &entries, is_visible, compare_entries) : -1;
    if (count < 0) {
        cannot_read(files, *folder ? folder : ".", strerror(errno));
        return;
    }
    PUSH(arena, &files->searched, real);
    const Module *module = module_around(&files->modules, real);
    bool is_module = module && strcmp(module->folder, real) == 0;
    if (is_named && !is_module)
        taking = TAKE_ALL;
    bool is_wanted = !is_module || taking != TAKE_MAIN_OF_THIS_MODULE;
    bool takes_files = taking == TAKE_ALL || (module && is_among_main_sources(arena, module, real));
    for (int i = 0; i < count; i++) {
        const char *name = entries[i]->d_name;
        bool is_src = is_module && taking == TAKE_MAIN && strcmp(name, "src") == 0;
        if (is_wanted && !(is_module && is_build_output(name)))
            add_entry(files, path_join(arena, folder, name), takes_files,
                      is_src ? TAKE_MAIN_OF_THIS_MODULE : taking);
        free(entries[i]);
    }
    free((void *)entries);
}

static void add_path(ProjectFiles *files, const char *path, Taking taking, bool is_named)
{
    if (*path && project_excludes(files, path))
        return;
    struct stat status;
    if (stat(*path ? path : ".", &status) != 0) {
        cannot_read(files, path, strerror(errno));
        return;
    }
    if (!is_first_visit(files, &status))
        return;
    if (S_ISDIR(status.st_mode)) {
        add_folder(files, path, taking, is_named);
        return;
    }
    const char *problem = NULL;
    Source *source = project_read(files, files->modules.arena, path, &problem);
    if (source)
        add_source(files, source);
    else
        cannot_read(files, path, problem);
}

void project_add_path(ProjectFiles *files, const char *path)
{
    add_path(files, path, files->options.main_only ? TAKE_MAIN : TAKE_ALL, true);
}

void project_add_text(ProjectFiles *files, const char *path, const char *text, size_t length)
{
    struct stat status;
    if (stat(path, &status) == 0)
        is_first_visit(files, &status);
    if (length > SOURCE_SIZE_LIMIT)
        cannot_read(files, path, "the file is larger than 64 MiB");
    else
        add_source(files, source_new(files->modules.arena, path, text, length));
}
