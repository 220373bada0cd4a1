/* Terms in the syntax of annotations. */
#ifndef BOHNE_LOGIC_PRINT_H
#define BOHNE_LOGIC_PRINT_H

#include "logic/term.h"

/* Where the text is to be read. */
typedef struct {
    const char *class_name; /* its members lose their prefix, where they can; or NULL */
    Symbol *self;           /* `this`, or NULL */
    SymbolList definitions; /* abstract variables that may stand for what they define */
} PrintScope;

/* One line that parses back to an equivalent term. `scope` may be NULL. */
const char *term_print(Logic *logic, Arena *arena, Term term, const PrintScope *scope);
const char *type_print(Arena *arena, Type type);

#endif
