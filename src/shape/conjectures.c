#include "shape/conjectures.h"

#include "shape/samples.h"
#include "shape/vocabulary.h"

static void conjecture(Analysis *analysis, Site *site, Term formula)
{
    if (formula && formula->kind != TERM_TRUE && formula->kind != TERM_FALSE &&
        has_changed(site, formula) && is_expressible(site, formula) &&
        !term_listed(site->facts, formula) && !term_listed(site->conjectures, formula) &&
        witnesses_allow(site, formula)) {
        PUSH(analysis->arena, &site->conjectures, formula);
    }
}

static void from_specification(const Vocabulary *vocabulary, Site *site)
{
    Analysis *analysis = vocabulary->analysis;
    TermList conjuncts = {0};
    TermList known = analysis->sites[0].location->known;
    term_conjuncts(analysis->arena, term_all(analysis->logic, known), &conjuncts);
    conjuncts = terms_joined(analysis->arena, conjuncts, vocabulary->specification);
    for (size_t index = 0; index < conjuncts.count; index++) {
        Term conjunct = conjuncts.items[index];
        conjecture(analysis, site, conjunct);
        if (term_listed(site->conjectures, conjunct) || term_listed(site->facts, conjunct)) {
            continue;
        }
        for (size_t counter = 0; counter < vocabulary->counters.count; counter++) {
            for (RangeCut cut = 0; cut < RANGE_CUT_COUNT; cut++) {
                conjecture(analysis, site,
                           with_range_cut(analysis, conjunct, vocabulary->counters.items[counter],
                                          cut));
            }
        }
    }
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
    for (size_t index = 0; index < incoming.count; index++) {
        const Command *command = incoming.items[index];
        if (command->source->index < site->location->index) {
            compare(analysis, site, substitution_get(&command->update, counter->symbol), counter);
        }
    }
    TermList atoms = {0};
    add_atoms(analysis, term_any(analysis->logic, site->location->conditions), &atoms);
    for (size_t index = 0; index < atoms.count; index++) {
        Term atom = atoms.items[index];
        if (atom->count == 2 && atom->kind != TERM_APPLY && atom->loose_count == 0 &&
            (atom->operands[0] == counter || atom->operands[1] == counter)) {
            compare(analysis, site, atom->operands[0], atom->operands[1]);
        }
    }
}

/* A loop that rewires a forest keeps it one by linking to roots only. */
static void roots_of(const Vocabulary *vocabulary, Site *site, Term backbone)
{
    Analysis *analysis = vocabulary->analysis;
    Logic *logic = analysis->logic;
    for (size_t index = 0; index < vocabulary->objects.count; index++) {
        Term object = vocabulary->objects.items[index];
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

static void conjecture_at(Analysis *analysis, Site *site)
{
    Vocabulary vocabulary = vocabulary_of(analysis, site);
    from_specification(&vocabulary, site);
    for (size_t index = 0; index < vocabulary.counters.count; index++) {
        bounds_of(analysis, site, vocabulary.counters.items[index]);
    }
    for (size_t index = 0; index < vocabulary.backbones.count; index++) {
        if (has_changed(site, vocabulary.backbones.items[index])) {
            roots_of(&vocabulary, site, vocabulary.backbones.items[index]);
        }
    }
}

void make_conjectures(Analysis *analysis)
{
    for (size_t index = 0; index < analysis->site_count; index++) {
        if (analysis->sites[index].location->kind == LOCATION_LOOP) {
            conjecture_at(analysis, &analysis->sites[index]);
        }
    }
}
