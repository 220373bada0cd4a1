#include "front/jml/observer.h"

#include "front/jml/contract.h"
#include "front/spec/resolver.h"

#include <string.h>

/* Whether no code that makes or implements its instances is in sight. */
static bool is_opaque(const Program *program, const Class *type)
{
    for (size_t i = 0; i < program->classes.count; i++) {
        const Class *class = program->classes.items[i];
        if (class_is_subtype(class, type) && !class->is_interface &&
            (class->is_library || !source_is_stub(class->span.source)))
            return false;
    }
    return true;
}

/* Whether the program can change a value of the type behind the back of code that holds it. */
static bool is_open(const Program *program, const JavaType *type)
{
    if (type->kind != JAVA_CLASS || type->class == program->object ||
        java_is_class(type, "java.lang.String"))
        return type->kind == JAVA_ARRAY;
    return !is_opaque(program, type->class);
}

static bool shares_state(const Program *program, const Class *class)
{
    bool shares = false;
    for (size_t i = 0; i < class->fields.count; i++) {
        const Field *field = class->fields.items[i];
        shares |= field->type->kind != JAVA_GHOST && field->access != ACCESS_PRIVATE &&
                  (!field->is_final || is_open(program, field->type));
    }
    for (size_t i = 0; i < class->methods.count; i++) {
        const Method *method = class->methods.items[i];
        shares |= method->result && is_open(program, method->result->type);
        for (size_t j = 0; j < method->parameters.count; j++)
            shares |= is_open(program, method->parameters.items[j]->type);
    }
    return shares;
}

static bool are_related(const Class *first, const Class *second)
{
    return !first->is_library && !second->is_library &&
           (class_is_subtype(first, second) || class_is_subtype(second, first));
}

static bool can_observe(Jml *jml, const Method *method)
{
    const Program *program = jml->program;
    bool can = !method->body && !method->unsupported && method->result &&
               method_is_pure(jml, method) && is_opaque(program, method->owner) &&
               (method->self || source_is_stub(method->span.source));
    for (size_t i = 0; i < method->parameters.count; i++)
        can &= !is_reference(method->parameters.items[i]->type);
    for (size_t i = 0; can && i < program->classes.count; i++)
        can = !are_related(program->classes.items[i], method->owner) ||
              !shares_state(program, program->classes.items[i]);
    return can;
}

/* Overriders share that of the method that they override. */
static Method *first_declaration(Jml *jml, Method *method)
{
    for (size_t i = 0; i < method->overrides.count; i++)
        if (can_observe(jml, method->overrides.items[i]))
            return first_declaration(jml, method->overrides.items[i]);
    return method;
}

static Field *observer_new(Jml *jml, Method *method)
{
    Logic *logic = jml->logic;
    Type type = method->result->symbol->type;
    for (size_t i = method->parameters.count; i-- > 0;)
        type = type_function(logic, method->parameters.items[i]->symbol->type, type);
    const char *name =
        arena_format(jml->arena, "%s%s", method->name, method->parameters.count ? "" : "()");
    Field *field = NEW(jml->arena, Field);
    *field = (Field){.name = strrchr(name, '.') + 1,
                     .span = method->span,
                     .owner = method->owner,
                     .type = &ghost_type,
                     .access = ACCESS_PUBLIC,
                     .is_static = method->is_static,
                     .is_jml = true};
    field->symbol = method->is_static ? symbol_new(logic, SYMBOL_STATIC, name, type)
                                      : symbol_new(logic, SYMBOL_FIELD, name,
                                                   type_function(logic, type_object(logic), type));
    table_put(jml->arena, &jml->program->resolver->declarations, field->symbol, field);
    table_put(jml->arena, &jml->observers, method, field);

    return field;
}

static Term observed(Logic *logic, const Field *observer, TermList arguments)
{
    Term value = observer->symbol->term;
    for (size_t i = 0; i < arguments.count; i++)
        value = term_apply(logic, value, arguments.items[i]);
    return value;
}

Meaning observer_meaning(Jml *jml, Method *method, TermList arguments)
{
    method = first_declaration(jml, method);
    const Field *observer = table_get(&jml->observers, method);
    if (!observer && !can_observe(jml, method))
        return meaningless("it has no body, and no postcondition says what its result is");
    return meaning_of_term(
        jml->logic,
        observed(jml->logic, observer ? observer : observer_new(jml, method), arguments));
}

static bool always_returns(const Method *method, const Contract *contract)
{
    for (size_t i = 0; i < contract->signals.count; i++)
        if (contract->signals.items[i].formula->kind == TERM_FALSE)
            return true;
    return !method->throws.count && !method->allowed.count;
}

