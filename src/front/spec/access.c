#include "front/spec/access.h"

#include "front/spec/encapsulation.h"
#include "front/spec/names.h"
#include "program/visit.h"

static Class *claimer(Resolver *resolver, const Class *from, const Item *item)
{
    Class *class = find_class(resolver, from, item->name);
    if (class && !class->is_library) {
        resolver_refer(resolver, item->name_span, class->span);
        return class;
    }
    diagnose(resolver->diagnostics, SEVERITY_WARNING, item->name_span,
             "there is no class '%s' in these files, so this claim has no effect", item->name);
    return NULL;
}

static void read_field_modifiers(Resolver *resolver, Field *field)
{
    ItemList items = resolver_items(resolver, field->annotations);
    if (field->access != ACCESS_PRIVATE)
        field->claimed_by = field->owner->claimed_by;
    for (size_t index = 0; index < items.count; index++) {
        const Item *item = items.items[index];
        if (item->kind == ITEM_CLAIMED_BY)
            field->claimed_by = claimer(resolver, field->owner, item);
        else if (item->kind == ITEM_READONLY)
            field->is_readonly = true;
        else if (item->kind == ITEM_ENCAPSULATED)
            encapsulate_field(resolver, field, item);
        else
            item_misplaced(resolver->diagnostics, item);
    }
}

void read_modifiers(Resolver *resolver, Class *class)
{
    ItemList items = resolver_items(resolver, class->modifier_annotations);
    for (size_t index = 0; index < items.count; index++)
        if (items.items[index]->kind == ITEM_CLAIMED_BY)
            class->claimed_by = claimer(resolver, class, items.items[index]);
        else
            item_misplaced(resolver->diagnostics, items.items[index]);
    for (size_t index = 0; index < class->fields.count; index++)
        read_field_modifiers(resolver, class->fields.items[index]);
}

typedef struct {
    Resolver *resolver;
    const Class *writer;
} Writes;

static void check_write(const Writes *writes, const Field *field, Span span)
{
    const Class *writer = writes->writer;
    const Class *claimed_by = field->claimed_by;
    if (classes_are_nested_together(writer, field->owner) ||
        (claimed_by && classes_are_nested_together(writer, claimed_by)))
        return;
    if (claimed_by)
        resolver_error(writes->resolver, span, "%s cannot write '%s', which is claimed by %s",
                       writer->name, field->symbol->name, claimed_by->name);
    else if (field->is_readonly)
        resolver_error(writes->resolver, span, "%s cannot write '%s', which is readonly outside %s",
                       writer->name, field->symbol->name, field->owner->name);
}

static void check_expression(void *context, Expression *expression)
{
    const Expression *target = expression_target(expression);
    if (target && (target->kind == EXPRESSION_FIELD || target->kind == EXPRESSION_STATIC))
        check_write(context, target->field, target->span);
}

static void check_statement(void *context, Statement *statement)
{
    const Writes *writes = context;
    if (statement->kind != STATEMENT_GHOST && statement->kind != STATEMENT_HAVOC)
        return;
    const Field *field = table_get(&writes->resolver->declarations, statement->symbol);
    if (field)
        check_write(writes, field, statement->span);
}

void check_writes(Resolver *resolver, Method *method)
{
    Writes writes = {resolver, method->owner};
    body_visit(&(BodyVisitor){&writes, check_statement, check_expression}, method->body);
}
