#include "scan/search/shrink.h"

enum { MOST_EFFORT = 1500000, LONGEST_FOR_PAIRS = 14, PLAINEST_NUMBERS = 5 };

typedef struct {
    Arena *arena;
    Stage *stage;
    Fault best;
    size_t end; /* of the stage's effort */
} Shrinker;

static Sequence sequence_copy(Arena *arena, Sequence sequence)
{
    Sequence copy = {0};
    for (size_t i = 0; i < sequence.count; i++) {
        Action action = sequence.items[i];
        size_t count = action.arguments.count;
        action.arguments = (ArgumentList){
            arena_copy(arena, action.arguments.items, count * sizeof(Argument)), count, count};
        PUSH(arena, &copy, action);
    }
    return copy;
}

static bool is_seen_by_jvm(const Failure *failure)
{
    if (failure->obligation->kind == OBLIGATION_PRECONDITION)
        return failure->expression && failure->expression->method->owner->is_library;
    return !failure->formula && failure->obligation->kind != OBLIGATION_OVERFLOW;
}

/* A field that is a divisor is no size, whatever it is called. */
static bool excuses(const Precondition *broken, const Fault *fault)
{
    return fault->is_seen_by_jvm && precondition_is_admissible(broken) &&
           !(broken->is_guessed && fault->obligation.kind == OBLIGATION_DIVISION_BY_ZERO);
}

bool replay_fault(Arena *arena, Stage *stage, Sequence sequence, Fault *fault)
{
    Arena *scratch = arena_new();
    Player *player = player_new(scratch, stage);
    bool faults = play_sequence(player, sequence, false, &sequence.count) == PLAY_FAULT;
    if (faults) {
        *fault = (Fault){sequence_copy(arena, sequence),
                         sequence.items[sequence.count - 1].method,
                         *player->last.run.failure.obligation,
                         is_seen_by_jvm(&player->last.run.failure),
                         {0}};
        fault->obligation.text = arena_format(arena, "%s", fault->obligation.text);
        for (size_t i = 0; i < player->broken.count; i++)
            if (excuses(player->broken.items[i], fault))
                PUSH(arena, &fault->broken, player->broken.items[i]);
    }
    arena_free(scratch);
    return faults;
}

/* With `must_mend`, it has to break fewer preconditions. */
static bool accepts(Shrinker *shrinker, Sequence sequence, bool must_mend)
{
    Fault fault;
    const Fault *best = &shrinker->best;
    if (shrinker->stage->effort > shrinker->end ||
        !replay_fault(shrinker->arena, shrinker->stage, sequence, &fault) ||
        fault.method != best->method || fault.obligation.kind != best->obligation.kind ||
        !span_equal(fault.obligation.span, best->obligation.span) ||
        fault.broken.count + must_mend > best->broken.count)
        return false;
    shrinker->best = fault;
    return true;
}

/* Leaves out `count` actions from `first` on, and the one at `other`. */
static bool drops(Shrinker *shrinker, size_t first, size_t count, size_t other)
{
    Sequence rest = {0};
    for (size_t i = 0; i < shrinker->best.sequence.count; i++)
        if ((i < first || i >= first + count) && i != other)
            PUSH(shrinker->arena, &rest, shrinker->best.sequence.items[i]);
    return accepts(shrinker, rest, false);
}

static bool drop_actions(Shrinker *shrinker)
{
    const Sequence *sequence = &shrinker->best.sequence;
    size_t before = sequence->count;
    for (size_t count = (before + 1) / 2; count > 0; count /= 2)
        for (size_t end = sequence->count - 1; end >= count && end < sequence->count;)
            end -= drops(shrinker, end - count, count, SIZE_MAX) ? count : (count + 1) / 2;
    for (size_t i = 0; sequence->count <= LONGEST_FOR_PAIRS && i + 2 < sequence->count; i++)
        for (size_t j = i + 1; j + 1 < sequence->count; j++)
            drops(shrinker, i, 1, j);
    return sequence->count < before;
}

