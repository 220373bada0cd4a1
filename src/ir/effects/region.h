/* The effects of one body or loop, from its text and the effects of what it calls. */
#ifndef BOHNE_IR_EFFECTS_REGION_H
#define BOHNE_IR_EFFECTS_REGION_H

#include "ir/effects/effects.h"

/* A body or a loop, while its effects are collected. */
typedef struct {
    Specifications *specifications;
    const Footprint *footprint;
    SymbolList new_holders; /* variables that only ever hold null or what the region allocated */
    Effects *effects;
} Region;

/* With what its own text does. */
Region region_of(Specifications *specifications, Method *method, const Footprint *footprint);

/* `callee` is over the `this` and parameters of the method that the call names. */
void region_add_call(Region *region, const Expression *call, const Effects *callee);

/* Turns the places that do not stay the same objects into "anywhere". `inputs` are the locals that
 * have a value outside the region; NULL stands for all. */
void region_drop_unstable_places(Region *region, const VariableList *inputs);

/* An array that was handed over is new, but no longer the method's alone. */
void region_widen_element_writes(Region *region);

#endif
