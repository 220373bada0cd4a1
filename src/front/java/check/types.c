#include "front/java/check/types.h"

#include "front/java/check/wildcards.h"

#include <string.h>

static const struct {
    const char *name;
    const char *box;
} primitives[JAVA_NULL + 1] = {
    [JAVA_VOID] = {"void", NULL},
    [JAVA_BOOLEAN] = {"boolean", "java.lang.Boolean"},
    [JAVA_BYTE] = {"byte", "java.lang.Byte"},
    [JAVA_SHORT] = {"short", "java.lang.Short"},
    [JAVA_CHAR] = {"char", "java.lang.Character"},
    [JAVA_INT] = {"int", "java.lang.Integer"},
    [JAVA_LONG] = {"long", "java.lang.Long"},
    [JAVA_FLOATING] = {"double", "java.lang.Double"},
    [JAVA_NULL] = {"null", NULL},
};

FullType *java_type_new(Checker *checker, JavaKind kind, Class *class)
{
    FullType *type = NEW(checker->arena, FullType);
    type->erased = (JavaType){.kind = kind, .class = class};
    return type;
}

static const JavaType *primitive_new(Checker *checker, JavaKind kind, const char *name)
{
    FullType *type = java_type_new(checker, kind, NULL);
    type->name = name;
    return &type->erased;
}

void java_make_primitive_types(Checker *checker)
{
    for (JavaKind kind = JAVA_VOID; kind <= JAVA_NULL; kind++)
        checker->primitives[kind] = primitive_new(checker, kind, primitives[kind].name);
    checker->single_float = primitive_new(checker, JAVA_FLOATING, "float");
    ((JavaType *)checker->single_float)->is_single = true;
    FullType *broken = java_type_new(checker, JAVA_CLASS, checker->program->object);
    broken->name = "?";
    broken->is_missing = broken->is_broken = true;
    checker->broken = &broken->erased;
}

const JavaType *java_array_of(Checker *checker, const JavaType *element)
{
    FullType *array = java_type_new(checker, JAVA_ARRAY, NULL);
    array->erased.element = element;
    return &array->erased;
}

const JavaType *java_erasure(Checker *checker, const JavaType *type)
{
    if (type->kind == JAVA_ARRAY)
        return java_array_of(checker, java_erasure(checker, type->element));
    if (full(type)->bounds.count > 0)
        return java_erasure(checker, full(type)->bounds.items[0]);
    if (type->kind != JAVA_CLASS || is_uncertain(type) || full(type)->function)
        return type;
    return class_entry(type->class)->raw;
}

const JavaType *java_approximation(Checker *checker, const JavaType *type)
{
    type = java_erasure(checker, type);
    if (type->kind == JAVA_ARRAY)
        return java_array_of(checker, java_approximation(checker, type->element));
    if (type->kind != JAVA_CLASS ||
        (type->class->is_final && !full(class_entry(type->class)->type)->arguments.count &&
         !java_needs_enclosing(type->class)))
        return type;
    FullType *copy = arena_copy(checker->arena, type, sizeof *copy);
    copy->is_approximate = true;
    return &copy->erased;
}

const JavaType *java_wildcard(Checker *checker, const JavaType *bound)
{
    if (!bound || is_wildcard(bound))
        return bound;
    FullType *copy = arena_copy(checker->arena, bound, sizeof *copy);
    copy->wildcard_bound = bound;
    copy->lower_bound = NULL;
    return &copy->erased;
}

const JavaType *java_super_wildcard(Checker *checker, const JavaType *bound)
{
    if (!bound)
        return NULL;
    FullType *wildcard = java_type_new(checker, JAVA_CLASS, checker->program->object);
    wildcard->wildcard_bound = class_entry(checker->program->object)->raw;
    wildcard->lower_bound = is_wildcard(bound) ? full(bound)->lower_bound : bound;
    return &wildcard->erased;
}

const char *java_type_name(Checker *checker, const JavaType *type)
{
    if (type->kind == JAVA_ARRAY)
        return arena_format(checker->arena, "%s[]", java_type_name(checker, type->element));
    return full(type)->name ? full(type)->name : type->class->name;
}

