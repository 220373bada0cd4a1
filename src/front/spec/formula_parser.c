/* Formulas, by precedence climbing. */
#include "front/spec/phrase.h"
#include "front/spec/reader.h"

#include <string.h>

typedef enum {
    LEVEL_NONE,
    LEVEL_TYPED,
    LEVEL_IFF,
    LEVEL_IF,
    LEVEL_IMPLIES,
    LEVEL_ENTAILS,
    LEVEL_OR,
    LEVEL_AND,
    LEVEL_NOT,
    LEVEL_EQUAL,
    LEVEL_COMPARE,
    LEVEL_SUBSET,
    LEVEL_UNION,
    LEVEL_SUM,
    LEVEL_PRODUCT,
    LEVEL_NEGATE,
    LEVEL_DOLLAR,
} Level;

typedef enum { GROUP_LEFT, GROUP_RIGHT, GROUP_NOT } Grouping;

static const struct Infix {
    Level level;
    Grouping grouping;
    OperationKind operation;
} infixes[SIGN_COUNT] = {
    [SIGN_HAS_TYPE] = {.level = LEVEL_TYPED},
    [SIGN_IFF] = {LEVEL_IFF, GROUP_NOT, OPERATION_IFF},
    [SIGN_IMPLIES] = {LEVEL_IMPLIES, GROUP_RIGHT, OPERATION_IMPLIES},
    [SIGN_ARROW] = {LEVEL_IMPLIES, GROUP_RIGHT, OPERATION_IMPLIES},
    [SIGN_ENTAILS] = {LEVEL_ENTAILS, GROUP_RIGHT, OPERATION_IMPLIES},
    [SIGN_OR] = {.level = LEVEL_OR},
    [SIGN_AND] = {.level = LEVEL_AND},
    [SIGN_EQUAL] = {LEVEL_EQUAL, GROUP_NOT, OPERATION_EQUAL},
    [SIGN_MEMBER] = {LEVEL_EQUAL, GROUP_NOT, OPERATION_MEMBER},
    [SIGN_NOT_MEMBER] = {LEVEL_EQUAL, GROUP_NOT, OPERATION_NOT_MEMBER},
    [SIGN_NOT_EQUAL] = {LEVEL_COMPARE, GROUP_NOT, OPERATION_NOT_EQUAL},
    [SIGN_LESS] = {LEVEL_COMPARE, GROUP_NOT, OPERATION_LESS},
    [SIGN_GREATER] = {LEVEL_COMPARE, GROUP_NOT, OPERATION_GREATER},
    [SIGN_LESS_EQUAL] = {LEVEL_COMPARE, GROUP_NOT, OPERATION_LESS_EQUAL},
    [SIGN_GREATER_EQUAL] = {LEVEL_COMPARE, GROUP_NOT, OPERATION_GREATER_EQUAL},
    [SIGN_SUBSET] = {LEVEL_SUBSET, GROUP_NOT, OPERATION_SUBSET},
    [SIGN_STRICT_SUBSET] = {LEVEL_SUBSET, GROUP_NOT, OPERATION_STRICT_SUBSET},
    [SIGN_SET_EQUAL] = {LEVEL_SUBSET, GROUP_NOT, OPERATION_SET_EQUAL},
    [SIGN_UNION] = {LEVEL_UNION, GROUP_LEFT, OPERATION_UNION},
    [SIGN_INTERSECTION] = {LEVEL_UNION, GROUP_LEFT, OPERATION_INTERSECTION},
    [SIGN_PLUS] = {LEVEL_SUM, GROUP_LEFT, OPERATION_ADD},
    [SIGN_MINUS] = {LEVEL_SUM, GROUP_LEFT, OPERATION_SUBTRACT},
    [SIGN_SET_MINUS] = {LEVEL_SUM, GROUP_LEFT, OPERATION_SET_MINUS},
    [SIGN_TIMES] = {LEVEL_PRODUCT, GROUP_LEFT, OPERATION_MULTIPLY},
    [SIGN_DIV] = {LEVEL_PRODUCT, GROUP_LEFT, OPERATION_DIV},
    [SIGN_MOD] = {LEVEL_PRODUCT, GROUP_LEFT, OPERATION_MOD},
    [SIGN_IMAGE] = {LEVEL_PRODUCT, GROUP_RIGHT, OPERATION_IMAGE},
    [SIGN_STAR] = {LEVEL_PRODUCT, GROUP_LEFT, OPERATION_STAR},
    [SIGN_DOLLAR] = {LEVEL_DOLLAR, GROUP_LEFT, OPERATION_ELEMENT_IMAGE},
};

