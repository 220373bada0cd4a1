#include "prove/z3/solver.h"

#include "base/fatal.h"
#include "prove/z3/z3_prover.h"

#include <pthread.h>
#include <z3.h>

struct Context {
    Arena *arena;
    Z3_context z3; /* NULL while `maker` is at work */
    pthread_t maker;
    Z3_sort sorts[3]; /* bool, int and obj */
    Z3_ast null;
    Z3_ast truth;
    Table translated; /* Term to Z3_ast, Symbol to Z3_func_decl */
    Table symbols;    /* Z3_func_decl to Symbol */
    VECTOR(Z3_ast) held;
    VECTOR(Z3_ast) divisions; /* equations that give the stand-ins their values */
};

struct Solver {
    Context *context;
    Z3_solver z3;
    unsigned steps;   /* its limit for a check */
    size_t divisions; /* how many of the context's it has */
};

static void on_error(Z3_context z3, Z3_error_code code)
{
    if (code == Z3_MEMOUT_FAIL) {
        out_of_memory();
    }
    fatal("Z3: %s", Z3_get_error_msg(z3, code));
}

static Z3_ast hold(Context *context, Z3_ast ast)
{
    Z3_inc_ref(context->z3, ast);
    PUSH(context->arena, &context->held, ast);
    return ast;
}

static Z3_sort hold_sort(Context *context, Z3_sort sort)
{
    hold(context, Z3_sort_to_ast(context->z3, sort));
    return sort;
}

const char *z3_prover_version(void)
{
    return Z3_get_full_version();
}

static Z3_solver new_z3_solver(Z3_context z3)
{
    Z3_solver solver = Z3_mk_simple_solver(z3);
    Z3_solver_inc_ref(z3, solver);
    Z3_params parameters = Z3_mk_params(z3);
    Z3_params_inc_ref(z3, parameters);
    Z3_params_set_uint(z3, parameters, Z3_mk_string_symbol(z3, "relevancy"), 0);
    Z3_params_set_uint(z3, parameters, Z3_mk_string_symbol(z3, "arith.solver"), 2);
    Z3_params_set_bool(z3, parameters, Z3_mk_string_symbol(z3, "auto_config"), false);
    Z3_params_set_bool(z3, parameters, Z3_mk_string_symbol(z3, "ctrl_c"), false);
    Z3_solver_set_params(z3, solver, parameters);
    Z3_params_dec_ref(z3, parameters);
    return solver;
}

/* This fills 16 MiB of tables, and the empty check pages in Z3's code. It is the same on any
 * thread, so that Z3 searches alike with and without an idle core. */
static void *make_z3(void *unused)
{
    (void)unused;
    /* A compact model leaves out points and may turn tables into formulas. */
    Z3_global_param_set("model.compact", "false");
    Z3_context z3 = Z3_mk_context_rc(NULL);
    Z3_set_error_handler(z3, on_error);
    Z3_solver solver = new_z3_solver(z3);
    Z3_solver_check(z3, solver);
    Z3_solver_dec_ref(z3, solver);
    return z3;
}

static void furnish(Context *context, Z3_context z3)
{
    context->z3 = z3;
    context->sorts[TYPE_BOOL] = hold_sort(context, Z3_mk_bool_sort(z3));
    context->sorts[TYPE_INT] = hold_sort(context, Z3_mk_int_sort(z3));
    context->sorts[TYPE_OBJECT] =
        hold_sort(context, Z3_mk_uninterpreted_sort(z3, Z3_mk_string_symbol(z3, "obj")));
    context->null = hold(
        context, Z3_mk_const(z3, Z3_mk_string_symbol(z3, "null"), context->sorts[TYPE_OBJECT]));
    context->truth = hold(context, Z3_mk_true(z3));
}

Context *context_open(Arena *arena)
{
    Context *context = NEW(arena, Context);
    context->arena = arena;
    furnish(context, make_z3(NULL));
    return context;
}

Context *context_open_aside(Arena *arena)
{
    Context *context = NEW(arena, Context);
    context->arena = arena;
    return pthread_create(&context->maker, NULL, make_z3, NULL) == 0 ? context : NULL;
}

