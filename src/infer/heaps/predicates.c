/* A Boolean heap can bear a few dozen predicates, and a pool has hundreds. This picks them. */
#include "infer/heaps/predicates.h"

#include "infer/heaps/relevance.h"
#include "infer/lemmas.h"
#include "infer/predicates/words.h"
#include "infer/trace.h"
#include "logic/context.h"
#include "logic/unfold.h"

typedef struct {
    Analysis *analysis;
    Logic *logic;
    Site *site;
    const Pool *pool;
    Term v;
    TermList chosen;
    TermList keys; /* of the chosen; see atom_key */
} Choice;

/* An equation has `v` on its left and null on its right. An order is strict. */
static Term oriented(const Choice *choice, Term atom)
{
    if (atom->kind == TERM_EQUAL && atom->operands[0] != choice->v &&
        (atom->operands[1] == choice->v || atom->operands[0]->kind == TERM_NULL))
        return term_equal(choice->logic, atom->operands[1], atom->operands[0]);
    if (atom->kind == TERM_LESS_EQUAL)
        return term_binary(choice->logic, TERM_LESS, atom->operands[1], atom->operands[0]);
    return atom;
}

static void choose(Choice *choice, Term predicate)
{
    predicate = oriented(choice, predicate->kind == TERM_NOT ? predicate->operands[0] : predicate);
    Term key = atom_key(choice->logic, predicate);
    if (choice->chosen.count < PREDICATE_LIMIT && key->kind != TERM_TRUE &&
        key->kind != TERM_FALSE && !term_listed(choice->keys, key) &&
        predicate->loose_count == term_has_loose(predicate, choice->v->symbol) &&
        vocabulary_can_say(choice->pool->vocabulary, predicate)) {
        PUSH(choice->analysis->arena, &choice->chosen, predicate);
        PUSH(choice->analysis->arena, &choice->keys, key);
    }
}

/* What was true on entry of unchanged state is known already. */
static bool is_informative(const Choice *choice, Term atom)
{
    return is_relevant(choice->analysis, choice->site, atom) &&
           (atom->loose_count > 0 ||
            (has_changed(choice->site, atom) && !term_listed(choice->site->facts, atom)));
}

static void choose_atoms(Choice *choice, Term formula)
{
    bool binds_an_object = term_is_binder(formula) && formula->symbol->type->kind == TYPE_OBJECT;
    bool has_sets = formula->count > 0 && formula->operands[0]->type->kind == TYPE_SET;
    if (binds_an_object || has_sets || term_is_connective(formula)) {
        for (size_t i = 0; i < formula->count; i++)
            choose_atoms(choice, formula->operands[i]);
    } else if (formula->type->kind == TYPE_BOOL && is_informative(choice, formula)) {
        choose(choice, pool_instance(choice->pool, formula, false));
    }
}

static void choose_where(Choice *choice, bool (*is_wanted)(const Choice *choice, Term atom))
{
    for (int price = 0; price <= DEAREST_ATOM; price++) {
        for (size_t i = 0; i < choice->pool->atoms.count; i++) {
            const Atom *atom = &choice->pool->atoms.items[i];
            if (atom->cost == price && !(atom->variables & ~HAS_V) &&
                is_wanted(choice, atom->formula) && is_informative(choice, atom->formula))
                choose(choice, atom->formula);
        }
    }
}

static bool is_variable(const Choice *choice, Term term)
{
    return term->kind == TERM_SYMBOL && !term->symbol->definition &&
           symbol_listed(choice->site->location->variables, term->symbol);
}

/* `x = null`, or a Boolean variable. */
static bool is_flag(const Choice *choice, Term atom)
{
    return is_variable(choice, atom) ||
           (atom->kind == TERM_EQUAL && atom->operands[1]->kind == TERM_NULL &&
            is_variable(choice, atom->operands[0]));
}

static bool is_singleton(const Choice *choice, Term atom)
{
    return atom->kind == TERM_EQUAL && atom->operands[0] == choice->v &&
           atom->operands[1]->loose_count == 0;
}