typedef Phrase *Rule(Reader *reader);

static Phrase *expression(Reader *reader, Level loosest);
static Phrase *pattern(Reader *reader);

static Phrase *formula(Reader *reader)
{
    return expression(reader, LEVEL_TYPED);
}

static Span here(const Reader *reader)
{
    return reader_peek(reader, 0)->text.span;
}

/* Adds an operand, and extends the parent to the last token taken. */
static Phrase *add(Reader *reader, Phrase *parent, Phrase *operand)
{
    PUSH(reader->arena, &parent->operands, operand);
    if (parent->depth <= operand->depth)
        parent->depth = operand->depth + 1;
    reader_check_depth(reader, parent->depth);
    parent->span = reader_span_from(reader, parent->span);
    return parent;
}

static Phrase *wrap(Reader *reader, PhraseKind kind, Phrase *first)
{
    return add(reader, phrase_new(reader->arena, kind, first->span), first);
}

static Phrase *operation(Reader *reader, OperationKind kind, Span start)
{
    Phrase *phrase = phrase_new(reader->arena, PHRASE_OPERATION, start);
    phrase->operation = kind;
    return phrase;
}

static Phrase *closed_by(Reader *reader, Phrase *phrase, SignKind closer, const char *expected)
{
    reader_expect(reader, closer, expected);
    phrase->span = reader_span_from(reader, phrase->span);
    return phrase;
}

static Phrase *name(Reader *reader)
{
    Excerpt text = reader_take(reader)->text;
    Phrase *phrase = phrase_new(reader->arena, PHRASE_NAME, text.span);
    phrase->name = excerpt_string(reader->arena, text);
    phrase->is_escaped = phrase->name[0] == '@';
    phrase->name += phrase->is_escaped;
    return phrase;
}

static Phrase *typed(Reader *reader, Phrase *operand)
{
    Sort *written = reader_sort(reader);
    Phrase *phrase = wrap(reader, PHRASE_TYPED, operand);
    phrase->written = written;
    return phrase;
}

/* tuple: element [ , tuple ] */
static Phrase *tuple(Reader *reader, Rule *element)
{
    Phrase *first = element(reader);
    if (!reader_accept(reader, SIGN_COMMA))
        return first;
    Phrase *pair = add(reader, operation(reader, OPERATION_PAIR, first->span), first);
    reader_check_depth(reader, ++reader->depth);
    add(reader, pair, tuple(reader, element));
    reader->depth--;
    return pair;
}

static Phrase *parenthesised(Reader *reader, Rule *element)
{
    Span start = reader_take(reader)->text.span;
    Phrase *phrase = tuple(reader, element);
    phrase->span = start;
    phrase->is_parenthesised = true;
    return closed_by(reader, phrase, SIGN_CLOSE, "')'");
}

/* pattern: ( name | '(' pattern { , pattern } ')' ) [ :: sort ] */
static Phrase *pattern(Reader *reader)
{
    reader_check_depth(reader, ++reader->depth);
    if (!reader_sees(reader, SIGN_NAME) && !reader_sees(reader, SIGN_OPEN))
        reader_fail_expecting(reader, "a variable");
    Phrase *phrase = reader_sees(reader, SIGN_OPEN) ? parenthesised(reader, pattern) : name(reader);
    if (phrase->kind == PHRASE_NAME && strchr(phrase->name, '.'))
        reader_fail(reader, phrase->span, "the dot after a bound variable needs a blank after it");
    reader->depth--;
    return reader_accept(reader, SIGN_HAS_TYPE) ? typed(reader, phrase) : phrase;
}

