#include "ir/effects/summary.h"

#include "ir/effects/declared_effects.h"
#include "ir/effects/dispatch.h"
#include "ir/formula.h"
#include "ir/rules/contract.h"

/* A body or a loop, while its effects are collected. */
typedef struct {
    Specifications *specifications;
    const Footprint *footprint;
    SymbolList new_holders; /* variables that only ever hold null or what the region allocated */
    Effects *effects;
} Region;

static bool is_new_value(const Region *region, const Expression *value)
{
    if (!value)
        return false;
    switch (value->kind) {
    case EXPRESSION_NEW:
    case EXPRESSION_NEW_ARRAY:
    case EXPRESSION_ARRAY_OF:
        return true;
    case EXPRESSION_CONSTANT:
        return value->constant->kind == TERM_NULL;
    case EXPRESSION_LOCAL:
        return symbol_listed(region->new_holders, value->variable->symbol);
    case EXPRESSION_STATIC:
        return symbol_listed(region->new_holders, value->field->symbol);
    case EXPRESSION_CAST:
        return is_new_value(region, value->operands.items[0]);
    case EXPRESSION_CALL:
        return promises_new_result(region->specifications, value->method);
    default:
        return false;
    }
}

/* Nothing but the body of its class's initialiser gives a value to a final static. */
static bool starts_here(const Region *region, const Method *method, const Store *store)
{
    const Field *field = field_of(region->specifications, store->symbol);
    return store->is_declaration ||
           (method->kind == METHOD_INITIALISER && field && field->owner == method->owner &&
            field->is_static && field->is_final &&
            region->footprint == method_footprint(region->specifications, method));
}

static void find_new_holders(Region *region, const Method *method)
{
    const Footprint *footprint = region->footprint;
    SymbolList *locals = &region->new_holders;
    for (size_t i = 0; i < footprint->stores.count; i++) {
        const Store *store = &footprint->stores.items[i];
        if (starts_here(region, method, store) && store->symbol->type->kind == TYPE_OBJECT)
            symbol_list_add(region->specifications->arena, locals, store->symbol);
    }
    for (size_t before = SIZE_MAX; before != locals->count;) {
        before = locals->count;
        for (size_t i = 0; i < footprint->stores.count; i++) {
            const Store *store = &footprint->stores.items[i];
            for (size_t j = 0; j < locals->count; j++)
                if (locals->items[j] == store->symbol && !is_new_value(region, store->value))
                    locals->items[j] = locals->items[--locals->count];
        }
    }
}

static bool may_hold_null(const Region *region, const Symbol *new_holder)
{
    for (size_t i = 0; i < region->footprint->stores.count; i++) {
        const Store *store = &region->footprint->stores.items[i];
        if (store->symbol == new_holder && store->value->kind != EXPRESSION_NEW &&
            store->value->kind != EXPRESSION_CALL)
            return true;
    }
    return false;
}

/* An annotation makes no check for null, so its write can land there. */
static void write_at_new(const Region *region, Write *write, const Symbol *new_holder)
{
    Specifications *specifications = region->specifications;
    const Field *field = field_of(specifications, write->symbol);
    write->at_new = true;
    if (field && field->type->kind == JAVA_GHOST && may_hold_null(region, new_holder))
        PUSH(specifications->arena, &write->places, term_null(specifications->logic));
}

/* `place` is NULL if the object is not known. */
static void write_at(Region *region, Write write, Term place)
{
    write.places = (TermList){0};
    if (!place)
        write.anywhere = true;
    else if (place->kind == TERM_SYMBOL && symbol_listed(region->new_holders, place->symbol))
        write_at_new(region, &write, place->symbol);
    else
        PUSH(region->specifications->arena, &write.places, place);
    effects_add_write(region->specifications->arena, region->effects, write);
}

static Region region_of(Specifications *specifications, Method *method, const Footprint *footprint)
{
    Arena *arena = specifications->arena;
    Region region = {specifications, footprint, .effects = NEW(arena, Effects)};
    find_new_holders(&region, method);
    effects_add_class(arena, region.effects, method->owner);
    region.effects->has_opaque_object = footprint->has_opaque_object;
    if (footprint->creates_array)
        effects_add_created(specifications, region.effects, specifications->program->array);
    for (size_t i = 0; i < footprint->accessed.count; i++)
        effects_add_read(arena, region.effects, footprint->accessed.items[i]);
    SymbolList named = formula_symbols(arena, footprint);
    for (size_t i = 0; i < named.count; i++)
        if (named.items[i]->kind != SYMBOL_LOCAL)
            effects_add_read(arena, region.effects, named.items[i]->origin);
    for (size_t i = 0; i < footprint->stores.count; i++) {
        const Store *store = &footprint->stores.items[i];
        Write write = {.symbol = store->symbol, .stores_old = !is_new_value(&region, store->value)};
        write.at_new = store->is_allocation;
        if (store->is_allocation)
            effects_add_write(arena, region.effects, write);
        else
            write_at(&region, write, store->place);
    }
    return region;
}

