/* JML as it is written: the clauses, modifiers and declarations of one run of comments. Their
 * expressions are Java's syntax trees, in which a word such as \old is a name like any other. */
#ifndef BOHNE_FRONT_JML_ITEM_H
#define BOHNE_FRONT_JML_ITEM_H

#include "front/java/syntax/parser.h"

typedef enum {
    JML_MODIFIERS,   /* `flags`, of the Java declaration that follows */
    JML_DECLARATION, /* `declarations`: ghost or model variables, or one model method */
    JML_UNCHECKED,   /* a promise that is neither proved nor relied on */
    JML_HINT,        /* advice to another verifier, which promises nothing */
    JML_FOREIGN,     /* something that has no meaning here */

    JML_ALSO,
    JML_BEHAVIOR,
    JML_NORMAL_BEHAVIOR,
    JML_EXCEPTIONAL_BEHAVIOR,
    JML_OPEN_CASES,
    JML_CLOSE_CASES,
    JML_REQUIRES,
    JML_ENSURES,
    JML_SIGNALS,      /* `declarations`: the exception */
    JML_SIGNALS_ONLY, /* the expressions are types */
    JML_OLD,          /* `declarations` */
    JML_ASSIGNABLE,   /* of a method or a loop, like the next */
    JML_DECREASES,

    JML_INVARIANT,
    JML_INITIALLY,
    JML_CONSTRAINT,
    JML_REPRESENTS, /* the field, and its value unless that is given by \such_that */
    JML_IN,
    JML_MAPS, /* the location, then the groups */

    JML_ASSERT,
    JML_CHECK,
    JML_ASSUME,
    JML_UNREACHABLE,
    JML_SET,
    JML_LOOP_INVARIANT,
    JML_LOOP_ASSIGNABLE,
} JmlKind;

typedef enum {
    JML_PURE = 1 << 0,
    JML_HELPER = 1 << 1,
    JML_SPEC_PUBLIC = 1 << 2,
    JML_NULLABLE = 1 << 3,
    JML_NON_NULL = 1 << 4,
    JML_NULLABLE_BY_DEFAULT = 1 << 5,
    JML_NON_NULL_BY_DEFAULT = 1 << 6,
    JML_GHOST = 1 << 7,
    JML_MODEL = 1 << 8,
    JML_INSTANCE = 1 << 9,
    JML_CODE_WRAPS = 1 << 10,
    JML_CODE_CHECKED = 1 << 11,
    JML_CODE_MATH = 1 << 12,
    JML_SPEC_WRAPS = 1 << 13,
    JML_SPEC_CHECKED = 1 << 14,
    JML_SPEC_MATH = 1 << 15,
    JML_IDLE = 1 << 16,           /* a modifier that asks for nothing that Bohne could break */
    JML_NULLABLE_ARRAY = 1 << 17, /* `nullable` before `[]`: the array, and not its elements */
    JML_NON_NULL_ARRAY = 1 << 18,
    JML_INLINE = 1 << 19,
} JmlFlag;

typedef struct {
    JmlKind kind;
    const char *keyword;
    Span span;
    unsigned modifiers; /* Java's */
    unsigned flags;
    SyntaxList expressions;
    DeclarationList declarations;
    uint32_t scope_end; /* of a ghost local */
    Span counted;       /* the loop whose \count this declares or raises, or no place */
} JmlItem;

typedef VECTOR(JmlItem *) JmlItemList;

/* What a word at the start of an item can be. */
bool jml_is_clause_word(const char *word);
bool jml_is_modifier_word(const char *word);

/* Whether a clause with this keyword is whole without a semicolon. */
bool jml_stands_alone(const char *word);

/* Up to the parser's last token. After an error, which is reported, there are none. */
JmlItemList jml_parse_items(JavaParser *parser);

/* primary.c: what JML adds to Java's primary expressions, or NULL. A quantifier is a
 * SYNTAX_SPECIFIED with `name`, `variables`, `items`: the parts before the last, and `body`. */
Syntax *jml_parse_primary(JavaParser *parser);

#endif
