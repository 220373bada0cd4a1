/* Random sequences of calls. Each has a temper of its own: a few favoured methods, a range of keys
 * and a number of instances, so that rare histories such as a long run of one method come up (swarm
 * testing: Groce, Zhang, Eide, Chen and Regehr, ISSTA 2012). */
#ifndef BOHNE_SCAN_SEARCH_DRAW_H
#define BOHNE_SCAN_SEARCH_DRAW_H

#include "concrete/generate/random.h"
#include "scan/search/sequence.h"

typedef struct {
    size_t length;        /* the most calls */
    const Method *focus;  /* one to favour, or NULL */
    const Table *shunned; /* methods to call seldom */
    /* Is shown the state after each call, with no method. May be NULL. */
    const CallObserver *observer;
} DrawWish;

/* Draws and plays actions until one is not done, which is then the last of the sequence. */
Play draw_sequence(Player *player, Random *random, DrawWish wish, Sequence *sequence);

#endif
