#include "front/jahob/operation.h"

#include <string.h>

Symbol *elements_of_type(const Program *program, Type element)
{
    if (element->kind == TYPE_INT)
        return program->int_elements;
    return element->kind == TYPE_BOOL ? program->bool_elements : program->object_elements;
}

Term pair_part(Logic *logic, Term pair, TermKind which)
{
    if (pair->kind == TERM_PAIR)
        return pair->operands[which == TERM_SECOND];
    return term_unary(logic, which, pair);
}

static Symbol *fresh(const Use *use, const char *name, Type type)
{
    return symbol_new(use->logic, SYMBOL_BOUND, name, type);
}

static Term related(Logic *logic, Term left, Term right, Term relation)
{
    return term_member(logic, term_binary(logic, TERM_PAIR, left, right), relation);
}

static Term plain(const Use *use, TermKind kind)
{
    return term_make(use->logic, kind, use->operands, use->count);
}

static Term negated(const Use *use, TermKind kind)
{
    return term_not(use->logic, plain(use, kind));
}

static Term constant(const Use *use, TermKind kind)
{
    return kind == TERM_NULL ? term_null(use->logic) : term_bool(use->logic, kind == TERM_TRUE);
}

static Term universe(const Use *use, TermKind kind)
{
    return term_bind(use->logic, kind, fresh(use, "x", use->result->first), term_true(use->logic));
}

static Term compare(Logic *logic, TermKind kind, Term left, Term right)
{
    if (left->type->kind == TYPE_INT)
        return term_binary(logic, kind, left, right);
    Term subset = term_binary(logic, TERM_SUBSET, left, right);
    return kind == TERM_LESS ? term_and(logic, subset, term_differ(logic, left, right)) : subset;
}

static Term below(const Use *use, TermKind kind)
{
    return compare(use->logic, kind, use->operands[0], use->operands[1]);
}

static Term above(const Use *use, TermKind kind)
{
    return compare(use->logic, kind, use->operands[1], use->operands[0]);
}

static Term subtract(const Use *use, TermKind kind)
{
    return plain(use, use->result->kind == TYPE_SET ? TERM_DIFFERENCE : kind);
}

static Term negate(const Use *use, TermKind kind)
{
    Term operand = use->operands[0];
    if (operand->kind == TERM_NUMBER && operand->number != INT64_MIN)
        return term_number(use->logic, -operand->number);
    return term_binary(use->logic, kind, term_number(use->logic, 0), operand);
}

static Term image(const Use *use, TermKind kind)
{
    Logic *logic = use->logic;
    Symbol *x = fresh(use, "x", use->operands[1]->type->first);
    Symbol *y = fresh(use, "y", use->result->first);
    Term step = term_and(logic, term_member(logic, x->term, use->operands[1]),
                         related(logic, x->term, y->term, use->operands[0]));
    return term_bind(logic, kind, y, term_exists(logic, x, step));
}

static Term element_image(const Use *use, TermKind kind)
{
    Symbol *y = fresh(use, "y", use->result->first);
    return term_bind(use->logic, kind, y,
                     related(use->logic, use->operands[0], y->term, use->operands[1]));
}

/* The operand is the step as a predicate: the translation has made it one. */
static Term star(const Use *use, TermKind kind)
{
    Logic *logic = use->logic;
    Symbol *pair = fresh(use, "p", use->result->first);
    Term operands[] = {pair_part(logic, pair->term, TERM_FIRST),
                       pair_part(logic, pair->term, TERM_SECOND), use->operands[0]};
    return term_bind(logic, TERM_COMPREHENSION, pair, term_make(logic, kind, operands, 3));
}

static Term closure(const Use *use, TermKind kind)
{
    Term operands[] = {use->operands[1], use->operands[2], use->operands[0]};
    return term_make(use->logic, kind, operands, 3);
}

static Term array_state(const Use *use, TermKind kind)
{
    (void)kind;
    return elements_of_type(use->program, use->result->second->second)->term;
}

static Term array_length(const Use *use, TermKind kind)
{
    return term_binary(use->logic, kind, use->program->length->term, use->operands[0]);
}

static Term tree(const Use *use, TermKind kind)
{
    return use->count > 0 ? plain(use, kind) : term_true(use->logic);
}

static Term is_child(const Use *use, Term parent, Term child)
{
    Logic *logic = use->logic;
    Term any = term_false(logic);
    for (size_t index = 1; index < use->count; index++)
        any = term_or(logic, any,
                      term_equal(logic, term_apply(logic, use->operands[index], parent), child));
    return any;
}

