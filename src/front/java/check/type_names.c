/* What the name of a type means: type variables, nested classes, imports and packages (JLS 6.5). */
#include "front/java/check/generated.h"
#include "front/java/check/types.h"
#include "front/java/library/models.h"

#include <string.h>

const TypeScope *java_file_scope(Checker *checker, const Unit *unit)
{
    TypeScope *scope = NEW(checker->arena, TypeScope);
    scope->unit = unit;
    scope->file_types = NEW(checker->arena, Table);
    return scope;
}

const TypeScope *java_scope_add(Checker *checker, const TypeScope *outer, const char *name,
                                const JavaType *type)
{
    TypeScope *scope = NEW(checker->arena, TypeScope);
    *scope = (TypeScope){outer, outer->unit, outer->file_types, name, type, NULL};
    return scope;
}

/* For a class whose ancestors are not all known yet. They may still form a cycle. */
static ClassEntry *find_in_named_supertypes(Checker *checker, ClassEntry *class, const char *name)
{
    ClassEntryList named = class->named_supertypes;
    class->named_supertypes = (ClassEntryList){0};
    ClassEntry *found = NULL;
    for (size_t i = 0; !found && i < named.count; i++) {
        found = java_find_member_class(checker, named.items[i], name);
        if (found && (found->class.access == ACCESS_PRIVATE ||
                      (found->class.access == ACCESS_PACKAGE &&
                       found->class.package != class->class.package)))
            found = NULL;
    }
    class->named_supertypes = named;
    return found;
}

ClassEntry *java_find_member_class(Checker *checker, ClassEntry *class, const char *name)
{
    ClassEntry *own = java_own_class(checker, class, name);
    if (own)
        return own;
    java_extend_class(checker, class);
    const Class *hider = NULL; /* the first that declares the name and does not pass it on */
    for (size_t i = 1; i < class->ancestors.count; i++) {
        Class *owner = class->ancestors.items[i]->class;
        ClassEntry *found = java_own_class(checker, class_entry(owner), name);
        if (!found || (hider && class_is_subtype(hider, owner)))
            continue;
        if (java_is_inherited(&class->class, owner, found->class.access))
            return found;
        if (!hider)
            hider = owner;
    }
    ClassList interfaces = java_interfaces_below(checker, &class->class, hider);
    for (size_t i = 0; !own && i < interfaces.count; i++)
        own = java_find_member_class(checker, class_entry(interfaces.items[i]), name);
    bool is_early = class->is_extending || class->is_incomplete;
    return !own && is_early ? find_in_named_supertypes(checker, class, name) : own;
}

ClassEntry *java_top_level_class(Checker *checker, const char *path, size_t length)
{
    ClassEntry *class = name_table_get(&checker->classes, path, length);
    if (!class)
        class = java_load_model(checker, path, length);
    return class ? class : java_compiled_class(checker, path, length);
}

/* Of the classes of one name, a module means its own. Which a third module means is not known. */
static ClassEntry *of_module(ClassEntry *class, const Unit *from)
{
    if (!class || !class->namesake)
        return class;
    while (class && (!from || class->class.span.source->module != from->source->module))
        class = class->namesake;
    return class;
}

ClassEntry *java_find_class(Checker *checker, const char *path)
{
    return java_find_class_from(checker, NULL, path);
}

ClassEntry *java_find_class_from(Checker *checker, const Unit *from, const char *path)
{
    ClassEntry *class = NULL;
    for (const char *part = path; *part;) {
        size_t length = strcspn(part, ".");
        if (!class) {
            class = of_module(java_top_level_class(checker, path, (size_t)(part - path) + length),
                              from);
        } else {
            const char *name = java_word(&checker->words, part, length)->text;
            class = java_find_member_class(checker, class, name);
            if (!class)
                return NULL;
        }
        part += length + (part[length] == '.');
    }
    return class;
}

static const JavaType *find_in(Checker *checker, const Unit *unit, const char *path,
                               const char *name, bool on_demand)
{
    ClassEntry *class = java_find_class_from(
        checker, unit, *path ? arena_format(checker->arena, "%s.%s", path, name) : name);
    if (!class || class->class.access == ACCESS_PUBLIC)
        return class ? class->raw : NULL;
    bool is_hidden =
        class->class.is_library && !java_class_file(checker, class)
            ? !unit->is_library
            : on_demand && !java_is_importable(unit, &class->class, class->class.access);
    return is_hidden ? NULL : class->raw;
}

