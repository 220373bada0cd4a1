/* One program, from its files to its typed form. Freeing the session frees all of it. */
#ifndef BOHNE_VERIFY_SESSION_H
#define BOHNE_VERIFY_SESSION_H

#include "ir/rules/specification.h"
#include "project/files.h"

typedef struct {
    Arena *arena;
    Arena *program_arena; /* it and the logic are replaced when the program is loaded anew */
    Logic *logic;
    Diagnostics diagnostics;
    SourceList sources;
    ProjectFiles files;             /* where those come from */
    const Source *companion;        /* one of Bohne's own that is loaded with them, or NULL */
    Program *program;               /* once loaded, and then only as complete as errors allowed */
    Specifications *specifications; /* once loaded without an error */
    size_t errors_left_out; /* those of `diagnostics` whose files the program does without */
} Session;

Session *session_new(void);
void session_free(Session *session);

/* See `project_add_path` and `project_add_text`. */
void session_add_path(Session *session, const char *path);
void session_add_text(Session *session, const char *path, const char *text, size_t length);

/* Parses and checks the sources. False if there is an error among the diagnostics. */
bool session_load(Session *session);

/* After `session_load` has failed: loads what does not depend on the files with errors. The errors
 * stay among the diagnostics. False if that is nothing. */
bool session_load_the_rest(Session *session);

/* Whether there is an error that keeps every method from being run. */
bool session_is_stopped(const Session *session);

#endif
