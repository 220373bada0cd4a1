#include "infer/predicates/pool.h"

#include "infer/predicates/sources.h"
#include "logic/unfold.h"

BoundVariables bound_variables_new(Logic *logic)
{
    BoundVariables variables;
    for (size_t i = 0; i < 2; i++) {
        variables.of_sort[SORT_OBJECT][i] =
            symbol_new(logic, SYMBOL_BOUND, i ? "w" : "v", type_object(logic));
        variables.of_sort[SORT_INDEX][i] =
            symbol_new(logic, SYMBOL_BOUND, i ? "k" : "j", type_int(logic));
    }
    return variables;
}

static WordList with_variables(PoolBuilder *builder, WordList words, Sort sort)
{
    WordList result = {0};
    for (size_t i = 0; i < words.count; i++)
        PUSH(builder->arena, &result, words.items[i]);
    for (size_t i = 0; i < 2 && (sort == SORT_OBJECT || builder->has_indices); i++)
        PUSH(builder->arena, &result, (Word){builder->pool->variables->of_sort[sort][i]->term, 0});
    return result;
}

/* Where objects are all that the loop walks over, the integers of a pattern are their keys. */
static bool has_integer_hole(const Vocabulary *vocabulary)
{
    for (size_t i = 0; vocabulary->relations.count == 0 && i < vocabulary->patterns.count; i++) {
        Term pattern = vocabulary->patterns.items[i].term;
        for (size_t j = 0; j < pattern->loose_count; j++)
            if (pattern->loose[j]->type->kind == TYPE_INT)
                return true;
    }
    return false;
}

void pool_list_conditions(const Pool *pool, Term term, TermList *conditions)
{
    Logic *logic = pool->vocabulary->work->logic;
    if (term->kind == TERM_APPLY && term->operands[1]->type->kind == TYPE_OBJECT &&
        term->operands[1]->loose_count == 0 && term->type->kind != TYPE_SET) {
        Term object = term->operands[1];
        Term head = term->operands[0];
        if (term->count == 2)
            term_list_add(pool->arena, conditions, term_differ(logic, object, term_null(logic)));
        if (term->count == 3 && term->loose_count == 0 && head->kind == TERM_SYMBOL &&
            head->symbol->kind == SYMBOL_ELEMENTS) {
            Term length = term_apply(logic, pool->vocabulary->graph->program->length->term, object);
            Term index = term->operands[2];
            term_list_add(pool->arena, conditions,
                          term_binary(logic, TERM_LESS_EQUAL, term_number(logic, 0), index));
            term_list_add(pool->arena, conditions, term_binary(logic, TERM_LESS, index, length));
        }
    }
    for (size_t i = 0; i < term->count && !term_is_binder(term); i++)
        pool_list_conditions(pool, term->operands[i], conditions);
}

static bool is_linear(Term term)
{
    if (term->loose_count == 0 || term->count == 0)
        return term->loose_count == 0 || term->type->kind == TYPE_INT;
    bool scales = term->kind == TERM_MULTIPLY || term->kind == TERM_DIV;
    bool is_found =
        scales ? term->operands[0]->kind == TERM_NUMBER || term->operands[1]->kind == TERM_NUMBER
               : term->kind == TERM_ADD || term->kind == TERM_SUBTRACT || term->kind == TERM_NOT ||
                     term->kind == TERM_LESS || term->kind == TERM_LESS_EQUAL ||
                     term->kind == TERM_EQUAL;
    for (size_t i = 0; i < term->count && is_found; i++)
        is_found = is_linear(term->operands[i]);
    return is_found;
}

Pool *pool_of(const Vocabulary *vocabulary, const BoundVariables *variables,
              StructureList reachable, int dearest)
{
    Arena *arena = arena_new();
    Pool *pool = NEW(arena, Pool);
    *pool = (Pool){arena, vocabulary, .variables = variables};
    PoolBuilder builder = {pool,       arena,     vocabulary->work->logic,
                           vocabulary, reachable, .dearest = dearest};
    builder.has_indices = vocabulary->arrays.count > 0 || has_integer_hole(vocabulary);
    builder.objects = with_variables(&builder, vocabulary->objects, SORT_OBJECT);
    builder.integers = with_variables(&builder, vocabulary->integers, SORT_INDEX);
    for (size_t i = 0; i < predicate_source_count; i++)
        if (predicate_sources[i].fill)
            predicate_sources[i].fill(&builder);
    size_t kept = 0;
    for (size_t i = 0; i < pool->atoms.count; i++) {
        Atom atom = pool->atoms.items[i];
        size_t *position = table_get(&pool->positions, atom_key(builder.logic, atom.formula));
        *position = atom.cost > builder.dearest ? SIZE_MAX : kept;
        if (atom.cost > builder.dearest)
            continue;
        term_symbols(arena, term_unfold(builder.logic, atom.formula), &atom.symbols);
        atom.is_range = is_linear(atom.formula);
        pool_list_conditions(pool, atom.formula, &atom.conditions);
        pool->atoms.items[kept++] = atom;
    }
    pool->atoms.count = kept;
    return pool;
}

void pool_free(Pool *pool)
{
    if (pool)
        arena_free(pool->arena);
}

Term atom_key(Logic *logic, Term formula)
{
    Term form = term_first_order(logic, formula);
    form = form->kind == TERM_NOT ? form->operands[0] : form;
    if (form->kind == TERM_LESS ||
        (form->kind == TERM_EQUAL && form->operands[0]->id > form->operands[1]->id)) {
        return term_binary(logic, form->kind == TERM_LESS ? TERM_LESS_EQUAL : TERM_EQUAL,
                           form->operands[1], form->operands[0]);
    }
    return form;
}

const Atom *pool_find(const Pool *pool, Term formula)
{
    const size_t *position =
        table_get(&pool->positions, atom_key(pool->vocabulary->work->logic, formula));
    return position && *position != SIZE_MAX ? &pool->atoms.items[*position] : NULL;
}

Term pool_instance(const Pool *pool, Term formula, bool is_mirrored)
{
    Substitution variables = {0};
    size_t taken[SORT_COUNT] = {is_mirrored, is_mirrored};
    for (size_t i = 0; i < formula->loose_count && formula->loose_count <= 2; i++) {
        TypeKind kind = formula->loose[i]->type->kind;
        Sort sort = kind == TYPE_INT ? SORT_INDEX : SORT_OBJECT;
        if (kind == TYPE_OBJECT || kind == TYPE_INT)
            substitution_set(pool->arena, &variables, formula->loose[i],
                             pool->variables->of_sort[sort][taken[sort]++ % 2]->term);
    }
    return term_substitute(pool->vocabulary->work->logic, formula, &variables);
}
