/* Compiled classes in the class table. One is declared when it is first named, and a member of it
 * when its name is first looked up. A class of the shipped library is joined with its class file:
 * the file gives the shape, and the model the meaning of the members that it describes. */
#include "front/java/classfile/compiled.h"

#include "front/java/check/types.h"
#include "front/java/classfile/signature.h"
#include "program/floating.h"

#include <string.h>

static unsigned modifiers_of(unsigned flags)
{
    return (flags & FLAG_PUBLIC ? MODIFIER_PUBLIC : 0) |
           (flags & FLAG_PROTECTED ? MODIFIER_PROTECTED : 0) |
           (flags & FLAG_PRIVATE ? MODIFIER_PRIVATE : 0) |
           (flags & FLAG_STATIC ? MODIFIER_STATIC : 0) | (flags & FLAG_FINAL ? MODIFIER_FINAL : 0) |
           (flags & FLAG_ABSTRACT ? MODIFIER_ABSTRACT : 0);
}

static Declaration *declaration_new(Checker *checker, DeclarationKind kind, const char *name,
                                    unsigned flags, Span span)
{
    Declaration *declaration = NEW(checker->arena, Declaration);
    *declaration = (Declaration){.kind = kind,
                                 .modifiers = modifiers_of(flags),
                                 .name = name,
                                 .name_span = span,
                                 .span = span,
                                 .is_binary = true};
    return declaration;
}

static char *replaced(Checker *checker, const char *name, size_t length, char from, char to)
{
    char *copy = arena_string(checker->arena, name, length);
    for (char *at = copy; (at = strchr(at, from));)
        *at = to;
    return copy;
}

/* An enum is a plain class here, since we know nothing of how its constants are made. */
static Declaration *class_declaration(Checker *checker, const ClassFile *file, const char *name)
{
    const Source *source =
        source_new(checker->arena, arena_format(checker->arena, "<library>/%s.class", file->name),
                   name, strlen(name));
    Declaration *declaration = declaration_new(
        checker, file->flags & FLAG_INTERFACE ? DECLARATION_INTERFACE : DECLARATION_CLASS, name,
        file->flags, (Span){source, 0, source->length});
    signature_read(&checker->words, SIGNATURE_CLASS, file->signature, declaration);
    if (file->flags & FLAG_INTERFACE || strcmp(file->name, "java/lang/Object") == 0)
        declaration->type = NULL;
    return declaration;
}

static ClassEntry *declare(Checker *checker, const ClassFile *file, const char *name,
                           const TypeScope *scope, ClassEntry *outer)
{
    ClassEntry *class =
        java_declare_class(checker, class_declaration(checker, file, name), scope, outer);
    class->file = file;
    class->is_joined = true;
    class->is_inner = outer && !(file->flags & (FLAG_STATIC | FLAG_INTERFACE));
    return class;
}

ClassEntry *java_compiled_class(Checker *checker, const char *path, size_t length)
{
    const ClassFile *file =
        class_path_find(checker->class_path, replaced(checker, path, length, '.', '/'));
    if (!file || file->is_nested)
        return NULL;
    const char *last = memrchr(path, '.', length);
    const char *name = last ? last + 1 : path;
    Unit *unit = NEW(checker->arena, Unit);
    unit->package = java_word(&checker->words, path, last ? (size_t)(last - path) : 0)->text;
    unit->is_library = true;
    name = java_word(&checker->words, name, length - (size_t)(name - path))->text;
    ClassEntry *class = declare(checker, file, name, java_file_scope(checker, unit), NULL);
    unit->source = class->class.span.source;
    name_table_put(checker->arena, &checker->classes, path, length, class);
    java_extend_soon(checker, class);
    return class;
}

static const char *binary_name(Checker *checker, const Class *class)
{
    return class->outer ? arena_format(checker->arena, "%s$%s", binary_name(checker, class->outer),
                                       class->name)
                        : replaced(checker, class->full_name, strlen(class->full_name), '.', '/');
}

