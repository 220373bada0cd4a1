#include "ir/effects/declared_effects.h"

#include "ir/effects/unseen.h"
#include "ir/hierarchy.h"
#include "ir/rules/contract.h"
#include "ir/rules/trust.h"

static void write_at_new(const Specifications *specifications, Effects *effects, Symbol *symbol)
{
    effects_add_write(specifications->arena, effects,
                      (Write){.symbol = symbol, .at_new = true, .stores_old = true});
}

const Effects *effects_of_unknown_code(Specifications *specifications)
{
    if (specifications->everything)
        return specifications->everything;
    const Program *program = specifications->program;
    Effects *effects = NEW(specifications->arena, Effects);
    for (size_t i = 0; i < program->classes.count; i++) {
        effects_add_class(specifications->arena, effects, program->classes.items[i]);
        effects_add_created(specifications, effects, program->classes.items[i]);
    }
    effects_add_created(specifications, effects, program->array);
    effects->has_opaque_object = effects->is_everything = true;
    for (size_t i = 0; i < specifications->fields.count; i++) {
        const Field *field = specifications->fields.items[i];
        if (!symbol_is_stored(field->symbol) ||
            (field->owner->is_library && field->is_static && !field_may_change(field)))
            continue;
        if (field_may_change(field))
            effects_add_anywhere(specifications->arena, effects, field->symbol);
        else if (!field->is_static)
            write_at_new(specifications, effects, field->symbol);
    }
    effects_add_anywhere(specifications->arena, effects, program->object_elements);
    effects_add_anywhere(specifications->arena, effects, program->int_elements);
    effects_add_anywhere(specifications->arena, effects, program->bool_elements);
    return specifications->everything = effects;
}

static void add_listed(const Specifications *specifications, Effects *effects, Modifies item)
{
    Arena *arena = specifications->arena;
    if (item.symbol->definition) {
        SymbolList symbols = {0};
        term_symbols(arena, item.symbol->definition, &symbols);
        for (size_t i = 0; i < symbols.count; i++)
            if (symbol_is_stored(symbols.items[i]))
                effects_add_anywhere(specifications->arena, effects, symbols.items[i]);
    } else if (!symbol_is_stored(item.symbol)) {
        return;
    } else if (item.only_new) {
        write_at_new(specifications, effects, item.symbol);
    } else if (item.object) {
        Write write = {.symbol = item.symbol, .stores_old = true};
        PUSH(arena, &write.places, item.object);
        effects_add_write(arena, effects, write);
    } else {
        effects_add_anywhere(specifications->arena, effects, item.symbol);
    }
}

static void add_instances(const Specifications *specifications, Effects *effects, Class *class)
{
    effects_add_birth(specifications, effects, class);
    for (const Class *part = class; part && part->super; part = part->super)
        for (size_t i = 0; i < part->fields.count; i++) {
            const Field *field = part->fields.items[i];
            if (!field->is_static && field->symbol && symbol_is_stored(field->symbol))
                write_at_new(specifications, effects, field->symbol);
        }
}

static void add_new_array(const Specifications *specifications, Effects *effects,
                          const JavaType *type)
{
    const Program *program = specifications->program;
    effects_add_created(specifications, effects, program->array);
    Symbol *elements = program_elements(program, type->element);
    if (elements)
        write_at_new(specifications, effects, elements);
}

/* A value of this type that the method hands out may be new. */
static void add_result(const Specifications *specifications, Effects *effects, const JavaType *type)
{
    const Program *program = specifications->program;
    effects_add_created(specifications, effects, program->object);
    if (type && type->kind == JAVA_ARRAY) {
        add_new_array(specifications, effects, type);
        add_result(specifications, effects, type->element);
    }
    if (!type || type->kind != JAVA_CLASS || type->class == program->object)
        return;
    ClassList subtypes = class_subtypes(specifications, type->class);
    for (size_t i = 0; i < subtypes.count; i++)
        add_instances(specifications, effects, subtypes.items[i]);
}

