/* Java's tokens, and the table that makes equal names equal addresses. */
#ifndef BOHNE_FRONT_JAVA_SYNTAX_TOKEN_H
#define BOHNE_FRONT_JAVA_SYNTAX_TOKEN_H

#include "base/table.h"

#include <stdbool.h>
#include <stdint.h>

/* clang-format off */
#define JAVA_KEYWORDS(X)                                                                           \
    X(ABSTRACT, "abstract") X(ASSERT, "assert") X(BOOLEAN, "boolean") X(BREAK, "break")            \
    X(BYTE, "byte") X(CASE, "case") X(CATCH, "catch") X(CHAR, "char") X(CLASS, "class")            \
    X(CONST, "const") X(CONTINUE, "continue") X(DEFAULT, "default") X(DO, "do")                    \
    X(DOUBLE, "double") X(ELSE, "else") X(ENUM, "enum") X(EXTENDS, "extends") X(FALSE, "false")    \
    X(FINAL, "final") X(FINALLY, "finally") X(FLOAT, "float") X(FOR, "for") X(GOTO, "goto")        \
    X(IF, "if") X(IMPLEMENTS, "implements") X(IMPORT, "import") X(INSTANCEOF, "instanceof")        \
    X(INT, "int") X(INTERFACE, "interface") X(LONG, "long") X(NATIVE, "native") X(NEW, "new")      \
    X(NULL, "null") X(PACKAGE, "package") X(PRIVATE, "private") X(PROTECTED, "protected")          \
    X(PUBLIC, "public") X(RETURN, "return") X(SHORT, "short") X(STATIC, "static")                  \
    X(STRICTFP, "strictfp") X(SUPER, "super") X(SWITCH, "switch")                                  \
    X(SYNCHRONIZED, "synchronized") X(THIS, "this") X(THROW, "throw") X(THROWS, "throws")          \
    X(TRANSIENT, "transient") X(TRUE, "true") X(TRY, "try") X(VOID, "void")                        \
    X(VOLATILE, "volatile") X(WHILE, "while")

/* The commonest first, and each before its prefixes. */
#define JAVA_PUNCTUATION(X)                                                                        \
    X(OPEN, "(") X(CLOSE, ")") X(SEMICOLON, ";") X(ELLIPSIS, "...") X(DOT, ".") X(COMMA, ",")      \
    X(EQUAL, "==") X(ASSIGN, "=") X(OPEN_BRACE, "{") X(CLOSE_BRACE, "}") X(OPEN_BRACKET, "[")      \
    X(CLOSE_BRACKET, "]") X(SHIFT_LEFT_ASSIGN, "<<=") X(SHIFT_LEFT, "<<") X(LESS_EQUAL, "<=")      \
    X(LESS, "<") X(GREATER, ">") X(NOT_EQUAL, "!=") X(NOT, "!") X(INCREMENT, "++")                 \
    X(PLUS_ASSIGN, "+=") X(PLUS, "+") X(DECREMENT, "--") X(MINUS_ASSIGN, "-=") X(ARROW, "->")      \
    X(MINUS, "-") X(AND_THEN, "&&") X(AND_ASSIGN, "&=") X(AND, "&") X(OR_ELSE, "||")               \
    X(OR_ASSIGN, "|=") X(OR, "|") X(QUESTION, "?") X(DOUBLE_COLON, "::") X(COLON, ":") X(AT, "@")  \
    X(STAR_ASSIGN, "*=") X(STAR, "*") X(SLASH_ASSIGN, "/=") X(SLASH, "/")                          \
    X(PERCENT_ASSIGN, "%=") X(PERCENT, "%") X(XOR_ASSIGN, "^=") X(XOR, "^") X(TILDE, "~")

/* The lexer leaves each `>` alone, since it may close type arguments; the parser joins them. */
#define JAVA_JOINED(X)                                                                             \
    X(GREATER_EQUAL, ">=") X(SHIFT_RIGHT, ">>") X(SHIFT_RIGHT_ASSIGN, ">>=")                       \
    X(SHIFT_UNSIGNED, ">>>") X(SHIFT_UNSIGNED_ASSIGN, ">>>=")

/* These are in JML only. */
#define JAVA_SPECIFIED(X)                                                                          \
    X(IMPLIES, "==>") X(FOLLOWS, "<==") X(EQUIVALENT, "<==>") X(INEQUIVALENT, "<=!=>")             \
    X(SUBTYPE, "<:") X(RANGE, "..")

#define JAVA_TOKEN_KIND(name, spelling) JT_##name,
typedef enum {
    JT_END,
    JT_NAME,
    JT_ANNOTATION, /* spans the text inside the comment */
    JT_INT_LITERAL,
    JT_LONG_LITERAL,
    JT_CHAR_LITERAL,
    JT_FLOAT_LITERAL,
    JT_DOUBLE_LITERAL,
    JT_LEAST_INT, /* 2147483648 and 9223372036854775808L, which need a minus before them */
    JT_LEAST_LONG,
    JT_STRING_LITERAL,
    JAVA_KEYWORDS(JAVA_TOKEN_KIND)
    JAVA_PUNCTUATION(JAVA_TOKEN_KIND)
    JAVA_SPECIFIED(JAVA_TOKEN_KIND)
    JAVA_JOINED(JAVA_TOKEN_KIND)
} JavaTokenKind;
/* clang-format on */

typedef struct {
    JavaTokenKind kind;
    uint32_t start; /* in the file as it was saved */
    uint32_t end;
    uint32_t partner; /* of `(`: the index of its `)`, or 0 */
    union {
        const char *name; /* interned */
        int64_t number;   /* of a floating-point literal: its rank */
    };
} JavaToken;

typedef struct {
    const char *text;
    JavaTokenKind kind; /* JT_NAME, or a keyword */
} JavaWord;

typedef struct {
    Arena *arena;
    NameTable table;
} JavaWords;

JavaWords java_words_new(Arena *arena);
const JavaWord *java_word(JavaWords *words, const char *text, size_t length);
const char *java_intern(JavaWords *words, const char *text);

/* A keyword or punctuation as it is written; for the other kinds, a description. */
const char *java_token_spelling(JavaTokenKind kind);

/* The punctuation that `text` starts with, or JT_END. */
JavaTokenKind java_punctuation(const char *text, size_t *length);

#endif
