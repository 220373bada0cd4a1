#include "scan/search/sequence.h"

#include "ir/effects/escape.h"
#include "program/library.h"

enum { EFFORT_OF_A_START = 40, EFFORT_OF_AN_ACTION = 12 };

Player *player_new(Arena *arena, Stage *stage)
{
    Player *player = NEW(arena, Player);
    *player = (Player){arena, stage, .client = client_new(arena, stage->slice, stage->settings)};
    stage->effort += EFFORT_OF_A_START;
    return player;
}

static const Held *find_held(const Player *player, Argument argument)
{
    for (size_t i = 0; argument.kind == ARGUMENT_HELD && i < player->held.count; i++)
        if (player->held.items[i].number == argument.number)
            return &player->held.items[i];
    return NULL;
}

static bool is_assignable(const JavaType *from, const JavaType *to)
{
    return sort_is_instance(&(RunType){.class = from->class, .element = from->element}, to);
}

bool can_receive(const Player *player, const Held *held, Method *method)
{
    if (held->type->kind != JAVA_CLASS)
        return false;
    const Class *class = client_heap(player->client)->sorts[held->object]->class;
    bool is_visible = class_is_subtype(held->type->class, method->owner);
    for (size_t i = 0; i < method->overrides.count; i++)
        is_visible |= method->overrides.items[i]->access == ACCESS_PUBLIC &&
                      class_is_subtype(held->type->class, method->overrides.items[i]->owner);
    return is_visible && class_is_subtype(class, method->owner) &&
           method_dispatch(class, method) == method;
}

static Value length_of(const Player *player, Value array)
{
    return state_field(client_state(player->client), player->stage->slice->program->length, array);
}

static bool has_null_element(const Player *player, Value object)
{
    const Heap *heap = client_heap(player->client);
    const JavaType *element = heap->sorts[object]->element;
    for (Value i = 0; element && java_is_reference(element) && i < length_of(player, object); i++) {
        Value value = heap_slot(heap, client_state(player->client), object, i);
        if (!value || (element->kind == JAVA_ARRAY && has_null_element(player, value)))
            return true;
    }
    return false;
}

bool can_pass(const Player *player, const Held *held, const JavaType *type)
{
    return is_assignable(held->type, type) && elements_agree(held->type, type) &&
           !has_null_element(player, held->object);
}

static CallOutcome call(Player *player, Method *method, const Value *arguments, bool records_steps)
{
    CallOutcome outcome = client_call(player->client, method, arguments, records_steps);
    player->stage->effort += outcome.run.effort;
    return outcome;
}

static Play evaluate(Player *player, Argument argument, const JavaType *type, Value *value)
{
    const Held *held = find_held(player, argument);
    switch (argument.kind) {
    case ARGUMENT_NUMBER:
        *value = argument.number;
        return PLAY_DONE;
    case ARGUMENT_BOX:
        *value = call(player, argument.boxing, &argument.number, false).result;
        break;
    case ARGUMENT_STRING:
        *value =
            client_string(player->client, player->stage->string, string_argument(argument.number));
        break;
    case ARGUMENT_STATIC:
        *value = state_variable(client_state(player->client), argument.field->symbol);
        break;
    case ARGUMENT_COMPARATOR:
        if (!player->comparator)
            player->comparator = client_allocate(player->client, type, 0);
        *value = player->comparator;
        break;
    case ARGUMENT_HELD:
        *value = held ? held->object : 0;
        return held && can_pass(player, held, type) ? PLAY_DONE : PLAY_REFUSED;
    }
    return *value ? PLAY_DONE : PLAY_LOST;
}

static void hold(Player *player, const Action *action, Value object)
{
    if (action->type && object)
        PUSH(player->arena, &player->held, (Held){action->number, object, action->type});
}

static Play make_array(Player *player, const Action *action)
{
    Value array = client_allocate(player->client, action->type, (Value)action->arguments.count);
    for (size_t i = 0; array && i < action->arguments.count; i++) {
        Value value = 0;
        Play play = evaluate(player, action->arguments.items[i], action->type->element, &value);
        if (play != PLAY_DONE)
            return play;
        heap_set_slot(client_heap(player->client), client_state(player->client), array, (Value)i,
                      value);
    }
    hold(player, action, array);
    return array ? PLAY_DONE : PLAY_LOST;
}

