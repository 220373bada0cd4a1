/* The open documents, and the one verification that runs at a time. The document that was changed
 * last comes first, and work on a text that is no longer there is killed at once. */
#ifndef BOHNE_LSP_WORKSPACE_H
#define BOHNE_LSP_WORKSPACE_H

#include "lsp/document.h"
#include "verify/schedule/run.h"

/* Told when more is known about a document, which is loaded. */
typedef void Listener(void *context, const Document *document);

typedef struct {
    const Settings *settings;
    StringList configured; /* see gather.h */
    Listener *listener;
    void *context;
    Document *documents; /* the one that was changed last is first */
    double resume_at;    /* work waits for a pause in the typing */
    struct Job *job;     /* or NULL */
} Workspace;

Document *workspace_find(const Workspace *workspace, const char *uri);

/* Takes over the document, in the place of any with its URI. */
void workspace_put(Workspace *workspace, Document *document);
void workspace_remove(Workspace *workspace, const char *uri);

/* Forgets what rests on the file at `path`; with NULL, everything. */
void workspace_file_changed(Workspace *workspace, const char *path);

void workspace_load(Workspace *workspace, Document *document);

/* Works until the file descriptor `input` can be read. */
void workspace_work(Workspace *workspace, int input);

void workspace_free(Workspace *workspace);

#endif
