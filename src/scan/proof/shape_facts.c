#include "ir/formula.h"
#include "program/library.h"
#include "scan/container.h"
#include "scan/proof/templates.h"
#include "scan/subject.h"

enum { MOST_SENTINELS = 2 };

/* The nodes that `root` leads to along `next`. */
typedef struct {
    Site *site;
    Logic *logic;
    SiteWord root;
    const Field *next;
    Term node;     /* the bound variable */
    Term has_node; /* that it is one of them */
} Chain;

static bool is_link(const Site *site, const Field *field)
{
    return !field->is_static && field->type->kind == JAVA_CLASS &&
           field->type->class == field->owner && field_is_usable(site->lexis, field);
}

static Term follow(const Chain *chain, const Field *field, Term object)
{
    return term_apply(chain->logic, field->symbol->term, object);
}

static Term reaches(const Chain *chain, Term from, Term to)
{
    return term_reach(chain->logic, from, to, &chain->next->symbol->term, 1);
}

static Term for_nodes(const Chain *chain, Term condition, Term property)
{
    return formula_for_all(chain->logic, chain->node->symbol,
                           term_and(chain->logic, chain->has_node, condition), property);
}

static SiteWordList cursors_of(const Chain *chain)
{
    SiteWordList cursors = {0};
    SiteWordList words = chain->site->references;
    for (size_t i = 0; i < words.count; i++)
        if (words.items[i].type->class == chain->next->owner &&
            words.items[i].is_remote == chain->root.is_remote)
            PUSH(chain->site->lexis->arena, &cursors, words.items[i]);
    return cursors;
}

/* Of all nodes, or of all but the sentinels. */
static void offer_of_nodes(const Chain *chain, Term property)
{
    SiteWordList cursors = cursors_of(chain);
    if (site_offer(chain->site, for_nodes(chain, term_true(chain->logic), property)))
        return;
    for (size_t i = 0; i < cursors.count; i++)
        if (site_offer(chain->site,
                       for_nodes(chain,
                                 term_differ(chain->logic, chain->node, cursors.items[i].term),
                                 property)))
            return;
    for (size_t i = 0; i < cursors.count; i++)
        for (size_t j = 0; j < i; j++)
            site_offer(
                chain->site,
                for_nodes(chain,
                          term_and(chain->logic,
                                   term_differ(chain->logic, chain->node, cursors.items[j].term),
                                   term_differ(chain->logic, chain->node, cursors.items[i].term)),
                          property));
}

static void offer_node_fields(const Chain *chain)
{
    Logic *logic = chain->logic;
    FieldList fields = chain->next->owner->fields;
    Term successor = follow(chain, chain->next, chain->node);
    for (size_t i = 0; i < fields.count; i++) {
        const Field *field = fields.items[i];
        if (field->is_static || !java_is_reference(field->type) ||
            !field_is_usable(chain->site->lexis, field))
            continue;
        Term is_set = formula_not_null(logic, follow(chain, field, chain->node));
        Term is_instance = term_member(logic, chain->node, field->owner->symbol->term);
        is_instance =
            term_and(logic, is_instance,
                     term_member(logic, chain->node, chain->site->lexis->program->alloc->term));
        is_instance = term_and(logic, is_instance, formula_not_null(logic, chain->node));
        if (field != chain->next && is_link(chain->site, field) &&
            site_offer(chain->site,
                       for_nodes(chain, formula_not_null(logic, successor),
                                 term_equal(logic, follow(chain, field, successor), chain->node))))
            site_offer(chain->site,
                       term_equal(logic, follow(chain, field, chain->root.term), term_null(logic)));
        else if (!is_link(chain->site, field) &&
                 !site_holds(chain->site,
                             formula_for_all(logic, chain->node->symbol, is_instance, is_set)))
            offer_of_nodes(chain, is_set);
    }
}

