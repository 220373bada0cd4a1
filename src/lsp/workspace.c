#include "lsp/workspace.h"

#include "base/clock.h"
#include "lsp/inputs.h"
#include "lsp/position.h"

#include <errno.h>
#include <math.h>
#include <string.h>

static const double typing_pause = 0.15;
static const double seconds_between_looks = 2;

static void stop_analysis(Workspace *workspace)
{
    if (workspace->analysis)
        worker_free(workspace->analysis);
    workspace->analysis = NULL;
    workspace->analysed = NULL;
}

Document *workspace_find(const Workspace *workspace, const char *uri)
{
    Document *document = workspace->documents;
    while (document && strcmp(document->uri, uri) != 0)
        document = document->next;
    return document;
}

static void forget(Workspace *workspace, Document *document)
{
    if (document == workspace->analysed)
        stop_analysis(workspace);
    if (!document->outline)
        return;
    document_forget(document);
    document->patience_ends = 0;
    workspace->listener(workspace->context, document);
}

static void file_changed(Workspace *workspace, const char *path)
{
    stop_analysis(workspace);
    workspace->resume_at = clock_now() + typing_pause;
    for (Document *document = workspace->documents; document; document = document->next)
        if (document_depends_on(document, path))
            forget(workspace, document);
}

void workspace_look_at_disk(Workspace *workspace)
{
    for (Document *document = workspace->documents; document; document = document->next)
        if (inputs_have_changed(json_object_get(document->outline, "inputs")))
            forget(workspace, document);
    workspace->looked_at = clock_now();
}

void workspace_forget(Workspace *workspace)
{
    for (Document *document = workspace->documents; document; document = document->next)
        forget(workspace, document);
}

static void unlink_document(Workspace *workspace, const Document *document)
{
    Document **link = &workspace->documents;
    while (*link != document)
        link = &(*link)->next;
    *link = document->next;
}

static void put_first(Workspace *workspace, Document *document)
{
    document->next = workspace->documents;
    workspace->documents = document;
}

void workspace_remove(Workspace *workspace, const char *uri)
{
    Document *document = workspace_find(workspace, uri);
    if (!document)
        return;
    unlink_document(workspace, document);
    file_changed(workspace, document->buffer->path);
    document_free(document);
}

void workspace_put(Workspace *workspace, Document *document)
{
    Document *old = workspace_find(workspace, document->uri);
    if (old)
        unlink_document(workspace, old);
    file_changed(workspace, document->buffer->path);
    put_first(workspace, document);
    if (old)
        document_free(old);
}

void workspace_hurry(Workspace *workspace, Document *document)
{
    if (document->outline || document == workspace->analysed)
        return;
    stop_analysis(workspace);
    unlink_document(workspace, document);
    put_first(workspace, document);
    workspace->resume_at = 0;
}

/* An analysis that has failed shows nothing but why. */
static void finish(Workspace *workspace, Document *document, const char *failure)
{
    if (failure) {
        json_t *problem = json_pack(
            "{so si ss ss+}", "range", span_to_range(source_line(document->buffer, 1)), "severity",
            LSP_ERROR, "source", "bohne", "message", "the analysis failed: ", failure);
        document_forget(document);
        document->outline = json_pack("{s[o]}", "problems", problem);
    }
    document->is_done = true;
    stop_analysis(workspace);
    workspace->listener(workspace->context, document);
}

/* Returns whether there was any. */
static bool take_news(Worker *analysis, Document *document)
{
    bool has_news = false;
    for (json_t *news = NULL; (news = worker_next_news(analysis)); has_news = true) {
        json_t *first = json_array_get(news, 0);
        if (json_is_object(first)) {
            document_forget(document);
            document->outline = json_incref(first);
        } else {
            json_array_set(json_object_get(document->outline, "methods"),
                           (size_t)json_integer_value(first), json_array_get(news, 1));
        }
        json_decref(news);
    }
    return has_news;
}

static void attend(Workspace *workspace, const struct pollfd *watches)
{
    Document *document = workspace->analysed;
    json_t *end = worker_attend(workspace->analysis, watches);
    bool has_news = take_news(workspace->analysis, document);
    if (end)
        finish(workspace, document, json_string_value(json_object_get(end, "reason")));
    else if (has_news)
        workspace->listener(workspace->context, document);
    json_decref(end);
}

static Document *first_unfinished(const Workspace *workspace)
{
    Document *document = workspace->documents;
    while (document && document->is_done)
        document = document->next;
    return document;
}

bool workspace_work(Workspace *workspace, int input, double deadline)
{
    if (clock_now() >= workspace->looked_at + seconds_between_looks)
        workspace_look_at_disk(workspace);
    deadline = fmin(deadline, workspace->looked_at + seconds_between_looks);
    struct pollfd watches[1 + WORKER_WATCHES] = {{.fd = input, .events = POLLIN}};
    Document *waiting = workspace->analysis ? NULL : first_unfinished(workspace);
    if (waiting)
        deadline = fmin(deadline, workspace->resume_at);
    if (workspace->analysis)
        worker_watch(workspace->analysis, watches + 1);
    int milliseconds = (int)ceil(1000 * fmax(deadline - clock_now(), 0));
    if (poll(watches, workspace->analysis ? COUNT_OF(watches) : 1, milliseconds) < 0)
        return false;
    if (watches[0].revents)
        return true;
    if (workspace->analysis) {
        attend(workspace, watches + 1);
    } else if (waiting && clock_now() >= workspace->resume_at) {
        workspace->analysed = waiting;
        workspace->analysis =
            analysis_start(&workspace->environment, waiting, workspace->documents);
        if (!workspace->analysis)
            finish(workspace, waiting, strerror(errno));
    }
    return false;
}

void workspace_free(Workspace *workspace)
{
    stop_analysis(workspace);
    while (workspace->documents) {
        Document *document = workspace->documents;
        workspace->documents = document->next;
        document_free(document);
    }
}
