#include "infer/learn/cube_table.h"

CubeTable cube_table_new(Arena *arena, size_t atoms)
{
    return (CubeTable){.arena = arena, .atoms = atoms, .ones = NEW_ARRAY(arena, size_t, atoms)};
}

bool cube_table_has(const CubeTable *table, const Bits *row)
{
    return name_table_get(&table->known, row, bits_words(table->atoms) * sizeof *row) != NULL;
}

static void add_row(CubeTable *table, const Bits *row)
{
    if (cube_table_has(table, row))
        return;
    size_t words = bits_words(table->atoms);
    size_t index = table->rows.count;
    Bits *copy = arena_copy(table->arena, row, words * sizeof *row);
    name_table_put(table->arena, &table->known, row, words * sizeof *row, table);
    PUSH(table->arena, &table->rows, copy);
    PUSH(table->arena, &table->origins, table->states);
    if (index % BITS == 0)
        PUSH(table->arena, &table->blocks, NEW_ARRAY(table->arena, Bits, table->atoms));
    Bits *block = table->blocks.items[index / BITS];
    for (size_t word = 0; word < words; word++) {
        for (Bits rest = row[word]; rest; rest &= rest - 1) {
            size_t atom = word * BITS + (size_t)__builtin_ctzll(rest);
            block[atom] |= (Bits)1 << (index % BITS);
            table->ones[atom]++;
        }
    }
}

void cube_table_add_state(CubeTable *table, RowList rows)
{
    table->states++;
    for (size_t i = 0; i < rows.count; i++)
        add_row(table, rows.items[i]);
}

Matches cube_table_count(const CubeTable *table, const Bits *row, const size_t *atoms, size_t count)
{
    Matches matches = {0};
    size_t last = 0;
    for (size_t block = 0; block < table->blocks.count; block++) {
        for (Bits rest = cube_table_match(table, block, row, atoms, count); rest;
             rest &= rest - 1) {
            size_t origin = table->origins.items[block * BITS + (size_t)__builtin_ctzll(rest)];
            matches.rows++;
            matches.states += origin != last;
            last = origin;
        }
    }
    return matches;
}
