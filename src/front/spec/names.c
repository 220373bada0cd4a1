#include "front/spec/names.h"

#include <string.h>

bool meaning_exists(Meaning meaning)
{
    return meaning.variable || meaning.field || meaning.class;
}

static void *entry(Arena *arena, NameTable *table, const char *name, size_t size)
{
    void *value = name_table_get(table, name, strlen(name));
    if (!value) {
        value = arena_allocate(arena, size);
        name_table_put(arena, table, name, strlen(name), value);
    }
    return value;
}

static void enter_member(Resolver *resolver, Field *field)
{
    Arena *arena = resolver->arena;
    NameTable *members = table_get(&resolver->class_members, field->owner);
    if (!members) {
        members = NEW(arena, NameTable);
        table_put(arena, &resolver->class_members, field->owner, members);
    }
    name_table_put(arena, members, field->name, strlen(field->name), field);
    FieldList *namesakes = entry(arena, &resolver->members, field->name, sizeof(FieldList));
    PUSH(arena, namesakes, field);
    table_put(arena, &resolver->declarations, field->symbol, field);
}

/* The program has only a symbol for it, and it stays out of its class's fields. */
static void enter_built_in(Resolver *resolver, Class *owner, const char *name, Symbol *symbol)
{
    Field *field = NEW(resolver->arena, Field);
    *field = (Field){.name = name,
                     .owner = owner,
                     .type = &ghost_type,
                     .symbol = symbol,
                     .access = ACCESS_PUBLIC,
                     .is_static = symbol->kind == SYMBOL_STATIC,
                     .is_final = true};
    enter_member(resolver, field);
}

void names_enter_program(Resolver *resolver)
{
    Program *program = resolver->program;
    for (size_t index = 0; index < program->classes.count; index++) {
        Class *class = program->classes.items[index];
        ClassList *namesakes =
            entry(resolver->arena, &resolver->classes, class->name, sizeof(ClassList));
        PUSH(resolver->arena, namesakes, class);
        for (size_t member = 0; member < class->fields.count; member++)
            enter_member(resolver, class->fields.items[member]);
    }
    enter_built_in(resolver, program->object, "alloc", program->alloc);
    enter_built_in(resolver, program->array, "length", program->length);
}

Field *names_add_specvar(Resolver *resolver, Class *owner, const char *name, Span span, Type type,
                         bool is_static)
{
    Logic *logic = resolver->logic;
    Field *field = NEW(resolver->arena, Field);
    *field = (Field){.name = arena_string(resolver->arena, name, strlen(name)),
                     .span = span,
                     .owner = owner,
                     .type = &ghost_type,
                     .is_static = is_static};
    field->symbol = symbol_new(logic, is_static ? SYMBOL_STATIC : SYMBOL_FIELD,
                               arena_format(resolver->arena, "%s.%s", owner->name, name),
                               is_static ? type : type_function(logic, type_object(logic), type));
    PUSH(resolver->arena, &owner->fields, field);
    enter_member(resolver, field);
    return field;
}

Field *names_hidden(Resolver *resolver, Class *class)
{
    Logic *logic = resolver->logic;
    if (!class->hidden)
        class->hidden = names_add_specvar(resolver, class, "hidden", class->span,
                                          type_set(logic, type_object(logic)), true);
    return class->hidden;
}

Field *member_declared(const Resolver *resolver, const Class *class, const char *name)
{
    const NameTable *members = table_get(&resolver->class_members, class);
    return members ? name_table_get(members, name, strlen(name)) : NULL;
}

Field *member_inherited(const Resolver *resolver, const Class *class, const char *name)
{
    for (; class; class = class->super) {
        Field *field = member_declared(resolver, class, name);
        for (size_t index = 0; !field && index < class->interfaces.count; index++)
            field = member_inherited(resolver, class->interfaces.items[index], name);
        if (field)
            return field;
    }
    return NULL;
}

bool classes_are_nested_together(const Class *left, const Class *right)
{
    return class_nest(left) == class_nest(right);
}

static bool is_claimed_for(const Field *field, const Class *class)
{
    return field->claimed_by && classes_are_nested_together(field->claimed_by, class);
}

/* The smaller, the more likely it is that `class` is meant in `from`. */
static size_t class_distance(const Class *from, const Class *class)
{
    bool is_alike = class->is_library == from->is_library;
    size_t distance = 0;
    for (const Class *around = from; around; around = around->outer, distance++)
        if (class == around || (is_alike && class->outer && class_is_subtype(around, class->outer)))
            return distance;
    const size_t far = SIZE_MAX / 2;
    if (classes_are_nested_together(from, class))
        return far;
    if (class->is_compiled)
        return far + 6;
    if (!is_alike)
        return far + 5;
    if (class->outer)
        return far + 4;
    if (class->span.source == from->span.source)
        return far + 1;
    return strcmp(class->package, from->package) == 0 ? far + 2 : far + 3;
}

