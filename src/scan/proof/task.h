/* The methods that a scan gives to the checker: each entry point as a client calls it, each helper
 * that is not inlined, and the static initialisers. */
#ifndef BOHNE_SCAN_PROOF_TASK_H
#define BOHNE_SCAN_PROOF_TASK_H

#include "scan/precondition.h"

#include "ir/rules/trust.h"

#include <jansson.h>

typedef struct ProofTask ProofTask;
typedef VECTOR(ProofTask *) ProofTaskList;

/* Loop invariants that have served before, by location. */
typedef struct {
    TermList *items;
    size_t count;
} LoopLemmas;

struct ProofTask {
    Method *original;
    Method *method; /* for an entry point, a copy that requires what a client keeps to */
    bool is_entry;
    ProofTaskList callees;
    ClassList declared;      /* the original's own `throws` */
    const char *unsupported; /* why it has no graph, or NULL */
    bool is_wanted;          /* some verdict needs to know that it cannot fault */
    bool is_safe;            /* it cannot, unless a callee does */
    bool needs_candidates;   /* that proof may rest on some */
    bool was_cut;            /* some trial of it was ended by the clock */
    long cost;               /* the steps of its dearest trial */
    LoopLemmas learnt;       /* by inference, in any trial */
    LoopLemmas served;       /* in the latest proof of candidates */
    json_t *result;          /* of the last attempt at its safety, or NULL */
    AssumptionList assumptions;
};

/* Gives the helpers an empty inferred contract, and declares what they throw on purpose. */
ProofTaskList tasks_new(Arena *arena, Specifications *specifications, MethodList entries,
                        MethodList others);

/* Leaves the program as it was. */
void tasks_free(ProofTaskList tasks, Specifications *specifications);

/* Sets the entry point's precondition: what every client keeps to, and the adopted ones of
 * `usual`. `casts` are the classes that the code casts to. */
void assume_client(Arena *arena, Specifications *specifications, ProofTask *task,
                   PreconditionList usual, const Subject *subject, ClassList casts);

/* It, and then all that it calls by contract, directly or not. */
ProofTaskList task_closure(Arena *arena, ProofTask *task);

#endif
