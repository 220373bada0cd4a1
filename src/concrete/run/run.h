/* Runs a method from a start state, in Java's order of evaluation, and judges its clauses on the
 * way. Where integers are mathematical, a run on which the JVM's would differ is discarded.
 * A callee's body is run even if it has a contract; a run on which
 * such a callee fails, or breaks its contract, says nothing of the caller and is discarded too. */
#ifndef BOHNE_CONCRETE_RUN_RUN_H
#define BOHNE_CONCRETE_RUN_RUN_H

#include "concrete/generate/reachable_state.h"
#include "concrete/run/heap.h"

typedef enum { OUTCOME_PASSED, OUTCOME_FAILED, OUTCOME_DISCARDED } Outcome;

/* A place in the run, and the state there. */
typedef struct {
    Span span;
    const char *remark;   /* how a test came out, or NULL */
    const Method *method; /* whose code it is */
    Variable *scope;      /* the innermost variable in scope */
    Structure *state;
    bool has_result;               /* the method has returned */
    bool is_call;                  /* an inlined method starts */
    const JavaType *returned_type; /* of a `return` with a value worth showing, or NULL */
    Value returned;
} Step;

typedef struct {
    const Obligation *obligation;
    Term formula;                 /* the claim that is false, or NULL for a run-time check */
    const Expression *expression; /* that fails the check, or the call that a claim is about */
    Value object;                 /* the array, or what is cast or thrown */
    Value number;        /* the index or the size; 1 if it is `expression` itself that is null */
    const char *finding; /* why the run does not end */
    bool is_at_exit;
    Step step;
    ClaimList others; /* at an exit, the later claims that are false too */
} Failure;

/* Is shown the state when a method of the program that has its own proof is entered and left. At an
 * exit, its parameters have their first values, and the old versions mean the entry. */
typedef enum { MOMENT_ENTRY, MOMENT_RETURN, MOMENT_THROW } Moment;

typedef struct {
    void *context;
    void (*observe)(void *context, Method *method, Moment moment, Structure *state);
} CallObserver;

/* Numbers the ways that runs take in the order in which they are first met, so that a way's number
 * does not depend on where in the text it is. */
typedef struct {
    Arena *arena;
    NameTable numbers;
} WayNumbers;

typedef struct {
    size_t fuel;       /* about a unit for each statement */
    Integers integers; /* as the user asked */
    bool is_careful;   /* also checks that callees keep their contracts */
    bool records_steps;
    WayNumbers *ways;        /* if set, the run has marks */
    bool seeks_endless_runs; /* else they use up the fuel, and are discarded */
    bool is_plain_java;      /* as a JVM runs it: no clause is checked before the exit */
    /* A client's call: the faults of the program's callees count, and its own throws are none. */
    bool is_client;
    const CallObserver *observer; /* of a client's calls, or NULL */
    /* If set, the states at loop heads are added, in the run's arena. */
    ReachableStateList *states;
    /* If set, the state is changed at random on one arrival there, and the run starts over from
     * it if it meets the loop's written invariants. It ends on the next arrival. */
    const Location *disturbed;
    TermList inferred; /* which the changed state must meet too */
} RunSettings;

enum { RUN_MARKS = 256 };

typedef struct {
    Outcome outcome;
    const Heap *start; /* from which the very same run is made again */
    /* The start state, with the objects that the run went on to allocate as unallocated ones. */
    Heap *entry;
    Failure failure;
    VECTOR(Step) steps;
    Step disturbance;  /* its state is NULL unless the run was disturbed */
    bool has_returned; /* normally */
    bool has_guessed;  /* the run made a choice that a JVM cannot be told to make */

    size_t effort; /* the fuel that was used */
    /* How often each test had each outcome, and each loop head was reached; by the way's number. */
    uint8_t marks[RUN_MARKS];
} Run;

Run run_method(Arena *arena, const Heap *start, RunSettings settings);

#endif
