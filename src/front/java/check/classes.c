/* The class table. A class is named first, then extended with its supertypes, and then completed
 * with its members; the last two happen when something first needs them. */
#include "front/java/check/types.h"

#include <string.h>

JavaTypeList java_declare_type_variables(Checker *checker, DeclarationList parameters,
                                         ClassEntry *declarer, const TypeScope **scope)
{
    JavaTypeList variables = {0};
    for (size_t i = 0; i < parameters.count; i++) {
        FullType *variable = java_type_new(checker, JAVA_CLASS, checker->program->object);
        variable->name = parameters.items[i]->name;
        variable->declarer = declarer;
        PUSH(checker->arena, &variables, &variable->erased);
        *scope = java_scope_add(checker, *scope, variable->name, &variable->erased);
    }
    return variables;
}

/* Whether `bound` is `variable`, is bounded by it, or by too long a chain of variables. */
static bool leads_to(const JavaType *bound, const JavaType *variable)
{
    for (int steps = 0; bound != variable && steps < JAVA_NESTING_LIMIT; steps++) {
        if (full(bound)->bounds.count == 0)
            return false;
        bound = full(bound)->bounds.items[0];
    }
    return true;
}

void java_bound_type_variables(Checker *checker, DeclarationList parameters, JavaTypeList variables,
                               const TypeScope *scope)
{
    for (size_t i = 0; i < parameters.count; i++) {
        FullType *variable = (FullType *)variables.items[i];
        SyntaxList written = parameters.items[i]->types;
        for (size_t j = 0; j < written.count; j++) {
            const JavaType *bound = java_resolve_type(checker, scope, written.items[j]);
            if (bound->kind != JAVA_CLASS || leads_to(bound, &variable->erased) ||
                (j > 0 && full(bound)->declarer))
                java_report(checker, SEVERITY_ERROR, written.items[j]->span,
                            "this cannot be the bound of '%s'", variable->name);
            else
                PUSH(checker->arena, &variable->bounds, bound);
        }
        if (variable->bounds.count == 0)
            PUSH(checker->arena, &variable->bounds, class_entry(checker->program->object)->raw);
    }
    for (size_t i = 0; i < variables.count; i++)
        ((FullType *)variables.items[i])->erased.class =
            java_erasure(checker, variables.items[i])->class;
}

static void name_class(Checker *checker, ClassEntry *entry, ClassEntry *outer, const Unit *unit)
{
    Class *class = &entry->class;
    class->name = entry->declaration->name;
    if (!class->name) {
        ClassEntry *named = outer;
        while (!named->declaration->name)
            named = class_entry(named->class.outer);
        class->name =
            arena_format(checker->arena, "%s$%d", named->class.name, ++named->anonymous_count);
    }
    class->package = unit->package;
    const char *prefix = outer ? outer->class.full_name : unit->package;
    class->full_name =
        *prefix ? arena_format(checker->arena, "%s.%s", prefix, class->name) : class->name;
}

static void declare_member_classes(Checker *checker, ClassEntry *entry)
{
    for (size_t i = 0; i < entry->declaration->members.count; i++) {
        Declaration *member = entry->declaration->members.items[i];
        if (member->kind > DECLARATION_RECORD)
            continue;
        if (table_get(&entry->classes, member->name))
            java_report(checker, SEVERITY_ERROR, member->name_span,
                        "the class '%s' is declared twice", member->name);
        ClassEntry *nested = java_declare_class(checker, member, entry->scope, entry);
        nested->class.access = java_access(member->modifiers, &entry->class);
        nested->is_inner = member->kind == DECLARATION_CLASS && !entry->class.is_interface &&
                           !(member->modifiers & MODIFIER_STATIC);
        table_put(checker->arena, &entry->classes, member->name, nested);
    }
}

ClassEntry *java_declare_class(Checker *checker, Declaration *declaration, const TypeScope *scope,
                               ClassEntry *outer)
{
    ClassEntry *entry = NEW(checker->arena, ClassEntry);
    bool is_interface = declaration->kind == DECLARATION_INTERFACE;
    entry->class = (Class){
        .span = declaration->name_span,
        .access = java_access(declaration->modifiers, NULL),
        .is_interface = is_interface,
        .is_abstract = is_interface || declaration->modifiers & MODIFIER_ABSTRACT,
        .is_final =
            declaration->modifiers & MODIFIER_FINAL || declaration->kind == DECLARATION_RECORD,
        .is_enum = declaration->kind == DECLARATION_ENUM,
        .is_record = declaration->kind == DECLARATION_RECORD,
        .is_library = scope->unit->is_library,
        .is_compiled = declaration->is_binary,
        .outer = outer ? &outer->class : NULL,
        .modifier_annotations = declaration->modifier_annotations,
        .annotations = declaration->annotations,
    };
    entry->declaration = declaration;
    declaration->class = &entry->class;
    name_class(checker, entry, outer, scope->unit);
    entry->raw = &java_type_new(checker, JAVA_CLASS, &entry->class)->erased;
    if (outer && declaration->name)
        scope = java_scope_add(checker, scope, declaration->name, entry->raw);
    FullType *generic = java_type_new(checker, JAVA_CLASS, &entry->class);
    generic->arguments =
        java_declare_type_variables(checker, declaration->type_parameters, entry, &scope);
    entry->type = &generic->erased;
    entry->header_scope = scope;
    TypeScope *inside = NEW(checker->arena, TypeScope);
    *inside = (TypeScope){scope, scope->unit, scope->file_types, .class = entry};
    entry->scope = inside;
    PUSH(checker->arena, &entry->ancestors, entry->type);
    if (!entry->class.is_library)
        PUSH(checker->arena, &checker->user_classes, entry);
    declare_member_classes(checker, entry);
    return entry;
}

