#include "concrete/run/state_key.h"

#include "concrete/run/control_slice.h"

enum { LONGEST_ARRAY = 1024, VALUES_IN_A_STATEMENT = 32 };

typedef struct {
    Machine *machine;
    const ControlSlice *control;
    StateKey key;
    Value found[STRUCTURE_OBJECT_LIMIT];
    Value numbers[STRUCTURE_OBJECT_LIMIT]; /* by object: 1 + its place among those, or 0 */
    size_t count;
    bool is_too_large;
} Keying;

static void add_number(Keying *keying, Value number)
{
    PUSH(keying->machine->arena, &keying->key.values, number);
    PUSH(keying->machine->arena, &keying->key.is_integer, false);
}

static void add_value(Keying *keying, Type type, Value value)
{
    if (type->kind == TYPE_OBJECT && value && !keying->numbers[value]) {
        keying->found[keying->count++] = value;
        keying->numbers[value] = (Value)keying->count;
    }
    add_number(keying, type->kind == TYPE_OBJECT ? keying->numbers[value] : value);
    keying->key.is_integer.items[keying->key.values.count - 1] = type->kind == TYPE_INT;
}

/* A set or a function, point by point. It may lead to any object. */
static void add_table(Keying *keying, const Symbol *symbol)
{
    const Machine *machine = keying->machine;
    const Interpretation *table = structure_own(machine->state, symbol);
    for (size_t i = 0; table && i < table->count; i++) {
        if (table->values[i] == 0)
            continue;
        add_number(keying, table->values[i]);
        add_number(keying, (Value)(table->stride ? i : 0));
        for (size_t j = 0; !table->stride && j < table->arity; j++)
            add_number(keying, table->arguments[i * table->arity + j]);
    }
    add_number(keying, 0);
    add_number(keying, table ? (Value)table->stride : 0);
    for (ObjectSet rest = heap_allocated(machine->heap, machine->state); rest;)
        add_value(keying, type_object(machine->slice->logic), objects_take(&rest));
}

static bool is_in_scope(const Variable *scope, const Method *method, const Symbol *symbol)
{
    for (; scope; scope = scope->outer)
        if (scope->symbol == symbol)
            return true;
    for (size_t i = 0; i < method->parameters.count; i++)
        if (method->parameters.items[i]->symbol == symbol)
            return true;
    for (size_t i = 0; i < method->locals.count; i++)
        if (method->locals.items[i]->symbol == symbol)
            return method->locals.items[i]->is_synthetic ||
                   method->locals.items[i]->type->kind == JAVA_GHOST;
    return method->self && method->self->symbol == symbol;
}

static void add_root(Keying *keying, const Symbol *symbol, const Variable *scope)
{
    const Machine *machine = keying->machine;
    if (symbol->kind == SYMBOL_ELEMENTS ||
        (symbol->kind == SYMBOL_LOCAL && !is_in_scope(scope, machine->activation->method, symbol)))
        return;
    if (type_is_basic(symbol->type))
        add_value(keying, symbol->type, state_variable(machine->state, symbol));
    else if (symbol->kind != SYMBOL_FIELD || !type_is_basic(symbol->type->second))
        add_table(keying, symbol);
}

static void add_slots(Keying *keying, Value array)
{
    const Machine *machine = keying->machine;
    const Program *program = machine->slice->program;
    const Symbol *elements = program_elements(program, machine->heap->sorts[array]->element);
    Value length = state_field(machine->state, program->length, array);
    add_number(keying, length);
    if (!symbol_listed(keying->control->symbols, elements))
        return;
    keying->is_too_large |= length > LONGEST_ARRAY;
    for (Value i = 0; i < length && !keying->is_too_large; i++)
        add_value(keying, elements->type->second->second,
                  heap_slot(machine->heap, machine->state, array, i));
}

/* Code can name some of the library's objects, such as string literals, without a variable. */
static void add_object(Keying *keying, Value object)
{
    const Machine *machine = keying->machine;
    const RunType *sort = machine->heap->sorts[object];
    bool is_named = !sort->element && (sort->class->is_library || sort->class->is_enum);
    add_number(keying, (Value)sort->index);
    add_number(keying, keying->control->tells_objects_apart || is_named ? object : 0);
    if (sort->element)
        add_slots(keying, object);
    for (size_t i = 0; i < keying->control->symbols.count; i++) {
        const Symbol *symbol = keying->control->symbols.items[i];
        if (symbol->kind == SYMBOL_FIELD && type_is_basic(symbol->type->second))
            add_value(keying, symbol->type->second, state_field(machine->state, symbol, object));
    }
}

StateKey state_key(Machine *machine, const Statement *code, const Variable *scope)
{
    Keying keying = {machine,
                     .control = control_slice(machine->slice, machine->activation->method, code)};
    /* A run that has made a free choice in between may choose otherwise the next time. */
    add_number(&keying, (Value)machine->random.state);
    for (size_t i = 0; i < keying.control->symbols.count; i++)
        add_root(&keying, keying.control->symbols.items[i], scope);
    for (size_t i = 0; i < keying.count; i++)
        add_object(&keying, keying.found[i]);
    machine->run.effort += keying.key.values.count / VALUES_IN_A_STATEMENT;
    keying.key.may_drift = !keying.control->tells_objects_apart;
    keying.key.evaluations = machine->log.count;
    return keying.is_too_large || keying.control->is_unknown ? (StateKey){0} : keying.key;
}