/* In a tree, these two say that the parent is the predecessor, or null if there is none. */
static Term parent_tree(const Use *use, TermKind kind)
{
    Logic *logic = use->logic;
    Symbol *x = fresh(use, "x", type_object(logic));
    Symbol *y = fresh(use, "y", type_object(logic));
    Term parent = term_apply(logic, use->operands[0], x->term);
    Term is_proper = term_differ(logic, x->term, term_null(logic));
    Term upwards = term_implies(logic, term_and(logic, is_proper, is_child(use, y->term, x->term)),
                                term_equal(logic, parent, y->term));
    Term downwards = term_or(logic, term_equal(logic, parent, term_null(logic)),
                             term_and(logic, is_proper, is_child(use, parent, x->term)));
    Use children = *use;
    children.operands++;
    children.count--;
    return term_and(logic, tree(&children, kind),
                    term_and(logic, term_forall(logic, x, term_forall(logic, y, upwards)),
                             term_forall(logic, x, downwards)));
}

/* Unlike in a tree, two objects may not even share null as their successor. */
static Term acyclic_list(const Use *use, TermKind kind)
{
    Logic *logic = use->logic;
    Term field = use->operands[0];
    Term null = term_null(logic);
    Term x = fresh(use, "x", null->type)->term;
    Term y = fresh(use, "y", null->type)->term;
    Term collide =
        term_and(logic, term_and(logic, term_differ(logic, x, null), term_differ(logic, y, null)),
                 term_equal(logic, term_apply(logic, field, x), term_apply(logic, field, y)));
    Term injective = term_forall(
        logic, x->symbol,
        term_forall(logic, y->symbol, term_implies(logic, collide, term_equal(logic, x, y))));
    return term_and(logic, term_and(logic, plain(use, kind), injective),
                    term_equal(logic, term_apply(logic, field, null), null));
}

static Term points_to(const Use *use, TermKind kind)
{
    Logic *logic = use->logic;
    Symbol *x = fresh(use, "x", type_object(logic));
    Term target = term_apply(logic, use->operands[1], x->term);
    return term_bind(logic, kind, x,
                     term_implies(logic, term_member(logic, x->term, use->operands[0]),
                                  term_member(logic, target, use->operands[2])));
}

static Term projection(const Use *use, TermKind kept)
{
    Logic *logic = use->logic;
    Type pair = use->operands[0]->type->first;
    Symbol *x = fresh(use, "x", pair->first);
    Symbol *y = fresh(use, "y", pair->second);
    Term member = related(logic, x->term, y->term, use->operands[0]);
    return term_bind(logic, TERM_COMPREHENSION, kept == TERM_FIRST ? x : y,
                     term_exists(logic, kept == TERM_FIRST ? y : x, member));
}

static Term single_valued(const Use *use, TermKind kind)
{
    Logic *logic = use->logic;
    Term relation = use->operands[0];
    Symbol *x = fresh(use, "x", relation->type->first->first);
    Symbol *y = fresh(use, "y", relation->type->first->second);
    Symbol *z = fresh(use, "z", y->type);
    Term both = term_and(logic, related(logic, x->term, y->term, relation),
                         related(logic, x->term, z->term, relation));
    Term body = term_implies(logic, both, term_equal(logic, y->term, z->term));
    return term_bind(logic, kind, x, term_bind(logic, kind, y, term_bind(logic, kind, z, body)));
}

static Term graph(const Use *use, TermKind kind)
{
    Logic *logic = use->logic;
    Symbol *pair = fresh(use, "p", use->result->first);
    Term value = term_apply(logic, use->operands[0], pair_part(logic, pair->term, TERM_FIRST));
    return term_bind(logic, kind, pair,
                     term_equal(logic, value, pair_part(logic, pair->term, TERM_SECOND)));
}

static Term proper_graph(const Use *use, TermKind kind)
{
    Logic *logic = use->logic;
    Symbol *pair = fresh(use, "p", use->result->first);
    Term from = pair_part(logic, pair->term, TERM_FIRST);
    Term to = pair_part(logic, pair->term, TERM_SECOND);
    Term is_proper = term_and(logic, term_differ(logic, from, term_null(logic)),
                              term_differ(logic, to, term_null(logic)));
    Term is_edge = term_equal(logic, term_apply(logic, use->operands[0], from), to);
    return term_bind(logic, kind, pair, term_and(logic, is_edge, is_proper));
}

