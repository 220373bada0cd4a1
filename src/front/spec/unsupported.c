#include "front/spec/unsupported.h"

#include "logic/substitute.h"
#include "program/visit.h"

typedef struct {
    Resolver *resolver;
    const Gap *found;
} UnsupportedWalk;

static void search_term(UnsupportedWalk *search, Term term)
{
    SymbolList symbols = {0};
    if (term && !search->found)
        term_symbols(search->resolver->scratch, term, &symbols);
    for (size_t index = 0; index < symbols.count && !search->found; index++)
        search->found = table_get(&search->resolver->gaps, symbols.items[index]->origin);
}

static void search_clauses(UnsupportedWalk *search, ClauseList clauses)
{
    for (size_t index = 0; index < clauses.count; index++)
        search_term(search, clauses.items[index].formula);
}

static void search_statement(void *context, Statement *statement)
{
    search_clauses(context, statement->invariants);
    search_clauses(context, statement->measure);
    search_term(context, statement->clause.formula);
    search_term(context, statement->value);
    search_term(context, statement->symbol ? statement->symbol->term : NULL);
}

static void search_contract(UnsupportedWalk *search, Contract *contract)
{
    for (; contract; contract = contract->also) {
        UnsupportedWalk own = {search->resolver, NULL};
        search_clauses(&own, contract->requires);
        search_clauses(&own, contract->ensures);
        search_clauses(&own, contract->signals);
        for (size_t index = 0; index < contract->modifies.count; index++) {
            search_term(&own, contract->modifies.items[index].object);
            search_term(&own, contract->modifies.items[index].region);
        }
        contract->is_unsupported = own.found;
        search->found = search->found ? search->found : own.found;
    }
}

/* What the class's methods answer for: the invariants, and the public specvars in their frames. */
static const Gap *gap_of_class(Resolver *resolver, const Class *class)
{
    UnsupportedWalk search = {resolver, NULL};
    for (size_t index = 0; index < resolver->program->classes.count; index++) {
        const Class *owner = resolver->program->classes.items[index];
        if (!class_is_subtype(class, owner) && owner->claimed_by != class)
            continue;
        for (size_t each = 0; each < owner->invariants.count; each++)
            search_term(&search, owner->invariants.items[each].clause.formula);
        for (size_t each = 0; each < owner->fields.count; each++)
            if (owner->fields.items[each]->access != ACCESS_PRIVATE)
                search_term(&search, owner->fields.items[each]->symbol->definition);
    }
    return search.found;
}

/* An invariant that cannot be read may be about any field that its class has or holds. */
static void guard_fields(Resolver *resolver, const Class *class, const Gap *gap, Table *guarded)
{
    if (class->is_library || table_get(guarded, class))
        return;
    table_put(resolver->scratch, guarded, class, gap);
    for (size_t index = 0; index < class->fields.count; index++) {
        const JavaType *type = class->fields.items[index]->type;
        while (type->element)
            type = type->element;
        if (type->class)
            guard_fields(resolver, type->class, gap, guarded);
    }
}

typedef struct {
    const Table *guarded;
    const Gap *found;
    const Gap *held;     /* that guards an array which the code has got hold of */
    bool writes_unnamed; /* an element of an array that it does not name by a field */
} WriteSearch;

static void search_write(void *context, Expression *expression)
{
    WriteSearch *search = context;
    const Class *holder = expression->field    ? expression->field->owner
                          : expression->method ? expression->method->owner
                                               : NULL;
    if (holder && expression->type->kind == JAVA_ARRAY && !search->held)
        search->held = table_get(search->guarded, holder);
    const Expression *target = expression_target(expression);
    while (target && target->kind == EXPRESSION_ELEMENT) {
        target = target->operands.items[0];
        search->writes_unnamed |= target->kind != EXPRESSION_ELEMENT && !target->field;
    }
    if (target && target->field && !search->found)
        search->found = table_get(search->guarded, target->field->owner);
}

/* By what they hold, the arrays of guarded classes that other code may have too. */
typedef struct {
    const Table *guarded;
    const Gap *shared[JAVA_ARRAY + 1];
    Table loose_uses; /* by field: how many may let its array out, or another's in */
    Arena *arena;
    const Method *method;
    bool is_written[JAVA_ARRAY + 1], is_received[JAVA_ARRAY + 1]; /* in the method */
} SharedArrays;

static JavaKind element_kind(const JavaType *array)
{
    return array->element->kind == JAVA_ARRAY ? JAVA_CLASS : array->element->kind;
}

static bool is_new_array(const Expression *value)
{
    return value->kind == EXPRESSION_NEW_ARRAY || value->kind == EXPRESSION_ARRAY_OF;
}

static void count_use(SharedArrays *arrays, const Expression *use, int change)
{
    if (!use->field || !use->type->element)
        return;
    int *count = table_get(&arrays->loose_uses, use->field);
    if (!count) {
        count = NEW(arrays->arena, int);
        table_put(arrays->arena, &arrays->loose_uses, use->field, count);
    }
    *count += change;
}

static void count_loose_uses(void *context, Expression *expression)
{
    Expression *const *operands = expression->operands.items;
    count_use(context, expression, 1);
    if (expression->kind == EXPRESSION_ELEMENT || expression->kind == EXPRESSION_LENGTH ||
        (expression->kind == EXPRESSION_ASSIGN && is_new_array(operands[1])))
        count_use(context, operands[0], -1);
}

