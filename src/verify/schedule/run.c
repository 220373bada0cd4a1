#include "verify/schedule/run.h"

#include "base/clock.h"
#include "base/process.h"
#include "prove/z3/solver.h"
#include "verify/method.h"

#include <errno.h>
#include <math.h>
#include <string.h>

/* The stages watch the clock themselves; a worker is killed only if it overruns by this much. */
static const double grace_seconds = 0.5;
static const double longest_sleep = 0.05;

/* The scout gives up on a program that is mostly new. */
enum { MOST_MISSES_IN_A_ROW = 8 };

#define SCOUT SIZE_MAX

typedef struct {
    Worker *worker;
    size_t index; /* of its method, or SCOUT */
} Job;

struct Run {
    Arena *arena;
    Commons commons;
    MethodList methods;
    const Settings *settings;
    Observer observer;
    MethodTask *task;
    CachePlace cache;
    const char *cache_problem;
    json_t **cached;    /* by method: results that need no worker */
    size_t next;        /* the first method that has not been started */
    size_t users_of_z3; /* among the workers that have ended */
    VECTOR(Job) jobs;
    struct pollfd *watches; /* the caller's input, then those of each job */
};

/* After an edit most methods are as they were. One worker looks them all up, which is cheaper than
 * a worker for each. Returns their results under their indices. */
static json_t *scout(void *context, Channel *channel)
{
    (void)channel;
    Run *run = context;
    ProofCache *cache = cache_open(run->commons.cache);
    json_t *found = json_object();
    int misses = 0;
    for (size_t i = 0; i < run->methods.count && misses < MOST_MISSES_IN_A_ROW; i++) {
        if (run->cached[i])
            continue;
        json_t *result = recall_method(&run->commons, run->methods.items[i], cache);
        misses = result ? 0 : misses + 1;
        if (result)
            json_object_set_new(found, arena_format(run->arena, "%zu", i), result);
    }
    cache_close(cache);
    return found;
}

static Limits limits_of(const Run *run)
{
    return (Limits){run->settings->options.timeout + grace_seconds, run->settings->memory};
}

static void start_scout(Run *run)
{
    size_t missing = 0;
    for (size_t i = 0; i < run->methods.count; i++)
        missing += !run->cached[i];
    if (missing < 3 || run->settings->in_process)
        return;
    Worker *worker = worker_start(run->methods.items[0], limits_of(run), scout, run);
    if (worker)
        PUSH(run->arena, &run->jobs, (Job){worker, SCOUT});
}

/* If the scout failed, each method still gets its own worker. */
static void take_from_scout(Run *run, json_t *found)
{
    for (size_t i = 0; i < run->methods.count; i++)
        if (!run->cached[i])
            run->cached[i] =
                json_incref(json_object_get(found, arena_format(run->arena, "%zu", i)));
    json_decref(found);
}

Run *run_new(Session *session, MethodList methods, const Settings *settings, Observer observer)
{
    Run *run = run_new_for(session, methods, settings, observer,
                           settings->verify ? settings->verify : verify_method);
    if (run->commons.cache)
        start_scout(run);
    return run;
}

Run *run_new_for(Session *session, MethodList methods, const Settings *settings, Observer observer,
                 MethodTask *task)
{
    Arena *arena = arena_new();
    Run *run = NEW(arena, Run);
    *run = (Run){.arena = arena,
                 .commons = {.session = session, .options = &settings->options},
                 .methods = methods,
                 .settings = settings,
                 .observer = observer,
                 .task = task};
    size_t cores = (size_t)available_cores();
    run->commons.has_idle_core = (size_t)settings->jobs < cores || methods.count < cores;
    run->watches = NEW_ARRAY(arena, struct pollfd, 1 + WORKER_WATCHES * (size_t)settings->jobs);
    run->cached = NEW_ARRAY(arena, json_t *, methods.count);
    if (settings->cache && !settings->options.disabled[TECHNIQUE_CACHING]) {
        run->cache = cache_place(settings->cache, settings->cache_size, &settings->options,
                                 session->program);
        run->cache_problem = cache_find_results(&run->cache, methods, run->cached);
        run->commons.cache = run->cache_problem ? NULL : &run->cache;
    }
    return run;
}

const char *run_cache_problem(const Run *run)
{
    return run->cache_problem;
}

