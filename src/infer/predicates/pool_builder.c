#include "infer/predicates/pool_builder.h"

#include "logic/unfold.h"

#include <limits.h>

enum { MOST_ATOMS = 4000, PRICE_OF_MIXED_ROLES = 6 };

static bool classify(const Variables *variables, Term formula, Atom *atom)
{
    for (Sort sort = 0; sort < SORT_COUNT; sort++) {
        bool has_first = term_has_loose(formula, variables->of_sort[sort][0]);
        bool has_second = term_has_loose(formula, variables->of_sort[sort][1]);
        if ((size_t)has_first + has_second == formula->loose_count) {
            atom->sort = sort;
            atom->uses = (has_first ? USES_FIRST : 0) | (has_second ? USES_SECOND : 0);
            return true;
        }
    }
    return false;
}

/* The same for a formula, its negation and its mirror image. */
static Term canonical(Logic *logic, Term formula)
{
    Term form = term_first_order(logic, formula);
    form = form->kind == TERM_NOT ? form->operands[0] : form;
    if (form->kind == TERM_LESS ||
        (form->kind == TERM_EQUAL && form->operands[0]->id > form->operands[1]->id)) {
        return term_binary(logic, form->kind == TERM_LESS ? TERM_LESS_EQUAL : TERM_EQUAL,
                           form->operands[1], form->operands[0]);
    }
    return form;
}

bool is_affordable(const Builder *builder, int steps)
{
    return CHEAPEST_ATOM + STEP * steps <= builder->pool->dearest;
}

/* Models know the sizes of a few closed sets only. */
static bool has_open_size(Term term)
{
    bool is_found = term->loose_count > 0 && term->kind == TERM_CARDINALITY;
    for (size_t i = 0; term->loose_count > 0 && i < term->count && !is_found; i++) {
        is_found = has_open_size(term->operands[i]);
    }
    return is_found;
}

void add_priced(Builder *builder, Term formula, int cost)
{
    Pool *pool = builder->pool;
    Atom atom = {.formula = formula, .cost = cost};
    if (cost > pool->dearest || has_open_size(formula) ||
        !classify(pool->variables, formula, &atom)) {
        return;
    }
    Term key = canonical(builder->logic, formula);
    const size_t *position = table_get(&pool->index, key);
    if (position && *position < pool->atoms.count) {
        Atom *known = &pool->atoms.items[*position];
        *known = cost < known->cost ? atom : *known;
    } else if (key->kind != TERM_TRUE && key->kind != TERM_FALSE &&
               pool->atoms.count < MOST_ATOMS) {
        table_put(builder->arena, &pool->index, key,
                  arena_copy(builder->arena, &pool->atoms.count, sizeof(size_t)));
        PUSH(builder->arena, &pool->atoms, atom);
    }
}

void add_atom(Builder *builder, Term formula, int steps)
{
    int price =
        is_affordable(builder, steps) ? atom_price(builder->lexicon, formula, steps) : INT_MAX;
    if (price <= builder->pool->dearest) {
        add_priced(builder, formula,
                   price + (roles_admit(builder->pool->variables->roles, formula)
                                ? 0
                                : PRICE_OF_MIXED_ROLES));
    }
}
