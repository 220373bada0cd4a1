#include "front/java/library/models.h"

#include "front/java/check/types.h"
#include "front/java/library/containers.h"
#include "front/java/library/mutable_keys.h"
#include "front/java/library/unseen.h"
#include "front/java/library/views.h"
#include "program/library.h"
#include "program/visit.h"

#include <string.h>

void java_use_named_models(Checker *checker)
{
    static const char *const owners[][2] = {
        {"equalFunc", "java.lang.Equality"},        {"compareRank", "java.lang.Comparable"},
        {"comparatorRank", "java.util.Comparator"}, {"stringLength", "java.lang.String"},
        {"characterAt", "java.lang.String"},
    };
    for (size_t i = 0; checker->annotated_names.count && i < COUNT_OF(owners); i++)
        if (table_get(&checker->annotated_names, java_intern(&checker->words, owners[i][0])))
            java_use_class(checker, java_library_class(checker, owners[i][1]));
}

static void add_once(Arena *arena, MethodList *list, Method *method)
{
    for (size_t i = 0; i < list->count; i++)
        if (list->items[i] == method)
            return;
    PUSH(arena, list, method);
}

/* A concrete class that no model names may have ways of its own, as IdentityHashMap does. Every
 * class obeys the laws of keys, and every container asks its parts. Only the equals of a list reads
 * the elements for that. */
static bool speaks_for(const ClassEntry *owner, const ClassEntry *class, const char *name)
{
    if ((strcmp(name, "$hashCode") == 0 || strcmp(name, "$equals") == 0) &&
        !class_is_named(&owner->class, "java.util.List"))
        return true;
    return class->class.is_abstract || !class->class.is_compiled || !owner->class.super ||
           class_is_named(&owner->class, "java.lang.Comparable") ||
           class_is_named(&owner->class, "java.util.Comparator");
}

static void add_model(Checker *checker, ClassEntry *class, MethodEntry *model, Method *declared)
{
    add_once(checker->arena, &declared->models, &model->method);
    java_use_method(checker, model);
    MethodList *models = &class->class.models;
    add_once(checker->arena, models, &model->method);
    for (size_t i = models->count - 1; i > 0; i--)
        for (size_t j = 0; j < i; j++) {
            Method *later = models->items[i];
            const Class *earlier = models->items[j]->owner;
            if (later->owner != earlier && class_is_subtype(later->owner, earlier)) {
                models->items[i] = models->items[j];
                models->items[j] = later;
            }
        }
}

static void link_method(Checker *checker, ClassEntry *class, MethodEntry *method)
{
    const char *name =
        java_intern(&checker->words, arena_format(checker->arena, "$%s", method->name));
    for (size_t i = 0; i < class->ancestors.count; i++) {
        ClassEntry *owner = class_entry(class->ancestors.items[i]->class);
        MethodEntry *model =
            speaks_for(owner, class, name) ? table_get(&owner->methods, name) : NULL;
        for (; model; model = model->next_overload)
            if (java_same_signature(checker, class->type, model, method))
                add_model(checker, class, model, &method->method);
    }
}

void java_link_models(Checker *checker, ClassEntry *class)
{
    for (size_t i = 0; i < class->ancestors.count; i++) {
        const Class *ancestor = class->ancestors.items[i]->class;
        for (size_t j = 0; j < ancestor->methods.count; j++) {
            MethodEntry *method = (MethodEntry *)ancestor->methods.items[j];
            if (method->method.kind == METHOD_PLAIN && !method->method.is_static &&
                method->name[0] != '$')
                link_method(checker, class, method);
        }
    }
}

/* Notes in `mixed` each class that overrides the method, and those above it. */
static void note_overriders(Checker *checker, const char *name, Table *own, Table *mixed)
{
    MethodList overriders =
        java_library_method(checker, "java.lang.Object", name)->method.overriders;
    for (size_t i = 0; i < overriders.count; i++) {
        const Class *class = overriders.items[i]->owner;
        if (class->is_interface || class_is_named(class, "java.lang.Enum"))
            continue;
        table_put(checker->arena, own, class, class);
        for (; class->super; class = class->super)
            table_put(checker->arena, mixed, class, class);
    }
}

static void mark(Checker *checker, Class *class, const char *owner, const char *marker)
{
    ClassEntry *entry = java_find_member_class(checker, java_library_class(checker, owner),
                                               java_intern(&checker->words, marker));
    java_use_class(checker, entry);
    PUSH(checker->arena, &class->interfaces, &entry->class);
}

/* A class has its own equals if it shares a superclass other than Object with one that overrides
 * equals or hashCode, or if it extends a class of the library that may do so. */
