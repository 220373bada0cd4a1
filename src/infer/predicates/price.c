#include "infer/predicates/price.h"

typedef struct {
    const Vocabulary *vocabulary;
    bool has_old_function;
    int moving; /* variables that have changed since entry */
    int roots;  /* fields of the class that have not */
} Mentions;

static bool has_changed(const Vocabulary *vocabulary, const Symbol *symbol)
{
    return symbol_listed(vocabulary->location->changed, symbol);
}

static void note_mentions(Mentions *mentions, Term term)
{
    const Vocabulary *vocabulary = mentions->vocabulary;
    const Variable *self = vocabulary->graph->method->self;
    bool is_own_field = term->kind == TERM_APPLY && self &&
                        term->operands[1] == self->symbol->term &&
                        term->operands[0]->kind == TERM_SYMBOL;
    const Symbol *symbol = is_own_field ? term->operands[0]->symbol : term->symbol;
    if (term->kind != TERM_SYMBOL && !is_own_field) {
        for (size_t i = 0; i < (term->kind == TERM_UPDATE ? 1 : term->count); i++)
            note_mentions(mentions, term->operands[i]);
    } else if (term->type->kind == TYPE_FUNCTION) {
        mentions->has_old_function |= symbol->is_old && symbol->kind != SYMBOL_ELEMENTS;
    } else if (term->type->kind == TYPE_OBJECT && symbol->kind != SYMBOL_BOUND) {
        mentions->moving += has_changed(vocabulary, symbol);
        mentions->roots +=
            symbol->kind != SYMBOL_LOCAL && !has_changed(vocabulary, symbol) && !symbol->is_old;
    }
}

static bool is_word(const Vocabulary *vocabulary, Term term)
{
    for (size_t i = 0; i < vocabulary->objects.count; i++)
        if (vocabulary->objects.items[i].term == term)
            return vocabulary->objects.items[i].cost == 0;
    return term->count == 0;
}

static bool is_indexed(Term term)
{
    bool found = term->kind == TERM_SYMBOL &&
                 (term->symbol->kind == SYMBOL_ELEMENTS ||
                  (term->symbol->kind == SYMBOL_FIELD && term->symbol->is_rigid));
    for (size_t i = 0; i < term->count && !found; i++)
        found = is_indexed(term->operands[i]);
    return found;
}

/* The longest chain of field reads, less those of the receiver. */
static int read_depth(const Vocabulary *vocabulary, Term term)
{
    int depth = 0;
    for (size_t i = 0; i < term->count && !is_word(vocabulary, term) && !term_is_binder(term);
         i++) {
        int inner = read_depth(vocabulary, term->operands[i]);
        depth = inner > depth ? inner : depth;
    }
    return depth + (term->kind == TERM_APPLY && term->type->kind != TYPE_BOOL &&
                    !is_word(vocabulary, term));
}

int atom_price(const Vocabulary *vocabulary, Term atom, int steps)
{
    bool is_comparison =
        atom->kind == TERM_EQUAL || atom->kind == TERM_LESS || atom->kind == TERM_LESS_EQUAL;
    if (atom->count == 0 || (is_comparison && is_word(vocabulary, atom->operands[0]) &&
                             is_word(vocabulary, atom->operands[1])))
        return CHEAPEST_ATOM + STEP * steps;
    Mentions mentions = {.vocabulary = vocabulary};
    note_mentions(&mentions, atom);
    /* The entry heap is rarely spoken of at today's cursors, and a root that stays put has usually
     * been dealt with by the class's own sets. */
    int price = PLAIN_ATOM + STEP * steps + (mentions.has_old_function ? 1 + mentions.moving : 0);
    int depth = read_depth(vocabulary, atom);
    price += depth > 2 ? STEP * (depth - 2) : 0;
    return price +
           (atom->kind == TERM_MEMBER || atom->has_binder || is_indexed(atom) ? 0
                                                                              : mentions.roots) +
           (atom->has_binder ? 1 : 0);
}

int surcharge(SymbolList symbols, SymbolList relevant)
{
    int fields = 0;
    int variables = 0;
    for (size_t i = 0; i < symbols.count; i++) {
        const Symbol *symbol = symbols.items[i];
        if (!symbol_listed(relevant, symbol)) {
            fields += symbol->type->kind == TYPE_FUNCTION || symbol->type->kind == TYPE_SET;
            variables += symbol->type->kind != TYPE_FUNCTION;
        }
    }
    return (fields > 0 ? PRICE_OF_A_STRANGE_FIELD : 0) +
           (variables > 0 ? PRICE_OF_A_STRANGE_VARIABLE : 0);
}
