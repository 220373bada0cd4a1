/* What the passes after parsing know about classes and members beyond program.h. Every Class,
 * Field, Method and JavaType that they make is the first member of the larger struct below. */
#ifndef BOHNE_FRONT_JAVA_CHECK_CHECKER_H
#define BOHNE_FRONT_JAVA_CHECK_CHECKER_H

#include "front/java/check/observer.h"
#include "front/java/classfile/class_path.h"
#include "front/java/syntax/syntax.h"
#include "program/body.h"

typedef struct ClassEntry ClassEntry;
typedef struct MethodEntry MethodEntry;
typedef VECTOR(const JavaType *) JavaTypeList;
typedef VECTOR(ClassEntry *) ClassEntryList;
typedef VECTOR(MethodEntry *) MethodEntryList;

/* A type with what erasure drops. */
typedef struct {
    JavaType erased;
    JavaTypeList arguments;    /* none if raw; NULL for one that is not known */
    const char *name;          /* of a primitive type, a type variable or a missing class */
    JavaTypeList bounds;       /* of a type variable, a capture or an intersection */
    ClassEntry *declarer;      /* of a type variable: the class that has it, or whose method does */
    const JavaType *enclosing; /* of an inner class: with its arguments, if they are known */
    const JavaType *wildcard_bound; /* X, if this is `? extends X`; the rest is a copy of X */
    const JavaType *lower_bound; /* X, of `? super X` and its capture; the other bound is Object */
    const Syntax *function;      /* a lambda or a method reference that has met no target yet */
    bool is_intersection;
    bool is_inferred;    /* an inference variable */
    bool is_missing;     /* a class that we do not have, erased to Object */
    bool is_broken;      /* of something already refused; it fits everywhere */
    bool is_approximate; /* javac may know a subtype of this */
} FullType;

/* The type names that are visible at some place, innermost first. */
typedef struct TypeScope TypeScope;
struct TypeScope {
    const TypeScope *outer; /* NULL for that of a file */
    const Unit *unit;
    Table *file_types; /* what names have been found to mean in the file's scope */
    const char *name;  /* a type variable or a local class, with its `type` */
    const JavaType *type;
    ClassEntry *class; /* or the member classes of this one */
};

/* A local of the enclosing method, and the field in which a local class keeps it. */
typedef struct {
    Variable *variable;
    Field *field;
} Capture;

typedef enum { STAGE_NAMED, STAGE_EXTENDED, STAGE_COMPLETE } ClassStage;

struct ClassEntry {
    Class class;
    Declaration *declaration;
    const JavaType *raw;
    const JavaType *type; /* of `this`: its arguments are the class's type variables */
    const TypeScope *header_scope;
    const TypeScope *scope;
    JavaTypeList ancestors;          /* `type`, then every supertype once */
    ClassEntryList named_supertypes; /* the direct ones, known before their type arguments are */
    StringList missing_ancestors;
    bool has_missing_superclass;
    bool has_foreign_interface; /* a missing one that need not be the JDK's */
    bool is_created;            /* a constructor of it or of a subclass is used */
    bool is_joined;             /* `file` has been looked for */
    const ClassFile *file;      /* see java_class_file */
    Table joined_names;         /* of the methods that have been taken from it */
    ClassEntry *namesake;       /* the next of the same full name, in another module */
    Table classes;              /* members, by name */
    Table fields;
    Table methods;
    MethodEntryList all_methods; /* a library class lists in `class` only those that are used */
    MethodEntryList constructors;
    FieldList enum_constants;
    Term enum_facts;
    Field *next_ordinal; /* of an enum: the ordinal of the constant that is being made */
    Field *outer_field;  /* holds the enclosing instance, once something asks for it */
    VariableList locals; /* those that are in scope at a local class */
    VECTOR(Capture) captures;
    int anonymous_count;
    int lambda_count;
    ClassStage stage;
    bool is_lambda;
    bool has_diamond;   /* an anonymous class with `<>`, each method of which overrides */
    bool is_extending;  /* its supertypes are being resolved */
    bool is_incomplete; /* it is an EarlyHeir */
    bool is_inner;      /* each instance has an enclosing instance */
    bool is_used;
};

