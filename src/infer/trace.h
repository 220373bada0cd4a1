/* The lines of `--trace`. Each starts with the method and the line of an unknown. */
#ifndef BOHNE_INFER_TRACE_H
#define BOHNE_INFER_TRACE_H

#include "infer/problem.h"

void trace_text(const Work *work, const Unknown *unknown, const char *event, const char *text);
void trace_formula(Work *work, const Unknown *unknown, const char *event, Term formula);
void trace_task(Work *work, const char *event, const Task *task);

#endif
