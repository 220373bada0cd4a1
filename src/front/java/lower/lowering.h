/* Types one method's body and turns it into the tree of body.h. Nothing here stops at a problem:
 * an expression that is wrong or not modelled gets the broken type, which fits everywhere, so the
 * rest of the body is still checked and its locals and classes are still declared. */
#ifndef BOHNE_FRONT_JAVA_LOWER_LOWERING_H
#define BOHNE_FRONT_JAVA_LOWER_LOWERING_H

#include "front/java/check/inference.h"

typedef enum {
    TARGET_LOOP,
    TARGET_SWITCH,
    TARGET_LABEL,
    TARGET_SWITCH_EXPRESSION,
} TargetKind;

/* The value of a switch expression is stored once its type is known. */
typedef struct {
    Statement *store;
    Expression *value;
} Yield;

/* What a name, perhaps qualified, stands for: a value, else a type, else a package. */
typedef struct {
    Expression *value;
    const JavaType *type; /* of the value with type arguments put in, or the type that is named */
    const char *package;
    Expression *ignored; /* the object through which a static field is named */
} Meaning;

/* A lambda or a method reference, with what is in scope where it stands. */
typedef struct {
    const Syntax *syntax;
    VariableList scope;
    const TypeScope *types;
    Meaning qualifier; /* of a method reference */
    bool is_converted;
} Deferred;

/* Something that a jump can leave. */
typedef struct Target Target;
struct Target {
    TargetKind kind;
    Target *outer;
    const char *label;
    const Syntax *syntax; /* what the label is on */
    Statement *statement;
    VECTOR(Yield) yields;
};

/* What the expression that is about to be lowered is wanted as; with no target, it stands alone. */
typedef struct {
    const Syntax *syntax;
    const JavaType *target;
} Context;

typedef struct {
    Checker *checker;
    Arena *arena;
    Logic *logic;
    MethodEntry *entry;
    Method *method;
    ClassEntry *class;
    const TypeScope *types;
    VariableList scope; /* innermost last */
    Target *target;
    size_t switch_count; /* of the switch statements so far */
    size_t catching;     /* how many try blocks with a catch clause are around */
    VECTOR(Deferred *) deferred;
    Table deferred_by_syntax;
    ExpressionList results; /* what is returned, before it is converted */
    Table uncast;           /* what each hidden cast is applied to */
    Table choices;          /* whose target has a say: the ExpressionList of their branches */
    Table roundings;        /* the choices that may round an integer branch */
    Context context;
    Table switches;          /* the Target of each switch expression among the choices */
    Table *accessors;        /* those that the labels of this switch have called so far */
    ClassList enums;         /* whose constants matter here */
    ClassList string_owners; /* likewise, of string constants */
    bool is_prologue;        /* in the arguments of this(...) or super(...) */
    bool lambdas_may_narrow; /* the `may_narrow` of those that are being converted */
    bool may_narrow;         /* javac may have fixed the result type as Byte, Short or Character */
} Lowering;

/* JML is asked first about each of its expressions. It returns NULL for one that is plain Java. */
typedef struct Dialect {
    Expression *(*lower)(Lowering *lowering, const Syntax *syntax);
} Dialect;

static inline bool is_broken(const Expression *expression)
{
    return full(expression->type)->is_broken;
}

static inline const JavaType *primitive(const Lowering *lowering, JavaKind kind)
{
    return lowering->checker->primitives[kind];
}

/* build.c. Operands and statements that are NULL are left out. */
Expression *java_unsupported(Lowering *lowering, Span span, const char *format, ...)
    __attribute__((format(printf, 3, 4)));
Expression *java_error(Lowering *lowering, Span span, const char *format, ...)
    __attribute__((format(printf, 3, 4)));
Expression *java_broken(Lowering *lowering, Span span);
Expression *java_expression(Lowering *lowering, ExpressionKind kind, Span span,
                            const JavaType *type, Expression *first, Expression *second);
Expression *java_constant(Lowering *lowering, Span span, const JavaType *type, int64_t value);
Expression *java_local(Lowering *lowering, Span span, Variable *variable);
Expression *java_field(Lowering *lowering, Span span, Field *field, Expression *object);
Expression *java_assign(Lowering *lowering, Span span, Expression *target, Expression *value);
Expression *java_choice(Lowering *lowering, Span span, const JavaType *type, Expression *condition,
                        Expression *then, Expression *otherwise);
