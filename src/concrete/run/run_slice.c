#include "concrete/run/run_slice.h"

#include "concrete/run/keys.h"
#include "ir/effects/dispatch.h"
#include "ir/hierarchy.h"

/* A state has room for few objects, and each sort that can start takes one as a spare. */
enum {
    MOST_START_SORTS = 24,
    MOST_SUBCLASSES = 12,
    MOST_SORTS = 36,
    MOST_CALLEES = 200,
    MOST_FIELDS = 150
};

/* A callee with more has frames for fields that it only may write, through unknown code. */
enum { MOST_CLAIMS = 40 };

static void add_method(RunSlice *vocabulary, Method *method);
static void add_statement(RunSlice *vocabulary, const Statement *statement);

bool sort_is_constants(const RunSlice *vocabulary, const RunType *sort)
{
    const Method *method = vocabulary->method;
    const Class *class = class_enum(sort->class);
    return class && (method->kind == METHOD_PLAIN || !class_is_subtype(method->owner, class));
}

static RunType *find_sort(const RunSlice *vocabulary, const Class *class, const JavaType *element)
{
    for (size_t i = 0; i < vocabulary->sorts.count; i++) {
        RunType *sort = vocabulary->sorts.items[i];
        if (element ? sort->element && java_same_type(sort->element, element)
                    : !sort->element && sort->class == class)
            return sort;
    }
    return NULL;
}

const RunType *vocabulary_sort(const RunSlice *vocabulary, const JavaType *type)
{
    const RunType *sort =
        find_sort(vocabulary, type->class, type->kind == JAVA_ARRAY ? type->element : NULL);
    return sort ? sort : vocabulary->sorts.items[0];
}

const JavaType *vocabulary_declared_type(const RunSlice *vocabulary, const Method *method,
                                         const Symbol *symbol)
{
    const Field *field = field_of(vocabulary->specifications, symbol);
    if (field)
        return field->type;
    const VariableList lists[] = {method->parameters, method->locals};
    for (size_t list = 0; list < COUNT_OF(lists); list++)
        for (size_t i = 0; i < lists[list].count; i++)
            if (lists[list].items[i]->symbol == symbol)
                return lists[list].items[i]->type;
    return NULL;
}

static bool is_first_visit(RunSlice *vocabulary, const void *thing)
{
    if (!thing || table_get(&vocabulary->seen, thing))
        return false;
    table_put(vocabulary->arena, &vocabulary->seen, thing, thing);
    return true;
}

static void add_class(RunSlice *vocabulary, Class *class)
{
    if (is_first_visit(vocabulary, class))
        PUSH(vocabulary->arena, &vocabulary->classes, class);
}

static void add_elements(RunSlice *vocabulary, Symbol *elements)
{
    if (is_first_visit(vocabulary, elements))
        PUSH(vocabulary->arena, &vocabulary->elements, elements);
}

static RunType *add_sort(RunSlice *vocabulary, Class *class, const JavaType *element)
{
    RunType *sort = find_sort(vocabulary, class, element);
    if (!sort) {
        sort = NEW(vocabulary->arena, RunType);
        *sort = (RunType){.index = vocabulary->sorts.count, .class = class, .element = element};
        PUSH(vocabulary->arena, &vocabulary->sorts, sort);
        add_class(vocabulary, class);
    }
    if (element)
        add_elements(vocabulary, program_elements(vocabulary->program, element));
    return sort;
}

static bool has_room_to_start(const RunSlice *vocabulary)
{
    size_t count = 0;
    for (size_t i = 0; i < vocabulary->sorts.count; i++)
        count += vocabulary->sorts.items[i]->can_start;
    return count < MOST_START_SORTS;
}

/* A type that nothing in the program implements stands for whatever does elsewhere. */
static void add_instances(RunSlice *vocabulary, Class *class)
{
    const Program *program = vocabulary->program;
    size_t found = 0;
    table_put(vocabulary->arena, &vocabulary->started, class, class);
    add_class(vocabulary, class);
    ClassList subtypes = class_subtypes(vocabulary->specifications, class);
    for (size_t i = 0; class != program->object && i < subtypes.count; i++) {
        Class *candidate = subtypes.items[i];
        if (candidate->is_abstract || candidate->is_interface ||
            (candidate->is_library && candidate != class))
            continue;
        if ((found++ < MOST_SUBCLASSES || candidate == class) && has_room_to_start(vocabulary))
            add_sort(vocabulary, candidate, NULL)->can_start = true;
    }
    if (!found && class != program->array && has_room_to_start(vocabulary))
        add_sort(vocabulary, class, NULL)->can_start = true;
}

