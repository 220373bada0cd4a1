/* A recursive function is unfolded at the calls that a query has. Its equation holds only where the
 * call ends, and by induction on the calls that it makes it keeps its value in a state that differs
 * in nothing that they read. */
#include "logic/context.h"
#include "logic/first_order.h"
#include "logic/linear.h"
#include "logic/recursion.h"
#include "logic/reduce.h"
#include "logic/substitute.h"
#include "prove/theories/folds/fold_lemmas.h"
#include "prove/theories/folds/folds.h"
#include "prove/theories/folds/template.h"

enum { MOST_MEASURES = 3, LARGEST_STEP = 16 };

/* `term` with the template's function for the call's, and a new variable for each argument. */
static Term generic_use(Encoding *encoding, Term term, Term function, Template *use)
{
    Logic *logic = encoding->logic;
    if (term->kind == TERM_RECURSION) {
        return function;
    }
    Term subject = generic_use(encoding, term->operands[0], function, use);
    if (term->kind != TERM_APPLY) {
        return term_unary(logic, term->kind, subject);
    }
    for (size_t i = 1; i < term->count; i++) {
        Symbol *variable = symbol_new(logic, SYMBOL_BOUND, "a", term->operands[i]->type);
        PUSH(encoding->arena, &use->parameters, variable);
        PUSH(encoding->arena, &use->arguments, term_lower(logic, term->operands[i]));
        subject = term_apply(logic, subject, variable->term);
    }
    return subject;
}

/* The call of which `term` takes a part, if its arguments on the way are all plain. */
static Term call_in(Term term)
{
    if (term->kind != TERM_APPLY && term->kind != TERM_FIRST && term->kind != TERM_SECOND) {
        return NULL;
    }
    for (size_t i = 1; i < term->count; i++) {
        if (!type_is_basic(term->operands[i]->type)) {
            return NULL;
        }
    }
    return term_is_recursive_call(term) ? term : call_in(term->operands[0]);
}

Term call_with_helper(Encoding *encoding, Term term)
{
    Term call = call_in(term);
    Template template;
    if (!call || is_tree_fold_call(encoding->logic, call) ||
        !template_of(encoding, call->operands[0], &template)) {
        return NULL;
    }
    Template use = {0};
    Term meaning = generic_use(encoding, term, template.body, &use);
    for (size_t i = use.parameters.count; i > 0; i--) {
        meaning = term_bind(encoding->logic, TERM_LAMBDA, use.parameters.items[i - 1], meaning);
    }
    Helper *helper = template_helper(encoding, HELPER_CALL, "call", &template, meaning);
    Term applied =
        encode_lowered(encoding, template_applied(encoding, helper, &template, use.arguments));
    table_put(encoding->arena, &encoding->calls, applied, call);
    return applied;
}

Term call_behind(const Encoding *encoding, Term applied)
{
    return table_get(&encoding->calls, applied);
}

#define ENDS(call) call_ends(writer->logic, call)
#define VALUE(call) call_value(writer->logic, call)

void state_unfolding(Writer *writer, Term call)
{
    Term body = call_unfolded(writer->logic, call);
    state_lemma(writer, "call: ends", 0, EQUAL(ENDS(call), ENDS(body)));
    state_lemma(writer, "call: value", 0, IMPLIES(ENDS(call), EQUAL(VALUE(call), VALUE(body))));
}

static Term with_function(Writer *writer, Term call, Term function)
{
    Term *operands =
        arena_copy(writer->encoding->arena, call->operands, call->count * sizeof(Term));
    operands[0] = function;
    return term_rebuild(writer->logic, call, operands);
}

static Term agrees(Writer *writer, Term call, Term other)
{
    Term twin = with_function(writer, call, other);
    return AND(ENDS(twin), EQUAL(VALUE(twin), VALUE(call)));
}

