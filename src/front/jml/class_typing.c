/* Declares ghost and model members, and types the clauses of classes and fields. */
#include "front/jml/jml.h"
#include "front/jml/typing.h"
#include "program/visit.h"

#include <string.h>

static void declare_field(Jml *jml, ClassEntry *class, Declaration *declaration)
{
    Typing typing = typing_in_class(jml, class, true);
    JmlNotes *notes = jml_notes(jml, declaration);
    notes->foreign_type = foreign_type(declaration->type);
    notes->type = typing_resolve(&typing, declaration->type);
    if (notes->foreign_type && strcmp(notes->foreign_type, "\\datagroup") == 0)
        notes->type = jml->checker->primitives[JAVA_BOOLEAN];
    else if (notes->foreign_type)
        table_put(jml->arena, &jml->foreign_names, declaration->name, notes->foreign_type);
    Field *field = &java_add_field(jml->checker, class, declaration, notes->type)->field;
    field->is_final = declaration->value != NULL;
    if (field->is_static && notes->flags & JML_INSTANCE) {
        Type type = type_function(jml->logic, type_object(jml->logic), field->symbol->type);
        field->is_static = false;
        field->symbol = symbol_new(jml->logic, SYMBOL_FIELD, field->symbol->name, type);
    }
    java_field_constant(jml->checker, (FieldEntry *)field);
}

static void declare_method(Jml *jml, ClassEntry *class, Declaration *declaration)
{
    const TypeScope *scope = class->scope;
    const char *foreign = NULL;
    for (size_t i = 0; i <= declaration->parameters.count; i++) {
        const Syntax *type = i ? declaration->parameters.items[i - 1]->type : declaration->type;
        const char *name = foreign_type(type);
        foreign = name ? name : foreign;
        jml->declares_own_types |=
            type->name == full(jml->sequence)->name || type->name == full(jml->locset)->name;
        if (name)
            class->scope = java_scope_add(jml->checker, class->scope, name, jml->checker->broken);
    }
    const JavaType *own[] = {jml->bigint, jml->sequence, jml->locset};
    for (size_t i = 0; i < COUNT_OF(own); i++)
        class->scope = java_scope_add(jml->checker, class->scope, full(own[i])->name, own[i]);
    MethodEntry *method = java_add_method(jml->checker, class, declaration);
    class->scope = scope;
    java_use_method(jml->checker, method);
    method->method.is_in_annotation = true;
    PUSH(jml->arena, &jml->model_methods, method);
    if (!foreign)
        return;
    table_put(jml->arena, &jml->foreign_names, declaration->name, foreign);
    method->method.unsupported = arena_format(jml->arena, "%s in a model method", foreign);
    method->method.unsupported_span = declaration->name_span;
    declaration->value = NULL;
}

static void declare_members(Jml *jml, ClassEntry *class)
{
    JmlItemList items = jml_class_notes(jml, &class->class)->items;
    for (size_t i = 0; i < items.count; i++)
        for (size_t j = 0; j < items.items[i]->declarations.count; j++) {
            Declaration *declaration = items.items[i]->declarations.items[j];
            if (declaration->kind == DECLARATION_METHOD)
                declare_method(jml, class, declaration);
            else
                declare_field(jml, class, declaration);
        }
}

static void lower_model_method(Jml *jml, MethodEntry *method)
{
    Typing typing = typing_in_method(jml, method);
    typing.is_code = typing.has_past = true;
    method->dialect = &typing.dialect;
    java_lower_method(jml->checker, method);
    method->dialect = NULL;
}

static bool is_model_field(Jml *jml, JmlFormula formula)
{
    const Field *field = formula.unsupported ? NULL : formula.expression->field;
    if (!formula.unsupported && !(field && jml_variable_notes(jml, field->span)->flags & JML_MODEL))
        jml_error(jml, formula.span, "expected a model field");
    return field;
}

static void type_represents(Typing *typing, JmlClause *clause)
{
    const JmlItem *item = clause->item;
    JmlFormula field = type_location(typing, item->expressions.items[0]);
    typed_clause_add(typing, clause, field);
    if (!is_model_field(typing->jml, field))
        return;
    typing->self = field.expression->field->is_static ? NULL : typing->self;
    SyntaxList values = {item->expressions.items + 1, item->expressions.count - 1, 0};
    Syntax all = {SYNTAX_CALL, .span = item->span, .name = "\\set_union", .items = values};
    typed_clause_add(typing, clause,
                     values.count == 0
                         ? (JmlFormula){NULL, item->span, "\\such_that", item->span, {0}}
                         : type_formula(typing, values.count == 1 ? values.items[0] : &all,
                                        field.expression->type));
}