static bool has_ancestor(const ClassEntry *class, const Class *ancestor)
{
    for (size_t i = 0; i < class->ancestors.count; i++)
        if (class->ancestors.items[i]->class == ancestor)
            return true;
    return false;
}

static void add_missing_ancestor(Checker *checker, ClassEntry *class, const char *name)
{
    for (size_t i = 0; i < class->missing_ancestors.count; i++)
        if (class->missing_ancestors.items[i] == name)
            return;
    PUSH(checker->arena, &class->missing_ancestors, name);
}

static void inherit_ancestors(Checker *checker, ClassEntry *class, const JavaType *type)
{
    const ClassEntry *super = class_entry(type->class);
    for (size_t i = 0; i < super->ancestors.count; i++) {
        const Class *ancestor = super->ancestors.items[i]->class;
        if (!has_ancestor(class, ancestor))
            PUSH(checker->arena, &class->ancestors, java_as_super(checker, type, ancestor));
    }
    for (size_t i = 0; i < super->missing_ancestors.count; i++)
        add_missing_ancestor(checker, class, super->missing_ancestors.items[i]);
    class->has_missing_superclass |= super->has_missing_superclass;
    class->has_foreign_interface |= super->has_foreign_interface;
}

void java_add_supertype(Checker *checker, ClassEntry *class, const JavaType *type)
{
    if (full(type)->is_missing) {
        if (!java_is_marker(type))
            add_missing_ancestor(checker, class, full(type)->name);
        return;
    }
    ClassEntry *super = class_entry(type->class);
    java_extend_class(checker, super);
    if (super->class.is_interface)
        PUSH(checker->arena, &class->class.interfaces, &super->class);
    else
        class->class.super = &super->class;
    inherit_ancestors(checker, class, type);
    if (super->is_extending || super->is_incomplete) {
        class->is_incomplete = true;
        PUSH(checker->arena, &checker->early_heirs, (EarlyHeir){class, type});
    }
}

/* Naming a class in a header may extend it, and so a subclass of the one whose header that is. */
static void complete_early_heirs(Checker *checker)
{
    for (bool has_grown = true; has_grown;) {
        has_grown = false;
        for (size_t i = 0; i < checker->early_heirs.count; i++) {
            EarlyHeir heir = checker->early_heirs.items[i];
            size_t known = heir.class->ancestors.count + heir.class->missing_ancestors.count;
            inherit_ancestors(checker, heir.class, heir.type);
            has_grown |= heir.class->ancestors.count + heir.class->missing_ancestors.count > known;
        }
    }
    for (; checker->early_heirs.count > 0; checker->early_heirs.count--)
        checker->early_heirs.items[checker->early_heirs.count - 1].class->is_incomplete = false;
}

static const char *supertype_problem(Checker *checker, const ClassEntry *class,
                                     const JavaType *type, bool wants_interface)
{
    if (type->kind != JAVA_CLASS || full(type)->declarer)
        return "is not a class";
    if (type->class->is_interface != wants_interface)
        return wants_interface ? "is not an interface" : "is an interface, not a class";
    if (type->class->is_final)
        return "is final";
    ClassEntry *super = class_entry(type->class);
    if (checker->depth < JAVA_NESTING_LIMIT)
        java_extend_class(checker, super);
    if (checker->depth >= JAVA_NESTING_LIMIT || super->ancestors.count > JAVA_NESTING_LIMIT)
        return "has too many supertypes";
    bool is_cycle = super->is_incomplete ? class_is_subtype(&super->class, &class->class)
                                         : has_ancestor(super, &class->class);
    return is_cycle ? "would inherit from itself" : NULL;
}

/* With no JDK at hand, whether the imports say that a missing type is one of the JDK's. */
static bool is_of_absent_jdk(const Checker *checker, const Unit *unit, const Syntax *syntax)
{
    while (syntax->left)
        syntax = syntax->left;
    bool is_imported = unit->is_library || strcmp(syntax->name, "java") == 0 ||
                       strcmp(syntax->name, "AutoCloseable") == 0;
    for (size_t i = 0; i < unit->imports.count; i++) {
        Import import = unit->imports.items[i];
        bool is_java = strncmp(import.path, "java.", strlen("java.")) == 0;
        if (import.name == syntax->name)
            return is_java && !checker->has_jdk;
        is_imported |= is_java && !import.name;
    }
    return is_imported && !checker->has_jdk;
}

