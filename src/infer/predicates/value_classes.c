#include "infer/predicates/value_classes.h"

#include "logic/unfold.h"

typedef struct Role Role;
struct Role {
    Role *parent;
    Role *parts[2]; /* a function's argument and result, a set's element, a pair's sides */
    bool meets_numbers;
    bool is_computed;
    bool is_on_path;
};

struct Roles {
    Work *work;
    Table of_symbol;
    Table of_term;
    Role *index;
    Role *receiver; /* NULL if there is none */
};

static Role *new_role(Roles *roles)
{
    return NEW(roles->work->arena, Role);
}

static Role *root_of(Role *role)
{
    while (role && role->parent) {
        role->parent = role->parent->parent ? role->parent->parent : role->parent;
        role = role->parent;
    }
    return role;
}

static Role *part_of(Roles *roles, Role *role, size_t which)
{
    role = root_of(role);
    role->parts[which] = role->parts[which] ? role->parts[which] : new_role(roles);
    return root_of(role->parts[which]);
}

static Role *unify(Role *first, Role *second)
{
    first = root_of(first);
    second = root_of(second);
    if (!first || !second || first == second) {
        return first ? first : second;
    }
    second->parent = first;
    first->meets_numbers |= second->meets_numbers;
    first->is_computed |= second->is_computed;
    first->is_on_path |= second->is_on_path;
    for (size_t i = 0; i < 2; i++) {
        first->parts[i] = unify(first->parts[i], second->parts[i]);
    }
    return first;
}

static Role *role_of_symbol(Roles *roles, const Symbol *symbol)
{
    Role *role = table_get(&roles->of_symbol, symbol->origin);
    if (!role) {
        role = new_role(roles);
        table_put(roles->work->arena, &roles->of_symbol, symbol->origin, role);
    }
    return role;
}

/* Class sets, the allocated objects, lengths and array contents take objects of every role. */
static bool is_generic(const Symbol *symbol)
{
    bool is_all_objects = symbol->kind == SYMBOL_STATIC && symbol->type->kind == TYPE_SET;
    return symbol->kind == SYMBOL_CLASS || symbol->kind == SYMBOL_ELEMENTS || is_all_objects ||
           (symbol->is_rigid && symbol->kind == SYMBOL_FIELD);
}

static Role *instance_of(Roles *roles, const Symbol *symbol)
{
    Role *role = role_of_symbol(roles, symbol);
    if (!is_generic(symbol)) {
        return role;
    }
    Role *instance = new_role(roles);
    if (symbol->kind == SYMBOL_ELEMENTS) {
        instance->parts[1] = part_of(roles, role, 1);
        unify(part_of(roles, instance->parts[1], 0), roles->index);
    } else if (symbol->kind == SYMBOL_FIELD) {
        instance->parts[1] = unify(part_of(roles, role, 1), roles->index);
    }
    return instance;
}

static Role *infer(Roles *roles, Term term);

static Role *infer_application(Roles *roles, Term term, size_t arguments)
{
    Role *function = infer(roles, term->operands[0]);
    for (size_t i = 1; i <= arguments; i++) {
        unify(part_of(roles, function, 0), infer(roles, term->operands[i]));
        function = part_of(roles, function, 1);
    }
    return function;
}

static Role *infer_alike(Roles *roles, Term term, size_t first)
{
    Role *role = new_role(roles);
    for (size_t i = first; i < term->count; i++) {
        role = unify(role, infer(roles, term->operands[i]));
    }
    return role;
}

static Role *compound(Roles *roles, Role *first, Role *second)
{
    Role *role = new_role(roles);
    *role = (Role){.parts = {first, second}};
    return role;
}

static void infer_path(Roles *roles, Term term)
{
    Role *node = unify(infer(roles, term->operands[0]), infer(roles, term->operands[1]));
    node->is_on_path = true;
    for (size_t i = 2; i < term->count; i++) {
        Role *image = term->kind == TERM_REACH ? node : compound(roles, node, NULL);
        unify(infer(roles, term->operands[i]), compound(roles, node, image));
    }
}

/* A new object's field is 0 whatever its role. */
static bool is_default_value(Term term)
{
    return term->kind == TERM_NUMBER && term->number == 0;
}

static Role *infer_once(Roles *roles, Term term)
{
    switch (term->kind) {
    case TERM_APPLY:
        return infer_application(roles, term, term->count - 1);
    case TERM_UPDATE:
        unify(infer_application(roles, term, term->count - 2),
              is_default_value(term->operands[term->count - 1])
                  ? NULL
                  : infer(roles, term->operands[term->count - 1]));
        return infer(roles, term->operands[0]);
    case TERM_IF:
        infer(roles, term->operands[0]);
        return infer_alike(roles, term, 1);
    case TERM_LAMBDA:
    case TERM_COMPREHENSION:
        return compound(roles, role_of_symbol(roles, term->symbol),
                        infer(roles, term->operands[0]));
    case TERM_SET:
        return compound(roles, infer_alike(roles, term, 0), NULL);
    case TERM_PAIR:
        return compound(roles, infer(roles, term->operands[0]), infer(roles, term->operands[1]));
    case TERM_FIRST:
    case TERM_SECOND:
        return part_of(roles, infer(roles, term->operands[0]), term->kind == TERM_SECOND);
    case TERM_MEMBER:
        unify(infer(roles, term->operands[0]), part_of(roles, infer(roles, term->operands[1]), 0));
        return new_role(roles);
    case TERM_REACH:
    case TERM_CLOSURE:
        infer_path(roles, term);
        return new_role(roles);
    case TERM_CARDINALITY:
    case TERM_TREE:
        return new_role(roles);
    default: {
        Role *role = infer_alike(roles, term, 0);
        role->is_computed |= term->type->kind == TYPE_INT;
        return term->type->kind == TYPE_BOOL ? new_role(roles) : role;
    }
    }
}

