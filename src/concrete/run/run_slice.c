#include "concrete/run/run_slice.h"

#include "concrete/run/keys.h"
#include "concrete/run/slice_sorts.h"
#include "ir/effects/dispatch.h"
#include "ir/hierarchy.h"

enum { MOST_SORTS = 36, MOST_CALLEES = 200, MOST_FIELDS = 150 };

/* A callee with more has frames for fields that it only may write, through unknown code. */
enum { MOST_CLAIMS = 40 };

static void add_method(RunSlice *slice, Method *method);
static void add_statement(RunSlice *slice, const Statement *statement);

const JavaType *run_slice_declared_type(const RunSlice *slice, const Method *method,
                                        const Symbol *symbol)
{
    const Field *field = field_of(slice->specifications, symbol);
    if (field)
        return field->type;
    const VariableList lists[] = {method->parameters, method->locals};
    for (size_t list = 0; list < COUNT_OF(lists); list++)
        for (size_t i = 0; i < lists[list].count; i++)
            if (lists[list].items[i]->symbol == symbol)
                return lists[list].items[i]->type;
    return NULL;
}

static bool reads_library(const RunSlice *slice)
{
    return slice->reading && slice->reading->owner->is_library;
}

static bool is_key_or_text(const Library *library, const Field *field)
{
    return field == library->equals_key || field == library->hash || field == library->rank ||
           field == library->string.items || field == library->string.length ||
           field == library->builder.items || field == library->builder.length;
}

static void add_constant(RunSlice *slice, Value value)
{
    if (reads_library(slice))
        return;
    for (size_t i = 0; i < slice->constants.count; i++)
        if (slice->constants.items[i] == value)
            return;
    PUSH(slice->arena, &slice->constants, value);
}

static void add_field(RunSlice *slice, Field *field)
{
    if (!slice_sees_first(slice, field) || !field->symbol || field->symbol->definition)
        return;
    PUSH(slice->arena, &slice->fields, field);
    if (field->owner->is_library)
        slice_add_made_type(slice, field->type);
    else
        slice_add_start_type(slice, field->type);
    if (!field->is_static && !field->owner->is_library)
        slice_add_start_type(slice, &(JavaType){.kind = JAVA_CLASS, .class = field->owner});
}

static void add_term(RunSlice *slice, Term term, bool is_written);

/* A class that only the library's models can name. */
static bool is_internal(const Class *class)
{
    return class->is_library &&
           (class->access != ACCESS_PUBLIC || (class->outer && is_internal(class->outer)));
}

static void add_symbol(RunSlice *slice, Symbol *symbol, bool is_written)
{
    const Program *program = slice->program;
    symbol = symbol->origin->meaning ? symbol->origin->meaning->symbol : symbol->origin;
    Field *field = field_of(slice->specifications, symbol);
    Class *class = class_of(slice->specifications, symbol);
    slice->judges_keys |=
        field && is_written && !reads_library(slice) && is_key_or_text(program->library, field);
    if (symbol->definition)
        add_term(slice, symbol->definition, is_written);
    else if (symbol->kind == SYMBOL_ELEMENTS)
        slice_add_elements(slice, symbol);
    else if (field && symbol != program->alloc && symbol != program->length)
        add_field(slice, field);
    else if (class && is_written && class == program->array)
        slice_add_sort(slice, class, &slice->plain_object)->has_spare = true;
    else if (class && is_written && !reads_library(slice) && !is_internal(class))
        slice_add_start_type(slice, &(JavaType){.kind = JAVA_CLASS, .class = class});
    else if (class)
        slice_add_class(slice, class);
}

/* Terms that come from the graph only need their symbols interpreted. */
static void add_term(RunSlice *slice, Term term, bool is_written)
{
    if (!slice_sees_first(slice, term))
        return;
    if (term->kind == TERM_NUMBER && is_written)
        add_constant(slice, term->number);
    if (term->kind == TERM_SYMBOL)
        add_symbol(slice, term->symbol, is_written);
    for (size_t i = 0; i < term->count; i++)
        add_term(slice, term->operands[i], is_written);
}

static void add_claims(RunSlice *slice, ClaimList claims)
{
    bool skips_frames = slice->reads_callees && claims.count > MOST_CLAIMS;
    for (size_t i = 0; i < claims.count; i++)
        if (!skips_frames || claims.items[i].obligation->kind != OBLIGATION_FRAME)
            add_term(slice, claims.items[i].formula, true);
}

