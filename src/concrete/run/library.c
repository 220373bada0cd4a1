/* The methods of the library that have no body to run. Their contracts allow more than the JVM
 * does, and a run that took such a liberty would show a failure that cannot happen. */
#include "concrete/run/library.h"

#include "concrete/run/keys.h"
#include "concrete/run/texts.h"

#include <inttypes.h>
#include <string.h>

enum { LEAST_SHARED_BOX = -128, MOST_SHARED_BOX = 127 };

static Value parameter(const Machine *machine, const Method *method, size_t index)
{
    return state_variable(machine->state, method->parameters.items[index]->symbol);
}

/* A run makes a new one where the JDK may give the same again. */
static bool may_be_shared(const Class *class)
{
    return (class_is_value(class) && !class_is_box(class)) ||
           class_is_named(class, "java.util.Cursor") ||
           class_is_named(class, "java.util.logging.Logger");
}

bool library_may_be_same(const Machine *machine, Value left, Value right)
{
    const Heap *heap = machine->heap;
    if (left == right || !left || !right || heap->sorts[left] != heap->sorts[right] ||
        !may_be_shared(heap->sorts[left]->class) ||
        !(machine_has_made(machine, left) || machine_has_made(machine, right)))
        return false;
    if (!heap_is_string(heap, left) ||
        machine->unknown_texts & (object_bit(left) | object_bit(right)) ||
        !state_reads(machine->state, heap->slice->program->library->string.items))
        return !(machine->literal_objects & object_bit(left)) ||
               !(machine->literal_objects & object_bit(right));
    return text_key(heap_text(machine->arena, heap, machine->state, left)) ==
           text_key(heap_text(machine->arena, heap, machine->state, right));
}

/* A copy is of the same class as its original. */
JavaType library_array_type(const Machine *machine, const JavaType *type)
{
    const Method *method = machine->activation->method;
    JavaType made = *type;
    if (method->owner->is_library &&
        strncmp(method->name, "Arrays.copyOf", strlen("Arrays.copyOf")) == 0 &&
        parameter(machine, method, 0) != 0)
        made.element = machine->heap->sorts[parameter(machine, method, 0)]->element;
    return made;
}

/* The models ask keys and comparators more or less often than the JDK does, which shows if they
 * keep count. */
void library_note_write(Machine *machine, Value object)
{
    const Activation *activation = machine->activation;
    const Method *writer = activation->method;
    if (!activation->is_foreign || writer->owner->is_library ||
        (writer->kind == METHOD_CONSTRUCTOR &&
         object == state_variable(machine->state, writer->self->symbol)))
        return;
    for (; activation; activation = activation->caller)
        if (class_is_named(activation->method->owner, "java.util.Ranks") ||
            class_is_named(activation->method->owner, "java.util.Search"))
            machine_invent(machine);
}

bool library_settle(Arena *arena, const Heap *heap)
{
    const RunSlice *slice = heap->slice;
    uint32_t generation = heap->structure->generation;
    for (Value object = 1; object < (Value)heap->structure->objects; object++)
        if (!keys_follow_axioms(heap, heap->structure, object))
            return false;
    if (slice->program->library->string.length && !texts_settle(arena, heap))
        return false;
    return heap->structure->generation == generation || heap_can_start(heap);
}

/* Nothing that a program does with the standard streams shows. */
Value library_static(Machine *machine, const Field *field)
{
    if (java_is_reference(field->type) && !state_variable(machine->state, field->symbol)) {
        Value object = machine_allocate(machine, field->type, 0);
        state_set_variable(machine->state, field->symbol, object);
    }
    return state_variable(machine->state, field->symbol);
}

static Value invent(Machine *machine, Method *method)
{
    machine_invent(machine);
    if (!method->result)
        return 0;
    const JavaType *type = method->result->type;
    if (class_is_named(type->class, "java.lang.String"))
        return text_unknown(machine, type);
    Value value = machine_guess(machine, type);
    bool can_be_made = !value && java_is_reference(type) &&
                       sort_is_instance(run_slice_sort(machine->slice, type), type);
    return can_be_made ? machine_allocate(machine, type, 0) : value;
}

static Value silent(Machine *machine, Method *method)
{
    if (!method->result)
        return 0;
    return method->self ? state_variable(machine->state, method->self->symbol)
                        : machine_allocate(machine, method->result->type, 0);
}

static Value guess(Machine *machine, Method *method)
{
    (void)method;
    machine->run.has_guessed = true;
    return 0;
}

static Value answer_no(Machine *machine, Method *method)
{
    (void)machine, (void)method;
    return false;
}

static Value consult(Machine *machine, Method *method)
{
    keys_consult(machine, parameter(machine, method, 0));
    return 0;
}

static Value consult_hash(Machine *machine, Method *method)
{
    keys_consult_hash(machine, parameter(machine, method, 0));
    return 0;
}

