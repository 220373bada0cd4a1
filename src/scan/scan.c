#include "scan/scan.h"

#include "base/embedded.h"
#include "front/load.h"
#include "program/asserts.h"
#include "scan/search/collections.h"
#include "scan/stages.h"
#include "scan/subject.h"
#include "scan/surroundings.h"
#include "verify/method.h"

#include <string.h>

void prepare_for_scan(Session *session)
{
    const EmbeddedFile *keys = embedded_file("scan/search/Keys.java");
    session->companion = source_new(session->arena, keys->path, keys->text, keys->length);
}

MethodList entry_points_of_all(Session *session)
{
    ClassList classes = session->program->classes;
    MethodList all = {0};
    for (size_t i = 0; i < classes.count; i++) {
        if (classes.items[i]->is_library || classes.items[i]->outer)
            continue;
        MethodList own = entry_points(session->specifications, classes.items[i]);
        for (size_t j = 0; j < own.count; j++)
            PUSH(session->arena, &all, own.items[j]);
    }
    return all;
}

MethodList select_entry_points(Session *session, const Selection *selection)
{
    MethodList all = entry_points_of_all(session);
    MethodList named = select_among(session, selection, all);
    MethodList chosen = {0};
    Table is_entry = {0};
    for (size_t i = 0; i < all.count; i++)
        table_put(session->arena, &is_entry, all.items[i], all.items[i]);
    for (size_t i = 0; i < named.count; i++) {
        const Method *method = named.items[i];
        if (table_get(&is_entry, method) &&
            is_in_shard(selection, class_nest(method->owner)->full_name))
            PUSH(session->arena, &chosen, named.items[i]);
    }
    if (named.count && !chosen.count && !selection->shards)
        diagnose(&session->diagnostics, SEVERITY_ERROR, (Span){0},
                 "no client can call %s; scan takes the methods that call it",
                 named.items[0]->name);
    return chosen;
}

MethodList scan_representatives(Session *session, MethodList entries)
{
    MethodList representatives = {0};
    Table seen = {0};
    for (size_t i = 0; i < entries.count; i++) {
        const Class *class = class_nest(entries.items[i]->owner);
        if (table_get(&seen, class))
            continue;
        table_put(session->arena, &seen, class, class);
        Method *first = entry_points(session->specifications, class).items[0];
        PUSH(session->arena, &representatives, first);
    }
    return representatives;
}

/* The same class, in another load of its file. */
static const Class *find_twin(const Program *program, const Class *class)
{
    for (size_t i = 0; i < program->classes.count; i++)
        if (span_equal(program->classes.items[i]->span, class->span) &&
            !program->classes.items[i]->outer)
            return program->classes.items[i];
    return NULL;
}

/* The sources are loaded anew as a program of their own, unless that would be the same one.
 * Should that fail, the whole program is scanned, and the memory does not cover it. */
static json_t *scan_among(const Commons *commons, const Class *class, SourceList sources,
                          Channel *channel, const ScanMemory *memory)
{
    double start = clock_now();
    Specifications *specifications = commons->session->specifications;
    const Program *whole = specifications->program;
    Arena *arena = arena_new();
    Logic *logic = logic_new();
    Diagnostics diagnostics = {.arena = arena};
    const Source *makers = collection_makers_source(arena, entry_points(specifications, class));
    if (makers)
        PUSH(arena, &sources, makers);
    Program *part = makers || sources.count < whole->sources.count
                        ? program_load(arena, logic, sources, &whole->options, &diagnostics)
                        : NULL;
    const ScanMemory none = {0};
    if (diagnostics.errors) {
        memory = &none;
    } else if (part) {
        if (commons->options->no_asserts)
            program_drop_asserts(part);
        specifications = specifications_new(arena, part);
        class = find_twin(part, class);
    }
    logic_freeze(specifications->logic);
    json_t *outcome = scan_stages(specifications, commons->options, class, channel, memory, start);
    logic_free(logic);
    arena_free(arena);
    return outcome;
}

json_t *scan_class(const Commons *commons, Method *representative, Channel *channel)
{
    double start = clock_now();
    Session *session = commons->session;
    const Class *class = class_nest(representative->owner);
    Arena *arena = arena_new();
    SourceList sources = surroundings_of(arena, session, class);
    ProofCache *cache = cache_open(commons->cache);
    ScanMemory memory = scan_memory(cache, commons->options, session->program, class, sources);
    json_t *outcome = recall_outcome(&memory);
    if (outcome) {
        result_set_statistics(outcome, &(Statistics){.prover_calls = 1, .cache_hits = 1});
        json_object_set_new(outcome, "cached", json_true());
        json_object_set_new(outcome, "seconds", json_real(clock_now() - start));
    } else {
        outcome = scan_among(commons, class, sources, channel, &memory);
    }
    cache_keep_result(cache, representative, outcome);
    cache_close(cache);
    arena_free(arena);
    return outcome;
}

/* A worker that was cut short has left what it had found by then. */
static const json_t *latest_of(const json_t *outcome)
{
    const json_t *interim = json_array_get(json_object_get(outcome, "last_news"), 0);
    return interim ? interim : outcome;
}

static json_t *find_result(const json_t *results, const Method *method)
{
    Position place = span_position(method->span);
    for (size_t i = 0; i < json_array_size(results); i++) {
        json_t *result = json_array_get(results, i);
        if (strcmp(json_text_at(result, "signature"), method->signature) == 0 &&
            json_int_at(result, "line") == place.line &&
            json_int_at(result, "column") == place.column)
            return result;
    }
    return NULL;
}

json_t *scan_method_result(const json_t *outcome, const Method *method)
{
    const json_t *results = json_object_get(latest_of(outcome), "methods");
    json_t *result = json_deep_copy(find_result(results, method));
    if (!result) {
        result = result_new(method, VERDICT_UNKNOWN, NULL);
        json_object_set_new(result, "class", string_to_json(class_nest(method->owner)->full_name));
        json_object_set_new(result, "requires", json_array());
    }
    if (!json_object_get(outcome, "methods") && result_verdict(result) == VERDICT_UNKNOWN) {
        result_set_verdict(result, VERDICT_UNKNOWN, json_text_at(outcome, "reason"));
        if (json_object_get(outcome, "internal_error"))
            json_object_set_new(result, "internal_error", json_true());
    }
    json_object_set_new(result, "cached",
                        json_boolean(json_is_true(json_object_get(outcome, "cached"))));
    if (!method->is_implicit || result_verdict(result) != VERDICT_VERIFIED ||
        json_array_size(results) == 1)
        return result;
    json_decref(result);
    return NULL;
}

json_t *scan_class_result(const json_t *outcome, const Method *representative)
{
    const Class *class = class_nest(representative->owner);
    json_t *result =
        json_pack("{so s[] s[] si sf}", "name", string_to_json(class->full_name), "invariant",
                  "contracts", "depth", 0, "seconds", json_number_at(outcome, "seconds"));
    json_set_place(result, class->span);
    json_object_update(result, json_object_get(latest_of(outcome), "class"));
    json_object_set(result, "stats", json_object_get(outcome, "stats"));
    return result;
}
