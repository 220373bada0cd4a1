#include "scan/search/draw.h"

#include "program/library.h"
#include "scan/getter.h"

#include <string.h>

enum { TRIES_FOR_A_CALL = 6, LARGEST_SIZE = 130, FAR_INDEX = 1000, MOST_HELD = 10, DEEPEST = 3 };

typedef enum { KEYS_RANDOM, KEYS_RISING, KEYS_FALLING } KeyOrder;

typedef struct {
    Player *player;
    Random *random;
    DrawWish wish;
    Sequence *sequence;
    MethodList entries;
    size_t *weights; /* by entry */
    Value keys;      /* how many there are to choose from */
    Value least_key;
    KeyOrder order;
    Value next_key;
    size_t instances; /* of one class, before more are seldom made */
    Value actions;
    int depth; /* of the arguments that are being made */
    Play end;
} Drawer;

static bool draw_call(Drawer *drawer, Method *method);

static bool chance(const Drawer *drawer, size_t percent)
{
    return random_percent(drawer->random, percent);
}

static Value between(const Drawer *drawer, Value low, Value high)
{
    return random_between(drawer->random, low, high);
}

static bool perform(Drawer *drawer, Action action)
{
    if (drawer->end != PLAY_DONE)
        return false;
    action.number = drawer->actions++;
    Play play = play_action(drawer->player, &action);
    if (play == PLAY_REFUSED)
        return false;
    PUSH(drawer->player->arena, drawer->sequence, action);
    drawer->end = play;
    const CallObserver *observer = drawer->wish.observer;
    if (observer && play == PLAY_DONE)
        observer->observe(observer->context, NULL, MOMENT_RETURN,
                          client_state(drawer->player->client));
    return play == PLAY_DONE;
}

static Value draw_key(Drawer *drawer)
{
    if (drawer->order != KEYS_RANDOM && chance(drawer, 70))
        return drawer->order == KEYS_RISING ? drawer->next_key++ : drawer->next_key--;
    return drawer->least_key + between(drawer, 0, drawer->keys - 1);
}

/* One of the numbers in the code, or its neighbour; `otherwise` if that is beyond `largest`. */
static Value draw_constant(const Drawer *drawer, Value largest, Value otherwise)
{
    ValueList constants = drawer->player->stage->slice->constants;
    Value constant =
        constants.count ? constants.items[random_below(drawer->random, constants.count)] : 0;
    return constant >= -largest && constant <= largest ? constant + between(drawer, -1, 1)
                                                       : otherwise;
}

/* A length that the method's preconditions speak of, for the arguments drawn so far. */
static Value draw_bound(const Drawer *drawer, const Method *method)
{
    PreconditionList list = stage_preconditions(drawer->player->stage, method);
    Value bound = drawer->keys;
    for (size_t tries = 0; list.count && tries < list.count; tries++) {
        const Precondition *chosen = list.items[random_below(drawer->random, list.count)];
        if (chosen->bound && !chosen->getter &&
            structure_value(client_state(drawer->player->client), chosen->bound, (Bindings){0},
                            &bound))
            break;
    }
    return bound >= 0 && bound < INT32_MAX / 2 ? bound : 0;
}

static Value draw_index(Drawer *drawer, const Method *method, unsigned uses)
{
    Value bound = draw_bound(drawer, method);
    bool is_trial = drawer->player->stage->keeps_tally;
    if (chance(drawer, is_trial ? 15 : 2))
        return chance(drawer, 50) || (uses & USE_SIZE) ? between(drawer, -3, -1)
                                                       : bound + FAR_INDEX;
    if (chance(drawer, 30))
        return bound + between(drawer, -1, is_trial ? 3 : 1);
    if (chance(drawer, 20))
        return draw_key(drawer);
    return chance(drawer, 10) ? draw_constant(drawer, LARGEST_SIZE, 0)
                              : between(drawer, 0, bound > 0 ? bound - 1 : 0);
}

static Value draw_number(Drawer *drawer, const Method *method, const Symbol *parameter)
{
    const Stage *stage = drawer->player->stage;
    unsigned uses = uses_of(stage->uses, parameter);
    bool is_checked = stage->settings.integers > INTEGERS_MATH;
    if (is_checked && chance(drawer, 5))
        return chance(drawer, 50) ? INT32_MAX - between(drawer, 0, 1) : INT32_MIN;
    if (parameter && method->kind == METHOD_CONSTRUCTOR && (uses & ~(unsigned)USE_STORED)) {
        if (chance(drawer, stage->keeps_tally ? 20 : 8))
            return chance(drawer, 50) ? 0 : between(drawer, -3, -1);
        return chance(drawer, 5) ? draw_constant(drawer, LARGEST_SIZE, 1)
                                 : between(drawer, 1, chance(drawer, 70) ? 4 : 9);
    }
    if (uses & USE_INDEX)
        return draw_index(drawer, method, uses);
    if (chance(drawer, 6))
        return draw_constant(drawer, uses & USE_SIZE ? LARGEST_SIZE : INT32_MAX - 1, -1);
    return chance(drawer, 3) ? between(drawer, -2, 0) : draw_key(drawer);
}