/* Adds the fields by which `argument` is had from `parameter`; false if it is had otherwise. */
static bool add_steps(Arena *arena, Term argument, Term parameter, TermList *fields)
{
    if (argument->kind == TERM_IF) {
        return add_steps(arena, argument->operands[1], parameter, fields) &&
               add_steps(arena, argument->operands[2], parameter, fields);
    }
    if (argument->kind != TERM_APPLY || argument->count != 2 ||
        argument->operands[0]->loose_count || argument->operands[1]->type != parameter->type) {
        return argument == parameter;
    }
    term_list_add(arena, fields, argument->operands[0]);
    return add_steps(arena, argument->operands[1], parameter, fields);
}

static bool is_outside_binders(Term call, Term generic)
{
    for (size_t i = 0; i < call->loose_count; i++) {
        if (!term_has_loose(generic, call->loose[i])) {
            return false;
        }
    }
    return true;
}

/* A call with variables for its arguments, and the calls that its body makes. */
typedef struct {
    TermList variables;
    Term call;
    Term body;
    TermList inner;
} Generic;

static bool generic_of(Writer *writer, Term call, Generic *generic)
{
    Logic *logic = writer->logic;
    Arena *arena = writer->encoding->arena;
    *generic = (Generic){0};
    for (size_t i = 1; i < call->count; i++) {
        PUSH(arena, &generic->variables,
             symbol_new(logic, SYMBOL_BOUND, "a", call->operands[i]->type)->term);
    }
    generic->call = recursion_call(logic, call->operands[0], generic->variables);
    generic->body = call_unfolded(logic, generic->call);
    term_calls_of(arena, generic->body, call->operands[0], &generic->inner);
    for (size_t i = 0; i < generic->inner.count; i++) {
        if (!is_outside_binders(generic->inner.items[i], generic->call)) {
            return false;
        }
    }
    return true;
}

static Term does_without(Writer *writer, const Generic *generic, Term inner)
{
    return term_exchange(writer->logic, ENDS(generic->body), ENDS(inner),
                         term_false(writer->logic));
}

/* The fields by which all inner calls get the object in this place; none if it is otherwise. */
static TermList links_at(Writer *writer, const Generic *generic, size_t place)
{
    Term own = generic->call->operands[place];
    TermList fields = {0};
    for (size_t i = 0; own->type->kind == TYPE_OBJECT && i < generic->inner.count; i++) {
        if (!add_steps(writer->encoding->arena, generic->inner.items[i]->operands[place], own,
                       &fields)) {
            return (TermList){0};
        }
    }
    return fields;
}

static bool is_kept(const Generic *generic, size_t place)
{
    for (size_t i = 0; i < generic->inner.count; i++) {
        if (generic->inner.items[i]->operands[place] != generic->call->operands[place]) {
            return false;
        }
    }
    return true;
}

/* What the only inner call adds to the number in this place, or 0. */
static int64_t step_at(const Generic *generic, size_t place)
{
    Term own = generic->call->operands[place];
    int64_t step = 0;
    bool is_steady = generic->inner.count == 1 && own->type->kind == TYPE_INT &&
                     linear_distance(generic->inner.items[0]->operands[place], own, &step);
    return is_steady && -LARGEST_STEP <= step && step <= LARGEST_STEP ? step : 0;
}

/* What is known of the arguments of any call that comes of `call`, after so many `rounds`. */
static Term descends(Writer *writer, const Generic *generic, Term call, Term rounds)
{
    Logic *logic = writer->logic;
    Term all = term_true(logic);
    for (size_t place = 1; place < call->count; place++) {
        Term first = call->operands[place];
        Term later = generic->call->operands[place];
        TermList fields = links_at(writer, generic, place);
        Term way =
            term_binary(logic, TERM_MULTIPLY, term_number(logic, step_at(generic, place)), rounds);
        if (is_kept(generic, place)) {
            all = AND(all, EQUAL(later, first));
        } else if (fields.count) {
            all = AND(all, term_reach(logic, first, later, fields.items, fields.count));
        } else if (step_at(generic, place)) {
            all = AND(all, term_at_most(logic, term_number(logic, 0), rounds),
                      EQUAL(later, term_plus(logic, first, way)));
        }
    }
    return all;
}

