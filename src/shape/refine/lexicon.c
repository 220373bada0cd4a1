#include "shape/refine/lexicon.h"

#include "logic/reduce.h"
#include "logic/unfold.h"

#include <string.h>

/* Larger terms are the residue of many assignments, and make poor words. */
enum { LARGEST_WORD = 40, MOST_PULLED_COMMANDS = 8 };

/* Where a term was found: 0 in the contract, 1 in a test, or else in an assignment. */
enum { INCIDENTAL = 2 };

static bool fits(Term term, int *room)
{
    if (--*room < 0 || term->kind == TERM_UPDATE ||
        (term->kind == TERM_IF && term->type->kind != TYPE_BOOL)) {
        return false;
    }
    for (size_t i = 0; i < term->count; i++) {
        if (!fits(term->operands[i], room)) {
            return false;
        }
    }
    return true;
}

static bool is_available(const Lexicon *lexicon, Term term)
{
    SymbolList symbols = {0};
    term_symbols(lexicon->work->arena, term, &symbols);
    for (size_t i = 0; i < symbols.count; i++) {
        const Symbol *symbol = symbols.items[i];
        bool is_version = symbol != symbol->origin && !symbol->is_old && !symbol->definition;
        bool is_alias = symbol_listed(lexicon->aliases.symbols, symbol);
        bool is_dead =
            symbol->kind == SYMBOL_LOCAL && !symbol->definition &&
            !symbol_listed(lexicon->location->live, symbol) &&
            !(symbol->is_old && symbol_listed(lexicon->location->changed, symbol->origin));
        if (is_version || is_alias || is_dead || symbol->kind == SYMBOL_CONSTANT) {
            return false;
        }
    }
    return true;
}

static void add_word(Lexicon *lexicon, WordList *words, Term term, int cost)
{
    term = term_substitute(lexicon->work->logic, term, &lexicon->aliases);
    for (size_t i = 0; i < words->count; i++) {
        if (words->items[i].term == term) {
            words->items[i].cost = cost < words->items[i].cost ? cost : words->items[i].cost;
            return;
        }
    }
    int room = LARGEST_WORD;
    if (fits(term, &room) && is_available(lexicon, term)) {
        PUSH(lexicon->work->arena, words, (Word){term, cost});
    }
}

Term lexicon_old(const Lexicon *lexicon, Term term)
{
    Logic *logic = lexicon->work->logic;
    SymbolList symbols = {0};
    Substitution entry = {0};
    term_symbols(lexicon->work->arena, term, &symbols);
    for (size_t i = 0; i < symbols.count; i++) {
        Symbol *symbol = symbols.items[i];
        if (symbol->kind != SYMBOL_LOCAL && !symbol->definition &&
            symbol_listed(lexicon->location->changed, symbol)) {
            substitution_set(lexicon->work->arena, &entry, symbol, symbol_old(logic, symbol)->term);
        }
    }
    return term_substitute(logic, term, &entry);
}

static Term present_form(const Lexicon *lexicon, Term term)
{
    SymbolList symbols = {0};
    Substitution present = {0};
    term_symbols(lexicon->work->arena, term, &symbols);
    for (size_t i = 0; i < symbols.count; i++) {
        Symbol *symbol = symbols.items[i];
        if (symbol->is_old && !symbol->definition) {
            substitution_set(lexicon->work->arena, &present, symbol, symbol->origin->term);
        }
    }
    return term_substitute(lexicon->work->logic, term, &present);
}

/* A word as it stands, and at some more cost as it is now and as it was on entry. */
static void add_tenses(Lexicon *lexicon, WordList *words, Term term, int cost)
{
    add_word(lexicon, words, term, cost);
    add_word(lexicon, words, present_form(lexicon, term), cost);
    add_word(lexicon, words, lexicon_old(lexicon, term),
             cost + (words == &lexicon->arrays || words == &lexicon->objects ? 1 : 2));
}

