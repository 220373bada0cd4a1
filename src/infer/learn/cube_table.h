/* A Boolean heap as the list of its complete cubes. Over hundreds of predicates, few of whose
 * combinations occur, this is smaller than a BDD. */
#ifndef BOHNE_INFER_LEARN_CUBE_TABLE_H
#define BOHNE_INFER_LEARN_CUBE_TABLE_H

#include "infer/learn/sample.h"

typedef struct {
    Arena *arena;
    size_t atoms;
    RowList rows;
    RowList blocks;         /* the same bits by atom: one word for each, for 64 rows at a time */
    VECTOR(size_t) origins; /* for each row, the number of the state that brought it */
    size_t states;
    NameTable known;
    size_t *ones; /* for each atom, how many rows have it */
} CubeTable;

CubeTable cube_table_new(Arena *arena, size_t atoms);
void cube_table_add_state(CubeTable *table, RowList rows);
bool cube_table_has(const CubeTable *table, const Bits *row);

/* The rows of one block that agree with `row` on these atoms. */
static inline Bits cube_table_match(const CubeTable *table, size_t block, const Bits *row,
                                    const size_t *atoms, size_t count)
{
    size_t rows = table->rows.count - block * BITS;
    Bits matching = rows >= BITS ? ~(Bits)0 : ((Bits)1 << rows) - 1;
    const Bits *columns = table->blocks.items[block];
    for (size_t i = 0; i < count; i++)
        matching &= columns[atoms[i]] ^ ((Bits)bits_get(row, atoms[i]) - 1);
    return matching;
}

static inline bool cube_table_has_part(const CubeTable *table, const Bits *row, const size_t *atoms,
                                       size_t count)
{
    for (size_t block = 0; block < table->blocks.count; block++)
        if (cube_table_match(table, block, row, atoms, count))
            return true;
    return false;
}

typedef struct {
    size_t rows;
    size_t states; /* that have brought them */
} Matches;

Matches cube_table_count(const CubeTable *table, const Bits *row, const size_t *atoms,
                         size_t count);

#endif
