#include "logic/sequence.h"

#include "logic/fold.h"
#include "logic/linear.h"
#include "logic/reduce.h"

/* An entry is a tag for the type of its element, a number and an object; a blank one is all 0. */
enum { BASIC_TYPES = TYPE_OBJECT + 1 };

typedef struct {
    Symbol *symbols[SEQUENCE_OTHER][BASIC_TYPES];
} Operations;

static Term pair(Logic *logic, Term first, Term second)
{
    return term_binary(logic, TERM_PAIR, first, second);
}

static Term blank(Logic *logic)
{
    return pair(logic, term_number(logic, 0), pair(logic, term_number(logic, 0), term_null(logic)));
}

static Term tag_of(Logic *logic, Type type)
{
    return term_number(logic, (int64_t)type->kind + 1);
}

static Term entry_of(Logic *logic, Term element)
{
    TypeKind kind = element->type->kind;
    Term number = kind == TYPE_INT ? element : term_number(logic, 0);
    if (kind == TYPE_BOOL)
        number = term_if(logic, element, term_number(logic, 1), number);
    return pair(logic, tag_of(logic, element->type),
                pair(logic, number, kind == TYPE_OBJECT ? element : term_null(logic)));
}

static Term entry_at(Logic *logic, Term sequence, Term index)
{
    return term_apply(logic, term_unary(logic, TERM_SECOND, sequence), index);
}

Type type_sequence(Logic *logic)
{
    Type number = type_int(logic);
    return type_pair(logic, number, type_function(logic, number, blank(logic)->type));
}

bool type_is_sequence(Type type)
{
    return type->kind == TYPE_PAIR && type == type_sequence(type->logic);
}

Term sequence_length(Logic *logic, Term sequence)
{
    return term_unary(logic, TERM_FIRST, sequence);
}

static Term is_index(Logic *logic, Term index, Term length)
{
    return interval_range(logic, index,
                          (Interval){term_number(logic, 0), length, term_true(logic)});
}

static Term tabulated(Logic *logic, Term length, Term index, Term entry)
{
    entry = term_if(logic, is_index(logic, index, length), entry, blank(logic));
    return pair(logic, length, term_bind(logic, TERM_LAMBDA, index->symbol, entry));
}

static Term variable(Logic *logic, const char *name, Type type)
{
    return symbol_new(logic, SYMBOL_BOUND, name, type)->term;
}

static Term lambda(Logic *logic, Term parameter, Term body)
{
    return term_bind(logic, TERM_LAMBDA, parameter->symbol, body);
}

/* As a function of the two ends of a stretch of indices, at whose start `low + index` is. */
static Term stretch(Logic *logic, Term low, Term high, Term index, Term entry)
{
    Term length = term_if(logic, term_at_most(logic, low, high), term_minus(logic, high, low),
                          term_number(logic, 0));
    return tabulated(logic, length, index, entry);
}

static Term definition_of(Logic *logic, SequenceOperation operation, Type element)
{
    Term s = variable(logic, "s", type_sequence(logic));
    Term t = variable(logic, "t", type_sequence(logic));
    Term i = variable(logic, "i", type_int(logic));
    Term low = variable(logic, "low", type_int(logic));
    Term high = variable(logic, "high", type_int(logic));
    Term length = sequence_length(logic, s);
    switch (operation) {
    case SEQUENCE_EMPTY:
        return pair(logic, term_number(logic, 0), lambda(logic, i, blank(logic)));
    case SEQUENCE_SINGLETON: {
        Term e = variable(logic, "e", element);
        return lambda(logic, e, tabulated(logic, term_number(logic, 1), i, entry_of(logic, e)));
    }
    case SEQUENCE_CONCAT: {
        Term entry = term_if(logic, term_less(logic, i, length), entry_at(logic, s, i),
                             entry_at(logic, t, term_minus(logic, i, length)));
        Term total = term_plus(logic, length, sequence_length(logic, t));
        return lambda(logic, s, lambda(logic, t, pair(logic, total, lambda(logic, i, entry))));
    }
    case SEQUENCE_REVERSE: {
        Term mirrored = entry_at(logic, s, term_minus(logic, term_offset(logic, length, -1), i));
        return lambda(logic, s, pair(logic, length, lambda(logic, i, mirrored)));
    }
    case SEQUENCE_SUB: {
        Term part = stretch(logic, low, high, i, entry_at(logic, s, term_plus(logic, low, i)));
        return lambda(logic, s, lambda(logic, low, lambda(logic, high, part)));
    }
    default: {
        Term f = variable(logic, "f", type_function(logic, i->type, element));
        Term entry = entry_of(logic, term_apply(logic, f, term_plus(logic, low, i)));
        Term all = lambda(logic, f, stretch(logic, low, high, i, entry));
        return lambda(logic, low, lambda(logic, high, all));
    }
    }
}

static Operations *operations_of(Logic *logic)
{
    Table *memo = logic_memo(logic, MEMO_SEQUENCE);
    Operations *operations = table_get(memo, logic);
    if (!operations) {
        operations = NEW(logic_arena(logic), Operations);
        table_put(logic_arena(logic), memo, logic, operations);
    }
    return operations;
}

