/* A loop is the state at its last test, followed by the round that leaves it. That state has a
 * closed form if a cursor traverses something and the other variables accumulate. */
#include "logic/context.h"
#include "logic/linear.h"
#include "logic/recursion.h"
#include "program/functions/execution.h"
#include "program/functions/traversal.h"
#include "program/visit.h"

typedef struct {
    Execution *execution;
    Logic *logic;
    const LocalState *before;
    const Continuation *after;
    SymbolList carried; /* the variables that a round may change and the next one read */
    SymbolList heads;   /* a bound variable for the value of each at a test */
    Summary round;
    Term continues;
    TermList next; /* the value of each at the next test, if there is one */
} Loop;

static void note_changed(Loop *loop, Symbol *symbol)
{
    if (symbol && symbol_listed(loop->before->values.symbols, symbol) &&
        !symbol_listed(loop->carried, symbol))
        PUSH(loop->execution->arena, &loop->carried, symbol);
}

static void note_assignment(void *loop, Expression *expression)
{
    const Expression *target = expression_target(expression);
    if (target && target->kind == EXPRESSION_LOCAL)
        note_changed(loop, target->variable->symbol);
}

/* As a model of the library may have. */
static void note_ghost_assignment(void *loop, Statement *statement)
{
    if (statement->kind == STATEMENT_GHOST || statement->kind == STATEMENT_HAVOC)
        note_changed(loop, statement->symbol);
}

static void run_round(Loop *loop, const Statement *statement)
{
    Execution *execution = loop->execution;
    Statement copy = *statement;
    body_visit(&(BodyVisitor){loop, note_ghost_assignment, note_assignment}, &copy);
    LocalState head = state_branch(execution, loop->before);
    for (size_t i = 0; i < loop->carried.count; i++) {
        Symbol *symbol = loop->carried.items[i];
        PUSH(execution->arena, &loop->heads,
             symbol_new(loop->logic, SYMBOL_BOUND, symbol->name, symbol->type));
        substitution_set(execution->arena, &head.values, symbol, loop->heads.items[i]->term);
        if (symbol->type->kind > TYPE_OBJECT)
            refuse(execution, "a loop in it changes %s", symbol->name);
    }
    loop->round = summarise_round(execution, &head, statement);
    if (execution->unsupported)
        return;
    state_simplify(execution, &loop->round.state, term_true(loop->logic));
    loop->continues = summary_takes(execution, &loop->round, 0);
    for (size_t i = 0; i < loop->carried.count; i++) {
        Term value = substitution_get(&loop->round.state.values, loop->carried.items[i]);
        PUSH(execution->arena, &loop->next, term_given(loop->logic, loop->continues, value));
        /* It would stand for one value in all rounds. */
        if (has_unknown(loop->next.items[i]))
            refuse(execution, "it depends on a value that is not modelled exactly");
    }
}

/* The end of the method, or of the summary around, given what holds at the last test. */
static LocalState finish(const Loop *loop, Term given, const Substitution *heads)
{
    Execution *execution = loop->execution;
    LocalState state = state_branch(execution, &loop->round.state);
    state_simplify(execution, &state, given);
    leave_summary(execution, &state, &loop->round, loop->after);
    state_simplify(execution, &state, given);
    state_substitute(execution, &state, heads);
    return state;
}

typedef struct {
    Term ends;
    Substitution last; /* of the heads */
} Recursion;

static Recursion as_recursion(const Loop *loop)
{
    Logic *logic = loop->logic;
    Execution *execution = loop->execution;
    SymbolList heads = loop->heads;
    Term tuple = heads.items[heads.count - 1]->term;
    TermList first = {0};
    for (size_t i = heads.count - 1; i > 0; i--)
        tuple = term_binary(logic, TERM_PAIR, heads.items[i - 1]->term, tuple);
    for (size_t i = 0; i < heads.count; i++)
        PUSH(execution->arena, &first,
             substitution_get(&loop->before->values, loop->carried.items[i]));
    Symbol *self = recursion_self(logic, execution->method ? execution->method->name : "loop",
                                  heads, tuple->type);
    Term again = recursion_call(logic, self->term, loop->next);
    Term ends = term_and(logic, term_and(logic, loop->round.state.safe, loop->round.state.ends),
                         term_implies(logic, loop->continues, call_ends(logic, again)));
    Term value = term_if(logic, loop->continues, call_value(logic, again), tuple);
    Term call = recursion_call(logic, term_recursion(logic, self, heads, ends, value), first);
    Recursion recursion = {.ends = call_ends(logic, call)};
    Term rest = call_value(logic, call);
    for (size_t i = 0; i + 1 < heads.count; i++, rest = term_unary(logic, TERM_SECOND, rest))
        substitution_set(execution->arena, &recursion.last, heads.items[i],
                         term_unary(logic, TERM_FIRST, rest));
    substitution_set(execution->arena, &recursion.last, heads.items[heads.count - 1], rest);
    return recursion;
}

