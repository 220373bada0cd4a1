/* The effects of methods, calls and loops: a fixpoint over the call graph. */
#ifndef BOHNE_IR_EFFECTS_SUMMARY_H
#define BOHNE_IR_EFFECTS_SUMMARY_H

#include "ir/effects/effects.h"

/* From entry to exit, without its locals. The places are over its `this` and parameters. */
const Effects *method_effects(Specifications *specifications, Method *method);

/* Whether those are everything. It takes less to tell than to list them. */
bool runs_unknown_code(Specifications *specifications, Method *method);

/* For a method that `caller` calls: whether it can lead back to `caller`. */
bool may_recur(Specifications *specifications, Method *callee, Method *caller);

/* If it is a constructor, adds the allocation of its object. */
void effects_add_construction(const Specifications *specifications, Effects *effects,
                              const Method *method);

/* Like method_effects, but a constructor's begin with the allocation of its object. */
const Effects *method_effects_from_birth(Specifications *specifications, Method *method);

/* Those of all its targets, over the `this` and parameters of the method that it names. */
const Effects *call_effects(Specifications *specifications, const Expression *call);

/* From the head of a loop of `method` back to the head, with the locals. */
const Effects *loop_effects(Specifications *specifications, Method *method, const Statement *loop);

/* What the method and the code inlined into it do themselves. The places mean nothing. */
const Effects *own_effects(Specifications *specifications, Method *method);

#endif
