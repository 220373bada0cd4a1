#include "prove/cache.h"

#include "base/text.h"
#include "prove/store.h"

#include <stdlib.h>
#include <string.h>

/* Only this many of the latest answers about a goal are compared with a query. */
enum { SCANNED_ENTRIES = 256 };

typedef struct Entry Entry;

/* The formulas that differ in bound variables only. */
typedef struct {
    size_t number;
    VECTOR(const Entry *) entries; /* those with this goal */
} Formula;

/* Numbers of formulas, the highest first: the newest ones tell contexts apart soonest. */
typedef VECTOR(size_t) Context;

struct Entry {
    const char *prover; /* NULL if not valid */
    Effort effort;
    bool is_core;
    Context context;
};

struct Cache {
    Work *work;
    Digest salt;
    bool is_final;
    Table formula_of_term;
    NameTable formulas;
    NameTable answers; /* by key, as in the store */
    TermList sequence; /* of the current query */
    Context context;   /* likewise */
    Digest key;        /* likewise */
};

Cache *cache_new(Work *work, const char *provers, bool is_final)
{
    Cache *cache = NEW(work->arena, Cache);
    /* What was only suggested must not answer a final check. */
    Digester salt = digest_start();
    digest_string(&salt, provers);
    digest_number(&salt, is_final);
    *cache = (Cache){work, digest_end(salt), .is_final = is_final};
    return cache;
}

static Formula *formula_of(Cache *cache, Term term)
{
    Formula *formula = table_get(&cache->formula_of_term, term);
    if (formula)
        return formula;
    Arena *arena = cache->work->arena;
    const Fingerprint *print = fingerprint_of(cache->work->logic, term);
    Text key = {.arena = arena};
    text_add_bytes(&key, (const char *)print->shape.bytes, sizeof print->shape.bytes);
    for (size_t i = 0; i < print->symbols.count; i++)
        text_add_bytes(&key, (const char *)&print->symbols.items[i]->id, sizeof(uint32_t));
    formula = name_table_get(&cache->formulas, key.bytes, key.length);
    if (!formula) {
        formula = NEW(arena, Formula);
        formula->number = cache->formulas.count;
        name_table_put(arena, &cache->formulas, key.bytes, key.length, formula);
    }
    table_put(arena, &cache->formula_of_term, term, formula);
    return formula;
}

static int compare_descending(const void *left, const void *right)
{
    size_t first = *(const size_t *)left;
    size_t second = *(const size_t *)right;
    return (first < second) - (first > second);
}

static void set_context(Cache *cache, TermList hypotheses, Context *context)
{
    context->count = 0;
    for (size_t i = 0; i < hypotheses.count; i++)
        PUSH(cache->work->arena, context, formula_of(cache, hypotheses.items[i])->number);
    if (context->count)
        qsort(context->items, context->count, sizeof(size_t), compare_descending);
}

static bool includes(Context whole, Context part)
{
    size_t j = 0;
    for (size_t i = 0; i < part.count; i++) {
        while (j < whole.count && whole.items[j] > part.items[i])
            j++;
        if (j == whole.count || whole.items[j] != part.items[i])
            return false;
    }
    return true;
}

static bool failure_suffices(const Cache *cache, const Query *query, Effort effort)
{
    return !cache->is_final && !query->wants_model && effort >= query->effort;
}

static bool entry_answers(const Cache *cache, const Entry *entry, const Query *query)
{
    if (entry->prover)
        return (entry->is_core || !query->wants_core) && includes(cache->context, entry->context);
    return failure_suffices(cache, query, entry->effort) &&
           includes(entry->context, cache->context);
}

static TermList hypotheses_within(Cache *cache, const Query *query, Context context)
{
    TermList within = {0};
    for (size_t i = 0; i < query->hypotheses.count; i++) {
        size_t number = formula_of(cache, query->hypotheses.items[i])->number;
        if (includes(context, (Context){&number, 1, 1}))
            PUSH(cache->work->arena, &within, query->hypotheses.items[i]);
    }
    return within;
}