static Play make_collection(Player *player, const Action *action)
{
    CollectionMaker maker = collection_maker(player->stage->slice->program, action->type);
    Value values[] = {0, 0};
    values[0] = call(player, maker.make, values, false).result;
    for (size_t i = 0; values[0] && i < action->arguments.count; i++) {
        Play play = evaluate(player, action->arguments.items[i], maker.element, &values[1]);
        if (play != PLAY_DONE)
            return play;
        if (call(player, maker.add, values, false).run.outcome != OUTCOME_PASSED)
            return PLAY_LOST;
    }
    hold(player, action, values[0]);
    return values[0] ? PLAY_DONE : PLAY_LOST;
}

static Play write_slot(Player *player, const Action *action)
{
    const Heap *heap = client_heap(player->client);
    const Held *array = find_held(player, action->arguments.items[0]);
    Value index = action->arguments.items[1].number;
    if (!array || index < 0 || index >= length_of(player, array->object))
        return PLAY_REFUSED;
    const JavaType *element = heap->sorts[array->object]->element;
    Value value = 0;
    Play play = evaluate(player, action->arguments.items[2], array->type->element, &value);
    if (play != PLAY_DONE)
        return play;
    if (java_is_reference(element) && !heap_is_instance(heap, value, element))
        return PLAY_REFUSED;
    heap_set_slot(heap, client_state(player->client), array->object, index, value);
    return PLAY_DONE;
}

static Play evaluate_arguments(Player *player, const Action *action, Value *values)
{
    Method *method = action->method;
    const Argument *arguments = action->arguments.items;
    if (method->self && method->kind != METHOD_CONSTRUCTOR) {
        const Held *receiver = find_held(player, *arguments++);
        if (!receiver || !can_receive(player, receiver, method))
            return PLAY_REFUSED;
        values[0] = receiver->object;
    }
    Play play = PLAY_DONE;
    for (size_t i = 0; i < method->parameters.count && play == PLAY_DONE; i++)
        play = evaluate(player, arguments[i], method->parameters.items[i]->type,
                        &values[i + (method->self != NULL)]);
    return play;
}

static Value value_of(const Player *player, Term term, Value otherwise)
{
    Value value = 0;
    return term && structure_value(client_state(player->client), term, (Bindings){0}, &value)
               ? value
               : otherwise;
}

/* What a precondition says of a call. */
typedef struct {
    bool holds;
    bool is_far_outside;
    Value bound;
} Reading;

/* False if a getter does not return. */
static bool read_preconditions(Player *player, PreconditionList list, const Value *values,
                               Reading *readings)
{
    const Method *asked = NULL;
    Value answer = 0;
    for (size_t i = 0; i < list.count; i++) {
        const Precondition *precondition = list.items[i];
        if (precondition->getter && precondition->getter != asked) {
            CallOutcome outcome = call(player, precondition->getter, values, false);
            if (outcome.run.outcome != OUTCOME_PASSED || !outcome.run.has_returned)
                return false;
            asked = precondition->getter;
            answer = outcome.result;
        }
        if (precondition->getter)
            state_set_variable(client_state(player->client), precondition->answer, answer);
        client_bind(player->client, precondition->method, values);
        readings[i] = (Reading){value_of(player, precondition->formula, true),
                                value_of(player, precondition->outside, false),
                                value_of(player, precondition->bound, 0)};
    }
    return true;
}

static bool meets_contract(Player *player, Method *method, const Value *values)
{
    ClaimList claims = specification_of(player->stage->specifications, method)->entry;
    client_bind(player->client, method, values);
    for (size_t i = 0; i < claims.count; i++)
        if (claims.items[i].obligation->kind == OBLIGATION_PRECONDITION &&
            !value_of(player, claims.items[i].formula, false))
            return false;
    return true;
}

static void count(Tally *tally, const Run *run)
{
    if (run->outcome == OUTCOME_FAILED)
        tally->faulted++;
    else if (run->outcome == OUTCOME_PASSED)
        ++*(run->has_returned ? &tally->returned : &tally->threw);
}

static void keep_tally(Player *player, PreconditionList list, const Value *values,
                       const Reading *before)
{
    const Run *run = &player->last.run;
    Reading *after = NEW_ARRAY(player->arena, Reading, list.count);
    bool is_read = run->outcome == OUTCOME_PASSED && run->has_returned &&
                   read_preconditions(player, list, values, after);
    for (size_t i = 0; i < list.count; i++) {
        Precondition *precondition = list.items[i];
        if (!before[i].holds)
            count(&precondition->broken, run);
        if (before[i].is_far_outside)
            count(&precondition->far_outside, run);
        precondition->rises += is_read && !before[i].holds && after[i].holds;
        precondition->falls += is_read && before[i].holds && !after[i].holds;
    }
}

