#include "front/jahob/formula_lexer.h"

#include <string.h>

typedef struct {
    const char *text;
    FormulaTokenKind kind;
} Spelling;

static const Spelling words[] = {
    {"ALL", FT_FORALL},      {"EX", FT_EXISTS},       {"let", FT_LET},
    {"in", FT_IN},           {"if", FT_IF},           {"then", FT_THEN},
    {"else", FT_ELSE},       {"Un", FT_UNION},        {"Int", FT_INTERSECTION},
    {"div", FT_DIV},         {"mod", FT_MOD},         {"old", FT_OLD},
    {"card", FT_CARD},       {"Card", FT_CARD},       {"cardinality", FT_CARD},
    {"rtrancl", FT_RTRANCL}, {"comment", FT_COMMENT}, {"null", FT_NULL},
    {"True", FT_TRUE},       {"False", FT_FALSE},     {"UNIV", FT_UNIVERSE},
};

/* Longer ones come before their prefixes. */
static const Spelling punctuation[] = {
    {"(", FT_OPEN},
    {")", FT_CLOSE},
    {"..", FT_DOTS},
    {".[", FT_OPEN_INDEX},
    {".", FT_DOT},
    {"&", FT_AND},
    {"===", FT_SET_EQUAL},
    {"==>", FT_ENTAILS},
    {"==", FT_DEFINES},
    {"=>", FT_ARROW},
    {"=", FT_EQUAL},
    {"~=", FT_NOT_EQUAL},
    {"~:", FT_NOT_MEMBER},
    {"~", FT_NOT},
    {"::", FT_HAS_TYPE},
    {":=", FT_BECOMES},
    {":", FT_MEMBER},
    {"-->", FT_IMPLIES},
    {"-", FT_MINUS},
    {"{", FT_OPEN_BRACE},
    {"}", FT_CLOSE_BRACE},
    {"[|", FT_OPEN_PREMISES},
    {"[", FT_OPEN_BRACKET},
    {"]", FT_CLOSE_BRACKET},
    {"|]", FT_CLOSE_PREMISES},
    {"|", FT_OR},
    {",", FT_COMMA},
    {";", FT_SEMICOLON},
    {"%", FT_LAMBDA},
    {"<->", FT_IFF},
    {"<==", FT_SUBSET},
    {"<=", FT_LESS_EQUAL},
    {"<", FT_LESS},
    {">=", FT_GREATER_EQUAL},
    {">", FT_GREATER},
    {"!=", FT_NOT_EQUAL},
    {"+", FT_PLUS},
    {"*", FT_TIMES},
    {"``", FT_IMAGE},
    {"^*", FT_STAR},
    {"$", FT_DOLLAR},
};

/* Each can be written `\<name>` or as the character itself. */
static const struct {
    const char *name;
    uint32_t character;
    FormulaTokenKind kind;
} symbols[] = {
    {"forall", 0x2200, FT_FORALL},
    {"exists", 0x2203, FT_EXISTS},
    {"lambda", 0x03BB, FT_LAMBDA},
    {"longrightarrow", 0x27F6, FT_IMPLIES},
    {"rightarrow", 0x2192, FT_IMPLIES},
    {"Longrightarrow", 0x27F9, FT_ENTAILS},
    {"longleftrightarrow", 0x27F7, FT_IFF},
    {"leftrightarrow", 0x2194, FT_IFF},
    {"Leftrightarrow", 0x21D4, FT_IFF},
    {"Rightarrow", 0x21D2, FT_ARROW},
    {"or", 0x2228, FT_OR},
    {"and", 0x2227, FT_AND},
    {"not", 0x00AC, FT_NOT},
    {"in", 0x2208, FT_MEMBER},
    {"notin", 0x2209, FT_NOT_MEMBER},
    {"noteq", 0x2260, FT_NOT_EQUAL},
    {"le", 0x2264, FT_LESS_EQUAL},
    {"ge", 0x2265, FT_GREATER_EQUAL},
    {"subseteq", 0x2286, FT_SUBSET},
    {"subset", 0x2282, FT_STRICT_SUBSET},
    {"union", 0x222A, FT_UNION},
    {"inter", 0x2229, FT_INTERSECTION},
    {"setminus", 0x2216, FT_SET_MINUS},
    {"emptyset", 0x2205, FT_EMPTY},
    {"equiv", 0x2261, FT_DEFINES},
    {"times", 0x00D7, FT_TIMES},
    {"minus", 0x2212, FT_MINUS},
};