const JavaType *java_first_bound(const JavaType *type)
{
    while (full(type)->bounds.count > 0)
        type = full(type)->bounds.items[0];
    return type;
}

bool java_same_erasure(const JavaType *first, const JavaType *second)
{
    first = java_first_bound(first);
    second = java_first_bound(second);
    if (first->kind != second->kind)
        return false;
    if (first->kind == JAVA_ARRAY)
        return java_same_erasure(first->element, second->element);
    return first->class == second->class && full(first)->name == full(second)->name;
}

bool java_is_class(const JavaType *type, const char *full_name)
{
    return type->kind == JAVA_CLASS && type->class->is_library && !full(type)->is_missing &&
           strcmp(type->class->full_name, full_name) == 0;
}

bool java_is_marker(const JavaType *missing)
{
    const char *name = full(missing)->name;
    return strcmp(name, "Serializable") == 0 || strcmp(name, "Cloneable") == 0 ||
           strcmp(name, "RandomAccess") == 0;
}

/* Arguments below this depth count as not known, so that no chain of calls grows a type without
 * end. */
enum { ARGUMENT_DEPTH = 6 };

typedef struct {
    JavaTypeList variables;
    JavaTypeList values;
} Substitution;

static const JavaType *substitute(Checker *checker, const JavaType *type, Substitution substitution,
                                  int depth)
{
    if (!type || depth > ARGUMENT_DEPTH)
        return NULL;
    /* Made anew, since a wildcard in a bound may have copied a variable that had no bound yet. */
    if (is_wildcard(type) && full(type)->lower_bound)
        return java_super_wildcard(
            checker, substitute(checker, full(type)->lower_bound, substitution, depth));
    if (is_wildcard(type))
        return java_wildcard(checker,
                             substitute(checker, full(type)->wildcard_bound, substitution, depth));
    for (size_t i = 0; i < substitution.variables.count; i++) {
        if (substitution.variables.items[i] != type)
            continue;
        const JavaType *value = substitution.values.items[i];
        if (depth == 0 && is_wildcard(value))
            return full(value)->wildcard_bound;
        if (depth > 0)
            return substitute(checker, value, (Substitution){0}, depth);
        return value ? value : java_approximation(checker, type);
    }
    if (type->kind == JAVA_ARRAY && !full(type)->bounds.count) {
        const JavaType *element = substitute(checker, type->element, substitution, depth);
        return element ? java_array_of(checker, element) : NULL;
    }
    JavaTypeList arguments = full(type)->arguments;
    if (arguments.count == 0 && !full(type)->enclosing)
        return type;
    FullType *result = arena_copy(checker->arena, type, sizeof *result);
    result->arguments = (JavaTypeList){0};
    result->enclosing = substitute(checker, full(type)->enclosing, substitution, depth + 1);
    result->is_approximate |= full(type)->enclosing && !result->enclosing;
    for (size_t i = 0; i < arguments.count; i++)
        PUSH(checker->arena, &result->arguments,
             substitute(checker, arguments.items[i], substitution, depth + 1));
    return &result->erased;
}

const JavaType *java_substitute(Checker *checker, const JavaType *type, JavaTypeList variables,
                                JavaTypeList values)
{
    return variables.count ? substitute(checker, type, (Substitution){variables, values}, 0) : type;
}

static bool is_generic(const Class *class)
{
    return full(((const ClassEntry *)class)->type)->arguments.count > 0 ||
           java_needs_enclosing(class);
}

bool java_needs_enclosing(const Class *class)
{
    const ClassEntry *entry = (const ClassEntry *)class;
    return entry->is_inner && is_generic(class->outer) &&
           table_get(&class_entry(class->outer)->classes, class->name) == entry;
}

/* `type` as it is written in the class of `instance`, with the arguments of that instance and of
 * its enclosing types. */
