#include "program/functions/function.h"

#include "logic/context.h"
#include "logic/recursion.h"
#include "program/functions/execution.h"
#include "program/functions/function_names.h"
#include "program/functions/recursive.h"

#include <string.h>

/* Each method whose body is being read takes some of the stack. */
enum { DEEPEST_CALL = 64, DEEPEST_FORMULA = 24 };

typedef struct {
    bool is_known;
    bool is_specified;
    Symbol *self; /* while its body is being read */
    Meaning meaning;
} Definition;

struct Functions {
    Table definitions[INTEGERS_WRAP + 1]; /* by method */
    size_t depth;
    bool is_in_code;
    SymbolList names;
    Table named; /* one of those to its method */
};

struct Functions *functions_new(Arena *arena)
{
    return NEW(arena, struct Functions);
}

static Meaning no_meaning(const char *reason)
{
    return (Meaning){.unsupported = reason};
}

static SymbolList inputs_of(Arena *arena, const Method *method)
{
    SymbolList inputs = {0};
    if (method->self)
        PUSH(arena, &inputs, method->self->symbol);
    for (size_t i = 0; i < method->parameters.count; i++)
        PUSH(arena, &inputs, method->parameters.items[i]->symbol);
    return inputs;
}

static Execution execution_new(const Program *program, const Method *method, Integers integers,
                               SpecialReader reader)
{
    Logic *logic = program->logic;
    return (Execution){program,
                       logic,
                       program->arena,
                       method,
                       integers,
                       reader,
                       .exit = symbol_new(logic, SYMBOL_LOCAL, "exit", type_int(logic))};
}

static LocalState first_state(const Execution *execution, SymbolList inputs)
{
    Logic *logic = execution->logic;
    LocalState state = {.safe = term_true(logic), .ends = term_true(logic)};
    substitution_set(execution->arena, &state.values, execution->exit, term_number(logic, 0));
    for (size_t i = 0; i < inputs.count; i++)
        substitution_set(execution->arena, &state.values, inputs.items[i], inputs.items[i]->term);
    return state;
}

static Meaning meaning_of(const Execution *execution, const LocalState *state, Term value)
{
    Logic *logic = execution->logic;
    if (execution->unsupported)
        return no_meaning(execution->unsupported);
    Term safe = term_given(logic, term_true(logic), state->safe);
    Term ends = term_given(logic, safe, state->ends);
    if (has_unknown(value) || has_unknown(safe) || has_unknown(ends))
        return no_meaning("it depends on a value that is not modelled exactly");
    return (Meaning){value,
                     safe,
                     ends,
                     .repeats = execution->repeats,
                     .can_overflow = execution->can_overflow,
                     .is_promised = execution->is_promised};
}

Meaning function_expression(const Program *program, const Expression *expression,
                            SpecialReader reader)
{
    Execution execution = execution_new(program, NULL, INTEGERS_UNSAID, reader);
    LocalState state = first_state(&execution, (SymbolList){0});
    Term value = execute_expression(&execution, &state, expression);
    return meaning_of(&execution, &state, value);
}

/* A search that is not in vain has found something. */
static Term with_existentials(Logic *logic, Term term)
{
    if (term->type->kind != TYPE_BOOL || !term->has_binder || term->depth > DEEPEST_FORMULA)
        return term;
    Term denied = term->kind == TERM_NOT ? term->operands[0] : term;
    if (denied != term && denied->kind == TERM_FORALL &&
        denied->operands[0]->kind == TERM_IMPLIES) {
        const Term *sides = denied->operands[0]->operands;
        Term found = with_existentials(logic, term_not(logic, sides[1]));
        return term_exists(logic, denied->symbol, term_and(logic, sides[0], found));
    }
    if (term->kind != TERM_AND && term->kind != TERM_OR)
        return term;
    Term *operands = NEW_ARRAY(logic_arena(logic), Term, term->count);
    for (size_t i = 0; i < term->count; i++)
        operands[i] = with_existentials(logic, term->operands[i]);
    return term_rebuild(logic, term, operands);
}

static Meaning read_body(Execution *execution, SymbolList inputs)
{
    Logic *logic = execution->logic;
    const Method *method = execution->method;
    if (method->result)
        execution->result = symbol_version(logic, method->result->symbol);
    LocalState state = first_state(execution, inputs);
    execute_body(execution, &state, method->body);
    if (method->result && !symbol_listed(state.values.symbols, execution->result))
        refuse(execution, "it never returns");
    Term value = method->result && !execution->unsupported
                     ? term_given(logic, term_true(logic),
                                  substitution_get(&state.values, execution->result))
                     : NULL;
    return meaning_of(execution, &state, value ? with_existentials(logic, value) : NULL);
}

