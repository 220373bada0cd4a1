#include "front/jml/item.h"

#include <string.h>

typedef void ParseRest(JavaParser *parser, JmlItem *item);

static void add_expression(JavaParser *parser, JmlItem *item)
{
    Syntax *expression = java_parse_expression(parser);
    PUSH(parser->arena, &item->expressions, expression);
}

static void skip_braces(JavaParser *parser)
{
    for (int open = 0; !sees(parser, JT_END);) {
        open += sees(parser, JT_OPEN_BRACE) - sees(parser, JT_CLOSE_BRACE);
        parser->next++;
        if (open == 0)
            return;
    }
}

/* A keyword that starts a line, where the line before ends in an operand. */
static bool sees_next_clause(const JavaParser *parser)
{
    const JavaToken *last = &parser->tokens.items[parser->next - 1];
    const JavaToken *next = peek(parser, 0);
    bool is_complete = last->kind < JT_OPEN || last->kind == JT_CLOSE ||
                       last->kind == JT_CLOSE_BRACKET || last->kind == JT_STAR;
    return is_complete &&
           jml_is_clause_word(next->kind == JT_NAME ? next->name
                                                    : java_token_spelling(next->kind)) &&
           memchr(parser->source->text + last->end, '\n', next->start - last->end);
}

/* Up to the clause's semicolon; those of a quantifier stand in parentheses. */
static void skip(JavaParser *parser, JmlItem *item)
{
    (void)item;
    while (!takes(parser, JT_SEMICOLON) && !sees(parser, JT_END)) {
        if (sees_next_clause(parser))
            java_parser_expected(parser, "';'");
        if (sees(parser, JT_OPEN_BRACE))
            skip_braces(parser);
        else
            parser->next = peek(parser, 0)->partner ? peek(parser, 0)->partner : parser->next + 1;
    }
}

static void nothing(JavaParser *parser, JmlItem *item)
{
    (void)item;
    takes(parser, JT_SEMICOLON);
}

static void predicate(JavaParser *parser, JmlItem *item)
{
    add_expression(parser, item);
    java_expect(parser, JT_SEMICOLON);
}

static void list(JavaParser *parser, JmlItem *item)
{
    do
        add_expression(parser, item);
    while (takes(parser, JT_COMMA));
    java_expect(parser, JT_SEMICOLON);
}

/* assertion: expression [":" message] ["\by" proof] ";". The proof is for another verifier. */
static void assertion(JavaParser *parser, JmlItem *item)
{
    add_expression(parser, item);
    if (takes(parser, JT_COLON))
        java_parse_expression(parser);
    if (!java_sees_word(parser, 0, "\\by")) {
        java_expect(parser, JT_SEMICOLON);
    } else if (takes(parser, JT_NAME) && sees(parser, JT_OPEN_BRACE)) {
        skip_braces(parser);
        takes(parser, JT_SEMICOLON);
    } else {
        skip(parser, item);
    }
}

/* constraint: expression ["for" methods] ";" */
static void constraint(JavaParser *parser, JmlItem *item)
{
    add_expression(parser, item);
    if (takes(parser, JT_FOR) && !java_sees_word(parser, 0, "\\everything")) {
        item->kind = JML_FOREIGN;
        item->keyword = "constraint ... for";
        skip(parser, item);
        return;
    }
    if (java_sees_word(parser, 0, "\\everything"))
        parser->next++;
    java_expect(parser, JT_SEMICOLON);
}

/* signals: "(" type [name] ")" [expression] ";" */
static void signals(JavaParser *parser, JmlItem *item)
{
    Declaration *exception = NEW(parser->arena, Declaration);
    exception->kind = DECLARATION_VARIABLE;
    java_expect(parser, JT_OPEN);
    exception->type = java_parse_type(parser);
    if (sees(parser, JT_NAME))
        exception->name = java_expect_name(parser, &exception->name_span);
    java_expect(parser, JT_CLOSE);
    PUSH(parser->arena, &item->declarations, exception);
    if (!takes(parser, JT_SEMICOLON))
        predicate(parser, item);
}

/* signals_only: ("\nothing" | type {"," type}) ";" */
static void signals_only(JavaParser *parser, JmlItem *item)
{
    if (java_sees_word(parser, 0, "\\nothing"))
        parser->next++;
    else
        item->expressions = java_parse_types(parser, JT_COMMA);
    java_expect(parser, JT_SEMICOLON);
}

static unsigned take_flags(JavaParser *parser);

