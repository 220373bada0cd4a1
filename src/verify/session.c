#include "verify/session.h"

#include "front/left_out.h"
#include "front/load.h"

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

static SourceList all_sources(Session *session)
{
    SourceList sources = session->sources;
    if (session->companion)
        PUSH(session->arena, &sources, session->companion);
    return sources;
}

bool session_load(Session *session)
{
    Diagnostics *diagnostics = &session->diagnostics;
    if (!session->sources.count && !diagnostics->errors)
        diagnose(diagnostics, SEVERITY_ERROR, (Span){0}, "found no .java file");
    if (diagnostics->errors)
        return false;
    session->program = program_load(session->program_arena, session->logic, all_sources(session),
                                    project_class_path(&session->files), found);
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
