/* KeY's sets of locations. A location is an object and a number: the index of an element, or below
 * 0 the number of a field. A static field is one of null. */
#ifndef BOHNE_FRONT_JML_LOCSET_H
#define BOHNE_FRONT_JML_LOCSET_H

#include "front/jml/meaning.h"

Meaning locset_meaning(const Reading *reading, const Expression *call);

bool field_has_locations(const Field *field);

/* Whether an object that is declared to be of `type` may be an instance of `other`. */
bool may_have_fields_of(ClassList classes, const Class *type, const Class *other);

/* That its locations are those of objects that exist. */
Term locset_is_allocated(Jml *jml, Term set);

Term locset_has_field(Jml *jml, Term set, Term object, const Field *field);
Term locset_has_element(Jml *jml, Term set, Term array, Term index);

#endif
