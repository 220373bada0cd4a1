#include "infer/heaps/cases.h"

enum { CONDITION_LIMIT = 3 };

static Term first_condition(const Command *command)
{
    for (size_t index = 0; index < command->update.values.count; index++) {
        Term value = command->update.values.items[index];
        if (value->kind == TERM_IF && !command->update.symbols.items[index]->definition) {
            return value->operands[0];
        }
    }
    return NULL;
}

static Command *assuming(Logic *logic, Arena *arena, const Command *command, Term condition,
                         bool holds)
{
    Command *copy = NEW(arena, Command);
    *copy = (Command){.source = command->source, .target = command->target};
    Term truth = term_bool(logic, holds);
    for (size_t index = 0; index < command->guard.count; index++) {
        Term conjunct = term_replace(logic, command->guard.items[index], condition, truth);
        term_conjuncts(arena, conjunct, &copy->guard);
    }
    term_conjuncts(arena, holds ? condition : term_not(logic, condition), &copy->guard);
    for (size_t index = 0; index < command->update.symbols.count; index++) {
        Term value = term_replace(logic, command->update.values.items[index], condition, truth);
        substitution_set(arena, &copy->update, command->update.symbols.items[index], value);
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
