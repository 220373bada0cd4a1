/* Formulas, by precedence climbing. */
#include "front/jahob/formula_ast.h"
#include "front/jahob/reader.h"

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
} infixes[FT_COUNT] = {
    [FT_HAS_TYPE] = {.level = LEVEL_TYPED},
    [FT_IFF] = {LEVEL_IFF, GROUP_NOT, OPERATION_IFF},
    [FT_IMPLIES] = {LEVEL_IMPLIES, GROUP_RIGHT, OPERATION_IMPLIES},
    [FT_ARROW] = {LEVEL_IMPLIES, GROUP_RIGHT, OPERATION_IMPLIES},
    [FT_ENTAILS] = {LEVEL_ENTAILS, GROUP_RIGHT, OPERATION_IMPLIES},
    [FT_OR] = {.level = LEVEL_OR},
    [FT_AND] = {.level = LEVEL_AND},
    [FT_EQUAL] = {LEVEL_EQUAL, GROUP_NOT, OPERATION_EQUAL},
    [FT_MEMBER] = {LEVEL_EQUAL, GROUP_NOT, OPERATION_MEMBER},
    [FT_NOT_MEMBER] = {LEVEL_EQUAL, GROUP_NOT, OPERATION_NOT_MEMBER},
    [FT_NOT_EQUAL] = {LEVEL_COMPARE, GROUP_NOT, OPERATION_NOT_EQUAL},
    [FT_LESS] = {LEVEL_COMPARE, GROUP_NOT, OPERATION_LESS},
    [FT_GREATER] = {LEVEL_COMPARE, GROUP_NOT, OPERATION_GREATER},
    [FT_LESS_EQUAL] = {LEVEL_COMPARE, GROUP_NOT, OPERATION_LESS_EQUAL},
    [FT_GREATER_EQUAL] = {LEVEL_COMPARE, GROUP_NOT, OPERATION_GREATER_EQUAL},
    [FT_SUBSET] = {LEVEL_SUBSET, GROUP_NOT, OPERATION_SUBSET},
    [FT_STRICT_SUBSET] = {LEVEL_SUBSET, GROUP_NOT, OPERATION_STRICT_SUBSET},
    [FT_SET_EQUAL] = {LEVEL_SUBSET, GROUP_NOT, OPERATION_SET_EQUAL},
    [FT_UNION] = {LEVEL_UNION, GROUP_LEFT, OPERATION_UNION},
    [FT_INTERSECTION] = {LEVEL_UNION, GROUP_LEFT, OPERATION_INTERSECTION},
    [FT_PLUS] = {LEVEL_SUM, GROUP_LEFT, OPERATION_ADD},
    [FT_MINUS] = {LEVEL_SUM, GROUP_LEFT, OPERATION_SUBTRACT},
    [FT_SET_MINUS] = {LEVEL_SUM, GROUP_LEFT, OPERATION_SET_MINUS},
    [FT_TIMES] = {LEVEL_PRODUCT, GROUP_LEFT, OPERATION_MULTIPLY},
    [FT_DIV] = {LEVEL_PRODUCT, GROUP_LEFT, OPERATION_DIV},
    [FT_MOD] = {LEVEL_PRODUCT, GROUP_LEFT, OPERATION_MOD},
    [FT_IMAGE] = {LEVEL_PRODUCT, GROUP_RIGHT, OPERATION_IMAGE},
    [FT_STAR] = {LEVEL_PRODUCT, GROUP_LEFT, OPERATION_STAR},
    [FT_DOLLAR] = {LEVEL_DOLLAR, GROUP_LEFT, OPERATION_ELEMENT_IMAGE},
};

typedef FormulaNode *Rule(Reader *reader);

static FormulaNode *expression(Reader *reader, Level loosest);
static FormulaNode *pattern(Reader *reader);

static FormulaNode *formula(Reader *reader)
{
    return expression(reader, LEVEL_TYPED);
}

static Span here(const Reader *reader)
{
    return reader_peek(reader, 0)->text.span;
}

/* Adds an operand, and extends the parent to the last token taken. */
static FormulaNode *add(Reader *reader, FormulaNode *parent, FormulaNode *operand)
{
    PUSH(reader->arena, &parent->operands, operand);
    if (parent->depth <= operand->depth)
        parent->depth = operand->depth + 1;
    reader_check_depth(reader, parent->depth);
    parent->span = reader_span_from(reader, parent->span);
    return parent;
}

static FormulaNode *wrap(Reader *reader, FormulaNodeKind kind, FormulaNode *first)
{
    return add(reader, formula_node_new(reader->arena, kind, first->span), first);
}

static FormulaNode *operation(Reader *reader, OperationKind kind, Span start)
{
    FormulaNode *phrase = formula_node_new(reader->arena, NODE_OPERATION, start);
    phrase->operation = kind;
    return phrase;
}

