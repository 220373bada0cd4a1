/* Which method a call means (JLS 15.12.2), and the type of its result. Where the choice depends on
 * a type that we do not know, the call is unsupported: we never guess. */
#include "base/text.h"
#include "front/java/lower/lowering.h"

typedef enum { PHASE_STRICT, PHASE_LOOSE, PHASE_VARIADIC } Phase;

/* From another package (JLS 6.6.2). */
static bool is_open_to_heir(const Lowering *lowering, const Invocation *invocation,
                            const Method *method)
{
    if (method->kind == METHOD_CONSTRUCTOR)
        return invocation->is_by_heir;
    const Class *object = invocation->object->class;
    for (const Class *class = &lowering->class->class; class; class = class->outer)
        if (class_is_subtype(class, method->owner) &&
            (method->is_static || invocation->is_by_heir || class_is_subtype(object, class)))
            return true;
    return false;
}

static bool is_visible(const Lowering *lowering, const Invocation *invocation,
                       const MethodEntry *method)
{
    const Class *top = method->method.owner;
    if (method->method.access == ACCESS_PACKAGE || method->method.access == ACCESS_PROTECTED)
        return top->package == lowering->class->class.package ||
               (method->method.access == ACCESS_PROTECTED &&
                is_open_to_heir(lowering, invocation, &method->method));
    while (top->outer)
        top = top->outer;
    return method->method.access != ACCESS_PRIVATE || java_is_inside(&lowering->class->class, top);
}

static void add_unless_overridden(Lowering *lowering, const JavaType *type, MethodEntryList *found,
                                  MethodEntry *method)
{
    const Class *owner = method->method.owner;
    for (size_t i = 0; i < found->count; i++) {
        const Class *other = found->items[i]->method.owner;
        if (other == owner ||
            !java_same_signature(lowering->checker, type, found->items[i], method))
            continue;
        if (other->is_interface && owner->super &&
            (!owner->is_interface || class_is_subtype(owner, other)))
            found->items[i] = method;
        return;
    }
    PUSH(lowering->arena, found, method);
}

static void collect(Lowering *lowering, const JavaType *type, const char *name,
                    MethodEntryList *found)
{
    for (size_t i = 0; i < full(type)->bounds.count; i++)
        collect(lowering, full(type)->bounds.items[i], name, found);
    if (full(type)->bounds.count > 0)
        return;
    ClassEntry *class =
        class_entry(type->kind == JAVA_CLASS ? type->class : lowering->checker->program->object);
    java_complete_class(lowering->checker, class);
    for (size_t i = 0; i < class->ancestors.count; i++) {
        ClassEntry *ancestor = class_entry(class->ancestors.items[i]->class);
        java_complete_class(lowering->checker, ancestor);
        for (MethodEntry *method = table_get(&ancestor->methods, name); method;
             method = method->next_overload) {
            bool is_own_only =
                !java_is_inherited(&class->class, &ancestor->class, method->method.access) ||
                (method->method.is_static && ancestor->class.is_interface);
            if (i == 0 || !is_own_only)
                add_unless_overridden(lowering, class->type, found, method);
        }
    }
}

MethodEntryList java_methods_named(Lowering *lowering, const JavaType *type, const char *name)
{
    MethodEntryList found = {0};
    collect(lowering, type, name, &found);
    return found;
}

static const JavaType *parameter_type(Lowering *lowering, const Invocation *invocation,
                                      const MethodEntry *method, size_t index, Phase phase)
{
    size_t last = method->parameter_types.count - 1;
    bool is_spread = phase == PHASE_VARIADIC && index >= last;
    const JavaType *type = is_spread ? method->parameter_types.items[last]->element
                                     : method->parameter_types.items[index];
    if (!type)
        return lowering->checker->broken;
    return method->method.is_static ? type
                                    : java_member_type(lowering->checker, invocation->object,
                                                       method->method.owner, type);
}

bool java_is_own_variable(const MethodEntry *method, const JavaType *type)
{
    for (size_t i = 0; i < method->type_variables.count; i++)
        if (method->type_variables.items[i] == type)
            return true;
    return false;
}

static bool has_wildcard(const JavaType *type)
{
    bool found = type && (is_wildcard(type) || has_wildcard(type->element));
    for (size_t i = 0; type && !found && i < full(type)->arguments.count; i++)
        found = has_wildcard(full(type)->arguments.items[i]);
    return found;
}

