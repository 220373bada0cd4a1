/* Whether two methods have one signature (JLS 8.4.2). */
#include "front/java/check/inference.h"

/* A method's own type variable is not substituted, so its bound has to be. */
const JavaType *java_bound_seen_from(Checker *checker, const JavaType *object,
                                     const MethodEntry *method, const JavaType *type)
{
    if (type->kind == JAVA_ARRAY && method->type_variables.count > 0)
        return java_array_of(checker, java_bound_seen_from(checker, object, method, type->element));
    for (size_t i = 0; i < method->type_variables.count; i++)
        if (method->type_variables.items[i] == type)
            return java_bound_seen_from(checker, object, method, full(type)->bounds.items[0]);
    return java_member_type(checker, object, method->method.owner, type);
}

/* We may not know what `<>` stands for, but each method of such a class overrides (JLS 15.9.5). */
static bool may_stand_for(const JavaType *inherited, const JavaType *own)
{
    if (inherited->element && own->element)
        return may_stand_for(inherited->element, own->element);
    return full(inherited)->is_approximate && is_reference(own);
}

/* Whether they are type variables whose several bounds differ in their order at most. */
static bool have_same_bounds(const JavaType *first, const JavaType *second)
{
    if (first->element && second->element)
        return have_same_bounds(first->element, second->element);
    JavaTypeList these = full(first)->bounds;
    JavaTypeList those = full(second)->bounds;
    if (these.count == 1 && those.count == 1)
        return have_same_bounds(these.items[0], those.items[0]);
    size_t shared = 0;
    for (size_t i = 0; these.count == those.count && i < these.count; i++)
        for (size_t j = 0; j < those.count; j++)
            shared += java_same_erasure(these.items[i], those.items[j]);
    return these.count > 1 && shared == these.count;
}

bool java_same_parameters(const MethodEntry *first, const MethodEntry *second)
{
    bool is_same = first->parameter_types.count == second->parameter_types.count;
    for (size_t i = 0; is_same && i < first->parameter_types.count; i++)
        is_same =
            java_same_erasure(first->parameter_types.items[i], second->parameter_types.items[i]);
    return is_same;
}

bool java_same_descriptor(const MethodEntry *first, const MethodEntry *second)
{
    return java_same_parameters(first, second) &&
           java_same_erasure(first->result_type, second->result_type);
}

static bool is_erased(const JavaType *type)
{
    if (type->element)
        return is_erased(type->element);
    return !full(type)->bounds.count && !full(type)->arguments.count &&
           (!full(type)->enclosing || is_erased(full(type)->enclosing));
}

/* For types that java_types_equal takes for one: an imported inner class has no enclosing type, and
 * is raw. */
static bool differ_in_rawness(const JavaType *first, const JavaType *second)
{
    if (!first || !second || first == second)
        return false;
    const FullType *one = full(first);
    const FullType *other = full(second);
    if (is_wildcard(first))
        return differ_in_rawness(one->wildcard_bound, other->wildcard_bound) ||
               differ_in_rawness(one->lower_bound, other->lower_bound);
    bool differ = is_erased(first) != is_erased(second) ||
                  differ_in_rawness(first->element, second->element) ||
                  differ_in_rawness(one->enclosing, other->enclosing);
    for (size_t i = 0; !differ && i < one->arguments.count; i++)
        differ = differ_in_rawness(one->arguments.items[i], other->arguments.items[i]);
    return differ;
}

static bool surely_differ(const JavaType *first, const JavaType *second)
{
    return java_is_known(first) && java_is_known(second) &&
           (!java_types_equal(first, second) || differ_in_rawness(first, second));
}

/* A type that is written in `method`, with the type variables of `other` for its own. */
static const JavaType *adapted(Checker *checker, const JavaType *site, const MethodEntry *method,
                               const MethodEntry *other, const JavaType *type)
{
    type = java_substitute(checker, type, method->type_variables, other->type_variables);
    return java_member_type(checker, site, method->method.owner, type);
}

static bool bounds_differ(Checker *checker, const JavaType *site, const MethodEntry *own,
                          const MethodEntry *inherited)
{
    bool differ = own->type_variables.count != inherited->type_variables.count;
    for (size_t i = 0; !differ && i < own->type_variables.count; i++) {
        JavaTypeList these = full(own->type_variables.items[i])->bounds;
        JavaTypeList those = full(inherited->type_variables.items[i])->bounds;
        differ = these.count != those.count ||
                 (these.count == 1 &&
                  surely_differ(adapted(checker, site, own, own, these.items[0]),
                                adapted(checker, site, inherited, own, those.items[0])));
    }
    return differ;
}

/* For two methods whose parameters have the same erasures in `site`. Of a model, only the
 * parameters that the type arguments of `site` change are taken to be as the JDK has them. */
static bool may_be_subsignature(Checker *checker, const JavaType *site, const MethodEntry *own,
                                const MethodEntry *inherited)
{
    JavaTypeList types = own->parameter_types;
    bool is_erasure = own->type_variables.count == 0;
    for (size_t i = 0; i < types.count; i++)
        is_erasure &= is_erased(java_member_type(checker, site, own->method.owner, types.items[i]));
    bool is_model = inherited->method.owner->is_library && !inherited->declaration->is_binary;
    if (is_erasure || (is_model && inherited->type_variables.count > 0))
        return true;
    bool may = !bounds_differ(checker, site, own, inherited);
    for (size_t i = 0; may && i < types.count; i++) {
        const JavaType *other = inherited->parameter_types.items[i];
        may = (is_model && java_same_erasure(types.items[i], other)) ||
              !surely_differ(adapted(checker, site, own, own, types.items[i]),
                             adapted(checker, site, inherited, own, other));
    }
    return may;
}

static bool may_override(Checker *checker, const JavaType *site, const MethodEntry *own,
                         const MethodEntry *inherited)
{
    Class *owner = own->method.owner;
    const Class *other = inherited->method.owner;
    if (owner != other &&
        (class_is_subtype(other, owner) || (owner->is_interface && !other->is_interface)))
        return false;
    if (class_entry(owner)->is_lambda) /* it has a method for each descriptor that it implements */
        return false;
    return owner->is_library || own->method.is_implicit || class_entry(owner)->has_diamond ||
           may_be_subsignature(checker, site, own, inherited);
}

bool java_same_signature(Checker *checker, const JavaType *seen_from, const MethodEntry *first,
                         const MethodEntry *second)
{
    if (first->parameter_types.count != second->parameter_types.count)
        return false;
    bool is_anonymous = !class_entry(seen_from->class)->declaration->name;
    bool are_generic = first->type_variables.count > 0 && second->type_variables.count > 0 &&
                       first->method.owner != second->method.owner;
    bool as_inherited = true;
    for (size_t i = 0; i < first->parameter_types.count; i++) {
        const JavaType *one =
            java_bound_seen_from(checker, seen_from, first, first->parameter_types.items[i]);
        const JavaType *other =
            java_bound_seen_from(checker, seen_from, second, second->parameter_types.items[i]);
        as_inherited &= java_same_erasure(one, other) ||
                        (are_generic && have_same_bounds(first->parameter_types.items[i],
                                                         second->parameter_types.items[i])) ||
                        (is_anonymous && (may_stand_for(one, other) || may_stand_for(other, one)));
    }
    return java_same_parameters(first, second) ||
           (as_inherited && (may_override(checker, seen_from, first, second) ||
                             may_override(checker, seen_from, second, first)));
}
