/* What JML says of a class: invariants, the definitions of model fields, and the promises that all
 * its methods or constructors make. */
#include "front/jml/contract.h"
#include "front/jml/locset.h"
#include "front/jml/nullness.h"
#include "front/spec/size_limit.h"
#include "logic/sequence.h"

#include <string.h>

enum { CHAIN_LIMIT = 500 };

typedef struct {
    const Class *class;
    Meaning meaning;
} Representation;

typedef struct {
    Field *field;
    VECTOR(Representation) representations; /* a class's after those of its superclasses */
    DeferredState state;
} Model;

typedef struct {
    Jml *jml;
    Table models; /* by symbol */
    VECTOR(Model *) list;
} Models;

static void add_invariants(Jml *jml, Class *class, ClauseList clauses, Invariant common)
{
    for (size_t i = 0; i < clauses.count; i++) {
        common.clause = clauses.items[i];
        common.owner = class;
        common.binds_private = true;
        common.is_instance = term_has_loose(common.clause.formula, class->self);
        if (common.clause.formula->kind != TERM_TRUE)
            PUSH(jml->arena, &class->invariants, common);
    }
}

static void add_representation(Models *models, Class *class, const JmlClause *clause)
{
    Jml *jml = models->jml;
    if (clause->formulas.count < 2)
        return;
    Field *field = clause->formulas.items[0].expression->field;
    Model *model = table_get(&models->models, field->symbol);
    if (!model) {
        model = NEW(jml->arena, Model);
        model->field = field;
        table_put(jml->arena, &models->models, field->symbol, model);
        PUSH(jml->arena, &models->list, model);
    }
    Reading reading = reading_in_class(jml, class, READING_ENTRY);
    add_field_nullness(&reading, &(ClauseList){0});
    Type type = field->is_static ? field->symbol->type : field->symbol->type->second;
    Representation own = {class, formula_meaning(&reading, clause->formulas.items[1], type)};
    PUSH(jml->arena, &model->representations, own);
    if (own.meaning.is_promised)
        note_promise(jml, field->symbol);
    Representation *all = model->representations.items;
    size_t last = model->representations.count - 1;
    size_t place = last;
    for (size_t i = last; i-- > 0;) {
        if (all[i].class == class || field->is_static)
            jml_error(jml, clause->item->span, "'%s' is represented already", field->name);
        if (class_is_subtype(all[i].class, class))
            place = i;
    }
    memmove(&all[place + 1], &all[place], (last - place) * sizeof *all);
    all[place] = own;
    ClauseList defined = {0};
    add_definedness(&reading, own.meaning, clause->formulas.items[1].span, &defined);
    add_invariants(jml, class, defined, (Invariant){0});
}

/* The first class with instances for which nothing represents the field, or NULL. */
static const Class *unrepresented(const Program *program, const Field *field, const Model *model)
{
    for (size_t i = 0; i < program->classes.count; i++) {
        const Class *class = program->classes.items[i];
        bool is_unseen = !model && !class->is_library && source_is_stub(class->span.source);
        bool is_missing =
            !class->is_abstract && !is_unseen && class_is_subtype(class, field->owner);
        for (size_t j = 0; model && j < model->representations.count; j++)
            is_missing &= !class_is_subtype(class, model->representations.items[j].class);
        if (is_missing)
            return class;
    }
    return NULL;
}

static void refuse_model(Jml *jml, const Field *field, const char *why)
{
    resolver_add_unsupported(
        jml->program->resolver, field->symbol,
        arena_format(jml->arena, "the model field '%s', %s,", field->name, why), field->span);
}

static Term represented_value(Jml *jml, const Model *model)
{
    Logic *logic = jml->logic;
    Symbol *self = model->field->owner->self;
    Term value = NULL;
    for (size_t i = 0; i < model->representations.count; i++) {
        Representation each = model->representations.items[i];
        Term own = term_substitute_one(logic, each.meaning.value, each.class->self, self->term);
        value = value && !model->field->is_static
                    ? term_if(logic, term_member(logic, self->term, each.class->symbol->term), own,
                              value)
                    : own;
    }
    return model->field->is_static ? value : term_bind(logic, TERM_LAMBDA, self, value);
}