static Argument *argument_at(Sequence sequence, size_t action, size_t index)
{
    return action < sequence.count && index < sequence.items[action].arguments.count
               ? &sequence.items[action].arguments.items[index]
               : NULL;
}

/* In the order 0, 1, 2, ..., with -1 after 4. */
static bool is_plainer(Value number, Value than)
{
    return (number < 0 ? PLAINEST_NUMBERS - number : number) <
           (than < 0 ? PLAINEST_NUMBERS - than : than);
}

static bool is_boolean(const Action *action, size_t index, const Argument *argument)
{
    if (argument->boxing)
        return argument->boxing->parameters.items[0]->type->kind == JAVA_BOOLEAN;
    if (action->kind != ACTION_CALL)
        return argument->number <= 1 && argument->number >= 0;
    size_t receivers = action->arguments.count - action->method->parameters.count;
    return !java_is_integer(action->method->parameters.items[index - receivers]->type);
}

static bool sets(Shrinker *shrinker, size_t action, size_t index, Value number, bool must_mend)
{
    Sequence changed = sequence_copy(shrinker->arena, shrinker->best.sequence);
    argument_at(changed, action, index)->number = number;
    return accepts(shrinker, changed, must_mend);
}

static bool simplify_argument(Shrinker *shrinker, size_t action, size_t index)
{
    Sequence sequence = shrinker->best.sequence;
    const Argument *argument = argument_at(sequence, action, index);
    if (argument->kind == ARGUMENT_STATIC || argument->kind == ARGUMENT_COMPARATOR)
        return false;
    if (argument->kind == ARGUMENT_HELD) {
        for (size_t i = 0; sequence.items[i].number < argument->number; i++)
            if (sequence.items[i].type &&
                sets(shrinker, action, index, sequence.items[i].number, false))
                return true;
        return false;
    }
    bool is_number =
        argument->kind != ARGUMENT_STRING && !is_boolean(&sequence.items[action], index, argument);
    const Value numbers[] = {0,
                             1,
                             2,
                             3,
                             4,
                             argument->number < 0 ? -1 : argument->number / 2,
                             argument->number + (argument->number < 0 ? 1 : -1)};
    for (size_t i = 0; i < (is_number ? COUNT_OF(numbers) : 1); i++) {
        bool must_mend = !is_plainer(numbers[i], argument->number);
        if (numbers[i] != argument->number && (!must_mend || shrinker->best.broken.count) &&
            (numbers[i] >= 0 || argument->number < 0) &&
            sets(shrinker, action, index, numbers[i], must_mend))
            return true;
    }
    return false;
}

static bool drops_element(Shrinker *shrinker, size_t action, size_t index)
{
    Sequence changed = sequence_copy(shrinker->arena, shrinker->best.sequence);
    ArgumentList *elements = &changed.items[action].arguments;
    for (size_t i = index + 1; i < elements->count; i++)
        elements->items[i - 1] = elements->items[i];
    elements->count--;
    return accepts(shrinker, changed, false);
}

static bool simplify_arguments(Shrinker *shrinker)
{
    bool has_changed = false;
    for (size_t i = 0; i < shrinker->best.sequence.count; i++)
        for (size_t j = 0; argument_at(shrinker->best.sequence, i, j); j++)
            has_changed |= (shrinker->best.sequence.items[i].kind != ACTION_CALL &&
                            shrinker->best.sequence.items[i].kind != ACTION_WRITE &&
                            drops_element(shrinker, i, j)) ||
                           simplify_argument(shrinker, i, j);
    return has_changed;
}

Fault shrink_fault(Arena *arena, Stage *stage, Fault fault)
{
    Shrinker shrinker = {arena_new(), stage, fault, stage->effort + MOST_EFFORT};
    drop_actions(&shrinker);
    for (bool has_changed = true; has_changed;) {
        has_changed = simplify_arguments(&shrinker);
        has_changed |= drop_actions(&shrinker);
    }
    replay_fault(arena, stage, shrinker.best.sequence, &fault);
    arena_free(shrinker.arena);
    return fault;
}