static void from_variables(Choice *choice)
{
    Term null = term_null(choice->logic);
    choose(choice, term_equal(choice->logic, choice->v, null));
    SymbolList variables = choice->site->location->variables;
    for (size_t i = 0; i < variables.count; i++) {
        Term variable = variables.items[i]->term;
        if (variable->type->kind == TYPE_OBJECT) {
            choose_atoms(choice, term_equal(choice->logic, choice->v, variable));
            choose_atoms(choice, term_equal(choice->logic, variable, null));
        } else if (variable->type->kind == TYPE_BOOL) {
            choose_atoms(choice, variable);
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
        if (term->type->kind == TYPE_BOOL)
            choose(choice, term);
    }
}

static void from_conjectures(Choice *choice)
{
    for (size_t i = 0; i < choice->site->conjectures.count; i++)
        choose(choice, choice->site->conjectures.items[i]);
}

static bool has_a_local(Term term)
{
    bool is_found = term->kind == TERM_SYMBOL && term->symbol->kind == SYMBOL_LOCAL;
    for (size_t i = 0; i < term->count && !is_found; i++)
        is_found = has_a_local(term->operands[i]);
    return is_found;
}

/* The sets of the contract, now and on entry, and what it says of an object and a variable. */
static void from_patterns(Choice *choice)
{
    WordList patterns = choice->pool->vocabulary->patterns;
    for (size_t i = 0; i < patterns.count; i++) {
        Term atom = pool_instance(choice->pool, patterns.items[i].term, false);
        if (patterns.items[i].cost > 0 || atom->loose_count == 0)
            continue;
        if ((atom->kind == TERM_MEMBER || has_a_local(atom)) && is_informative(choice, atom))
            choose(choice, atom);
        if (atom->kind == TERM_MEMBER)
            choose(choice, on_entry(choice->logic, choice->site, atom));
    }
}

static bool is_listed_as_atom(Logic *logic, TermList atoms, Term key)
{
    for (size_t i = 0; i < atoms.count; i++)
        if (atom_key(logic, atoms.items[i]) == key)
            return true;
    return false;
}

/* Whether the edge makes the atom true, tests it, or carries it from a predicate of another loop.
 * So a step along a list gives `prev..next = curr` and `prev..key < k`. */
static bool is_settled_by(const Choice *choice, const Edge *edge, Term atom)
{
    Logic *logic = choice->logic;
    Term before = atom_key(logic, command_pull(logic, edge->command, atom));
    if (before->kind == TERM_TRUE)
        return atom->kind == TERM_EQUAL && atom->operands[0]->type->kind == TYPE_OBJECT &&
               atom->operands[0]->depth + atom->operands[1]->depth == 1;
    TermList tests = {0};
    formula_atoms(choice->analysis->arena, term_all(logic, edge->command->guard), &tests);
    return is_listed_as_atom(logic, tests, before) ||
           (edge->source != choice->site &&
            is_listed_as_atom(logic, edge->source->predicates, before));
}

static bool is_left_by_a_round(const Choice *choice, Term atom)
{
    for (size_t i = 1; atom->loose_count == 0 && i < choice->analysis->site_count; i++) {
        const Site *source = &choice->analysis->sites[i];
        for (size_t j = 0; j < source->edges.count; j++)
            if (source->edges.items[j]->target == choice->site &&
                is_settled_by(choice, source->edges.items[j], atom))
                return true;
    }
    return false;
}

/* The Cartesian post must be able to tell the object whose field is written from the others. */
static void from_commands(Choice *choice)
{
    for (size_t i = 0; i < choice->site->edges.count; i++) {
        TermList values = choice->site->edges.items[i]->command->update.values;
        for (size_t j = 0; j < values.count; j++)
            for (Term value = values.items[j]; value->kind == TERM_UPDATE && value->count == 3;
                 value = value->operands[0])
                if (value->operands[1]->type->kind == TYPE_OBJECT)
                    choose(choice, term_equal(choice->logic, choice->v, value->operands[1]));
    }
    choose_where(choice, is_left_by_a_round);
}

/* A conjunct matters only where it is not known to hold. */
static void from_contract(Choice *choice)
{
    TermList conjuncts = choice->pool->vocabulary->conjuncts;
    for (size_t i = 0; i < conjuncts.count; i++)
        if (has_changed(choice->site, conjuncts.items[i]) &&
            !term_listed(choice->site->facts, conjuncts.items[i]))
            choose_atoms(choice, conjuncts.items[i]);
}

static bool is_path_from_a_variable(const Choice *choice, Term atom)
{
    atom = term_unfold(choice->logic, atom);
    return atom->kind == TERM_REACH && atom->operands[1] == choice->v && word_is_small(atom) &&
           is_variable(choice, atom->operands[0]) && has_changed(choice->site, atom) &&
           atom == vocabulary_present(choice->pool->vocabulary, atom);
}

static void from_paths(Choice *choice)
{
    choose_where(choice, is_path_from_a_variable);
}

static void from_suggestions(Choice *choice)
{
    LemmaList lemmas = choice->site->unknown->lemmas;
    for (size_t i = 0; i < lemmas.count; i++)
        if (!lemmas.items[i]->is_dropped &&
            !term_listed(choice->site->facts, lemmas.items[i]->formula))
            choose_atoms(choice, lemmas.items[i]->formula);
}

static bool is_plain_and_changing(const Choice *choice, Term atom)
{
    return atom->loose_count > 0 && has_changed(choice->site, atom) &&
           pool_find(choice->pool, atom)->cost <= PLAIN_ATOM;
}

static void from_the_cheapest(Choice *choice)
{
    choose_where(choice, is_plain_and_changing);
}

/* The most promising come first, as there is a limit. */
static const struct {
    Breadth breadth;
    void (*add)(Choice *choice);
} picks[] = {
    {BREADTH_LOCAL, from_variables},   {BREADTH_LOCAL, from_track},
    {BREADTH_LOCAL, from_conjectures}, {BREADTH_LOCAL, from_patterns},
    {BREADTH_LOCAL, from_suggestions}, {BREADTH_LOCAL, from_commands},
    {BREADTH_LOCAL, from_contract},    {BREADTH_REACHABILITY, from_paths},
    {BREADTH_ALL, from_the_cheapest},
};

static void install_predicate(const Choice *choice, Term predicate)
{
    Site *site = choice->site;
    PredicateSet bit = predicate_bit(site->predicates.count);
    PUSH(choice->analysis->arena, &site->predicates, predicate);
    trace_formula(choice->analysis->work, site->unknown, "predicate", predicate);
    site->state_predicates |= predicate->loose_count == 0 ? bit : 0;
    site->singletons |= is_singleton(choice, predicate) ? bit : 0;
    if (is_flag(choice, predicate)
            ? __builtin_popcountll(site->key) < KEY_LIMIT
            : is_singleton(choice, predicate) && predicate->operands[1]->kind == TERM_NULL)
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
    SymbolList tracked = {0};
    size_t most = 0;
    for (size_t i = 0; i < analysis->site_count; i++) {
        Site *site = &analysis->sites[i];
        if (site->location->kind != LOCATION_LOOP)
            continue;
        Choice choice = {analysis, analysis->logic, site, site->unknown->pool,
                         .v = analysis->v->term};
        for (size_t row = 0; row < COUNT_OF(picks) && picks[row].breadth <= breadth; row++)
            picks[row].add(&choice);
        install(&choice);
        most = site->predicates.count > most ? site->predicates.count : most;
        all = terms_joined(analysis->arena, all, site->predicates);
        for (size_t j = 0; j < site->location->tracked.count; j++)
            if (!symbol_listed(tracked, site->location->tracked.items[j]))
                PUSH(analysis->arena, &tracked, site->location->tracked.items[j]);
    }
    analysis->work->statistics.predicates = (long)all.count;
    analysis->work->statistics.user_predicates = (long)tracked.count;
    return most;
}