static void add_specification(RunSlice *slice, Method *method)
{
    const Specification *specification = specification_of(slice->specifications, method);
    if (!slice_sees_first(slice, specification))
        return;
    add_claims(slice, specification->entry);
    add_claims(slice, specification->normal_exit);
    add_claims(slice, specification->exceptional_exit);
    for (const Contract *own = method->contract; own; own = own->also)
        for (size_t i = 0; i < own->modifies.count; i++) {
            add_symbol(slice, own->modifies.items[i].symbol, true);
            add_term(slice, own->modifies.items[i].object, true);
        }
}

const CallFacts *run_slice_call(const RunSlice *slice, const Expression *call)
{
    return table_get(&slice->calls, call);
}

bool run_slice_has(const RunSlice *slice, const Method *method)
{
    return table_get(&slice->seen, method);
}

/* What a callee by contract demands of its own callees is not checked. */
static void add_call(RunSlice *slice, const Expression *call)
{
    CallFacts *facts = NEW(slice->arena, CallFacts);
    facts->cases = call_cases(slice->specifications, call);
    for (size_t i = 0; i < facts->cases.count; i++) {
        const CallCase *part = &facts->cases.items[i];
        add_call(slice, part->call);
        for (size_t j = 0; !part->call->is_virtual && j < part->targets.count; j++)
            add_method(slice, part->targets.items[j]);
    }
    if (facts->cases.count) {
        table_put(slice->arena, &slice->calls, call, facts);
        return;
    }
    facts->is_inlined = call_is_inlined(slice->specifications, call);
    if (!slice->reads_callees)
        facts->requirements = call_requirements(slice->specifications, call);
    table_put(slice->arena, &slice->calls, call, facts);
    add_claims(slice, facts->requirements.precondition);
    add_claims(slice, facts->requirements.invariants);
    if (facts->is_inlined)
        add_method(slice, call->method);
    else
        PUSH(slice->arena, &slice->pending, (Expression *)call);
}

/* A target that the library has is held to the contract of the method that the call names. */
static void add_callee(RunSlice *slice, const Expression *call, Method *callee)
{
    if (slice->callees >= MOST_CALLEES || slice->fields.count >= MOST_FIELDS ||
        slice->sorts.count >= MOST_SORTS)
        return;
    const Method *caller = slice->reading;
    slice->reading = callee;
    if (callee == call->method || !callee->owner->is_library)
        add_specification(slice, callee);
    slice->reading = caller;
    slice->callees += !run_slice_has(slice, callee);
    add_method(slice, callee);
}

/* The nearest come first, and among them those that the sorts so far can run. */
static void add_callees(RunSlice *slice)
{
    const ExpressionList *calls = &slice->pending;
    slice->reads_callees = true;
    for (size_t i = 0; i < calls->count; i++) {
        const Expression *call = calls->items[i];
        add_callee(slice, call, call->method);
        for (size_t j = 0; call->is_virtual && j < slice->sorts.count; j++)
            add_callee(slice, call, method_dispatch(slice->sorts.items[j]->class, call->method));
        MethodList targets = call_targets(slice->specifications, call);
        for (size_t j = 0; j < targets.count && j < MOST_SUBCLASSES; j++)
            if (!targets.items[j]->owner->is_library)
                add_callee(slice, call, targets.items[j]);
    }
    for (size_t i = 0; i < calls->count; i++)
        for (size_t j = 0; calls->items[i]->is_virtual && j < slice->sorts.count; j++)
            add_callee(slice, calls->items[i],
                       method_dispatch(slice->sorts.items[j]->class, calls->items[i]->method));
    slice->pending.count = 0;
    slice->reads_callees = false;
}

static void add_expression(RunSlice *slice, const Expression *expression)
{
    if (!expression)
        return;
    ExpressionKind kind = expression->kind;
    add_statement(slice, expression->statement);
    for (size_t i = 0; i < expression->operands.count; i++)
        add_expression(slice, expression->operands.items[i]);
    add_term(slice, expression->constant, true);
    if (expression->field)
        add_term(slice, expression->field->symbol->term, true);
    if (expression->method)
        add_call(slice, expression);
    if (kind == EXPRESSION_ELEMENT)
        slice_add_made_type(slice, expression->operands.items[0]->type);
    if (expression->text && !reads_library(slice))
        PUSH(slice->arena, &slice->texts, expression->text);
    if ((kind == EXPRESSION_CAST || kind == EXPRESSION_INSTANCE_OF) && !reads_library(slice))
        slice_add_start_type(slice,
                             kind == EXPRESSION_CAST ? expression->type : expression->tested);
    if (kind == EXPRESSION_NEW || kind == EXPRESSION_NEW_ARRAY || kind == EXPRESSION_ARRAY_OF ||
        kind == EXPRESSION_OPAQUE || (expression->method && !expression->method->body))
        slice_add_made_type(slice, expression->type);
}

