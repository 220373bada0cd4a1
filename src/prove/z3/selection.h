/* The elements of a model's domain at which a formula is true, found up to 64 at a time. */
#ifndef BOHNE_PROVE_Z3_SELECTION_H
#define BOHNE_PROVE_Z3_SELECTION_H

#include "prove/z3/valuation.h"

enum { WINDOW_SIZE = 64 };

/* A variable, and the part of its domain that starts at `first`. */
typedef struct {
    const Symbol *variable;
    size_t first;
} Window;

/* By their places in a window. */
typedef uint64_t ElementSet;

/* Those that are among the first `count` of the domain. */
static inline ElementSet window_elements(Window window, size_t count)
{
    size_t size = count - window.first;
    return size < WINDOW_SIZE ? ((ElementSet)1 << size) - 1 : ~(ElementSet)0;
}

/* A subset of `among`. The other loose variables must be bound; this one is left with any value. */
ElementSet model_select(Model *model, Term formula, Window window, ElementSet among);

#endif
