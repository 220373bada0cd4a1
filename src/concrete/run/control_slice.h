/* The part of the state that decides the course of a loop or of a method. From two states that
 * agree in it, runs take the same steps, for a counter that nothing tests makes no difference. */
#ifndef BOHNE_CONCRETE_RUN_CONTROL_SLICE_H
#define BOHNE_CONCRETE_RUN_CONTROL_SLICE_H

#include "concrete/run/run_slice.h"

typedef struct {
    SymbolList symbols;
    bool tells_objects_apart; /* by more than their fields, as a hash code or a formula can */
    bool is_unknown;          /* it runs code that was not given */
} ControlSlice;

/* Of a statement of the method, with all that it calls. */
const ControlSlice *control_slice(const RunSlice *slice, const Method *method,
                                  const Statement *statement);

#endif
