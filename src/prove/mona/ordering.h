/* MONA multiplies the automata of a conjunction from left to right, and each object variable can
 * double the product. So the order of the facts decides how large the steps on the way are. */
#ifndef BOHNE_PROVE_MONA_ORDERING_H
#define BOHNE_PROVE_MONA_ORDERING_H

#include "logic/term.h"

/* The facts with the same object variables joined into one, and those with the rarest last. */
TermList order_facts(Logic *logic, Arena *arena, TermList facts);

#endif
