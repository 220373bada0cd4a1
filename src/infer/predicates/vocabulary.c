#include "infer/predicates/vocabulary.h"

#include "infer/predicates/harvest.h"
#include "infer/predicates/sources.h"
#include "infer/predicates/words.h"
#include "logic/context.h"
#include "logic/reduce.h"
#include "logic/unfold.h"

#include <string.h>

/* An instance invariant is of most use for the receiver. */
static Term at_receiver(const Vocabulary *vocabulary, Term formula)
{
    Term self = vocabulary_self(vocabulary);
    if (self && formula->kind == TERM_FORALL && strcmp(formula->symbol->name, "this") == 0) {
        return term_substitute_one(vocabulary->work->logic, formula->operands[0], formula->symbol,
                                   self);
    }
    return formula;
}

static void read_formula(Vocabulary *vocabulary, Term formula)
{
    Logic *logic = vocabulary->work->logic;
    formula =
        at_receiver(vocabulary, term_substitute(logic, formula, &vocabulary->location->unchanged));
    harvest_atoms(vocabulary, vocabulary_restate(vocabulary, formula), 0);
    harvest_terms(vocabulary, vocabulary_restate(vocabulary, term_unfold(logic, formula)), 0);
}

static void read_conjunct(Vocabulary *vocabulary, Term formula)
{
    Arena *arena = vocabulary->work->arena;
    read_formula(vocabulary, formula);
    formula = term_substitute(vocabulary->work->logic, formula, &vocabulary->location->unchanged);
    formula = term_substitute(vocabulary->work->logic, formula, &vocabulary->aliases);
    TermList conjuncts = {0};
    term_conjuncts(arena, formula, &conjuncts);
    for (size_t i = 0; i < conjuncts.count; i++)
        if (vocabulary_can_say(vocabulary, conjuncts.items[i]))
            term_list_add(arena, &vocabulary->conjuncts, conjuncts.items[i]);
}

static void read_test(Vocabulary *vocabulary, Term test)
{
    if (!vocabulary_first_visit(vocabulary, test, INT32_MAX))
        return;
    if (term_is_connective(test)) {
        for (size_t i = 0; i < test->count; i++)
            read_test(vocabulary, test->operands[i]);
    } else if (!test->has_binder && test->kind != TERM_MEMBER) {
        test = vocabulary_restate(vocabulary, test);
        vocabulary_add(vocabulary, &vocabulary->tests, test, 0);
        harvest_terms(vocabulary, term_unfold(vocabulary->work->logic, test), 1);
    }
}

/* The method's goals with the returned value, and other variables set on the way out, filled in. */
static void read_pulled_goals(Vocabulary *vocabulary, const Command *command)
{
    Substitution values = {0};
    for (size_t i = 0; i < command->update.symbols.count; i++) {
        Symbol *symbol = command->update.symbols.items[i];
        if (symbol->kind == SYMBOL_LOCAL && type_is_basic(symbol->type)) {
            substitution_set(vocabulary->work->arena, &values, symbol,
                             command->update.values.items[i]);
        }
    }
    ClaimList goals = command->target->goals;
    for (size_t i = 0; i < goals.count; i++) {
        read_conjunct(vocabulary,
                      term_substitute(vocabulary->work->logic, goals.items[i].formula, &values));
    }
}

static void read_commands(Vocabulary *vocabulary)
{
    CommandList commands = vocabulary->location->outgoing;
    size_t pulled = 0;
    for (size_t i = 0; i < commands.count; i++) {
        const Command *command = commands.items[i];
        for (size_t j = 0; j < command->guard.count; j++)
            read_test(vocabulary, command->guard.items[j]);
        for (size_t j = 0; j < command->update.values.count; j++)
            harvest_terms(vocabulary,
                          vocabulary_restate(vocabulary, command->update.values.items[j]),
                          INCIDENTAL);
        if (command->target->kind == LOCATION_RETURN && pulled++ < MOST_PULLED_COMMANDS)
            read_pulled_goals(vocabulary, command);
    }
}

/* Where the loop's variables start from, such as one bucket of a table. */
static void read_first_values(Vocabulary *vocabulary)
{
    const Location *location = vocabulary->location;
    for (size_t i = 0; i < location->incoming.count; i++) {
        const Command *command = location->incoming.items[i];
        for (size_t j = 0;
             command->source->index < location->index && j < command->update.symbols.count; j++) {
            Term value = command->update.values.items[j];
            for (size_t k = 0; k < location->known.count; k++) {
                value = term_replace(vocabulary->work->logic, value, location->known.items[k],
                                     term_true(vocabulary->work->logic));
            }
            if (value->kind == TERM_APPLY && value->type->kind == TYPE_OBJECT &&
                value->count == 3 &&
                symbol_listed(location->written, command->update.symbols.items[j]) &&
                vocabulary_can_say(vocabulary, value))
                PUSH(vocabulary->work->arena, &vocabulary->objects, (Word){value, 0});
        }
    }
}

