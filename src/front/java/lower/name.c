/* What a name in an expression means (JLS 6.5): a local, a field, a class or a package. */
#include "front/java/check/generated.h"
#include "front/java/lower/lowering.h"
#include "front/java/lower/text.h"

#include <string.h>

static Meaning value_meaning(Expression *value)
{
    return (Meaning){.value = value, .type = value->type};
}

void java_check_access(Lowering *lowering, Span span, Access access, const Class *owner,
                       const char *name)
{
    const Class *top = owner;
    while (top->outer)
        top = top->outer;
    if (access == ACCESS_PRIVATE && !java_is_inside(&lowering->class->class, top))
        java_error(lowering, span, "'%s' is private to the class %s", name, owner->name);
}

static Field *outer_field(Lowering *lowering, ClassEntry *class)
{
    if (!class->outer_field) {
        int depth = 0;
        for (Class *outer = class->class.outer; class_entry(outer)->is_inner; outer = outer->outer)
            depth++;
        Declaration *declaration = NEW(lowering->arena, Declaration);
        declaration->name = arena_format(lowering->arena, "this$%d", depth);
        declaration->name_span = class->class.span;
        declaration->modifiers = MODIFIER_PRIVATE | MODIFIER_FINAL;
        class->outer_field = &java_add_field(lowering->checker, class, declaration,
                                             class_entry(class->class.outer)->type)
                                  ->field;
    }
    return class->outer_field;
}

Expression *java_enclosing_instance(Lowering *lowering, Span span, ClassEntry *class)
{
    Variable *start = lowering->method->self;
    if (!start)
        return java_error(lowering, span, "static code has no instance of %s", class->class.name);
    ClassEntry *current = lowering->class;
    if (current != class && current->is_inner && lowering->method->kind == METHOD_CONSTRUCTOR) {
        start = lowering->method->parameters.items[0];
        current = class_entry(current->class.outer);
    }
    Expression *instance = java_local(lowering, span, start);
    if (current == class)
        return instance;
    Statement *facts = java_statement(lowering, STATEMENT_BLOCK, span);
    Term term = start->symbol->term;
    for (; current != class; current = class_entry(current->class.outer)) {
        if (!current->is_inner && !current->declaration->name)
            return java_unsupported(lowering, span,
                                    "an enclosing instance, from a constructor call");
        if (!current->is_inner)
            return java_error(lowering, span, "the static class %s has no enclosing instance of %s",
                              current->class.name, class->class.name);
        Field *field = outer_field(lowering, current);
        instance = java_field(lowering, span, field, instance);
        term = term_apply(lowering->logic, field->symbol->term, term);
        Term exists = term_differ(lowering->logic, term, term_null(lowering->logic));
        java_append(lowering, facts, java_assume(lowering, span, exists, NULL));
    }
    return java_sequence(lowering, facts, instance);
}

/* A type variable may have the member through a bound that its erasure lacks. */
Expression *java_receiver(Lowering *lowering, Expression *object, Class *owner)
{
    if (object->type->kind != JAVA_CLASS || full(object->type)->bounds.count == 0 ||
        class_is_subtype(object->type->class, owner))
        return object;
    return java_hidden_cast(lowering, object,
                            java_as_super(lowering->checker, object->type, owner));
}

static bool is_compiled(const Field *field)
{
    return ((const FieldEntry *)field)->declaration->is_binary;
}

static void add_field_names(Lowering *lowering, const ClassEntry *class, StringList *names)
{
    for (size_t i = 0; i < class->ancestors.count; i++) {
        FieldList fields = class->ancestors.items[i]->class->fields;
        for (size_t j = 0; j < fields.count; j++)
            PUSH(lowering->arena, names, fields.items[j]->name);
    }
}

/* A final static of the JDK holds some object, which the model may name by a method `FIELD$`. */
static Expression *read_compiled(Lowering *lowering, const Syntax *syntax, const Field *field)
{
    Checker *checker = lowering->checker;
    if (!field->is_static || !field->is_final ||
        strncmp(field->owner->full_name, "java.", sizeof "java") != 0)
        return java_unsupported(lowering, syntax->name_span, "the field %s.%s", field->owner->name,
                                field->name);
    const char *name =
        java_intern(&checker->words, arena_format(lowering->arena, "%s$", field->name));
    MethodEntry *getter = table_get(&class_entry(field->owner)->methods, name);
    if (getter)
        return java_invoke(lowering, syntax->span, getter, NULL);
    Expression *invention = java_invoke(
        lowering, syntax->span, java_library_method(checker, "java.lang.Model", "invent"), NULL);
    return java_after(
        lowering, java_effect(lowering, invention),
        java_expression(lowering, EXPRESSION_OPAQUE, syntax->span, field->type, NULL, NULL));
}

