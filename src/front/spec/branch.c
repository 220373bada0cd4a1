#include "front/spec/branch.h"

#include "front/jahob/formula.h"
#include "logic/substitute.h"

static bool pick_variables(Branch *branch)
{
    Scope *scope = &branch->sequence.scope;
    Resolver *resolver = scope->resolver;
    for (size_t index = 0; index < branch->opener->terms.count; index++) {
        const FormulaNode *name = branch->opener->terms.items[index];
        bool is_foreign = false;
        FormulaType usual = {.kind = branch->opener->kind == ITEM_INDUCT ? SORT_INT : SORT_OBJECT};
        Type type = formula_declared_type(resolver, name->written ? name->written : &usual,
                                          name->span, &is_foreign);
        if (!type)
            return false;
        if (branch->opener->kind == ITEM_INDUCT && type->kind != TYPE_INT) {
            resolver_error(resolver, name->span, "induction is over an int");
            return false;
        }
        if (is_foreign)
            method_refuse(scope->method, "a variable of a list or unit type", name->span);
        Variable *variable =
            ghost_variable_new(resolver, scope->method, name->name, name->span, type);
        variable->is_synthetic = true;
        variable->outer = scope->picked;
        scope->picked = variable;
        PUSH(resolver->scratch, &branch->picked, variable->symbol);
    }
    return true;
}

static Term is_natural(Logic *logic, const Symbol *number)
{
    return term_binary(logic, TERM_LESS_EQUAL, term_number(logic, 0), number->term);
}

void branch_open(Branch *branch, const Scope *scope, const Item *opener)
{
    Logic *logic = scope->resolver->logic;
    *branch = (Branch){.opener = opener, .sequence = {.scope = *scope}};
    Sequence *sequence = &branch->sequence;
    if (!pick_variables(branch))
        return;
    branch->hypothesis = opener->formula ? formula_clause(&sequence->scope, opener)
                                         : (Clause){term_true(logic), .span = opener->span};
    Clause supposed = branch->hypothesis;
    if (!supposed.formula)
        return;
    if (opener->kind == ITEM_PICK_WITNESS) {
        sequence_choose(sequence, branch->picked, supposed);
        return;
    }
    for (size_t index = 0; index < branch->picked.count; index++)
        sequence_havoc(sequence, branch->picked.items[index], opener->span);
    if (opener->kind == ITEM_BY_CONTRADICTION)
        supposed.formula = term_not(logic, supposed.formula);
    else if (opener->kind == ITEM_INDUCT)
        supposed.formula = is_natural(logic, branch->picked.items[0]);
    if (supposed.formula->kind != TERM_TRUE)
        sequence_suppose(sequence, supposed);
}

static Clause finish_induction(Branch *branch)
{
    Logic *logic = branch->sequence.scope.resolver->logic;
    Symbol *number = branch->picked.items[0];
    Clause claim = branch->hypothesis;
    Term successor = term_binary(logic, TERM_ADD, number->term, term_number(logic, 1));
    Term base = term_substitute_one(logic, claim.formula, number, term_number(logic, 0));
    Term step = term_implies(logic, claim.formula,
                             term_substitute_one(logic, claim.formula, number, successor));
    sequence_assert(&branch->sequence, (Clause){base, claim.span, .label = "base case"});
    sequence_assert(&branch->sequence, (Clause){step, claim.span, .label = "inductive step"});
    claim.formula = quantify(logic, TERM_FORALL, branch->picked,
                             term_implies(logic, is_natural(logic, number), claim.formula));
    return claim;
}

static bool mentions_any(Term formula, SymbolList symbols)
{
    for (size_t index = 0; index < symbols.count; index++)
        if (term_mentions(formula, symbols.items[index]))
            return true;
    return false;
}

static void pass_on(Sequence *outer, Clause clause, bool is_generalised)
{
    sequence_suppose(outer, clause);
    sequence_conclude(outer, clause, is_generalised);
}

/* The last conclusion goes on, and so does each that `forSuch` marks. A witness exists, so what
 * does not speak of it holds without the hypothesis. */
static void pass_on_conclusions(const Branch *branch, Sequence *outer)
{
    Resolver *resolver = outer->scope.resolver;
    Logic *logic = resolver->logic;
    size_t count = branch->sequence.conclusions.count;
    for (size_t index = 0; index < count; index++) {
        Conclusion conclusion = branch->sequence.conclusions.items[index];
        Clause clause = conclusion.clause;
        if (!conclusion.is_generalised && index + 1 < count)
            continue;
        if (branch->opener->kind != ITEM_PICK_WITNESS) {
            clause.formula =
                quantify(logic, TERM_FORALL, branch->picked,
                         term_implies(logic, branch->hypothesis.formula, clause.formula));
        } else if (mentions_any(clause.formula, branch->picked)) {
            diagnose(resolver->diagnostics, SEVERITY_WARNING, clause.span,
                     "this speaks of the witness, so it is not known after the block");
            continue;
        }
        pass_on(outer, clause, conclusion.is_generalised);
    }
}

void branch_close(Branch *branch, Sequence *outer)
{
    Resolver *resolver = outer->scope.resolver;
    const Item *opener = branch->opener;
    Clause shown = branch->hypothesis;
    if (!shown.formula)
        return;
    if (opener->kind == ITEM_INDUCT)
        shown = finish_induction(branch);
    else if (opener->kind == ITEM_BY_CONTRADICTION)
        sequence_assert(&branch->sequence, (Clause){term_false(resolver->logic), shown.span,
                                                    .label = "its negation is contradictory"});
    Statement *body = NEW(resolver->arena, Statement);
    *body = (Statement){.kind = STATEMENT_BLOCK,
                        .span = opener->span,
                        .scope = branch->sequence.scope.innermost,
                        .statements = branch->sequence.statements};
    sequence_add(outer, STATEMENT_ASIDE, opener->span)->body = body;
    if (opener->kind == ITEM_INDUCT || opener->kind == ITEM_BY_CONTRADICTION)
        pass_on(outer, shown, false);
    else
        pass_on_conclusions(branch, outer);
}