static bool is_first_visit(Lexicon *lexicon, Term term, int pass)
{
    Logic *logic = lexicon->work->logic;
    Term key = term_binary(logic, TERM_PAIR, term, term_number(logic, pass));
    if (table_get(&lexicon->seen, key)) {
        return false;
    }
    table_put(lexicon->work->arena, &lexicon->seen, key, key);
    return true;
}

static Term self_of(const Lexicon *lexicon)
{
    const Variable *self = lexicon->graph->method->self;
    return self ? self->symbol->term : NULL;
}

/* A field of `this`, a length, or a number in an object that the loop does not move away from. */
static bool is_like_a_variable(const Lexicon *lexicon, Term read)
{
    Term field = read->operands[0];
    Term object = read->operands[1];
    bool is_fixed = read->count == 2 && object->kind == TERM_SYMBOL &&
                    object->symbol->kind == SYMBOL_LOCAL &&
                    !symbol_listed(lexicon->location->written, object->symbol);
    return field->kind == TERM_SYMBOL &&
           (object == self_of(lexicon) || field->symbol->is_rigid ||
            (is_fixed && read->type->kind == TYPE_INT && lexicon->relations.count == 0));
}

static int depth_of(const Lexicon *lexicon, Term term)
{
    if (term->kind == TERM_NUMBER) {
        return term->number == 0 ? 0 : 1;
    }
    if (term->kind == TERM_SYMBOL || term->kind == TERM_CARDINALITY) {
        return term->kind == TERM_SYMBOL && term->symbol->is_old;
    }
    bool is_read = term->kind == TERM_APPLY;
    int depth =
        is_read && is_like_a_variable(lexicon, term) ? term->operands[0]->symbol->is_old : 1;
    for (size_t i = is_read; i < term->count; i++) {
        depth += depth_of(lexicon, term->operands[i]);
    }
    return depth;
}

static void note_application(Lexicon *lexicon, Term term, int cost)
{
    Term function = term->operands[0];
    while (function->kind == TERM_UPDATE) {
        function = function->operands[0];
    }
    if (function->kind != TERM_SYMBOL || function->symbol->is_rigid || !type_is_basic(term->type)) {
        return;
    }
    bool is_indexed = term->operands[term->count - 1]->type->kind == TYPE_INT;
    if (is_indexed && term->count == 2) {
        add_tenses(lexicon, &lexicon->arrays, function, 0);
    } else if (is_indexed && term->count == 3 && term->operands[1]->loose_count == 0) {
        add_tenses(lexicon, &lexicon->arrays,
                   term_apply(lexicon->work->logic, function, term->operands[1]), 0);
    } else if (term->count == 2 && term->operands[1]->type->kind == TYPE_OBJECT &&
               term->operands[1] != self_of(lexicon)) {
        add_tenses(lexicon, &lexicon->fields, function, cost > 0);
    }
}

/* Paths of the entry heap that start at a root are there for a set such as `old content`; those
 * that start anywhere show that the contract cares for the old order. */
static void note_path(Lexicon *lexicon, Term path)
{
    Term fields = term_make(lexicon->work->logic, TERM_TREE, path->operands + 2, path->count - 2);
    Term from = path->operands[0];
    bool is_from_root =
        from->loose_count == 0 && (from->kind != TERM_SYMBOL || from->symbol->kind != SYMBOL_LOCAL);
    add_tenses(lexicon, &lexicon->relations, is_from_root ? present_form(lexicon, fields) : fields,
               0);
    for (size_t i = 0; i < fields->count; i++) {
        add_tenses(lexicon, &lexicon->fields,
                   is_from_root ? present_form(lexicon, fields->operands[i]) : fields->operands[i],
                   0);
    }
}