/* old: modifiers type name "=" expression {"," ...} ";" */
static void old(JavaParser *parser, JmlItem *item)
{
    take_flags(parser);
    Declaration *head = java_parse_modifiers(parser);
    head->type = java_parse_type(parser);
    java_parse_variables(parser, head, &item->declarations);
    for (size_t i = 0; i < item->declarations.count; i++)
        if (!item->declarations.items[i]->value)
            java_parser_fail(parser, item->declarations.items[i]->name_span,
                             "an 'old' variable needs a value");
    java_expect(parser, JT_SEMICOLON);
}

/* represents: field (("=" | "<-") expression {"," expression} | "\such_that" expression) ";" */
static void represents(JavaParser *parser, JmlItem *item)
{
    Syntax *field = java_parse_postfix(parser);
    PUSH(parser->arena, &item->expressions, field);
    if (java_sees_word(parser, 0, "\\such_that")) {
        skip(parser, item);
        return;
    }
    java_expect(parser, takes(parser, JT_LESS) ? JT_MINUS : JT_ASSIGN);
    list(parser, item);
}

/* maps: location "\into" group {"," group} ";" */
static void maps(JavaParser *parser, JmlItem *item)
{
    add_expression(parser, item);
    if (!java_sees_word(parser, 0, "\\into"))
        java_parser_expected(parser, "'\\into'");
    parser->next++;
    list(parser, item);
}

/* The words of a row are synonyms. Each may also end in "_redundantly". */
static const struct ClauseForm {
    const char *words;
    JmlKind kind;
    ParseRest *parse_rest;
} clause_forms[] = {
    {"also", JML_ALSO, nothing},
    {"behavior behaviour model_behavior model_behaviour", JML_BEHAVIOR, nothing},
    {"normal_behavior normal_behaviour", JML_NORMAL_BEHAVIOR, nothing},
    {"exceptional_behavior exceptional_behaviour", JML_EXCEPTIONAL_BEHAVIOR, nothing},
    {"{|", JML_OPEN_CASES, nothing},
    {"|}", JML_CLOSE_CASES, nothing},
    {"requires pre", JML_REQUIRES, predicate},
    {"ensures post", JML_ENSURES, predicate},
    {"signals exsures", JML_SIGNALS, signals},
    {"signals_only", JML_SIGNALS_ONLY, signals_only},
    {"old", JML_OLD, old},
    {"assignable assigns assigning modifiable modifies modifying writes", JML_ASSIGNABLE, list},
    {"decreases decreasing loop_decreases loop_variant measured_by", JML_DECREASES, list},
    {"invariant", JML_INVARIANT, predicate},
    {"initially", JML_INITIALLY, predicate},
    {"constraint", JML_CONSTRAINT, constraint},
    {"represents", JML_REPRESENTS, represents},
    {"in", JML_IN, list},
    {"maps", JML_MAPS, maps},
    {"assert hence_by", JML_ASSERT, assertion},
    {"check", JML_CHECK, assertion},
    {"assume", JML_ASSUME, assertion},
    {"unreachable", JML_UNREACHABLE, nothing},
    {"set", JML_SET, predicate},
    {"loop_invariant maintaining maintains", JML_LOOP_INVARIANT, predicate},
    {"loop_assignable loop_assigns loop_modifies loop_writes", JML_LOOP_ASSIGNABLE, list},
    {"accessible reads callable captures duration working_space when readable writable "
     "monitors_for determines",
     JML_UNCHECKED, skip},
    {"diverges show use debug comment reachable import merge_point merge_proc", JML_HINT, skip},
    {"split inline_loop", JML_HINT, nothing},
    {"axiom forall recommends havoc breaks continues returns requires_free ensures_free "
     "assignable_free invariant_free loop_invariant_free",
     JML_FOREIGN, skip},
    {"implies_that for_example refining begin end halt initializer static_initializer "
     "loop_contract model_program break_behavior continue_behavior return_behavior",
     JML_FOREIGN, nothing},
};

static const struct {
    const char *words;
    unsigned flag;
} modifier_forms[] = {
    {"pure spec_pure strictly_pure no_state heap_free function", JML_PURE},
    {"helper", JML_HELPER},
    {"spec_public spec_protected", JML_SPEC_PUBLIC},
    {"nullable", JML_NULLABLE},
    {"non_null", JML_NON_NULL},
    {"nullable_by_default", JML_NULLABLE_BY_DEFAULT},
    {"non_null_by_default", JML_NON_NULL_BY_DEFAULT},
    {"ghost", JML_GHOST},
    {"model", JML_MODEL},
    {"instance", JML_INSTANCE},
    {"code_java_math", JML_CODE_WRAPS},
    {"code_safe_math", JML_CODE_CHECKED},
    {"code_bigint_math", JML_CODE_MATH},
    {"spec_java_math", JML_SPEC_WRAPS},
    {"spec_safe_math", JML_SPEC_CHECKED},
    {"spec_bigint_math", JML_SPEC_MATH},
    {"inline", JML_INLINE},
    {"code two_state skipesc skiprac monitored uninitialized peer rep readonly", JML_IDLE},
};