/* So may whatever it stores in a field, of an old object or of one of those new ones. */
static void add_stored_values(const Specifications *specifications, Effects *effects)
{
    for (size_t i = 0; i < effects->writes.count; i++) {
        const Field *field = field_of(specifications, effects->writes.items[i]->symbol);
        if (field && type_is_reference(field->type))
            add_result(specifications, effects, field->type);
    }
}

/* Its body does not bear out its contract, and is not meant to. */
static bool is_stub(Specifications *specifications, const Method *method)
{
    const Footprint *footprint = method_footprint(specifications, method);
    return !body_tells_all(specifications, method) ||
           (!footprint->stores.count && !footprint->calls.count);
}

void effects_add_constructed(const Specifications *specifications, Effects *effects,
                             const Method *constructor)
{
    for (const Class *part = constructor->owner; part && part->super; part = part->super)
        for (size_t i = 0; i < part->fields.count; i++) {
            const Field *field = part->fields.items[i];
            if (!field->is_static && field->symbol && !field->symbol->definition)
                add_listed(specifications, effects,
                           (Modifies){field->symbol, .object = constructor->self->symbol->term});
        }
}

static void add_everything(Specifications *specifications, Effects *effects, const Method *method)
{
    effects->unlisted = effects_of_unknown_code(specifications);
    effects->has_opaque_object = effects->is_everything = true;
    if (method->kind == METHOD_CONSTRUCTOR)
        effects_add_constructed(specifications, effects, method);
    FieldList fields = method->owner->fields;
    for (size_t i = 0; method->kind == METHOD_INITIALISER && i < fields.count; i++)
        if (fields.items[i]->is_static && fields.items[i]->symbol &&
            symbol_is_stored(fields.items[i]->symbol) && !method->owner->is_library)
            effects_add_anywhere(specifications->arena, effects, fields.items[i]->symbol);
}

static void add_unseen(Specifications *specifications, Effects *effects, const Method *method)
{
    effects_add_unseen(specifications, effects, method);
    if (method->result && method->result->type->kind == JAVA_ARRAY)
        add_new_array(specifications, effects, method->result->type);
    if (method->kind == METHOD_CONSTRUCTOR)
        effects_add_constructed(specifications, effects, method);
    ClassList cloned = cloned_classes(specifications, method);
    for (size_t i = 0; i < cloned.count; i++)
        add_instances(specifications, effects, cloned.items[i]);
}

Effects *declared_effects(Specifications *specifications, Method *method)
{
    Arena *arena = specifications->arena;
    Effects *effects = NEW(arena, Effects);
    SymbolList named = {0};
    contract_symbols(specifications, method, &named);
    for (size_t i = 0; i < named.count; i++)
        effects_add_read(arena, effects, named.items[i]);
    ContractList contracts = contracts_of(specifications, method);
    if (method->unseen == UNSEEN_CALLS_BACK) {
        add_unseen(specifications, effects, method);
        return effects;
    }
    if (method->unsupported || method->unseen == UNSEEN_ANYTHING ||
        (!method->body && !contracts.count) ||
        (may_modify_everything(specifications, method) &&
         contract_tells_all(specifications, method))) {
        add_everything(specifications, effects, method);
        return effects;
    }
    if (method->body && !is_stub(specifications, method))
        return effects;
    for (size_t i = 0; i < contracts.count; i++)
        for (size_t j = 0; j < contracts.items[i]->modifies.count; j++)
            add_listed(specifications, effects, contracts.items[i]->modifies.items[j]);
    bool is_trusted = !body_tells_all(specifications, method);
    if (is_trusted && method->kind == METHOD_CONSTRUCTOR)
        effects_add_constructed(specifications, effects, method);
    effects->has_opaque_object = is_trusted;
    for (size_t i = 0; is_trusted && i < method->throws.count; i++)
        if (!method->throws.items[i]->is_library)
            add_result(specifications, effects,
                       &(JavaType){.kind = JAVA_CLASS, .class = method->throws.items[i]});
    bool names_alloc = symbol_listed(named, specifications->program->alloc);
    if (is_trusted && (names_alloc || (!method->body && !method->owner->is_library))) {
        add_result(specifications, effects, method->result ? method->result->type : NULL);
        add_stored_values(specifications, effects);
    }
    return effects;
}