static bool has_suffix(const char *full_name, const char *name)
{
    size_t full = strlen(full_name);
    size_t length = strlen(name);
    return full >= length && strcmp(full_name + full - length, name) == 0 &&
           (full == length || full_name[full - length - 1] == '.');
}

Class *find_class(const Resolver *resolver, const Class *from, const char *name)
{
    const char *dot = strrchr(name, '.');
    const char *simple = dot ? dot + 1 : name;
    const ClassList *namesakes = name_table_get(&resolver->classes, simple, strlen(simple));
    Class *best = NULL;
    size_t best_distance = SIZE_MAX;
    for (size_t index = 0; namesakes && index < namesakes->count; index++) {
        Class *class = namesakes->items[index];
        if (dot && !has_suffix(class->full_name, name))
            continue;
        size_t distance = class_distance(from, class);
        if (distance <= best_distance)
            best = distance < best_distance ? class : NULL;
        best_distance = distance < best_distance ? distance : best_distance;
    }
    return best;
}

static Variable *in_chain(Variable *innermost, const char *name)
{
    while (innermost && (innermost->is_synthetic || strcmp(innermost->name, name) != 0))
        innermost = innermost->outer;
    return innermost;
}

/* Of the locals of that name and sort: the last before the position, or the first after it. */
static Variable *nearest_local(const Scope *scope, const char *name, bool is_ghost, bool is_after)
{
    Variable *found = NULL;
    for (size_t index = 0; index < scope->method->locals.count; index++) {
        Variable *local = scope->method->locals.items[index];
        if (local->is_synthetic || (local->type->kind == JAVA_GHOST) != is_ghost ||
            (local->span.start > scope->position) != is_after || strcmp(local->name, name) != 0)
            continue;
        if (is_after)
            return local;
        found = local;
    }
    return found;
}

Variable *find_ghost(const Scope *scope, const char *name)
{
    Variable *ghost = nearest_local(scope, name, true, false);
    return ghost ? ghost : nearest_local(scope, name, true, true);
}

static Variable *find_variable(const Scope *scope, const char *name)
{
    const Method *method = scope->method;
    if (!method)
        return NULL;
    if (scope->place == PLACE_ENSURES && method->result && strcmp(name, "result") == 0)
        return method->result;
    for (Variable *picked = scope->picked; picked; picked = picked->outer)
        if (strcmp(picked->name, name) == 0)
            return picked;
    Variable *variable = in_chain(scope->innermost, name);
    for (size_t index = 0; !variable && index < method->parameters.count; index++) {
        Variable *parameter = method->parameters.items[index];
        if (!parameter->is_synthetic && strcmp(parameter->name, name) == 0)
            variable = parameter;
    }
    if (!variable && scope->place >= PLACE_BODY)
        variable = find_ghost(scope, name);
    if (!variable && scope->place == PLACE_LOCAL_DEFINITION)
        variable = nearest_local(scope, name, false, true);
    return variable;
}

static Meaning find_enclosed(const Scope *scope, const char *name)
{
    for (const Class *class = scope->class; class; class = class->outer) {
        Field *field = member_inherited(scope->resolver, class, name);
        if (field)
            return (Meaning){.field = field, .is_own = class == scope->class};
    }
    return (Meaning){0};
}

static int field_distance(const Scope *scope, const Field *field)
{
    if (classes_are_nested_together(scope->class, field->owner))
        return 0;
    if (is_claimed_for(field, scope->class))
        return 1;
    if (field->symbol == scope->resolver->program->length)
        return 2;
    if (field->access == ACCESS_PRIVATE)
        return 4;
    return field->owner->is_library == scope->class->is_library ? 2 : 3;
}

static Meaning find_foreign(const Scope *scope, const char *name)
{
    const FieldList *namesakes = name_table_get(&scope->resolver->members, name, strlen(name));
    Meaning best = {0};
    for (size_t index = 0; namesakes && index < namesakes->count; index++) {
        Field *field = namesakes->items[index];
        if (field == field->owner->hidden)
            continue;
        int excess =
            best.field ? field_distance(scope, field) - field_distance(scope, best.field) : -1;
        if (excess < 0)
            best = (Meaning){.field = field};
        else if (excess == 0)
            best.rival = field;
    }
    return best;
}

static Meaning find_qualified(const Scope *scope, const char *name, const char *dot)
{
    Resolver *resolver = scope->resolver;
    const char *prefix = arena_string(resolver->scratch, name, (size_t)(dot - name));
    Class *owner = find_class(resolver, scope->class, prefix);
    if (owner && strcmp(dot + 1, "hidden") == 0 && !member_declared(resolver, owner, "hidden"))
        names_hidden(resolver, owner);
    Field *field = owner ? member_inherited(resolver, owner, dot + 1) : NULL;
    return field ? (Meaning){.field = field}
                 : (Meaning){.class = find_class(resolver, scope->class, name)};
}