static bool is_among(const char *words, const char *word, size_t length)
{
    for (const char *at = words; *at; at += strspn(at, " ")) {
        size_t own = strcspn(at, " ");
        if (own == length && strncmp(at, word, length) == 0)
            return true;
        at += own;
    }
    return false;
}

static const struct ClauseForm *clause_form(const char *word)
{
    const char *suffix = strstr(word, "_redundantly");
    size_t length =
        suffix && !suffix[strlen("_redundantly")] ? (size_t)(suffix - word) : strlen(word);
    for (size_t i = 0; i < COUNT_OF(clause_forms); i++)
        if (is_among(clause_forms[i].words, word, length))
            return &clause_forms[i];
    return NULL;
}

static unsigned modifier_flag(const char *word)
{
    for (size_t i = 0; i < COUNT_OF(modifier_forms); i++)
        if (is_among(modifier_forms[i].words, word, strlen(word)))
            return modifier_forms[i].flag;
    return 0;
}

bool jml_is_clause_word(const char *word)
{
    return clause_form(word);
}

bool jml_is_modifier_word(const char *word)
{
    return modifier_flag(word);
}

bool jml_stands_alone(const char *word)
{
    return strstr(word, "behavio") || strcmp(word, "unreachable") == 0;
}

static const char *next_word(const JavaParser *parser)
{
    const JavaToken *token = peek(parser, 0);
    return token->kind == JT_NAME ? token->name : java_token_spelling(token->kind);
}

static unsigned take_flags(JavaParser *parser)
{
    unsigned flags = 0;
    for (; modifier_flag(next_word(parser)); parser->next++)
        flags |= modifier_flag(next_word(parser));
    return flags;
}

static void add_words(Arena *arena, const char *words, StringList *list)
{
    for (const char *at = words; *at; at += strspn(at, " ")) {
        size_t length = strcspn(at, " ");
        PUSH(arena, list, arena_string(arena, at, length));
        at += length;
    }
}

static _Noreturn void fail_unknown(JavaParser *parser)
{
    if (!sees(parser, JT_NAME))
        java_parser_expected(parser, "a JML keyword");
    StringList words = {0};
    for (size_t i = 0; i < COUNT_OF(clause_forms); i++)
        add_words(parser->arena, clause_forms[i].words, &words);
    for (size_t i = 0; i < COUNT_OF(modifier_forms); i++)
        add_words(parser->arena, modifier_forms[i].words, &words);
    const char *close = closest_name(next_word(parser), words);
    java_parser_fail(
        parser, java_next_span(parser),
        arena_format(parser->arena, "'%s' is no JML keyword%s", next_word(parser),
                     close ? arena_format(parser->arena, "; did you mean '%s'?", close) : ""));
}

static Declaration *parse_parameter(JavaParser *parser, JmlItemList *items)
{
    JmlItem *modifiers = NEW(parser->arena, JmlItem);
    *modifiers = (JmlItem){JML_MODIFIERS, next_word(parser), .span = java_next_span(parser)};
    Declaration *parameter = java_parse_modifiers(parser);
    modifiers->flags = take_flags(parser);
    java_parse_modifiers(parser);
    parameter->type = java_parse_element_type(parser);
    unsigned of_array = take_flags(parser);
    modifiers->flags |= of_array & JML_NULLABLE ? JML_NULLABLE_ARRAY : 0;
    parameter->type = java_parse_dimensions(parser, parameter->type);
    parameter->name = java_expect_name(parser, &parameter->name_span);
    parameter->type = java_parse_dimensions(parser, parameter->type);
    PUSH(parser->arena, &modifiers->declarations, parameter);
    if (modifiers->flags)
        PUSH(parser->arena, items, modifiers);
    return parameter;
}