const ClassFile *java_class_file(Checker *checker, ClassEntry *class)
{
    if (class->class.is_library && !class->is_joined) {
        class->is_joined = true;
        class->file = class_path_find(checker->class_path, binary_name(checker, &class->class));
    }
    return class->file;
}

ClassEntry *java_own_class(Checker *checker, ClassEntry *class, const char *name)
{
    ClassEntry *member = table_get(&class->classes, name);
    const ClassFile *outer = member ? NULL : java_class_file(checker, class);
    for (size_t i = 0; outer && !member && i < outer->member_classes.count; i++) {
        if (strcmp(outer->member_classes.items[i], name) != 0)
            continue;
        const ClassFile *file = class_path_find(
            checker->class_path, arena_format(checker->arena, "%s$%s", outer->name, name));
        if (!file)
            return NULL;
        member = declare(checker, file, name, class->scope, class);
        table_put(checker->arena, &class->classes, name, member);
        java_extend_soon(checker, member);
    }
    return member;
}

/* A `$` mostly ends the name of an enclosing class, but may be a letter like any other. */
ClassEntry *java_class_by_binary_name(Checker *checker, const char *name)
{
    ClassEntry *class = table_get(&checker->binary_names, name);
    if (class)
        return class;
    size_t length = strlen(name);
    char *path = replaced(checker, name, length, '/', '.');
    for (size_t end = strcspn(path, "$"), start = 0; start < length;) {
        ClassEntry *found =
            class ? java_own_class(checker, class,
                                   java_word(&checker->words, path + start, end - start)->text)
                  : java_top_level_class(checker, path, end);
        if (!found && end == length)
            return NULL;
        if (found) {
            class = found;
            start = end + 1;
        }
        if (end < length)
            end += 1 + strcspn(path + end + 1, "$");
    }
    table_put(checker->arena, &checker->binary_names, name, class);
    return class;
}

const Declaration *java_compiled_header(Checker *checker, ClassEntry *class)
{
    const ClassFile *file = java_class_file(checker, class);
    if (!file || class->declaration->is_binary)
        return NULL;
    const Declaration *header = class_declaration(checker, file, class->class.name);
    JavaTypeList variables = full(class->type)->arguments;
    for (size_t i = 0; i < variables.count && i < header->type_parameters.count; i++) {
        const char *name = header->type_parameters.items[i]->name;
        if (name == full(variables.items[i])->name)
            continue;
        class->header_scope =
            java_scope_add(checker, class->header_scope, name, variables.items[i]);
        class->scope = java_scope_add(checker, class->scope, name, variables.items[i]);
    }
    return header;
}

static Syntax *syntax_new(Checker *checker, SyntaxKind kind, JavaTokenKind token, Span span)
{
    Syntax *syntax = NEW(checker->arena, Syntax);
    *syntax = (Syntax){.kind = kind, .token = token, .span = span, .name_span = span};
    return syntax;
}

/* A text that is not plain is spelt as a text block, whose characters count as not known. */
static Syntax *string_literal(Checker *checker, const char *text, Span class)
{
    bool is_plain = true;
    for (const char *at = text; *at; at++)
        is_plain &= *at >= ' ' && *at <= '~' && *at != '"' && *at != '\\';
    const char *spelling = arena_format(checker->arena, "\"%s\"", is_plain ? text : "\"");
    const Source *source =
        source_new(checker->arena, class.source->path, spelling, strlen(spelling));
    return syntax_new(checker, SYNTAX_LITERAL, JT_STRING_LITERAL,
                      (Span){source, 0, source->length});
}

static Syntax *floating_literal(Checker *checker, int64_t bits, bool is_single, Span span)
{
    union {
        int64_t bits;
        double number;
    } wide = {bits};
    union {
        int32_t bits;
        float number;
    } narrow = {(int32_t)bits};
    Syntax *literal =
        syntax_new(checker, SYNTAX_LITERAL, is_single ? JT_FLOAT_LITERAL : JT_DOUBLE_LITERAL, span);
    literal->number = floating_encode(is_single ? narrow.number : wide.number);
    return literal;
}

