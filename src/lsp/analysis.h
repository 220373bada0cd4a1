/* Reads and verifies the program of one document, in a process of its own: the server never waits
 * for it, and its memory goes when it ends. What it finds comes back in the protocol's terms.
 *
 * The first news is `[outline]`. An outline has "problems", "methods" (see method_view.h),
 * "references" (each a "start" and an "end" in the text, and a "location") and "inputs". Each later
 * one is `[index, view]`, which replaces a method's view. */
#ifndef BOHNE_LSP_ANALYSIS_H
#define BOHNE_LSP_ANALYSIS_H

#include "lsp/document.h"
#include "verify/schedule/run.h"

/* What the command line and the bohne.json of a folder say together. */
typedef struct {
    const Settings *settings;
    StringList paths;
    const char *file; /* or NULL */
    const Diagnostics *diagnostics;
} Configuration;

typedef struct {
    Configuration (*configure)(const void *context, Arena *arena, const char *folder);
    const void *context;
    StringList roots; /* the editor's folders */
    StringList paths; /* its option, each below a root */
} Environment;

/* `open` lists all the documents. NULL if no process could be made. */
Worker *analysis_start(const Environment *environment, const Document *document,
                       const Document *open);

#endif
