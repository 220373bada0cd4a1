#include "ir/commands/checker_call.h"

#include "logic/recursion.h"

static bool is_asserted(const Builder *builder, const Expression *call)
{
    const Table *calls = &builder->slice.checkers.calls;
    bool is_found = table_get(calls, call) != NULL;
    for (const Activation *activation = builder->activation; activation->caller && !is_found;
         activation = activation->caller)
        is_found = table_get(calls, activation->call) != NULL;
    return is_found;
}

static void demand(Builder *builder, ObligationKind kind, const Expression *call, const char *verb,
                   Term formula)
{
    const char *text =
        arena_format(builder->arena, "%s %s", span_text(builder->arena, call->span), verb);
    if (formula->kind != TERM_TRUE)
        check(builder, (Obligation){kind, call->span, text}, formula);
}

/* That a fold of a tree returns can only be shown from the lack of a cycle. */
static Term without_tree_calls(Logic *logic, Term returns)
{
    if (returns->kind == TERM_FIRST && is_tree_fold_call(logic, returns->operands[0]))
        return term_false(logic);
    if (returns->kind != TERM_AND && returns->kind != TERM_OR)
        return returns;
    Term *operands = NEW_ARRAY(logic_arena(logic), Term, returns->count);
    for (size_t i = 0; i < returns->count; i++)
        operands[i] = without_tree_calls(logic, returns->operands[i]);
    return term_rebuild(logic, returns, operands);
}

CheckerCall begin_checker_call(Builder *builder, const Expression *call,
                               const Substitution *arguments, bool is_inlined)
{
    Logic *logic = builder->logic;
    Meaning meaning;
    /* What a handler would catch is no failure, and it takes the body to tell what is thrown. */
    if ((is_inlined && builder->handler) ||
        !checker_meaning(builder->specifications, &builder->slice.checkers, call, &meaning))
        return (CheckerCall){0};
    Term safe = term_substitute(logic, meaning.safe, arguments);
    Term ends = term_substitute(logic, meaning.ends, arguments);
    Term returns = term_and(logic, safe, ends);
    if (is_inlined)
        demand(builder, OBLIGATION_EXCEPTION, call, "throws nothing", safe);
    if (is_asserted(builder, call) && !builder->handler)
        demand(builder, OBLIGATION_ASSERTION, call, "returns",
               without_tree_calls(logic, is_inlined ? ends : returns));
    else if (is_inlined && builder->work->options->check_termination)
        demand(builder, OBLIGATION_TERMINATION, call, "ends", without_tree_calls(logic, ends));
    return (CheckerCall){hold(builder, term_substitute(logic, meaning.value, arguments)),
                         hold(builder, returns)};
}

Term end_checker_call(Builder *builder, CheckerCall call, Term result)
{
    if (!call.value)
        return result;
    assume(builder, call.returns);
    if (result)
        assume(builder, term_equal(builder->logic, result, call.value));
    return call.value;
}
