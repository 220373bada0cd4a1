#include "ir/commands/exception.h"

#include "ir/commands/expression.h"
#include "ir/commands/hidden.h"
#include "ir/commands/statement.h"
#include "ir/formula.h"
#include "ir/rules/background.h"
#include "ir/rules/inferred_contract.h"
#include "program/library.h"

#include <string.h>

typedef struct {
    const char *demand;
    const char *classes[2]; /* that of the exception, and any between it and RuntimeException */
} Failure;

static const Failure failures[] = {
    [OBLIGATION_NULL_DEREFERENCE] = {"is not null", {"NullPointerException"}},
    [OBLIGATION_ARRAY_BOUNDS] = {"is within bounds",
                                 {"ArrayIndexOutOfBoundsException", "IndexOutOfBoundsException"}},
    [OBLIGATION_ARRAY_SIZE] = {"is not negative", {"NegativeArraySizeException"}},
    [OBLIGATION_DIVISION_BY_ZERO] = {"is not zero", {"ArithmeticException"}},
    [OBLIGATION_CAST] = {"succeeds", {"ClassCastException"}},
    [OBLIGATION_ARRAY_STORE] = {"is given what the array can hold", {"ArrayStoreException"}},
};

/* The most specific class of the failure's exception that the program knows of. */
static Class *failure_class(const Program *program, const Failure *failure)
{
    const char *names[] = {failure->classes[0], failure->classes[1], "RuntimeException",
                           "Exception", "Throwable"};
    for (size_t i = 0; i < COUNT_OF(names); i++)
        for (size_t j = 0; names[i] && j < program->classes.count; j++) {
            Class *class = program->classes.items[j];
            if (class->is_library && strcmp(class->name, names[i]) == 0)
                return class;
        }
    return NULL;
}

/* A class that the program only names has been erased to Object. */
static bool is_unknown(const Class *class)
{
    return !class->super;
}

/* By a catch clause, or by a contract that allows it. */
static bool is_caught(const Builder *builder, const Class *class)
{
    for (size_t i = 0; i < builder->method->signalled.count; i++)
        if (class_is_subtype(class, builder->method->signalled.items[i]))
            return true;
    for (const Handler *handler = builder->handler; handler; handler = handler->outer)
        for (size_t i = 0; i < handler->statement->catches.count; i++) {
            ClassList classes = handler->statement->catches.items[i].classes;
            for (size_t j = 0; j < classes.count; j++)
                if (!is_unknown(classes.items[j]) && class_is_subtype(class, classes.items[j]))
                    return true;
        }
    return false;
}

void run_time_check(Builder *builder, ObligationKind kind, Span span, const Expression *subject,
                    Term condition)
{
    Class *class = builder->handler || builder->method->signalled.count
                       ? failure_class(builder->program, &failures[kind])
                       : NULL;
    if (class && is_caught(builder, class)) {
        PathList passed = fork_paths(builder, term_not(builder->logic, condition));
        throw_instance(builder, class, true, span);
        builder->paths = passed;
        return;
    }
    const Variable *self = builder->activation->method->self;
    if (subject->kind == EXPRESSION_LOCAL && subject->variable == self)
        return;
    const char *text = arena_format(
        builder->arena, "%s %s", span_text(builder->arena, subject->span), failures[kind].demand);
    check(builder, (Obligation){kind, span, text}, condition);
}

/* The object outlasts the statement that throws it, so it is not held in a temporary. */
static void throw_value(Builder *builder, Exception exception)
{
    Symbol *thrown = new_auxiliary(builder, type_object(builder->logic));
    assign(builder, thrown, exception.value);
    exception.value = thrown->term;
    exception.span = span_in_program(builder, exception.span);
    jump(builder, (Jump){JUMP_THROW, .exception = exception});
}

static Term some_instance(Builder *builder, Class *class)
{
    Term value = any_value(builder, &(JavaType){.kind = JAVA_CLASS, .class = class}, "thrown");
    assume(builder, formula_not_null(builder->logic, value));
    return value;
}

void throw_instance(Builder *builder, Class *class, bool is_exact, Span span)
{
    throw_value(builder, (Exception){class, is_exact, some_instance(builder, class), .span = span});
}

void intend_throws(Builder *builder, size_t first_jump)
{
    for (size_t i = first_jump; i < builder->jumps.count; i++)
        builder->jumps.items[i].exception.is_intended = true;
}

static void throw_own(Builder *builder, Exception exception)
{
    exception.is_intended = !builder->activation->method->owner->is_library;
    throw_value(builder, exception);
}

void execute_throw(Builder *builder, const Statement *statement)
{
    const Expression *thrown = statement->expression;
    if (throws_library_exception(statement)) {
        evaluate_operands(builder, thrown);
        Class *class = thrown->method->owner;
        if (class->is_compiled && thrown->operands.count && builder->paths.count)
            add_call_assumptions(builder->specifications, thrown, &builder->graph->assumptions);
        throw_own(builder,
                  (Exception){class, true, some_instance(builder, class), .span = statement->span});
        return;
    }
    Term value = value_of(builder, thrown);
    run_time_check(builder, OBLIGATION_NULL_DEREFERENCE, statement->span, thrown,
                   formula_not_null(builder->logic, value));
    check_hidden_thrown(builder, statement->span, value);
    Class *class =
        thrown->type->kind == JAVA_CLASS ? thrown->type->class : builder->program->object;
    throw_own(builder,
              (Exception){class, thrown->kind == EXPRESSION_NEW, value, .span = statement->span});
}

