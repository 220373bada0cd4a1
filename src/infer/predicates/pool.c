#include "infer/predicates/pool.h"

#include "infer/predicates/pool_builder.h"
#include "logic/reduce.h"
#include "logic/unfold.h"

static void add_order(Builder *builder, Term left, Term right, int cost)
{
    Logic *logic = builder->logic;
    if (!is_affordable(builder, cost) || left == right) {
        return;
    }
    add_atom(builder, term_binary(logic, TERM_LESS_EQUAL, left, right), cost);
    add_atom(builder, term_binary(logic, TERM_LESS_EQUAL, right, left), cost);
    add_atom(builder, term_equal(logic, left, right), cost);
    if (is_affordable(builder, cost + 1)) {
        Term one = term_number(logic, 1);
        add_atom(
            builder,
            term_binary(logic, TERM_LESS_EQUAL, left, term_binary(logic, TERM_ADD, right, one)),
            cost + 1);
        add_atom(
            builder,
            term_binary(logic, TERM_LESS_EQUAL, right, term_binary(logic, TERM_ADD, left, one)),
            cost + 1);
    }
}

static void add_comparison(Builder *builder, Term left, Term right, int cost)
{
    if (left->type != right->type || !is_affordable(builder, cost)) {
        return;
    }
    if (left->type->kind == TYPE_INT) {
        add_order(builder, left, right, cost);
    } else {
        add_atom(builder, term_equal(builder->logic, left, right), cost);
    }
}

/* Compares a value with null and the other words of its type. */
static void add_value(Builder *builder, Term value, int cost)
{
    if (value->type->kind == TYPE_BOOL) {
        add_atom(builder, value, cost);
        return;
    }
    WordList words = value->type->kind == TYPE_INT ? builder->lexicon->integers : builder->objects;
    add_comparison(builder, value, term_null(builder->logic), cost);
    for (size_t i = 0; i < words.count; i++) {
        add_comparison(builder, value, words.items[i].term, cost + words.items[i].cost);
    }
}

static void add_field(Builder *builder, Word field, Word object)
{
    Logic *logic = builder->logic;
    const Lexicon *lexicon = builder->lexicon;
    Term read = term_apply(logic, field.term, object.term);
    bool is_key = read->type->kind == TYPE_INT;
    int cost = field.cost + object.cost;
    add_value(builder, read, cost + is_key);
    for (size_t i = 0; is_key && i < builder->objects.count; i++) {
        Word other = builder->objects.items[i];
        add_order(builder, read, term_apply(logic, field.term, other.term), cost + other.cost);
    }
    for (size_t i = 0; i < lexicon->fields.count; i++) {
        Term other = lexicon->fields.items[i].term;
        if (other->kind == TERM_SYMBOL && other->symbol->is_old &&
            other->type == field.term->type && !field.term->symbol->is_old) {
            bool is_same = other->symbol->origin == field.term->symbol;
            add_atom(builder, term_equal(logic, read, term_apply(logic, other, object.term)),
                     object.cost + !is_same + lexicon->fields.items[i].cost);
        }
    }
}

static void add_reach(Builder *builder, Term relation, Term from, Term to, int cost)
{
    if (is_affordable(builder, cost)) {
        add_atom(builder, term_reach(builder->logic, from, to, relation->operands, relation->count),
                 cost);
    }
}

static bool is_moving(const Builder *builder, Term word)
{
    return word->kind == TERM_SYMBOL &&
           symbol_listed(builder->lexicon->location->written, word->symbol);
}

static void add_paths(Builder *builder, Word relation, Word from, Word to, bool has_cycles)
{
    Logic *logic = builder->logic;
    Term fields = relation.term;
    int cost = relation.cost + from.cost + to.cost;
    add_reach(builder, fields, from.term, to.term, cost);
    for (size_t i = 0; fields->count > 1 && i < fields->count; i++) {
        add_reach(builder, fields, term_apply(logic, fields->operands[i], from.term), to.term,
                  cost + 1);
    }
    WordList stops = builder->lexicon->objects;
    for (size_t i = 0; has_cycles && fields->count == 1 && i < stops.count; i++) {
        Word stop = stops.items[i];
        /* A ring is walked from a point that stays put. */
        int steps =
            cost + stop.cost +
            (lexicon_old(builder->lexicon, stop.term) == stop.term && !is_moving(builder, stop.term)
                 ? 0
                 : 2);
        if (stop.term != to.term && stop.term != from.term && is_affordable(builder, steps)) {
            Term cut = term_update(logic, fields->operands[0], stop.term, stop.term);
            add_atom(builder, term_reach(logic, from.term, to.term, &cut, 1), steps);
        }
    }
}

