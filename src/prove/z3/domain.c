#include "prove/z3/domain.h"

typedef struct {
    Scope *scope;
    Model *model;
    Arena *arena;
    Domain domain;
    Table seen;
    ExistentialList unmet; /* true in the model, and perhaps of no element so far */
    int level;
    int generation;      /* of the terms being looked through */
    int last_generation; /* for the universal formulas among them */
    bool is_in_axiom;
} Walk;

static Element *find_element(const Walk *walk, TypeKind kind, Value value)
{
    ElementList elements = walk->domain.elements[kind];
    for (size_t i = 0; i < elements.count; i++) {
        if (elements.items[i].value == value) {
            return &elements.items[i];
        }
    }
    return NULL;
}

static bool is_witness(Term term)
{
    return term->kind == TERM_SYMBOL && term->symbol->kind == SYMBOL_CONSTANT;
}

/* Not its id, which depends on what else the program has. */
static size_t rank_of(Scope *scope, Term name)
{
    const size_t *rank = table_get(&scope->ranks, name);
    if (!rank) {
        rank = arena_copy(scope->arena, &scope->ranks.count, sizeof *rank);
        table_put(scope->arena, &scope->ranks, name, rank);
    }
    return *rank;
}

/* The oldest name is kept, so that the same instances serve from one model to the next. */
static void add_element(Walk *walk, Term name)
{
    if (walk->generation > walk->level + is_witness(name)) {
        return;
    }
    Value value = model_evaluate(walk->model, name);
    size_t rank = rank_of(walk->scope, name);
    Element *known = find_element(walk, name->type->kind, value);
    if (!known) {
        PUSH(walk->arena, &walk->domain.elements[name->type->kind],
             (Element){value, name, walk->generation});
    } else if (known->generation == walk->generation && rank < rank_of(walk->scope, known->name)) {
        known->name = name;
    }
}

static void visit(Walk *walk, Term term);

static void visit_universal(Walk *walk, Universal *universal)
{
    bool takes_witnesses = walk->last_generation == walk->level && !universal->has_witnesses;
    PUSH(walk->arena, &walk->domain.demands,
         (Demand){universal, walk->last_generation + takes_witnesses, walk->is_in_axiom, {0}});
    for (size_t i = 0; i < universal->constants.count; i++) {
        visit(walk, universal->constants.items[i]);
    }
    for (size_t i = 0; i < universal->bounds.count; i++) {
        add_element(walk, universal->bounds.items[i]);
    }
}

/* The one operand that gives a connective its value, or their count if it takes them all. */
static size_t deciding_operand(Walk *walk, Term term)
{
    bool is_connective =
        term->kind == TERM_AND || term->kind == TERM_OR || term->kind == TERM_IMPLIES;
    for (size_t i = 0; is_connective && i < term->count; i++) {
        bool decisive = term->kind == TERM_OR || (term->kind == TERM_IMPLIES && i == 1);
        if (model_evaluate(walk->model, term->operands[i]) == decisive) {
            return i;
        }
    }
    return term->count;
}

static void visit_operands(Walk *walk, Term term)
{
    size_t deciding = deciding_operand(walk, term);
    if (deciding < term->count) {
        visit(walk, term->operands[deciding]);
    } else if (term->kind == TERM_IF) {
        visit(walk, term->operands[0]);
        visit(walk, term->operands[model_evaluate(walk->model, term->operands[0]) ? 1 : 2]);
    } else {
        for (size_t i = term->kind == TERM_APPLY; i < term->count; i++) {
            visit(walk, term->operands[i]);
            if (term->kind == TERM_APPLY && term->operands[i]->type->kind == TYPE_INT) {
                add_element(walk, term->operands[i]);
            }
        }
    }
}

static void visit(Walk *walk, Term term)
{
    if (table_get(&walk->seen, term)) {
        return;
    }
    table_put(walk->arena, &walk->seen, term, term);
    Universal *universal =
        term->kind == TERM_SYMBOL ? table_get(&walk->scope->universals, term) : NULL;
    if (universal && model_evaluate(walk->model, term)) {
        visit_universal(walk, universal);
    }
    Existential *existential =
        term->kind == TERM_SYMBOL ? table_get(&walk->scope->existentials, term) : NULL;
    if (existential && model_evaluate(walk->model, term)) {
        PUSH(walk->arena, &walk->unmet, existential);
    }
    visit_operands(walk, term);
    if (is_size_in_family(term)) {
        model_evaluate(walk->model, term);
    }
    if (term->type->kind == TYPE_OBJECT ? term->kind != TERM_IF
                                        : term->type->kind == TYPE_INT && is_witness(term)) {
        add_element(walk, term);
    }
}

enum { MOST_VARIABLES_TRIED = 2 };

static bool is_met(Walk *walk, const Existential *existential, size_t bound)
{
    if (bound == existential->variables.count) {
        return model_evaluate(walk->model, existential->body);
    }
    const Symbol *variable = existential->variables.items[bound];
    ElementList elements = walk->domain.elements[variable->type->kind];
    for (size_t i = 0; i < elements.count && bound < MOST_VARIABLES_TRIED; i++) {
        model_bind(walk->model, variable, elements.items[i].value);
        if (is_met(walk, existential, bound + 1)) {
            return true;
        }
    }
    return false;
}

static void visit_closed_parts(Walk *walk, Term term)
{
    if (term->loose_count == 0) {
        visit(walk, term);
    } else if (!table_get(&walk->seen, term)) {
        table_put(walk->arena, &walk->seen, term, term);
        for (size_t i = term->kind == TERM_APPLY; i < term->count; i++) {
            visit_closed_parts(walk, term->operands[i]);
        }
    }
}

