#include "support/heap_problem.h"

#include "base/fatal.h"

static size_t below(HeapProblem *problem, size_t limit)
{
    REQUIRE(limit > 0);
    problem->random += 0x9e3779b97f4a7c15U;
    uint64_t bits = problem->random;
    bits = (bits ^ (bits >> 30)) * 0xbf58476d1ce4e5b9U;
    bits = (bits ^ (bits >> 27)) * 0x94d049bb133111ebU;
    return (size_t)((bits ^ (bits >> 31)) % limit);
}

static Term one_of(HeapProblem *problem, TermList terms)
{
    return terms.items[below(problem, terms.count)];
}

static TermList some_fields(HeapProblem *problem)
{
    return below(problem, 2) ? problem->updated : problem->backbone;
}

static Term random_object(HeapProblem *problem, int depth)
{
    size_t choice = below(problem, 10);
    if (choice == 0)
        return term_null(problem->logic);
    if (choice < 7 || depth == 0) {
        bool takes_innermost = problem->scope.count > problem->variables.count && choice < 4;
        return takes_innermost ? problem->scope.items[problem->scope.count - 1]
                               : one_of(problem, problem->scope);
    }
    Term field =
        problem->derived && choice == 7 ? problem->derived : one_of(problem, some_fields(problem));
    return term_apply(problem->logic, field, random_object(problem, depth - 1));
}

static Symbol *bound_object(Logic *logic)
{
    return symbol_new(logic, SYMBOL_BOUND, "v", type_object(logic));
}

/* Paths along one field whose steps must not end at `barrier`. */
static Term closure_short_of(HeapProblem *problem, Term from, Term to, Term barrier)
{
    Logic *logic = problem->logic;
    Symbol *x = bound_object(logic);
    Symbol *y = bound_object(logic);
    Term image = term_apply(logic, one_of(problem, some_fields(problem)), x->term);
    Term step =
        term_and(logic, term_equal(logic, image, y->term), term_differ(logic, y->term, barrier));
    step = term_bind(logic, TERM_LAMBDA, x, term_bind(logic, TERM_LAMBDA, y, step));
    return term_make(logic, TERM_CLOSURE, (Term[]){from, to, step}, 3);
}

static Term random_atom(HeapProblem *problem)
{
    Logic *logic = problem->logic;
    Term left = random_object(problem, 2);
    Term right = random_object(problem, 1);
    for (int tries = 0; right == left && tries < 3; tries++)
        right = random_object(problem, 1);
    TermList fields = some_fields(problem);
    size_t choice = below(problem, 20);
    if (choice < 8)
        return term_equal(logic, left, right);
    if (choice < 11 && problem->set)
        return term_member(logic, left, problem->set);
    if (choice == 11 && fields.items != problem->backbone.items)
        return term_make(logic, TERM_TREE, fields.items, fields.count);
    if (choice == 12)
        return term_reach(logic, left, right, &fields.items[below(problem, fields.count)], 1);
    if (choice == 14 && problem->derived)
        return term_reach(logic, left, right, &problem->derived, 1);
    if (choice == 13 && below(problem, 2))
        return closure_short_of(problem, left, right, one_of(problem, problem->variables));
    return term_reach(logic, left, right, fields.items, fields.count);
}

static Term random_quantifier(HeapProblem *problem, TermKind kind, int depth)
{
    Symbol *variable = bound_object(problem->logic);
    PUSH(logic_arena(problem->logic), &problem->scope, variable->term);
    Term premise = heap_problem_formula(problem, 0);
    Term body = heap_problem_formula(problem, depth);
    problem->scope.count--;
    body =
        term_binary(problem->logic, kind == TERM_FORALL ? TERM_IMPLIES : TERM_AND, premise, body);
    return term_bind(problem->logic, kind, variable, body);
}

Term heap_problem_formula(HeapProblem *problem, int depth)
{
    static const TermKind kinds[] = {TERM_AND,   TERM_OR,     TERM_OR,     TERM_IMPLIES,
                                     TERM_EQUAL, TERM_FORALL, TERM_FORALL, TERM_EXISTS};
    if (depth == 0) {
        Term atom = random_atom(problem);
        return below(problem, 3) ? atom : term_not(problem->logic, atom);
    }
    TermKind kind = kinds[below(problem, COUNT_OF(kinds))];
    if (kind == TERM_FORALL || kind == TERM_EXISTS)
        return random_quantifier(problem, kind, depth - 1);
    Term left = heap_problem_formula(problem, depth - 1);
    Term right = heap_problem_formula(problem, (int)below(problem, (size_t)depth));
    return term_binary(problem->logic, kind, left, right);
}

