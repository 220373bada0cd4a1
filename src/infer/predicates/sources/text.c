/* The predicates that are the method's own formulas with other words in their places. */
#include "infer/predicates/sources.h"
#include "infer/predicates/words.h"
#include "logic/reduce.h"

static bool stands_for_array(const PoolBuilder *builder, Term pattern, const Symbol *hole)
{
    bool is_found = false;
    if (pattern->kind == TERM_APPLY && pattern->operands[0]->kind == TERM_SYMBOL) {
        const Symbol *head = pattern->operands[0]->symbol;
        is_found =
            pattern->operands[1] == hole->term &&
            (head->kind == SYMBOL_ELEMENTS || head == builder->vocabulary->graph->program->length);
    }
    for (size_t i = 0; i < pattern->count && !is_found; i++)
        is_found = stands_for_array(builder, pattern->operands[i], hole);
    return is_found;
}

/* What may fill a hole: an element of an array too, unless the hole stands for an array itself. */
static WordList fillers(PoolBuilder *builder, Term pattern, const Symbol *hole)
{
    Type type = hole->type;
    bool is_array = stands_for_array(builder, pattern, hole);
    WordList words = {0};
    WordList plain = type->kind == TYPE_INT ? builder->integers : builder->objects;
    for (size_t i = 0; type->kind != TYPE_BOOL && type_is_basic(type) && i < plain.count; i++)
        if (!is_array || plain.items[i].term != vocabulary_self(builder->vocabulary))
            PUSH(builder->arena, &words, plain.items[i]);
    WordList arrays = is_array ? (WordList){0} : builder->vocabulary->arrays;
    for (size_t i = 0; i < arrays.count; i++) {
        for (size_t j = 0; j < 2 && arrays.items[i].term->type->second == type; j++) {
            Term index = builder->pool->variables->of_sort[SORT_INDEX][j]->term;
            PUSH(builder->arena, &words,
                 (Word){term_apply(builder->logic, arrays.items[i].term, index),
                        arrays.items[i].cost});
        }
    }
    return words;
}

static void fill_pattern(PoolBuilder *builder, Term pattern, Symbol *const *holes, size_t count,
                         int cost)
{
    if (count == 0) {
        add_atom(builder, pattern, cost);
        return;
    }
    WordList words = fillers(builder, pattern, holes[0]);
    for (size_t i = 0; i < words.count; i++) {
        int steps = cost + words.items[i].cost +
                    (holes[0]->type->kind == TYPE_INT && words.items[i].term->loose_count == 0 &&
                     builder->has_indices);
        if (is_affordable(builder, steps)) {
            fill_pattern(
                builder,
                term_substitute_one(builder->logic, pattern, holes[0], words.items[i].term),
                holes + 1, count - 1, steps);
        }
    }
}

static bool has_subterm(Term term, Term part)
{
    for (size_t i = 0; term != part && i < term->count; i++)
        if (has_subterm(term->operands[i], part))
            return true;
    return term == part;
}

/* Another word in the place of a factor would make the predicate nonlinear. */
static bool is_factor(Term term, Term number)
{
    bool scales = term->kind == TERM_MULTIPLY || term->kind == TERM_DIV || term->kind == TERM_MOD;
    for (size_t i = 0; i < term->count; i++)
        if ((scales && term->operands[i] == number) || is_factor(term->operands[i], number))
            return true;
    return false;
}

/* A pattern with each of the words in it, in turn, made a hole. */
static void vary_pattern(PoolBuilder *builder, Word pattern, WordList words, int cost)
{
    for (size_t i = 0; i < words.count && is_affordable(builder, cost); i++) {
        Term word = words.items[i].term;
        bool is_plain =
            word->kind == TERM_NUMBER && (word->number <= 1 || is_factor(pattern.term, word));
        if (!is_plain && has_subterm(pattern.term, word)) {
            Symbol *hole = symbol_new(builder->logic, SYMBOL_BOUND, "hole", word->type);
            Term open = term_replace(builder->logic, pattern.term, word, hole->term);
            fill_pattern(builder, open, open->loose, open->loose_count, cost);
        }
    }
}

static void add_patterns(PoolBuilder *builder, WordList patterns, int variation_cost)
{
    for (size_t i = 0; i < patterns.count; i++) {
        Word pattern = patterns.items[i];
        int cost = pattern.cost;
        if (pattern.term->loose_count <= 2) {
            fill_pattern(builder, pattern.term, pattern.term->loose, pattern.term->loose_count,
                         cost);
        }
        if (pattern.term->loose_count <= 1) {
            vary_pattern(builder, pattern, builder->vocabulary->objects, cost + variation_cost);
            vary_pattern(builder, pattern, builder->vocabulary->integers, cost + variation_cost);
        }
    }
}

static void add_claims(PoolBuilder *builder)
{
    WordList claims = builder->vocabulary->claims;
    for (size_t i = 0; i < 2 * claims.count; i++) {
        Term atom = pool_instance(builder->pool, claims.items[i / 2].term, i % 2);
        bool has_index = false;
        for (size_t j = 0; j < atom->loose_count; j++)
            has_index |= atom->loose[j]->type->kind == TYPE_INT;
        if (builder->has_indices || !has_index)
            add_priced(builder, atom, PLAIN_ATOM + 1 + STEP * claims.items[i / 2].cost);
    }
}

void add_from_text(PoolBuilder *builder)
{
    add_patterns(builder, builder->vocabulary->patterns, 1);
    add_patterns(builder, builder->vocabulary->tests, 1);
    add_claims(builder);
}
