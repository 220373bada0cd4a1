#include "report/report.h"

#include "base/digest.h"
#include "report/excuse.h"

#include <string.h>

json_t *report_new(const Diagnostics *diagnostics)
{
    json_t *list = json_array();
    for (size_t i = 0; i < diagnostics->list.count; i++)
        json_array_append_new(list, diagnostic_to_json(&diagnostics->list.items[i]));
    return json_pack("{si ss so s[]}", "schema", 1, "version", BOHNE_VERSION, "diagnostics", list,
                     "methods");
}

void report_add_method(json_t *report, json_t *result)
{
    json_array_append(json_object_get(report, "methods"), result);
    json_array_extend(json_object_get(report, "diagnostics"), json_object_get(result, "warnings"));
}

static void digest_names(Digester *digester, StringList names)
{
    digest_number(digester, (int64_t)names.count);
    for (size_t i = 0; i < names.count; i++)
        digest_string(digester, names.items[i]);
}

void report_set_origin(json_t *report, SourceList sources, const Selection *selection)
{
    json_t *files = json_array();
    for (size_t i = 0; i < sources.count; i++)
        json_array_append_new(files, string_to_json(sources.items[i]->path));
    json_object_set_new(report, "files", files);
    if (!selection->shards)
        return;
    Digester digester = digest_start();
    digest_names(&digester, selection->methods);
    digest_names(&digester, selection->classes);
    for (size_t i = 0; i < sources.count; i++)
        digest_bytes(&digester, sources.items[i]->text, sources.items[i]->length);
    Arena *arena = arena_new();
    json_object_set_new(report, "shard",
                        json_pack("{si si ss}", "index", selection->shard, "count",
                                  selection->shards, "run",
                                  digest_in_hex(arena, digest_end(digester))));
    arena_free(arena);
}

void report_add_error(json_t *report, const char *message)
{
    Diagnostic error = {.severity = SEVERITY_ERROR, .message = message};
    json_array_append_new(json_object_get(report, "diagnostics"), diagnostic_to_json(&error));
}

size_t report_count(const json_t *report, Verdict verdict)
{
    const json_t *methods = json_object_get(report, "methods");
    size_t count = 0;
    for (size_t i = 0; i < json_array_size(methods); i++)
        count += result_verdict(json_array_get(methods, i)) == verdict;
    return count;
}

size_t report_excused(const json_t *report)
{
    const json_t *methods = json_object_get(report, "methods");
    size_t count = 0;
    for (size_t i = 0; i < json_array_size(methods); i++)
        count += result_is_excused(json_array_get(methods, i));
    return count;
}

size_t report_errors(const json_t *report)
{
    const json_t *diagnostics = json_object_get(report, "diagnostics");
    size_t count = 0;
    for (size_t i = 0; i < json_array_size(diagnostics); i++)
        count += strcmp(json_text_at(json_array_get(diagnostics, i), "severity"), "error") == 0;
    return count;
}

ExitStatus report_status(const json_t *report)
{
    const json_t *methods = json_object_get(report, "methods");
    for (size_t i = 0; i < json_array_size(methods); i++)
        if (json_is_true(json_object_get(json_array_get(methods, i), "internal_error")))
            return STATUS_INTERNAL_ERROR;
    if (report_errors(report))
        return STATUS_BAD_INPUT;
    ExitStatus status = STATUS_VERIFIED;
    for (size_t i = 0; i < json_array_size(methods); i++) {
        const json_t *result = json_array_get(methods, i);
        Verdict verdict = result_verdict(result);
        if (result_is_excused(result))
            continue;
        if (verdict == VERDICT_VIOLATED || verdict == VERDICT_VACUOUS)
            return STATUS_VIOLATED;
        if (verdict == VERDICT_UNKNOWN || verdict == VERDICT_UNSUPPORTED)
            status = STATUS_UNKNOWN;
    }
    return status;
}
