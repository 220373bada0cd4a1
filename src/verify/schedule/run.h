/* Verifies methods, each in a process of its own that is killed at its limits. No worker outlives
 * its run, or the process that started it. */
#ifndef BOHNE_VERIFY_SCHEDULE_RUN_H
#define BOHNE_VERIFY_SCHEDULE_RUN_H

#include "base/options.h"
#include "verify/schedule/worker.h"
#include "verify/session.h"

#include <jansson.h>

struct Commons;
typedef json_t *MethodTask(const struct Commons *commons, Method *method, Channel *channel);

typedef struct {
    Options options;
    MethodTask *verify; /* what takes the place of `verify_method`, or NULL */
    ProjectOptions project;
    int jobs;          /* at least 1 */
    long memory;       /* the limit of one worker in MiB, or 0 for none */
    const char *cache; /* the file, or NULL for none */
    long cache_size;   /* its bound in MiB, or 0 for none */
    bool in_process;   /* no workers and no hard limits: for debuggers and profilers */
} Settings;

/* Either function may be NULL. `index` is the method's place in the run's list; results come as
 * they are ready. A result is an element of the report's "methods" (see result.h), and is only
 * borrowed. */
typedef struct {
    void (*started)(void *context, size_t index);
    void (*finished)(void *context, size_t index, json_t *result);
    void *context;
} Observer;

typedef struct Run Run;

/* The session and the settings must outlive the run. */
Run *run_new(Session *session, MethodList methods, const Settings *settings, Observer observer);

/* The same, but a method stands for whatever `task` makes of it. The task sees to the cache. */
Run *run_new_for(Session *session, MethodList methods, const Settings *settings, Observer observer,
                 MethodTask *task);

/* Why the cache cannot be used, or NULL. The run does without it. */
const char *run_cache_problem(const Run *run);

typedef enum { RUN_FINISHED, RUN_INPUT_READY, RUN_GOING } RunState;

/* Starts workers and tells the observer of their results, until every method has one, the file
 * descriptor `input` (or -1) can be read, or `seconds` have passed. Limits are enforced here. */
RunState run_wait(Run *run, int input, double seconds);

/* Kills the workers that are left. Not to be called by the observer. */
void run_free(Run *run);

#endif