static const JavaType *missing_named(Checker *checker, const char *name)
{
    FullType *type = table_get(&checker->missing, name);
    if (!type) {
        type = java_type_new(checker, JAVA_CLASS, checker->program->object);
        type->name = type->erased.missing = name;
        type->is_missing = true;
        table_put(checker->arena, &checker->missing, name, type);
    }
    return &type->erased;
}

/* A path may lack the part that an import supplies. */
static void note_missing_path(Checker *checker, const char *name, const char *path)
{
    const char *first = table_get(&checker->missing_paths, name);
    if (!first) {
        table_put(checker->arena, &checker->missing_paths, name, path);
        return;
    }
    size_t shared = strlen(first) < strlen(path) ? strlen(first) : strlen(path);
    if (strcmp(first + strlen(first) - shared, path + strlen(path) - shared) != 0)
        table_put(checker->arena, &checker->missing_twice, name, name);
}

/* Only a static import brings in the classes that a class inherits, and it leaves the inner ones.
 */
static const JavaType *find_imported(Checker *checker, const Unit *unit, Import import,
                                     const char *name)
{
    const JavaType *found =
        find_in(checker, unit, import.path, name, import.is_static || !import.name);
    const Class *outer = found ? found->class->outer : NULL;
    if (outer && import.is_static)
        return class_entry(found->class)->is_inner ? NULL : found;
    return outer && !import.name && strcmp(outer->full_name, import.path) != 0 ? NULL : found;
}

static const JavaType *find_in_file(Checker *checker, const Unit *unit, const char *name)
{
    const JavaType *found = NULL;
    for (size_t i = 0; !found && i < unit->imports.count; i++) {
        const Import *import = &unit->imports.items[i];
        if (import->name != name)
            continue;
        found = find_imported(checker, unit, *import, name);
        if (!found && !(import->is_static && java_find_class_from(checker, unit, import->path))) {
            note_missing_path(checker, name, import->path);
            found = missing_named(checker, name);
        }
    }
    if (!found)
        found = find_in(checker, unit, unit->package, name, false);
    for (size_t i = 0; !found && i < unit->imports.count; i++)
        if (!unit->imports.items[i].name)
            found = find_imported(checker, unit, unit->imports.items[i], name);
    return found ? found : find_in(checker, unit, "java.lang", name, true);
}

/* For runs with no JDK: the member classes of its maps, whose names programs often use too. */
static bool inherits_from_map(const ClassEntry *class, const char *name)
{
    if (strcmp(name, "Entry") != 0 && strcmp(name, "SimpleEntry") != 0)
        return false;
    bool is_map = false;
    for (size_t i = 1; i < class->ancestors.count; i++)
        is_map |= java_is_class(class->ancestors.items[i], "java.util.Map");
    for (size_t i = 0; i < class->missing_ancestors.count; i++)
        is_map |= strstr(class->missing_ancestors.items[i], "Map") != NULL;
    return is_map;
}

/* For javac, a class's type variable hides a class that it inherits, but not one that it declares.
 */
static bool is_hidden_by_variable(const ClassEntry *class, const ClassEntry *member)
{
    JavaTypeList variables = full(class->type)->arguments;
    for (size_t i = 0; member->class.outer != &class->class && i < variables.count; i++)
        if (full(variables.items[i])->name == member->class.name)
            return true;
    return false;
}

const JavaType *java_find_type(Checker *checker, const TypeScope *scope, const char *name)
{
    for (; scope->outer; scope = scope->outer) {
        if (scope->name == name && scope->type->class && scope->type->class->outer)
            return java_enclose(checker, class_entry(scope->type->class->outer)->type, scope->type);
        if (scope->name == name)
            return scope->type;
        ClassEntry *member =
            scope->class ? java_find_member_class(checker, scope->class, name) : NULL;
        if (member && !is_hidden_by_variable(scope->class, member))
            return java_enclose(checker, scope->class->type, member->raw);
        if (scope->class && !checker->has_jdk && inherits_from_map(scope->class, name))
            return missing_named(checker, name);
    }
    const JavaType *type = table_get(scope->file_types, name);
    if (!type) {
        type = find_in_file(checker, scope->unit, name);
        table_put(checker->arena, scope->file_types, name, type ? type : checker->broken);
    }
    return type == checker->broken ? NULL : type;
}