static void add_clause(RunSlice *slice, Term term)
{
    SymbolList symbols = {0};
    if (!term)
        return;
    add_term(slice, term, true);
    term_symbols(slice->arena, term, &symbols);
    for (size_t i = 0; i < symbols.count; i++)
        if (symbols.items[i]->is_old)
            table_put(slice->arena, &slice->naming_old, slice->reading, term);
}

static void add_check_exceptions(RunSlice *slice)
{
    for (ObligationKind kind = OBLIGATION_NULL_DEREFERENCE; kind <= OBLIGATION_ARRAY_STORE;
         kind++) {
        Class *class = check_exception(slice->program, kind);
        if (class)
            slice_add_sort(slice, class, NULL);
    }
}

static void add_statement(RunSlice *slice, const Statement *statement)
{
    if (!statement)
        return;
    if (statement->kind == STATEMENT_TRY)
        add_check_exceptions(slice);
    for (size_t i = 0; i < statement->invariants.count; i++)
        add_term(slice, statement->invariants.items[i].formula, true);
    for (size_t i = 0; i < statement->measure.count; i++)
        add_term(slice, statement->measure.items[i].formula, true);
    add_clause(slice, statement->clause.formula);
    add_clause(slice, statement->value);
    if (statement->symbol)
        add_symbol(slice, statement->symbol, true);
    add_expression(slice, statement->expression);
    for (size_t i = 0; i < statement->statements.count; i++)
        add_statement(slice, statement->statements.items[i]);
    add_statement(slice, statement->body);
    add_statement(slice, statement->update);
    for (size_t i = 0; i < statement->catches.count; i++)
        add_statement(slice, statement->catches.items[i].body);
    add_statement(slice, statement->otherwise);
}

static void add_method(RunSlice *slice, Method *method)
{
    if (!slice_sees_first(slice, method))
        return;
    if (method->owner->hidden)
        add_field(slice, method->owner->hidden);
    if (method->signalled.count)
        add_check_exceptions(slice);
    const Method *caller = slice->reading;
    slice->reading = method;
    for (size_t i = 0; i < method->measure.count; i++)
        add_term(slice, method->measure.items[i].formula, true);
    add_statement(slice, method->body);
    slice->reading = caller;
    for (size_t i = 0; !method->body && !method->owner->is_library && i < method->throws.count; i++)
        slice_add_sort(slice, method->throws.items[i], NULL);
}

static void add_location(RunSlice *slice, const Location *location)
{
    for (size_t i = 0; i < location->live.count; i++)
        add_symbol(slice, location->live.items[i], false);
    for (size_t i = 0; i < location->changed.count; i++)
        add_symbol(slice, location->changed.items[i], false);
    for (size_t i = 0; i < location->background.count; i++)
        add_term(slice, location->background.items[i], false);
    for (size_t i = 0; i < location->known.count; i++)
        add_term(slice, location->known.items[i], false);
}

static bool interprets(const RunSlice *slice, const Symbol *symbol)
{
    return table_get(&slice->seen, field_of(slice->specifications, symbol));
}

/* An equation matters if its left side does, and any other axiom if all that it reads does. */
static bool is_relevant(const RunSlice *slice, const Axiom *axiom)
{
    if (axiom->formula->kind != TERM_FORALL)
        return false;
    if (axiom_is_equation(axiom))
        return slice_has_sort_below(slice, axiom->owner) && interprets(slice, axiom_subject(axiom));
    if (axiom->is_for_runs)
        return slice_has_sort_below(slice, axiom->owner) &&
               interprets(slice, slice->program->library->elements.items->symbol);
    for (size_t i = 0; i < axiom->fields.count; i++)
        if (!field_of(slice->specifications, axiom->fields.items[i]) ||
            !interprets(slice, axiom->fields.items[i]))
            return false;
    return true;
}

static void add_axioms(RunSlice *slice)
{
    const Library *library = slice->program->library;
    slice->reading = &(Method){.owner = slice->program->object};
    for (int wants_equations = 0; wants_equations < 2; wants_equations++)
        for (size_t i = 0; i < library->axioms.count; i++) {
            const Axiom *axiom = &library->axioms.items[i];
            if (axiom_is_equation(axiom) != wants_equations || !is_relevant(slice, axiom))
                continue;
            add_term(slice, axiom->formula, false);
            TermList *list = wants_equations ? &slice->equations : &slice->entry;
            PUSH(slice->arena, list, axiom->formula);
        }
    slice->reading = NULL;
}

