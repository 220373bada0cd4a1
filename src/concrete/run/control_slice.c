#include "concrete/run/control_slice.h"

#include "concrete/run/library.h"
#include "ir/effects/dispatch.h"

/* The value of `source` goes into `sink`, and nowhere else. */
typedef struct {
    const Symbol *sink;
    Symbol *source;
} Dependence;

typedef struct {
    const RunSlice *slice;
    Arena *arena;
    ControlSlice *control;
    const Method *method; /* whose code is being read */
    VECTOR(Dependence) dependences;
    Table seen; /* the methods, and the symbols of the slice */
} Slicer;

static void read_statement(Slicer *slicer, const Statement *statement);
static void read_expression(Slicer *slicer, const Expression *expression, const Symbol *sink);

/* With no sink, the value decides something. */
static bool read_symbol(Slicer *slicer, Symbol *symbol, const Symbol *sink)
{
    if (!symbol || !symbol_is_stored(symbol) || table_get(&slicer->seen, symbol))
        return false;
    if (sink) {
        PUSH(slicer->arena, &slicer->dependences, (Dependence){sink, symbol});
        return false;
    }
    table_put(slicer->arena, &slicer->seen, symbol, symbol);
    PUSH(slicer->arena, &slicer->control->symbols, symbol);
    return true;
}

static void read_formula(Slicer *slicer, Term formula, const Symbol *sink)
{
    SymbolList symbols = {0};
    term_symbols(slicer->arena, formula, &symbols);
    for (size_t i = 0; i < symbols.count; i++)
        read_symbol(slicer, symbols.items[i]->origin, sink);
}

static Symbol *accessed(const Slicer *slicer, const Expression *access)
{
    if (access->kind == EXPRESSION_LOCAL)
        return access->variable->symbol;
    return access->kind == EXPRESSION_ELEMENT
               ? program_elements(slicer->slice->program, access->type)
               : access->field->symbol;
}

static void read_operands(Slicer *slicer, const Expression *expression, const Symbol *sink)
{
    for (size_t i = 0; i < expression->operands.count; i++)
        read_expression(slicer, expression->operands.items[i], sink);
}

/* The interpreter has code of its own for some methods of the library, or goes by the contract. */
static void read_library(Slicer *slicer)
{
    const RunSlice *slice = slicer->slice;
    slicer->control->tells_objects_apart = true;
    for (size_t i = 0; i < slice->fields.count; i++)
        if (slice->fields.items[i]->owner->is_library)
            read_symbol(slicer, slice->fields.items[i]->symbol, NULL);
    for (size_t i = 0; i < slice->elements.count; i++)
        read_symbol(slicer, slice->elements.items[i], NULL);
}

static void read_method(Slicer *slicer, const Method *method)
{
    if (table_get(&slicer->seen, method) || !run_slice_has(slicer->slice, method))
        return;
    table_put(slicer->arena, &slicer->seen, method, method);
    if (method->owner->is_library && (method->contract || !method->body || library_native(method)))
        read_library(slicer);
    slicer->control->is_unknown |=
        !method->owner->is_library && !method->body && !method->unsupported;
    const Method *caller = slicer->method;
    slicer->method = method;
    read_statement(slicer, method->body);
    slicer->method = caller;
}

static void read_callee(Slicer *slicer, const Method *callee, const Symbol *sink)
{
    read_method(slicer, callee);
    if (callee->result)
        read_symbol(slicer, callee->result->symbol, sink);
}

static void read_call(Slicer *slicer, const Expression *call, const Symbol *sink)
{
    const Method *callee = call->method;
    MethodList targets = call_targets(slicer->slice->specifications, call);
    bool is_plain = targets.count == 1 && targets.items[0] == callee && !callee->owner->is_library;
    size_t first = call->operands.count - callee->parameters.count;
    for (size_t i = 0; i < call->operands.count; i++)
        read_expression(slicer, call->operands.items[i],
                        is_plain && i >= first ? callee->parameters.items[i - first]->symbol
                                               : NULL);
    read_callee(slicer, callee, sink);
    for (size_t i = 0; i < targets.count; i++)
        read_callee(slicer, targets.items[i], sink);
}