static void note_shared_arrays(SharedArrays *arrays, const Class *class)
{
    const Gap *gap = table_get(arrays->guarded, class);
    bool has_unread_code = false;
    for (size_t index = 0; index < class->methods.count; index++)
        has_unread_code |=
            class->methods.items[index]->unsupported && !class->methods.items[index]->body;
    for (size_t index = 0; gap && index < class->fields.count; index++) {
        const Field *field = class->fields.items[index];
        const int *count = table_get(&arrays->loose_uses, field);
        bool is_shared = has_unread_code || field->access != ACCESS_PRIVATE || (count && *count);
        for (const JavaType *type = field->type; type->element; type = type->element)
            if (is_shared || type != field->type)
                arrays->shared[element_kind(type)] = gap;
    }
}

static void note_array_use(void *context, Expression *expression)
{
    SharedArrays *arrays = context;
    const Expression *target = expression_target(expression);
    if (target && target->kind == EXPRESSION_ELEMENT && target->operands.items[0]->type->element)
        arrays->is_written[element_kind(target->operands.items[0]->type)] = true;
    /* As Arrays.fill and InputStream.read do. */
    const Method *callee = expression->kind == EXPRESSION_CALL ? expression->method : NULL;
    bool may_write =
        callee && callee->owner->is_library && (!callee->result || callee->unseen != UNSEEN_NOT);
    for (size_t index = 0; may_write && index < expression->operands.count; index++)
        if (expression->operands.items[index]->type->element)
            arrays->is_written[element_kind(expression->operands.items[index]->type)] = true;
    if (!expression->type->element || is_new_array(expression) ||
        expression->kind == EXPRESSION_ASSIGN)
        return;
    bool is_received = expression->kind != EXPRESSION_LOCAL;
    for (size_t index = 0; index < arrays->method->parameters.count; index++)
        is_received |= arrays->method->parameters.items[index] == expression->variable;
    arrays->is_received[element_kind(expression->type)] |= is_received;
}

static void refuse_array_writer(SharedArrays arrays, Method *method)
{
    arrays.method = method;
    body_visit(&(BodyVisitor){&arrays, NULL, note_array_use}, method->body);
    for (size_t kind = 0; kind < COUNT_OF(arrays.shared); kind++)
        if (arrays.shared[kind] && arrays.is_written[kind] && arrays.is_received[kind])
            method_refuse(method, arrays.shared[kind]->what, arrays.shared[kind]->span);
}

static void refuse_array_writers(Resolver *resolver, const Table *guarded)
{
    ClassList classes = resolver->program->classes;
    SharedArrays arrays = {guarded, .arena = resolver->scratch};
    MethodList methods = {0};
    for (size_t index = 0; index < classes.count; index++) {
        const Class *class = classes.items[index];
        for (size_t each = 0; !class->is_library && each < class->methods.count; each++)
            PUSH(resolver->scratch, &methods, class->methods.items[each]);
    }
    for (size_t index = 0; index < methods.count; index++)
        body_visit(&(BodyVisitor){&arrays, NULL, count_loose_uses}, methods.items[index]->body);
    for (size_t index = 0; index < classes.count; index++)
        note_shared_arrays(&arrays, classes.items[index]);
    for (size_t index = 0; index < methods.count; index++)
        refuse_array_writer(arrays, methods.items[index]);
}

static void refuse_writers(Resolver *resolver)
{
    ClassList classes = resolver->program->classes;
    Table guarded = {0};
    for (size_t index = 0; index < classes.count; index++) {
        const Class *class = classes.items[index];
        UnsupportedWalk search = {resolver, NULL};
        for (size_t each = 0; each < class->invariants.count; each++)
            if (class->invariants.items[each].binds_private)
                search_term(&search, class->invariants.items[each].clause.formula);
        if (search.found)
            guard_fields(resolver, class, search.found, &guarded);
    }
    for (size_t index = 0; guarded.count && index < classes.count; index++)
        for (size_t each = 0; each < classes.items[index]->methods.count; each++) {
            Method *method = classes.items[index]->methods.items[each];
            WriteSearch search = {.guarded = &guarded};
            body_visit(&(BodyVisitor){&search, NULL, search_write}, method->body);
            const Gap *gap = !search.found && search.writes_unnamed ? search.held : search.found;
            if (gap)
                method_refuse(method, gap->what, gap->span);
        }
    if (guarded.count)
        refuse_array_writers(resolver, &guarded);
}

static void refuse_method(Resolver *resolver, Method *method, const Gap *of_class)
{
    UnsupportedWalk search = {resolver, NULL};
    search_contract(&search, method->contract);
    search_clauses(&search, method->measure);
    for (size_t index = 0; index < method->overrides.count; index++)
        search_contract(&search, method->overrides.items[index]->contract);
    body_visit(&(BodyVisitor){&search, search_statement, NULL}, method->body);
    const Gap *gap = search.found ? search.found : of_class;
    if (gap)
        method_refuse(method, gap->what, gap->span);
}

void refuse_unsupported_methods(Resolver *resolver)
{
    ClassList classes = resolver->program->classes;
    for (size_t index = 0; resolver->gaps.count > 0 && index < classes.count; index++) {
        const Class *class = classes.items[index];
        const Gap *gap = gap_of_class(resolver, class);
        for (size_t each = 0; each < class->methods.count; each++)
            refuse_method(resolver, class->methods.items[each], gap);
    }
    if (resolver->gaps.count > 0)
        refuse_writers(resolver);
}
