/* What can be said of integers: their order, their sums, and the elements that they index. */
#include "infer/predicates/sources.h"

static void add_element(PoolBuilder *builder, Word array, Word index)
{
    Logic *logic = builder->logic;
    WordList arrays = builder->vocabulary->arrays;
    Term read = term_apply(logic, array.term, index.term);
    bool is_variable = index.term->loose_count > 0;
    int cost = array.cost + index.cost + !is_variable;
    add_value(builder, read, cost + (read->type->kind == TYPE_INT));
    for (size_t i = 0; i < arrays.count; i++) {
        Term other = term_apply(logic, arrays.items[i].term, index.term);
        if (other->type == read->type)
            add_atom(builder, term_equal(logic, read, other), index.cost + !is_variable);
        for (size_t j = 0; j < builder->integers.count; j++) {
            Word place = builder->integers.items[j];
            int far = (arrays.items[i].term != array.term) + (place.term->loose_count == 0);
            add_comparison(builder, read, term_apply(logic, arrays.items[i].term, place.term),
                           cost + arrays.items[i].cost + place.cost + far);
        }
    }
}

static bool is_parameter_as_given(const PoolBuilder *builder, Term word)
{
    const Vocabulary *vocabulary = builder->vocabulary;
    VariableList parameters = vocabulary->graph->method->parameters;
    for (size_t i = 0; i < parameters.count; i++)
        if (parameters.items[i]->symbol->term == word)
            return !symbol_listed(vocabulary->location->changed, word->symbol);
    return false;
}

/* Counters that move in step: `a + b = c`, and an element at a shifted index. */
static void add_sums(PoolBuilder *builder, Word first, Word second)
{
    Logic *logic = builder->logic;
    int cost = 1 + first.cost + second.cost;
    if (!is_affordable(builder, cost) || first.term->kind == TERM_NUMBER ||
        second.term->kind == TERM_NUMBER)
        return;
    Term sum = term_binary(logic, TERM_ADD, first.term, second.term);
    /* What the parameters add up to is for the precondition to say. */
    bool is_given =
        is_parameter_as_given(builder, first.term) && is_parameter_as_given(builder, second.term);
    for (size_t i = 0; i < builder->integers.count; i++) {
        Word total = builder->integers.items[i];
        if (is_given &&
            (total.term->kind == TERM_NUMBER || is_parameter_as_given(builder, total.term)))
            continue;
        if (total.term != first.term && total.term != second.term &&
            sum->loose_count + total.term->loose_count <= 2) {
            add_atom(builder, term_equal(logic, sum, total.term),
                     cost + total.cost + (sum->loose_count + total.term->loose_count > 0));
            add_order(builder, sum, total.term, cost + 2 + total.cost);
            add_atom(builder,
                     term_equal(logic, term_binary(logic, TERM_ADD, sum, term_number(logic, 1)),
                                total.term),
                     cost + 1 + total.cost);
        }
    }
}

static void add_integer(PoolBuilder *builder, size_t position)
{
    Word integer = builder->integers.items[position];
    for (size_t i = 0; i <= position; i++) {
        Word other = builder->integers.items[i];
        add_order(builder, integer.term, other.term, integer.cost + other.cost);
        add_sums(builder, other, integer);
    }
    for (size_t i = 0; i < builder->vocabulary->arrays.count; i++)
        add_element(builder, builder->vocabulary->arrays.items[i], integer);
}

void add_integers(PoolBuilder *builder)
{
    for (size_t i = 0; i < builder->integers.count; i++)
        add_integer(builder, i);
}
