#include "concrete/generate/constraint.h"

#include "base/fatal.h"
#include "logic/one_point.h"

typedef struct {
    Logic *logic;
    Arena *arena;
    ConstraintList constraints;
} Splitter;

static bool needs_only(Term term, const Constraint *constraint, size_t count)
{
    size_t found = 0;
    for (size_t i = 0; i < count; i++)
        found += term_has_loose(term, constraint->variables[i]);
    return found == term->loose_count;
}

static void add_constraint(Splitter *splitter, Constraint constraint, Term premise, Term conclusion)
{
    TermList premises = {0};
    term_conjuncts(splitter->arena, premise, &premises);
    for (size_t i = 0; i < constraint.count; i++) {
        TermList ready = {0};
        for (size_t j = 0; j < premises.count; j++)
            if (needs_only(premises.items[j], &constraint, i + 1))
                PUSH(splitter->arena, &ready, premises.items[j]);
        constraint.premises[i] = term_all(splitter->logic, ready);
    }
    constraint.formula = term_implies(splitter->logic, premise, conclusion);
    PUSH(splitter->arena, &splitter->constraints, constraint);
}

static bool can_bind(const Constraint *constraint, const Symbol *variable, Type type)
{
    for (size_t i = 0; i < constraint->count; i++)
        if (constraint->variables[i] == variable)
            return false;
    return constraint->count < CONSTRAINT_VARIABLES && type->kind == TYPE_OBJECT;
}

static bool is_object_pair(Type type)
{
    return type->kind == TYPE_PAIR && type->first->kind == TYPE_OBJECT &&
           type->second->kind == TYPE_OBJECT;
}

/* An equality or inclusion of sets of objects, or of pairs of them, said of each element; or else
 * `formula`. */
static Term by_elements(Logic *logic, const Constraint *constraint, Term formula)
{
    if (formula->kind != TERM_EQUAL && formula->kind != TERM_SUBSET)
        return formula;
    Type type = formula->operands[0]->type;
    if (type->kind != TYPE_SET || constraint->count == CONSTRAINT_VARIABLES ||
        (type->first->kind != TYPE_OBJECT && !is_object_pair(type->first)))
        return formula;
    Symbol *first = symbol_new(logic, SYMBOL_BOUND, "first", type_object(logic));
    Symbol *second =
        is_object_pair(type->first) ? symbol_new(logic, SYMBOL_BOUND, "second", first->type) : NULL;
    Term element = second ? term_binary(logic, TERM_PAIR, first->term, second->term) : first->term;
    Term body = term_binary(logic, formula->kind == TERM_EQUAL ? TERM_EQUAL : TERM_IMPLIES,
                            term_member(logic, element, formula->operands[0]),
                            term_member(logic, element, formula->operands[1]));
    return term_forall(logic, first, second ? term_forall(logic, second, body) : body);
}

static void split(Splitter *splitter, Constraint constraint, Term premise, Term formula)
{
    if (formula->kind == TERM_FORALL)
        formula =
            term_quantify(splitter->logic, TERM_FORALL, formula->symbol, formula->operands[0]);
    formula = by_elements(splitter->logic, &constraint, formula);
    if (formula->kind == TERM_AND) {
        for (size_t i = 0; i < formula->count; i++)
            split(splitter, constraint, premise, formula->operands[i]);
    } else if (formula->kind == TERM_IMPLIES) {
        split(splitter, constraint, term_and(splitter->logic, premise, formula->operands[0]),
              formula->operands[1]);
    } else if (formula->kind == TERM_FORALL &&
               can_bind(&constraint, formula->symbol, formula->symbol->type)) {
        constraint.variables[constraint.count++] = formula->symbol;
        split(splitter, constraint, premise, formula->operands[0]);
    } else {
        add_constraint(splitter, constraint, premise, formula);
    }
}

ConstraintList constraints_of(Logic *logic, Arena *arena, TermList claims)
{
    Splitter splitter = {.logic = logic, .arena = arena};
    for (size_t i = 0; i < claims.count; i++)
        split(&splitter, (Constraint){.count = 0}, term_true(logic), claims.items[i]);
    return splitter.constraints;
}

Judgement instance_judge(const Instance *instance, Structure *structure)
{
    const Constraint *constraint = instance->constraint;
    return structure_judge(structure, constraint->formula,
                           (Bindings){constraint->variables, instance->objects, constraint->count});
}

static bool instantiate(Instance *instance, size_t bound, Structure *structure,
                        Instances *instances)
{
    const Constraint *constraint = instance->constraint;
    if (bound == constraint->count) {
        Judgement judgement = instance_judge(instance, structure);
        if (judgement.truth == TRUTH_OPEN) {
            PUSH(structure->arena, &instances->instances, *instance);
            PUSH(structure->arena, &instances->waits, judgement.support.waits);
        }
        return judgement.truth == TRUTH_OPEN || judgement.truth == TRUTH_TRUE;
    }
    REQUIRE(bound < CONSTRAINT_VARIABLES);
    Bindings bindings = {constraint->variables, instance->objects, bound + 1};
    for (Value object = 0; object < (Value)structure->objects; object++) {
        instance->objects[bound] = object;
        if (bound + 1 < constraint->count &&
            structure_judge(structure, constraint->premises[bound], bindings).truth == TRUTH_FALSE)
            continue;
        if (!instantiate(instance, bound + 1, structure, instances))
            return false;
    }
    return true;
}

bool constraints_instantiate(ConstraintList constraints, Structure *structure, Instances *instances)
{
    for (size_t i = 0; i < constraints.count; i++)
        if (!instantiate(&(Instance){.constraint = &constraints.items[i]}, 0, structure, instances))
            return false;
    return true;
}
