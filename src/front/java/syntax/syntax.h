/* A Java file as it is written, before any name is resolved. Names are interned. */
#ifndef BOHNE_FRONT_JAVA_SYNTAX_SYNTAX_H
#define BOHNE_FRONT_JAVA_SYNTAX_SYNTAX_H

#include "front/java/syntax/lexer.h"
#include "program/program.h"

/* No tree is deeper, so the passes over it may recurse. */
enum { JAVA_NESTING_LIMIT = 1000 };

typedef enum {
    SYNTAX_PRIMITIVE_TYPE, /* `token` */
    SYNTAX_NAMED_TYPE,     /* `left` or NULL, `name`, `items` or `is_diamond` */
    SYNTAX_ARRAY_TYPE,     /* `type` */
    SYNTAX_WILDCARD,       /* `type` if it extends one; `right` after `super` */

    SYNTAX_LITERAL,          /* `token`, `number`; `name_span` is without any parentheses */
    SYNTAX_NAME,             /* `name` */
    SYNTAX_SELECT,           /* `left`, `name` */
    SYNTAX_THIS,             /* `left` or NULL */
    SYNTAX_SUPER,            /* `left` or NULL; only before a dot */
    SYNTAX_INDEX,            /* `left`, `right` */
    SYNTAX_CALL,             /* `left` or NULL, `name`, `items`, `others`: the type arguments */
    SYNTAX_DELEGATION,       /* `token`: this(...) or super(...); `left`, `items`, `others` */
    SYNTAX_NEW,              /* `left`, `type`, `items`, `others`, `declaration` or NULL */
    SYNTAX_NEW_ARRAY,        /* `type`; `items`: the lengths, or `right`: the elements */
    SYNTAX_ELEMENTS,         /* {`items`} */
    SYNTAX_PREFIX,           /* `token`, `left` */
    SYNTAX_POSTFIX,          /* `token`, `left` */
    SYNTAX_BINARY,           /* `token`, `left`, `right` */
    SYNTAX_ASSIGN,           /* `token`: JT_ASSIGN or the binary operator; `left`, `right` */
    SYNTAX_CONDITIONAL,      /* `left`, `body`, `otherwise` */
    SYNTAX_CAST,             /* `type`, `others`: the further bounds; `left` */
    SYNTAX_INSTANCE_OF,      /* `left`; `type`, or `right`: a pattern */
    SYNTAX_LAMBDA,           /* `variables`, `body` */
    SYNTAX_METHOD_REFERENCE, /* `left`; `name`, NULL for `new`; `others`: the type arguments */
    SYNTAX_CLASS_LITERAL,
    SYNTAX_SPECIFIED,
    /* a quantifier of JML */ /* `left` */
    SYNTAX_SWITCH,            /* an expression or a statement: `left`, `items` */
    SYNTAX_CASE, /* `others`: the labels; `left`: a guard or NULL; `items`; `token`: `:` or `->` */
    SYNTAX_DEFAULT,        /* a label */
    SYNTAX_TYPE_PATTERN,   /* `declaration` */
    SYNTAX_RECORD_PATTERN, /* `type`, `items` */

    SYNTAX_BLOCK,        /* `items` */
    SYNTAX_ANNOTATION,   /* the span is its text */
    SYNTAX_LOCALS,       /* `variables` */
    SYNTAX_LOCAL_CLASS,  /* `declaration` */
    SYNTAX_EXPRESSION,   /* `left` */
    SYNTAX_IF,           /* `left`, `body`, `otherwise` or NULL */
    SYNTAX_WHILE,        /* `left`, `body` */
    SYNTAX_DO,           /* `body`, `left` */
    SYNTAX_FOR,          /* `items`; `left` or NULL; `others`; `body` */
    SYNTAX_FOR_EACH,     /* `declaration`, `left`, `body` */
    SYNTAX_LABELLED,     /* `name`, `body` */
    SYNTAX_BREAK,        /* `name` or NULL */
    SYNTAX_CONTINUE,     /* `name` or NULL */
    SYNTAX_YIELD,        /* `left` */
    SYNTAX_RETURN,       /* `left` or NULL */
    SYNTAX_THROW,        /* `left` */
    SYNTAX_TRY,          /* `others`: resources; `body`; `items`: catches; `otherwise` or NULL */
    SYNTAX_CATCH,        /* `items`: the types; `name`, `body` */
    SYNTAX_SYNCHRONIZED, /* `left`, `body` */
    SYNTAX_ASSERT,       /* `left`, `right` or NULL */
} SyntaxKind;

