#include "infer/heaps/cases.h"

#include "base/tuning.h"

static Term first_condition(const Command *command)
{
    for (size_t i = 0; i < command->update.values.count; i++) {
        Term value = command->update.values.items[i];
        if (value->kind == TERM_IF && !command->update.symbols.items[i]->definition)
            return value->operands[0];
    }
    return NULL;
}

static Command *assuming(Logic *logic, Arena *arena, const Command *command, Term condition,
                         bool holds)
{
    Command *copy = NEW(arena, Command);
    *copy = (Command){.source = command->source, .target = command->target};
    Term truth = term_bool(logic, holds);
    for (size_t i = 0; i < command->guard.count; i++) {
        Term conjunct = term_replace(logic, command->guard.items[i], condition, truth);
        term_conjuncts(arena, conjunct, &copy->guard);
    }
    term_conjuncts(arena, holds ? condition : term_not(logic, condition), &copy->guard);
    for (size_t i = 0; i < command->update.symbols.count; i++) {
        Term value = term_replace(logic, command->update.values.items[i], condition, truth);
        substitution_set(arena, &copy->update, command->update.symbols.items[i], value);
    }
    return copy;
}

static void add_cases(Logic *logic, Arena *arena, Command *command, int depth, CommandList *cases)
{
    Term condition = depth < CONDITION_LIMIT ? first_condition(command) : NULL;
    if (condition) {
        add_cases(logic, arena, assuming(logic, arena, command, condition, true), depth + 1, cases);
        add_cases(logic, arena, assuming(logic, arena, command, condition, false), depth + 1,
                  cases);
    } else if (!term_listed(command->guard, term_false(logic))) {
        PUSH(arena, cases, command);
    }
}

CommandList command_cases(Logic *logic, Arena *arena, const Command *command)
{
    CommandList cases = {0};
    add_cases(logic, arena, arena_copy(arena, command, sizeof *command), 0, &cases);
    return cases;
}