HeapProblem heap_problem_new(Logic *logic, uint64_t seed)
{
    static const size_t field_counts[] = {1, 1, 1, 1, 2, 2, 2, 3};
    static const char *const names[][3] = {{"f", "g", "h"}, {"a", "b", "c"}};
    Arena *arena = logic_arena(logic);
    Type object = type_object(logic);
    Type field = type_function(logic, object, object);
    HeapProblem problem = {.logic = logic, .random = seed};
    size_t fields = field_counts[below(&problem, COUNT_OF(field_counts))];
    for (size_t i = 0; i < fields; i++) {
        PUSH(arena, &problem.backbone, symbol_new(logic, SYMBOL_FIELD, names[0][i], field)->term);
        PUSH(arena, &problem.updated, problem.backbone.items[i]);
    }
    for (size_t i = 0; i < (fields == 1 ? 3 : 2); i++) {
        PUSH(arena, &problem.variables, symbol_new(logic, SYMBOL_LOCAL, names[1][i], object)->term);
        PUSH(arena, &problem.scope, problem.variables.items[i]);
    }
    for (size_t writes = below(&problem, 3); writes > 0; writes--) {
        Term place = one_of(&problem, problem.variables);
        Term value = random_object(&problem, 1);
        Term *written = &problem.updated.items[below(&problem, fields)];
        *written = term_update(logic, *written, place, value);
    }
    if (below(&problem, 4) == 0)
        problem.derived = symbol_new(logic, SYMBOL_FIELD, "derived", field)->term;
    if (below(&problem, 4) == 0)
        problem.set = symbol_new(logic, SYMBOL_STATIC, "set", type_set(logic, object))->term;
    return problem;
}

static Term is_forest(const HeapProblem *problem)
{
    return term_make(problem->logic, TERM_TREE, problem->backbone.items, problem->backbone.count);
}

Query heap_problem_query(HeapProblem *problem)
{
    Arena *arena = logic_arena(problem->logic);
    Query query = {.effort = EFFORT_FULL};
    PUSH(arena, &query.hypotheses, is_forest(problem));
    for (size_t count = 1 + below(problem, 3); count > 0; count--) {
        Term hypothesis = heap_problem_formula(problem, (int)below(problem, 2));
        PUSH(arena, &query.hypotheses, hypothesis);
    }
    query.goal = heap_problem_formula(problem, (int)below(problem, 3));
    return query;
}

static bool holds(Structure *heap, Term formula)
{
    Value value = 0;
    REQUIRE(structure_value(heap, formula, (Bindings){0}, &value));
    return value != 0;
}

/* Up to a renaming, in every forest the parent of an object has a lower number. `shape` says, in
 * mixed radix, which edge leads to each object. NULL if two objects claim one edge. */
static Structure *forest_numbered(HeapProblem *problem, Arena *arena, size_t objects, size_t shape)
{
    Structure *heap = structure_new(problem->logic, arena, objects + 1);
    size_t fields = problem->backbone.count;
    for (size_t i = 0; i < fields; i++)
        structure_set(heap, problem->backbone.items[i]->symbol, (Value[]){0}, 1, 0);
    uint64_t taken = 0;
    for (size_t object = 1; object <= objects; object++) {
        size_t choices = 1 + (object - 1) * fields;
        size_t edge = shape % choices;
        shape /= choices;
        if (edge == 0)
            continue;
        if (taken >> edge & 1)
            return NULL;
        taken |= (uint64_t)1 << edge;
        structure_set(heap, problem->backbone.items[(edge - 1) % fields]->symbol,
                      (Value[]){(Value)(1 + (edge - 1) / fields)}, 1, (Value)object);
    }
    return heap;
}

static size_t shape_count(const HeapProblem *problem, size_t objects)
{
    size_t count = 1;
    for (size_t object = 1; object <= objects; object++)
        count *= 1 + (object - 1) * problem->backbone.count;
    return count;
}

