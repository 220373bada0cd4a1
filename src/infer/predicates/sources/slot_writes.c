/* A round that does `a[i] = e` leaves `a[j] = e` behind for each earlier `j`, where `e` is read now
 * or on entry. */
#include "infer/predicates/sources.h"
#include "infer/predicates/words.h"

static void read_writes(Vocabulary *vocabulary, Term elements)
{
    Logic *logic = vocabulary->work->logic;
    Term state = elements;
    while (state->kind == TERM_UPDATE)
        state = state->operands[0];
    SymbolList counters = vocabulary->location->written;
    for (Term write = elements; write->kind == TERM_UPDATE && write->count == 4;
         write = write->operands[0]) {
        Term slot =
            term_apply(logic, term_apply(logic, state, write->operands[1]), write->operands[2]);
        Term value = write->operands[3];
        for (size_t i = 0; i < counters.count && word_is_small(slot) && word_is_small(value); i++) {
            Symbol *counter = counters.items[i];
            if (counter->type->kind != TYPE_INT)
                continue;
            Term index = symbol_new(logic, SYMBOL_BOUND, "j", counter->type)->term;
            Term each = term_substitute_one(logic, slot, counter, index);
            Term now = term_substitute_one(logic, value, counter, index);
            if (each != slot && now != value) {
                vocabulary_add(vocabulary, &vocabulary->claims, term_equal(logic, each, now), 0);
                vocabulary_add(vocabulary, &vocabulary->claims,
                               term_equal(logic, each, vocabulary_old(vocabulary, now)), 0);
            }
        }
    }
}

void read_slot_writes(Vocabulary *vocabulary)
{
    CommandList commands = vocabulary->location->outgoing;
    for (size_t i = 0; i < commands.count; i++) {
        TermList values = commands.items[i]->update.values;
        for (size_t j = 0; commands.items[i]->target == vocabulary->location && j < values.count;
             j++)
            read_writes(vocabulary, vocabulary_restate(vocabulary, values.items[j]));
    }
}
