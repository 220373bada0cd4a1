/* References that never leave the code which made them. */
#ifndef BOHNE_IR_EFFECTS_ESCAPE_H
#define BOHNE_IR_EFFECTS_ESCAPE_H

#include "ir/effects/effects.h"

/* Whether a field only ever holds arrays that its nest allocated and lets nobody else have. */
bool field_is_confined(Specifications *specifications, const Field *field);

/* The same of a field that holds collections of the library, with their writable views. */
bool field_keeps_to_nest(Specifications *specifications, const Field *field);

/* Whether code with these effects cannot get at the arrays that the field holds. */
bool is_out_of_reach(Specifications *specifications, const Field *field, const Effects *effects);

/* Whether nothing holds the new object if the constructor throws. */
bool constructor_keeps_this(Specifications *specifications, const Method *constructor);

#endif