/* A place of `target`, as the caller would spell it; or NULL. */
static Term place_for_caller(const Region *region, const Expression *call, const Method *target,
                             Term place)
{
    Specifications *specifications = region->specifications;
    VariableList inputs = method_inputs(specifications->arena, target);
    size_t skipped = call->kind == EXPRESSION_NEW;
    Substitution arguments = {0};
    for (size_t i = 0; i < inputs.count; i++) {
        Symbol *input = inputs.items[i]->symbol;
        if (!term_mentions(place, input))
            continue;
        if (i < skipped || i - skipped >= call->operands.count)
            return NULL;
        Term argument = access_path(specifications->logic, call->operands.items[i - skipped]);
        if (!argument)
            return NULL;
        substitution_set(specifications->arena, &arguments, input, argument);
    }
    return term_substitute(specifications->logic, place, &arguments);
}

static void add_callee(Region *region, const Expression *call, const Method *target)
{
    Specifications *specifications = region->specifications;
    const Effects *callee = table_get(&specifications->summaries, target);
    effects_add_uses(specifications, region->effects, callee);
    for (size_t i = 0; i < callee->writes.count; i++) {
        Write write = *callee->writes.items[i];
        TermList places = write.places;
        write.places = (TermList){0};
        for (size_t j = 0; j < places.count; j++) {
            if (call->kind == EXPRESSION_NEW && places.items[j] == target->self->symbol->term)
                write.at_new = true;
            else
                write_at(region, write, place_for_caller(region, call, target, places.items[j]));
        }
        effects_add_write(specifications->arena, region->effects, write);
    }
}

static void add_callees(Region *region)
{
    ExpressionList calls = region->footprint->calls;
    for (size_t i = 0; i < calls.count; i++) {
        const Expression *call = calls.items[i];
        if (call->kind == EXPRESSION_NEW)
            effects_add_birth(region->specifications, region->effects, call->method->owner);
        MethodList targets = call_targets(region->specifications, call);
        for (size_t j = 0; j < targets.count; j++)
            add_callee(region, call, targets.items[j]);
    }
}

/* `inputs` are the locals that have a value outside the region; NULL stands for all. */
static bool is_stable(const Region *region, Term place, const VariableList *inputs)
{
    SymbolList symbols = {0};
    term_symbols(region->specifications->arena, place, &symbols);
    for (size_t i = 0; i < symbols.count; i++) {
        const Symbol *symbol = symbols.items[i];
        bool is_visible = !inputs || symbol->kind != SYMBOL_LOCAL;
        for (size_t j = 0; !is_visible && j < inputs->count; j++)
            is_visible = inputs->items[j]->symbol == symbol;
        if (!is_visible || symbol->is_old || effects_write(region->effects, symbol))
            return false;
    }
    return true;
}

static void drop_unstable_places(Region *region, const VariableList *inputs)
{
    for (size_t i = 0; i < region->effects->writes.count; i++) {
        const Write *write = region->effects->writes.items[i];
        for (size_t j = 0; j < write->places.count; j++)
            if (!is_stable(region, write->places.items[j], inputs))
                write_at(region, *write, NULL);
    }
}

/* One round: adds to the summary what follows from those of the callees. */
static void summarise(Specifications *specifications, Method *method, Effects *summary)
{
    Arena *arena = specifications->arena;
    Region region = region_of(specifications, method, method_footprint(specifications, method));
    add_callees(&region);
    VariableList inputs = method_inputs(arena, method);
    drop_unstable_places(&region, &inputs);
    effects_add_uses(specifications, summary, region.effects);
    for (size_t i = 0; i < region.effects->writes.count; i++)
        if (region.effects->writes.items[i]->symbol->kind != SYMBOL_LOCAL)
            effects_add_write(arena, summary, *region.effects->writes.items[i]);
}

typedef struct {
    Method *method;
    bool is_expanded;
} Visit;