static void add_start_type(RunSlice *vocabulary, const JavaType *type)
{
    if (type->kind == JAVA_CLASS && !table_get(&vocabulary->started, type->class))
        add_instances(vocabulary, type->class);
    if (type->kind == JAVA_ARRAY) {
        add_sort(vocabulary, vocabulary->program->array, type->element)->can_start = true;
        add_start_type(vocabulary, type->element);
    }
}

static void add_made_type(RunSlice *vocabulary, const JavaType *type)
{
    if (type->kind == JAVA_CLASS)
        add_sort(vocabulary, type->class, NULL);
    if (type->kind == JAVA_ARRAY)
        add_sort(vocabulary, vocabulary->program->array, type->element);
}

static bool reads_library(const RunSlice *vocabulary)
{
    return vocabulary->reading && vocabulary->reading->owner->is_library;
}

static bool is_key_or_text(const Library *library, const Field *field)
{
    return field == library->equals_key || field == library->hash || field == library->rank ||
           field == library->string.items || field == library->string.length ||
           field == library->builder.items || field == library->builder.length;
}

static void add_constant(RunSlice *vocabulary, Value value)
{
    if (reads_library(vocabulary))
        return;
    for (size_t i = 0; i < vocabulary->constants.count; i++)
        if (vocabulary->constants.items[i] == value)
            return;
    PUSH(vocabulary->arena, &vocabulary->constants, value);
}

static void add_field(RunSlice *vocabulary, Field *field)
{
    if (!is_first_visit(vocabulary, field) || !field->symbol || field->symbol->definition)
        return;
    PUSH(vocabulary->arena, &vocabulary->fields, field);
    if (field->owner->is_library)
        add_made_type(vocabulary, field->type);
    else
        add_start_type(vocabulary, field->type);
    if (!field->is_static && !field->owner->is_library)
        add_start_type(vocabulary, &(JavaType){.kind = JAVA_CLASS, .class = field->owner});
}

static void add_term(RunSlice *vocabulary, Term term, bool is_written);

/* A class that only the library's models can name. */
static bool is_internal(const Class *class)
{
    return class->is_library &&
           (class->access != ACCESS_PUBLIC || (class->outer && is_internal(class->outer)));
}

static void add_symbol(RunSlice *vocabulary, Symbol *symbol, bool is_written)
{
    const Program *program = vocabulary->program;
    symbol = symbol->origin->meaning ? symbol->origin->meaning->symbol : symbol->origin;
    Field *field = field_of(vocabulary->specifications, symbol);
    Class *class = class_of(vocabulary->specifications, symbol);
    vocabulary->judges_keys |= field && is_written && !reads_library(vocabulary) &&
                               is_key_or_text(program->library, field);
    if (symbol->definition)
        add_term(vocabulary, symbol->definition, is_written);
    else if (symbol->kind == SYMBOL_ELEMENTS)
        add_elements(vocabulary, symbol);
    else if (field && symbol != program->alloc && symbol != program->length)
        add_field(vocabulary, field);
    else if (class && is_written && class == program->array)
        add_sort(vocabulary, class, &vocabulary->plain_object)->has_spare = true;
    else if (class && is_written && !reads_library(vocabulary) && !is_internal(class))
        add_start_type(vocabulary, &(JavaType){.kind = JAVA_CLASS, .class = class});
    else if (class)
        add_class(vocabulary, class);
}

/* Terms that come from the graph only need their symbols interpreted. */
static void add_term(RunSlice *vocabulary, Term term, bool is_written)
{
    if (!is_first_visit(vocabulary, term))
        return;
    if (term->kind == TERM_NUMBER && is_written)
        add_constant(vocabulary, term->number);
    if (term->kind == TERM_SYMBOL)
        add_symbol(vocabulary, term->symbol, is_written);
    for (size_t i = 0; i < term->count; i++)
        add_term(vocabulary, term->operands[i], is_written);
}

