/* What is known about a program's annotations while they are read, and afterwards. */
#ifndef BOHNE_FRONT_SPEC_RESOLVER_H
#define BOHNE_FRONT_SPEC_RESOLVER_H

#include "front/jahob/item.h"
#include "program/body.h"

typedef struct Resolver Resolver;

typedef enum {
    PLACE_INVARIANT,
    PLACE_DEFINITION, /* of a class's specvar, or its initial value */
    PLACE_REQUIRES,
    PLACE_MODIFIES,
    PLACE_ENSURES,
    PLACE_SIGNALS,
    PLACE_BODY,
    PLACE_LOCAL_DEFINITION,
} Place;

/* Where a formula stands, which decides what its names mean. */
typedef struct {
    Resolver *resolver;
    Place place;
    Class *class;
    Method *method;             /* or NULL */
    Variable *innermost;        /* of the Java variables */
    Variable *picked;           /* the innermost of those that proof commands introduce */
    uint32_t position;          /* tells locals of the same name apart */
    Symbol *self;               /* NULL in a static context */
    const char *public_subject; /* if only public state may be named: what the formula is */
} Scope;

typedef enum { DEFERRED_WAITING, DEFERRED_BUSY, DEFERRED_DONE, DEFERRED_FAILED } DeferredState;

/* A definition or a class invariant. Formulas name these in any order, so each is read when it is
 * first needed. */
typedef struct Deferred Deferred;
struct Deferred {
    DeferredState state;
    const char *name; /* NULL for an invariant that has none */
    Span span;
    Scope scope;
    const Item *item; /* until it has been read */
    bool (*read)(Deferred *deferred);
    Symbol *symbol;      /* of a definition */
    Deferred *next;      /* the definition of the same specvar in another class */
    Invariant invariant; /* of an invariant */
};

/* Something that a formula may say, but that the logic cannot express. */
typedef struct {
    const char *what;
    Span span;
} Gap;

struct Resolver {
    Program *program;
    Logic *logic;
    Diagnostics *diagnostics;
    Arena *arena;   /* the program's */
    Arena *scratch; /* for items and phrases */

    NameTable classes;    /* simple name: ClassList */
    NameTable members;    /* simple name: FieldList */
    Table class_members;  /* Class: NameTable of Field */
    Table declarations;   /* Symbol: its Field */
    Table invariants;     /* Class: DeferredList */
    Table definitions;    /* Symbol: Deferred */
    Table gaps;           /* Symbol: Gap */
    Table assigned;       /* the Symbol of each parameter that its method changes */
    Table encapsulated;   /* Field, Method or Variable: Encapsulation */
    Table named_by_jahob; /* each Field of JML that is */
    Table measures;       /* Term: its size and depth when unfolded */
    NameTable bound;      /* bound symbols, so that equal texts give equal terms */
    const FormulaType *signatures[OPERATION_COUNT];
    bool has_primitive_arrays; /* so that "an element" may be something other than an object */
    int chain;                 /* how many deferred formulas are being read */
};

void resolver_error(Resolver *resolver, Span span, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

/* "unknown KIND 'NAME'", with the candidate that is closest. */
void resolver_unknown(Resolver *resolver, Span span, const char *kind, const char *name,
                      StringList candidates);

void resolver_refer(Resolver *resolver, Span use, Span declaration);
ItemList resolver_items(Resolver *resolver, SpanList annotations);

/* Whatever mentions `symbol` cannot be verified. */
void resolver_add_unsupported(Resolver *resolver, Symbol *symbol, const char *what, Span span);

/* Keeps the first reason. */
void method_refuse(Method *method, const char *reason, Span span);

/* Reads it if that has not been tried yet, and tells whether it was read. */
bool deferred_force(Deferred *deferred, Span use);

Scope scope_of_class(Resolver *resolver, Class *class, Place place);
Scope scope_of_method(Resolver *resolver, Method *method, Place place);
Scope scope_in_body(const Program *program, Method *method, Variable *innermost);

/* A variable for specifications only. It is added to the method's locals. */
Variable *ghost_variable_new(Resolver *resolver, Method *method, const char *name, Span span,
                             Type type);

extern const JavaType ghost_type;

#endif