static void read_variables(Vocabulary *vocabulary)
{
    const Location *location = vocabulary->location;
    vocabulary_add(vocabulary, &vocabulary->integers, term_number(vocabulary->work->logic, 0), 0);
    for (size_t i = 0; i < location->live.count; i++) {
        Symbol *symbol = location->live.items[i];
        /* The locals of a method that inlined the loop have no name in it. */
        int cost = symbol->is_old ||
                   (symbol->kind == SYMBOL_LOCAL && !symbol_listed(location->variables, symbol));
        if (symbol->type->kind == TYPE_OBJECT)
            vocabulary_add(vocabulary, &vocabulary->objects, symbol->term, cost);
        else if (symbol->type->kind == TYPE_INT)
            vocabulary_add(vocabulary, &vocabulary->integers, symbol->term, cost);
        else if (symbol->type->kind == TYPE_BOOL)
            vocabulary_add(vocabulary, &vocabulary->patterns, symbol->term, cost);
        else if (symbol->type->kind == TYPE_SET && symbol->kind == SYMBOL_LOCAL)
            harvest_set(vocabulary, symbol->term, cost);
    }
    for (size_t i = 0; i < location->tracked.count; i++) {
        Term tracked = location->tracked.items[i]->term;
        if (tracked->type->kind == TYPE_SET)
            harvest_set(vocabulary, tracked, 0);
        else if (tracked->type->kind == TYPE_BOOL)
            harvest_atoms(vocabulary, tracked, 0);
        harvest_terms(vocabulary, term_unfold(vocabulary->work->logic, tracked), 0);
    }
}

/* An inlined method's parameter and its caller's variable are often known to be equal. Of two
 * receivers, that of the contract stays. */
static void find_aliases(Vocabulary *vocabulary)
{
    const Location *location = vocabulary->location;
    for (size_t i = 0; i < location->known.count; i++) {
        Term fact = location->known.items[i];
        for (size_t side = 0; fact->kind == TERM_EQUAL && side < 2; side++) {
            Term hidden = fact->operands[side];
            Term named = fact->operands[1 - side];
            if (named == vocabulary_self(vocabulary) && hidden->kind == TERM_SYMBOL &&
                hidden->symbol->kind == SYMBOL_LOCAL && strcmp(hidden->symbol->name, "this") == 0) {
                substitution_set(vocabulary->work->arena, &vocabulary->aliases, hidden->symbol,
                                 named);
                PUSH(vocabulary->work->arena, &vocabulary->anchors, named->symbol);
            }
            if (hidden->kind == TERM_SYMBOL && named->kind == TERM_SYMBOL &&
                hidden->symbol->kind == SYMBOL_LOCAL &&
                !symbol_listed(location->variables, hidden->symbol) &&
                symbol_listed(location->variables, named->symbol) &&
                symbol_listed(location->live, named->symbol) &&
                strcmp(named->symbol->name, "this") != 0) {
                substitution_set(vocabulary->work->arena, &vocabulary->aliases, hidden->symbol,
                                 named);
            }
        }
    }
}

static bool describes_a_structure(Logic *logic, Term fact)
{
    Term unfolded = term_unfold(logic, fact->kind == TERM_NOT ? fact->operands[0] : fact);
    return unfolded->has_binder || unfolded->kind == TERM_REACH;
}

static void find_anchors(Vocabulary *vocabulary)
{
    TermList entry = vocabulary->graph->locations.items[0]->known;
    Work *work = vocabulary->work;
    SymbolList tracked = vocabulary->location->tracked;
    for (size_t i = 0; i < tracked.count; i++)
        term_symbols(work->arena, tracked.items[i]->term, &vocabulary->anchors);
    for (size_t i = 0; i < entry.count; i++) {
        Term fact = at_receiver(vocabulary, entry.items[i]);
        SymbolList symbols = {0};
        if (describes_a_structure(work->logic, fact))
            term_symbols(work->arena, fact, &symbols);
        for (size_t j = 0; j < symbols.count; j++) {
            Symbol *symbol = symbols.items[j];
            if (symbol->kind == SYMBOL_LOCAL && symbol->type->kind == TYPE_OBJECT &&
                !symbol_listed(vocabulary->location->changed, symbol) &&
                !symbol_listed(vocabulary->anchors, symbol))
                PUSH(work->arena, &vocabulary->anchors, symbol);
        }
    }
}

Vocabulary *vocabulary_of(Work *work, const Graph *graph, const Location *location,
                          ValueClasses *classes)
{
    Vocabulary *vocabulary = NEW(work->arena, Vocabulary);
    *vocabulary =
        (Vocabulary){.work = work, .graph = graph, .location = location, .classes = classes};
    find_aliases(vocabulary);
    find_anchors(vocabulary);
    read_variables(vocabulary);
    TermList entry = graph->locations.items[0]->known;
    for (size_t i = 0; i < entry.count; i++)
        read_conjunct(vocabulary, entry.items[i]);
    for (size_t i = 0; i < graph->locations.count; i++) {
        const Location *other = graph->locations.items[i];
        for (size_t j = 0; j < other->goals.count; j++)
            read_conjunct(vocabulary, other->goals.items[j].formula);
        for (size_t j = 0; j < other->checks.count; j++) {
            const Claim *claim = &other->checks.items[j].claim;
            bool is_residue = claim->obligation->kind == OBLIGATION_PRECONDITION &&
                              !claim->formula->has_binder && !word_is_small(claim->formula);
            if (claim->obligation->kind >= OBLIGATION_ASSERTION && !is_residue)
                read_conjunct(vocabulary, claim->formula);
            else if (other == location)
                read_test(vocabulary, claim->formula);
        }
    }
    for (size_t i = 0; i < location->conditions.count; i++)
        read_test(vocabulary, location->conditions.items[i]);
    read_commands(vocabulary);
    read_first_values(vocabulary);
    for (size_t i = 0; i < predicate_source_count; i++)
        if (predicate_sources[i].read)
            predicate_sources[i].read(vocabulary);
    return vocabulary;
}

TermList terms_joined(Arena *arena, TermList first, TermList second)
{
    TermList both = {0};
    for (size_t i = 0; i < first.count; i++)
        PUSH(arena, &both, first.items[i]);
    for (size_t i = 0; i < second.count; i++)
        term_list_add(arena, &both, second.items[i]);
    return both;
}
