/* The JML in a body, as statements and as the invariants and measures of loops. */
#include "front/jml/contract.h"
#include "front/spec/resolver.h"

typedef struct {
    const JmlClause *clause;
    StatementList statements;
    ClauseList clauses;
} Made;

static Statement *add_statement(Jml *jml, Made *made, StatementKind kind)
{
    Statement *statement = NEW(jml->arena, Statement);
    *statement = (Statement){
        .kind = kind, .span = made->clause->item->span, .scope = made->clause->statement->scope};
    PUSH(jml->arena, &made->statements, statement);
    return statement;
}

static void add_facts(Jml *jml, Made *made, StatementKind kind, ClauseList clauses)
{
    for (size_t i = 0; i < clauses.count; i++)
        add_statement(jml, made, kind)->clause = clauses.items[i];
}

static void assign(Reading *reading, Made *made, Symbol *symbol, Meaning object, JmlFormula formula)
{
    Jml *jml = reading->jml;
    Meaning value =
        formula_meaning(reading, formula, object.value ? symbol->type->second : symbol->type);
    ClauseList defined = {0};
    meaning_require(jml->logic, &object, term_true(jml->logic), value);
    add_definedness(reading, object, formula.span, &defined);
    add_facts(jml, made, STATEMENT_ASSERT, defined);
    Statement *assignment = add_statement(jml, made, STATEMENT_GHOST);
    assignment->symbol = symbol;
    assignment->value = object.value
                            ? term_update(jml->logic, symbol->term, object.value, value.value)
                            : value.value;
}

static void make_assignment(Reading *reading, Made *made)
{
    Logic *logic = reading->jml->logic;
    const JmlFormula *formulas = made->clause->formulas.items;
    const Expression *target = formulas[0].expression;
    Meaning object = meaning_of_term(logic, NULL);
    if (target->kind == EXPRESSION_FIELD) {
        object =
            formula_meaning(reading, (JmlFormula){target->operands.items[0], .span = target->span},
                            type_object(logic));
        object.safe =
            term_and(logic, object.safe, term_differ(logic, object.value, term_null(logic)));
    }
    assign(reading, made, target->field ? target->field->symbol : target->variable->symbol, object,
           formulas[1]);
}

static void make_declaration(Reading *reading, Method *method, Made *made)
{
    Jml *jml = reading->jml;
    Variable *ghost = arena_copy(jml->arena, made->clause->variables.items[0], sizeof *ghost);
    ghost->type = &ghost_type;
    PUSH(jml->arena, &method->locals, ghost);
    if (made->clause->formulas.count)
        assign(reading, made, ghost->symbol, meaning_of_term(jml->logic, NULL),
               made->clause->formulas.items[0]);
    else
        add_statement(jml, made, STATEMENT_HAVOC)->symbol = ghost->symbol;
}

static void make_fact(Reading *reading, Made *made)
{
    Jml *jml = reading->jml;
    const JmlItem *item = made->clause->item;
    ClauseList clauses = {0};
    if (item->kind == JML_UNREACHABLE)
        add_clause(reading, (Clause){term_false(jml->logic), .span = item->span}, &clauses);
    else
        add_clauses(reading, made->clause->formulas.items[0], &clauses);
    add_facts(jml, made, item->kind == JML_ASSUME ? STATEMENT_ASSUME : STATEMENT_ASSERT, clauses);
    if (item->kind != JML_CHECK)
        return;
    StatementList checks = made->statements;
    Statement *block = add_statement(jml, made, STATEMENT_BLOCK);
    block->statements = checks;
    made->statements = (StatementList){0};
    add_statement(jml, made, STATEMENT_ASIDE)->body = block;
}

static Made make(Jml *jml, Method *method, const JmlClause *clause)
{
    Reading reading = reading_in_method(jml, method, READING_BODY);
    Made made = {clause, .statements = {0}};
    JmlKind kind = clause->item->kind;
    if (kind == JML_DECLARATION)
        make_declaration(&reading, method, &made);
    else if (kind == JML_SET && clause->formulas.count == 2)
        make_assignment(&reading, &made);
    else if (kind == JML_LOOP_INVARIANT || kind == JML_INVARIANT)
        add_clauses(&reading, clause->formulas.items[0], &made.clauses);
    else if (kind == JML_DECREASES)
        add_measure(&reading, clause, &made.clauses);
    else if (kind != JML_ASSIGNABLE && kind != JML_LOOP_ASSIGNABLE)
        make_fact(&reading, &made);
    return made;
}

static void install(Jml *jml, Made made)
{
    Statement *statement = made.clause->statement;
    ClauseList *clauses =
        made.clause->item->kind == JML_DECREASES ? &statement->measure : &statement->invariants;
    for (size_t i = 0; i < made.clauses.count; i++)
        PUSH(jml->arena, clauses, made.clauses.items[i]);
    if (statement->kind == STATEMENT_LOOP && made.statements.count) {
        Statement *update = NEW(jml->arena, Statement);
        *update = (Statement){
            .kind = STATEMENT_BLOCK, .span = statement->span, .scope = statement->scope};
        if (statement->update)
            PUSH(jml->arena, &update->statements, statement->update);
        statement = statement->update = update;
    }
    for (size_t i = 0; i < made.statements.count; i++)
        PUSH(jml->arena, &statement->statements, made.statements.items[i]);
}

void make_statements(Jml *jml, MethodList methods)
{
    VECTOR(Made) all = {0};
    for (size_t i = 0; i < methods.count; i++) {
        JmlClauseList clauses = jml_method_notes(jml, methods.items[i])->clauses;
        for (size_t j = 0; j < clauses.count; j++) {
            Made made = make(jml, methods.items[i], clauses.items[j]);
            PUSH(jml->arena, &all, made);
        }
    }
    for (size_t i = 0; i < all.count; i++)
        install(jml, all.items[i]);
}