static FormulaNode *closed_by(Reader *reader, FormulaNode *phrase, FormulaTokenKind closer,
                              const char *expected)
{
    reader_expect(reader, closer, expected);
    phrase->span = reader_span_from(reader, phrase->span);
    return phrase;
}

static FormulaNode *name(Reader *reader)
{
    Excerpt text = reader_take(reader)->text;
    FormulaNode *phrase = formula_node_new(reader->arena, NODE_NAME, text.span);
    phrase->name = excerpt_string(reader->arena, text);
    phrase->is_escaped = phrase->name[0] == '@';
    phrase->name += phrase->is_escaped;
    return phrase;
}

static FormulaNode *typed(Reader *reader, FormulaNode *operand)
{
    FormulaType *written = reader_sort(reader);
    FormulaNode *phrase = wrap(reader, NODE_TYPED, operand);
    phrase->written = written;
    return phrase;
}

/* tuple: element [ , tuple ] */
static FormulaNode *tuple(Reader *reader, Rule *element)
{
    FormulaNode *first = element(reader);
    if (!reader_accept(reader, FT_COMMA))
        return first;
    FormulaNode *pair = add(reader, operation(reader, OPERATION_PAIR, first->span), first);
    reader_check_depth(reader, ++reader->depth);
    add(reader, pair, tuple(reader, element));
    reader->depth--;
    return pair;
}

static FormulaNode *parenthesised(Reader *reader, Rule *element)
{
    Span start = reader_take(reader)->text.span;
    FormulaNode *phrase = tuple(reader, element);
    phrase->span = start;
    phrase->is_parenthesised = true;
    return closed_by(reader, phrase, FT_CLOSE, "')'");
}

/* pattern: ( name | '(' pattern { , pattern } ')' ) [ :: sort ] */
static FormulaNode *pattern(Reader *reader)
{
    reader_check_depth(reader, ++reader->depth);
    if (!reader_sees(reader, FT_NAME) && !reader_sees(reader, FT_OPEN))
        reader_fail_expecting(reader, "a variable");
    FormulaNode *phrase =
        reader_sees(reader, FT_OPEN) ? parenthesised(reader, pattern) : name(reader);
    if (phrase->kind == NODE_NAME && strchr(phrase->name, '.'))
        reader_fail(reader, phrase->span, "the dot after a bound variable needs a blank after it");
    reader->depth--;
    return reader_accept(reader, FT_HAS_TYPE) ? typed(reader, phrase) : phrase;
}

/* binding: pattern ( binding | . formula ) */
static FormulaNode *binding(Reader *reader, TermKind binder, Span start)
{
    FormulaNode *phrase = formula_node_new(reader->arena, NODE_BINDER, start);
    phrase->binder = binder;
    add(reader, phrase, pattern(reader));
    if (binder == TERM_COMPREHENSION ||
        !(reader_sees(reader, FT_NAME) || reader_sees(reader, FT_OPEN))) {
        reader_expect(reader, FT_DOT, "'.' after the bound variables");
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
        FormulaTokenKind kind = reader_peek(reader, ahead)->kind;
        if (kind != FT_NAME && kind != FT_OPEN && kind != FT_CLOSE && kind != FT_COMMA &&
            kind != FT_HAS_TYPE && kind != FT_TIMES && kind != FT_ARROW && kind != FT_TYPE_VARIABLE)
            return kind == FT_DOT;
    }
}

static FormulaNode *sequence(Reader *reader, FormulaNode *phrase, FormulaTokenKind separator,
                             FormulaTokenKind closer, const char *expected)
{
    if (!reader_sees(reader, closer))
        do
            add(reader, phrase, formula(reader));
        while (reader_accept(reader, separator));
    return closed_by(reader, phrase, closer, expected);
}

static FormulaNode *bracketed(Reader *reader)
{
    const FormulaToken *opener = reader_take(reader);
    Span start = opener->text.span;
    Arena *arena = reader->arena;
    if (opener->kind == FT_OPEN_BRACKET)
        return sequence(reader, formula_node_new(arena, NODE_LIST, start), FT_COMMA,
                        FT_CLOSE_BRACKET, "',' or ']'");
    if (opener->kind == FT_OPEN_PREMISES)
        return sequence(reader, formula_node_new(arena, NODE_AND, start), FT_SEMICOLON,
                        FT_CLOSE_PREMISES, "';' or '|]'");
    if (sees_comprehension(reader))
        return closed_by(reader, binding(reader, TERM_COMPREHENSION, start), FT_CLOSE_BRACE, "'}'");
    return sequence(reader, formula_node_new(arena, NODE_SET, start), FT_COMMA, FT_CLOSE_BRACE,
                    "',' or '}'");
}