/* Takes the terms out of an unfolded formula. */
static void scan(Lexicon *lexicon, Term term, int cost)
{
    if (!is_first_visit(lexicon, term, cost)) {
        return;
    }
    Logic *logic = lexicon->work->logic;
    if (term->kind == TERM_REACH) {
        note_path(lexicon, term);
    } else if (term->kind == TERM_TREE) {
        add_tenses(lexicon, &lexicon->relations, term, 1);
    } else if (term->kind == TERM_APPLY) {
        note_application(lexicon, term, cost);
    } else if (term->kind == TERM_UPDATE && term->count == 4 &&
               term->operands[0]->kind == TERM_SYMBOL) {
        scan(lexicon, term_make(logic, TERM_APPLY, term->operands, 3), cost);
    }

    bool is_object = term->type->kind == TYPE_OBJECT && term->kind != TERM_NULL;
    int room = LARGEST_WORD;
    if ((is_object || term->type->kind == TYPE_INT) && term->loose_count == 0 &&
        fits(term, &room)) {
        int depth = depth_of(lexicon, term);
        add_tenses(lexicon, is_object ? &lexicon->objects : &lexicon->integers, term,
                   depth + (depth > 0 && cost == INCIDENTAL));
    }
    for (size_t i = 0; i < term->count; i++) {
        scan(lexicon, term->operands[i], cost);
    }
}

static void harvest(Lexicon *lexicon, Term formula, int cost);

static void add_pattern(Lexicon *lexicon, Term atom, int cost)
{
    add_tenses(lexicon, &lexicon->patterns, atom, cost);
    Term unfolded = term_unfold(lexicon->work->logic, atom);
    if (unfolded != atom) {
        harvest(lexicon, unfolded, cost + 1);
    }
}

static bool is_connective(Term formula)
{
    return formula->kind == TERM_NOT || formula->kind == TERM_AND || formula->kind == TERM_OR ||
           formula->kind == TERM_IMPLIES || formula->kind == TERM_IF ||
           (formula->kind == TERM_EQUAL && formula->operands[0]->type->kind == TYPE_BOOL);
}

/* An invariant often says of all but some objects what the contract says of all. */
static void harvest_body(Lexicon *lexicon, Term body, int cost)
{
    if (is_connective(body)) {
        add_word(lexicon, &lexicon->claims, body, cost);
    }
    harvest(lexicon, body, cost);
}

static void harvest_set(Lexicon *lexicon, Term set, int cost)
{
    Logic *logic = lexicon->work->logic;
    if (set->kind == TERM_UNION || set->kind == TERM_INTERSECTION || set->kind == TERM_DIFFERENCE) {
        harvest_set(lexicon, set->operands[0], cost);
        harvest_set(lexicon, set->operands[1], cost);
    } else if (set->kind == TERM_COMPREHENSION) {
        harvest_body(lexicon, set->operands[0], cost);
    } else if (set->kind != TERM_SET && is_first_visit(lexicon, set, -1 - cost)) {
        Type type = set->type->first;
        Term element =
            symbol_new(logic, SYMBOL_BOUND, "e", type->kind == TYPE_PAIR ? type->first : type)
                ->term;
        if (type->kind == TYPE_PAIR) {
            element = term_binary(logic, TERM_PAIR, element,
                                  symbol_new(logic, SYMBOL_BOUND, "e", type->second)->term);
        }
        bool is_class = set->kind == TERM_SYMBOL && set->symbol->kind == SYMBOL_CLASS;
        add_pattern(lexicon, term_member(logic, element, set), cost + is_class);
    }
}

/* An instance invariant is of most use for the receiver. */
static Term at_receiver(const Lexicon *lexicon, Term formula)
{
    Term self = self_of(lexicon);
    if (self && formula->kind == TERM_FORALL && strcmp(formula->symbol->name, "this") == 0) {
        return term_substitute_one(lexicon->work->logic, formula->operands[0], formula->symbol,
                                   self);
    }
    return formula;
}