static Z3_context await_z3(Context *context)
{
    if (!context->z3) {
        void *made = NULL;
        REQUIRE(pthread_join(context->maker, &made) == 0);
        furnish(context, made);
    }
    return context->z3;
}

void context_close(Context *context)
{
    await_z3(context);
    for (size_t i = 0; i < context->held.count; i++) {
        Z3_dec_ref(context->z3, context->held.items[i]);
    }
    Z3_del_context(context->z3);
}

Solver *solver_new(Context *context)
{
    Z3_context z3 = await_z3(context);
    Solver *solver = NEW(context->arena, Solver);
    solver->context = context;
    solver->z3 = new_z3_solver(z3);
    return solver;
}

void solver_free(Solver *solver)
{
    Z3_solver_dec_ref(solver->context->z3, solver->z3);
}

static Z3_func_decl declare(Context *context, const Symbol *symbol)
{
    Z3_func_decl declaration = table_get(&context->translated, symbol);
    if (declaration) {
        return declaration;
    }
    REQUIRE(symbol->kind != SYMBOL_BOUND);
    VECTOR(Z3_sort) domain = {0};
    Type type = symbol->type;
    for (; type->kind == TYPE_FUNCTION; type = type->second) {
        REQUIRE(type->first->kind <= TYPE_OBJECT);
        PUSH(context->arena, &domain, context->sorts[type->first->kind]);
    }
    REQUIRE(type->kind <= TYPE_OBJECT);
    declaration =
        Z3_mk_func_decl(context->z3, Z3_mk_int_symbol(context->z3, (int)context->symbols.count),
                        (unsigned)domain.count, domain.items, context->sorts[type->kind]);
    hold(context, Z3_func_decl_to_ast(context->z3, declaration));
    table_put(context->arena, &context->translated, symbol, declaration);
    table_put(context->arena, &context->symbols, declaration, symbol);
    return declaration;
}

/* Z3's division is Euclid's, and unspecified at zero. */
static Z3_ast floor_division(Context *context, Term divisor, Z3_ast left, Z3_ast right)
{
    Z3_context z3 = context->z3;
    Z3_ast plain = hold(context, Z3_mk_div(z3, left, right));
    if (divisor->kind == TERM_NUMBER && divisor->number > 0) {
        return plain;
    }
    Z3_ast zero = hold(context, Z3_mk_int(z3, 0, context->sorts[TYPE_INT]));
    Z3_ast minus_left = hold(context, Z3_mk_unary_minus(z3, left));
    Z3_ast mirrored =
        hold(context, Z3_mk_div(z3, minus_left, hold(context, Z3_mk_unary_minus(z3, right))));
    Z3_ast other =
        hold(context, Z3_mk_ite(z3, hold(context, Z3_mk_lt(z3, right, zero)), mirrored, zero));
    return hold(context, Z3_mk_ite(z3, hold(context, Z3_mk_gt(z3, right, zero)), plain, other));
}

static Z3_ast floor_remainder(Context *context, Term divisor, Z3_ast left, Z3_ast right)
{
    Z3_context z3 = context->z3;
    Z3_ast plain = hold(context, Z3_mk_mod(z3, left, right));
    if (divisor->kind == TERM_NUMBER && divisor->number > 0) {
        return plain;
    }
    Z3_ast zero = hold(context, Z3_mk_int(z3, 0, context->sorts[TYPE_INT]));
    Z3_ast minus_left = hold(context, Z3_mk_unary_minus(z3, left));
    Z3_ast mirrored =
        hold(context, Z3_mk_mod(z3, minus_left, hold(context, Z3_mk_unary_minus(z3, right))));
    mirrored = hold(context, Z3_mk_unary_minus(z3, mirrored));
    Z3_ast other =
        hold(context, Z3_mk_ite(z3, hold(context, Z3_mk_lt(z3, right, zero)), mirrored, left));
    return Z3_mk_ite(z3, hold(context, Z3_mk_gt(z3, right, zero)), plain, other);
}

