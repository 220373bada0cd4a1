#include "lsp/workspace.h"

#include "base/clock.h"
#include "report/reliance.h"

#include <math.h>
#include <poll.h>
#include <string.h>

static const double typing_pause = 0.15;

/* The verification of those methods of a document that have no result yet. */
typedef struct Job {
    Arena *arena;
    Workspace *workspace;
    Document *document;
    VECTOR(size_t) slots; /* for each method of the run, its index in the document */
    Run *run;
} Job;

static void stop_job(Workspace *workspace)
{
    if (!workspace->job)
        return;
    run_free(workspace->job->run);
    arena_free(workspace->job->arena);
    workspace->job = NULL;
}

static void settle(const Document *document)
{
    json_t *results = json_array();
    for (size_t i = 0; i < document->methods.count; i++)
        json_array_append(results, document->results[i]);
    settle_results(results);
    json_decref(results);
}

static void take_result(void *context, size_t index, json_t *result)
{
    Job *job = context;
    job->document->results[job->slots.items[index]] = json_incref(result);
    if (document_is_done(job->document))
        settle(job->document);
    job->workspace->listener(job->workspace->context, job->document);
}

static void start_job(Workspace *workspace, Document *document)
{
    Arena *arena = arena_new();
    Job *job = workspace->job = NEW(arena, Job);
    *job = (Job){.arena = arena, .workspace = workspace, .document = document};
    MethodList methods = {0};
    for (size_t i = 0; i < document->methods.count; i++) {
        if (document->results[i])
            continue;
        PUSH(arena, &methods, document->methods.items[i]);
        PUSH(arena, &job->slots, i);
    }
    job->run = run_new(document->session, methods, workspace->settings,
                       (Observer){.finished = take_result, .context = job});
}

Document *workspace_find(const Workspace *workspace, const char *uri)
{
    Document *document = workspace->documents;
    while (document && strcmp(document->uri, uri) != 0)
        document = document->next;
    return document;
}

void workspace_file_changed(Workspace *workspace, const char *path)
{
    stop_job(workspace);
    workspace->resume_at = clock_now() + typing_pause;
    for (Document *document = workspace->documents; document; document = document->next)
        if (!path || document_depends_on(document, path))
            document_unload(document);
}

void workspace_remove(Workspace *workspace, const char *uri)
{
    Document *document = workspace_find(workspace, uri);
    if (!document)
        return;
    workspace_file_changed(workspace, document->buffer->path);
    Document **link = &workspace->documents;
    while (*link != document)
        link = &(*link)->next;
    *link = document->next;
    document_free(document);
}

void workspace_put(Workspace *workspace, Document *document)
{
    workspace_remove(workspace, document->uri);
    workspace_file_changed(workspace, document->buffer->path);
    document->next = workspace->documents;
    workspace->documents = document;
}

void workspace_load(Workspace *workspace, Document *document)
{
    if (document->session)
        return;
    document_load(document, workspace->documents, workspace->configured);
    workspace->listener(workspace->context, document);
}

/* Loading is quick and clears away stale diagnostics, so all of it comes before any proof. */
static Document *most_urgent(const Workspace *workspace)
{
    Document *unfinished = NULL;
    for (Document *document = workspace->documents; document; document = document->next) {
        if (!document->session)
            return document;
        if (!unfinished && !document_is_done(document))
            unfinished = document;
    }
    return unfinished;
}

static bool wait_for_input(int input, int milliseconds)
{
    return poll(&(struct pollfd){.fd = input, .events = POLLIN}, 1, milliseconds) > 0;
}

void workspace_work(Workspace *workspace, int input)
{
    for (;;) {
        if (workspace->job) {
            RunState state = run_wait(workspace->job->run, input, 60);
            if (state == RUN_INPUT_READY)
                return;
            if (state == RUN_FINISHED)
                stop_job(workspace);
            continue;
        }
        Document *document = most_urgent(workspace);
        double pause = fmax(workspace->resume_at - clock_now(), 0);
        if (wait_for_input(input, document ? (int)ceil(1000 * pause) : -1))
            return;
        if (document && document->session)
            start_job(workspace, document);
        else if (document)
            workspace_load(workspace, document);
    }
}

void workspace_free(Workspace *workspace)
{
    while (workspace->documents)
        workspace_remove(workspace, workspace->documents->uri);
}