static FormulaNode *literal(Reader *reader)
{
    const FormulaToken *sign = reader_take(reader);
    Span span = sign->text.span;
    switch (sign->kind) {
    case FT_NULL:
        return operation(reader, OPERATION_NULL, span);
    case FT_TRUE:
        return operation(reader, OPERATION_TRUE, span);
    case FT_FALSE:
        return operation(reader, OPERATION_FALSE, span);
    case FT_UNIVERSE:
        return operation(reader, OPERATION_UNIVERSE, span);
    case FT_EMPTY:
        return formula_node_new(reader->arena, NODE_SET, span);
    default: {
        FormulaNode *number = formula_node_new(reader->arena, NODE_NUMBER, span);
        number->number = sign->number;
        return number;
    }
    }
}

static FormulaNode *group(Reader *reader)
{
    return parenthesised(reader, formula);
}

/* The rule for the atom that starts here, or NULL. */
static Rule *atom_rule(const Reader *reader)
{
    static Rule *const rules[FT_COUNT] = {
        [FT_NAME] = name,
        [FT_OPEN] = group,
        [FT_OPEN_BRACE] = bracketed,
        [FT_OPEN_BRACKET] = bracketed,
        [FT_OPEN_PREMISES] = bracketed,
        [FT_NUMBER] = literal,
        [FT_NULL] = literal,
        [FT_TRUE] = literal,
        [FT_FALSE] = literal,
        [FT_EMPTY] = literal,
        [FT_UNIVERSE] = literal,
    };
    return rules[reader_peek(reader, 0)->kind];
}

/* Whether the bracket here opens an update rather than a list. */
static bool sees_update(const Reader *reader)
{
    int depth = 0;
    for (size_t ahead = 0; ahead > 0 || reader_sees(reader, FT_OPEN_BRACKET); ahead++) {
        FormulaTokenKind kind = reader_peek(reader, ahead)->kind;
        depth += kind == FT_OPEN_BRACKET || kind == FT_OPEN_INDEX;
        depth -= kind == FT_CLOSE_BRACKET;
        if (kind == FT_BECOMES && depth == 1)
            return true;
        if (kind == FT_END || depth == 0)
            break;
    }
    return false;
}

/* atom: simple { [ formula := formula ] | $[ formula ] } */
static FormulaNode *atom(Reader *reader)
{
    Rule *rule = atom_rule(reader);
    if (!rule)
        reader_fail_expecting(reader, "an expression");
    FormulaNode *phrase = rule ? rule(reader) : literal(reader);
    for (;;) {
        FormulaNode *outer = NULL;
        if (sees_update(reader)) {
            outer = operation(reader, OPERATION_FIELD_WRITE, phrase->span);
            reader_take(reader);
            add(reader, add(reader, outer, phrase), formula(reader));
            reader_expect(reader, FT_BECOMES, "':='");
            add(reader, outer, formula(reader));
        } else if (reader_sees(reader, FT_DOLLAR) &&
                   reader_peek(reader, 1)->kind == FT_OPEN_BRACKET) {
            reader->position += 2;
            outer = operation(reader, OPERATION_ELEMENT_IMAGE, phrase->span);
            add(reader, add(reader, outer, formula(reader)), phrase);
        } else {
            return phrase;
        }
        phrase = closed_by(reader, outer, FT_CLOSE_BRACKET, "']'");
    }
}

static FormulaNode *labelled(Reader *reader, Span start)
{
    FormulaNode *phrase = formula_node_new(reader->arena, NODE_LABEL, start);
    Excerpt label = reader_peek(reader, 0)->text;
    reader_expect(reader, FT_LABEL, "a ''label''");
    if (!reader->failed)
        phrase->name =
            excerpt_string(reader->arena, excerpt_part(label, 2, excerpt_length(label) - 2));
    return phrase;
}

/* application: ( old | card | rtrancl | comment label ) atom | atom { atom } */
static FormulaNode *application(Reader *reader)
{
    Span start = here(reader);
    FormulaNode *phrase = NULL;
    if (reader_accept(reader, FT_OLD))
        phrase = formula_node_new(reader->arena, NODE_OLD, start);
    else if (reader_accept(reader, FT_CARD))
        phrase = operation(reader, OPERATION_CARDINALITY, start);
    else if (reader_accept(reader, FT_RTRANCL))
        phrase = operation(reader, OPERATION_STAR, start);
    else if (reader_accept(reader, FT_COMMENT))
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
    phrase = wrap(reader, NODE_APPLY, phrase);
    while (atom_rule(reader))
        add(reader, phrase, atom(reader));
    return phrase;
}

