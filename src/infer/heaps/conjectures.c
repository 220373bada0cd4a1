#include "infer/heaps/conjectures.h"

#include "infer/heaps/relevance.h"
#include "infer/lemmas.h"
#include "infer/predicates/words.h"

static void conjecture(Analysis *analysis, Site *site, TermList *list, Term formula)
{
    if (has_changed(site, formula) && !term_listed(site->facts, formula) &&
        is_relevant(analysis, site, formula) && !examples_refute(&site->unknown->examples, formula))
        term_list_add(analysis->arena, list, formula);
}

static bool moves(const Site *site, Term term)
{
    return term->kind == TERM_SYMBOL && symbol_listed(site->location->variables, term->symbol) &&
           has_changed(site, term);
}

static Term unless_null(Logic *logic, Term object, Term formula)
{
    return term_implies(logic, term_differ(logic, object, term_null(logic)), formula);
}

/* A counter stays within its bounds, and a variable in its set, perhaps until it is null. */
static void from_atom(Analysis *analysis, Site *site, Term atom)
{
    atom = atom->kind == TERM_LESS ? atom_key(analysis->logic, atom) : atom;
    if (atom->kind == TERM_LESS_EQUAL &&
        (moves(site, atom->operands[0]) || moves(site, atom->operands[1])))
        conjecture(analysis, site, &site->guesses, atom);
    if (atom->kind == TERM_MEMBER && moves(site, atom->operands[0])) {
        conjecture(analysis, site, &site->guesses, atom);
        conjecture(analysis, site, &site->guesses,
                   unless_null(analysis->logic, atom->operands[0], atom));
    }
}

/* A loop that rewires a forest keeps it one by linking to roots only. */
static void from_relation(Analysis *analysis, Site *site, Term fields)
{
    Logic *logic = analysis->logic;
    SymbolList variables = site->location->variables;
    for (size_t i = 0; i < variables.count && has_changed(site, fields); i++) {
        Term object = variables.items[i]->term;
        if (object->type->kind != TYPE_OBJECT)
            continue;
        Term is_elsewhere = term_true(logic);
        for (size_t field = 0; field < fields->count; field++) {
            Term child = term_apply(logic, fields->operands[field], analysis->v->term);
            is_elsewhere = term_and(logic, is_elsewhere, term_differ(logic, child, object));
        }
        conjecture(analysis, site, &site->conjectures,
                   unless_null(logic, object, term_forall(logic, analysis->v, is_elsewhere)));
    }
}

/* What may hold at an earlier or an enclosing loop may hold here still. */
static void from_earlier_loop(Analysis *analysis, Site *site, const Site *source)
{
    for (size_t i = 0; i < source->guesses.count; i++)
        if (vocabulary_can_say(site->unknown->vocabulary, source->guesses.items[i]) &&
            !examples_refute(&site->unknown->examples, source->guesses.items[i]))
            term_list_add(analysis->arena, &site->guesses, source->guesses.items[i]);
}

static void conjecture_at(Analysis *analysis, Site *site)
{
    const Unknown *unknown = site->unknown;
    const Vocabulary *vocabulary = unknown->vocabulary;
    site->conjectures = site->guesses = (TermList){0};
    for (size_t i = 0; i < vocabulary->conjuncts.count; i++)
        conjecture(analysis, site, &site->conjectures, vocabulary->conjuncts.items[i]);
    for (size_t i = 0; i < vocabulary->relations.count; i++)
        from_relation(analysis, site, vocabulary->relations.items[i].term);
    for (size_t i = 0; i < unknown->pool->atoms.count; i++) {
        const Atom *atom = &unknown->pool->atoms.items[i];
        if (!atom->variables && (atom->cost <= PLAIN_ATOM || atom->formula->kind == TERM_MEMBER))
            from_atom(analysis, site, atom->formula);
    }
    CommandList incoming = site->location->incoming;
    for (size_t i = 0; i < incoming.count; i++)
        if (incoming.items[i]->source->index < site->location->index)
            from_earlier_loop(analysis, site, &analysis->sites[incoming.items[i]->source->index]);
    for (size_t i = 0; i < unknown->lemmas.count; i++) {
        Term formula = unknown->lemmas.items[i]->formula;
        if (!unknown->lemmas.items[i]->is_dropped && !term_listed(site->facts, formula))
            term_list_add(analysis->arena, &site->guesses, formula);
    }
}

void make_conjectures(Analysis *analysis)
{
    for (size_t i = 0; i < analysis->site_count; i++)
        if (analysis->sites[i].location->kind == LOCATION_LOOP)
            conjecture_at(analysis, &analysis->sites[i]);
}
