#include "project/module.h"

#include "base/encoding.h"
#include "base/path.h"
#include "project/gradle.h"
#include "project/maven.h"

#include <string.h>

typedef void BuildReader(Modules *modules, const char *path, Module *module);

static const char usual_sources[] = "src/main/java";

/* A folder with the usual sources is a module too: Gradle's need no build file of their own. */
static const struct {
    const char *name;
    BuildReader *read;
} signs_of_a_module[] = {
    {"pom.xml", read_maven_module},
    {"build.gradle", read_gradle_module},
    {"build.gradle.kts", read_gradle_module},
    {"settings.gradle", NULL},
    {"settings.gradle.kts", NULL},
    {usual_sources, NULL},
};

static const char *const compiled_classes[] = {"target/classes", "build/classes/java/main"};

bool is_build_output(const char *name)
{
    return strcmp(name, "target") == 0 || strcmp(name, "build") == 0;
}

bool is_module_folder(Arena *arena, const char *folder)
{
    for (size_t i = 0; i < COUNT_OF(signs_of_a_module); i++)
        if (path_exists(path_join(arena, folder, signs_of_a_module[i].name)))
            return true;
    return false;
}

static Module *read_module(Modules *modules, const char *folder, const Module *outer,
                           const char *build_file, BuildReader *read)
{
    Arena *arena = modules->arena;
    Module *module = NEW(arena, Module);
    module->folder = arena_string(arena, folder, strlen(folder));
    for (size_t i = 0; i < COUNT_OF(compiled_classes); i++)
        if (path_exists(path_join(arena, folder, compiled_classes[i])))
            PUSH(arena, &module->class_path, path_join(arena, folder, compiled_classes[i]));
    if (read)
        read(modules, build_file, module);
    PUSH(arena, &module->source_roots, path_join(arena, folder, usual_sources));
    if (module->encoding && !encoding_is_known(module->encoding)) {
        diagnose(modules->diagnostics, SEVERITY_WARNING, (Span){0},
                 "%s names the encoding '%s', which is not known here; see --encoding", build_file,
                 module->encoding);
        module->encoding = NULL;
    }
    if (!module->encoding && outer)
        module->encoding = outer->encoding;
    return module;
}

const Module *module_around(Modules *modules, const char *folder)
{
    const Module **known = name_table_get(&modules->by_folder, folder, strlen(folder));
    if (known)
        return *known;
    Arena *arena = modules->arena;
    known = NEW(arena, const Module *);
    name_table_put(arena, &modules->by_folder, folder, strlen(folder), (const void *)known);
    if (strcmp(folder, "/") != 0)
        *known = module_around(modules, path_folder(arena, folder));
    for (size_t i = 0; i < COUNT_OF(signs_of_a_module); i++) {
        const char *path = path_join(arena, folder, signs_of_a_module[i].name);
        if (path_exists(path))
            return *known = read_module(modules, folder, *known, path, signs_of_a_module[i].read);
    }
    return *known;
}
