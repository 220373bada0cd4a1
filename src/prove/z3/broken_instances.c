#include "prove/z3/broken_instances.h"

#include "prove/z3/selection.h"

/* Of one formula in the first round; each later round takes one more. More at once leave the solver
 * with clauses that the next model would have satisfied anyway, and save few rounds. */
enum { FIRST_QUOTA = 8 };

/* Formulas with many variables are checked only so far. */
enum { MOST_TUPLES = 2000000 };

typedef struct {
    Scope *scope;
    Model *model;
    const Domain *domain;
    const Demand *demand;
    Term *names;
    Value *values;
    size_t counts[3]; /* of the elements to check it at, by type */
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

static bool can_satisfy(const Universal *universal, Term disjunct)
{
    return !(universal->divides && has_open_division(disjunct));
}

/* The elements for the next variable that leave the instance broken so far. */
static ElementSet breaking(Instantiation *search, size_t bound, Window window, size_t count)
{
    const Universal *universal = search->demand->universal;
    const Element *elements = search->domain->elements[window.variable->type->kind].items;
    ElementSet open = window_elements(window, count);
    for (ElementSet rest = universal->sizes.count ? open : 0; rest; rest &= rest - 1) {
        size_t index = window.first + (size_t)__builtin_ctzll(rest);
        model_bind(search->model, window.variable, elements[index].value);
        open &= is_idle(search, window.variable) ? ~(rest & -rest) : open;
    }
    search->tuples += count - window.first < WINDOW_SIZE ? count - window.first : WINDOW_SIZE;
    TermList cases = universal->cases[bound + 1];
    for (size_t i = 0; i < cases.count && open; i++)
        if (can_satisfy(universal, cases.items[i]))
            open &= ~model_select(search->model, cases.items[i], window, open);
    return open;
}

/* No disjunct that needs only the first `bound` variables is true. */
static void search_from(Instantiation *search, size_t bound)
{
    Universal *universal = search->demand->universal;
    if (bound == universal->variables.count) {
        bool is_covered =
            name_table_get(&search->demand->covered, search->values, bound * sizeof(Value));
        search->made += !is_covered && scope_instantiate(search->scope, universal, search->names);
        return;
    }
    const Symbol *variable = universal->variables.items[bound];
    const Element *elements = search->domain->elements[variable->type->kind].items;
    size_t count = search->counts[variable->type->kind];
    for (Window window = {variable, 0}; window.first < count; window.first += WINDOW_SIZE) {
        for (ElementSet rest = breaking(search, bound, window, count); rest; rest &= rest - 1) {
            if (search->made >= search->quota || search->tuples >= MOST_TUPLES)
                return;
            Element element = elements[window.first + (size_t)__builtin_ctzll(rest)];
            search->names[bound] = element.name;
            search->values[bound] = element.value;
            model_bind(search->model, variable, element.value);
            size_t made = search->made;
            search_from(search, bound + 1);
            /* An instance with a witness of its own may well serve the other arguments too. */
            if (bound > 0 && search->made > made && universal->body->has_binder)
                return;
        }
    }
}

static void search_demand(Instantiation *search)
{
    const Universal *universal = search->demand->universal;
    TermList closed = universal->cases[0];
    for (size_t i = 0; i < closed.count; i++)
        if (model_evaluate(search->model, closed.items[i]) &&
            can_satisfy(universal, closed.items[i]))
            return;
    for (size_t kind = 0; kind < COUNT_OF(search->counts); kind++) {
        ElementList elements = search->domain->elements[kind];
        size_t *count = &search->counts[kind];
        while (*count < elements.count &&
               elements.items[*count].generation <= search->demand->last_generation)
            ++*count;
    }
    search_from(search, 0);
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
        search_demand(&search);
        made += search.made;
    }
    return made;
}
