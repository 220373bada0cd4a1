#include "front/spec/sign.h"

#include <string.h>

typedef struct {
    const char *text;
    SignKind kind;
} Spelling;

static const Spelling words[] = {
    {"ALL", SIGN_FORALL},      {"EX", SIGN_EXISTS},       {"let", SIGN_LET},
    {"in", SIGN_IN},           {"if", SIGN_IF},           {"then", SIGN_THEN},
    {"else", SIGN_ELSE},       {"Un", SIGN_UNION},        {"Int", SIGN_INTERSECTION},
    {"div", SIGN_DIV},         {"mod", SIGN_MOD},         {"old", SIGN_OLD},
    {"card", SIGN_CARD},       {"Card", SIGN_CARD},       {"cardinality", SIGN_CARD},
    {"rtrancl", SIGN_RTRANCL}, {"comment", SIGN_COMMENT}, {"null", SIGN_NULL},
    {"True", SIGN_TRUE},       {"False", SIGN_FALSE},     {"UNIV", SIGN_UNIVERSE},
};

/* Longer ones come before their prefixes. */
static const Spelling punctuation[] = {
    {"(", SIGN_OPEN},
    {")", SIGN_CLOSE},
    {"..", SIGN_DOTS},
    {".[", SIGN_OPEN_INDEX},
    {".", SIGN_DOT},
    {"&", SIGN_AND},
    {"===", SIGN_SET_EQUAL},
    {"==>", SIGN_ENTAILS},
    {"==", SIGN_DEFINES},
    {"=>", SIGN_ARROW},
    {"=", SIGN_EQUAL},
    {"~=", SIGN_NOT_EQUAL},
    {"~:", SIGN_NOT_MEMBER},
    {"~", SIGN_NOT},
    {"::", SIGN_HAS_TYPE},
    {":=", SIGN_BECOMES},
    {":", SIGN_MEMBER},
    {"-->", SIGN_IMPLIES},
    {"-", SIGN_MINUS},
    {"{", SIGN_OPEN_BRACE},
    {"}", SIGN_CLOSE_BRACE},
    {"[|", SIGN_OPEN_PREMISES},
    {"[", SIGN_OPEN_BRACKET},
    {"]", SIGN_CLOSE_BRACKET},
    {"|]", SIGN_CLOSE_PREMISES},
    {"|", SIGN_OR},
    {",", SIGN_COMMA},
    {";", SIGN_SEMICOLON},
    {"%", SIGN_LAMBDA},
    {"<->", SIGN_IFF},
    {"<==", SIGN_SUBSET},
    {"<=", SIGN_LESS_EQUAL},
    {"<", SIGN_LESS},
    {">=", SIGN_GREATER_EQUAL},
    {">", SIGN_GREATER},
    {"!=", SIGN_NOT_EQUAL},
    {"+", SIGN_PLUS},
    {"*", SIGN_TIMES},
    {"``", SIGN_IMAGE},
    {"^*", SIGN_STAR},
    {"$", SIGN_DOLLAR},
};

/* Each can be written `\<name>` or as the character itself. */
static const struct {
    const char *name;
    uint32_t character;
    SignKind kind;
} symbols[] = {
    {"forall", 0x2200, SIGN_FORALL},
    {"exists", 0x2203, SIGN_EXISTS},
    {"lambda", 0x03BB, SIGN_LAMBDA},
    {"longrightarrow", 0x27F6, SIGN_IMPLIES},
    {"rightarrow", 0x2192, SIGN_IMPLIES},
    {"Longrightarrow", 0x27F9, SIGN_ENTAILS},
    {"longleftrightarrow", 0x27F7, SIGN_IFF},
    {"leftrightarrow", 0x2194, SIGN_IFF},
    {"Leftrightarrow", 0x21D4, SIGN_IFF},
    {"Rightarrow", 0x21D2, SIGN_ARROW},
    {"or", 0x2228, SIGN_OR},
    {"and", 0x2227, SIGN_AND},
    {"not", 0x00AC, SIGN_NOT},
    {"in", 0x2208, SIGN_MEMBER},
    {"notin", 0x2209, SIGN_NOT_MEMBER},
    {"noteq", 0x2260, SIGN_NOT_EQUAL},
    {"le", 0x2264, SIGN_LESS_EQUAL},
    {"ge", 0x2265, SIGN_GREATER_EQUAL},
    {"subseteq", 0x2286, SIGN_SUBSET},
    {"subset", 0x2282, SIGN_STRICT_SUBSET},
    {"union", 0x222A, SIGN_UNION},
    {"inter", 0x2229, SIGN_INTERSECTION},
    {"setminus", 0x2216, SIGN_SET_MINUS},
    {"emptyset", 0x2205, SIGN_EMPTY},
    {"equiv", 0x2261, SIGN_DEFINES},
    {"times", 0x00D7, SIGN_TIMES},
    {"minus", 0x2212, SIGN_MINUS},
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

static SignKind word_kind(const char *text, size_t length)
{
    for (size_t index = 0; index < COUNT_OF(words); index++)
        if (words[index].text[0] == text[0] && strlen(words[index].text) == length &&
            memcmp(words[index].text, text, length) == 0)
            return words[index].kind;
    return SIGN_NAME;
}

bool name_needs_escape(const char *name)
{
    static const char lambda[] = "\xCE\xBB";
    return word_kind(name, strlen(name)) != SIGN_NAME || strchr(name, '$') ||
           strncmp(name, lambda, strlen(lambda)) == 0;
}

static bool scan_number(Scanner *scanner, Sign *sign)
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
    sign->kind = SIGN_NUMBER;
    scanner->offset = end;
    return true;
}

static bool scan_named_symbol(Scanner *scanner, Sign *sign)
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

static bool scan_punctuation(Scanner *scanner, Sign *sign, size_t width)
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

static bool scan(Scanner *scanner, Sign *sign)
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
        sign->kind = SIGN_LABEL;
        return skip_through(scanner, "''", "this label has no closing ''");
    }
    if (excerpt_has_at(scanner->text, start, "\\<"))
        return scan_named_symbol(scanner, sign);
    size_t end = character == '@' || character == '\'' ? word_end(scanner, start + width, true) : 0;
    if (end <= start + width)
        return scan_punctuation(scanner, sign, width);
    sign->kind = character == '@' ? SIGN_NAME : SIGN_TYPE_VARIABLE;
    scanner->offset = end;
    return true;
}

SignList formula_tokens(Arena *arena, Diagnostics *diagnostics, Excerpt text)
{
    Scanner scanner = {arena, diagnostics, text, 0};
    SignList signs = {0};
    for (;;) {
        size_t previous_end = scanner.offset;
        if (!skip_blanks(&scanner))
            return (SignList){0};
        size_t start = scanner.offset;
        Sign sign = {.kind = SIGN_END};
        if (!scan(&scanner, &sign))
            return (SignList){0};
        sign.text = sign.kind == SIGN_END ? excerpt_part(text, previous_end, previous_end)
                                          : excerpt_part(text, start, scanner.offset);
        PUSH(arena, &signs, sign);
        if (sign.kind == SIGN_END)
            return signs;
    }
}