/* Whether a value whose erasure fits a parameter of `method` plainly fits with its generics too. */
static bool fits_unerased(Checker *checker, const MethodEntry *method, const JavaType *from,
                          const JavaType *to)
{
    if (!is_reference(to) || from->kind == JAVA_NULL)
        return true;
    if (has_wildcard(to))
        return false;
    if (full(from)->wildcard_bound)
        from = full(from)->wildcard_bound;
    if (from == to)
        return true;
    if (to->kind == JAVA_ARRAY)
        return from->element && fits_unerased(checker, method, from->element, to->element);
    JavaTypeList bounds = full(to)->bounds;
    if (java_is_own_variable(method, to))
        return bounds.count == 1 && fits_unerased(checker, method, from, bounds.items[0]);
    if (bounds.count > 0)
        return full(from)->bounds.count > 0 &&
               fits_unerased(checker, method, full(from)->bounds.items[0], to);
    JavaTypeList wanted = full(to)->arguments;
    const JavaType *seen = wanted.count > 0 ? java_as_super(checker, from, to->class) : NULL;
    bool fits = !full(to)->is_approximate;
    for (size_t i = 0; fits && i < wanted.count; i++)
        fits = seen && full(seen)->arguments.count == wanted.count && wanted.items[i] &&
               !is_wildcard(full(seen)->arguments.items[i]) &&
               java_same_arguments(wanted.items[i], full(seen)->arguments.items[i]);
    return fits;
}

static bool plainly_applies(Lowering *lowering, const Invocation *invocation, Phase phase)
{
    const MethodEntry *method = invocation->method;
    for (size_t i = 0; i < invocation->arguments.count; i++)
        if (!fits_unerased(lowering->checker, method, invocation->arguments.items[i]->type,
                           parameter_type(lowering, invocation, method, i, phase)))
            return false;
    return true;
}

static Fit applicability(Lowering *lowering, const Invocation *invocation,
                         const MethodEntry *method, Phase phase)
{
    size_t count = invocation->arguments.count;
    if (phase == PHASE_VARIADIC ? !method->is_variadic || count + 1 < method->parameter_types.count
                                : count != method->parameter_types.count)
        return FIT_NO;
    Fit worst = FIT_YES;
    for (size_t i = 0; worst != FIT_NO && i < count; i++) {
        const JavaType *from = invocation->arguments.items[i]->type;
        const JavaType *to = parameter_type(lowering, invocation, method, i, phase);
        Fit fit = phase == PHASE_STRICT ? java_fits(lowering->checker, from, to)
                                        : java_fits_loosely(lowering->checker, from, to);
        worst = fit < worst ? fit : worst;
    }
    return worst;
}

static bool is_as_specific(Lowering *lowering, const Invocation *invocation,
                           const MethodEntry *method, const MethodEntry *other, Phase phase)
{
    size_t count = invocation->arguments.count + (phase == PHASE_VARIADIC);
    for (size_t i = 0; i < count; i++)
        if (java_fits(lowering->checker, parameter_type(lowering, invocation, method, i, phase),
                      parameter_type(lowering, invocation, other, i, phase)) != FIT_YES)
            return false;
    return true;
}

/* NULL if no one method is. */
static MethodEntry *most_specific(Lowering *lowering, const Invocation *invocation,
                                  MethodEntryList applicable, Phase phase)
{
    MethodEntry *best = NULL;
    for (size_t i = 0; i < applicable.count; i++) {
        bool wins = true;
        for (size_t j = 0; wins && j < applicable.count; j++)
            wins = i == j || is_as_specific(lowering, invocation, applicable.items[i],
                                            applicable.items[j], phase);
        if (wins && best)
            return NULL;
        if (wins)
            best = applicable.items[i];
    }
    return best;
}

static void unify(Lowering *lowering, const JavaType *variable, const JavaType *pattern,
                  const JavaType *actual, ExpressionList *bounds)
{
    Checker *checker = lowering->checker;
    if (!pattern || (actual && actual->kind == JAVA_NULL))
        return;
    if (is_wildcard(pattern))
        pattern = full(pattern)->wildcard_bound;
    if (pattern == variable) {
        if (actual && !is_reference(actual))
            actual = java_boxed_type(checker, actual);
        Expression *bound = NEW(lowering->arena, Expression);
        bound->type = actual ? actual : checker->broken;
        PUSH(lowering->arena, bounds, bound);
    } else if (pattern->kind == JAVA_ARRAY) {
        unify(lowering, variable, pattern->element, actual ? actual->element : NULL, bounds);
    } else if (full(pattern)->arguments.count > 0) {
        const JavaType *seen = actual ? java_as_super(checker, actual, pattern->class) : NULL;
        for (size_t i = 0; i < full(pattern)->arguments.count; i++)
            unify(lowering, variable, full(pattern)->arguments.items[i],
                  seen && full(seen)->arguments.count ? full(seen)->arguments.items[i] : NULL,
                  bounds);
    }
}

