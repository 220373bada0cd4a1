/* What a scan has proved of a class, as the JML that `annotate --contracts` writes. */
#ifndef BOHNE_SCAN_CONTRACT_NOTES_H
#define BOHNE_SCAN_CONTRACT_NOTES_H

#include "scan/proof/inference.h"

/* Each note has an "offset" in the class's source, "lines" of JML, and "at": "modifiers", "members"
 * after a class's brace, or "method" before a declaration. */
json_t *contract_notes(const ClassProof *proof);

#endif