static const JavaType *instantiate(Checker *checker, const JavaType *instance, const JavaType *type)
{
    Class *class = instance->class;
    if (instance == class_entry(class)->type || !is_generic(class))
        return type;
    Substitution all = {0};
    bool is_approximate = false;
    for (; class; class = java_needs_enclosing(class) ? class->outer : NULL) {
        JavaTypeList variables = full(class_entry(class)->type)->arguments;
        JavaTypeList values = instance ? full(instance)->arguments : (JavaTypeList){0};
        is_approximate |= instance && full(instance)->is_approximate;
        if (values.count != variables.count && !is_approximate)
            return java_erasure(checker, type);
        for (size_t i = 0; i < variables.count; i++) {
            PUSH(checker->arena, &all.variables, variables.items[i]);
            PUSH(checker->arena, &all.values, i < values.count ? values.items[i] : NULL);
        }
        instance = instance && full(instance)->enclosing
                       ? java_capture(checker, full(instance)->enclosing)
                       : NULL;
    }
    return java_substitute(checker, type, all.variables, all.values);
}

const JavaType *java_as_super(Checker *checker, const JavaType *type, const Class *class)
{
    for (size_t i = 0; i < full(type)->bounds.count; i++) {
        const JavaType *found = java_as_super(checker, full(type)->bounds.items[i], class);
        if (found)
            return found;
    }
    if (type->kind != JAVA_CLASS || full(type)->bounds.count > 0)
        return NULL;
    if (type->class == class)
        return type;
    ClassEntry *entry = class_entry(type->class);
    java_extend_class(checker, entry);
    for (size_t i = 0; i < entry->ancestors.count; i++)
        if (entry->ancestors.items[i]->class == class)
            return instantiate(checker, type, entry->ancestors.items[i]);
    return NULL;
}

const JavaType *java_enclose(Checker *checker, const JavaType *instance, const JavaType *type)
{
    if (type->kind != JAVA_CLASS || full(type)->name || !java_needs_enclosing(type->class))
        return type;
    FullType *copy = arena_copy(checker->arena, type, sizeof *copy);
    copy->enclosing = java_as_super(checker, instance, type->class->outer);
    copy->is_approximate |= !copy->enclosing;
    return &copy->erased;
}

const JavaType *java_member_type(Checker *checker, const JavaType *object, Class *owner,
                                 const JavaType *declared)
{
    if (!is_reference(declared) || !is_generic(owner))
        return declared;
    const JavaType *instance = java_as_super(checker, java_capture(checker, object), owner);
    return instance ? instantiate(checker, java_capture(checker, instance), declared) : declared;
}

const JavaType *java_boxed_type(Checker *checker, const JavaType *primitive)
{
    const char *name = primitive == checker->single_float ? "java.lang.Float"
                       : is_reference(primitive)          ? NULL
                                                          : primitives[primitive->kind].box;
    const ClassEntry *box = name ? java_top_level_class(checker, name, strlen(name)) : NULL;
    return box ? box->raw : NULL;
}

const JavaType *java_unboxed_type(Checker *checker, const JavaType *box)
{
    if (box->kind != JAVA_CLASS || !box->class->is_final || !box->class->is_library)
        return NULL;
    for (JavaKind kind = JAVA_BOOLEAN; kind <= JAVA_FLOATING; kind++)
        if (java_is_class(box, primitives[kind].box))
            return checker->primitives[kind];
    return java_is_class(box, "java.lang.Float") ? checker->single_float : NULL;
}

static bool widens(const Checker *checker, const JavaType *from, const JavaType *to)
{
    if (from->kind == to->kind)
        return from == to || from == checker->single_float || from->kind == JAVA_INT;
    return is_numeric(from) && is_numeric(to) && from->kind < to->kind && to->kind != JAVA_CHAR;
}

static Fit fits_missing(Checker *checker, const JavaType *from, const JavaType *to)
{
    Fit by_name = table_get(&checker->missing_twice, full(to)->name) ? FIT_MAYBE : FIT_YES;
    if (full(from)->is_missing)
        return full(from)->name == full(to)->name ? by_name : FIT_MAYBE;
    if (from->kind != JAVA_CLASS || java_is_marker(to))
        return FIT_MAYBE;
    ClassEntry *class = class_entry(from->class);
    java_extend_class(checker, class);
    for (size_t i = 0; i < class->missing_ancestors.count; i++)
        if (class->missing_ancestors.items[i] == full(to)->name)
            return by_name;
    return java_is_open(class) || full(from)->is_approximate || class->class.name == full(to)->name
               ? FIT_MAYBE
               : FIT_NO;
}