void run_free(Run *run)
{
    if (!run)
        return;
    for (size_t i = 0; i < run->jobs.count; i++)
        worker_free(run->jobs.items[i].worker);
    for (size_t i = run->next; i < run->methods.count; i++)
        json_decref(run->cached[i]);
    if (run->commons.z3_context)
        context_close(run->commons.z3_context);
    arena_free(run->arena);
}

static void deliver(Run *run, size_t index, json_t *result)
{
    if (run->observer.finished)
        run->observer.finished(run->observer.context, index, result);
    json_decref(result);
}

static json_t *verify_next(void *context, Channel *channel)
{
    Run *run = context;
    return run->task(&run->commons, run->methods.items[run->next], channel);
}

static json_t *result_without_worker(Run *run)
{
    const char *reason = arena_format(run->arena, "cannot start a worker: %s", strerror(errno));
    json_t *result = result_new(run->methods.items[run->next], VERDICT_UNKNOWN, NULL);
    result_set_internal_error(result, reason);
    return result;
}

/* False if the system has no room for another worker until one has ended. */
static bool start_next(Run *run)
{
    const Settings *settings = run->settings;
    Worker *worker = NULL;
    json_t *result = run->cached[run->next];
    if (!result && settings->in_process)
        result = verify_next(run, NULL);
    if (!result)
        worker = worker_start(run->methods.items[run->next], limits_of(run), verify_next, run);
    if (!result && !worker) {
        if (run->jobs.count)
            return false;
        result = result_without_worker(run);
    }
    size_t index = run->next++;
    if (run->observer.started)
        run->observer.started(run->observer.context, index);
    if (worker)
        PUSH(run->arena, &run->jobs, (Job){worker, index});
    else
        deliver(run, index, result);
    return true;
}

/* Making Z3's context takes longer than proving a small method. Once it has been needed twice, it
 * is made here, for the later workers to inherit. */
static void prepare_z3(Run *run, const json_t *result)
{
    bool has_used_z3 = json_int_at(json_object_get(result, "stats"), "solver_rounds") > 0;
    if (has_used_z3 && ++run->users_of_z3 == 2 && run->next + 1 < run->methods.count)
        run->commons.z3_context = context_open(run->arena);
}

/* Whether the caller's input is ready. */
static bool attend_to_jobs(Run *run, int input, double seconds)
{
    struct pollfd *watches = run->watches + 1;
    run->watches[0] = (struct pollfd){.fd = input, .events = POLLIN};
    for (size_t i = 0; i < run->jobs.count; i++)
        worker_watch(run->jobs.items[i].worker, watches + WORKER_WATCHES * i);
    if (poll(run->watches, 1 + WORKER_WATCHES * run->jobs.count, (int)ceil(1000 * seconds)) < 0)
        return false;
    for (size_t i = run->jobs.count; i-- > 0;) {
        Job job = run->jobs.items[i];
        json_t *result = worker_attend(job.worker, watches + WORKER_WATCHES * i);
        if (!result)
            continue;
        worker_free(job.worker);
        run->jobs.items[i] = run->jobs.items[--run->jobs.count];
        if (job.index == SCOUT) {
            take_from_scout(run, result);
            continue;
        }
        prepare_z3(run, result);
        deliver(run, job.index, result);
    }
    return run->watches[0].revents != 0;
}

static bool may_start(const Run *run)
{
    bool is_scouting = run->jobs.count && run->jobs.items[0].index == SCOUT;
    return !is_scouting && run->next < run->methods.count &&
           run->jobs.count < (size_t)run->settings->jobs;
}

static bool is_finished(const Run *run)
{
    return run->next == run->methods.count && !run->jobs.count;
}

RunState run_wait(Run *run, int input, double seconds)
{
    double end = clock_now() + seconds;
    for (;;) {
        while (may_start(run) && start_next(run))
            continue;
        if (is_finished(run))
            return RUN_FINISHED;
        bool has_input =
            attend_to_jobs(run, input, fmax(0, fmin(end - clock_now(), longest_sleep)));
        if (is_finished(run))
            return RUN_FINISHED;
        if (has_input)
            return RUN_INPUT_READY;
        if (clock_now() >= end)
            return RUN_GOING;
    }
}