/* Whether the exception is an instance of one of the classes. */
static Term matches(Builder *builder, const Exception *exception, ClassList classes)
{
    Logic *logic = builder->logic;
    Term condition = term_false(logic);
    for (size_t i = 0; i < classes.count; i++) {
        const Class *class = classes.items[i];
        Term is_instance = term_member(logic, exception->value, class->symbol->term);
        if (class_is_named(class, "java.lang.Throwable"))
            return term_true(logic);
        if (is_unknown(class) || is_unknown(exception->class))
            is_instance = hold(builder, new_input(builder, "matches", type_bool(logic)));
        else if (class_is_subtype(exception->class, class))
            return term_true(logic);
        else if (exception->is_exact || !class_is_subtype(class, exception->class))
            continue;
        condition = term_or(logic, condition, is_instance);
    }
    return condition;
}

void check_declared(Builder *builder, const Exception *exception)
{
    ClassList declared = builder->method->throws;
    if (!exception->is_intended && is_always_fault(builder->method, exception->class))
        declared.count = 0;
    if (is_unknown(exception->class) && class_listed(declared, exception->class))
        return;
    Term is_declared = matches(builder, exception, declared);
    if (is_declared->kind == TERM_TRUE)
        return;
    const char *text =
        arena_format(builder->arena, "no undeclared %s escapes",
                     is_unknown(exception->class) ? "exception" : exception->class->name);
    check(builder, (Obligation){OBLIGATION_EXCEPTION, exception->span, text}, is_declared);
}

Term about_exception(Builder *builder, const Exception *exception, Term formula)
{
    Logic *logic = builder->logic;
    Symbol *thrown = builder->program->thrown;
    ClassList classes = builder->slice.classes;
    for (size_t i = 0; i < classes.count && term_mentions(formula, thrown); i++) {
        Term is_instance = term_member(logic, thrown->term, classes.items[i]->symbol->term);
        /* Any subclass may add an interface, which is left to the provers. */
        if (!is_unknown(classes.items[i]) && !is_unknown(exception->class) &&
            !classes.items[i]->is_interface)
            formula =
                term_replace(logic, formula, is_instance,
                             matches(builder, exception, (ClassList){&classes.items[i], 1, 1}));
    }
    return term_substitute_one(logic, formula, thrown, exception->value);
}

static JumpList take_jumps(Builder *builder, size_t first)
{
    JumpList taken = {0};
    for (size_t i = first; i < builder->jumps.count; i++)
        PUSH(builder->arena, &taken, builder->jumps.items[i]);
    builder->jumps.count = first;
    return taken;
}

/* Makes live the paths of those throws that the clause catches. */
static void enter_catch(Builder *builder, const Catch *clause, JumpList pending)
{
    PathList caught = {0};
    for (size_t i = 0; i < pending.count; i++) {
        Jump *thrown = &pending.items[i];
        if (thrown->kind != JUMP_THROW)
            continue;
        builder->paths = thrown->paths;
        thrown->paths = fork_paths(builder, matches(builder, &thrown->exception, clause->classes));
        if (clause->variable)
            assign(builder, clause->variable->symbol, thrown->exception.value);
        for (size_t j = 0; j < builder->paths.count; j++)
            PUSH(builder->arena, &caught, builder->paths.items[j]);
    }
    builder->paths = (PathList){0};
    meet_paths(builder, caught);
}

static void execute_catches(Builder *builder, const Statement *statement, size_t first_jump)
{
    JumpList pending = take_jumps(builder, first_jump);
    for (size_t i = 0; i < statement->catches.count; i++) {
        PathList finished = take_paths(builder);
        enter_catch(builder, &statement->catches.items[i], pending);
        execute(builder, statement->catches.items[i].body);
        meet_paths(builder, finished);
    }
    for (size_t i = 0; i < pending.count; i++)
        if (pending.items[i].paths.count)
            PUSH(builder->arena, &builder->jumps, pending.items[i]);
}

/* Runs the finally block once for each way of leaving, which it then resumes. */
static void execute_finally(Builder *builder, const Statement *block, size_t first_jump)
{
    JumpList pending = take_jumps(builder, first_jump);
    execute(builder, block);
    PathList finished = take_paths(builder);
    Symbol *result = builder->activation->result;
    for (size_t i = 0; i < pending.count; i++) {
        builder->paths = pending.items[i].paths;
        bool has_result = pending.items[i].kind == JUMP_RETURN && result;
        Term returned = has_result ? hold(builder, result->term) : NULL;
        execute(builder, block);
        if (has_result)
            assign(builder, result, returned);
        jump(builder, pending.items[i]);
    }
    builder->paths = finished;
}

void execute_try(Builder *builder, const Statement *statement)
{
    size_t first_jump = builder->jumps.count;
    Handler handler = {builder->handler, statement};
    builder->handler = &handler;
    execute(builder, statement->body);
    builder->handler = handler.outer;
    execute_catches(builder, statement, first_jump);
    if (statement->otherwise)
        execute_finally(builder, statement->otherwise, first_jump);
}
