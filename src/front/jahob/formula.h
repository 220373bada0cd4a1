/* Reading a parsed formula in a scope: its names, its types, its term. */
#ifndef BOHNE_FRONT_JAHOB_FORMULA_H
#define BOHNE_FRONT_JAHOB_FORMULA_H

#include "front/jahob/typing.h"

/* Types the phrase and reads what it depends on. `expected` may be NULL. */
bool formula_check(const Scope *scope, FormulaNode *phrase, Type expected, Reading reading);

/* Each gives NULL after an error. */
Term formula_term(const Scope *scope, FormulaNode *phrase, Type expected);
Term formula_variable(const Scope *scope,
                      FormulaNode *phrase); /* an own instance field as a whole */

/* The item's formula with its label; the clause's formula is NULL after an error. */
Clause formula_clause(const Scope *scope, const Item *item);

/* Adds a clause for each top-level conjunct of the item's formula. */
bool formula_conjuncts(const Scope *scope, const Item *item, ClauseList *clauses);

/* The type of a declared variable, in which a type variable counts as obj. NULL after an error. */
Type formula_declared_type(Resolver *resolver, FormulaType *written, Span span, bool *is_foreign);

#endif