/* A constructor's `known` restates its claims with constants that no state interprets. */
static void gather_entry(RunSlice *slice)
{
    Arena *arena = slice->arena;
    const Location *entry = slice->graph->locations.items[0];
    ClaimList claims = specification_of(slice->specifications, slice->method)->entry;
    for (size_t i = 0; i < claims.count; i++)
        term_conjuncts(arena, claims.items[i].formula, &slice->entry);
    for (size_t i = 0; slice->method->kind != METHOD_CONSTRUCTOR && i < entry->known.count; i++)
        term_list_add(arena, &slice->entry, entry->known.items[i]);
    for (size_t i = 0; i < slice->fields.count; i++) {
        const Field *field = slice->fields.items[i];
        for (size_t j = 0; field == field->owner->hidden && j < entry->background.count; j++)
            if (term_mentions(entry->background.items[j], field->symbol))
                term_list_add(arena, &slice->entry, entry->background.items[j]);
    }
}

/* As they are declared, which is how a reader expects them. */
static void order_fields(RunSlice *slice)
{
    FieldList ordered = {0};
    ClassList classes = slice->program->classes;
    for (size_t i = 0; i < classes.count; i++) {
        size_t first = ordered.count;
        for (size_t j = 0; j < slice->fields.count; j++) {
            Field *field = slice->fields.items[j];
            if (field->owner != classes.items[i])
                continue;
            PUSH(slice->arena, &ordered, field);
            for (size_t k = ordered.count - 1;
                 k > first && ordered.items[k - 1]->span.start > field->span.start; k--) {
                ordered.items[k] = ordered.items[k - 1];
                ordered.items[k - 1] = field;
            }
        }
    }
    slice->fields = ordered;
}

static RunSlice *empty_slice(Arena *arena, Specifications *specifications, const Graph *graph)
{
    const Program *program = specifications_program(specifications);
    Method *method = graph->method;
    RunSlice *slice = NEW(arena, RunSlice);
    *slice = (RunSlice){.arena = arena,
                        .logic = program->logic,
                        .program = program,
                        .specifications = specifications,
                        .graph = graph,
                        .method = method,
                        .plain_object = {.kind = JAVA_CLASS, .class = program->object}};
    slice->control_slices = NEW(arena, Table);
    slice_add_sort(slice, program->object, NULL);
    return slice;
}

static void add_outermost(RunSlice *slice, Method *method)
{
    ClassList classes = method->kind == METHOD_CONSTRUCTOR
                            ? constructed_classes(slice->specifications, method)
                            : (ClassList){0};
    for (size_t i = 0; i < classes.count && i < MOST_SUBCLASSES; i++)
        slice_add_sort(slice, classes.items[i], NULL);
    if (method->self)
        slice_add_start_type(slice, method->self->type);
    for (size_t i = 0; i < method->parameters.count; i++)
        slice_add_start_type(slice, method->parameters.items[i]->type);
    add_specification(slice, method);
    add_method(slice, method);
}

RunSlice *run_slice_new(Arena *arena, Specifications *specifications, const Graph *graph)
{
    RunSlice *slice = empty_slice(arena, specifications, graph);
    add_outermost(slice, graph->method);
    add_callees(slice);
    for (size_t i = 0; i < graph->locations.count; i++)
        add_location(slice, graph->locations.items[i]);
    add_axioms(slice);
    order_fields(slice);
    gather_entry(slice);
    slice_classify_sorts(slice);
    return slice;
}

RunSlice *run_slice_of_client(Arena *arena, Specifications *specifications, MethodList methods,
                              JavaTypeList types)
{
    Graph *graph = NEW(arena, Graph);
    *graph = (Graph){.method = methods.items[0], .program = specifications->program};
    RunSlice *slice = empty_slice(arena, specifications, graph);
    for (size_t i = 0; i < methods.count; i++)
        add_outermost(slice, methods.items[i]);
    for (size_t i = 0; i < types.count; i++)
        slice_add_made_type(slice, types.items[i]);
    add_callees(slice);
    for (size_t i = 0; i < slice->fields.count; i++) {
        const Field *field = slice->fields.items[i];
        if (field->is_static && class_initialiser(field->owner)) {
            add_outermost(slice, class_initialiser(field->owner));
            add_callees(slice);
        }
    }
    add_axioms(slice);
    order_fields(slice);
    slice_classify_sorts(slice);
    return slice;
}
