/* Congruence closure that explains and backtracks (Nieuwenhuis and Oliveras, 2007). Nearly all
 * nodes are atoms, so those join no class: two that become congruent are twins, and each hands its
 * truth value to the other. Nodes are added only where nothing will be undone. */
#ifndef BOHNE_PROVE_FINDER_CONGRUENCE_H
#define BOHNE_PROVE_FINDER_CONGRUENCE_H

#include "prove/finder/sat.h"
#include "prove/finder/signatures.h"

enum { NO_NODE = -1 };

/* The function of an equation; any other is the caller's number, from 0. */
enum { FUNCTION_EQUAL = -1 };

typedef struct {
    int root;
    int next; /* round its class */
    int size;
    int function;
    int arity;
    Literal literal; /* of an atom, or NO_LITERAL */
    const int *arguments;
    int edge;      /* in the proof forest, or NO_NODE */
    Literal cause; /* of that edge; NO_LITERAL if the two are congruent */
    int visit;
    int explained; /* the last explanation that took in that edge */
    bool is_number;
    SignatureList parents; /* of a root: an application over the class for each signature */
} Node;

typedef struct {
    int one;
    int other;
    Literal cause;
} Merge;

typedef VECTOR(Merge) MergeList;

/* Why an atom has its value. */
typedef struct {
    Literal twin;    /* which is true; NO_LITERAL for an equation of two sides in one class */
    bool is_crossed; /* the twins are equations, with their sides the other way round */
} Implication;

/* What a variable of the SAT solver is to the closure. */
typedef struct {
    int node;    /* or NO_NODE */
    int twins;   /* the latest link, or -1 */
    int choices; /* likewise, of the merges that its values bring */
    bool is_equation;
    Implication reason;
} NodeOfVariable;

typedef struct {
    Sat *sat; /* is told of the atoms that become true or false */
    VECTOR(Node) nodes;
    VECTOR(NodeOfVariable) variables;
    Signatures signatures;
    VECTOR(struct Link) links;
    VECTOR(struct Choice) choices;
    VECTOR(struct Union) unions;
    MergeList pending;
    MergeList congruent_numbers; /* for the caller to take away */
    Literal clash;               /* in a conflict: what is implied, though it is false */
    Implication clash_reason;
    MergeList unexplained;
    int visit;
    int explanation;
} Congruence;

/* `node` has its function, arguments, `is_number` and literal, which is new if there is one. */
int congruence_add(Congruence *congruence, Node node);

/* Makes a new node equal to `then` while the condition is true, and to `otherwise` while it is
 * false. */
void congruence_choose(Congruence *congruence, int node, Literal condition, int then,
                       int otherwise);

/* Takes in a literal that has become true, whatever it means. False on a conflict. */
bool congruence_take(Congruence *congruence, Literal literal);

/* Back to when `unions` had this count. */
void congruence_undo(Congruence *congruence, size_t count);

/* These add the literals that put two nodes into one class, and those that imply a literal which
 * the closure has propagated, or with NO_LITERAL its conflict. */
void congruence_explain(Congruence *congruence, int one, int other, IntList *causes);
void congruence_explain_literal(Congruence *congruence, Literal literal, IntList *causes);

#endif
