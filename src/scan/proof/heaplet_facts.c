/* A recursive helper works on a heaplet, the nodes that its parameters reach. It leaves the others
 * alone, and what it gives back is made of those nodes and of new ones. */
#include "ir/effects/summary.h"
#include "ir/formula.h"
#include "scan/proof/templates.h"

typedef struct {
    Site *site;
    Logic *logic;
    TermList links;  /* the fields along which a caller's claim follows paths */
    TermList inputs; /* the helper's nodes */
    Term node;       /* the bound variable */
} Heaplet;

static Term reaches(const Heaplet *heaplet, Term from, Term to)
{
    return term_reach(heaplet->logic, from, to, heaplet->links.items, heaplet->links.count);
}

static Term for_nodes(const Heaplet *heaplet, Term range, Term property)
{
    Logic *logic = heaplet->logic;
    return formula_for_all(logic, heaplet->node->symbol,
                           term_and(logic, range, formula_not_null(logic, heaplet->node)),
                           property);
}

static Term existed(const Site *site, Term object)
{
    return site_on_entry(site, term_member(site->logic, object, site->lexis->program->alloc->term));
}

static Term was_reached(const Heaplet *heaplet)
{
    Term any = term_false(heaplet->logic);
    for (size_t i = 0; i < heaplet->inputs.count; i++)
        any =
            term_or(heaplet->logic, any, reaches(heaplet, heaplet->inputs.items[i], heaplet->node));
    return site_on_entry(heaplet->site, any);
}

static void offer_shape(const Heaplet *heaplet, Term root)
{
    Site *site = heaplet->site;
    Logic *logic = heaplet->logic;
    Term node = heaplet->node;
    if (heaplet->links.count == 1) {
        site_offer(site, reaches(heaplet, root, term_null(logic)));
        return;
    }
    Term other = site->lexis->other->term;
    Term has_no_cycle = term_true(logic);
    Term is_shared = term_false(logic);
    for (size_t i = 0; i < heaplet->links.count; i++) {
        Term child = term_apply(logic, heaplet->links.items[i], node);
        has_no_cycle =
            term_and(logic, has_no_cycle, term_not(logic, reaches(heaplet, child, node)));
        for (size_t j = 0; j < i; j++) {
            Term sibling = term_apply(logic, heaplet->links.items[j], node);
            is_shared = term_or(
                logic, is_shared,
                term_and(logic, reaches(heaplet, sibling, other), reaches(heaplet, child, other)));
        }
    }
    Term is_below = reaches(heaplet, root, node);
    site_offer(site, for_nodes(heaplet, is_below, has_no_cycle));
    site_offer(site, for_nodes(heaplet, is_below,
                               formula_for_all(logic, other->symbol, formula_not_null(logic, other),
                                               term_not(logic, is_shared))));
}

static void offer_entry(const Heaplet *heaplet)
{
    TermList inputs = heaplet->inputs;
    for (size_t i = 0; i < inputs.count; i++) {
        offer_shape(heaplet, inputs.items[i]);
        Term is_apart = term_not(heaplet->logic, reaches(heaplet, inputs.items[i], heaplet->node));
        for (size_t j = 0; j < i; j++)
            site_offer(
                heaplet->site,
                for_nodes(heaplet, reaches(heaplet, inputs.items[j], heaplet->node), is_apart));
    }
}

/* A new node holds what was passed. */
static void offer_new_nodes(const Heaplet *heaplet, Term is_new, const Class *class)
{
    Site *site = heaplet->site;
    Logic *logic = heaplet->logic;
    VariableList parameters = site->form.method->parameters;
    if (site_holds(site, for_nodes(heaplet, is_new, term_false(logic))))
        return;
    for (size_t i = 0; i < class->fields.count; i++) {
        const Field *field = class->fields.items[i];
        if (field->is_static || !field_is_usable(site->lexis, field))
            continue;
        Term value = term_apply(logic, field->symbol->term, heaplet->node);
        for (size_t j = 0; j < parameters.count; j++)
            if (parameters.items[j]->symbol->type == value->type)
                site_offer(site,
                           for_nodes(heaplet, is_new,
                                     term_equal(logic, value, parameters.items[j]->symbol->term)));
    }
}

static void offer_members(const Heaplet *heaplet, Term root, const Class *class)
{
    Site *site = heaplet->site;
    Logic *logic = heaplet->logic;
    Term is_below = reaches(heaplet, root, heaplet->node);
    Term is_new = term_not(logic, existed(site, heaplet->node));
    const Term origins[] = {is_new, was_reached(heaplet),
                            term_or(logic, is_new, was_reached(heaplet))};
    for (size_t i = 0; i < COUNT_OF(origins); i++)
        if (site_offer(site, for_nodes(heaplet, is_below, origins[i])))
            break;
    for (size_t i = 0; i < heaplet->inputs.count; i++) {
        Term was_below =
            site_on_entry(site, reaches(heaplet, heaplet->inputs.items[i], heaplet->node));
        site_offer(site, for_nodes(heaplet, was_below, is_below));
    }
    offer_new_nodes(heaplet, term_and(logic, is_below, is_new), class);
}

