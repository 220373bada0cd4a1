#include "shape/refine/vocabulary.h"

#include "logic/reduce.h"
#include "logic/unfold.h"

#include <string.h>

/* Larger terms are the residue of many assignments, and make poor words. */
enum { LARGEST_WORD = 40, MOST_PULLED_COMMANDS = 8 };

static bool fits(Term term, int *room)
{
    if (--*room < 0 || term->kind == TERM_UPDATE || (term->kind == TERM_IF && term->type->kind != TYPE_BOOL)) {
        return false;
    }
    for (size_t i = 0; i < term->count; i++) {
        if (!fits(term->operands[i], room)) {
            return false;
        }
    }
    return true;
}

static bool is_available(const Vocabulary *vocabulary, Term term)
{
    SymbolList symbols = {0};
    term_symbols(vocabulary->work->arena, term, &symbols);
    for (size_t i = 0; i < symbols.count; i++) {
        const Symbol *symbol = symbols.items[i];
        bool is_version = symbol != symbol->origin && !symbol->is_old;
        bool is_dead = symbol->kind == SYMBOL_LOCAL && !symbol->definition &&
                       !symbol_listed(vocabulary->location->live, symbol) &&
                       !(symbol->is_old && symbol_listed(vocabulary->location->changed, symbol->origin));
        if (is_version || is_dead || symbol->kind == SYMBOL_CONSTANT) {
            return false;
        }
    }
    return true;
}

static void add_word(Vocabulary *vocabulary, WordList *words, Term term, int cost)
{
    for (size_t i = 0; i < words->count; i++) {
        if (words->items[i].term == term) {
            words->items[i].cost = cost < words->items[i].cost ? cost : words->items[i].cost;
            return;
        }
    }
    int room = LARGEST_WORD;
    if (fits(term, &room) && is_available(vocabulary, term)) {
        PUSH(vocabulary->work->arena, words, (Word){term, cost});
    }
}

Term vocabulary_old(const Vocabulary *vocabulary, Term term)
{
    Logic *logic = vocabulary->work->logic;
    SymbolList symbols = {0};
    Substitution entry = {0};
    term_symbols(vocabulary->work->arena, term, &symbols);
    for (size_t i = 0; i < symbols.count; i++) {
        Symbol *symbol = symbols.items[i];
        if (symbol->kind != SYMBOL_LOCAL && !symbol->definition && symbol_listed(vocabulary->location->changed, symbol)) {
            substitution_set(vocabulary->work->arena, &entry, symbol, symbol_old(logic, symbol)->term);
        }
    }
    return term_substitute(logic, term, &entry);
}

static Term present_form(const Vocabulary *vocabulary, Term term)
{
    SymbolList symbols = {0};
    Substitution present = {0};
    term_symbols(vocabulary->work->arena, term, &symbols);
    for (size_t i = 0; i < symbols.count; i++) {
        Symbol *symbol = symbols.items[i];
        if (symbol->is_old && !symbol->definition) {
            substitution_set(vocabulary->work->arena, &present, symbol, symbol->origin->term);
        }
    }
    return term_substitute(vocabulary->work->logic, term, &present);
}

/* A word as it stands, and at some more cost as it is now and as it was on entry. */
static void add_tenses(Vocabulary *vocabulary, WordList *words, Term term, int cost)
{
    add_word(vocabulary, words, term, cost);
    add_word(vocabulary, words, present_form(vocabulary, term), cost);
    add_word(vocabulary, words, vocabulary_old(vocabulary, term), cost + 1);
}

static bool is_first_visit(Vocabulary *vocabulary, Term term, int pass)
{
    Logic *logic = vocabulary->work->logic;
    Term key = term_binary(logic, TERM_PAIR, term, term_number(logic, pass));
    if (table_get(&vocabulary->seen, key)) {
        return false;
    }
    table_put(vocabulary->work->arena, &vocabulary->seen, key, key);
    return true;
}

static Term self_of(const Vocabulary *vocabulary)
{
    const Variable *self = vocabulary->graph->method->self;
    return self ? self->symbol->term : NULL;
}