/* After those that its definition names. One in a cycle stays without, as a gap. */
static void define(Models *models, Model *model, int depth)
{
    Jml *jml = models->jml;
    if (model->state == DEFERRED_BUSY ||
        (model->state == DEFERRED_WAITING && depth > CHAIN_LIMIT)) {
        refuse_model(jml, model->field, "which is represented through itself or too many others");
        model->state = DEFERRED_FAILED;
    }
    if (model->state != DEFERRED_WAITING)
        return;
    model->state = DEFERRED_BUSY;
    Term value = represented_value(jml, model);
    SymbolList named = {0};
    term_symbols(jml->arena, value, &named);
    for (size_t i = 0; i < named.count; i++) {
        if (table_get(&models->models, named.items[i]))
            define(models, table_get(&models->models, named.items[i]), depth + 1);
        if (rests_on_promise(jml, named.items[i]))
            note_promise(jml, model->field->symbol);
    }
    if (rests_on_promise(jml, model->field->symbol) &&
        table_get(&jml->program->resolver->named_by_jahob, model->field))
        refuse_model(jml, model->field, "which rests on a postcondition and is named outside JML");
    if (model->state == DEFERRED_BUSY && value->loose_count == 0 &&
        term_within_limits(jml->program->resolver, value, model->field->span)) {
        symbol_define(jml->logic, model->field->symbol, value);
        model->state = DEFERRED_DONE;
    } else if (model->state == DEFERRED_BUSY) {
        refuse_model(jml, model->field, "whose representation cannot be read");
        model->state = DEFERRED_FAILED;
    }
}

/* The first class with code that puts something in the field's data group, or NULL. */
static const Class *keeper(Jml *jml, const Field *field)
{
    const JmlClauseList *members = table_get(&jml->groups, field);
    for (size_t i = 0; members && i < members->count; i++) {
        const Class *class = members->items[i]->classes.items[0];
        if (!class->is_interface && !source_is_stub(class->span.source))
            return class;
    }
    return NULL;
}

/* With no code in sight that keeps it, a model field is a state of its own that only contracts
 * change. */
static void refuse_unrepresented(const Models *models, const Field *field)
{
    Jml *jml = models->jml;
    const JmlNotes *notes = jml_variable_notes(jml, field->span);
    if (notes->foreign_type)
        refuse_model(jml, field, arena_format(jml->arena, "which is a %s", notes->foreign_type));
    const Class *class =
        notes->flags & JML_MODEL && !notes->foreign_type
            ? unrepresented(jml->program, field, table_get(&models->models, field->symbol))
            : NULL;
    if (!class && notes->flags & JML_MODEL && !table_get(&models->models, field->symbol))
        class = notes->foreign_type ? NULL : keeper(jml, field);
    if (class)
        refuse_model(jml, field,
                     arena_format(jml->arena, "which %s does not represent", class->name));
}

void make_definitions(Jml *jml)
{
    Models models = {jml, .models = {0}};
    ClassList classes = jml->program->classes;
    for (size_t i = 0; i < classes.count; i++) {
        JmlClauseList clauses = jml_class_notes(jml, classes.items[i])->clauses;
        for (size_t j = 0; j < clauses.count; j++)
            if (clauses.items[j]->item->kind == JML_REPRESENTS)
                add_representation(&models, classes.items[i], clauses.items[j]);
    }
    for (size_t i = 0; i < classes.count; i++)
        for (size_t j = 0; j < classes.items[i]->fields.count; j++)
            if (classes.items[i]->fields.items[j]->is_jml)
                refuse_unrepresented(&models, classes.items[i]->fields.items[j]);
    for (size_t i = 0; i < models.list.count; i++)
        define(&models, models.list.items[i], 0);
}

