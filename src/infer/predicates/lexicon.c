#include "infer/predicates/lexicon.h"

#include "infer/predicates/harvest.h"
#include "infer/predicates/words.h"
#include "logic/reduce.h"
#include "logic/unfold.h"

#include <string.h>

enum { MOST_PULLED_COMMANDS = 8 };

/* An instance invariant is of most use for the receiver. */
static Term at_receiver(const Lexicon *lexicon, Term formula)
{
    Term self = lexicon_self(lexicon);
    if (self && formula->kind == TERM_FORALL && strcmp(formula->symbol->name, "this") == 0) {
        return term_substitute_one(lexicon->work->logic, formula->operands[0], formula->symbol,
                                   self);
    }
    return formula;
}

static void read_formula(Lexicon *lexicon, Term formula)
{
    Logic *logic = lexicon->work->logic;
    formula = at_receiver(lexicon, term_substitute(logic, formula, &lexicon->location->unchanged));
    harvest_atoms(lexicon, formula, 0);
    harvest_terms(lexicon, term_unfold(logic, formula), 0);
}

static void read_conjunct(Lexicon *lexicon, Term formula)
{
    Arena *arena = lexicon->work->arena;
    read_formula(lexicon, formula);
    formula = term_substitute(lexicon->work->logic, formula, &lexicon->location->unchanged);
    formula = term_substitute(lexicon->work->logic, formula, &lexicon->aliases);
    TermList conjuncts = {0};
    term_conjuncts(arena, formula, &conjuncts);
    for (size_t i = 0; i < conjuncts.count; i++) {
        if (lexicon_can_say(lexicon, conjuncts.items[i])) {
            term_list_add(arena, &lexicon->conjuncts, conjuncts.items[i]);
        }
    }
}

static void read_test(Lexicon *lexicon, Term test)
{
    if (!lexicon_first_visit(lexicon, test, INT32_MAX)) {
        return;
    }
    if (is_connective(test)) {
        for (size_t i = 0; i < test->count; i++) {
            read_test(lexicon, test->operands[i]);
        }
    } else if (!test->has_binder && test->kind != TERM_MEMBER) {
        lexicon_add(lexicon, &lexicon->tests, test, 0);
        harvest_terms(lexicon, term_unfold(lexicon->work->logic, test), 1);
    }
}

/* The method's goals with the returned value, and other variables set on the way out, filled in. */
static void read_pulled_goals(Lexicon *lexicon, const Command *command)
{
    Substitution values = {0};
    for (size_t i = 0; i < command->update.symbols.count; i++) {
        Symbol *symbol = command->update.symbols.items[i];
        if (symbol->kind == SYMBOL_LOCAL && type_is_basic(symbol->type)) {
            substitution_set(lexicon->work->arena, &values, symbol,
                             command->update.values.items[i]);
        }
    }
    ClaimList goals = command->target->goals;
    for (size_t i = 0; i < goals.count; i++) {
        read_conjunct(lexicon,
                      term_substitute(lexicon->work->logic, goals.items[i].formula, &values));
    }
}

/* A round that does `a[i] = e` leaves `a[j] = e` behind for each earlier `j`, where `e` is read now
 * or on entry. */
static void read_slot_writes(Lexicon *lexicon, Term elements)
{
    Logic *logic = lexicon->work->logic;
    Term state = elements;
    while (state->kind == TERM_UPDATE) {
        state = state->operands[0];
    }
    SymbolList counters = lexicon->location->written;
    for (Term write = elements; write->kind == TERM_UPDATE && write->count == 4;
         write = write->operands[0]) {
        Term slot =
            term_apply(logic, term_apply(logic, state, write->operands[1]), write->operands[2]);
        Term value = write->operands[3];
        for (size_t i = 0; i < counters.count && word_is_small(slot) && word_is_small(value); i++) {
            Symbol *counter = counters.items[i];
            if (counter->type->kind != TYPE_INT) {
                continue;
            }
            Term index = symbol_new(logic, SYMBOL_BOUND, "j", counter->type)->term;
            Term each = term_substitute_one(logic, slot, counter, index);
            Term now = term_substitute_one(logic, value, counter, index);
            if (each != slot && now != value) {
                lexicon_add(lexicon, &lexicon->claims, term_equal(logic, each, now), 0);
                lexicon_add(lexicon, &lexicon->claims,
                            term_equal(logic, each, lexicon_old(lexicon, now)), 0);
            }
        }
    }
}

