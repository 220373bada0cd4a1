/* Congruence closure that explains and backtracks (Nieuwenhuis and Oliveras, 2007). A true atom is
 * in the class of NODE_TRUE. Nodes are added only where nothing will be undone. */
#ifndef BOHNE_PROVE_FINDER_CONGRUENCE_H
#define BOHNE_PROVE_FINDER_CONGRUENCE_H

#include "prove/finder/sat.h"

enum { NODE_TRUE = 0, NODE_FALSE = 1, NO_NODE = -1 };

/* The function of an equation; any other is the caller's number, from 0. */
enum { FUNCTION_EQUAL = -1 };

/* Why two nodes were merged. */
typedef struct {
    enum { BY_LITERAL, BY_CONGRUENCE, BY_SYMMETRY, BY_EQUAL_SIDES } kind;
    int subject; /* the literal, or the equation */
} Cause;

typedef struct {
    int root;
    int next; /* round its class */
    int size;
    int function;
    int arity;
    const int *arguments;
    Literal literal; /* of an atom, or NO_LITERAL */
    int edge;        /* in the proof forest, or NO_NODE */
    Cause cause;     /* of that edge */
    int visit;
    int explained; /* the last explanation that took in that edge */
    bool is_number;
    IntList parents; /* of a root: an application over the class for each signature */
} Node;

typedef struct {
    int one;
    int other;
    Cause cause;
} Merge;

typedef VECTOR(Merge) MergeList;

typedef struct {
    Sat *sat; /* is told of the atoms that become true or false */
    VECTOR(Node) nodes;
    VECTOR(struct Signature) signatures;
    IntList buckets;
    VECTOR(struct Union) unions;
    MergeList pending;
    MergeList congruent_numbers; /* for the caller to take away */
    Merge conflict;
    MergeList unexplained;
    int visit;
    int explanation;
} Congruence;

void congruence_start(Congruence *congruence, Sat *sat);

/* `node` has its function, arguments, literal and `is_number`. The next closure takes it in. */
int congruence_add(Congruence *congruence, Node node);

/* Both are false on a conflict. */
bool congruence_merge(Congruence *congruence, int one, int other, Literal literal);
bool congruence_close(Congruence *congruence);

/* Back to when `unions` had this count. */
void congruence_undo(Congruence *congruence, size_t count);

/* These add the literals that put two nodes into one class, and those of the conflict. */
void congruence_explain(Congruence *congruence, int one, int other, IntList *causes);
void congruence_explain_conflict(Congruence *congruence, IntList *causes);

#endif
