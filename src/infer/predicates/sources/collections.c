/* What is demanded of one element of a collection, or known of one that is put in, is often true of
 * them all. */
#include "infer/predicates/sources.h"

#include "infer/predicates/words.h"
#include "program/library.h"

enum { MOST_CONJECTURES = 48, LARGEST_CLAIM = 400 };

typedef struct {
    Vocabulary *vocabulary;
    Logic *logic;
    const Library *library;
    Symbol *index;
    size_t count;
} Miner;

/* The symbol that a sequence of updates starts from, if it holds the items of collections. */
static Symbol *items_in(const Miner *miner, Term function)
{
    while (function->kind == TERM_UPDATE)
        function = function->operands[0];
    Symbol *symbol = function->kind == TERM_SYMBOL ? function->symbol->origin : NULL;
    return symbol == miner->library->elements.items->symbol ||
                   symbol == miner->library->values.items->symbol
               ? symbol
               : NULL;
}

static Term first_item(const Miner *miner, Term term)
{
    if (term->kind == TERM_APPLY && term->count == 3 && items_in(miner, term->operands[0]))
        return term;
    Term found = NULL;
    for (size_t i = 0; !found && !term_is_binder(term) && i < term->count; i++)
        found = first_item(miner, term->operands[i]);
    return found;
}

/* Reads what `term` reads from the state at the loop's head. */
static Term without_updates(const Miner *miner, Term term)
{
    if (term->kind == TERM_UPDATE)
        return without_updates(miner, term->operands[0]);
    if (term->count == 0 || term_is_binder(term))
        return term;
    Term *operands = NEW_ARRAY(miner->vocabulary->work->arena, Term, term->count);
    for (size_t i = 0; i < term->count; i++)
        operands[i] = without_updates(miner, term->operands[i]);
    return term_rebuild(miner->logic, term, operands);
}

static void say_of_all(Miner *miner, Term formula, Term item, Symbol *items, Term collection)
{
    Logic *logic = miner->logic;
    Term index = miner->index->term;
    Term each = term_make(logic, TERM_APPLY, (Term[]){items->term, collection, index}, 3);
    Term size = term_apply(logic, miner->library->elements.length->symbol->term, collection);
    Term range = term_and(logic, term_binary(logic, TERM_LESS_EQUAL, term_number(logic, 0), index),
                          term_binary(logic, TERM_LESS, index, size));
    Term body = term_replace(logic, formula, item, each);
    Term all = term_forall(logic, miner->index, term_implies(logic, range, body));
    TermList *conjuncts = &miner->vocabulary->conjuncts;
    if (body != formula && miner->count < MOST_CONJECTURES && !term_listed(*conjuncts, all) &&
        vocabulary_can_say(miner->vocabulary, all)) {
        PUSH(miner->vocabulary->work->arena, conjuncts, all);
        miner->count++;
    }
}

static void generalise(Miner *miner, Term formula)
{
    TermList conjuncts = {0};
    term_conjuncts(miner->vocabulary->work->arena, formula, &conjuncts);
    for (size_t i = 0; i < conjuncts.count; i++) {
        if (!word_fits_in(conjuncts.items[i], LARGEST_CLAIM))
            continue;
        Term plain = without_updates(miner, conjuncts.items[i]);
        Term item = first_item(miner, plain);
        if (item)
            say_of_all(miner, plain, item, items_in(miner, item->operands[0]), item->operands[1]);
    }
}

/* An element that was checked stays true to that while it waits in the collection. */
static void generalise_stored(Miner *miner, const Command *command, Term write)
{
    for (; write->kind == TERM_UPDATE && write->count == 4; write = write->operands[0]) {
        Symbol *items = items_in(miner, write);
        Term value = write->operands[3];
        if (items)
            say_of_all(miner, term_differ(miner->logic, value, term_null(miner->logic)), value,
                       items, write->operands[1]);
        for (size_t i = 0; items && value->kind == TERM_SYMBOL && i < command->guard.count; i++)
            if (word_is_small(command->guard.items[i]) &&
                command->guard.items[i]->kind != TERM_MEMBER)
                say_of_all(miner, command->guard.items[i], value, items, write->operands[1]);
    }
}

void read_collections(Vocabulary *vocabulary)
{
    const Graph *graph = vocabulary->graph;
    Logic *logic = vocabulary->work->logic;
    Miner miner = {vocabulary, logic, .library = graph->program->library};
    if (!miner.library->elements.items)
        return;
    miner.index = symbol_new(logic, SYMBOL_BOUND, "j", type_int(logic));
    for (size_t i = 0; i < graph->locations.count; i++) {
        const Location *location = graph->locations.items[i];
        for (size_t j = 0; j < location->checks.count; j++)
            generalise(&miner, location->checks.items[j].claim.formula);
    }
    for (size_t i = 0; i < graph->commands.count; i++)
        for (size_t j = 0; j < graph->commands.items[i]->update.values.count; j++)
            generalise_stored(&miner, graph->commands.items[i],
                              graph->commands.items[i]->update.values.items[j]);
}