static LocalState finish_as_recursion(const Loop *loop)
{
    Recursion recursion = as_recursion(loop);
    LocalState state = finish(loop, term_not(loop->logic, loop->continues), &recursion.last);
    Term truth = term_true(loop->logic);
    bool is_safe = plainly_implies(loop->logic, truth, loop->round.state.safe);
    state.safe = term_and(loop->logic, is_safe ? truth : recursion.ends, state.safe);
    state.ends = term_and(loop->logic, is_safe ? recursion.ends : truth, state.ends);
    return state;
}

/* The values of the variables other than the cursor: in terms of it, and at the traversal's end. */
typedef struct {
    Traversal traversal;
    SymbolList open; /* those with no closed form so far */
    Substitution at_cursor;
    Substitution at_end;
} Accumulators;

static bool depends_on_others(const Accumulators *accumulators, Term term, const Symbol *own)
{
    for (size_t i = 0; i < accumulators->open.count; i++)
        if (accumulators->open.items[i] != own && term_has_loose(term, accumulators->open.items[i]))
            return true;
    return false;
}

typedef struct {
    Term at_cursor;
    Term at_end;
} Accumulated;

static Accumulated accumulated_truth(const Traversal *traversal, Symbol *head, Term first,
                                     Term next)
{
    Logic *logic = traversal->logic;
    Term range = traversal_range(traversal);
    Term if_true = term_substitute_one(logic, next, head, term_true(logic));
    Term if_false = term_not(logic, term_substitute_one(logic, next, head, term_false(logic)));
    if (plainly_implies(logic, range, if_false))
        return (Accumulated){term_and(logic, first, traversal_all_before(traversal, if_true)),
                             term_and(logic, first, traversal_all(traversal, if_true))};
    if (!plainly_implies(logic, range, if_true))
        return (Accumulated){0};
    return (Accumulated){
        term_or(logic, first, term_not(logic, traversal_all_before(traversal, if_false))),
        term_or(logic, first, traversal_any(traversal, term_not(logic, if_false)))};
}

static Accumulated accumulated_number(const Traversal *traversal, Symbol *head, Term first,
                                      Term next)
{
    Logic *logic = traversal->logic;
    for (int is_product = 0; is_product < 2; is_product++) {
        TermKind kind = is_product ? TERM_PRODUCT : TERM_SUM;
        TermKind operation = is_product ? TERM_MULTIPLY : TERM_ADD;
        Term value = contribution(logic, kind, next, head);
        if (value)
            return (Accumulated){
                term_binary(logic, operation, first, traversal_fold_before(traversal, kind, value)),
                term_binary(logic, operation, first, traversal_fold(traversal, kind, value))};
    }
    for (int sign = 1; sign >= -1; sign -= 2) {
        Term value = rival(logic, next, head, sign);
        if (value)
            return (Accumulated){traversal_extreme(traversal, sign, first, value, false),
                                 traversal_extreme(traversal, sign, first, value, true)};
    }
    return (Accumulated){0};
}

/* A variable that holds something from the round before. */
static Accumulated remembered(const Traversal *traversal, Term first, Term next)
{
    Logic *logic = traversal->logic;
    Symbol *cursor = traversal->cursor;
    Term earlier = term_substitute_one(logic, next, cursor,
                                       term_offset(logic, cursor->term, -traversal->step));
    Term value = term_if(logic, term_equal(logic, cursor->term, traversal->start), first, earlier);
    return (Accumulated){value,
                         term_substitute_one(logic, value, cursor, traversal_end(traversal))};
}

static Accumulated accumulated(const Traversal *traversal, Symbol *head, Term first, Term next)
{
    if (next == head->term)
        return (Accumulated){first, first};
    if (!term_has_loose(next, head))
        return traversal->field ? (Accumulated){0} : remembered(traversal, first, next);
    if (head->type->kind == TYPE_BOOL)
        return accumulated_truth(traversal, head, first, next);
    return head->type->kind == TYPE_INT ? accumulated_number(traversal, head, first, next)
                                        : (Accumulated){0};
}

/* Gives one more of the open variables its closed form. */
static bool closes_one(const Loop *loop, Accumulators *accumulators)
{
    Arena *arena = loop->execution->arena;
    for (size_t i = 0; i < loop->heads.count; i++) {
        Symbol *head = loop->heads.items[i];
        Term next = term_substitute(loop->logic, loop->next.items[i], &accumulators->at_cursor);
        if (!symbol_listed(accumulators->open, head) || depends_on_others(accumulators, next, head))
            continue;
        Term first = substitution_get(&loop->before->values, loop->carried.items[i]);
        Accumulated value = accumulated(&accumulators->traversal, head, first, next);
        if (!value.at_cursor)
            return false;
        substitution_set(arena, &accumulators->at_cursor, head, value.at_cursor);
        substitution_set(arena, &accumulators->at_end, head, value.at_end);
        SymbolList *open = &accumulators->open;
        for (size_t j = 0; j < open->count; j++)
            if (open->items[j] == head)
                open->items[j] = open->items[--open->count];
        return true;
    }
    return false;
}

