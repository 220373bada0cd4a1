#include "front/jahob/statement.h"

#include "front/jahob/formula.h"
#include "front/spec/branch.h"
#include "program/visit.h"

/* One thing in a block: an item of an annotation, or any other statement. */
typedef struct {
    const Item *item; /* or NULL */
    Statement *statement;
} Step;

typedef VECTOR(Step) StepList;

typedef struct {
    Resolver *resolver;
    Method *method;
    Table items;           /* an annotation or a loop: ItemList */
    StepList declarations; /* the local specvars and their definitions */
    int branches;          /* how many are open */
    Variable *picked;
} Body;

static Scope scope_at(const Body *body, const Statement *statement, const Item *item)
{
    Scope scope = scope_of_method(body->resolver, body->method, PLACE_BODY);
    scope.innermost = statement->scope;
    scope.picked = body->picked;
    scope.position = item->span.start;
    return scope;
}

static void parse_annotations(void *context, Statement *statement)
{
    Body *body = context;
    Resolver *resolver = body->resolver;
    SpanList spans = statement->kind == STATEMENT_ANNOTATION ? (SpanList){&statement->span, 1, 1}
                                                             : statement->annotations;
    if (spans.count == 0 || table_get(&body->items, statement))
        return;
    ItemList items = resolver_items(resolver, spans);
    table_put(resolver->scratch, &body->items, statement,
              arena_copy(resolver->scratch, &items, sizeof items));
    for (size_t index = 0; index < items.count; index++)
        if (items.items[index]->kind == ITEM_SPECVAR || items.items[index]->kind == ITEM_DEFINITION)
            PUSH(resolver->scratch, &body->declarations, (Step){items.items[index], statement});
}

static void note_effects(void *context, Expression *expression)
{
    Body *body = context;
    Resolver *resolver = body->resolver;
    const Expression *target = expression_target(expression);
    if (target && target->kind == EXPRESSION_LOCAL)
        table_put(resolver->arena, &resolver->assigned, target->variable->symbol, target);
    if (expression->is_hidden)
        names_hidden(resolver, body->method->owner);
}

/* `havoc` may name a parameter, and that is known only once the formulas are read. */
static void note_havoc(void *context, Statement *statement)
{
    Body *body = context;
    Resolver *resolver = body->resolver;
    const ItemList *items = table_get(&body->items, statement);
    VariableList parameters = body->method->parameters;
    for (size_t index = 0; items && index < items->count; index++)
        for (size_t each = 0; items->items[index]->kind == ITEM_HAVOC && each < parameters.count;
             each++)
            table_put(resolver->arena, &resolver->assigned, parameters.items[each]->symbol,
                      statement);
}

static void declare_local(Body *body, const Item *item)
{
    bool is_foreign = false;
    Type type = formula_declared_type(body->resolver, item->sort, item->name_span, &is_foreign);
    if (!type)
        return;
    ghost_variable_new(body->resolver, body->method, item->name, item->name_span, type);
    if (is_foreign)
        method_refuse(body->method, "a specvar of a list or unit type", item->name_span);
}

static bool read_local_definition(Deferred *definition)
{
    Symbol *symbol = definition->symbol;
    Term value = formula_term(&definition->scope, definition->item->formula, symbol->type);
    if (value)
        symbol_define(definition->scope.resolver->logic, symbol, value);
    return value;
}

static Deferred *declare_local_definition(Body *body, Step step)
{
    Resolver *resolver = body->resolver;
    const Item *item = step.item;
    Scope scope = scope_at(body, step.statement, item);
    scope.place = PLACE_LOCAL_DEFINITION;
    Variable *variable = find_ghost(&scope, item->name);
    if (!variable) {
        StringList known = {0};
        for (size_t index = 0; index < body->declarations.count; index++)
            if (body->declarations.items[index].item->kind == ITEM_SPECVAR)
                PUSH(resolver->scratch, &known, body->declarations.items[index].item->name);
        resolver_unknown(resolver, item->name_span, "local specvar", item->name, known);
        return NULL;
    }
    if (table_get(&resolver->definitions, variable->symbol)) {
        resolver_error(resolver, item->name_span, "'%s' has a definition already", item->name);
        return NULL;
    }
    resolver_refer(resolver, item->name_span, variable->span);
    Deferred *definition = NEW(resolver->arena, Deferred);
    *definition = (Deferred){.name = variable->name,
                             .span = item->name_span,
                             .scope = scope,
                             .item = item,
                             .read = read_local_definition,
                             .symbol = variable->symbol};
    table_put(resolver->arena, &resolver->definitions, variable->symbol, definition);
    return definition;
}

