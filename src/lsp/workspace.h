/* The open documents, and the one analysis that runs at a time. The document that was changed or
 * asked about last comes first, and work on a text that is no longer there is killed at once. */
#ifndef BOHNE_LSP_WORKSPACE_H
#define BOHNE_LSP_WORKSPACE_H

#include "lsp/analysis.h"

/* Told when more is known about a document, or less. */
typedef void Listener(void *context, const Document *document);

typedef struct {
    Environment environment;
    Listener *listener;
    void *context;
    Document *documents;
    double resume_at;   /* work waits for a pause in the typing */
    double looked_at;   /* when the files on disk were last compared */
    Document *analysed; /* or NULL */
    Worker *analysis;
} Workspace;

Document *workspace_find(const Workspace *workspace, const char *uri);

/* Takes over the document, in the place of any with its URI. */
void workspace_put(Workspace *workspace, Document *document);
void workspace_remove(Workspace *workspace, const char *uri);

/* Forgets what rests on files that have changed on disk; or everything. */
void workspace_look_at_disk(Workspace *workspace);
void workspace_forget(Workspace *workspace);

/* Lets a document whose program has not been read yet go first, and at once. */
void workspace_hurry(Workspace *workspace, Document *document);

/* Works for a while, until `deadline` at most. True if the file descriptor `input` can be read. */
bool workspace_work(Workspace *workspace, int input, double deadline);

void workspace_free(Workspace *workspace);

#endif
