#include "report/merge.h"

#include "report/reliance.h"
#include "report/scan.h"

#include <ctype.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    json_t *result;
    size_t file; /* its place among the reports' files */
} Entry;

typedef struct {
    Diagnostics *problems;
    json_t *reports;
} Merge;

#define COMPLAIN(merge, ...) diagnose((merge)->problems, SEVERITY_ERROR, (Span){0}, __VA_ARGS__)

static bool is_report(json_t *report)
{
    int schema = 0;
    json_t *diagnostics = NULL;
    json_t *methods = NULL;
    if (json_unpack(report, "{si so so}", "schema", &schema, "diagnostics", &diagnostics, "methods",
                    &methods) != 0 ||
        schema != 1 || !json_is_array(diagnostics) || !json_is_array(methods))
        return false;
    for (size_t i = 0; i < json_array_size(methods); i++) {
        const json_t *result = json_array_get(methods, i);
        const char *verdict = json_text_at(result, "verdict");
        if (!*json_text_at(result, "name") ||
            strcmp(verdict, verdict_name(result_verdict(result))) != 0)
            return false;
    }
    return true;
}

static bool has_more(FILE *in)
{
    int next = fgetc(in);
    while (isspace(next))
        next = fgetc(in);
    return next != EOF && ungetc(next, in) != EOF;
}

static void read_reports(Merge *merge, const char *path, FILE *in)
{
    do {
        json_error_t error;
        json_t *report = json_loadf(in, JSON_DISABLE_EOF_CHECK, &error);
        if (report && is_report(report)) {
            json_array_append_new(merge->reports, report);
            continue;
        }
        if (report)
            COMPLAIN(merge, "%s is not a report of schema 1", path);
        else
            COMPLAIN(merge, "%s is not JSON: line %d: %s", path, error.line, error.text);
        json_decref(report);
        return;
    } while (has_more(in));
}

static void read_path(Merge *merge, const char *path)
{
    if (strcmp(path, "-") == 0) {
        read_reports(merge, "standard input", stdin);
        return;
    }
    FILE *in = fopen(path, "re");
    if (!in) {
        COMPLAIN(merge, "cannot read %s: %s", path, strerror(errno));
        return;
    }
    read_reports(merge, path, in);
    fclose(in);
}

static void check_shards(Merge *merge)
{
    const json_t *first = NULL;
    json_t *seen = json_array();
    for (size_t i = 0; i < json_array_size(merge->reports); i++) {
        const json_t *shard = json_object_get(json_array_get(merge->reports, i), "shard");
        if (!shard)
            continue;
        first = first ? first : shard;
        json_t *index = json_object_get(shard, "index");
        if (json_int_at(shard, "count") != json_int_at(first, "count") ||
            strcmp(json_text_at(shard, "run"), json_text_at(first, "run")) != 0)
            COMPLAIN(merge, "shard %d/%d is of other sources or another selection than shard %d/%d",
                     json_int_at(shard, "index"), json_int_at(shard, "count"),
                     json_int_at(first, "index"), json_int_at(first, "count"));
        else if (json_array_find(seen, index) < json_array_size(seen))
            COMPLAIN(merge, "shard %d is given twice", json_int_at(shard, "index"));
        else
            json_array_append(seen, index);
    }
    int count = json_int_at(first, "count");
    for (int index = 1; index <= count && !merge->problems->errors; index++) {
        json_t *wanted = json_integer(index);
        if (json_array_find(seen, wanted) == json_array_size(seen))
            COMPLAIN(merge, "shard %d/%d is missing: only %zu of them are given", index, count,
                     json_array_size(seen));
        json_decref(wanted);
    }
    json_decref(seen);
}

/* The elements of the reports' lists under `key`, without those that an earlier report has. */
static json_t *united(const Merge *merge, const char *key)
{
    json_t *all = json_array();
    for (size_t i = 0; i < json_array_size(merge->reports); i++) {
        const json_t *list = json_object_get(json_array_get(merge->reports, i), key);
        size_t earlier = json_array_size(all);
        for (size_t j = 0; j < json_array_size(list); j++)
            if (json_array_find(all, json_array_get(list, j)) >= earlier)
                json_array_append(all, json_array_get(list, j));
    }
    return all;
}

/* The order of `select_methods`. */
static int compare_entries(const void *left, const void *right)
{
    const Entry *one = left;
    const Entry *other = right;
    if (one->file != other->file)
        return one->file < other->file ? -1 : 1;
    static const char *const keys[] = {"line", "column"};
    for (size_t i = 0; i < COUNT_OF(keys); i++)
        if (json_int_at(one->result, keys[i]) != json_int_at(other->result, keys[i]))
            return json_int_at(one->result, keys[i]) < json_int_at(other->result, keys[i]) ? -1 : 1;
    return strcmp(json_text_at(one->result, "signature"), json_text_at(other->result, "signature"));
}

static json_t *in_order(const Merge *merge, const char *key, const json_t *files)
{
    VECTOR(Entry) entries = {0};
    for (size_t i = 0; i < json_array_size(merge->reports); i++) {
        const json_t *methods = json_object_get(json_array_get(merge->reports, i), key);
        for (size_t j = 0; j < json_array_size(methods); j++) {
            json_t *result = json_array_get(methods, j);
            size_t file = json_array_find(files, json_object_get(result, "file"));
            PUSH(merge->problems->arena, &entries, (Entry){result, file});
        }
    }
    if (entries.count)
        qsort(entries.items, entries.count, sizeof *entries.items, compare_entries);
    json_t *methods = json_array();
    for (size_t i = 0; i < entries.count; i++)
        json_array_append(methods, entries.items[i].result);
    return methods;
}

static void merge_scans(const Merge *merge, json_t *report)
{
    size_t scans = 0;
    for (size_t i = 0; i < json_array_size(merge->reports); i++)
        scans += report_is_scan(json_array_get(merge->reports, i));
    if (scans && scans < json_array_size(merge->reports)) {
        report_add_error(report, "the report of a scan cannot be merged with one of verify");
    } else if (scans) {
        json_object_set_new(report, "command", json_string("scan"));
        json_object_set_new(report, "classes",
                            in_order(merge, "classes", json_object_get(report, "files")));
        summarise_scan(report);
    }
}

json_t *read_report_files(StringList paths, Diagnostics *problems)
{
    Merge merge = {problems, json_array()};
    for (size_t i = 0; i < paths.count; i++)
        read_path(&merge, paths.items[i]);
    return merge.reports;
}

json_t *merge_reports(StringList paths)
{
    Diagnostics problems = {.arena = arena_new()};
    Merge merge = {&problems, read_report_files(paths, &problems)};
    check_shards(&merge);
    json_t *report = report_new(&problems);
    json_t *diagnostics = united(&merge, "diagnostics");
    json_t *files = united(&merge, "files");
    json_t *methods = in_order(&merge, "methods", files);
    json_array_extend(json_object_get(report, "diagnostics"), diagnostics);
    json_object_set_new(report, "methods", methods);
    json_object_set_new(report, "files", files);
    settle_report(report);
    merge_scans(&merge, report);
    if (!json_array_size(methods) && !report_errors(report))
        report_add_error(report, "the reports have no method");
    json_decref(diagnostics);
    json_decref(merge.reports);
    arena_free(problems.arena);
    return report;
}
