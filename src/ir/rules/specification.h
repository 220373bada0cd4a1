/* What each method may assume and must show: its contract, the class invariants that concern it,
 * and its frame. The condition generator and the interpreter both take these from here. */
#ifndef BOHNE_IR_RULES_SPECIFICATION_H
#define BOHNE_IR_RULES_SPECIFICATION_H

#include "ir/obligation.h"
#include "program/body.h"

/* Knows the call graph and what each method reads and writes. It works on demand. */
typedef struct Specifications Specifications;

Specifications *specifications_new(Arena *arena, const Program *program);
const Program *specifications_program(const Specifications *specifications);

/* To be called when inferred invariants or contracts have been installed or taken away. */
void specifications_forget(Specifications *specifications);

/* In formulas about an exit, `this` and the parameters mean their values on entry. */
typedef struct {
    /* The precondition and the invariants, without the background. A constructor's `this` is
     * allocated, has default values and is held by nothing; _INIT starts with nothing allocated
     * and its class's statics at their defaults. Neither is listed here. */
    ClaimList entry;
    ClaimList normal_exit;      /* postcondition, invariants, frame */
    ClaimList exceptional_exit; /* for an exception that the method declares */
} Specification;

const Specification *specification_of(Specifications *specifications, Method *method);

/* Whether a call is replaced by the callee's body rather than by its contract. */
bool call_is_inlined(Specifications *specifications, const Expression *call);

/* What must hold when a run reaches a call. A `new` allocates its object between the two. */
typedef struct {
    ClaimList invariants;   /* that the callee relies on; none if it is inlined */
    ClaimList precondition; /* over the callee's `this` and parameters */
} Requirements;

Requirements call_requirements(Specifications *specifications, const Expression *call);

/* Whether `call` is a `new` whose object nothing can hold if the constructor throws. The object
 * then counts as unallocated again, with its references null. */
bool call_frees_on_throw(Specifications *specifications, const Expression *call);

/* The methods that are verified unless the user names others, in source order. */
MethodList methods_to_verify(Specifications *specifications);

#endif