static Meaning field_meaning(Lowering *lowering, const Syntax *syntax, Field *field,
                             Expression *object)
{
    java_check_access(lowering, syntax->name_span, field->access, field->owner, field->name);
    if (object && is_broken(object))
        return value_meaning(object);
    bool is_unseen =
        is_compiled(field) &&
        !(field->is_static && java_is_constant_variable(lowering->checker, (FieldEntry *)field));
    if (is_unseen || field->is_static) {
        Meaning meaning =
            value_meaning(is_unseen ? read_compiled(lowering, syntax, field)
                                    : java_field(lowering, syntax->span, field, NULL));
        meaning.ignored = object;
        return meaning;
    }
    if (!object)
        return value_meaning(
            java_error(lowering, syntax->name_span, "the field '%s' is not static", field->name));
    return (Meaning){
        .value = java_field(lowering, syntax->span, field,
                            java_receiver(lowering, object, field->owner)),
        .type = java_member_type(lowering->checker, object->type, field->owner, field->type)};
}

static Variable *find_variable(VariableList variables, const char *name)
{
    for (size_t i = variables.count; i-- > 0;)
        if (variables.items[i]->name == name)
            return variables.items[i];
    return NULL;
}

static Meaning enclosing_meaning(Lowering *lowering, const Syntax *syntax)
{
    const Class *unsure = NULL; /* an inner class that may inherit the name */
    for (Class *class = &lowering->class->class; class; class = class->outer) {
        ClassEntry *entry = class_entry(class);
        Field *field = java_find_field(lowering, entry, syntax->name, true);
        Variable *local = find_variable(entry->locals, syntax->name);
        bool may_inherit = entry->has_missing_superclass ||
                           (entry->has_foreign_interface && syntax->name[0] < 'a');
        if (!field && may_inherit)
            unsure = class;
        if ((field || local) && unsure)
            return value_meaning(java_unsupported(lowering, syntax->span,
                                                  "the name '%s', which %s may inherit",
                                                  syntax->name, unsure->name));
        if (field)
            return field_meaning(
                lowering, syntax, field,
                field->is_static ? NULL : java_enclosing_instance(lowering, syntax->span, entry));
        if (local)
            return value_meaning(java_read_capture(lowering, syntax->span, entry, local));
    }
    return (Meaning){0};
}

static Field *find_imported_field(Lowering *lowering, const char *name, bool *may_be_imported)
{
    const Unit *unit = lowering->types->unit;
    Field *on_demand = NULL;
    for (size_t i = 0; i < unit->imports.count; i++) {
        Import import = unit->imports.items[i];
        if (!import.is_static || (import.name && import.name != name))
            continue;
        ClassEntry *class = java_find_class(lowering->checker, import.path);
        Field *field = class ? java_find_field(lowering, class, name, true) : NULL;
        if (field && !java_is_importable(unit, field->owner, field->access))
            continue;
        *may_be_imported |= !class || java_is_open(class);
        if (import.name && (field ? field->is_static : !class || java_is_open(class)))
            return field;
        if (field && field->is_static)
            on_demand = field;
    }
    return on_demand;
}

static Meaning simple_meaning(Lowering *lowering, const Syntax *syntax, bool is_qualifier)
{
    Variable *variable = find_variable(lowering->scope, syntax->name);
    if (variable)
        return value_meaning(java_local(lowering, syntax->span, variable));
    Meaning meaning = enclosing_meaning(lowering, syntax);
    if (meaning.value)
        return meaning;
    bool may_be_imported = false;
    Field *field = find_imported_field(lowering, syntax->name, &may_be_imported);
    if (field)
        return field_meaning(lowering, syntax, field, NULL);
    if (is_qualifier)
        meaning.type = java_find_type(lowering->checker, lowering->types, syntax->name);
    meaning.package = syntax->name;
    return meaning;
}

