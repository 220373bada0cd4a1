/* Methods that only tell something of their object, such as `size()`. */
#ifndef BOHNE_SCAN_GETTER_H
#define BOHNE_SCAN_GETTER_H

#include "ir/index.h"

/* The instance method of that name, with no parameters and such a result, that the class has. */
Method *find_getter(const Class *class, const char *name, JavaKind result);

/* Its result for the receiver; NULL if no term has that, or another method can take its place. */
Term getter_term(const Program *program, Method *getter, Term receiver);

/* Whether it can write to anything that was there before. */
bool method_changes_state(Specifications *specifications, Method *method);

#endif