static void offer_frame(const Heaplet *heaplet, Term field)
{
    Site *site = heaplet->site;
    Logic *logic = heaplet->logic;
    Term value = term_apply(logic, field, heaplet->node);
    Term is_kept = term_equal(logic, value, site_on_entry(site, value));
    Term is_old = existed(site, heaplet->node);
    if (!site_offer(site, for_nodes(heaplet, is_old, is_kept)))
        site_offer(site, for_nodes(heaplet,
                                   term_and(logic, is_old, term_not(logic, was_reached(heaplet))),
                                   is_kept));
}

static void offer_exit(const Heaplet *heaplet, const Class *class)
{
    Site *site = heaplet->site;
    Method *helper = site->form.method;
    const Effects *effects = method_effects(site->lexis->specifications, helper);
    bool relinks = false;
    for (size_t i = 0; i < effects->writes.count; i++) {
        const Write *write = effects->writes.items[i];
        const Field *field = field_of(site->lexis->specifications, write->symbol);
        if (write->anywhere && field && !field->is_static && field_is_usable(site->lexis, field)) {
            offer_frame(heaplet, write->symbol->term);
            relinks |= term_listed(heaplet->links, write->symbol->term);
        }
    }
    TermList roots = {0};
    if (helper->result && helper->result->type->class == class)
        PUSH(site->lexis->arena, &roots, helper->result->symbol->term);
    for (size_t i = 0; relinks && i < heaplet->inputs.count; i++) {
        Term input = heaplet->inputs.items[i];
        if (!roots.count ||
            !site_offer(site, term_implies(site->logic, formula_not_null(site->logic, input),
                                           term_equal(site->logic, roots.items[0], input))))
            PUSH(site->lexis->arena, &roots, input);
    }
    for (size_t i = 0; i < roots.count; i++) {
        offer_shape(heaplet, roots.items[i]);
        offer_members(heaplet, roots.items[i], class);
        for (size_t j = 0; j < heaplet->links.count; j++)
            site_offer(site,
                       term_equal(site->logic,
                                  term_apply(site->logic, heaplet->links.items[j], roots.items[i]),
                                  term_null(site->logic)));
    }
}

static void offer_along(Site *site, Term path)
{
    Arena *arena = site->lexis->arena;
    Heaplet heaplet = {site, site->logic, .node = site->lexis->node->term};
    for (size_t i = 2; i < path->count; i++)
        PUSH(arena, &heaplet.links, path->operands[i]);
    const Class *class = field_of(site->lexis->specifications, path->operands[2]->symbol)->owner;
    VariableList inputs = method_inputs(arena, site->form.method);
    for (size_t i = 0; i < inputs.count; i++)
        if (inputs.items[i]->type->kind == JAVA_CLASS && inputs.items[i]->type->class == class)
            PUSH(arena, &heaplet.inputs, inputs.items[i]->symbol->term);
    if (site->form.kind == CANDIDATE_REQUIRES)
        offer_entry(&heaplet);
    else
        offer_exit(&heaplet, class);
}

/* Adds a path for each set of the program's fields that some path in the term follows. */
static void find_paths(const Site *site, Term term, Table *seen, TermList *paths)
{
    Arena *arena = site->lexis->arena;
    if (table_get(seen, term))
        return;
    table_put(arena, seen, term, term);
    TermList links = {0};
    for (size_t i = 0; i < term->count; i++) {
        Term operand = term->operands[i];
        find_paths(site, operand, seen, paths);
        if (term->kind == TERM_REACH && i >= 2 && operand->kind == TERM_SYMBOL &&
            field_of(site->lexis->specifications, operand->symbol->origin))
            PUSH(arena, &links, operand->symbol->origin->term);
    }
    if (links.count > 0 && links.count + 2 == term->count)
        term_list_add(arena, paths,
                      term_reach(site->logic, site->lexis->node->term, site->lexis->other->term,
                                 links.items, links.count));
}

void offer_heaplet_facts(Site *site)
{
    CallerClaimList claims = site->form.method ? site->lexis->claims : (CallerClaimList){0};
    TermList paths = {0};
    Table seen = {0};
    for (size_t i = 0; i < claims.count; i++)
        find_paths(site, claims.items[i].formula, &seen, &paths);
    for (size_t i = 0; i < paths.count; i++)
        offer_along(site, paths.items[i]);
}
