#include "infer/predicates/harvest.h"

#include "infer/predicates/words.h"
#include "logic/context.h"
#include "logic/reduce.h"
#include "logic/unfold.h"

/* A field of `this`, a length, or a number in an object that the loop does not move away from. */
static bool is_like_a_variable(const Vocabulary *vocabulary, Term read)
{
    Term field = read->operands[0];
    Term object = read->operands[1];
    bool is_fixed = read->count == 2 && object->kind == TERM_SYMBOL &&
                    object->symbol->kind == SYMBOL_LOCAL &&
                    !symbol_listed(vocabulary->location->written, object->symbol);
    return field->kind == TERM_SYMBOL &&
           (object == vocabulary_self(vocabulary) || field->symbol->is_rigid ||
            (is_fixed && read->type->kind == TYPE_INT && vocabulary->relations.count == 0));
}

static int depth_of(const Vocabulary *vocabulary, Term term)
{
    if (term->kind == TERM_NUMBER)
        return term->number == 0 ? 0 : 1;
    if (term->kind == TERM_SYMBOL || term->kind == TERM_CARDINALITY)
        return term->kind == TERM_SYMBOL && term->symbol->is_old;
    bool is_read = term->kind == TERM_APPLY;
    int depth =
        is_read && is_like_a_variable(vocabulary, term) ? term->operands[0]->symbol->is_old : 1;
    for (size_t i = is_read; i < term->count; i++)
        depth += depth_of(vocabulary, term->operands[i]);
    return depth;
}

static void note_application(Vocabulary *vocabulary, Term term, int cost)
{
    Term function = term->operands[0];
    while (function->kind == TERM_UPDATE)
        function = function->operands[0];
    if (function->kind != TERM_SYMBOL || function->symbol->is_rigid || !type_is_basic(term->type))
        return;
    bool is_indexed = term->operands[term->count - 1]->type->kind == TYPE_INT;
    if (is_indexed && term->count == 3 && term->operands[1]->kind == TERM_APPLY &&
        term->operands[1]->count == 3)
        term_list_add(vocabulary->work->arena, &vocabulary->cells, function->symbol->origin->term);
    if (is_indexed && term->count == 2) {
        vocabulary_add_tenses(vocabulary, &vocabulary->arrays, function, 0);
    } else if (is_indexed && term->count == 3 && term->operands[1]->loose_count == 0) {
        vocabulary_add_tenses(vocabulary, &vocabulary->arrays,
                              term_apply(vocabulary->work->logic, function, term->operands[1]), 0);
    } else if (term->count == 2 && term->operands[1]->type->kind == TYPE_OBJECT &&
               term->operands[1] != vocabulary_self(vocabulary)) {
        vocabulary_add_tenses(vocabulary, &vocabulary->fields, function, cost > 0);
    }
}

/* Paths of the entry heap that start at a root are there for a set such as `old content`; those
 * that start anywhere show that the contract cares for the old order. */
static void note_path(Vocabulary *vocabulary, Term path)
{
    Term fields =
        term_make(vocabulary->work->logic, TERM_TREE, path->operands + 2, path->count - 2);
    Term from = path->operands[0];
    bool is_from_root =
        from->loose_count == 0 && (from->kind != TERM_SYMBOL || from->symbol->kind != SYMBOL_LOCAL);
    vocabulary_add_tenses(vocabulary, &vocabulary->relations,
                          is_from_root ? vocabulary_present(vocabulary, fields) : fields, 0);
    for (size_t i = 0; i < fields->count; i++) {
        vocabulary_add_tenses(vocabulary, &vocabulary->fields,
                              is_from_root ? vocabulary_present(vocabulary, fields->operands[i])
                                           : fields->operands[i],
                              0);
    }
}

