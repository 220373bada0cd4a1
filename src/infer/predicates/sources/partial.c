/* What the contract says of a whole structure or range, said of the part that a loop has done. */
#include "infer/predicates/sources.h"
#include "infer/predicates/words.h"

/* A loop that counts a structure has counted all but the part that a cursor leads to. */
void read_partial_sizes(Vocabulary *vocabulary)
{
    WordList objects = vocabulary->objects;
    for (size_t i = vocabulary->integers.count; i > 0; i--) {
        Word size = vocabulary->integers.items[i - 1];
        for (size_t j = 0; size.term->kind == TERM_CARDINALITY && size.cost == 0 &&
                           j < objects.count * objects.count;
             j++) {
            Term root = objects.items[j / objects.count].term;
            Term cursor = objects.items[j % objects.count].term;
            bool is_receiver = root == vocabulary_self(vocabulary);
            if (!is_receiver && cursor->kind == TERM_SYMBOL &&
                symbol_listed(vocabulary->location->written, cursor->symbol)) {
                vocabulary_add(vocabulary, &vocabulary->integers,
                               term_replace(vocabulary->work->logic, size.term, root, cursor), 1);
            }
        }
    }
}

/* `range` says `bound < B` or `B <= bound`, among other things. The same with `counter` for B. */
static Term cut_range(Vocabulary *vocabulary, Term range, Symbol *bound, size_t side, Term counter)
{
    Logic *logic = vocabulary->work->logic;
    TermList conjuncts = {0};
    term_conjuncts(vocabulary->work->arena, range, &conjuncts);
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
void read_partial_ranges(Vocabulary *vocabulary)
{
    WordList integers = vocabulary->integers;
    for (size_t i = vocabulary->patterns.count; i > 0; i--) {
        Word some = vocabulary->patterns.items[i - 1];
        for (size_t j = 0; some.term->kind == TERM_EXISTS && j < 2 * integers.count; j++) {
            Term counter = integers.items[j / 2].term;
            Symbol *bound = some.term->symbol;
            bool is_counter = counter->kind == TERM_SYMBOL &&
                              counter->symbol->kind == SYMBOL_LOCAL &&
                              symbol_listed(vocabulary->location->changed, counter->symbol);
            Term range = is_counter
                             ? cut_range(vocabulary, some.term->operands[0], bound, j % 2, counter)
                             : NULL;
            if (range) {
                vocabulary_add(vocabulary, &vocabulary->patterns,
                               term_bind(vocabulary->work->logic, TERM_EXISTS, bound, range),
                               some.cost > 0 ? some.cost - 1 : 0);
            }
        }
    }
}
