/* A state, as far as it bears on the course of some code. */
#ifndef BOHNE_CONCRETE_RUN_STATE_KEY_H
#define BOHNE_CONCRETE_RUN_STATE_KEY_H

#include "concrete/run/machine.h"

/* If two states in one run have the same key at `code`, which starts there with the variables from
 * `scope` outwards, it runs the same from both. Objects are numbered as they are found, so it does
 * not matter which they are, nor what else there is. */
StateKey state_key(Machine *machine, const Statement *code, const Variable *scope);

#endif
