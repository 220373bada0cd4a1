#include "prove/mona/backbone.h"

#include "logic/first_order.h"
#include "logic/substitute.h"
#include "prove/walk.h"

static bool read_backbone(Arena *arena, Term fact, Backbone *backbone)
{
    if (fact->kind != TERM_TREE)
        return false;
    for (size_t i = 0; i < fact->count; i++)
        if (fact->operands[i]->kind == TERM_SYMBOL)
            term_list_add(arena, backbone, fact->operands[i]);
    return backbone->count == fact->count;
}

/* Sets of the entry state can stay folded, so the present fields come first. */
static size_t promise_of(Backbone backbone, TermList denial)
{
    size_t promise = 0;
    for (size_t i = 0; i < backbone.count; i++) {
        const Symbol *field = backbone.items[i]->symbol;
        bool is_in_goal = false;
        for (size_t j = 0; j < denial.count; j++)
            is_in_goal |= term_mentions(denial.items[j], field);
        if (!field->is_old)
            promise += 1 + (is_in_goal ? 4U : 0U) + (field->origin == field ? 1U : 0U);
    }
    return promise;
}

BackboneList backbones_of(Arena *arena, Refutation refutation)
{
    BackboneList backbones = {0};
    TermList facts = refutation_facts(arena, refutation);
    for (size_t i = 0; i < facts.count; i++) {
        Backbone backbone = {0};
        if (!read_backbone(arena, facts.items[i], &backbone))
            continue;
        size_t promise = promise_of(backbone, refutation.denial);
        size_t place = backbones.count;
        PUSH(arena, &backbones, backbone);
        for (; place && promise_of(backbones.items[place - 1], refutation.denial) < promise;
             place--)
            backbones.items[place] = backbones.items[place - 1];
        backbones.items[place] = backbone;
    }
    return backbones;
}

/* The variables are bound only around formulas in which they are not loose already. */
typedef struct {
    Logic *logic;
    Symbol *x, *y, *set;
} Variables;

static Variables new_variables(Logic *logic)
{
    Type object = type_object(logic);
    return (Variables){logic, symbol_new(logic, SYMBOL_BOUND, "x", object),
                       symbol_new(logic, SYMBOL_BOUND, "y", object),
                       symbol_new(logic, SYMBOL_BOUND, "S", type_set(logic, object))};
}

static Term in_set(const Variables *variables, Term object)
{
    return term_member(variables->logic, object, variables->set->term);
}

/* `to` is in every set that has `from` and is closed. */
static Term in_closed_sets(const Variables *variables, Term closure, Term is_closed)
{
    Logic *logic = variables->logic;
    Term premise = term_and(logic, in_set(variables, closure->operands[0]), is_closed);
    return term_forall(logic, variables->set,
                       term_implies(logic, premise, in_set(variables, closure->operands[1])));
}

static Term expand_closure(Logic *logic, Term closure)
{
    Variables variables = new_variables(logic);
    Term x = variables.x->term;
    Term y = variables.y->term;
    Term step = term_lower(logic, term_apply(logic, term_apply(logic, closure->operands[2], x), y));
    Term keeps =
        term_implies(logic, term_and(logic, in_set(&variables, x), step), in_set(&variables, y));
    return in_closed_sets(&variables, closure,
                          term_forall(logic, variables.x, term_forall(logic, variables.y, keeps)));
}

static Term expand_reach(Logic *logic, Term reach)
{
    Variables variables = new_variables(logic);
    Term x = variables.x->term;
    Term keeps = term_true(logic);
    for (size_t i = 2; i < reach->count; i++)
        keeps = term_and(logic, keeps, in_set(&variables, term_read(logic, reach->operands[i], x)));
    keeps = term_implies(logic, in_set(&variables, x), keeps);
    return in_closed_sets(&variables, reach, term_forall(logic, variables.x, keeps));
}