/* Takes the atoms out of a formula as it was written. */
static void harvest(Lexicon *lexicon, Term formula, int cost)
{
    if (formula->count == 0 ? formula->kind != TERM_SYMBOL
                            : !is_first_visit(lexicon, formula, -1 - cost)) {
        return;
    }
    bool compares_sets = (formula->kind == TERM_EQUAL || formula->kind == TERM_SUBSET) &&
                         formula->operands[0]->type->kind == TYPE_SET;
    if (is_connective(formula)) {
        for (size_t i = 0; i < formula->count; i++) {
            harvest(lexicon, formula->operands[i], cost);
        }
    } else if (term_is_binder(formula)) {
        if (formula->kind == TERM_EXISTS || formula->loose_count == 1) {
            add_tenses(lexicon, &lexicon->patterns, formula, cost);
        }
        Term body = formula->operands[0];
        while (formula->kind == TERM_FORALL && body->kind == TERM_FORALL) {
            body = body->operands[0];
        }
        harvest_body(lexicon, body, cost);
    } else if (compares_sets) {
        harvest_set(lexicon, formula->operands[0], cost);
        harvest_set(lexicon, formula->operands[1], cost);
    } else if (formula->kind == TERM_MEMBER) {
        harvest_set(lexicon, formula->operands[1], cost);
    } else {
        add_pattern(lexicon, formula, cost);
    }
}

static void read_formula(Lexicon *lexicon, Term formula)
{
    Logic *logic = lexicon->work->logic;
    formula = at_receiver(lexicon, term_substitute(logic, formula, &lexicon->location->unchanged));
    harvest(lexicon, formula, 0);
    scan(lexicon, term_unfold(logic, formula), 0);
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
        if (is_available(lexicon, conjuncts.items[i])) {
            term_list_add(arena, &lexicon->conjuncts, conjuncts.items[i]);
        }
    }
}

static void read_test(Lexicon *lexicon, Term test)
{
    if (!is_first_visit(lexicon, test, INT32_MAX)) {
        return;
    }
    if (is_connective(test)) {
        for (size_t i = 0; i < test->count; i++) {
            read_test(lexicon, test->operands[i]);
        }
    } else if (!test->has_binder && test->kind != TERM_MEMBER) {
        add_word(lexicon, &lexicon->tests, test, 0);
        scan(lexicon, term_unfold(lexicon->work->logic, test), 1);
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
            scan(lexicon, command->update.values.items[j], INCIDENTAL);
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
                is_available(lexicon, value)) {
                PUSH(lexicon->work->arena, &lexicon->objects, (Word){value, 0});
            }
        }
    }
}

static void read_variables(Lexicon *lexicon)
{
    const Location *location = lexicon->location;
    add_word(lexicon, &lexicon->integers, term_number(lexicon->work->logic, 0), 0);
    for (size_t i = 0; i < location->live.count; i++) {
        Symbol *symbol = location->live.items[i];
        /* The locals of a method that inlined the loop have no name in it. */
        int cost = symbol->is_old ||
                   (symbol->kind == SYMBOL_LOCAL && !symbol_listed(location->variables, symbol));
        if (symbol->type->kind == TYPE_OBJECT) {
            add_word(lexicon, &lexicon->objects, symbol->term, cost);
        } else if (symbol->type->kind == TYPE_INT) {
            add_word(lexicon, &lexicon->integers, symbol->term, cost);
        } else if (symbol->type->kind == TYPE_BOOL) {
            add_word(lexicon, &lexicon->patterns, symbol->term, cost);
        } else if (symbol->type->kind == TYPE_SET && symbol->kind == SYMBOL_LOCAL) {
            harvest_set(lexicon, symbol->term, cost);
        }
    }
    for (size_t i = 0; i < location->tracked.count; i++) {
        Term tracked = location->tracked.items[i]->term;
        if (tracked->type->kind == TYPE_SET) {
            harvest_set(lexicon, tracked, 0);
        } else if (tracked->type->kind == TYPE_BOOL) {
            harvest(lexicon, tracked, 0);
        }
        scan(lexicon, term_unfold(lexicon->work->logic, tracked), 0);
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
            bool is_receiver = root == self_of(lexicon);
            if (!is_receiver && cursor->kind == TERM_SYMBOL &&
                symbol_listed(lexicon->location->written, cursor->symbol)) {
                add_word(lexicon, &lexicon->integers,
                         term_replace(lexicon->work->logic, size.term, root, cursor), 1);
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
            if (claim->obligation->kind >= OBLIGATION_ASSERTION) {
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
    return lexicon;
}
