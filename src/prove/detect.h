/* Which provers this machine has. */
#ifndef BOHNE_PROVE_DETECT_H
#define BOHNE_PROVE_DETECT_H

#include "base/options.h"

typedef struct {
    const char *name;
    const char *purpose;
    const char *package; /* Debian's, which has it */
    const char *version; /* NULL if it was not found */
    const char *trouble; /* NULL if it proved a valid formula and not an invalid one */
} ProverStatus;

typedef VECTOR(ProverStatus) ProverStatusList;

/* Runs each prover, in the default order. */
ProverStatusList detect_provers(Arena *arena, const Options *options);

#endif