/* Some call that comes of `call` meets `formula`. */
static Term some_call(Writer *writer, Term call, const Generic *generic, Term formula)
{
    TermList variables = generic->variables;
    Term rounds = symbol_new(writer->logic, SYMBOL_BOUND, "rounds", type_int(writer->logic))->term;
    formula = EX(rounds, AND(descends(writer, generic, call, rounds), formula));
    for (size_t i = variables.count; i > 0; i--) {
        formula = EX(variables.items[i - 1], formula);
    }
    return formula;
}

/* If the two disagree on a call that ends, they do on one whose own calls they agree on. */
void state_same_call(Writer *writer, Term call, Term other)
{
    Generic least;
    if (!generic_of(writer, call, &least)) {
        return;
    }
    Term twin = call_unfolded(writer->logic, with_function(writer, least.call, other));
    Term is_least = NOT(AND(ENDS(twin), EQUAL(VALUE(twin), VALUE(least.body))));
    for (size_t i = 0; i < least.inner.count; i++) {
        Term inner = least.inner.items[i];
        is_least =
            AND(is_least, OR(does_without(writer, &least, inner), agrees(writer, inner, other)));
    }
    state_lemma(writer, "call: same reads", 1,
                OR(NOT(ENDS(call)), agrees(writer, call, other),
                   some_call(writer, call, &least, AND(ENDS(least.body), is_least))));
}

static bool is_passed_on(Term value, Term result)
{
    return value == result ||
           (value->kind == TERM_IF &&
            (is_passed_on(value->operands[1], result) || is_passed_on(value->operands[2], result)));
}

/* A value that is handed up from call to call was made by one that did not get it from another. */
void state_last_call(Writer *writer, Term call)
{
    Generic last;
    if (call->loose_count || !generic_of(writer, call, &last) || !last.inner.count) {
        return;
    }
    Term is_last = EQUAL(VALUE(last.body), VALUE(call));
    for (size_t i = 0; i < last.inner.count; i++) {
        if (VALUE(call)->type->kind != TYPE_BOOL &&
            !is_passed_on(VALUE(last.body), VALUE(last.inner.items[i]))) {
            return;
        }
        is_last = AND(is_last, OR(does_without(writer, &last, last.inner.items[i]),
                                  DIFFER(VALUE(last.inner.items[i]), VALUE(call))));
    }
    state_lemma(writer, "call: the last", 1,
                OR(NOT(ENDS(call)), some_call(writer, call, &last, AND(ENDS(last.body), is_last))));
}

static Term at_arguments(Writer *writer, const Generic *generic, Term term, Term call)
{
    Substitution actual = {0};
    for (size_t i = 0; i < generic->variables.count; i++) {
        substitution_set(writer->encoding->arena, &actual, generic->variables.items[i]->symbol,
                         call->operands[i + 1]);
    }
    return term_substitute(writer->logic, term, &actual);
}

/* Among the calls that do not end and have no negative measure or counter, one has the least. */
static void state_least_number(Writer *writer, Term call, const Generic *least, Term measure)
{
    Logic *logic = writer->logic;
    Term zero = term_number(logic, 0);
    Term region = term_at_most(logic, zero, measure);
    for (size_t i = 0; i < least->variables.count; i++) {
        if (least->variables.items[i]->type == zero->type && !is_kept(least, i + 1)) {
            region = AND(region, term_at_most(logic, zero, least->variables.items[i]));
        }
    }
    Term is_least = AND(region, NOT(ENDS(least->body)),
                        term_at_most(logic, measure, at_arguments(writer, least, measure, call)));
    for (size_t i = 0; i < least->inner.count; i++) {
        Term inner = least->inner.items[i];
        Term is_lower = AND(at_arguments(writer, least, region, inner),
                            term_less(logic, at_arguments(writer, least, measure, inner), measure));
        is_least = AND(is_least, IMPLIES(is_lower, ENDS(inner)));
    }
    state_lemma(writer, "call: endless numbers", 1,
                OR(ENDS(call), NOT(at_arguments(writer, least, region, call)),
                   some_call(writer, call, least, is_least)));
}

