#include "program/functions/traversal.h"

#include "logic/context.h"
#include "logic/fold.h"
#include "logic/linear.h"
#include "logic/one_point.h"
#include "logic/sequence.h"
#include "logic/substitute.h"

static bool is_steady(const Traversal *traversal, Term term, SymbolList moving)
{
    for (size_t i = 0; i < moving.count; i++)
        if (term_has_loose(term, moving.items[i]))
            return false;
    return !term_has_loose(term, traversal->cursor);
}

static Term at(const Traversal *traversal, Term term, Term cursor)
{
    return term_substitute_one(traversal->logic, term, traversal->cursor, cursor);
}

/* Whether a range comes to `first` before `second`. */
static Term precedes(const Traversal *traversal, Term first, Term second)
{
    return traversal->step > 0 ? term_less(traversal->logic, first, second)
                               : term_less(traversal->logic, second, first);
}

static bool takes_limit(Traversal *traversal, Term literal, Term goes_on, SymbolList moving)
{
    Logic *logic = traversal->logic;
    Term margin = linear_margin(logic, literal);
    Term limit = NULL;
    Term rest = NULL;
    if (margin && linear_sign(logic, margin, traversal->cursor, &rest) == -traversal->step)
        limit = traversal->step > 0 ? term_offset(logic, rest, 1)
                                    : term_minus(logic, term_number(logic, -1), rest);
    else if (literal->kind == TERM_NOT)
        limit = linear_solution(logic, literal->operands[0], traversal->cursor);
    if (!limit || !is_steady(traversal, limit, moving) || !plainly_implies(logic, goes_on, literal))
        return false;
    traversal->limit = limit;
    traversal->within = margin ? precedes(traversal, traversal->cursor->term, limit) : literal;
    traversal->applies =
        margin ? term_true(logic) : term_not(logic, precedes(traversal, limit, traversal->start));
    return true;
}

bool traversal_recognise(Traversal *traversal, Term goes_on, SymbolList moving)
{
    Logic *logic = traversal->logic;
    Term cursor = traversal->cursor->term;
    Term next = traversal->next;
    if (cursor->type->kind == TYPE_OBJECT) {
        traversal->within = term_differ(logic, cursor, term_null(logic));
        traversal->applies = term_true(logic);
        if (next->kind != TERM_APPLY || next->count != 2 || next->operands[1] != cursor ||
            next->operands[0]->kind != TERM_SYMBOL || next->operands[0]->loose_count)
            return false;
        traversal->field = next->operands[0];
        return plainly_implies(logic, goes_on, traversal->within);
    }
    int64_t step = 0;
    if (cursor->type->kind != TYPE_INT || !linear_distance(next, cursor, &step) ||
        (step != 1 && step != -1))
        return false;
    traversal->step = (int)step;
    TermList atoms = {0};
    formula_atoms(logic_arena(logic), goes_on, &atoms);
    for (size_t i = 0; i < atoms.count; i++)
        if (takes_limit(traversal, atoms.items[i], goes_on, moving) ||
            takes_limit(traversal, term_not(logic, atoms.items[i]), goes_on, moving))
            return true;
    return false;
}

static Interval indices_before(const Traversal *traversal, Term limit)
{
    Logic *logic = traversal->logic;
    if (traversal->step > 0)
        return (Interval){traversal->start, limit, term_true(logic)};
    return (Interval){term_offset(logic, limit, 1), term_offset(logic, traversal->start, 1),
                      term_true(logic)};
}

Term traversal_range(const Traversal *traversal)
{
    Logic *logic = traversal->logic;
    Term cursor = traversal->cursor->term;
    if (traversal->field)
        return chain_range(logic, cursor,
                           (Chain){traversal->field, traversal->start, term_true(logic)});
    return interval_range(logic, cursor, indices_before(traversal, traversal->limit));
}

Term traversal_end(const Traversal *traversal)
{
    if (traversal->field)
        return term_null(traversal->logic);
    if (traversal->applies->kind != TERM_TRUE)
        return traversal->limit;
    return term_if(traversal->logic, precedes(traversal, traversal->start, traversal->limit),
                   traversal->limit, traversal->start);
}

Term traversal_reaches_end(const Traversal *traversal)
{
    Logic *logic = traversal->logic;
    return traversal->field
               ? term_reach(logic, traversal->start, term_null(logic), &traversal->field, 1)
               : term_true(logic);
}