static void read_commands(Lexicon *lexicon)
{
    CommandList commands = lexicon->location->outgoing;
    size_t pulled = 0;
    for (size_t i = 0; i < commands.count; i++) {
        const Command *command = commands.items[i];
        for (size_t j = 0; j < command->guard.count; j++) {
            read_test(lexicon, command->guard.items[j]);
        }
        for (size_t j = 0; j < command->update.values.count; j++) {
            harvest_terms(lexicon, command->update.values.items[j], INCIDENTAL);
            if (command->target == lexicon->location) {
                read_slot_writes(lexicon, command->update.values.items[j]);
            }
        }
        if (command->target->kind == LOCATION_RETURN && pulled++ < MOST_PULLED_COMMANDS) {
            read_pulled_goals(lexicon, command);
        }
    }
}

/* Where the loop's variables start from, such as one bucket of a table. */
static void read_first_values(Lexicon *lexicon)
{
    const Location *location = lexicon->location;
    for (size_t i = 0; i < location->incoming.count; i++) {
        const Command *command = location->incoming.items[i];
        for (size_t j = 0;
             command->source->index < location->index && j < command->update.symbols.count; j++) {
            Term value = command->update.values.items[j];
            for (size_t k = 0; k < location->known.count; k++) {
                value = term_replace(lexicon->work->logic, value, location->known.items[k],
                                     term_true(lexicon->work->logic));
            }
            if (value->kind == TERM_APPLY && value->type->kind == TYPE_OBJECT &&
                value->count == 3 &&
                symbol_listed(location->written, command->update.symbols.items[j]) &&
                lexicon_can_say(lexicon, value)) {
                PUSH(lexicon->work->arena, &lexicon->objects, (Word){value, 0});
            }
        }
    }
}

static void read_variables(Lexicon *lexicon)
{
    const Location *location = lexicon->location;
    lexicon_add(lexicon, &lexicon->integers, term_number(lexicon->work->logic, 0), 0);
    for (size_t i = 0; i < location->live.count; i++) {
        Symbol *symbol = location->live.items[i];
        /* The locals of a method that inlined the loop have no name in it. */
        int cost = symbol->is_old ||
                   (symbol->kind == SYMBOL_LOCAL && !symbol_listed(location->variables, symbol));
        if (symbol->type->kind == TYPE_OBJECT) {
            lexicon_add(lexicon, &lexicon->objects, symbol->term, cost);
        } else if (symbol->type->kind == TYPE_INT) {
            lexicon_add(lexicon, &lexicon->integers, symbol->term, cost);
        } else if (symbol->type->kind == TYPE_BOOL) {
            lexicon_add(lexicon, &lexicon->patterns, symbol->term, cost);
        } else if (symbol->type->kind == TYPE_SET && symbol->kind == SYMBOL_LOCAL) {
            harvest_set(lexicon, symbol->term, cost);
        }
    }
    for (size_t i = 0; i < location->tracked.count; i++) {
        Term tracked = location->tracked.items[i]->term;
        if (tracked->type->kind == TYPE_SET) {
            harvest_set(lexicon, tracked, 0);
        } else if (tracked->type->kind == TYPE_BOOL) {
            harvest_atoms(lexicon, tracked, 0);
        }
        harvest_terms(lexicon, term_unfold(lexicon->work->logic, tracked), 0);
    }
}

/* A loop that counts a structure has counted all but the part that a cursor leads to. */
static void add_partial_sizes(Lexicon *lexicon)
{
    WordList objects = lexicon->objects;
    for (size_t i = lexicon->integers.count; i > 0; i--) {
        Word size = lexicon->integers.items[i - 1];
        for (size_t j = 0; size.term->kind == TERM_CARDINALITY && size.cost == 0 &&
                           j < objects.count * objects.count;
             j++) {
            Term root = objects.items[j / objects.count].term;
            Term cursor = objects.items[j % objects.count].term;
            bool is_receiver = root == lexicon_self(lexicon);
            if (!is_receiver && cursor->kind == TERM_SYMBOL &&
                symbol_listed(lexicon->location->written, cursor->symbol)) {
                lexicon_add(lexicon, &lexicon->integers,
                            term_replace(lexicon->work->logic, size.term, root, cursor), 1);
            }
        }
    }
}

