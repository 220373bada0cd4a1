/* A client's view of other classes: their specvars without their definitions. Each gets a
 * stand-in, which is stored state that the calls which can change the specvar write. */
#ifndef BOHNE_IR_RULES_CLIENT_VIEW_H
#define BOHNE_IR_RULES_CLIENT_VIEW_H

#include "ir/rules/invariant_reads.h"

typedef struct {
    Symbol *symbol;
    const InvariantReads *sensitivity;
} StandIn;

/* A zeroed one hides nothing. */
typedef struct {
    VECTOR(StandIn) stand_ins;
    Substitution hiding; /* takes the specvars and their old versions to the stand-ins */
} ClientView;

/* For those of the symbols whose definitions are private to a class of which `method` is a mere
 * client: nothing but calls by contract can change them. */
ClientView client_view_for(Specifications *specifications, Method *method, SymbolList symbols);

/* The effects, with the stand-ins that they can change. */
const Effects *client_view_effects(Specifications *specifications, const ClientView *view,
                                   const Effects *effects);

#endif