/* Each conjunct gets a quantifier of its own. */
static Term for_all(Logic *logic, Symbol *variable, Term range, Term formula)
{
    TermList conjuncts = {0};
    term_conjuncts(logic_arena(logic), term_given(logic, range, formula), &conjuncts);
    Term all = term_true(logic);
    for (size_t i = 0; i < conjuncts.count; i++)
        all =
            term_and(logic, all,
                     term_forall(logic, variable, term_implies(logic, range, conjuncts.items[i])));
    return all;
}

Term traversal_all(const Traversal *traversal, Term formula)
{
    return for_all(traversal->logic, traversal->cursor, traversal_range(traversal), formula);
}

Term traversal_any(const Traversal *traversal, Term formula)
{
    Logic *logic = traversal->logic;
    Term range = traversal_range(traversal);
    return term_quantify(logic, TERM_EXISTS, traversal->cursor,
                         term_and(logic, range, term_given(logic, range, formula)));
}

static Term range_before(const Traversal *traversal, Term earlier)
{
    Logic *logic = traversal->logic;
    Term cursor = traversal->cursor->term;
    if (!traversal->field)
        return interval_range(logic, earlier, indices_before(traversal, cursor));
    Term cut = term_update(logic, traversal->field, cursor, cursor);
    return chain_range(logic, earlier,
                       (Chain){cut, traversal->start, term_differ(logic, earlier, cursor)});
}

/* A round with another after it is not that of a list's last object. */
static Term is_followed(const Traversal *traversal)
{
    Logic *logic = traversal->logic;
    Term range = traversal_range(traversal);
    return traversal->field
               ? term_and(logic, range, term_differ(logic, traversal->next, term_null(logic)))
               : range;
}

Term traversal_all_before(const Traversal *traversal, Term formula)
{
    Logic *logic = traversal->logic;
    Symbol *earlier = symbol_version(logic, traversal->cursor);
    formula = term_given(logic, traversal_range(traversal), formula);
    return for_all(logic, earlier, range_before(traversal, earlier->term),
                   at(traversal, formula, earlier->term));
}

Term traversal_until(const Traversal *traversal, Term formula, Term release)
{
    Logic *logic = traversal->logic;
    Term range = traversal_range(traversal);
    Term is_held = term_not(logic, release);
    if (plainly_implies(logic, range, formula))
        return term_true(logic);
    if (plainly_implies(logic, is_followed(traversal), is_held))
        return traversal_all(traversal, formula);
    Term is_due = traversal_all_before(traversal, is_held);
    return traversal_all(traversal, term_or(logic, formula, term_not(logic, is_due)));
}

/* A sum of ones and zeros is a count. */
static Term folded(Logic *logic, Fold fold)
{
    fold.value = term_given(logic, fold.range, fold.value);
    Term zero = term_number(logic, 0);
    while (fold.kind == TERM_SUM && fold.value->kind == TERM_IF &&
           (fold.value->operands[1] == zero || fold.value->operands[2] == zero)) {
        Term condition = fold.value->operands[0];
        bool counts_if = fold.value->operands[2] == zero;
        fold.range =
            term_and(logic, fold.range, counts_if ? condition : term_not(logic, condition));
        fold.value = fold.value->operands[counts_if ? 1 : 2];
    }
    return fold.kind == TERM_SUM && fold.value == zero ? zero : fold_term(logic, fold);
}

static Term rounds_before(const Traversal *traversal, Term index)
{
    return traversal->step > 0 ? term_minus(traversal->logic, index, traversal->start)
                               : term_minus(traversal->logic, traversal->start, index);
}

static bool is_steady_sum(const Traversal *traversal, TermKind kind, Term value)
{
    return kind == TERM_SUM && !traversal->field && !term_has_loose(value, traversal->cursor);
}

Term traversal_fold(const Traversal *traversal, TermKind kind, Term value)
{
    Logic *logic = traversal->logic;
    if (is_steady_sum(traversal, kind, value))
        return term_binary(logic, TERM_MULTIPLY, value,
                           rounds_before(traversal, traversal_end(traversal)));
    return folded(logic, (Fold){kind, traversal->cursor, traversal_range(traversal), value});
}