static Value fitted(Drawer *drawer, const JavaType *type, Value number)
{
    if (type->kind == JAVA_BOOLEAN)
        return chance(drawer, 50);
    if (type->kind == JAVA_CHAR && number < 26 && chance(drawer, 80))
        return 'a' + (number < 0 ? 0 : number);
    return java_is_integer(type) && java_can_hold(type->kind, number) ? number : 0;
}

static bool choose_held(Drawer *drawer, Method *method, const JavaType *type, Argument *argument)
{
    const Player *player = drawer->player;
    size_t rivals = 0;
    for (size_t i = 0; i < player->held.count; i++) {
        const Held *held = &player->held.items[i];
        if ((type ? can_pass(player, held, type) : can_receive(player, held, method)) &&
            random_below(drawer->random, ++rivals) == 0)
            *argument = (Argument){ARGUMENT_HELD, .number = held->number};
    }
    return rivals > 0;
}

/* What the action just done gave, if it gave anything. */
static bool take_latest(const Drawer *drawer, Argument *argument)
{
    const Player *player = drawer->player;
    *argument = (Argument){ARGUMENT_HELD, .number = drawer->actions - 1};
    return player->held.count &&
           player->held.items[player->held.count - 1].number == argument->number;
}

static bool draw_argument(Drawer *drawer, Method *method, const JavaType *type,
                          const Symbol *parameter, Argument *argument);

/* NULL unless it is an array or a collection that can be made. */
static const JavaType *element_of(const Drawer *drawer, const JavaType *type)
{
    if (type->kind == JAVA_ARRAY)
        return type->element;
    CollectionMaker maker = collection_maker(drawer->player->stage->slice->program, type);
    return maker.make ? maker.element : NULL;
}

static bool draw_container(Drawer *drawer, Method *method, const JavaType *type, Argument *argument)
{
    Action action = {type->kind == JAVA_ARRAY ? ACTION_ARRAY : ACTION_COLLECTION, .type = type};
    const JavaType *element_type = element_of(drawer, type);
    Value longest = element_of(drawer, element_type) ? 3 : chance(drawer, 80) ? 4 : 12;
    for (Value length = between(drawer, 0, longest); length > 0; length--) {
        Argument element;
        if (!draw_argument(drawer, method, element_type, NULL, &element))
            return false;
        PUSH(drawer->player->arena, &action.arguments, element);
    }
    return perform(drawer, action) && take_latest(drawer, argument);
}

static bool draw_instance(Drawer *drawer, const JavaType *type, Argument *argument)
{
    Method *maker = NULL;
    size_t rivals = 0;
    for (size_t i = 0; i < drawer->entries.count; i++) {
        Method *entry = drawer->entries.items[i];
        const Variable *made = entry->kind == METHOD_CONSTRUCTOR ? entry->self
                               : entry->is_static                ? entry->result
                                                                 : NULL;
        if (made && made->type->kind == JAVA_CLASS &&
            class_is_subtype(made->type->class, type->class) &&
            random_below(drawer->random, ++rivals) == 0)
            maker = entry;
    }
    return maker && draw_call(drawer, maker) && take_latest(drawer, argument);
}

static bool draw_enum_constant(const Drawer *drawer, const Class *class, Argument *argument)
{
    size_t rivals = 0;
    for (size_t i = 0; i < class->fields.count; i++)
        if (class->fields.items[i]->is_enum_constant && random_below(drawer->random, ++rivals) == 0)
            *argument = (Argument){ARGUMENT_STATIC, .field = class->fields.items[i]};
    return rivals > 0;
}

static bool draw_object(Drawer *drawer, Method *method, const JavaType *type, Argument *argument)
{
    bool is_crowded = drawer->player->held.count >= MOST_HELD || drawer->depth >= DEEPEST;
    size_t reuse = element_of(drawer, type) ? 25 : 75;
    if ((is_crowded || chance(drawer, reuse)) && choose_held(drawer, method, type, argument))
        return true;
    if (drawer->depth >= DEEPEST)
        return false;
    drawer->depth++;
    bool is_made = element_of(drawer, type) ? draw_container(drawer, method, type, argument)
                                            : draw_instance(drawer, type, argument);
    drawer->depth--;
    return is_made || choose_held(drawer, method, type, argument);
}

