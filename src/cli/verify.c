/* Runs the selected methods, and puts their results in source order. */
#include "cli/commands.h"

#include "base/folder.h"
#include "cli/output.h"
#include "cli/progress.h"
#include "program/annotated.h"
#include "program/asserts.h"
#include "report/excuse.h"
#include "report/reliance.h"
#include "report/text.h"

#include <errno.h>

#include <string.h>
#include <unistd.h>

static const double seconds_between_updates = 0.1;

typedef struct {
    const Arguments *arguments;
    MethodList methods;
    json_t **results; /* of those that are finished but not yet reported */
    size_t finished;
    size_t reported;
    bool is_stopped;
    const Excuses *excuses;
    json_t *report;
    FILE *live;
    Presentation presentation;
    Progress progress;
} Collector;

static void report_next(Collector *collector, json_t *result)
{
    collector->reported++;
    excuse_result(collector->excuses, result);
    report_add_method(collector->report, result);
    if (collector->arguments->fail_fast && result_verdict(result) != VERDICT_VERIFIED &&
        !result_is_excused(result))
        collector->is_stopped = true;
    if (!collector->live)
        return;
    progress_hide(&collector->progress);
    write_text_method(collector->live, result, &collector->presentation);
    if (fflush(collector->live) != 0)
        collector->is_stopped = true;
}

static void collect(void *context, size_t index, json_t *result)
{
    Collector *collector = context;
    collector->results[index] = json_incref(result);
    collector->finished++;
    while (!collector->is_stopped && collector->reported < collector->methods.count &&
           collector->results[collector->reported])
        report_next(collector, collector->results[collector->reported]);
}

void warn_of_cache(const Arguments *arguments, const char *problem)
{
    Diagnostics warnings = {.arena = arguments->arena};
    diagnose(&warnings, SEVERITY_WARNING, (Span){0}, "going on without the cache %s: %s",
             arguments->settings.cache, problem);
    output_diagnostics(arguments, &warnings);
}

static void run_methods(Session *session, Collector *collector)
{
    MethodList methods = collector->methods;
    collector->results = NEW_ARRAY(session->arena, json_t *, methods.count);
    Observer observer = {.finished = collect, .context = collector};
    Run *run = run_new(session, methods, &collector->arguments->settings, observer);
    if (run_cache_problem(run))
        warn_of_cache(collector->arguments, run_cache_problem(run));
    while (run_wait(run, -1, seconds_between_updates) != RUN_FINISHED && !collector->is_stopped)
        progress_show(&collector->progress, collector->finished, methods.count,
                      methods.items[collector->reported]->name);
    run_free(run);
    progress_hide(&collector->progress);
    for (size_t i = 0; i < methods.count; i++)
        json_decref(collector->results[i]);
}

/* A folder that cannot be written is found out before the work is done. */
static void prepare_folder(Session *session, const char *folder)
{
    if (folder && !(make_folders(folder) && access(folder, W_OK | X_OK) == 0))
        diagnose(&session->diagnostics, SEVERITY_ERROR, (Span){0}, "cannot write to %s: %s", folder,
                 strerror(errno));
}

void prepare_folders(const Arguments *arguments, Session *session)
{
    const Options *options = &arguments->settings.options;
    prepare_folder(session, options->emit_vcs);
    prepare_folder(session, options->reproduce);
    prepare_folder(session, options->junit);
    prepare_folder(session, options->draw_tree);
}

void add_paths(const Arguments *arguments, Session *session)
{
    session->files.options = arguments->settings.project;
    for (size_t i = 0; i < arguments->paths.count; i++)
        session_add_path(session, arguments->paths.items[i]);
}

bool load_paths(const Arguments *arguments, Session *session)
{
    add_paths(arguments, session);
    if (!session_load(session) && !session_load_the_rest(session))
        return false;
    if (arguments->settings.options.no_asserts)
        program_drop_asserts(session->program);
    return true;
}

MethodList load_methods(const Arguments *arguments, Session *session)
{
    return load_paths(arguments, session) ? select_methods(session, &arguments->selection)
                                          : (MethodList){0};
}

json_t *verify_paths(const Arguments *arguments, Session *session, FILE *live)
{
    Collector collector = {.arguments = arguments, .live = live, .progress = progress_start()};
    collector.methods = load_methods(arguments, session);
    collector.excuses =
        excuses_new(session->arena, arguments->baseline, session->sources, &session->diagnostics);
    if (!session_is_stopped(session))
        prepare_folders(arguments, session);
    collector.report = report_new(&session->diagnostics);
    report_set_origin(collector.report, session->sources, &arguments->selection);
    if (live) {
        collector.presentation = presentation_for(arguments, session, live);
        output_diagnostics(arguments, &session->diagnostics);
    }
    if (collector.methods.count && !session_is_stopped(session)) {
        run_methods(session, &collector);
        if (live && !program_has_annotation(session->program))
            fputs("\nThis program has no annotation, so verify starts each method in any state.\n"
                  "`bohne scan` is probably what you want: it starts from the constructors.\n",
                  live);
    }
    settle_report(collector.report);
    return collector.report;
}