static void add_claims(RunSlice *vocabulary, ClaimList claims)
{
    bool skips_frames = vocabulary->reads_callees && claims.count > MOST_CLAIMS;
    for (size_t i = 0; i < claims.count; i++)
        if (!skips_frames || claims.items[i].obligation->kind != OBLIGATION_FRAME)
            add_term(vocabulary, claims.items[i].formula, true);
}

static void add_specification(RunSlice *vocabulary, Method *method)
{
    const Specification *specification = specification_of(vocabulary->specifications, method);
    if (!is_first_visit(vocabulary, specification))
        return;
    add_claims(vocabulary, specification->entry);
    add_claims(vocabulary, specification->normal_exit);
    add_claims(vocabulary, specification->exceptional_exit);
    for (const Contract *own = method->contract; own; own = own->also)
        for (size_t i = 0; i < own->modifies.count; i++) {
            add_symbol(vocabulary, own->modifies.items[i].symbol, true);
            add_term(vocabulary, own->modifies.items[i].object, true);
        }
}

const CallFacts *vocabulary_call(const RunSlice *vocabulary, const Expression *call)
{
    return table_get(&vocabulary->calls, call);
}

bool run_slice_has(const RunSlice *vocabulary, const Method *method)
{
    return table_get(&vocabulary->seen, method);
}

/* What a callee by contract demands of its own callees is not checked. */
static void add_call(RunSlice *vocabulary, const Expression *call)
{
    CallFacts *facts = NEW(vocabulary->arena, CallFacts);
    facts->cases = call_cases(vocabulary->specifications, call);
    for (size_t i = 0; i < facts->cases.count; i++) {
        const CallCase *part = &facts->cases.items[i];
        add_call(vocabulary, part->call);
        for (size_t j = 0; !part->call->is_virtual && j < part->targets.count; j++)
            add_method(vocabulary, part->targets.items[j]);
    }
    if (facts->cases.count) {
        table_put(vocabulary->arena, &vocabulary->calls, call, facts);
        return;
    }
    facts->is_inlined = call_is_inlined(vocabulary->specifications, call);
    if (!vocabulary->reads_callees)
        facts->requirements = call_requirements(vocabulary->specifications, call);
    table_put(vocabulary->arena, &vocabulary->calls, call, facts);
    add_claims(vocabulary, facts->requirements.precondition);
    add_claims(vocabulary, facts->requirements.invariants);
    if (facts->is_inlined)
        add_method(vocabulary, call->method);
    else
        PUSH(vocabulary->arena, &vocabulary->pending, (Expression *)call);
}

/* A target that the library has is held to the contract of the method that the call names. */
static void add_callee(RunSlice *vocabulary, const Expression *call, Method *callee)
{
    if (vocabulary->callees >= MOST_CALLEES || vocabulary->fields.count >= MOST_FIELDS ||
        vocabulary->sorts.count >= MOST_SORTS)
        return;
    const Method *caller = vocabulary->reading;
    vocabulary->reading = callee;
    if (callee == call->method || !callee->owner->is_library)
        add_specification(vocabulary, callee);
    vocabulary->reading = caller;
    vocabulary->callees += !run_slice_has(vocabulary, callee);
    add_method(vocabulary, callee);
}

/* The nearest come first, and among them those that the sorts so far can run. */
static void add_callees(RunSlice *vocabulary)
{
    const ExpressionList *calls = &vocabulary->pending;
    vocabulary->reads_callees = true;
    for (size_t i = 0; i < calls->count; i++) {
        const Expression *call = calls->items[i];
        add_callee(vocabulary, call, call->method);
        for (size_t j = 0; call->is_virtual && j < vocabulary->sorts.count; j++)
            add_callee(vocabulary, call,
                       method_dispatch(vocabulary->sorts.items[j]->class, call->method));
        MethodList targets = call_targets(vocabulary->specifications, call);
        for (size_t j = 0; j < targets.count && j < MOST_SUBCLASSES; j++)
            if (!targets.items[j]->owner->is_library)
                add_callee(vocabulary, call, targets.items[j]);
    }
    for (size_t i = 0; i < calls->count; i++)
        for (size_t j = 0; calls->items[i]->is_virtual && j < vocabulary->sorts.count; j++)
            add_callee(vocabulary, calls->items[i],
                       method_dispatch(vocabulary->sorts.items[j]->class, calls->items[i]->method));
    vocabulary->pending.count = 0;
    vocabulary->reads_callees = false;
}

