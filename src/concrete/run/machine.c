#include "concrete/run/machine.h"
#include "concrete/run/keys.h"

#include "program/floating.h"

#include <string.h>

enum {
    FUEL_FOR_A_CLAIM = 8,
    VISITS_IN_A_STATEMENT = 16,
    LENGTH_LIMIT = 1 << 20,
    GUESSED_NUMBER = 3
};

void machine_discard(Machine *machine)
{
    machine->run.outcome = OUTCOME_DISCARDED;
    machine->flow.kind = FLOW_STOP;
}

void machine_invent(Machine *machine)
{
    machine->has_invented = machine->run.has_guessed = true;
}

bool machine_has_made(const Machine *machine, Value object)
{
    return object != 0 &&
           !(heap_allocated(machine->heap, machine->heap->structure) & object_bit(object));
}

const Activation *machine_own_activation(const Machine *machine, Span *span)
{
    const Activation *activation = machine->activation;
    for (; activation->call && activation->method->owner->is_library;
         activation = activation->caller)
        *span = activation->call->span;
    return activation;
}

bool machine_burn(Machine *machine, size_t fuel)
{
    machine->run.effort += fuel;
    if (machine->run.effort > machine->settings.fuel && machine->flow.kind != FLOW_STOP)
        machine_discard(machine);
    return machine_runs(machine);
}

Step machine_step(const Machine *machine, Span span)
{
    const Activation *activation = machine_own_activation(machine, &span);
    return (Step){.span = span,
                  .method = activation->method,
                  .scope = activation->scope,
                  .state = structure_copy(machine->arena, machine->state)};
}

const Obligation *machine_obligation(const Machine *machine, Obligation wanted)
{
    const Graph *graph = machine->slice->graph;
    for (size_t i = 0; i < graph->obligations.count; i++) {
        const Obligation *known = graph->obligations.items[i];
        if (known->kind == wanted.kind && span_equal(known->span, wanted.span) &&
            (!wanted.text || strcmp(known->text, wanted.text) == 0))
            return known;
    }
    if (!wanted.text)
        wanted.text = wanted.span.source ? span_text(machine->arena, wanted.span) : "";
    return arena_copy(machine->arena, &wanted, sizeof wanted);
}

/* The receiver of a call and its result, if that is unboxed, are checked at the same place. */
static const char *text_of_null_check(const Machine *machine, Span span, const Expression *access)
{
    if (!access || !access->operands.count || !access->operands.items[0]->span.source)
        return NULL;
    const char *subject = span_text(machine->arena, access->operands.items[0]->span);
    const Graph *graph = machine->slice->graph;
    for (size_t i = 0; i < graph->obligations.count; i++) {
        const Obligation *known = graph->obligations.items[i];
        if (known->kind == OBLIGATION_NULL_DEREFERENCE && span_equal(known->span, span) &&
            strncmp(known->text, subject, strlen(subject)) == 0 &&
            known->text[strlen(subject)] == ' ')
            return known->text;
    }
    return NULL;
}

void machine_fail(Machine *machine, ObligationKind kind, Span span, Failure failure)
{
    if (machine->activation->is_foreign || machine->has_invented) {
        machine_discard(machine);
        return;
    }
    Obligation wanted = failure.obligation ? *failure.obligation : (Obligation){kind, span, NULL};
    machine_own_activation(machine, &wanted.span);
    if (kind == OBLIGATION_NULL_DEREFERENCE && !wanted.text)
        wanted.text = text_of_null_check(machine, wanted.span, failure.expression);
    failure.obligation = machine_obligation(machine, wanted);
    failure.step = machine_step(machine, span);
    machine->run.failure = failure;
    machine->run.outcome = OUTCOME_FAILED;
    machine->flow.kind = FLOW_STOP;
}