/* Only the value of a model method counts, so the clauses of its loops become empty statements. */
static void drop_loop_clauses(JavaParser *parser)
{
    size_t start = parser->next;
    skip_braces(parser);
    size_t end = parser->next;
    JavaToken *tokens = parser->tokens.items;
    for (parser->next = start + 1; parser->next < end;) {
        size_t first = parser->next;
        JavaTokenKind before = tokens[first - 1].kind;
        JavaTokenKind after = peek(parser, 1)->kind;
        const struct ClauseForm *form =
            sees(parser, JT_NAME) ? clause_form(next_word(parser)) : NULL;
        bool is_clause =
            form &&
            (form->kind == JML_LOOP_INVARIANT || form->kind == JML_DECREASES ||
             form->kind == JML_LOOP_ASSIGNABLE) &&
            (after <= JT_OPEN || after == JT_NOT) &&
            (before == JT_SEMICOLON || before == JT_OPEN_BRACE || before == JT_CLOSE_BRACE);
        parser->next++;
        if (is_clause)
            form->parse_rest(parser, &(JmlItem){0});
        for (size_t i = first; is_clause && i < parser->next; i++)
            tokens[i] = (JavaToken){JT_SEMICOLON, tokens[i].start, .end = tokens[i].end};
    }
    parser->next = start;
}

/* method: name "(" parameters ")" ["throws" types] (block | ";") */
static void parse_model_method(JavaParser *parser, Declaration *method, JmlItemList *items)
{
    method->kind = DECLARATION_METHOD;
    method->name = java_expect_name(parser, &method->name_span);
    java_expect(parser, JT_OPEN);
    while (!takes(parser, JT_CLOSE)) {
        if (method->parameters.count)
            java_expect(parser, JT_COMMA);
        Declaration *parameter = parse_parameter(parser, items);

        PUSH(parser->arena, &method->parameters, parameter);
    }
    if (takes(parser, JT_THROWS))
        method->types = java_parse_types(parser, JT_COMMA);
    if (sees(parser, JT_OPEN_BRACE))
        drop_loop_clauses(parser);
    if (!takes(parser, JT_SEMICOLON))
        method->value = java_parse_block(parser);
    method->span.end = parser->tokens.items[parser->next - 1].end;
}

/* declaration: [type-parameters] type (method | variables ";") */
static void parse_declaration(JavaParser *parser, JmlItem *item, JmlItemList *items)
{
    item->kind = JML_DECLARATION;
    item->keyword = item->flags & JML_GHOST ? "ghost" : "model";
    Declaration *head = NEW(parser->arena, Declaration);
    *head = (Declaration){DECLARATION_VARIABLE, item->modifiers, .span = item->span};
    if (java_sees_class(parser)) {
        item->kind = JML_FOREIGN;
        item->keyword = "model class";
        java_parse_class(parser, head);
        return;
    }
    head->type_parameters = java_parse_type_parameters(parser);
    head->type = java_parse_type(parser);
    if (peek(parser, 1)->kind == JT_OPEN) {
        parse_model_method(parser, head, items);
        PUSH(parser->arena, &item->declarations, head);
        return;
    }
    java_parse_variables(parser, head, &item->declarations);
    java_expect(parser, JT_SEMICOLON);
}

/* item: modifiers [declaration | keyword rest] */
static void parse_item(JavaParser *parser, JmlItemList *items)
{
    JmlItem *item = NEW(parser->arena, JmlItem);
    *item = (JmlItem){JML_MODIFIERS, next_word(parser), .span = java_next_span(parser)};
    for (size_t before = SIZE_MAX; before != parser->next;) {
        before = parser->next;
        item->modifiers |= java_parse_modifiers(parser)->modifiers;
        item->flags |= take_flags(parser);
    }
    const struct ClauseForm *form = clause_form(next_word(parser));
    if (item->flags & (JML_GHOST | JML_MODEL) && !sees(parser, JT_IMPORT)) {
        parse_declaration(parser, item, items);
    } else if (form) {
        unsigned others = item->flags & ~(unsigned)(JML_INSTANCE | JML_MODEL | JML_IDLE);
        if (others)
            PUSH(parser->arena, items, arena_copy(parser->arena, item, sizeof *item));
        item->kind = form->kind;
        item->keyword = next_word(parser);
        item->span = java_next_span(parser);
        parser->next++;
        form->parse_rest(parser, item);
    } else if (!item->flags || !(takes(parser, JT_SEMICOLON) || sees(parser, JT_END))) {
        fail_unknown(parser);
    }
    item->span.end = parser->tokens.items[parser->next - 1].end;
    PUSH(parser->arena, items, item);
}

static JmlItemList parse_items(JavaParser *parser)
{
    JmlItemList items = {0};
    while (!sees(parser, JT_END))
        if (!takes(parser, JT_SEMICOLON))
            parse_item(parser, &items);
    return items;
}

JmlItemList jml_parse_items(JavaParser *parser)
{
    if (setjmp(parser->failure))
        return (JmlItemList){0};
    return parse_items(parser);
}
