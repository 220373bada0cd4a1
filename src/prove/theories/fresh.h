/* Objects that are allocated after the fields that a query starts from. No path of those fields
 * meets them and they differ from each other, so most cases of a write to one need not be stated.
 * That an object is fresh is only guessed from its symbol: whatever rests on it is guarded. */
#ifndef BOHNE_PROVE_THEORIES_FRESH_H
#define BOHNE_PROVE_THEORIES_FRESH_H

#include "prove/theories/helper.h"

typedef struct {
    TermList objects;
    TermList older; /* other terms of the writes, which are none of them */
    Term guard;     /* says so, and that they differ, and that no edge of a base leads to one or
                       from one to another object than null */
} Fresh;

/* Of the `written` objects and the `values` of the writes, which turn `bases` into `fields`. If
 * few are fresh, none is taken to be, and the guard is true. */
Fresh fresh_among(Encoding *encoding, TermList fields, TermList bases, TermList written,
                  TermList values);

/* Under the guard, these say that two objects are equal, that one is fresh, and what one of the
 * fields is at a fresh object. */
Term fresh_equal(Encoding *encoding, const Fresh *fresh, Term one, Term other);
Term fresh_includes(Encoding *encoding, const Fresh *fresh, Term object);
Term fresh_read(Encoding *encoding, const Fresh *fresh, Term field, Term object);

#endif