static bool draw_argument(Drawer *drawer, Method *method, const JavaType *type,
                          const Symbol *parameter, Argument *argument)
{
    if (!java_is_reference(type)) {
        Value number = fitted(drawer, type, draw_number(drawer, method, parameter));
        *argument = (Argument){ARGUMENT_NUMBER, .number = number};
        return true;
    }
    Method *boxing = boxing_for(drawer->player->stage->slice->program, type);
    if (boxing && strcmp(member_name(method), "equals") == 0 && chance(drawer, 80) &&
        choose_held(drawer, method, type, argument))
        return true;
    if (boxing) {
        Value number = fitted(drawer, boxing->parameters.items[0]->type, draw_key(drawer));
        *argument = (Argument){ARGUMENT_BOX, number, .boxing = boxing};
        return true;
    }
    if (java_is_string(type)) {
        *argument = (Argument){ARGUMENT_STRING, .number = between(drawer, 0, drawer->keys)};
        return true;
    }
    if (class_is_named(type->class, "java.util.Comparator")) {
        *argument = (Argument){.kind = ARGUMENT_COMPARATOR};
        return true;
    }
    if (type->kind == JAVA_CLASS && type->class->is_enum)
        return draw_enum_constant(drawer, type->class, argument);
    return draw_object(drawer, method, type, argument);
}

/* Whether a client in the package of the scanned class can name the class. */
static bool can_name(const Subject *subject, const JavaType *type)
{
    while (type->kind == JAVA_ARRAY)
        type = type->element;
    for (const Class *class = type->class; type->kind == JAVA_CLASS && class; class = class->outer)
        if (class->access == ACCESS_PRIVATE ||
            (class->access != ACCESS_PUBLIC &&
             strcmp(class->package, subject->class->package) != 0))
            return false;
    return true;
}

/* The type of the variable that keeps the result, if that is of any use to a client. */
static const JavaType *held_type(const Drawer *drawer, const Method *method)
{
    const Stage *stage = drawer->player->stage;
    const Variable *made = method->kind == METHOD_CONSTRUCTOR ? method->self : method->result;
    if (!made || !java_is_reference(made->type) || !can_name(stage->subject, made->type) ||
        boxing_for(stage->slice->program, made->type) || java_is_string(made->type))
        return NULL;
    return drawer->player->held.count < MOST_HELD || drawer->depth ? made->type : NULL;
}

static void bind_argument(const Drawer *drawer, const Variable *variable, Argument argument)
{
    const Player *player = drawer->player;
    for (size_t i = 0; argument.kind == ARGUMENT_HELD && i < player->held.count; i++)
        if (player->held.items[i].number == argument.number)
            state_set_variable(client_state(player->client), variable->symbol,
                               player->held.items[i].object);
}

static bool draw_call(Drawer *drawer, Method *method)
{
    Arena *arena = drawer->player->arena;
    Action action = {ACTION_CALL, .method = method, .type = held_type(drawer, method)};
    Argument argument = {0};
    if (method->self && method->kind == METHOD_PLAIN) {
        if (!choose_held(drawer, method, NULL, &argument))
            return false;
        PUSH(arena, &action.arguments, argument);
        bind_argument(drawer, method->self, argument);
    }
    for (size_t i = 0; i < method->parameters.count; i++) {
        const Variable *parameter = method->parameters.items[i];
        if (drawer->end != PLAY_DONE ||
            !draw_argument(drawer, method, parameter->type, parameter->symbol, &argument))
            return false;
        PUSH(arena, &action.arguments, argument);
        bind_argument(drawer, parameter, argument);
    }
    return perform(drawer, action);
}

static bool draw_write(Drawer *drawer)
{
    const Player *player = drawer->player;
    Held held = player->held.items[random_below(drawer->random, player->held.count)];
    Argument value;
    if (held.type->kind != JAVA_ARRAY ||
        !draw_argument(drawer, drawer->entries.items[0], held.type->element, NULL, &value))
        return false;
    Value length = state_field(client_state(player->client), player->stage->slice->program->length,
                               held.object);
    Action action = {ACTION_WRITE, .type = NULL};
    PUSH(player->arena, &action.arguments, (Argument){ARGUMENT_HELD, .number = held.number});
    PUSH(player->arena, &action.arguments,
         (Argument){ARGUMENT_NUMBER, .number = between(drawer, 0, length > 0 ? length - 1 : 0)});
    PUSH(player->arena, &action.arguments, value);
    return perform(drawer, action);
}

