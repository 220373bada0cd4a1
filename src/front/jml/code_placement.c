/* JML among statements becomes a SYNTAX_ANNOTATION, which is lowered to a statement that knows the
 * variables in scope. The clauses of a loop are kept by the loop's place. */
#include "front/jml/placement.h"

#include <string.h>

Syntax *annotation_of(Placement *placement, JmlItemList items, Span span)
{
    Arena *arena = placement->arena;
    table_put(arena, &placement->jml->statements, place_of(span),
              arena_copy(arena, &items, sizeof items));
    Syntax *annotation = NEW(arena, Syntax);
    *annotation = (Syntax){SYNTAX_ANNOTATION, .span = span};
    return annotation;
}

static bool is_loop(const Syntax *syntax)
{
    return syntax && (syntax->kind == SYNTAX_WHILE || syntax->kind == SYNTAX_DO ||
                      syntax->kind == SYNTAX_FOR || syntax->kind == SYNTAX_FOR_EACH);
}

static const Syntax *loop_of(const Syntax *statement)
{
    while (statement && statement->kind == SYNTAX_LABELLED)
        statement = statement->body;
    return is_loop(statement) ? statement : NULL;
}

static void add_to_loop(Placement *placement, const Syntax *loop, JmlItem *item)
{
    Table *loops = &placement->jml->loops;
    JmlItemList *items = table_get(loops, place_of(loop->span));
    if (!items) {
        items = NEW(placement->arena, JmlItemList);
        table_put(placement->arena, loops, place_of(loop->span), items);
    }
    PUSH(placement->arena, items, item);
}

static bool mentions_count(const Placement *placement, uint32_t from, uint32_t to)
{
    const char *text = placement->text->text;
    for (const char *at = text + from; (at = memchr(at, '\\', (size_t)(text + to - at))); at++)
        if (strncmp(at, "\\count", strlen("\\count")) == 0 ||
            strncmp(at, "\\index", strlen("\\index")) == 0)
            return true;
    return false;
}

static Syntax *leaf(Arena *arena, SyntaxKind kind, JavaTokenKind token, Span span)
{
    Syntax *syntax = NEW(arena, Syntax);
    *syntax = (Syntax){kind, token, .span = span};
    return syntax;
}

/* \count is a ghost variable, which starts at 0 and goes up after each round. */
static JmlItem *declare_count(Placement *placement, const Syntax *loop)
{
    Arena *arena = placement->arena;
    Span span = {loop->span.source, loop->span.start, loop->span.start + 1};
    Declaration *count = NEW(arena, Declaration);
    *count = (Declaration){.kind = DECLARATION_VARIABLE,
                           .name = java_intern(&placement->jml->checker->words, "\\count"),
                           .name_span = span,
                           .type = leaf(arena, SYNTAX_PRIMITIVE_TYPE, JT_INT, span),
                           .value = leaf(arena, SYNTAX_LITERAL, JT_INT_LITERAL, span)};
    JmlItem *step =
        assignment_item(arena, count, leaf(arena, SYNTAX_LITERAL, JT_INT_LITERAL, span));
    step->expressions.items[0]->token = JT_PLUS;
    step->expressions.items[0]->right->number = 1;
    step->counted = loop->span;
    add_to_loop(placement, loop, step);
    JmlItem *item = NEW(arena, JmlItem);
    *item = (JmlItem){
        JML_DECLARATION,      "ghost", span, .flags = JML_GHOST, .scope_end = loop->span.end,
        .counted = loop->span};
    PUSH(arena, &item->declarations, count);
    return item;
}

static bool is_about_loop(JmlKind kind)
{
    return kind == JML_LOOP_INVARIANT || kind == JML_LOOP_ASSIGNABLE || kind == JML_INVARIANT ||
           kind == JML_ASSIGNABLE || kind == JML_DECREASES;
}

/* A place between statements. */
typedef struct {
    const Syntax *next;  /* or NULL */
    const Syntax *outer; /* the statement that has it */
    uint32_t token;
} Between;

