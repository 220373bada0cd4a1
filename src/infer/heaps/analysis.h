/* What the operators of the shape analysis share while they work on one method. */
#ifndef BOHNE_INFER_HEAPS_ANALYSIS_H
#define BOHNE_INFER_HEAPS_ANALYSIS_H

#include "infer/heaps/boolean_heap.h"
#include "infer/problem.h"

typedef struct Edge Edge;
typedef struct Transition Transition;
typedef struct Region Region;

/* One object of one reachable state. */
typedef struct {
    Structure *state;
    Value object;
    Cube cube;
} Sample;

/* A location, and what has been found out about it. */
typedef struct {
    Unknown *unknown;
    const Location *location;
    VECTOR(Edge *) edges; /* those that leave it for a loop head */
    SymbolList relevant;  /* the symbols that some obligation depends on from here */
    TermList conjuncts;   /* those that propagation kept */
    TermList conjectures; /* those that it could not prove, though no state refutes them */
    TermList guesses;     /* more for it to try, which the predicates can say already */
    TermList facts;       /* the location's own and `conjuncts`: every query assumes them */

    /* The abstraction. Predicates about an object have the analysis's `v` loose. */
    TermList predicates;
    PredicateSet state_predicates;
    PredicateSet singletons; /* those of the form v = x */
    PredicateSet key;        /* heaps that differ in these are kept apart */
    VECTOR(Sample) samples;
    BooleanHeap
        reached; /* the join of all heaps found here; the key in its cubes tells them apart */
} Site;

/* A command, or one case of a command that has conditional updates. */
struct Edge {
    const Command *command;
    Site *source;
    Site *target;
    TermList pulled;        /* the target's predicates, restated in the source's state */
    Region *enabled;        /* what Clean has learnt about the guard, or NULL */
    Transition *transition; /* the cached abstract transition relation, or NULL */
};

typedef struct {
    Work *work;
    Logic *logic;
    Arena *arena;
    Problem *problem;
    Provers *provers;
    const Graph *graph;
    Site *sites; /* by the location's i */
    size_t site_count;
    Symbol *v; /* the paper's implicit free variable */
    Term some; /* an arbitrary object: what is proved of it holds of all */
    bool has_models;
    bool has_states;
    Post post;
    size_t cube_bound; /* the most literals in a cube that a prover is asked about */
    bool instantiates; /* queries have Boolean heaps instantiated, not quantified */
} Analysis;

/* Opens the BDD table too, so there is one analysis at a time. */
Analysis *analysis_open(Problem *problem);
void analysis_close(Analysis *analysis);

bool analysis_uses(const Analysis *analysis, Technique technique);

/* Whether time or memory has run out. From then on, nothing more is proved. */
bool analysis_must_stop(const Analysis *analysis);

/* Gives each site the `predicates` that it has been assigned, and forgets all heaps. */
void analysis_restart(Analysis *analysis);

Site *return_site(const Analysis *analysis);

#endif
