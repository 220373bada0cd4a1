/* The typed program: classes, members and contracts, with every name resolved and generics erased.
 * Method bodies are in body.h. Everything lives in the program's arena. */
#ifndef BOHNE_PROGRAM_PROGRAM_H
#define BOHNE_PROGRAM_PROGRAM_H

#include "base/diagnostics.h"
#include "base/digest.h"
#include "base/options.h"
#include "logic/term.h"

typedef struct Class Class;
typedef struct Field Field;
typedef struct Method Method;
typedef struct Statement Statement;
typedef VECTOR(Class *) ClassList;
typedef VECTOR(Field *) FieldList;
typedef VECTOR(Method *) MethodList;

typedef enum {
    JAVA_VOID,
    JAVA_BOOLEAN,
    JAVA_BYTE,
    JAVA_SHORT,
    JAVA_CHAR,
    JAVA_INT,
    JAVA_LONG,
    JAVA_FLOATING, /* float or double; see floating.h */
    JAVA_NULL,
    JAVA_CLASS,
    JAVA_ARRAY,
    JAVA_GHOST, /* of a specvar, whose symbol has the type */
} JavaKind;

typedef struct JavaType JavaType;
struct JavaType {
    JavaKind kind;
    Class *class;            /* JAVA_CLASS */
    const JavaType *element; /* JAVA_ARRAY */
    const char *missing; /* the name of a class that is not at hand, for which `class` is Object */
    bool is_single;      /* JAVA_FLOATING: float */
    bool is_locset;      /* JAVA_GHOST: JML's set of locations */
};

typedef enum { ACCESS_PRIVATE, ACCESS_PACKAGE, ACCESS_PROTECTED, ACCESS_PUBLIC } Access;

/* A formula as the user wrote it. */
typedef struct {
    Term formula;
    Span span;         /* of the text between the quotes, or of one conjunct of it */
    const char *label; /* or NULL */
    const char *text;  /* NULL if the span's text will do */
} Clause;

typedef VECTOR(Clause) ClauseList;

/* A local, a parameter or a local specvar. */
typedef struct Variable Variable;
struct Variable {
    const char *name;
    Span span;
    const JavaType *type;
    Symbol *symbol;
    Variable *outer;   /* the one that was innermost in scope when this was declared */
    bool is_synthetic; /* made by the front end; the user cannot name it */
};

typedef VECTOR(Variable *) VariableList;

/* A Java field or a class's specvar. One with a vardef has a symbol with a definition; that of an
 * instance specvar is a lambda over the object. */
struct Field {
    const char *name;
    Span span;
    Class *owner;
    const JavaType *type;
    Symbol *symbol;
    Access access;
    bool is_static;
    bool is_final;
    bool is_readonly;
    bool is_enum_constant;
    bool is_jml; /* a ghost or model field of JML */
    bool has_public_definition;
    Term constant;     /* the value of a compile-time constant, which is its definition too */
    Term initial;      /* the stated initial value of a specvar, or NULL */
    Class *claimed_by; /* directly or through its class; or NULL */
    SpanList annotations;
};

typedef struct {
    Clause clause; /* an instance invariant has the owner's `self` loose */
    Class *owner;
    bool is_instance;
    bool holds_for_null;
    bool is_public;
    bool is_ensured;
    bool binds_private; /* as in JML, where only a helper is excused */
    bool binds_helpers; /* a field is not null, unless a constructor is still at work */
    bool is_inferred;
} Invariant;

struct Class {
    const char *name;      /* simple */
    const char *full_name; /* with the package and the enclosing classes, joined by dots */
    const char *package;   /* "" for none */
    Span span;
    Access access;
    bool is_interface;
    bool is_abstract;
    bool is_final;
    bool is_enum;
    bool is_record;
    bool speaks_jml;  /* of a top-level class: it has JML's defaults, and is spoken of in JML */
    bool is_library;  /* shipped with Bohne or merely named by the program; never verified */
    bool is_compiled; /* a library class that is known from its class file alone */
    bool is_closure;  /* of a lambda, or one that captures locals: no contract says what it holds */
    bool has_open_subtype; /* one that is not private, and so passes on its members; set by ir */
    Integers integers;     /* of a top-level class: the default for all the code in it */
    Class *outer;
    Class *super; /* NULL for Object only */
    ClassList interfaces;
    FieldList fields;
    MethodList methods; /* with the implicit constructor and _INIT */
    MethodList models;  /* those that speak for this class of the library, the lowest first */
    Table overriding;   /* by inherited method: the one that overrides it from this class down */
    VECTOR(Invariant) invariants;
    /* What the modelled part of its initialiser does: the classes that it uses, whether it changes
     * the state of others, and whether it reads a reference from their statics. */
    ClassList initialiser_uses;
    bool initialiser_intrudes;
    bool initialiser_sees_objects;
    Class *claimed_by;
    Field *hidden;  /* the ghost set, if anything names it */
    Symbol *symbol; /* SYMBOL_CLASS */
    Symbol *self;   /* SYMBOL_BOUND */
    SpanList modifier_annotations;
    SpanList annotations; /* those among the members */
};

/* One item of a modifies clause. "Array.arrayState" gives one for each element type. */
typedef struct {
    Symbol *symbol;
    Term object;   /* only this object's, evaluated on entry; NULL: all of it */
    bool only_new; /* "new..f" */
    Span span;
    /* A lambda over an array and an index, or over an object and 0, on entry; NULL: all of them. */
    Term region;
} Modifies;

/* One case of a contract. At an exit, a parameter's symbol means its value on entry, and has no old
 * version. */
