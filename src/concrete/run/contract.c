/* A callee that has no body does something that its contract allows. Its equations are followed,
 * the rest is guessed, and the whole contract is checked. */
#include "concrete/run/machine.h"
#include "ir/index.h"

enum { GUESSES = 12, GUESSED_LENGTH = 3, THROWING_PERCENT = 25 };

typedef struct {
    Machine *machine;
    Method *callee;
    Value fresh; /* the result, if it is new */
    const Contract *contract;
} Guess;

static bool had_value(const Machine *machine, Term term, Value wanted)
{
    Value value = 0;
    return structure_value(machine->state->past, term, (Bindings){0}, &value) && value == wanted;
}

/* `object` is null if the symbol is a variable. No frame speaks of a field that is listed for some
 * objects, as the proof knows that the others stay. */
static bool is_modified(const Guess *guess, const Symbol *symbol, Value object)
{
    const Method *callee = guess->callee;
    if (callee->result && symbol == callee->result->symbol)
        return true;
    if (symbol->is_old || !symbol_is_stored(symbol))
        return false;
    if (object && object == guess->fresh && symbol->kind == SYMBOL_FIELD)
        return !callee->owner->is_library;
    for (size_t i = 0; i < guess->contract->modifies.count; i++) {
        const Modifies *item = &guess->contract->modifies.items[i];
        if (item->symbol == symbol && !item->only_new &&
            (!item->object || (object && had_value(guess->machine, item->object, object))))
            return true;
    }
    return guess->contract->modifies_everything && symbol->kind != SYMBOL_LOCAL;
}

/* Makes `target = value` true, if the target is a variable or a field that may change. */
static bool follow_equation(const Guess *guess, Term target, Term value)
{
    Machine *machine = guess->machine;
    bool is_field = target->kind == TERM_APPLY && target->count == 2;
    Term head = is_field ? target->operands[0] : target;
    if (head->kind != TERM_SYMBOL || head->symbol->kind == SYMBOL_ELEMENTS)
        return false;
    Value object = 0;
    if (is_field && head->symbol->kind == SYMBOL_FIELD &&
        !structure_value(machine->state, target->operands[1], (Bindings){0}, &object))
        return false;
    const Field *field = field_of(machine->slice->specifications, head->symbol);
    if (!is_modified(guess, head->symbol, object) || (field && java_is_reference(field->type)))
        return false;
    if (is_field)
        value = term_update(machine->slice->logic, head, target->operands[1], value);
    return structure_assign(machine->state, head->symbol, value);
}

static void follow(const Guess *guess, Term formula)
{
    Logic *logic = guess->machine->slice->logic;
    const Term *operands = formula->operands;
    if (formula->kind == TERM_AND) {
        for (size_t i = 0; i < formula->count; i++)
            follow(guess, operands[i]);
    } else if (formula->kind == TERM_IMPLIES) {
        if (machine_judge(guess->machine, operands[0]) == TRUTH_TRUE)
            follow(guess, operands[1]);
    } else if (formula->kind == TERM_EQUAL) {
        if (!follow_equation(guess, operands[0], operands[1]))
            follow_equation(guess, operands[1], operands[0]);
    } else {
        bool is_negated = formula->kind == TERM_NOT;
        follow_equation(guess, is_negated ? operands[0] : formula, term_bool(logic, !is_negated));
    }
}

/* At one object, or at any if that is null. */
static void forget_item(Machine *machine, Symbol *symbol, Value object)
{
    if (symbol->definition) {
        SymbolList symbols = {0};
        term_symbols(machine->arena, symbol->definition, &symbols);
        for (size_t i = 0; i < symbols.count; i++)
            if (symbol_is_stored(symbols.items[i]))
                forget_item(machine, symbols.items[i],
                            symbols.items[i]->kind == SYMBOL_FIELD ? object : 0);
    } else if (symbol->kind == SYMBOL_ELEMENTS && !object) {
        ObjectSet arrays = heap_allocated(machine->heap, machine->state) &
                           ~heap_confined(machine->heap, machine->state);
        while (arrays)
            machine_forget(machine, symbol, objects_take(&arrays));
    } else {
        machine_forget(machine, symbol, object);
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
            forget_item(machine, item->symbol, object);
    }
}

static bool all_hold(Machine *machine, ClaimList claims)
{
    for (size_t i = 0; i < claims.count; i++)
        if (machine_judge(machine, claims.items[i].formula) != TRUTH_TRUE)
            return false;
    return true;
}

