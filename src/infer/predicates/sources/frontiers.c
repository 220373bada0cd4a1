/* Where an index stands to the slots that a round of the loop is at. The part of an array that is
 * done ends at such a slot, and what a heap lacks is at one or at its children. An index is `j`, or
 * a function of it at which the contract reads, such as `to + j` or `(j - 1) div 2`. */
#include "infer/predicates/sources.h"
#include "infer/predicates/words.h"

typedef struct {
    PoolBuilder *builder;
    Table seen;
    TermList slots;   /* closed */
    TermList indices; /* in `j` */
} Frontiers;

static bool moves(const Vocabulary *vocabulary, Term term)
{
    SymbolList written = vocabulary->location->written;
    for (size_t i = 0; i < written.count; i++)
        if (written.items[i]->kind != SYMBOL_ELEMENTS && term_mentions(term, written.items[i]))
            return true;
    return false;
}

static void note_index(Frontiers *frontiers, Term index)
{
    PoolBuilder *builder = frontiers->builder;
    const Vocabulary *vocabulary = builder->vocabulary;
    if (index->kind == TERM_IF) {
        note_index(frontiers, index->operands[1]);
        note_index(frontiers, index->operands[2]);
    }
    if (!word_is_small(index) || !vocabulary_can_say(vocabulary, index))
        return;
    bool is_moving = moves(vocabulary, index);
    if (index->loose_count == 0 && is_moving && frontiers->slots.count < MOST_SLOTS)
        term_list_add(builder->arena, &frontiers->slots, index);
    if (index->loose_count == 1 && index->loose[0]->type == index->type && !is_moving &&
        frontiers->indices.count < MOST_INDEX_FORMS)
        term_list_add(builder->arena, &frontiers->indices,
                      pool_instance(builder->pool, index, false));
}

static void find_indices(Frontiers *frontiers, Term term)
{
    if (term->count == 0 || table_get(&frontiers->seen, term))
        return;
    table_put(frontiers->builder->arena, &frontiers->seen, term, term);
    size_t last = term->count - 1 - (term->kind == TERM_UPDATE);
    if ((term->kind == TERM_APPLY || term->kind == TERM_UPDATE) && last == 2 &&
        term->operands[last]->type->kind == TYPE_INT)
        note_index(frontiers, term->operands[last]);
    for (size_t i = 0; i < term->count; i++)
        find_indices(frontiers, term->operands[i]);
}

static void search_all(Frontiers *frontiers, TermList terms)
{
    for (size_t i = 0; i < terms.count; i++)
        find_indices(frontiers, vocabulary_restate(frontiers->builder->vocabulary, terms.items[i]));
}

static void compare(PoolBuilder *builder, Term index, Term slot)
{
    Logic *logic = builder->logic;
    int price = index->count > 0 && slot->count > 0 ? PLAIN_ATOM : CHEAPEST_ATOM;
    for (size_t i = 0; i < 2; i++) {
        Term each = pool_instance(builder->pool, index, i);
        add_priced(builder, term_binary(logic, TERM_LESS_EQUAL, each, slot), price);
        add_priced(builder, term_binary(logic, TERM_LESS_EQUAL, slot, each), price);
        add_priced(builder, term_equal(logic, each, slot), price);
    }
}

void add_frontiers(PoolBuilder *builder)
{
    const Vocabulary *vocabulary = builder->vocabulary;
    const Location *location = vocabulary->location;
    Frontiers frontiers = {.builder = builder};
    if (!builder->has_indices)
        return;
    note_index(&frontiers, builder->pool->variables->of_sort[SORT_INDEX][0]->term);
    for (size_t i = 0; i < vocabulary->patterns.count; i++)
        if (vocabulary->patterns.items[i].cost == 0)
            find_indices(&frontiers, vocabulary->patterns.items[i].term);
    for (size_t i = 0; i < location->outgoing.count; i++) {
        const Command *command = location->outgoing.items[i];
        if (command->target == location) {
            search_all(&frontiers, command->update.values);
            search_all(&frontiers, command->guard);
        }
    }
    for (size_t i = 0; i < frontiers.indices.count; i++)
        for (size_t j = 0; j < frontiers.slots.count; j++)
            compare(builder, frontiers.indices.items[i], frontiers.slots.items[j]);
}
