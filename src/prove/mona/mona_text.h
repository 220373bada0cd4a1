/* Monadic facts in MONA's language: WS1S for at most one backbone field, WS2S for more.
 *
 * Null is the first position, and the other objects are a finite set `Heap` of positions. A field
 * leads to a fixed neighbour if that is in `Heap`, and else to null. So every choice of `Heap` is
 * a forest, and every forest is some choice. */
#ifndef BOHNE_PROVE_MONA_MONA_TEXT_H
#define BOHNE_PROVE_MONA_MONA_TEXT_H

#include "prove/mona/backbone.h"

/* A program whose formula is valid exactly if the facts contradict each other. */
const char *mona_text(Arena *arena, Backbone backbone, TermList facts);

#endif
