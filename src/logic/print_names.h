/* The names in a printed term: of symbols, of bound variables, and where types must be written. */
#ifndef BOHNE_LOGIC_PRINT_NAMES_H
#define BOHNE_LOGIC_PRINT_NAMES_H

#include "logic/print.h"

typedef struct {
    const Symbol *variable;
    const char *name;
} BoundName;

typedef struct {
    Arena *arena;
    PrintScope scope;
    SymbolList free;
    StringList reserved;     /* every word of a free symbol's name */
    VECTOR(BoundName) bound; /* the innermost last */
} Naming;

void naming_start(Naming *naming, Term term);

/* Chooses a name that hides nothing. It lasts until `bound` is cut back. */
const char *naming_bind(Naming *naming, const Symbol *variable);

/* Without `old`. NULL only for MENTION_OF_THIS. */
const char *naming_spell(const Naming *naming, const Symbol *symbol, Mention mention, Term object);

bool naming_is_self(const Naming *naming, Term term);

/* Whether the type of the operand follows from the rest of `term`, whatever its variables' are. */
bool operand_type_is_forced(Term term, size_t index);

/* Whether inference finds the variable's type in `body` unless it is written. */
bool variable_type_is_inferred(const Symbol *variable, Term body);

#endif
