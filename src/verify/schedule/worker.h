/* A child process that computes one method's result. It leads a process group, which is killed as
 * a whole: at the worker's limits, at its end, and when its parent dies. */
#ifndef BOHNE_VERIFY_SCHEDULE_WORKER_H
#define BOHNE_VERIFY_SCHEDULE_WORKER_H

#include "verify/result.h"

#include <poll.h>

typedef struct Worker Worker;

/* Where a task leaves word of how far it has come. */
typedef struct Channel Channel;

/* Should the worker be killed, this is why the method is unknown. `channel` may be NULL. */
void channel_note(Channel *channel, const char *reason);

/* Sends a JSON array to the parent at once, and takes it over. If it is the last that a worker
 * sends before it fails, the result has it as "last_news". */
void channel_send(Channel *channel, json_t *news);

typedef json_t *Task(void *context, Channel *channel);

typedef struct {
    double seconds;
    long megabytes; /* 0 for no limit */
} Limits;

/* NULL if no process could be made, with the reason in errno. If there is no `method`, the result
 * of a worker that failed has only its "reason". */
Worker *worker_start(const Method *method, Limits limits, Task *task, void *context);

enum { WORKER_WATCHES = 2 };

/* Fills in what `poll` is to wait for. */
void worker_watch(const Worker *worker, struct pollfd watches[WORKER_WATCHES]);

/* Takes what `poll` found and enforces the limits. Returns the result, which the caller owns, once
 * the worker has ended; a worker that failed in any way has the verdict "unknown". */
json_t *worker_attend(Worker *worker, const struct pollfd watches[WORKER_WATCHES]);

/* The next array that it has sent, which the caller owns; or NULL. */
json_t *worker_next_news(Worker *worker);

/* Kills it if it still runs. */
void worker_free(Worker *worker);

#endif