/* The logic's types have more values than there are sequences, or sets of locations. */
static void add_ghost_typing(Jml *jml, const Class *class, ClauseList *clauses)
{
    Logic *logic = jml->logic;
    for (size_t i = 0; i < class->fields.count; i++) {
        const Field *field = class->fields.items[i];
        const JavaType *type = jml_variable_notes(jml, field->span)->type;
        if (!type || type->kind != JAVA_GHOST || field->symbol->definition)
            continue;
        Term value = field->symbol->term;
        value = field->is_static ? value : term_apply(logic, value, class->self->term);
        Term is_typed = type->is_locset
                            ? locset_is_allocated(jml, value)
                            : term_equal(logic, value,
                                         sequence_sub(logic, value, term_number(logic, 0),
                                                      sequence_length(logic, value)));
        PUSH(jml->arena, clauses,
             (Clause){is_typed, field->span,
                      .text = arena_format(jml->arena, "%s is a %s", field->name,
                                           type->is_locset ? "set of locations" : "sequence")});
    }
}

void make_invariants(Jml *jml, Class *class)
{
    Reading reading = reading_in_class(jml, class, READING_INVARIANT);
    ClauseList typing = {0};
    add_field_nullness(&reading, &typing);
    add_ghost_typing(jml, class, &typing);
    add_invariants(jml, class, typing, (Invariant){.is_public = true, .binds_helpers = true});
    JmlClauseList written = jml_class_notes(jml, class)->clauses;
    for (size_t i = 0; i < written.count; i++) {
        const JmlItem *item = written.items[i]->item;
        ClauseList clauses = {0};
        Reading own = reading;
        if (item->modifiers & MODIFIER_STATIC)
            own.known = term_true(jml->logic);
        if (item->kind == JML_INVARIANT || item->kind == JML_FOREIGN)
            add_clauses(&own, written.items[i]->formulas.items[0], &clauses);
        if (own.has_promise)
            note_promise(jml, class);
        add_invariants(jml, class, clauses,
                       (Invariant){.is_public = !(item->modifiers & MODIFIER_PRIVATE)});
    }
}

static void add_promises_of(Jml *jml, const Class *class, const Method *method, Contract *contract)
{
    JmlClauseList written = jml_class_notes(jml, class)->clauses;
    bool is_constructor = method->kind == METHOD_CONSTRUCTOR;
    for (size_t i = 0; i < written.count; i++) {
        const JmlItem *item = written.items[i]->item;
        bool is_due = item->kind == JML_INITIALLY
                          ? is_constructor
                          : item->kind == JML_CONSTRAINT && (item->modifiers & MODIFIER_STATIC ||
                                                             (method->self && !is_constructor));
        if (!is_due)
            continue;
        Reading reading = reading_in_class(jml, class, READING_EXIT);
        ClauseList clauses = {0};
        add_clauses(&reading, written.items[i]->formulas.items[0], &clauses);
        for (size_t j = 0; j < clauses.count; j++) {
            Clause clause = clauses.items[j];
            if (method->self)
                clause.formula = term_substitute_one(jml->logic, clause.formula, class->self,
                                                     method->self->symbol->term);
            PUSH(jml->arena, &contract->ensures, clause);
            if (item->kind == JML_CONSTRAINT)
                PUSH(jml->arena, &contract->signals, clause);
        }
    }
}

void add_class_promises(Jml *jml, const Method *method, Contract *contract)
{
    if (method->helper || jml_is_model(jml, method) ||
        (method->is_implicit && method->kind == METHOD_PLAIN))
        return;
    JavaTypeList ancestors = class_entry(method->owner)->ancestors;
    for (size_t i = 0; i < ancestors.count; i++)
        add_promises_of(jml, ancestors.items[i]->class, method, contract);
}