/* The literal that a source would have, or NULL. */
static Syntax *constant_value(Checker *checker, const CompiledMember *field, Span span)
{
    char type = field->signature[0];
    if (field->text && strcmp(field->signature, "Ljava/lang/String;") == 0)
        return string_literal(checker, field->text, span);
    if (!field->has_number || !strchr("BCDFIJSZ", type))
        return NULL;
    if (type == 'F' || type == 'D')
        return floating_literal(checker, field->number, type == 'F', span);
    JavaTokenKind truth = field->number ? JT_TRUE : JT_FALSE;
    JavaTokenKind number = type == 'J' ? JT_LONG_LITERAL : JT_INT_LITERAL;
    Syntax *literal = syntax_new(checker, SYNTAX_LITERAL, type == 'Z' ? truth : number, span);
    literal->number = field->number;
    return literal;
}

FieldEntry *java_own_field(Checker *checker, ClassEntry *class, const char *name)
{
    java_complete_class(checker, class);
    FieldEntry *entry = table_get(&class->fields, name);
    for (size_t i = 0; !entry && class->file && i < class->file->fields.count; i++) {
        const CompiledMember *field = &class->file->fields.items[i];
        if (strcmp(field->name, name) != 0)
            continue;
        Span span = class->class.span;
        Declaration *declaration =
            declaration_new(checker, DECLARATION_VARIABLE, name, field->flags, span);
        signature_read(&checker->words, SIGNATURE_FIELD, field->signature, declaration);
        declaration->value = constant_value(checker, field, span);
        entry = java_add_field(checker, class, declaration,
                               java_resolve_type(checker, class->scope, declaration->type));
    }
    return entry;
}

static Declaration *method_declaration(Checker *checker, const ClassEntry *class,
                                       const CompiledMember *method)
{
    bool is_constructor = method->name[0] == '<';
    Span span = class->class.span;
    Declaration *declaration = declaration_new(
        checker, is_constructor ? DECLARATION_CONSTRUCTOR : DECLARATION_METHOD,
        is_constructor ? class->class.name : java_intern(&checker->words, method->name),
        method->flags, span);
    declaration->modifiers |= MODIFIER_NATIVE;
    signature_read(&checker->words, SIGNATURE_METHOD, method->signature, declaration);
    DeclarationList *parameters = &declaration->parameters;
    /* Only a descriptor lists the enclosing instance. */
    if (is_constructor && class->is_inner && !method->is_generic && parameters->count > 0)
        *parameters = (DeclarationList){parameters->items + 1, parameters->count - 1, 0};
    for (size_t i = 0; i < parameters->count; i++) {
        Declaration *parameter = parameters->items[i];
        parameter->name = java_intern(&checker->words, arena_format(checker->arena, "arg%zu", i));
        parameter->is_variadic =
            method->flags & FLAG_VARARGS && parameter->type->kind == SYNTAX_ARRAY_TYPE;
    }
    bool has_throws = declaration->types.count > 0;
    for (size_t i = 0; !has_throws && i < method->exceptions.count; i++) {
        Syntax *thrown = syntax_new(checker, SYNTAX_NAMED_TYPE, JT_CLASS, span);
        thrown->name = java_intern(&checker->words, method->exceptions.items[i]);
        PUSH(checker->arena, &declaration->types, thrown);
    }
    return declaration;
}

bool java_is_placeholder(const ClassEntry *class, const Declaration *member)
{
    return class->file && member->modifiers & MODIFIER_NATIVE && !member->annotations.count;
}

static bool stands_for(const ClassEntry *class, const Declaration *member,
                       const MethodEntry *method)
{
    return member->name == method->name && java_is_placeholder(class, member) &&
           member->parameters.count == method->parameter_types.count;
}

static Declaration *placeholder_for(const ClassEntry *class, const MethodEntry *method)
{
    DeclarationList members = class->declaration->members;
    for (size_t i = 0; i < members.count; i++)
        if (stands_for(class, members.items[i], method))
            return members.items[i];
    return NULL;
}

