#include "report/reliance.h"

#include <string.h>

typedef struct {
    Arena *arena;
    NameTable results; /* by key_of */
} Settlement;

/* Two modules can give two methods one signature, and so can two local classes. */
static const char *key_of(Arena *arena, const json_t *object, const char *signature)
{
    return arena_format(arena, "%s %d %d %s", json_text_at(object, signature),
                        json_int_at(object, "line"), json_int_at(object, "column"),
                        json_text_at(object, "file"));
}

bool is_about_callee(const json_t *diagnostic)
{
    return json_object_get(diagnostic, "callee");
}

static void drop_warnings(json_t *diagnostics)
{
    for (size_t i = json_array_size(diagnostics); i-- > 0;)
        if (is_about_callee(json_array_get(diagnostics, i)))
            json_array_remove(diagnostics, i);
}

static void warn(Arena *arena, json_t *result, const json_t *callee, size_t others)
{
    const char *message = arena_format(
        arena, "the proof of %s rests on %s, which is %s%s", json_text_at(result, "name"),
        json_text_at(callee, "name"), json_text_at(callee, "verdict"),
        others ? arena_format(arena, ", and on %zu more that did not verify", others) : "");
    json_array_append_new(json_object_get(result, "warnings"),
                          json_pack("{ss ss si si ss ss}", "severity", "warning", "file",
                                    json_text_at(result, "file"), "line",
                                    json_int_at(result, "line"), "column",
                                    json_int_at(result, "column"), "message", message, "callee",
                                    json_text_at(callee, "signature")));
}

/* NULL if the record is of a contract that was proved. The callee is left in `failed` if it was
 * tried in vain. */
static const char *settle_record(const Settlement *settlement, json_t *record,
                                 const json_t **failed)
{
    const char *text = json_text_at(record, "text");
    if (strcmp(json_text_at(record, "kind"), "contract") != 0)
        return text;
    const char *key = key_of(settlement->arena, record, "method");
    const json_t *callee = name_table_get(&settlement->results, key, strlen(key));
    bool is_proved = callee && result_verdict(callee) == VERDICT_VERIFIED;
    json_object_set_new(record, "is_proved", json_boolean(is_proved));
    if (is_proved)
        return NULL;
    *failed = callee;
    return arena_format(settlement->arena, "%s, which this run did not prove%s%s", text,
                        callee ? ": it is " : "", json_text_at(callee, "verdict"));
}

static void settle_result(const Settlement *settlement, json_t *result)
{
    const json_t *records = json_object_get(result, "rests_on");
    if (!records)
        return;
    json_t *texts = json_array();
    NameTable listed = {0};
    const json_t *first_failed = NULL;
    size_t failures = 0;
    for (size_t i = 0; i < json_array_size(records); i++) {
        const json_t *failed = NULL;
        const char *text = settle_record(settlement, json_array_get(records, i), &failed);
        if (failed && failures++ == 0)
            first_failed = failed;
        if (!text || name_table_get(&listed, text, strlen(text)))
            continue;
        name_table_put(settlement->arena, &listed, text, strlen(text), text);
        json_array_append_new(texts, json_string(text));
    }
    json_object_set_new(result, "assumptions", texts);
    drop_warnings(json_object_get(result, "warnings"));
    if (first_failed && result_verdict(result) == VERDICT_VERIFIED)
        warn(settlement->arena, result, first_failed, failures - 1);
}

void settle_results(const json_t *results)
{
    Settlement settlement = {.arena = arena_new()};
    for (size_t i = 0; i < json_array_size(results); i++) {
        const json_t *result = json_array_get(results, i);
        const char *key = key_of(settlement.arena, result, "signature");
        name_table_put(settlement.arena, &settlement.results, key, strlen(key), result);
    }
    for (size_t i = 0; i < json_array_size(results); i++)
        settle_result(&settlement, json_array_get(results, i));
    arena_free(settlement.arena);
}

void settle_report(json_t *report)
{
    const json_t *results = json_object_get(report, "methods");
    json_t *diagnostics = json_object_get(report, "diagnostics");
    settle_results(results);
    drop_warnings(diagnostics);
    for (size_t i = 0; i < json_array_size(results); i++) {
        const json_t *warnings = json_object_get(json_array_get(results, i), "warnings");
        for (size_t j = 0; j < json_array_size(warnings); j++)
            if (is_about_callee(json_array_get(warnings, j)))
                json_array_append(diagnostics, json_array_get(warnings, j));
    }
}
