#include "lsp/analysis.h"

#include "base/path.h"
#include "ir/index.h"
#include "lsp/gather.h"
#include "lsp/inputs.h"
#include "lsp/method_view.h"
#include "lsp/problems.h"
#include "program/annotated.h"
#include "program/asserts.h"
#include "report/excuse.h"
#include "report/reliance.h"
#include "scan/scan.h"

/* Each method has its own limits. */
static const Limits no_limits = {.seconds = 1e9};

typedef struct {
    const Environment *environment;
    const Document *document;
    const Document *open;
    Channel *channel;
    Subject subject;
    Settings settings;
    const Excuses *excuses;
    bool is_scan; /* the file has no annotation */
    MethodList methods;
    MethodList classes; /* of a scan: the method that stands for each */
    json_t *results;
} Analysis;

/* The innermost of the editor's folders that has the document, or else the first; or the current
 * one. */
static const char *root_of(const Analysis *analysis)
{
    Arena *arena = analysis->subject.session->arena;
    const char *path = canonical_path(arena, analysis->document->buffer->path);
    StringList roots = analysis->environment->roots;
    const char *best = roots.count ? roots.items[0] : path_real(arena, ".");
    const char *shortest = NULL;
    for (size_t i = 0; i < roots.count; i++) {
        const char *rest = path_below(path, canonical_path(arena, roots.items[i]));
        if (rest && (!shortest || rest > shortest)) {
            shortest = rest;
            best = roots.items[i];
        }
    }
    return best ? best : "/";
}

/* Returns the files and folders that are the program, if the user has said. */
static StringList configure(Analysis *analysis, StringList *consulted)
{
    const Environment *environment = analysis->environment;
    Session *session = analysis->subject.session;
    Arena *arena = session->arena;
    const char *path = analysis->document->buffer->path;
    const char *root = root_of(analysis);
    Configuration configuration = environment->configure(
        environment->context, arena, *path == '/' ? path_folder(arena, path) : root);
    for (size_t i = 0; i < configuration.diagnostics->list.count; i++) {
        Diagnostic problem = configuration.diagnostics->list.items[i];
        diagnose(&session->diagnostics, problem.severity, problem.span, "%s", problem.message);
    }
    PUSH(arena, consulted,
         configuration.file ? configuration.file : path_join(arena, root, "bohne.json"));
    analysis->settings = *configuration.settings;
    Options *options = &analysis->settings.options;
    options->emit_vcs = options->reproduce = options->draw_tree = NULL;
    session->files.options = analysis->settings.project;
    StringList paths = {0};
    for (size_t i = 0; i < environment->paths.count; i++)
        PUSH(arena, &paths, path_join(arena, root, environment->paths.items[i]));
    return paths.count ? paths : configuration.paths;
}

static json_t *inputs_of(const Analysis *analysis, StringList consulted, struct timespec start)
{
    Session *session = analysis->subject.session;
    json_t *inputs = json_object();
    for (size_t i = 0; i < session->sources.count; i++)
        inputs_add(inputs, session->sources.items[i]->path, start);
    for (const Document *open = analysis->open; open; open = open->next)
        if (inputs_have(inputs, open->buffer->path))
            inputs_add_buffer(inputs, open->buffer->path);
    StringList lists[] = {consulted, session->files.searched, session->files.class_path};
    for (size_t i = 0; i < COUNT_OF(lists); i++)
        for (size_t j = 0; j < lists[i].count; j++)
            inputs_add(inputs, lists[i].items[j], start);
    return inputs;
}

static json_t *references_of(const Subject *subject)
{
    const Program *program = subject->session->program;
    json_t *references = json_array();
    for (size_t i = 0; program && i < program->references.count; i++) {
        Reference reference = program->references.items[i];
        if (reference.use.source == subject->source)
            json_array_append_new(references,
                                  json_pack("{si si so*}", "start", reference.use.start, "end",
                                            reference.use.end, "location",
                                            subject_location(subject, reference.declaration)));
    }
    return references;
}

static bool is_in_document(const Analysis *analysis, Span span)
{
    return span.source == analysis->subject.source;
}

static bool has_annotation(const Analysis *analysis)
{
    const Program *program = analysis->subject.session->program;
    for (size_t i = 0; i < program->classes.count; i++) {
        const Class *class = program->classes.items[i];
        if (!class->outer && is_in_document(analysis, class->span) &&
            nest_has_annotation(program, class))
            return true;
    }
    return false;
}