typedef struct {
    Field field;
    Declaration *declaration;
    const Expression *creation; /* of an enum constant, once it is lowered */
    bool is_evaluated;          /* whether it is a constant has been, or is being, worked out */
    bool is_constant;
} FieldEntry;

struct MethodEntry {
    Method method;
    Declaration *declaration;
    const char *name;
    const TypeScope *scope;
    JavaTypeList type_variables;
    JavaTypeList parameter_types; /* without the enclosing instance */
    const JavaType *result_type;
    MethodEntry *next_overload;
    MethodEntry *forwards_to;   /* an anonymous class's constructor: the superclass's */
    Statement *lowered;         /* the body, or as much of it as is modelled */
    ExpressionList expressions; /* of the body, with the operands of what is not modelled */
    MethodEntryList candidates; /* for its calls, chosen or not */

    const struct Dialect *dialect; /* while JML is typed in its name */
    bool is_variadic;
    bool is_supplied; /* an enum's `values` or `valueOf`, which is spelt out at each call */
    bool is_abstract;
    bool is_used;
};

typedef struct {
    Span span;
    size_t arity; /* SIZE_MAX for a method reference, which may have any */
} Lambda;

/* A comparison of classes, which so far only asks for an instance. */
typedef struct {
    MethodEntry *entry;
    Expression *test;
    Expression *self; /* whose class is the one to compare with; or NULL for the tested class */
} ClassTest;

/* A body that has values of these enums, and is yet to be told their facts. */
typedef struct {
    MethodEntry *entry;
    Statement *body;
    ClassList enums;
} EnumUse;

/* A place that names an enum, and may set off its initialiser without reading a constant. */
typedef struct {
    Method *method;
    Span span;
    Class *class;
    bool is_switch; /* else a class literal */
} EnumMention;

/* A class that was extended in the course of extending its supertype `type`. */
typedef struct {
    ClassEntry *class;
    const JavaType *type;
} EarlyHeir;

typedef enum {
    HEIR_COLLECTION, /* with methods of its own */
    HEIR_FORMATTABLE,
    HEIR_PRINTER, /* with a printf or format of its own */
    HEIR_UNSEEN,  /* one that may be an heir by way of a supertype that is missing */
    HEIR_KINDS
} HeirKind;

/* The program's classes of one kind, among the first so many. */
typedef struct {
    ClassEntryList classes;
    size_t sifted;
} Heirs;

/* A place that takes it that `class` has no heir of this kind. */
typedef struct {
    HeirKind kind;
    const Class *class;
    Method *method;
    Span span;
} HeirQuestion;

typedef struct {
    Program *program;
    Arena *arena;
    Logic *logic;
    JavaWords words;
    ClassPath *class_path;
    bool has_jdk;
    JavaObserver *observer; /* or NULL */
    Table binary_names;     /* classes, by the names that class files have for them */
    ClassEntryList waiting; /* compiled classes to extend once no other is being extended */
    VECTOR(EarlyHeir) early_heirs;
    int extending;
    Table polys;           /* the Operand of each poly expression */
    Table lambda_results;  /* the ExpressionList of what each converted lambda returns */
    Table local_constants; /* the values of final locals that are constant variables */
    Table
        doubtful_constants; /* final fields and locals that are constants if some unseen name is */
    Table local_values;     /* the first values of locals that start as some object */
    NameTable classes;      /* the top-level ones, by full name */
    Table missing;          /* types, by simple name */
    Table missing_paths;    /* by simple name: the package or class that it was first taken from */
    Table missing_twice;    /* the simple names that were also taken from another */
    Table reported;        /* places that have a diagnostic: an initialiser is lowered many times */
    Table annotated_names; /* the words that the program's annotations hold */
    ClassEntryList user_classes;
    StringList own_names; /* see own_code.c */
    ClassEntryList shipped_classes;
    ClassEntryList library_classes; /* the shipped ones that are used */
    MethodEntryList used_methods;   /* which are lowered in this order */
    VECTOR(Lambda) lambdas;         /* those whose types are not known */
    VECTOR(ClassTest) class_tests;
    VECTOR(EnumUse) enum_uses;
    VECTOR(EnumMention) enum_mentions;
    VECTOR(HeirQuestion) heir_questions;
    Heirs heirs[HEIR_KINDS];
    ExpressionList object_calls;               /* of the methods of Object */
    ExpressionList specified_calls;            /* those that JML makes */
    const JavaType *primitives[JAVA_NULL + 1]; /* JAVA_FLOATING is double */
    const JavaType *single_float;
    const JavaType *broken;
    int depth; /* of the declarations that wait for one another */
} Checker;