static void fill(HeapProblem *problem, Structure *heap, size_t assignment)
{
    size_t size = structure_objects(heap);
    for (size_t i = 0; i < problem->variables.count; i++, assignment /= size)
        structure_set(heap, problem->variables.items[i]->symbol, NULL, 0,
                      (Value)(assignment % size));
    for (Value object = 0; object < (Value)size; object++) {
        if (problem->derived)
            structure_set(heap, problem->derived->symbol, &object, 1, (Value)below(problem, size));
        if (problem->set)
            structure_set(heap, problem->set->symbol, &object, 1, (Value)below(problem, 2));
    }
}

static bool fails_on_forest(HeapProblem *problem, Structure *heap, Term claim)
{
    size_t assignments = problem->derived || problem->set ? 4 : 1;
    for (size_t i = 0; i < problem->variables.count; i++)
        assignments *= structure_objects(heap);
    for (size_t assignment = 0; assignment < assignments; assignment++) {
        fill(problem, heap, assignment);
        if (!holds(heap, claim))
            return true;
    }
    return false;
}

bool heap_problem_refutes(HeapProblem *problem, const Query *query, size_t objects)
{
    Logic *logic = problem->logic;
    Term claim = term_implies(logic, term_all(logic, query->hypotheses), query->goal);
    bool is_refuted = false;
    for (size_t size = 0; size <= objects; size++) {
        for (size_t shape = 0; !is_refuted && shape < shape_count(problem, size); shape++) {
            Arena *arena = arena_new();
            Structure *heap = forest_numbered(problem, arena, size, shape);
            is_refuted = heap && fails_on_forest(problem, heap, claim);
            arena_free(arena);
        }
    }
    return is_refuted;
}

static void pin_value(HeapProblem *problem, Structure *heap, TermList names, Term term,
                      TermList *hypotheses)
{
    Value value = 0;
    REQUIRE(structure_value(heap, term, (Bindings){0}, &value));
    Term pinned =
        term->type->kind == TYPE_BOOL ? term_bool(problem->logic, value != 0) : names.items[value];
    PUSH(logic_arena(problem->logic), hypotheses, term_equal(problem->logic, term, pinned));
}

static TermList name_objects(HeapProblem *problem, Structure *heap, TermList *hypotheses)
{
    Logic *logic = problem->logic;
    Arena *arena = logic_arena(logic);
    Symbol *any = bound_object(logic);
    TermList names = {0};
    PUSH(arena, &names, term_null(logic));
    Term is_named = term_equal(logic, any->term, names.items[0]);
    while (names.count < structure_objects(heap)) {
        Symbol *name = symbol_new(logic, SYMBOL_LOCAL, "n", type_object(logic));
        structure_set(heap, name, NULL, 0, (Value)names.count);
        for (size_t i = 0; i < names.count; i++)
            PUSH(arena, hypotheses, term_differ(logic, name->term, names.items[i]));
        PUSH(arena, &names, name->term);
        is_named = term_or(logic, is_named, term_equal(logic, any->term, name->term));
    }
    PUSH(arena, hypotheses, term_forall(logic, any, is_named));
    return names;
}

Structure *heap_problem_pin(HeapProblem *problem, size_t objects, TermList *hypotheses)
{
    Logic *logic = problem->logic;
    Structure *heap = NULL;
    while (!heap)
        heap = forest_numbered(problem, logic_arena(logic), objects,
                               below(problem, shape_count(problem, objects)));
    fill(problem, heap, below(problem, UINT32_MAX));
    PUSH(logic_arena(logic), hypotheses, is_forest(problem));
    TermList names = name_objects(problem, heap, hypotheses);
    for (size_t i = 0; i < problem->variables.count; i++)
        pin_value(problem, heap, names, problem->variables.items[i], hypotheses);
    for (size_t i = 0; i < names.count; i++) {
        Term name = names.items[i];
        for (size_t j = 0; j < problem->backbone.count; j++)
            pin_value(problem, heap, names, term_apply(logic, problem->backbone.items[j], name),
                      hypotheses);
        if (problem->derived)
            pin_value(problem, heap, names, term_apply(logic, problem->derived, name), hypotheses);
        if (problem->set)
            pin_value(problem, heap, names, term_member(logic, name, problem->set), hypotheses);
    }
    return heap;
}
