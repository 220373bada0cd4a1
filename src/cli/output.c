#include "cli/output.h"

#include "cli/commands.h"
#include "report/text.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

Presentation presentation_for(const Arguments *arguments, const Session *session, FILE *out)
{
    const char *no_colour = getenv("NO_COLOR");
    const char *terminal = getenv("TERM");
    bool is_forbidden = (no_colour && *no_colour) || (terminal && strcmp(terminal, "dumb") == 0);
    return (Presentation){.sources = session ? session->sources : (SourceList){0},
                          .colour = !is_forbidden && isatty(fileno(out)),
                          .statistics = arguments->statistics,
                          .shows_invariants = arguments->shows_invariants};
}

bool output_is_text(const Arguments *arguments)
{
    return arguments->format->write == write_text;
}

static void write_diagnostics(const Arguments *arguments, const json_t *report)
{
    Presentation presentation = presentation_for(arguments, NULL, stderr);
    write_text_diagnostics(stderr, json_object_get(report, "diagnostics"), &presentation);
}

void output_diagnostics(const Arguments *arguments, const Diagnostics *diagnostics)
{
    json_t *report = report_new(diagnostics);
    write_diagnostics(arguments, report);
    json_decref(report);
}

/* A failure is an error in the report. */
static void write_html_file(const Arguments *arguments, const Session *session, json_t *report)
{
    if (!arguments->html || arguments->diagnostics.errors)
        return;
    FILE *out = fopen(arguments->html, "we");
    if (out) {
        Presentation presentation = presentation_for(arguments, session, out);
        format_named("html")->write(out, report, &presentation);
        bool had_error = ferror(out);
        if (fclose(out) == 0 && !had_error)
            return;
    }
    Diagnostics failure = {.arena = arguments->arena};
    diagnose(&failure, SEVERITY_ERROR, (Span){0}, "cannot write %s: %s", arguments->html,
             strerror(errno));
    if (output_is_text(arguments))
        output_diagnostics(arguments, &failure);
    report_add_error(report, failure.list.items[0].message);
}

static ExitStatus finish(const Arguments *arguments, const Session *session, json_t *report,
                         FormatWriter *write)
{
    write_html_file(arguments, session, report);
    Presentation presentation = presentation_for(arguments, session, stdout);
    if (write)
        write(stdout, report, &presentation);
    ExitStatus status = report_status(report);
    json_decref(report);
    return status;
}

ExitStatus output_report(const Arguments *arguments, const Session *session, json_t *report)
{
    return finish(arguments, session, report, arguments->format->write);
}

ExitStatus output_refusal(const Arguments *arguments, const Session *session, json_t *report)
{
    if (!output_is_text(arguments))
        return output_report(arguments, session, report);
    write_diagnostics(arguments, report);
    return finish(arguments, session, report, NULL);
}

ExitStatus output_summary(const Arguments *arguments, const Session *session, json_t *report)
{
    return finish(arguments, session, report, write_text_summary);
}
