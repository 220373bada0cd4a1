#include "front/spec/command.h"

#include "front/jahob/formula.h"
#include "logic/context.h"
#include "logic/substitute.h"

Statement *sequence_add(Sequence *sequence, StatementKind kind, Span span)
{
    Arena *arena = sequence->scope.resolver->arena;
    Statement *statement = NEW(arena, Statement);
    *statement = (Statement){.kind = kind, .span = span, .scope = sequence->scope.innermost};
    PUSH(arena, &sequence->statements, statement);
    return statement;
}

void sequence_assert(Sequence *sequence, Clause clause)
{
    sequence_add(sequence, STATEMENT_ASSERT, clause.span)->clause = clause;
}

void sequence_suppose(Sequence *sequence, Clause clause)
{
    Statement *statement = sequence_add(sequence, STATEMENT_ASSUME, clause.span);
    statement->clause = clause;
    statement->is_justified = true;
}

void sequence_conclude(Sequence *sequence, Clause clause, bool is_generalised)
{
    PUSH(sequence->scope.resolver->scratch, &sequence->conclusions,
         (Conclusion){clause, is_generalised});
}

void sequence_havoc(Sequence *sequence, Symbol *symbol, Span span)
{
    sequence_add(sequence, STATEMENT_HAVOC, span)->symbol = symbol;
}

Term quantify(Logic *logic, TermKind kind, SymbolList symbols, Term formula)
{
    for (size_t index = symbols.count; index-- > 0;) {
        Symbol *symbol = symbols.items[index];
        Symbol *bound = symbol_new(logic, SYMBOL_BOUND, symbol->name, symbol->type);
        formula =
            term_bind(logic, kind, bound, term_substitute_one(logic, formula, symbol, bound->term));
    }
    return formula;
}

static Clause restated(Clause clause, Term formula)
{
    clause.formula = formula;
    return clause;
}

void sequence_choose(Sequence *sequence, SymbolList symbols, Clause clause)
{
    Logic *logic = sequence->scope.resolver->logic;
    sequence_assert(sequence,
                    restated(clause, quantify(logic, TERM_EXISTS, symbols, clause.formula)));
    for (size_t index = 0; index < symbols.count; index++)
        sequence_havoc(sequence, symbols.items[index], clause.span);
    sequence_suppose(sequence, clause);
}

static bool is_ghost(const Scope *scope, const Symbol *symbol)
{
    const Field *field = table_get(&scope->resolver->declarations, symbol);
    if (field)
        return field->type->kind == JAVA_GHOST;
    for (size_t index = 0; index < scope->method->locals.count; index++)
        if (scope->method->locals.items[index]->symbol == symbol)
            return scope->method->locals.items[index]->type->kind == JAVA_GHOST;
    return false;
}

/* The symbol of a target that annotations may change, or NULL. To forget Java state only costs
 * precision, but to give it a value would describe another program than the one that runs. */
static Symbol *changed_symbol(const Scope *scope, Term target, Span span, bool only_forgets)
{
    Resolver *resolver = scope->resolver;
    Symbol *symbol = target->kind == TERM_SYMBOL ? target->symbol : NULL;
    if (!symbol || symbol->is_rigid || symbol->is_old || symbol == scope->self ||
        symbol->kind == SYMBOL_BOUND) {
        resolver_error(resolver, span, "this is no variable that could be changed");
        return NULL;
    }
    const char *problem = NULL;
    if (symbol->definition)
        problem = "which always equals its definition";
    else if (symbol == resolver->program->alloc ||
             (!only_forgets && !is_ghost(scope, symbol) && !scope->class->is_library))
        problem = "which only Java code can do";
    if (!problem)
        return symbol;
    method_refuse(
        scope->method,
        arena_format(resolver->arena, "an annotation that changes '%s', %s", symbol->name, problem),
        span);
    return NULL;
}

static void assign(Sequence *sequence, const Item *item)
{
    const Scope *scope = &sequence->scope;
    FormulaNode *written = item->terms.items[0];
    Term target = formula_term(scope, written, NULL);
    Term value = target ? formula_term(scope, item->formula, target->type) : NULL;
    if (!value)
        return;
    if (target->kind == TERM_APPLY) {
        TermList operands = {0};
        for (size_t index = 0; index <= target->count; index++)
            PUSH(scope->resolver->scratch, &operands,
                 index < target->count ? target->operands[index] : value);
        value = term_make(scope->resolver->logic, TERM_UPDATE, operands.items, operands.count);
        target = target->operands[0];
    }
    Symbol *symbol = changed_symbol(scope, target, written->span, false);
    if (!symbol)
        return;
    Span span = {item->span.source, item->span.start, item->formula->span.end};
    if (span.source->text[span.end] == '"') /* a formula's span leaves out its quotes */
        span.end++;
    Statement *statement = sequence_add(sequence, STATEMENT_GHOST, span);
    statement->symbol = symbol;
    statement->value = value;
}

