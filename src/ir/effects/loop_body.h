/* The part of a loop that can lead back to its head. What the loop does on its way out, before a
 * break, a return or a throw, takes nothing from what is known at the head. */
#ifndef BOHNE_IR_EFFECTS_LOOP_BODY_H
#define BOHNE_IR_EFFECTS_LOOP_BODY_H

#include "program/body.h"

/* Its keys are the statements inside `loop` from which no run gets to the head of the loop
 * without leaving it. */
Table ways_out_of(Arena *arena, const Statement *loop);

#endif