/* What people bring along from Java and JML. */
static const struct {
    const char *text;
    const char *instead;
} strangers[] = {
    {"&&", "&"},         {"||", "|"},        {"->", "-->"},
    {"/", "div"},        {"\\old", "old"},   {"\\result", "result"},
    {"\\forall", "ALL"}, {"\\exists", "EX"},
};

typedef struct {
    Arena *arena;
    Diagnostics *diagnostics;
    Excerpt text;
    size_t offset;
} Scanner;

static uint32_t character_at(const Scanner *scanner, size_t offset, size_t *width)
{
    return excerpt_character(scanner->text, offset, width);
}

static bool fail(Scanner *scanner, size_t length, const char *message)
{
    Excerpt place = excerpt_part(scanner->text, scanner->offset, scanner->offset + length);
    diagnose(scanner->diagnostics, SEVERITY_ERROR, place.span, "%s", message);
    return false;
}

/* Moves past the next `closer` that starts at least two bytes on. */
static bool skip_through(Scanner *scanner, const char *closer, const char *complaint)
{
    for (size_t offset = scanner->offset + 2; offset < excerpt_length(scanner->text); offset++)
        if (excerpt_has_at(scanner->text, offset, closer)) {
            scanner->offset = offset + strlen(closer);
            return true;
        }
    return fail(scanner, 2, complaint);
}

static bool skip_blanks(Scanner *scanner)
{
    for (;;) {
        size_t width = 0;
        if (character_is_blank(character_at(scanner, scanner->offset, &width)))
            scanner->offset += width;
        else if (!excerpt_has_at(scanner->text, scanner->offset, "(*"))
            return true;
        else if (!skip_through(scanner, "*)", "this comment has no closing '*)'"))
            return false;
    }
}

static size_t word_end(const Scanner *scanner, size_t offset, bool is_escaped)
{
    for (;;) {
        size_t width = 0;
        size_t unused = 0;
        uint32_t character = character_at(scanner, offset, &width);
        bool joins =
            character == '.' && character_is_letter(character_at(scanner, offset + width, &unused));
        if (!character_is_letter(character) && !character_is_digit(character) && !joins &&
            !(is_escaped && character == '$'))
            return offset;
        offset += width;
    }
}

static FormulaTokenKind word_kind(const char *text, size_t length)
{
    for (size_t index = 0; index < COUNT_OF(words); index++)
        if (words[index].text[0] == text[0] && strlen(words[index].text) == length &&
            memcmp(words[index].text, text, length) == 0)
            return words[index].kind;
    return FT_NAME;
}

bool name_needs_escape(const char *name)
{
    static const char lambda[] = "\xCE\xBB";
    return word_kind(name, strlen(name)) != FT_NAME || strchr(name, '$') ||
           strncmp(name, lambda, strlen(lambda)) == 0;
}

static bool scan_number(Scanner *scanner, FormulaToken *sign)
{
    size_t end = scanner->offset;
    size_t width = 0;
    bool overflows = false;
    for (uint32_t digit; character_is_digit(digit = character_at(scanner, end, &width));
         end += width)
        overflows = overflows || __builtin_mul_overflow(sign->number, 10, &sign->number) ||
                    __builtin_add_overflow(sign->number, digit - '0', &sign->number);
    if (overflows)
        return fail(scanner, end - scanner->offset, "this number does not fit in 64 bits");
    sign->kind = FT_NUMBER;
    scanner->offset = end;
    return true;
}

