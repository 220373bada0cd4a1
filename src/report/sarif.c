#include "report/sarif.h"

#include "base/digest.h"
#include "base/table.h"
#include "base/text.h"
#include "report/finding.h"
#include "report/uri.h"

#include <ctype.h>
#include <string.h>

typedef struct {
    Arena *arena;
    json_t *rules;
    json_t *results;
    json_t *notifications;
    NameTable occurrences; /* how many results have had each identity */
} Log;

/* SARIF keeps single braces for its placeholders. */
static json_t *message(Log *log, const char *string)
{
    Text text = {.arena = log->arena};
    for (; *string; string++) {
        text_add_bytes(&text, string, 1);
        if (*string == '{' || *string == '}')
            text_add_bytes(&text, string, 1);
    }
    return json_pack("{ss}", "text", text_string(&text));
}

static json_t *region(SourcePlace place)
{
    if (place.line < 1)
        return NULL;
    json_t *region = json_pack("{si}", "startLine", place.line);
    if (place.column > 0)
        json_object_set_new(region, "startColumn", json_integer(place.column));
    if (place.end_line >= place.line && place.end_column > 0)
        json_object_update_new(
            region, json_pack("{sisi}", "endLine", place.end_line, "endColumn", place.end_column));
    return region;
}

static json_t *location(Log *log, SourcePlace place)
{
    json_t *artifact = json_pack("{ss ss*}", "uri", uri_from_path(log->arena, place.file),
                                 "uriBaseId", *place.file == '/' ? NULL : "%SRCROOT%");
    return json_pack("{s{so so*}}", "physicalLocation", "artifactLocation", artifact, "region",
                     region(place));
}

static json_t *noted_location(Log *log, Note note)
{
    json_t *noted = location(log, note.place);
    json_object_set_new(noted, "message", message(log, note.text));
    return noted;
}

static json_int_t rule_index(Log *log, const char *rule, const char *level)
{
    size_t index = 0;
    for (; index < json_array_size(log->rules); index++)
        if (strcmp(json_text_at(json_array_get(log->rules, index), "id"), rule) == 0)
            return (json_int_t)index;
    char *sentence = arena_format(log->arena, "%s.", rule_meaning(rule));
    *sentence = (char)toupper((unsigned char)*sentence);
    const char *advice = rule_advice(rule);
    json_array_append_new(
        log->rules, json_pack("{ss s{ss} s{ss++} s{ss} s{ss}}", "id", rule, "shortDescription",
                              "text", sentence, "fullDescription", "text", sentence, " ", advice,
                              "help", "text", advice, "defaultConfiguration", "level", level));
    return (json_int_t)index;
}

/* It holds no line, so that it stays the same when code moves. */
static const char *fingerprint(Log *log, const char *owner, const char *rule, const char *subject)
{
    const char *identity = arena_format(log->arena, "%s\n%s\n%s", owner, rule, subject);
    size_t length = strlen(identity);
    int *count = name_table_get(&log->occurrences, identity, length);
    if (!count) {
        count = NEW(log->arena, int);
        name_table_put(log->arena, &log->occurrences, identity, length, count);
    }
    const char *digest = digest_in_hex(log->arena, digest_of(identity, length));
    return arena_format(log->arena, "%.32s:%d", digest, ++*count);
}

static json_t *add_result(Log *log, const Finding *finding, const char *owner)
{
    const char *level = finding->is_error ? "error" : "warning";
    const char *print = fingerprint(log, owner, finding->rule, finding->subject);
    /* GitHub reads only the second fingerprint. */
    json_t *result =
        json_pack("{ss sI ss so s[o] s{ss ss}}", "ruleId", finding->rule, "ruleIndex",
                  rule_index(log, finding->rule, level), "level", level, "message",
                  message(log, finding->message), "locations", location(log, finding->place),
                  "partialFingerprints", "bohne/v1", print, "primaryLocationLineHash", print);
    json_array_append_new(log->results, result);
    return result;
}

static void add_notification(Log *log, const char *level, const char *text)
{
    json_array_append_new(log->notifications,
                          json_pack("{ss so}", "level", level, "message", message(log, text)));
}