static void offer_length(const Chain *chain)
{
    Site *site = chain->site;
    Term count = term_unary(
        chain->logic, TERM_CARDINALITY,
        term_bind(chain->logic, TERM_COMPREHENSION, chain->node->symbol, chain->has_node));
    for (size_t i = 0; i < site->integers.count; i++)
        for (Value sentinels = 0; site->integers.items[i].is_news && sentinels <= MOST_SENTINELS;
             sentinels++)
            site_offer(site, term_equal(chain->logic,
                                        site_plus(site, site->integers.items[i].term,
                                                  site_number(site, sentinels)),
                                        count));
}

static void offer_ends(const Chain *chain)
{
    Site *site = chain->site;
    Logic *logic = chain->logic;
    Term root = chain->root.term;
    if (!site_offer(site, reaches(chain, root, term_null(logic))))
        site_offer(site, reaches(chain, follow(chain, chain->next, root), root));
    SiteWordList cursors = cursors_of(chain);
    for (size_t i = 0; i < cursors.count; i++) {
        Term cursor = cursors.items[i].term;
        Term successor = follow(chain, chain->next, cursor);
        Term has_root = formula_not_null(logic, root);
        Term is_end = term_and(logic, reaches(chain, root, cursor),
                               term_equal(logic, successor, term_null(logic)));
        if (cursor == root)
            continue;
        if (site_offer(site, reaches(chain, root, cursor)))
            site_offer(site, term_equal(logic, successor, term_null(logic)));
        else
            site_offer(site, term_implies(logic, has_root, is_end));
        site_offer(site, term_equal(logic, successor, root));
    }
}

/* A chain that lies within another field's, or runs back along it, says nothing new. */
static bool is_first(const Chain *chain)
{
    Site *site = chain->site;
    FieldList links = chain->next->owner->fields;
    SiteWordList cursors = cursors_of(chain);
    if (!site_meets(site,
                    formula_not_null(chain->logic, follow(chain, chain->next, chain->root.term))))
        return false;
    bool is_earlier = true;
    for (size_t i = 0; i < cursors.count; i++)
        for (size_t j = 0; j < links.count; j++) {
            Term root = cursors.items[i].term;
            is_earlier &= root != chain->root.term || links.items[j] != chain->next;
            if (!is_link(site, links.items[j]))
                continue;
            Term is_there =
                term_reach(chain->logic, root, chain->node, &links.items[j]->symbol->term, 1);
            Term is_back = formula_for_all(
                chain->logic, chain->node->symbol,
                term_and(chain->logic, is_there, formula_not_null(chain->logic, chain->node)),
                chain->has_node);
            if (site_holds(site, for_nodes(chain, term_true(chain->logic), is_there)) &&
                (is_earlier || !site_holds(site, is_back)))
                return false;
        }
    return true;
}

/* A node whose links all lead on is one of a tree, of which a chain tells little. */
static bool is_of_tree(const Chain *chain)
{
    FieldList links = chain->next->owner->fields;
    Term successor = follow(chain, chain->next, chain->node);
    size_t others = 0;
    for (size_t i = 0; i < links.count; i++)
        others +=
            links.items[i] != chain->next && is_link(chain->site, links.items[i]) &&
            !site_holds(chain->site,
                        for_nodes(chain, formula_not_null(chain->logic, successor),
                                  term_equal(chain->logic, follow(chain, links.items[i], successor),
                                             chain->node)));
    return others > 0;
}

/* An iterator stands on a node of its list, at least while the list is as it was. */
static void offer_position(const Chain *chain)
{
    Site *site = chain->site;
    for (size_t i = 0; i < site->references.count; i++) {
        SiteWord cursor = site->references.items[i];
        if (!cursor.is_news || cursor.type->class != chain->next->owner)
            continue;
        Term is_on = reaches(chain, follow(chain, chain->next, chain->root.term), cursor.term);
        Term positions[] = {is_on, reaches(chain, chain->root.term, cursor.term)};
        for (size_t j = 0; j < COUNT_OF(positions) && !site_offer(site, positions[j]); j++)
            for (size_t k = 0; k < site->integers.count * site->integers.count; k++) {
                SiteWord own = site->integers.items[k / site->integers.count];
                SiteWord remote = site->integers.items[k % site->integers.count];
                if (own.is_news && remote.is_remote && own.field->is_final)
                    site_offer(site, term_implies(chain->logic,
                                                  term_equal(chain->logic, own.term, remote.term),
                                                  positions[j]));
            }
    }
}

