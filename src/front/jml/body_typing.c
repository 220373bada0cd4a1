/* The JML in a method's body. Each annotation becomes an empty block, to be filled in later. */
#include "front/jml/typing.h"
#include "program/visit.h"

#include <string.h>

typedef struct {
    Variable *variable;
    uint32_t end;
} Ghost;

typedef struct {
    Jml *jml;
    MethodEntry *method;
    VECTOR(Ghost) ghosts;
    Table indexed; /* the places of the loops over arrays, whose \count is their index */
} Body;

/* Lowering gives it a name that no Java can spell. */
static bool is_loop_index(Jml *jml, const Variable *variable)
{
    const char *suffix = strrchr(variable->name, '_');
    return suffix && strcmp(suffix, "_index") == 0 &&
           java_intern(&jml->checker->words, variable->name) != variable->name;
}

static void note_index(void *context, Statement *statement)
{
    Body *body = context;
    const Variable *last = statement->scope;
    if (statement->kind == STATEMENT_LOOP && last && is_loop_index(body->jml, last) &&
        last->span.start > statement->span.start)
        table_put(body->jml->arena, &body->indexed, place_of(statement->span), statement);
}

static Typing typing_at(const Body *body, const Statement *statement)
{
    Jml *jml = body->jml;
    Typing typing = typing_in_method(jml, body->method);
    typing.has_past = true;
    typing.scope = (VariableList){0};
    const char *count = java_intern(&jml->checker->words, "\\count");
    Variable *index = NULL;
    VariableList outwards = {0};
    for (Variable *variable = statement->scope; variable; variable = variable->outer) {
        Variable *named = arena_copy(jml->arena, variable, sizeof *variable);
        named->name = java_intern(&jml->checker->words, variable->name);
        PUSH(jml->arena, &outwards, named->name == variable->name ? variable : named);
        index = !index && is_loop_index(jml, variable) ? variable : index;
    }
    while (outwards.count)
        PUSH(jml->arena, &typing.scope, outwards.items[--outwards.count]);
    if (index) {
        index = arena_copy(jml->arena, index, sizeof *index);
        index->name = count;
        PUSH(jml->arena, &typing.scope, index);
    }
    for (size_t i = 0; i < body->ghosts.count; i++) {
        Ghost ghost = body->ghosts.items[i];
        bool is_outer_count = index && ghost.variable->name == count &&
                              ghost.variable->span.start < index->span.start;
        if (ghost.variable->span.start <= statement->span.start + 1 &&
            statement->span.start < ghost.end && !is_outer_count)
            PUSH(jml->arena, &typing.scope, ghost.variable);
    }
    return typing;
}

static bool is_ghost(const Body *body, const Expression *target)
{
    for (size_t i = 0; i < body->ghosts.count; i++)
        if (body->ghosts.items[i].variable == target->variable)
            return true;
    return target->field && jml_variable_notes(body->jml, target->field->span)->flags & JML_GHOST;
}

/* The clause gets the target, and then its new value. */
static void type_assignment(const Body *body, Typing *typing, JmlClause *clause,
                            const Syntax *syntax)
{
    Jml *jml = body->jml;
    bool is_step = syntax->token == JT_INCREMENT || syntax->token == JT_DECREMENT;
    if (syntax->kind != SYNTAX_ASSIGN && !is_step) {
        typed_clause_add(typing, clause,
                         (JmlFormula){NULL, syntax->span, "a 'set' that is no assignment",
                                      .unsupported_span = syntax->span});
        return;
    }
    JmlFormula target = type_location(typing, syntax->left);
    if (!target.unsupported && target.expression->kind == EXPRESSION_SPECIFIED)
        target = (JmlFormula){NULL, syntax->span, "a 'set' of an element",
                              .unsupported_span = syntax->span};
    typed_clause_add(typing, clause, target);
    if (target.unsupported)
        return;
    if (!is_ghost(body, target.expression))
        jml_error(jml, syntax->left->span, "'set' assigns only ghost variables, and this is none");
    Syntax one = {SYNTAX_LITERAL, JT_INT_LITERAL, syntax->span, .number = 1};
    Syntax update = {SYNTAX_BINARY, syntax->token, syntax->span, .left = syntax->left,
                     .right = is_step ? &one : syntax->right};
    if (is_step)
        update.token = syntax->token == JT_INCREMENT ? JT_PLUS : JT_MINUS;
    const JavaType *type = target.expression->type;
    typed_clause_add(typing, clause,
                     type_formula(typing, syntax->token == JT_ASSIGN ? syntax->right : &update,
                                  is_integral(type) ? jml->bigint : type));
}

