/* A pure method whose code is not given, and whose contract does not say what its result is, is a
 * state of its own: a function of the receiver and the arguments, of which its postcondition always
 * holds. Whatever may change its class's state may change that function. */
#ifndef BOHNE_FRONT_JML_OBSERVER_H
#define BOHNE_FRONT_JML_OBSERVER_H

#include "front/jml/meaning.h"

/* It has none if the program's own code could change what the method reads. */
Meaning observer_meaning(Jml *jml, Method *method, TermList arguments);

/* For `o.*`, which covers the observers of that class though it may have no field. */
void note_whole_object(Jml *jml, const Contract *contract, const Class *class);

/* Once all contracts and statements are made: ties each observer to its method and to the frames.
 */
void specify_observers(Jml *jml, MethodList methods);

#endif
