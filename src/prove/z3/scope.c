#include "prove/z3/scope.h"

#include "logic/substitute.h"

static Term new_constant(Scope *scope, const char *name, Type type)
{
    return symbol_new(scope->logic, SYMBOL_CONSTANT, name, type)->term;
}

static bool has_existential(Term normal)
{
    for (size_t i = 0; normal->has_binder && normal->kind != TERM_EXISTS && i < normal->count;
         i++) {
        if (has_existential(normal->operands[i])) {
            return true;
        }
    }
    return normal->kind == TERM_EXISTS;
}

/* Lists the disjuncts of a formula, taking the universal quantifiers among them to the front unless
 * there are existential ones beside them. */
static void add_cases(Scope *scope, Universal *universal, Term formula, bool is_negated,
                      TermList *cases)
{
    Logic *logic = scope->logic;
    if (formula->kind == TERM_FORALL && !universal->has_witnesses) {
        Symbol *variable = formula->symbol;
        Term body = formula->operands[0];
        if (symbol_listed(universal->variables, variable)) {
            variable = symbol_version(logic, variable);
            body = term_substitute_one(logic, body, formula->symbol, variable->term);
        }
        PUSH(scope->arena, &universal->variables, variable);
        universal->has_witnesses = body->kind != TERM_FORALL && has_existential(body);
        add_cases(scope, universal, body, false, cases);
    } else if (formula->kind == TERM_NOT) {
        add_cases(scope, universal, formula->operands[0], !is_negated, cases);
    } else if (is_negated ? formula->kind == TERM_AND
                          : formula->kind == TERM_OR || formula->kind == TERM_IMPLIES) {
        for (size_t i = 0; i < formula->count; i++) {
            add_cases(scope, universal, formula->operands[i],
                      is_negated || (formula->kind == TERM_IMPLIES && i == 0), cases);
        }
    } else {
        term_list_add(scope->arena, cases, is_negated ? term_not(logic, formula) : formula);
    }
}

static void note_bound(Scope *scope, Universal *universal, Term comparison)
{
    for (size_t i = 0; i < 2; i++) {
        Term bound = comparison->operands[1 - i];
        if (comparison->operands[i]->kind == TERM_SYMBOL && bound->loose_count == 0 &&
            bound->type->kind == TYPE_INT) {
            term_list_add(scope->arena, &universal->bounds, bound);
        }
    }
}

/* 1 or -1 if `sum` is its one variable, with that sign, and something closed; else 0. */
static int sign_of_variable(Term sum)
{
    if (sum->kind != TERM_ADD && sum->kind != TERM_SUBTRACT) {
        return sum->kind == TERM_SYMBOL && sum->loose_count == 1;
    }
    if (sum->operands[1]->loose_count == 0) {
        return sign_of_variable(sum->operands[0]);
    }
    int sign = sum->operands[0]->loose_count == 0 ? sign_of_variable(sum->operands[1]) : 0;
    return sum->kind == TERM_ADD ? sign : -sign;
}

Term shift_undone(Logic *logic, Term shift, Term index)
{
    Term offset = term_substitute_one(logic, shift, shift->loose[0], term_number(logic, 0));
    return sign_of_variable(shift) > 0 ? term_binary(logic, TERM_SUBTRACT, index, offset)
                                       : term_binary(logic, TERM_SUBTRACT, offset, index);
}

bool is_open_division(Term term)
{
    return (term->kind == TERM_DIV || term->kind == TERM_MOD) &&
           term->operands[1]->kind != TERM_NUMBER;
}

/* After a removal from a list, the index is `i < k ? i : i + 1`. */
static void note_shifts(Scope *scope, Universal *universal, Term index)
{
    if (index->kind == TERM_IF && index->type->kind == TYPE_INT && index->loose_count > 0) {
        note_shifts(scope, universal, index->operands[1]);
        note_shifts(scope, universal, index->operands[2]);
    } else if (index->count > 0 && sign_of_variable(index) != 0) {
        term_list_add(scope->arena, &universal->shifts, index);
    }
}

static void inspect(Scope *scope, Universal *universal, Table *seen, Term term)
{
    if (table_get(seen, term)) {
        return;
    }
    table_put(scope->arena, seen, term, term);
    universal->is_productive |= term->has_binder;
    universal->divides |= term->loose_count > 0 && is_open_division(term);
    if (term->loose_count == 0 && !term->has_binder) {
        PUSH(scope->arena, &universal->constants, term);
        return;
    }
    if (term->kind == TERM_LESS || term->kind == TERM_LESS_EQUAL || term->kind == TERM_EQUAL) {
        note_bound(scope, universal, term);
    }
    if (is_size_in_family(term) && term->operands[1]->kind == TERM_SYMBOL) {
        PUSH(scope->arena, &universal->sizes, term);
    }
    bool is_application = term->kind == TERM_APPLY;
    universal->is_productive |= is_application && term->type->kind == TYPE_OBJECT;
    for (size_t i = is_application; i < term->count; i++) {
        Term operand = term->operands[i];
        if (is_application && operand->type->kind == TYPE_INT && operand->loose_count == 0) {
            term_list_add(scope->arena, &universal->bounds, operand);
        }
        if (is_application) {
            note_shifts(scope, universal, operand);
        }
        universal->is_productive |=
            is_application && operand->loose_count > 0 && operand->count > 0;
        inspect(scope, universal, seen, operand);
    }
}

