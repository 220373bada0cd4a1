#include "lsp/server.h"

#include "base/clock.h"
#include "lsp/queries.h"
#include "lsp/transport.h"
#include "lsp/workspace.h"
#include "report/uri.h"
#include "verify/result.h"

#include <fcntl.h>
#include <math.h>
#include <string.h>
#include <unistd.h>

typedef enum { PHASE_STARTED, PHASE_SERVING, PHASE_SHUT_DOWN } Phase;

typedef struct {
    Arena *arena;
    Transport transport;
    Workspace workspace;
    Phase phase;
    bool has_exited;
    const char *refresh; /* the request that makes the client ask for the verdicts again, or NULL */
    bool can_watch_files;
    json_t *held; /* requests that wait, each with the time when it stops "waiting" */
    json_int_t requests_sent;
} Server;

enum { SYNC_WHOLE_TEXT = 1 };

/* A small file is read and verified in less time. After it, requests get what is known. */
static const double seconds_of_patience = 2;

/* What an answer is better with. A client that can be told to ask again needs no verdicts. */
typedef enum { WANTS_NOTHING, WANTS_OUTLINE, WANTS_VERDICTS } Want;

static const struct {
    const char *method;
    DocumentQuery *answer;
    Want want;
} queries[] = {
    {"textDocument/codeLens", query_code_lenses, WANTS_VERDICTS},
    {"textDocument/inlayHint", query_inlay_hints, WANTS_VERDICTS},
    {"textDocument/hover", query_hover, WANTS_NOTHING},
    {"textDocument/codeAction", query_code_actions, WANTS_NOTHING},
    {"textDocument/definition", query_definition, WANTS_OUTLINE},
    {"textDocument/completion", query_completion, WANTS_NOTHING},
};

static json_t *member(const json_t *object, const char *outer, const char *inner)
{
    return json_object_get(json_object_get(object, outer), inner);
}

static const char *uri_in(const json_t *parameters)
{
    return json_text_at(json_object_get(parameters, "textDocument"), "uri");
}

static bool has_what_it_wants(const Server *server, const Document *document, Want want)
{
    if (want == WANTS_VERDICTS && !server->refresh)
        return document->is_done;
    return want == WANTS_NOTHING || document->outline;
}

/* False if the answer has to wait. */
static bool try_query(Server *server, const json_t *request)
{
    json_t *id = json_object_get(request, "id");
    const json_t *parameters = json_object_get(request, "params");
    for (size_t i = 0; i < COUNT_OF(queries); i++) {
        if (strcmp(queries[i].method, json_text_at(request, "method")) != 0)
            continue;
        Document *document = workspace_find(&server->workspace, uri_in(parameters));
        if (document && !has_what_it_wants(server, document, queries[i].want) &&
            clock_now() < json_number_at(request, "waiting"))
            return false;
        transport_answer(&server->transport, id,
                         document ? queries[i].answer(document, parameters) : NULL);
        return true;
    }
    transport_refuse(&server->transport, id, RPC_METHOD_NOT_FOUND, "Bohne does not offer this");
    return true;
}

static void retry_held(Server *server)
{
    for (size_t i = 0; i < json_array_size(server->held);) {
        if (try_query(server, json_array_get(server->held, i)))
            json_array_remove(server->held, i);
        else
            i++;
    }
}

static double first_deadline(const Server *server)
{
    const json_t *oldest = json_array_get(server->held, 0);
    return oldest ? json_number_at(oldest, "waiting") : INFINITY;
}

static void publish(void *context, const Document *document)
{
    Server *server = context;
    transport_notify(&server->transport, "textDocument/publishDiagnostics",
                     json_pack("{ss sI so}", "uri", document->uri, "version", document->version,
                               "diagnostics", document_problems(document)));
    if (server->refresh)
        transport_ask(&server->transport, ++server->requests_sent, server->refresh, NULL);
}

static void add_root(Server *server, const char *uri)
{
    const char *root = uri_to_path(server->arena, uri);
    if (root)
        PUSH(server->arena, &server->workspace.environment.roots, root);
}

static void add_roots(Server *server, const json_t *folders)
{
    for (size_t i = 0; i < json_array_size(folders); i++)
        add_root(server, json_text_at(json_array_get(folders, i), "uri"));
}

