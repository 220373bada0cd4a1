/* The value of a symbol: a bound variable, a definition or a point of its interpretation. */
#include "logic/eval/evaluation.h"

/* Inference keeps thousands of structures, so their tables stay small. */
enum { MEMO_FIRST = 32, MEMO_LAST = 128, KEY_OBJECTS = 4, KEY_OBJECT_BITS = 7 };

struct MemoEntry {
    uint64_t key;
    Value value;
    Support support;
    uint32_t generation;
    Status status;
};

/* 0 unless the spine has just a few objects. */
static uint64_t memo_key(Term term, const Spine *spine)
{
    uint64_t objects = 1;
    for (size_t count = 0; spine; spine = spine->rest, count++) {
        const Operand *argument = spine->argument;
        if (count == KEY_OBJECTS || !argument || argument->kind != OPERAND_SCALAR ||
            spine->type->kind != TYPE_OBJECT || argument->scalar.status != STATUS_KNOWN)
            return 0;
        objects = objects << KEY_OBJECT_BITS | (uint64_t)argument->scalar.value;
    }
    return objects << 32 | term->id;
}

static MemoEntry *memo_entry(const Structure *structure, uint64_t key)
{
    return &structure->memo[(key * UINT64_C(0x9E3779B97F4A7C15)) >> 48 & structure->memo_mask];
}

/* Entries overwrite each other. The table grows if that happens often within one generation. */
static void memo_store(Structure *structure, MemoEntry entry)
{
    if (!structure->memo ||
        (structure->memo_stores > structure->memo_mask && structure->memo_mask + 1 < MEMO_LAST)) {
        size_t size = structure->memo ? 4 * (structure->memo_mask + 1) : MEMO_FIRST;
        structure->memo = NEW_ARRAY(structure->arena, MemoEntry, size);
        structure->memo_mask = size - 1;
        structure->memo_stores = 0;
    }
    MemoEntry *slot = memo_entry(structure, entry.key);
    structure->memo_stores += slot->generation == entry.generation;
    *slot = entry;
}

Scalar evaluate_once(Evaluation *evaluation, Computation *compute, Term term, const Spine *spine)
{
    Structure *structure = evaluation->structure;
    uint64_t key = memo_key(term, spine);
    if (key == 0)
        return compute(evaluation, term, NULL, spine);
    const MemoEntry *entry = structure->memo ? memo_entry(structure, key) : NULL;
    if (entry && entry->key == key && entry->generation == structure->generation) {
        support_add(&evaluation->support, entry->support);
        return (Scalar){.value = entry->value, .status = entry->status};
    }
    Support before = evaluation->support;
    evaluation->support = (Support){0, 0};
    Scalar result = compute(evaluation, term, NULL, spine);
    if (result.status != STATUS_UNDECIDED)
        memo_store(structure, (MemoEntry){key, result.value, evaluation->support,
                                          structure->generation, result.status});
    support_add(&evaluation->support, before);
    return result;
}

static void add_scalar(Arguments *arguments, Scalar scalar)
{
    arguments->status = status_worse(arguments->status, scalar.status);
    if (arguments->count == ARGUMENT_LIMIT)
        arguments->status = STATUS_UNDECIDED;
    else
        arguments->items[arguments->count++] = scalar;
}

static void add_operand(Evaluation *evaluation, Arguments *arguments, const Operand *operand,
                        Type type)
{
    if (type->kind != TYPE_PAIR) {
        add_scalar(arguments, type_is_basic(type) ? operand_force(evaluation, operand, NULL)
                                                  : scalar_unknown(STATUS_UNDECIDED));
        return;
    }
    for (int side = 0; side < 2; side++) {
        Spine step = {.is_second = side == 1};
        Operand part = {OPERAND_REDUCED, .first = operand, .step = &step};
        add_operand(evaluation, arguments, &part, side ? type->second : type->first);
    }
}

