/* What the parts of the printer share. */
#ifndef BOHNE_FRONT_JML_PRINTER_H
#define BOHNE_FRONT_JML_PRINTER_H

#include "logic/print_names.h"
#include "program/body.h"

/* How tightly a form binds. It gets parentheses where a tighter one is needed. */
typedef enum {
    LEVEL_CHOICE,
    LEVEL_EQUIVALENCE,
    LEVEL_IMPLICATION,
    LEVEL_OR,
    LEVEL_AND,
    LEVEL_EQUALITY,
    LEVEL_RELATION,
    LEVEL_SHIFT,
    LEVEL_SUM,
    LEVEL_PRODUCT,
    LEVEL_PREFIX,
    LEVEL_ATOM,
} Level;

typedef struct {
    const char *text;
    Level level;
} Printed;

typedef struct {
    PrintDialect dialect;
    const Program *program;
    const Method *method;
    const Variable *innermost;
} Speaker;

typedef struct {
    const Speaker *speaker;
    Logic *logic;
    Arena *arena;
    Naming naming;
    Table classes;  /* of the bound variables that hold objects */
    TermList given; /* what the formula around this part has said */
    bool is_under_old;
} Printer;

#define PRINTED(printer, level, ...) ((Printed){arena_format((printer)->arena, __VA_ARGS__), level})

/* print.c */
Printed print_term(Printer *printer, Term term);
const char *print_at(Printer *printer, Term term, Level needed);
Printed print_informally(const Printer *printer, Term term);

/* print_quantifier.c */
Printed print_quantifier(Printer *printer, Term term);
Printed print_fold(Printer *printer, Term term);

/* print_name.c */
const Field *field_with(const Printer *printer, const Symbol *symbol);
const Class *class_with(const Printer *printer, Term set);
const char *class_name(const Printer *printer, const Class *class);

/* As a declaration would spell the type of the term. */
const char *type_name_of(const Printer *printer, Term term);
const char *variable_name(const Printer *printer, const Symbol *symbol);

/* `object` is NULL for a static one. */
Printed print_field(Printer *printer, const Field *field, Term object);
Printed print_call(Printer *printer, const Method *method, const Term *arguments);

#endif