static Value ask_parts(Machine *machine, Method *method)
{
    if (method->contract && !sort_is_any_key(machine->heap->sorts[parameter(machine, method, 0)]))
        machine_invent(machine);
    return 0;
}

static Value some_text(Machine *machine, Method *method)
{
    return text_unknown(machine, method->result->type);
}

static Value decimal(Machine *machine, Method *method)
{
    return text_of_ascii(machine, method->result->type,
                         arena_format(machine->arena, "%" PRId64, parameter(machine, method, 0)));
}

/* An object of the start state may give any answer, but the same on every call. */
static Value by_contract_once(Machine *machine, Method *method)
{
    Value self = state_variable(machine->state, method->self->symbol);
    if (machine_has_made(machine, self))
        return invent(machine, method);
    const void *key[] = {method, &machine->heap->sorts[self]};
    Value *result = name_table_get(&machine->answers, key, sizeof key);
    if (!result) {
        result = NEW(machine->arena, Value);
        *result = run_contract(machine, method);
        name_table_put(machine->arena, &machine->answers, key, sizeof key, result);
    }
    return *result;
}

/* Small values are boxed to the same object every time. */
static Value box(Machine *machine, Method *method)
{
    Value value = parameter(machine, method, 0);
    JavaKind kind = method->parameters.items[0]->type->kind;
    const Value key[] = {kind, value, 0};
    Value *shared = name_table_get(&machine->answers, key, sizeof key);
    if (shared)
        return *shared;
    Value *object = NEW(machine->arena, Value);
    *object = machine_allocate(machine, method->result->type, 0);
    if (!machine_runs(machine))
        return 0;
    state_set_field(machine->state, method->owner->fields.items[0]->symbol, *object, value);
    if (!keys_follow_axioms(machine->heap, machine->state, *object))
        machine_discard(machine);
    if (kind <= JAVA_LONG && value >= LEAST_SHARED_BOX && value <= MOST_SHARED_BOX)
        name_table_put(machine->arena, &machine->answers, key, sizeof key, object);
    return *object;
}

/* `ALL i. ... --> (result..characterAt) i = e` */
static bool follow_characters(Machine *machine, Term formula, Value string)
{
    const Library *library = machine->slice->program->library;
    Term character = formula->operands[0]->operands[1]->operands[1];
    JavaText text = {0};
    for (Value i = 0; i < state_field(machine->state, library->string.length->symbol, string);
         i++) {
        Value code = 0;
        if (!structure_value(machine->state, character, (Bindings){&formula->symbol, &i, 1}, &code))
            return false;
        PUSH(machine->arena, &text, (uint16_t)code);
    }
    return heap_set_text(machine->heap, machine->state, string, text);
}

/* `result..f = e`, or `result..f` */
static bool follow_clause(Machine *machine, Term formula, Value object)
{
    if (formula->kind == TERM_FORALL)
        return follow_characters(machine, formula, object);
    Term target = formula->kind == TERM_EQUAL ? formula->operands[0] : formula;
    Value value = true;
    if (target != formula &&
        !structure_value(machine->state, formula->operands[1], (Bindings){0}, &value))
        return false;
    if (target->kind == TERM_APPLY)
        state_set_field(machine->state, target->operands[0]->symbol, object, value);
    return true;
}

/* A new object, with the fields that the postcondition gives it. */
static Value construct(Machine *machine, Method *method)
{
    Value object = machine_allocate(machine, method->result->type, 0);
    state_set_variable(machine->state, method->result->symbol, object);
    ClauseList ensures = method->contract->ensures;
    for (size_t i = 0; i < ensures.count && machine_runs(machine); i++)
        if (!follow_clause(machine, ensures.items[i].formula, object))
            machine_discard(machine);
    return object;
}

Native *library_native(const Method *method)
{
    static const struct {
        const char *name;
        Native *run;
    } natives[] = {
        {"Model.invent", invent},
        {"Model.anyObject", invent},
        {"Model.guess", guess},
        {"Model.perhaps", answer_no},
        {"Model.consult", consult},
        {"Model.consultHash", consult_hash},
        {"Model.askPartsForText", ask_parts},
        {"Model.someText", some_text},
        {"Texts.decimal", decimal},
        {"CharSequence.length", by_contract_once},
        {"Throwable.getMessage", by_contract_once},
    };
    if (!method->owner->is_library || (method->body && strcmp(method->owner->name, "Model") != 0))
        return NULL;
    for (size_t i = 0; i < COUNT_OF(natives); i++)
        if (strcmp(natives[i].name, method->name) == 0)
            return natives[i].run;
    if (method->unseen != UNSEEN_NOT)
        return method->unseen == UNSEEN_SILENT ? silent : invent;
    if (method->body || !method->contract || !method->contract->ensures.count ||
        method->owner->is_interface)
        return NULL;
    return class_is_box(method->owner) ? box : construct;
}
