#include "front/left_out.h"

#include "front/java/syntax/outline.h"

#include <string.h>

typedef struct {
    Arena *arena;
    Diagnostics *warnings;
    OutlineList left_out;
    Table is_left_out; /* by source */
    NameTable users;   /* for each word, the outlines that have it */
} Sorter;

/* `cause` is a file that it names, or NULL. */
static void leave_out(Sorter *sorter, const Outline *outline, const Source *cause)
{
    if (table_get(&sorter->is_left_out, outline->source))
        return;
    table_put(sorter->arena, &sorter->is_left_out, outline->source, outline);
    PUSH(sorter->arena, &sorter->left_out, outline);
    diagnose(sorter->warnings, SEVERITY_WARNING, (Span){outline->source, 0, 0},
             "this file is left out, since it %s%s", cause ? "names a class of " : "has an error",
             cause ? cause->path : "");
}

static void index_words(Sorter *sorter, const Outline *outline)
{
    for (size_t i = 0; i < outline->vocabulary.count; i++) {
        const char *word = outline->vocabulary.items[i];
        OutlineList *users = name_table_get(&sorter->users, word, strlen(word));
        if (!users) {
            users = NEW(sorter->arena, OutlineList);
            name_table_put(sorter->arena, &sorter->users, word, strlen(word), users);
        }
        PUSH(sorter->arena, users, outline);
    }
}

static void leave_out_users(Sorter *sorter, const Outline *outline)
{
    for (size_t i = 0; i < outline->classes.count; i++) {
        const char *class = outline->classes.items[i];
        const OutlineList *users = name_table_get(&sorter->users, class, strlen(class));
        for (size_t j = 0; users && j < users->count; j++)
            if (outline_can_see(users->items[j], outline))
                leave_out(sorter, users->items[j], outline->source);
    }
}

/* False if an error belongs to no file. */
static bool sort_files(Sorter *sorter, SourceList sources, const Diagnostics *errors)
{
    Table outlines = {0};
    for (size_t i = 0; i < sources.count; i++) {
        const Outline *outline = outline_new(sorter->arena, sources.items[i]);
        table_put(sorter->arena, &outlines, sources.items[i], outline);
        index_words(sorter, outline);
    }
    for (size_t i = 0; i < errors->list.count; i++) {
        const Diagnostic *diagnostic = &errors->list.items[i];
        if (diagnostic->severity != SEVERITY_ERROR)
            continue;
        const Source *source = diagnostic->span.source;
        const Outline *outline = source ? table_get(&outlines, source) : NULL;
        if (!outline)
            return false;
        leave_out(sorter, outline, NULL);
    }
    for (size_t i = 0; i < sorter->left_out.count; i++)
        leave_out_users(sorter, sorter->left_out.items[i]);
    return true;
}

SourceList leave_out_errors(Arena *arena, SourceList sources, const Diagnostics *errors,
                            Diagnostics *warnings)
{
    Sorter sorter = {.arena = arena_new(), .warnings = warnings};
    bool has_rest = sort_files(&sorter, sources, errors) && sorter.left_out.count < sources.count;
    SourceList marked = {0};
    for (size_t i = 0; has_rest && i < sources.count; i++) {
        const Source *source = sources.items[i];
        if (table_get(&sorter.is_left_out, source)) {
            Source *copy = arena_copy(arena, source, sizeof *source);
            copy->is_left_out = true;
            source = copy;
        }
        PUSH(arena, &marked, (Source *)source);
    }
    arena_free(sorter.arena);
    return marked;
}
