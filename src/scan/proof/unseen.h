/* What code that is not verified may do to the state that candidates speak of. Of a method that is
 * unsupported, only the text is known. */
#ifndef BOHNE_SCAN_PROOF_UNSEEN_H
#define BOHNE_SCAN_PROOF_UNSEEN_H

#include "scan/subject.h"

/* Whether the method, or anything that it can run, may make the invariant false. */
bool may_break(Arena *arena, Specifications *specifications, const Subject *subject, Method *method,
               Term invariant);

/* As keys, the fields that methods of classes other than the hosts write. */
Table fields_written_elsewhere(Arena *arena, Specifications *specifications,
                               const Subject *subject);

#endif