static inline const FullType *full(const JavaType *type)
{
    return (const FullType *)type;
}

static inline ClassEntry *class_entry(Class *class)
{
    return (ClassEntry *)class;
}

/* A model's `$name`, which the program can neither call nor override. */
static inline bool java_is_internal(const MethodEntry *method)
{
    return method->name[0] == '$' && method->method.owner->is_library &&
           !method->declaration->is_binary;
}

static inline void java_observe(const Checker *checker, Resolved resolved)
{
    if (checker->observer)
        checker->observer(resolved);
}

/* checker.c */
void java_report(Checker *checker, Severity severity, Span span, const char *format, ...)
    __attribute__((format(printf, 4, 5)));
const char *java_suggestion(Checker *checker, const char *name, StringList candidates);
/* Makes the method unsupported, unless it is already. */
void java_refuse_method(Method *method, Span span, const char *reason);
Variable *java_variable_new(Checker *checker, const char *name, Span span, const JavaType *type);
Access java_access(unsigned modifiers, const Class *owner);
bool java_is_inside(const Class *class, const Class *outer);

/* Whether `class` has a member with this access that it or its supertype `owner` declares. */
bool java_is_inherited(const Class *class, const Class *owner, Access access);

/* Those from which `class` inherits past its superclass `hider`; none if that is NULL. */
ClassList java_interfaces_below(Checker *checker, const Class *class, const Class *hider);
/* Whether an import in `unit` can bring in what `owner` declares with this access. */
bool java_is_importable(const Unit *unit, const Class *owner, Access access);

/* type_names.c. A search that finds nothing returns NULL; resolving always gives a type. */
const TypeScope *java_file_scope(Checker *checker, const Unit *unit);
const TypeScope *java_scope_add(Checker *checker, const TypeScope *outer, const char *name,
                                const JavaType *type);
const JavaType *java_find_type(Checker *checker, const TypeScope *scope, const char *name);
ClassEntry *java_top_level_class(Checker *checker, const char *path, size_t length);
ClassEntry *java_find_class(Checker *checker, const char *path);
/* The same, but a name that several modules declare means that of the file's module. */
ClassEntry *java_find_class_from(Checker *checker, const Unit *from, const char *path);
ClassEntry *java_find_member_class(Checker *checker, ClassEntry *class, const char *name);
const JavaType *java_missing_type(Checker *checker, const TypeScope *scope, const char *name,
                                  Span span);
const JavaType *java_resolve_type(Checker *checker, const TypeScope *scope, const Syntax *syntax);
void java_name_supertypes(Checker *checker, ClassEntry *class);
const JavaType *java_apply_arguments(Checker *checker, const TypeScope *scope, const JavaType *type,
                                     const Syntax *syntax);

/* classes.c */
ClassEntry *java_declare_class(Checker *checker, Declaration *declaration, const TypeScope *scope,
                               ClassEntry *outer);
JavaTypeList java_declare_type_variables(Checker *checker, DeclarationList parameters,
                                         ClassEntry *declarer, const TypeScope **scope);
void java_bound_type_variables(Checker *checker, DeclarationList parameters, JavaTypeList variables,
                               const TypeScope *scope);
void java_add_supertype(Checker *checker, ClassEntry *class, const JavaType *type);
void java_extend_class(Checker *checker, ClassEntry *class);
void java_extend_soon(Checker *checker, ClassEntry *class);
bool java_has_unknown_supertype(const ClassEntry *class);
/* Whether a member that we do not find need not be an error: it may be that of a newer JDK. */
bool java_is_open(const ClassEntry *class);

