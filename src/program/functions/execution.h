/* Symbolic execution of code that assigns only its own locals. Branches are joined with TERM_IF. */
#ifndef BOHNE_PROGRAM_FUNCTIONS_EXECUTION_H
#define BOHNE_PROGRAM_FUNCTIONS_EXECUTION_H

#include "logic/substitute.h"
#include "program/arithmetic.h"
#include "program/functions/function.h"

typedef struct {
    const Program *program;
    Logic *logic;
    Arena *arena;
    const Method *method; /* NULL for an expression of a specification */
    Integers integers;    /* INTEGERS_UNSAID in a specification */
    SpecialReader reader;
    Symbol *result;
    Symbol *exit; /* in a summary: the number of the jump that left it, or 0 */
    size_t steps;
    bool repeats;
    bool can_overflow;
    bool is_promised;
    const char *unsupported;
} Execution;

/* The variables that have values, and what the way here takes; as in a Meaning. */
typedef struct {
    Substitution values;
    Term safe;
    Term ends;
} LocalState;

typedef struct Continuation Continuation;

/* A break, continue or return. A throw is a return that is not safe. */
typedef struct {
    StatementKind kind;
    const Statement *target;
} Exit;

/* What some code does, up to its end or to the jumps that leave it. */
typedef struct {
    LocalState state;
    VECTOR(Exit) exits;
} Summary;

/* state.c */

/* Keeps the first reason. */
void refuse(Execution *execution, const char *format, ...) __attribute__((format(printf, 2, 3)));
bool may_go_on(Execution *execution);

/* A loose variable, which may be computed with as long as nothing comes to depend on it. */
Term unknown_value(Execution *execution, Type type);
bool has_unknown(Term term);

/* The same variables in a state of their own, with nothing required so far. */
LocalState state_branch(const Execution *execution, const LocalState *state);
void state_require(const Execution *execution, LocalState *state, Term safe, Term ends);

/* `state` after one of two of its branches. */
void state_join(const Execution *execution, LocalState *state, Term condition,
                const LocalState *then, const LocalState *otherwise);
void state_simplify(const Execution *execution, LocalState *state, Term given);
void state_substitute(const Execution *execution, LocalState *state, const Substitution *values);

/* expression.c; NULL if void or refused */
Term execute_expression(Execution *execution, LocalState *state, const Expression *expression);

Term execute_method(Execution *execution, LocalState *state, Method *method, TermList values);

/* dispatch.c: a virtual call, whose receiver is not null */
Term execute_library_call(Execution *execution, LocalState *state, const Expression *call,
                          TermList values);

/* operator.c */
Term operator_value(Execution *execution, LocalState *state, const Expression *expression,
                    Term left, Term right);

/* statement.c; each leaves in `state` the one at the end of the continuation */
void execute_body(Execution *execution, LocalState *state, const Statement *body);
Summary summarise(Execution *execution, const LocalState *state, const Statement *statement);

/* One round of a loop, from its test to its next test. */
Summary summarise_round(Execution *execution, const LocalState *state, const Statement *loop);

/* When the summary's code ends by the exit with this number, counted from 1; 0 is by none. */
Term summary_takes(const Execution *execution, const Summary *summary, int64_t number);

/* Goes on from a state in which the summary's code has taken one of its exits. */
void leave_summary(Execution *execution, LocalState *state, const Summary *summary,
                   const Continuation *next);

/* loop.c */
void execute_repetition(Execution *execution, LocalState *state, const Statement *loop,
                        const Continuation *next);

/* function.c */
Meaning call_within(Execution *execution, Method *method, TermList arguments);

/* A model of the library may leave to its precondition what the JDK throws for. */
Term model_precondition(const Execution *execution, const Method *model, TermList arguments);

/* A shift is no overflow, so it means the same to a formula that calls the code as to the code. */
bool shifts_lose_bits(const Execution *execution);

#endif