static void read_locals(Body *body)
{
    StepList steps = body->declarations;
    DeferredList definitions = {0};
    for (size_t index = 0; index < steps.count; index++)
        if (steps.items[index].item->kind == ITEM_SPECVAR)
            declare_local(body, steps.items[index].item);
    for (size_t index = 0; index < steps.count; index++) {
        if (steps.items[index].item->kind != ITEM_DEFINITION)
            continue;
        Deferred *definition = declare_local_definition(body, steps.items[index]);
        if (definition)
            PUSH(body->resolver->scratch, &definitions, definition);
    }
    for (size_t index = 0; index < definitions.count; index++)
        deferred_force(definitions.items[index], definitions.items[index]->span);
}

static void add_steps(const Body *body, Statement *statement, StepList *steps)
{
    Arena *scratch = body->resolver->scratch;
    if (statement->kind != STATEMENT_ANNOTATION) {
        PUSH(scratch, steps, (Step){NULL, statement});
        return;
    }
    const ItemList *items = table_get(&body->items, statement);
    for (size_t index = 0; index < items->count; index++)
        PUSH(scratch, steps, (Step){items->items[index], statement});
}

static StepList steps_of(const Body *body, const Statement *block)
{
    StepList steps = {0};
    for (size_t index = 0; index < block->statements.count; index++)
        add_steps(body, block->statements.items[index], &steps);
    return steps;
}

static StepList after(StepList steps, size_t index)
{
    size_t count = steps.count - index - 1;
    return (StepList){steps.items + index + 1, count, count};
}

/* The place of the first step that changes the state or the flow of control, or no place. */
static Span first_effect(const Body *body, StepList steps)
{
    for (size_t index = 0; index < steps.count; index++) {
        const Item *item = steps.items[index].item;
        const Statement *statement = steps.items[index].statement;
        Span effect = {0};
        if (!item)
            effect = statement->kind == STATEMENT_BLOCK
                         ? first_effect(body, steps_of(body, statement))
                         : statement->span;
        else if (item->kind == ITEM_ASSIGN || item->kind == ITEM_HAVOC ||
                 (item->kind == ITEM_SPECVAR && item->formula))
            effect = item->span;
        if (effect.source)
            return effect;
    }
    return (Span){0};
}

/* The loop that the statement is, or that a `for` or a label has wrapped in a block. */
static Statement *loop_of(Statement *statement)
{
    while (statement->kind == STATEMENT_BLOCK && statement->statements.count > 0)
        statement = statement->statements.items[statement->statements.count - 1];
    return statement->kind == STATEMENT_LOOP ? statement : NULL;
}

static void add_invariant(const Body *body, Statement *loop, const Item *item)
{
    Scope scope = scope_at(body, loop, item);
    formula_conjuncts(&scope, item, &loop->invariants);
}

static void add_leading_invariant(const Body *body, const Item *item, StepList rest)
{
    size_t index = 0;
    while (index < rest.count && rest.items[index].item)
        index++;
    Statement *loop = index < rest.count ? loop_of(rest.items[index].statement) : NULL;
    if (loop)
        add_invariant(body, loop, item);
    else
        item_misplaced(body->resolver->diagnostics, item);
}

static void read_statement(Body *body, Statement *statement, Sequence *outer);
static void read_steps(Body *body, StepList steps, Sequence *sequence);

/* The branch is the rest of the block. Only a witness can stay on the main path. */
static void read_branch(Body *body, const Item *opener, StepList rest, Sequence *sequence)
{
    Resolver *resolver = body->resolver;
    Span effect = first_effect(body, rest);
    if (effect.source && opener->kind != ITEM_PICK_WITNESS)
        resolver_error(resolver, effect,
                       "only proof commands can follow '%s' in its block, and this is none",
                       opener->keyword);
    if (body->branches >= NESTING_LIMIT) {
        resolver_error(resolver, opener->span, "proofs are nested more than %d levels deep",
                       NESTING_LIMIT);
        return;
    }
    Branch branch;
    branch_open(&branch, &sequence->scope, opener);
    Variable *outer = body->picked;
    body->picked = branch.sequence.scope.picked;
    body->branches++;
    read_steps(body, rest, &branch.sequence);
    body->branches--;
    body->picked = outer;
    if (effect.source)
        sequence_add(sequence, STATEMENT_BLOCK, opener->span)->statements =
            branch.sequence.statements;
    else
        branch_close(&branch, sequence);
}

