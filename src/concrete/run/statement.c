/* Statements, and the annotations among them. */
#include "concrete/run/machine.h"
#include "concrete/run/texts.h"

static bool test(Machine *machine, const Statement *statement)
{
    const Expression *condition = statement->expression;
    bool holds = machine_mark(machine, condition->span, run_expression(machine, condition));
    if (machine_runs(machine) && condition->kind != EXPRESSION_CONSTANT)
        machine_record(machine, condition->span, holds ? "is true" : "is false");
    return holds && machine_runs(machine);
}

static void declare(Machine *machine, const Statement *statement)
{
    Variable *variable = statement->variable;
    Value value = 0;
    if (statement->expression)
        value = run_expression(machine, statement->expression);
    else if (variable->type->kind == JAVA_GHOST)
        machine_forget(machine, variable->symbol, 0);
    else if (variable->symbol)
        value = machine_guess(machine, variable->type);
    if (!machine_runs(machine) || !variable->symbol)
        return;
    if (variable->type->kind != JAVA_GHOST)
        state_set_variable(machine->state, variable->symbol, value);
    machine->activation->scope = variable;
    if (statement->expression && !variable->is_synthetic)
        machine_record(machine, statement->span, NULL);
}

static void loop(Machine *machine, const Statement *statement)
{
    /* What a loop meets depends on how far the one before it went. */
    Span context = statement->span;
    context.end += (uint32_t)(machine->last_rounds < 3 ? machine->last_rounds : 3);
    LoopWatch watch = {0};
    for (size_t rounds = 0; machine_burn(machine, 1); rounds++) {
        machine->activation->scope = statement->scope;
        machine_mark(machine, context, true);
        machine->last_rounds = rounds;
        run_loop_head(machine, statement);
        watch_loop(machine, statement, &watch, rounds);
        if (!machine_runs(machine) || (statement->expression && !test(machine, statement)))
            return;
        run_statement(machine, statement->body);
        if (machine->flow.kind == FLOW_CONTINUE && machine->flow.target == statement)
            machine->flow.kind = FLOW_ON;
        run_statement(machine, statement->update);
    }
}

static void run_return(Machine *machine, const Statement *statement)
{
    const Expression *expression = statement->expression;
    Value value = expression ? run_expression(machine, expression) : 0;
    if (!machine_runs(machine))
        return;
    Step *step = machine_record(machine, statement->span, NULL);
    if (step && expression && expression->kind != EXPRESSION_CONSTANT) {
        step->returned_type = expression->type;
        step->returned = value;
    }
    machine->flow = (Flow){FLOW_RETURN, .value = value};
}

static void run_throw(Machine *machine, const Statement *statement)
{
    Value exception = run_expression(machine, statement->expression);
    if (machine_runs(machine) && exception == 0)
        machine_fail_check(machine, OBLIGATION_NULL_DEREFERENCE, statement->span,
                           (Failure){.expression = statement->expression, .number = true});
    if (!machine_runs(machine))
        return;
    machine_record(machine, statement->span, NULL);
    machine_throw(machine, exception, statement->span);
}

static void check(Machine *machine, const Statement *statement)
{
    if (!run_expression(machine, statement->expression) && machine_runs(machine))
        machine_fail(machine, OBLIGATION_ASSERTION, statement->span,
                     (Failure){.expression = statement->expression});
}

static void assertion(Machine *machine, const Statement *statement)
{
    const Clause *clause = &statement->clause;
    if (machine->settings.is_plain_java ||
        (machine->activation->is_foreign && !machine->settings.is_careful))
        return;
    if (machine_judge(machine, clause->formula) == TRUTH_FALSE)
        machine_fail(machine, OBLIGATION_ASSERTION, clause->span,
                     (Failure){.formula = clause->formula});
}

static void assumption(Machine *machine, const Statement *statement)
{
    if (machine_judge(machine, statement->clause.formula) != TRUTH_TRUE)
        machine_discard(machine);
}