static void initialise(Sequence *sequence, const Item *item)
{
    Scope scope = sequence->scope;
    scope.position = item->name_span.start;
    Variable *variable = find_ghost(&scope, item->name);
    if (!item->formula || !variable)
        return;
    Term value = formula_term(&scope, item->formula, variable->symbol->type);
    if (!value || !changed_symbol(&scope, variable->symbol->term, item->name_span, false))
        return;
    Statement *statement = sequence_add(sequence, STATEMENT_GHOST, item->name_span);
    statement->symbol = variable->symbol;
    statement->value = value;
}

static void havoc(Sequence *sequence, const Item *item)
{
    const Scope *scope = &sequence->scope;
    SymbolList symbols = {0};
    for (size_t index = 0; index < item->terms.count; index++) {
        FormulaNode *phrase = item->terms.items[index];
        Term target = formula_variable(scope, phrase);
        Symbol *symbol =
            target ? changed_symbol(scope, target, phrase->span, !item->formula) : NULL;
        if (symbol && !symbol_listed(symbols, symbol))
            PUSH(scope->resolver->scratch, &symbols, symbol);
    }
    if (!item->formula) {
        for (size_t index = 0; index < symbols.count; index++)
            sequence_havoc(sequence, symbols.items[index], item->span);
        return;
    }
    Clause clause = formula_clause(scope, item);
    if (clause.formula)
        sequence_choose(sequence, symbols, clause);
}

static void track(Sequence *sequence, const Item *item)
{
    for (size_t index = 0; index < item->terms.count; index++) {
        FormulaNode *phrase = item->terms.items[index];
        Term term = formula_variable(&sequence->scope, phrase);
        if (term && term->kind == TERM_SYMBOL && term->symbol->definition)
            sequence_add(sequence, STATEMENT_TRACK, phrase->span)->symbol = term->symbol;
        else if (term)
            diagnose(sequence->scope.resolver->diagnostics, SEVERITY_WARNING, phrase->span,
                     "'track' has no effect here: it takes a specvar that has a definition");
    }
}

static void assert_conjuncts(Sequence *sequence, const Item *item)
{
    ClauseList clauses = {0};
    if (!formula_conjuncts(&sequence->scope, item, &clauses))
        return;
    Resolver *resolver = sequence->scope.resolver;
    Clause whole = {.span = item->formula->span};
    TermList formulas = {0};
    for (size_t index = 0; index < clauses.count; index++) {
        sequence_assert(sequence, clauses.items[index]);
        whole.label = clauses.items[index].label;
        PUSH(resolver->scratch, &formulas, clauses.items[index].formula);
    }
    whole.formula = term_all(resolver->logic, formulas);
    sequence_conclude(sequence, whole, item->is_generalised);
}

/* The formula with the item's terms for the variables of its leading quantifiers of this kind. */
static Term instance(const Scope *scope, const Item *item, Term formula, TermKind kind)
{
    for (size_t index = 0; index < item->terms.count; index++) {
        FormulaNode *phrase = item->terms.items[index];
        if (formula->kind != kind) {
            resolver_error(scope->resolver, phrase->span,
                           "the formula has no leading '%s' variable left for this term",
                           kind == TERM_FORALL ? "ALL" : "EX");
            return NULL;
        }
        Term value = formula_term(scope, phrase, formula->symbol->type);
        if (!value)
            return NULL;
        formula = term_substitute_one(scope->resolver->logic, formula->operands[0], formula->symbol,
                                      value);
    }
    return formula;
}

/* Each rule of proof asserts its premises and returns what follows, or NULL after an error. */
typedef Term ProofRule(Sequence *sequence, const Item *item, Clause clause);

static Term modus_ponens(Sequence *sequence, const Item *item, Clause clause)
{
    if (!formula_node_is(item->formula, OPERATION_IMPLIES)) {
        resolver_error(sequence->scope.resolver, clause.span, "'mp' takes an implication");
        return NULL;
    }
    FormulaNode **sides = item->formula->operands.items;
    Term premise = formula_term(&sequence->scope, sides[0], NULL);
    sequence_assert(sequence, clause);
    sequence_assert(sequence, (Clause){premise, sides[0]->span, .label = clause.label});
    return formula_term(&sequence->scope, sides[1], NULL);
}

