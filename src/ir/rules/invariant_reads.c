#include "ir/rules/invariant_reads.h"

#include "ir/effects/escape.h"
#include "ir/effects/unseen.h"
#include "ir/rules/separation.h"

typedef enum { POSITIVE, NEGATIVE, EITHER, POLARITY_COUNT } Polarity;

typedef struct {
    const Specifications *specifications;
    Arena *scratch;
    Table seen[POLARITY_COUNT];
    InvariantReads *sensitivity;
} Scan;

static void scan_term(Scan *scan, Term term, Polarity polarity);

static Polarity opposite(Polarity polarity)
{
    if (polarity == EITHER)
        return EITHER;
    return polarity == POSITIVE ? NEGATIVE : POSITIVE;
}

static Polarity operand_polarity(Term term, size_t index, Polarity polarity)
{
    switch (term->kind) {
    case TERM_AND:
    case TERM_OR:
    case TERM_FORALL:
    case TERM_EXISTS:
        return polarity;
    case TERM_NOT:
        return opposite(polarity);
    case TERM_IMPLIES:
    case TERM_SUBSET:
        return index == 0 ? opposite(polarity) : polarity;
    case TERM_MEMBER:
        return index == 0 ? EITHER : polarity;
    default:
        return EITHER;
    }
}

/* The class that another conjunct gives to the object which `conjunct` says is allocated. */
static Class *guarding_class(const Scan *scan, Term conjunction, Term conjunct)
{
    if (conjunction->kind != TERM_AND || conjunct->kind != TERM_MEMBER ||
        conjunct->operands[1] != scan->specifications->program->alloc->term ||
        conjunct->operands[0]->kind != TERM_SYMBOL ||
        conjunct->operands[0]->symbol->kind != SYMBOL_BOUND)
        return NULL;
    for (size_t i = 0; i < conjunction->count; i++) {
        Term other = conjunction->operands[i];
        if (other->kind != TERM_MEMBER || other->operands[0] != conjunct->operands[0] ||
            other->operands[1]->kind != TERM_SYMBOL)
            continue;
        Class *class = class_of(scan->specifications, other->operands[1]->symbol);
        if (class && (!class->is_library || class == scan->specifications->program->array))
            return class;
    }
    return NULL;
}

/* The Java field of which `array` is the value, or NULL. */
static Field *holder_of(const Scan *scan, Term array)
{
    Term head = array->kind == TERM_APPLY ? array->operands[0] : array;
    Field *field = head->kind == TERM_SYMBOL ? field_of(scan->specifications, head->symbol) : NULL;
    return field && field->type->kind == JAVA_ARRAY ? field : NULL;
}

static bool scan_element(Scan *scan, Term term)
{
    if (term->kind != TERM_APPLY || term->operands[0]->kind != TERM_SYMBOL ||
        term->operands[0]->symbol->kind != SYMBOL_ELEMENTS)
        return false;
    Field *holder = holder_of(scan, term->operands[1]);
    if (!holder)
        return false;
    Arena *arena = scan->specifications->arena;
    PUSH(arena, &scan->sensitivity->holders, holder);
    symbol_list_add(arena, &scan->sensitivity->reads, term->operands[0]->symbol);
    for (size_t i = 1; i < term->count; i++)
        scan_term(scan, term->operands[i], EITHER);
    return true;
}

static void scan_symbol(Scan *scan, Symbol *symbol, Polarity polarity)
{
    InvariantReads *sensitivity = scan->sensitivity;
    if (symbol->definition)
        scan_term(scan, symbol->definition, polarity);
    else if (symbol == scan->specifications->program->alloc)
        sensitivity->any_allocation |= polarity != POSITIVE;
    else if (symbol_is_stored(symbol))
        symbol_list_add(scan->specifications->arena, &sensitivity->reads, symbol);
    sensitivity->any_array |= symbol->kind == SYMBOL_ELEMENTS;
}

static void scan_term(Scan *scan, Term term, Polarity polarity)
{
    if (table_get(&scan->seen[polarity], term))
        return;
    table_put(scan->scratch, &scan->seen[polarity], term, term);
    if (term->kind == TERM_SYMBOL)
        scan_symbol(scan, term->symbol, polarity);
    if (scan_element(scan, term))
        return;
    for (size_t i = 0; i < term->count; i++) {
        Class *class = guarding_class(scan, term, term->operands[i]);
        if (class)
            class_list_add(scan->specifications->arena, &scan->sensitivity->instances, class);
        else
            scan_term(scan, term->operands[i], operand_polarity(term, i, polarity));
    }
}

