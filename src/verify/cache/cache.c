#include "verify/cache/cache.h"

#include "prove/store.h"
#include "verify/cache/database.h"
#include "verify/cache/graph_key.h"
#include "verify/cache/stored_term.h"

#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

struct ProofCache {
    Arena *arena;
    const CachePlace *place;
    Database *database;
};

struct MethodCache {
    const CachePlace *place;
    Work *work;
    const Graph *graph;
    Database *database;
    GraphKey key;
    ProofStore store;
};

static void digest_build(Digester *digester)
{
    struct stat status = {0};
    stat("/proc/self/exe", &status);
    digest_string(digester, BOHNE_VERSION);
    digest_number(digester, status.st_size);
    digest_number(digester, status.st_mtim.tv_sec);
    digest_number(digester, status.st_mtim.tv_nsec);
}

static void digest_provers(Digester *digester, const Options *options)
{
    Work work = {.logic = logic_new(), .arena = arena_new(), .options = options};
    Provers *provers = provers_open(&work, true);
    digest_string(digester, provers_identity(provers));
    provers_close(provers);
    arena_free(work.arena);
    logic_free(work.logic);
}

static void digest_options(Digester *digester, const Options *options)
{
    digest_number(digester, options->engine);
    digest_number(digester, options->post);
    digest_number(digester, options->seed);
    digest_bytes(digester, options->disabled, sizeof options->disabled);
    digest_number(digester, options->no_infer);
    digest_number(digester, options->no_asserts);
    digest_number(digester, options->is_scan);
    digest_number(digester, options->writes_contracts);
    digest_number(digester, options->ignore_hints);
    digest_number(digester, options->integers);
    digest_number(digester, options->check_hidden);
    digest_number(digester, options->check_termination);
}

CachePlace cache_place(const char *path, long megabytes, const Options *options,
                       const Program *program)
{
    Digester digester = digest_start();
    digest_build(&digester);
    digest_provers(&digester, options);
    digest_options(&digester, options);
    Digest tool = digest_end(digester);
    SourceList sources = program->sources;
    digest_bytes(&digester, &program->compiled_classes, sizeof program->compiled_classes);
    digest_number(&digester, program->options.jml);
    for (size_t i = 0; i < sources.count; i++) {
        digest_string(&digester, sources.items[i]->path);
        digest_bytes(&digester, sources.items[i]->text, sources.items[i]->length);
    }
    return (CachePlace){path, megabytes, tool, digest_end(digester), options};
}

static Digest key_for(const char *purpose, const Digest *scope, const void *bytes, size_t length)
{
    Digester digester = digest_start();
    digest_string(&digester, purpose);
    digest_bytes(&digester, scope, sizeof *scope);
    digest_bytes(&digester, bytes, length);
    return digest_end(digester);
}

/* Two local classes can give two methods one signature. */
static Digest result_key(const CachePlace *place, const Method *method)
{
    Digester digester = digest_start();
    digest_bytes(&digester, &place->program, sizeof place->program);
    digest_string(&digester, method->signature);
    digest_string(&digester, method->span.source ? method->span.source->path : NULL);
    digest_number(&digester, method->span.start);
    return digest_end(digester);
}

static Digest invariants_key(const MethodCache *cache)
{
    const char *signature = cache->graph->method->signature;
    return key_for("invariants", &cache->place->tool, signature, strlen(signature));
}

static json_t *get_json(Database *database, Digest key)
{
    Arena *arena = arena_new();
    const char *text = database_get(database, arena, &key);
    json_t *value = text ? json_loads(text, JSON_ALLOW_NUL, NULL) : NULL;
    arena_free(arena);
    return value;
}

static void put_json(Database *database, Digest key, const json_t *value)
{
    char *text = json_dumps(value, JSON_COMPACT);
    if (text)
        database_put(database, &key, text);
    free(text);
}

/* These options ask for more than a verdict. */
static bool needs_conditions(const Options *options)
{
    return options->emit_vcs || options->cross_check || options->draw_tree || options->trace ||
           options->print_commands;
}

static bool takes_results(const Options *options)
{
    return !needs_conditions(options) && !options->reproduce && !options->junit;
}

/* A method that is found counts as one question, which the cache answered. */
static Statistics statistics_of_hit(const json_t *earlier)
{
    return (Statistics){.predicates = json_int_at(earlier, "predicates"),
                        .user_predicates = json_int_at(earlier, "user_predicates"),
                        .prover_calls = 1,
                        .cache_hits = 1};
}

