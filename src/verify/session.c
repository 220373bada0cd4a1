#include "verify/session.h"
#include "front/load.h"

Session *session_new(void)
{
    Arena *arena = arena_new();
    Session *session = NEW(arena, Session);
    session->arena = arena;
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

bool session_load(Session *session)
{
    Diagnostics *diagnostics = &session->diagnostics;
    if (!session->sources.count && !diagnostics->errors)
        diagnose(diagnostics, SEVERITY_ERROR, (Span){0}, "found no .java file");
    if (diagnostics->errors)
        return false;
    SourceList sources = session->sources;
    if (session->companion)
        PUSH(session->arena, &sources, session->companion);
    session->program = program_load(session->arena, session->logic, sources,
                                    project_class_path(&session->files), diagnostics);
    if (diagnostics->errors)
        return false;
    session->specifications = specifications_new(session->arena, session->program);
    return true;
}
