#include "prove/finder/atoms.h"

/* A formula that is shared is taken apart at each use, so only so deep. */
enum { DEEPEST_FLATTENING = 4 };

typedef struct {
    Literal literal;
    int node;
    const Sum *sum;
} Translation;

#define ADD_LEMMA(finder, ...)                                                                     \
    sat_add_clause(&(finder)->sat, (Literal[]){__VA_ARGS__}, COUNT_OF(((Literal[]){__VA_ARGS__})), \
                   NO_ORIGIN)

static Translation *translation_of(Finder *finder, Term term)
{
    Translation *known = table_get(&finder->translated, term);
    if (!known) {
        known = NEW(finder->arena, Translation);
        *known = (Translation){NO_LITERAL, NO_NODE, NULL};
        table_put(finder->arena, &finder->translated, term, known);
    }
    return known;
}

static Literal new_literal(Finder *finder)
{
    PUSH(finder->arena, &finder->atoms, (Atom){NO_VARIABLE, 0});
    return sat_new_literal(&finder->sat);
}

static int add_node(Finder *finder, Node node, NodeMeaning meaning)
{
    PUSH(finder->arena, &finder->meanings, meaning);
    return congruence_add(&finder->congruence, node);
}

VariableMeaning *meaning_of_variable(Finder *finder, int variable)
{
    while (finder->variables.count <= (size_t)variable)
        PUSH(finder->arena, &finder->variables, (VariableMeaning){0});
    return &finder->variables.items[variable];
}

/* The next weaker and the next stronger bound are tied to it, so that clauses propagate them. */
Literal bound_of(Finder *finder, int variable, int64_t bound)
{
    IntList *bounds = &meaning_of_variable(finder, variable)->bounds;
    Literal nearest[2] = {LITERAL_FALSE, LITERAL_TRUE};
    for (size_t i = 0; i < bounds->count; i++) {
        Literal other = bounds->items[i];
        int64_t value = finder->atoms.items[other >> 1].bound;
        if (value == bound)
            return other;
        Literal *best = &nearest[value > bound];
        if (*best <= LITERAL_FALSE ||
            (value < finder->atoms.items[*best >> 1].bound) == (value > bound))
            *best = other;
    }
    Literal literal = new_literal(finder);
    finder->atoms.items[literal >> 1] = (Atom){variable, bound};
    finder->sat.variables.items[literal >> 1].phase =
        rational_compare(finder->simplex.variables.items[variable].value, bound) <= 0;
    PUSH(finder->arena, bounds, literal);
    ADD_LEMMA(finder, nearest[0] ^ 1, literal);
    ADD_LEMMA(finder, literal ^ 1, nearest[1]);
    return literal;
}

/* `left + factor * right` */
static Sum combination(Finder *finder, Sum left, int64_t factor, Sum right)
{
    bool *overflows = &finder->simplex.has_failed;
    size_t room = left.monomials.count + right.monomials.count;
    Sum sum = {
        {NEW_ARRAY(finder->arena, Monomial, room), 0, room},
        checked_sum(left.constant, checked_product(factor, right.constant, overflows), overflows)};
    size_t i = 0;
    size_t j = 0;
    while (i + j < room) {
        Monomial none = {INT64_MAX, 0};
        Monomial one = i < left.monomials.count ? left.monomials.items[i] : none;
        Monomial other = j < right.monomials.count ? right.monomials.items[j] : none;
        int64_t variable = one.variable < other.variable ? one.variable : other.variable;
        int64_t own = one.variable == variable ? one.factor : 0;
        int64_t added = other.variable == variable ? other.factor : 0;
        i += one.variable == variable;
        j += other.variable == variable;
        own = checked_sum(own, checked_product(factor, added, overflows), overflows);
        if (own)
            sum.monomials.items[sum.monomials.count++] = (Monomial){variable, own};
    }
    return sum;
}