/* False if errors leave nothing to run. */
static bool load(Analysis *analysis, StringList *consulted)
{
    Subject *subject = &analysis->subject;
    Session *session = subject->session = session_new();
    StringList paths = configure(analysis, consulted);
    SourceList buffers = {0};
    for (const Document *open = analysis->open; open; open = open->next)
        PUSH(session->arena, &buffers, open->buffer);
    gather_program(session, analysis->document->buffer, buffers, paths);
    subject->source =
        session->sources.count ? session->sources.items[0] : analysis->document->buffer;
    if (analysis->is_scan)
        prepare_for_scan(session);
    if (!session_load(session) && !session_load_the_rest(session))
        return false;
    if (analysis->settings.options.no_asserts)
        program_drop_asserts(session->program);
    return true;
}

static void choose_methods(Analysis *analysis)
{
    Session *session = analysis->subject.session;
    MethodList all = analysis->is_scan ? entry_points_of_all(session)
                                       : methods_to_verify(session->specifications);
    for (size_t i = 0; i < all.count; i++)
        if (is_in_document(analysis, all.items[i]->span))
            PUSH(session->arena, &analysis->methods, all.items[i]);
}

static json_t *read_program(Analysis *analysis)
{
    struct timespec start = file_clock_now();
    StringList consulted = {0};
    bool is_loaded = load(analysis, &consulted);
    Subject *subject = &analysis->subject;
    if (is_loaded && !has_annotation(analysis)) {
        session_free(subject->session);
        consulted = (StringList){0};
        analysis->is_scan = true;
        is_loaded = load(analysis, &consulted);
    }
    if (is_loaded)
        choose_methods(analysis);
    Session *session = subject->session;
    analysis->excuses = excuses_new(session->arena, NULL, session->sources, &session->diagnostics);
    json_t *views = json_array();
    for (size_t i = 0; i < analysis->methods.count; i++)
        json_array_append_new(views, method_view(subject, analysis->methods.items[i], NULL));
    return json_pack("{so so so so}", "problems", problems_of_text(subject), "methods", views,
                     "references", references_of(subject), "inputs",
                     inputs_of(analysis, consulted, start));
}

static void send_view(const Analysis *analysis, size_t index)
{
    json_t *view = method_view(&analysis->subject, analysis->methods.items[index],
                               json_array_get(analysis->results, index));
    channel_send(analysis->channel, json_pack("[Io]", (json_int_t)index, view));
}

static void take_result(void *context, size_t index, json_t *result)
{
    Analysis *analysis = context;
    excuse_result(analysis->excuses, result);
    json_array_set(analysis->results, index, result);
    send_view(analysis, index);
}

/* A method that a scan has nothing to say of, such as a default constructor, loses its view. */
static void take_class(void *context, size_t index, json_t *outcome)
{
    Analysis *analysis = context;
    const Method *representative = analysis->classes.items[index];
    json_t *class = scan_class_result(outcome, representative);
    for (size_t i = 0; i < analysis->methods.count; i++) {
        const Method *method = analysis->methods.items[i];
        if (class_nest(method->owner) != class_nest(representative->owner))
            continue;
        json_t *result = scan_method_result(outcome, method);
        if (!result) {
            channel_send(analysis->channel, json_pack("[I{}]", (json_int_t)i));
            continue;
        }
        json_object_set(result, "scanned_class", class);
        take_result(analysis, i, result);
        json_decref(result);
    }
    json_decref(class);
}

static Run *start_run(Analysis *analysis)
{
    Session *session = analysis->subject.session;
    Settings *settings = &analysis->settings;
    if (!analysis->is_scan)
        return run_new(session, analysis->methods, settings,
                       (Observer){.finished = take_result, .context = analysis});
    settings->options.is_scan = settings->options.writes_contracts = true;
    analysis->classes = scan_representatives(session, analysis->methods);
    return run_new_for(session, analysis->classes, settings,
                       (Observer){.finished = take_class, .context = analysis}, scan_class);
}

/* Which of the contracts that a proof rests on were proved is known only at the end. */
static void verify_methods(Analysis *analysis)
{
    for (size_t i = 0; i < analysis->methods.count; i++)
        json_array_append_new(analysis->results, json_null());
    Run *run = start_run(analysis);
    while (run_wait(run, -1, no_limits.seconds) != RUN_FINISHED)
        continue;
    json_t *unsettled = json_deep_copy(analysis->results);
    settle_results(analysis->results);
    for (size_t i = 0; i < analysis->methods.count; i++)
        if (!json_equal(json_array_get(unsettled, i), json_array_get(analysis->results, i)))
            send_view(analysis, i);
    json_decref(unsettled);
}

static json_t *analyse(void *context, Channel *channel)
{
    Analysis *analysis = context;
    analysis->channel = channel;
    analysis->results = json_array();
    channel_send(channel, json_pack("[o]", read_program(analysis)));
    if (analysis->methods.count)
        verify_methods(analysis);
    return json_object();
}

Worker *analysis_start(const Environment *environment, const Document *document,
                       const Document *open)
{
    Analysis analysis = {environment, document, open, .subject.uri = document->uri};
    return worker_start(NULL, no_limits, analyse, &analysis);
}