/* A field of `this` is as good as a variable; any other read costs one. */
static int depth_of(const Vocabulary *vocabulary, Term term)
{
    if (term->kind == TERM_NUMBER) {
        return term->number == 0 ? 0 : 1;
    }
    if (term->kind == TERM_SYMBOL) {
        return term->symbol->is_old;
    }
    bool is_read = term->kind == TERM_APPLY;
    int depth = is_read && term->operands[0]->kind == TERM_SYMBOL &&
                        (term->operands[1] == self_of(vocabulary) || term->operands[0]->symbol->is_rigid)
                    ? term->operands[0]->symbol->is_old
                    : 1;
    for (size_t i = is_read; i < term->count; i++) {
        depth += depth_of(vocabulary, term->operands[i]);
    }
    return depth;
}

static void note_application(Vocabulary *vocabulary, Term term, int cost)
{
    Term function = term->operands[0];
    while (function->kind == TERM_UPDATE) {
        function = function->operands[0];
    }
    if (function->kind != TERM_SYMBOL || function->symbol->is_rigid || !type_is_basic(term->type)) {
        return;
    }
    if (function->symbol->kind == SYMBOL_ELEMENTS && term->count == 3 && term->operands[1]->loose_count == 0) {
        add_tenses(vocabulary, &vocabulary->arrays, term_apply(vocabulary->work->logic, function, term->operands[1]), 0);
    } else if (term->count == 2 && term->operands[1]->type->kind == TYPE_OBJECT && term->operands[1] != self_of(vocabulary)) {
        add_tenses(vocabulary, &vocabulary->fields, function, cost);
    }
}

/* Takes the terms out of an unfolded formula. */
static void scan(Vocabulary *vocabulary, Term term, int cost)
{
    if (!is_first_visit(vocabulary, term, cost)) {
        return;
    }
    Logic *logic = vocabulary->work->logic;
    if (term->kind == TERM_REACH) {
        add_tenses(vocabulary, &vocabulary->relations, term_make(logic, TERM_TREE, term->operands + 2, term->count - 2), 0);
    } else if (term->kind == TERM_TREE) {
        add_tenses(vocabulary, &vocabulary->relations, term, 1);
    } else if (term->kind == TERM_APPLY) {
        note_application(vocabulary, term, cost);
    } else if (term->kind == TERM_UPDATE && term->count == 4 && term->operands[0]->kind == TERM_SYMBOL) {
        scan(vocabulary, term_make(logic, TERM_APPLY, term->operands, 3), cost);
    }
    for (size_t i = 2; term->kind == TERM_REACH && i < term->count; i++) {
        add_tenses(vocabulary, &vocabulary->fields, term->operands[i], 0);
    }
    bool is_object = term->type->kind == TYPE_OBJECT && term->kind != TERM_NULL;
    int room = LARGEST_WORD;
    if ((is_object || term->type->kind == TYPE_INT) && term->loose_count == 0 && fits(term, &room)) {
        add_tenses(vocabulary, is_object ? &vocabulary->objects : &vocabulary->integers, term, depth_of(vocabulary, term));
    }
    for (size_t i = 0; i < term->count; i++) {
        scan(vocabulary, term->operands[i], cost);
    }
}

static void harvest(Vocabulary *vocabulary, Term formula, int cost);

static void add_pattern(Vocabulary *vocabulary, Term atom, int cost)
{
    add_tenses(vocabulary, &vocabulary->patterns, atom, cost);
    Term unfolded = term_unfold(vocabulary->work->logic, atom);
    if (unfolded != atom) {
        harvest(vocabulary, unfolded, cost + 1);
    }
}

static void harvest_set(Vocabulary *vocabulary, Term set, int cost)
{
    Logic *logic = vocabulary->work->logic;
    if (set->kind == TERM_UNION || set->kind == TERM_INTERSECTION || set->kind == TERM_DIFFERENCE) {
        harvest_set(vocabulary, set->operands[0], cost);
        harvest_set(vocabulary, set->operands[1], cost);
    } else if (set->kind == TERM_COMPREHENSION) {
        harvest(vocabulary, set->operands[0], cost);
    } else if (set->kind != TERM_SET && is_first_visit(vocabulary, set, -1 - cost)) {
        Type type = set->type->first;
        Term element = symbol_new(logic, SYMBOL_BOUND, "e", type->kind == TYPE_PAIR ? type->first : type)->term;
        if (type->kind == TYPE_PAIR) {
            element = term_binary(logic, TERM_PAIR, element, symbol_new(logic, SYMBOL_BOUND, "e", type->second)->term);
        }
        bool is_class = set->kind == TERM_SYMBOL && set->symbol->kind == SYMBOL_CLASS;
        add_pattern(vocabulary, term_member(logic, element, set), cost + is_class);
    }
}