static bool scan_named_symbol(Scanner *scanner, FormulaToken *sign)
{
    size_t start = scanner->offset + strlen("\\<");
    size_t end = word_end(scanner, start, false);
    if (!excerpt_has_at(scanner->text, end, ">"))
        return fail(scanner, end - scanner->offset, "this symbol has no closing '>'");
    const char *name = excerpt_string(scanner->arena, excerpt_part(scanner->text, start, end));
    StringList known = {0};
    for (size_t index = 0; index < COUNT_OF(symbols); index++) {
        if (strcmp(symbols[index].name, name) == 0) {
            sign->kind = symbols[index].kind;
            scanner->offset = end + 1;
            return true;
        }
        PUSH(scanner->arena, &known, symbols[index].name);
    }
    const char *close = closest_name(name, known);
    return fail(scanner, end + 1 - scanner->offset,
                close ? arena_format(scanner->arena,
                                     "unknown symbol '\\<%s>'; did you mean '\\<%s>'?", name, close)
                      : arena_format(scanner->arena, "unknown symbol '\\<%s>'", name));
}

static bool scan_punctuation(Scanner *scanner, FormulaToken *sign, size_t width)
{
    for (size_t index = 0; index < COUNT_OF(strangers); index++)
        if (excerpt_has_at(scanner->text, scanner->offset, strangers[index].text))
            return fail(scanner, strlen(strangers[index].text),
                        arena_format(scanner->arena, "in a formula, write '%s' for '%s'",
                                     strangers[index].instead, strangers[index].text));
    for (size_t index = 0; index < COUNT_OF(punctuation); index++)
        if (excerpt_has_at(scanner->text, scanner->offset, punctuation[index].text)) {
            sign->kind = punctuation[index].kind;
            scanner->offset += strlen(punctuation[index].text);
            return true;
        }
    if (excerpt_has_at(scanner->text, scanner->offset, "!"))
        return fail(scanner, 1, "in a formula, write '~' for '!'");
    return fail(scanner, width, "this character has no meaning in a formula");
}

static bool scan(Scanner *scanner, FormulaToken *sign)
{
    size_t start = scanner->offset;
    size_t width = 0;
    uint32_t character = character_at(scanner, start, &width);
    if (width == 0)
        return true;
    for (size_t index = 0; character >= 0x80 && index < COUNT_OF(symbols); index++)
        if (symbols[index].character == character) {
            sign->kind = symbols[index].kind;
            scanner->offset += width;
            return true;
        }
    if (character_is_letter(character)) {
        scanner->offset = word_end(scanner, start, false);
        sign->kind = word_kind(scanner->text.text + start, scanner->offset - start);
        sign->is_word = true;
        return true;
    }
    if (character_is_digit(character))
        return scan_number(scanner, sign);
    if (excerpt_has_at(scanner->text, start, "''")) {
        sign->kind = FT_LABEL;
        return skip_through(scanner, "''", "this label has no closing ''");
    }
    if (excerpt_has_at(scanner->text, start, "\\<"))
        return scan_named_symbol(scanner, sign);
    size_t end = character == '@' || character == '\'' ? word_end(scanner, start + width, true) : 0;
    if (end <= start + width)
        return scan_punctuation(scanner, sign, width);
    sign->kind = character == '@' ? FT_NAME : FT_TYPE_VARIABLE;
    scanner->offset = end;
    return true;
}

FormulaTokenList formula_tokens(Arena *arena, Diagnostics *diagnostics, Excerpt text)
{
    Scanner scanner = {arena, diagnostics, text, 0};
    FormulaTokenList signs = {0};
    for (;;) {
        size_t previous_end = scanner.offset;
        if (!skip_blanks(&scanner))
            return (FormulaTokenList){0};
        size_t start = scanner.offset;
        FormulaToken sign = {.kind = FT_END};
        if (!scan(&scanner, &sign))
            return (FormulaTokenList){0};
        sign.text = sign.kind == FT_END ? excerpt_part(text, previous_end, previous_end)
                                        : excerpt_part(text, start, scanner.offset);
        PUSH(arena, &signs, sign);
        if (sign.kind == FT_END)
            return signs;
    }
}