static void add_expression(RunSlice *vocabulary, const Expression *expression)
{
    if (!expression)
        return;
    ExpressionKind kind = expression->kind;
    add_statement(vocabulary, expression->statement);
    for (size_t i = 0; i < expression->operands.count; i++)
        add_expression(vocabulary, expression->operands.items[i]);
    add_term(vocabulary, expression->constant, true);
    if (expression->field)
        add_term(vocabulary, expression->field->symbol->term, true);
    if (expression->method)
        add_call(vocabulary, expression);
    if (kind == EXPRESSION_ELEMENT)
        add_made_type(vocabulary, expression->operands.items[0]->type);
    if (expression->text && !reads_library(vocabulary))
        PUSH(vocabulary->arena, &vocabulary->texts, expression->text);
    if ((kind == EXPRESSION_CAST || kind == EXPRESSION_INSTANCE_OF) && !reads_library(vocabulary))
        add_start_type(vocabulary, kind == EXPRESSION_CAST ? expression->type : expression->tested);
    if (kind == EXPRESSION_NEW || kind == EXPRESSION_NEW_ARRAY || kind == EXPRESSION_ARRAY_OF ||
        kind == EXPRESSION_OPAQUE || (expression->method && !expression->method->body))
        add_made_type(vocabulary, expression->type);
}

static void add_clause(RunSlice *vocabulary, Term term)
{
    SymbolList symbols = {0};
    if (!term)
        return;
    add_term(vocabulary, term, true);
    term_symbols(vocabulary->arena, term, &symbols);
    for (size_t i = 0; i < symbols.count; i++)
        if (symbols.items[i]->is_old)
            table_put(vocabulary->arena, &vocabulary->naming_old, vocabulary->reading, term);
}

static void add_check_exceptions(RunSlice *vocabulary)
{
    for (ObligationKind kind = OBLIGATION_NULL_DEREFERENCE; kind <= OBLIGATION_ARRAY_STORE;
         kind++) {
        Class *class = check_exception(vocabulary->program, kind);
        if (class)
            add_sort(vocabulary, class, NULL);
    }
}

static void add_statement(RunSlice *vocabulary, const Statement *statement)
{
    if (!statement)
        return;
    if (statement->kind == STATEMENT_TRY)
        add_check_exceptions(vocabulary);
    for (size_t i = 0; i < statement->invariants.count; i++)
        add_term(vocabulary, statement->invariants.items[i].formula, true);
    for (size_t i = 0; i < statement->measure.count; i++)
        add_term(vocabulary, statement->measure.items[i].formula, true);
    add_clause(vocabulary, statement->clause.formula);
    add_clause(vocabulary, statement->value);
    if (statement->symbol)
        add_symbol(vocabulary, statement->symbol, true);
    add_expression(vocabulary, statement->expression);
    for (size_t i = 0; i < statement->statements.count; i++)
        add_statement(vocabulary, statement->statements.items[i]);
    add_statement(vocabulary, statement->body);
    add_statement(vocabulary, statement->update);
    for (size_t i = 0; i < statement->catches.count; i++)
        add_statement(vocabulary, statement->catches.items[i].body);
    add_statement(vocabulary, statement->otherwise);
}

static void add_method(RunSlice *vocabulary, Method *method)
{
    if (!is_first_visit(vocabulary, method))
        return;
    if (method->owner->hidden)
        add_field(vocabulary, method->owner->hidden);
    if (method->signalled.count)
        add_check_exceptions(vocabulary);
    const Method *caller = vocabulary->reading;
    vocabulary->reading = method;
    for (size_t i = 0; i < method->measure.count; i++)
        add_term(vocabulary, method->measure.items[i].formula, true);
    add_statement(vocabulary, method->body);
    vocabulary->reading = caller;
    for (size_t i = 0; !method->body && !method->owner->is_library && i < method->throws.count; i++)
        add_sort(vocabulary, method->throws.items[i], NULL);
}