/* Whether another variable's bound may carry values of this one. */
static bool bounds_another(Lowering *lowering, JavaTypeList variables, const JavaType *variable)
{
    ExpressionList mentions = {0};
    for (size_t i = 0; i < variables.count; i++) {
        JavaTypeList bounds = full(variables.items[i])->bounds;
        for (size_t j = 0; variables.items[i] != variable && j < bounds.count; j++)
            unify(lowering, variable, bounds.items[j], NULL, &mentions);
    }
    return mentions.count > 0;
}

/* A variable gets a value only if all the arguments that mention it agree. */
JavaTypeList java_infer(Lowering *lowering, JavaTypeList variables, JavaTypeList parameters,
                        ExpressionList arguments)
{
    JavaTypeList values = {0};
    for (size_t i = 0; i < variables.count; i++) {
        ExpressionList bounds = {0};
        for (size_t j = 0; j < arguments.count; j++)
            unify(lowering, variables.items[i], parameters.items[j], arguments.items[j]->type,
                  &bounds);
        const JavaType *value = java_common_type(lowering, bounds);
        bool is_known = is_reference(value) && !full(value)->is_broken &&
                        !bounds_another(lowering, variables, variables.items[i]);
        PUSH(lowering->arena, &values, is_known ? value : NULL);
    }
    return values;
}

static void pass_arguments(Lowering *lowering, Invocation *invocation, Phase phase)
{
    const MethodEntry *method = invocation->method;
    JavaTypeList parameters = {0};
    for (size_t i = 0; i < invocation->arguments.count; i++) {
        const JavaType *type = parameter_type(lowering, invocation, method, i, phase);
        PUSH(lowering->arena, &parameters, type);
    }
    JavaTypeList values = invocation->type_arguments;
    if (values.count != method->type_variables.count)
        values = java_infer(lowering, method->type_variables, parameters, invocation->arguments);
    const JavaType *result = method->result_type;
    if (!method->method.is_static)
        result =
            java_member_type(lowering->checker, invocation->object, method->method.owner, result);
    invocation->result = java_substitute(lowering->checker, result, method->type_variables, values);
    ExpressionList passed = {0};
    Expression *rest = NULL;
    size_t last = method->parameter_types.count - 1;
    if (phase == PHASE_VARIADIC)
        rest = java_expression(lowering, EXPRESSION_ARRAY_OF, invocation->span,
                               method->parameter_types.items[last], NULL, NULL);
    for (size_t i = 0; i < parameters.count; i++) {
        Expression *value =
            java_convert(lowering, invocation->arguments.items[i], parameters.items[i]);
        ExpressionList *list = rest && i >= last ? &rest->operands : &passed;
        PUSH(lowering->arena, list, value);
    }
    if (rest)
        PUSH(lowering->arena, &passed, rest);
    invocation->arguments = passed;
}

static const char *describe(Lowering *lowering, const Invocation *invocation)
{
    Text text = {.arena = lowering->arena};
    const char *class = java_type_name(lowering->checker, invocation->object);
    if (class != invocation->name)
        text_format(&text, "%s.", class);
    text_format(&text, "%s(", invocation->name);
    for (size_t i = 0; i < invocation->arguments.count; i++)
        text_format(&text, "%s%s", i ? ", " : "",
                    java_type_name(lowering->checker, invocation->arguments.items[i]->type));
    text_add(&text, ")");
    return text_string(&text);
}

/* Whether the type may have methods of this kind that we do not know. Object has a few. */
static bool may_have_more(const Lowering *lowering, const Invocation *invocation)
{
    const JavaType *type = java_erasure(lowering->checker, invocation->object);
    if (type->kind != JAVA_CLASS || is_uncertain(type))
        return is_uncertain(type);
    if (invocation->name == type->class->name)
        return type->class->is_library;
    return full(invocation->object)->bounds.count > 1 ||
           (type->class->super && java_is_open(class_entry(type->class)));
}

