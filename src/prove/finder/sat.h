/* Conflict-driven clause learning over a theory. Variables and clauses are added at level 0, and no
 * clause is ever dropped: a solver lives for a few thousand conflicts. */
#ifndef BOHNE_PROVE_FINDER_SAT_H
#define BOHNE_PROVE_FINDER_SAT_H

#include "prove/finder/decision_queue.h"

#include <stdbool.h>

/* Twice a variable, plus one if it is negated. Variable 0 is true. */
typedef int Literal;
enum { LITERAL_TRUE = 0, LITERAL_FALSE = 1, NO_LITERAL = -1 };

/* A clause's origin is a number of the caller's, or this for one that is valid in the theory. */
enum { NO_ORIGIN = -1 };

typedef enum { OUTCOME_UNSATISFIABLE, OUTCOME_SATISFIABLE, OUTCOME_UNKNOWN } Outcome;

/* `take` and `check` return false on a conflict. `explain` adds the true literals that imply one
 * which the theory has propagated; for NO_LITERAL, those that are in conflict. */
typedef struct {
    void *context;
    bool (*take)(void *context, Literal literal);
    bool (*check)(void *context);
    void (*explain)(void *context, Literal literal, IntList *causes);
    void (*push)(void *context);
    void (*pop_to)(void *context, size_t level);
} Theory;

typedef struct SatClause SatClause;
typedef VECTOR(SatClause *) SatClauseList;

struct SatClause {
    int origin;
    int visit;              /* the last trace that met it */
    SatClause **resolvents; /* of a learnt clause */
    size_t resolvent_count;
    size_t count;
    Literal literals[]; /* the first two are watched */
};

typedef struct {
    SatClause *clause;
    Literal blocker;
    bool is_binary; /* so the blocker is the other literal */
} Watch;

typedef VECTOR(Watch) WatchList;

typedef struct {
    SatClause *reason; /* NULL for a decision, and for what the theory has propagated */
    int level;
    bool is_decision;
    bool phase; /* its last value */
    bool is_marked;
    bool is_gate; /* its inputs decide it, so conflicts do not bring it forward */
} SatVariable;

typedef struct {
    Arena *arena;
    Theory theory;
    VECTOR(signed char) values; /* by literal: 1, -1, or 0 if it is unassigned */
    VECTOR(WatchList) watches;  /* by literal */
    VECTOR(SatVariable) variables;
    DecisionQueue queue;
    IntList trail;
    size_t propagated; /* of the trail, through the clauses */
    size_t taken;      /* by the theory */
    VECTOR(size_t) levels;
    SatClause *refutation; /* a clause that is false at level 0, once there is one */
    SatClause *failure;    /* after an unsatisfiable search: negations of assumptions */
    long conflicts;
    int visit;
    IntList learnt, marked, causes, bumped; /* scratch */
    SatClauseList used;
} Sat;

void sat_start(Sat *sat, Arena *arena, Theory theory);
Literal sat_new_literal(Sat *sat);
void sat_add_clause(Sat *sat, const Literal *literals, size_t count, int origin);

/* For the theory. The literal must be unassigned. */
void sat_imply(Sat *sat, Literal literal);

void sat_backtrack(Sat *sat, size_t level);

/* Gives up when `conflicts` reaches the limit. A satisfying assignment stays until a backtrack. */
Outcome sat_solve(Sat *sat, IntList assumptions, long conflict_limit);

#endif
