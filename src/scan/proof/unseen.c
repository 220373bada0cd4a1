#include "scan/proof/unseen.h"

#include "ir/effects/footprint.h"
#include "ir/effects/mentions.h"
#include "ir/rules/invariant_reads.h"
#include "scan/container.h"

/* With the methods of the hosts that an unsupported one names. */
static MethodList possible_code(Arena *arena, Specifications *specifications,
                                const Subject *subject, Method *method)
{
    MethodList code = {0};
    add_reachable_code(arena, specifications, method, &code);
    for (size_t i = 0; i < code.count; i++)
        for (size_t j = 0; code.items[i]->unsupported && j < subject->hosts.count; j++) {
            MethodList methods = subject->hosts.items[j]->methods;
            for (size_t k = 0; k < methods.count; k++)
                if (text_may_call(code.items[i], methods.items[k]))
                    add_reachable_code(arena, specifications, methods.items[k], &code);
        }
    return code;
}

static bool text_disturbs(Specifications *specifications, const Method *method,
                          const InvariantReads *reads)
{
    for (size_t i = 0; i < reads->holders.count; i++)
        if (text_use(method, reads->holders.items[i]) >= TEXT_WRITES_SLOT)
            return true;
    for (size_t i = 0; i < reads->reads.count; i++) {
        const Field *field = field_of(specifications, reads->reads.items[i]);
        if (field && text_assigns(method, field))
            return true;
    }
    return false;
}

static bool reads_library_state(const Specifications *specifications, const InvariantReads *reads)
{
    for (size_t i = 0; i < reads->reads.count; i++) {
        const Field *field = field_of(specifications, reads->reads.items[i]);
        if (field && field->owner->is_library)
            return true;
    }
    return false;
}

static bool body_disturbs(Specifications *specifications, const Method *method,
                          const InvariantReads *reads)
{
    const Footprint *footprint = method_footprint(specifications, method);
    for (size_t i = 0; i < reads->instances.count; i++)
        if (method->kind == METHOD_CONSTRUCTOR &&
            class_is_subtype(method->owner, reads->instances.items[i]))
            return true;
    for (size_t i = 0; i < footprint->stores.count; i++) {
        const Store *store = &footprint->stores.items[i];
        if (store->symbol->kind != SYMBOL_ELEMENTS && symbol_listed(reads->reads, store->symbol))
            return true;
    }
    for (size_t i = 0; i < reads->reads.count; i++) {
        const Field *field = field_of(specifications, reads->reads.items[i]);
        if (field && java_is_collection(specifications->program, field->type) &&
            reads_library_state(specifications, reads) && !method->owner->is_library &&
            class_nest(field->owner) == class_nest(method->owner) &&
            text_use(method, field) != TEXT_IGNORES)
            return true;
    }
    for (size_t i = 0; i < reads->holders.count; i++)
        if (class_nest(reads->holders.items[i]->owner) == class_nest(method->owner) &&
            text_use(method, reads->holders.items[i]) >= TEXT_WRITES_SLOT)
            return true;
    return false;
}

bool may_break(Arena *arena, Specifications *specifications, const Subject *subject, Method *method,
               Term invariant)
{
    const InvariantReads *reads = invariant_reads_of(specifications, invariant);
    MethodList code = possible_code(arena, specifications, subject, method);
    for (size_t i = 0; i < code.count; i++)
        if (body_disturbs(specifications, code.items[i], reads) ||
            (code.items[i]->unsupported && text_disturbs(specifications, code.items[i], reads)))
            return true;
    return false;
}

static void add_written(Arena *arena, Specifications *specifications, const Subject *subject,
                        const Method *method, Table *fields)
{
    const Footprint *footprint = method_footprint(specifications, method);
    for (size_t i = 0; i < footprint->stores.count; i++) {
        const Field *field = field_of(specifications, footprint->stores.items[i].symbol);
        if (field)
            table_put(arena, fields, field, method);
    }
    for (size_t i = 0; method->unsupported && i < subject->hosts.count; i++)
        for (size_t j = 0; j < subject->hosts.items[i]->fields.count; j++)
            if (text_assigns(method, subject->hosts.items[i]->fields.items[j]))
                table_put(arena, fields, subject->hosts.items[i]->fields.items[j], method);
}

Table fields_written_elsewhere(Arena *arena, Specifications *specifications, const Subject *subject)
{
    Table fields = {0};
    ClassList classes = specifications->program->classes;
    for (size_t i = 0; i < classes.count; i++) {
        const Class *class = classes.items[i];
        for (size_t j = 0;
             !class->is_library && !class_listed(subject->hosts, class) && j < class->methods.count;
             j++)
            add_written(arena, specifications, subject, class->methods.items[j], &fields);
    }
    return fields;
}