/* A function that Z3 knows nothing of, until it is told that it has the `exact` value. */
static Z3_ast stand_in(Context *context, const char *name, const Z3_ast *operands, Z3_ast exact)
{
    Z3_context z3 = context->z3;
    hold(context, exact);
    Z3_sort number = context->sorts[TYPE_INT];
    Z3_func_decl function =
        Z3_mk_func_decl(z3, Z3_mk_string_symbol(z3, name), 2, (Z3_sort[]){number, number}, number);
    hold(context, Z3_func_decl_to_ast(z3, function));
    Z3_ast value = hold(context, Z3_mk_app(z3, function, 2, operands));
    Z3_ast equation = hold(context, Z3_mk_eq(z3, value, exact));
    PUSH(context->arena, &context->divisions, equation);
    return value;
}

/* `value` if `0 <= value < bound`, and else `otherwise`. */
static Z3_ast if_below(Context *context, Z3_ast value, Z3_ast bound, Z3_ast otherwise)
{
    Z3_context z3 = context->z3;
    Z3_ast zero = hold(context, Z3_mk_int(z3, 0, context->sorts[TYPE_INT]));
    Z3_ast limits[] = {hold(context, Z3_mk_le(z3, zero, value)),
                       hold(context, Z3_mk_lt(z3, value, bound))};
    return hold(context, Z3_mk_ite(z3, hold(context, Z3_mk_and(z3, 2, limits)), value, otherwise));
}

static Z3_ast open_remainder(Context *context, const Z3_ast *operands, Z3_ast exact)
{
    Z3_context z3 = context->z3;
    Z3_ast divisor = operands[1];
    Z3_ast open = stand_in(context, "remainder", operands, exact);
    Z3_ast zero = hold(context, Z3_mk_int(z3, 0, context->sorts[TYPE_INT]));
    Z3_ast value = if_below(context, open, divisor, zero);
    value = if_below(context, hold(context, Z3_mk_sub(z3, 2, operands)), divisor, value);
    value = if_below(context, operands[0], divisor, value);
    return Z3_mk_ite(z3, hold(context, Z3_mk_gt(z3, divisor, zero)), value, open);
}

static Z3_ast divide(Context *context, Term term, const Z3_ast *operands)
{
    Term divisor = term->operands[1];
    if (term->kind == TERM_DIV) {
        Z3_ast exact = floor_division(context, divisor, operands[0], operands[1]);
        return divisor->kind == TERM_NUMBER ? exact
                                            : stand_in(context, "quotient", operands, exact);
    }
    Z3_ast exact = floor_remainder(context, divisor, operands[0], operands[1]);
    return divisor->kind == TERM_NUMBER ? exact : open_remainder(context, operands, exact);
}

static Z3_ast build(Context *context, Term term, const Z3_ast *operands)
{
    Z3_context z3 = context->z3;
    unsigned count = (unsigned)term->count;
    switch (term->kind) {
    case TERM_TRUE:
        return context->truth;
    case TERM_FALSE:
        return Z3_mk_false(z3);
    case TERM_NUMBER:
        return Z3_mk_int64(z3, term->number, context->sorts[TYPE_INT]);
    case TERM_NULL:
        return context->null;
    case TERM_SYMBOL:
        return Z3_mk_app(z3, declare(context, term->symbol), 0, NULL);
    case TERM_APPLY:
        return Z3_mk_app(z3, declare(context, term->operands[0]->symbol), count - 1, operands + 1);
    case TERM_NOT:
        return Z3_mk_not(z3, operands[0]);
    case TERM_AND:
        return Z3_mk_and(z3, count, operands);
    case TERM_OR:
        return Z3_mk_or(z3, count, operands);
    case TERM_IMPLIES:
        return Z3_mk_implies(z3, operands[0], operands[1]);
    case TERM_EQUAL:
        return Z3_mk_eq(z3, operands[0], operands[1]);
    case TERM_IF:
        return Z3_mk_ite(z3, operands[0], operands[1], operands[2]);
    case TERM_LESS:
        return Z3_mk_lt(z3, operands[0], operands[1]);
    case TERM_LESS_EQUAL:
        return Z3_mk_le(z3, operands[0], operands[1]);
    case TERM_ADD:
        return Z3_mk_add(z3, count, operands);
    case TERM_SUBTRACT:
        return Z3_mk_sub(z3, count, operands);
    case TERM_MULTIPLY:
        return Z3_mk_mul(z3, count, operands);
    case TERM_DIV:
    case TERM_MOD:
        return divide(context, term, operands);
    default:
        fatal("a term of kind %d was not encoded", (int)term->kind);
    }
}