static void add_location(RunSlice *vocabulary, const Location *location)
{
    for (size_t i = 0; i < location->live.count; i++)
        add_symbol(vocabulary, location->live.items[i], false);
    for (size_t i = 0; i < location->changed.count; i++)
        add_symbol(vocabulary, location->changed.items[i], false);
    for (size_t i = 0; i < location->background.count; i++)
        add_term(vocabulary, location->background.items[i], false);
    for (size_t i = 0; i < location->known.count; i++)
        add_term(vocabulary, location->known.items[i], false);
}

/* Whether a field or a slot of a `from` can be declared to hold a `to`. */
static bool leads_to(const RunSlice *vocabulary, const RunType *from, const RunType *to)
{
    const Class *object = vocabulary->program->object;
    if (from->element)
        return from->element->class != object && sort_is_instance(to, from->element);
    for (size_t i = 0; i < vocabulary->fields.count; i++) {
        const Field *field = vocabulary->fields.items[i];
        if (!field->is_static && field->type->class != object &&
            class_is_subtype(from->class, field->owner) && sort_is_instance(to, field->type))
            return true;
    }
    return false;
}

static void classify_sorts(RunSlice *vocabulary)
{
    for (size_t i = 0; i < vocabulary->sorts.count; i++) {
        RunType *sort = vocabulary->sorts.items[i];
        sort->has_spare |= i == 0 || (sort->can_start && !sort->element);
        sort->is_recursive = !sort->element && leads_to(vocabulary, sort, sort);
        for (size_t j = 0; !sort->element && j < vocabulary->sorts.count; j++) {
            const RunType *other = vocabulary->sorts.items[j];
            sort->is_recursive |= other->element && leads_to(vocabulary, sort, other) &&
                                  leads_to(vocabulary, other, sort);
        }
    }
}

static bool has_sort_below(const RunSlice *vocabulary, const Class *class)
{
    for (size_t i = 0; i < vocabulary->sorts.count; i++)
        if (class_is_subtype(vocabulary->sorts.items[i]->class, class))
            return true;
    return false;
}

static bool interprets(const RunSlice *vocabulary, const Symbol *symbol)
{
    return table_get(&vocabulary->seen, field_of(vocabulary->specifications, symbol));
}

/* An equation matters if its left side does, and any other axiom if all that it reads does. */
static bool is_relevant(const RunSlice *vocabulary, const Axiom *axiom)
{
    if (axiom->formula->kind != TERM_FORALL)
        return false;
    if (axiom_is_equation(axiom))
        return has_sort_below(vocabulary, axiom->owner) &&
               interprets(vocabulary, axiom_subject(axiom));
    if (axiom->is_for_runs)
        return has_sort_below(vocabulary, axiom->owner) &&
               interprets(vocabulary, vocabulary->program->library->elements.items->symbol);
    for (size_t i = 0; i < axiom->fields.count; i++)
        if (!field_of(vocabulary->specifications, axiom->fields.items[i]) ||
            !interprets(vocabulary, axiom->fields.items[i]))
            return false;
    return true;
}

static void add_axioms(RunSlice *vocabulary)
{
    const Library *library = vocabulary->program->library;
    vocabulary->reading = &(Method){.owner = vocabulary->program->object};
    for (int wants_equations = 0; wants_equations < 2; wants_equations++)
        for (size_t i = 0; i < library->axioms.count; i++) {
            const Axiom *axiom = &library->axioms.items[i];
            if (axiom_is_equation(axiom) != wants_equations || !is_relevant(vocabulary, axiom))
                continue;
            add_term(vocabulary, axiom->formula, false);
            TermList *list = wants_equations ? &vocabulary->equations : &vocabulary->entry;
            PUSH(vocabulary->arena, list, axiom->formula);
        }
    vocabulary->reading = NULL;
}

