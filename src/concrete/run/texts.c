#include "concrete/run/texts.h"

#include <inttypes.h>
#include <string.h>

enum { LONGEST_TEXT = 400, LONGEST_START = 24, RANKED_CHARACTERS = 8, LETTERS = 26 };

static const Library *library_of(const Heap *heap)
{
    return heap->slice->program->library;
}

static bool is_of(const Heap *heap, Value object, const char *class)
{
    return object != 0 && class_is_named(heap->sorts[object]->class, class);
}

bool heap_is_string(const Heap *heap, Value object)
{
    return is_of(heap, object, "java.lang.String");
}

static SequenceFields fields_of(const Heap *heap, Value object)
{
    return heap_is_string(heap, object) ? library_of(heap)->string : library_of(heap)->builder;
}

static Value item_at(const Structure *state, const Field *items, Value object, Value index)
{
    const Interpretation *table = structure_find(state, items->symbol);
    return table ? interpretation_get(table, (Value[]){object, index}) : 'a';
}

JavaText heap_text(Arena *arena, const Heap *heap, const Structure *state, Value object)
{
    SequenceFields fields = fields_of(heap, object);
    JavaText text = {0};
    for (Value i = 0; i < state_field(state, fields.length->symbol, object); i++)
        PUSH(arena, &text, (uint16_t)item_at(state, fields.items, object, i));
    return text;
}

static void set_characters(const Heap *heap, Structure *state, Value object, JavaText text)
{
    SequenceFields fields = fields_of(heap, object);
    state_set_if_read(state, fields.length, object, (Value)text.count);
    for (size_t i = 0; state_reads(state, fields.items) && i < text.count; i++)
        structure_set(state, fields.items->symbol, (Value[]){object, (Value)i}, 2, text.items[i]);
}

/* A rank holds the first few characters, seven bits for each. */
bool heap_set_text(const Heap *heap, Structure *state, Value string, JavaText text)
{
    const Library *library = library_of(heap);
    uint32_t hash = 0;
    Value rank = 0;
    bool has_rank = text.count <= RANKED_CHARACTERS;
    for (size_t i = 0; i < text.count; i++) {
        hash = 31 * hash + text.items[i];
        has_rank &= text.items[i] > 0 && text.items[i] < 128;
    }
    for (size_t i = 0; i < RANKED_CHARACTERS; i++)
        rank = rank * 128 + (i < text.count ? text.items[i] & 127 : 0);
    if (text.count > LONGEST_TEXT)
        return !state_reads(state, library->string.length);
    set_characters(heap, state, string, text);
    state_set_if_read(state, library->equals_key, string, text_key(text));
    state_set_if_read(state, library->hash, string, (int32_t)hash);
    state_set_if_read(state, library->rank, string, rank);
    return has_rank || !heap->slice->judges_keys || !state_reads(state, library->rank);
}

bool texts_assign(Machine *machine, const Symbol *symbol, Term value)
{
    SequenceFields fields = library_of(machine->heap)->builder;
    Value builder = 0;
    if (!fields.items || symbol != fields.items->symbol || value->kind != TERM_UPDATE ||
        value->count != 3 || value->operands[2]->kind != TERM_LAMBDA ||
        !structure_value(machine->state, value->operands[1], (Bindings){0}, &builder))
        return false;
    Term character = value->operands[2];
    Value length = state_field(machine->state, fields.length->symbol, builder);
    JavaText text = {0};
    for (Value i = 0, code = 0; i < length && machine_burn(machine, 1); i++) {
        if (!structure_value(machine->state, character->operands[0],
                             (Bindings){&character->symbol, &i, 1}, &code))
            return false;
        PUSH(machine->arena, &text, (uint16_t)code);
    }
    set_characters(machine->heap, machine->state, builder, text);
    return true;
}

static JavaText start_text(Arena *arena, const Heap *heap, Value object)
{
    const Structure *state = heap->structure;
    const Library *library = library_of(heap);
    Value key = state_reads(state, library->equals_key) && heap_is_string(heap, object)
                    ? state_field(state, library->equals_key->symbol, object)
                    : 0;
    if (key > 0 && (size_t)key <= heap->slice->texts.count)
        return *heap->slice->texts.items[key - 1];
    JavaText text = heap_text(arena, heap, state, object);
    for (size_t i = 0; i < text.count; i++) {
        int16_t code = (int16_t)text.items[i];
        if (code < '\t' && code > -LETTERS)
            text.items[i] = (uint16_t)('a' + (code + LETTERS) % LETTERS);
    }
    return text;
}

bool texts_settle(Arena *arena, const Heap *heap)
{
    Structure *state = heap->structure;
    for (ObjectSet rest = heap_allocated(heap, state); rest;) {
        Value object = objects_take(&rest);
        bool is_string = heap_is_string(heap, object);
        if ((!is_string && !is_of(heap, object, "java.lang.StringBuilder")) ||
            !state_reads(state, fields_of(heap, object).length))
            continue;
        if (state_field(state, fields_of(heap, object).length->symbol, object) > LONGEST_START)
            return false;
        JavaText text = start_text(arena, heap, object);
        if (!is_string)
            set_characters(heap, state, object, text);
        else if (!heap_set_text(heap, state, object, text))
            return false;
    }
    return true;
}