/* `left + gap <= right` */
static Literal at_most(Finder *finder, Sum left, int64_t gap, Sum right)
{
    Sum difference = combination(finder, left, -1, right);
    MonomialList sum = difference.monomials;
    int64_t bound = -checked_sum(difference.constant, gap, &finder->simplex.has_failed);
    int64_t divisor = 0;
    for (size_t i = 0; i < sum.count; i++)
        divisor = common_divisor(divisor, sum.items[i].factor);
    if (!divisor)
        return bound >= 0 ? LITERAL_TRUE : LITERAL_FALSE;
    bool is_mirrored = sum.items[0].factor < 0;
    for (size_t i = 0; i < sum.count; i++)
        sum.items[i].factor /= is_mirrored ? -divisor : divisor;
    bound = floor_quotient(bound, divisor);
    int variable = sum.count == 1 ? (int)sum.items[0].variable : simplex_sum(&finder->simplex, sum);
    return is_mirrored ? bound_of(finder, variable, -1 - bound) ^ 1
                       : bound_of(finder, variable, bound);
}

static Sum new_integer(Finder *finder)
{
    Monomial *monomial = NEW(finder->arena, Monomial);
    *monomial = (Monomial){simplex_variable(&finder->simplex), 1};
    PUSH(finder->arena, &finder->integers, (int)monomial->variable);
    return (Sum){{monomial, 1, 1}, 0};
}

static Sum sum_of(Finder *finder, Term term);

static Sum product_of(Finder *finder, Sum left, Sum right)
{
    finder->lacks_theory |= left.monomials.count && right.monomials.count;
    return left.monomials.count ? combination(finder, (Sum){0}, right.constant, left)
                                : combination(finder, (Sum){0}, left.constant, right);
}

/* A remainder is told by its quotient, so both share one. */
static Sum division_of(Finder *finder, Term term, Sum dividend, Sum divisor)
{
    finder->lacks_theory |= divisor.monomials.count || divisor.constant <= 0;
    if (finder->lacks_theory)
        return dividend;
    Term key[] = {term->operands[0], term->operands[1]};
    Sum *quotient = name_table_get(&finder->quotients, (const void *)key, sizeof key);
    if (!quotient) {
        quotient = NEW(finder->arena, Sum);
        *quotient = new_integer(finder);
        name_table_put(finder->arena, &finder->quotients, (const void *)key, sizeof key, quotient);
        Sum multiple = product_of(finder, *quotient, divisor);
        Literal below = at_most(finder, multiple, 0, dividend);
        Literal near = at_most(finder, dividend, 1 - divisor.constant, multiple);
        ADD_LEMMA(finder, below);
        ADD_LEMMA(finder, near);
    }
    return term->kind == TERM_DIV ? *quotient
                                  : combination(finder, dividend, -divisor.constant, *quotient);
}

static bool is_arithmetic(Term term)
{
    return term->kind == TERM_NUMBER || (term->kind >= TERM_ADD && term->kind <= TERM_MOD);
}

static Sum compute_sum(Finder *finder, Term term)
{
    if (term->kind == TERM_NUMBER)
        return (Sum){.constant = checked_sum(term->number, 0, &finder->simplex.has_failed)};
    if (!is_arithmetic(term)) {
        int node = node_of(finder, term);
        return finder->meanings.items[node].sum;
    }
    Sum sum = sum_of(finder, term->operands[0]);
    for (size_t i = 1; i < term->count; i++) {
        Sum next = sum_of(finder, term->operands[i]);
        if (term->kind == TERM_MULTIPLY)
            sum = product_of(finder, sum, next);
        else if (term->kind == TERM_DIV || term->kind == TERM_MOD)
            sum = division_of(finder, term, sum, next);
        else
            sum = combination(finder, sum, term->kind == TERM_ADD ? 1 : -1, next);
    }
    return sum;
}

static Sum sum_of(Finder *finder, Term term)
{
    Translation *translation = translation_of(finder, term);
    if (!translation->sum) {
        Sum sum = compute_sum(finder, term);
        translation->sum = arena_copy(finder->arena, &sum, sizeof sum);
    }
    return *translation->sum;
}