static void configure_paths(Server *server, const json_t *parameters)
{
    add_root(server, json_text_at(parameters, "rootUri"));
    add_roots(server, json_object_get(parameters, "workspaceFolders"));
    const json_t *paths = member(parameters, "initializationOptions", "paths");
    for (size_t i = 0; i < json_array_size(paths); i++)
        if (json_is_string(json_array_get(paths, i)))
            PUSH(server->arena, &server->workspace.environment.paths,
                 arena_format(server->arena, "%s", json_text_of(json_array_get(paths, i))));
}

static json_t *initialise(Server *server, const json_t *parameters)
{
    const json_t *client = json_object_get(parameters, "capabilities");
    bool use_hints = member(client, "textDocument", "inlayHint") &&
                     (!member(client, "textDocument", "codeLens") ||
                      json_is_true(member(parameters, "initializationOptions", "inlayHints")));
    const char *feature = use_hints ? "inlayHint" : "codeLens";
    if (json_is_true(json_object_get(member(client, "workspace", feature), "refreshSupport")))
        server->refresh = arena_format(server->arena, "workspace/%s/refresh", feature);
    server->can_watch_files = json_is_true(json_object_get(
        member(client, "workspace", "didChangeWatchedFiles"), "dynamicRegistration"));
    configure_paths(server, parameters);
    server->phase = PHASE_SERVING;
    json_t *capabilities =
        json_pack("{s{sb si} sb sb sb s{}}", "textDocumentSync", "openClose", true, "change",
                  SYNC_WHOLE_TEXT, "hoverProvider", true, "definitionProvider", true,
                  "codeActionProvider", true, arena_format(server->arena, "%sProvider", feature));
    json_object_update_new(capabilities,
                           json_pack("{s{s[s]} s{s{sb sb}}}", "completionProvider",
                                     "triggerCharacters", "\\", "workspace", "workspaceFolders",
                                     "supported", true, "changeNotifications", true));
    return json_pack("{so s{ss ss}}", "capabilities", capabilities, "serverInfo", "name", "bohne",
                     "version", BOHNE_VERSION);
}

static void shut_down(Server *server)
{
    workspace_free(&server->workspace);
    retry_held(server);
    server->phase = PHASE_SHUT_DOWN;
}

static void handle_query(Server *server, json_t *request)
{
    workspace_look_at_disk(&server->workspace);
    Document *document =
        workspace_find(&server->workspace, uri_in(json_object_get(request, "params")));
    double end = document && document->patience_ends ? document->patience_ends
                                                     : clock_now() + seconds_of_patience;
    json_object_set_new(request, "waiting", json_real(end));
    if (try_query(server, request) || !document)
        return;
    document->patience_ends = end;
    json_array_append(server->held, request);
    workspace_hurry(&server->workspace, document);
}

static void handle_request(Server *server, json_t *request, const char *method)
{
    Transport *transport = &server->transport;
    json_t *id = json_object_get(request, "id");
    const json_t *parameters = json_object_get(request, "params");
    bool is_initialise = strcmp(method, "initialize") == 0;
    if (server->phase == PHASE_STARTED && is_initialise) {
        transport_answer(transport, id, initialise(server, parameters));
    } else if (server->phase == PHASE_STARTED) {
        transport_refuse(transport, id, RPC_NOT_INITIALISED, "initialize must come first");
    } else if (server->phase == PHASE_SHUT_DOWN || is_initialise) {
        transport_refuse(transport, id, RPC_INVALID_REQUEST, "this request comes too late");
    } else if (strcmp(method, "shutdown") == 0) {
        shut_down(server);
        transport_answer(transport, id, NULL);
    } else {
        handle_query(server, request);
    }
}

static void set_text(Server *server, const json_t *parameters, const json_t *text)
{
    json_int_t version = json_integer_value(member(parameters, "textDocument", "version"));
    if (json_is_string(text) && *uri_in(parameters))
        workspace_put(&server->workspace, document_new(uri_in(parameters), version, text));
}

static void on_open(Server *server, const json_t *parameters)
{
    set_text(server, parameters, member(parameters, "textDocument", "text"));
}

static void on_change(Server *server, const json_t *parameters)
{
    const json_t *changes = json_object_get(parameters, "contentChanges");
    const json_t *last = json_array_get(changes, json_array_size(changes) - 1);
    set_text(server, parameters, json_object_get(last, "text"));
}

static void on_close(Server *server, const json_t *parameters)
{
    workspace_remove(&server->workspace, uri_in(parameters));
    transport_notify(&server->transport, "textDocument/publishDiagnostics",
                     json_pack("{ss s[]}", "uri", uri_in(parameters), "diagnostics"));
}

