#include "front/java/check/generated.h"

#include "front/java/check/types.h"

#include <ctype.h>
#include <string.h>

static bool has_text(Span span, const char *text)
{
    return memmem(span.source->text + span.start, span.end - span.start, text, strlen(text));
}

static bool is_processed(const ClassEntry *class)
{
    if (class->class.is_library)
        return false;
    const Unit *unit = class->scope->unit;
    bool imports = false;
    for (size_t i = 0; i < unit->imports.count; i++)
        imports |= strncmp(unit->imports.items[i].path, "lombok", strlen("lombok")) == 0;
    return has_text(class->declaration->span, imports ? "@" : "@lombok.");
}

bool java_may_have_generated_members(const Class *class)
{
    for (; class; class = class->outer)
        for (const Class *super = class; super; super = super->super)
            if (is_processed((const ClassEntry *)super))
                return true;
    return false;
}

static void refuse(Checker *checker, MethodEntry *entry, const char *reason)
{
    java_refuse_method(&entry->method, entry->method.span,
                       arena_format(checker->arena, "%s, %s", entry->method.name, reason));
}

static bool is_accessor_of(const char *method, const char *field)
{
    static const char *const prefixes[] = {"", "get", "is", "set", "with"};
    if (strncmp(field, "is", 2) == 0 && isupper((unsigned char)field[2]))
        field += 2;
    for (size_t i = 0; i < COUNT_OF(prefixes); i++) {
        size_t length = strlen(prefixes[i]);
        if (strncmp(method, prefixes[i], length) == 0 && strcasecmp(method + length, field) == 0)
            return true;
    }
    return false;
}

static bool may_be_generated(const ClassEntry *class, const MethodEntry *inherited)
{
    static const char *const names[] = {"equals", "hashCode", "toString", "canEqual"};
    if (inherited->method.kind != METHOD_PLAIN || inherited->method.is_static ||
        inherited->method.access == ACCESS_PRIVATE || inherited->parameter_types.count > 1 ||
        inherited->declaration->modifiers & MODIFIER_FINAL)
        return false;
    for (const MethodEntry *own = table_get(&class->methods, inherited->name); own;
         own = own->next_overload)
        if (own->parameter_types.count == inherited->parameter_types.count)
            return false;
    for (size_t i = 0; i < COUNT_OF(names); i++)
        if (strcmp(inherited->name, names[i]) == 0)
            return true;
    for (size_t i = 0; i < class->class.fields.count; i++)
        if (is_accessor_of(inherited->name, class->class.fields.items[i]->name))
            return true;
    return false;
}

static void add_override(Checker *checker, ClassEntry *class, const MethodEntry *inherited,
                         const char *reason)
{
    Span span = class->class.span;
    Declaration *declaration = NEW(checker->arena, Declaration);
    *declaration = (Declaration){.kind = DECLARATION_METHOD,
                                 .modifiers = MODIFIER_PUBLIC | MODIFIER_NATIVE,
                                 .name = inherited->name,
                                 .name_span = span,
                                 .span = span,
                                 .is_implicit = true};
    MethodEntry *entry = java_new_method(checker, class, declaration);
    Class *owner = inherited->method.owner;
    entry->result_type = java_member_type(checker, class->type, owner, inherited->result_type);
    if (inherited->method.result)
        entry->method.result = java_variable_new(checker, "result", span, entry->result_type);
    for (size_t i = 0; i < inherited->parameter_types.count; i++) {
        const JavaType *type =
            java_member_type(checker, class->type, owner, inherited->parameter_types.items[i]);
        java_add_parameter(checker, entry, java_variable_new(checker, "value", span, type));
        PUSH(checker->arena, &entry->parameter_types, type);
    }
    java_sign_method(checker, entry);
    java_enter_method(checker, class, entry);
    refuse(checker, entry, reason);
}

/* These add code to a body, or take the initialisers out of a constructor. */
static bool is_rewritten(const ClassEntry *class, const MethodEntry *entry)
{
    Span span = entry->method.extent;
    return has_text(span, "NonNull") || has_text(span, "Cleanup") ||
           (entry->method.kind == METHOD_CONSTRUCTOR &&
            has_text(class->declaration->span, "Builder.Default"));
}

static bool is_declared_by_class(Checker *checker, ClassEntry *class, const MethodEntry *inherited)
{
    for (Class *owner = &class->class; owner && !owner->is_library; owner = owner->super)
        for (const MethodEntry *own =
                 java_own_methods(checker, class_entry(owner), inherited->name);
             own; own = own->next_overload)
            if (java_same_signature(checker, class->type, own, inherited))
                return true;
    return false;
}

void java_add_unseen_implementations(Checker *checker, ClassEntry *class)
{
    for (size_t i = 1; class->has_missing_superclass && i < class->ancestors.count; i++) {
        ClassEntry *ancestor = class_entry(class->ancestors.items[i]->class);
        if (class->class.is_library || !ancestor->class.is_interface || ancestor->class.is_library)
            continue;
        java_complete_class(checker, ancestor);
        for (size_t j = 0; j < ancestor->all_methods.count; j++) {
            const MethodEntry *method = ancestor->all_methods.items[j];
            if (!method->method.is_static && method->method.access == ACCESS_PUBLIC &&
                !is_declared_by_class(checker, class, method))
                add_override(checker, class, method, "which a missing superclass may implement");
        }
    }
}

void java_add_generated_members(Checker *checker, ClassEntry *class)
{
    if (!is_processed(class))
        return;
    for (size_t i = 0; i < class->all_methods.count; i++)
        if (is_rewritten(class, class->all_methods.items[i]))
            refuse(checker, class->all_methods.items[i], "to which Lombok may add code");
    for (size_t i = 1; !class->class.is_interface && i < class->ancestors.count; i++) {
        ClassEntry *ancestor = class_entry(class->ancestors.items[i]->class);
        java_complete_class(checker, ancestor);
        for (size_t j = 0; j < ancestor->all_methods.count; j++)
            if (may_be_generated(class, ancestor->all_methods.items[j]))
                add_override(checker, class, ancestor->all_methods.items[j], JAVA_GENERATED);
    }
}