Literal equation_of(Finder *finder, int one, int other)
{
    if (one == other)
        return LITERAL_TRUE;
    int sides[] = {one < other ? one : other, one < other ? other : one};
    const Literal *known = name_table_get(&finder->equations, sides, sizeof sides);
    if (known)
        return *known;
    Literal equal = new_literal(finder);
    name_table_put(finder->arena, &finder->equations, sides, sizeof sides,
                   arena_copy(finder->arena, &equal, sizeof equal));
    add_node(finder,
             (Node){.function = FUNCTION_EQUAL,
                    .arity = 2,
                    .arguments = arena_copy(finder->arena, sides, sizeof sides),
                    .literal = equal},
             (NodeMeaning){0});
    if (finder->congruence.nodes.items[one].is_number) {
        Literal below =
            at_most(finder, finder->meanings.items[one].sum, 0, finder->meanings.items[other].sum);
        Literal above =
            at_most(finder, finder->meanings.items[other].sum, 0, finder->meanings.items[one].sum);
        ADD_LEMMA(finder, equal ^ 1, below);
        ADD_LEMMA(finder, equal ^ 1, above);
        ADD_LEMMA(finder, equal, below ^ 1, above ^ 1);
    }
    return equal;
}

/* Returns whether one of them is a number. */
static bool translate_arguments(Finder *finder, Term application, Node *node)
{
    int *arguments = NEW_ARRAY(finder->arena, int, application->count - 1);
    bool has_number = false;
    for (size_t i = 1; i < application->count; i++) {
        Term argument = application->operands[i];
        TypeKind kind = argument->type->kind;
        finder->lacks_theory |= kind == TYPE_BOOL;
        has_number |= kind == TYPE_INT;
        arguments[i - 1] =
            node_of(finder, kind == TYPE_BOOL ? term_null(argument->type->logic) : argument);
    }
    node->function = (int)application->operands[0]->id;
    node->arity = (int)application->count - 1;
    node->arguments = arguments;
    return has_number;
}

static void define_choice(Finder *finder, int node, Term choice)
{
    Literal condition = literal_of(finder, choice->operands[0]);
    int then = node_of(finder, choice->operands[1]);
    int otherwise = node_of(finder, choice->operands[2]);
    finder->sat.variables.items[condition >> 1].is_gate = false;
    if (choice->type->kind == TYPE_OBJECT) {
        congruence_choose(&finder->congruence, node, condition, then, otherwise);
        return;
    }
    Literal is_then = equation_of(finder, node, then);
    Literal is_otherwise = equation_of(finder, node, otherwise);
    ADD_LEMMA(finder, condition ^ 1, is_then);
    ADD_LEMMA(finder, condition, is_otherwise);
}

static int new_node(Finder *finder, Term term)
{
    Node node = {.literal = NO_LITERAL, .is_number = term->type->kind == TYPE_INT};
    bool is_indexed = term->kind == TERM_APPLY && translate_arguments(finder, term, &node);
    NodeMeaning meaning = {.term = term};
    if (node.is_number)
        meaning.sum = is_arithmetic(term) ? sum_of(finder, term) : new_integer(finder);
    if (term->type->kind == TYPE_BOOL)
        node.literal = new_literal(finder);
    int index = add_node(finder, node, meaning);
    if (is_indexed)
        PUSH(finder->arena, &finder->indexed, index);
    if (term->kind == TERM_IF)
        define_choice(finder, index, term);
    return index;
}

int node_of(Finder *finder, Term term)
{
    Translation *translation = translation_of(finder, term);
    if (translation->node == NO_NODE)
        translation->node = new_node(finder, term);
    return translation->node;
}

static Literal new_gate(Finder *finder)
{
    Literal gate = new_literal(finder);
    finder->sat.variables.items[gate >> 1].is_gate = true;
    return gate;
}

static Literal choice_gate(Finder *finder, Literal condition, Literal then, Literal otherwise)
{
    Literal gate = new_gate(finder);
    for (int sign = 0; sign < 2; sign++) {
        ADD_LEMMA(finder, condition ^ 1, then ^ sign, gate ^ !sign);
        ADD_LEMMA(finder, condition, otherwise ^ sign, gate ^ !sign);
    }
    return gate;
}

static bool is_junction(Term formula)
{
    return formula->kind == TERM_AND || formula->kind == TERM_OR || formula->kind == TERM_IMPLIES;
}

static bool operand_is_positive(Term junction, size_t index, bool is_positive)
{
    return is_positive != (junction->kind == TERM_IMPLIES && index == 0);
}

