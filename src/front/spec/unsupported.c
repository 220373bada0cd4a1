#include "front/spec/unsupported.h"

#include "logic/substitute.h"
#include "program/visit.h"

typedef struct {
    Resolver *resolver;
    const Gap *found;
} UnsupportedWalk;

static void search_term(UnsupportedWalk *search, Term term)
{
    SymbolList symbols = {0};
    if (term && !search->found)
        term_symbols(search->resolver->scratch, term, &symbols);
    for (size_t index = 0; index < symbols.count && !search->found; index++)
        search->found = table_get(&search->resolver->gaps, symbols.items[index]->origin);
}

static void search_clauses(UnsupportedWalk *search, ClauseList clauses)
{
    for (size_t index = 0; index < clauses.count; index++)
        search_term(search, clauses.items[index].formula);
}

static void search_statement(void *context, Statement *statement)
{
    search_clauses(context, statement->invariants);
    search_clauses(context, statement->measure);
    search_term(context, statement->clause.formula);
    search_term(context, statement->value);
    search_term(context, statement->symbol ? statement->symbol->term : NULL);
}

static void search_contract(UnsupportedWalk *search, Contract *contract)
{
    for (; contract; contract = contract->also) {
        UnsupportedWalk own = {search->resolver, NULL};
        search_clauses(&own, contract->requires);
        search_clauses(&own, contract->ensures);
        search_clauses(&own, contract->signals);
        for (size_t index = 0; index < contract->modifies.count; index++) {
            search_term(&own, contract->modifies.items[index].object);
            search_term(&own, contract->modifies.items[index].region);
        }
        contract->is_unsupported = own.found;
        search->found = search->found ? search->found : own.found;
    }
}

/* What the class's methods answer for: the invariants, and the public specvars in their frames. */
static const Gap *gap_of_class(Resolver *resolver, const Class *class)
{
    UnsupportedWalk search = {resolver, NULL};
    for (size_t index = 0; index < resolver->program->classes.count; index++) {
        const Class *owner = resolver->program->classes.items[index];
        if (!class_is_subtype(class, owner) && owner->claimed_by != class)
            continue;
        for (size_t each = 0; each < owner->invariants.count; each++)
            search_term(&search, owner->invariants.items[each].clause.formula);
        for (size_t each = 0; each < owner->fields.count; each++)
            if (owner->fields.items[each]->access != ACCESS_PRIVATE)
                search_term(&search, owner->fields.items[each]->symbol->definition);
    }
    return search.found;
}

static void refuse_method(Resolver *resolver, Method *method, const Gap *of_class)
{
    UnsupportedWalk search = {resolver, NULL};
    search_contract(&search, method->contract);
    search_clauses(&search, method->measure);
    for (size_t index = 0; index < method->overrides.count; index++)
        search_contract(&search, method->overrides.items[index]->contract);
    body_visit(&(BodyVisitor){&search, search_statement, NULL}, method->body);
    const Gap *gap = search.found ? search.found : of_class;
    if (gap)
        method_refuse(method, gap->what, gap->span);
}

void refuse_unsupported_methods(Resolver *resolver)
{
    ClassList classes = resolver->program->classes;
    for (size_t index = 0; resolver->gaps.count > 0 && index < classes.count; index++) {
        const Class *class = classes.items[index];
        const Gap *gap = gap_of_class(resolver, class);
        for (size_t each = 0; each < class->methods.count; each++)
            refuse_method(resolver, class->methods.items[each], gap);
    }
}