Step *machine_record(Machine *machine, Span span, const char *remark)
{
    const Activation *activation = machine->activation;
    if (!machine->settings.records_steps || machine->flow.kind == FLOW_STOP || !span.source ||
        (activation->is_foreign && !activation->is_shown) ||
        activation->method->owner->is_library ||
        (activation->call && activation->method->is_implicit))
        return NULL;
    Step step = machine_step(machine, span);
    step.remark = remark;
    PUSH(machine->arena, &machine->run.steps, step);
    return &machine->run.steps.items[machine->run.steps.count - 1];
}

bool machine_mark(Machine *machine, Span span, bool outcome)
{
    const Activation *activation = machine->activation;
    WayNumbers *ways = machine->settings.ways;
    if (activation->is_foreign || !ways)
        return outcome;
    uint64_t way[] = {(uintptr_t)span.source,
                      (uint64_t)span.start << 32 | (uint64_t)span.end << 1 | outcome,
                      (uintptr_t)activation->call};
    const size_t *number = name_table_get(&ways->numbers, way, sizeof way);
    if (!number) {
        number = arena_copy(ways->arena, &ways->numbers.count, sizeof *number);
        name_table_put(ways->arena, &ways->numbers, way, sizeof way, number);
    }
    uint8_t *mark = &machine->run.marks[*number % RUN_MARKS];
    *mark += *mark < UINT8_MAX;
    return outcome;
}

Truth machine_judge(Machine *machine, Term formula)
{
    Judgement judgement = structure_judge(machine->state, formula, (Bindings){0});
    machine->run.effort += FUEL_FOR_A_CLAIM + judgement.visits / VISITS_IN_A_STATEMENT;
    return judgement.truth;
}

/* The object joins every state of the run so far, as a twin of an unallocated one. */
static Value add_object(Machine *machine, const RunType *sort, Value model)
{
    Value object = (Value)machine->state->objects;
    if (object == STRUCTURE_OBJECT_LIMIT) {
        machine_discard(machine);
        return 0;
    }
    for (Structure *state = machine->state; state; state = state->past)
        structure_add_object(state, model);
    machine->heap->sorts[object] = sort;
    heap_classify(machine->heap, machine->heap->structure, object);
    return object;
}

/* Leaves an unallocated object of every sort that has a spare one. */
static Value take_unallocated(Machine *machine, const RunType *sort)
{
    ObjectSet allocated = heap_allocated(machine->heap, machine->state);
    ObjectSet own = 0;
    Value plain = 0;
    for (Value object = 1; object < (Value)machine->state->objects; object++) {
        if (allocated & object_bit(object))
            continue;
        own |= machine->heap->sorts[object] == sort ? object_bit(object) : 0;
        plain = machine->heap->sorts[object]->index == 0 ? object : plain;
    }
    if (!own)
        return add_object(machine, sort, plain);
    Value object = objects_take(&own);
    if (!own && sort->has_spare)
        add_object(machine, sort, object);
    return object;
}

static void clear_object(Interpretation *table, Value object)
{
    size_t points = table->stride ? table->count / table->stride : 0;
    for (size_t i = 0; i < points; i++)
        table->values[(size_t)object * points + i] = 0;
    for (size_t i = 0; !table->stride && i < table->count; i++)
        if (table->arguments[i * table->arity] == object)
            table->values[i] = 0;
}

Value machine_allocate(Machine *machine, const JavaType *type, Value length)
{
    const RunSlice *slice = machine->slice;
    if (length > LENGTH_LIMIT)
        machine_discard(machine);
    Value object =
        machine_runs(machine) ? take_unallocated(machine, run_slice_sort(slice, type)) : 0;
    if (!machine_runs(machine))
        return 0;
    for (size_t i = 0; i < slice->fields.count; i++) {
        const Field *field = slice->fields.items[i];
        if (heap_has_field(machine->heap, object, field))
            clear_object(structure_declare(machine->state, field->symbol), object);
    }
    if (type->kind == JAVA_ARRAY)
        state_set_field(machine->heap->structure, slice->program->length, object, length);
    state_set_field(machine->state, slice->program->alloc, object, true);
    keys_of_new_object(machine, object);
    return object;
}