static Value text_new(Machine *machine, const JavaType *type, JavaText text)
{
    Value string = machine_allocate(machine, type, 0);
    if (machine_runs(machine) && !heap_set_text(machine->heap, machine->state, string, text))
        machine_discard(machine);
    return string;
}

static void add_ascii(Arena *arena, JavaText *text, const char *characters)
{
    for (; *characters; characters++)
        PUSH(arena, text, (uint16_t)*characters);
}

Value text_of_ascii(Machine *machine, const JavaType *string, const char *characters)
{
    JavaText text = {0};
    add_ascii(machine->arena, &text, characters);
    return text_new(machine, string, text);
}

static void mark_unknown(Machine *machine, Value object)
{
    machine->unknown_texts |= object_bit(object) & ~object_bit(0);
    if (machine->slice->judges_keys)
        machine_invent(machine);
}

Value text_unknown(Machine *machine, const JavaType *string)
{
    Value object = text_of_ascii(machine, string, "?");
    mark_unknown(machine, object);
    return object;
}

/* False if the characters are not known. */
static bool add_part(Machine *machine, JavaText *text, JavaKind kind, Value value)
{
    Arena *arena = machine->arena;
    const Heap *heap = machine->heap;
    const Class *class = kind >= JAVA_NULL && value ? heap->sorts[value]->class : NULL;
    if (class && class_is_box(class) && state_reads(machine->state, class->fields.items[0]))
        return add_part(machine, text, class->fields.items[0]->type->kind,
                        state_field(machine->state, class->fields.items[0]->symbol, value));
    if (kind == JAVA_CHAR)
        PUSH(arena, text, (uint16_t)value);
    else if (kind == JAVA_BOOLEAN)
        add_ascii(arena, text, value ? "true" : "false");
    else if (kind <= JAVA_LONG)
        add_ascii(arena, text, arena_format(arena, "%" PRId64, value));
    else if (kind >= JAVA_NULL && !value)
        add_ascii(arena, text, "null");
    else if (!class || !heap_is_string(heap, value) || machine->unknown_texts & object_bit(value))
        return false;
    JavaText part = class ? heap_text(arena, heap, machine->state, value) : (JavaText){0};
    for (size_t i = 0; i < part.count; i++)
        PUSH(arena, text, part.items[i]);
    return !class || state_reads(machine->state, library_of(heap)->string.items);
}

static Value constant_text(Machine *machine, const Expression *expression)
{
    JavaText text = *expression->text;
    Value key = text_key(text);
    Value *object = name_table_get(&machine->literals, &key, sizeof key);
    if (!object) {
        object = NEW(machine->arena, Value);
        *object = text_new(machine, expression->type, text);
        machine->literal_objects |= object_bit(*object);
        name_table_put(machine->arena, &machine->literals, &key, sizeof key, object);
    }
    return *object;
}

Value run_text(Machine *machine, const Expression *expression)
{
    if (expression->text)
        return constant_text(machine, expression);
    JavaText text = {0};
    bool is_known = expression->is_joined;
    for (size_t i = 0; i < expression->operands.count && machine_runs(machine); i++) {
        const Expression *part = expression->operands.items[i];
        for (size_t j = 0; part->text && j < part->text->count; j++)
            PUSH(machine->arena, &text, part->text->items[j]);
        Value value = part->text ? 0 : run_expression(machine, part);
        if (!part->text && machine_runs(machine))
            is_known &= add_part(machine, &text, part->type->kind, value);
    }
    return is_known ? text_new(machine, expression->type, text)
                    : text_unknown(machine, expression->type);
}

static bool is_about_text(const Method *method)
{
    return class_is_named(method->owner, "java.lang.String") ||
           class_is_named(method->owner, "java.lang.StringBuilder");
}

static bool only_copies(const Method *method)
{
    static const char *const names[] = {"append", "concat", "toString", "valueOf"};
    for (size_t i = 0; i < COUNT_OF(names); i++)
        if (strcmp(strchr(method->name, '.') + 1, names[i]) == 0)
            return true;
    return method->kind == METHOD_CONSTRUCTOR;
}

bool texts_pass_in(Machine *machine, const Method *callee, const Value *arguments)
{
    if (!machine->unknown_texts || !is_about_text(callee))
        return false;
    ObjectSet given = callee->self ? object_bit(*arguments++) : 0;
    for (size_t i = 0; i < callee->parameters.count; i++)
        given |=
            java_is_reference(callee->parameters.items[i]->type) ? object_bit(arguments[i]) : 0;
    if (!(given & machine->unknown_texts))
        return false;
    const Method *caller = machine->activation->method;
    if (!only_copies(callee) && !is_about_text(caller))
        machine_invent(machine);
    return true;
}

void texts_pass_out(Machine *machine, const Method *callee, const Value *arguments, Value result)
{
    if (callee->kind == METHOD_CONSTRUCTOR)
        mark_unknown(machine, arguments[0]);
    else if (only_copies(callee))
        mark_unknown(machine, result);
}
