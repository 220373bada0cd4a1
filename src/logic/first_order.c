#include "logic/first_order.h"

#include "logic/one_point.h"
#include "logic/reduce.h"
#include "logic/substitute.h"

/* A term of `type` made of fresh variables, one for each component of a pair. */
static Term generic_value(Logic *logic, Type type, const char *name, SymbolList *variables)
{
    if (type->kind == TYPE_PAIR) {
        Term left = generic_value(logic, type->first, name, variables);
        Term right = generic_value(logic, type->second, name, variables);
        return term_binary(logic, TERM_PAIR, left, right);
    }
    Symbol *variable = symbol_new(logic, SYMBOL_BOUND, name, type);
    PUSH(logic_arena(logic), variables, variable);
    return variable->term;
}

static bool is_made_of_basics(Type type)
{
    return type->kind == TYPE_PAIR
               ? is_made_of_basics(type->first) && is_made_of_basics(type->second)
               : type_is_basic(type);
}

static Term quantify_all(Logic *logic, TermKind kind, SymbolList variables, Term body)
{
    body = term_lower(logic, body);
    for (size_t i = variables.count; i > 0; i--) {
        body = term_quantify(logic, kind, variables.items[i - 1], body);
    }
    return body;
}

static Term lower_quantifier(Logic *logic, Term term)
{
    Symbol *variable = term->symbol;
    if (type_is_basic(variable->type)) {
        return term_quantify(logic, term->kind, variable, term_lower(logic, term->operands[0]));
    }
    if (!is_made_of_basics(variable->type)) {
        return term;
    }
    SymbolList variables = {0};
    Term value = generic_value(logic, variable->type, variable->name, &variables);
    return quantify_all(logic, term->kind, variables,
                        term_substitute_one(logic, term->operands[0], variable, value));
}

/* Equality of pairs, sets and functions, and inclusion, point by point. */
static Term lower_comparison(Logic *logic, Term term)
{
    Term left = term->operands[0];
    Term right = term->operands[1];
    Type type = left->type;
    if (type->kind == TYPE_PAIR) {
        Term firsts = term_equal(logic, term_unary(logic, TERM_FIRST, left),
                                 term_unary(logic, TERM_FIRST, right));
        Term seconds = term_equal(logic, term_unary(logic, TERM_SECOND, left),
                                  term_unary(logic, TERM_SECOND, right));
        return term_lower(logic, term_and(logic, firsts, seconds));
    }
    if (!is_made_of_basics(type->first)) {
        return term;
    }
    SymbolList variables = {0};
    Term point = generic_value(logic, type->first, "e", &variables);
    bool is_set = type->kind == TYPE_SET;
    left = is_set ? term_member(logic, point, left) : term_apply(logic, left, point);
    right = is_set ? term_member(logic, point, right) : term_apply(logic, right, point);
    TermKind relation = term->kind == TERM_SUBSET ? TERM_IMPLIES : TERM_EQUAL;
    return quantify_all(logic, TERM_FORALL, variables, term_binary(logic, relation, left, right));
}

/* A symbol with the arguments and projections that lead from it to a bool, int or obj. */
typedef struct {
    Symbol *head;
    TermList arguments;
    int64_t projections; /* a bit for each, after a leading 1 */
} Spine;

static bool add_argument(Logic *logic, Spine *spine, Term argument)
{
    if (argument->type->kind == TYPE_PAIR) {
        return add_argument(logic, spine, term_unary(logic, TERM_FIRST, argument)) &&
               add_argument(logic, spine, term_unary(logic, TERM_SECOND, argument));
    }
    if (!type_is_basic(argument->type)) {
        return false;
    }
    Term lowered = term_lower(logic, argument);
    PUSH(logic_arena(logic), &spine->arguments, lowered);
    return true;
}