static Term instantiate(Sequence *sequence, const Item *item, Clause clause)
{
    sequence_assert(sequence, clause);
    return instance(&sequence->scope, item, clause.formula, TERM_FORALL);
}

static Term witness(Sequence *sequence, const Item *item, Clause clause)
{
    Term shown = instance(&sequence->scope, item, clause.formula, TERM_EXISTS);
    if (!shown)
        return NULL;
    sequence_assert(sequence, restated(clause, shown));
    return clause.formula;
}

static Term cases(Sequence *sequence, const Item *item, Clause clause)
{
    Resolver *resolver = sequence->scope.resolver;
    Logic *logic = resolver->logic;
    TermList terms = {0};
    Span all = item->terms.items[0]->span;
    for (size_t index = 0; index < item->terms.count; index++) {
        Term term = formula_term(&sequence->scope, item->terms.items[index], type_bool(logic));
        if (!term)
            return NULL;
        PUSH(resolver->scratch, &terms, term);
        all.end = item->terms.items[index]->span.end;
    }
    sequence_assert(sequence,
                    (Clause){term_any(logic, terms), all, .label = "one of the cases holds"});
    for (size_t index = 0; index < terms.count; index++)
        sequence_assert(sequence,
                        restated(clause, term_implies(logic, terms.items[index], clause.formula)));
    return clause.formula;
}

static Term showed_case(Sequence *sequence, const Item *item, Clause clause)
{
    FormulaNodeList disjuncts = item->formula->operands;
    if (item->formula->kind != NODE_OR || item->number < 1 ||
        (uint64_t)item->number > disjuncts.count) {
        resolver_error(sequence->scope.resolver, clause.span,
                       "this formula has no disjunct number %lld; they count from 1",
                       (long long)item->number);
        return NULL;
    }
    FormulaNode *shown = disjuncts.items[item->number - 1];
    Term formula = formula_term(&sequence->scope, shown, NULL);
    sequence_assert(sequence, (Clause){formula, shown->span, .label = clause.label});
    /* The calls in the disjuncts before it must return too. */
    if (formula && !plainly_implies(sequence->scope.resolver->logic, formula, clause.formula))
        sequence_assert(sequence, clause);
    return clause.formula;
}

static Term contradiction(Sequence *sequence, const Item *item, Clause clause)
{
    (void)item;
    Logic *logic = sequence->scope.resolver->logic;
    sequence_assert(sequence, clause);
    sequence_assert(sequence, restated(clause, term_not(logic, clause.formula)));
    return term_false(logic);
}

static void apply_rule(Sequence *sequence, const Item *item, ProofRule *rule)
{
    Clause clause = formula_clause(&sequence->scope, item);
    if (clause.formula)
        clause.formula = rule(sequence, item, clause);
    if (!clause.formula)
        return;
    sequence_suppose(sequence, clause);
    sequence_conclude(sequence, clause, item->is_generalised);
}

static void assume(Sequence *sequence, const Item *item)
{
    Clause clause = formula_clause(&sequence->scope, item);
    if (!clause.formula)
        return;
    Statement *statement = sequence_add(sequence, STATEMENT_ASSUME, clause.span);
    statement->clause = clause;
    statement->is_justified = sequence->scope.class->is_library;
    sequence_conclude(sequence, clause, false);
}

void sequence_command(Sequence *sequence, const Item *item)
{
    static ProofRule *const rules[ITEM_PICK_ANY] = {
        [ITEM_MODUS_PONENS] = modus_ponens, [ITEM_INSTANTIATE] = instantiate,
        [ITEM_WITNESS] = witness,           [ITEM_CASES] = cases,
        [ITEM_SHOWED_CASE] = showed_case,   [ITEM_CONTRADICTION] = contradiction,
    };
    static void (*const commands[ITEM_PICK_ANY])(Sequence *, const Item *) = {
        [ITEM_SPECVAR] = initialise,
        [ITEM_ASSIGN] = assign,
        [ITEM_HAVOC] = havoc,
        [ITEM_TRACK] = track,
        [ITEM_ASSERT] = assert_conjuncts,
        [ITEM_NOTE] = assert_conjuncts,
        [ITEM_ASSUME] = assume,
    };
    Resolver *resolver = sequence->scope.resolver;
    if (rules[item->kind])
        apply_rule(sequence, item, rules[item->kind]);
    else if (commands[item->kind])
        commands[item->kind](sequence, item);
    else if (item->kind == ITEM_OWNERSHIP)
        method_refuse(sequence->scope.method,
                      arena_format(resolver->arena, "the ownership command '%s'", item->keyword),
                      item->span);
    else if (item->kind != ITEM_DEFINITION)
        item_misplaced(resolver->diagnostics, item);
}
