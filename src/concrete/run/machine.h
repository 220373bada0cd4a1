/* What the parts of the interpreter share. */
#ifndef BOHNE_CONCRETE_RUN_MACHINE_H
#define BOHNE_CONCRETE_RUN_MACHINE_H

#include "concrete/generate/random.h"
#include "concrete/run/run.h"

/* Unless it is FLOW_ON, every function returns at once, and values mean nothing. */
typedef enum { FLOW_ON, FLOW_BREAK, FLOW_CONTINUE, FLOW_RETURN, FLOW_THROW, FLOW_STOP } FlowKind;

typedef struct {
    FlowKind kind;
    const Statement *target; /* of a break or a continue */
    Value value;             /* returned or thrown */
    Step thrown_at;          /* with no state */
    bool is_intended;        /* thrown by a `throw` of the program's own */
} Flow;

/* A state, as far as it bears on the course of some code; see state_key.h. */
typedef struct {
    ValueList values;        /* none if there is no telling */
    VECTOR(bool) is_integer; /* by value: whether it is one that the code computes with */
    bool may_drift;          /* only expressions look at those */
    size_t evaluations;      /* how many were in the log by then */
} StateKey;

typedef struct {
    const Expression *expression;
    Value value;
    size_t first; /* in the log, of those that it took */
} Evaluation;

typedef struct Activation Activation;
struct Activation {
    Method *method;
    const Expression *call; /* NULL for the method that is verified */
    Activation *caller;
    size_t depth;
    bool is_foreign; /* it, or a caller, was called by contract: its faults are not ours */
    bool is_shown;   /* though foreign, as it is part of a recursion that may not end */
    Variable *scope;
    ValueList measure; /* on entry, if it is written and checked */
    StateKey key;      /* of the state on entry, if that is watched */
};

/* A `try` whose body or catch clause is being run. */
typedef struct Handler Handler;
struct Handler {
    const Statement *statement;
    const Handler *outer;
    bool has_caught;
};

/* A failed check whose exception is on its way through `finally` blocks, which may drop it. */
typedef struct {
    Value exception;
    Failure failure;
    size_t steps;
} Deferred;

typedef struct {
    Arena *arena;
    const RunSlice *slice;
    RunSettings settings;
    Run run;
    Heap *heap;       /* the entry state, and the sorts of all objects */
    Structure *state; /* the present one */
    Activation *activation;
    const Handler *handler; /* the innermost since the last call by contract */
    VECTOR(Deferred) deferred;
    Flow flow;
    bool keeps_log;
    VECTOR(Evaluation) log;
    Random random;
    NameTable literals; /* the object of each string literal, by its text */
    ObjectSet literal_objects;
    ObjectSet unknown_texts; /* see texts.h */
    bool has_invented;
    NameTable answers;  /* of library methods that always give the same */
    size_t last_rounds; /* of the loop whose head was reached last */
} Machine;

static inline bool machine_runs(const Machine *machine)
{
    return machine->flow.kind == FLOW_ON;
}

/* machine.c */
void machine_discard(Machine *machine);

/* The run takes a value that the real library may never give. It goes on, for the states that it
 * reaches, but can show no failure. */
void machine_invent(Machine *machine);

/* Whether the object is not one of the start state's. */
bool machine_has_made(const Machine *machine, Value object);

/* The innermost activation outside the library. If that is not the present one, `*span` becomes
 * its call. */
const Activation *machine_own_activation(const Machine *machine, Span *span);

/* Discards the run if the fuel does not last. Whether it goes on. */
bool machine_burn(Machine *machine, size_t fuel);

/* The graph's own, if it has such a one. With no text, any of that kind at that place will do. */
const Obligation *machine_obligation(const Machine *machine, Obligation wanted);

/* Ends the run; the step of `failure` is filled in but for its span. */
void machine_fail(Machine *machine, ObligationKind kind, Span span, Failure failure);
/* The step that it added, if steps are recorded here. */
Step *machine_record(Machine *machine, Span span, const char *remark);
Step machine_step(const Machine *machine, Span span);

/* Counts the outcome of a test in the run's marks, and returns it. */
bool machine_mark(Machine *machine, Span span, bool outcome);

/* TRUTH_UNDECIDED if the value cannot be had. */
Truth machine_judge(Machine *machine, Term formula);

/* A new object of the type, with default values; for an array, of that length. */
Value machine_allocate(Machine *machine, const JavaType *type, Value length);
void machine_free(Machine *machine, Value object);

/* Any value of the type. */
Value machine_guess(Machine *machine, const JavaType *type);

/* Gives the symbol any value, or any at the one `object` if that is not null. */
void machine_forget(Machine *machine, Symbol *symbol, Value object);

/* run_expression.c */
Value run_expression(Machine *machine, const Expression *expression);

/* run_statement.c */
void run_statement(Machine *machine, const Statement *statement);

/* run_exception.c */
void run_try(Machine *machine, const Statement *statement);
void machine_throw(Machine *machine, Value exception, Span span);

/* Throws if something is there to catch it, and else fails. */
void machine_fail_check(Machine *machine, ObligationKind kind, Span span, Failure failure);

/* Fails, and says so, if what the method ends with is the exception of a failed check. */
bool machine_fail_deferred(Machine *machine);

/* Whether the method declares the exception. Discards the run if that cannot be told. */
bool machine_is_declared(Machine *machine, const Method *method, Value exception);

/* run_loop.c: what is done at a loop's head before its test. */
void run_loop_head(Machine *machine, const Statement *loop);

/* termination.c: at a loop's head after so many rounds, and when a method has been entered. */
typedef struct {
    ValueList measure;   /* when the last round began */
    NameTable states;    /* by key: the round after which it was seen */
    StateKey earlier[2]; /* the last two */
} LoopWatch;

void watch_loop(Machine *machine, const Statement *loop, LoopWatch *watch, size_t rounds);
void watch_call(Machine *machine);
void log_evaluation(Machine *machine, Evaluation evaluation);

/* Whether the steps of the callee that has just been entered may be what shows an endless run. */
bool continues_recursion(const Machine *machine);

/* run_call.c: a call, or `new` with its constructor. */
Value run_call(Machine *machine, const Expression *call);

/* Runs the outermost method to its end, and judges that. `arguments` start with the receiver. */
void run_outermost(Machine *machine, Method *method, const Value *arguments);

/* run_contract.c: stands in for a callee that has no body, whose parameters are set. */
Value run_contract(Machine *machine, Method *callee);

#endif
