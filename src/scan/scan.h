/* The stages that take one top-level class to the verdicts of its entry points. */
#ifndef BOHNE_SCAN_SCAN_H
#define BOHNE_SCAN_SCAN_H

#include "verify/schedule/run.h"
#include "verify/schedule/selection.h"

/* To be called before the session is loaded. */
void prepare_for_scan(Session *session);

MethodList entry_points_of_all(Session *session);

/* The selected entry points, in source order. A name that matches nothing is an error among the
 * session's diagnostics. A shard takes whole classes. */
MethodList select_entry_points(Session *session, const Selection *selection);

/* For each of their top-level classes, the method that stands for it in a run. */
MethodList scan_representatives(Session *session, MethodList entries);

/* The task of such a run. */
json_t *scan_class(const struct Commons *commons, Method *representative, Channel *channel);

/* From what a run gave for the class, the result of one of its entry points, which the caller owns;
 * NULL if the method is implicit and has nothing to report. */
json_t *scan_method_result(const json_t *outcome, const Method *method);

/* Likewise an element of the report's "classes", without its "verdict". */
json_t *scan_class_result(const json_t *outcome, const Method *representative);

#endif