/* selection: application { .. ( word | atom ) | .[ formula ] } */
static FormulaNode *selection(Reader *reader)
{
    FormulaNode *phrase = application(reader);
    for (;;) {
        if (reader_accept(reader, FT_DOTS)) {
            bool is_keyword = reader_peek(reader, 0)->is_word && !reader_sees(reader, FT_NAME) &&
                              !reader_sees(reader, FT_OLD);
            phrase = wrap(reader, NODE_FIELD, phrase);
            if (!is_keyword && !reader_sees(reader, FT_NAME) && !reader_sees(reader, FT_OPEN))
                reader_fail_expecting(reader, "a field after '..'");
            add(reader, phrase, is_keyword ? name(reader) : atom(reader));
        } else if (reader_accept(reader, FT_OPEN_INDEX)) {
            phrase = wrap(reader, NODE_ELEMENT, phrase);
            closed_by(reader, add(reader, phrase, formula(reader)), FT_CLOSE_BRACKET, "']'");
        } else {
            return phrase;
        }
    }
}

static FormulaNode *let(Reader *reader, Span start)
{
    FormulaNode *phrase =
        add(reader, formula_node_new(reader->arena, NODE_LET, start), pattern(reader));
    reader_expect(reader, FT_EQUAL, "'='");
    add(reader, phrase, formula(reader));
    reader_expect(reader, FT_IN, "'in'");
    return add(reader, phrase, formula(reader));
}

static FormulaNode *conditional(Reader *reader, Span start)
{
    FormulaNode *phrase = add(reader, operation(reader, OPERATION_IF, start), formula(reader));
    reader_expect(reader, FT_THEN, "'then'");
    add(reader, phrase, formula(reader));
    reader_expect(reader, FT_ELSE, "'else'");
    return add(reader, phrase, expression(reader, LEVEL_IF));
}

/* A prefix may start any operand, and reaches as far to the right as its level allows. */
static FormulaNode *operand(Reader *reader)
{
    Span start = here(reader);
    if (reader_accept(reader, FT_FORALL))
        return binding(reader, TERM_FORALL, start);
    if (reader_accept(reader, FT_EXISTS))
        return binding(reader, TERM_EXISTS, start);
    if (reader_accept(reader, FT_LAMBDA))
        return binding(reader, TERM_LAMBDA, start);
    if (reader_accept(reader, FT_LET))
        return let(reader, start);
    if (reader_accept(reader, FT_IF))
        return conditional(reader, start);
    if (reader_accept(reader, FT_NOT))
        return add(reader, operation(reader, OPERATION_NOT, start), expression(reader, LEVEL_NOT));
    if (reader_accept(reader, FT_MINUS))
        return add(reader, operation(reader, OPERATION_NEGATE, start),
                   expression(reader, LEVEL_NEGATE));
    FormulaNode *phrase = selection(reader);
    if (!reader_accept(reader, FT_DEFINES))
        return phrase;
    phrase = add(reader, operation(reader, OPERATION_DEFINES, start), phrase);
    return add(reader, phrase, formula(reader));
}

static FormulaNode *junction(Reader *reader, FormulaNode *first, FormulaTokenKind sign)
{
    FormulaNode *phrase = wrap(reader, sign == FT_AND ? NODE_AND : NODE_OR, first);
    do
        add(reader, phrase, expression(reader, infixes[sign].level + 1));
    while (reader_accept(reader, sign));
    return phrase;
}

static FormulaNode *infix(Reader *reader, FormulaNode *left, FormulaTokenKind sign)
{
    const struct Infix *rule = &infixes[sign];
    if (sign == FT_HAS_TYPE)
        return typed(reader, left);
    if (sign == FT_AND || sign == FT_OR)
        return junction(reader, left, sign);
    FormulaNode *phrase = add(reader, operation(reader, rule->operation, left->span), left);
    if (sign == FT_STAR)
        return phrase;
    add(reader, phrase, expression(reader, rule->level + (rule->grouping != GROUP_RIGHT)));
    if (rule->grouping == GROUP_NOT && infixes[reader_peek(reader, 0)->kind].level == rule->level)
        reader_fail(reader, here(reader),
                    "these operators do not chain; join the parts with '&' or add parentheses");
    return phrase;
}

static FormulaNode *expression(Reader *reader, Level loosest)
{
    reader_check_depth(reader, ++reader->depth);
    FormulaNode *phrase = operand(reader);
    while (infixes[reader_peek(reader, 0)->kind].level >= loosest)
        phrase = infix(reader, phrase, reader_take(reader)->kind);
    reader->depth--;
    return phrase;
}

FormulaNode *parse_formula(Arena *arena, Diagnostics *diagnostics, Excerpt text)
{
    Reader reader;
    if (!reader_start(&reader, arena, diagnostics, text))
        return NULL;
    FormulaNode *phrase = formula(&reader);
    if (reader_sees(&reader, FT_CLOSE))
        reader_fail(&reader, here(&reader), "this ')' closes no '('");
    reader_expect(&reader, FT_END, "an operator or the end of the formula");
    return reader.failed ? NULL : phrase;
}
