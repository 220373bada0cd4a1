#include "infer/heaps/predicates.h"

#include "infer/heaps/relevance.h"
#include "infer/heaps/site_terms.h"
#include "logic/unfold.h"

typedef struct {
    SiteTerms terms;
    Analysis *analysis;
    Logic *logic;
    Site *site;
    Term v;
    TermList chosen;
    TermList meanings; /* the chosen, unfolded */
    TermList key;
    TermList tracked;
    TermList anchors; /* the object variables, and other objects that matter to the loop */
} Choice;

/* An equation has `v` on its left and null on its right. */
static Term oriented(const Choice *choice, Term atom)
{
    if (atom->kind == TERM_EQUAL && atom->operands[0] != choice->v &&
        (atom->operands[1] == choice->v || atom->operands[0]->kind == TERM_NULL))
        return term_equal(choice->logic, atom->operands[1], atom->operands[0]);
    return atom;
}

static bool is_chosen(const Choice *choice, Term meaning)
{
    return term_listed(choice->meanings, meaning) ||
           (meaning->kind == TERM_EQUAL &&
            term_listed(choice->meanings,
                        term_equal(choice->logic, meaning->operands[1], meaning->operands[0])));
}

static void choose(Choice *choice, Term predicate)
{
    if (!predicate || choice->chosen.count == PREDICATE_LIMIT)
        return;
    predicate = oriented(choice, predicate->kind == TERM_NOT ? predicate->operands[0] : predicate);
    Term meaning = term_unfold(choice->logic, predicate);
    if (meaning->kind != TERM_TRUE && meaning->kind != TERM_FALSE && !is_chosen(choice, meaning) &&
        is_expressible(choice->site, predicate)) {
        PUSH(choice->analysis->arena, &choice->chosen, predicate);
        PUSH(choice->analysis->arena, &choice->meanings, meaning);
    }
}

/* What was true on entry of unchanged state is known already. */
static void choose_unless_known(Choice *choice, Term atom)
{
    if (atom->loose_count > 0 ||
        (has_changed(choice->site, atom) && !term_listed(choice->site->facts, atom)))
        choose(choice, atom);
}

static void from_variables(Choice *choice)
{
    Term null = term_null(choice->logic);
    choose(choice, term_equal(choice->logic, choice->v, null));
    SymbolList variables = choice->site->location->variables;
    for (size_t i = 0; i < variables.count; i++) {
        Term variable = variables.items[i]->term;
        if (!symbol_listed(choice->site->relevant, variable->symbol) ||
            variable->type->kind == TYPE_INT || variable->symbol->definition)
            continue;
        bool is_object = variable->type->kind == TYPE_OBJECT;
        if (is_object)
            choose(choice, term_equal(choice->logic, choice->v, variable));
        if (has_changed(choice->site, variable)) {
            Term test = is_object ? term_equal(choice->logic, variable, null) : variable;
            choose(choice, test);
            if (choice->key.count < KEY_LIMIT)
                PUSH(choice->analysis->arena, &choice->key, test);
        }
    }
}

static void from_track(Choice *choice)
{
    Logic *logic = choice->logic;
    SymbolList tracked = choice->site->location->tracked;
    for (size_t i = 0; i < tracked.count; i++) {
        Term term = tracked.items[i]->term;
        if (term->type == type_set(logic, type_object(logic)))
            term = term_member(logic, choice->v, term);
        else if (term->type == type_function(logic, type_object(logic), type_bool(logic)))
            term = term_apply(logic, term, choice->v);
        if (term->type->kind == TYPE_BOOL && !choice->analysis->work->options->ignore_hints) {
            choose(choice, term);
            PUSH(choice->analysis->arena, &choice->tracked, term);
        }
    }
}

static void from_conjectures(Choice *choice)
{
    for (size_t i = 0; i < choice->site->conjectures.count; i++)
        choose(choice, choice->site->conjectures.items[i]);
}

static void from_sets(Choice *choice)
{
    TermList counters = choice->terms.counters;
    for (size_t i = 0; i < choice->terms.sets.count; i++) {
        Term member = term_member(choice->logic, choice->v, choice->terms.sets.items[i]);
        if (!is_relevant(choice->analysis, choice->site, member))
            continue;
        choose(choice, member);
        for (size_t counter = 0; counter < counters.count; counter++) {
            choose(choice,
                   with_range_cut(choice->analysis, member, counters.items[counter], RANGE_BELOW));
        }
    }
}

/* A class invariant matters only where it is not known to hold. */
static void from_specification(Choice *choice)
{
    TermList atoms = {0};
    TermList conjuncts = choice->terms.specification;
    for (size_t i = 0; i < conjuncts.count; i++) {
        Term conjunct = conjuncts.items[i];
        if (term_listed(choice->terms.promises, conjunct) ||
            (has_changed(choice->site, conjunct) && !term_listed(choice->site->facts, conjunct)))
            add_atoms(choice->analysis, conjunct, &atoms);
    }
    for (size_t i = 0; i < atoms.count; i++)
        if (is_relevant(choice->analysis, choice->site, atoms.items[i]))
            choose_unless_known(choice, atoms.items[i]);
}

