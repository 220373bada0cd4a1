#include "project/maven.h"

#include "base/path.h"
#include "project/pom.h"

#include <string.h>

static const char *detail_of(Modules *modules, const Pom *pom, const XmlElement *dependency,
                             const char *detail)
{
    const char *stated = pom_text(modules->arena, pom, dependency, detail);
    return stated
               ? stated
               : pom_managed(modules, pom, pom_artifact(modules->arena, pom, dependency), detail);
}

/* A library does not pass on what is optional for it, or only provided to it. */
static void list_dependencies(Modules *modules, const Pom *pom, bool is_library, ArtifactList *list)
{
    for (const Pom *file = pom; file; file = file->parent) {
        XmlElementList elements = xml_children(file->project, "dependencies");
        for (size_t i = 0; i < elements.count; i++) {
            const XmlElement *element = elements.items[i];
            const char *scope = detail_of(modules, pom, element, "scope");
            bool is_compiled = !scope || strcmp(scope, "compile") == 0;
            bool is_optional = is_same_text(xml_text(element, "optional"), "true");
            if (is_library ? !is_compiled || is_optional
                           : !is_compiled && strcmp(scope, "provided") != 0)
                continue;
            Artifact artifact = pom_artifact(modules->arena, pom, element);
            artifact.version = detail_of(modules, pom, element, "version");
            PUSH(modules->arena, list, artifact);
        }
    }
}

/* `root`, if there is one, overrules the versions that libraries ask for. */
static void resolve(Modules *modules, Module *module, const Pom *root, ArtifactList queue)
{
    Arena *arena = modules->arena;
    size_t direct = queue.count;
    NameTable seen = {0};
    for (size_t i = 0; i < queue.count; i++) {
        Artifact artifact = queue.items[i];
        if (!artifact.group || !artifact.name)
            continue;
        const char *key = path_join(arena, artifact.group, artifact.name);
        if (name_table_get(&seen, key, strlen(key)))
            continue;
        name_table_put(arena, &seen, key, strlen(key), key);
        const char *ruled = i >= direct ? pom_managed(modules, root, artifact, "version") : NULL;
        if (ruled)
            artifact.version = ruled;
        const char *jar = repository_file(modules, artifact, "jar");
        if (jar)
            PUSH(arena, &module->class_path, jar);
        const Pom *pom = pom_read(modules, repository_file(modules, artifact, "pom"));
        list_dependencies(modules, pom, true, &queue);
    }
}

void add_dependencies(Modules *modules, Module *module, ArtifactList direct)
{
    resolve(modules, module, NULL, direct);
}

static const char *compiler_encoding(Arena *arena, const Pom *pom)
{
    static const char *const lists[] = {"build/plugins", "build/pluginManagement/plugins"};
    for (const Pom *file = pom; file; file = file->parent) {
        for (size_t i = 0; i < COUNT_OF(lists); i++) {
            XmlElementList plugins = xml_children(file->project, lists[i]);
            for (size_t j = 0; j < plugins.count; j++) {
                const XmlElement *plugin = plugins.items[j];
                const char *encoding = pom_text(arena, pom, plugin, "configuration/encoding");
                if (encoding &&
                    is_same_text(xml_text(plugin, "artifactId"), "maven-compiler-plugin"))
                    return encoding;
            }
        }
    }
    return pom_setting(arena, pom, "properties/project.build.sourceEncoding");
}

void read_maven_module(Modules *modules, const char *path, Module *module)
{
    Arena *arena = modules->arena;
    const Pom *pom = pom_read(modules, path);
    if (!pom)
        return;
    module->encoding = compiler_encoding(arena, pom);
    const char *sources = pom_setting(arena, pom, "build/sourceDirectory");
    if (sources)
        PUSH(arena, &module->source_roots, path_join(arena, module->folder, sources));
    ArtifactList direct = {0};
    list_dependencies(modules, pom, false, &direct);
    resolve(modules, module, pom, direct);
}
