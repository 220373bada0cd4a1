/* The cheapest parts of a cube that no cube of a Boolean heap has. Each is the negation of a clause
 * that the heap satisfies and the cube does not. */
#ifndef BOHNE_INFER_LEARN_SEPARATE_H
#define BOHNE_INFER_LEARN_SEPARATE_H

#include "infer/learn/cube_table.h"

enum { LONGEST_PART = 12 };

typedef struct {
    const Bits *row;
    size_t atoms[LONGEST_PART];
    size_t count;
    int cost;
    unsigned missed; /* a bit for each of the earlier counterexamples that has no cube with it */
    int doubt; /* the charge for its form, and for how easily the heap could lack it by chance */
    double rarity; /* how unlikely a cube is to have it by chance; the less, the more it says */
} Part;

typedef VECTOR(Part) PartList;

/* The search for one cube, which keeps what it learnt from one budget to the next. */
typedef struct Separator Separator;

typedef struct {
    const Pool *pool;
    VariableSet variables; /* a part must say something of each */
    const CubeTable *heap;
    bool has_cases;    /* the cheapest atoms are those of the goal's weakest precondition */
    const Bits *tests; /* the atoms that the way to the goal tests */
    const int *costs;  /* of the atoms, for this search */
    const Bits *affordable[DEAREST_ATOM + 1]; /* the atoms that a part may have, up to each cost */
    size_t guards[LONGEST_PART];              /* those that cost nothing */
    size_t guard_count;
    /* Other counterexamples to the same task. What is wrong with all of them is likely to be the
     * reason, so a part is charged a STEP for each that does not have it. */
    const CubeTable *ctis[MOST_CTIS];
    size_t cti_count;
} Setting;

/* NULL if no part can exist. */
Separator *separator_new(Arena *arena, const Setting *setting, const Bits *row);

/* Adds some parts that cost at most `budget`, and `total` with the charges. Takes its steps from
 * `fuel`. */
void separator_search(Separator *separator, int budget, int total, size_t *fuel, PartList *parts);

#endif
