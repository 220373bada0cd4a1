/* Declares the fields, methods and constructors of a class. */
#include "base/text.h"
#include "front/java/check/generated.h"
#include "front/java/check/types.h"

FieldEntry *java_add_field(Checker *checker, ClassEntry *class, Declaration *declaration,
                           const JavaType *type)
{
    if (type->kind == JAVA_VOID) {
        java_report(checker, SEVERITY_ERROR, declaration->name_span, "a field cannot be void");
        type = checker->broken;
    }
    if (table_get(&class->fields, declaration->name))
        java_report(checker, SEVERITY_ERROR, declaration->name_span,
                    "the field '%s' is declared twice", declaration->name);
    FieldEntry *entry = NEW(checker->arena, FieldEntry);
    Field *field = &entry->field;
    entry->declaration = declaration;
    /* The model of an interface may give its instances a field. */
    bool is_constant =
        class->class.is_interface && (declaration->value || !class->class.is_library);
    *field = (Field){
        .name = declaration->name,
        .span = declaration->name_span,
        .owner = &class->class,
        .type = type,
        .access = java_access(declaration->modifiers, &class->class),
        .is_static = declaration->modifiers & MODIFIER_STATIC || is_constant,
        .is_final = declaration->modifiers & MODIFIER_FINAL || is_constant,
        .annotations = declaration->modifier_annotations,
    };
    Type logical = java_logic_type(checker->logic, type);
    if (!field->is_static)
        logical = type_function(checker->logic, type_object(checker->logic), logical);
    field->symbol =
        symbol_new(checker->logic, field->is_static ? SYMBOL_STATIC : SYMBOL_FIELD,
                   arena_format(checker->arena, "%s.%s", class->class.name, field->name), logical);
    table_put(checker->arena, &class->fields, field->name, entry);
    if (!declaration->is_binary)
        PUSH(checker->arena, &class->class.fields, field);
    field->is_enum_constant = declaration->kind == DECLARATION_ENUM_CONSTANT;
    if (field->is_enum_constant)
        PUSH(checker->arena, &class->enum_constants, field);
    return entry;
}

void java_add_parameter(Checker *checker, MethodEntry *method, Variable *parameter)
{
    VariableList *parameters = &method->method.parameters;
    for (size_t i = 0; i < parameters->count; i++)
        if (parameters->items[i]->name == parameter->name)
            java_report(checker, SEVERITY_ERROR, parameter->span,
                        "the parameter '%s' is declared twice", parameter->name);
    parameter->outer = parameters->count ? parameters->items[parameters->count - 1] : NULL;
    PUSH(checker->arena, parameters, parameter);
}

void java_sign_method(Checker *checker, MethodEntry *method)
{
    const Class *owner = method->method.owner;
    Text text = {.arena = checker->arena};
    text_format(&text, "%s.%s(", owner->full_name, method->name);
    for (size_t i = 0; i < method->parameter_types.count; i++) {
        text_add(&text, i ? "," : "");
        text_add(&text,
                 java_type_name(checker, java_erasure(checker, method->parameter_types.items[i])));
    }
    text_add(&text, ")");
    method->method.signature = text_string(&text);
    method->method.name = arena_format(checker->arena, "%s.%s", owner->name, method->name);
}

static void declare_parameters(Checker *checker, ClassEntry *class, MethodEntry *entry)
{
    Method *method = &entry->method;
    if (!method->is_static)
        method->self = java_variable_new(checker, "this", method->span, class->type);
    if (method->kind == METHOD_CONSTRUCTOR && class->is_inner) {
        Variable *outer = java_variable_new(checker, "this$0", method->span,
                                            class_entry(class->class.outer)->type);
        outer->is_synthetic = true;
        java_add_parameter(checker, entry, outer);
    }
    for (size_t i = 0; i < entry->declaration->parameters.count; i++) {
        const Declaration *written = entry->declaration->parameters.items[i];
        Variable *parameter =
            java_variable_new(checker, written->name, written->name_span,
                              java_resolve_type(checker, entry->scope, written->type));
        java_add_parameter(checker, entry, parameter);
        PUSH(checker->arena, &entry->parameter_types, parameter->type);
        entry->is_variadic = written->is_variadic;
    }
}