static const InvariantReads *scan_whole(const Specifications *specifications, Term term,
                                        Polarity polarity)
{
    Scan scan = {specifications, arena_new(),
                 .sensitivity = NEW(specifications->arena, InvariantReads)};
    scan_term(&scan, term, polarity);
    arena_free(scan.scratch);
    return scan.sensitivity;
}

const InvariantReads *invariant_reads_of(const Specifications *specifications, Term formula)
{
    return scan_whole(specifications, formula, POSITIVE);
}

const InvariantReads *value_sensitivity(const Specifications *specifications, Term term)
{
    return scan_whole(specifications, term, EITHER);
}

/* Whether the code can get at the part of `symbol` that the formula reads. */
static bool is_in_reach(Specifications *specifications, const InvariantReads *sensitivity,
                        const Effects *effects, const Symbol *symbol)
{
    if (symbol->kind != SYMBOL_ELEMENTS || sensitivity->any_array)
        return true;
    for (size_t i = 0; i < sensitivity->holders.count; i++)
        if (!is_out_of_reach(specifications, sensitivity->holders.items[i], effects))
            return true;
    return false;
}

/* Filling a new array changes nothing that a Java field leads to. */
static bool is_harmless(const InvariantReads *sensitivity, const Write *write)
{
    return write->symbol->kind == SYMBOL_ELEMENTS && !sensitivity->any_array && !write->anywhere &&
           !write->places.count;
}

bool is_observed(Specifications *specifications, const InvariantReads *sensitivity,
                 const Effects *effects)
{
    for (size_t i = 0; i < sensitivity->reads.count; i++)
        if (effects_read(effects, sensitivity->reads.items[i]) &&
            is_in_reach(specifications, sensitivity, effects, sensitivity->reads.items[i]))
            return true;
    return false;
}

bool is_disturbed(Specifications *specifications, const InvariantReads *sensitivity,
                  const Effects *effects)
{
    if (sensitivity->any_allocation && effects_write(effects, specifications->program->alloc))
        return true;
    for (size_t i = 0; i < sensitivity->instances.count; i++)
        if (effects_create(effects, sensitivity->instances.items[i]))
            return true;
    for (size_t i = 0; i < sensitivity->reads.count; i++) {
        const Write *write = effects_write(effects, sensitivity->reads.items[i]);
        if (write && !is_harmless(sensitivity, write) &&
            is_in_reach(specifications, sensitivity, effects, write->symbol))
            return true;
    }
    return false;
}

/* No confined array gets to code that is unseen. */
static bool may_read_array(Specifications *specifications, const InvariantReads *sensitivity,
                           const JavaType *type, const Method *callee)
{
    if (sensitivity->any_array)
        return symbol_listed(sensitivity->reads,
                             program_elements(specifications->program, type->element));
    for (size_t i = 0; i < sensitivity->holders.count; i++) {
        const Field *holder = sensitivity->holders.items[i];
        if (may_be_same_type(specifications, holder->type, type) &&
            !(callee->unseen && field_is_confined(specifications, holder)))
            return true;
    }
    return false;
}

static bool may_read_model(const Specifications *specifications, const InvariantReads *sensitivity,
                           const Class *class)
{
    for (size_t i = 0; i < sensitivity->reads.count; i++) {
        const Field *field = field_of(specifications, sensitivity->reads.items[i]);
        if (field && field->owner->is_library && field->owner->super && !field->is_final &&
            !field->is_static && !field_is_key(specifications->program->library, field) &&
            (class_is_subtype(class, field->owner) ||
             (class->is_interface && class_is_subtype(field->owner, class))))
            return true;
    }
    return false;
}

static bool may_be_cloned(Specifications *specifications, const InvariantReads *sensitivity,
                          const Method *callee)
{
    ClassList cloned = cloned_classes(specifications, callee);
    ClassList classes = sensitivity->instances;
    for (size_t i = 0; i < cloned.count; i++)
        for (size_t j = 0; j < classes.count; j++)
            if (class_is_subtype(cloned.items[i], classes.items[j]))
                return true;
    return cloned.count && sensitivity->any_allocation;
}

bool is_handed_to_library(Specifications *specifications, const InvariantReads *sensitivity,
                          const Expression *call, const Method *callee)
{
    if (may_be_cloned(specifications, sensitivity, callee))
        return true;
    for (size_t i = 0; i < call->operands.count; i++) {
        const JavaType *type = call->operands.items[i]->type;
        bool may_read = type->kind == JAVA_ARRAY
                            ? may_read_array(specifications, sensitivity, type, callee)
                            : type->kind == JAVA_CLASS &&
                                  may_read_model(specifications, sensitivity, type->class);
        if (may_read && may_change_operand(call, i))
            return true;
    }
    return false;
}