/* A constructor's `known` restates its claims with constants that no state interprets. */
static void gather_entry(RunSlice *vocabulary)
{
    Arena *arena = vocabulary->arena;
    const Location *entry = vocabulary->graph->locations.items[0];
    ClaimList claims = specification_of(vocabulary->specifications, vocabulary->method)->entry;
    for (size_t i = 0; i < claims.count; i++)
        term_conjuncts(arena, claims.items[i].formula, &vocabulary->entry);
    for (size_t i = 0; vocabulary->method->kind != METHOD_CONSTRUCTOR && i < entry->known.count;
         i++)
        term_list_add(arena, &vocabulary->entry, entry->known.items[i]);
    for (size_t i = 0; i < vocabulary->fields.count; i++) {
        const Field *field = vocabulary->fields.items[i];
        for (size_t j = 0; field == field->owner->hidden && j < entry->background.count; j++)
            if (term_mentions(entry->background.items[j], field->symbol))
                term_list_add(arena, &vocabulary->entry, entry->background.items[j]);
    }
}

/* As they are declared, which is how a reader expects them. */
static void order_fields(RunSlice *vocabulary)
{
    FieldList ordered = {0};
    ClassList classes = vocabulary->program->classes;
    for (size_t i = 0; i < classes.count; i++) {
        size_t first = ordered.count;
        for (size_t j = 0; j < vocabulary->fields.count; j++) {
            Field *field = vocabulary->fields.items[j];
            if (field->owner != classes.items[i])
                continue;
            PUSH(vocabulary->arena, &ordered, field);
            for (size_t k = ordered.count - 1;
                 k > first && ordered.items[k - 1]->span.start > field->span.start; k--) {
                ordered.items[k] = ordered.items[k - 1];
                ordered.items[k - 1] = field;
            }
        }
    }
    vocabulary->fields = ordered;
}

static RunSlice *empty_slice(Arena *arena, Specifications *specifications, const Graph *graph)
{
    const Program *program = specifications_program(specifications);
    Method *method = graph->method;
    RunSlice *vocabulary = NEW(arena, RunSlice);
    *vocabulary = (RunSlice){.arena = arena,
                             .logic = program->logic,
                             .program = program,
                             .specifications = specifications,
                             .graph = graph,
                             .method = method,
                             .plain_object = {.kind = JAVA_CLASS, .class = program->object}};
    vocabulary->control_slices = NEW(arena, Table);
    add_sort(vocabulary, program->object, NULL);
    return vocabulary;
}

static void add_outermost(RunSlice *vocabulary, Method *method)
{
    ClassList classes = method->kind == METHOD_CONSTRUCTOR
                            ? constructed_classes(vocabulary->specifications, method)
                            : (ClassList){0};
    for (size_t i = 0; i < classes.count && i < MOST_SUBCLASSES; i++)
        add_sort(vocabulary, classes.items[i], NULL);
    if (method->self)
        add_start_type(vocabulary, method->self->type);
    for (size_t i = 0; i < method->parameters.count; i++)
        add_start_type(vocabulary, method->parameters.items[i]->type);
    add_specification(vocabulary, method);
    add_method(vocabulary, method);
}

RunSlice *vocabulary_new(Arena *arena, Specifications *specifications, const Graph *graph)
{
    RunSlice *vocabulary = empty_slice(arena, specifications, graph);
    add_outermost(vocabulary, graph->method);
    add_callees(vocabulary);
    for (size_t i = 0; i < graph->locations.count; i++)
        add_location(vocabulary, graph->locations.items[i]);
    add_axioms(vocabulary);
    order_fields(vocabulary);
    gather_entry(vocabulary);
    classify_sorts(vocabulary);
    return vocabulary;
}

RunSlice *run_slice_of_client(Arena *arena, Specifications *specifications, MethodList methods,
                              JavaTypeList types)
{
    Graph *graph = NEW(arena, Graph);
    *graph = (Graph){.method = methods.items[0], .program = specifications->program};
    RunSlice *vocabulary = empty_slice(arena, specifications, graph);
    for (size_t i = 0; i < methods.count; i++)
        add_outermost(vocabulary, methods.items[i]);
    for (size_t i = 0; i < types.count; i++)
        add_made_type(vocabulary, types.items[i]);
    add_callees(vocabulary);
    for (size_t i = 0; i < vocabulary->fields.count; i++) {
        const Field *field = vocabulary->fields.items[i];
        if (field->is_static && class_initialiser(field->owner)) {
            add_outermost(vocabulary, class_initialiser(field->owner));
            add_callees(vocabulary);
        }
    }
    add_axioms(vocabulary);
    order_fields(vocabulary);
    classify_sorts(vocabulary);
    return vocabulary;
}