static Term shares_nothing(const Variables *variables, Term tree)
{
    Logic *logic = variables->logic;
    Term x = variables->x->term;
    Term y = variables->y->term;
    Term all = term_true(logic);
    for (size_t i = 0; i < tree->count; i++) {
        Term target = term_read(logic, tree->operands[i], x);
        for (size_t j = i; j < tree->count; j++) {
            Term meet = term_equal(logic, target, term_read(logic, tree->operands[j], y));
            Term is_harmless = term_or(logic, term_equal(logic, target, term_null(logic)),
                                       i == j ? term_equal(logic, x, y) : term_false(logic));
            Term apart = term_forall(logic, variables->y, term_implies(logic, meet, is_harmless));
            all = term_and(logic, all, term_forall(logic, variables->x, apart));
        }
    }
    return all;
}

/* In a finite heap, a set in which every object has a successor holds a cycle. */
static Term has_no_cycle(const Variables *variables, Term tree)
{
    Logic *logic = variables->logic;
    Term x = variables->x->term;
    Term null = term_null(logic);
    Term stays = term_false(logic);
    Term null_loops = term_true(logic);
    for (size_t i = 0; i < tree->count; i++) {
        Term field = tree->operands[i];
        stays = term_or(logic, stays, in_set(variables, term_read(logic, field, x)));
        null_loops =
            term_and(logic, null_loops, term_equal(logic, term_read(logic, field, null), null));
    }
    stays = term_and(logic, term_differ(logic, x, null), stays);
    Term holds_cycle = term_and(
        logic, term_exists(logic, variables->x, in_set(variables, x)),
        term_forall(logic, variables->x, term_implies(logic, in_set(variables, x), stays)));
    return term_and(logic, null_loops,
                    term_forall(logic, variables->set, term_not(logic, holds_cycle)));
}

typedef struct {
    Backbone backbone;
    TermList derived;
} Fields;

/* Whether a field is one of these but for updates and choices. */
static bool rests_on(Arena *arena, const Fields *fields, Table *seen, Term field)
{
    if (table_get(seen, field))
        return true;
    table_put(arena, seen, field, field);
    if (field->kind == TERM_UPDATE)
        return rests_on(arena, fields, seen, field->operands[0]);
    if (field->kind == TERM_IF)
        return rests_on(arena, fields, seen, field->operands[1]) &&
               rests_on(arena, fields, seen, field->operands[2]);
    return term_listed(fields->backbone, field) || term_listed(fields->derived, field);
}

static Term expand_shape(Walk *expansion, Term shape)
{
    const Fields *fields = expansion->context;
    size_t first = shape->kind == TERM_REACH ? 2 : 0;
    Table seen = {0};
    Backbone untouched = {0};
    for (size_t i = first; i < shape->count; i++) {
        if (!rests_on(expansion->arena, fields, &seen, shape->operands[i]))
            return shape;
        if (term_listed(fields->backbone, shape->operands[i]))
            term_list_add(expansion->arena, &untouched, shape->operands[i]);
    }
    bool is_untouched = untouched.count == shape->count - first;
    if (shape->kind == TERM_REACH)
        return is_untouched ? shape : expand_reach(expansion->logic, shape);
    if (is_untouched)
        return term_true(expansion->logic);
    Variables variables = new_variables(expansion->logic);
    return term_and(expansion->logic, shares_nothing(&variables, shape),
                    has_no_cycle(&variables, shape));
}

static Term expand(Walk *expansion, Term term)
{
    Logic *logic = expansion->logic;
    if (term->kind == TERM_CLOSURE && term->operands[0]->type == type_object(logic))
        return walk(expansion, expand_closure(logic, term));
    if (term->kind == TERM_REACH || term->kind == TERM_TREE) {
        Term expanded = expand_shape(expansion, term);
        return expanded == term ? walk_operands(expansion, term) : walk(expansion, expanded);
    }
    /* The first-order form leaves what is below a quantifier over sets as it was. */
    if ((term->kind == TERM_FORALL || term->kind == TERM_EXISTS) &&
        term->symbol->type == type_set(logic, type_object(logic)))
        return term_bind(logic, term->kind, term->symbol,
                         walk(expansion, term_lower(logic, term->operands[0])));
    return walk_operands(expansion, term);
}

TermList backbone_expand(Logic *logic, Arena *arena, Backbone backbone, TermList derived,
                         TermList facts)
{
    return walk_all(&(Walk){logic, arena, expand, .context = &(Fields){backbone, derived}}, facts);
}
