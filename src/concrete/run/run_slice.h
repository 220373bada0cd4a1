/* The part of a program that the runs of one method can touch or be judged by. States interpret
 * this much and no more, so their size does not grow with the program. */
#ifndef BOHNE_CONCRETE_RUN_RUN_SLICE_H
#define BOHNE_CONCRETE_RUN_RUN_SLICE_H

#include "concrete/run/run_type.h"
#include "ir/commands/graph.h"
#include "ir/effects/call_cases.h"
#include "ir/index.h"
#include "program/library.h"
#include "prove/model.h"

typedef struct {
    Arena *arena;
    Logic *logic;
    const Program *program;
    Specifications *specifications;
    const Graph *graph;
    Method *method;
    FieldList fields;               /* static or not, ghost or not, but none with a definition */
    ClassList classes;              /* those whose symbols are interpreted */
    SymbolList elements;            /* of the arrays that can occur */
    VECTOR(RunType *) sorts;        /* the first is Object */
    ValueList constants;            /* the numbers in the code and its clauses */
    VECTOR(const JavaText *) texts; /* the string constants */
    TermList equations;             /* the library's axioms that give a field its value */
    bool judges_keys;               /* a clause of the program reads characters or keys */
    JavaType plain_object;
    TermList entry;         /* what a start state must meet, beyond the types of its values */
    Table naming_old;       /* the methods whose bodies have an `old` */
    const Method *reading;  /* the method whose body is being gathered */
    bool reads_callees;     /* all that is the method's own has been gathered */
    ExpressionList pending; /* the calls by contract, whose targets come after that */
    size_t callees;         /* that have been taken in so */
    Table *control_slices;  /* by statement; they are made on demand */
    Table calls;
    Table seen;    /* methods, terms, fields and classes */
    Table started; /* the classes whose instances have their sorts */
} RunSlice;

RunSlice *run_slice_new(Arena *arena, Specifications *specifications, const Graph *graph);

/* For calls of any of the methods, one after another, with values of the types among the arguments.
 * It takes in the static initialisers that they need, and its graph is empty. */
RunSlice *run_slice_of_client(Arena *arena, Specifications *specifications, MethodList methods,
                              JavaTypeList types);

typedef struct {
    CallCaseList cases; /* if there are any, the rest is theirs to say */
    bool is_inlined;
    Requirements requirements;
} CallFacts;

const CallFacts *run_slice_call(const RunSlice *slice, const Expression *call);

/* Of a large program, the callees that are furthest away are left out. */
bool run_slice_has(const RunSlice *slice, const Method *method);

/* The sort of what `new` makes of this type, which occurs in the code. */
const RunType *run_slice_sort(const RunSlice *slice, const JavaType *type);

/* Of a field, or of a parameter or local of `method`; else NULL. */
const JavaType *run_slice_declared_type(const RunSlice *slice, const Method *method,
                                        const Symbol *symbol);

/* Whether its objects are the constants of an enum that is initialised when the method starts. */
bool sort_is_constants(const RunSlice *slice, const RunType *sort);

#endif
