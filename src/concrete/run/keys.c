#include "concrete/run/keys.h"

#include "concrete/run/texts.h"

enum { FIRST_NEW_KEY = 8000000, LARGEST_NEW_HASH = 7 };

bool sort_is_any_key(const RunType *sort)
{
    return sort->index == 0 || class_is_named(sort->class, "java.lang.Comparable") ||
           class_is_named(sort->class, "java.util.Comparator");
}

bool axiom_is_equation(const Axiom *axiom)
{
    Term body = axiom->formula->kind == TERM_FORALL ? axiom->formula->operands[0] : NULL;
    Term equation = body && body->kind == TERM_IMPLIES ? body->operands[1] : NULL;
    return equation && equation->kind == TERM_EQUAL && equation->operands[0]->kind == TERM_APPLY;
}

Symbol *axiom_subject(const Axiom *axiom)
{
    return axiom->formula->operands[0]->operands[1]->operands[0]->operands[0]->symbol;
}

bool keys_follow_axioms(const Heap *heap, Structure *state, Value object)
{
    TermList equations = heap->slice->equations;
    for (size_t i = 0; i < equations.count; i++) {
        Bindings bindings = {&equations.items[i]->symbol, &object, 1};
        const Term *parts = equations.items[i]->operands[0]->operands;
        Value value = 0;
        if (!structure_value(state, parts[0], bindings, &value))
            return false;
        if (!value)
            continue;
        if (!structure_value(state, parts[1]->operands[1], bindings, &value))
            return false;
        Symbol *field = parts[1]->operands[0]->operands[0]->symbol;
        if (state_field(state, field, object) != value)
            state_set_field(state, field, object, value);
    }
    return true;
}

void keys_of_new_object(Machine *machine, Value object)
{
    const Library *library = machine->slice->program->library;
    state_set_if_read(machine->state, library->equals_key, object, -8 * (FIRST_NEW_KEY + object));
    if (state_reads(machine->state, library->hash))
        state_set_field(machine->state, library->hash->symbol, object,
                        random_between(&machine->random, 0, LARGEST_NEW_HASH));
}

static bool has_known_keys(const Machine *machine, Value object)
{
    const RunType *sort = machine->heap->sorts[object];
    if (heap_is_string(machine->heap, object))
        return !(machine->unknown_texts & object_bit(object));
    if (class_is_box(sort->class))
        return sort->class->fields.items[0]->type->kind <= JAVA_LONG;
    return !sort->class->is_library || sort->element || sort_is_any_key(sort);
}

/* A string or a box is equal to its own kind only, whatever key another object has been given. */
static bool shares_key_with_stranger(const Machine *machine, Value object)
{
    const Heap *heap = machine->heap;
    const Field *key = machine->slice->program->library->equals_key;
    if (!state_reads(machine->state, key) ||
        !(heap_is_string(heap, object) || class_is_box(heap->sorts[object]->class)))
        return false;
    for (Value other = 1; other < (Value)heap->structure->objects; other++)
        if (sort_is_any_key(heap->sorts[other]) &&
            state_field(machine->state, key->symbol, other) ==
                state_field(machine->state, key->symbol, object))
            return true;
    return false;
}

void keys_consult(Machine *machine, Value object)
{
    if (object != 0 && !has_known_keys(machine, object))
        machine_invent(machine);
    if (object != 0 && !keys_follow_axioms(machine->heap, machine->state, object))
        machine_discard(machine);
    if (object != 0 && shares_key_with_stranger(machine, object))
        machine_invent(machine);
}

/* A JVM draws the hash code of an object's identity, and never a negative one. */
void keys_consult_hash(Machine *machine, Value object)
{
    keys_consult(machine, object);
    const Heap *heap = machine->heap;
    bool is_given = sort_is_any_key(heap->sorts[object]) && !machine_has_made(machine, object);
    const Class *class = heap->sorts[object]->class;
    if (class_is_named(class, "java.lang.Long"))
        machine_invent(machine);
    if (is_given || heap_is_string(heap, object) || class_is_box(class))
        return;
    machine->heap->hashed |= object_bit(object);
    machine->run.has_guessed = true;
    const Field *hash = machine->slice->program->library->hash;
    if (state_field(machine->state, hash->symbol, object) < 0)
        machine_invent(machine);
}
