/* What is known of a program's JML while it is read. */
#ifndef BOHNE_FRONT_JML_READER_H
#define BOHNE_FRONT_JML_READER_H

#include "front/java/check/types.h"
#include "front/jml/item.h"

typedef struct Jml Jml;

typedef enum {
    FORM_IMPLIES,
    FORM_OLD,
    FORM_QUANTIFIER,  /* `name`, `variables`; the range, the body */
    FORM_BUILT_IN,    /* `name` */
    FORM_SEQUENCE,    /* `name`, a SequenceWord's */
    FORM_LOCSET,      /* `name`, a LocsetWord's */
    FORM_REACH,       /* from, to; `fields` */
    FORM_EXACT_CLASS, /* an object; the expression's `tested` */
    FORM_SUBCLASS,
    FORM_WRAPPED,    /* an integer, as the JVM would have it in the expression's type */
    FORM_IN_RANGE,   /* an integer, which has no meaning outside that type */
    FORM_AS_IN_CODE, /* a call of the library, which overflows as the code would */
    FORM_NOTHING,    /* the rest are locations */
    FORM_EVERYTHING,
    FORM_ALL_FIELDS, /* an object */
    FORM_SLICE,      /* an array, and perhaps the first and then the last index */
} JmlForm;

/* What an EXPRESSION_SPECIFIED is. */
typedef struct Specified {
    JmlForm form;
    const char *name;
    VariableList variables;
    FieldList fields;
    bool is_nullable;
} Specified;

typedef struct {
    const char *name;
    const char *parameters; /* `s` a \seq, `i` an integer, `e` an element, `a` an array */
    char result;            /* likewise, or `b` a Boolean */
    enum {
        WORD_EMPTY,
        WORD_SINGLETON,
        WORD_CONCAT,
        WORD_REVERSE,
        WORD_SUB,
        WORD_LENGTH,
        WORD_ELEMENT,
        WORD_ONE, /* the part that has just the element at an index, of whatever type */
        WORD_OF_ARRAY,
        WORD_PERMUTATION,
    } kind;
} SequenceWord;

/* Or NULL. */
const SequenceWord *sequence_word(const char *name);

typedef struct {
    const char *name;
    int arity; /* -1 for any */
    enum {
        LOCSET_UNION,
        LOCSET_INTERSECT,
        LOCSET_MINUS,
        LOCSET_LISTED, /* the operands are locations, as in an assignable clause */
        LOCSET_FIELDS, /* likewise */
        LOCSET_SUBSET, /* the rest are Boolean */
        LOCSET_DISJOINT,
        LOCSET_FRESH, /* the rest speak of the entry state too */
        LOCSET_GAINS_FRESH,
    } kind;
} LocsetWord;

/* Or NULL. */
const LocsetWord *locset_word(const char *name);

/* A typed expression. */
typedef struct {
    Expression *expression;
    Span span;
    const char *unsupported; /* why it has no meaning, or NULL */
    Span unsupported_span;
    VariableList temporaries;
} JmlFormula;

/* An item whose expressions are typed. */
typedef struct {
    const JmlItem *item;
    VECTOR(JmlFormula) formulas;
    VariableList variables; /* that it declares */
    ClassList classes;      /* of exceptions */
    Statement *statement;   /* in a body: the block or the loop that it becomes part of */
} JmlClause;

typedef VECTOR(JmlClause *) JmlClauseList;

/* The JML of one declaration. */
typedef struct {
    unsigned flags;
    bool has_defaults; /* of a top-level class */
    JmlItemList items;
    JmlClauseList clauses;       /* of a class or a field; or those in a method's body */
    VECTOR(JmlClauseList) cases; /* of a method, with the nested ones spelt out */
    const JavaType *type;        /* of a ghost or model field, as Java would have it */
    const char *foreign_type;    /* if that has no meaning here */
} JmlNotes;

struct Jml {
    Program *program;
    Arena *arena;
    Logic *logic;
    Checker *checker; /* until the clauses are typed */
    Table notes;      /* by the declaration of a class or a method, or a variable's name */
    Table statements; /* JmlItemList, by the place where an annotation or a loop starts */
    Table loops;
    Table texts;                  /* by source: its JML alone */
    Table foreign_names;          /* of ghost and model members, to the type that has no meaning */
    NameTable bound;              /* so that equal texts give equal terms */
    Table indices;                /* likewise, by array */
    Table preconditions, results; /* by method */
    Table promised;               /* see note_promise */
    bool has_invariants;          /* all are made */
    Table groups;                 /* by field: the clauses that put something in its data group */
    Table observers;              /* Field, by method */
    Table whole_objects; /* by contract: the classes of the objects that it lists with a star */
    const JavaType *bigint;
    const JavaType *sequence;
    const JavaType *locset;
    bool declares_own_types; /* something is a \seq or a \locset */
    Table field_numbers;     /* in a \locset */
    Symbol *position;        /* in the sequence of an array's elements */
    MethodEntryList model_methods;
};

/* Made when first asked for. */
JmlNotes *jml_notes(Jml *jml, const Declaration *declaration);
JmlNotes *jml_variable_notes(Jml *jml, Span name);
JmlNotes *jml_class_notes(Jml *jml, const Class *class);
JmlNotes *jml_method_notes(Jml *jml, const Method *method);

/* Whether the class is part of a top-level class that has JML's defaults. */
bool jml_has_defaults(Jml *jml, const Class *class);

/* The first of these flags that is set, from the method or else the class outwards; or 0. */
unsigned jml_inherited_flag(Jml *jml, const Class *class, const Method *method, unsigned flags);

bool jml_is_model(Jml *jml, const Method *method);

/* On one line, without the comments' marks. */
const char *jml_span_text(const Jml *jml, Span span);

static inline const char *place_of(Span span)
{
    return span.source->text + span.start;
}

void jml_error(const Jml *jml, Span span, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

#endif
