/* In a class with JML's defaults, a parameter, a result or a field is not null unless it is
 * declared nullable, and nor are its elements. That is spelt out as clauses. */
#ifndef BOHNE_FRONT_JML_NULLNESS_H
#define BOHNE_FRONT_JML_NULLNESS_H

#include "front/jml/meaning.h"

/* In every dimension; true if they are no references. */
Term elements_are_not_null(Jml *jml, Term array, const JavaType *type);

void add_parameter_nullness(Reading *reading, ClauseList *clauses);
void add_result_nullness(Reading *reading, ClauseList *clauses);

/* Over the class's `self`. */
void add_field_nullness(Reading *reading, ClauseList *clauses);

/* That the fields of the method's `this` are not null, if the method is bound to that. */
void know_field_nullness(Reading *reading);

#endif