void arguments_add(Evaluation *evaluation, Arguments *arguments, const Spine *spine)
{
    for (; spine; spine = spine->rest) {
        if (spine->argument)
            add_operand(evaluation, arguments, spine->argument, spine->type);
        else
            add_scalar(arguments, scalar_known(spine->is_second));
    }
}

/* Whether the point differs from the arguments in one that is the same all over the cells. */
static bool is_elsewhere(const Value *point, const Arguments *arguments, bool moving_too)
{
    for (size_t i = arguments->count; i-- > 0;)
        if (point[i] != arguments->items[i].value && (moving_too || !arguments->items[i].is_moving))
            return true;
    return false;
}

static Scalar read_listed(Evaluation *evaluation, const Interpretation *table,
                          const Arguments *arguments)
{
    for (size_t index = 0; index < table->count; index++) {
        if (is_elsewhere(table->arguments + index * table->arity, arguments, true))
            continue;
        for (size_t i = 0; i < arguments->count; i++)
            sweep_pin(&evaluation->sweep, arguments->items[i]);
        return read_point(evaluation, table, index);
    }
    /* The value stays 0 until the arguments meet a point. */
    for (size_t index = 0; evaluation->sweep.depth > 0 && index < table->count; index++) {
        const Value *point = table->arguments + index * table->arity;
        if (is_elsewhere(point, arguments, false))
            continue;
        for (size_t i = 0; i < arguments->count; i++)
            if (!sweep_equal(&evaluation->sweep, arguments->items[i], scalar_known(point[i])))
                break;
    }
    return scalar_known(0);
}

static Scalar read_table(Evaluation *evaluation, const Interpretation *table, const Spine *spine)
{
    Arguments arguments;
    arguments.count = 0;
    arguments.status = STATUS_KNOWN;
    arguments_add(evaluation, &arguments, spine);
    while (arguments.count < table->arity && arguments.status == STATUS_KNOWN)
        add_scalar(&arguments, scalar_known(0));
    if (arguments.status != STATUS_KNOWN || arguments.count == 0)
        return scalar_unknown(status_worse(arguments.status, STATUS_OPEN));
    size_t index = (size_t)arguments.items[0].value;
    if (table->lengths && read_point(evaluation, table->lengths, index).status != STATUS_KNOWN)
        return scalar_unknown(STATUS_OPEN);
    if (table->stride == 0)
        return read_listed(evaluation, table, &arguments);
    for (size_t i = 1; i < arguments.count; i++)
        index = index * table->stride + (size_t)arguments.items[i].value;
    return read_point(evaluation, table, index);
}

static Scalar definition(Evaluation *evaluation, Term term, const Scope *scope, const Spine *spine)
{
    return evaluate(evaluation, term->symbol->definition, scope, spine);
}

Scalar evaluate_symbol(Evaluation *evaluation, Term term, const Scope *scope, const Spine *spine)
{
    const Symbol *symbol = term->symbol;
    if (symbol->kind == SYMBOL_BOUND) {
        const Operand *bound = scope_find(scope, symbol);
        if (bound && bound->kind == OPERAND_SCALAR && !spine)
            return bound->scalar;
        if (bound)
            return operand_force(evaluation, bound, spine);
        for (size_t i = 0; !spine && i < evaluation->bindings.count; i++)
            if (evaluation->bindings.symbols[i] == symbol)
                return scalar_known(evaluation->bindings.values[i]);
        return scalar_unknown(STATUS_UNDECIDED);
    }
    if (symbol->definition)
        return evaluate_once(evaluation, definition, term, spine);
    if (symbol->meaning)
        return evaluate_symbol(evaluation, symbol->meaning, scope, spine);
    const Interpretation *table = structure_find(evaluation->structure, symbol);
    if (!table)
        return scalar_unknown(STATUS_UNDECIDED);
    return spine ? read_table(evaluation, table, spine) : read_point(evaluation, table, 0);
}
