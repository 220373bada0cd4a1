#include "front/jahob/item.h"

#include "front/jahob/item_lexer.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    Arena *arena;
    Diagnostics *diagnostics;
    ItemTokenList words;
    size_t position;
    bool failed;   /* from then on, only the end is seen */
    size_t errors; /* how many there were when the item began */
    ItemList *items;
} Parser;

static const ItemToken *peek(const Parser *parser, size_t ahead)
{
    size_t last = parser->words.count - 1;
    size_t position = parser->position + ahead;
    return &parser->words.items[parser->failed || position > last ? last : position];
}

static const ItemToken *take(Parser *parser)
{
    const ItemToken *word = peek(parser, 0);
    parser->position += word->kind != IT_END;
    return word;
}

static bool is(const ItemToken *word, const char *text)
{
    return strcmp(word->text, text) == 0;
}

static bool accept(Parser *parser, const char *text)
{
    return is(peek(parser, 0), text) && take(parser);
}

static void fail_expecting(Parser *parser, const char *expected)
{
    const ItemToken *word = peek(parser, 0);
    if (parser->failed)
        return;
    const char *found = word->kind == IT_STRING ? "found a formula" : "but the annotation ends";
    if (word->text[0])
        found = arena_format(parser->arena, "found '%s'", word->text);
    diagnose(parser->diagnostics, SEVERITY_ERROR, word->excerpt.span, "expected %s, %s", expected,
             found);
    parser->failed = true;
}

static void expect(Parser *parser, const char *text)
{
    if (!accept(parser, text))
        fail_expecting(parser, arena_format(parser->arena, "'%s'", text));
}

static const ItemToken *expect_kind(Parser *parser, ItemTokenKind kind, const char *expected)
{
    if (peek(parser, 0)->kind != kind)
        fail_expecting(parser, expected);
    return take(parser);
}

static void finish(Parser *parser, Item *item)
{
    if (parser->diagnostics->errors == parser->errors)
        PUSH(parser->arena, parser->items, item);
    parser->errors = parser->diagnostics->errors;
}

static FormulaNode *quoted_formula(Parser *parser)
{
    const ItemToken *word = expect_kind(parser, IT_STRING, "a formula in quotes");
    return parser->failed ? NULL : parse_formula(parser->arena, parser->diagnostics, word->excerpt);
}

/* A formula that is one word needs no quotes. */
static FormulaNode *term(Parser *parser)
{
    ItemTokenKind kind = peek(parser, 0)->kind;
    if (kind != IT_NAME && kind != IT_NUMBER)
        return quoted_formula(parser);
    return parse_formula(parser->arena, parser->diagnostics, take(parser)->excerpt);
}

static FormulaType *sort(Parser *parser)
{
    const ItemToken *word =
        peek(parser, 0)->kind == IT_STRING
            ? take(parser)
            : expect_kind(parser, IT_NAME, "a type, in quotes unless it is one word");
    return parser->failed ? NULL : parse_sort(parser->arena, parser->diagnostics, word->excerpt);
}

static void name(Parser *parser, Item *item)
{
    const ItemToken *word = expect_kind(parser, IT_NAME, "a name");
    item->name = word->text + (word->text[0] == '@');
    item->name_span = word->excerpt.span;
}

static void nothing(Parser *parser, Item *item)
{
    (void)parser;
    (void)item;
}

static void terms(Parser *parser, Item *item)
{
    do {
        FormulaNode *phrase = term(parser);
        PUSH(parser->arena, &item->terms, phrase);
    } while (accept(parser, ","));
}

/* labelled: [ ( name | string ) : | '(' string ')' ] string */
static void labelled(Parser *parser, Item *item)
{
    ItemTokenKind kind = peek(parser, 0)->kind;
    if ((kind == IT_NAME || kind == IT_STRING) && is(peek(parser, 1), ":")) {
        item->label = excerpt_string(parser->arena, take(parser)->excerpt);
        take(parser);
    } else if (is(peek(parser, 0), "(") && peek(parser, 1)->kind == IT_STRING) {
        take(parser);
        item->label = excerpt_string(parser->arena, take(parser)->excerpt);
        expect(parser, ")");
    }
    item->formula = quoted_formula(parser);
}

static void skip_names(Parser *parser)
{
    do
        expect_kind(parser, IT_NAME, "a name");
    while (accept(parser, ","));
}

/* fact: labelled [ from names ] [ forSuch names ]. Every known fact is used, named or not. */
static void fact(Parser *parser, Item *item)
{
    labelled(parser, item);
    if (accept(parser, "from") || accept(parser, "by"))
        skip_names(parser);
    item->is_generalised = accept(parser, "forSuch");
    if (item->is_generalised)
        skip_names(parser);
}

static void such_that(Parser *parser, Item *item)
{
    if (accept(parser, "suchThat") || accept(parser, "ST"))
        labelled(parser, item);
}