static void type_class_clauses(Jml *jml, ClassEntry *class)
{
    JmlNotes *notes = jml_class_notes(jml, &class->class);
    for (size_t i = 0; i < notes->items.count; i++) {
        const JmlItem *item = notes->items.items[i];
        if (item->kind == JML_DECLARATION)
            continue;
        Typing typing = typing_in_class(jml, class, item->modifiers & MODIFIER_STATIC);
        typing.has_past = item->kind == JML_CONSTRAINT;
        JmlClause *clause = typed_clause_new(jml, item);
        if (item->kind == JML_REPRESENTS)
            type_represents(&typing, clause);
        else if (item->kind != JML_FOREIGN)
            typed_clause_add(&typing, clause, type_predicate(&typing, item->expressions.items[0]));
        PUSH(jml->arena, &notes->clauses, clause);
    }
}

/* The clause that a group keeps has the location that is put in it, over the class's `self`. */
static void type_group_clause(Jml *jml, Field *field, const JmlItem *item)
{
    Typing typing = typing_in_class(jml, class_entry(field->owner), false);
    Syntax name = {SYNTAX_NAME, .span = field->span, .name = field->name, .name_span = field->span};
    JmlClause *clause = typed_clause_new(jml, item);
    bool maps = item->kind == JML_MAPS;
    typed_clause_add(&typing, clause,
                     type_location(&typing, maps ? item->expressions.items[0] : &name));
    PUSH(jml->arena, &clause->classes, field->owner);
    for (size_t i = maps; i < item->expressions.count; i++) {
        JmlFormula group = type_location(&typing, item->expressions.items[i]);
        if (group.unsupported)
            continue;
        if (!group.expression->field) {
            jml_error(jml, group.span, "expected a field");
            continue;
        }
        JmlClauseList *members = table_get(&jml->groups, group.expression->field);
        if (!members) {
            members = NEW(jml->arena, JmlClauseList);
            table_put(jml->arena, &jml->groups, group.expression->field, members);
        }
        PUSH(jml->arena, members, clause);
    }
}

static void type_class(Jml *jml, ClassEntry *class)
{
    type_class_clauses(jml, class);
    for (size_t i = 0; i < class->class.fields.count; i++) {
        Field *field = class->class.fields.items[i];
        JmlItemList items = jml_variable_notes(jml, field->span)->items;
        for (size_t j = 0; j < items.count; j++)
            type_group_clause(jml, field, items.items[j]);
    }
    for (size_t i = 0; i < class->all_methods.count; i++) {
        type_contract(jml, class->all_methods.items[i]);
        type_body(jml, class->all_methods.items[i]);
    }
}

typedef struct {
    Access *place;
    Access own;
} Widened;

typedef VECTOR(Widened) WidenedList;

static void widen(Jml *jml, Access *access, unsigned flags, WidenedList *widened)
{
    if (!(flags & JML_SPEC_PUBLIC))
        return;
    PUSH(jml->arena, widened, (Widened){access, *access});
    *access = ACCESS_PUBLIC;
}

static void widen_members(Jml *jml, ClassEntry *class, WidenedList *widened)
{
    for (size_t i = 0; i < class->class.fields.count; i++) {
        Field *field = class->class.fields.items[i];
        widen(jml, &field->access, jml_variable_notes(jml, field->span)->flags, widened);
    }
    for (size_t i = 0; i < class->all_methods.count; i++) {
        Method *method = &class->all_methods.items[i]->method;
        widen(jml, &method->access, jml_method_notes(jml, method)->flags, widened);
    }
}

bool jml_type_program(Checker *checker)
{
    Jml *jml = checker->program->jml;
    if (!jml)
        return false;
    FullType *bigint = java_type_new(checker, JAVA_INT, NULL);
    bigint->name = java_intern(&checker->words, "\\bigint");
    jml->bigint = &bigint->erased;
    FullType *sequence = java_type_new(checker, JAVA_GHOST, NULL);
    sequence->name = java_intern(&checker->words, "\\seq");
    sequence->erased.element = class_entry(checker->program->object)->type;
    jml->sequence = &sequence->erased;
    FullType *locset = java_type_new(checker, JAVA_GHOST, NULL);
    locset->name = java_intern(&checker->words, "\\locset");
    locset->erased.is_locset = true;
    jml->locset = &locset->erased;
    ClassEntryList classes = checker->user_classes;
    WidenedList widened = {0};
    for (size_t i = 0; i < classes.count; i++)
        declare_members(jml, classes.items[i]);
    for (size_t i = 0; jml->model_methods.count && i < classes.count; i++)
        java_link_overriding(checker, classes.items[i]);
    for (size_t i = 0; i < classes.count; i++)
        widen_members(jml, classes.items[i], &widened);
    for (size_t i = 0; i < jml->model_methods.count; i++)
        lower_model_method(jml, jml->model_methods.items[i]);
    for (size_t i = 0; i < classes.count; i++)
        if (jml_has_defaults(jml, &classes.items[i]->class))
            type_class(jml, classes.items[i]);
    for (size_t i = 0; i < widened.count; i++)
        *widened.items[i].place = widened.items[i].own;
    jml->checker = NULL;
    return true;
}
