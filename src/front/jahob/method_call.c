#include "front/jahob/method_call.h"

#include "logic/reduce.h"
#include "logic/substitute.h"
#include "program/functions/function.h"

static Symbol *abstract_variable(Logic *logic, const char *name, TermList variables, Term body)
{
    for (size_t index = variables.count; index > 0; index--)
        body = term_bind(logic, TERM_LAMBDA, variables.items[index - 1]->symbol, body);
    Symbol *symbol = symbol_new(logic, SYMBOL_STATIC, name, body->type);
    symbol_define(logic, symbol, body);
    return symbol;
}

Term method_as_function(MethodCalls *calls, Method *method, const char **unsupported)
{
    Logic *logic = calls->program->logic;
    TermList variables = {0};
    for (size_t index = method->self ? 0 : 1; index <= method->parameters.count; index++) {
        const Variable *input = index ? method->parameters.items[index - 1] : method->self;
        PUSH(calls->arena, &variables,
             symbol_new(logic, SYMBOL_BOUND, input->name, input->symbol->type)->term);
    }
    Meaning meaning = function_call(calls->program, method, variables);
    *unsupported = method->overriders.count ? "it is overridden" : meaning.unsupported;
    if (*unsupported)
        return NULL;
    Term returns = term_and(logic, meaning.safe, meaning.ends);
    if (method->self && variables.count > 0)
        returns =
            term_and(logic, term_differ(logic, variables.items[0], term_null(logic)), returns);
    Symbol *function = abstract_variable(logic, method->name, variables, meaning.value);
    table_put(calls->arena, &calls->returns, function,
              abstract_variable(logic, method->name, variables, returns));
    return function->term;
}

typedef struct {
    Term value;
    Term returns;
} Partial;

typedef struct {
    const MethodCalls *calls;
    Logic *logic;
    Table done;
} Spelling;

static Partial spelt_out(Spelling *spelling, Term term);

/* When `term` gets as far as its operand `index`. */
static Term is_evaluated(Logic *logic, Term term, const Term *operands, size_t index)
{
    if (index == 0)
        return term_true(logic);
    if (term->kind == TERM_IF)
        return index == 1 ? operands[0] : term_not(logic, operands[0]);
    if (term->kind == TERM_AND || term->kind == TERM_IMPLIES)
        return term_make(logic, TERM_AND, operands, index);
    return term->kind == TERM_OR ? term_not(logic, term_make(logic, TERM_OR, operands, index))
                                 : term_true(logic);
}

static Term instance(Logic *logic, Term function, const Term *arguments, size_t count)
{
    for (size_t index = 0; index < count; index++)
        function =
            term_substitute_one(logic, function->operands[0], function->symbol, arguments[index]);
    return function;
}

/* A method that is given too few arguments must return for all values of the others. */
static Partial call_of(Spelling *spelling, Symbol *function, const Term *arguments, size_t count)
{
    Logic *logic = spelling->logic;
    Symbol *returns = table_get(&spelling->calls->returns, function->origin);
    returns = function->is_old ? symbol_old(logic, returns) : returns;
    Term defined = instance(logic, returns->definition, arguments, count);
    SymbolList others = {0};
    for (; defined->kind == TERM_LAMBDA; defined = defined->operands[0])
        PUSH(spelling->calls->arena, &others, defined->symbol);
    for (size_t index = others.count; index > 0; index--)
        defined = term_forall(logic, others.items[index - 1], defined);
    return (Partial){instance(logic, function->definition, arguments, count), defined};
}

static Partial spell_operands(Spelling *spelling, Term term)
{
    Logic *logic = spelling->logic;
    Term head = term->kind == TERM_APPLY ? term->operands[0] : term;
    bool is_call =
        head->kind == TERM_SYMBOL && table_get(&spelling->calls->returns, head->symbol->origin);
    Term *operands = NEW_ARRAY(spelling->calls->arena, Term, term->count + 1);
    Term returns = term_true(logic);
    for (size_t index = is_call; index < term->count; index++) {
        Partial operand = spelt_out(spelling, term->operands[index]);
        operands[index] = operand.value;
        if (operand.returns->kind != TERM_TRUE)
            returns = term_and(
                logic, returns,
                term_implies(logic, is_evaluated(logic, term, operands, index), operand.returns));
    }
    if (!is_call)
        return (Partial){term_rebuild(logic, term, operands),
                         term_is_binder(term) ? term_forall(logic, term->symbol, returns)
                                              : returns};
    Partial call = call_of(spelling, head->symbol, operands + 1, term->count ? term->count - 1 : 0);
    return (Partial){call.value, term_and(logic, returns, call.returns)};
}

static Partial spelt_out(Spelling *spelling, Term term)
{
    Partial *known = table_get(&spelling->done, term);
    if (!known) {
        known = NEW(spelling->calls->arena, Partial);
        *known = spell_operands(spelling, term);
        table_put(spelling->calls->arena, &spelling->done, term, known);
    }
    return *known;
}

Term with_calls_spelt_out(const MethodCalls *calls, Term term)
{
    Logic *logic = calls->program->logic;
    if (calls->returns.count == 0)
        return term;
    Partial whole = spelt_out(&(Spelling){calls, logic, {0}}, term);
    if (term->type->kind != TYPE_BOOL)
        return term_if(logic, whole.returns, whole.value, formula_default(logic, term->type));
    return meaning_holds(logic, (Meaning){whole.value, term_true(logic), .ends = whole.returns});
}