static void read_steps(Body *body, StepList steps, Sequence *sequence)
{
    for (size_t index = 0; index < steps.count; index++) {
        Step step = steps.items[index];
        if (!step.item) {
            read_statement(body, step.statement, sequence);
            PUSH(body->resolver->arena, &sequence->statements, step.statement);
            continue;
        }
        sequence->scope = scope_at(body, step.statement, step.item);
        if (item_opens_branch(step.item)) {
            read_branch(body, step.item, after(steps, index), sequence);
            return;
        }
        if (step.item->kind == ITEM_INVARIANT)
            add_leading_invariant(body, step.item, after(steps, index));
        else
            sequence_command(sequence, step.item);
    }
}

/* What a block concludes holds in the block around it, if there is one. */
static void read_block(Body *body, Statement *block, Sequence *outer)
{
    StepList steps = steps_of(body, block);
    if (block->kind == STATEMENT_ANNOTATION)
        add_steps(body, block, &steps);
    Sequence sequence = {0};
    read_steps(body, steps, &sequence);
    block->kind = STATEMENT_BLOCK;
    block->statements = sequence.statements;
    for (size_t index = 0; outer && index < sequence.conclusions.count; index++)
        PUSH(body->resolver->scratch, &outer->conclusions, sequence.conclusions.items[index]);
}

static void read_loop_head(Body *body, Statement *loop)
{
    const ItemList *items = table_get(&body->items, loop);
    Sequence hints = {0};
    for (size_t index = 0; items && index < items->count; index++) {
        const Item *item = items->items[index];
        hints.scope = scope_at(body, loop, item);
        if (item->kind == ITEM_INVARIANT)
            add_invariant(body, loop, item);
        else if (item->kind == ITEM_TRACK || item->kind == ITEM_DEFINITION ||
                 (item->kind == ITEM_SPECVAR && !item->formula))
            sequence_command(&hints, item);
        else
            resolver_error(body->resolver, item->span,
                           "'%s' cannot stand in a loop's head, which takes 'invariant'",
                           item->keyword);
    }
    if (hints.statements.count == 0)
        return;
    PUSH(body->resolver->arena, &hints.statements, loop->body);
    Statement block = {.kind = STATEMENT_BLOCK,
                       .span = loop->body->span,
                       .scope = loop->scope,
                       .statements = hints.statements};
    loop->body = arena_copy(body->resolver->arena, &block, sizeof block);
}

static void read_expression(Body *body, const Expression *expression)
{
    read_statement(body, expression->statement, NULL);
    for (size_t index = 0; index < expression->operands.count; index++)
        read_expression(body, expression->operands.items[index]);
}

static void read_statement(Body *body, Statement *statement, Sequence *outer)
{
    if (!statement)
        return;
    if (statement->kind == STATEMENT_BLOCK || statement->kind == STATEMENT_ANNOTATION) {
        read_block(body, statement, outer);
        return;
    }
    if (statement->kind == STATEMENT_LOOP)
        read_loop_head(body, statement);
    if (statement->expression)
        read_expression(body, statement->expression);
    read_statement(body, statement->body, NULL);
    read_statement(body, statement->update, NULL);
    for (size_t index = 0; index < statement->catches.count; index++)
        read_statement(body, statement->catches.items[index].body, NULL);
    read_statement(body, statement->otherwise, NULL);
}

void read_body(Resolver *resolver, Method *method)
{
    Body body = {.resolver = resolver, .method = method};
    body_visit(&(BodyVisitor){&body, parse_annotations, note_effects}, method->body);
    if (body.items.count == 0)
        return;
    body_visit(&(BodyVisitor){&body, note_havoc, NULL}, method->body);
    read_locals(&body);
    read_statement(&body, method->body, NULL);
}
