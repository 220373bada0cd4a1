#include "lsp/gather.h"

#include "base/path.h"
#include "lsp/inputs.h"
#include "lsp/mentions.h"

#include <string.h>

typedef struct {
    const Source *source;
    Mentions mentions;
} Member;

typedef struct {
    Arena *arena;
    ProjectFiles *files;
    NameTable buffers; /* by canonical path */
    VECTOR(Member *) members;
    NameTable tried;   /* paths */
    NameTable classes; /* the full names of the members' top-level classes */
} Gathering;

static bool lies_in(Session *session, const char *path, StringList places)
{
    Arena *arena = session->arena;
    for (size_t i = 0; i < places.count; i++)
        if (path_below(canonical_path(arena, path), canonical_path(arena, places.items[i])))
            return !project_excludes(&session->files, path);
    return false;
}

static void add_buffer(Session *session, const Source *buffer)
{
    session_add_text(session, buffer->path, buffer->text, buffer->length);
}

/* True the first time. */
static bool mark(Gathering *gathering, NameTable *table, const char *name)
{
    bool is_new = !name_table_get(table, name, strlen(name));
    name_table_put(gathering->arena, table, name, strlen(name), table);
    return is_new;
}

static const char *full_name(Gathering *gathering, const Mentions *mentions, size_t index)
{
    return arena_format(gathering->arena, "%s.%s", mentions->package,
                        mentions->top_level.items[index]);
}

/* A file that declares a class again is another program that only shares the folder. */
static void admit(Gathering *gathering, const Source *source)
{
    Member *member = NEW(gathering->arena, Member);
    *member = (Member){source, mentions_of(gathering->arena, source)};
    for (size_t i = 0; i < member->mentions.top_level.count; i++) {
        const char *name = full_name(gathering, &member->mentions, i);
        if (name_table_get(&gathering->classes, name, strlen(name)))
            return;
    }
    for (size_t i = 0; i < member->mentions.top_level.count; i++)
        mark(gathering, &gathering->classes, full_name(gathering, &member->mentions, i));
    PUSH(gathering->arena, &gathering->members, member);
}

static void try_class(Gathering *gathering, const char *folder, const char *name, size_t length)
{
    const char *path = arena_format(gathering->arena, "%s/%.*s.java", folder, (int)length, name);
    if (!mark(gathering, &gathering->tried, path))
        return;
    const char *canonical = canonical_path(gathering->arena, path);
    const Source *source = name_table_get(&gathering->buffers, canonical, strlen(canonical));
    const char *problem;
    if (!source)
        PUSH(gathering->arena, &gathering->files->searched, path);
    if (!source && path_exists(path) && !project_excludes(gathering->files, path))
        source = project_read(gathering->files, gathering->arena, path, &problem);
    if (source)
        admit(gathering, source);
}

/* The folder in which the packages begin. */
static const char *source_root(Arena *arena, const char *folder, const char *package)
{
    const char *tail = arena_format(arena, "/%s", path_of_dotted_name(arena, package));
    size_t length = strlen(folder);
    if (length < strlen(tail) || strcmp(folder + length - strlen(tail), tail) != 0)
        return folder;
    return arena_string(arena, folder, length - strlen(tail));
}

static bool declares(const Mentions *mentions, const char *name, size_t length)
{
    for (size_t i = 0; i < mentions->declared.count; i++)
        if (strncmp(mentions->declared.items[i], name, length) == 0 &&
            !mentions->declared.items[i][length])
            return true;
    return false;
}

static void follow_names(Gathering *gathering, const Member *member)
{
    Arena *arena = gathering->arena;
    const Mentions *mentions = &member->mentions;
    const char *path = member->source->path;
    if (*path != '/')
        return;
    const char *folder = path_folder(arena, path);
    const char *root = source_root(arena, folder, mentions->package);
    StringList folders = {0};
    PUSH(arena, &folders, folder);
    for (size_t i = 0; i < mentions->imported.count; i++) {
        const char *package = path_of_dotted_name(arena, mentions->imported.items[i]);
        PUSH(arena, &folders, arena_format(arena, "%s/%s", root, package));
    }
    for (size_t i = 0; i < mentions->names.count; i++) {
        const char *name = path_of_dotted_name(arena, mentions->names.items[i]);
        size_t length = strcspn(name, "/");
        if (declares(mentions, name, length))
            continue;
        for (size_t j = 0; j < folders.count; j++)
            try_class(gathering, folders.items[j], name, length);
        while (name[length]) {
            length += 1 + strcspn(name + length + 1, "/");
            try_class(gathering, root, name, length);
        }
    }
}

static void gather_by_names(Session *session, const Source *buffer, SourceList buffers)
{
    Gathering gathering = {.arena = session->arena, .files = &session->files};
    for (size_t i = 0; i < buffers.count; i++) {
        const char *path = canonical_path(session->arena, buffers.items[i]->path);
        name_table_put(session->arena, &gathering.buffers, path, strlen(path), buffers.items[i]);
    }
    mark(&gathering, &gathering.tried, buffer->path);
    admit(&gathering, buffer);
    for (size_t i = 0; i < gathering.members.count; i++) {
        add_buffer(session, gathering.members.items[i]->source);
        follow_names(&gathering, gathering.members.items[i]);
    }
}

void gather_program(Session *session, const Source *buffer, SourceList buffers,
                    StringList configured)
{
    if (!lies_in(session, buffer->path, configured)) {
        gather_by_names(session, buffer, buffers);
        return;
    }
    add_buffer(session, buffer);
    for (size_t i = 0; i < buffers.count; i++)
        if (buffers.items[i] != buffer && lies_in(session, buffers.items[i]->path, configured))
            add_buffer(session, buffers.items[i]);
    for (size_t i = 0; i < configured.count; i++)
        session_add_path(session, configured.items[i]);
}