static bool keeps_contract(Machine *machine, Method *callee)
{
    if (!all_hold(machine, specification_of(machine->slice->specifications, callee)->normal_exit))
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

static bool is_instantiable(const Class *class)
{
    return !class->is_abstract && !class->is_interface && !class_enum(class);
}

static bool can_be_made(const Machine *machine, const Method *callee, const JavaType *type)
{
    return java_is_reference(type) &&
           sort_is_instance(run_slice_sort(machine->slice, type), type) &&
           (type->kind == JAVA_ARRAY || type->class->is_library ||
            (!callee->owner->is_library && is_instantiable(type->class)));
}

/* The value that an equation of the postcondition gives to the length of the result. */
static bool find_length(Machine *machine, const Method *callee, Value *length)
{
    const RunSlice *slice = machine->slice;
    Symbol *result = callee->result->symbol;
    Term wanted = term_apply(slice->logic, slice->program->length->term, result->term);
    TermList conjuncts = {0};
    for (size_t i = 0; i < callee->contract->ensures.count; i++)
        term_conjuncts(machine->arena, callee->contract->ensures.items[i].formula, &conjuncts);
    for (size_t i = 0; i < conjuncts.count; i++) {
        const Term *sides = conjuncts.items[i]->operands;
        for (size_t side = 0; conjuncts.items[i]->kind == TERM_EQUAL && side < 2; side++)
            if (sides[side] == wanted && !term_mentions(sides[1 - side], result))
                return structure_value(machine->state, sides[1 - side], (Bindings){0}, length);
    }
    return false;
}

static Value make_result(Machine *machine, const Method *callee)
{
    const JavaType *type = callee->result->type;
    Value length = 0;
    if (type->kind == JAVA_ARRAY && !callee->owner->is_library &&
        !find_length(machine, callee, &length))
        length = random_between(&machine->random, 0, GUESSED_LENGTH);
    return machine_allocate(machine, type, length < 0 ? 0 : length);
}

/* The program's own methods may leave anything in an object that they make. */
static void fill_in(Machine *machine, Value fresh)
{
    const RunSlice *slice = machine->slice;
    const JavaType *element = machine->heap->sorts[fresh]->element;
    Symbol *elements = element ? program_elements(slice->program, element) : NULL;
    if (elements)
        machine_forget(machine, elements, fresh);
    for (size_t i = 0; i < slice->fields.count; i++) {
        const Field *field = slice->fields.items[i];
        if (!field->owner->is_library && heap_has_field(machine->heap, fresh, field) &&
            random_percent(&machine->random, 50))
            machine_forget(machine, field->symbol, fresh);
    }
}

/* The first case whose precondition holds, while nothing has changed yet. */
static const Contract *applicable_case(Machine *machine, const Method *callee)
{
    for (const Contract *contract = callee->contract; contract && contract->also;
         contract = contract->also) {
        bool applies = true;
        for (size_t i = 0; applies && i < contract->requires.count; i++)
            applies = machine_judge(machine, contract->requires.items[i].formula) == TRUTH_TRUE;
        if (applies || !contract->also->also)
            return applies ? contract : contract->also;
    }
    return callee->contract;
}

/* At times, ends the call with one of the exceptions that the callee declares. */
static bool throws_declared(Machine *machine, Method *callee)
{
    if (callee->owner->is_library || !callee->throws.count ||
        !random_percent(&machine->random, THROWING_PERCENT))
        return false;
    Class *class = callee->throws.items[random_below(&machine->random, callee->throws.count)];
    JavaType type = {.kind = JAVA_CLASS, .class = class};
    if (!class->super || !is_instantiable(class) || !can_be_made(machine, callee, &type))
        return false;
    Value exception = machine_allocate(machine, &type, 0);
    if (!machine_runs(machine))
        return true;
    fill_in(machine, exception);
    if (callee->contract)
        forget_modified(machine, applicable_case(machine, callee));
    state_set_variable(machine->state, machine->slice->program->thrown, exception);
    if (all_hold(machine,
                 specification_of(machine->slice->specifications, callee)->exceptional_exit))
        machine_throw(machine, exception, callee->span);
    else
        machine_discard(machine);
    return true;
}

Value run_contract(Machine *machine, Method *callee)
{
    Variable *result = callee->result;
    machine->run.has_guessed |= result || !callee->owner->is_library;
    if (throws_declared(machine, callee))
        return 0;
    if (!callee->contract)
        return result ? machine_guess(machine, result->type) : 0;
    const Contract *contract = applicable_case(machine, callee);
    Value fresh = 0;
    for (size_t tries = 0; tries < GUESSES && machine_runs(machine); tries++) {
        /* A new object is the last resort, since it stays. */
        if (tries == GUESSES / 2 && result && can_be_made(machine, callee, result->type))
            fresh = make_result(machine, callee);
        Structure *before = machine->state;
        machine->state = structure_copy(machine->arena, before);
        if (tries > 0 || random_percent(&machine->random, 50))
            forget_modified(machine, contract);
        if (fresh && !callee->owner->is_library)
            fill_in(machine, fresh);
        if (result)
            state_set_variable(machine->state, result->symbol,
                               fresh ? fresh : machine_guess(machine, result->type));
        for (size_t i = 0; i < contract->ensures.count; i++)
            follow(&(Guess){machine, callee, fresh, contract}, contract->ensures.items[i].formula);
        if (keeps_contract(machine, callee))
            return result ? state_variable(machine->state, result->symbol) : 0;
        machine->state = before;
    }
    machine_discard(machine);
    return 0;
}
