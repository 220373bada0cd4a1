#include "front/jahob/declaration.h"

#include "front/jahob/formula.h"
#include "front/jahob/translate.h"
#include "logic/substitute.h"

#include <string.h>

static void declare_specvar(Resolver *resolver, Class *class, const Item *item)
{
    bool is_foreign = false;
    Type type = formula_declared_type(resolver, item->sort, item->name_span, &is_foreign);
    if (!type)
        return;
    if (member_declared(resolver, class, item->name)) {
        resolver_error(resolver, item->name_span, "%s already has a member called '%s'",
                       class->name, item->name);
        return;
    }
    Field *field =
        names_add_specvar(resolver, class, item->name, item->name_span, type, item->is_static);
    field->access = item->is_public ? ACCESS_PUBLIC : ACCESS_PRIVATE;
    field->claimed_by = item->is_public ? class->claimed_by : NULL;
    if (is_foreign)
        resolver_add_unsupported(resolver, field->symbol, "a specvar of a list or unit type",
                                 field->span);
    if (strcmp(item->name, "hidden") == 0 && item->is_static &&
        type == resolver->program->alloc->type)
        class->hidden = field;
}

void declare_specvars(Resolver *resolver, Class *class, ItemList items)
{
    for (size_t index = 0; index < items.count; index++)
        if (items.items[index]->kind == ITEM_SPECVAR)
            declare_specvar(resolver, class, items.items[index]);
}

static Deferred *defer(const Scope *scope, const Item *item, const char *name,
                       bool (*read)(Deferred *))
{
    Arena *arena = scope->resolver->arena;
    Deferred *deferred = NEW(arena, Deferred);
    *deferred = (Deferred){.span = item->span, .scope = *scope, .item = item, .read = read};
    deferred->name = name ? arena_string(arena, name, strlen(name)) : NULL;
    return deferred;
}

/* The value at `self` that one class's definition gives an instance specvar. */
static Term value_at(const Deferred *definition, Symbol *self)
{
    const Scope *scope = &definition->scope;
    Logic *logic = scope->resolver->logic;
    Type type = definition->symbol->type;
    bool is_whole = strchr(definition->item->name, '.');
    Term value = formula_term(scope, definition->item->formula, is_whole ? type : type->second);
    if (!value)
        return NULL;
    value = term_substitute_one(logic, value, scope->self, self->term);
    return is_whole ? term_apply(logic, value, self->term) : value;
}

static bool has_definition_for(const Deferred *definitions, const Class *class)
{
    for (; definitions; definitions = definitions->next)
        if (class_is_subtype(class, definitions->scope.class))
            return true;
    return false;
}

static bool covers_all_instances(const Deferred *definitions, const Field *field)
{
    Resolver *resolver = definitions->scope.resolver;
    for (size_t index = 0; index < resolver->program->classes.count; index++) {
        const Class *class = resolver->program->classes.items[index];
        if (class->is_abstract || class->is_interface || !class_is_subtype(class, field->owner) ||
            has_definition_for(definitions, class))
            continue;
        resolver_error(resolver, class->span.source ? class->span : definitions->span,
                       "%s must define '%s' with vardefs, as %s does", class->name, field->name,
                       definitions->scope.class->name);
        return false;
    }
    return true;
}

/* Subclasses may each define an inherited specvar. A class is listed before its subclasses. */
static bool read_definition(Deferred *first)
{
    Resolver *resolver = first->scope.resolver;
    Logic *logic = resolver->logic;
    const Field *field = table_get(&resolver->declarations, first->symbol);
    Term value = NULL;
    if (field->is_static) {
        value = formula_term(&first->scope, first->item->formula, first->symbol->type);
    } else if (first->scope.class == field->owner || covers_all_instances(first, field)) {
        Symbol *self = field->owner->self;
        value = value_at(first, self);
        for (const Deferred *other = first->next; value && other; other = other->next) {
            Term special = value_at(other, self);
            Term applies = term_member(logic, self->term, other->scope.class->symbol->term);
            value = special ? term_if(logic, applies, special, value) : NULL;
        }
        value = value ? term_bind(logic, TERM_LAMBDA, self, value) : NULL;
    }
    if (value)
        symbol_define(logic, first->symbol, value);
    return value;
}

static Field *defined_field(Resolver *resolver, Class *class, const Item *item)
{
    Scope scope = scope_of_class(resolver, class, PLACE_DEFINITION);
    Field *field = strchr(item->name, '.') ? find_name(&scope, item->name, true).field
                                           : member_inherited(resolver, class, item->name);
    if (!field || !class_is_subtype(class, field->owner)) {
        StringList known = {0};
        for (size_t index = 0; index < class->fields.count; index++)
            if (class->fields.items[index]->type->kind == JAVA_GHOST)
                PUSH(resolver->scratch, &known, class->fields.items[index]->name);
        resolver_unknown(resolver, item->name_span, "specvar", item->name, known);
    } else if (field->type->kind != JAVA_GHOST) {
        resolver_error(resolver, item->name_span,
                       "'%s' is a Java field; only a specvar can have a definition", field->name);
    } else if (field->owner != class && (field->is_static || field->owner->is_library)) {
        resolver_error(resolver, item->name_span, "only %s can define '%s'", field->owner->name,
                       field->name);
    } else {
        return field;
    }
    return NULL;
}

