/* What a proof knows of the library's state, and what it takes for granted of the library. */
#ifndef BOHNE_IR_RULES_AXIOMS_H
#define BOHNE_IR_RULES_AXIOMS_H

#include "ir/rules/trust.h"
#include "program/library.h"

/* Those that read no other fields than these. */
TermList library_axioms(const Specifications *specifications, SymbolList fields);

/* Adds what is assumed by a proof that speaks of these fields. */
void add_library_assumptions(const Specifications *specifications, SymbolList fields,
                             AssumptionList *list);

#endif