static bool has_supertype(Checker *checker, const JavaType *type, const Class *class)
{
    for (size_t i = 0; i < full(type)->bounds.count; i++)
        if (has_supertype(checker, full(type)->bounds.items[i], class))
            return true;
    ClassEntry *entry = class_entry(type->class ? type->class : checker->program->array);
    java_extend_class(checker, entry);
    for (size_t i = 0; i < entry->ancestors.count; i++)
        if (entry->ancestors.items[i]->class == class)
            return true;
    return false;
}

/* Whether some subtype of the approximation `from` may fit. */
static bool may_be_narrower(Checker *checker, const JavaType *from, const JavaType *to)
{
    if (has_supertype(checker, to, from->class) || full(from)->is_missing)
        return true;
    if (!to->class || from->class->is_final)
        return false;
    return to->class->is_interface || (from->class->is_interface && !to->class->is_final) ||
           java_has_unknown_supertype(class_entry(to->class));
}

static Fit fits_array(Checker *checker, const JavaType *from, const JavaType *to)
{
    if (from->kind != JAVA_ARRAY)
        return full(from)->is_approximate && may_be_narrower(checker, from, to) ? FIT_MAYBE
                                                                                : FIT_NO;
    if (is_reference(from->element) && is_reference(to->element))
        return java_fits(checker, from->element, to->element);
    return from->element == to->element ? FIT_YES : FIT_NO;
}

/* Whether it fits by way of what we do not know of it. */
static bool may_fit_unseen(Checker *checker, const JavaType *from, const JavaType *to)
{
    for (size_t i = 0; i < full(from)->bounds.count; i++)
        if (may_fit_unseen(checker, full(from)->bounds.items[i], to))
            return true;
    if (from->kind != JAVA_CLASS)
        return false;
    if (full(from)->is_missing)
        return !to->class->is_final || !to->class->is_library || full(from)->is_broken;
    const ClassEntry *class = class_entry(from->class);
    return (full(from)->is_approximate && may_be_narrower(checker, from, to)) ||
           (!to->class->is_final && class->missing_ancestors.count > 0 &&
            (to->class->is_interface || class->has_missing_superclass || class->class.is_library));
}

Fit java_fits(Checker *checker, const JavaType *from, const JavaType *to)
{
    if (full(from)->is_broken || full(to)->is_broken)
        return FIT_MAYBE;
    if (from->kind == JAVA_GHOST || to->kind == JAVA_GHOST)
        return from == to ? FIT_YES : FIT_NO;
    if (full(from)->function)
        return java_may_implement(checker, full(from)->function, to) ? FIT_MAYBE : FIT_NO;
    if (!is_reference(from) || !is_reference(to))
        return widens(checker, from, to) ? FIT_YES : FIT_NO;
    to = java_first_bound(to);
    if (from->kind == JAVA_NULL)
        return FIT_YES;
    if (to->kind != JAVA_CLASS)
        return to->kind == JAVA_ARRAY ? fits_array(checker, java_first_bound(from), to) : FIT_NO;
    if (full(to)->is_missing)
        return fits_missing(checker, java_first_bound(from), to);
    if (to->class == checker->program->object || has_supertype(checker, from, to->class))
        return FIT_YES;
    return may_fit_unseen(checker, from, to) ? FIT_MAYBE : FIT_NO;
}

Fit java_fits_loosely(Checker *checker, const JavaType *from, const JavaType *to)
{
    if (is_reference(from) == is_reference(to) || from->kind == JAVA_VOID)
        return java_fits(checker, from, to);
    const JavaType *other =
        is_reference(from) ? java_unboxed_type(checker, from) : java_boxed_type(checker, from);
    if (other)
        return java_fits(checker, other, to);
    return is_uncertain(java_first_bound(from)) ? FIT_MAYBE : FIT_NO;
}
