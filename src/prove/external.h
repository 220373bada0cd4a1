/* What the provers in other processes have in common: limits, and what to do when they fail. */
#ifndef BOHNE_PROVE_EXTERNAL_H
#define BOHNE_PROVE_EXTERNAL_H

#include "base/process.h"
#include "prove/prover.h"

/* What a prover says of facts. */
typedef enum {
    FINDING_NONSENSE,
    FINDING_UNKNOWN,
    FINDING_SATISFIABLE,
    FINDING_CONTRADICTORY,
} Finding;

/* Start one with the first five members. */
typedef struct {
    Work *work;
    const char *name;
    const char *command;
    const char *marker; /* ends each answer of a prover that stays; NULL if it answers once */
    Finding (*read)(const char *output, size_t length);
    Process *process;
    const char *broken; /* why it is not asked any more */
    int failures;       /* in a row */
    bool has_answered;
    NameTable findings; /* by the digest of the input */
} External;

/* How long a query of this effort may take, which leaves time for other provers. */
double external_seconds(const External *external, Effort effort);

/* Sets `*reason`, which names the prover, if it fails; the finding is then FINDING_UNKNOWN. */
Finding external_ask(External *external, const char *input, double seconds, const char **reason);
void external_close(External *external);

/* The first line that `command` prints; NULL if it cannot be run. */
const char *first_line_of(Arena *arena, const char *command);

#endif