enum { FEW = 16 };

static Z3_ast translate(Context *context, Term term)
{
    Z3_ast ast = table_get(&context->translated, term);
    if (ast) {
        return ast;
    }
    Z3_ast few[FEW] = {0};
    Z3_ast *operands = term->count <= FEW ? few : NEW_ARRAY(context->arena, Z3_ast, term->count);
    for (size_t i = term->kind == TERM_APPLY; i < term->count; i++) {
        operands[i] = translate(context, term->operands[i]);
    }
    ast = hold(context, build(context, term, operands));
    table_put(context->arena, &context->translated, term, ast);
    return ast;
}

void solver_assert(Solver *solver, Term condition, Term formula)
{
    Context *context = solver->context;
    Z3_ast ast = translate(context, formula);
    if (condition) {
        ast = hold(context, Z3_mk_implies(context->z3, translate(context, condition), ast));
    }
    Z3_solver_assert(context->z3, solver->z3, ast);
}

bool solver_define_divisions(Solver *solver)
{
    Context *context = solver->context;
    bool has_more = solver->divisions < context->divisions.count;
    for (; solver->divisions < context->divisions.count; solver->divisions++) {
        Z3_solver_assert(context->z3, solver->z3, context->divisions.items[solver->divisions]);
    }
    return has_more;
}

static void limit_steps(Solver *solver, unsigned steps)
{
    Z3_context z3 = solver->context->z3;
    Z3_params parameters = Z3_mk_params(z3);
    Z3_params_inc_ref(z3, parameters);
    Z3_params_set_uint(z3, parameters, Z3_mk_string_symbol(z3, "rlimit"), steps);
    Z3_solver_set_params(z3, solver->z3, parameters);
    Z3_params_dec_ref(z3, parameters);
    solver->steps = steps;
}

Outcome solver_check(Solver *solver, TermList assumptions, unsigned steps)
{
    if (steps != solver->steps) {
        limit_steps(solver, steps);
    }
    Context *context = solver->context;
    Arena *scratch = arena_new();
    Z3_ast *literals = NEW_ARRAY(scratch, Z3_ast, assumptions.count);
    for (size_t i = 0; i < assumptions.count; i++) {
        literals[i] = translate(context, assumptions.items[i]);
    }
    Z3_lbool result =
        Z3_solver_check_assumptions(context->z3, solver->z3, (unsigned)assumptions.count, literals);
    arena_free(scratch);
    if (result == Z3_L_UNDEF) {
        return OUTCOME_UNKNOWN;
    }
    return result == Z3_L_TRUE ? OUTCOME_SATISFIABLE : OUTCOME_UNSATISFIABLE;
}

void solver_read_core(Solver *solver, TermList assumptions, bool *needed)
{
    Z3_context z3 = solver->context->z3;
    Z3_ast_vector core = Z3_solver_get_unsat_core(z3, solver->z3);
    Z3_ast_vector_inc_ref(z3, core);
    for (unsigned i = 0; i < Z3_ast_vector_size(z3, core); i++) {
        Z3_ast literal = Z3_ast_vector_get(z3, core, i);
        for (size_t j = 0; j < assumptions.count; j++) {
            needed[j] |= translate(solver->context, assumptions.items[j]) == literal;
        }
    }
    Z3_ast_vector_dec_ref(z3, core);
}

typedef struct {
    Context *context;
    Z3_model z3;
    Model *model;
    Table numbers; /* Z3's name for an object to its Value */
} Reader;