static bool has_loose(Meaning meaning, const Symbol *variable)
{
    Term parts[] = {meaning.value, meaning.safe, meaning.ends};
    for (size_t i = 0; i < COUNT_OF(parts); i++)
        if (parts[i] && (variable ? term_has_loose(parts[i], variable) : parts[i]->loose_count > 0))
            return true;
    return false;
}

static bool can_recur(SymbolList inputs, const Method *method)
{
    for (size_t i = 0; i < inputs.count; i++)
        if (inputs.items[i]->type->kind > TYPE_OBJECT)
            return false;
    return inputs.count > 0 && method->result;
}

static void add_name(const Execution *execution, SymbolList inputs, Term value)
{
    Logic *logic = execution->logic;
    for (size_t i = inputs.count; i > 0; i--) {
        Symbol *input = inputs.items[i - 1];
        Symbol *variable = symbol_new(logic, SYMBOL_BOUND, input->name, input->type);
        value = term_bind(logic, TERM_LAMBDA, variable,
                          term_substitute_one(logic, value, input, variable->term));
    }
    Symbol *name = symbol_new(logic, SYMBOL_STATIC, execution->method->name, value->type);
    symbol_define(logic, name, value);
    struct Functions *functions = execution->program->functions;
    PUSH(execution->arena, &functions->names, name);
    table_put(execution->arena, &functions->named, name, execution->method);
}

SymbolList function_names(const Program *program)
{
    return program->functions->names;
}

const Method *function_named(const Program *program, const Symbol *symbol)
{
    return table_get(&program->functions->named, symbol->origin);
}

static Meaning define(Execution *execution, Definition *definition, SymbolList inputs)
{
    Logic *logic = execution->logic;
    const Method *method = execution->method;
    if (definition->self) {
        if (!can_recur(inputs, method))
            return no_meaning("it recurs with no result, or on something other than Java values");
        TermList arguments = {0};
        for (size_t i = 0; i < inputs.count; i++)
            PUSH(execution->arena, &arguments, inputs.items[i]->term);
        Term call = recursion_call(logic, definition->self->term, arguments);
        return (Meaning){call_value(logic, call), term_true(logic), call_ends(logic, call),
                         .repeats = true};
    }
    Type result = method->result ? method->result->symbol->type : type_bool(logic);
    Symbol *self = recursion_self(logic, method->name, inputs, result);
    definition->self = self;
    Meaning meaning = read_body(execution, inputs);
    definition->self = NULL;
    if (has_loose(meaning, self) && method->self)
        meaning.safe = term_and(
            logic, term_differ(logic, method->self->symbol->term, term_null(logic)), meaning.safe);
    if (has_loose(meaning, self))
        meaning = solve_equation(&(Equation){
            logic, self, inputs, term_and(logic, meaning.safe, meaning.ends), meaning.value});
    meaning.can_overflow = execution->can_overflow;
    meaning.is_promised = execution->is_promised;
    /* What calls a method that is still being read is part of that method's equation. */
    definition->is_known = !has_loose(meaning, NULL);
    definition->is_specified = !execution->program->functions->is_in_code;
    definition->meaning = meaning;
    if (definition->is_known && meaning.repeats && meaning.value &&
        execution->integers == INTEGERS_UNSAID)
        add_name(execution, inputs, meaning.value);
    return meaning;
}

static const char *obstacle(const Program *program, const Method *method, TermList arguments)
{
    if (!method->body || method->kind != METHOD_PLAIN)
        return method->unsupported ? method->unsupported : "it has no body";
    SymbolList inputs = inputs_of(program->arena, method);
    for (size_t i = 0; i < inputs.count; i++)
        if (i >= arguments.count || !inputs.items[i] ||
            arguments.items[i]->type != inputs.items[i]->type)
            return "it takes a value that is not modelled";
    return program->functions->depth < DEEPEST_CALL ? NULL : "its calls are nested too deeply";
}

static Meaning call_method(const Program *program, Method *method, TermList arguments,
                           Integers integers, SpecialReader reader)
{
    Arena *arena = program->arena;
    Table *definitions = &program->functions->definitions[integers];
    const char *reason = obstacle(program, method, arguments);
    if (reason)
        return no_meaning(reason);
    Definition *definition = table_get(definitions, method);
    if (!definition) {
        definition = NEW(arena, Definition);
        table_put(arena, definitions, method, definition);
    }
    SymbolList inputs = inputs_of(arena, method);
    Execution execution = execution_new(program, method, integers, reader);
    program->functions->depth++;
    Meaning meaning =
        definition->is_known ? definition->meaning : define(&execution, definition, inputs);
    program->functions->depth--;
    Substitution actual = {inputs, {arguments.items, inputs.count, inputs.count}};
    Term *parts[] = {&meaning.value, &meaning.safe, &meaning.ends};
    for (size_t i = 0; i < COUNT_OF(parts); i++)
        if (*parts[i])
            *parts[i] = term_substitute(program->logic, *parts[i], &actual);
    return meaning;
}