Expression *java_invoke(Lowering *lowering, Span span, MethodEntry *method, Expression *first);
Expression *java_sequence(Lowering *lowering, Statement *block, Expression *value);
Expression *java_after(Lowering *lowering, Statement *statement, Expression *value);
Expression *java_and_then(Lowering *lowering, Span span, Expression *left, Expression *right);
Statement *java_statement(Lowering *lowering, StatementKind kind, Span span);
void java_append(Lowering *lowering, Statement *block, Statement *statement);
void java_prepend(Lowering *lowering, Statement *block, Statement *prefix);
Statement *java_effect(Lowering *lowering, Expression *expression);
Statement *java_null_check(Lowering *lowering, Expression *object);
Statement *java_jump(Lowering *lowering, Span span, Expression *condition, Statement *target);
Statement *java_declare(Lowering *lowering, Span span, Variable *variable, Expression *value);
/* With a `reason`, the fact is taken on trust; without, the JVM guarantees it. */
Statement *java_assume(Lowering *lowering, Span span, Term fact, const char *reason);
Variable *java_temporary(Lowering *lowering, Span span, const JavaType *type);
/* Runs `value` at the end of `block`, and returns what reads the result. */
Expression *java_save(Lowering *lowering, Statement *block, Expression *value);
Variable *java_new_local(Lowering *lowering, const char *name, Span span, const JavaType *type);
void java_bring_into_scope(Lowering *lowering, Variable *variable);

/* constants.c */
/* Whether it is a constant expression (JLS 15.29), which may be a string. */
bool java_is_constant_expression(Lowering *lowering, const Syntax *syntax);
/* Whether it is none for us, but may be one for javac, which sees the classes that are missing. */
bool java_is_doubtful_constant(const Lowering *lowering, const Expression *value);
int64_t java_constant_value(const Expression *constant);
int64_t java_wrap(JavaKind kind, int64_t value);
/* A BINARY, or its value if both operands are constants. */
Expression *java_binary(Lowering *lowering, Span span, Operator operation, JavaKind computed_in,
                        Expression *left, Expression *right);

/* floating.c. Operations on constants are folded. */
Expression *java_floating_unary(Lowering *lowering, Span span, FloatingOperation floating,
                                const JavaType *type, Expression *operand);
Expression *java_floating_binary(Lowering *lowering, Span span, Operator operation,
                                 Expression *left, Expression *right);
/* What the library's own code writes as $sqrt(x), $floor(x) or $rank(x); NULL for other calls. */
Expression *java_floating_intrinsic(Lowering *lowering, const Syntax *call);

/* convert.c */
Expression *java_convert(Lowering *lowering, Expression *value, const JavaType *type);
/* Refuses a constant that may be narrowed to a Byte, Short or Character (JLS 5.2). */
Expression *java_convert_unnarrowed(Lowering *lowering, Expression *value, const JavaType *type);
Expression *java_unbox(Lowering *lowering, Expression *value);
Expression *java_box(Lowering *lowering, Expression *value);
Expression *java_cast(Lowering *lowering, Span span, Expression *value, const JavaType *type);
Expression *java_test_class(Lowering *lowering, Span span, Expression *value, const JavaType *type);
/* Gives `value` the narrower type that generics promise; and takes that away where it is idle. */
Expression *java_hidden_cast(Lowering *lowering, Expression *value, const JavaType *type);
Expression *java_without_hidden_cast(Lowering *lowering, Expression *value);
/* As an operand that has no target, so that a choice keeps the type that it has alone. */
Expression *java_convert_alone(Lowering *lowering, Expression *value, const JavaType *type);
bool java_fits_as_constant(const Expression *value, const JavaType *type);
/* With what we do not know in the place of type variables that are not in scope. */
const JavaType *java_as_seen_here(Lowering *lowering, const JavaType *type);

/* choice.c */
Expression *java_lower_conditional(Lowering *lowering, const Syntax *syntax);
const JavaType *java_common_type(Lowering *lowering, ExpressionList values);
void java_note_rounding(Lowering *lowering, const Expression *choice, ExpressionList branches);
void java_note_branches(Lowering *lowering, const Expression *choice, ExpressionList branches);
/* The choice with each branch converted to `type`; NULL if the value is to be converted whole. */
Expression *java_choose_for(Lowering *lowering, Expression *value, const JavaType *type);