static JmlClause *add_clause(const Body *body, const JmlItem *item, Statement *statement)
{
    JmlClause *clause = typed_clause_new(body->jml, item);
    clause->statement = statement;
    PUSH(body->jml->arena, &jml_method_notes(body->jml, &body->method->method)->clauses, clause);
    return clause;
}

static void declare_ghosts(Body *body, Typing *typing, const JmlItem *item, Statement *statement)
{
    Jml *jml = body->jml;
    for (size_t i = 0; i < item->declarations.count; i++) {
        const Declaration *declaration = item->declarations.items[i];
        JmlClause *clause = add_clause(body, item, statement);
        const char *foreign = foreign_type(declaration->type);
        const JavaType *type = typing_resolve(typing, declaration->type);
        if (foreign)
            typed_clause_add(
                typing, clause,
                (JmlFormula){NULL, item->span, foreign, .unsupported_span = item->span});
        else if (declaration->value)
            typed_clause_add(typing, clause, type_formula(typing, declaration->value, type));
        Variable *variable =
            java_variable_new(jml->checker, declaration->name, declaration->name_span, type);
        PUSH(jml->arena, &clause->variables, variable);
        jml_variable_notes(jml, variable->span)->flags |= JML_GHOST;
        PUSH(jml->arena, &body->ghosts, (Ghost){variable, item->scope_end});
        typing_declare(typing, variable);
    }
}

static void type_item(Body *body, Typing *typing, const JmlItem *item, Statement *statement)
{
    if (item->counted.source && table_get(&body->indexed, place_of(item->counted)))
        return;
    if (item->kind == JML_DECLARATION) {
        declare_ghosts(body, typing, item, statement);
        return;
    }
    JmlClause *clause = add_clause(body, item, statement);
    for (size_t i = 0; i < item->expressions.count; i++) {
        const Syntax *syntax = item->expressions.items[i];
        if (item->kind == JML_SET)
            type_assignment(body, typing, clause, syntax);
        else if (item->kind == JML_ASSIGNABLE || item->kind == JML_LOOP_ASSIGNABLE)
            typed_clause_add(typing, clause, type_location(typing, syntax));
        else if (item->kind == JML_DECREASES)
            typed_clause_add(typing, clause, type_formula(typing, syntax, body->jml->bigint));
        else
            typed_clause_add(typing, clause, type_predicate(typing, syntax));
    }
}

static void type_statement(void *context, Statement *statement)
{
    Body *body = context;
    bool is_loop = statement->kind == STATEMENT_LOOP;
    if (!is_loop && statement->kind != STATEMENT_ANNOTATION)
        return;
    const JmlItemList *items =
        table_get(is_loop ? &body->jml->loops : &body->jml->statements, place_of(statement->span));
    if (!items)
        return;
    if (!is_loop)
        statement->kind = STATEMENT_BLOCK;
    Typing typing = typing_at(body, statement);
    for (size_t i = 0; i < items->count; i++)
        type_item(body, &typing, items->items[i], statement);
}

void type_body(Jml *jml, MethodEntry *method)
{
    Body body = {jml, method, .ghosts = {0}};
    body_visit(&(BodyVisitor){&body, note_index, NULL}, method->method.body);
    body_visit(&(BodyVisitor){&body, type_statement, NULL}, method->method.body);
}