const char *cache_find_results(const CachePlace *place, MethodList methods, json_t **results)
{
    Arena *arena = arena_new();
    const char *problem = NULL;
    Database *database = database_open(arena, place->path, place->megabytes, &problem);
    bool is_wanted = database && takes_results(place->options);
    for (size_t i = 0; i < methods.count && is_wanted; i++) {
        double start = clock_now();
        json_t *result = get_json(database, result_key(place, methods.items[i]));
        if (!result)
            continue;
        Statistics statistics = statistics_of_hit(json_object_get(result, "stats"));
        result_set_statistics(result, &statistics);
        json_object_set_new(result, "cached", json_true());
        json_object_set_new(result, "seconds", json_real(clock_now() - start));
        results[i] = result;
    }
    if (database)
        database_close(database);
    arena_free(arena);
    return problem;
}

static const char *get_answer(void *context, Arena *arena, const Digest *question)
{
    MethodCache *cache = context;
    Digest key = key_for("answer", &cache->place->tool, question, sizeof *question);
    return database_get(cache->database, arena, &key);
}

static void put_answer(void *context, const Digest *question, const char *answer)
{
    MethodCache *cache = context;
    Digest key = key_for("answer", &cache->place->tool, question, sizeof *question);
    database_put(cache->database, &key, answer);
}

ProofCache *cache_open(const CachePlace *place)
{
    if (!place)
        return NULL;
    Arena *arena = arena_new();
    const char *problem = NULL;
    ProofCache *cache = NEW(arena, ProofCache);
    *cache =
        (ProofCache){arena, place, database_open(arena, place->path, place->megabytes, &problem)};
    if (cache->database)
        return cache;
    arena_free(arena);
    return NULL;
}

void cache_close(ProofCache *cache)
{
    if (!cache)
        return;
    database_close(cache->database);
    arena_free(cache->arena);
}

void cache_keep_result(ProofCache *cache, const Method *method, const json_t *result)
{
    if (cache && result_verdict(result) != VERDICT_UNKNOWN && takes_results(cache->place->options))
        put_json(cache->database, result_key(cache->place, method), result);
}

json_t *cache_find_note(ProofCache *cache, Digest topic)
{
    if (!cache || !takes_results(cache->place->options))
        return NULL;
    return get_json(cache->database, key_for("note", &cache->place->tool, &topic, sizeof topic));
}

void cache_keep_note(ProofCache *cache, Digest topic, const json_t *note)
{
    if (cache && takes_results(cache->place->options))
        put_json(cache->database, key_for("note", &cache->place->tool, &topic, sizeof topic), note);
}

MethodCache *cache_for_method(ProofCache *cache, Work *work, const Graph *graph)
{
    if (!cache)
        return NULL;
    MethodCache *view = NEW(work->arena, MethodCache);
    *view = (MethodCache){.place = cache->place,
                          .work = work,
                          .graph = graph,
                          .database = cache->database,
                          .key = graph_key(work, graph, &cache->place->tool),
                          .store = {view, get_answer, put_answer}};
    /* A solver that is spared some queries finds other models, and a trace is of a cold run. */
    work->store = work->options->trace ? NULL : &view->store;
    return view;
}

/* Returns whether every conjunct was restored. */
static bool restore_invariants(const MethodCache *cache, const json_t *stored, Matching matching,
                               TermList *invariants)
{
    Work *work = cache->work;
    bool is_whole = true;
    for (size_t i = 0; i < cache->graph->locations.count; i++) {
        const json_t *conjuncts = json_array_get(stored, i);
        SymbolList symbols = {0};
        if (matching == MATCH_BY_NAME) {
            SymbolList in_scope = cache->graph->locations.items[i]->variables;
            symbols = (SymbolList){in_scope.items, in_scope.count, in_scope.count};
        }
        for (size_t j = 0; j < cache->key.vocabulary.count; j++)
            if (matching == MATCH_BY_PLACE ||
                cache->key.vocabulary.items[j]->kind != SYMBOL_LOCAL ||
                cache->key.vocabulary.items[j]->definition)
                PUSH(work->arena, &symbols, cache->key.vocabulary.items[j]);
        for (size_t j = 0; j < json_array_size(conjuncts); j++) {
            Term conjunct = term_restore(work->logic, work->arena, json_array_get(conjuncts, j),
                                         symbols, matching);
            if (conjunct)
                PUSH(work->arena, &invariants[i], conjunct);
            is_whole = is_whole && conjunct;
        }
    }
    return is_whole;
}