/* name.c */
Meaning java_meaning(Lowering *lowering, const Syntax *syntax);
Expression *java_read(Lowering *lowering, const Syntax *syntax, Meaning meaning);
/* For what stands before a dot: a value that has been read, or a type. */
Meaning java_qualifier(Lowering *lowering, const Syntax *syntax);
Expression *java_enclosing_instance(Lowering *lowering, Span span, ClassEntry *class);
Expression *java_receiver(Lowering *lowering, Expression *object, Class *owner);
void java_check_access(Lowering *lowering, Span span, Access access, const Class *owner,
                       const char *name);

/* check/fields.c. NULL if there is none. */
Field *java_find_field(Lowering *lowering, ClassEntry *class, const char *name, bool if_inherited);
Field *java_find_field_in_bounds(Lowering *lowering, const JavaType *type, const char *name);

/* operator.c */
Expression *java_lower_binary(Lowering *lowering, const Syntax *syntax);
Expression *java_lower_unary(Lowering *lowering, const Syntax *syntax);
Expression *java_lower_assignment(Lowering *lowering, const Syntax *syntax);

/* expression.c */
Expression *java_lower_expression(Lowering *lowering, const Syntax *syntax);
Expression *java_lower_as(Lowering *lowering, const Syntax *syntax, const JavaType *type);
Expression *java_lower_condition(Lowering *lowering, const Syntax *syntax);

/* pattern.c */
/* Whether `value` is not null and matches. */
Expression *java_match(Lowering *lowering, const Syntax *pattern, Expression *value);
Statement *java_throw_mismatch(Lowering *lowering, Span span);
/* Brings into scope what the patterns of a lowered condition declare when it has this value. */
void java_introduce_bindings(Lowering *lowering, const Syntax *condition, bool value);

/* class_object.c */
Expression *java_lower_class_literal(Lowering *lowering, const Syntax *syntax);
/* `==` or `!=` on two classes, at least one from getClass(), as tests of instances; else NULL. */
Expression *java_compare_classes(Lowering *lowering, const Syntax *syntax);

/* sealed.c */
Expression *java_with_sealed_cases(Lowering *lowering, Expression *value);

/* strings.c */
Expression *java_string(Lowering *lowering, Span span);
Expression *java_string_literal(Lowering *lowering, const Syntax *literal);
bool java_is_string_constant(Checker *checker, const Field *field);
/* Whether it is a string constant that this method reads as a field. */
bool java_is_named_string(const Lowering *lowering, const Field *field);
Expression *java_read_string_constant(Lowering *lowering, Expression *access);
/* For a use of the characters, which a constant has and its field in a start state lacks. */
Expression *java_as_any_string(Lowering *lowering, Expression *value);
void java_assume_strings(Lowering *lowering, Statement *block);

/* check/candidates.c, check/overload.c and check/invocation.c */
typedef struct {
    const char *name;
    Span span;
    const JavaType *object; /* whose members are searched */
    ExpressionList arguments;
    JavaTypeList type_arguments;
    MethodEntryList candidates;
    bool has_unseen_rivals;
    ClassEntry *diamond;    /* the class whose arguments are inferred, and then `result` is of it */
    const JavaType *target; /* of the call, if that is known */
    bool is_standalone;     /* it is known to have none */
    bool is_by_heir;        /* through `super`, or by an anonymous subclass */
    MethodEntry *method;    /* the rest is filled in by java_choose_method */
    const JavaType *result;
    const Operand *poly; /* if the result's type depends on the target */
} Invocation;

MethodEntryList java_methods_named(Lowering *lowering, const JavaType *type, const char *name);
/* Also converts the arguments. Returns false if it has reported why there is no method. */
bool java_choose_method(Lowering *lowering, Invocation *invocation);
/* The target of the call, and the type arguments that it spells out. */
void java_take_context(const Lowering *lowering, const Syntax *syntax, Invocation *invocation);
/* Returns `value`, which is the finished call. */
Expression *java_note_poly(Lowering *lowering, const Invocation *invocation, Expression *value);
const Operand *java_operand(Lowering *lowering, const Expression *value);

/* call.c */
ExpressionList java_lower_arguments(Lowering *lowering, SyntaxList arguments);
Expression *java_lower_call(Lowering *lowering, const Syntax *syntax);
/* `argument` is NULL if there is none. */
Expression *java_call_member(Lowering *lowering, Span span, Expression *object, const char *name,
                             Expression *argument);

