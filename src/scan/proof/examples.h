/* The states that real runs have been in: between a client's calls, and at the calls of helpers. */
#ifndef BOHNE_SCAN_PROOF_EXAMPLES_H
#define BOHNE_SCAN_PROOF_EXAMPLES_H

#include "concrete/run/run.h"

typedef VECTOR(Structure *) StateList;
typedef struct Examples Examples;

Examples *examples_new(Arena *arena);

/* Adds a fair share of the states that it is shown. */
CallObserver examples_observer(Examples *examples);

/* With no method, those between calls. */
StateList examples_at(const Examples *examples, const Method *method, Moment moment);

#endif
