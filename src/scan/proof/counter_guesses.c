/* The bounds of a loop's counters, and what holds of the slots that a counter has passed. */
#include "ir/formula.h"
#include "scan/proof/guesser.h"

static void add_limit(const Guesser *guesser, Term term, const JavaType *type, TermList *limits)
{
    if (type->kind == JAVA_ARRAY)
        term = term_apply(guesser->logic, guesser->program->length->term, term);
    if (term->type->kind == TYPE_INT && type->kind != JAVA_FLOATING &&
        is_about_live(guesser->arena, guesser->loop, term))
        term_list_add(guesser->arena, limits, term);
}

static void add_limits_of(const Guesser *guesser, const Variable *variable, TermList *limits)
{
    if (!variable->symbol || !symbol_listed(guesser->loop->variables, variable->symbol))
        return;
    add_limit(guesser, variable->symbol->term, variable->type, limits);
    const Method *method = guesser->loop->method;
    for (const Class *class = variable == method->self ? method->owner : NULL; class;
         class = class->super)
        for (size_t i = 0; i < class->fields.count; i++) {
            const Field *field = class->fields.items[i];
            if (field->symbol && !field->is_static &&
                symbol_listed(guesser->loop->live, field->symbol))
                add_limit(guesser,
                          term_apply(guesser->logic, field->symbol->term, variable->symbol->term),
                          field->type, limits);
        }
}

/* The integers and the lengths in the scope of the loop. */
static TermList limits_of(const Guesser *guesser)
{
    const Method *method = guesser->loop->method;
    TermList limits = {0};
    PUSH(guesser->arena, &limits, term_number(guesser->logic, 0));
    VariableList inputs = method_inputs(guesser->arena, method);
    for (size_t i = 0; i < inputs.count; i++)
        add_limits_of(guesser, inputs.items[i], &limits);
    for (size_t i = 0; i < method->locals.count; i++)
        add_limits_of(guesser, method->locals.items[i], &limits);
    return limits;
}

static Term plus(const Guesser *guesser, Term term, int64_t offset)
{
    return term_binary(guesser->logic, offset < 0 ? TERM_SUBTRACT : TERM_ADD, term,
                       term_number(guesser->logic, offset < 0 ? -offset : offset));
}

static void guess_order(const Guesser *guesser, Term low, Term high)
{
    guess(guesser, term_binary(guesser->logic, TERM_LESS, low, high));
    guess(guesser, term_binary(guesser->logic, TERM_LESS_EQUAL, low, high));
    guess(guesser, term_binary(guesser->logic, TERM_LESS_EQUAL, low, plus(guesser, high, 1)));
}

static void guess_bounds(const Guesser *guesser, Term value, TermList limits)
{
    for (size_t i = 0; i < limits.count; i++)
        if (limits.items[i] != value) {
            guess_order(guesser, limits.items[i], value);
            guess_order(guesser, value, limits.items[i]);
        }
}

/* Only the lemmas of an earlier loop tell of what that has computed, and by another name. */
static void guess_of_results(const Guesser *guesser, TermList limits)
{
    const Location *loop = guesser->loop;
    for (size_t i = 0; i < loop->variables.count; i++) {
        Term variable = loop->variables.items[i]->term;
        for (size_t j = 0; variable->type->kind == TYPE_INT && j < loop->incoming.count; j++) {
            const Command *command = loop->incoming.items[j];
            Term value = command_pull(guesser->logic, command, variable);
            if (command->source->index < loop->index && value != variable &&
                is_changed_by(command->source, value) &&
                is_about_live(guesser->arena, loop, variable))
                guess_bounds(guesser, variable, limits);
        }
    }
}

/* What the counter is at first, in the words of the loop; or NULL. */
static Term start_of(const Guesser *guesser, Term counter, TermList limits)
{
    const Command *way_in = guesser->loop->incoming.items[0];
    Term start = command_pull(guesser->logic, way_in, counter);
    if (start->kind == TERM_NUMBER)
        return start;
    for (size_t i = 0; i < limits.count; i++)
        for (int64_t offset = -1; offset <= 1; offset++) {
            Term limit = plus(guesser, limits.items[i], offset);
            if (!is_changed_by(guesser->loop, limit) &&
                command_pull(guesser->logic, way_in, limit) == start)
                return limit;
        }
    return NULL;
}

typedef struct {
    Term counter;
    Term index;      /* the bound variable */
    Term has_passed; /* that it is among the values that the counter had in earlier rounds */
} Sweep;