/* binding: pattern ( binding | . formula ) */
static Phrase *binding(Reader *reader, TermKind binder, Span start)
{
    Phrase *phrase = phrase_new(reader->arena, PHRASE_BINDER, start);
    phrase->binder = binder;
    add(reader, phrase, pattern(reader));
    if (binder == TERM_COMPREHENSION ||
        !(reader_sees(reader, SIGN_NAME) || reader_sees(reader, SIGN_OPEN))) {
        reader_expect(reader, SIGN_DOT, "'.' after the bound variables");
        return add(reader, phrase, formula(reader));
    }
    reader_check_depth(reader, ++reader->depth);
    add(reader, phrase, binding(reader, binder, here(reader)));
    reader->depth--;
    return phrase;
}

static bool sees_comprehension(const Reader *reader)
{
    for (size_t ahead = 0;; ahead++) {
        SignKind kind = reader_peek(reader, ahead)->kind;
        if (kind != SIGN_NAME && kind != SIGN_OPEN && kind != SIGN_CLOSE && kind != SIGN_COMMA &&
            kind != SIGN_HAS_TYPE && kind != SIGN_TIMES && kind != SIGN_ARROW &&
            kind != SIGN_TYPE_VARIABLE)
            return kind == SIGN_DOT;
    }
}

static Phrase *sequence(Reader *reader, Phrase *phrase, SignKind separator, SignKind closer,
                        const char *expected)
{
    if (!reader_sees(reader, closer))
        do
            add(reader, phrase, formula(reader));
        while (reader_accept(reader, separator));
    return closed_by(reader, phrase, closer, expected);
}

static Phrase *bracketed(Reader *reader)
{
    const Sign *opener = reader_take(reader);
    Span start = opener->text.span;
    Arena *arena = reader->arena;
    if (opener->kind == SIGN_OPEN_BRACKET)
        return sequence(reader, phrase_new(arena, PHRASE_LIST, start), SIGN_COMMA,
                        SIGN_CLOSE_BRACKET, "',' or ']'");
    if (opener->kind == SIGN_OPEN_PREMISES)
        return sequence(reader, phrase_new(arena, PHRASE_AND, start), SIGN_SEMICOLON,
                        SIGN_CLOSE_PREMISES, "';' or '|]'");
    if (sees_comprehension(reader))
        return closed_by(reader, binding(reader, TERM_COMPREHENSION, start), SIGN_CLOSE_BRACE,
                         "'}'");
    return sequence(reader, phrase_new(arena, PHRASE_SET, start), SIGN_COMMA, SIGN_CLOSE_BRACE,
                    "',' or '}'");
}

static Phrase *literal(Reader *reader)
{
    const Sign *sign = reader_take(reader);
    Span span = sign->text.span;
    switch (sign->kind) {
    case SIGN_NULL:
        return operation(reader, OPERATION_NULL, span);
    case SIGN_TRUE:
        return operation(reader, OPERATION_TRUE, span);
    case SIGN_FALSE:
        return operation(reader, OPERATION_FALSE, span);
    case SIGN_UNIVERSE:
        return operation(reader, OPERATION_UNIVERSE, span);
    case SIGN_EMPTY:
        return phrase_new(reader->arena, PHRASE_SET, span);
    default: {
        Phrase *number = phrase_new(reader->arena, PHRASE_NUMBER, span);
        number->number = sign->number;
        return number;
    }
    }
}

static Phrase *group(Reader *reader)
{
    return parenthesised(reader, formula);
}

/* The rule for the atom that starts here, or NULL. */
static Rule *atom_rule(const Reader *reader)
{
    static Rule *const rules[SIGN_COUNT] = {
        [SIGN_NAME] = name,
        [SIGN_OPEN] = group,
        [SIGN_OPEN_BRACE] = bracketed,
        [SIGN_OPEN_BRACKET] = bracketed,
        [SIGN_OPEN_PREMISES] = bracketed,
        [SIGN_NUMBER] = literal,
        [SIGN_NULL] = literal,
        [SIGN_TRUE] = literal,
        [SIGN_FALSE] = literal,
        [SIGN_EMPTY] = literal,
        [SIGN_UNIVERSE] = literal,
    };
    return rules[reader_peek(reader, 0)->kind];
}

