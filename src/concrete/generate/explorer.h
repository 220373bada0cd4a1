/* What the searches of one method share. */
#ifndef BOHNE_CONCRETE_GENERATE_EXPLORER_H
#define BOHNE_CONCRETE_GENERATE_EXPLORER_H

#include "concrete/generate/coverage.h"
#include "concrete/generate/generator.h"
#include "concrete/generate/search.h"
#include "concrete/generate/state_supply.h"

struct Explorer {
    Work *work;
    Arena *arena;
    RunSlice *slice;
    Generator *generator;
    Coverage *coverage;
    WayNumbers ways;
    size_t attempts;
    size_t runs_drawn;    /* for reachable states */
    size_t *hint_queries; /* for each loop, how often a prover was asked for a way there */
    Random random;        /* for those queries */
    size_t futile_draws;  /* the latest ones that brought a loop that is short of states none */
    size_t sizes_drawn;
    StateSupply *supply;
    bool has_searched[2]; /* by SearchDepth */
    bool has_start_state;
    bool has_returned;
    const Heap *failing; /* a start state from which a run was confirmed to fail, or NULL */

    const ObligationFilter *filter; /* or NULL */
    NameTable starts;               /* fingerprints of the start states that were run */
};

/* Whether `start` meets the entry claims and a careful run from it fails, with all its objects
 * there from the beginning. If so, that run is left in `run`. */
bool explorer_confirm(const Explorer *explorer, Arena *arena, const Heap *start, bool records_steps,
                      Run *run);

RunSettings explorer_settings(const Explorer *explorer, SearchDepth depth);

#endif