/* That a node has the key under which it is filed, or one that is equal to it. */
static void offer_keys(const Chain *chain, Term in_range, Term key, Term node)
{
    Site *site = chain->site;
    Logic *logic = chain->logic;
    const Program *program = site->lexis->program;
    FieldList fields = chain->next->owner->fields;
    const Class *box = library_class(program, "java.lang.Integer");
    const Field *identity = program->library->equals_key;
    for (size_t i = 0; i < fields.count; i++) {
        if (fields.items[i]->is_static || !field_is_usable(site->lexis, fields.items[i]))
            continue;
        Term own = follow(chain, fields.items[i], node);
        Term is_filed = term_false(logic);
        if (own->type->kind == TYPE_OBJECT && identity)
            is_filed =
                term_equal(logic, follow(chain, identity, key), follow(chain, identity, own));
        else if (own->type->kind == TYPE_INT && box)
            is_filed = term_and(logic, term_member(logic, key, box->symbol->term),
                                term_equal(logic, follow(chain, box->fields.items[0], key), own));
        Term formula = formula_for_all(logic, site->lexis->index, in_range, is_filed);
        if (is_filed->kind != TERM_FALSE)
            site_offer(site, formula);
    }
}

/* A map beside the list finds its nodes. */
static void offer_index(const Chain *chain, SiteWord map)
{
    Site *site = chain->site;
    Logic *logic = chain->logic;
    const Program *program = site->lexis->program;
    Symbol *index = site->lexis->index;
    Term in_range = collection_has_index(program, map.term, index->term);
    Term value = collection_item(program, map.term, true, index->term);
    if (!site_offer(
            site, formula_for_all(logic, index, in_range, reaches(chain, chain->root.term, value))))
        return;
    offer_of_nodes(chain,
                   term_exists(logic, index,
                               term_and(logic, in_range, term_equal(logic, value, chain->node))));
    offer_keys(chain, in_range, collection_item(program, map.term, false, index->term), value);
}

static void read_chain(Site *site, SiteWord root, const Field *next)
{
    Logic *logic = site->logic;
    Chain chain = {site, logic, root, next, .node = site->lexis->node->term};
    chain.has_node = term_and(logic, formula_not_null(logic, chain.node),
                              reaches(&chain, root.term, chain.node));
    if (!is_first(&chain) || is_of_tree(&chain))
        return;
    if (root.is_remote) {
        offer_position(&chain);
        return;
    }
    Term is_apart =
        site->self
            ? for_other_instances(
                  site,
                  for_nodes(&chain, term_true(logic),
                            term_not(logic, reaches(&chain, of_other_instance(site, root.term),
                                                    chain.node))))
            : term_true(logic);
    if (!site_offer(site, is_apart))
        return;
    offer_ends(&chain);
    offer_node_fields(&chain);
    offer_length(&chain);
    for (size_t i = 0; i < site->references.count; i++) {
        SiteWord word = site->references.items[i];
        if (java_is_map(site->lexis->program, word.type) && !word.is_remote &&
            site_keeps(site, word))
            offer_index(&chain, word);
    }
}

void offer_shape_facts(Site *site)
{
    for (size_t i = 0; site->form.class && i < site->references.count; i++) {
        SiteWord root = site->references.items[i];
        const Class *class = root.type->class;
        for (size_t j = 0; class && class != site->form.class && j < class->fields.count; j++)
            if (is_link(site, class->fields.items[j]))
                read_chain(site, root, class->fields.items[j]);
    }
}
