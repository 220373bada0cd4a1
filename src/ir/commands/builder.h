/* Symbolic execution of one method. Each construct is executed once, on all the paths that reach
 * it. A "state term" is over the program's symbols and temporaries, and means on each path what
 * that path's state makes of it. */
#ifndef BOHNE_IR_COMMANDS_BUILDER_H
#define BOHNE_IR_COMMANDS_BUILDER_H

#include "ir/commands/path.h"
#include "ir/commands/proof_slice.h"
#include "ir/rules/invariant.h"

/* The verified method, or a call that is being inlined. */
typedef struct Activation Activation;
struct Activation {
    Activation *caller;
    Method *method;
    const Expression *call; /* NULL for the verified method */
    Symbol *result;
    Substitution olds; /* if inlined: the values at the call, for the old versions */
    Variable *scope;
};

/* The try statements whose bodies are being executed. */
typedef struct Handler Handler;
struct Handler {
    const Handler *outer;
    const Statement *statement;
};

typedef struct {
    Class *class;
    bool is_exact; /* else it may be of a subclass */
    Term value;
    Span span;
    bool is_intended; /* a `throw` of the program's own has raised it */
} Exception;

typedef enum { JUMP_BREAK, JUMP_CONTINUE, JUMP_RETURN, JUMP_THROW } JumpKind;

/* Paths that have left the normal order and have not arrived yet. */
typedef struct {
    JumpKind kind;
    const void *target; /* the statement or, for a return, the activation */
    Exception exception;
    PathList paths;
} Jump;

typedef VECTOR(Jump) JumpList;

/* A call by contract that can lead back to the verified method. */
typedef struct {
    Method *callee;
    const Path *path;       /* up to the call */
    Substitution arguments; /* by the callee's `this` and parameters, as state terms */
} RecursiveCall;

typedef struct {
    Work *work;
    Arena *arena;
    Logic *logic;
    Specifications *specifications;
    const Program *program;
    Method *method;
    Graph *graph;
    ProofSlice slice;
    InvariantList steady;
    PathList paths; /* those that reach the point being executed */
    JumpList jumps;
    Activation *activation;
    const Handler *handler;
    Site *loop;             /* the innermost one being executed */
    SymbolList temporaries; /* in use, oldest first */
    Table released;         /* temporaries that nothing will read again */
    Table auxiliaries;      /* all variables that are not the program's */
    Table operand_of;       /* by temporary: the expression whose value it holds */
    Table made_arrays;      /* by the input that stands for a new array: its type */
    Table inputs;
    NameTable obligations;
    TermList conditions;
    VECTOR(RecursiveCall) recursive_calls;
    size_t depth;
    size_t steps;
} Builder;

/* The invariant as the verified method sees it. */
Term seen_invariant(const Builder *builder, const Invariant *invariant);

/* The effects as it sees them. */
const Effects *seen_effects(const Builder *builder, const Effects *effects);

/* Ends all paths: the method is unsupported. */
void give_up(Builder *builder, Span span, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

/* Counts one more level of nesting. If that is too much, or it is too late, it gives up. */
bool descend(Builder *builder, Span span);

void note_assumption(Builder *builder, AssumptionKind kind, const char *text);

/* The one record of an obligation with this kind, span and text. */
const Obligation *note_obligation(Builder *builder, Obligation obligation);

/* An arbitrary value. It must be stored before anything else is executed. */
Term new_input(Builder *builder, const char *name, Type type);
Term new_version(Builder *builder, Symbol *symbol);

Symbol *new_auxiliary(Builder *builder, Type type);

/* A variable that lasts until the end of the statement being executed. */
Symbol *new_temporary(Builder *builder, Type type);
void release_temporaries(Builder *builder, size_t kept);

/* A temporary that holds the present value of `term`, unless that cannot change. */
Term hold(Builder *builder, Term term);

void assign(Builder *builder, Symbol *symbol, Term value);
void assume(Builder *builder, Term formula);
void assume_all(Builder *builder, TermList formulas);

/* The span or, inside the library, that of the program's call. */
Span span_in_program(const Builder *builder, Span span);

/* Demands the formula, and then assumes it. */
void check(Builder *builder, Obligation obligation, Term formula);

/* Leaves the paths on which `condition` holds, and returns the others. */
PathList fork_paths(Builder *builder, Term condition);
PathList copy_paths(Builder *builder);
PathList take_paths(Builder *builder);

/* Adds paths to the live ones, and joins them if they are too many. */
void meet_paths(Builder *builder, PathList others);

/* Assumes what is taken on trust here, and records by how much that narrows the runs. */
void narrow(Builder *builder, Span span, const Method *callee, TermList formulas);

/* Ends the live paths with a jump. */
void jump(Builder *builder, Jump pending);

/* Brings back the paths of the jumps from number `first` on that have this kind and target. */
void land_jumps(Builder *builder, size_t first, JumpKind kind, const void *target);

#endif
