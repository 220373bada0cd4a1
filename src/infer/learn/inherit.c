/* What one loop needs is a candidate at the loop before it, or inside it, if it holds there too. */
#include "infer/learn/learner.h"
#include "infer/predicates/words.h"
#include "infer/trace.h"
#include "logic/unfold.h"

static SymbolList stored_symbols(Work *work, Term formula)
{
    SymbolList symbols = {0};
    term_symbols(work->arena, term_unfold(work->logic, formula), &symbols);
    return symbols;
}

static bool writes_field_of(Work *work, const Command *command, Term formula)
{
    SymbolList symbols = stored_symbols(work, formula);
    for (size_t i = 0; i < symbols.count; i++)
        if (symbols.items[i]->kind == SYMBOL_FIELD &&
            symbol_listed(command->update.symbols, symbols.items[i]))
            return true;
    return false;
}

/* The way to the other unknown leaves the lemma alone. Or it writes a field, so that no predicate
 * can say what is needed, and this loop leaves that alone. */
static bool is_heritable(Work *work, const Task *task)
{
    const Unknown *source = task->rule->source;
    if (task->goal == task->owner->formula)
        return true;
    SymbolList symbols = stored_symbols(work, task->goal);
    for (size_t i = 0; i < symbols.count; i++)
        if (symbol_listed(source->location->written, symbols.items[i]))
            return false;
    return writes_field_of(work, task->rule->command, task->owner->formula) &&
           vocabulary_can_say(source->vocabulary, task->goal);
}

static SymbolList own_variables(Arena *arena, const Location *loop, const Location *other)
{
    SymbolList variables = {0};
    for (size_t i = 0; i < loop->variables.count; i++) {
        Symbol *variable = loop->variables.items[i];
        if (symbol_listed(loop->live, variable) && symbol_listed(loop->written, variable) &&
            !symbol_listed(other->live, variable))
            PUSH(arena, &variables, variable);
    }
    return variables;
}

/* Two loops whose variables match, one for one, may well be the same loop twice. */
static Term in_variables_of(Work *work, const Unknown *source, const Lemma *lemma)
{
    SymbolList theirs = own_variables(work->arena, lemma->unknown->location, source->location);
    SymbolList ours = own_variables(work->arena, source->location, lemma->unknown->location);
    Substitution renaming = {0};
    for (size_t i = 0; theirs.count == ours.count && i < ours.count; i++)
        if (theirs.items[i]->type == ours.items[i]->type)
            substitution_set(work->arena, &renaming, theirs.items[i], ours.items[i]->term);
    return term_substitute(work->logic, lemma->formula, &renaming);
}

static void offer(Learner *learner, Task *task, Term formula)
{
    Unknown *source = task->rule->source;
    if (term_listed(source->facts, formula) || examples_refute(&source->examples, formula))
        return;
    Lemma *lemma = lemmas_add(learner->problem, source, formula, task->owner->cost);
    if (lemma) {
        lemma->cause = task_cause(task);
        trace_formula(learner->work, source, "inherited", formula);
    }
}

void inherit_lemmas(Learner *learner, TaskList tasks)
{
    const Rule *rule = tasks.items[0]->rule;
    const Unknown *source = rule->source;
    if (!source->vocabulary || rule->target == source ||
        learner->work->options->disabled[TECHNIQUE_CONTEXT])
        return;
    for (size_t i = 0; i < tasks.count; i++) {
        Task *task = tasks.items[i];
        if (!task->owner || task->was_inherited)
            continue;
        task->was_inherited = true;
        if (is_heritable(learner->work, task)) {
            offer(learner, task, task->goal);
        } else if (task->owner->cost > 0 && rule->target->graph == source->graph) {
            Term formula = in_variables_of(learner->work, source, task->owner);
            if (vocabulary_can_say(source->vocabulary, formula))
                offer(learner, task, formula);
        }
    }
}
