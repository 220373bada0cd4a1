#include "front/jml/nullness.h"

#include "logic/linear.h"

#include <string.h>

Term elements_are_not_null(Jml *jml, Term array, const JavaType *type)
{
    Logic *logic = jml->logic;
    if (type->kind != JAVA_ARRAY || !is_reference(type->element))
        return term_true(logic);
    Symbol *index = table_get(&jml->indices, array);
    if (!index) {
        index = symbol_new(logic, SYMBOL_BOUND, "k", type_int(logic));
        table_put(jml->arena, &jml->indices, array, index);
    }
    Term elements = jml->program->object_elements->term;
    Term element = term_make(logic, TERM_APPLY, (Term[]){elements, array, index->term}, 3);
    Term length = term_apply(logic, jml->program->length->term, array);
    Term within = term_and(logic, term_at_most(logic, term_number(logic, 0), index->term),
                           term_less(logic, index->term, length));
    return term_forall(logic, index,
                       term_implies(logic, within,
                                    term_and(logic, term_differ(logic, element, term_null(logic)),
                                             elements_are_not_null(jml, element, type->element))));
}

typedef struct {
    const char *name;
    Span span;
    Term value;
    const JavaType *type;
    unsigned flags;
} Holder;

static bool is_nullable(Jml *jml, const Class *class, const Method *method, unsigned flags)
{
    if (flags & (JML_NULLABLE | JML_NON_NULL))
        return flags & JML_NULLABLE;
    return !jml_has_defaults(jml, class) ||
           jml_inherited_flag(jml, class, method,
                              JML_NULLABLE_BY_DEFAULT | JML_NON_NULL_BY_DEFAULT) &
               JML_NULLABLE_BY_DEFAULT;
}

static void add_nullness(Reading *reading, Holder holder, ClauseList *clauses)
{
    Jml *jml = reading->jml;
    Logic *logic = jml->logic;
    if (!is_reference(holder.type) || holder.type->kind == JAVA_GHOST ||
        full(holder.type)->is_broken)
        return;
    bool may_be_null = is_nullable(jml, reading->class, reading->method, holder.flags);
    if (holder.flags & JML_NON_NULL_ARRAY || !(may_be_null || holder.flags & JML_NULLABLE_ARRAY))
        add_clause(reading,
                   (Clause){term_differ(logic, holder.value, term_null(logic)), holder.span,
                            .text = arena_format(jml->arena, "%s != null", holder.name)},
                   clauses);
    Term elements = elements_are_not_null(jml, holder.value, holder.type);
    if (!may_be_null && elements->kind != TERM_TRUE)
        add_clause(reading,
                   (Clause){elements, holder.span,
                            .text = arena_format(jml->arena, "\\nonnullelements(%s)", holder.name)},
                   clauses);
}

/* Object's contract lets anybody ask whether something equals null. */
static bool is_equals(const Method *method)
{
    for (size_t i = 0; i < method->overrides.count; i++)
        if (strcmp(method->overrides.items[i]->name, "Object.equals") == 0)
            return true;
    return false;
}

/* Such as the parts of a lambda. */
static bool is_generated(const Method *method)
{
    return (method->is_implicit && method->kind == METHOD_PLAIN) || strstr(method->name, "lambda$");
}

void add_parameter_nullness(Reading *reading, ClauseList *clauses)
{
    const Method *method = reading->method;
    if (is_equals(method) || is_generated(method))
        return;
    for (size_t i = 0; i < method->parameters.count; i++) {
        const Variable *parameter = method->parameters.items[i];
        if (!parameter->is_synthetic)
            add_nullness(reading,
                         (Holder){parameter->name, parameter->span, parameter->symbol->term,
                                  parameter->type,
                                  jml_variable_notes(reading->jml, parameter->span)->flags},
                         clauses);
    }
}

void add_result_nullness(Reading *reading, ClauseList *clauses)
{
    Jml *jml = reading->jml;
    const Method *method = reading->method;
    if (!method->result || is_generated(method))
        return;
    unsigned flags = jml_method_notes(jml, method)->flags;
    for (size_t i = 0; !(flags & JML_NON_NULL) && i < method->overrides.count; i++)
        if (jml_has_defaults(jml, method->overrides.items[i]->owner))
            return;
    add_nullness(reading,
                 (Holder){"\\result", method->span, method->result->symbol->term,
                          method->result->type, flags},
                 clauses);
}

static void add_nullness_of(Reading *reading, Term self, ClauseList *clauses)
{
    FieldList fields = reading->class->fields;
    for (size_t i = 0; i < fields.count; i++) {
        const Field *field = fields.items[i];
        const JmlNotes *notes = jml_variable_notes(reading->jml, field->span);
        const JavaType *type = notes->type ? notes->type : field->type;
        bool is_text =
            field->is_static && field->is_final && java_is_class(type, "java.lang.String");
        if (type->kind == JAVA_GHOST || field->is_enum_constant || is_text ||
            strchr(field->name, '$') || (!field->is_static && !self))
            continue;
        Term value = field->is_static ? field->symbol->term
                                      : term_apply(reading->jml->logic, field->symbol->term, self);
        add_nullness(reading, (Holder){field->name, field->span, value, type, notes->flags},
                     clauses);
    }
}

void add_field_nullness(Reading *reading, ClauseList *clauses)
{
    add_nullness_of(reading, reading->class->self->term, clauses);
}

void know_field_nullness(Reading *reading)
{
    const Method *method = reading->method;
    if (!method->self || method->helper == HELPER_OF_CONSTRUCTOR ||
        (method->kind == METHOD_CONSTRUCTOR && reading->place != READING_EXIT))
        return;
    reading->method = NULL;
    add_nullness_of(reading, method->self->symbol->term, &(ClauseList){0});
    reading->method = method;
}