/* NULL unless every conjunct can be stored. */
static json_t *store_invariants(const MethodCache *cache, const TermList *invariants)
{
    json_t *stored = json_array();
    bool is_whole = true;
    for (size_t i = 0; i < cache->graph->locations.count; i++) {
        json_t *conjuncts = json_array();
        for (size_t j = 0; j < invariants[i].count && is_whole; j++)
            is_whole = json_array_append_new(conjuncts,
                                             term_store(cache->work->arena, invariants[i].items[j],
                                                        cache->key.vocabulary)) == 0;
        json_array_append_new(stored, conjuncts);
    }
    if (is_whole)
        return stored;
    json_decref(stored);
    return NULL;
}

static void keep_invariants(MethodCache *cache, json_t *invariants)
{
    if (cache->graph->locations.count > 2)
        put_json(cache->database, invariants_key(cache), invariants);
}

void cache_keep_findings(MethodCache *cache, const Findings *findings)
{
    json_t *invariants = cache ? store_invariants(cache, findings->invariants) : NULL;
    if (!invariants)
        return;
    keep_invariants(cache, invariants);
    json_t *measures = store_invariants(cache, findings->measures);
    if (!measures) {
        json_decref(invariants);
        return;
    }
    json_t *provers = json_array();
    json_t *dead = json_array();
    for (size_t i = 0; i < cache->graph->obligations.count; i++)
        json_array_append_new(provers, string_to_json(findings->provers[i]));
    for (size_t i = 0; i < cache->graph->narrowings.count; i++)
        json_array_append_new(dead, json_boolean(findings->is_dead[i]));
    const Statistics *statistics = &cache->work->statistics;
    json_t *stored = json_pack("{so so so so sb si si}", "invariants", invariants, "measures",
                               measures, "provers", provers, "dead", dead, "never_returns",
                               findings->never_returns, "predicates", (int)statistics->predicates,
                               "user_predicates", (int)statistics->user_predicates);
    if (!work_is_late(cache->work)) /* or the search for dead code may have been cut short */
        put_json(cache->database, cache->key.digest, stored);
    json_decref(stored);
}

bool cache_find_findings(MethodCache *cache, Findings *findings)
{
    if (!cache || needs_conditions(cache->place->options))
        return false;
    json_t *stored = get_json(cache->database, cache->key.digest);
    if (!stored)
        return false;
    Arena *arena = cache->work->arena;
    *findings = findings_new(arena, cache->graph);
    for (size_t i = 0; i < cache->graph->obligations.count; i++)
        findings->provers[i] = arena_format(
            arena, "%s", json_text_of(json_array_get(json_object_get(stored, "provers"), i)));
    for (size_t i = 0; i < cache->graph->narrowings.count; i++)
        findings->is_dead[i] = json_is_true(json_array_get(json_object_get(stored, "dead"), i));
    findings->never_returns = json_is_true(json_object_get(stored, "never_returns"));
    bool is_whole = restore_invariants(cache, json_object_get(stored, "invariants"), MATCH_BY_PLACE,
                                       findings->invariants) &&
                    restore_invariants(cache, json_object_get(stored, "measures"), MATCH_BY_PLACE,
                                       findings->measures);
    if (is_whole) {
        cache->work->statistics = statistics_of_hit(stored);
        json_t *renamed = store_invariants(cache, findings->invariants);
        keep_invariants(cache, renamed);
        json_decref(renamed);
    }
    json_decref(stored);
    return is_whole;
}

const TermList *cache_old_invariants(const MethodCache *cache, const Graph *graph)
{
    if (!cache || cache->place->options->draw_tree || cache->place->options->trace)
        return NULL;
    json_t *stored = get_json(cache->database, invariants_key(cache));
    TermList *invariants = NULL;
    if (stored && json_array_size(stored) == cache->graph->locations.count) {
        invariants = NEW_ARRAY(cache->work->arena, TermList, cache->graph->locations.count);
        MethodCache view = *cache;
        view.graph = graph;
        if (graph != cache->graph)
            view.key = graph_key(cache->work, graph, &cache->place->tool);
        restore_invariants(&view, stored, MATCH_BY_NAME, invariants);
    }
    json_decref(stored);
    return invariants;
}