static void declare_header(Checker *checker, ClassEntry *class, MethodEntry *entry)
{
    const Declaration *declaration = entry->declaration;
    Method *method = &entry->method;
    entry->scope = class->scope;
    entry->type_variables =
        java_declare_type_variables(checker, declaration->type_parameters, class, &entry->scope);
    java_bound_type_variables(checker, declaration->type_parameters, entry->type_variables,
                              entry->scope);
    declare_parameters(checker, class, entry);
    entry->result_type = declaration->type
                             ? java_resolve_type(checker, entry->scope, declaration->type)
                             : checker->primitives[JAVA_VOID];
    if (entry->result_type->kind != JAVA_VOID)
        method->result = java_variable_new(checker, "result", method->span, entry->result_type);
    for (size_t i = 0; i < declaration->types.count; i++) {
        const JavaType *thrown =
            java_resolve_type(checker, entry->scope, declaration->types.items[i]);
        if (thrown->kind != JAVA_CLASS)
            continue;
        /* A missing class is erased to Object, and one that extends it is no better known. */
        java_extend_class(checker, class_entry(thrown->class));
        PUSH(checker->arena, &method->throws,
             class_entry(thrown->class)->has_missing_superclass ? checker->program->object
                                                                : thrown->class);
    }
    java_sign_method(checker, entry);
}

static void refuse_duplicate(Checker *checker, const MethodEntry *method)
{
    for (const MethodEntry *other = method->next_overload; other; other = other->next_overload) {
        bool is_same = other->parameter_types.count == method->parameter_types.count;
        /* Two missing classes may have one simple name. */
        for (size_t i = 0; is_same && i < method->parameter_types.count; i++)
            is_same = !full(method->parameter_types.items[i])->is_missing &&
                      java_same_erasure(method->parameter_types.items[i],
                                        other->parameter_types.items[i]);
        if (is_same)
            java_report(checker, SEVERITY_ERROR, method->method.span, "%s is declared twice",
                        method->method.signature);
    }
}

MethodEntry *java_new_method(Checker *checker, ClassEntry *class, Declaration *declaration)
{
    MethodEntry *entry = NEW(checker->arena, MethodEntry);
    entry->declaration = declaration;
    entry->name = declaration->name;
    entry->is_abstract =
        declaration->kind == DECLARATION_METHOD && !declaration->value &&
        (declaration->modifiers & MODIFIER_ABSTRACT || !(declaration->modifiers & MODIFIER_NATIVE));
    entry->method = (Method){
        .kind = declaration->kind == DECLARATION_METHOD        ? METHOD_PLAIN
                : declaration->kind == DECLARATION_CONSTRUCTOR ? METHOD_CONSTRUCTOR
                                                               : METHOD_INITIALISER,
        .span = declaration->name_span,
        .extent = declaration->span,
        .owner = &class->class,
        .access = java_access(declaration->modifiers, &class->class),
        .is_static = declaration->modifiers & MODIFIER_STATIC,
        .is_implicit = declaration->is_implicit,
        .annotations = declaration->annotations,
    };
    declare_header(checker, class, entry);
    return entry;
}

void java_enter_method(Checker *checker, ClassEntry *class, MethodEntry *entry)
{
    if (entry->method.kind == METHOD_CONSTRUCTOR) {
        if (class->class.is_enum)
            entry->method.access = ACCESS_PRIVATE;
        if (class->constructors.count > 0)
            entry->next_overload = class->constructors.items[class->constructors.count - 1];
        PUSH(checker->arena, &class->constructors, entry);
    } else if (entry->method.kind == METHOD_PLAIN) {
        entry->next_overload = table_get(&class->methods, entry->name);
        table_put(checker->arena, &class->methods, entry->name, entry);
    }
    if (!entry->declaration->is_binary)
        refuse_duplicate(checker, entry);
    PUSH(checker->arena, &class->all_methods, entry);
}

