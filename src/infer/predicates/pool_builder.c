#include "infer/predicates/pool_builder.h"

#include "logic/recursion.h"
#include "logic/unfold.h"

#include <limits.h>

/* False if it has another loose variable, or a mix of them that no clause has. */
static bool classify(const BoundVariables *variables, Term formula, Atom *atom)
{
    for (unsigned i = 0; i < 2 * SORT_COUNT; i++)
        atom->variables |= (unsigned)term_has_loose(formula, variables->of_sort[i / 2][i % 2]) << i;
    VariableSet set = atom->variables;
    return (size_t)__builtin_popcount(set) == formula->loose_count &&
           (!(set & (HAS_V | HAS_W)) || !(set & (HAS_J | HAS_K)) || set == (HAS_V | HAS_J));
}

bool is_affordable(const PoolBuilder *builder, int steps)
{
    return CHEAPEST_ATOM + STEP * steps <= builder->dearest;
}

/* Models know the sizes of a few closed sets only. */
static bool has_open_size(Term term)
{
    bool is_found =
        term->loose_count > 0 &&
        (term->kind == TERM_CARDINALITY || term->kind == TERM_SUM || term->kind == TERM_PRODUCT ||
         term->kind == TERM_MAXIMUM || term->kind == TERM_ITERATE || term_is_recursive_call(term));
    for (size_t i = 0; term->loose_count > 0 && i < term->count && !is_found; i++)
        is_found = has_open_size(term->operands[i]);
    return is_found;
}

void add_priced(PoolBuilder *builder, Term formula, int cost)
{
    Pool *pool = builder->pool;
    Atom atom = {.formula = formula, .cost = cost};
    if (cost > builder->dearest || has_open_size(formula) ||
        !classify(pool->variables, formula, &atom))
        return;
    Term key = atom_key(builder->logic, formula);
    if (key->kind == TERM_TRUE || key->kind == TERM_FALSE)
        return;
    const size_t *position = table_get(&pool->positions, key);
    if (position && pool->atoms.items[*position].cost <= cost)
        return;
    if (position) {
        builder->at_price[pool->atoms.items[*position].cost]--;
        pool->atoms.items[*position] = atom;
    } else {
        table_put(builder->arena, &pool->positions, key,
                  arena_copy(builder->arena, &pool->atoms.count, sizeof(size_t)));
        PUSH(builder->arena, &pool->atoms, atom);
    }
    builder->at_price[cost]++;
    size_t affordable = 0;
    for (int price = 0; price <= builder->dearest; price++)
        affordable += builder->at_price[price];
    builder->dearest -= affordable > MOST_ATOMS && builder->dearest > PLAIN_ATOM;
}

void add_atom(PoolBuilder *builder, Term formula, int steps)
{
    int price =
        is_affordable(builder, steps) ? atom_price(builder->vocabulary, formula, steps) : INT_MAX;
    if (price <= builder->dearest) {
        add_priced(builder, formula,
                   price + (value_classes_admit(builder->vocabulary->classes, formula)
                                ? 0
                                : PRICE_OF_MIXED_CLASSES));
    }
}

void add_order(PoolBuilder *builder, Term left, Term right, int steps)
{
    Logic *logic = builder->logic;
    if (!is_affordable(builder, steps) || left == right)
        return;
    add_atom(builder, term_binary(logic, TERM_LESS_EQUAL, left, right), steps);
    add_atom(builder, term_binary(logic, TERM_LESS_EQUAL, right, left), steps);
    add_atom(builder, term_equal(logic, left, right), steps);
    if (is_affordable(builder, steps + 1)) {
        Term one = term_number(logic, 1);
        add_atom(
            builder,
            term_binary(logic, TERM_LESS_EQUAL, left, term_binary(logic, TERM_ADD, right, one)),
            steps + 1);
        add_atom(
            builder,
            term_binary(logic, TERM_LESS_EQUAL, right, term_binary(logic, TERM_ADD, left, one)),
            steps + 1);
    }
}

void add_comparison(PoolBuilder *builder, Term left, Term right, int steps)
{
    if (left->type != right->type || !is_affordable(builder, steps))
        return;
    if (left->type->kind == TYPE_INT)
        add_order(builder, left, right, steps);
    else
        add_atom(builder, term_equal(builder->logic, left, right), steps);
}

void add_value(PoolBuilder *builder, Term value, int steps)
{
    if (value->type->kind == TYPE_BOOL) {
        add_atom(builder, value, steps);
        return;
    }
    WordList words =
        value->type->kind == TYPE_INT ? builder->vocabulary->integers : builder->objects;
    add_comparison(builder, value, term_null(builder->logic), steps);
    for (size_t i = 0; i < words.count; i++)
        add_comparison(builder, value, words.items[i].term, steps + words.items[i].cost);
}

bool is_seen_false(const PoolBuilder *builder, Term formula)
{
    for (size_t i = 0; i < builder->reachable.count; i++) {
        Value truth = 1;
        if (structure_value(builder->reachable.items[i], formula, (Bindings){0}, &truth) && !truth)
            return true;
    }
    return false;
}