void harvest_terms(Vocabulary *vocabulary, Term term, int cost)
{
    if (!vocabulary_first_visit(vocabulary, term, cost))
        return;
    Logic *logic = vocabulary->work->logic;
    if (term->kind == TERM_REACH)
        note_path(vocabulary, term);
    else if (term->kind == TERM_TREE)
        vocabulary_add_tenses(vocabulary, &vocabulary->relations, term, 1);
    else if (term->kind == TERM_APPLY)
        note_application(vocabulary, term, cost);
    else if (term->kind == TERM_UPDATE && term->count == 4 &&
             term->operands[0]->kind == TERM_SYMBOL)
        harvest_terms(vocabulary, term_make(logic, TERM_APPLY, term->operands, 3), cost);

    bool is_object = term->type->kind == TYPE_OBJECT && term->kind != TERM_NULL;
    /* Provers are slow with a product, so only one of the contract is compared with other words. */
    bool is_product = term->kind == TERM_MULTIPLY && term->operands[0]->kind != TERM_NUMBER &&
                      term->operands[1]->kind != TERM_NUMBER;
    if ((is_object || term->type->kind == TYPE_INT) && term->loose_count == 0 &&
        (cost == 0 || !is_product) && word_is_small(term)) {
        int depth = depth_of(vocabulary, term);
        vocabulary_add_tenses(vocabulary, is_object ? &vocabulary->objects : &vocabulary->integers,
                              term, depth + (depth > 0 && cost == INCIDENTAL));
    }
    /* A factor is no bound, and the short arrays of the reachable states would bear it out as one.
     */
    bool scales = term->kind == TERM_MULTIPLY || term->kind == TERM_DIV || term->kind == TERM_MOD;
    for (size_t i = 0; i < term->count; i++)
        if (!scales || term->operands[i]->kind != TERM_NUMBER)
            harvest_terms(vocabulary, term->operands[i], cost);
}

static void add_pattern(Vocabulary *vocabulary, Term atom, int cost)
{
    vocabulary_add_tenses(vocabulary, &vocabulary->patterns, atom, cost);
    Term unfolded = term_unfold(vocabulary->work->logic, atom);
    if (unfolded != atom)
        harvest_atoms(vocabulary, vocabulary_restate(vocabulary, unfolded), cost + 1);
}

static Term choice_in(Term term)
{
    Term choice = term->kind == TERM_IF ? term : NULL;
    for (size_t i = 0; i < term->count && !choice && !term_is_binder(term); i++)
        choice = choice_in(term->operands[i]);
    return choice;
}

static Term with_branch(Work *work, Term term, Term choice, size_t branch)
{
    if (term == choice || term->count == 0 || term_is_binder(term))
        return term == choice ? choice->operands[branch] : term;
    Term *operands = NEW_ARRAY(work->arena, Term, term->count);
    for (size_t i = 0; i < term->count; i++)
        operands[i] = with_branch(work, term->operands[i], choice, branch);
    return term_rebuild(work->logic, term, operands);
}

/* `x = (if c then a else b)` speaks of `c`, `x = a` and `x = b`. */
static void harvest_cases(Vocabulary *vocabulary, Term atom, int cost)
{
    Term choice =
        cost <= INCIDENTAL && word_fits_in(atom, LARGEST_ATOM_WITH_CASES) ? choice_in(atom) : NULL;
    if (choice) {
        harvest_atoms(vocabulary, choice->operands[0], cost);
        for (size_t i = 1; i < choice->count; i++) {
            Term branch = with_branch(vocabulary->work, atom, choice, i);
            harvest_atoms(vocabulary, branch, cost + (choice_in(branch) != NULL));
        }
    }
}

/* An invariant often says of all but some objects what the contract says of all. */
static void harvest_body(Vocabulary *vocabulary, Term body, int cost)
{
    if (term_is_connective(body))
        vocabulary_add(vocabulary, &vocabulary->claims, body, cost);
    harvest_atoms(vocabulary, body, cost);
}

