/* What equals, hashCode and compareTo answer in a run, for objects whose classes are the library's.
 * An object of no known class has any key, as a caller's own class could. */
#ifndef BOHNE_CONCRETE_RUN_KEYS_H
#define BOHNE_CONCRETE_RUN_KEYS_H

#include "concrete/run/machine.h"

/* Whether an object of the sort stands for one of any class: its keys are its own. */
bool sort_is_any_key(const RunType *sort);

/* Whether the axiom says `ALL x. F --> x..f = e`, which runs make true. */
bool axiom_is_equation(const Axiom *axiom);

/* Its `f`. */
Symbol *axiom_subject(const Axiom *axiom);

/* Makes those axioms true of the object. False if a value cannot be had. */
bool keys_follow_axioms(const Heap *heap, Structure *state, Value object);

/* Of an object that the run has just allocated. */
void keys_of_new_object(Machine *machine, Value object);

void keys_consult(Machine *machine, Value object);
void keys_consult_hash(Machine *machine, Value object);

#endif
