/* Child processes that we talk to by pipe. Neither a child nor what it starts outlives us, however
 * we end. A command is split into words as a shell would, but no shell runs it. */
#ifndef BOHNE_BASE_PROCESS_H
#define BOHNE_BASE_PROCESS_H

#include "base/text.h"

#include <stdbool.h>

typedef struct Process Process;

typedef enum {
    PROCESS_ANSWERED, /* it wrote the marker */
    PROCESS_ENDED,    /* it closed its output and exited */
    PROCESS_LATE,
    PROCESS_FLOODED, /* it wrote more than any answer takes */
} ProcessOutcome;

/* NULL, with errno set, if the command cannot be run. `megabytes` limits its address space. */
Process *process_start(const char *command, size_t megabytes);

/* Writes `input`, and adds standard output and standard error to `output` until a whole line has
 * `marker` in it. With no marker, closes the child's input and reads to the end. `deadline` is on
 * clock_now. */
ProcessOutcome process_exchange(Process *process, const char *input, const char *marker,
                                double deadline, Text *output);

/* Kills what is left of it, and frees it. Returns the exit code, or minus the fatal signal. */
int process_stop(Process *process);

/* The command, with the size and date of its program if that is found. */
const char *command_identity(Arena *arena, const char *command);

/* How many this process may run on. */
int available_cores(void);

#endif
