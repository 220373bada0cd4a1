#include "project/repository.h"

#include "base/path.h"
#include "project/xml.h"

#include <glob.h>
#include <stdlib.h>
#include <string.h>

static const char *home(void)
{
    const char *folder = getenv("HOME");
    return folder ? folder : "/";
}

static const char *maven_repository(Modules *modules)
{
    if (modules->maven_repository)
        return modules->maven_repository;
    static const char user_home[] = "${user.home}/";
    Arena *arena = modules->arena;
    const char *problem = NULL;
    const XmlElement *settings =
        xml_read(arena, path_join(arena, home(), ".m2/settings.xml"), &problem);
    const char *folder = xml_text(settings, "localRepository");
    if (folder && strncmp(folder, user_home, strlen(user_home)) == 0)
        folder += strlen(user_home);
    return modules->maven_repository =
               path_join(arena, home(), folder && *folder ? folder : ".m2/repository");
}

static const char *gradle_repository(Arena *arena)
{
    const char *folder = getenv("GRADLE_USER_HOME");
    return path_join(arena, folder ? folder : path_join(arena, home(), ".gradle"),
                     "caches/modules-2/files-2.1");
}

/* As a pattern that matches only this text. */
static const char *literally(Arena *arena, const char *string)
{
    Text text = {.arena = arena};
    for (; *string; string++)
        text_format(&text, strchr("*?[\\", *string) ? "\\%c" : "%c", *string);
    return text_string(&text);
}

/* `pattern` matches the folders in which the file may be, `depth` below the one of its version. */
static const char *only_file(Arena *arena, const char *pattern, int depth, Artifact artifact,
                             const char *extension)
{
    glob_t folders;
    if (glob(pattern, 0, NULL, &folders) != 0)
        return NULL;
    StringList found = {0};
    for (size_t i = 0; i < folders.gl_pathc; i++) {
        const char *folder = folders.gl_pathv[i];
        const char *version = basename(depth ? path_folder(arena, folder) : folder);
        const char *file =
            arena_format(arena, "%s/%s-%s.%s", folder, artifact.name, version, extension);
        if (path_exists(file))
            PUSH(arena, &found, file);
    }
    globfree(&folders);
    return found.count == 1 || (found.count && artifact.version) ? found.items[0] : NULL;
}

const char *repository_file(Modules *modules, Artifact artifact, const char *extension)
{
    Arena *arena = modules->arena;
    if (!artifact.group || !artifact.name)
        return NULL;
    const char *version = artifact.version ? literally(arena, artifact.version) : "*";
    const char *tail = arena_format(arena, "%s/%s", literally(arena, artifact.name), version);
    const char *in_maven =
        path_join(arena, maven_repository(modules), path_of_dotted_name(arena, artifact.group));
    const char *in_gradle = path_join(arena, gradle_repository(arena), artifact.group);
    const char *file =
        only_file(arena, arena_format(arena, "%s/%s", literally(arena, in_maven), tail), 0,
                  artifact, extension);
    return file
               ? file
               : only_file(arena, arena_format(arena, "%s/%s/*", literally(arena, in_gradle), tail),
                           1, artifact, extension);
}
