/* The removal of sets, pairs and functions that unfold.h describes. */
#ifndef BOHNE_LOGIC_FIRST_ORDER_H
#define BOHNE_LOGIC_FIRST_ORDER_H

#include "logic/term.h"

/* `term` is a bool, int or obj. Definitions are not looked at. */
Term term_lower(Logic *logic, Term term);

/* The first-order form of a field's value at an object. */
Term term_read(Logic *logic, Term field, Term object);

#endif