/* The atom in the terms of the state after the command, where a variable holds what was assigned
 * to it; NULL if it speaks of something that the command overwrites. */
static Term after_command(const Choice *choice, const Command *command, Term atom)
{
    Logic *logic = choice->logic;
    SymbolList overwritten = {0};
    Substitution renaming = {0};
    const Substitution *update = &command->update;
    for (int pass = 0; pass < 2; pass++) {
        for (size_t i = 0; i < update->symbols.count; i++) {
            Symbol *variable = update->symbols.items[i];
            Term value = update->values.items[i];
            /* Compound values go first, as they contain the plain ones. */
            if (variable->is_old || value == variable->term || (value->count > 0) != (pass == 0))
                continue;
            PUSH(choice->analysis->arena, &overwritten, variable);
            if (term_listed(choice->terms.objects, variable->term) && value->kind != TERM_NULL &&
                has_changed(choice->site, value)) {
                Symbol *primed = symbol_version(logic, variable);
                atom = term_replace(logic, atom, value, primed->term);
                substitution_set(choice->analysis->arena, &renaming, primed, variable->term);
            }
        }
    }
    for (size_t i = 0; i < overwritten.count; i++)
        if (term_mentions(atom, overwritten.items[i]))
            return NULL;
    return term_substitute(logic, atom, &renaming);
}

/* x = t, if `x := t` leaves that true: as in curr = prev..next after a step along a list. */
static void from_assignments(Choice *choice, const Command *command)
{
    TermList objects = choice->terms.objects;
    for (size_t i = 0; i < objects.count; i++) {
        Term value = substitution_get(&command->update, objects.items[i]->symbol);
        if (value->kind != TERM_APPLY || value->count != 2)
            continue;
        Term owner = after_command(choice, command, value->operands[1]);
        if (owner && value->operands[0]->kind == TERM_SYMBOL) {
            Term read = term_apply(choice->logic, value->operands[0], owner);
            choose(choice, term_equal(choice->logic, read, objects.items[i]));
        }
    }
}

static void from_tests(Choice *choice, const Edge *edge)
{
    TermList atoms = {0};
    add_atoms(choice->analysis, term_all(choice->logic, edge->command->guard), &atoms);
    if (edge->source != choice->site)
        atoms = terms_joined(choice->analysis->arena, atoms, edge->source->predicates);
    for (size_t i = 0; i < atoms.count; i++) {
        Term atom = atoms.items[i];
        Term after = atom->loose_count ? NULL : after_command(choice, edge->command, atom);
        if (after && is_relevant(choice->analysis, choice->site, after))
            choose_unless_known(choice, after);
    }
}

/* The Cartesian post must be able to tell the object whose field is written from the others. */
static void from_writes(Choice *choice, const Command *command)
{
    for (size_t i = 0; i < command->update.symbols.count; i++) {
        Term value = command->update.values.items[i];
        for (; value->kind == TERM_UPDATE && value->count == 3; value = value->operands[0])
            if (value->operands[1]->type->kind == TYPE_OBJECT)
                choose(choice, term_equal(choice->logic, choice->v, value->operands[1]));
    }
}

static void from_commands(Choice *choice)
{
    for (size_t i = 0; i < choice->analysis->site_count; i++) {
        const Site *source = &choice->analysis->sites[i];
        for (size_t number = 0; number < source->edges.count; number++) {
            const Edge *edge = source->edges.items[number];
            if (source == choice->site)
                from_writes(choice, edge->command);
            if (edge->target == choice->site && source->location->kind == LOCATION_LOOP) {
                from_assignments(choice, edge->command);
                from_tests(choice, edge);
            }
        }
    }
}

/* A fixed object that the loop compares with, such as the end of a segment, is an anchor too. */
static void find_anchors(Choice *choice)
{
    Arena *arena = choice->analysis->arena;
    choice->anchors = terms_joined(arena, choice->terms.objects, (TermList){0});
    TermList atoms = {0};
    add_atoms(choice->analysis, term_any(choice->logic, choice->site->location->conditions),
              &atoms);
    for (size_t i = 0; i < atoms.count; i++) {
        Term atom = atoms.items[i];
        for (size_t side = 0; atom->kind == TERM_EQUAL && side < 2; side++) {
            Term object = atom->operands[side];
            if (object->type->kind == TYPE_OBJECT && object->kind == TERM_APPLY &&
                !is_written(choice->site, object) &&
                is_written(choice->site, atom->operands[1 - side]))
                term_list_add(arena, &choice->anchors, object);
        }
    }
}

static Term reaches(const Choice *choice, Term backbone, Term from, Term to)
{
    return term_reach(choice->logic, from, to, backbone->operands, backbone->count);
}