static Value read_value(const Reader *reader, Z3_ast ast, TypeKind kind)
{
    if (kind == TYPE_BOOL) {
        return ast == reader->context->truth;
    }
    if (kind == TYPE_OBJECT) {
        const Value *number = table_get(&reader->numbers, ast);
        return number ? *number : 0;
    }
    int64_t number = 0;
    bool fits = Z3_is_numeral_ast(reader->context->z3, ast) &&
                Z3_get_numeral_int64(reader->context->z3, ast, &number);
    return fits ? number : 0;
}

/* Numbers the objects, null first, and resets the model to that many. */
static void read_objects(Reader *reader)
{
    Z3_context z3 = reader->context->z3;
    if (Z3_model_get_num_sorts(z3, reader->z3) == 0) {
        model_reset(reader->model, 1);
        return;
    }
    Z3_ast_vector universe =
        Z3_model_get_sort_universe(z3, reader->z3, reader->context->sorts[TYPE_OBJECT]);
    Z3_ast_vector_inc_ref(z3, universe);
    unsigned count = Z3_ast_vector_size(z3, universe);
    model_reset(reader->model, count + 1);
    Z3_ast null = Z3_model_get_const_interp(
        z3, reader->z3, Z3_get_app_decl(z3, Z3_to_app(z3, reader->context->null)));
    Value *numbers = NEW_ARRAY(reader->model->arena, Value, count);
    for (unsigned i = 0; i < count; i++) {
        Z3_ast object = Z3_ast_vector_get(z3, universe, i);
        numbers[i] = object == null ? 0 : i + 1;
        table_put(reader->model->arena, &reader->numbers, object, &numbers[i]);
    }
    Z3_ast_vector_dec_ref(z3, universe);
}

static void read_function(const Reader *reader, Z3_func_decl declaration, const Symbol *symbol)
{
    Z3_context z3 = reader->context->z3;
    Z3_func_interp table = Z3_model_get_func_interp(z3, reader->z3, declaration);
    Z3_func_interp_inc_ref(z3, table);
    unsigned arity = Z3_func_interp_get_arity(z3, table);
    unsigned count = Z3_func_interp_get_num_entries(z3, table);
    Value *arguments = NEW_ARRAY(reader->model->arena, Value, arity);
    Type result = symbol->type;
    while (result->kind == TYPE_FUNCTION) {
        result = result->second;
    }
    for (unsigned i = 0; i < count; i++) {
        Z3_func_entry entry = Z3_func_interp_get_entry(z3, table, i);
        Z3_func_entry_inc_ref(z3, entry);
        Value value = read_value(reader, Z3_func_entry_get_value(z3, entry), result->kind);
        Type type = symbol->type;
        for (unsigned j = 0; value != 0 && j < arity; j++, type = type->second) {
            arguments[j] =
                read_value(reader, Z3_func_entry_get_arg(z3, entry, j), type->first->kind);
        }
        if (value != 0) {
            model_set(reader->model, symbol, arguments, arity, value);
        }
        Z3_func_entry_dec_ref(z3, entry);
    }
    Z3_func_interp_dec_ref(z3, table);
}

void solver_read_model(Solver *solver, Model *model)
{
    Context *context = solver->context;
    Z3_context z3 = context->z3;
    Reader reader = {context, Z3_solver_get_model(z3, solver->z3), model, {0}};
    Z3_model_inc_ref(z3, reader.z3);
    read_objects(&reader);
    for (unsigned i = Z3_model_get_num_consts(z3, reader.z3); i > 0; i--) {
        Z3_func_decl declaration = Z3_model_get_const_decl(z3, reader.z3, i - 1);
        const Symbol *symbol = table_get(&context->symbols, declaration);
        if (symbol) {
            Z3_ast value = Z3_model_get_const_interp(z3, reader.z3, declaration);
            model_set(model, symbol, NULL, 0, read_value(&reader, value, symbol->type->kind));
        }
    }
    for (unsigned i = Z3_model_get_num_funcs(z3, reader.z3); i > 0; i--) {
        Z3_func_decl declaration = Z3_model_get_func_decl(z3, reader.z3, i - 1);
        const Symbol *symbol = table_get(&context->symbols, declaration);
        if (symbol) {
            read_function(&reader, declaration, symbol);
        }
    }
    Z3_model_dec_ref(z3, reader.z3);
}