static Term new_universal(Scope *scope, Term formula)
{
    Universal *universal = NEW(scope->arena, Universal);
    universal->proxy = new_constant(scope, "all", formula->type);
    table_put(scope->arena, &scope->universals, universal->proxy, universal);
    TermList cases = {0};
    add_cases(scope, universal, formula, false, &cases);
    universal->body = term_any(scope->logic, cases);
    universal->cases = NEW_ARRAY(scope->arena, TermList, universal->variables.count + 1);
    for (size_t i = 0; i < cases.count; i++) {
        size_t needed = universal->variables.count;
        while (needed > 0 &&
               !term_has_loose(cases.items[i], universal->variables.items[needed - 1])) {
            needed--;
        }
        PUSH(scope->arena, &universal->cases[needed], cases.items[i]);
    }
    Table seen = {0};
    inspect(scope, universal, &seen, universal->body);
    return universal->proxy;
}

static Term at_new_constants(Scope *scope, SymbolList variables, Term body)
{
    Substitution witnesses = {0};
    for (size_t i = 0; i < variables.count; i++) {
        substitution_set(scope->arena, &witnesses, variables.items[i],
                         new_constant(scope, "some", variables.items[i]->type));
    }
    return scope_ground(scope, term_substitute(scope->logic, body, &witnesses));
}

/* One with further quantifiers inside is replaced by its instance at once. */
static Term new_existential(Scope *scope, Term formula)
{
    SymbolList variables = {0};
    for (; formula->kind == TERM_EXISTS; formula = formula->operands[0]) {
        PUSH(scope->arena, &variables, formula->symbol);
    }
    if (formula->has_binder) {
        return at_new_constants(scope, variables, formula);
    }
    Existential *existential = NEW(scope->arena, Existential);
    *existential =
        (Existential){new_constant(scope, "exists", formula->type), variables, formula, NULL};
    table_put(scope->arena, &scope->existentials, existential->proxy, existential);
    return existential->proxy;
}

void scope_witness(Scope *scope, Existential *existential)
{
    existential->instance = at_new_constants(scope, existential->variables, existential->body);
    ground_assert(scope->solver, existential->proxy, existential->instance);
}

static Term ground_once(Scope *scope, Term normal)
{
    if (normal->kind == TERM_FORALL) {
        return new_universal(scope, normal);
    }
    if (normal->kind == TERM_EXISTS) {
        return new_existential(scope, normal);
    }
    Term *operands = NEW_ARRAY(scope->arena, Term, normal->count);
    for (size_t i = 0; i < normal->count; i++) {
        operands[i] = scope_ground(scope, normal->operands[i]);
    }
    return term_rebuild(scope->logic, normal, operands);
}

Term scope_ground(Scope *scope, Term normal)
{
    if (!normal->has_binder) {
        return normal;
    }
    Term ground = table_get(&scope->grounded, normal);
    if (!ground) {
        ground = ground_once(scope, normal);
        table_put(scope->arena, &scope->grounded, normal, ground);
    }
    return ground;
}

Term scope_switch(Scope *scope, Term ground)
{
    Term constant = table_get(&scope->switches, ground);
    if (!constant) {
        constant = ground;
        if (ground->kind != TERM_SYMBOL) {
            constant = new_constant(scope, "switch", ground->type);
            ground_assert(scope->solver, constant, ground);
        }
        table_put(scope->arena, &scope->switches, ground, constant);
    }
    return constant;
}

void scope_assert(Scope *scope, Term ground)
{
    if (!table_get(&scope->asserted, ground)) {
        table_put(scope->arena, &scope->asserted, ground, ground);
        ground_assert(scope->solver, NULL, ground);
    }
}

bool scope_instantiate(Scope *scope, Universal *universal, const Term *arguments)
{
    size_t count = universal->variables.count;
    Term *values = arena_copy(scope->arena, arguments, count * sizeof(Term));
    Substitution substitution = {universal->variables, {values, count, count}};
    Term instance = term_substitute(scope->logic, universal->body, &substitution);
    if (table_get(&universal->made, instance)) {
        return false;
    }
    table_put(scope->arena, &universal->made, instance, instance);
    scope->instances++;
    Term ground = scope_ground(scope, instance);
    ground_assert(scope->solver,
                  table_get(&scope->asserted, universal->proxy) ? NULL : universal->proxy, ground);
    if (universal->is_productive) {
        PUSH(scope->arena, &universal->instances, (Instance){values, ground});
    }
    return true;
}