static void add_object(Builder *builder, Word object, bool has_cycles)
{
    const Lexicon *lexicon = builder->lexicon;
    add_value(builder, object.term, object.cost);
    for (size_t i = 0; i < lexicon->fields.count; i++) {
        add_field(builder, lexicon->fields.items[i], object);
    }
    for (size_t i = 0; i < lexicon->relations.count; i++) {
        Word relation = lexicon->relations.items[i];
        add_reach(builder, relation.term, object.term, term_null(builder->logic),
                  1 + relation.cost + object.cost);
        for (size_t j = 0; j < builder->objects.count; j++) {
            add_paths(builder, relation, object, builder->objects.items[j], has_cycles);
        }
    }
}

static void add_element(Builder *builder, Word array, Word index)
{
    Logic *logic = builder->logic;
    WordList arrays = builder->lexicon->arrays;
    Term read = term_apply(logic, array.term, index.term);
    bool is_variable = index.term->loose_count > 0;
    int cost = array.cost + index.cost + !is_variable;
    add_value(builder, read, cost + (read->type->kind == TYPE_INT));
    for (size_t i = 0; i < arrays.count; i++) {
        Term other = term_apply(logic, arrays.items[i].term, index.term);
        if (other->type == read->type) {
            add_atom(builder, term_equal(logic, read, other), index.cost + !is_variable);
        }
        for (size_t j = 0; j < builder->integers.count; j++) {
            Word place = builder->integers.items[j];
            int far = (arrays.items[i].term != array.term) + (place.term->loose_count == 0);
            add_comparison(builder, read, term_apply(logic, arrays.items[i].term, place.term),
                           cost + arrays.items[i].cost + place.cost + far);
        }
    }
}

static bool is_parameter_as_given(const Builder *builder, Term word)
{
    const Lexicon *lexicon = builder->lexicon;
    VariableList parameters = lexicon->graph->method->parameters;
    for (size_t i = 0; i < parameters.count; i++) {
        if (parameters.items[i]->symbol->term == word) {
            return !symbol_listed(lexicon->location->changed, word->symbol);
        }
    }
    return false;
}

/* Counters that move in step: `a + b = c`, and an element at a shifted index. */
static void add_sums(Builder *builder, Word first, Word second)
{
    Logic *logic = builder->logic;
    int cost = 1 + first.cost + second.cost;
    if (!is_affordable(builder, cost) || first.term->kind == TERM_NUMBER ||
        second.term->kind == TERM_NUMBER) {
        return;
    }
    Term sum = term_binary(logic, TERM_ADD, first.term, second.term);
    /* What the parameters add up to is for the precondition to say. */
    bool is_given =
        is_parameter_as_given(builder, first.term) && is_parameter_as_given(builder, second.term);
    for (size_t i = 0; i < builder->integers.count; i++) {
        Word total = builder->integers.items[i];
        if (is_given &&
            (total.term->kind == TERM_NUMBER || is_parameter_as_given(builder, total.term))) {
            continue;
        }
        if (total.term != first.term && total.term != second.term &&
            sum->loose_count + total.term->loose_count <= 2) {
            add_atom(builder, term_equal(logic, sum, total.term),
                     cost + total.cost + (sum->loose_count + total.term->loose_count > 0));
            add_order(builder, sum, total.term, cost + 2 + total.cost);
            add_atom(builder,
                     term_equal(logic, term_binary(logic, TERM_ADD, sum, term_number(logic, 1)),
                                total.term),
                     cost + 1 + total.cost);
        }
    }
}

