/* One program, from its files to its typed form. Freeing the session frees all of it. */
#ifndef BOHNE_VERIFY_SESSION_H
#define BOHNE_VERIFY_SESSION_H

#include "ir/rules/specification.h"

typedef struct {
    Arena *arena;
    Logic *logic;
    Diagnostics diagnostics;
    SourceList sources;
    NameTable files;                /* the identities of the files and folders that were read */
    Program *program;               /* once loaded, and then only as complete as errors allowed */
    Specifications *specifications; /* once loaded without an error */
} Session;

Session *session_new(void);
void session_free(Session *session);

/* A file, or the .java files below a folder in the order of their names. A file that is named
 * twice counts once; one that cannot be read is an error among the diagnostics. */
void session_add_path(Session *session, const char *path);

/* A copy of an editor's buffer. It stands for the file at `path` if that is added later. */
void session_add_text(Session *session, const char *path, const char *text, size_t length);

/* Parses and checks the sources. False if there is an error among the diagnostics. */
bool session_load(Session *session);

#endif