#define ARITHMETIC "int => int => int"
#define COMPARISON "'n => 'n => bool"
#define CONNECTIVE "bool => bool => bool"
#define EQUATION "'a => 'a => bool"
#define FOLD "'a set => ('a => int) => int"
#define SET_COMPARISON "'a set => 'a set => bool"
#define SET_ALGEBRA "'a set => 'a set => 'a set"
#define STATE "(obj => int => 'e)"

static const Operation operations[OPERATION_COUNT] = {
    [OPERATION_TRUE] = {NULL, "bool", 0, constant, TERM_TRUE},
    [OPERATION_FALSE] = {NULL, "bool", 0, constant, TERM_FALSE},
    [OPERATION_NULL] = {NULL, "obj", 0, constant, TERM_NULL},
    [OPERATION_UNIVERSE] = {NULL, "'a set", 0, universe, TERM_COMPREHENSION},
    [OPERATION_NOT] = {NULL, "bool => bool", 1, plain, TERM_NOT},
    [OPERATION_IMPLIES] = {NULL, CONNECTIVE, 2, plain, TERM_IMPLIES},
    [OPERATION_IFF] = {NULL, CONNECTIVE, 2, plain, TERM_EQUAL},
    [OPERATION_IF] = {NULL, "bool => 'a => 'a => 'a", 3, plain, TERM_IF},
    [OPERATION_DEFINES] = {NULL, EQUATION, 2, plain, TERM_EQUAL},
    [OPERATION_EQUAL] = {NULL, EQUATION, 2, plain, TERM_EQUAL},
    [OPERATION_NOT_EQUAL] = {NULL, EQUATION, 2, negated, TERM_EQUAL},
    [OPERATION_MEMBER] = {NULL, "'a => 'a set => bool", 2, plain, TERM_MEMBER},
    [OPERATION_NOT_MEMBER] = {NULL, "'a => 'a set => bool", 2, negated, TERM_MEMBER},
    [OPERATION_LESS] = {NULL, COMPARISON, 2, below, TERM_LESS},
    [OPERATION_LESS_EQUAL] = {NULL, COMPARISON, 2, below, TERM_LESS_EQUAL},
    [OPERATION_GREATER] = {NULL, COMPARISON, 2, above, TERM_LESS},
    [OPERATION_GREATER_EQUAL] = {NULL, COMPARISON, 2, above, TERM_LESS_EQUAL},
    [OPERATION_SUBSET] = {NULL, SET_COMPARISON, 2, plain, TERM_SUBSET},
    [OPERATION_STRICT_SUBSET] = {NULL, SET_COMPARISON, 2, below, TERM_LESS},
    [OPERATION_SET_EQUAL] = {NULL, SET_COMPARISON, 2, plain, TERM_EQUAL},
    [OPERATION_UNION] = {NULL, SET_ALGEBRA, 2, plain, TERM_UNION},
    [OPERATION_INTERSECTION] = {NULL, SET_ALGEBRA, 2, plain, TERM_INTERSECTION},
    [OPERATION_SET_MINUS] = {NULL, SET_ALGEBRA, 2, plain, TERM_DIFFERENCE},
    [OPERATION_CARDINALITY] = {NULL, "'a set => int", 1, plain, TERM_CARDINALITY},
    [OPERATION_SUM] = {"setsum", FOLD, 2, plain, TERM_SUM},
    [OPERATION_PRODUCT] = {"setprod", FOLD, 2, plain, TERM_PRODUCT},
    [OPERATION_MAXIMUM] = {"setmax", FOLD, 2, plain, TERM_MAXIMUM},
    [OPERATION_ITERATE] = {"iterateField", "(obj => obj) => obj => int => obj", 3, plain,
                           TERM_ITERATE},
    [OPERATION_ADD] = {"intplus", ARITHMETIC, 2, plain, TERM_ADD},
    [OPERATION_SUBTRACT] = {NULL, "'n => 'n => 'n", 2, subtract, TERM_SUBTRACT},
    [OPERATION_MULTIPLY] = {"inttimes", ARITHMETIC, 2, plain, TERM_MULTIPLY},
    [OPERATION_DIV] = {NULL, ARITHMETIC, 2, plain, TERM_DIV},
    [OPERATION_MOD] = {NULL, ARITHMETIC, 2, plain, TERM_MOD},
    [OPERATION_NEGATE] = {NULL, "int => int", 1, negate, TERM_SUBTRACT},
    [OPERATION_PAIR] = {NULL, "'a => 'b => 'a * 'b", 2, plain, TERM_PAIR},
    [OPERATION_FIRST] = {"fst", "'a * 'b => 'a", 1, plain, TERM_FIRST},
    [OPERATION_SECOND] = {"snd", "'a * 'b => 'b", 1, plain, TERM_SECOND},
    [OPERATION_IMAGE] = {NULL, "('a * 'b) set => 'a set => 'b set", 2, image, TERM_COMPREHENSION},
    [OPERATION_ELEMENT_IMAGE] = {"elemImage", "'a => ('a * 'b) set => 'b set", 2, element_image,
                                 TERM_COMPREHENSION},
    [OPERATION_STAR] = {NULL, "('a * 'a) set => ('a * 'a) set", 1, star, TERM_CLOSURE},
    [OPERATION_CLOSURE] = {"rtrancl_pt", "('a => 'a => bool) => 'a => 'a => bool", 3, closure,
                           TERM_CLOSURE},
    [OPERATION_FIELD_READ] = {"fieldRead", "('a => 'b) => 'a => 'b", 2, plain, TERM_APPLY},
    [OPERATION_FIELD_WRITE] = {"fieldWrite", "('a => 'b) => 'a => 'b => 'a => 'b", 3, plain,
                               TERM_UPDATE},
    [OPERATION_ARRAY_STATE] = {"Array.arrayState", STATE, 0, array_state, TERM_SYMBOL},
    [OPERATION_ARRAY_READ] = {"arrayRead", STATE " => obj => int => 'e", 3, plain, TERM_APPLY},
    [OPERATION_ARRAY_WRITE] = {"arrayWrite", STATE " => obj => int => 'e => " STATE, 4, plain,
                               TERM_UPDATE},
    [OPERATION_ARRAY_LENGTH] = {"arrayLength", "obj => int", 1, array_length, TERM_APPLY},
    [OPERATION_TREE] = {"tree", "(obj => obj) list => bool", 1, tree, TERM_TREE},
    [OPERATION_PARENT_TREE] = {"ptree", "(obj => obj) => (obj => obj) list => bool", 2, parent_tree,
                               TERM_TREE},
    [OPERATION_ACYCLIC_LIST] = {"acyclic_list", "(obj => obj) => bool", 1, acyclic_list, TERM_TREE},
    [OPERATION_POINTS_TO] = {"pointsto", "objset => (obj => obj) => objset => bool", 3, points_to,
                             TERM_FORALL},
    [OPERATION_DOMAIN] = {"Domain", "('a * 'b) set => 'a set", 1, projection, TERM_FIRST},
    [OPERATION_RANGE] = {"Range", "('a * 'b) set => 'b set", 1, projection, TERM_SECOND},
    [OPERATION_SINGLE_VALUED] = {"single_valued", "('a * 'b) set => bool", 1, single_valued,
                                 TERM_FORALL},
    [OPERATION_GRAPH] = {"fg", "('a => 'b) => ('a * 'b) set", 1, graph, TERM_COMPREHENSION},
    [OPERATION_PROPER_GRAPH] = {"fgraph", "(obj => obj) => (obj * obj) set", 1, proper_graph,
                                TERM_COMPREHENSION},
    [OPERATION_INT_LESS] = {"intless", "int => int => bool", 2, plain, TERM_LESS},
    [OPERATION_INT_MINUS] = {"intminus", ARITHMETIC, 2, plain, TERM_SUBTRACT},
    [OPERATION_INT_CARD] = {.name = "icard", .signature = "'a set => int", .arity = 1},
    [OPERATION_INT_GRAPH] = {.name = "fgint",
                             .signature = "(obj => int) => (obj * int) set",
                             .arity = 1},
    [OPERATION_REPRESENTATION] = {.name = "rep", .signature = "obj => bool", .arity = 1},
};

const Operation *operation_get(OperationKind kind)
{
    return &operations[kind];
}

OperationKind operation_named(const char *name)
{
    if (strcmp(name, "arrayState") == 0)
        return OPERATION_ARRAY_STATE;
    for (OperationKind kind = 0; kind < OPERATION_COUNT; kind++)
        if (operations[kind].name && strcmp(operations[kind].name, name) == 0)
            return kind;
    return OPERATION_NONE;
}
