/* Method bodies: a small typed tree that keeps Java's order of evaluation. `for`, for-each,
 * `switch`, boxing, `assert`, enums and the proof commands are spelt out in it. */
#ifndef BOHNE_PROGRAM_BODY_H
#define BOHNE_PROGRAM_BODY_H

#include "program/program.h"

typedef enum {
    OPERATOR_ADD,
    OPERATOR_SUBTRACT, /* negation is 0 - x */
    OPERATOR_MULTIPLY,
    OPERATOR_DIVIDE,
    OPERATOR_REMAINDER,
    OPERATOR_SHIFT_LEFT,
    OPERATOR_SHIFT_RIGHT,
    OPERATOR_SHIFT_RIGHT_UNSIGNED,
    OPERATOR_AND, /* of integers or, with both operands evaluated, of Booleans */
    OPERATOR_OR,
    OPERATOR_XOR, /* the complement is x ^ -1 */
    OPERATOR_EQUAL,
    OPERATOR_NOT_EQUAL,
    OPERATOR_LESS,
    OPERATOR_LESS_EQUAL,
    OPERATOR_GREATER,
    OPERATOR_GREATER_EQUAL,
} Operator;

typedef enum {
    FLOATING_BINARY,  /* `operation`, on two operands of one type */
    FLOATING_CONVERT, /* between float, double and an integer; only to int or long */
    FLOATING_NEGATE,
    FLOATING_SQRT,
    FLOATING_FLOOR,
    FLOATING_RANK, /* the integer that stands for the number */
} FloatingOperation;

typedef enum {
    EXPRESSION_CONSTANT, /* `constant`: a number, a Boolean or null */
    EXPRESSION_LOCAL,    /* `variable` */
    EXPRESSION_STATIC,   /* `field` */
    EXPRESSION_FIELD,    /* object; `field` */
    EXPRESSION_ELEMENT,  /* array, index */
    EXPRESSION_LENGTH,   /* array */
    EXPRESSION_NOT,
    EXPRESSION_BINARY,      /* left, right; `operation`, computed in `computed_in` */
    EXPRESSION_AND_THEN,    /* && */
    EXPRESSION_OR_ELSE,     /* || */
    EXPRESSION_CONDITIONAL, /* condition, then, otherwise */
    EXPRESSION_ASSIGN,      /* target (LOCAL, STATIC, FIELD or ELEMENT), value */
    EXPRESSION_COMPOUND,    /* target, value; like BINARY, then narrowed; also ++ and -- */
    EXPRESSION_CONVERT,     /* an integer, narrowed to `type` as the JVM does */
    EXPRESSION_FLOATING,    /* one or two operands; `floating` */
    EXPRESSION_CAST,        /* a reference, checked against `type` */
    EXPRESSION_INSTANCE_OF, /* a reference; `tested` */
    EXPRESSION_CALL,        /* the receiver unless static, then the arguments; `method` */
    EXPRESSION_NEW,         /* the arguments; `method` is the constructor */
    EXPRESSION_NEW_ARRAY,   /* length */
    EXPRESSION_ARRAY_OF,    /* the elements of a new array */
    EXPRESSION_OPAQUE,      /* runs the operands; any value of `type` but null: strings, CHOOSE() */
    EXPRESSION_SEQUENCE,    /* runs `statement`, then has the value of its one operand */
    EXPRESSION_SPECIFIED,   /* only while JML is read: what `specified` says of the operands */
} ExpressionKind;

typedef struct Expression Expression;
typedef VECTOR(Expression *) ExpressionList;

/* The UTF-16 code units of a string. */
typedef VECTOR(uint16_t) JavaText;

struct Expression {
    ExpressionKind kind;
    Span span;
    const JavaType *type;
    ExpressionList operands;
    Term constant;
    Variable *variable;
    Field *field;
    Method *method;
    Statement *statement;
    const JavaType *tested;
    struct Specified *specified;
    const JavaText *text; /* OPAQUE is this string constant; or NULL */
    bool is_joined;       /* OPAQUE is the string that `+` makes of the operands */
    Operator operation;
    FloatingOperation floating;
    JavaKind computed_in; /* after numeric promotion: JAVA_INT or JAVA_LONG; else JAVA_BOOLEAN or
                             JAVA_CLASS */
    bool is_postfix;      /* COMPOUND has the value from before */
    bool is_virtual;      /* CALL dispatches on the receiver's class */
    bool is_hidden;       /* NEW and NEW_ARRAY add the object to the enclosing class's `hidden` */
};

typedef enum {
    STATEMENT_BLOCK,      /* `statements` */
    STATEMENT_EXPRESSION, /* `expression` */
    STATEMENT_DECLARE,    /* `variable` gets `expression`, or with none any value of its type */
    STATEMENT_IF,         /* `expression`, `body`, `otherwise` or NULL */
    STATEMENT_LOOP,       /* head: `invariants`; `expression` or NULL; `body`; `update` or NULL */
    STATEMENT_BREAK,      /* to the end of `target`, an enclosing statement of any kind */
    STATEMENT_CONTINUE,   /* to the `update` of `target`; a do loop's update holds its test */
    STATEMENT_RETURN,     /* `expression` or NULL */
    STATEMENT_THROW,      /* `expression` */
    STATEMENT_TRY,        /* `body`, `catches`, and `otherwise` or NULL for finally */
    STATEMENT_CHECK,      /* Java's assert: `expression` must be true */
    STATEMENT_ASSERT,     /* `clause` must hold, and is known afterwards */
    STATEMENT_ASSUME,     /* `clause`, on trust unless `is_justified` */
    STATEMENT_GHOST,      /* the ghost `symbol` becomes `value`, as a whole */
    STATEMENT_HAVOC,      /* `symbol` becomes anything */
    STATEMENT_ASIDE,      /* `body` is checked on a side branch that leads nowhere */
    STATEMENT_TRACK,      /* inference is to use the abstract variable `symbol` */
    STATEMENT_ANNOTATION, /* not yet read; none is left in a loaded program */
} StatementKind;

typedef VECTOR(Statement *) StatementList;

typedef struct {
    ClassList classes;
    Variable *variable;
    Statement *body;
} Catch;

struct Statement {
    StatementKind kind;
    Span span; /* a loop's starts at its keyword; an annotation's is the text in the comment */
    Variable *scope; /* the innermost variable in scope; for a loop, at its head */
    StatementList statements;
    Expression *expression;
    Variable *variable;
    Statement *body;
    Statement *otherwise;
    Statement *update;
    Statement *target;
    VECTOR(Catch) catches;
    SpanList annotations;  /* a loop's: after its keyword or its header, or just before it */
    ClauseList invariants; /* one for each top-level conjunct */
    ClauseList measure;    /* integers, most significant first, that each round lowers */
    Clause clause;
    Symbol *symbol;
    Term value;
    bool is_justified; /* a proof command's conclusion, or the hypothesis of a side branch */
};

#endif
