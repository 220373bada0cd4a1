/* Finds the candidates that can be proved together.
 *
 * They come in tiers, the cheapest first. Those of a tier are installed at once; each task is given
 * to the checker, and what it cannot prove is dropped, until all that is left is proved of every
 * task (Houdini: Flanagan and Leino, 2001). */
#ifndef BOHNE_SCAN_PROOF_HOUDINI_H
#define BOHNE_SCAN_PROOF_HOUDINI_H

#include "scan/proof/attempt.h"
#include "scan/proof/site.h"

typedef enum { TIER_NONE, TIER_NULLS, TIER_SCALARS, TIER_ARRAYS, TIER_SHAPES, TIER_COUNT } Tier;

typedef struct {
    ProofContext context;
    const Subject *subject;
    ProofTaskList tasks; /* all that can break an invariant, or call a helper */
    Candidates candidates;
    Lexis lexis;
    bool infers_invariants; /* and not just the contracts of helpers */
    bool lacks_inference;   /* the last tier has dropped what inferred loop invariants might save */
    bool has_lost_named;    /* so that each tier has something to offer, even if nothing new */
} Houdini;

/* With no task yet. */
Houdini *houdini_new(Work *work, Specifications *specifications, const Subject *subject,
                     const Examples *examples, const RunSlice *slice);

/* Leaves the program as it was. */
void houdini_free(Houdini *houdini);
void houdini_uninstall(const Houdini *houdini);

/* Offers the tier's candidates and, if some are new or it `insists`, those that were dropped
 * before. Whether it has offered any. */
bool houdini_offer(Houdini *houdini, Tier tier, bool insists);

/* Offers them, and keeps installed those that can be proved. Whether any can. */
bool houdini_add_tier(Houdini *houdini, Tier tier, LemmaSource source);

/* The same for the candidates of all tiers whose names are keys of `names`. */
void houdini_offer_named(Houdini *houdini, const json_t *names);
bool houdini_add_named(Houdini *houdini, const json_t *names);

/* That share of the time that is left. */
double houdini_seconds(const Houdini *houdini, double share);

#endif