/* variable: name [ :: sort ] */
static void variable(Parser *parser, Item *item)
{
    name(parser, item);
    FormulaNode *phrase = formula_node_new(parser->arena, NODE_NAME, item->name_span);
    phrase->name = item->name;
    phrase->written = accept(parser, "::") ? sort(parser) : NULL;
    PUSH(parser->arena, &item->terms, phrase);
}

static void pick(Parser *parser, Item *item)
{
    do
        variable(parser, item);
    while (accept(parser, ","));
    such_that(parser, item);
}

static void induct(Parser *parser, Item *item)
{
    labelled(parser, item);
    expect(parser, "over");
    variable(parser, item);
}

static void havoc(Parser *parser, Item *item)
{
    terms(parser, item);
    such_that(parser, item);
}

static void instantiate(Parser *parser, Item *item)
{
    labelled(parser, item);
    expect(parser, "with");
    terms(parser, item);
}

static void terms_for_fact(Parser *parser, Item *item)
{
    terms(parser, item);
    expect(parser, "for");
    fact(parser, item);
}

static void showed_case(Parser *parser, Item *item)
{
    item->number = strtoll(expect_kind(parser, IT_NUMBER, "a number")->text, NULL, 10);
    expect(parser, "of");
    fact(parser, item);
}

static void arguments(Parser *parser, Item *item)
{
    expect(parser, "(");
    terms(parser, item);
    expect(parser, ")");
}

/* specvar name :: sort [ = term ] */
static void specvar(Parser *parser, Item *item)
{
    name(parser, item);
    expect(parser, "::");
    item->sort = sort(parser);
    if (accept(parser, "="))
        item->formula = term(parser);
}

static void definition(Parser *parser, Item *item)
{
    const FormulaNode *equation = quoted_formula(parser);
    if (!equation)
        return;
    if (!formula_node_is(equation, OPERATION_DEFINES) ||
        equation->operands.items[0]->kind != NODE_NAME) {
        diagnose(parser->diagnostics, SEVERITY_ERROR, equation->span,
                 "a definition has the form \"name == value\"");
        return;
    }
    item->name = equation->operands.items[0]->name;
    item->name_span = equation->operands.items[0]->span;
    item->formula = equation->operands.items[1];
}

/* definitions: string { [ ; ] string }, each an item of its own */
static void definitions(Parser *parser, Item *item)
{
    for (;;) {
        definition(parser, item);
        accept(parser, ";");
        if (peek(parser, 0)->kind != IT_STRING || is(peek(parser, 1), ":="))
            return;
        finish(parser, arena_copy(parser->arena, item, sizeof *item));
    }
}

/* signals: name labelled */
static void signals(Parser *parser, Item *item)
{
    name(parser, item);
    labelled(parser, item);
}

static const struct Keyword {
    const char *text;
    ItemKind kind;
    void (*parse)(Parser *parser, Item *item);
} keywords[] = {
    {"requires", ITEM_REQUIRES, labelled},
    {"modifies", ITEM_MODIFIES, terms},
    {"ensures", ITEM_ENSURES, labelled},
    {"signals", ITEM_SIGNALS, signals},
    {"invariant", ITEM_INVARIANT, labelled},
    {"inv", ITEM_INVARIANT, labelled},
    {"specvar", ITEM_SPECVAR, specvar},
    {"vardefs", ITEM_DEFINITION, definitions},
    {"constdefs", ITEM_DEFINITION, definitions},
    {"lemma", ITEM_LEMMA, labelled},
    {"claimedby", ITEM_CLAIMED_BY, name},
    {"readonly", ITEM_READONLY, nothing},
    {"hidden", ITEM_HIDDEN, nothing},
    {"assert", ITEM_ASSERT, fact},
    {"note", ITEM_NOTE, fact},
    {"noteThat", ITEM_NOTE, fact},
    {"split", ITEM_NOTE, fact},
    {"noteOnly", ITEM_NOTE, fact},
    {"assume", ITEM_ASSUME, labelled},
    {"havoc", ITEM_HAVOC, havoc},
    {"track", ITEM_TRACK, arguments},
    {"incorporate", ITEM_OWNERSHIP, arguments},
    {"release", ITEM_OWNERSHIP, arguments},
    {"mp", ITEM_MODUS_PONENS, fact},
    {"instantiate", ITEM_INSTANTIATE, instantiate},
    {"witness", ITEM_WITNESS, terms_for_fact},
    {"cases", ITEM_CASES, terms_for_fact},
    {"showedcase", ITEM_SHOWED_CASE, showed_case},
    {"contradiction", ITEM_CONTRADICTION, fact},
    {"pickAny", ITEM_PICK_ANY, pick},
    {"pickWitness", ITEM_PICK_WITNESS, pick},
    {"assuming", ITEM_ASSUMING, labelled},
    {"localize", ITEM_LOCALIZE, nothing},
    {"proof", ITEM_LOCALIZE, nothing},
    {"bycontradiction", ITEM_BY_CONTRADICTION, labelled},
    {"induct", ITEM_INDUCT, induct},
};