Term traversal_fold_before(const Traversal *traversal, TermKind kind, Term value)
{
    Logic *logic = traversal->logic;
    if (is_steady_sum(traversal, kind, value))
        return term_binary(logic, TERM_MULTIPLY, value,
                           rounds_before(traversal, traversal->cursor->term));
    Symbol *other = symbol_version(logic, traversal->cursor);
    Fold fold = {kind, other, range_before(traversal, other->term),
                 at(traversal, value, other->term)};
    if (!traversal->field || kind != TERM_SUM)
        return folded(logic, fold);
    Chain rest = {traversal->field, traversal->cursor->term, term_true(logic)};
    fold.range = chain_range(logic, other->term, rest);
    return term_minus(logic, traversal_fold(traversal, kind, value), folded(logic, fold));
}

Term traversal_sequence(const Traversal *traversal, Term element)
{
    Logic *logic = traversal->logic;
    if (!traversal->field) {
        Interval indices = indices_before(traversal, traversal->limit);
        Term upwards = sequence_of(logic, traversal->cursor, indices.low, indices.high, element);
        return traversal->step > 0 ? upwards : sequence_reverse(logic, upwards);
    }
    Symbol *index = symbol_new(logic, SYMBOL_BOUND, "i", type_int(logic));
    Term object = term_make(logic, TERM_ITERATE,
                            (Term[]){traversal->field, traversal->start, index->term}, 3);
    return sequence_of(logic, index, term_number(logic, 0),
                       traversal_fold(traversal, TERM_SUM, term_number(logic, 1)),
                       at(traversal, element, object));
}

Term traversal_first(const Traversal *traversal, Term formula)
{
    Logic *logic = traversal->logic;
    Symbol *cursor = traversal->cursor;
    Term range = traversal_range(traversal);
    range = term_and(logic, range, term_given(logic, range, formula));
    return (traversal->step > 0 ? term_minimum : term_maximum)(logic, cursor, range, cursor->term);
}

Term rival(Logic *logic, Term next, const Symbol *total, int sign)
{
    if (next->kind != TERM_IF)
        return NULL;
    bool keeps_if = next->operands[1] == total->term;
    Term value = next->operands[keeps_if ? 2 : 1];
    if (next->operands[keeps_if ? 1 : 2] != total->term || term_has_loose(value, total))
        return NULL;
    Term keeps = keeps_if ? next->operands[0] : term_not(logic, next->operands[0]);
    Term wins = sign > 0 ? keeps : term_not(logic, keeps);
    return plainly_implies(logic, wins, term_at_most(logic, value, total->term)) &&
                   plainly_implies(logic, term_not(logic, wins),
                                   term_at_most(logic, total->term, value))
               ? value
               : NULL;
}

static Term with_sign(Logic *logic, int sign, Term value)
{
    return sign > 0 ? value : term_minus(logic, term_number(logic, 0), value);
}

Term traversal_extreme(const Traversal *traversal, int sign, Term first, Term value, bool is_whole)
{
    Logic *logic = traversal->logic;
    Term best = with_sign(logic, sign,
                          (is_whole ? traversal_fold : traversal_fold_before)(
                              traversal, TERM_MAXIMUM, with_sign(logic, sign, value)));
    if (!first)
        return best;
    Term is_empty = term_equal(logic, is_whole ? traversal_end(traversal) : traversal->cursor->term,
                               traversal->start);
    Term loses = sign > 0 ? term_less(logic, best, first) : term_less(logic, first, best);
    return term_if(logic, term_or(logic, is_empty, loses), first, best);
}

Term contribution(Logic *logic, TermKind kind, Term next, const Symbol *total)
{
    if (next == total->term)
        return term_number(logic, kind == TERM_PRODUCT);
    if (next->kind == TERM_IF && !term_has_loose(next->operands[0], total)) {
        Term then = contribution(logic, kind, next->operands[1], total);
        Term otherwise = then ? contribution(logic, kind, next->operands[2], total) : NULL;
        return otherwise ? term_if(logic, next->operands[0], then, otherwise) : NULL;
    }
    bool combines = kind == TERM_SUM ? next->kind == TERM_ADD || next->kind == TERM_SUBTRACT
                                     : next->kind == TERM_MULTIPLY;
    if (!combines)
        return NULL;
    size_t side = next->kind != TERM_SUBTRACT && term_has_loose(next->operands[1], total);
    Term inner = term_has_loose(next->operands[1 - side], total)
                     ? NULL
                     : contribution(logic, kind, next->operands[side], total);
    return inner ? term_binary(logic, next->kind, inner, next->operands[1 - side]) : NULL;
}
