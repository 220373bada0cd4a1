#include "ir/effects/footprint.h"

#include "ir/effects/call_cases.h"
#include "ir/effects/loop_body.h"
#include "ir/effects/unseen.h"

typedef struct {
    Specifications *specifications;
    Arena *arena;
    const Method *method;
    Footprint *footprint;
    Table skipped; /* statements */
} Walk;

static void walk_statement(Walk *walk, const Statement *statement);
static void walk_expression(Walk *walk, const Expression *expression);

Term access_path(Logic *logic, const Expression *expression)
{
    switch (expression->kind) {
    case EXPRESSION_LOCAL:
        return expression->variable->symbol->term;
    case EXPRESSION_STATIC:
        return expression->field->symbol->term;
    case EXPRESSION_CAST:
        return access_path(logic, expression->operands.items[0]);
    case EXPRESSION_FIELD: {
        Term object = access_path(logic, expression->operands.items[0]);
        return object ? term_apply(logic, expression->field->symbol->term, object) : NULL;
    }
    default:
        return NULL;
    }
}

/* An exception that is made from a cause or a detail alone calls its toString. */
static bool asks_for_text(const Expression *creation)
{
    const JavaType *type = creation->operands.count == 1 ? creation->operands.items[0]->type : NULL;
    return type && type->kind == JAVA_CLASS && !(type->class->is_library && type->class->is_final);
}

bool throws_library_exception(const Statement *statement)
{
    const Expression *thrown = statement->expression;
    return thrown->kind == EXPRESSION_NEW && thrown->method->owner->is_library &&
           !asks_for_text(thrown);
}

static void read_symbol(Walk *walk, Symbol *symbol)
{
    if (symbol && symbol->kind != SYMBOL_LOCAL)
        symbol_list_add(walk->arena, &walk->footprint->accessed, symbol);
}

static void read_type(Walk *walk, const JavaType *type)
{
    const Program *program = walk->specifications->program;
    if (type->kind == JAVA_ARRAY)
        read_symbol(walk, program->array->symbol);
    else if (type->kind == JAVA_CLASS && type->class != program->object)
        read_symbol(walk, type->class->symbol);
}

static void read_formula(Walk *walk, Term formula)
{
    PUSH(walk->arena, &walk->footprint->formulas, formula);
}

static void store(Walk *walk, Store stored)
{
    if (stored.symbol && symbol_is_stored(stored.symbol))
        PUSH(walk->arena, &walk->footprint->stores, stored);
}

static Symbol *accessed_symbol(const Walk *walk, const Expression *access)
{
    if (access->kind == EXPRESSION_LOCAL)
        return access->variable->symbol;
    if (access->kind != EXPRESSION_ELEMENT)
        return access->field->symbol;
    return program_elements(walk->specifications->program, access->type);
}

static void walk_assignment(Walk *walk, const Expression *assignment)
{
    const Expression *target = assignment->operands.items[0];
    Store stored = {.symbol = accessed_symbol(walk, target)};
    if (target->operands.count)
        stored.place = access_path(walk->specifications->logic, target->operands.items[0]);
    if (assignment->kind == EXPRESSION_ASSIGN)
        stored.value = assignment->operands.items[1];
    if (target->kind == EXPRESSION_ELEMENT)
        PUSH(walk->arena, &walk->footprint->filled, target->operands.items[0]);
    store(walk, stored);
}

static void walk_new_array(Walk *walk, const Expression *creation)
{
    const JavaType *element = creation->type->element;
    Symbol *elements = program_elements(walk->specifications->program, element);
    walk->footprint->creates_array = true;
    read_symbol(walk, elements);
    read_symbol(walk, walk->specifications->program->length);
    if (creation->kind == EXPRESSION_ARRAY_OF || !type_is_reference(element))
        store(walk, (Store){.symbol = elements, .is_allocation = true});
}

static void walk_operands(Walk *walk, const Expression *expression)
{
    for (size_t i = 0; i < expression->operands.count; i++)
        walk_expression(walk, expression->operands.items[i]);
}

