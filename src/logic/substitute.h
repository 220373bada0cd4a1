/* Substitution and free symbols. All of it takes time linear in the term as a graph. */
#ifndef BOHNE_LOGIC_SUBSTITUTE_H
#define BOHNE_LOGIC_SUBSTITUTE_H

#include "logic/term.h"

/* Simultaneous replacement of symbols. A zeroed one is the identity. */
typedef struct {
    SymbolList symbols;
    TermList values;
} Substitution;

void substitution_set(Arena *arena, Substitution *substitution, Symbol *symbol, Term value);
Substitution substitution_copy(Arena *arena, const Substitution *substitution);

/* The symbol's own term if it is not replaced. */
Term substitution_get(const Substitution *substitution, const Symbol *symbol);

/* Avoids capture. An abstract variable whose definition changes stays folded: it becomes the one
 * version of its origin that has the changed definition (the origin itself, or its old version,
 * if that is theirs). Only where a bound variable would get into the definition is it unfolded. */
Term term_substitute(Logic *logic, Term term, const Substitution *substitution);
Term term_substitute_one(Logic *logic, Term term, Symbol *symbol, Term value);

/* Replaces every occurrence of the term `from`, which has no loose variables. Definitions stay. */
Term term_replace(Logic *logic, Term term, Term from, Term to);

/* Every free symbol replaced by its old version. */
Term term_old(Logic *logic, Term term);

/* Adds the free symbols that are not there yet, in order of occurrence: abstract variables, and
 * also the symbols of their definitions. Loose variables are not added. */
void term_symbols(Arena *arena, Term term, SymbolList *symbols);

/* Looks into definitions too. */
bool term_mentions(Term term, const Symbol *symbol);
bool symbol_listed(SymbolList list, const Symbol *symbol);

#endif