static void add_written_supertype(Checker *checker, ClassEntry *class, const Syntax *syntax,
                                  bool is_interface)
{
    const JavaType *type = java_resolve_type(checker, class->header_scope, syntax);
    const char *problem = NULL;
    if (full(type)->is_missing)
        class->has_missing_superclass |= !is_interface;
    else
        problem = supertype_problem(checker, class, type, is_interface);
    if (full(type)->is_missing && is_interface && !java_is_marker(type))
        class->has_foreign_interface |= !is_of_absent_jdk(checker, class->scope->unit, syntax);
    class->has_missing_superclass |= problem && class->file && !is_interface;
    if (problem && class->file)
        java_add_supertype(checker, class, checker->broken);
    else if (problem)
        java_report(checker, SEVERITY_ERROR, syntax->span, "'%s' %s", java_type_name(checker, type),
                    problem);
    else
        java_add_supertype(checker, class, type);
}

static const JavaType *implicit_superclass(Checker *checker, const ClassEntry *class)
{
    if (class->declaration->kind == DECLARATION_RECORD)
        return java_library_class(checker, "java.lang.Record")->raw;
    if (class->has_missing_superclass)
        return java_library_class(checker, "java.lang.MissingClass")->raw;
    if (!class->class.is_enum)
        return class_entry(checker->program->object)->raw;
    FullType *type =
        java_type_new(checker, JAVA_CLASS, &java_library_class(checker, "java.lang.Enum")->class);
    PUSH(checker->arena, &type->arguments, class->raw);
    return &type->erased;
}

static void add_written_supertypes(Checker *checker, ClassEntry *class,
                                   const Declaration *declaration)
{
    if (declaration->type)
        add_written_supertype(checker, class, declaration->type, false);
    if (!class->class.super && &class->class != checker->program->object)
        java_add_supertype(checker, class, implicit_superclass(checker, class));
    for (size_t i = 0; i < declaration->types.count; i++)
        add_written_supertype(checker, class, declaration->types.items[i], true);
}

/* Those that a model has beside its class file's. */
static void add_internal_interfaces(Checker *checker, ClassEntry *class)
{
    SyntaxList written = class->declaration->types;
    for (size_t i = 0; i < written.count; i++) {
        const JavaType *type = java_resolve_type(checker, class->header_scope, written.items[i]);
        if (type->class->is_library && !java_class_file(checker, class_entry(type->class)))
            java_add_supertype(checker, class, type);
    }
}

static void extend_waiting(Checker *checker)
{
    checker->extending++;
    if (checker->extending == 1)
        complete_early_heirs(checker);
    while (checker->extending == 1 && checker->waiting.count > 0) {
        java_extend_class(checker, checker->waiting.items[--checker->waiting.count]);
        complete_early_heirs(checker);
    }
    checker->extending--;
}

void java_extend_soon(Checker *checker, ClassEntry *class)
{
    PUSH(checker->arena, &checker->waiting, class);
    extend_waiting(checker);
}

void java_extend_class(Checker *checker, ClassEntry *class)
{
    if (class->stage >= STAGE_EXTENDED)
        return;
    class->stage = STAGE_EXTENDED;
    class->is_extending = true;
    checker->depth++;
    checker->extending++;
    for (Class *inner = &class->class; java_needs_enclosing(inner); inner = inner->outer)
        ((FullType *)class_entry(inner)->type)->enclosing = class_entry(inner->outer)->type;
    if (!class->class.is_library)
        java_name_supertypes(checker, class);
    const Declaration *compiled = java_compiled_header(checker, class);
    add_written_supertypes(checker, class, compiled ? compiled : class->declaration);
    if (compiled)
        add_internal_interfaces(checker, class);
    class->is_extending = false;
    java_bound_type_variables(checker, class->declaration->type_parameters,
                              full(class->type)->arguments, class->header_scope);
    checker->extending--;
    checker->depth--;
    extend_waiting(checker);
}

bool java_has_unknown_supertype(const ClassEntry *class)
{
    for (size_t i = 0; i < class->ancestors.count; i++) {
        const ClassEntry *ancestor = class_entry(class->ancestors.items[i]->class);
        if (ancestor->class.is_library && ancestor->class.super && !ancestor->file &&
            ancestor->class.access == ACCESS_PUBLIC)
            return true;
    }
    return class->missing_ancestors.count > 0;
}

bool java_is_open(const ClassEntry *class)
{
    for (size_t i = 0; i < class->ancestors.count; i++) {
        const Class *ancestor = class->ancestors.items[i]->class;
        if (ancestor->is_library && (ancestor->super || i == 0))
            return true;
    }
    return class->missing_ancestors.count > 0;
}