/* Z3 gives each witness a value of its own, and the instances that a domain needs grow with the
 * cube of its size. So a witness is taken in only if no element will do. */
static void meet_existentials(Walk *walk)
{
    for (size_t i = 0; i < walk->unmet.count; i++) {
        visit_closed_parts(walk, walk->unmet.items[i]->body);
    }
    for (size_t i = 0; i < walk->unmet.count; i++) {
        Existential *existential = walk->unmet.items[i];
        if (is_met(walk, existential, 0)) {
            continue;
        }
        if (existential->instance) {
            visit(walk, existential->instance);
        } else {
            PUSH(walk->arena, &walk->domain.wanting, existential);
        }
    }
    walk->unmet.count = 0;
}

/* Looks through the instances whose latest argument is of this generation. */
static void visit_instances(Walk *walk, size_t index, int generation)
{
    const Universal *universal = walk->domain.demands.items[index].universal;
    size_t count = universal->variables.count;
    Value *values = NEW_ARRAY(walk->arena, Value, count);
    for (size_t i = 0; i < universal->instances.count; i++) {
        Instance instance = universal->instances.items[i];
        bool is_within = true;
        for (size_t j = 0; j < count && is_within; j++) {
            values[j] = model_evaluate(walk->model, instance.arguments[j]);
            const Element *element =
                find_element(walk, instance.arguments[j]->type->kind, values[j]);
            is_within = element && element->generation <= generation;
        }
        Demand *demand = &walk->domain.demands.items[index];
        if (is_within && !name_table_get(&demand->covered, values, count * sizeof *values)) {
            name_table_put(walk->arena, &demand->covered, values, count * sizeof *values,
                           universal);
            visit(walk, instance.formula);
        }
    }
}

/* An index just inside a strict bound is a term of the next generation. */
static void add_neighbours(Walk *walk, const Universal *universal)
{
    Logic *logic = walk->scope->logic;
    for (size_t i = 0; i < universal->bounds.count; i++) {
        add_element(walk, term_binary(logic, TERM_SUBTRACT, universal->bounds.items[i],
                                      term_number(logic, 1)));
        add_element(
            walk, term_binary(logic, TERM_ADD, universal->bounds.items[i], term_number(logic, 1)));
    }
}

/* What `b[i] = a[i + k]` says of `a` at a witness `w`, it says at `w - k`. */
static void add_shifted_witnesses(Walk *walk)
{
    size_t known = walk->domain.elements[TYPE_INT].count;
    for (size_t i = 0; i < walk->domain.demands.count; i++) {
        TermList shifts = walk->domain.demands.items[i].universal->shifts;
        for (size_t j = 0; j < shifts.count * known; j++) {
            Element element = walk->domain.elements[TYPE_INT].items[j % known];
            if (element.generation == walk->generation && is_witness(element.name)) {
                add_element(
                    walk, shift_undone(walk->scope->logic, shifts.items[j / known], element.name));
            }
        }
    }
}

static void visit_generation(Walk *walk, int generation)
{
    walk->generation = generation + 1;
    for (size_t i = 0; i < walk->domain.demands.count; i++) {
        Demand demand = walk->domain.demands.items[i];
        /* What an instance quantifies in its turn is checked everywhere. */
        walk->last_generation = walk->level;
        walk->is_in_axiom = demand.is_axiom;
        bool has_binder = demand.universal->body->has_binder;
        if (generation <= demand.last_generation && (generation < walk->level || has_binder)) {
            visit_instances(walk, i,
                            has_binder && generation == walk->level ? demand.last_generation
                                                                    : generation);
        }
        if (generation == 0 && walk->level > 0) {
            add_neighbours(walk, demand.universal);
        }
    }
    meet_existentials(walk);
    if (generation == 0 && walk->level > 0) {
        add_shifted_witnesses(walk);
    }
}

Domain domain_of(Scope *scope, Model *model, RootList roots, Stage stage)
{
    int level = stage.generation;
    Logic *logic = scope->logic;
    Walk walk = {.scope = scope, .model = model, .arena = model->arena, .level = level};
    add_element(&walk, term_false(logic));
    add_element(&walk, term_true(logic));
    add_element(&walk, term_null(logic));
    for (size_t i = 0; i < roots.count; i++) {
        Root root = roots.items[i];
        walk.last_generation = level > 0 && root.level > 0 ? level - 1 : level;
        walk.is_in_axiom = root.is_axiom;
        if (root.level <= stage.level && (stage.takes_past || !root.is_of_past)) {
            visit(&walk, root.term);
        }
        if (root.term->type->kind == TYPE_INT) {
            add_element(&walk, root.term);
        }
    }
    meet_existentials(&walk);
    if (walk.domain.elements[TYPE_INT].count == 0) {
        add_element(&walk, term_number(logic, 0));
    }
    add_shifted_witnesses(&walk);
    for (int generation = 0; generation <= level; generation++) {
        visit_generation(&walk, generation);
    }
    for (size_t kind = 0; kind < COUNT_OF(model->domains); kind++) {
        model->domains[kind] = (ValueList){0};
        model->settled[kind] = 0;
        for (size_t i = 0; i < walk.domain.elements[kind].count; i++) {
            PUSH(model->arena, &model->domains[kind], walk.domain.elements[kind].items[i].value);
            model->settled[kind] += walk.domain.elements[kind].items[i].generation <= level;
        }
    }
    model_touch(model);
    return walk.domain;
}