static void add_axiom(Jml *jml, const Method *method, const Field *observer, Clause clause)
{
    Logic *logic = jml->logic;
    Class *class = method->owner;
    Substitution general = {0};
    TermList arguments = {0};
    if (method->self) {
        substitution_set(jml->arena, &general, method->self->symbol, class->self->term);
        PUSH(jml->arena, &arguments, class->self->term);
    }
    for (size_t i = 0; i < method->parameters.count; i++) {
        Symbol *parameter = method->parameters.items[i]->symbol;
        Term bound = symbol_new(logic, SYMBOL_BOUND, parameter->name, parameter->type)->term;
        substitution_set(jml->arena, &general, parameter, bound);
        PUSH(jml->arena, &arguments, bound);
        clause.formula = term_implies(
            logic, fits_variable(jml, method, method->parameters.items[i], parameter->term),
            clause.formula);
    }
    substitution_set(jml->arena, &general, method->result->symbol,
                     observed(logic, observer, arguments));
    clause.formula = term_substitute(logic, clause.formula, &general);
    for (size_t i = arguments.count; i-- > (method->self != NULL);)
        clause.formula = term_forall(logic, arguments.items[i]->symbol, clause.formula);
    if (term_mentions(clause.formula, observer->symbol))
        PUSH(jml->arena, &class->invariants,
             (Invariant){clause, class, .is_instance = term_has_loose(clause.formula, class->self),
                         .is_public = true, .binds_private = true});
}

static bool has_past(Jml *jml, Term formula)
{
    SymbolList symbols = {0};
    term_symbols(jml->arena, formula, &symbols);
    for (size_t i = 0; i < symbols.count; i++)
        if (symbols.items[i]->is_old)
            return true;
    return false;
}

static void add_axioms(Jml *jml, const Method *method, const Field *observer)
{
    Logic *logic = jml->logic;
    for (const Contract *own = method->contract; own; own = own->also) {
        Term applies = term_true(logic);
        for (size_t i = 0; i < own->requires.count; i++)
            applies = term_and(logic, applies, own->requires.items[i].formula);
        for (size_t i = 0; !own->is_supplement && i < own->ensures.count; i++) {
            Clause clause = own->ensures.items[i];
            clause.formula = term_implies(logic, applies, clause.formula);
            if (has_past(jml, clause.formula))
                resolver_add_unsupported(jml->program->resolver, observer->symbol,
                                         "a call of a method that speaks of two states",
                                         clause.span);
            else if (always_returns(method, own))
                add_axiom(jml, method, observer, clause);
        }
    }
}

static void state_result(Jml *jml, Method *method, const Field *observer)
{
    TermList inputs = {0};
    if (method->self)
        PUSH(jml->arena, &inputs, method->self->symbol->term);
    for (size_t i = 0; i < method->parameters.count; i++)
        PUSH(jml->arena, &inputs, method->parameters.items[i]->symbol->term);
    Term is_result = term_equal(jml->logic, method->result->symbol->term,
                                observed(jml->logic, observer, inputs));
    for (Contract *own = method->contract; own; own = own->also)
        PUSH(jml->arena, &own->ensures, (Clause){is_result, .span = method->span});
}

void note_whole_object(Jml *jml, const Contract *contract, const Class *class)
{
    ClassList *classes = table_get(&jml->whole_objects, contract);
    classes = classes ? classes : NEW(jml->arena, ClassList);
    PUSH(jml->arena, classes, (Class *)class);
    table_put(jml->arena, &jml->whole_objects, contract, classes);
}

static bool may_change(Jml *jml, const Method *method, const Contract *contract, const Class *class)
{
    const ClassList *whole = table_get(&jml->whole_objects, contract);
    bool may =
        !method->body && (whole || contract->modifies.count) && are_related(method->owner, class);
    for (size_t i = 0; whole && i < whole->count; i++)
        may |= are_related(whole->items[i], class) || !whole->items[i]->super;
    for (size_t i = 0; i < contract->modifies.count; i++) {
        const Field *listed =
            table_get(&jml->program->resolver->declarations, contract->modifies.items[i].symbol);
        may |= listed && are_related(listed->owner, class);
    }
    return may;
}

void specify_observers(Jml *jml, MethodList methods)
{
    for (size_t i = 0; jml->observers.count && i < methods.count; i++) {
        Method *method = methods.items[i];
        Field *observer = table_get(&jml->observers, first_declaration(jml, method));
        if (!observer)
            continue;
        add_axioms(jml, method, observer);
        if (!table_get(&jml->observers, method))
            continue;
        add_axiom(jml, method, observer,
                  (Clause){fits_variable(jml, method, method->result, method->result->symbol->term),
                           .span = method->span});
        state_result(jml, method, observer);
        PUSH(jml->arena, &method->owner->fields, observer);
        for (size_t j = 0; j < methods.count; j++)
            for (Contract *own = methods.items[j]->contract; own; own = own->also)
                if (may_change(jml, methods.items[j], own, method->owner))
                    PUSH(jml->arena, &own->modifies,
                         (Modifies){observer->symbol, .span = method->span});
    }
}
