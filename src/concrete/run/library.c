/* Library methods whose contracts allow more than the JVM does. A run that took such a liberty
 * would show a failure that cannot happen, so these get a meaning of their own. */
#include "concrete/run/machine.h"

#include <string.h>

enum { LEAST_SHARED_BOX = -128, MOST_SHARED_BOX = 127 };

static Value parameter(const Machine *machine, const Method *method, size_t index)
{
    return state_variable(machine->state, method->parameters.items[index]->symbol);
}

static Value receiver(const Machine *machine, const Method *method)
{
    return state_variable(machine->state, method->self->symbol);
}

/* A string of the start state may have any characters; one that the run made has its own, which
 * are not modelled. */
static bool is_made(const Machine *machine, Value object)
{
    return object != 0 &&
           !(heap_allocated(machine->heap, machine->heap->structure) & object_bit(object));
}

static bool is_string(const Machine *machine, Value object)
{
    const Class *class = object != 0 ? machine->heap->sorts[object]->class : NULL;
    return class && class->is_library && strcmp(class->name, "String") == 0;
}

/* Whether they are two strings, of which the run cannot say that they differ. */
static bool may_be_equal(const Machine *machine, Value left, Value right)
{
    ObjectSet made = (is_made(machine, left) ? object_bit(left) : 0) |
                     (is_made(machine, right) ? object_bit(right) : 0);
    return left != right && (made & ~machine->literal_objects) && is_string(machine, left) &&
           is_string(machine, right);
}

bool library_may_be_same(const Machine *machine, Value left, Value right)
{
    return is_made(machine, left) && is_made(machine, right) && may_be_equal(machine, left, right);
}

static Value equals(Machine *machine, Method *method)
{
    Value self = receiver(machine, method);
    Value other = parameter(machine, method, 0);
    if (may_be_equal(machine, self, other))
        machine_discard(machine);
    return self == other;
}

/* Objects that only say that they can be compared are in the order of their numbers. */
static Value order(Machine *machine, Value left, Value right)
{
    if (left != right && (is_made(machine, left) || is_made(machine, right)))
        machine_discard(machine);
    return (left > right) - (left < right);
}

static Value compare_to(Machine *machine, Method *method)
{
    return order(machine, receiver(machine, method), parameter(machine, method, 0));
}

static Value compare(Machine *machine, Method *method)
{
    machine->run.has_guessed = true;
    return order(machine, parameter(machine, method, 0), parameter(machine, method, 1));
}

/* The same on every call, and never wrong about a string whose characters are fixed. */
static Value by_contract_once(Machine *machine, Method *method)
{
    Value self = receiver(machine, method);
    const RunType *sort = machine->heap->sorts[self];
    if (is_made(machine, self) && sort->class->is_library && sort->index != 0) {
        machine_discard(machine);
        return 0;
    }
    const void *key[] = {method, &machine->heap->sorts[self]};
    Value *result = name_table_get(&machine->answers, key, sizeof key);
    if (!result) {
        result = NEW(machine->arena, Value);
        *result = run_contract(machine, method);
        name_table_put(machine->arena, &machine->answers, key, sizeof key, result);
    }
    return *result;
}

static Value unknowable(Machine *machine, Method *method)
{
    if (is_made(machine, receiver(machine, method)))
        machine_discard(machine);
    return machine_runs(machine) ? by_contract_once(machine, method) : 0;
}

/* Small values are boxed to the same object every time. */
static Value box(Machine *machine, Method *method)
{
    Value value = parameter(machine, method, 0);
    const Value key[] = {method->parameters.items[0]->type->kind, value, 0};
    Value *shared = name_table_get(&machine->answers, key, sizeof key);
    if (shared)
        return *shared;
    Value *object = NEW(machine->arena, Value);
    *object = machine_allocate(machine, method->result->type, 0);
    if (machine_runs(machine))
        state_set_field(machine->state, method->owner->fields.items[0]->symbol, *object, value);
    if (value >= LEAST_SHARED_BOX && value <= MOST_SHARED_BOX)
        name_table_put(machine->arena, &machine->answers, key, sizeof key, object);
    return *object;
}

Native *library_native(const Method *method)
{
    static const struct {
        const char *name;
        Native *run;
    } natives[] = {
        {"String.equals", equals},
        {"String.compareTo", compare_to},
        {"Comparable.compareTo", compare_to},
        {"Comparator.compare", compare},
        {"Object.hashCode", by_contract_once},
        {"CharSequence.length", by_contract_once},
        {"Throwable.getMessage", unknowable},
        {"Boolean.valueOf", box},
        {"Byte.valueOf", box},
        {"Short.valueOf", box},
        {"Character.valueOf", box},
        {"Integer.valueOf", box},
        {"Long.valueOf", box},
    };
    for (size_t i = 0; method->owner->is_library && method->contract && i < COUNT_OF(natives); i++)
        if (strcmp(natives[i].name, method->name) == 0)
            return natives[i].run;
    return NULL;
}