/* Whether the bracket here opens an update rather than a list. */
static bool sees_update(const Reader *reader)
{
    int depth = 0;
    for (size_t ahead = 0; ahead > 0 || reader_sees(reader, SIGN_OPEN_BRACKET); ahead++) {
        SignKind kind = reader_peek(reader, ahead)->kind;
        depth += kind == SIGN_OPEN_BRACKET || kind == SIGN_OPEN_INDEX;
        depth -= kind == SIGN_CLOSE_BRACKET;
        if (kind == SIGN_BECOMES && depth == 1)
            return true;
        if (kind == SIGN_END || depth == 0)
            break;
    }
    return false;
}

/* atom: simple { [ formula := formula ] | $[ formula ] } */
static Phrase *atom(Reader *reader)
{
    Rule *rule = atom_rule(reader);
    if (!rule)
        reader_fail_expecting(reader, "an expression");
    Phrase *phrase = rule ? rule(reader) : literal(reader);
    for (;;) {
        Phrase *outer = NULL;
        if (sees_update(reader)) {
            outer = operation(reader, OPERATION_FIELD_WRITE, phrase->span);
            reader_take(reader);
            add(reader, add(reader, outer, phrase), formula(reader));
            reader_expect(reader, SIGN_BECOMES, "':='");
            add(reader, outer, formula(reader));
        } else if (reader_sees(reader, SIGN_DOLLAR) &&
                   reader_peek(reader, 1)->kind == SIGN_OPEN_BRACKET) {
            reader->position += 2;
            outer = operation(reader, OPERATION_ELEMENT_IMAGE, phrase->span);
            add(reader, add(reader, outer, formula(reader)), phrase);
        } else {
            return phrase;
        }
        phrase = closed_by(reader, outer, SIGN_CLOSE_BRACKET, "']'");
    }
}

static Phrase *labelled(Reader *reader, Span start)
{
    Phrase *phrase = phrase_new(reader->arena, PHRASE_LABEL, start);
    Excerpt label = reader_peek(reader, 0)->text;
    reader_expect(reader, SIGN_LABEL, "a ''label''");
    if (!reader->failed)
        phrase->name =
            excerpt_string(reader->arena, excerpt_part(label, 2, excerpt_length(label) - 2));
    return phrase;
}

/* application: ( old | card | rtrancl | comment label ) atom | atom { atom } */
static Phrase *application(Reader *reader)
{
    Span start = here(reader);
    Phrase *phrase = NULL;
    if (reader_accept(reader, SIGN_OLD))
        phrase = phrase_new(reader->arena, PHRASE_OLD, start);
    else if (reader_accept(reader, SIGN_CARD))
        phrase = operation(reader, OPERATION_CARDINALITY, start);
    else if (reader_accept(reader, SIGN_RTRANCL))
        phrase = operation(reader, OPERATION_STAR, start);
    else if (reader_accept(reader, SIGN_COMMENT))
        phrase = labelled(reader, start);
    if (phrase) {
        add(reader, phrase, atom(reader));
        if (atom_rule(reader))
            reader_fail(reader, phrase->span,
                        "this takes one operand; add parentheses to say what is applied to what");
        return phrase;
    }
    phrase = atom(reader);
    if (!atom_rule(reader))
        return phrase;
    phrase = wrap(reader, PHRASE_APPLY, phrase);
    while (atom_rule(reader))
        add(reader, phrase, atom(reader));
    return phrase;
}

/* selection: application { .. ( word | atom ) | .[ formula ] } */
static Phrase *selection(Reader *reader)
{
    Phrase *phrase = application(reader);
    for (;;) {
        if (reader_accept(reader, SIGN_DOTS)) {
            bool is_keyword = reader_peek(reader, 0)->is_word && !reader_sees(reader, SIGN_NAME) &&
                              !reader_sees(reader, SIGN_OLD);
            phrase = wrap(reader, PHRASE_FIELD, phrase);
            if (!is_keyword && !reader_sees(reader, SIGN_NAME) && !reader_sees(reader, SIGN_OPEN))
                reader_fail_expecting(reader, "a field after '..'");
            add(reader, phrase, is_keyword ? name(reader) : atom(reader));
        } else if (reader_accept(reader, SIGN_OPEN_INDEX)) {
            phrase = wrap(reader, PHRASE_ELEMENT, phrase);
            closed_by(reader, add(reader, phrase, formula(reader)), SIGN_CLOSE_BRACKET, "']'");
        } else {
            return phrase;
        }
    }
}