static void add_integer(Builder *builder, size_t position)
{
    Word integer = builder->integers.items[position];
    for (size_t i = 0; i <= position; i++) {
        Word other = builder->integers.items[i];
        add_order(builder, integer.term, other.term, integer.cost + other.cost);
        add_sums(builder, other, integer);
    }
    for (size_t i = 0; i < builder->lexicon->arrays.count; i++) {
        add_element(builder, builder->lexicon->arrays.items[i], integer);
    }
}

static WordList with_variables(Builder *builder, WordList words, Sort sort)
{
    WordList result = {0};
    for (size_t i = 0; i < words.count; i++) {
        PUSH(builder->arena, &result, words.items[i]);
    }
    for (size_t i = 0; i < 2 && (sort == SORT_OBJECT || builder->has_indices); i++) {
        PUSH(builder->arena, &result, (Word){builder->pool->variables->of_sort[sort][i]->term, 0});
    }
    return result;
}

static void add_guards(Builder *builder)
{
    Logic *logic = builder->logic;
    const Variables *variables = builder->pool->variables;
    for (size_t i = 0; i < 2; i++) {
        add_priced(builder,
                   term_differ(logic, variables->of_sort[SORT_OBJECT][i]->term, term_null(logic)),
                   0);
        if (builder->has_indices) {
            add_priced(builder,
                       term_binary(logic, TERM_LESS_EQUAL, term_number(logic, 0),
                                   variables->of_sort[SORT_INDEX][i]->term),
                       0);
        }
    }
    if (builder->has_indices) {
        Symbol *const *indices = variables->of_sort[SORT_INDEX];
        add_priced(builder, term_binary(logic, TERM_LESS, indices[0]->term, indices[1]->term), 0);
    }
}

/* Where objects are all that the loop walks over, the integers of a pattern are their keys. */
static bool has_integer_hole(const Lexicon *lexicon)
{
    for (size_t i = 0; lexicon->relations.count == 0 && i < lexicon->patterns.count; i++) {
        Term pattern = lexicon->patterns.items[i].term;
        for (size_t j = 0; j < pattern->loose_count; j++) {
            if (pattern->loose[j]->type->kind == TYPE_INT) {
                return true;
            }
        }
    }
    return false;
}

static void list_reads(Arena *arena, Term term, TermList *objects)
{
    if (term->kind == TERM_APPLY && term->count == 2 &&
        term->operands[1]->type->kind == TYPE_OBJECT && term->operands[1]->loose_count == 0 &&
        term->type->kind != TYPE_SET) {
        term_list_add(arena, objects, term->operands[1]);
    }
    for (size_t i = 0; i < term->count && !term_is_binder(term); i++) {
        list_reads(arena, term->operands[i], objects);
    }
}

Pool *pool_of(Arena *arena, const Lexicon *lexicon, const Variables *variables, int dearest,
              Observations seen)
{
    Pool *pool = NEW(arena, Pool);
    *pool = (Pool){.lexicon = lexicon, .variables = variables, .dearest = dearest};
    Builder builder = {
        .pool = pool, .arena = arena, .logic = lexicon->work->logic, .lexicon = lexicon};
    builder.has_indices = lexicon->arrays.count > 0 || has_integer_hole(lexicon);
    builder.objects = with_variables(&builder, lexicon->objects, SORT_OBJECT);
    builder.integers = with_variables(&builder, lexicon->integers, SORT_INDEX);
    add_guards(&builder);
    for (size_t i = 0; i < seen.equations.count; i++) {
        add_priced(&builder, seen.equations.items[i], PLAIN_ATOM);
    }
    add_from_text(&builder);
    for (size_t i = 0; i < builder.objects.count; i++) {
        add_object(&builder, builder.objects.items[i], seen.has_cycles);
    }
    for (size_t i = 0; i < builder.integers.count; i++) {
        add_integer(&builder, i);
    }
    for (size_t i = 0; i < pool->atoms.count; i++) {
        Atom *atom = &pool->atoms.items[i];
        term_symbols(arena, term_unfold(builder.logic, atom->formula), &atom->symbols);
        list_reads(arena, atom->formula, &atom->read);
    }
    return pool;
}