static void walk_expression(Walk *walk, const Expression *expression)
{
    if (!expression)
        return;
    walk_operands(walk, expression);
    const Field *hidden = walk->method->owner->hidden;
    if (expression->is_hidden && hidden)
        store(walk, (Store){.symbol = hidden->symbol, .is_allocation = true});
    switch (expression->kind) {
    case EXPRESSION_STATIC:
    case EXPRESSION_FIELD:
        read_symbol(walk, accessed_symbol(walk, expression));
        walk->footprint->has_opaque_object |= holds_library_object(expression->field);
        break;
    case EXPRESSION_ELEMENT:
        read_symbol(walk, accessed_symbol(walk, expression));
        read_symbol(walk, walk->specifications->program->length);
        break;
    case EXPRESSION_LENGTH:
        read_symbol(walk, walk->specifications->program->length);
        break;
    case EXPRESSION_ASSIGN:
    case EXPRESSION_COMPOUND:
        walk_assignment(walk, expression);
        break;
    case EXPRESSION_CAST:
        read_type(walk, expression->type);
        break;
    case EXPRESSION_INSTANCE_OF:
        read_type(walk, expression->tested);
        break;
    case EXPRESSION_CALL:
    case EXPRESSION_NEW:
        PUSH(walk->arena, &walk->footprint->calls, (Expression *)expression);
        break;
    case EXPRESSION_NEW_ARRAY:
    case EXPRESSION_ARRAY_OF:
        walk_new_array(walk, expression);
        break;
    case EXPRESSION_OPAQUE:
        walk->footprint->has_opaque_object |= type_is_reference(expression->type);
        break;
    case EXPRESSION_SEQUENCE:
        walk_statement(walk, expression->statement);
        break;
    default:
        break;
    }
}

static void walk_ghost_assignment(Walk *walk, const Statement *assignment)
{
    Term value = assignment->value;
    Store stored = {.symbol = assignment->symbol};
    read_formula(walk, value);
    if (stored.symbol->kind == SYMBOL_FIELD && value->kind == TERM_UPDATE &&
        value->operands[0] == stored.symbol->term)
        stored.place = value->operands[1];
    store(walk, stored);
}

static void walk_catches(Walk *walk, const Statement *statement)
{
    for (size_t i = 0; i < statement->catches.count; i++) {
        const Catch *handler = &statement->catches.items[i];
        walk->footprint->has_opaque_object = true;
        if (handler->variable)
            store(walk, (Store){.symbol = handler->variable->symbol});
        walk_statement(walk, handler->body);
    }
}

/* Whether it is an assumption other than the class of a value, which generics leave open. */
static bool is_on_trust(const Statement *statement)
{
    Term formula = statement->clause.formula;
    bool is_typing = formula->kind == TERM_MEMBER && formula->operands[1]->kind == TERM_SYMBOL &&
                     formula->operands[1]->symbol->kind == SYMBOL_CLASS;
    return statement->kind == STATEMENT_ASSUME && !statement->is_justified && !is_typing;
}

/* What is particular to its kind. False if that is all of it. */
static bool walk_own_part(Walk *walk, const Statement *statement)
{
    switch (statement->kind) {
    case STATEMENT_DECLARE:
        store(walk, (Store){.symbol = statement->variable->symbol,
                            .value = statement->expression,
                            .is_declaration = true});
        return true;
    case STATEMENT_RETURN:
        if (statement->expression)
            PUSH(walk->arena, &walk->footprint->returned, statement->expression);
        return true;
    case STATEMENT_THROW:
        if (statement->expression->kind != EXPRESSION_NEW)
            read_type(walk, statement->expression->type);
        if (!throws_library_exception(statement))
            return true;
        walk->footprint->has_opaque_object = true;
        walk_operands(walk, statement->expression);
        return false;
    case STATEMENT_ASSUME:
    case STATEMENT_ASSERT:
        walk->footprint->has_assumption |= is_on_trust(statement);
        walk->footprint->assumes_false |=
            is_on_trust(statement) && statement->clause.formula->kind == TERM_FALSE;
        read_formula(walk, statement->clause.formula);
        return false;
    case STATEMENT_GHOST:
        walk_ghost_assignment(walk, statement);
        return false;
    case STATEMENT_HAVOC:
        store(walk, (Store){.symbol = statement->symbol});
        return false;
    case STATEMENT_TRACK:
        read_formula(walk, statement->symbol->term);
        return false;
    default:
        return true;
    }
}