/* `range` says `bound < B` or `B <= bound`, among other things. The same with `counter` for B. */
static Term cut_range(Lexicon *lexicon, Term range, Symbol *bound, size_t side, Term counter)
{
    Logic *logic = lexicon->work->logic;
    TermList conjuncts = {0};
    term_conjuncts(lexicon->work->arena, range, &conjuncts);
    for (size_t i = 0; i < conjuncts.count; i++) {
        Term limit = conjuncts.items[i];
        if ((limit->kind == TERM_LESS || limit->kind == TERM_LESS_EQUAL) &&
            limit->operands[side] == bound->term && limit->operands[1 - side]->loose_count == 0) {
            conjuncts.items[i] = side == 0
                                     ? term_binary(logic, TERM_LESS, bound->term, counter)
                                     : term_binary(logic, TERM_LESS_EQUAL, counter, bound->term);
            return term_all(logic, conjuncts);
        }
    }
    return NULL;
}

/* A loop that goes through the slots of a table has seen those on one side of its counter. */
static void add_partial_ranges(Lexicon *lexicon)
{
    WordList integers = lexicon->integers;
    for (size_t i = lexicon->patterns.count; i > 0; i--) {
        Word some = lexicon->patterns.items[i - 1];
        for (size_t j = 0; some.term->kind == TERM_EXISTS && j < 2 * integers.count; j++) {
            Term counter = integers.items[j / 2].term;
            Symbol *bound = some.term->symbol;
            bool is_counter = counter->kind == TERM_SYMBOL &&
                              counter->symbol->kind == SYMBOL_LOCAL &&
                              symbol_listed(lexicon->location->changed, counter->symbol);
            Term range = is_counter
                             ? cut_range(lexicon, some.term->operands[0], bound, j % 2, counter)
                             : NULL;
            if (range) {
                lexicon_add(lexicon, &lexicon->patterns,
                            term_bind(lexicon->work->logic, TERM_EXISTS, bound, range),
                            some.cost > 0 ? some.cost - 1 : 0);
            }
        }
    }
}

/* An inlined method's parameter and its caller's variable are often known to be equal. */
static void find_aliases(Lexicon *lexicon)
{
    const Location *location = lexicon->location;
    for (size_t i = 0; i < location->known.count; i++) {
        Term fact = location->known.items[i];
        for (size_t side = 0; fact->kind == TERM_EQUAL && side < 2; side++) {
            Term hidden = fact->operands[side];
            Term named = fact->operands[1 - side];
            if (hidden->kind == TERM_SYMBOL && named->kind == TERM_SYMBOL &&
                hidden->symbol->kind == SYMBOL_LOCAL &&
                !symbol_listed(location->variables, hidden->symbol) &&
                symbol_listed(location->variables, named->symbol) &&
                symbol_listed(location->live, named->symbol) &&
                strcmp(named->symbol->name, "this") != 0) {
                substitution_set(lexicon->work->arena, &lexicon->aliases, hidden->symbol, named);
            }
        }
    }
}

Lexicon *lexicon_of(Work *work, const Graph *graph, const Location *location)
{
    Lexicon *lexicon = NEW(work->arena, Lexicon);
    *lexicon = (Lexicon){.work = work, .graph = graph, .location = location};
    find_aliases(lexicon);
    read_variables(lexicon);
    TermList entry = graph->locations.items[0]->known;
    for (size_t i = 0; i < entry.count; i++) {
        read_conjunct(lexicon, entry.items[i]);
    }
    for (size_t i = 0; i < graph->locations.count; i++) {
        const Location *other = graph->locations.items[i];
        for (size_t j = 0; j < other->goals.count; j++) {
            read_conjunct(lexicon, other->goals.items[j].formula);
        }
        for (size_t j = 0; j < other->checks.count; j++) {
            const Claim *claim = &other->checks.items[j].claim;
            bool is_residue = claim->obligation->kind == OBLIGATION_PRECONDITION &&
                              !claim->formula->has_binder && !word_is_small(claim->formula);
            if (claim->obligation->kind >= OBLIGATION_ASSERTION && !is_residue) {
                read_conjunct(lexicon, claim->formula);
            } else if (other == location) {
                read_test(lexicon, claim->formula);
            }
        }
    }
    for (size_t i = 0; i < location->conditions.count; i++) {
        read_test(lexicon, location->conditions.items[i]);
    }
    read_commands(lexicon);
    read_first_values(lexicon);
    add_partial_sizes(lexicon);
    add_partial_ranges(lexicon);
    return lexicon;
}