static void declare_definition(Resolver *resolver, Class *class, const Item *item)
{
    Field *field = defined_field(resolver, class, item);
    if (!field)
        return;
    resolver_refer(resolver, item->name_span, field->span);
    Scope scope = scope_of_class(resolver, class, PLACE_DEFINITION);
    scope.self = field->is_static ? NULL : scope.self;
    scope.public_subject = item->is_public ? "a public definition" : NULL;
    Deferred *definition = defer(&scope, item, field->name, read_definition);
    definition->symbol = field->symbol;
    Deferred *first = table_get(&resolver->definitions, field->symbol);
    field->has_public_definition = item->is_public && (!first || field->has_public_definition);
    Deferred **link = &first;
    while (*link && !class_is_subtype((*link)->scope.class, class))
        link = &(*link)->next;
    if (*link && (*link)->scope.class == class) {
        resolver_error(resolver, item->name_span, "'%s' has a definition already", field->name);
        return;
    }
    definition->next = *link;
    *link = definition;
    table_put(resolver->arena, &resolver->definitions, field->symbol, first);
}

static bool is_self(const FormulaNode *phrase, const Symbol *self)
{
    return phrase->kind == NODE_NAME && phrase->symbol == self;
}

static bool compares_with_null(const FormulaNode *phrase, const Symbol *self)
{
    FormulaNode *const *parts = phrase->operands.items;
    bool is_comparison = formula_node_is(phrase, OPERATION_EQUAL) ||
                         formula_node_is(phrase, OPERATION_NOT_EQUAL) ||
                         formula_node_is(phrase, OPERATION_DEFINES);
    if (is_comparison && ((is_self(parts[0], self) && formula_node_is(parts[1], OPERATION_NULL)) ||
                          (is_self(parts[1], self) && formula_node_is(parts[0], OPERATION_NULL))))
        return true;
    for (size_t index = 0; index < phrase->operands.count; index++)
        if (compares_with_null(parts[index], self))
            return true;
    return false;
}

static bool read_invariant(Deferred *deferred)
{
    Invariant *invariant = &deferred->invariant;
    const Symbol *self = invariant->owner->self;
    invariant->clause = formula_clause(&deferred->scope, deferred->item);
    if (!invariant->clause.formula)
        return false;
    invariant->is_instance = term_has_loose(invariant->clause.formula, self);
    invariant->holds_for_null =
        invariant->is_instance && compares_with_null(deferred->item->formula, self);
    return true;
}

static void declare_invariant(Resolver *resolver, Class *class, const Item *item)
{
    Scope scope = scope_of_class(resolver, class, PLACE_INVARIANT);
    scope.public_subject = item->is_public ? "a public invariant" : NULL;
    Deferred *deferred = defer(&scope, item, item->label, read_invariant);
    deferred->invariant =
        (Invariant){.owner = class, .is_public = item->is_public, .is_ensured = item->is_ensured};
    DeferredList *list = table_get(&resolver->invariants, class);
    if (!list) {
        list = NEW(resolver->arena, DeferredList);
        table_put(resolver->arena, &resolver->invariants, class, list);
    }
    PUSH(resolver->arena, list, deferred);
}

void declare_formulas(Resolver *resolver, Class *class, ItemList items)
{
    for (size_t index = 0; index < items.count; index++) {
        const Item *item = items.items[index];
        if (item->kind == ITEM_DEFINITION)
            declare_definition(resolver, class, item);
        else if (item->kind == ITEM_INVARIANT)
            declare_invariant(resolver, class, item);
        else if (item->kind != ITEM_SPECVAR && item->kind != ITEM_LEMMA)
            item_misplaced(resolver->diagnostics, item);
    }
}

static void read_specvar(Resolver *resolver, Class *class, const Item *item)
{
    Field *field = member_declared(resolver, class, item->name);
    if (!field || field->span.start != item->name_span.start)
        return;
    Deferred *definition = table_get(&resolver->definitions, field->symbol);
    if (definition)
        deferred_force(definition, definition->span);
    else if (!item->is_ghost && !class->is_interface && !class->is_abstract &&
             resolver->diagnostics->errors == 0)
        diagnose(resolver->diagnostics, SEVERITY_WARNING, item->name_span,
                 "'%s' has no definition, so it is taken as ghost state; add 'vardefs' or 'ghost'",
                 item->name);
    Scope scope = scope_of_class(resolver, class, PLACE_DEFINITION);
    scope.self = field->is_static ? NULL : scope.self;
    Type type = field->symbol->type;
    if (item->formula)
        field->initial =
            formula_term(&scope, item->formula, field->is_static ? type : type->second);
}

