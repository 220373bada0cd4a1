#include "infer/predicates/words.h"

#include "logic/substitute.h"

static bool fits(Term term, bool admits_cases, int *room)
{
    bool has_cases =
        term->kind == TERM_UPDATE || (term->kind == TERM_IF && term->type->kind != TYPE_BOOL);
    if (--*room < 0 || (has_cases && !admits_cases))
        return false;
    for (size_t i = 0; i < term->count; i++)
        if (!fits(term->operands[i], admits_cases, room))
            return false;
    return true;
}

bool word_fits_in(Term term, int nodes)
{
    return fits(term, true, &nodes);
}

bool word_is_small(Term term)
{
    return fits(term, false, &(int){LARGEST_WORD});
}

static Term divide_plainly(Logic *logic, Arena *scratch, Table *done, Term term)
{
    Term result = term->count == 0 ? term : table_get(done, term);
    if (result)
        return result;
    if (term->kind == TERM_IF && term->operands[2]->kind == TERM_SUBTRACT &&
        (term->operands[1]->kind == TERM_DIV || term->operands[1]->kind == TERM_MOD)) {
        result = divide_plainly(logic, scratch, done, term->operands[1]);
    } else {
        Term *operands = NEW_ARRAY(scratch, Term, term->count);
        for (size_t i = 0; i < term->count; i++)
            operands[i] = divide_plainly(logic, scratch, done, term->operands[i]);
        result = term_rebuild(logic, term, operands);
    }
    table_put(scratch, done, term, result);
    return result;
}

Term vocabulary_restate(const Vocabulary *vocabulary, Term term)
{
    Logic *logic = vocabulary->work->logic;
    Arena *scratch = arena_new();
    term = divide_plainly(logic, scratch, &(Table){0},
                          term_substitute(logic, term, &vocabulary->aliases));
    arena_free(scratch);
    return term;
}

bool vocabulary_can_say(const Vocabulary *vocabulary, Term term)
{
    SymbolList symbols = {0};
    term_symbols(vocabulary->work->arena, term, &symbols);
    for (size_t i = 0; i < symbols.count; i++) {
        const Symbol *symbol = symbols.items[i];
        bool is_version = symbol != symbol->origin && !symbol->is_old && !symbol->definition;
        bool is_alias = symbol_listed(vocabulary->aliases.symbols, symbol);
        bool is_dead =
            symbol->kind == SYMBOL_LOCAL && !symbol->definition &&
            !symbol_listed(vocabulary->location->live, symbol) &&
            !symbol_listed(vocabulary->anchors, symbol) &&
            !(symbol->is_old && symbol_listed(vocabulary->location->changed, symbol->origin));
        if (is_version || is_alias || is_dead ||
            (symbol->kind == SYMBOL_CONSTANT && !symbol->definition))
            return false;
    }
    return true;
}

void vocabulary_add(Vocabulary *vocabulary, WordList *words, Term term, int cost)
{
    term = term_substitute(vocabulary->work->logic, term, &vocabulary->aliases);
    for (size_t i = 0; i < words->count; i++) {
        if (words->items[i].term == term) {
            words->items[i].cost = cost < words->items[i].cost ? cost : words->items[i].cost;
            return;
        }
    }
    if (word_is_small(term) && vocabulary_can_say(vocabulary, term))
        PUSH(vocabulary->work->arena, words, (Word){term, cost});
}

Term vocabulary_old(const Vocabulary *vocabulary, Term term)
{
    Logic *logic = vocabulary->work->logic;
    SymbolList symbols = {0};
    Substitution entry = {0};
    term_symbols(vocabulary->work->arena, term, &symbols);
    for (size_t i = 0; i < symbols.count; i++) {
        Symbol *symbol = symbols.items[i];
        if (symbol->kind != SYMBOL_LOCAL && !symbol->definition &&
            symbol_listed(vocabulary->location->changed, symbol)) {
            substitution_set(vocabulary->work->arena, &entry, symbol,
                             symbol_old(logic, symbol)->term);
        }
    }
    return term_substitute(logic, term, &entry);
}

Term vocabulary_present(const Vocabulary *vocabulary, Term term)
{
    SymbolList symbols = {0};
    Substitution present = {0};
    term_symbols(vocabulary->work->arena, term, &symbols);
    for (size_t i = 0; i < symbols.count; i++) {
        Symbol *symbol = symbols.items[i];
        if (symbol->is_old && !symbol->definition)
            substitution_set(vocabulary->work->arena, &present, symbol, symbol->origin->term);
    }
    return term_substitute(vocabulary->work->logic, term, &present);
}

void vocabulary_add_tenses(Vocabulary *vocabulary, WordList *words, Term term, int cost)
{
    vocabulary_add(vocabulary, words, term, cost);
    vocabulary_add(vocabulary, words, vocabulary_present(vocabulary, term), cost);
    vocabulary_add(vocabulary, words, vocabulary_old(vocabulary, term),
                   cost + (words == &vocabulary->arrays || words == &vocabulary->objects ? 1 : 2));
}

bool vocabulary_first_visit(Vocabulary *vocabulary, Term term, int pass)
{
    Logic *logic = vocabulary->work->logic;
    Term key = term_binary(logic, TERM_PAIR, term, term_number(logic, pass));
    if (table_get(&vocabulary->seen, key))
        return false;
    table_put(vocabulary->work->arena, &vocabulary->seen, key, key);
    return true;
}

Term vocabulary_self(const Vocabulary *vocabulary)
{
    const Variable *self = vocabulary->graph->method->self;
    return self ? self->symbol->term : NULL;
}
