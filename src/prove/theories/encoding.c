#include "prove/theories/encoding.h"

#include "logic/reduce.h"
#include "logic/unfold.h"
#include "prove/theories/folds/folds.h"
#include "prove/theories/reachability.h"
#include "prove/theories/writer.h"

/* With fewer, the general rule for writes is cheap enough, and it needs no guard. */
enum { FEWEST_FRESH = 4 };

static Term translate(Encoding *encoding, Term term);

static Term object_variable(Logic *logic, const char *name)
{
    return symbol_new(logic, SYMBOL_BOUND, name, type_object(logic))->term;
}

Encoding *encoding_new(Logic *logic, Arena *arena)
{
    Encoding *encoding = NEW(arena, Encoding);
    encoding->logic = logic;
    encoding->arena = arena;
    encoding->x = object_variable(logic, "x");
    encoding->y = object_variable(logic, "y");
    encoding->z = object_variable(logic, "z");
    encoding->w = object_variable(logic, "w");
    encoding->fewest_fresh = FEWEST_FRESH;
    return encoding;
}

Helper *helper_new(Encoding *encoding, HelperKind kind, const char *name, Term meaning)
{
    Helper *helper = NEW(encoding->arena, Helper);
    helper->kind = kind;
    helper->meaning = meaning;
    helper->symbol = symbol_new(encoding->logic, SYMBOL_CONSTANT, name, meaning->type);
    table_put(encoding->arena, &encoding->helpers, helper->symbol, helper);
    return helper;
}

Term encoding_meaning(const Encoding *encoding, const Symbol *symbol)
{
    const Helper *helper = table_get(&encoding->helpers, symbol);
    return helper ? helper->meaning : NULL;
}

/* The helper that stands for `value`, as a function of its loose variables. */
static Helper *abstraction(Encoding *encoding, HelperKind kind, const char *name, Term value)
{
    Helper *helper = table_get(&encoding->helpers, value);
    if (helper) {
        return helper;
    }
    Term meaning = value;
    for (size_t i = value->loose_count; i > 0; i--) {
        meaning = term_bind(encoding->logic, TERM_LAMBDA, value->loose[i - 1], meaning);
    }
    helper = helper_new(encoding, kind, name, meaning);
    helper->applied = helper->symbol->term;
    for (size_t i = 0; i < value->loose_count; i++) {
        helper->applied = term_apply(encoding->logic, helper->applied, value->loose[i]->term);
    }
    table_put(encoding->arena, &encoding->helpers, value, helper);
    return helper;
}

Term opaque_value(Encoding *encoding, Term term)
{
    return abstraction(encoding, HELPER_OPAQUE, "opaque", term)->applied;
}

static Term translate_closure(Encoding *encoding, Term term)
{
    Logic *logic = encoding->logic;
    Term step = term->operands[2];
    Symbol *from = step->symbol;
    Symbol *to = step->operands[0]->symbol;
    Term value = term_make(logic, TERM_CLOSURE, (Term[]){from->term, to->term, step}, 3);
    value = term_bind(logic, TERM_LAMBDA, from, term_bind(logic, TERM_LAMBDA, to, value));
    Helper *helper = abstraction(encoding, HELPER_CLOSURE, "closure", value);
    helper->subject = translate(encoding, step);
    Term applied = term_apply(logic, helper->applied, translate(encoding, term->operands[0]));
    return term_apply(logic, applied, translate(encoding, term->operands[1]));
}

static Term translate_cardinality(Encoding *encoding, Term term)
{
    Helper *helper = abstraction(encoding, HELPER_CARDINALITY, "card", term);
    helper->subject = translate(encoding, term->operands[0]);
    return helper->applied;
}

static Term translate_long_sum(Encoding *encoding, Term sum)
{
    Term rest = translate(encoding, sum->operands[0]);
    Helper *helper = abstraction(encoding, HELPER_CHOICE, "choice", sum->operands[1]);
    helper->subject = translate(encoding, sum->operands[1]->operands[0]);
    return term_binary(encoding->logic, TERM_ADD, rest, helper->applied);
}

static bool has_basic_operands(Term term, size_t first)
{
    for (size_t i = first; i < term->count; i++) {
        if (!type_is_basic(term->operands[i]->type)) {
            return false;
        }
    }
    return true;
}

/* Whether lowering left the term in one of the forms that unfold.h promises. */
static bool is_lowered(Term term)
{
    switch (term->kind) {
    case TERM_APPLY:
        return term->operands[0]->kind == TERM_SYMBOL &&
               term->operands[0]->symbol->kind != SYMBOL_BOUND && has_basic_operands(term, 1);
    case TERM_FORALL:
    case TERM_EXISTS:
        return type_is_basic(term->symbol->type);
    case TERM_EQUAL:
        return has_basic_operands(term, 0);
    case TERM_CLOSURE:
        return type_is_basic(term->operands[0]->type);
    case TERM_CARDINALITY:
        return type_is_basic(term->operands[0]->type->first);
    case TERM_SUM:
    case TERM_PRODUCT:
    case TERM_MAXIMUM:
    case TERM_ITERATE:
    case TERM_MEMBER:
    case TERM_SUBSET:
    case TERM_FIRST:
    case TERM_SECOND:
        return false;
    default:
        return true;
    }
}

static Term translate_operands(Encoding *encoding, Term term)
{
    Term *operands = NEW_ARRAY(encoding->arena, Term, term->count);
    for (size_t i = 0; i < term->count; i++) {
        operands[i] = translate(encoding, term->operands[i]);
    }
    return term_rebuild(encoding->logic, term, operands);
}

static Term translate_shape(Encoding *encoding, Term term)
{
    if (!shape_is_encodable(encoding, term)) {
        return opaque_value(encoding, term);
    }
    Term shape = translate_operands(encoding, term);
    return shape->kind == term->kind ? encode_shape(encoding, shape) : shape;
}

static Term with_helpers(Encoding *encoding, Term term)
{
    if (!type_is_basic(term->type)) {
        return NULL;
    }
    if (term->kind == TERM_ITERATE) {
        return walk_with_helper(encoding, term);
    }
    return term_subject(term) ? call_with_helper(encoding, term)
                              : fold_with_helpers(encoding, term);
}

static Term translate_once(Encoding *encoding, Term term)
{
    Term simpler = with_helpers(encoding, term);
    simpler = simpler ? simpler : choice_as_sum(encoding->logic, term);
    if (simpler) {
        return translate(encoding, simpler);
    }
    if (!is_lowered(term)) {
        return opaque_value(encoding, term);
    }
    switch (term->kind) {
    case TERM_REACH:
    case TERM_TREE:
        return translate_shape(encoding, term);
    case TERM_CLOSURE:
        return translate_closure(encoding, term);
    case TERM_CARDINALITY:
        return translate_cardinality(encoding, term);
    default:
        return adds_choice_to_long_sum(term) ? translate_long_sum(encoding, term)
                                             : translate_operands(encoding, term);
    }
}

static Term translate(Encoding *encoding, Term term)
{
    if (term->count == 0) {
        return term;
    }
    Term result = table_get(&encoding->encoded, term);
    if (!result) {
        result = translate_once(encoding, term);
        table_put(encoding->arena, &encoding->encoded, term, result);
    }
    return result;
}

Term encode_lowered(Encoding *encoding, Term term)
{
    return translate(encoding, term);
}

Term encode(Encoding *encoding, Term term)
{
    return translate(encoding, term_first_order(encoding->logic, term));
}
