#include "scan/proof/task.h"

#include "ir/effects/dispatch.h"
#include "ir/effects/escape.h"
#include "ir/formula.h"
#include "program/visit.h"
#include "scan/container.h"
#include "scan/proof/candidate.h"

#include <string.h>

typedef struct {
    Arena *arena;
    Specifications *specifications;
    ProofTaskList tasks;
    Table helpers;
    ClassList thrown;
} Planner;

static void note_throw(void *context, Statement *statement)
{
    Planner *planner = context;
    if (statement->kind == STATEMENT_THROW && statement->expression->type->kind == JAVA_CLASS)
        class_list_add(planner->arena, &planner->thrown, statement->expression->type->class);
}

static ClassList thrown_on_purpose(Planner *planner, Method *method)
{
    MethodList code = {0};
    add_reachable_code(planner->arena, planner->specifications, method, &code);
    planner->thrown = (ClassList){0};
    for (size_t i = 0; i < code.count; i++) {
        if (code.items[i]->owner->is_library)
            continue;
        for (size_t j = 0; j < code.items[i]->throws.count; j++)
            class_list_add(planner->arena, &planner->thrown, code.items[i]->throws.items[j]);
        body_visit(&(BodyVisitor){planner, note_throw, NULL}, code.items[i]->body);
    }
    return planner->thrown;
}

static ProofTask *add_task(Planner *planner, Method *method, bool is_entry)
{
    ProofTask *task = NEW(planner->arena, ProofTask);
    /* The specifications know a method by its address, for as long as they last. */
    Arena *lasting = planner->specifications->arena;
    *task = (ProofTask){method, is_entry ? arena_copy(lasting, method, sizeof *method) : method,
                        is_entry, .declared = method->throws};
    task->method->inferred = NEW(planner->arena, InferredContract);
    task->method->inferred->throws_on_purpose = true;
    task->method->throws = thrown_on_purpose(planner, method);
    PUSH(planner->arena, &planner->tasks, task);
    if (!is_entry)
        table_put(planner->arena, &planner->helpers, method, task);
    return task;
}

/* What a key answers with is the client's code, wherever it is written. */
static void add_callees(Planner *planner, ProofTask *task)
{
    Specifications *specifications = planner->specifications;
    ExpressionList calls = method_extent(specifications, task->original)->calls;
    for (size_t i = 0; i < calls.count; i++) {
        MethodList targets = call_targets(specifications, calls.items[i]);
        for (size_t j = 0; j < targets.count && !call_is_on_key(calls.items[i]); j++) {
            Method *target = targets.items[j];
            bool is_trusted = target->unsupported ? target->contract != NULL : !target->body;
            if (target->owner->is_library || is_trusted)
                continue;
            ProofTask *callee = table_get(&planner->helpers, target);
            callee = callee ? callee : add_task(planner, target, false);
            PUSH(planner->arena, &task->callees, callee);
        }
    }
}

ProofTaskList tasks_new(Arena *arena, Specifications *specifications, MethodList entries,
                        MethodList others)
{
    Planner planner = {arena, specifications, .tasks = {0}};
    for (size_t i = 0; i < entries.count; i++)
        add_task(&planner, entries.items[i], true);
    for (size_t i = 0; i < others.count; i++)
        add_task(&planner, others.items[i], false);
    for (size_t i = 0; i < planner.tasks.count; i++)
        add_callees(&planner, planner.tasks.items[i]);
    specifications_forget(specifications);
    return planner.tasks;
}

void tasks_free(ProofTaskList tasks, Specifications *specifications)
{
    for (size_t i = 0; i < tasks.count; i++) {
        ProofTask *task = tasks.items[i];
        task->method->inferred = NULL;
        task->method->throws = task->declared;
        json_decref(task->result);
    }
    specifications_forget(specifications);
}

ProofTaskList task_closure(Arena *arena, ProofTask *task)
{
    ProofTaskList closure = {0};
    Table seen = {0};
    PUSH(arena, &closure, task);
    table_put(arena, &seen, task, task);
    for (size_t i = 0; i < closure.count; i++) {
        ProofTaskList callees = closure.items[i]->callees;
        for (size_t j = 0; j < callees.count; j++)
            if (!table_get(&seen, callees.items[j])) {
                table_put(arena, &seen, callees.items[j], task);
                PUSH(arena, &closure, callees.items[j]);
            }
    }
    return closure;
}