static void place_statement(Placement *placement, Between place, JmlItem *item, JmlItemList *items)
{
    const Syntax *loop = loop_of(place.next);
    if (!loop && is_loop(place.outer))
        loop = place.outer;
    item->scope_end = place.outer->span.end;
    if (item->kind == JML_MODIFIERS || !item_matters(placement, item))
        return;
    if (loop && is_about_loop(item->kind)) {
        add_to_loop(placement, loop, item);
    } else if ((item->kind >= JML_ALSO && item->kind <= JML_ASSIGNABLE) ||
               (is_about_loop(item->kind) && items->count &&
                items->items[items->count - 1]->kind == JML_FOREIGN)) {
        item->kind = JML_FOREIGN;
        item->expressions.count = 0;
        item->keyword = "the contract of a statement";
        PUSH(placement->arena, items, item);
    } else if (item->kind == JML_FOREIGN || (item->kind >= JML_ASSERT && item->kind <= JML_SET) ||
               (item->kind == JML_DECLARATION &&
                item->declarations.items[0]->kind == DECLARATION_VARIABLE)) {
        PUSH(placement->arena, items, item);
    } else {
        jml_error(placement->jml, item->span, "'%s' cannot stand here%s", item->keyword,
                  is_about_loop(item->kind) ? "; it belongs just before a loop" : "");
    }
}

/* The statement that the JML at the place makes, or NULL. */
static Syntax *place_between(Placement *placement, Between place)
{
    const JmlRun *run = take_run(placement, place.token, place.token);
    JmlItemList items = {0};
    for (size_t i = 0; run && i < run->items.count; i++)
        place_statement(placement, place, run->items.items[i], &items);
    const Syntax *loop = place.outer->kind == SYNTAX_LABELLED ? NULL : loop_of(place.next);
    if (loop &&
        mentions_count(placement, run ? run->span.start : loop->span.start, loop->span.end)) {
        JmlItem *count = declare_count(placement, loop);
        PUSH(placement->arena, &items, count);
    }
    if (items.count == 0)
        return NULL;
    return annotation_of(placement, items, items.items[0]->span);
}

/* `end` is the token after the last statement. */
static void place_in_list(Placement *placement, Syntax *outer, const Syntax *scope, uint32_t end)
{
    SyntaxList statements = {0};
    for (size_t i = 0; i <= outer->items.count; i++) {
        Syntax *next = i < outer->items.count ? outer->items.items[i] : NULL;
        Syntax *annotation =
            place_between(placement, (Between){next, scope, next ? next->span.start : end});
        place_in_code(placement, next);
        if (annotation)
            PUSH(placement->arena, &statements, annotation);
        if (next)
            PUSH(placement->arena, &statements, next);
    }
    outer->items = statements;
}

static void place_in_body(Placement *placement, const Syntax *outer, Syntax **body)
{
    Syntax *statement = *body;
    if (!statement)
        return;
    Syntax *annotation =
        place_between(placement, (Between){statement, outer, statement->span.start});
    place_in_code(placement, statement);
    if (!annotation)
        return;
    *body = leaf(placement->arena, SYNTAX_BLOCK, JT_END, statement->span);
    (*body)->is_implicit = true;
    PUSH(placement->arena, &(*body)->items, annotation);
    PUSH(placement->arena, &(*body)->items, statement);
}

static void place_in_switch(Placement *placement, const Syntax *choice)
{
    for (size_t i = 0; i < choice->items.count; i++) {
        Syntax *branch = choice->items.items[i];
        uint32_t end = i + 1 < choice->items.count ? choice->items.items[i + 1]->span.start
                                                   : choice->span.end - 1;
        place_in_list(placement, branch, choice, branch->token == JT_ARROW ? UINT32_MAX : end);
    }
}

static void place_in_all(Placement *placement, SyntaxList list)
{
    for (size_t i = 0; i < list.count; i++)
        place_in_code(placement, list.items[i]);
}

void place_in_code(Placement *placement, Syntax *syntax)
{
    if (!syntax || !has_runs(placement, syntax->span))
        return;
    if (syntax->kind == SYNTAX_BLOCK)
        place_in_list(placement, syntax, syntax,
                      syntax->is_implicit ? UINT32_MAX : syntax->span.end - 1);
    else if (syntax->kind == SYNTAX_SWITCH)
        place_in_switch(placement, syntax);
    else
        place_in_all(placement, syntax->items);
    place_in_all(placement, syntax->others);
    place_in_code(placement, syntax->left);
    place_in_code(placement, syntax->right);
    if (is_loop(syntax) || syntax->kind == SYNTAX_IF || syntax->kind == SYNTAX_LABELLED) {
        place_in_body(placement, syntax, &syntax->body);
        place_in_body(placement, syntax, &syntax->otherwise);
    } else {
        place_in_code(placement, syntax->body);
        place_in_code(placement, syntax->otherwise);
    }
    for (size_t i = 0; i < syntax->variables.count; i++)
        place_in_code(placement, syntax->variables.items[i]->value);
    if (syntax->declaration && syntax->declaration->kind <= DECLARATION_RECORD)
        place_in_class(placement, syntax->declaration);
}
