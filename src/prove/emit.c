#include "prove/emit.h"

#include "base/folder.h"
#include "prove/isabelle.h"
#include "prove/mona/mona.h"
#include "prove/naming.h"
#include "prove/smtlib/smtlib.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>

typedef struct {
    const char *extension;
    const char *comment_open, *comment_close;
    const char *meaning;
    const char *content; /* NULL if the query does not fit the language */
} Document;

/* One line that can neither open nor close a comment in any of the three languages. */
static const char *as_comment(Arena *arena, const char *description)
{
    Text comment = {.arena = arena};
    for (const char *at = description; *at; at++) {
        bool is_plain = *at >= ' ' && *at <= '~' && *at != '\\';
        text_format(&comment, *at == '*' ? " %c " : "%c", is_plain ? *at : ' ');
    }
    return text_string(&comment);
}

static bool write_document(const char *path, const char *comment, const Document *document)
{
    FILE *file = fopen(path, "we");
    if (!file)
        return false;
    bool is_written = fprintf(file, "%s %s%s\n%s %s%s\n%s", document->comment_open, comment,
                              document->comment_close, document->comment_open, document->meaning,
                              document->comment_close, document->content) >= 0;
    return fclose(file) == 0 && is_written;
}

const char *emit_query(Work *work, const char *folder, const char *name, const char *description,
                       const Query *query)
{
    Arena *arena = arena_new();
    name = plain_word(arena, name);
    const Document documents[] = {
        {"smt2", ";", "", "The obligation holds if the answer is unsat; it may hold otherwise too.",
         smtlib_script(work->logic, arena, query)},
        {"mona", "#", "",
         "The obligation holds if the formula is valid; it may hold otherwise too.",
         mona_program(work->logic, arena, query)},
        {"thy", "(*", " *)", "The obligation is the lemma.",
         isabelle_theory(arena, arena_format(arena, "\"%s\"", name), query)},
    };
    const char *error = NULL;
    make_folders(folder); /* a failure shows when the first file is written */
    for (size_t i = 0; !error && i < COUNT_OF(documents); i++) {
        const char *path = arena_format(arena, "%s/%s.%s", folder, name, documents[i].extension);
        if (documents[i].content &&
            !write_document(path, as_comment(arena, description), &documents[i]))
            error = arena_format(work->arena, "cannot write %s: %s", path, strerror(errno));
    }
    arena_free(arena);
    return error;
}
