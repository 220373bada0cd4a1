#include "prove/z3/z3_prover.h"

#include "logic/context.h"
#include "prove/z3/broken_instances.h"
#include "prove/z3/induction.h"

struct Z3Prover {
    Work *work;
    Arena *arena;
    VECTOR(Scope *) all_scopes;
    Encoding *encoding;
    Normaliser normaliser;
    Table scopes;
    Table of_past; /* encoded term to a truth value */
    Model model;
};

/* A query in the terms of its scope. */
typedef struct {
    Arena *arena;
    Scope *scope;
    TermList assumptions; /* one for each hypothesis, then the negated goal's */
    RootList roots;
} Problem;

/* Lemmas bring fewer new terms than a further generation does, so they come first. */
static const Stage stages[] = {{0, 0, false}, {0, 0, true}, {0, 1, true}, {0, 2, true},
                               {1, 2, true},  {1, 3, true}, {2, 3, true}};

typedef struct {
    size_t stage; /* the last */
    size_t objects;
    size_t rounds;
    size_t instances;
} Limits;

static const Limits limits_of_effort[] = {
    [EFFORT_QUICK] = {1, 60, 300, 12000},
    [EFFORT_NORMAL] = {4, 60, 300, 6000},
    [EFFORT_FULL] = {6, 90, 1000, 60000},
};

/* Nearly all such queries that end in a proof keep within these. */
static const Limits limits_of_an_aside = {1, 60, 16, 900};
enum { CONFLICTS_OF_AN_ASIDE = 200 };

Z3Prover *z3_prover_open(Work *work)
{
    Arena *arena = arena_new();
    Z3Prover *prover = NEW(arena, Z3Prover);
    prover->work = work;
    prover->arena = arena;
    prover->encoding = encoding_new(work->logic, arena);
    prover->normaliser = (Normaliser){.logic = work->logic, .arena = arena};
    prover->model.encoding = prover->encoding;
    return prover;
}

void z3_prover_close(Z3Prover *prover)
{
    for (size_t i = 0; i < prover->all_scopes.count; i++) {
        ground_free(prover->all_scopes.items[i]->solver);
    }
    model_free(&prover->model);
    arena_free(prover->arena);
}

void z3_prover_release(Work *work)
{
    if (work->z3_context) {
        context_close(work->z3_context);
        work->z3_context = NULL;
    }
}

/* Most instances serve only a few queries, and slow down all later ones; so does division, and
 * whatever made the solver give up. */
enum { MOST_INSTANCES_KEPT = 10000 };

static Scope *scope_for(Z3Prover *prover, const void *key)
{
    Work *work = prover->work;
    key = key ? key : prover;
    Scope *scope = table_get(&prover->scopes, key);
    if (scope && scope->instances <= MOST_INSTANCES_KEPT && !scope->is_spent) {
        return scope;
    }
    if (scope) {
        ground_free(scope->solver);
    } else {
        scope = NEW(prover->arena, Scope);
        PUSH(prover->arena, &prover->all_scopes, scope);
        table_put(prover->arena, &prover->scopes, key, scope);
    }
    *scope = (Scope){work->logic, prover->arena, &prover->normaliser, .solver = ground_new(work)};
    return scope;
}

static void assume(Problem *problem, Term normal)
{
    Term ground = scope_ground(problem->scope, normal);
    PUSH(problem->arena, &problem->assumptions, scope_switch(problem->scope, ground));
    PUSH(problem->arena, &problem->roots, (Root){.term = ground});
}

/* The goal is the last of the `context`. */
static Term denial_of(Z3Prover *prover, Arena *arena, const Query *query, TermList context,
                      AxiomList axioms)
{
    Logic *logic = prover->work->logic;
    Term goal = context.items[context.count - 1];
    bool has_calls = term_has_kind(arena, query->goal, TERM_RECURSION);
    Term denial =
        normalise(&prover->normaliser, has_calls ? in_sequence(logic, goal) : goal, false);
    for (size_t i = 0; has_calls && i < axioms.count; i++) {
        PUSH(arena, &context, axioms.items[i].formula);
    }
    /* What is true of a heap's root is no clause that a quick model could teach. */
    bool has_parents = false;
    for (size_t i = 0; i < query->hypotheses.count && !has_parents; i++) {
        Term hypothesis = query->hypotheses.items[i];
        has_parents = hypothesis->has_binder && term_has_kind(arena, hypothesis, TERM_DIV);
    }
    if (has_calls || has_parents || query->effort != EFFORT_QUICK) {
        denial = with_least_witnesses(logic, arena, denial, context);
    }
    return name_witnesses(&prover->normaliser, denial);
}

/* Whether it reads the heap as it was on entry to the method. */
static bool is_of_past(Z3Prover *prover, Term term)
{
    Term answer = table_get(&prover->of_past, term);
    if (!answer) {
        bool is_past = false;
        if (term->kind == TERM_SYMBOL && term->type->kind == TYPE_FUNCTION) {
            Term meaning = encoding_meaning(prover->encoding, term->symbol);
            is_past = meaning ? is_of_past(prover, meaning) : term->symbol->is_old;
        }
        for (size_t i = 0; i < term->count && !is_past; i++) {
            is_past = is_of_past(prover, term->operands[i]);
        }
        answer = term_bool(prover->work->logic, is_past);
        table_put(prover->arena, &prover->of_past, term, answer);
    }
    return answer->kind == TERM_TRUE;
}

