#include "infer/trace.h"

#include "front/spec/spec.h"
#include "infer/lemmas.h"

#include <stdio.h>

void trace_text(const Work *work, const Unknown *unknown, const char *event, const char *text)
{
    const Method *method = unknown->graph->method;
    const Statement *loop = unknown->location->loop;
    if (work->options->trace)
        (void)fprintf(stderr, "%s:%d: %s: %s\n", method->name,
                      span_position(loop ? loop->span : method->span).line, event, text);
}

void trace_formula(Work *work, const Unknown *unknown, const char *event, Term formula)
{
    if (!work->options->trace)
        return;
    const Location *location = unknown->location;
    PrintScope scope = spec_print_scope(work->arena, unknown->graph->program,
                                        location->loop ? location->method : unknown->graph->method,
                                        location->loop ? location->loop->scope : NULL);
    trace_text(work, unknown, event, term_print(work->logic, work->arena, formula, &scope));
}

void trace_task(Work *work, const char *event, const Task *task)
{
    if (task->owner)
        trace_formula(work, task->owner->unknown, event, task->owner->formula);
    else
        trace_text(work, task->rule->source, event, task->obligation->text);
}
