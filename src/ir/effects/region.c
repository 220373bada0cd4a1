#include "ir/effects/region.h"

#include "ir/formula.h"
#include "ir/rules/contract.h"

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

Region region_of(Specifications *specifications, Method *method, const Footprint *footprint)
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

void region_add_call(Region *region, const Expression *call, const Effects *callee)
{
    Specifications *specifications = region->specifications;
    const Method *named = call->method;
    /* What unknown code reads is not kept, so neither is what the code around it reads. */
    Effects uses = *callee;
    uses.reads.count = callee->unlisted ? 0 : uses.reads.count;
    effects_add_uses(specifications, region->effects, &uses);
    for (size_t i = 0; i < callee->writes.count; i++) {
        Write write = *callee->writes.items[i];
        TermList places = write.places;
        write.places = (TermList){0};
        for (size_t j = 0; j < places.count; j++) {
            if (call->kind == EXPRESSION_NEW && places.items[j] == named->self->symbol->term)
                write.at_new = true;
            else
                write_at(region, write, place_for_caller(region, call, named, places.items[j]));
        }
        effects_add_write(specifications->arena, region->effects, write);
    }
}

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

void region_drop_unstable_places(Region *region, const VariableList *inputs)
{
    for (size_t i = 0; i < region->effects->writes.count; i++) {
        const Write *write = region->effects->writes.items[i];
        for (size_t j = 0; j < write->places.count; j++)
            if (!is_stable(region, write->places.items[j], inputs))
                write_at(region, *write, NULL);
    }
}

void region_widen_element_writes(Region *region)
{
    for (size_t i = 0; i < region->footprint->stores.count; i++) {
        const Store *store = &region->footprint->stores.items[i];
        if (store->symbol->kind == SYMBOL_ELEMENTS && !store->is_allocation)
            write_at(region, (Write){.symbol = store->symbol}, NULL);
    }
}
