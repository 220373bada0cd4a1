#include "ir/formula.h"

Term formula_not_null(Logic *logic, Term object)
{
    return term_differ(logic, object, term_null(logic));
}

Term formula_between(Logic *logic, int64_t least, Term value, int64_t most)
{
    return term_and(logic, term_binary(logic, TERM_LESS_EQUAL, term_number(logic, least), value),
                    term_binary(logic, TERM_LESS_EQUAL, value, term_number(logic, most)));
}

Term formula_element(Logic *logic, Term elements, Term array, Term index)
{
    return term_make(logic, TERM_APPLY, (Term[]){elements, array, index}, 3);
}

Term formula_singleton(Logic *logic, Term element)
{
    return term_set(logic, element->type, &element, 1);
}

Term formula_for_all(Logic *logic, Symbol *variable, Term premise, Term conclusion)
{
    return term_forall(logic, variable, term_implies(logic, premise, conclusion));
}

Term field_default(const Specifications *specifications, const Field *field, Term object)
{
    Logic *logic = specifications->logic;
    Type type = field->symbol->type;
    if (!field->initial)
        return formula_default(logic, object ? type->second : type);
    if (!object)
        return field->initial;
    return term_substitute_one(logic, field->initial, field->owner->self, object);
}

VariableList method_inputs(Arena *arena, const Method *method)
{
    VariableList inputs = {0};
    if (method->self)
        PUSH(arena, &inputs, method->self);
    for (size_t i = 0; i < method->parameters.count; i++)
        PUSH(arena, &inputs, method->parameters.items[i]);
    return inputs;
}

Term formula_on_entry(const Specifications *specifications, const Method *method, Term term)
{
    Logic *logic = specifications->logic;
    VariableList inputs = method_inputs(specifications->arena, method);
    Substitution kept = {0};
    for (size_t i = 0; i < inputs.count; i++) {
        Symbol *symbol = inputs.items[i]->symbol;
        substitution_set(specifications->arena, &kept, symbol_old(logic, symbol), symbol->term);
    }
    return term_substitute(logic, term_old(logic, term), &kept);
}

typedef struct {
    Arena *scratch;
    Table seen;
    Table compared;
    TermList indices;
} IndexScan;

static void scan_indices(IndexScan *scan, Term term)
{
    if (table_get(&scan->seen, term))
        return;
    table_put(scan->scratch, &scan->seen, term, term);
    if (term->kind == TERM_SYMBOL && term->symbol->definition)
        scan_indices(scan, term->symbol->definition);
    if (term->kind == TERM_APPLY && term->count == 3 && term->operands[0]->kind == TERM_SYMBOL &&
        term->operands[0]->symbol->kind == SYMBOL_ELEMENTS)
        PUSH(scan->scratch, &scan->indices, term->operands[2]);
    for (size_t i = 0; i < term->count; i++) {
        if (term->kind == TERM_LESS || term->kind == TERM_LESS_EQUAL)
            table_put(scan->scratch, &scan->compared, term->operands[i], term);
        scan_indices(scan, term->operands[i]);
    }
}

bool has_unbounded_index(const Specifications *specifications, Term formula)
{
    IndexScan scan = {.scratch = arena_new()};
    scan_indices(&scan, formula);
    bool is_found = false;
    for (size_t i = 0; i < scan.indices.count; i++) {
        Term index = scan.indices.items[i];
        is_found |= index->kind == TERM_SYMBOL && index->loose_count &&
                    index->symbol->origin != specifications->some_index &&
                    !table_get(&scan.compared, index);
    }
    arena_free(scan.scratch);
    return is_found;
}
