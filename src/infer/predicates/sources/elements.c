/* What can be said of the objects in an array: their fields, what they reach, and of the rows of a
 * matrix their lengths and their own elements. */
#include "infer/predicates/sources.h"

static Term index_variable(const PoolBuilder *builder, size_t which)
{
    return builder->pool->variables->of_sort[SORT_INDEX][which]->term;
}

static void add_fields(PoolBuilder *builder, Word array, size_t which)
{
    Logic *logic = builder->logic;
    Term index = index_variable(builder, which);
    Term element = term_apply(logic, array.term, index);
    Term other = term_apply(logic, array.term, index_variable(builder, 1 - which));
    WordList fields = builder->vocabulary->fields;
    for (size_t i = 0; i < fields.count; i++) {
        Term read = term_apply(logic, fields.items[i].term, element);
        int steps = array.cost + fields.items[i].cost + 1;
        add_value(builder, read, steps);
        if (read->type->kind == TYPE_INT) {
            add_comparison(builder, read, index, steps);
            add_comparison(builder, read, term_apply(logic, fields.items[i].term, other), steps);
        }
    }
    WordList relations = builder->vocabulary->relations;
    Term object = builder->pool->variables->of_sort[SORT_OBJECT][0]->term;
    for (size_t i = 0; i < relations.count; i++) {
        Term path = relations.items[i].term;
        add_atom(builder, term_reach(logic, element, object, path->operands, path->count),
                 array.cost + relations.items[i].cost);
    }
}

/* `cells` are the contents of all arrays of the rows' type. */
static void add_rows(PoolBuilder *builder, Word array, Term cells, size_t which)
{
    Logic *logic = builder->logic;
    const Vocabulary *vocabulary = builder->vocabulary;
    const Program *program = vocabulary->graph->program;
    Term row = term_apply(logic, array.term, index_variable(builder, which));
    Term cell =
        term_apply(logic, term_apply(logic, cells, row), index_variable(builder, 1 - which));
    WordList integers = vocabulary->integers;
    for (size_t i = 0; i < integers.count; i++) {
        Term length = term_apply(logic, program->length->term, row);
        add_comparison(builder, length, integers.items[i].term,
                       array.cost + integers.items[i].cost);
    }
    add_value(builder, cell, array.cost);
    if (array.cost == 0) {
        add_priced(builder, term_equal(logic, cell, vocabulary_old(vocabulary, cell)),
                   PLAIN_ATOM + 1);
        add_priced(builder,
                   term_member(logic, row, vocabulary_old(vocabulary, program->alloc->term)),
                   PLAIN_ATOM + 1);
    }
}

void add_elements(PoolBuilder *builder)
{
    const Vocabulary *vocabulary = builder->vocabulary;
    for (size_t i = 0; i < 2 * vocabulary->arrays.count; i++) {
        Word array = vocabulary->arrays.items[i / 2];
        if (array.term->type->second->kind != TYPE_OBJECT)
            continue;
        add_fields(builder, array, i % 2);
        for (size_t j = 0; j < vocabulary->cells.count; j++)
            add_rows(builder, array, vocabulary->cells.items[j], i % 2);
    }
}