static void on_initialised(Server *server, const json_t *parameters)
{
    (void)parameters;
    if (server->can_watch_files)
        transport_ask(&server->transport, ++server->requests_sent, "client/registerCapability",
                      json_pack("{s[{ss ss s{s[{ss}{ss}{ss}]}}]}", "registrations", "id", "files",
                                "method", "workspace/didChangeWatchedFiles", "registerOptions",
                                "watchers", "globPattern", "**/*.java", "globPattern", "**/*.jml",
                                "globPattern", "**/{bohne.json,pom.xml,*.gradle,*.gradle.kts}"));
}

/* Which Java files a document rests on is known; what another file bears on is not. */
static void on_files_changed(Server *server, const json_t *parameters)
{
    const json_t *changes = json_object_get(parameters, "changes");
    for (size_t i = 0; i < json_array_size(changes); i++) {
        const char *extension = strrchr(json_text_at(json_array_get(changes, i), "uri"), '.');
        if (!extension || strcmp(extension, ".java") != 0)
            workspace_forget(&server->workspace);
    }
    workspace_look_at_disk(&server->workspace);
}

static void on_folders_changed(Server *server, const json_t *parameters)
{
    StringList *roots = &server->workspace.environment.roots;
    const json_t *removed = member(parameters, "event", "removed");
    for (size_t i = 0; i < json_array_size(removed); i++) {
        const char *root =
            uri_to_path(server->arena, json_text_at(json_array_get(removed, i), "uri"));
        for (size_t j = roots->count; root && j-- > 0;)
            if (strcmp(roots->items[j], root) == 0)
                roots->items[j] = roots->items[--roots->count];
    }
    add_roots(server, member(parameters, "event", "added"));
    workspace_forget(&server->workspace);
}

static void on_cancel(Server *server, const json_t *parameters)
{
    json_t *id = json_object_get(parameters, "id");
    for (size_t i = 0; i < json_array_size(server->held); i++) {
        if (json_equal(json_object_get(json_array_get(server->held, i), "id"), id)) {
            transport_refuse(&server->transport, id, RPC_CANCELLED, "cancelled");
            json_array_remove(server->held, i);
            return;
        }
    }
}

static const struct {
    const char *method;
    void (*handle)(Server *server, const json_t *parameters);
} notifications[] = {
    {"textDocument/didOpen", on_open},
    {"textDocument/didChange", on_change},
    {"textDocument/didClose", on_close},
    {"workspace/didChangeWatchedFiles", on_files_changed},
    {"$/cancelRequest", on_cancel},
    {"initialized", on_initialised},
    {"workspace/didChangeWorkspaceFolders", on_folders_changed},
};

static void handle_message(Server *server, json_t *message)
{
    const char *method = json_text_at(message, "method");
    json_t *id = json_object_get(message, "id");
    if (!*method) {
        if (!json_object_get(message, "result") && !json_object_get(message, "error"))
            transport_refuse(&server->transport, id ? id : json_null(), RPC_INVALID_REQUEST,
                             "the message names no method");
    } else if (strcmp(method, "exit") == 0) {
        server->has_exited = true;
    } else if (id) {
        handle_request(server, message, method);
    } else if (server->phase == PHASE_SERVING) {
        for (size_t i = 0; i < COUNT_OF(notifications); i++)
            if (strcmp(notifications[i].method, method) == 0)
                notifications[i].handle(server, json_object_get(message, "params"));
    }
}

/* Whatever a library prints must not end up between the frames. */
static int take_standard_output(void)
{
    int output = fcntl(STDOUT_FILENO, F_DUPFD_CLOEXEC, STDERR_FILENO + 1);
    dup2(STDERR_FILENO, STDOUT_FILENO);
    return output;
}

bool lsp_serve(Environment environment)
{
    Server server = {
        .arena = arena_new(),
        .transport = {.input = STDIN_FILENO, .output = take_standard_output()},
        .workspace = {.environment = environment, .listener = publish, .context = &server},
        .held = json_array()};
    while (!server.has_exited && !server.transport.is_closed) {
        json_t *message = transport_next(&server.transport);
        if (message) {
            handle_message(&server, message);
            json_decref(message);
        } else if (!server.transport.is_closed &&
                   workspace_work(&server.workspace, server.transport.input,
                                  first_deadline(&server))) {
            transport_read(&server.transport);
        }
        retry_held(&server);
    }
    workspace_free(&server.workspace);
    transport_free(&server.transport);
    json_decref(server.held);
    arena_free(server.arena);
    return server.phase == PHASE_SHUT_DOWN;
}