static bool finds_closed_form(const Loop *loop, size_t cursor, Accumulators *accumulators)
{
    Logic *logic = loop->logic;
    *accumulators = (Accumulators){
        .traversal = {logic, loop->heads.items[cursor],
                      substitution_get(&loop->before->values, loop->carried.items[cursor]),
                      .next = loop->next.items[cursor]}};
    Traversal *traversal = &accumulators->traversal;
    for (size_t i = 0; i < loop->heads.count; i++)
        if (i != cursor)
            PUSH(loop->execution->arena, &accumulators->open, loop->heads.items[i]);
    if (!traversal_recognise(traversal, term_and(logic, loop->continues, loop->round.state.safe),
                             accumulators->open))
        return false;
    while (accumulators->open.count)
        if (!closes_one(loop, accumulators))
            return false;
    return true;
}

/* The rest of the run if some round within the traversal is the last. */
static LocalState finish_early(const Loop *loop, const Accumulators *accumulators, Term stops)
{
    Logic *logic = loop->logic;
    const Traversal *traversal = &accumulators->traversal;
    Term range = traversal_range(traversal);
    Term given = term_and(logic, range, term_given(logic, range, term_not(logic, loop->continues)));
    if (traversal->field) {
        Recursion recursion = as_recursion(loop);
        return finish(loop, given, &recursion.last);
    }
    LocalState state = finish(loop, given, &accumulators->at_cursor);
    Substitution last = {0};
    substitution_set(loop->execution->arena, &last, traversal->cursor,
                     traversal_first(traversal, stops));
    state_substitute(loop->execution, &state, &last);
    return state;
}

/* Replaces what the rounds require, for a list that does not end. */
static void require_on_cycle(const Loop *loop, const Traversal *traversal, bool goes_through,
                             LocalState *state)
{
    Logic *logic = loop->logic;
    Term list_ends = traversal_reaches_end(traversal);
    if (list_ends->kind == TERM_TRUE)
        return;
    Term returns = goes_through ? term_false(logic) : as_recursion(loop).ends;
    bool is_safe = plainly_implies(logic, term_true(logic), loop->round.state.safe);
    state->safe = is_safe ? term_true(logic) : term_if(logic, list_ends, state->safe, returns);
    state->ends = term_if(logic, list_ends, state->ends, is_safe ? returns : term_true(logic));
}

static LocalState finish_traversal(const Loop *loop, Accumulators *accumulators)
{
    Logic *logic = loop->logic;
    Execution *execution = loop->execution;
    const Traversal *traversal = &accumulators->traversal;
    const Substitution *at_cursor = &accumulators->at_cursor;
    const LocalState *round = &loop->round.state;
    Term continues = term_substitute(logic, loop->continues, at_cursor);
    Term stops = term_not(logic, continues);
    Term is_whole = traversal_all(traversal, continues);
    /* What has been summed along a list is known only if the list ends. */
    Term is_known =
        continues == loop->continues ? term_true(logic) : traversal_reaches_end(traversal);
    is_whole = term_and(logic, is_known, is_whole);

    Term beyond = term_not(logic, traversal->within);
    substitution_set(execution->arena, &accumulators->at_end, traversal->cursor,
                     traversal_end(traversal));
    LocalState last = {.safe = round->safe, .ends = round->ends};
    state_simplify(execution, &last, beyond);
    state_substitute(execution, &last, &accumulators->at_end);
    LocalState whole = finish(loop, beyond, &accumulators->at_end);
    whole.safe = term_and(logic, last.safe, whole.safe);
    whole.ends =
        term_and(logic, term_and(logic, traversal_reaches_end(traversal), last.ends), whole.ends);
    LocalState early =
        is_whole->kind == TERM_TRUE ? whole : finish_early(loop, accumulators, stops);

    Term safe = term_substitute(logic, round->safe, at_cursor);
    Term ends = term_substitute(logic, round->ends, at_cursor);
    LocalState state = {.safe = traversal_until(traversal, safe, stops),
                        .ends = traversal_until(traversal, ends, stops)};
    bool goes_through = is_whole->kind == TERM_TRUE;
    if (safe != round->safe || ends != round->ends || is_known->kind != TERM_TRUE)
        require_on_cycle(loop, traversal, goes_through, &state);
    state_join(execution, &state, is_whole, &whole, &early);
    return state;
}

void execute_repetition(Execution *execution, LocalState *state, const Statement *loop,
                        const Continuation *next)
{
    Loop own = {execution, execution->logic, state, .after = next};
    execution->repeats = true;
    run_round(&own, loop);
    if (!own.heads.count)
        refuse(execution, "a loop in it changes no variable");
    if (execution->unsupported)
        return;
    Accumulators accumulators = {0};
    size_t cursor = 0;
    while (cursor < own.heads.count && !finds_closed_form(&own, cursor, &accumulators))
        cursor++;
    Term applies =
        cursor < own.heads.count ? accumulators.traversal.applies : term_false(execution->logic);
    LocalState closed = applies->kind == TERM_FALSE ? finish_as_recursion(&own)
                                                    : finish_traversal(&own, &accumulators);
    bool is_settled = applies->kind == TERM_TRUE || applies->kind == TERM_FALSE;
    LocalState general = is_settled ? closed : finish_as_recursion(&own);
    state_join(execution, state, applies, &closed, &general);
}
