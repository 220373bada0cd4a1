/* The tokens of formulas and types. */
#ifndef BOHNE_FRONT_SPEC_SIGN_H
#define BOHNE_FRONT_SPEC_SIGN_H

#include "base/diagnostics.h"
#include "front/spec/excerpt.h"

typedef enum {
    SIGN_END,
    SIGN_NAME, /* with its dots, and with the @ that lets a keyword be one */
    SIGN_NUMBER,
    SIGN_LABEL,
    SIGN_TYPE_VARIABLE,
    SIGN_OPEN,
    SIGN_CLOSE,
    SIGN_OPEN_BRACE,
    SIGN_CLOSE_BRACE,
    SIGN_OPEN_BRACKET,
    SIGN_CLOSE_BRACKET,
    SIGN_OPEN_PREMISES,
    SIGN_CLOSE_PREMISES,
    SIGN_OPEN_INDEX,
    SIGN_COMMA,
    SIGN_SEMICOLON,
    SIGN_DOT,
    SIGN_DOTS,
    SIGN_HAS_TYPE,
    SIGN_BECOMES,
    SIGN_ARROW,
    SIGN_DEFINES,
    SIGN_FORALL,
    SIGN_EXISTS,
    SIGN_LAMBDA,
    SIGN_LET,
    SIGN_IN,
    SIGN_IF,
    SIGN_THEN,
    SIGN_ELSE,
    SIGN_IFF,
    SIGN_IMPLIES,
    SIGN_ENTAILS,
    SIGN_OR,
    SIGN_AND,
    SIGN_NOT,
    SIGN_EQUAL,
    SIGN_MEMBER,
    SIGN_NOT_MEMBER,
    SIGN_NOT_EQUAL,
    SIGN_LESS,
    SIGN_GREATER,
    SIGN_LESS_EQUAL,
    SIGN_GREATER_EQUAL,
    SIGN_SUBSET,
    SIGN_STRICT_SUBSET,
    SIGN_SET_EQUAL,
    SIGN_UNION,
    SIGN_INTERSECTION,
    SIGN_PLUS,
    SIGN_MINUS,
    SIGN_SET_MINUS,
    SIGN_TIMES,
    SIGN_DIV,
    SIGN_MOD,
    SIGN_IMAGE,
    SIGN_STAR,
    SIGN_DOLLAR,
    SIGN_OLD,
    SIGN_CARD,
    SIGN_RTRANCL,
    SIGN_COMMENT,
    SIGN_NULL,
    SIGN_TRUE,
    SIGN_FALSE,
    SIGN_EMPTY,
    SIGN_UNIVERSE,
    SIGN_COUNT
} SignKind;

typedef struct {
    SignKind kind;
    Excerpt text;
    bool is_word;
    int64_t number;
} Sign;

typedef VECTOR(Sign) SignList;

/* The tokens, closed by SIGN_END; none at all after an error. */
SignList formula_tokens(Arena *arena, Diagnostics *diagnostics, Excerpt text);

/* Whether a variable called `name` has to be written `@name`. */
bool name_needs_escape(const char *name);

#endif
