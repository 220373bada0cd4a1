#include "infer/learn/trace.h"

#include "logic/print.h"

#include <stdio.h>

static void write_line(const Refiner *refiner, const Location *location, const char *event,
                       const char *subject)
{
    const Method *method = refiner->graph->method;
    Span span = location->loop ? location->loop->span : method->span;
    fprintf(stderr, "%s:%d: %s: %s\n", method->name, span_position(span).line, event, subject);
}

void trace_restart(const Refiner *refiner, const Location *location)
{
    if (refiner->work->options->trace) {
        write_line(refiner, location, "restart",
                   arena_format(refiner->work->arena, "after %zu lessons and %zu setbacks",
                                refiner->lessons, refiner->setbacks));
    }
}

void trace_pool(const Refiner *refiner, const Location *location)
{
    if (!refiner->work->options->trace) {
        return;
    }
    const Learner *learner = refiner->places[location->index].learner;
    write_line(refiner, location, "pool",
               arena_format(refiner->work->arena, "%zu predicates, %zu witnesses",
                            learner_predicates(learner), learner_witnesses(learner).count));
}

/* Printing makes terms, and the order of terms steers the search. So the clause is printed even if
 * nobody reads it, or the trace would tell of another run than the plain one. */
void trace_clause(const Refiner *refiner, const Location *location, const char *event, Term clause)
{
    Work *work = refiner->work;
    const char *text = term_print(work->logic, work->arena, clause, NULL);
    if (work->options->trace) {
        write_line(refiner, location, event, text);
    }
}

void trace_task(const Refiner *refiner, const char *event, const Task *task)
{
    if (task->owner) {
        trace_clause(refiner, task->batch->source, event, task->owner->formula);
    } else if (refiner->work->options->trace) {
        write_line(refiner, task->batch->source, event, task->obligation->text);
    }
}
