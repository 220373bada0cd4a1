/* A recursive function is unfolded at the calls that a query has. Its equation holds only where the
 * call ends, and by induction on the calls that it makes it keeps its value in a state that differs
 * in nothing that they read. */
#include "logic/context.h"
#include "logic/first_order.h"
#include "logic/recursion.h"
#include "logic/reduce.h"
#include "logic/substitute.h"
#include "prove/theories/folds/fold_lemmas.h"
#include "prove/theories/folds/folds.h"
#include "prove/theories/folds/template.h"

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

/* What is known of one argument of any call that comes of a call with `first` in its place. */
static Term descends(Writer *writer, TermList calls, size_t place, Term first, Term later)
{
    TermList fields = {0};
    for (size_t i = 0; i < calls.count; i++) {
        Term argument = calls.items[i]->operands[place];
        if (argument != later && (later->type->kind != TYPE_OBJECT ||
                                  !add_steps(writer->encoding->arena, argument, later, &fields))) {
            return term_true(writer->logic);
        }
    }
    return fields.count ? term_reach(writer->logic, first, later, fields.items, fields.count)
                        : EQUAL(later, first);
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

/* Some call that comes of `call` ends and meets `formula`. */
static Term some_call(Writer *writer, Term call, const Generic *generic, Term formula)
{
    TermList variables = generic->variables;
    formula = AND(ENDS(generic->body), formula);
    for (size_t i = variables.count; i > 0; i--) {
        formula =
            AND(descends(writer, generic->inner, i, call->operands[i], variables.items[i - 1]),
                formula);
    }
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
                   some_call(writer, call, &least, is_least)));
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
        if (!is_passed_on(VALUE(last.body), VALUE(last.inner.items[i]))) {
            return;
        }
        is_last = AND(is_last, OR(does_without(writer, &last, last.inner.items[i]),
                                  DIFFER(VALUE(last.inner.items[i]), VALUE(call))));
    }
    state_lemma(writer, "call: the last", 1,
                OR(NOT(ENDS(call)), some_call(writer, call, &last, is_last)));
}
