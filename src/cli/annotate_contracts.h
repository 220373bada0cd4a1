/* The first half of `annotate`: the contracts that were inferred go into the text, with
 * `--contracts` those of a scan and its invariants. */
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

/* The same for the contracts that `verify` infers for recursive helpers. With none there is no new
 * session; the report and the status are those of `verify`. */
Contracted add_helper_contracts(const Arguments *arguments, Session *original,
                                Diagnostics *warnings);

#endif
