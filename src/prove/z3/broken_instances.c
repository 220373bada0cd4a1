#include "prove/z3/broken_instances.h"

/* Of one formula in the first round; each later round takes one more. More at once leave the solver
 * with clauses that the next model would have satisfied anyway, and save few rounds. */
enum { FIRST_QUOTA = 4 };

/* Formulas with many variables are checked only so far. */
enum { MOST_TUPLES = 2000000 };

typedef struct {
    Scope *scope;
    Model *model;
    const Domain *domain;
    const Demand *demand;
    Term *names;
    Value *values;
    size_t quota;
    size_t made;
    size_t tuples;
} Instantiation;

/* What is true of the size of each object's set matters only where the query reads that size.
 * Elsewhere it would bring witnesses for sets that nothing speaks of. */
static bool is_idle(const Instantiation *search, const Symbol *variable)
{
    TermList sizes = search->demand->universal->sizes;
    for (size_t i = 0; search->demand->is_axiom && i < sizes.count; i++) {
        if (sizes.items[i]->operands[1] == variable->term &&
            !model_has_read(search->model, sizes.items[i])) {
            return true;
        }
    }
    return false;
}

/* The solver's model may give a quotient another value than its own, so that an instance which
 * seems to hold would still tell it something. */
static bool has_open_division(Term term)
{
    bool is_found = term->loose_count > 0 && is_open_division(term);
    for (size_t i = 0; term->loose_count > 0 && i < term->count && !is_found; i++)
        is_found = has_open_division(term->operands[i]);
    return is_found;
}

static void search_from(Instantiation *search, size_t bound)
{
    Universal *universal = search->demand->universal;
    TermList cases = universal->cases[bound];
    search->tuples++;
    for (size_t i = 0; i < cases.count; i++) {
        if (model_evaluate(search->model, cases.items[i]) &&
            !(universal->divides && has_open_division(cases.items[i]))) {
            return;
        }
    }
    if (bound == universal->variables.count) {
        bool is_covered =
            name_table_get(&search->demand->covered, search->values, bound * sizeof(Value));
        search->made += !is_covered && scope_instantiate(search->scope, universal, search->names);
        return;
    }
    const Symbol *variable = universal->variables.items[bound];
    ElementList elements = search->domain->elements[variable->type->kind];
    for (size_t i = 0; i < elements.count; i++) {
        if (elements.items[i].generation > search->demand->last_generation ||
            search->made >= search->quota || search->tuples >= MOST_TUPLES) {
            return;
        }
        search->names[bound] = elements.items[i].name;
        search->values[bound] = elements.items[i].value;
        model_bind(search->model, variable, elements.items[i].value);
        if (is_idle(search, variable)) {
            continue;
        }
        size_t made = search->made;
        search_from(search, bound + 1);
        /* An instance with a witness of its own may well serve the other arguments too. */
        if (bound > 0 && search->made > made && universal->body->has_binder) {
            return;
        }
    }
}

size_t instantiate_broken(Scope *scope, Model *model, const Domain *domain, size_t round)
{
    size_t made = domain->wanting.count;
    for (size_t i = 0; i < domain->wanting.count; i++) {
        scope_witness(scope, domain->wanting.items[i]);
    }
    for (size_t i = 0; i < domain->demands.count; i++) {
        const Demand *demand = &domain->demands.items[i];
        size_t count = demand->universal->variables.count;

        Instantiation search = {.scope = scope,
                                .model = model,
                                .domain = domain,
                                .demand = demand,
                                .quota = FIRST_QUOTA + round,
                                .names = NEW_ARRAY(model->arena, Term, count),
                                .values = NEW_ARRAY(model->arena, Value, count)};
        search_from(&search, 0);
        made += search.made;
    }
    return made;
}