/* Whether it means the same in each round, but for the counter and the contents of arrays. */
static bool is_steady(const Guesser *guesser, const Sweep *sweep, Term term)
{
    SymbolList symbols = {0};
    term_symbols(guesser->arena, term, &symbols);
    for (size_t i = 0; i < symbols.count; i++)
        if (table_get(&guesser->graph->inputs, symbols.items[i]) ||
            (symbols.items[i]->term != sweep->counter &&
             symbols.items[i]->kind != SYMBOL_ELEMENTS &&
             symbol_listed(guesser->loop->written, symbols.items[i])))
            return false;
    return true;
}

static void guess_of_slots(const Guesser *guesser, const Sweep *sweep, Term range, Term property)
{
    Logic *logic = guesser->logic;
    guess(guesser, formula_for_all(
                       logic, sweep->index->symbol, range,
                       term_substitute_one(logic, property, sweep->counter->symbol, sweep->index)));
}

/* What each round stores is still there, and the other slots of a new array are empty. */
static void guess_stores(const Guesser *guesser, const Sweep *sweep, Symbol *elements, Term stores)
{
    Logic *logic = guesser->logic;
    for (; stores->kind == TERM_UPDATE && stores->count == 4; stores = stores->operands[0]) {
        Term slot =
            formula_element(logic, elements->term, stores->operands[1], stores->operands[2]);
        if (!is_steady(guesser, sweep, slot) || !term_mentions(slot, sweep->counter->symbol))
            continue;
        if (is_steady(guesser, sweep, stores->operands[3]))
            guess_of_slots(guesser, sweep, sweep->has_passed,
                           term_equal(logic, slot, stores->operands[3]));
        if (slot->type->kind != TYPE_OBJECT)
            continue;
        guess_of_slots(guesser, sweep, sweep->has_passed, formula_not_null(logic, slot));
        guess_of_slots(guesser, sweep, term_not(logic, sweep->has_passed),
                       term_equal(logic, slot, term_null(logic)));
    }
}

static void guess_sweep(const Guesser *guesser, const Command *round, Term counter, Term start)
{
    Logic *logic = guesser->logic;
    Term next = command_pull(logic, round, counter);
    bool rises = next == plus(guesser, counter, 1);
    if (!rises && next != plus(guesser, counter, -1))
        return;
    Sweep sweep = {counter, .index = guesser->graph->specifications->some_index->term};
    sweep.has_passed =
        rises ? term_and(logic, term_binary(logic, TERM_LESS_EQUAL, start, sweep.index),
                         term_binary(logic, TERM_LESS, sweep.index, counter))
              : term_and(logic, term_binary(logic, TERM_LESS, counter, sweep.index),
                         term_binary(logic, TERM_LESS_EQUAL, sweep.index, start));
    for (size_t i = 0; i < round->update.symbols.count; i++)
        if (round->update.symbols.items[i]->kind == SYMBOL_ELEMENTS)
            guess_stores(guesser, &sweep, round->update.symbols.items[i],
                         round->update.values.items[i]);
}

/* Two counters that move in step keep their distance, or their sum. */
static void guess_in_step(const Guesser *guesser, TermList counters, TermList starts)
{
    static const TermKind kinds[] = {TERM_SUBTRACT, TERM_ADD};
    Logic *logic = guesser->logic;
    for (size_t i = 0; i < counters.count; i++)
        for (size_t j = 0; j < i; j++)
            for (size_t k = 0; k < COUNT_OF(kinds); k++)
                guess(guesser,
                      term_equal(logic,
                                 term_binary(logic, kinds[k], counters.items[i], counters.items[j]),
                                 term_binary(logic, kinds[k], starts.items[i], starts.items[j])));
}

void guess_of_counters(const Guesser *guesser)
{
    TermList limits = limits_of(guesser);
    CommandList incoming = guesser->loop->incoming;
    TermList counters = {0};
    TermList starts = {0};
    for (size_t i = 0; i < limits.count && incoming.count; i++) {
        Term counter = limits.items[i];
        bool is_local = counter->kind == TERM_SYMBOL;
        if (counter->kind == TERM_NUMBER ||
            !is_changed_by(guesser->loop, is_local ? counter : counter->operands[0]))
            continue;
        guess_bounds(guesser, counter, limits);
        Term start =
            is_local ? start_of(guesser, counter, limits)
                     : term_apply(guesser->logic, term_old(guesser->logic, counter->operands[0]),
                                  counter->operands[1]);
        if (!start)
            continue;
        PUSH(guesser->arena, &counters, counter);
        PUSH(guesser->arena, &starts, start);
        for (size_t j = 0; is_local && j < incoming.count; j++)
            if (incoming.items[j]->source == guesser->loop)
                guess_sweep(guesser, incoming.items[j], counter, start);
    }
    guess_in_step(guesser, counters, starts);
    guess_of_results(guesser, limits);
}