static Role *infer(Roles *roles, Term term)
{
    if (term->kind == TERM_SYMBOL) {
        return instance_of(roles, term->symbol);
    }
    Role *role = term->count > 0 ? table_get(&roles->of_term, term) : new_role(roles);
    if (!role || term->loose_count > 0) {
        if (term_is_binder(term)) {
            table_put(roles->work->arena, &roles->of_symbol, term->symbol->origin, new_role(roles));
        }
        role = infer_once(roles, term);
        table_put(roles->work->arena, &roles->of_term, term, role);
    }
    role->meets_numbers |= term->kind == TERM_NUMBER;
    return role;
}

static Role *read_term(Roles *roles, Term term)
{
    return infer(roles, term_unfold(roles->work->logic, term));
}

/* A new object is said to differ from objects of every role. */
static bool tells_input_apart(Term fact)
{
    Term equation = fact->kind == TERM_NOT ? fact->operands[0] : NULL;
    for (size_t i = 0; equation && equation->kind == TERM_EQUAL && i < 2; i++) {
        if (equation->operands[i]->kind == TERM_SYMBOL &&
            equation->operands[i]->symbol->kind == SYMBOL_CONSTANT) {
            return true;
        }
    }
    return false;
}

static void read_command(Roles *roles, const Command *command)
{
    for (size_t i = 0; i < command->guard.count; i++) {
        if (!command->guard.items[i]->has_binder && !tells_input_apart(command->guard.items[i])) {
            read_term(roles, command->guard.items[i]);
        }
    }
    for (size_t i = 0; i < command->update.symbols.count; i++) {
        unify(instance_of(roles, command->update.symbols.items[i]),
              read_term(roles, command->update.values.items[i]));
    }
}

Roles *roles_of(Work *work, const Graph *graph)
{
    Roles *roles = NEW(work->arena, Roles);
    roles->work = work;
    roles->index = new_role(roles);
    *roles->index = (Role){.meets_numbers = true, .is_computed = true};
    TermList entry = graph->locations.items[0]->known;
    for (size_t i = 0; i < entry.count; i++) {
        read_term(roles, entry.items[i]);
    }
    for (size_t i = 0; i < graph->locations.count; i++) {
        const Location *location = graph->locations.items[i];
        for (size_t j = 0; j < location->goals.count; j++) {
            read_term(roles, location->goals.items[j].formula);
        }
        for (size_t j = 0; j < location->checks.count; j++) {
            read_term(roles, location->checks.items[j].claim.formula);
        }
    }
    for (size_t i = 0; i < graph->commands.count; i++) {
        read_command(roles, graph->commands.items[i]);
    }
    if (graph->method->self) {
        roles->receiver = root_of(role_of_symbol(roles, graph->method->self->symbol));
    }
    return roles;
}

void roles_add_index(Roles *roles, Symbol *variable)
{
    unify(role_of_symbol(roles, variable), roles->index);
}

/* Looks a term's role up without changing any. NULL fits every role. */
static Role *look_up(Roles *roles, Term term, bool *fits);

static Role *agree(Role *first, Role *second, bool *fits)
{
    *fits &= !first || !second || first == second;
    return first ? first : second;
}

static Role *look_up_application(Roles *roles, Term term, bool *fits)
{
    Term head = term->operands[0];
    Role *function = look_up(roles, head, fits);
    for (size_t i = 1; i < term->count; i++) {
        Role *expected = function ? root_of(function->parts[0]) : NULL;
        Role *given = look_up(roles, term->operands[i], fits);
        agree(expected, given, fits);
        /* A loop seldom has anything to say of the other instances of its class. */
        *fits &= given || !expected || expected != roles->receiver ||
                 term->operands[i]->kind != TERM_SYMBOL || expected->is_on_path ||
                 root_of(function->parts[1]) == expected;
        function = function ? root_of(function->parts[1]) : NULL;
    }
    return function;
}

static Role *look_up(Roles *roles, Term term, bool *fits)
{
    if (term->kind == TERM_SYMBOL) {
        Role *role = root_of(table_get(&roles->of_symbol, term->symbol->origin));
        return term->symbol->kind != SYMBOL_BOUND || role == root_of(roles->index) ? role : NULL;
    }
    if (term->kind == TERM_APPLY) {
        return look_up_application(roles, term, fits);
    }
    if (term->kind == TERM_UPDATE) {
        Role *function = look_up(roles, term->operands[0], fits);
        agree(function ? root_of(function->parts[0]) : NULL,
              look_up(roles, term->operands[1], fits), fits);
        return function;
    }
    Role *role = NULL;
    bool has_number = false;
    for (size_t i = 0; i < term->count; i++) {
        Term operand = term->operands[i];
        Role *other = look_up(roles, operand, fits);
        bool is_field = term->kind == TERM_REACH && i >= 2;
        other = is_field && other ? root_of(other->parts[0]) : other;
        if (operand->type->kind == TYPE_INT || operand->type->kind == TYPE_OBJECT || is_field) {
            role = agree(role, other, fits);
        }
        has_number |= operand->kind == TERM_NUMBER;
    }
    *fits &= !role || ((!has_number || role->meets_numbers) &&
                       (term->type->kind != TYPE_INT || role->is_computed));
    return term->type->kind == TYPE_INT ? role : NULL;
}

bool roles_admit(Roles *roles, Term atom)
{
    bool fits = true;
    look_up(roles, term_unfold(roles->work->logic, atom), &fits);
    return fits;
}