Meaning function_model_call(const Program *program, Method *method, TermList arguments,
                            SpecialReader reader)
{
    return call_method(program, method, arguments, INTEGERS_UNSAID, reader);
}

Meaning function_call(const Program *program, Method *method, TermList arguments)
{
    return call_method(program, method, arguments, INTEGERS_UNSAID, (SpecialReader){0});
}

Meaning function_code_call(const Program *program, Method *method, TermList arguments,
                           Integers integers)
{
    /* Where the mode makes no difference, code and formulas share their terms. */
    bool was_in_code = program->functions->is_in_code;
    program->functions->is_in_code = true;
    Meaning meaning = function_call(program, method, arguments);
    if (!meaning.unsupported && meaning.can_overflow) {
        Meaning own = call_method(program, method, arguments, integers, (SpecialReader){0});
        meaning = own.unsupported || integers != INTEGERS_MATH ? own : meaning;
    }
    program->functions->is_in_code = was_in_code;
    return meaning;
}

static Integers declared_integers(const Method *method)
{
    return method->integers ? method->integers : class_nest(method->owner)->integers;
}

static Integers integers_of_code(const Program *program, const Method *method)
{
    return program->options.integers ? program->options.integers : declared_integers(method);
}

bool shifts_lose_bits(const Execution *execution)
{
    const Method *code = execution->method ? execution->method : execution->reader.method;
    Integers mode = execution->integers;
    if (mode == INTEGERS_UNSAID && code)
        mode = integers_of_code(execution->program, code);
    return mode == INTEGERS_CHECKED || mode == INTEGERS_WRAP;
}

static bool is_wrapping_code(const Program *program, const Method *method)
{
    return method && !method->owner->is_library &&
           integers_of_code(program, method) == INTEGERS_WRAP;
}

Term model_precondition(const Execution *execution, const Method *model, TermList arguments)
{
    Logic *logic = execution->logic;
    Substitution actual = {0};
    SymbolList inputs = inputs_of(execution->arena, model);
    for (size_t i = 0; i < inputs.count && i < arguments.count; i++)
        if (inputs.items[i] && inputs.items[i]->type == arguments.items[i]->type)
            substitution_set(execution->arena, &actual, inputs.items[i], arguments.items[i]);
    ClauseList requires = model->contract ? model->contract->requires : (ClauseList){0};
    Term all = term_true(logic);
    for (size_t i = 0; i < requires.count; i++)
        all = term_and(logic, all, term_substitute(logic, requires.items[i].formula, &actual));
    return all;
}

static Meaning callee_meaning(Execution *execution, Method *method, TermList arguments)
{
    const Program *program = execution->program;
    const Method *caller = execution->method;
    Integers integers = execution->integers;
    if (integers != INTEGERS_UNSAID && !method->owner->is_library &&
        declared_integers(method) != declared_integers(caller))
        return no_meaning("it has other integers");
    /* However a formula comes to such code, it means what a JML clause takes it to. */
    if (integers == INTEGERS_UNSAID && is_wrapping_code(program, method) &&
        !is_wrapping_code(program, caller))
        return function_code_call(program, method, arguments, INTEGERS_WRAP);
    return call_method(program, method, arguments, integers, (SpecialReader){0});
}

Meaning call_within(Execution *execution, Method *method, TermList arguments)
{
    /* Neither output nor what the library's equals or compare sets off has a part in the value. */
    if ((method->unseen == UNSEEN_SILENT && method->kind == METHOD_PLAIN && !method->result) ||
        (method->owner->is_library && (strcmp(method->name, "Model.askHeirs") == 0 ||
                                       strcmp(method->name, "Search.mayAskForHash") == 0 ||
                                       strcmp(method->name, "Model.runKeyExtractors") == 0)))
        return (Meaning){NULL, term_true(execution->logic), .ends = term_true(execution->logic)};
    Meaning meaning = callee_meaning(execution, method, arguments);
    if (meaning.unsupported && method != execution->method)
        meaning.unsupported = arena_format(execution->arena, "it calls %s, and %s", method->name,
                                           meaning.unsupported);
    return meaning;
}

bool function_is_specified(const Program *program, const Method *method)
{
    const Definition *definition =
        table_get(&program->functions->definitions[INTEGERS_UNSAID], method);
    return definition && definition->is_specified;
}

Term meaning_holds(Logic *logic, Meaning meaning)
{
    Term holds = term_and(logic, meaning.safe, meaning.value);
    return term_and(logic, term_and(logic, meaning.safe, term_given(logic, holds, meaning.ends)),
                    meaning.value);
}