static void report_no_method(Lowering *lowering, const Invocation *invocation)
{
    if (may_have_more(lowering, invocation)) {
        java_unsupported(lowering, invocation->span, "a call of %s",
                         describe(lowering, invocation));
        return;
    }
    if (invocation->candidates.count > 0) {
        java_error(lowering, invocation->span, "%s does not fit %s%s",
                   describe(lowering, invocation),
                   invocation->candidates.items[0]->method.signature,
                   invocation->candidates.count > 1 ? " or any other of that name" : "");
        return;
    }
    StringList names = {0};
    const JavaType *type = invocation->object;
    for (size_t i = 0; type->class && i < class_entry(type->class)->ancestors.count; i++) {
        MethodEntryList methods =
            class_entry(class_entry(type->class)->ancestors.items[i]->class)->all_methods;
        for (size_t j = 0; j < methods.count; j++)
            if (methods.items[j]->method.kind == METHOD_PLAIN)
                PUSH(lowering->arena, &names, methods.items[j]->name);
    }
    java_error(lowering, invocation->span, "%s has no method '%s'%s",
               java_type_name(lowering->checker, type), invocation->name,
               java_suggestion(lowering->checker, invocation->name, names));
}

/* Those that may apply in the phase; `is_sure` is cleared if one of them only may. */
static MethodEntryList applicable_in(Lowering *lowering, const Invocation *invocation, Phase phase,
                                     bool *is_sure)
{
    bool has_visible = false;
    for (size_t i = 0; i < invocation->candidates.count; i++)
        has_visible |= is_visible(lowering, invocation, invocation->candidates.items[i]);
    MethodEntryList applicable = {0};
    for (size_t i = 0; i < invocation->candidates.count; i++) {
        MethodEntry *method = invocation->candidates.items[i];
        Fit fit = has_visible && !is_visible(lowering, invocation, method)
                      ? FIT_NO
                      : applicability(lowering, invocation, method, phase);
        *is_sure &= fit != FIT_MAYBE;
        if (fit != FIT_NO)
            PUSH(lowering->arena, &applicable, method);
    }
    return applicable;
}

/* Whether javac, which knows every type, could choose otherwise. */
static bool has_rival(Lowering *lowering, const Invocation *invocation, Phase phase, bool is_sure)
{
    const JavaType *object = invocation->object;
    if (phase != PHASE_STRICT && invocation->method->method.kind == METHOD_PLAIN &&
        object->kind == JAVA_CLASS && class_entry(object->class)->has_missing_superclass)
        return true;
    for (size_t i = 0; i < invocation->arguments.count; i++)
        if (table_get(&lowering->mixed, invocation->arguments.items[i]) &&
            invocation->candidates.count > 1)
            return true;
    is_sure &= plainly_applies(lowering, invocation, phase);
    for (; !is_sure && phase <= PHASE_VARIADIC; phase++) {
        MethodEntryList others = applicable_in(lowering, invocation, phase, &is_sure);
        for (size_t i = 0; i < others.count; i++)
            if (others.items[i] != invocation->method)
                return true;
    }
    return false;
}

bool java_choose_method(Lowering *lowering, Invocation *invocation)
{
    for (size_t i = 0; i < invocation->candidates.count; i++)
        PUSH(lowering->arena, &lowering->entry->candidates, invocation->candidates.items[i]);
    for (size_t i = 0; i < invocation->arguments.count; i++)
        if (is_broken(invocation->arguments.items[i]) && invocation->candidates.count > 0)
            return false;
    for (Phase phase = PHASE_STRICT; phase <= PHASE_VARIADIC; phase++) {
        bool is_sure = true;
        MethodEntryList applicable = applicable_in(lowering, invocation, phase, &is_sure);
        if (applicable.count == 0)
            continue;
        MethodEntry *method = most_specific(lowering, invocation, applicable, phase);
        invocation->method = method;
        if (!method || has_rival(lowering, invocation, phase, is_sure)) {
            java_unsupported(lowering, invocation->span,
                             "a call of %s, which may mean several methods",
                             describe(lowering, invocation));
            return false;
        }
        java_check_access(lowering, invocation->span, method->method.access, method->method.owner,
                          method->name);
        if (method->method.owner->is_library && method->declaration->modifiers & MODIFIER_NATIVE) {
            java_unsupported(lowering, invocation->span, "a call of %s", method->method.name);
            return false;
        }
        pass_arguments(lowering, invocation, phase);
        return true;
    }
    report_no_method(lowering, invocation);
    return false;
}
