/* The first half of `annotate --contracts`: a scan, whose invariants and contracts go into the
 * text. */
#ifndef BOHNE_CLI_ANNOTATE_CONTRACTS_H
#define BOHNE_CLI_ANNOTATE_CONTRACTS_H

#include "cli/arguments.h"

typedef struct {
    Session *session;  /* has the new text, source for source, and is loaded */
    json_t *report;    /* of `verify` on the classes that were given contracts; NULL if the scan was
                          refused */
    ExitStatus status; /* of the scan, or `unknown` if a class that it proved had to be left out */
} Contracted;

/* Loads the arguments' paths into `original`. A class that is not proved, or that `verify` cannot
 * prove from its contracts, is left as it is with a warning. */
Contracted add_contracts(const Arguments *arguments, Session *original, Diagnostics *warnings);

#endif
