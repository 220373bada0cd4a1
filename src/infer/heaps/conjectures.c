#include "infer/heaps/conjectures.h"

#include "infer/heaps/relevance.h"
#include "infer/heaps/samples.h"
#include "infer/heaps/site_terms.h"
#include "logic/unfold.h"

static bool is_plausible(Analysis *analysis, const Site *site, Term formula)
{
    return formula && formula->kind != TERM_TRUE && formula->kind != TERM_FALSE &&
           has_changed(site, formula) && is_expressible(site, formula) &&
           !term_listed(site->facts, formula) && is_relevant(analysis, site, formula) &&
           states_allow(site, formula);
}

static void conjecture(Analysis *analysis, Site *site, Term formula)
{
    if (!term_listed(site->conjectures, formula) && is_plausible(analysis, site, formula))
        PUSH(analysis->arena, &site->conjectures, formula);
}

/* A variable that moves stays in its set, perhaps until it is null. */
static void memberships_of(const SiteTerms *terms, Site *site, Term object)
{
    Analysis *analysis = terms->analysis;
    Logic *logic = analysis->logic;
    for (size_t i = 0; i < terms->sets.count && has_changed(site, object); i++) {
        Term member = term_member(logic, object, terms->sets.items[i]);
        Term unless_null =
            term_implies(logic, term_differ(logic, object, term_null(logic)), member);
        if (is_plausible(analysis, site, member))
            PUSH(analysis->arena, &site->memberships, member);
        if (is_plausible(analysis, site, unless_null))
            PUSH(analysis->arena, &site->memberships, unless_null);
    }
}

/* A formula about all or some indices may hold, or fail, for those that a counter has passed. */
static void cut_at_counters(const SiteTerms *terms, Site *site, Term formula)
{
    Analysis *analysis = terms->analysis;
    for (size_t i = 0; i < terms->counters.count; i++) {
        for (RangeCut cut = 0; cut < RANGE_CUT_COUNT; cut++) {
            Term part = with_range_cut(analysis, formula, terms->counters.items[i], cut);
            conjecture(analysis, site, part);
            if (part && part->kind == TERM_EXISTS)
                conjecture(analysis, site, term_not(analysis->logic, part));
        }
    }
}

static void from_conjunct(const SiteTerms *terms, Site *site, Term conjunct)
{
    Analysis *analysis = terms->analysis;
    conjecture(analysis, site, conjunct);
    if (term_listed(site->conjectures, conjunct) || term_listed(site->facts, conjunct))
        return;
    TermList parts = distinct_subterms(analysis->arena, term_unfold(analysis->logic, conjunct));
    for (size_t i = 0; i < parts.count; i++) {
        Term part = parts.items[i];
        if (part->loose_count == 0 && (part->kind == TERM_FORALL || part->kind == TERM_EXISTS))
            cut_at_counters(terms, site, part);
    }
}

static void from_specification(const SiteTerms *terms, Site *site)
{
    Analysis *analysis = terms->analysis;
    TermList conjuncts = {0};
    TermList known = analysis->sites[0].location->known;
    term_conjuncts(analysis->arena, term_all(analysis->logic, known), &conjuncts);
    conjuncts = terms_joined(analysis->arena, conjuncts, terms->specification);
    for (size_t i = 0; i < conjuncts.count; i++)
        from_conjunct(terms, site, conjuncts.items[i]);
}

static void compare(Analysis *analysis, Site *site, Term left, Term right)
{
    conjecture(analysis, site, term_binary(analysis->logic, TERM_LESS_EQUAL, left, right));
    conjecture(analysis, site, term_binary(analysis->logic, TERM_LESS_EQUAL, right, left));
}

/* A counter is compared with its first value, and with whatever a test compares it with. */
static void bounds_of(Analysis *analysis, Site *site, Term counter)
{
    CommandList incoming = site->location->incoming;
    for (size_t i = 0; i < incoming.count; i++) {
        const Command *command = incoming.items[i];
        if (command->source->index < site->location->index)
            compare(analysis, site, substitution_get(&command->update, counter->symbol), counter);
    }
    TermList atoms = {0};
    add_atoms(analysis, term_any(analysis->logic, site->location->conditions), &atoms);
    for (size_t i = 0; i < atoms.count; i++) {
        Term atom = atoms.items[i];
        if (atom->count == 2 && atom->kind != TERM_APPLY && atom->loose_count == 0 &&
            (atom->operands[0] == counter || atom->operands[1] == counter))
            compare(analysis, site, atom->operands[0], atom->operands[1]);
    }
}

/* A loop that rewires a forest keeps it one by linking to roots only. */
static void roots_of(const SiteTerms *terms, Site *site, Term backbone)
{
    Analysis *analysis = terms->analysis;
    Logic *logic = analysis->logic;
    for (size_t i = 0; i < terms->objects.count; i++) {
        Term object = terms->objects.items[i];
        Term is_elsewhere = term_true(logic);
        for (size_t field = 0; field < backbone->count; field++) {
            Term child = term_apply(logic, backbone->operands[field], analysis->v->term);
            is_elsewhere = term_and(logic, is_elsewhere, term_differ(logic, child, object));
        }
        conjecture(analysis, site,
                   term_implies(logic, term_differ(logic, object, term_null(logic)),
                                term_forall(logic, analysis->v, is_elsewhere)));
    }
}

/* What may hold at an earlier or an enclosing loop may hold here still. */
static void from_earlier_loops(Analysis *analysis, Site *site)
{
    CommandList incoming = site->location->incoming;
    for (size_t i = 0; i < incoming.count; i++) {
        const Site *source = &analysis->sites[incoming.items[i]->source->index];
        for (size_t number = 0; source < site && number < source->conjectures.count; number++) {
            Term formula = source->conjectures.items[number];
            if (!term_listed(site->conjectures, formula) && is_expressible(site, formula) &&
                states_allow(site, formula))
                PUSH(analysis->arena, &site->conjectures, formula);
        }
    }
}

static void conjecture_at(Analysis *analysis, Site *site)
{
    SiteTerms terms = site_terms_of(analysis, site);
    from_specification(&terms, site);
    from_earlier_loops(analysis, site);
    for (size_t i = 0; i < terms.objects.count; i++)
        memberships_of(&terms, site, terms.objects.items[i]);
    for (size_t i = 0; i < terms.counters.count; i++)
        bounds_of(analysis, site, terms.counters.items[i]);
    for (size_t i = 0; i < terms.backbones.count; i++)
        if (has_changed(site, terms.backbones.items[i]))
            roots_of(&terms, site, terms.backbones.items[i]);
}

void make_conjectures(Analysis *analysis)
{
    for (size_t i = 0; i < analysis->site_count; i++)
        if (analysis->sites[i].location->kind == LOCATION_LOOP)
            conjecture_at(analysis, &analysis->sites[i]);
}