static bool find_in_order(Cache *cache, const Query *query, Reply *reply)
{
    const Formula *goal = formula_of(cache, query->goal);
    if (goal->entries.count)
        set_context(cache, query->hypotheses, &cache->context);
    for (size_t i = 1; i <= goal->entries.count && i <= SCANNED_ENTRIES; i++) {
        const Entry *entry = goal->entries.items[goal->entries.count - i];
        if (!entry_answers(cache, entry, query))
            continue;
        *reply = (Reply){.is_valid = entry->prover != NULL, .prover = entry->prover};
        if (reply->is_valid && query->wants_core)
            reply->core = hypotheses_within(cache, query, entry->context);
        return true;
    }
    return false;
}

static void add_in_order(Cache *cache, const Query *query, const Reply *reply)
{
    Entry *entry = NEW(cache->work->arena, Entry);
    entry->prover = reply->is_valid ? reply->prover : NULL;
    entry->effort = query->effort;
    entry->is_core = reply->is_valid && query->wants_core;
    set_context(cache, entry->is_core ? reply->core : query->hypotheses, &entry->context);
    Formula *goal = formula_of(cache, query->goal);
    PUSH(cache->work->arena, &goal->entries, entry);
}

/* An answer is "open EFFORT", "valid PROVER", or "valid PROVER :" and a 0 or 1 for each
 * hypothesis, which marks the core. */
static const char *write_answer(Arena *arena, const Query *query, const Reply *reply)
{
    if (!reply->is_valid)
        return arena_format(arena, "open %d", (int)query->effort);
    Text answer = {.arena = arena};
    text_format(&answer, "valid %s%s", reply->prover, query->wants_core ? " :" : "");
    for (size_t i = 0; query->wants_core && i < query->hypotheses.count; i++)
        text_add(&answer, term_listed(reply->core, query->hypotheses.items[i]) ? "1" : "0");
    return text_string(&answer);
}

static bool read_core(Arena *arena, const char *marks, const Query *query, TermList *core)
{
    size_t count = query->hypotheses.count;
    if (strncmp(marks, " :", 2) != 0 || strspn(marks + 2, "01") != count || marks[count + 2])
        return false;
    for (size_t i = 0; i < count; i++)
        if (marks[i + 2] == '1')
            PUSH(arena, core, query->hypotheses.items[i]);
    return true;
}

static bool read_answer(Cache *cache, const char *answer, const Query *query, Reply *reply)
{
    Arena *arena = cache->work->arena;
    *reply = (Reply){0};
    if (strncmp(answer, "open ", 5) == 0)
        return answer[5] >= '0' && answer[5] <= '0' + EFFORT_FULL &&
               failure_suffices(cache, query, (Effort)(answer[5] - '0'));
    if (strncmp(answer, "valid ", 6) != 0)
        return false;
    size_t length = strcspn(answer + 6, " ");
    reply->is_valid = true;
    reply->prover = arena_string(arena, answer + 6, length);
    return !query->wants_core || read_core(arena, answer + 6 + length, query, &reply->core);
}

static bool find_exact(Cache *cache, const Query *query, Reply *reply)
{
    Work *work = cache->work;
    cache->sequence.count = 0;
    PUSH(work->arena, &cache->sequence, query->goal);
    for (size_t i = 0; i < query->hypotheses.count; i++)
        PUSH(work->arena, &cache->sequence, query->hypotheses.items[i]);
    cache->key = fingerprint_sequence(work->logic, &cache->salt, cache->sequence);
    const char *answer = name_table_get(&cache->answers, &cache->key, sizeof cache->key);
    if (!answer && work->store)
        answer = work->store->get(work->store->context, work->arena, &cache->key);
    return answer && read_answer(cache, answer, query, reply);
}

bool cache_find(Cache *cache, const Query *query, Reply *reply)
{
    if (!cache->is_final && find_in_order(cache, query, reply))
        return true;
    if (!find_exact(cache, query, reply))
        return false;
    if (!cache->is_final)
        add_in_order(cache, query, reply);
    return true;
}

void cache_add(Cache *cache, const Query *query, const Reply *reply)
{
    Work *work = cache->work;
    /* A prover that ran out of time, or broke, may do better the next time. */
    if (!reply->is_valid && (reply->reason || cache->is_final))
        return;
    if (!cache->is_final)
        add_in_order(cache, query, reply);
    const char *answer = write_answer(work->arena, query, reply);
    name_table_put(work->arena, &cache->answers, &cache->key, sizeof cache->key, answer);
    if (work->store)
        work->store->put(work->store->context, &cache->key, answer);
}