/* The erased signature may admit a key that the declared one does not. */
static bool is_ill_typed(const Player *player, const Failure *failure)
{
    return failure->obligation->kind == OBLIGATION_CAST && failure->object &&
           !client_heap(player->client)->sorts[failure->object]->element &&
           (client_heap(player->client)->sorts[failure->object]->class->is_library ||
            failure->expression->type->kind != JAVA_CLASS ||
            failure->expression->type->class->is_library);
}

/* Tells the comparator of the Integers that are new. Whether there were any. */
static bool rank_keys(Player *player)
{
    const Heap *heap = client_heap(player->client);
    Structure *state = client_state(player->client);
    const Field *rank = player->stage->slice->program->library->comparator_rank;
    ObjectSet known = player->ranked;
    for (ObjectSet rest = heap_allocated(heap, state) & ~known;
         rest && rank && player->comparator;) {
        Value key = objects_take(&rest);
        const Class *class = heap->sorts[key]->class;
        if (!class_is_named(class, "java.lang.Integer"))
            continue;
        structure_set(state, rank->symbol, (Value[]){player->comparator, key}, 2,
                      state_field(state, class->fields.items[0]->symbol, key));
        player->ranked |= object_bit(key);
    }
    return player->ranked != known;
}

static Play judge(const Player *player, const Method *method)
{
    const Run *run = &player->last.run;
    if (run->outcome == OUTCOME_PASSED)
        return PLAY_DONE;
    return run->outcome == OUTCOME_FAILED && !run->has_guessed && !player->is_misranked &&
                   !is_ill_typed(player, &run->failure) &&
                   !is_owed_to_library(method, run->failure.obligation)
               ? PLAY_FAULT
               : PLAY_LOST;
}

static Play make_call(Player *player, Action *action)
{
    Method *method = action->method;
    Value *values = NEW_ARRAY(player->arena, Value, method->parameters.count + 1);
    Play play = evaluate_arguments(player, action, values);
    if (play != PLAY_DONE)
        return play;
    PreconditionList list = stage_preconditions(player->stage, method);
    Reading *readings = NEW_ARRAY(player->arena, Reading, list.count);
    if (!read_preconditions(player, list, values, readings))
        return PLAY_LOST;
    for (size_t i = 0; i < list.count; i++)
        if (list.items[i]->is_adopted && !readings[i].holds)
            return list.items[i]->getter ? PLAY_LOST : PLAY_REFUSED;
    if (!meets_contract(player, method, values))
        return PLAY_REFUSED;
    size_t broken_before = player->broken.count;
    for (size_t i = 0; i < list.count; i++)
        if (!readings[i].holds)
            PUSH(player->arena, &player->broken, list.items[i]);
    bool is_new = method->kind == METHOD_CONSTRUCTOR;
    if (is_new && !(values[0] = client_allocate(player->client, method->self->type, 0)))
        return PLAY_LOST;
    rank_keys(player);
    player->last = call(player, method, values, player->records_steps);
    player->is_misranked |= rank_keys(player);
    action->throws = !player->last.run.has_returned;
    if (player->stage->keeps_tally)
        keep_tally(player, list, values, readings);
    play = judge(player, method);
    /* A call that the method itself refuses is no excuse for a later fault. */
    if (play == PLAY_DONE && action->throws)
        player->broken.count = broken_before;
    if (play == PLAY_DONE && !action->throws)
        hold(player, action, is_new ? values[0] : player->last.result);
    if (play == PLAY_DONE && action->throws && is_new &&
        constructor_keeps_this(player->stage->specifications, method))
        client_free(player->client, values[0]);
    return play;
}

Play play_action(Player *player, Action *action)
{
    if (!player->client)
        return PLAY_LOST;
    player->stage->effort += EFFORT_OF_AN_ACTION;
    player->last = (CallOutcome){0};
    ObjectSet held = object_bit(player->comparator);
    for (size_t i = 0; i < player->held.count; i++)
        held |= object_bit(player->held.items[i].object);
    client_collect(player->client, held);
    if (action->kind == ACTION_CALL)
        return make_call(player, action);
    if (action->kind == ACTION_COLLECTION)
        return make_collection(player, action);
    return action->kind == ACTION_ARRAY ? make_array(player, action) : write_slot(player, action);
}

Play play_sequence(Player *player, Sequence sequence, bool records_steps, size_t *count)
{
    Play play = PLAY_DONE;
    for (*count = 0; *count < sequence.count && play == PLAY_DONE; ++*count) {
        player->records_steps = records_steps && *count + 1 == sequence.count;
        play = play_action(player, &sequence.items[*count]);
    }
    return play;
}