/* And among all that do not end, one reaches the fewest objects. */
static void state_least_reach(Writer *writer, Term call, const Generic *least, size_t place)
{
    TermList fields = links_at(writer, least, place);
    Term is_least = NOT(ENDS(least->body));
    for (size_t i = 0; i < least->inner.count; i++) {
        Term inner = least->inner.items[i];
        is_least = AND(is_least, OR(ENDS(inner), term_reach(writer->logic, inner->operands[place],
                                                            least->call->operands[place],
                                                            fields.items, fields.count)));
    }
    state_lemma(writer, "call: endless links", 1,
                OR(ENDS(call), some_call(writer, call, least, is_least)));
}

/* The numbers that change, and how far a test of two of them is from its other outcome. */
static TermList measures_of(Writer *writer, const Generic *generic)
{
    Logic *logic = writer->logic;
    Arena *arena = writer->encoding->arena;
    TermList measures = {0};
    TermList tests = {0};
    formula_atoms(arena, term_reduce(logic, ENDS(generic->body)), &tests);
    for (size_t i = 0; i < generic->variables.count; i++) {
        Term own = generic->variables.items[i];
        if (own->type->kind != TYPE_INT || is_kept(generic, i + 1)) {
            continue;
        }
        int64_t step = 0;
        if (!linear_distance(generic->inner.items[0]->operands[i + 1], own, &step) || step <= 0) {
            term_list_add(arena, &measures, own);
            continue;
        }
        for (size_t j = 0; j < 2 * tests.count; j++) {
            Term test = tests.items[j / 2];
            if (test->count == 2 && test->kind != TERM_APPLY && test->operands[j % 2] == own &&
                test->operands[1 - j % 2]->kind != TERM_NUMBER &&
                test->operands[1 - j % 2]->depth < 3) {
                term_list_add(arena, &measures, term_minus(logic, test->operands[1 - j % 2], own));
            }
        }
    }
    return measures;
}

void state_endless_call(Writer *writer, Term call)
{
    Generic least;
    if (call->loose_count || !generic_of(writer, call, &least) || !least.inner.count) {
        return;
    }
    for (size_t place = 1; place < call->count; place++) {
        if (links_at(writer, &least, place).count) {
            state_least_reach(writer, call, &least, place);
            return;
        }
    }
    TermList measures = measures_of(writer, &least);
    for (size_t i = 0; i < measures.count && i < MOST_MEASURES; i++) {
        state_least_number(writer, call, &least, measures.items[i]);
    }
}

/* The place of the one argument that changes, if that is a number and the function reads no state;
 * else 0. */
static size_t sole_counter(Writer *writer, Term call)
{
    Generic generic;
    SymbolList state = {0};
    term_symbols(writer->encoding->arena, call->operands[0], &state);
    if (call->loose_count || state.count || !generic_of(writer, call, &generic)) {
        return 0;
    }
    size_t counter = 0;
    for (size_t place = 1; place < call->count; place++) {
        if (!is_kept(&generic, place) &&
            (counter || call->operands[place]->type->kind != TYPE_INT)) {
            return 0;
        }
        counter = is_kept(&generic, place) ? counter : place;
    }
    return counter;
}

void state_call_table(Writer *writer, Term call, Term last)
{
    size_t place = sole_counter(writer, call);
    if (!place) {
        return;
    }
    Logic *logic = writer->logic;
    Term argument = call->operands[place];
    Term *operands =
        arena_copy(writer->encoding->arena, call->operands, call->count * sizeof(Term));
    Term cases =
        OR(term_less(logic, argument, term_number(logic, 0)), term_less(logic, last, argument));
    for (int64_t number = 0; number <= last->number; number++) {
        operands[place] = term_number(logic, number);
        state_unfolding(writer, term_rebuild(logic, call, operands));
        cases = OR(cases, EQUAL(argument, operands[place]));
    }
    state_lemma(writer, "call: a small argument", 0, cases);
}