void machine_free(Machine *machine, Value object)
{
    const RunSlice *slice = machine->slice;
    for (size_t i = 0; i < slice->fields.count; i++) {
        const Field *field = slice->fields.items[i];
        if (heap_has_field(machine->heap, object, field) && java_is_reference(field->type))
            state_set_field(machine->state, field->symbol, object, 0);
    }
    state_set_field(machine->state, slice->program->alloc, object, false);
}

static Value guess_number(Machine *machine)
{
    Random *random = &machine->random;
    ValueList constants = machine->slice->constants;
    if (constants.count == 0 || random_percent(random, 75))
        return random_between(random, -1, GUESSED_NUMBER);
    Value constant = constants.items[random_below(random, constants.count)];
    return constant > INT64_MIN ? constant - random_between(random, 0, 1) : constant;
}

/* With a type, one of that type which Java code can come by. */
static Value guess_object(Machine *machine, const JavaType *type)
{
    Value chosen = 0;
    size_t rivals = 1;
    ObjectSet withheld = type ? heap_confined(machine->heap, machine->state) : 0;
    for (ObjectSet rest = heap_allocated(machine->heap, machine->state) & ~withheld; rest;) {
        Value object = objects_take(&rest);
        if ((!type || heap_is_instance(machine->heap, object, type)) &&
            random_below(&machine->random, ++rivals) == 0)
            chosen = object;
    }
    return chosen;
}

Value machine_guess(Machine *machine, const JavaType *type)
{
    if (java_is_reference(type))
        return guess_object(machine, type);
    if (type->kind == JAVA_BOOLEAN)
        return random_percent(&machine->random, 50);
    Value number = guess_number(machine);
    if (type->kind == JAVA_FLOATING)
        return floating_encode((float)number);
    return java_can_hold(type->kind, number) ? number : 0;
}

static void forget_slots(Machine *machine, const Symbol *elements, Value array)
{
    const Program *program = machine->slice->program;
    const JavaType *element = machine->heap->sorts[array]->element;
    Value length = state_field(machine->state, program->length, array);
    if (element && length > 0 && program_elements(program, element) == elements)
        heap_set_slot(machine->heap, machine->state, array,
                      random_between(&machine->random, 0, length - 1),
                      machine_guess(machine, element));
}

static Value guess_point(Machine *machine, const Symbol *symbol)
{
    const JavaType *declared =
        run_slice_declared_type(machine->slice, machine->activation->method, symbol);
    if (declared && declared->kind != JAVA_GHOST)
        return machine_guess(machine, declared);
    Type type = symbol->type;
    while (type->kind == TYPE_FUNCTION)
        type = type->second;
    if (type->kind == TYPE_OBJECT)
        return guess_object(machine, NULL);
    if (type->kind == TYPE_PAIR)
        return 0;
    return type->kind == TYPE_INT ? guess_number(machine) : random_percent(&machine->random, 50);
}

void machine_forget(Machine *machine, Symbol *symbol, Value object)
{
    const Program *program = machine->slice->program;
    if (symbol->definition || symbol->is_rigid || symbol == program->alloc)
        return;
    ObjectSet owners = object ? object_bit(object) : heap_allocated(machine->heap, machine->state);
    const Field *field = field_of(machine->slice->specifications, symbol);
    Interpretation *table = structure_declare(machine->state, symbol);
    Value *arguments = NEW_ARRAY(machine->arena, Value, table->arity);
    for (size_t i = 0; symbol->kind != SYMBOL_ELEMENTS && i < table->count; i++) {
        if (!interpretation_arguments(machine->state, table, i, arguments))
            continue;
        bool is_own =
            symbol->kind != SYMBOL_FIELD || ((owners & object_bit(arguments[0])) && field &&
                                             heap_has_field(machine->heap, arguments[0], field));
        if (is_own && (table->arity == 0 || object || random_percent(&machine->random, 40)))
            table->values[i] = guess_point(machine, symbol);
    }
    while (symbol->kind == SYMBOL_ELEMENTS && owners)
        forget_slots(machine, symbol, objects_take(&owners));
    machine->state->generation++;
}