static bool is_connective(Term formula)
{
    return formula->kind == TERM_NOT || formula->kind == TERM_AND || formula->kind == TERM_OR ||
           formula->kind == TERM_IMPLIES || formula->kind == TERM_IF ||
           (formula->kind == TERM_EQUAL && formula->operands[0]->type->kind == TYPE_BOOL);
}

/* An instance invariant is of most use for the receiver. */
static Term at_receiver(const Vocabulary *vocabulary, Term formula)
{
    Term self = self_of(vocabulary);
    if (self && formula->kind == TERM_FORALL && strcmp(formula->symbol->name, "this") == 0) {
        return term_substitute_one(vocabulary->work->logic, formula->operands[0], formula->symbol, self);
    }
    return formula;
}

/* Takes the atoms out of a formula as it was written. */
static void harvest(Vocabulary *vocabulary, Term formula, int cost)
{
    if (formula->count == 0 ? formula->kind != TERM_SYMBOL : !is_first_visit(vocabulary, formula, -1 - cost)) {
        return;
    }
    bool compares_sets = (formula->kind == TERM_EQUAL || formula->kind == TERM_SUBSET) && formula->operands[0]->type->kind == TYPE_SET;
    if (is_connective(formula)) {
        for (size_t i = 0; i < formula->count; i++) {
            harvest(vocabulary, formula->operands[i], cost);
        }
    } else if (term_is_binder(formula)) {
        if (formula->kind == TERM_EXISTS || formula->loose_count == 0) {
            add_tenses(vocabulary, &vocabulary->patterns, formula, cost + (formula->kind == TERM_FORALL));
        }
        harvest(vocabulary, formula->operands[0], cost);
    } else if (compares_sets) {
        harvest_set(vocabulary, formula->operands[0], cost);
        harvest_set(vocabulary, formula->operands[1], cost);
    } else if (formula->kind == TERM_MEMBER) {
        harvest_set(vocabulary, formula->operands[1], cost);
    } else {
        add_pattern(vocabulary, formula, cost);
    }
}

static void read_formula(Vocabulary *vocabulary, Term formula)
{
    Logic *logic = vocabulary->work->logic;
    formula = at_receiver(vocabulary, term_substitute(logic, formula, &vocabulary->location->unchanged));
    harvest(vocabulary, formula, 0);
    scan(vocabulary, term_unfold(logic, formula), 0);
}

static void read_conjunct(Vocabulary *vocabulary, Term formula)
{
    Arena *arena = vocabulary->work->arena;
    read_formula(vocabulary, formula);
    formula = term_substitute(vocabulary->work->logic, formula, &vocabulary->location->unchanged);
    TermList conjuncts = {0};
    term_conjuncts(arena, formula, &conjuncts);
    for (size_t i = 0; i < conjuncts.count; i++) {
        if (is_available(vocabulary, conjuncts.items[i])) {
            term_list_add(arena, &vocabulary->conjuncts, conjuncts.items[i]);
        }
    }
}

static void read_test(Vocabulary *vocabulary, Term test)
{
    if (!is_first_visit(vocabulary, test, INT32_MAX)) {
        return;
    }
    if (is_connective(test)) {
        for (size_t i = 0; i < test->count; i++) {
            read_test(vocabulary, test->operands[i]);
        }
    } else if (!test->has_binder && test->kind != TERM_MEMBER) {
        add_word(vocabulary, &vocabulary->tests, test, 0);
        scan(vocabulary, term_unfold(vocabulary->work->logic, test), 1);
    }
}