static Phrase *let(Reader *reader, Span start)
{
    Phrase *phrase = add(reader, phrase_new(reader->arena, PHRASE_LET, start), pattern(reader));
    reader_expect(reader, SIGN_EQUAL, "'='");
    add(reader, phrase, formula(reader));
    reader_expect(reader, SIGN_IN, "'in'");
    return add(reader, phrase, formula(reader));
}

static Phrase *conditional(Reader *reader, Span start)
{
    Phrase *phrase = add(reader, operation(reader, OPERATION_IF, start), formula(reader));
    reader_expect(reader, SIGN_THEN, "'then'");
    add(reader, phrase, formula(reader));
    reader_expect(reader, SIGN_ELSE, "'else'");
    return add(reader, phrase, expression(reader, LEVEL_IF));
}

/* A prefix may start any operand, and reaches as far to the right as its level allows. */
static Phrase *operand(Reader *reader)
{
    Span start = here(reader);
    if (reader_accept(reader, SIGN_FORALL))
        return binding(reader, TERM_FORALL, start);
    if (reader_accept(reader, SIGN_EXISTS))
        return binding(reader, TERM_EXISTS, start);
    if (reader_accept(reader, SIGN_LAMBDA))
        return binding(reader, TERM_LAMBDA, start);
    if (reader_accept(reader, SIGN_LET))
        return let(reader, start);
    if (reader_accept(reader, SIGN_IF))
        return conditional(reader, start);
    if (reader_accept(reader, SIGN_NOT))
        return add(reader, operation(reader, OPERATION_NOT, start), expression(reader, LEVEL_NOT));
    if (reader_accept(reader, SIGN_MINUS))
        return add(reader, operation(reader, OPERATION_NEGATE, start),
                   expression(reader, LEVEL_NEGATE));
    Phrase *phrase = selection(reader);
    if (!reader_accept(reader, SIGN_DEFINES))
        return phrase;
    phrase = add(reader, operation(reader, OPERATION_DEFINES, start), phrase);
    return add(reader, phrase, formula(reader));
}

static Phrase *junction(Reader *reader, Phrase *first, SignKind sign)
{
    Phrase *phrase = wrap(reader, sign == SIGN_AND ? PHRASE_AND : PHRASE_OR, first);
    do
        add(reader, phrase, expression(reader, infixes[sign].level + 1));
    while (reader_accept(reader, sign));
    return phrase;
}

static Phrase *infix(Reader *reader, Phrase *left, SignKind sign)
{
    const struct Infix *rule = &infixes[sign];
    if (sign == SIGN_HAS_TYPE)
        return typed(reader, left);
    if (sign == SIGN_AND || sign == SIGN_OR)
        return junction(reader, left, sign);
    Phrase *phrase = add(reader, operation(reader, rule->operation, left->span), left);
    if (sign == SIGN_STAR)
        return phrase;
    add(reader, phrase, expression(reader, rule->level + (rule->grouping != GROUP_RIGHT)));
    if (rule->grouping == GROUP_NOT && infixes[reader_peek(reader, 0)->kind].level == rule->level)
        reader_fail(reader, here(reader),
                    "these operators do not chain; join the parts with '&' or add parentheses");
    return phrase;
}

static Phrase *expression(Reader *reader, Level loosest)
{
    reader_check_depth(reader, ++reader->depth);
    Phrase *phrase = operand(reader);
    while (infixes[reader_peek(reader, 0)->kind].level >= loosest)
        phrase = infix(reader, phrase, reader_take(reader)->kind);
    reader->depth--;
    return phrase;
}

Phrase *parse_formula(Arena *arena, Diagnostics *diagnostics, Excerpt text)
{
    Reader reader;
    if (!reader_start(&reader, arena, diagnostics, text))
        return NULL;
    Phrase *phrase = formula(&reader);
    if (reader_sees(&reader, SIGN_CLOSE))
        reader_fail(&reader, here(&reader), "this ')' closes no '('");
    reader_expect(&reader, SIGN_END, "an operator or the end of the formula");
    return reader.failed ? NULL : phrase;
}
