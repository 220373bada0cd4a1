/* Each statement is executed together with all that follows it, so that a jump needs no flag. */
#include "logic/context.h"
#include "program/functions/execution.h"
#include "program/visit.h"

typedef enum {
    THEN_REST,   /* of the block `statement`, from `index` on */
    THEN_LEAVE,  /* `statement` is over: where a break to it goes */
    THEN_UPDATE, /* of the loop `statement`: where a continue goes */
    THEN_STOP,   /* the end of `summary`, or with none of the method */
} ContinuationKind;

struct Continuation {
    ContinuationKind kind;
    const Statement *statement;
    const Continuation *next;
    size_t index;
    Summary *summary;
};

static void run(Execution *execution, LocalState *state, const Statement *statement,
                const Continuation *next);

static void note_exit(const Execution *execution, LocalState *state, size_t number)
{
    substitution_set(execution->arena, &state->values, execution->exit,
                     term_number(execution->logic, (int64_t)number));
}

static void resume(Execution *execution, LocalState *state, const Continuation *next)
{
    while (next->kind == THEN_LEAVE ||
           (next->kind == THEN_REST && next->index == next->statement->statements.count))
        next = next->next;
    if (next->kind == THEN_REST)
        run(execution, state, next->statement->statements.items[next->index],
            &(Continuation){THEN_REST, next->statement, next->next, .index = next->index + 1});
    else if (next->kind == THEN_UPDATE)
        run(execution, state, next->statement->update, next->next);
    else
        note_exit(execution, state, 0);
}

static size_t exit_number(const Execution *execution, Summary *summary, Exit exit)
{
    for (size_t i = 0; i < summary->exits.count; i++)
        if (summary->exits.items[i].kind == exit.kind &&
            summary->exits.items[i].target == exit.target)
            return i + 1;
    PUSH(execution->arena, &summary->exits, exit);
    return summary->exits.count;
}

static void take_exit(Execution *execution, LocalState *state, Exit exit, const Continuation *next)
{
    ContinuationKind wanted = exit.kind == STATEMENT_BREAK ? THEN_LEAVE : THEN_UPDATE;
    while (next->kind != THEN_STOP && (next->kind != wanted || next->statement != exit.target))
        next = next->next;
    if (next->kind != THEN_STOP)
        resume(execution, state, next);
    else
        note_exit(execution, state,
                  next->summary ? exit_number(execution, next->summary, exit) : 0);
}

static Term selects(Logic *logic, Term choice, int64_t number)
{
    if (choice->kind != TERM_IF)
        return term_equal(logic, choice, term_number(logic, number));
    return term_if(logic, choice->operands[0], selects(logic, choice->operands[1], number),
                   selects(logic, choice->operands[2], number));
}

Term summary_takes(const Execution *execution, const Summary *summary, int64_t number)
{
    return selects(execution->logic, substitution_get(&summary->state.values, execution->exit),
                   number);
}

static void leave_by(Execution *execution, LocalState *state, const Summary *summary, size_t index,
                     const Continuation *next)
{
    if (index + 1 == summary->exits.count) {
        take_exit(execution, state, summary->exits.items[index], next);
        return;
    }
    Term is_taken = selects(execution->logic, substitution_get(&state->values, execution->exit),
                            (int64_t)index + 1);
    LocalState sides[] = {state_branch(execution, state), state_branch(execution, state)};
    if (is_taken->kind != TERM_FALSE) {
        state_simplify(execution, &sides[0], is_taken);
        take_exit(execution, &sides[0], summary->exits.items[index], next);
    }
    if (is_taken->kind != TERM_TRUE)
        leave_by(execution, &sides[1], summary, index + 1, next);
    state_join(execution, state, is_taken, &sides[is_taken->kind == TERM_FALSE],
               &sides[is_taken->kind != TERM_TRUE]);
}

void leave_summary(Execution *execution, LocalState *state, const Summary *summary,
                   const Continuation *next)
{
    if (summary->exits.count)
        leave_by(execution, state, summary, 0, next);
    else
        refuse(execution, "it has a loop with no way out");
}

static void note_jump(void *has_jump, Statement *statement)
{
    StatementKind kind = statement->kind;
    *(bool *)has_jump |= kind == STATEMENT_BREAK || kind == STATEMENT_CONTINUE ||
                         kind == STATEMENT_RETURN || kind == STATEMENT_THROW;
}

static void run_if(Execution *execution, LocalState *state, const Statement *statement,
                   const Continuation *next)
{
    Term condition = execute_expression(execution, state, statement->expression);
    if (!condition)
        return;
    bool has_jump = false;
    BodyVisitor visitor = {&has_jump, note_jump, NULL};
    body_visit(&visitor, statement->body);
    body_visit(&visitor, statement->otherwise);
    Continuation stop = {.kind = THEN_STOP};
    LocalState then = state_branch(execution, state);
    LocalState otherwise = state_branch(execution, state);
    run(execution, &then, statement->body, has_jump ? next : &stop);
    run(execution, &otherwise, statement->otherwise, has_jump ? next : &stop);
    state_join(execution, state, condition, &then, &otherwise);
    if (!has_jump)
        resume(execution, state, next);
}