static Expression *unknown_name(Lowering *lowering, const Syntax *syntax)
{
    while (syntax->left)
        syntax = syntax->left;
    StringList names = {0};
    bool may_exist = false;
    find_imported_field(lowering, syntax->name, &may_exist);
    for (size_t i = 0; i < lowering->scope.count; i++)
        PUSH(lowering->arena, &names, lowering->scope.items[i]->name);
    for (Class *class = &lowering->class->class; class; class = class->outer) {
        const ClassEntry *entry = class_entry(class);
        Field *hidden = java_find_field(lowering, class_entry(class), syntax->name, false);
        if (hidden)
            java_check_access(lowering, syntax->span, hidden->access, hidden->owner, hidden->name);
        /* An interface has only constants, and by custom they start with a capital. */
        may_exist |=
            entry->has_missing_superclass || (java_is_open(entry) && syntax->name[0] < 'a');
        add_field_names(lowering, entry, &names);
    }
    if (may_exist)
        return java_unsupported(lowering, syntax->span,
                                "the name '%s', which is not declared in the files given",
                                syntax->name);
    if (java_may_have_generated_members(&lowering->class->class))
        return java_unsupported(lowering, syntax->span, "'%s', " JAVA_GENERATED, syntax->name);
    return java_error(lowering, syntax->span, "unknown name '%s'%s", syntax->name,
                      java_suggestion(lowering->checker, syntax->name, names));
}

static Meaning missing_field(Lowering *lowering, const Syntax *syntax, const JavaType *type)
{
    const char *type_name = java_type_name(lowering->checker, type);
    StringList names = {0};
    bool may_exist = is_uncertain(java_erasure(lowering->checker, type));
    if (type->kind == JAVA_CLASS) {
        add_field_names(lowering, class_entry(type->class), &names);
        may_exist |= type->class->super && java_is_open(class_entry(type->class));
    } else if (type->kind == JAVA_ARRAY) {
        PUSH(lowering->arena, &names, "length");
    }
    if (java_may_have_generated_members(type->class))
        return value_meaning(java_unsupported(lowering, syntax->name_span, "%s.%s, " JAVA_GENERATED,
                                              type_name, syntax->name));
    if (may_exist)
        return value_meaning(java_unsupported(lowering, syntax->name_span, "the field %s.%s",
                                              type_name, syntax->name));
    return value_meaning(java_error(lowering, syntax->name_span, "%s has no field '%s'%s",
                                    type_name, syntax->name,
                                    java_suggestion(lowering->checker, syntax->name, names)));
}

static Meaning member_meaning(Lowering *lowering, const Syntax *syntax, Meaning left)
{
    const JavaType *type = left.type;
    if (full(type)->is_broken)
        return value_meaning(java_broken(lowering, syntax->span));
    if (type->kind == JAVA_ARRAY && left.value && strcmp(syntax->name, "length") == 0)
        return value_meaning(java_expression(lowering, EXPRESSION_LENGTH, syntax->span,
                                             primitive(lowering, JAVA_INT), left.value, NULL));
    if (type->kind != JAVA_CLASS)
        return missing_field(lowering, syntax, type);
    ClassEntry *class = class_entry(type->class);
    Field *field = java_find_field_in_bounds(lowering, type, syntax->name);
    if (!field)
        field = java_find_field(lowering, class, syntax->name, false);
    if (field && full(java_first_bound(type))->is_approximate && !type->class->is_final)
        return value_meaning(java_unsupported(lowering, syntax->name_span,
                                              "the field '%s' of a value whose type is not known",
                                              syntax->name));
    if (field && field->access == ACCESS_PRIVATE && full(type)->bounds.count > 1)
        return value_meaning(java_unsupported(lowering, syntax->name_span,
                                              "the field '%s' of a value with several bounds",
                                              syntax->name));
    if (field)
        return field_meaning(lowering, syntax, field, left.value);
    ClassEntry *member =
        left.value ? NULL : java_find_member_class(lowering->checker, class, syntax->name);
    return member ? (Meaning){.type = member->raw} : missing_field(lowering, syntax, type);
}

static Meaning meaning_of(Lowering *lowering, const Syntax *syntax, bool is_qualifier);