static bool read_spine(Logic *logic, Term term, Spine *spine)
{
    if (term->kind == TERM_SYMBOL) {
        spine->head = term->symbol;
        return term->symbol->kind != SYMBOL_BOUND;
    }
    Term subject = term_subject(term);
    if (!subject || !read_spine(logic, subject, spine) || spine->projections > INT32_MAX) {
        return false;
    }
    if (term->kind == TERM_MEMBER) {
        return add_argument(logic, spine, term->operands[0]);
    }
    if (term->kind != TERM_APPLY) {
        spine->projections = 2 * spine->projections + (term->kind == TERM_SECOND);
    }
    for (size_t i = 1; i < term->count; i++) {
        if (!add_argument(logic, spine, term->operands[i])) {
            return false;
        }
    }
    return true;
}

static Symbol *stand_in(Logic *logic, const Spine *spine, Type result)
{
    Type type = result;
    for (size_t i = spine->arguments.count; i > 0; i--) {
        type = type_function(logic, spine->arguments.items[i - 1]->type, type);
    }
    if (type == spine->head->type) {
        return spine->head;
    }
    Table *memo = logic_memo(logic, MEMO_STAND_IN);
    Term key =
        term_binary(logic, TERM_PAIR, spine->head->term, term_number(logic, spine->projections));
    Symbol *symbol = table_get(memo, key);
    if (!symbol) {
        symbol = symbol_new(logic, spine->head->kind, spine->head->name, type);
        symbol->origin = spine->head->origin;
        symbol->is_old = spine->head->is_old;
        symbol->is_rigid = spine->head->is_rigid;
        symbol->is_lowered = true;
        table_put(logic_arena(logic), memo, key, symbol);
    }
    return symbol;
}

static Term lower_elimination(Logic *logic, Term term)
{
    Term reduced = term_reduce(logic, term);
    if (reduced != term) {
        return term_lower(logic, reduced);
    }
    Spine spine = {.projections = 1};
    if (!read_spine(logic, term, &spine)) {
        return term;
    }
    Term result = stand_in(logic, &spine, term->type)->term;
    for (size_t i = 0; i < spine.arguments.count; i++) {
        result = term_apply(logic, result, spine.arguments.items[i]);
    }
    return result;
}

/* Whether a field is built from symbols by updates and choices alone. */
static bool is_plain_field(Arena *arena, Table *seen, Term field)
{
    if (table_get(seen, field)) {
        return true;
    }
    table_put(arena, seen, field, field);
    switch (field->kind) {
    case TERM_SYMBOL:
        return field->symbol->kind != SYMBOL_BOUND;
    case TERM_UPDATE:
        return is_plain_field(arena, seen, field->operands[0]);
    case TERM_IF:
        return is_plain_field(arena, seen, field->operands[1]) &&
               is_plain_field(arena, seen, field->operands[2]);
    default:
        return false;
    }
}

static Term lower_operands(Logic *logic, Term term)
{
    Term *operands = NEW_ARRAY(logic_arena(logic), Term, term->count);
    for (size_t i = 0; i < term->count; i++) {
        operands[i] = term_lower(logic, term->operands[i]);
    }
    return term_rebuild(logic, term, operands);
}

/* The step of a closure or a TERM_REACH as a lambda, which all with the same step share. */
static Term lower_step(Logic *logic, Term term)
{
    Term key = term->operands[2];
    for (size_t i = 3; i < term->count; i++) {
        key = term_binary(logic, TERM_PAIR, key, term->operands[i]);
    }
    Table *memo = logic_memo(logic, MEMO_STEP);
    Term relation = table_get(memo, key);
    if (relation) {
        return relation;
    }
    Symbol *from = symbol_new(logic, SYMBOL_BOUND, "x", term->operands[0]->type);
    Symbol *to = symbol_new(logic, SYMBOL_BOUND, "y", term->operands[0]->type);
    Term step = term_false(logic);
    for (size_t i = 2; i < term->count; i++) {
        Term image = term_apply(logic, term->operands[i], from->term);
        step = term_or(logic, step,
                       term->kind == TERM_REACH ? term_equal(logic, image, to->term)
                                                : term_apply(logic, image, to->term));
    }
    relation = term_bind(logic, TERM_LAMBDA, to, term_lower(logic, step));
    relation = term_bind(logic, TERM_LAMBDA, from, relation);
    table_put(logic_arena(logic), memo, key, relation);
    return relation;
}

