/* Which class invariants a method takes part in. It assumes those on entry and owes them at each
 * exit, and its callers owe them at the call. Every method that outsiders can call takes part in
 * every invariant that it can break, so none is broken unseen. */
#ifndef BOHNE_IR_RULES_INVARIANT_H
#define BOHNE_IR_RULES_INVARIANT_H

#include "ir/effects/effects.h"

typedef VECTOR(const Invariant *) InvariantList;

bool invariant_listed(InvariantList list, const Invariant *invariant);

/* Closed: an instance invariant is about all allocated instances. */
Term invariant_formula(const Specifications *specifications, const Invariant *invariant);

/* As it reads when `object` does not count as allocated. */
Term invariant_without(const Specifications *specifications, const Invariant *invariant,
                       Term object);

Obligation invariant_obligation(Arena *arena, const Invariant *invariant);

/* The stored symbols that it depends on, but for Object.alloc. */
SymbolList invariant_reads(Specifications *specifications, const Invariant *invariant);

/* Whether code with these effects can make it false. */
bool invariant_is_disturbed(Specifications *specifications, const Invariant *invariant,
                            const Effects *effects);

/* Whether code with these effects can break an invariant of `class` or see it broken. */
bool effects_are_involved(Specifications *specifications, const Effects *effects,
                          const Class *class);

InvariantList method_invariants(Specifications *specifications, Method *method);
InvariantList call_invariants(Specifications *specifications, const Expression *call);

/* Whether it is a constructor that can throw and then leaves its object to nobody. The invariants
 * need not hold of that object. */
bool may_abandon_object(Specifications *specifications, const Method *method);

/* Whether the invariant holds after the call if it held before. */
bool call_restores(Specifications *specifications, const Expression *call,
                   const Invariant *invariant);

/* Whether nothing in the method's body disturbs it but callees that restore it. */
bool holds_throughout(Specifications *specifications, Method *method, const Invariant *invariant);

/* Those of the method's invariants that hold throughout its body, and so need no proof. */
InvariantList steady_invariants(Specifications *specifications, Method *method);

#endif