/* members.c */
void java_complete_class(Checker *checker, ClassEntry *class);
FieldEntry *java_add_field(Checker *checker, ClassEntry *class, Declaration *declaration,
                           const JavaType *type);
/* Adding a method is making it and then entering it in its class. */
MethodEntry *java_new_method(Checker *checker, ClassEntry *class, Declaration *declaration);
void java_enter_method(Checker *checker, ClassEntry *class, MethodEntry *entry);
MethodEntry *java_add_method(Checker *checker, ClassEntry *class, Declaration *declaration);
void java_add_parameter(Checker *checker, MethodEntry *method, Variable *parameter);
void java_sign_method(Checker *checker, MethodEntry *method);

/* records.c: writes out the members that a record has implicitly. */
void java_expand_record(Checker *checker, ClassEntry *class);

/* signatures.c */
/* The erasure of the result is that of a parameter of `method`, as a member of `object`. */
const JavaType *java_bound_seen_from(Checker *checker, const JavaType *object,
                                     const MethodEntry *method, const JavaType *type);
bool java_same_signature(Checker *checker, const JavaType *seen_from, const MethodEntry *first,
                         const MethodEntry *second);
/* Whether the JVM takes them for one method. */
bool java_same_descriptor(const MethodEntry *first, const MethodEntry *second);
bool java_same_parameters(const MethodEntry *first, const MethodEntry *second);

/* overriding.c */
/* The method of `owner` that has the signature of `wanted` in `class`, or NULL. */
MethodEntry *java_find_virtual(Checker *checker, const ClassEntry *class, ClassEntry *owner,
                               const MethodEntry *wanted);
void java_link_overriding(Checker *checker, ClassEntry *class);
void java_sharpen_equals(Checker *checker);

/* untyped_lambdas.c */
void java_implement_lambdas(Checker *checker);

/* functional.c */
typedef struct {
    MethodEntry *method;       /* NULL if the type is no functional interface */
    const JavaType *interface; /* without wildcards */
    JavaTypeList parameters;
    const JavaType *result;
} FunctionType;

/* The abstract methods of a functional interface, which have one signature (JLS 9.8); else none.
 * The first gives the function type. */
MethodEntryList java_functional_methods(Checker *checker, ClassEntry *interface);
FunctionType java_function_type(Checker *checker, const JavaType *type);
/* The target of a lambda with these explicit parameter types, which settle wildcards (JLS 18.5.3).
 */
const JavaType *java_explicit_target(Checker *checker, const JavaType *type, JavaTypeList written);
/* Whether a lambda or a method reference is potentially compatible (JLS 15.12.2.1). */
bool java_may_implement(Checker *checker, const Syntax *function, const JavaType *type);

/* candidates.c: whether it may inherit a method of this name that we do not see. */
bool java_may_inherit_method(const Checker *checker, const ClassEntry *class, const char *name);

/* initialisation.c */
void java_check_initialisation(Checker *checker);

/* left_out.c */
void java_doubt_left_out(Checker *checker);

/* library.c */
void java_load_library(Checker *checker);
void java_extend_library(Checker *checker);
ClassEntry *java_library_class(Checker *checker, const char *path);
MethodEntry *java_library_method(Checker *checker, const char *path, const char *name);
void java_use_class(Checker *checker, ClassEntry *class);
void java_use_type(Checker *checker, const JavaType *type);
void java_use_method(Checker *checker, MethodEntry *method);
void java_use_annotated_names(Checker *checker, const TypeScope *file);

/* lower/ */
void java_lower_method(Checker *checker, MethodEntry *entry);
/* Not while a body is being lowered, since the facts come from the enums' own bodies. */
void java_assume_enums(Checker *checker);
void java_finish_class_tests(Checker *checker);
void java_foresee_heirs(Checker *checker, const TypeScope *file);
void java_check_heirs(Checker *checker);
void java_store_outer_instance(Checker *checker, ClassEntry *class);
/* The value of a compile-time constant (JLS 4.12.4), or NULL. */
Term java_field_constant(Checker *checker, FieldEntry *entry);
/* Also true of a string, which has no such value. */
bool java_is_constant_variable(Checker *checker, FieldEntry *entry);

#endif
