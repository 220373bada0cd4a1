/* A callee that has no body does something that its contract allows. Its equations are followed,
 * the rest is guessed, and the whole contract is checked. */
#include "concrete/machine.h"

enum { GUESSES = 12 };

static bool is_modified(const Method *callee, const Symbol *symbol)
{
    if (callee->result && symbol == callee->result->symbol)
        return true;
    for (size_t i = 0; !symbol->definition && i < callee->contract->modifies.count; i++)
        if (callee->contract->modifies.items[i].symbol == symbol)
            return true;
    return false;
}

/* Makes `target = value` true, if the target is a variable or a field that may change. */
static bool follow_equation(Machine *machine, const Method *callee, Term target, Term value)
{
    bool is_field = target->kind == TERM_APPLY && target->count == 2;
    Term head = is_field ? target->operands[0] : target;
    if (head->kind != TERM_SYMBOL || !is_modified(callee, head->symbol) ||
        (head->type->kind == TYPE_FUNCTION && head->symbol->kind == SYMBOL_ELEMENTS))
        return false;
    const Field *field = table_get(&machine->vocabulary->field_by_symbol, head->symbol);
    if (field && java_is_reference(field->type))
        return false;
    if (is_field)
        value = term_update(machine->vocabulary->logic, head, target->operands[1], value);
    return structure_assign(machine->state, head->symbol, value);
}

static void follow(Machine *machine, const Method *callee, Term formula)
{
    Logic *logic = machine->vocabulary->logic;
    const Term *operands = formula->operands;
    if (formula->kind == TERM_AND) {
        for (size_t i = 0; i < formula->count; i++)
            follow(machine, callee, operands[i]);
    } else if (formula->kind == TERM_IMPLIES) {
        if (machine_judge(machine, operands[0]) == TRUTH_TRUE)
            follow(machine, callee, operands[1]);
    } else if (formula->kind == TERM_EQUAL) {
        if (!follow_equation(machine, callee, operands[0], operands[1]))
            follow_equation(machine, callee, operands[1], operands[0]);
    } else {
        bool is_negated = formula->kind == TERM_NOT;
        follow_equation(machine, callee, is_negated ? operands[0] : formula,
                        term_bool(logic, !is_negated));
    }
}

static void forget_modified(Machine *machine, const Contract *contract)
{
    for (size_t i = 0; i < contract->modifies.count; i++) {
        const Modifies *item = &contract->modifies.items[i];
        Value object = 0;
        bool is_nothing =
            item->only_new || (item->object && !(structure_value(machine->state->past, item->object,
                                                                 (Bindings){0}, &object) &&
                                                 object));
        if (!is_nothing && random_percent(&machine->random, 50))
            machine_forget(machine, item->symbol, object);
    }
}

static bool keeps_contract(Machine *machine, Method *callee)
{
    ClaimList claims = specification_of(machine->vocabulary->specifications, callee)->normal_exit;
    for (size_t i = 0; i < claims.count; i++)
        if (machine_judge(machine, claims.items[i].formula) != TRUTH_TRUE)
            return false;
    if (!callee->result)
        return true;
    const JavaType *type = callee->result->type;
    Value result = state_variable(machine->state, callee->result->symbol);
    if (!java_is_reference(type))
        return java_can_hold(type->kind, result);
    return result == 0 || (heap_is_instance(machine->heap, result, type) &&
                           (heap_allocated(machine->heap, machine->state) & object_bit(result)));
}

static bool can_be_made(const Machine *machine, const JavaType *type)
{
    return java_is_reference(type) &&
           sort_is_instance(vocabulary_sort(machine->vocabulary, type), type) &&
           (type->kind == JAVA_ARRAY || type->class->is_library);
}

Value run_contract(Machine *machine, Method *callee)
{
    Variable *result = callee->result;
    machine->run.has_guessed |= result || !callee->owner->is_library;
    if (!callee->contract)
        return result ? machine_guess(machine, result->type) : 0;
    Value fresh = 0;
    for (size_t tries = 0; tries < GUESSES && machine_runs(machine); tries++) {
        /* A new object is the last resort, since it stays. */
        if (tries == GUESSES / 2 && result && can_be_made(machine, result->type))
            fresh = machine_allocate(machine, result->type, 0);
        Structure *before = machine->state;
        machine->state = structure_copy(machine->arena, before);
        if (tries > 0 || random_percent(&machine->random, 50))
            forget_modified(machine, callee->contract);
        if (result)
            state_set_variable(machine->state, result->symbol,
                               fresh ? fresh : machine_guess(machine, result->type));
        for (size_t i = 0; i < callee->contract->ensures.count; i++)
            follow(machine, callee, callee->contract->ensures.items[i].formula);
        if (keeps_contract(machine, callee))
            return result ? state_variable(machine->state, result->symbol) : 0;
        machine->state = before;
    }
    machine_discard(machine);
    return 0;
}