MethodEntry *java_add_method(Checker *checker, ClassEntry *class, Declaration *declaration)
{
    MethodEntry *entry = java_new_method(checker, class, declaration);
    java_enter_method(checker, class, entry);
    return entry;
}

static Declaration *implicit_member(Checker *checker, const ClassEntry *class, DeclarationKind kind,
                                    const char *name, unsigned modifiers)
{
    Declaration *declaration = NEW(checker->arena, Declaration);
    *declaration = (Declaration){.kind = kind,
                                 .modifiers = modifiers,
                                 .name = name,
                                 .name_span = class->class.span,
                                 .span = class->class.span,
                                 .is_implicit = true};
    return declaration;
}

/* It can be found by its name, but is none of the program's methods. */
static MethodEntry *supply(Checker *checker, ClassEntry *class, const char *name,
                           const JavaType *result)
{
    MethodEntry *entry = java_new_method(checker, class,
                                         implicit_member(checker, class, DECLARATION_METHOD,
                                                         java_intern(&checker->words, name),
                                                         MODIFIER_PUBLIC | MODIFIER_STATIC));
    entry->result_type = result;
    entry->is_supplied = true;
    entry->is_abstract = false;
    entry->next_overload = table_get(&class->methods, entry->name);
    table_put(checker->arena, &class->methods, entry->name, entry);
    return entry;
}

static void supply_enum_methods(Checker *checker, ClassEntry *class)
{
    supply(checker, class, "values", java_array_of(checker, class->raw));
    MethodEntry *value_of = supply(checker, class, "valueOf", class->raw);
    PUSH(checker->arena, &value_of->parameter_types,
         java_library_class(checker, "java.lang.String")->raw);
    java_sign_method(checker, value_of);
}

void java_complete_class(Checker *checker, ClassEntry *class)
{
    java_extend_class(checker, class);
    if (class->stage == STAGE_COMPLETE)
        return;
    class->stage = STAGE_COMPLETE;
    /* A member's type may be a type variable of an enclosing class, which needs its bound. */
    for (Class *outer = class->class.outer; outer; outer = outer->outer)
        java_extend_class(checker, class_entry(outer));
    Declaration *declaration = class->declaration;
    if (declaration->kind == DECLARATION_RECORD)
        java_expand_record(checker, class);
    bool has_constructor = class->class.is_interface || declaration->is_binary;
    for (size_t i = 0; i < declaration->members.count; i++) {
        Declaration *member = declaration->members.items[i];
        has_constructor |= member->kind == DECLARATION_CONSTRUCTOR;
        if (java_is_placeholder(class, member))
            continue;
        if (member->kind == DECLARATION_VARIABLE)
            java_add_field(checker, class, member,
                           java_resolve_type(checker, class->scope, member->type));
        else if (member->kind == DECLARATION_ENUM_CONSTANT)
            java_add_field(checker, class, member, class->type);
        else if (member->kind == DECLARATION_METHOD || member->kind == DECLARATION_CONSTRUCTOR)
            java_add_method(checker, class, member);
    }
    unsigned access = MODIFIER_PUBLIC | MODIFIER_PROTECTED | MODIFIER_PRIVATE;
    if (!has_constructor)
        java_add_method(checker, class,
                        implicit_member(checker, class, DECLARATION_CONSTRUCTOR, class->class.name,
                                        declaration->modifiers & access));
    if (class->class.is_enum)
        supply_enum_methods(checker, class);
    java_add_generated_members(checker, class);
    java_add_unseen_implementations(checker, class);
    if (!class->class.is_library)
        java_add_method(checker, class,
                        implicit_member(checker, class, DECLARATION_INITIALISER, "_INIT",
                                        MODIFIER_PUBLIC | MODIFIER_STATIC));
}