static void mark_equality(Checker *checker)
{
    static const char owner[] = "java.lang.Equality";
    Table own = {0};
    Table mixed = {0};
    note_overriders(checker, "equals", &own, &mixed);
    note_overriders(checker, "hashCode", &own, &mixed);
    mark(checker, checker->program->array, owner, "ByIdentity");
    for (size_t i = 0; i < checker->user_classes.count; i++) {
        Class *class = &checker->user_classes.items[i]->class;
        if (class->is_interface || !class->super || !class->super->is_library)
            continue;
        bool is_plain = class->is_enum || (!class->super->super && !table_get(&mixed, class));
        mark(checker, class, owner, is_plain ? "ByIdentity" : "ByOwnCode");
    }
}

static void mark_ordering(Checker *checker)
{
    for (size_t i = 0; i < checker->user_classes.count; i++) {
        Class *class = &checker->user_classes.items[i]->class;
        if (!class->is_interface &&
            ((class_extends_named(class, "java.lang.Comparable") && !class->is_enum) ||
             class_extends_named(class, "java.util.Comparator")))
            mark(checker, class, "java.lang.Ordering", "ByOwnCode");
    }
}

static void mark_mutable_keys(Checker *checker, bool sorts)
{
    ClassList classes = java_find_mutable_keys(checker);
    Library *library = checker->program->library;
    library->has_changing_keys = classes.count > 0;
    /* A specification asks them as it does any object. */
    library->asks_any_object |= library->has_changing_keys;
    for (size_t i = 0; i < classes.count; i++) {
        library->has_changing_ranks |= class_is_named(classes.items[i], "java.lang.StringBuilder");
        mark(checker, classes.items[i], "java.lang.Equality", "ByOwnCode");
        if (sorts && class_extends_named(classes.items[i], "java.lang.Comparable"))
            mark(checker, classes.items[i], "java.lang.Ordering", "ByOwnCode");
    }
}

/* That small boxes are shared costs every proof about boxes something. */
static void forget_shared_boxes(ClassEntry *class)
{
    for (size_t i = 0; class_is_box(&class->class) && i < class->class.methods.count; i++) {
        MethodEntry *method = (MethodEntry *)class->class.methods.items[i];
        if (strcmp(method->name, "valueOf") == 0 && method->method.annotations.count == 2)
            method->method.annotations.count = 1;
    }
}

static void note_question(void *context, Expression *call)
{
    static const char *const names[] = {"Object.equals", "Object.hashCode", "Objects.equals",
                                        "Objects.hashCode"};
    for (size_t i = 0; call->method && i < COUNT_OF(names); i++)
        if (call->method->owner->is_library && strcmp(call->method->name, names[i]) == 0 &&
            call->operands.items[0]->type->class && !call->operands.items[0]->type->class->super)
            ((Library *)context)->asks_any_object = true;
}

static void survey_program(Checker *checker, Library *library)
{
    library->knows_supertypes = checker->has_jdk;
    for (size_t i = 0; i < checker->user_classes.count; i++)
        library->knows_supertypes &= !checker->user_classes.items[i]->missing_ancestors.count;
    library->asks_any_object =
        table_get(&checker->annotated_names, java_intern(&checker->words, "equalFunc")) ||
        table_get(&checker->annotated_names, java_intern(&checker->words, "hashFunc"));
    for (size_t i = 0; i < checker->used_methods.count; i++)
        if (!checker->used_methods.items[i]->method.owner->is_library)
            body_visit(&(BodyVisitor){library, NULL, note_question},
                       checker->used_methods.items[i]->method.body);
    for (size_t i = 0; i < checker->specified_calls.count; i++) {
        Expression *call = checker->specified_calls.items[i];
        note_question(library, call);
        library->asks_any_object |= class_is_named(call->method->owner, "java.util.Optional") &&
                                    call->method->overrides.count;
    }
}

void java_complete_models(Checker *checker)
{
    survey_program(checker, checker->program->library);
    bool has_equality = false;
    bool sorts = false;
    bool compares_boxes =
        java_library_method(checker, "java.lang.Object", "$compareBoxes")->is_used;
    for (size_t i = 0; i < checker->library_classes.count; i++) {
        ClassEntry *class = checker->library_classes.items[i];
        has_equality |= class_is_named(&class->class, "java.lang.Equality");
        sorts |= class_is_named(&class->class, "java.util.Ranks");
        if (!compares_boxes)
            forget_shared_boxes(class);
        for (size_t j = 0; j < class->class.methods.count; j++) {
            MethodEntry *entry = (MethodEntry *)class->class.methods.items[j];
            entry->method.is_model = entry->name[0] == '$';
            if (entry->method.is_model)
                entry->method.name =
                    arena_format(checker->arena, "%s.%s", class->class.name, entry->name + 1);
        }
    }
    java_classify_unseen(checker);
    java_narrow_container_fields(checker);
    java_refuse_views(checker);
    mark_mutable_keys(checker, sorts);
    if (has_equality)
        mark_equality(checker);
    if (sorts)
        mark_ordering(checker);
}
