#include "prove/z3/ground_solver.h"

#include "prove/finder/finder.h"

/* For one check, and for one that is optional. */
static const long conflicts[] = {30000, 600};
static const unsigned z3_steps[] = {20000000, 500000};

typedef struct {
    Term condition;
    Term formula;
    bool is_with_z3;
} Assertion;

struct GroundSolver {
    Work *work;
    Arena *arena;
    VECTOR(Assertion) assertions;
    Finder *finder; /* NULL once Z3 has taken over */
    Solver *z3;     /* NULL until it is needed */
};

GroundSolver *ground_new(Work *work)
{
    Arena *arena = arena_new();
    GroundSolver *solver = NEW(arena, GroundSolver);
    *solver = (GroundSolver){work, arena, .finder = finder_new()};
    return solver;
}

void ground_free(GroundSolver *solver)
{
    finder_free(solver->finder);
    if (solver->z3)
        solver_free(solver->z3);
    arena_free(solver->arena);
}

static Solver *z3_of(GroundSolver *solver)
{
    Work *work = solver->work;
    if (!work->z3_context)
        work->z3_context = context_open(work->arena);
    if (!solver->z3)
        solver->z3 = solver_new(work->z3_context);
    return solver->z3;
}

static void tell_z3(GroundSolver *solver, Assertion *assertion)
{
    if (!assertion->is_with_z3)
        solver_assert(z3_of(solver), assertion->condition, assertion->formula);
    assertion->is_with_z3 = true;
}

void ground_assert(GroundSolver *solver, Term condition, Term formula)
{
    if (!solver->finder) {
        solver_assert(z3_of(solver), condition, formula);
        return;
    }
    finder_assert(solver->finder, condition, formula, (int)solver->assertions.count);
    PUSH(solver->arena, &solver->assertions, (Assertion){condition, formula, false});
}

bool ground_define_divisions(GroundSolver *solver)
{
    return !solver->finder && solver_define_divisions(z3_of(solver));
}

static bool z3_confirms(GroundSolver *solver, GroundCheck check)
{
    IntList origins = finder_origins(solver->finder);
    for (size_t i = 0; i < origins.count; i++)
        tell_z3(solver, &solver->assertions.items[origins.items[i]]);
    bool *needed = NEW_ARRAY(solver->arena, bool, check.assumptions.count);
    finder_read_core(solver->finder, check.assumptions, needed);
    TermList core = {0};
    for (size_t i = 0; i < check.assumptions.count; i++)
        if (needed[i])
            PUSH(solver->arena, &core, check.assumptions.items[i]);
    return solver_check(z3_of(solver), core, z3_steps[check.is_optional]) == OUTCOME_UNSATISFIABLE;
}

static void hand_over(GroundSolver *solver)
{
    finder_free(solver->finder);
    solver->finder = NULL;
    solver->work->statistics.handovers++;
    for (size_t i = 0; i < solver->assertions.count; i++)
        tell_z3(solver, &solver->assertions.items[i]);
}

Outcome ground_check(GroundSolver *solver, GroundCheck check)
{
    if (solver->finder) {
        Outcome outcome =
            finder_check(solver->finder, check.assumptions, conflicts[check.is_optional]);
        bool stands = outcome == OUTCOME_UNKNOWN
                          ? check.is_optional && !finder_is_out_of_depth(solver->finder)
                          : outcome == OUTCOME_SATISFIABLE || check.is_suggestion ||
                                z3_confirms(solver, check);
        if (stands)
            return outcome;
        hand_over(solver);
    }
    return solver_check(z3_of(solver), check.assumptions, z3_steps[check.is_optional]);
}

void ground_read_model(GroundSolver *solver, Model *model)
{
    if (solver->finder)
        finder_read_model(solver->finder, model);
    else
        solver_read_model(solver->z3, model);
}

void ground_read_core(GroundSolver *solver, TermList assumptions, bool *needed)
{
    if (solver->finder)
        finder_read_core(solver->finder, assumptions, needed);
    else
        solver_read_core(solver->z3, assumptions, needed);
}

long ground_conflicts(const GroundSolver *solver)
{
    return solver->finder ? finder_conflicts(solver->finder) : 0;
}