/* Java does not let a variable of the user's be read before it is assigned. */
static Term first_value(Execution *execution, const Variable *variable)
{
    Logic *logic = execution->logic;
    Type type = variable->symbol->type;
    if (variable->is_synthetic || type->kind > TYPE_OBJECT)
        return unknown_value(execution, type);
    if (type->kind == TYPE_OBJECT)
        return term_null(logic);
    return type->kind == TYPE_INT ? term_number(logic, 0) : term_false(logic);
}

static void set_variable(Execution *execution, LocalState *state, Symbol *symbol, Term value)
{
    if (symbol && value && value->type == symbol->type)
        substitution_set(execution->arena, &state->values, symbol, value);
    else
        refuse(execution, "it uses a value that is not modelled");
}

/* Whether the statement, if it ends, goes on with the next one. */
static bool run_simple(Execution *execution, LocalState *state, const Statement *statement)
{
    const Expression *expression = statement->expression;
    Term value = expression ? execute_expression(execution, state, expression) : NULL;
    switch (statement->kind) {
    case STATEMENT_DECLARE:
        if (!expression && statement->variable->symbol)
            value = first_value(execution, statement->variable);
        set_variable(execution, state, statement->variable->symbol, value);
        return true;
    case STATEMENT_CHECK:
        if (value)
            state_require(execution, state, value, NULL);
        return true;
    case STATEMENT_RETURN:
        if (expression)
            set_variable(execution, state, execution->result, value);
        return false;
    default:
        return statement->kind == STATEMENT_EXPRESSION;
    }
}

/* A model of the library computes with formulas. */
static bool sets_model_variable(Execution *execution, LocalState *state, const Statement *statement)
{
    Symbol *symbol = statement->symbol;
    if (!execution->method || !execution->method->owner->is_library || !symbol ||
        symbol->kind != SYMBOL_LOCAL)
        return false;
    set_variable(execution, state, symbol,
                 statement->kind == STATEMENT_GHOST
                     ? term_substitute(execution->logic, statement->value, &state->values)
                     : unknown_value(execution, symbol->type));
    return true;
}

/* That a temporary has the type which generics promise. */
static bool is_hidden_cast(const Statement *statement)
{
    Term fact = statement->clause.formula;
    return statement->kind == STATEMENT_ASSUME && fact->kind == TERM_MEMBER &&
           fact->operands[0]->kind == TERM_SYMBOL && fact->operands[0]->symbol->name[0] == '$';
}

static void run(Execution *execution, LocalState *state, const Statement *statement,
                const Continuation *next)
{
    if (!may_go_on(execution))
        return;
    if (!statement) {
        resume(execution, state, next);
        return;
    }
    Continuation leave = {THEN_LEAVE, statement, .next = next};
    switch (statement->kind) {
    case STATEMENT_BLOCK:
        resume(execution, state, &(Continuation){THEN_REST, statement, .next = &leave});
        break;
    case STATEMENT_IF:
        run_if(execution, state, statement, &leave);
        break;
    case STATEMENT_LOOP:
        execute_repetition(execution, state, statement, &leave);
        break;
    case STATEMENT_THROW:
        state->safe = term_false(execution->logic);
        take_exit(execution, state, (Exit){STATEMENT_THROW, NULL}, next);
        break;
    case STATEMENT_EXPRESSION:
    case STATEMENT_DECLARE:
    case STATEMENT_CHECK:
    case STATEMENT_RETURN:
    case STATEMENT_BREAK:
    case STATEMENT_CONTINUE:
        if (run_simple(execution, state, statement))
            resume(execution, state, next);
        else
            take_exit(execution, state, (Exit){statement->kind, statement->target}, &leave);
        break;
    case STATEMENT_TRY:
        refuse(execution, "it has a try statement");
        break;
    default:
        /* What the front end knows for a fact changes no value. */
        if ((statement->kind == STATEMENT_ASSUME && statement->is_justified) ||
            (execution->integers == INTEGERS_UNSAID && is_hidden_cast(statement)) ||
            sets_model_variable(execution, state, statement))
            resume(execution, state, next);
        else
            refuse(execution, "it has an annotation among its statements");
        break;
    }
}

void execute_body(Execution *execution, LocalState *state, const Statement *body)
{
    run(execution, state, body, &(Continuation){.kind = THEN_STOP});
}

Summary summarise(Execution *execution, const LocalState *state, const Statement *statement)
{
    Summary summary = {.state = state_branch(execution, state)};
    run(execution, &summary.state, statement, &(Continuation){THEN_STOP, .summary = &summary});
    return summary;
}

Summary summarise_round(Execution *execution, const LocalState *state, const Statement *loop)
{
    Summary summary = {.state = state_branch(execution, state)};
    Continuation stop = {THEN_STOP, .summary = &summary};
    Term test = loop->expression ? execute_expression(execution, &summary.state, loop->expression)
                                 : term_true(execution->logic);
    if (!test) {
        refuse(execution, "it uses a value that is not modelled");
        return summary;
    }
    LocalState passed = state_branch(execution, &summary.state);
    LocalState failed = state_branch(execution, &summary.state);
    if (test->kind != TERM_TRUE)
        take_exit(execution, &failed, (Exit){STATEMENT_BREAK, loop}, &stop);
    run(execution, &passed, loop->body, &(Continuation){THEN_UPDATE, loop, .next = &stop});
    state_join(execution, &summary.state, test, &passed, &failed);
    return summary;
}
