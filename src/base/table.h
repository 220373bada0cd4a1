/* Hash tables in an arena. A zeroed table is empty, and an absent key has the value NULL.
 * They cannot be iterated, so that no output depends on addresses. */
#ifndef BOHNE_BASE_TABLE_H
#define BOHNE_BASE_TABLE_H

#include "base/arena.h"

/* Keyed by a non-null address. */
typedef struct {
    struct TableEntry *entries;
    size_t count;
    size_t capacity;
} Table;

void *table_get(const Table *table, const void *key);
void table_put(Arena *arena, Table *table, const void *key, const void *value);

/* Keyed by a run of bytes, which the table copies. */
typedef struct {
    struct NameEntry *entries;
    size_t count;
    size_t capacity;
} NameTable;

void *name_table_get(const NameTable *table, const void *key, size_t length);
void name_table_put(Arena *arena, NameTable *table, const void *key, size_t length,
                    const void *value);

#endif
