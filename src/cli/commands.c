#include "cli/commands.h"

#include "cli/annotate.h"
#include "cli/output.h"
#include "lsp/server.h"
#include "report/excuse.h"
#include "report/merge.h"
#include "report/scan.h"
#include "report/terminal.h"

#include <string.h>

static ExitStatus run_verify(const Arguments *arguments)
{
    Session *session = session_new();
    bool is_live = output_is_text(arguments);
    json_t *report = verify_paths(arguments, session, is_live ? stdout : NULL);
    ExitStatus status = is_live ? output_summary(arguments, session, report)
                                : output_report(arguments, session, report);
    session_free(session);
    return status;
}

static ExitStatus run_check(const Arguments *arguments)
{
    Session *session = session_new();
    add_paths(arguments, session);
    if (!session_load(session))
        session_load_the_rest(session);
    ExitStatus status = output_refusal(arguments, session, report_new(&session->diagnostics));
    session_free(session);
    return status;
}

/* The name, unless it would select other methods too. */
static void list_as_text(Session *session, MethodList methods)
{
    NameTable last = {0};
    NameTable shared = {0};
    ClassList classes = session->program->classes;
    for (size_t i = 0; i < classes.count; i++) {
        for (size_t j = 0; j < classes.items[i]->methods.count; j++) {
            const char *name = classes.items[i]->methods.items[j]->name;
            NameTable *table = name_table_get(&last, name, strlen(name)) ? &shared : &last;
            if (!classes.items[i]->is_library)
                name_table_put(session->arena, table, name, strlen(name), name);
        }
    }
    for (size_t i = 0; i < methods.count; i++) {
        const Method *method = methods.items[i];
        bool is_shared = name_table_get(&shared, method->name, strlen(method->name));
        terminal_line((Terminal){stdout, false}, 0, "%s",
                      is_shared ? method->signature : method->name);
    }
}

static ExitStatus run_list(const Arguments *arguments)
{
    Session *session = session_new();
    MethodList methods = load_methods(arguments, session);
    json_t *report = report_new(&session->diagnostics);
    bool is_text = output_is_text(arguments);
    for (size_t i = 0; i < methods.count && !is_text; i++) {
        json_t *result = result_new(methods.items[i], VERDICT_UNKNOWN, "it was only listed");
        report_add_method(report, result);
        json_decref(result);
    }
    ExitStatus status = output_refusal(arguments, session, report);
    if (is_text && methods.count)
        list_as_text(session, methods);
    session_free(session);
    return status == STATUS_UNKNOWN ? STATUS_VERIFIED : status;
}

static ExitStatus run_merge(const Arguments *arguments)
{
    json_t *report = merge_reports(arguments->paths);
    Diagnostics problems = {.arena = arguments->arena};
    Excuses *excuses =
        excuses_new(arguments->arena, arguments->baseline, (SourceList){0}, &problems);
    for (size_t i = 0; i < problems.list.count; i++)
        report_add_error(report, problems.list.items[i].message);
    const json_t *results = json_object_get(report, "methods");
    for (size_t i = 0; i < json_array_size(results); i++)
        excuse_result(excuses, json_array_get(results, i));
    if (report_is_scan(report))
        summarise_scan(report);
    if (report_errors(report) && !json_array_size(json_object_get(report, "methods")))
        return output_refusal(arguments, NULL, report);
    return output_report(arguments, NULL, report);
}

static Configuration configure_folder(const void *context, Arena *arena, const char *folder)
{
    const Arguments *arguments =
        arguments_parse(arena, ((const Arguments *)context)->words, folder);
    return (Configuration){&arguments->settings, arguments->paths, arguments->config,
                           &arguments->diagnostics};
}

/* The protocol wants exit code 1 unless the client asked for a shutdown. */
static ExitStatus run_lsp(const Arguments *arguments)
{
    return lsp_serve((Environment){.configure = configure_folder, .context = arguments})
               ? STATUS_VERIFIED
               : STATUS_VIOLATED;
}

const Subcommand subcommands[] = {
    {"verify", "PATH...", "verify the methods in files and folders (the default)", run_verify,
     true},
    {"scan", "PATH...", "prove plain classes, or find calls that crash them", run_scan, true},
    {"annotate", "PATH...", "write the inferred loop invariants into the source", run_annotate,
     true},
    {"check", "PATH...", "parse and type-check only", run_check, true},
    {"list", "PATH...", "name the methods that verify would take", run_list, true},
    {"merge", "REPORT.json...", "join the reports of several shards", run_merge, false},
    {"lsp", NULL, "serve an editor on standard input and output", run_lsp, true},
    {"doctor", NULL, "say which provers work, and how to get the rest", run_doctor, false},
};

const size_t subcommand_count = COUNT_OF(subcommands);

const Subcommand *subcommand_named(const char *name)
{
    for (size_t i = 0; i < subcommand_count; i++)
        if (strcmp(subcommands[i].name, name) == 0)
            return &subcommands[i];
    return NULL;
}
