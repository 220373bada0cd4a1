/* The part of the program that one method's proof can be about. Every quantified fact costs the
 * provers time, so the background speaks of this part only. */
#ifndef BOHNE_IR_COMMANDS_PROOF_SLICE_H
#define BOHNE_IR_COMMANDS_PROOF_SLICE_H

#include "base/options.h"
#include "ir/rules/checkers.h"
#include "ir/rules/client_view.h"
#include "ir/rules/invariant.h"

typedef struct {
    Specifications *specifications;
    SymbolList symbols;          /* stored fields, statics and element states */
    SymbolList with_old_version; /* those, all that can be written, `this` and the parameters */
    TermList axioms;             /* of the library, about those */
    ClassList classes;           /* none if it cannot matter what class an object has */
    InvariantList visible;       /* those that are of use after a call or at a loop head */
    ClientView view;
    const Effects *own_effects;
    size_t all_writes; /* how many the method has, with its callees */
    bool has_alloc;
    bool has_length;
    bool looks_out_of_bounds; /* some formula may be about slots that an array does not have */
    bool names_alloc;         /* the user's formulas do */
    bool has_bounded_integers;
    Checkers checkers;
} ProofSlice;

ProofSlice proof_slice_of(Specifications *specifications, Method *method, InvariantList steady,
                          const Options *options, bool is_client_view);

/* The formula as the method sees it. */
Term as_viewed(const ProofSlice *slice, Term formula);

/* Whether the method may assume the invariant on entry, given that it takes part in it. */
bool invariant_is_known(const ProofSlice *slice, const Invariant *invariant);

#endif