static bool is_in_java_lang(const char *name)
{
    static const char *const names[] = {
        "Appendable",    "AutoCloseable", "Class",         "ClassLoader", "Cloneable",
        "Double",        "Float",         "Process",       "Readable",    "Runtime",
        "StackWalker",   "StrictMath",    "StringBuffer",  "Thread",      "ThreadGroup",
        "ThreadLocal",   "Void",          "StringBuilder", "Module",      "StackTraceElement",
        "ProcessBuilder"};
    for (size_t i = 0; i < COUNT_OF(names); i++)
        if (strcmp(name, names[i]) == 0)
            return true;
    return strstr(name, "Exception") || strstr(name, "Error");
}

static bool may_come_from_elsewhere(const TypeScope *scope, const char *name)
{
    for (size_t i = 0; i < scope->unit->imports.count; i++)
        if (!scope->unit->imports.items[i].name || scope->unit->imports.items[i].name == name)
            return true;
    for (; scope; scope = scope->outer)
        if (scope->class && scope->class->missing_ancestors.count > 0)
            return true;
    return is_in_java_lang(name);
}

/* With no scope, the name was qualified. */
const JavaType *java_missing_type(Checker *checker, const TypeScope *scope, const char *name,
                                  Span span)
{
    if (scope && !scope->unit->is_library && !table_get(&checker->missing, name) &&
        !may_come_from_elsewhere(scope, name)) {
        StringList names = {0};
        PUSH(checker->arena, &names, "Object");
        PUSH(checker->arena, &names, "String");
        for (size_t i = 0; i < checker->user_classes.count; i++)
            if (checker->user_classes.items[i]->class.name != name)
                PUSH(checker->arena, &names, checker->user_classes.items[i]->class.name);
        java_report(checker, SEVERITY_WARNING, span,
                    "the class '%s' is not in the files given, so its members cannot be used%s",
                    name, java_suggestion(checker, name, names));
    }
    return missing_named(checker, name);
}

/* A type; if there is none, the name is that of a package. */
typedef struct {
    const JavaType *type;
    const char *package;
} Qualifier;

static Qualifier resolve_qualifier(Checker *checker, const TypeScope *scope, const Syntax *syntax)
{
    const char *name = syntax->name;
    if (syntax->token == JT_CLASS) {
        const ClassEntry *class = java_class_by_binary_name(checker, name);
        const char *last = strrchr(name, '$') ? strrchr(name, '$') : strrchr(name, '/');
        name = last ? java_intern(&checker->words, last + 1) : name;
        return (Qualifier){class ? class->raw : missing_named(checker, name), name};
    }
    if (!syntax->left)
        return (Qualifier){java_find_type(checker, scope, name), name};
    Qualifier left = resolve_qualifier(checker, scope, syntax->left);
    if (!left.type) {
        const JavaType *type = find_in(checker, scope->unit, left.package, name, false);
        if (!type)
            note_missing_path(checker, name, left.package);
        return (Qualifier){type, arena_format(checker->arena, "%s.%s", left.package, name)};
    }
    ClassEntry *outer = class_entry(left.type->class);
    ClassEntry *member = java_find_member_class(checker, outer, name);
    if (member)
        return (Qualifier){java_enclose(checker, left.type, member->raw), name};
    note_missing_path(checker, name, syntax->left->name);
    if (java_is_open(outer) || java_may_have_generated_members(&outer->class))
        return (Qualifier){missing_named(checker, name), name};
    java_report(checker, SEVERITY_ERROR, syntax->name_span, "'%s' has no class '%s'",
                outer->class.name, name);
    return (Qualifier){checker->broken, name};
}

