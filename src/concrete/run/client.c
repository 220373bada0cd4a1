#include "concrete/run/client.h"

#include "concrete/run/machine.h"
#include "ir/effects/summary.h"
#include "program/library.h"

enum { CROWDED = 36, FUEL_FOR_AN_INITIALISER = 20 };

struct Client {
    Machine machine;
    Activation outside; /* in which the client itself acts */
    Table initialised;  /* by class */
};

const Heap *client_heap(const Client *client)
{
    return client->machine.heap;
}

Structure *client_state(const Client *client)
{
    return client->machine.state;
}

Value client_allocate(Client *client, const JavaType *type, Value length)
{
    return machine_allocate(&client->machine, type, length);
}

void client_free(Client *client, Value object)
{
    machine_free(&client->machine, object);
}

Value client_string(Client *client, const JavaType *type, const char *text)
{
    JavaText characters = {0};
    for (; *text; text++)
        PUSH(client->machine.arena, &characters, (uint16_t)*text);
    return run_expression(&client->machine,
                          &(Expression){EXPRESSION_OPAQUE, .type = type, .text = &characters});
}

void client_bind(Client *client, const Method *method, const Value *arguments)
{
    Structure *state = client->machine.state;
    if (method->self)
        state_set_variable(state, method->self->symbol, *arguments++);
    for (size_t i = 0; i < method->parameters.count; i++)
        if (method->parameters.items[i]->symbol)
            state_set_variable(state, method->parameters.items[i]->symbol, arguments[i]);
}

CallOutcome client_call(Client *client, Method *method, const Value *arguments, bool records_steps)
{
    Machine *machine = &client->machine;
    CallOutcome outcome = {0};
    client_bind(client, method, arguments);
    bool has_guessed = machine->run.has_guessed;
    machine->run = (Run){.entry = machine->heap, .has_guessed = has_guessed};
    machine->settings.records_steps = records_steps;
    machine->deferred.count = 0;
    const Specification *specification = specification_of(machine->slice->specifications, method);
    if (records_steps || specification->normal_exit.count ||
        table_get(&machine->slice->naming_old, method))
        outcome.entry = machine->state->past = structure_copy(machine->arena, machine->state);
    run_outermost(machine, method, arguments);
    outcome.run = machine->run;
    outcome.result = machine->run.has_returned ? machine->flow.value : 0;
    machine->state->past = machine->heap->structure;
    machine->state->generation++;
    machine->activation = &client->outside;
    if (machine->run.outcome == OUTCOME_PASSED)
        machine->flow = (Flow){.kind = FLOW_ON};
    return outcome;
}

/* First come the classes whose statics the initialiser reads. */
static bool initialise(Client *client, const Class *class)
{
    const RunSlice *slice = client->machine.slice;
    Method *initialiser = class_initialiser(class);
    if (!initialiser || table_get(&client->initialised, class))
        return true;
    table_put(client->machine.arena, &client->initialised, class, class);
    const Effects *effects = method_effects(slice->specifications, initialiser);
    for (size_t i = 0; i < slice->fields.count; i++) {
        const Field *field = slice->fields.items[i];
        if (field->is_static && effects_read(effects, field->symbol) &&
            !initialise(client, field->owner))
            return false;
    }
    Run run = client_call(client, initialiser, &(Value){0}, false).run;
    return run.outcome == OUTCOME_PASSED && run.has_returned;
}

Client *client_new(Arena *arena, const RunSlice *slice, RunSettings settings)
{
    Client *client = NEW(arena, Client);
    Heap *heap = NEW(arena, Heap);
    heap->slice = slice;
    heap->sorts[1] = slice->sorts.items[0];
    heap_initialise(heap, arena, 2);
    settings.is_client = true;
    client->outside.method = slice->method;
    client->machine = (Machine){.arena = arena,
                                .slice = slice,
                                .settings = settings,
                                .heap = heap,
                                .state = structure_successor(arena, heap->structure),
                                .activation = &client->outside};
    client->machine.settings.fuel *= FUEL_FOR_AN_INITIALISER;
    for (size_t i = 0; i < slice->fields.count; i++)
        if (slice->fields.items[i]->is_static && !initialise(client, slice->fields.items[i]->owner))
            return NULL;
    client->machine.settings.fuel = settings.fuel;
    return client;
}

static void clear_slots(Machine *machine, Value array)
{
    const Heap *heap = machine->heap;
    Value length = state_field(machine->state, heap->slice->program->length, array);
    for (Value i = 0; heap->sorts[array]->element && i < length; i++)
        if (heap_slot(heap, machine->state, array, i))
            heap_set_slot(heap, machine->state, array, i, 0);
}

/* The machine remembers boxes and literals by their numbers, so those stay. */
void client_collect(Client *client, ObjectSet held)
{
    Machine *machine = &client->machine;
    ObjectSet allocated = heap_allocated(machine->heap, machine->state);
    if (objects_count(allocated) < CROWDED)
        return;
    for (ObjectSet rest = allocated; rest;) {
        Value object = objects_take(&rest);
        held |= class_is_box(machine->heap->sorts[object]->class) ? object_bit(object) : 0;
    }
    held |= machine->literal_objects;
    for (ObjectSet rest = allocated & ~heap_reachable(machine->heap, machine->state, held); rest;) {
        Value object = objects_take(&rest);
        clear_slots(machine, object);
        machine_free(machine, object);
        machine->unknown_texts &= ~object_bit(object);
    }
}