static void walk_statement(Walk *walk, const Statement *statement)
{
    if (!statement || table_get(&walk->skipped, statement) || !walk_own_part(walk, statement))
        return;
    for (size_t i = 0; i < statement->invariants.count; i++)
        read_formula(walk, statement->invariants.items[i].formula);
    for (size_t i = 0; i < statement->measure.count; i++)
        read_formula(walk, statement->measure.items[i].formula);
    walk_expression(walk, statement->expression);
    for (size_t i = 0; i < statement->statements.count; i++)
        walk_statement(walk, statement->statements.items[i]);
    walk_statement(walk, statement->body);
    walk_statement(walk, statement->update);
    walk_catches(walk, statement);
    walk_statement(walk, statement->otherwise);
}

static Footprint *footprint_of(Specifications *specifications, const Method *method,
                               const Statement *statement, Table skipped)
{
    Arena *arena = specifications->arena;
    Walk walk = {specifications, arena, method, NEW(arena, Footprint), skipped};
    for (size_t i = 0; statement && statement == method->body && i < method->measure.count; i++)
        read_formula(&walk, method->measure.items[i].formula);
    walk_statement(&walk, statement);
    return walk.footprint;
}

static void read_classes(Arena *arena, Term formula, Footprint *footprint)
{
    SymbolList symbols = {0};
    if (formula)
        term_symbols(arena, formula, &symbols);
    for (size_t i = 0; i < symbols.count; i++)
        if (symbols.items[i]->kind == SYMBOL_CLASS)
            symbol_list_add(arena, &footprint->accessed, symbols.items[i]);
}

static void split_calls(Specifications *specifications, Footprint *footprint)
{
    Arena *arena = specifications->arena;
    ExpressionList calls = {0};
    for (size_t i = 0; i < footprint->calls.count; i++) {
        CallCaseList cases = call_cases(specifications, footprint->calls.items[i]);
        if (cases.count == 0)
            PUSH(arena, &calls, footprint->calls.items[i]);
        for (size_t j = 0; j < cases.count; j++) {
            PUSH(arena, &calls, cases.items[j].call);
            read_classes(arena, cases.items[j].condition, footprint);
            read_classes(arena, cases.items[j].typing, footprint);
        }
    }
    footprint->calls = calls;
}

const Footprint *loop_footprint(Specifications *specifications, const Method *method,
                                const Statement *loop)
{
    Footprint *footprint =
        footprint_of(specifications, method, loop, ways_out_of(specifications->arena, loop));
    split_calls(specifications, footprint);
    return footprint;
}

const Footprint *method_footprint(Specifications *specifications, const Method *method)
{
    Footprint *footprint = table_get(&specifications->footprints, method);
    if (!footprint) {
        footprint = footprint_of(specifications, method, method->body, (Table){0});
        /* The origins of a receiver are found from the stores, here and elsewhere. */
        table_put(specifications->arena, &specifications->footprints, method, footprint);
        split_calls(specifications, footprint);
        if (method->unseen == UNSEEN_CALLS_BACK)
            PUSH(specifications->arena, &footprint->calls, call_of_callbacks(specifications));
    }
    return footprint;
}

bool is_assigned_by_hand(Specifications *specifications, const Field *specvar)
{
    ClassList classes = specifications->program->classes;
    for (size_t i = 0; i < classes.count; i++) {
        const Class *class = classes.items[i];
        for (size_t j = 0;
             class_nest(class) == class_nest(specvar->owner) && j < class->methods.count; j++) {
            const Method *method = class->methods.items[j];
            const Footprint *footprint = method_footprint(specifications, method);
            size_t assignments = 0;
            for (size_t k = 0; k < footprint->stores.count; k++)
                assignments += footprint->stores.items[k].symbol == specvar->symbol &&
                               !footprint->stores.items[k].is_allocation;
            bool sets_default = method == class_initialiser(specvar->owner) && !specvar->initial;
            if (assignments > (sets_default ? 1 : 0))
                return true;
        }
    }
    return false;
}

SymbolList formula_symbols(Arena *arena, const Footprint *footprint)
{
    SymbolList symbols = {0};
    for (size_t i = 0; i < footprint->formulas.count; i++)
        term_symbols(arena, footprint->formulas.items[i], &symbols);
    return symbols;
}
