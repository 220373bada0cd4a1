/* Terms in the syntax of annotations. */
#ifndef BOHNE_LOGIC_PRINT_H
#define BOHNE_LOGIC_PRINT_H

#include "logic/term.h"

typedef enum {
    MENTION_WHOLE,    /* the symbol itself */
    MENTION_SELECTED, /* a field after `..` */
    MENTION_OF_THIS,  /* a field of `this`, with nothing before it */
} Mention;

/* What only the reader of annotations knows about a place in the program. */
typedef struct PrintNames PrintNames;
struct PrintNames {
    /* The shortest name that means `symbol`, or NULL if none does. `object` is before the `..`. */
    const char *(*spell)(const PrintNames *names, const Symbol *symbol, Mention mention,
                         Term object);
    /* What Java declares the array to hold, or NULL. */
    Type (*element_type)(const PrintNames *names, Term array);
    /* Whether the symbol is a parameter that keeps its value, under `old` too. */
    bool (*is_steady)(const PrintNames *names, const Symbol *symbol);
    bool (*is_taken)(const PrintNames *names, const char *name);
    bool needs_element_types; /* an element that nothing gives a type is not taken for an object */
};

typedef struct PrintScope PrintScope;

/* Another syntax than Jahob's. */
typedef struct {
    const char *(*print)(Logic *logic, Arena *arena, Term term, const PrintScope *scope);
} PrintDialect;

/* Where the text is to be read. */
struct PrintScope {
    const char *class_name;      /* its members lose their prefix, where they can; or NULL */
    Symbol *self;                /* `this`, or NULL */
    SymbolList definitions;      /* abstract variables that may stand for what they define */
    const PrintNames *names;     /* NULL: longer names, which assume that no local hides a member */
    const PrintDialect *dialect; /* or NULL */
    bool omits_types;            /* which only a parser needs */
};

/* One line that parses back to an equivalent term. `scope` may be NULL. */
const char *term_print(Logic *logic, Arena *arena, Term term, const PrintScope *scope);
const char *type_print(Arena *arena, Type type);

#endif
