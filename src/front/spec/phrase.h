/* Formulas as they are written. The parser makes the tree, and type inference completes it. */
#ifndef BOHNE_FRONT_SPEC_PHRASE_H
#define BOHNE_FRONT_SPEC_PHRASE_H

#include "front/program.h"
#include "front/spec/excerpt.h"
#include "front/spec/operation.h"
#include "front/spec/sort.h"

typedef enum {
    PHRASE_NAME,      /* `name` */
    PHRASE_NUMBER,    /* `number` */
    PHRASE_OPERATION, /* `operation`, with any number of its operands */
    PHRASE_AND,
    PHRASE_OR,
    PHRASE_APPLY,   /* function, arguments */
    PHRASE_FIELD,   /* object, field */
    PHRASE_ELEMENT, /* array, index */
    PHRASE_OLD,
    PHRASE_LABEL,  /* one operand, called `name` */
    PHRASE_TYPED,  /* one operand, of the `written` type */
    PHRASE_LET,    /* pattern, value, body */
    PHRASE_BINDER, /* pattern, body; a pattern is a name, a typed pattern or a pair of them */
    PHRASE_SET,
    PHRASE_LIST,
    PHRASE_INVARIANTS, /* theinv and theinvs, once resolved: the conjunction of `invariants` */
} PhraseKind;

typedef struct Phrase Phrase;
typedef VECTOR(Phrase *) PhraseList;
typedef VECTOR(struct Deferred *) DeferredList;

struct Phrase {
    PhraseKind kind;
    Span span;
    PhraseList operands;
    int depth;
    bool is_parenthesised;
    bool is_escaped; /* a name after @ */
    const char *name;
    int64_t number;
    OperationKind operation;
    TermKind binder;
    Sort *written;

    Sort *sort;
    Sort *signature; /* of an operation, before it has any operands */
    bool is_floating;
    bool is_after_defines;
    bool was_warned_of;
    const JavaType *java_type; /* if evident; of a field, that of its values */
    Symbol *symbol;            /* what a free name stands for */
    Phrase *declaration;       /* of a bound name */
    DeferredList invariants;
    Term value; /* of a declaration, while its body is translated */
};

enum { NESTING_LIMIT = 400 };

/* Each gives NULL after an error. */
Phrase *parse_formula(Arena *arena, Diagnostics *diagnostics, Excerpt text);
Sort *parse_sort(Arena *arena, Diagnostics *diagnostics, Excerpt text);

Phrase *phrase_new(Arena *arena, PhraseKind kind, Span span);
bool phrase_is(const Phrase *phrase, OperationKind operation);
bool phrase_is_name(const Phrase *phrase, const char *name);

#endif