/* By custom, what starts with a capital is a class and not a package. */
static Meaning qualifier_or_package(Lowering *lowering, const Syntax *syntax)
{
    if (syntax->kind != SYNTAX_NAME && syntax->kind != SYNTAX_SELECT)
        return value_meaning(java_lower_expression(lowering, syntax));
    Meaning meaning = meaning_of(lowering, syntax, true);
    if (meaning.value)
        return value_meaning(java_read(lowering, syntax, meaning));
    if (!meaning.type && syntax->name[0] >= 'A' && syntax->name[0] <= 'Z')
        meaning.type = java_missing_type(lowering->checker, syntax->left ? NULL : lowering->types,
                                         syntax->name, syntax->name_span);
    return meaning;
}

static Meaning look_up(Lowering *lowering, const Syntax *syntax, bool is_qualifier)
{
    if (syntax->kind == SYNTAX_NAME)
        return simple_meaning(lowering, syntax, is_qualifier);
    Meaning left = qualifier_or_package(lowering, syntax->left);
    if (left.type)
        return member_meaning(lowering, syntax, left);
    const char *path = arena_format(lowering->arena, "%s.%s", left.package, syntax->name);
    const ClassEntry *class = java_find_class(lowering->checker, path);
    return (Meaning){.type = class ? class->raw : NULL, .package = path};
}

static Meaning meaning_of(Lowering *lowering, const Syntax *syntax, bool is_qualifier)
{
    Meaning meaning = look_up(lowering, syntax, is_qualifier);
    if (meaning.type)
        java_observe(lowering->checker, (Resolved){RESOLVED_NAME, syntax->name_span,
                                                   .value = meaning.value, .type = meaning.type});
    return meaning;
}

Meaning java_qualifier(Lowering *lowering, const Syntax *syntax)
{
    Meaning meaning = qualifier_or_package(lowering, syntax);
    return meaning.type ? meaning : value_meaning(unknown_name(lowering, syntax));
}

Meaning java_meaning(Lowering *lowering, const Syntax *syntax)
{
    if (syntax->kind != SYNTAX_NAME && syntax->kind != SYNTAX_SELECT)
        return value_meaning(java_lower_expression(lowering, syntax));
    Meaning meaning = meaning_of(lowering, syntax, false);
    if (meaning.value)
        return meaning;
    if (meaning.type)
        return value_meaning(
            java_error(lowering, syntax->span, "'%s' is a class, not a value", syntax->name));
    return value_meaning(unknown_name(lowering, syntax));
}

/* The value of a constant variable (JLS 4.12.4), or NULL. */
static Expression *read_constant(Lowering *lowering, Expression *variable)
{
    FieldEntry *field = (FieldEntry *)variable->field;
    if (java_is_string_constant(lowering->checker, variable->field))
        return java_read_string_constant(lowering, variable);
    Term term = field ? java_field_constant(lowering->checker, field)
                : variable->kind == EXPRESSION_LOCAL
                    ? table_get(&lowering->checker->local_constants, variable->variable)
                    : NULL;
    bool is_open = field ? field->is_constant
                         : variable->kind == EXPRESSION_LOCAL &&
                               java_is_open_constant(lowering, variable->variable);
    if (!term && is_open && variable->type->kind != JAVA_FLOATING)
        return java_unsupported(lowering, variable->span, "the constant '%s', which javac computes",
                                field ? field->field.name : variable->variable->name);
    if (!term)
        return NULL;
    Expression *constant = java_constant(lowering, variable->span, variable->type, 0);
    constant->constant = term;
    return constant;
}

/* Through an object, even a constant variable is no constant expression (JLS 15.29). */
Expression *java_read(Lowering *lowering, const Syntax *syntax, Meaning meaning)
{
    Expression *variable = meaning.value;
    Expression *value = read_constant(lowering, variable);
    if (!value)
        value = java_hidden_cast(lowering, variable, meaning.type);
    else if (variable->kind == EXPRESSION_FIELD && syntax->kind != SYNTAX_NAME)
        value = java_after(lowering, java_null_check(lowering, variable->operands.items[0]), value);
    return meaning.ignored ? java_after(lowering, java_effect(lowering, meaning.ignored), value)
                           : value;
}