/* creation.c */
Expression *java_lower_new(Lowering *lowering, const Syntax *syntax);
Expression *java_lower_new_array(Lowering *lowering, const Syntax *syntax);
/* With no syntax, the implicit super(). NULL if it does nothing. */
Expression *java_lower_delegation(Lowering *lowering, const Syntax *syntax);
void java_declare_local_class(Lowering *lowering, Declaration *declaration);

/* capture.c */
void java_add_capture(Lowering *lowering, ClassEntry *class, Variable *variable);
/* Those that the class names, of the locals in scope. */
void java_capture_locals(Lowering *lowering, ClassEntry *class);
void java_store_captures(Lowering *lowering, Statement *body);
/* Completes the arguments of a call of a constructor. */
void java_pass_captures(Lowering *lowering, Expression *call, Class *owner);
Expression *java_read_capture(Lowering *lowering, Span span, ClassEntry *class, Variable *variable);
/* With no `value`, it is only known not to be null. */
void java_note_first_value(Lowering *lowering, Variable *variable, const Expression *value);
Term java_local_constant(const Lowering *lowering, const Variable *variable);

/* lambda.c */
Expression *java_defer_lambda(Lowering *lowering, const Syntax *syntax);
Expression *java_convert_lambda(Lowering *lowering, Expression *value, const JavaType *type);
void java_refuse_untyped_lambdas(Lowering *lowering);

/* reference.c. `inner` lowers the method that stands for the reference. */
/* Where only a type can stand, as before `.class`, no variable hides it. */
const JavaType *java_named_type(Lowering *lowering, Syntax *syntax);
Meaning java_reference_qualifier(Lowering *lowering, const Syntax *reference);
void java_bind_receiver(Lowering *lowering, Statement *block, Deferred *reference);
Expression *java_lower_reference(Lowering *inner, const Syntax *reference, Meaning qualifier);

/* method.c */
Lowering java_lowering_new(Checker *checker, MethodEntry *entry);
void java_finish_body(Lowering *lowering, Statement *body);

/* statement.c */
Expression *java_convert_result(Lowering *lowering, Expression *value);
Expression *java_lower_result(Lowering *lowering, const Syntax *syntax);
Statement *java_lower_statement(Lowering *lowering, const Syntax *syntax);
/* Its variables stay in scope. */
void java_lower_into(Lowering *lowering, Statement *block, const Syntax *syntax);
Variable *java_declare_variable(Lowering *lowering, const Declaration *declaration,
                                const JavaType *inferred);
bool java_is_inferred(const Declaration *declaration);

/* try.c */
const JavaType *java_throwable(Lowering *lowering);
Statement *java_catch_all(Lowering *lowering, Statement *body, Statement *handler);
Statement *java_lower_try(Lowering *lowering, const Syntax *syntax);

/* loop.c */
Statement *java_lower_loop(Lowering *lowering, const Syntax *syntax);

/* switch.c */
Statement *java_lower_switch(Lowering *lowering, const Syntax *syntax);
Expression *java_lower_switch_expression(Lowering *lowering, const Syntax *syntax);
/* Takes the place of `value`, with each value that it yields converted to `type`. */
Expression *java_switch_for(Lowering *lowering, const Expression *value, const JavaType *type);

/* enums.c */
void java_note_enum(Lowering *lowering, const JavaType *type);
Term java_enum_cases(Lowering *lowering, const ClassEntry *class, Term value);
Expression *java_enum_values(Lowering *lowering, Span span, ClassEntry *class);
Expression *java_enum_value_of(Lowering *lowering, Span span, ClassEntry *class, Expression *name);
Field *java_enum_ordinal(Lowering *lowering);
/* The JVM passes the ordinal to the constructor, which stores it before anything else. */
Statement *java_pass_ordinal(Lowering *lowering, const Field *constant);
void java_store_ordinal(Lowering *lowering, Statement *body);
bool java_is_making_enum(const Lowering *lowering);

/* flow.c */
bool java_can_complete(Lowering *lowering, const Statement *statement);
bool java_breaks_to(Lowering *lowering, const Statement *statement, const Statement *target);
/* Warns of locals that are read unset, and returns whether the body's end can be reached. */
bool java_check_flow(Lowering *lowering, const Statement *body);

#endif
