/* Refinement goes through phases, each with more predicates, dearer clauses and more witnesses. No
 * belief is left that a witness refutes. */
#ifndef BOHNE_INFER_LEARN_PHASE_H
#define BOHNE_INFER_LEARN_PHASE_H

#include "infer/learn/refiner.h"

typedef struct {
    int dearest_atom;
    int quick_budget; /* for a clause, before the prover has tried hard */
    int budget;
    size_t runs; /* of the interpreter, at least */
} Phase;

const Phase *current_phase(const Refiner *refiner);
bool is_last_phase(const Refiner *refiner);
void start_phase(Refiner *refiner, size_t phase);

void draw_witnesses(Refiner *refiner, size_t runs);

/* Drops the beliefs that are false in a state that counts as reachable; says whether any was. */
bool drop_refuted(Refiner *refiner, const Location *location, State state);

/* Lessons that no proof has come to rest on go too. */
void forget_suspects(Refiner *refiner, TaskList tasks);

#endif
