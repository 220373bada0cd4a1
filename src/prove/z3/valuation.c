#include "prove/z3/valuation.h"

#include "base/fatal.h"
#include "prove/z3/selection.h"

#include <stdlib.h>
#include <string.h>

static void grow_slots(Model *model, size_t id)
{
    size_t count = 2 * id + 1024;
    Slot *slots = realloc(model->slots, count * sizeof *slots);
    if (!slots) {
        out_of_memory();
    }
    memset(slots + model->slot_count, 0, (count - model->slot_count) * sizeof *slots);
    model->slots = slots;
    model->slot_count = count;
}

/* The operands of a term are older than it, so their slots are there too. */
static Slot *slot_of(Model *model, Term term)
{
    if (term->id >= model->slot_count) {
        grow_slots(model, term->id);
    }
    return &model->slots[term->id];
}

void model_make_room(Model *model, Term encoded)
{
    slot_of(model, encoded);
}

void model_touch(Model *model)
{
    model->since = ++model->clock;
}

void model_reset(Model *model, size_t objects)
{
    if (model->arena) {
        arena_free(model->arena);
    }
    model->arena = arena_new();
    model->objects = objects;
    model->points = (NameTable){0};
    model->sizes_read = (NameTable){0};
    memset(model->domains, 0, sizeof model->domains);
    model_touch(model);
    model->loaded = model->since;
}

void model_free(Model *model)
{
    if (model->arena) {
        arena_free(model->arena);
    }
    arena_free(model->rows);
    free(model->slots);
}

static bool is_dense(Type type, size_t count)
{
    return count <= 2 && type->first->kind == TYPE_OBJECT &&
           (count == 1 ||
            (type->second->first->kind == TYPE_OBJECT && type->second->second->kind == TYPE_BOOL));
}

enum { SHORT_KEY = 8 };

void model_set(Model *model, const Symbol *symbol, const Value *arguments, size_t count,
               Value value)
{
    Slot *slot = slot_of(model, symbol->term);
    if (count == 0) {
        *slot = (Slot){model->loaded, value, {NULL}};
    } else if (is_dense(symbol->type, count) && count == 1) {
        if (slot->stamp < model->loaded)
            *slot = (Slot){model->loaded, .dense = NEW_ARRAY(model->arena, Value, model->objects)};
        slot->dense[arguments[0]] = value;
    } else if (is_dense(symbol->type, count)) {
        size_t size = model->objects * model->objects;
        if (slot->stamp < model->loaded)
            *slot = (Slot){model->loaded, .pairs = NEW_ARRAY(model->arena, bool, size)};
        slot->pairs[arguments[0] * (Value)model->objects + arguments[1]] = value;
    } else if (value != 0) {
        Value *key = NEW_ARRAY(model->arena, Value, count + 2);
        key[0] = symbol->id;
        memcpy(key + 1, arguments, count * sizeof *key);
        key[count + 1] = value;
        name_table_put(model->arena, &model->points, key, (count + 1) * sizeof *key,
                       &key[count + 1]);
    }
}

void model_bind(Model *model, const Symbol *variable, Value value)
{
    *slot_of(model, variable->term) = (Slot){++model->clock, value, {NULL}};
}

static Value evaluate(Model *model, Term term);

bool is_size_in_family(Term term)
{
    return term->kind == TERM_APPLY && term->count == 2 && term->type->kind == TYPE_INT &&
           term->operands[0]->symbol->kind == SYMBOL_CONSTANT;
}

static void note_size_read(Model *model, Term size)
{
    Value key[] = {size->operands[0]->id, evaluate(model, size->operands[1])};
    if (!name_table_get(&model->sizes_read, key, sizeof key)) {
        name_table_put(model->arena, &model->sizes_read, key, sizeof key, size);
    }
}

bool model_has_read(Model *model, Term size)
{
    Value key[] = {size->operands[0]->id, model_evaluate(model, size->operands[1])};
    return name_table_get(&model->sizes_read, key, sizeof key);
}

const Slot *model_table(const Model *model, Term application)
{
    Term function = application->operands[0];
    const Slot *slot = &model->slots[function->id];
    bool has_table = slot->stamp >= model->loaded && !is_size_in_family(application) &&
                     is_dense(function->type, application->count - 1);
    return has_table ? slot : NULL;
}

