#include "infer/predicates/words.h"

#include "logic/substitute.h"

/* Larger terms are the residue of many assignments, and make poor words. */
enum { LARGEST_WORD = 40 };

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

bool word_is_small(Term term)
{
    int room = LARGEST_WORD;
    return fits(term, &room);
}

bool lexicon_can_say(const Lexicon *lexicon, Term term)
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

void lexicon_add(Lexicon *lexicon, WordList *words, Term term, int cost)
{
    term = term_substitute(lexicon->work->logic, term, &lexicon->aliases);
    for (size_t i = 0; i < words->count; i++) {
        if (words->items[i].term == term) {
            words->items[i].cost = cost < words->items[i].cost ? cost : words->items[i].cost;
            return;
        }
    }
    if (word_is_small(term) && lexicon_can_say(lexicon, term)) {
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

Term lexicon_present(const Lexicon *lexicon, Term term)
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

void lexicon_add_tenses(Lexicon *lexicon, WordList *words, Term term, int cost)
{
    lexicon_add(lexicon, words, term, cost);
    lexicon_add(lexicon, words, lexicon_present(lexicon, term), cost);
    lexicon_add(lexicon, words, lexicon_old(lexicon, term),
                cost + (words == &lexicon->arrays || words == &lexicon->objects ? 1 : 2));
}

bool lexicon_first_visit(Lexicon *lexicon, Term term, int pass)
{
    Logic *logic = lexicon->work->logic;
    Term key = term_binary(logic, TERM_PAIR, term, term_number(logic, pass));
    if (table_get(&lexicon->seen, key)) {
        return false;
    }
    table_put(lexicon->work->arena, &lexicon->seen, key, key);
    return true;
}

Term lexicon_self(const Lexicon *lexicon)
{
    const Variable *self = lexicon->graph->method->self;
    return self ? self->symbol->term : NULL;
}
