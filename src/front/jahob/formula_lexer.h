/* The tokens of formulas and types. */
#ifndef BOHNE_FRONT_JAHOB_FORMULA_LEXER_H
#define BOHNE_FRONT_JAHOB_FORMULA_LEXER_H

#include "base/diagnostics.h"
#include "front/spec/excerpt.h"

typedef enum {
    FT_END,
    FT_NAME, /* with its dots, and with the @ that lets a keyword be one */
    FT_NUMBER,
    FT_LABEL,
    FT_TYPE_VARIABLE,
    FT_OPEN,
    FT_CLOSE,
    FT_OPEN_BRACE,
    FT_CLOSE_BRACE,
    FT_OPEN_BRACKET,
    FT_CLOSE_BRACKET,
    FT_OPEN_PREMISES,
    FT_CLOSE_PREMISES,
    FT_OPEN_INDEX,
    FT_COMMA,
    FT_SEMICOLON,
    FT_DOT,
    FT_DOTS,
    FT_HAS_TYPE,
    FT_BECOMES,
    FT_ARROW,
    FT_DEFINES,
    FT_FORALL,
    FT_EXISTS,
    FT_LAMBDA,
    FT_LET,
    FT_IN,
    FT_IF,
    FT_THEN,
    FT_ELSE,
    FT_IFF,
    FT_IMPLIES,
    FT_ENTAILS,
    FT_OR,
    FT_AND,
    FT_NOT,
    FT_EQUAL,
    FT_MEMBER,
    FT_NOT_MEMBER,
    FT_NOT_EQUAL,
    FT_LESS,
    FT_GREATER,
    FT_LESS_EQUAL,
    FT_GREATER_EQUAL,
    FT_SUBSET,
    FT_STRICT_SUBSET,
    FT_SET_EQUAL,
    FT_UNION,
    FT_INTERSECTION,
    FT_PLUS,
    FT_MINUS,
    FT_SET_MINUS,
    FT_TIMES,
    FT_DIV,
    FT_MOD,
    FT_IMAGE,
    FT_STAR,
    FT_DOLLAR,
    FT_OLD,
    FT_CARD,
    FT_RTRANCL,
    FT_COMMENT,
    FT_NULL,
    FT_TRUE,
    FT_FALSE,
    FT_EMPTY,
    FT_UNIVERSE,
    FT_COUNT
} FormulaTokenKind;

typedef struct {
    FormulaTokenKind kind;
    Excerpt text;
    bool is_word;
    int64_t number;
} FormulaToken;

typedef VECTOR(FormulaToken) FormulaTokenList;

/* The tokens, closed by FT_END; none at all after an error. */
FormulaTokenList formula_tokens(Arena *arena, Diagnostics *diagnostics, Excerpt text);

/* Whether a variable called `name` has to be written `@name`. */
bool name_needs_escape(const char *name);

#endif