static void add_disjuncts(Finder *finder, Term formula, bool is_positive, int depth)
{
    if (formula->kind == TERM_NOT) {
        add_disjuncts(finder, formula->operands[0], !is_positive, depth);
    } else if (depth && is_junction(formula) && (formula->kind != TERM_AND) == is_positive) {
        for (size_t i = 0; i < formula->count; i++)
            add_disjuncts(finder, formula->operands[i],
                          operand_is_positive(formula, i, is_positive), depth - 1);
    } else {
        Literal literal = literal_of(finder, formula) ^ !is_positive;
        PUSH(finder->arena, &finder->clause, literal);
    }
}

static Literal junction_gate(Finder *finder, Term junction)
{
    IntList *clause = &finder->clause;
    size_t first = clause->count;
    add_disjuncts(finder, junction, junction->kind != TERM_AND, 1);
    Literal some = new_gate(finder);
    for (size_t i = first; i < clause->count; i++)
        ADD_LEMMA(finder, clause->items[i] ^ 1, some);
    PUSH(finder->arena, clause, some ^ 1);
    sat_add_clause(&finder->sat, clause->items + first, clause->count - first, NO_ORIGIN);
    clause->count = first;
    return some ^ (junction->kind == TERM_AND);
}

static Literal comparison_of(Finder *finder, Term formula)
{
    Term left = formula->operands[0];
    Term right = formula->operands[1];
    if (formula->kind != TERM_EQUAL) {
        Sum smaller = sum_of(finder, left);
        return at_most(finder, smaller, formula->kind == TERM_LESS, sum_of(finder, right));
    }
    if (left->type->kind != TYPE_BOOL) {
        int one = node_of(finder, left);
        return equation_of(finder, one, node_of(finder, right));
    }
    Literal one = literal_of(finder, left);
    Literal other = literal_of(finder, right);
    return choice_gate(finder, one, other, other ^ 1);
}

static Literal new_literal_of(Finder *finder, Term formula)
{
    if (formula->kind == TERM_TRUE || formula->kind == TERM_FALSE)
        return formula->kind == TERM_TRUE ? LITERAL_TRUE : LITERAL_FALSE;
    if (is_junction(formula))
        return junction_gate(finder, formula);
    if (formula->kind == TERM_IF) {
        Literal condition = literal_of(finder, formula->operands[0]);
        Literal then = literal_of(finder, formula->operands[1]);
        return choice_gate(finder, condition, then, literal_of(finder, formula->operands[2]));
    }
    if (formula->kind != TERM_SYMBOL && formula->kind != TERM_APPLY)
        return comparison_of(finder, formula);
    int node = node_of(finder, formula);
    return finder->congruence.nodes.items[node].literal;
}

Literal literal_of(Finder *finder, Term formula)
{
    if (formula->kind == TERM_NOT)
        return literal_of(finder, formula->operands[0]) ^ 1;
    Translation *translation = translation_of(finder, formula);
    if (translation->literal == NO_LITERAL)
        translation->literal = new_literal_of(finder, formula);
    return translation->literal;
}

static void add_conjuncts(Finder *finder, Term formula, bool is_positive, int depth, int origin)
{
    IntList *clause = &finder->clause;
    if (formula->kind == TERM_NOT) {
        add_conjuncts(finder, formula->operands[0], !is_positive, depth, origin);
    } else if (depth && is_junction(formula) && (formula->kind == TERM_AND) == is_positive) {
        for (size_t i = 0; i < formula->count; i++)
            add_conjuncts(finder, formula->operands[i],
                          operand_is_positive(formula, i, is_positive), depth - 1, origin);
    } else {
        size_t kept = clause->count;
        add_disjuncts(finder, formula, is_positive, DEEPEST_FLATTENING);
        sat_add_clause(&finder->sat, clause->items, clause->count, origin);
        clause->count = kept;
    }
}

void finder_assert(Finder *finder, Term condition, Term formula, int origin)
{
    sat_backtrack(&finder->sat, 0);
    if (condition)
        add_disjuncts(finder, condition, false, 0);
    add_conjuncts(finder, formula, true, DEEPEST_FLATTENING, origin);
    finder->clause.count = 0;
}
