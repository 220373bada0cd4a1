/* A run reads no element outside an array's bounds, and a reachable state holds 0 or null there.
 * The provers are seldom told so, so a clause must not owe its truth to these elements. */
#ifndef BOHNE_INFER_ARRAY_PADDING_H
#define BOHNE_INFER_ARRAY_PADDING_H

#include "concrete/generate/random.h"
#include "logic/eval/structure.h"
#include "program/program.h"

typedef struct {
    Logic *logic;
    const Program *program;
    TermList claims; /* what is known or promised at one location */
    size_t compared;
    bool are_claimed; /* a claim was seen to speak of them, so they are not open after all */
} Padding;

/* The state, or if it has arrays a copy with arbitrary elements just outside each. They are the
 * same now and on entry. */
Structure *with_padding(Arena *arena, Padding *padding, Structure *state, Random *random);

#endif