static Problem pose(Z3Prover *prover, Arena *arena, const Query *query)
{
    Problem problem = {.arena = arena, .scope = scope_for(prover, query->scope)};
    Normaliser *normaliser = &prover->normaliser;
    TermList encoded = {0};
    for (size_t i = 0; i < query->hypotheses.count; i++) {
        PUSH(arena, &encoded, encode(prover->encoding, query->hypotheses.items[i]));
        assume(&problem, normalise(normaliser, encoded.items[i], true));
    }
    Term goal = encode(prover->encoding, query->goal);
    PUSH(arena, &encoded, goal);
    for (size_t i = 0; i < query->hypotheses.count && !is_of_past(prover, goal); i++) {
        problem.roots.items[i].is_of_past = is_of_past(prover, encoded.items[i]);
    }
    for (size_t i = 0; i < query->interest.count; i++) {
        Term term = encode(prover->encoding, query->interest.items[i]);
        PUSH(arena, &encoded, term);
        if (term->loose_count == 0 && !term->has_binder) {
            PUSH(arena, &problem.roots, (Root){.term = term});
        }
    }
    AxiomList axioms = encoding_axioms(prover->encoding, arena, encoded);
    TermList context = {encoded.items, query->hypotheses.count + 1, query->hypotheses.count + 1};
    assume(&problem, denial_of(prover, arena, query, context, axioms));
    for (size_t i = 0; i < axioms.count; i++) {
        Term ground =
            scope_ground(problem.scope, normalise(normaliser, axioms.items[i].formula, true));
        scope_assert(problem.scope, ground);
        PUSH(arena, &problem.roots,
             (Root){ground, axioms.items[i].level, true,
                    is_of_past(prover, axioms.items[i].formula)});
    }
    return problem;
}

static Reply proof(Z3Prover *prover, const Problem *problem, const Query *query)
{
    Reply reply = {.is_valid = true, .prover = "z3"};
    if (query->wants_core) {
        bool *needed = NEW_ARRAY(problem->arena, bool, problem->assumptions.count);
        ground_read_core(problem->scope->solver, problem->assumptions, needed);
        for (size_t i = 0; i < query->hypotheses.count; i++) {
            if (needed[i]) {
                PUSH(prover->work->arena, &reply.core, query->hypotheses.items[i]);
            }
        }
    }
    return reply;
}

/* Most steps of a loop are proved without the entry state, but a model needs it. */
static size_t first_stage(const Problem *problem, const Query *query)
{
    for (size_t i = 0; i < problem->roots.count && !query->wants_model; i++) {
        if (problem->roots.items[i].is_of_past) {
            return 0;
        }
    }
    return 1;
}

static Reply solve(Z3Prover *prover, const Problem *problem, const Query *query)
{
    Limits limits = query->is_aside ? limits_of_an_aside : limits_of_effort[query->effort];
    Statistics *statistics = &prover->work->statistics;
    size_t level = first_stage(problem, query);
    /* A quick query that wants no model only shortens an invariant or looks for dead code. */
    GroundCheck check = {problem->assumptions, query->effort == EFFORT_QUICK && !query->wants_model,
                         query->is_suggestion};
    long last_conflict = ground_conflicts(problem->scope->solver) + CONFLICTS_OF_AN_ASIDE;
    size_t last_instance = problem->scope->instances + limits.instances;
    for (size_t round = 0; round < limits.rounds && problem->scope->instances < last_instance;
         round++) {
        if (work_is_late(prover->work)) {
            return (Reply){.reason = "time ran out"};
        }
        if (query->is_aside && ground_conflicts(problem->scope->solver) > last_conflict) {
            break;
        }
        statistics->solver_rounds++;
        Outcome outcome = ground_check(problem->scope->solver, check);
        if (outcome != OUTCOME_SATISFIABLE) {
            problem->scope->is_spent |= outcome != OUTCOME_UNSATISFIABLE;
            return outcome == OUTCOME_UNSATISFIABLE ? proof(prover, problem, query)
                                                    : (Reply){.reason = "Z3 gave up"};
        }
        ground_read_model(problem->scope->solver, &prover->model);

        for (;; level++) {
            Domain domain =
                domain_of(problem->scope, &prover->model, problem->roots, stages[level]);
            if (domain.elements[TYPE_OBJECT].count > limits.objects) {
                return (Reply){.reason = "Z3's search grew too large", .is_overgrown = true};
            }
            size_t made = instantiate_broken(problem->scope, &prover->model, &domain, round);
            statistics->axiom_instances += (long)made;
            if (made > 0) {
                break;
            }
            if (level == limits.stage) {
                return (Reply){.model = &prover->model};
            }
        }
    }
    return (Reply){.reason = "Z3's search grew too long", .is_overgrown = true};
}

Reply z3_prover_ask(Z3Prover *prover, const Query *query)
{
    Arena *arena = arena_new();
    Problem problem = pose(prover, arena, query);
    Reply reply = solve(prover, &problem, query);
    if (reply.model && query->effort == EFFORT_FULL &&
        ground_define_divisions(problem.scope->solver)) {
        reply = solve(prover, &problem, query);
        problem.scope->is_spent = true;
    }
    arena_free(arena);
    return reply;
}
