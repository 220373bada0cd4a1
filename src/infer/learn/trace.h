/* The lines of `--trace`. Each starts with the method and the line of a loop. */
#ifndef BOHNE_INFER_LEARN_TRACE_H
#define BOHNE_INFER_LEARN_TRACE_H

#include "infer/learn/refiner.h"

void trace_restart(const Refiner *refiner, const Location *location);
void trace_pool(const Refiner *refiner, const Location *location);
void trace_clause(const Refiner *refiner, const Location *location, const char *event, Term clause);
void trace_task(const Refiner *refiner, const char *event, const Task *task);

#endif
