/* The forms of candidates. The words come from the types of fields and parameters, and the examples
 * choose among the ways to fill them in (as in Daikon: Ernst, Cockrell, Griswold and Notkin, 2001).
 * A new kind is one function and one row in offer.c. */
#ifndef BOHNE_SCAN_PROOF_TEMPLATES_H
#define BOHNE_SCAN_PROOF_TEMPLATES_H

#include "scan/proof/site.h"

/* What is not null. These are among the scalar facts too, but need little time and settle much. */
void offer_null_facts(Site *site);

/* What is null, the bounds of counters and lengths, and which of those facts imply which. */
void offer_scalar_facts(Site *site);

/* What the slots of arrays hold, and that no two fields share an array. */
void offer_array_facts(Site *site);

/* That the collections in fields hold no null, that no two fields share one, and their classes. */
void offer_collection_facts(Site *site);

/* What the lists that fields lead to look like, how long they are, and that they share no node. */
void offer_shape_facts(Site *site);

/* What the class's own `assert`s say of its fields, by way of a method with a loop or a recursion.
 */
void offer_asserted_facts(Site *site);

/* What a helper's callers claim of their parameters, results and fields, said of its own. */
void offer_claimed_facts(Site *site);

/* That a helper keeps to the nodes that its parameters reach, and to the slots that they mark off.
 */
void offer_heaplet_facts(Site *site);
void offer_range_facts(Site *site);

/* `ALL other. formula`, over the allocated instances of the site's class but `self`. */
Term for_other_instances(const Site *site, Term formula);

/* What `term` says of `self`, said of the other instance. */
Term of_other_instance(const Site *site, Term term);

#endif