static Term lower_closure(Logic *logic, Term term)
{
    if (!type_is_basic(term->operands[0]->type)) {
        return term;
    }
    Term operands[3];
    operands[0] = term_lower(logic, term->operands[0]);
    operands[1] = term_lower(logic, term->operands[1]);
    operands[2] = lower_step(logic, term);
    return term_make(logic, TERM_CLOSURE, operands, COUNT_OF(operands));
}

static Term lower_shape(Logic *logic, Term term)
{
    Table seen = {0};
    for (size_t i = term->kind == TERM_REACH ? 2 : 0; i < term->count; i++) {
        if (!is_plain_field(logic_arena(logic), &seen, term->operands[i])) {
            return term->kind == TERM_REACH ? lower_closure(logic, term) : term;
        }
    }
    return lower_operands(logic, term);
}

static Term lower_cardinality(Logic *logic, Term term)
{
    Type element = term->operands[0]->type->first;
    if (!type_is_basic(element)) {
        return term;
    }
    Symbol *variable = symbol_new(logic, SYMBOL_BOUND, "e", element);
    Term body = term_lower(logic, term_member(logic, variable->term, term->operands[0]));
    return term_unary(logic, TERM_CARDINALITY,
                      term_bind(logic, TERM_COMPREHENSION, variable, body));
}

static Term lower_fold(Logic *logic, Term term)
{
    Type element = term->operands[0]->type->first;
    if (!type_is_basic(element)) {
        return term;
    }
    Symbol *variable = symbol_new(logic, SYMBOL_BOUND, "e", element);
    Term range = term_lower(logic, term_member(logic, variable->term, term->operands[0]));
    Term value = term_lower(logic, term_apply(logic, term->operands[1], variable->term));
    return term_binary(logic, term->kind, term_bind(logic, TERM_COMPREHENSION, variable, range),
                       term_bind(logic, TERM_LAMBDA, variable, value));
}

static Term lower_iterate(Logic *logic, Term term)
{
    Table seen = {0};
    return is_plain_field(logic_arena(logic), &seen, term->operands[0])
               ? lower_operands(logic, term)
               : term;
}

static Term lower(Logic *logic, Term term)
{
    switch (term->kind) {
    case TERM_EQUAL:
    case TERM_SUBSET:
        return type_is_basic(term->operands[0]->type) ? lower_operands(logic, term)
                                                      : lower_comparison(logic, term);
    case TERM_APPLY:
    case TERM_MEMBER:
    case TERM_FIRST:
    case TERM_SECOND:
        return lower_elimination(logic, term);
    case TERM_FORALL:
    case TERM_EXISTS:
        return lower_quantifier(logic, term);
    case TERM_REACH:
    case TERM_TREE:
        return lower_shape(logic, term);
    case TERM_CLOSURE:
        return lower_closure(logic, term);
    case TERM_CARDINALITY:
        return lower_cardinality(logic, term);
    case TERM_SUM:
    case TERM_PRODUCT:
    case TERM_MAXIMUM:
        return lower_fold(logic, term);
    case TERM_ITERATE:
        return lower_iterate(logic, term);
    default:
        return lower_operands(logic, term);
    }
}

Term term_lower(Logic *logic, Term term)
{
    if (term->count == 0) {
        return term;
    }
    Table *memo = logic_memo(logic, MEMO_FIRST_ORDER);
    Term result = table_get(memo, term);
    if (!result) {
        result = lower(logic, term);
        table_put(logic_arena(logic), memo, term, result);
    }
    return result;
}

Term term_read(Logic *logic, Term field, Term object)
{
    return term_lower(logic, term_apply(logic, field, object));
}