static bool can_fail(const Expression *operation)
{
    return operation->operation == OPERATOR_DIVIDE || operation->operation == OPERATOR_REMAINDER;
}

/* One whose value is not used. */
static void read_assignment(Slicer *slicer, const Expression *assignment)
{
    const Expression *target = assignment->operands.items[0];
    bool is_checked = assignment->kind == EXPRESSION_COMPOUND
                          ? can_fail(assignment)
                          : target->kind == EXPRESSION_ELEMENT && java_is_reference(target->type);
    read_operands(slicer, target, NULL);
    read_expression(slicer, assignment->operands.items[1],
                    is_checked ? NULL : accessed(slicer, target));
}

static void read_expression(Slicer *slicer, const Expression *expression, const Symbol *sink)
{
    if (!expression)
        return;
    switch (expression->kind) {
    case EXPRESSION_LOCAL:
    case EXPRESSION_STATIC:
    case EXPRESSION_FIELD:
    case EXPRESSION_ELEMENT:
        read_symbol(slicer, accessed(slicer, expression), sink);
        read_operands(slicer, expression, NULL);
        break;
    case EXPRESSION_BINARY:
        read_operands(slicer, expression, can_fail(expression) ? NULL : sink);
        break;
    case EXPRESSION_NOT:
    case EXPRESSION_CONVERT:
        read_operands(slicer, expression, sink);
        break;
    case EXPRESSION_CALL:
    case EXPRESSION_NEW:
        read_call(slicer, expression, sink);
        break;
    case EXPRESSION_CONDITIONAL:
        for (size_t i = 0; i < expression->operands.count; i++)
            read_expression(slicer, expression->operands.items[i], i ? sink : NULL);
        break;
    default:
        read_statement(slicer, expression->statement);
        read_operands(slicer, expression, NULL);
        break;
    }
}

static void read_statement(Slicer *slicer, const Statement *statement)
{
    if (!statement)
        return;
    const Expression *expression = statement->expression;
    const Variable *receiver = statement->kind == STATEMENT_DECLARE  ? statement->variable
                               : statement->kind == STATEMENT_RETURN ? slicer->method->result
                                                                     : NULL;
    if (statement->kind == STATEMENT_EXPRESSION &&
        (expression->kind == EXPRESSION_ASSIGN || expression->kind == EXPRESSION_COMPOUND))
        read_assignment(slicer, expression);
    else
        read_expression(slicer, expression, receiver ? receiver->symbol : NULL);
    if (statement->kind == STATEMENT_GHOST)
        read_formula(slicer, statement->value, statement->symbol);
    if (statement->kind == STATEMENT_ASSUME) {
        read_formula(slicer, statement->clause.formula, NULL);
        slicer->control->tells_objects_apart = true;
    }
    for (size_t i = 0; i < statement->statements.count; i++)
        read_statement(slicer, statement->statements.items[i]);
    for (size_t i = 0; i < statement->catches.count; i++)
        read_statement(slicer, statement->catches.items[i].body);
    read_statement(slicer, statement->body);
    read_statement(slicer, statement->update);
    read_statement(slicer, statement->otherwise);
}

const ControlSlice *control_slice(const RunSlice *slice, const Method *method,
                                  const Statement *statement)
{
    ControlSlice *control = table_get(slice->control_slices, statement);
    if (control)
        return control;
    control = NEW(slice->arena, ControlSlice);
    Slicer slicer = {slice, slice->arena, control, .method = method};
    read_statement(&slicer, statement);
    for (bool has_grown = true; has_grown;) {
        has_grown = false;
        for (size_t i = 0; i < slicer.dependences.count; i++)
            if (table_get(&slicer.seen, slicer.dependences.items[i].sink))
                has_grown |= read_symbol(&slicer, slicer.dependences.items[i].source, NULL);
    }
    table_put(slice->arena, slice->control_slices, statement, control);
    return control;
}
