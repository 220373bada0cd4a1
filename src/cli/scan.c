/* Scans the selected classes, and puts their results in source order. */
#include "cli/commands.h"

#include "cli/output.h"
#include "cli/progress.h"
#include "ir/index.h"
#include "report/excuse.h"
#include "report/reliance.h"
#include "report/scan.h"
#include "scan/scan.h"

static const double seconds_between_updates = 0.1;

typedef struct {
    const Arguments *arguments;
    MethodList entries;
    MethodList representatives;
    json_t **outcomes; /* by class, once it is finished */
    size_t finished;
    size_t reported;
    bool is_stopped;
    const Excuses *excuses;
    json_t *report;
} Collector;

static void report_next(Collector *collector)
{
    const Method *representative = collector->representatives.items[collector->reported];
    const json_t *outcome = collector->outcomes[collector->reported++];
    for (size_t i = 0; i < collector->entries.count; i++) {
        const Method *method = collector->entries.items[i];
        json_t *result = class_nest(method->owner) == class_nest(representative->owner)
                             ? scan_method_result(outcome, method)
                             : NULL;
        if (!result)
            continue;
        excuse_result(collector->excuses, result);
        report_add_method(collector->report, result);
        Verdict verdict = result_verdict(result);
        collector->is_stopped |= collector->arguments->fail_fast && verdict != VERDICT_VERIFIED &&
                                 verdict != VERDICT_CONDITIONAL && !result_is_excused(result);
        json_decref(result);
    }
    json_array_append_new(json_object_get(collector->report, "classes"),
                          scan_class_result(outcome, representative));
}

static void collect(void *context, size_t index, json_t *outcome)
{
    Collector *collector = context;
    collector->outcomes[index] = json_incref(outcome);
    collector->finished++;
    while (!collector->is_stopped && collector->reported < collector->representatives.count &&
           collector->outcomes[collector->reported])
        report_next(collector);
}

static void run_classes(Session *session, Collector *collector)
{
    MethodList classes = scan_representatives(session, collector->entries);
    collector->representatives = classes;
    collector->outcomes = NEW_ARRAY(session->arena, json_t *, classes.count);
    Settings settings = collector->arguments->settings;
    settings.options.is_scan = true;
    Run *run = run_new_for(session, classes, &settings,
                           (Observer){.finished = collect, .context = collector}, scan_class);
    if (run_cache_problem(run))
        warn_of_cache(collector->arguments, run_cache_problem(run));
    Progress progress = progress_start();
    while (run_wait(run, -1, seconds_between_updates) != RUN_FINISHED && !collector->is_stopped)
        progress_show(&progress, collector->finished, classes.count,
                      class_nest(classes.items[collector->reported]->owner)->name);
    run_free(run);
    progress_hide(&progress);
    for (size_t i = 0; i < classes.count; i++)
        json_decref(collector->outcomes[i]);
}

json_t *scan_paths(const Arguments *given, Session *session)
{
    Arguments arguments = *given;
    arguments.settings.project.main_only = true;
    Collector collector = {.arguments = &arguments};
    prepare_for_scan(session);
    if (load_paths(&arguments, session))
        collector.entries = select_entry_points(session, &arguments.selection);
    collector.excuses =
        excuses_new(session->arena, arguments.baseline, session->sources, &session->diagnostics);
    if (!session_is_stopped(session))
        prepare_folders(&arguments, session);
    collector.report = report_new(&session->diagnostics);
    report_set_origin(collector.report, session->sources, &arguments.selection);
    json_object_update_new(collector.report, json_pack("{ss s[]}", "command", "scan", "classes"));
    if (collector.entries.count && !session_is_stopped(session))
        run_classes(session, &collector);
    settle_report(collector.report);
    summarise_scan(collector.report);
    return collector.report;
}

ExitStatus run_scan(const Arguments *arguments)
{
    Session *session = session_new();
    json_t *report = scan_paths(arguments, session);
    bool is_refused = report_errors(report) && !json_array_size(json_object_get(report, "methods"));
    ExitStatus status = (is_refused ? output_refusal : output_report)(arguments, session, report);
    session_free(session);
    return status;
}
