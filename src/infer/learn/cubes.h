/* The examples and the counterexamples of one unknown, as cubes over its pool. */
#ifndef BOHNE_INFER_LEARN_CUBES_H
#define BOHNE_INFER_LEARN_CUBES_H

#include "infer/learn/cube_table.h"
#include "infer/learn/generalise.h"

/* What a clause may quantify, and what that costs. */
typedef struct {
    VariableSet variables;
    int cost;
    bool is_matrix; /* `j < k` is no guard */
} ViewKind;

enum { VIEW_COUNT = 7 };
extern const ViewKind views[VIEW_COUNT];

/* Cubes are worked out only once a search needs them. */
typedef struct {
    CubeTable cubes;
    Table has;    /* the states that are in it: the first few, and those that refuted a clause */
    bool is_used; /* some predicate has all of the view's variables */
} View;

struct Generaliser {
    Unknown *unknown;
    const Pool *pool;
    Table refused;
    Bits *undecided;
    View views[VIEW_COUNT];
    TermList interest;
    size_t clauses; /* that it was asked for */
};

struct Cti {
    State state;
    const Generaliser *generaliser; /* over whose pool the rest is */
    CubeTable *cubes[VIEW_COUNT];
    Bits *is_undefined; /* the atoms that read through null or past an array, and so say little
                           about this state */
};

/* Adds a reachable state to a view; false if it is there already. */
bool view_take_state(Generaliser *generaliser, size_t view, Structure *state);

/* The longer the search for an invariant goes on, the more evidence a clause is judged by. */
void view_take_states(Generaliser *generaliser, size_t view);

/* Makes it a counterexample over the present pool. */
void cti_bring_up_to_date(Cti *cti, const Generaliser *generaliser);
const CubeTable *cti_cubes(Generaliser *generaliser, Cti *cti, size_t view);

#endif
