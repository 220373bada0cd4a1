/* A method as guarded commands between its entry, its loop heads and its return point.
 *
 * A formula at a location speaks of the state there through the program's own symbols, and of the
 * entry state through their old versions. If nothing on the way to a location can write a symbol,
 * its old version does not occur there. Abstract variables stay folded. */
#ifndef BOHNE_IR_COMMANDS_GRAPH_H
#define BOHNE_IR_COMMANDS_GRAPH_H

#include "ir/rules/trust.h"
#include "logic/substitute.h"
#include "logic/work.h"

typedef struct Location Location;

/* A loop-free path, or several joined with TERM_IF where there would be too many. Its terms are
 * over the source's state and over inputs: fresh symbols for new objects, results of calls and
 * forgotten state (those are versions of the symbol that they replace). */
typedef struct {
    Location *source;
    Location *target;
    TermList guard;      /* branches taken, assumptions, callees' promises and checks passed */
    Substitution update; /* the target's state, old versions included */
} Command;

typedef VECTOR(Command *) CommandList;

/* A check on the way from a location: in its state, `path` must entail the claim. */
typedef struct {
    Claim claim;
    TermList path;
} Check;

typedef enum { LOCATION_ENTRY, LOCATION_LOOP, LOCATION_RETURN } LocationKind;

struct Location {
    LocationKind kind;
    size_t index;
    const Statement *loop;
    const Method *method;   /* whose body has the loop */
    ExpressionList calls;   /* the inlined calls that lead to it, outermost first */
    Location *enclosing;    /* the next loop out, or NULL */
    SymbolList variables;   /* the bool, int and obj locals, ghost locals and statics in scope that
                               the method uses */
    SymbolList live;        /* every state symbol whose value here can matter later */
    SymbolList written;     /* every state symbol that can be written between here and here again */
    SymbolList changed;     /* every state symbol that can have been written since entry */
    Substitution unchanged; /* takes the old version of any other symbol to the symbol */
    TermList background;    /* typing and allocation of this state and the entry state */
    /* True whenever a run is here, with no proof. At the entry: the precondition and invariants.
     * At a loop: those of the entry state, and what was known on the way in of state that the
     * loop does not write, with fresh versions for values that are gone. */
    TermList known;
    /* Must hold on every arrival, and is then known: a loop's written invariants, or all that
     * the method owes on a normal return. Each may be assumed in proving the later ones. */
    ClaimList goals;
    VECTOR(Check) checks;
    CommandList outgoing;
    CommandList incoming;
    SymbolList tracked;  /* abstract variables that `track` names for this loop */
    TermList conditions; /* the tests in the loop and after it, over the program's symbols */
};

/* A place where only an assumption, a callee's contract or the choice of a new object restricts the
 * runs. */
typedef struct {
    Span span;
    Location *source;
    TermList before;
    TermList after; /* if these contradict each other and `before` do not, the rest is dead code */
    const Method *callee; /* whose contract it is, or NULL */
    bool is_allocation;
} Narrowing;

/* One step of a loop or of a recursion. Its substitutions take a term of the cycle's head to its
 * values before and after the step, in the state of the source. */
typedef struct {
    Location *source; /* NULL if it is in another method; then the guard has all that is known */
    TermList guard;
    Substitution before;
    Substitution after;
    size_t from, to; /* places of the cycle, of which 0 is its head */
} CycleStep;

/* A loop or a recursion that must end, and for which no measure is written. It does if some measure
 * rises on no step and falls on one of each round trip from the head. */
typedef struct {
    const Obligation *obligation;
    Location *head; /* the entry, for a recursion */
    VECTOR(CycleStep) steps;
    size_t places;
    Table untracked;      /* as keys: the symbols that a step may write without saying so */
    const char *obstacle; /* if set, why no measure can show it */
} Cycle;

typedef struct {
    Method *method;
    const Program *program;
    VECTOR(Location *) locations; /* the entry, the loops in source order, the return point */
    CommandList commands;
    Table inputs; /* of all commands, as keys */
    /* For an operand that waits while a later one runs a loop: the SymbolList of the variables that
     * hold its value there. */
    Table waiting;
    VECTOR(const Obligation *) obligations; /* each once, those that are trivially true too */
    VECTOR(Narrowing) narrowings;
    VECTOR(Cycle) cycles;
    Specifications *specifications;
    AssumptionList assumptions;
    const char *unsupported; /* if set, with its line, nothing else is */
} Graph;

Graph *graph_build(Work *work, Specifications *specifications, Method *method);

/* The same method as a client that knows other classes by their contracts only: stand-ins take the
 * place of their defined specvars. A proof of this graph, which is far easier, is one of the
 * method. Its locations, obligations and narrowings are numbered like those of `graph`. NULL if the
 * method is no such client. */
Graph *graph_client_view(Work *work, Specifications *specifications, const Graph *graph);
TermList without_stand_ins(Work *work, TermList formulas);

/* A formula of the target, restated in the source's state. */
Term command_pull(Logic *logic, const Command *command, Term formula);

/* The weakest liberal precondition; the inputs stay free. */
Term command_wlp(Logic *logic, const Command *command, Term formula);

/* Adds what needs no inferred invariant: the background, what is known and a loop's goals. */
void location_facts(Arena *arena, const Location *location, TermList *facts);

#endif
