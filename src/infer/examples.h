/* What is known of the reachable states of one unknown. An example is never forgotten, so a
 * formula that one has refuted is not a candidate again. */
#ifndef BOHNE_INFER_EXAMPLES_H
#define BOHNE_INFER_EXAMPLES_H

#include "concrete/generate/reachable_state.h"
#include "infer/array_padding.h"
#include "prove/model.h"

typedef VECTOR(Structure *) StructureList;

/* A concrete state, or a prover's model, or the state after `command` in either. */
typedef struct {
    Structure *structure;
    Model *model;
    const Command *command;
} State;

/* False if the value cannot be had. */
bool state_value(Logic *logic, State state, Term term, Bindings bindings, Value *value);

typedef struct {
    StructureList reachable;
    Padding padding;
    Table refuted; /* formulas, as keys */
} Examples;

/* A reachable state in which the closed formula is false, or NULL. */
Structure *examples_refute(Examples *examples, Term formula);

#endif