typedef struct Contract Contract;
struct Contract {
    ClauseList requires;
    VECTOR(Modifies) modifies;
    ClauseList ensures; /* one for each top-level conjunct */
    ClauseList signals; /* likewise, when the program's `thrown` escapes */
    Contract *also;     /* the next case, or NULL */
    bool modifies_everything;
    bool frames_all_state; /* private state too has to be listed */
    bool is_supplement;    /* no case, but promises for all of them; it comes last */
    bool is_transparent;   /* it does not keep a call from being inlined */
    bool is_implicit;      /* only the defaults of JML */
    bool is_unsupported;
};

/* What inference adds to a method's contracts. It is assumed and proved as they are, but brings no
 * frame, and does not keep a call from being inlined. Each clause has a source of its own. */
typedef struct {
    ClauseList requires;
    ClauseList ensures;
    ClauseList always;      /* at every exit, exceptional ones too */
    bool throws_on_purpose; /* `throws` excuses no unchecked exception of the JVM or the library */
} InferredContract;

typedef enum {
    METHOD_PLAIN,
    METHOD_CONSTRUCTOR, /* the body starts with the super call and the field initialisers */
    METHOD_INITIALISER, /* C._INIT: the body is the static initialisers */
} MethodKind;

/* What a method of the library may do, if only its signature is known. */
typedef enum {
    UNSEEN_NOT,
    UNSEEN_SILENT,     /* nothing that the program can tell, as in printing */
    UNSEEN_COMPUTES,   /* it gives a value, or throws */
    UNSEEN_CALLS_BACK, /* it also changes what the library was handed, and calls overriders */
    UNSEEN_ANYTHING,
} Unseen;

/* A JML helper neither assumes nor restores the invariants of its class. */
typedef enum { HELPER_NONE, HELPER_PLAIN, HELPER_OF_CONSTRUCTOR } JmlHelper;

struct Method {
    MethodKind kind;
    const char *name;      /* "List.reverse" */
    const char *signature; /* "org.example.List.add(int,Node)" */
    Span span;             /* of the name */
    Span extent;           /* of the whole declaration */
    Class *owner;
    Access access;
    bool is_static;
    bool is_implicit;
    bool is_in_annotation; /* a model method of JML's */
    JmlHelper helper;
    Integers integers; /* unless they are its class's */
    Variable *self;    /* NULL if static */
    VariableList parameters;
    Variable *result;     /* NULL if void or a constructor */
    VariableList locals;  /* all of the body's, in order of declaration */
    ClassList throws;     /* with those that its cases allow */
    ClassList allowed;    /* those of them that a case names, which an overrider may throw too */
    ClassList signalled;  /* those that a failing run-time check may throw */
    MethodList overrides; /* every method that this one overrides or implements */
    MethodList overriders;
    bool may_override_unseen; /* a method of a supertype that is missing */
    MethodList models;        /* each says what this one does in some classes of the library */
    bool is_model;            /* only the library's classes have it */
    Unseen unseen;
    Contract *contract; /* the first of its own cases, or NULL */
    ClauseList measure; /* integers, most significant first, that each recursive call lowers */
    Statement *body;    /* NULL if abstract, native or unsupported */
    InferredContract *inferred; /* or NULL */
    /* What keeps the body or the contract from being modelled, or NULL. */
    const char *unsupported;
    Span unsupported_span;
    SpanList annotations; /* in the header, and between it and the body */
};

/* A name in an annotation, and the name in the declaration that it stands for. */
typedef struct {
    Span use;
    Span declaration;
} Reference;

typedef struct {
    Arena *arena;
    Logic *logic;
    Diagnostics *diagnostics;
    SourceList sources;
    Digest compiled_classes; /* of the JDK and of what was read from the class path */
    ClassList classes;       /* in source order, nested ones too, then the library's */
    Class *object;
    Class *array;   /* the class of all arrays */
    Symbol *alloc;  /* Object.alloc: the allocated objects, with null */
    Symbol *length; /* Array.length, rigid */
    Symbol *thrown; /* in an exceptional postcondition: the exception */
    Symbol *object_elements;
    Symbol *int_elements; /* of arrays of every integer type */
    Symbol *bool_elements;
    VECTOR(Reference) references; /* for editors, in any order */
    struct Library *library;      /* see library.h */
    struct Resolver *resolver;    /* what front/spec keeps, to read and print more formulas */
    struct Functions *functions;  /* the meanings of methods; see functions/function.h */
    struct Jml *jml;              /* what front/jml keeps, or NULL if there is no JML */
    LoadOptions options;
} Program;

/* Reflexive, through superclasses and interfaces. */
bool class_is_subtype(const Class *class, const Class *super);

const char *clause_wording(Arena *arena, Clause clause);

/* The top-level class around it, or itself. */
const Class *class_nest(const Class *class);

bool class_speaks_jml(const Class *class);
bool class_listed(ClassList list, const Class *class);
void class_list_add(Arena *arena, ClassList *list, Class *class);

bool method_listed(MethodList list, const Method *method);

/* Whether the contract that is written at `other`, if any, is one of the method's. */
bool method_answers_for(const Method *method, const Method *other);

/* The method whose body runs when `method` is called on an instance of exactly `class`. */
Method *method_dispatch(const Class *class, Method *method);

bool type_is_reference(const JavaType *type);

/* bool, int or obj; NULL for void and ghost types. */
Type java_logic_type(Logic *logic, const JavaType *type);

/* The symbol that holds the contents of arrays with this element type. */
Symbol *program_elements(const Program *program, const JavaType *element);

#endif