typedef struct {
    Arena *arena;
    Specifications *specifications;
    Method *method;
    const Class *key; /* what every key is, or NULL */
} Assumer;

static void require(const Assumer *assumer, Term formula)
{
    Clause clause =
        printed_clause(assumer->arena, assumer->specifications->program, assumer->method, formula);
    PUSH(assumer->arena, &assumer->method->inferred->requires, clause);
}

/* Not null, nor any of its elements; and comparable, if it is a key. */
static Term is_passable(const Assumer *assumer, Term value, const JavaType *type)
{
    const Program *program = assumer->specifications->program;
    Logic *logic = program->logic;
    Term formula = formula_not_null(logic, value);
    if (type->kind == JAVA_CLASS && type->class == program->object && assumer->key)
        return term_and(logic, formula, term_member(logic, value, assumer->key->symbol->term));
    Symbol *index = symbol_new(logic, SYMBOL_BOUND, "j", type_int(logic));
    if (java_is_collection(program, type))
        formula = term_and(logic, formula, collection_lacks_null(program, value, false, index));
    if (java_is_map(program, type))
        formula = term_and(logic, formula, collection_lacks_null(program, value, true, index));
    if (type->kind != JAVA_ARRAY || !type_is_reference(type->element))
        return formula;
    Term in_bounds =
        term_and(logic, term_binary(logic, TERM_LESS_EQUAL, term_number(logic, 0), index->term),
                 term_binary(logic, TERM_LESS, index->term,
                             term_apply(logic, program->length->term, value)));
    TermList parts = {0};
    term_conjuncts(
        assumer->arena,
        is_passable(assumer,
                    formula_element(logic, program->object_elements->term, value, index->term),
                    type->element),
        &parts);
    for (size_t i = 0; i < parts.count; i++)
        formula =
            term_and(logic, formula, formula_for_all(logic, index, in_bounds, parts.items[i]));
    return formula;
}

static bool may_be_same_container(const Program *program, const JavaType *one,
                                  const JavaType *other)
{
    if (one->kind == JAVA_ARRAY && other->kind == JAVA_ARRAY)
        return program_elements(program, one->element) == program_elements(program, other->element);
    return java_is_collection(program, one) && java_is_collection(program, other);
}

/* A client cannot pass an array or a collection that it could never get at. */
static void require_separation(const Assumer *assumer, const Variable *parameter, const Class *host)
{
    Specifications *specifications = assumer->specifications;
    Logic *logic = specifications->logic;
    for (size_t i = 0; i < host->fields.count; i++) {
        const Field *field = host->fields.items[i];
        if (!may_be_same_container(specifications->program, field->type, parameter->type) ||
            !field_keeps_to_nest(specifications, field))
            continue;
        Symbol *holder = specifications->some_holder;
        Term held = field->is_static ? field->symbol->term
                                     : term_apply(logic, field->symbol->term, holder->term);
        require(assumer,
                term_forall(logic, holder, term_differ(logic, held, parameter->symbol->term)));
    }
}

void assume_client(Arena *arena, Specifications *specifications, ProofTask *task,
                   PreconditionList usual, const Subject *subject, ClassList casts)
{
    Method *method = task->method;
    const Class *key = library_class(specifications->program, "java.lang.Comparable");
    bool takes_keys = class_listed(casts, key) && strcmp(member_name(method), "equals") != 0;
    Assumer assumer = {arena, specifications, method, takes_keys ? key : NULL};
    method->inferred->requires = (ClauseList){0};
    for (size_t i = 0; i < method->parameters.count; i++) {
        const Variable *parameter = method->parameters.items[i];
        if (!type_is_reference(parameter->type))
            continue;
        TermList parts = {0};
        term_conjuncts(arena, is_passable(&assumer, parameter->symbol->term, parameter->type),
                       &parts);
        for (size_t j = 0; j < parts.count; j++)
            require(&assumer, parts.items[j]);
        for (size_t j = 0; j < subject->hosts.count; j++)
            require_separation(&assumer, parameter, subject->hosts.items[j]);
    }
    for (size_t i = 0; i < usual.count; i++)
        if (precondition_counts(usual.items[i]) && !usual.items[i]->getter)
            require(&assumer, usual.items[i]->formula);
    specifications_forget(specifications);
}