static MethodEntry *find_same(Checker *checker, const ClassEntry *class, MethodEntry *overloads,
                              const MethodEntry *method)
{
    while (overloads && !java_same_signature(checker, class->type, overloads, method))
        overloads = overloads->next_overload;
    return overloads;
}

/* A model that leaves out a method which it inherits from another model says that the meaning is
 * the same. */
static bool inherits_description(Checker *checker, const ClassEntry *class,
                                 const MethodEntry *method)
{
    if (class->declaration->is_binary || method->method.is_static || placeholder_for(class, method))
        return false;
    for (size_t i = 1; i < class->ancestors.count; i++) {
        ClassEntry *ancestor = class_entry(class->ancestors.items[i]->class);
        const MethodEntry *same =
            find_same(checker, class, java_own_methods(checker, ancestor, method->name), method);
        if (same && !(same->declaration->modifiers & MODIFIER_NATIVE))
            return java_same_erasure(
                method->result_type,
                java_member_type(checker, class->type, &ancestor->class, same->result_type));
        if (same && !ancestor->class.is_interface)
            return false;
    }
    return false;
}

static void join_method(Checker *checker, ClassEntry *class, const CompiledMember *compiled,
                        Table *replaced_placeholders)
{
    MethodEntry *method =
        java_new_method(checker, class, method_declaration(checker, class, compiled));
    bool is_plain = method->method.kind == METHOD_PLAIN;
    MethodEntryList constructors = class->constructors;
    MethodEntry *overloads = is_plain             ? table_get(&class->methods, method->name)
                             : constructors.count ? constructors.items[constructors.count - 1]
                                                  : NULL;
    MethodEntry *described = find_same(checker, class, overloads, method);
    DeclarationList members = class->declaration->members;
    for (size_t i = 0; i < members.count; i++)
        if (stands_for(class, members.items[i], method))
            table_put(checker->arena, replaced_placeholders, members.items[i], method);
    if (described)
        described->is_abstract = method->is_abstract;
    else if (!is_plain || !inherits_description(checker, class, method))
        java_enter_method(checker, class, method);
}

static void join_methods(Checker *checker, ClassEntry *class, const char *name,
                         const char *compiled_name)
{
    java_complete_class(checker, class);
    if (!class->file || table_get(&class->joined_names, name))
        return;
    table_put(checker->arena, &class->joined_names, name, name);
    Table replaced_placeholders = {0};
    for (size_t i = 0; i < class->file->methods.count; i++)
        if (strcmp(class->file->methods.items[i].name, compiled_name) == 0)
            join_method(checker, class, &class->file->methods.items[i], &replaced_placeholders);
    DeclarationList members = class->declaration->members;
    for (size_t i = 0; i < members.count; i++)
        if (members.items[i]->name == name && java_is_placeholder(class, members.items[i]) &&
            !table_get(&replaced_placeholders, members.items[i]))
            java_add_method(checker, class, members.items[i]);
}

MethodEntry *java_own_methods(Checker *checker, ClassEntry *class, const char *name)
{
    join_methods(checker, class, name, name);
    return table_get(&class->methods, name);
}

MethodEntryList java_constructors(Checker *checker, ClassEntry *class)
{
    join_methods(checker, class, class->class.name, "<init>");
    return class->constructors;
}

MethodEntryList java_abstract_methods(Checker *checker, ClassEntry *class)
{
    java_complete_class(checker, class);
    for (size_t i = 0; class->file && i < class->file->methods.count; i++)
        if (class->file->methods.items[i].flags & FLAG_ABSTRACT)
            java_own_methods(checker, class,
                             java_intern(&checker->words, class->file->methods.items[i].name));
    MethodEntryList found = {0};
    for (size_t i = 0; i < class->all_methods.count; i++)
        if (class->all_methods.items[i]->is_abstract)
            PUSH(checker->arena, &found, class->all_methods.items[i]);
    return found;
}