static Meaning find_stray_local(const Scope *scope, const char *name)
{
    if (scope->place < PLACE_BODY)
        return (Meaning){0};
    Variable *local = nearest_local(scope, name, false, false);
    local = local ? local : nearest_local(scope, name, false, true);
    if (!local && strcmp(name, "result") == 0)
        local = scope->method->result;
    return (Meaning){.variable = local, .is_out_of_scope = true};
}

Meaning find_name(const Scope *scope, const char *name, bool is_escaped)
{
    Resolver *resolver = scope->resolver;
    const char *dot = strrchr(name, '.');
    if (dot)
        return find_qualified(scope, name, dot);
    Class *class = find_class(resolver, scope->class, name);
    if (class && !class->is_library && !is_escaped)
        return (Meaning){.class = class};
    Meaning meaning = {.variable = find_variable(scope, name)};
    if (!meaning.variable)
        meaning = find_enclosed(scope, name);
    if (!meaning_exists(meaning))
        meaning.class = class;
    if (!meaning_exists(meaning))
        meaning = find_stray_local(scope, name);
    if (!meaning_exists(meaning) && strcmp(name, "hidden") == 0)
        meaning = (Meaning){.field = names_hidden(resolver, scope->class)};
    return meaning_exists(meaning) ? meaning : find_foreign(scope, name);
}

Meaning find_selected(const Scope *scope, const char *name, const JavaType *object)
{
    Resolver *resolver = scope->resolver;
    const char *dot = strrchr(name, '.');
    if (dot)
        return find_qualified(scope, name, dot);
    Variable *variable = find_variable(scope, name);
    if (variable && variable->symbol->type->kind == TYPE_FUNCTION)
        return (Meaning){.variable = variable};
    Meaning meaning = {0};
    if (object && object->kind == JAVA_ARRAY)
        meaning.field = member_declared(resolver, resolver->program->array, name);
    else if (object && object->kind == JAVA_CLASS)
        meaning.field = member_inherited(resolver, object->class, name);
    if (!meaning.field)
        meaning = find_enclosed(scope, name);
    if (meaning.field && meaning.field->symbol->type->kind == TYPE_FUNCTION)
        return meaning;
    Meaning foreign = find_foreign(scope, name);
    if (meaning.field && foreign.field == meaning.field && strcmp(name, "length") == 0)
        foreign = (Meaning){.field = member_declared(resolver, resolver->program->array, name)};
    return foreign.field ? foreign : meaning;
}

static void add_variables(Arena *arena, VariableList variables, StringList *names)
{
    for (size_t index = 0; index < variables.count; index++)
        if (!variables.items[index]->is_synthetic)
            PUSH(arena, names, variables.items[index]->name);
}

void names_in_scope(const Scope *scope, const char *name, StringList *names)
{
    const Program *program = scope->resolver->program;
    Arena *arena = scope->resolver->scratch;
    bool is_qualified = strchr(name, '.');
    if (scope->method)
        add_variables(arena, scope->method->parameters, names);
    if (scope->method && scope->place >= PLACE_BODY)
        add_variables(arena, scope->method->locals, names);
    if (scope->method && scope->place == PLACE_ENSURES && scope->method->result)
        PUSH(arena, names, "result");
    for (const Variable *picked = scope->picked; picked; picked = picked->outer)
        PUSH(arena, names, picked->name);
    for (size_t index = 0; index < program->classes.count; index++) {
        const Class *class = program->classes.items[index];
        PUSH(arena, names, class->name);
        for (size_t member = 0; member < class->fields.count; member++) {
            const Field *field = class->fields.items[member];
            if (!field_secrecy(scope, field))
                PUSH(arena, names, is_qualified ? field->symbol->name : field->name);
        }
    }
    PUSH(arena, names, is_qualified ? "Object.alloc" : "alloc");
    PUSH(arena, names, is_qualified ? "Array.length" : "length");
}

const char *field_secrecy(const Scope *scope, const Field *field)
{
    Arena *arena = scope->resolver->scratch;
    const Class *claimer = field->owner->claimed_by;
    bool is_insider = classes_are_nested_together(scope->class, field->owner) ||
                      (claimer && classes_are_nested_together(scope->class, claimer));
    if (!is_insider && field->access == ACCESS_PRIVATE)
        return arena_format(arena, "'%s' is private to %s", field->name, field->owner->name);
    if (!is_insider && claimer && field->type->kind == JAVA_GHOST)
        return arena_format(arena, "'%s' is visible only to %s, which claims %s", field->name,
                            claimer->name, field->owner->name);
    return NULL;
}
