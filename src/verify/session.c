#include "verify/session.h"

#include "front/left_out.h"
#include "front/load.h"
#include "project/specs.h"

Session *session_new(void)
{
    Arena *arena = arena_new();
    Session *session = NEW(arena, Session);
    session->arena = arena;
    session->program_arena = arena_new();
    session->logic = logic_new();
    session->diagnostics.arena = arena;
    session->files.modules = (Modules){.arena = arena, .diagnostics = &session->diagnostics};
    session->files.sources = &session->sources;
    return session;
}

void session_free(Session *session)
{
    if (!session)
        return;
    logic_free(session->logic);
    arena_free(session->program_arena);
    arena_free(session->arena);
}

void session_add_path(Session *session, const char *path)
{
    project_add_path(&session->files, path);
}

void session_add_text(Session *session, const char *path, const char *text, size_t length)
{
    project_add_text(&session->files, path, text, length);
}

static void load(Session *session, SourceList sources, Diagnostics *diagnostics)
{
    if (session->companion)
        PUSH(session->arena, &sources, session->companion);
    LoadOptions options = session->files.options.load;
    options.class_path = project_class_path(&session->files);
    session->program =
        program_load(session->program_arena, session->logic, sources, &options, diagnostics);
}

bool session_load(Session *session)
{
    Diagnostics *diagnostics = &session->diagnostics;
    project_add_specs(&session->files);
    if (!session->sources.count && !diagnostics->errors)
        diagnose(diagnostics, SEVERITY_ERROR, (Span){0}, "found no .java file");
    if (diagnostics->errors)
        return false;
    load(session, session->sources, diagnostics);
    if (diagnostics->errors)
        return false;
    session->specifications = specifications_new(session->arena, session->program);
    return true;
}

static void copy_diagnostics(Diagnostics *to, const Diagnostics *from, Severity severity)
{
    for (size_t i = 0; i < from->list.count; i++)
        if (from->list.items[i].severity == severity)
            diagnose(to, severity, from->list.items[i].span, "%s", from->list.items[i].message);
}

/* A load stops after the stage that has errors: syntax, Java or annotations. Without the files of
 * one stage, the next can show more. */
enum { MOST_RELOADS = 6 };

bool session_load_the_rest(Session *session)
{
    Arena *arena = session->arena;
    Diagnostics errors = {.arena = arena};
    copy_diagnostics(&errors, &session->diagnostics, SEVERITY_ERROR);
    for (int round = 0; session->program && round < MOST_RELOADS; round++) {
        Diagnostics *found = arena_copy(arena, &(Diagnostics){.arena = arena}, sizeof *found);
        SourceList sources = leave_out_errors(arena, session->sources, &errors, found);
        if (!sources.count)
            return false;
        session->diagnostics = (Diagnostics){.arena = arena};
        copy_diagnostics(&session->diagnostics, &errors, SEVERITY_ERROR);
        logic_free(session->logic);
        arena_free(session->program_arena);
        session->program_arena = arena_new();
        session->logic = logic_new();
        load(session, sources, found);
        session->program->diagnostics = &session->diagnostics;
        copy_diagnostics(&errors, found, SEVERITY_ERROR);
        if (found->errors) {
            copy_diagnostics(&session->diagnostics, found, SEVERITY_ERROR);
            continue;
        }
        copy_diagnostics(&session->diagnostics, found, SEVERITY_WARNING);
        session->errors_left_out = errors.errors;
        session->specifications = specifications_new(arena, session->program);
        return true;
    }
    return false;
}

bool session_is_stopped(const Session *session)
{
    return session->diagnostics.errors > session->errors_left_out;
}