static Term operate(Logic *logic, SequenceOperation operation, Type element, const Term *arguments,
                    size_t count)
{
    static const char *const names[] = {"seq_empty",   "seq_singleton", "seq_concat",
                                        "seq_reverse", "seq_sub",       "seq_def"};
    Symbol **symbol = &operations_of(logic)->symbols[operation][element ? element->kind : 0];
    if (!*symbol) {
        Term definition = definition_of(logic, operation, element);
        *symbol = symbol_new(logic, SYMBOL_CONSTANT, names[operation], definition->type);
        symbol_define(logic, *symbol, definition);
    }
    Term result = (*symbol)->term;
    for (size_t i = 0; i < count; i++)
        result = term_apply(logic, result, arguments[i]);
    return result;
}

SequenceOperation sequence_operation(Term term)
{
    Term head = term->kind == TERM_APPLY ? term->operands[0] : term;
    if (head->kind != TERM_SYMBOL || !head->symbol->definition || !type_is_sequence(term->type))
        return SEQUENCE_OTHER;
    const Operations *operations = operations_of(term->type->logic);
    for (SequenceOperation operation = 0; operation < SEQUENCE_OTHER; operation++)
        for (size_t kind = 0; kind < BASIC_TYPES; kind++)
            if (operations->symbols[operation][kind] == head->symbol)
                return operation;
    return SEQUENCE_OTHER;
}

Term sequence_empty(Logic *logic)
{
    return operate(logic, SEQUENCE_EMPTY, NULL, NULL, 0);
}

Term sequence_singleton(Logic *logic, Term element)
{
    return operate(logic, SEQUENCE_SINGLETON, element->type, &element, 1);
}

Term sequence_concat(Logic *logic, Term front, Term back)
{
    if (sequence_operation(front) == SEQUENCE_EMPTY)
        return back;
    if (sequence_operation(back) == SEQUENCE_EMPTY)
        return front;
    return operate(logic, SEQUENCE_CONCAT, NULL, (Term[]){front, back}, 2);
}

Term sequence_reverse(Logic *logic, Term sequence)
{
    return operate(logic, SEQUENCE_REVERSE, NULL, &sequence, 1);
}

Term sequence_sub(Logic *logic, Term sequence, Term low, Term high)
{
    return operate(logic, SEQUENCE_SUB, NULL, (Term[]){sequence, low, high}, 3);
}

Term sequence_of(Logic *logic, Symbol *index, Term low, Term high, Term element)
{
    Term function = term_bind(logic, TERM_LAMBDA, index, element);
    return operate(logic, SEQUENCE_OF, element->type, (Term[]){low, high, function}, 3);
}

Term sequence_has(Logic *logic, Term sequence, Term index, Type type)
{
    Term tag = term_unary(logic, TERM_FIRST, entry_at(logic, sequence, index));
    return term_and(logic, is_index(logic, index, sequence_length(logic, sequence)),
                    term_equal(logic, tag, tag_of(logic, type)));
}

bool sequence_element_parts(Term term, Term *sequence, Term *index)
{
    if ((term->kind != TERM_FIRST && term->kind != TERM_SECOND) ||
        term->operands[0]->kind != TERM_SECOND)
        return false;
    Term entry = term->operands[0]->operands[0];
    if (entry->kind != TERM_APPLY || entry->count != 2 || entry->operands[0]->kind != TERM_SECOND)
        return false;
    *sequence = entry->operands[0]->operands[0];
    *index = entry->operands[1];
    return type_is_sequence((*sequence)->type);
}

Term sequence_element(Logic *logic, Term sequence, Term index, Type type)
{
    Term contents = term_unary(logic, TERM_SECOND, entry_at(logic, sequence, index));
    Term part = term_unary(logic, type->kind == TYPE_OBJECT ? TERM_SECOND : TERM_FIRST, contents);
    return type->kind == TYPE_BOOL ? term_equal(logic, part, term_number(logic, 1)) : part;
}

static Term occurrences(Logic *logic, Term sequence, Term value)
{
    Term k = variable(logic, "k", type_int(logic));
    if (sequence_operation(sequence) == SEQUENCE_OF) {
        Term element = term_reduce(logic, term_apply(logic, sequence->operands[3], k));
        Term is_it = element->type == value->type ? term_equal(logic, element, value) : NULL;
        Interval indices = {sequence->operands[1], sequence->operands[2], is_it};
        return is_it ? term_count(logic, k->symbol, interval_range(logic, k, indices))
                     : term_number(logic, 0);
    }
    Term is_it =
        term_and(logic, sequence_has(logic, sequence, k, value->type),
                 term_equal(logic, sequence_element(logic, sequence, k, value->type), value));
    Interval indices = {term_number(logic, 0), sequence_length(logic, sequence), is_it};
    return term_count(logic, k->symbol, interval_range(logic, k, indices));
}

Term sequence_is_permutation(Logic *logic, Term first, Term second)
{
    Type types[] = {type_int(logic), type_object(logic), type_bool(logic)};
    Term all = term_true(logic);
    for (size_t i = 0; i < COUNT_OF(types); i++) {
        Term value = variable(logic, "v", types[i]);
        Term same =
            term_equal(logic, occurrences(logic, first, value), occurrences(logic, second, value));
        all = term_and(logic, all, term_forall(logic, value->symbol, same));
    }
    return all;
}