typedef struct Syntax Syntax;
typedef struct Declaration Declaration;
typedef VECTOR(Syntax *) SyntaxList;
typedef VECTOR(Declaration *) DeclarationList;

struct Syntax {
    SyntaxKind kind;
    JavaTokenKind token;
    Span span;
    const char *name;
    Span name_span;
    int64_t number;
    Syntax *type;
    Syntax *left;
    Syntax *right;
    Syntax *body;
    Syntax *otherwise;
    SyntaxList items;
    SyntaxList others;
    DeclarationList variables;
    Declaration *declaration;
    SpanList annotations; /* a loop's */
    Variable *binding;    /* what a pattern declares, once it is lowered */
    int depth;            /* of an expression's tree */
    bool is_diamond;
    bool is_hidden;
    bool is_implicit; /* a block with no braces: annotations and the statement after them */
};

typedef enum {
    DECLARATION_CLASS,
    DECLARATION_INTERFACE,
    DECLARATION_ENUM,
    DECLARATION_RECORD,
    DECLARATION_VARIABLE, /* a field, a local or a parameter */
    DECLARATION_ENUM_CONSTANT,
    DECLARATION_METHOD,
    DECLARATION_CONSTRUCTOR,
    DECLARATION_INITIALISER,
    DECLARATION_TYPE_PARAMETER,
} DeclarationKind;

typedef enum {
    MODIFIER_PUBLIC = 1 << 0,
    MODIFIER_PROTECTED = 1 << 1,
    MODIFIER_PRIVATE = 1 << 2,
    MODIFIER_STATIC = 1 << 3,
    MODIFIER_FINAL = 1 << 4,
    MODIFIER_ABSTRACT = 1 << 5,
    MODIFIER_NATIVE = 1 << 6,
    MODIFIER_SEALED = 1 << 7,
    MODIFIER_OTHER = 1 << 8, /* one that means nothing to a run with one thread */
} Modifier;

struct Declaration {
    DeclarationKind kind;
    unsigned modifiers;
    const char *name; /* NULL for an anonymous class */
    Span name_span;
    Span span;
    Syntax *type;  /* of a variable (NULL if inferred) or a result; or the superclass */
    Syntax *value; /* an initialiser, a body, or the creation of an enum constant; or NULL */
    DeclarationList type_parameters;
    DeclarationList parameters; /* or a record's components */
    DeclarationList members;
    SyntaxList types; /* interfaces, bounds, or what a method throws */
    SyntaxList permitted;
    SpanList modifier_annotations;
    SpanList annotations;
    bool is_variadic; /* of a parameter */
    bool is_compact;  /* of a record's constructor */
    bool is_implicit;
    bool is_binary; /* read from a class file */
    Class *class;   /* once a class is declared */
};

typedef struct {
    const char *path; /* up to the last dot */
    const char *name; /* NULL for `*` */
    bool is_static;
} Import;

typedef struct {
    const Source *source;
    const char *package;
    VECTOR(Import) imports;
    DeclarationList classes;
    SpanList annotations; /* all of them */
    MarkedCommentList marked;
    SyntaxList local_supertypes; /* of the local and anonymous classes that have methods */
    bool is_library;
} Unit;

bool declares_method(const Declaration *class);

/* Whether it is a .jml file, which only specifies. */
bool source_is_stub(const Source *source);

/* NULL after a syntax error, of which a file gets one at most. */
Unit *java_parse(Arena *arena, JavaWords *words, const Source *source, Diagnostics *diagnostics);

#endif
