/* Every free variable can double MONA's automata, so those that do not matter go first. */
#ifndef BOHNE_PROVE_MONA_PRUNING_H
#define BOHNE_PROVE_MONA_PRUNING_H

#include "logic/term.h"

/* Facts that are satisfiable exactly if the given monadic ones are. */
TermList prune_facts(Logic *logic, Arena *arena, TermList facts);

#endif