/* Starts a summary for each method below `root` that has none; callees come first in the result. */
static MethodList start_summaries(Specifications *specifications, Method *root)
{
    Arena *arena = specifications->arena;
    MethodList order = {0};
    VECTOR(Visit) stack = {0};
    PUSH(arena, &stack, (Visit){root, false});
    while (stack.count) {
        Visit visit = stack.items[--stack.count];
        if (visit.is_expanded)
            PUSH(arena, &order, visit.method);
        if (table_get(&specifications->summaries, visit.method))
            continue;
        table_put(arena, &specifications->summaries, visit.method,
                  declared_effects(specifications, visit.method));
        PUSH(arena, &stack, (Visit){visit.method, true});
        ExpressionList calls = method_footprint(specifications, visit.method)->calls;
        for (size_t i = 0; i < calls.count; i++) {
            MethodList targets = call_targets(specifications, calls.items[i]);
            for (size_t j = 0; j < targets.count; j++)
                PUSH(arena, &stack, (Visit){targets.items[j], false});
        }
    }
    return order;
}

const Effects *method_effects(Specifications *specifications, Method *method)
{
    const Effects *known = table_get(&specifications->summaries, method);
    if (known)
        return known;
    MethodList order = start_summaries(specifications, method);
    for (bool has_grown = true; has_grown;) {
        has_grown = false;
        for (size_t i = 0; i < order.count; i++) {
            Effects *summary = table_get(&specifications->summaries, order.items[i]);
            size_t before = summary->growth;
            summarise(specifications, order.items[i], summary);
            has_grown |= summary->growth != before;
        }
    }
    return table_get(&specifications->summaries, method);
}

const Effects *method_effects_from_birth(Specifications *specifications, Method *method)
{
    if (method->kind != METHOD_CONSTRUCTOR)
        return method_effects(specifications, method);
    Effects *effects = NEW(specifications->arena, Effects);
    effects_add_birth(specifications, effects, method->owner);
    effects_add(specifications, effects, method_effects(specifications, method),
                &(Substitution){0});
    return effects;
}

const Effects *call_effects(Specifications *specifications, const Expression *call)
{
    Effects *effects = table_get(&specifications->call_effects, call);
    if (effects)
        return effects;
    Arena *arena = specifications->arena;
    effects = NEW(arena, Effects);
    MethodList targets = call_targets(specifications, call);
    for (size_t i = 0; i < targets.count; i++) {
        Substitution renaming = method_renaming(arena, targets.items[i], call->method);
        effects_add(specifications, effects, method_effects(specifications, targets.items[i]),
                    &renaming);
    }
    table_put(arena, &specifications->call_effects, call, effects);
    return effects;
}

const Effects *loop_effects(Specifications *specifications, Method *method, const Statement *loop)
{
    method_effects(specifications, method);
    Region region = region_of(specifications, method, loop_footprint(specifications, method, loop));
    add_callees(&region);
    drop_unstable_places(&region, NULL);
    return region.effects;
}

/* Whether a call by contract can put into a field an array that the method takes for its own: one
 * that it has made, or the call's new result. */
static bool may_hand_over_array(Specifications *specifications, Method *method)
{
    ExpressionList calls = method_extent(specifications, method)->calls;
    for (size_t i = 0; i < calls.count; i++) {
        const Effects *effects = call_effects(specifications, calls.items[i]);
        bool is_new = promises_new_result(specifications, calls.items[i]->method);
        for (size_t j = 0; j < effects->writes.count; j++) {
            const Write *write = effects->writes.items[j];
            const Field *field = field_of(specifications, write->symbol);
            if (field && field->type->kind == JAVA_ARRAY && (write->stores_old || is_new))
                return true;
        }
    }
    return false;
}

/* An array that was handed over is new, but no longer the method's alone. */
static void widen_element_writes(Region *region)
{
    for (size_t i = 0; i < region->footprint->stores.count; i++) {
        const Store *store = &region->footprint->stores.items[i];
        if (store->symbol->kind == SYMBOL_ELEMENTS && !store->is_allocation)
            write_at(region, (Write){.symbol = store->symbol}, NULL);
    }
}

const Effects *own_effects(Specifications *specifications, Method *method)
{
    Effects *effects = NEW(specifications->arena, Effects);
    if (method->kind == METHOD_CONSTRUCTOR)
        effects_add_birth(specifications, effects, method->owner);
    MethodList methods = method_extent(specifications, method)->methods;
    bool hands_over = may_hand_over_array(specifications, method);
    for (size_t i = 0; i < methods.count; i++) {
        const Footprint *footprint = method_footprint(specifications, methods.items[i]);
        Region region = region_of(specifications, methods.items[i], footprint);
        if (hands_over)
            widen_element_writes(&region);
        effects_add(specifications, effects, region.effects, &(Substitution){0});
        for (size_t j = 0; j < footprint->calls.count; j++) {
            const Expression *call = footprint->calls.items[j];
            if (call->kind == EXPRESSION_NEW && call_is_inlined(specifications, call))
                effects_add_birth(specifications, effects, call->method->owner);
        }
    }
    return effects;
}
