/* The statements of a reproducer that make real strings, collections, keys and comparators. They
 * call StandIns.java. */
#ifndef BOHNE_CONCRETE_EXPLAIN_STAND_INS_H
#define BOHNE_CONCRETE_EXPLAIN_STAND_INS_H

#include "base/text.h"
#include "concrete/explain/naming.h"

/* An expression that makes the object as it is on entry, but empty. NULL if it needs no stand-in.
 */
const char *stand_in_creation(const ObjectNaming *naming, Value object);

/* Fills it, once all objects have their fields. `names` has the Java variable of each. */
void stand_in_fill(Text *text, const ObjectNaming *naming, const char *const *names, Value object);

/* Whether every object of the library on entry can be made. */
bool stand_ins_suffice(const ObjectNaming *naming);

#endif
