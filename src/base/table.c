/* Open addressing with linear probing; a table is at most half full. */
#include "base/table.h"

#include <stdint.h>
#include <string.h>

enum { FIRST_CAPACITY = 16 };

struct TableEntry {
    const void *key;
    const void *value;
};

struct NameEntry {
    const void *key;
    const void *value;
    size_t length;
    uint64_t hash;
};

static uint64_t mix(uint64_t bits)
{
    bits *= UINT64_C(0x9e3779b97f4a7c15);
    return bits ^ (bits >> 32);
}

static struct TableEntry *find_address(const Table *table, const void *key)
{
    size_t mask = table->capacity - 1;
    size_t slot = mix((uintptr_t)key) & mask;
    while (table->entries[slot].key && table->entries[slot].key != key)
        slot = (slot + 1) & mask;
    return &table->entries[slot];
}

void *table_get(const Table *table, const void *key)
{
    return table->count ? (void *)find_address(table, key)->value : NULL;
}

static void grow_table(Arena *arena, Table *table)
{
    Table old = *table;
    table->capacity = old.capacity ? 2 * old.capacity : FIRST_CAPACITY;
    table->entries = NEW_ARRAY(arena, struct TableEntry, table->capacity);
    for (size_t i = 0; i < old.capacity; i++)
        if (old.entries[i].key)
            *find_address(table, old.entries[i].key) = old.entries[i];
}

void table_put(Arena *arena, Table *table, const void *key, const void *value)
{
    if (2 * table->count >= table->capacity)
        grow_table(arena, table);
    struct TableEntry *entry = find_address(table, key);
    table->count += !entry->key;
    *entry = (struct TableEntry){key, value};
}

static uint64_t hash_bytes(const unsigned char *bytes, size_t length)
{
    uint64_t hash = length;
    uint64_t word = 0;
    for (; length >= sizeof word; bytes += sizeof word, length -= sizeof word) {
        memcpy(&word, bytes, sizeof word);
        hash = mix(hash ^ word);
    }
    word = 0;
    for (size_t i = 0; i < length; i++)
        word = word << 8 | bytes[i];
    return mix(mix(hash ^ word));
}

static struct NameEntry *find_name(const NameTable *table, const void *key, size_t length,
                                   uint64_t hash)
{
    size_t mask = table->capacity - 1;
    for (size_t slot = hash & mask;; slot = (slot + 1) & mask) {
        struct NameEntry *entry = &table->entries[slot];
        if (!entry->key || (entry->hash == hash && entry->length == length &&
                            (!length || memcmp(entry->key, key, length) == 0)))
            return entry;
    }
}

void *name_table_get(const NameTable *table, const void *key, size_t length)
{
    if (!table->count)
        return NULL;
    return (void *)find_name(table, key, length, hash_bytes(key, length))->value;
}

static void grow_name_table(Arena *arena, NameTable *table)
{
    NameTable old = *table;
    table->capacity = old.capacity ? 2 * old.capacity : FIRST_CAPACITY;
    table->entries = NEW_ARRAY(arena, struct NameEntry, table->capacity);
    for (size_t i = 0; i < old.capacity; i++) {
        struct NameEntry entry = old.entries[i];
        if (entry.key)
            *find_name(table, entry.key, entry.length, entry.hash) = entry;
    }
}

void name_table_put(Arena *arena, NameTable *table, const void *key, size_t length,
                    const void *value)
{
    if (2 * table->count >= table->capacity)
        grow_name_table(arena, table);
    uint64_t hash = hash_bytes(key, length);
    struct NameEntry *entry = find_name(table, key, length, hash);
    if (!entry->key) {
        *entry = (struct NameEntry){arena_copy(arena, key, length), NULL, length, hash};
        table->count++;
    }
    entry->value = value;
}
