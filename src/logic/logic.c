#include "logic/logic.h"

#include "base/fatal.h"

#include <string.h>

enum { FIRST_BUCKET_COUNT = 1024 };

typedef struct Bucket {
    uint64_t hash;
    Term term;
} Bucket;

Logic *logic_new(void)
{
    Arena *arena = arena_new();
    Logic *logic = NEW(arena, Logic);
    logic->arena = arena;
    logic->bool_type = (struct TypeNode){.kind = TYPE_BOOL, .logic = logic};
    logic->int_type = (struct TypeNode){.kind = TYPE_INT, .logic = logic};
    logic->object_type = (struct TypeNode){.kind = TYPE_OBJECT, .logic = logic};
    logic->bucket_count = FIRST_BUCKET_COUNT;
    logic->buckets = NEW_ARRAY(arena, Bucket, logic->bucket_count);
    logic->true_term = logic_intern(logic, (TermKey){.kind = TERM_TRUE, .type = type_bool(logic)});
    logic->false_term =
        logic_intern(logic, (TermKey){.kind = TERM_FALSE, .type = type_bool(logic)});
    logic->null_term =
        logic_intern(logic, (TermKey){.kind = TERM_NULL, .type = type_object(logic)});
    return logic;
}

void logic_free(Logic *logic)
{
    if (logic)
        arena_free(logic->arena);
}

Arena *logic_arena(Logic *logic)
{
    return logic->arena;
}

Table *logic_memo(Logic *logic, MemoKind kind)
{
    return &logic->memos[kind];
}

void notes_grow(Logic *logic, Notes *notes)
{
    size_t capacity = 2 * (size_t)logic->term_count;
    struct Note *slots = NEW_ARRAY(logic->arena, struct Note, capacity);
    if (notes->capacity)
        memcpy(slots, notes->slots, notes->capacity * sizeof *slots);
    *notes = (Notes){slots, capacity};
}

static uint64_t mix(uint64_t hash, uint64_t value)
{
    hash = (hash ^ value) * 0x9e3779b97f4a7c15U;
    return hash ^ (hash >> 29);
}

static uint64_t hash_key(const TermKey *key)
{
    uint64_t hash = mix(key->kind + 1, (uint64_t)key->number << 8 | (uint64_t)key->number >> 56);
    hash = mix(hash, key->symbol ? key->symbol->id + 1U : 0);
    for (size_t i = 0; i < key->count; i++)
        hash = mix(hash, key->operands[i]->id);
    return hash;
}

static bool has_key(Term term, const TermKey *key)
{
    if (term->kind != key->kind || term->type != key->type || term->symbol != key->symbol ||
        term->number != key->number || term->count != key->count)
        return false;
    for (size_t i = 0; i < key->count; i++)
        if (term->operands[i] != key->operands[i])
            return false;
    return true;
}

static void grow_buckets(Logic *logic)
{
    size_t count = 2 * logic->bucket_count;
    Bucket *buckets = NEW_ARRAY(logic->arena, Bucket, count);
    for (size_t i = 0; i < logic->bucket_count; i++) {
        if (!logic->buckets[i].term)
            continue;
        size_t index = logic->buckets[i].hash & (count - 1);
        while (buckets[index].term)
            index = (index + 1) & (count - 1);
        buckets[index] = logic->buckets[i];
    }
    logic->buckets = buckets;
    logic->bucket_count = count;
}

/* Loose variables are ordered by id. With `merged` NULL this only counts. */
static size_t merge_loose(Term left, Term right, Symbol **merged)
{
    size_t count = 0;
    for (size_t i = 0, j = 0; i < left->loose_count || j < right->loose_count; count++) {
        bool from_left = j == right->loose_count ||
                         (i < left->loose_count && left->loose[i]->id <= right->loose[j]->id);
        Symbol *next = from_left ? left->loose[i++] : right->loose[j];
        if (j < right->loose_count && right->loose[j] == next)
            j++;
        if (merged)
            merged[count] = next;
    }
    return count;
}

static void add_loose(Arena *arena, struct TermNode *term, Term operand)
{
    size_t count = merge_loose(term, operand, NULL);
    if (count == term->loose_count)
        return;
    if (count == operand->loose_count) {
        term->loose = operand->loose;
    } else {
        Symbol **merged = NEW_ARRAY(arena, Symbol *, count);
        merge_loose(term, operand, merged);
        term->loose = merged;
    }
    term->loose_count = count;
}

static void remove_loose(Arena *arena, struct TermNode *term, const Symbol *variable)
{
    if (!term_has_loose(term, variable))
        return;
    Symbol **rest = NEW_ARRAY(arena, Symbol *, term->loose_count);
    size_t count = 0;
    for (size_t i = 0; i < term->loose_count; i++)
        if (term->loose[i] != variable)
            rest[count++] = term->loose[i];
    term->loose = rest;
    term->loose_count = count;
}

static Term new_term(Logic *logic, const TermKey *key)
{
    REQUIRE(logic->term_count < UINT32_MAX);
    struct TermNode *term = arena_allocate(logic->arena, sizeof *term + key->count * sizeof(Term));
    term->kind = key->kind;
    term->id = logic->term_count++;
    term->type = key->type;
    term->symbol = key->symbol;
    term->number = key->number;
    term->count = key->count;
    for (size_t i = 0; i < key->count; i++) {
        term->operands[i] = key->operands[i];
        term->has_binder |= key->operands[i]->has_binder;
        add_loose(logic->arena, term, key->operands[i]);
        if (term->depth <= key->operands[i]->depth)
            term->depth = key->operands[i]->depth + 1;
    }
    if (term->depth > TERM_DEPTH_LIMIT)
        out_of_memory();
    if (term_is_binder(term)) {
        term->has_binder = true;
        remove_loose(logic->arena, term, key->symbol);
    } else if (key->symbol && key->symbol->kind == SYMBOL_BOUND) {
        term->loose = &term->symbol;
        term->loose_count = 1;
    }
    return term;
}

void logic_freeze(Logic *logic)
{
    if (logic->frozen)
        return;
    logic->frozen = logic->buckets;
    logic->frozen_count = logic->bucket_count;
    logic->frozen_terms = logic->term_count;
    logic->bucket_count = FIRST_BUCKET_COUNT;
    logic->buckets = NEW_ARRAY(logic->arena, Bucket, logic->bucket_count);
}

/* The bucket of the term, or the empty one where it belongs. */
static size_t find_bucket(const Bucket *buckets, size_t count, uint64_t hash, const TermKey *key)
{
    size_t index = hash & (count - 1);
    while (buckets[index].term &&
           !(buckets[index].hash == hash && has_key(buckets[index].term, key)))
        index = (index + 1) & (count - 1);
    return index;
}

Term logic_intern(Logic *logic, TermKey key)
{
    if (2 * (logic->term_count - logic->frozen_terms) >= logic->bucket_count)
        grow_buckets(logic);
    uint64_t hash = hash_key(&key);
    size_t index = find_bucket(logic->buckets, logic->bucket_count, hash, &key);
    Term term = logic->buckets[index].term;
    if (!term && logic->frozen)
        term = logic->frozen[find_bucket(logic->frozen, logic->frozen_count, hash, &key)].term;
    if (!term) {
        term = new_term(logic, &key);
        logic->buckets[index] = (Bucket){hash, term};
    }
    return term;
}