static void name_supertype(Checker *checker, ClassEntry *class, const Syntax *syntax)
{
    if (!syntax || syntax->kind == SYNTAX_PRIMITIVE_TYPE || syntax->kind == SYNTAX_ARRAY_TYPE ||
        checker->depth >= JAVA_NESTING_LIMIT)
        return;
    const JavaType *type = resolve_qualifier(checker, class->header_scope, syntax).type;
    if (type && !full(type)->name)
        PUSH(checker->arena, &class->named_supertypes, class_entry(type->class));
}

/* A type argument in a header may lead to a nested class whose own header names one that the outer
 * class inherits. */
void java_name_supertypes(Checker *checker, ClassEntry *class)
{
    name_supertype(checker, class, class->declaration->type);
    for (size_t i = 0; i < class->declaration->types.count; i++)
        name_supertype(checker, class, class->declaration->types.items[i]);
}

static const JavaType *resolve_argument(Checker *checker, const TypeScope *scope,
                                        const Syntax *syntax)
{
    const Syntax *written = syntax;
    if (syntax->kind == SYNTAX_WILDCARD)
        written = syntax->type ? syntax->type : syntax->right;
    const JavaType *type = written ? java_resolve_type(checker, scope, written)
                                   : class_entry(checker->program->object)->raw;
    if (written && !is_reference(type)) {
        java_report(checker, SEVERITY_ERROR, written->span,
                    "a type argument cannot be a primitive type");
        return NULL;
    }
    return written == syntax ? type
           : syntax->right   ? java_super_wildcard(checker, type)
                             : java_wildcard(checker, type);
}

const JavaType *java_apply_arguments(Checker *checker, const TypeScope *scope, const JavaType *type,
                                     const Syntax *syntax)
{
    size_t count = syntax->items.count;
    if (count == 0 || full(type)->is_broken)
        return type;
    bool fits =
        full(type)->is_missing ||
        (!full(type)->declarer && full(class_entry(type->class)->type)->arguments.count == count);
    if (!fits && syntax->token == JT_CLASS)
        return java_approximation(checker, type);
    if (!fits) {
        java_report(checker, SEVERITY_ERROR, syntax->span, "'%s' does not take %zu type argument%s",
                    syntax->name, count, count == 1 ? "" : "s");
        return type;
    }
    FullType *applied = arena_copy(checker->arena, type, sizeof *applied);
    for (size_t i = 0; i < count; i++) {
        const JavaType *argument = resolve_argument(checker, scope, syntax->items.items[i]);
        PUSH(checker->arena, &applied->arguments, argument);
    }
    return &applied->erased;
}

static const JavaType *resolve_primitive(const Checker *checker, JavaTokenKind token)
{
    static const JavaKind kinds[JT_WHILE + 1] = {
        [JT_VOID] = JAVA_VOID,   [JT_BOOLEAN] = JAVA_BOOLEAN, [JT_BYTE] = JAVA_BYTE,
        [JT_SHORT] = JAVA_SHORT, [JT_CHAR] = JAVA_CHAR,       [JT_INT] = JAVA_INT,
        [JT_LONG] = JAVA_LONG,   [JT_DOUBLE] = JAVA_FLOATING};
    return token == JT_FLOAT ? checker->single_float : checker->primitives[kinds[token]];
}

const JavaType *java_resolve_type(Checker *checker, const TypeScope *scope, const Syntax *syntax)
{
    if (syntax->kind == SYNTAX_PRIMITIVE_TYPE)
        return resolve_primitive(checker, syntax->token);
    if (syntax->kind == SYNTAX_ARRAY_TYPE) {
        const JavaType *element = java_resolve_type(checker, scope, syntax->type);
        if (element->kind != JAVA_VOID)
            return java_array_of(checker, element);
        java_report(checker, SEVERITY_ERROR, syntax->span, "there are no arrays of void");
        return checker->broken;
    }
    if (syntax->kind == SYNTAX_WILDCARD)
        return checker->broken;
    const JavaType *type = resolve_qualifier(checker, scope, syntax).type;
    if (!type)
        type = java_missing_type(checker, syntax->left ? NULL : scope, syntax->name,
                                 syntax->name_span);
    type = java_apply_arguments(checker, scope, type, syntax);
    if (!syntax->left || (syntax->left->items.count == 0 && syntax->token != JT_CLASS))
        return type;
    return java_enclose(checker, java_resolve_type(checker, scope, syntax->left), type);
}