static void from_reachability(Choice *choice)
{
    for (size_t i = 0; i < choice->terms.backbones.count; i++) {
        Term backbone = choice->terms.backbones.items[i];
        for (size_t number = 0; number < choice->anchors.count; number++) {
            Term anchor = choice->anchors.items[number];
            if (has_changed(choice->site, anchor) || has_changed(choice->site, backbone)) {
                choose(choice, term_equal(choice->logic, choice->v, anchor));
                choose(choice, reaches(choice, backbone, anchor, choice->v));
            }
        }
    }
}

/* A test of an object's data, said of every object: curr..key < k gives v..key < k. */
static void from_generalised_tests(Choice *choice)
{
    TermList atoms = {0};
    add_atoms(choice->analysis, term_any(choice->logic, choice->site->location->conditions),
              &atoms);
    for (size_t i = 0; i < atoms.count; i++) {
        Term atom = atoms.items[i];
        TermList subterms = distinct_subterms(choice->analysis->arena, atom);
        for (size_t number = 0; number < subterms.count; number++) {
            Term read = subterms.items[number];
            if (read->kind == TERM_APPLY && read->type->kind != TYPE_OBJECT &&
                read->operands[1]->type->kind == TYPE_OBJECT && atom->loose_count == 0 &&
                has_changed(choice->site, read->operands[1]))
                choose(choice, term_replace(choice->logic, atom, read->operands[1], choice->v));
        }
    }
}

static void from_predecessors(Choice *choice)
{
    for (size_t i = 0; i < choice->terms.backbones.count; i++) {
        Term backbone = choice->terms.backbones.items[i];
        for (size_t number = 0; number < choice->anchors.count; number++) {
            Term anchor = choice->anchors.items[number];
            if (is_written(choice->site, anchor))
                choose(choice, reaches(choice, backbone, choice->v, anchor));
            for (size_t field = 0; field < backbone->count; field++) {
                if (has_changed(choice->site, backbone->operands[field])) {
                    Term child = term_apply(choice->logic, backbone->operands[field], choice->v);
                    choose(choice, term_equal(choice->logic, child, term_null(choice->logic)));
                    choose(choice, term_equal(choice->logic, child, anchor));
                }
            }
        }
    }
}

/* The most promising come first, as there is a limit. */
static const struct {
    Breadth breadth;
    void (*add)(Choice *choice);
} sources[] = {
    {BREADTH_LOCAL, from_variables},
    {BREADTH_LOCAL, from_track},
    {BREADTH_LOCAL, from_conjectures},
    {BREADTH_LOCAL, from_sets},
    {BREADTH_LOCAL, from_commands},
    {BREADTH_LOCAL, from_specification},
    {BREADTH_REACHABILITY, from_reachability},
    {BREADTH_ALL, from_generalised_tests},
    {BREADTH_ALL, from_predecessors},
};

static void install_predicate(const Choice *choice, Term predicate)
{
    Site *site = choice->site;
    PredicateSet bit = predicate_bit(site->predicates.count);
    PUSH(choice->analysis->arena, &site->predicates, predicate);
    bool is_singleton = predicate->kind == TERM_EQUAL && predicate->operands[0] == choice->v &&
                        predicate->operands[1]->loose_count == 0;
    site->state_predicates |= predicate->loose_count == 0 ? bit : 0;
    site->singletons |= is_singleton ? bit : 0;
    if (term_listed(choice->key, predicate) ||
        (is_singleton && predicate->operands[1]->kind == TERM_NULL))
        site->key |= bit;
}

/* State predicates go to the top of the BDDs. */
static void install(const Choice *choice)
{
    Site *site = choice->site;
    site->predicates = (TermList){0};
    site->state_predicates = site->singletons = site->key = 0;
    for (size_t loose = 0; loose < 2; loose++) {
        for (size_t i = 0; i < choice->chosen.count; i++)
            if (choice->chosen.items[i]->loose_count == loose)
                install_predicate(choice, choice->chosen.items[i]);
    }
}

size_t choose_predicates(Analysis *analysis, Breadth breadth)
{
    TermList all = {0};
    TermList tracked = {0};
    size_t most = 0;
    for (size_t i = 0; i < analysis->site_count; i++) {
        Site *site = &analysis->sites[i];
        if (site->location->kind != LOCATION_LOOP)
            continue;
        Choice choice = {.terms = site_terms_of(analysis, site),
                         .analysis = analysis,
                         .logic = analysis->logic,
                         .site = site,
                         .v = analysis->v->term};
        find_anchors(&choice);
        for (size_t row = 0; row < COUNT_OF(sources) && sources[row].breadth <= breadth; row++)
            sources[row].add(&choice);
        install(&choice);
        most = site->predicates.count > most ? site->predicates.count : most;
        all = terms_joined(analysis->arena, all, site->predicates);
        tracked = terms_joined(analysis->arena, tracked, choice.tracked);
    }
    analysis->work->statistics.predicates = (long)all.count;
    analysis->work->statistics.user_predicates = (long)tracked.count;
    return most;
}
