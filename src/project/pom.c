#include "project/pom.h"

#include "base/path.h"

#include <string.h>

/* Properties and imports may refer to each other in a circle. */
enum { MOST_EXPANSIONS = 100, DEEPEST_IMPORT = 4 };

static const char *raw_setting(const Pom *pom, const char *path)
{
    while (pom && !xml_find(pom->project, path))
        pom = pom->parent;
    return pom ? xml_text(pom->project, path) : NULL;
}

static const char *property(Arena *arena, const Pom *pom, const char *name)
{
    static const char prefix[] = "project.";
    const char *value = raw_setting(pom, path_join(arena, "properties", name));
    if (value)
        return value;
    if (strncmp(name, prefix, strlen(prefix)) == 0)
        name += strlen(prefix);
    if (strcmp(name, "basedir") == 0)
        return pom->folder;
    const char *path = path_of_dotted_name(arena, name);
    value = xml_text(pom->project, path);
    return value ? value : xml_text(xml_find(pom->project, "parent"), path);
}

static const char *expand(Arena *arena, const Pom *pom, const char *text)
{
    for (int count = 0; text && count < MOST_EXPANSIONS; count++) {
        const char *start = strstr(text, "${");
        const char *end = start ? strchr(start, '}') : NULL;
        if (!end)
            return text;
        const char *value =
            property(arena, pom, arena_string(arena, start + 2, (size_t)(end - start - 2)));
        text = value ? arena_format(arena, "%.*s%s%s", (int)(start - text), text, value, end + 1)
                     : NULL;
    }
    return NULL;
}

const char *pom_text(Arena *arena, const Pom *pom, const XmlElement *element, const char *path)
{
    return expand(arena, pom, xml_text(element, path));
}

const char *pom_setting(Arena *arena, const Pom *pom, const char *path)
{
    return expand(arena, pom, raw_setting(pom, path));
}

Artifact pom_artifact(Arena *arena, const Pom *pom, const XmlElement *element)
{
    return (Artifact){pom_text(arena, pom, element, "groupId"),
                      pom_text(arena, pom, element, "artifactId"),
                      pom_text(arena, pom, element, "version")};
}

static const Pom *parent_of(Modules *modules, const Pom *pom)
{
    Arena *arena = modules->arena;
    const XmlElement *named = xml_find(pom->project, "parent");
    if (!named)
        return NULL;
    Artifact artifact = pom_artifact(arena, pom, named);
    const char *relative = xml_text(named, "relativePath");
    const char *path = path_join(arena, pom->folder, relative ? relative : "..");
    const char *inside = path_join(arena, path, "pom.xml");
    const Pom *near = pom_read(modules, path_is_folder(path) ? inside : path);
    if (near && is_same_text(xml_text(near->project, "artifactId"), artifact.name))
        return near;
    return pom_read(modules, repository_file(modules, artifact, "pom"));
}

const Pom *pom_read(Modules *modules, const char *path)
{
    Arena *arena = modules->arena;
    path = path ? path_real(arena, path) : NULL;
    if (!path)
        return NULL;
    Pom *pom = name_table_get(&modules->poms, path, strlen(path));
    if (pom)
        return pom->project ? pom : NULL;
    pom = NEW(arena, Pom);
    name_table_put(arena, &modules->poms, path, strlen(path), pom);
    const char *problem = NULL;
    Pom read = {path_folder(arena, path), xml_read(arena, path, &problem), NULL};
    if (!read.project) {
        diagnose(modules->diagnostics, SEVERITY_WARNING, (Span){0}, "going on without %s", problem);
        return NULL;
    }
    read.parent = parent_of(modules, &read); /* until here, a circle of parents finds no file */
    *pom = read;
    return pom;
}

static const char *managed(Modules *modules, const Pom *pom, Artifact artifact, const char *detail,
                           int depth)
{
    Arena *arena = modules->arena;
    ArtifactList imports = {0};
    for (const Pom *file = pom; file; file = file->parent) {
        XmlElementList list = xml_children(file->project, "dependencyManagement/dependencies");
        for (size_t i = 0; i < list.count; i++) {
            const XmlElement *entry = list.items[i];
            if (is_same_text(xml_text(entry, "scope"), "import"))
                PUSH(arena, &imports, pom_artifact(arena, pom, entry));
            else if (is_same_text(pom_text(arena, pom, entry, "artifactId"), artifact.name) &&
                     is_same_text(pom_text(arena, pom, entry, "groupId"), artifact.group))
                return pom_text(arena, pom, entry, detail);
        }
    }
    const char *found = NULL;
    for (size_t i = 0; i < imports.count && !found && depth < DEEPEST_IMPORT; i++) {
        const Pom *imported = pom_read(modules, repository_file(modules, imports.items[i], "pom"));
        found = managed(modules, imported, artifact, detail, depth + 1);
    }
    return found;
}

const char *pom_managed(Modules *modules, const Pom *pom, Artifact artifact, const char *detail)
{
    return managed(modules, pom, artifact, detail, 0);
}