void harvest_set(Vocabulary *vocabulary, Term set, int cost)
{
    Logic *logic = vocabulary->work->logic;
    if (set->kind == TERM_UNION || set->kind == TERM_INTERSECTION || set->kind == TERM_DIFFERENCE) {
        harvest_set(vocabulary, set->operands[0], cost);
        harvest_set(vocabulary, set->operands[1], cost);
    } else if (set->kind == TERM_COMPREHENSION) {
        harvest_body(vocabulary, set->operands[0], cost);
    } else if (set->kind != TERM_SET && vocabulary_first_visit(vocabulary, set, -1 - cost)) {
        Type type = set->type->first;
        Term element =
            symbol_new(logic, SYMBOL_BOUND, "e", type->kind == TYPE_PAIR ? type->first : type)
                ->term;
        if (type->kind == TYPE_PAIR) {
            element = term_binary(logic, TERM_PAIR, element,
                                  symbol_new(logic, SYMBOL_BOUND, "e", type->second)->term);
        }
        bool is_class = set->kind == TERM_SYMBOL && set->symbol->kind == SYMBOL_CLASS;
        add_pattern(vocabulary, term_member(logic, element, set), cost + is_class);
    }
}

void harvest_atoms(Vocabulary *vocabulary, Term formula, int cost)
{
    if (formula->count == 0 ? formula->kind != TERM_SYMBOL
                            : !vocabulary_first_visit(vocabulary, formula, -1 - cost))
        return;
    bool compares_sets = (formula->kind == TERM_EQUAL || formula->kind == TERM_SUBSET) &&
                         formula->operands[0]->type->kind == TYPE_SET;
    if (term_is_connective(formula)) {
        for (size_t i = 0; i < formula->count; i++)
            harvest_atoms(vocabulary, formula->operands[i], cost);
    } else if (term_is_binder(formula)) {
        if (formula->kind == TERM_EXISTS || formula->loose_count == 1)
            vocabulary_add_tenses(vocabulary, &vocabulary->patterns, formula, cost);
        Term body = formula->operands[0];
        while (formula->kind == TERM_FORALL && body->kind == TERM_FORALL)
            body = body->operands[0];
        harvest_body(vocabulary, body, cost);
    } else if (compares_sets) {
        harvest_set(vocabulary, formula->operands[0], cost);
        harvest_set(vocabulary, formula->operands[1], cost);
    } else if (formula->kind == TERM_MEMBER) {
        harvest_set(vocabulary, formula->operands[1], cost);
    } else {
        add_pattern(vocabulary, formula, cost);
        harvest_cases(vocabulary, formula, cost);
    }
}

static bool writes_a_slot(Term term)
{
    bool is_found = term->kind == TERM_UPDATE && term->count == 4;
    for (size_t i = 0; i < term->count && !is_found; i++)
        is_found = writes_a_slot(term->operands[i]);
    return is_found;
}

static void claim_cases(Vocabulary *vocabulary, Term formula, int *room, TermList *atoms)
{
    Term choice =
        term_is_connective(formula) || term_is_binder(formula) ? NULL : choice_in(formula);
    if (--*room < 0)
        return;
    if (term_is_connective(formula) || term_is_binder(formula)) {
        for (size_t i = 0; i < formula->count; i++)
            claim_cases(vocabulary, formula->operands[i], room, atoms);
    } else if (!choice) {
        term_list_add(vocabulary->work->arena, atoms, formula);
    } else {
        claim_cases(vocabulary, choice->operands[0], room, atoms);
        for (size_t branch = 1; branch <= 2; branch++)
            claim_cases(vocabulary, with_branch(vocabulary->work, formula, choice, branch), room,
                        atoms);
    }
}

TermList goal_cases(Vocabulary *vocabulary, TermList path, Term goal)
{
    TermList atoms = {0};
    goal = vocabulary_restate(vocabulary, goal);
    if (!word_fits_in(goal, LARGEST_GOAL) || !writes_a_slot(goal))
        return atoms;
    int room = MOST_CASES;
    claim_cases(vocabulary, term_first_order(vocabulary->work->logic, goal), &room, &atoms);
    for (size_t i = 0; i < path.count; i++) {
        Term test = vocabulary_restate(vocabulary, path.items[i]);
        if (!test->has_binder && word_fits_in(test, LARGEST_ATOM_WITH_CASES))
            claim_cases(vocabulary, term_first_order(vocabulary->work->logic, test), &room, &atoms);
    }
    return atoms;
}