/* Assigns a scalar or one point of a function without going through the others, if it is that. */
static bool assigns_point(Machine *machine, Symbol *symbol, Term value)
{
    Value point[3] = {0};
    bool is_update = value->kind == TERM_UPDATE && value->operands[0] == symbol->term;
    const Term *terms = is_update ? value->operands + 1 : &value;
    size_t count = is_update ? value->count - 1 : 1;
    for (size_t i = 0; i < count; i++)
        if (count > COUNT_OF(point) || terms[i]->type->kind > TYPE_OBJECT ||
            !structure_value(machine->state, terms[i], (Bindings){0}, &point[i]))
            return false;
    structure_set(machine->state, symbol, point, count - 1, point[count - 1]);
    return true;
}

static void ghost(Machine *machine, const Statement *statement)
{
    if (machine->activation->method->owner->is_library &&
        (assigns_point(machine, statement->symbol, statement->value) ||
         texts_assign(machine, statement->symbol, statement->value)))
        return;
    machine_burn(machine, machine->state->objects);
    if (machine_runs(machine) &&
        !structure_assign(machine->state, statement->symbol, statement->value))
        machine_discard(machine);
    machine_record(machine, statement->span, NULL);
}

static void havoc(Machine *machine, const Statement *statement)
{
    machine->run.has_guessed |= !machine->activation->method->owner->is_library;
    machine_forget(machine, statement->symbol, 0);
    machine_record(machine, statement->span, NULL);
}

/* Only a failure comes back from the side branch. */
static void aside(Machine *machine, const Statement *statement)
{
    Structure *state = machine->state;
    Run before = machine->run;
    machine->state = structure_copy(machine->arena, state);
    run_statement(machine, statement->body);
    if (machine->run.outcome == OUTCOME_FAILED)
        return;
    before.effort = machine->run.effort;
    before.has_guessed = machine->run.has_guessed;
    machine->run = before;
    machine->state = state;
    machine->flow.kind = FLOW_ON;
}

static void execute(Machine *machine, const Statement *statement)
{
    switch (statement->kind) {
    case STATEMENT_BLOCK:
        for (size_t i = 0; i < statement->statements.count && machine_runs(machine); i++)
            run_statement(machine, statement->statements.items[i]);
        return;
    case STATEMENT_EXPRESSION:
        run_expression(machine, statement->expression);
        if (machine_runs(machine))
            machine_record(machine, statement->span, NULL);
        return;
    case STATEMENT_DECLARE:
        declare(machine, statement);
        return;
    case STATEMENT_IF:
        run_statement(machine, test(machine, statement) ? statement->body : statement->otherwise);
        return;
    case STATEMENT_LOOP:
        loop(machine, statement);
        return;
    case STATEMENT_BREAK:
        machine->flow = (Flow){FLOW_BREAK, .target = statement->target};
        return;
    case STATEMENT_CONTINUE:
        machine->flow = (Flow){FLOW_CONTINUE, .target = statement->target};
        return;
    case STATEMENT_RETURN:
        run_return(machine, statement);
        return;
    case STATEMENT_THROW:
        run_throw(machine, statement);
        return;
    case STATEMENT_TRY:
        run_try(machine, statement);
        return;
    case STATEMENT_CHECK:
        check(machine, statement);
        return;
    case STATEMENT_ASSERT:
        assertion(machine, statement);
        return;
    case STATEMENT_ASSUME:
        assumption(machine, statement);
        return;
    case STATEMENT_GHOST:
        ghost(machine, statement);
        return;
    case STATEMENT_HAVOC:
        havoc(machine, statement);
        return;
    case STATEMENT_ASIDE:
        aside(machine, statement);
        return;
    case STATEMENT_TRACK:
    case STATEMENT_ANNOTATION:
        return;
    }
}

void run_statement(Machine *machine, const Statement *statement)
{
    /* A model costs what its loops do. */
    if (!statement || !machine_runs(machine) ||
        !machine_burn(machine, !machine->activation->method->owner->is_library))
        return;
    if (statement->scope)
        machine->activation->scope = statement->scope;
    execute(machine, statement);
    if (machine->flow.kind == FLOW_BREAK && machine->flow.target == statement)
        machine->flow.kind = FLOW_ON;
}