static void add_diagnostic(Log *log, const json_t *diagnostic)
{
    const char *text = json_text_at(diagnostic, "message");
    Finding finding = {.is_error = strcmp(json_text_at(diagnostic, "severity"), "error") == 0,
                       .rule = "input",
                       .subject = text,
                       .place = place_of(diagnostic),
                       .message = text};
    if (*finding.place.file)
        add_result(log, &finding, uri_from_path(log->arena, finding.place.file));
    else
        add_notification(log, finding.is_error ? "error" : "warning", text);
}

static json_t *code_flows(Log *log, NoteList steps)
{
    json_t *locations = json_array();
    for (size_t i = 0; i < steps.count; i++)
        json_array_append_new(locations,
                              json_pack("{so sI}", "location", noted_location(log, steps.items[i]),
                                        "executionOrder", (json_int_t)i));
    return json_pack("[{s[{so}]}]", "threadFlows", "locations", locations);
}

static json_t *related_locations(Log *log, NoteList notes)
{
    json_t *locations = json_array();
    for (size_t i = 0; i < notes.count; i++) {
        json_t *related = noted_location(log, notes.items[i]);
        json_object_set_new(related, "id", json_integer((json_int_t)i));
        json_array_append_new(locations, related);
    }
    return locations;
}

static void add_method(Log *log, const json_t *method)
{
    const Finding *finding = finding_of(log->arena, method);
    if (!finding)
        return;
    const char *signature = json_text_at(method, "signature");
    json_t *result = add_result(log, finding, signature);
    json_object_set_new(json_array_get(json_object_get(result, "locations"), 0), "logicalLocations",
                        json_pack("[{ss ss ss}]", "name", json_text_at(method, "name"),
                                  "fullyQualifiedName", signature, "kind", "function"));
    json_object_set_new(result, "properties",
                        json_pack("{ss}", "verdict", verdict_name(finding->verdict)));
    if (json_object_get(method, "baseline"))
        json_object_set(result, "baselineState", json_object_get(method, "baseline"));
    if (*json_text_at(method, "silenced"))
        json_object_set_new(result, "suppressions",
                            json_pack("[{ss ss}]", "kind", "inSource", "justification",
                                      json_text_at(method, "silenced")));
    if (finding->steps.count)
        json_object_set_new(result, "codeFlows", code_flows(log, finding->steps));
    if (finding->open.count)
        json_object_set_new(result, "relatedLocations", related_locations(log, finding->open));
    if (json_is_true(json_object_get(method, "internal_error")))
        add_notification(log, "error", finding->message);
}

static json_t *invocation(const Log *log, const json_t *report)
{
    ExitStatus status = report_status(report);
    return json_pack("{sb si so}", "executionSuccessful",
                     status != STATUS_BAD_INPUT && status != STATUS_INTERNAL_ERROR, "exitCode",
                     (int)status, "toolExecutionNotifications", log->notifications);
}

static json_t *verdict_counts(const json_t *report)
{
    json_t *counts = json_object();
    for (Verdict verdict = 0; verdict < VERDICT_COUNT; verdict++)
        if (verdict != VERDICT_CONDITIONAL || report_count(report, verdict))
            json_object_set_new(counts, verdict_name(verdict),
                                json_integer((json_int_t)report_count(report, verdict)));
    return counts;
}

void write_sarif(FILE *out, const json_t *report, const Presentation *presentation)
{
    (void)presentation;
    Log log = {arena_new(), json_array(), json_array(), json_array(), {0}};
    const json_t *diagnostics = json_object_get(report, "diagnostics");
    for (size_t i = 0; i < json_array_size(diagnostics); i++)
        add_diagnostic(&log, json_array_get(diagnostics, i));
    const json_t *methods = json_object_get(report, "methods");
    for (size_t i = 0; i < json_array_size(methods); i++)
        add_method(&log, json_array_get(methods, i));

    json_t *driver = json_pack("{ss ss so}", "name", "Bohne", "version",
                               json_text_at(report, "version"), "rules", log.rules);
    json_t *run = json_pack("{s{so} s[o] ss so s{so}}", "tool", "driver", driver, "invocations",
                            invocation(&log, report), "columnKind", "unicodeCodePoints", "results",
                            log.results, "properties", "methods", verdict_counts(report));
    json_t *document = json_pack("{ss ss s[o]}", "$schema",
                                 "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/"
                                 "schemas/sarif-schema-2.1.0.json",
                                 "version", "2.1.0", "runs", run);
    json_dumpf(document, out, JSON_INDENT(2));
    fputc('\n', out);
    json_decref(document);
    arena_free(log.arena);
}
