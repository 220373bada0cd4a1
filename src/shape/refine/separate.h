/* The cheapest parts of a cube that no cube of a Boolean heap has. Each is the negation of a clause
 * that the heap satisfies and the cube does not. */
#ifndef BOHNE_SHAPE_REFINE_SEPARATE_H
#define BOHNE_SHAPE_REFINE_SEPARATE_H

#include "shape/refine/cube_table.h"

enum { LONGEST_PART = 12 };

typedef struct {
    const Bits *row;
    size_t atoms[LONGEST_PART];
    size_t count;
    int cost;
    double support; /* how many of the heap's cubes come close to having it */
} Part;

typedef VECTOR(Part) PartList;

/* The search for one cube, which keeps what it learnt from one budget to the next. */
typedef struct Separator Separator;

/* `usable` has the atoms that a part may have. NULL if no part can exist. */
Separator *separator_new(Arena *arena, const Pool *pool, const CubeTable *heap, const Bits *usable, const Bits *row);

/* Adds some parts that cost at most `budget`, taking its steps from `fuel`. */
void separator_search(Separator *separator, int budget, size_t *fuel, PartList *parts);

#endif