void read_declarations(Resolver *resolver, Class *class, ItemList items)
{
    Scope scope = scope_of_class(resolver, class, PLACE_INVARIANT);
    for (size_t index = 0; index < items.count; index++) {
        const Item *item = items.items[index];
        if (item->kind == ITEM_SPECVAR)
            read_specvar(resolver, class, item);
        else if (item->kind == ITEM_LEMMA && formula_clause(&scope, item).formula)
            diagnose(resolver->diagnostics, SEVERITY_WARNING, item->span,
                     "a lemma is neither proved nor used; to prove it, assert it in a method");
    }
    const DeferredList *invariants = table_get(&resolver->invariants, class);
    for (size_t index = 0; invariants && index < invariants->count; index++) {
        Deferred *deferred = invariants->items[index];
        if (deferred_force(deferred, deferred->span))
            PUSH(resolver->arena, &class->invariants, deferred->invariant);
    }
}

static Term default_value(Logic *logic, Type type)
{
    switch (type->kind) {
    case TYPE_BOOL:
        return term_false(logic);
    case TYPE_INT:
        return term_number(logic, 0);
    case TYPE_SET:
        return term_set(logic, type->first, NULL, 0);
    case TYPE_PAIR:
        return term_binary(logic, TERM_PAIR, default_value(logic, type->first),
                           default_value(logic, type->second));
    case TYPE_FUNCTION:
        return term_bind(logic, TERM_LAMBDA, symbol_new(logic, SYMBOL_BOUND, "x", type->first),
                         default_value(logic, type->second));
    default:
        return term_null(logic);
    }
}

static Statement *initial_assignment(Resolver *resolver, const Method *method, const Field *field)
{
    Logic *logic = resolver->logic;
    Symbol *symbol = field->symbol;
    Statement *statement = NEW(resolver->arena, Statement);
    *statement = (Statement){.kind = STATEMENT_GHOST, .span = field->span, .symbol = symbol};
    Term value = field->initial;
    if (!value)
        value = default_value(logic, field->is_static ? symbol->type : symbol->type->second);
    if (!field->is_static) {
        Term self = method->self->symbol->term;
        value = term_update(logic, symbol->term, self,
                            term_substitute_one(logic, value, field->owner->self, self));
    }
    statement->value = value;
    return statement;
}

/* An interface has no constructors, so those of the classes that implement it stand in. */
static void add_assignments(Resolver *resolver, const Method *method, const Class *class,
                            StatementList *statements)
{
    bool is_static = method->kind == METHOD_INITIALISER;
    for (size_t index = 0; !is_static && index < class->interfaces.count; index++)
        add_assignments(resolver, method, class->interfaces.items[index], statements);
    for (size_t index = 0; index < class->fields.count; index++) {
        const Field *field = class->fields.items[index];
        if (field->type->kind == JAVA_GHOST && field->is_static == is_static &&
            !field->symbol->definition && !table_get(&resolver->gaps, field->symbol) &&
            (field->initial || !class->is_library))
            PUSH(resolver->arena, statements, initial_assignment(resolver, method, field));
    }
}

/* A defined specvar cannot be given the value that is stated for it, so it is checked instead. */
static void add_checks(Resolver *resolver, const Class *class, StatementList *statements)
{
    for (size_t index = 0; index < class->fields.count; index++) {
        const Field *field = class->fields.items[index];
        if (!field->initial || !field->is_static || !field->symbol->definition)
            continue;
        Statement *check = NEW(resolver->arena, Statement);
        Term formula = term_equal(resolver->logic, field->symbol->term, field->initial);
        *check = (Statement){.kind = STATEMENT_ASSERT,
                             .span = field->span,
                             .clause = {formula, field->span, .label = "initial value"}};
        PUSH(resolver->arena, statements, check);
    }
}

void add_initial_values(Resolver *resolver, Class *class)
{
    for (size_t index = 0; index < class->methods.count; index++) {
        Method *method = class->methods.items[index];
        if (method->kind == METHOD_PLAIN || !method->body)
            continue;
        Statement *block = NEW(resolver->arena, Statement);
        *block = (Statement){
            .kind = STATEMENT_BLOCK, .span = method->body->span, .scope = method->body->scope};
        add_assignments(resolver, method, class, &block->statements);
        PUSH(resolver->arena, &block->statements, method->body);
        if (method->kind == METHOD_INITIALISER)
            add_checks(resolver, class, &block->statements);
        if (block->statements.count > 1)
            method->body = block;
    }
}
