#include "verify/result.h"

#include "base/text.h"

#include <limits.h>
#include <math.h>
#include <string.h>

/* Of a longer line, a diagnostic keeps no copy. */
enum { LONGEST_QUOTED_LINE = 2000 };

static const char *const verdict_names[VERDICT_COUNT] = {"verified", "violated",    "vacuous",
                                                         "unknown",  "unsupported", "conditional"};

const char *verdict_name(Verdict verdict)
{
    return verdict_names[verdict];
}

static json_t *bytes_to_json(const char *bytes, size_t length)
{
    json_t *string = json_stringn(bytes, length);
    if (string)
        return string;
    Text text = {.arena = arena_new()};
    text_add_unicode(&text, bytes, length);
    string = json_stringn(text_string(&text), text.length);
    arena_free(text.arena);
    return string;
}

json_t *string_to_json(const char *bytes)
{
    return bytes ? bytes_to_json(bytes, strlen(bytes)) : json_null();
}

size_t json_array_find(const json_t *array, const json_t *value)
{
    size_t i = 0;
    while (i < json_array_size(array) && !json_equal(json_array_get(array, i), value))
        i++;
    return i;
}

const char *json_text_of(const json_t *value)
{
    return json_is_string(value) ? json_string_value(value) : "";
}

const char *json_text_at(const json_t *object, const char *key)
{
    return json_text_of(json_object_get(object, key));
}

double json_number_at(const json_t *object, const char *key)
{
    return json_number_value(json_object_get(object, key));
}

int json_int_at(const json_t *object, const char *key)
{
    return (int)fmax(fmin(json_number_at(object, key), INT_MAX), INT_MIN);
}

static void set_start(json_t *object, Span span)
{
    Position start = span_position(span);
    json_object_set_new(object, "file", string_to_json(span.source ? span.source->path : NULL));
    json_object_set_new(object, "line", json_integer(start.line));
    json_object_set_new(object, "column", json_integer(start.column));
}

static Position end_position(Span span)
{
    return span_position((Span){span.source, span.end, span.end});
}

void json_set_place(json_t *object, Span span)
{
    Position end = end_position(span);
    set_start(object, span);
    json_object_set_new(object, "end_line", json_integer(end.line));
    json_object_set_new(object, "end_column", json_integer(end.column));
}

json_t *diagnostic_to_json(const Diagnostic *diagnostic)
{
    Span span = diagnostic->span;
    json_t *object =
        json_pack("{ss}", "severity", diagnostic->severity == SEVERITY_ERROR ? "error" : "warning");
    json_set_place(object, span);
    json_object_set_new(object, "message", string_to_json(diagnostic->message));
    if (!span.source)
        return object;
    Span line = source_line(span.source, span_position(span).line);
    const char *text = span.source->text + line.start;
    size_t length = strnlen(text, line.end - line.start);
    if (length <= LONGEST_QUOTED_LINE)
        json_object_set_new(object, "source_line", bytes_to_json(text, length));
    return object;
}

json_t *result_new(const Method *method, Verdict verdict, const char *reason)
{
    json_t *result = json_pack("{soso}", "name", string_to_json(method->name), "signature",
                               string_to_json(method->signature));
    set_start(result, method->span);
    Span extent = method->extent.source ? method->extent : method->span;
    json_object_set_new(result, "end_line", json_integer(end_position(extent).line));
    result_set_verdict(result, verdict, reason);
    json_object_update_new(result, json_pack("{sf sb s[] s[] s[] s[] sn}", "seconds", 0.0, "cached",
                                             false, "assumptions", "warnings", "invariants",
                                             "obligations", "counterexample"));
    result_set_statistics(result, &(Statistics){0});
    return result;
}

Verdict result_verdict(const json_t *result)
{
    for (Verdict verdict = 0; verdict < VERDICT_COUNT; verdict++)
        if (strcmp(json_text_at(result, "verdict"), verdict_names[verdict]) == 0)
            return verdict;
    return VERDICT_UNKNOWN;
}

void result_set_verdict(json_t *result, Verdict verdict, const char *reason)
{
    json_object_set_new(result, "verdict", json_string(verdict_name(verdict)));
    json_object_set_new(result, "reason", string_to_json(reason));
}

void result_set_internal_error(json_t *result, const char *reason)
{
    result_set_verdict(result, VERDICT_UNKNOWN, reason);
    json_object_set_new(result, "internal_error", json_true());
}

void result_set_statistics(json_t *result, const Statistics *statistics)
{
    json_t *stats = json_object();
#define COUNTER(name, meaning) json_object_set_new(stats, #name, json_integer(statistics->name));
    STATISTICS(COUNTER)
#undef COUNTER
    json_object_set_new(stats, "prover_seconds", json_real(statistics->prover_seconds));
    json_object_set_new(stats, "peak_megabytes", json_integer(0));
    json_object_set_new(result, "stats", stats);
}
