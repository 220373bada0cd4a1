/* From typed phrases to terms. */
#ifndef BOHNE_FRONT_JAHOB_TRANSLATE_H
#define BOHNE_FRONT_JAHOB_TRANSLATE_H

#include "front/spec/resolver.h"

/* NULL after an error. All that the phrase depends on has been read. */
Term formula_node_translate(const Scope *scope, FormulaNode *phrase);

/* Whether `old` leaves the symbol, which has no definition, as it is. */
bool scope_keeps_present(const Scope *scope, const Symbol *symbol);

/* The invariant with no loose variable: an instance invariant, for all the instances. */
Term invariant_closed(const Program *program, const Invariant *invariant);

#endif