static Value evaluate_application(Model *model, Term term)
{
    Term function = term->operands[0];
    size_t count = term->count - 1;
    if (is_size_in_family(term)) {
        note_size_read(model, term);
    }
    if (is_dense(function->type, count)) {
        const Slot *slot = &model->slots[function->id];
        if (slot->stamp < model->loaded) {
            return 0;
        }
        Value index = evaluate(model, term->operands[1]);
        return count == 1 ? slot->dense[index]
                          : slot->pairs[index * (Value)model->objects +
                                        evaluate(model, term->operands[2])];
    }
    Value short_key[SHORT_KEY];
    Value *key = count < SHORT_KEY ? short_key : NEW_ARRAY(model->arena, Value, count + 1);
    key[0] = function->symbol->id;
    for (size_t i = 1; i <= count; i++) {
        key[i] = evaluate(model, term->operands[i]);
    }
    const Value *value = name_table_get(&model->points, key, (count + 1) * sizeof *key);
    return value ? *value : 0;
}

static Value evaluate_quantifier(Model *model, Term term)
{
    bool decisive = term->kind == TERM_EXISTS;
    Value outer = model->slots[term->symbol->term->id].value;
    ValueList domain = model->domains[term->symbol->type->kind];
    bool result = !decisive;
    for (Window window = {term->symbol, 0}; window.first < domain.count && result != decisive;
         window.first += WINDOW_SIZE) {
        ElementSet all = window_elements(window, domain.count);
        ElementSet members = model_select(model, term->operands[0], window, all);
        result = decisive ? members != 0 : members == all;
    }
    model_bind(model, term->symbol, outer);
    return result;
}

static Value floor_divide(Value left, Value right)
{
    if (right == 0 || right == -1) {
        return right == 0 ? 0 : (Value)(0 - (uint64_t)left);
    }
    return left / right - (left % right != 0 && (left < 0) != (right < 0));
}

/* Wraps around, which can cost a proof but not the truth. */
static Value evaluate_arithmetic(TermKind kind, Value left, Value right)
{
    switch (kind) {
    case TERM_EQUAL:
        return left == right;
    case TERM_LESS:
        return left < right;
    case TERM_LESS_EQUAL:
        return left <= right;
    case TERM_ADD:
        return (Value)((uint64_t)left + (uint64_t)right);
    case TERM_SUBTRACT:
        return (Value)((uint64_t)left - (uint64_t)right);
    case TERM_MULTIPLY:
        return (Value)((uint64_t)left * (uint64_t)right);
    case TERM_DIV:
        return floor_divide(left, right);
    default:
        return (Value)((uint64_t)left - (uint64_t)right * (uint64_t)floor_divide(left, right));
    }
}

static Value evaluate_operation(Model *model, Term term)
{
    const Term *operands = term->operands;
    switch (term->kind) {
    case TERM_AND:
    case TERM_OR:
        for (size_t i = 0; i < term->count; i++) {
            if (evaluate(model, operands[i]) == (term->kind == TERM_OR)) {
                return term->kind == TERM_OR;
            }
        }
        return term->kind == TERM_AND;
    case TERM_IMPLIES:
        return !evaluate(model, operands[0]) || evaluate(model, operands[1]);
    case TERM_IF:
        return evaluate(model, operands[evaluate(model, operands[0]) ? 1 : 2]);
    case TERM_APPLY:
        return evaluate_application(model, term);
    case TERM_FORALL:
    case TERM_EXISTS:
        return evaluate_quantifier(model, term);
    default: {
        Value left = evaluate(model, operands[0]);
        return evaluate_arithmetic(term->kind, left, evaluate(model, operands[1]));
    }
    }
}

static Value evaluate(Model *model, Term term)
{
    Slot *slot = &model->slots[term->id];
    switch (term->kind) {
    case TERM_SYMBOL:
        return slot->stamp >= model->loaded ? slot->value : 0;
    case TERM_NOT:
        return !evaluate(model, term->operands[0]);
    case TERM_TRUE:
        return 1;
    case TERM_FALSE:
    case TERM_NULL:
        return 0;
    case TERM_NUMBER:
        return term->number;
    default:
        break;
    }
    bool is_current = slot->stamp >= model->since;
    for (size_t i = 0; is_current && i < term->loose_count; i++) {
        is_current = slot->stamp >= model->slots[term->loose[i]->term->id].stamp;
    }
    if (!is_current) {
        slot->value = evaluate_operation(model, term);
        slot->stamp = model->clock;
    }
    return slot->value;
}

Value model_evaluate(Model *model, Term encoded)
{
    slot_of(model, encoded);
    return evaluate(model, encoded);
}

ValueList model_domain(const Model *model, TypeKind kind)
{
    return (ValueList){model->domains[kind].items, model->settled[kind], model->settled[kind]};
}

Value model_value(Model *model, Term term, Bindings bindings)
{
    Term encoded = encode(model->encoding, term);
    for (size_t i = 0; i < bindings.count; i++) {
        model_bind(model, bindings.symbols[i], bindings.values[i]);
    }
    return model_evaluate(model, encoded);
}