static const char *const modifier_words[] = {"public",  "private", "static", "ghost",
                                             "ensured", "encap",   "encap+"};

static void fail_unknown(Parser *parser)
{
    const ItemToken *word = peek(parser, 0);
    StringList known = {0};
    for (size_t index = 0; index < COUNT_OF(keywords); index++)
        PUSH(parser->arena, &known, keywords[index].text);
    for (size_t index = 0; index < COUNT_OF(modifier_words); index++)
        PUSH(parser->arena, &known, modifier_words[index]);
    const char *close = word->kind == IT_NAME ? closest_name(word->text, known) : NULL;
    if (!close) {
        fail_expecting(parser, "a keyword such as 'requires', 'invariant' or 'assert'");
        return;
    }
    diagnose(parser->diagnostics, SEVERITY_ERROR, word->excerpt.span,
             "unknown keyword '%s'; did you mean '%s'?", word->text, close);
    parser->failed = true;
}

static bool modifier(Parser *parser, Item *item)
{
    if (accept(parser, "public"))
        item->is_public = true;
    else if (accept(parser, "static"))
        item->is_static = true;
    else if (accept(parser, "ghost"))
        item->is_ghost = true;
    else if (accept(parser, "ensured"))
        item->is_ensured = true;
    else if (accept(parser, "encap"))
        item->encapsulation = ENCAPSULATION_REFERENCE;
    else if (accept(parser, "encap+"))
        item->encapsulation = ENCAPSULATION_CONTENTS;
    else
        return accept(parser, "private");
    return true;
}

static const struct Keyword *keyword_of(const ItemToken *word)
{
    for (size_t index = 0; index < COUNT_OF(keywords); index++)
        if (is(word, keywords[index].text))
            return &keywords[index];
    return NULL;
}

static void assignment(Parser *parser, Item *item)
{
    item->kind = ITEM_ASSIGN;
    item->keyword = ":=";
    FormulaNode *target = term(parser);
    PUSH(parser->arena, &item->terms, target);
    expect(parser, ":=");
    item->formula = term(parser);
}

/* declaration: { modifier } keyword ... | encap | encap+ */
static void declaration(Parser *parser, Item *item)
{
    size_t modifiers = 0;
    while (modifier(parser, item))
        modifiers++;
    const struct Keyword *keyword = keyword_of(peek(parser, 0));
    bool takes_modifiers =
        keyword && keyword->kind >= ITEM_SPECVAR && keyword->kind <= ITEM_INVARIANT;
    if (modifiers == 1 && item->encapsulation != ENCAPSULATION_NONE && !takes_modifiers) {
        item->kind = ITEM_ENCAPSULATED;
        item->keyword = "encap";
    } else if (!keyword) {
        fail_unknown(parser);
    } else if (modifiers > 0 && !takes_modifiers) {
        fail_expecting(parser, "'specvar', 'vardefs' or 'invariant' after a modifier");
    } else {
        item->kind = keyword->kind;
        item->keyword = keyword->text;
        item->span = take(parser)->excerpt.span;
        keyword->parse(parser, item);
    }
}

void parse_items(Arena *arena, Diagnostics *diagnostics, Span annotation, ItemList *items)
{
    Parser parser = {.arena = arena, .diagnostics = diagnostics, .items = items};
    parser.words = annotation_words(arena, diagnostics, annotation);
    parser.errors = diagnostics->errors;
    while (parser.words.count > 0 && peek(&parser, 0)->kind != IT_END) {
        if (accept(&parser, ";"))
            continue;
        Item *item = NEW(arena, Item);
        item->span = peek(&parser, 0)->excerpt.span;
        if (is(peek(&parser, 1), ":="))
            assignment(&parser, item);
        else
            declaration(&parser, item);
        finish(&parser, item);
    }
}

bool item_is_clause(const Item *item)
{
    return item->kind >= ITEM_REQUIRES && item->kind <= ITEM_ENSURES;
}

bool item_opens_branch(const Item *item)
{
    return item->kind >= ITEM_PICK_ANY;
}

static const char *proper_place(const Item *item)
{
    switch (item->kind) {
    case ITEM_CLAIMED_BY:
        return "among the modifiers of a field or a class";
    case ITEM_READONLY:
        return "among the modifiers of a field";
    case ITEM_ENCAPSULATED:
        return "among the modifiers of a field, a method or a parameter";
    case ITEM_HIDDEN:
        return "right after 'new'";
    case ITEM_SPECVAR:
    case ITEM_DEFINITION:
        return "among the members of a class or in a method's body";
    case ITEM_INVARIANT:
        return "among the members of a class, or on or just before a loop";
    case ITEM_LEMMA:
        return "among the members of a class";
    default:
        return item_is_clause(item)
                   ? "in an annotation of its own, just before or after a method's header"
                   : "in a method's body";
    }
}

void item_misplaced(Diagnostics *diagnostics, const Item *item)
{
    diagnose(diagnostics, SEVERITY_ERROR, item->span, "'%s' cannot stand here; it belongs %s",
             item->keyword, proper_place(item));
}