static size_t draw_weight(const Drawer *drawer, Method *method)
{
    const Stage *stage = drawer->player->stage;
    if (method == drawer->wish.focus)
        return 48;
    if (drawer->wish.shunned && table_get(drawer->wish.shunned, method) && chance(drawer, 50))
        return 0;
    if (class_nest(method->owner) != stage->subject->class && chance(drawer, 60))
        return 0;
    if (method->kind != METHOD_PLAIN || !method_changes_state(stage->specifications, method))
        return chance(drawer, 70) ? 4 : 0;
    static const size_t weights[] = {0, 0, 4, 12, 12, 12, 36, 36, 100};
    return weights[random_below(drawer->random, COUNT_OF(weights))];
}

static void draw_weights(Drawer *drawer)
{
    for (size_t i = 0; i < drawer->entries.count; i++)
        drawer->weights[i] = draw_weight(drawer, drawer->entries.items[i]);
}

static size_t count_instances(const Drawer *drawer, const Class *class)
{
    size_t count = 0;
    for (size_t i = 0; i < drawer->player->held.count; i++)
        count += drawer->player->held.items[i].type->class == class;
    return count;
}

static size_t present_weight(const Drawer *drawer, size_t index)
{
    const Method *method = drawer->entries.items[index];
    if (method->kind != METHOD_CONSTRUCTOR)
        return drawer->weights[index];
    size_t instances = count_instances(drawer, method->owner);
    if (!instances && method->owner == drawer->player->stage->subject->class)
        return 100;
    return instances < drawer->instances ? 2 * drawer->weights[index] + 2 : 0;
}

static bool draw_action(Drawer *drawer)
{
    if (drawer->player->held.count && chance(drawer, 20) && draw_write(drawer))
        return true;
    size_t total = 0;
    Method *chosen = NULL;
    for (size_t i = 0; i < drawer->entries.count; i++) {
        size_t weight = present_weight(drawer, i);
        total += weight;
        if (weight && random_below(drawer->random, total) < weight)
            chosen = drawer->entries.items[i];
    }
    return chosen && draw_call(drawer, chosen);
}

static MethodList callable_entries(const Player *player)
{
    const Subject *subject = player->stage->subject;
    MethodList entries = {0};
    for (size_t i = 0; i < subject->entries.count; i++) {
        Method *method = subject->entries.items[i];
        bool is_near = strcmp(method->owner->package, subject->class->package) == 0;
        bool needs_name = method->is_static || method->kind == METHOD_CONSTRUCTOR;
        if (method->body && (is_near || method->access == ACCESS_PUBLIC) &&
            (!needs_name ||
             can_name(subject, &(JavaType){.kind = JAVA_CLASS, .class = method->owner})))
            PUSH(player->arena, &entries, method);
    }
    return entries;
}

Play draw_sequence(Player *player, Random *random, DrawWish wish, Sequence *sequence)
{
    static const Value key_ranges[] = {2, 3, 4, 5, 8, 8, 12, 20};
    Drawer drawer = {player, random, wish, sequence, callable_entries(player), .end = PLAY_DONE};
    if (!player->client || !drawer.entries.count)
        return PLAY_LOST;
    drawer.weights = NEW_ARRAY(player->arena, size_t, drawer.entries.count);
    drawer.keys = key_ranges[random_below(random, COUNT_OF(key_ranges))];
    drawer.least_key = chance(&drawer, 15) ? -drawer.keys / 2 : 0;
    drawer.order = chance(&drawer, 70) ? KEYS_RANDOM : (KeyOrder)between(&drawer, 1, 2);
    drawer.next_key = drawer.order == KEYS_FALLING ? drawer.keys : 0;
    drawer.instances = chance(&drawer, 60) ? 1 : (size_t)between(&drawer, 2, 3);
    draw_weights(&drawer);
    for (size_t calls = 0; calls < wish.length && drawer.end == PLAY_DONE; calls++) {
        /* A new temper empties what the last one has filled. */
        if (random_below(random, wish.length) < 2)
            draw_weights(&drawer);
        size_t tries = 0;
        while (tries < TRIES_FOR_A_CALL && drawer.end == PLAY_DONE && !draw_action(&drawer))
            tries++;
        if (tries == TRIES_FOR_A_CALL)
            draw_weights(&drawer);
    }
    return drawer.end;
}