/* The method's goals with the returned value, and other variables set on the way out, filled in. */
static void read_pulled_goals(Vocabulary *vocabulary, const Command *command)
{
    Substitution values = {0};
    for (size_t i = 0; i < command->update.symbols.count; i++) {
        Symbol *symbol = command->update.symbols.items[i];
        if (symbol->kind == SYMBOL_LOCAL && type_is_basic(symbol->type)) {
            substitution_set(vocabulary->work->arena, &values, symbol, command->update.values.items[i]);
        }
    }
    ClaimList goals = command->target->goals;
    for (size_t i = 0; i < goals.count; i++) {
        read_conjunct(vocabulary, term_substitute(vocabulary->work->logic, goals.items[i].formula, &values));
    }
}

static void read_commands(Vocabulary *vocabulary)
{
    CommandList commands = vocabulary->location->outgoing;
    size_t pulled = 0;
    for (size_t i = 0; i < commands.count; i++) {
        const Command *command = commands.items[i];
        for (size_t j = 0; j < command->guard.count; j++) {
            read_test(vocabulary, command->guard.items[j]);
        }
        for (size_t j = 0; j < command->update.values.count; j++) {
            scan(vocabulary, command->update.values.items[j], 1);
        }
        if (command->target->kind == LOCATION_RETURN && pulled++ < MOST_PULLED_COMMANDS) {
            read_pulled_goals(vocabulary, command);
        }
    }
}

static void read_variables(Vocabulary *vocabulary)
{
    const Location *location = vocabulary->location;
    add_word(vocabulary, &vocabulary->integers, term_number(vocabulary->work->logic, 0), 0);
    for (size_t i = 0; i < location->live.count; i++) {
        Symbol *symbol = location->live.items[i];
        /* The locals of a method that inlined the loop have no name in it. */
        int cost = symbol->is_old || (symbol->kind == SYMBOL_LOCAL && !symbol_listed(location->variables, symbol));
        if (symbol->type->kind == TYPE_OBJECT) {
            add_word(vocabulary, &vocabulary->objects, symbol->term, cost);
        } else if (symbol->type->kind == TYPE_INT) {
            add_word(vocabulary, &vocabulary->integers, symbol->term, cost);
        } else if (symbol->type->kind == TYPE_BOOL) {
            add_word(vocabulary, &vocabulary->patterns, symbol->term, cost);
        } else if (symbol->type->kind == TYPE_SET && symbol->kind == SYMBOL_LOCAL) {
            harvest_set(vocabulary, symbol->term, cost);
        }
    }
    for (size_t i = 0; i < location->tracked.count; i++) {
        Term tracked = location->tracked.items[i]->term;
        if (tracked->type->kind == TYPE_SET) {
            harvest_set(vocabulary, tracked, 0);
        } else if (tracked->type->kind == TYPE_BOOL) {
            harvest(vocabulary, tracked, 0);
        }
        scan(vocabulary, term_unfold(vocabulary->work->logic, tracked), 0);
    }
}

Vocabulary *vocabulary_of(Work *work, const Graph *graph, const Location *location)
{
    Vocabulary *vocabulary = NEW(work->arena, Vocabulary);
    *vocabulary = (Vocabulary){.work = work, .graph = graph, .location = location};
    read_variables(vocabulary);
    TermList entry = graph->locations.items[0]->known;
    for (size_t i = 0; i < entry.count; i++) {
        read_conjunct(vocabulary, entry.items[i]);
    }
    for (size_t i = 0; i < graph->locations.count; i++) {
        const Location *other = graph->locations.items[i];
        for (size_t j = 0; j < other->goals.count; j++) {
            read_conjunct(vocabulary, other->goals.items[j].formula);
        }
        for (size_t j = 0; j < other->checks.count; j++) {
            const Claim *claim = &other->checks.items[j].claim;
            if (claim->obligation->kind >= OBLIGATION_ASSERTION) {
                read_conjunct(vocabulary, claim->formula);
            } else if (other == location) {
                read_test(vocabulary, claim->formula);
            }
        }
    }
    for (size_t i = 0; i < location->conditions.count; i++) {
        read_test(vocabulary, location->conditions.items[i]);
    }
    read_commands(vocabulary);
    return vocabulary;
}
