#include "ir/commands/statement.h"

#include "ir/commands/exception.h"
#include "ir/commands/expression.h"
#include "ir/commands/loop.h"
#include "ir/rules/background.h"

Term in_activation(const Builder *builder, Term formula)
{
    return term_substitute(builder->logic, as_viewed(&builder->slice, formula),
                           &builder->activation->olds);
}

static void havoc(Builder *builder, Symbol *symbol, const JavaType *type)
{
    if (!symbol || !symbol_is_stored(symbol))
        return;
    assign(builder, symbol, new_version(builder, symbol));
    if (type)
        assume(builder, value_typing(&builder->slice, symbol->term, type));
}

static void execute_declaration(Builder *builder, const Statement *statement)
{
    const Variable *variable = statement->variable;
    if (!statement->expression) {
        havoc(builder, variable->symbol, variable->type);
        return;
    }
    Term value = value_of(builder, statement->expression);
    if (value)
        assign(builder, variable->symbol, value);
}

static void execute_if(Builder *builder, const Statement *statement)
{
    PathList others = branch(builder, statement->expression);
    execute(builder, statement->body);
    PathList taken = take_paths(builder);
    builder->paths = others;
    execute(builder, statement->otherwise);
    others = take_paths(builder);
    builder->paths = taken;
    meet_paths(builder, others);
}

static void execute_return(Builder *builder, const Statement *statement)
{
    Term value = statement->expression ? value_of(builder, statement->expression) : NULL;
    if (value && builder->activation->result)
        assign(builder, builder->activation->result, value);
    jump(builder, (Jump){JUMP_RETURN, .target = builder->activation});
}

static void check_assertion(Builder *builder, Span span, const char *text, Term formula)
{
    check(builder, (Obligation){OBLIGATION_ASSERTION, span, text}, formula);
}

/* Each is a claim of its own, from which inference can take its words. */
static void check_conjuncts(Builder *builder, const Statement *assertion, const Expression *part)
{
    if (part->kind != EXPRESSION_AND_THEN)
        check_assertion(builder, assertion->span,
                        span_text(builder->arena, assertion->expression->span),
                        value_of(builder, part));
    for (size_t i = 0; part->kind == EXPRESSION_AND_THEN && i < part->operands.count; i++)
        check_conjuncts(builder, assertion, part->operands.items[i]);
}

static void execute_assumption(Builder *builder, const Statement *statement)
{
    Clause clause = statement->clause;
    Term formula = in_activation(builder, clause.formula);
    if (statement->is_justified) {
        assume(builder, formula);
        return;
    }
    Span span = clause.span.source ? clause.span : statement->span;
    const char *text = arena_format(builder->arena, "line %d assumes %s%s%s",
                                    span_position(span).line, clause.label ? clause.label : "",
                                    clause.label ? ": " : "", span_text(builder->arena, span));
    assumption_add(builder->arena, &builder->graph->assumptions,
                   (Assumption){ASSUMPTION_ASSUME, text, .span = span});
    narrow(builder, span, NULL, (TermList){&formula, 1, 1});
}

static void execute_aside(Builder *builder, const Statement *statement)
{
    PathList main_paths = copy_paths(builder);
    size_t first_jump = builder->jumps.count;
    execute(builder, statement->body);
    builder->jumps.count = first_jump;
    builder->paths = main_paths;
}

static void execute_annotation(Builder *builder, const Statement *statement)
{
    switch (statement->kind) {
    case STATEMENT_ASSERT:
        check_assertion(builder, statement->clause.span,
                        clause_wording(builder->arena, statement->clause),
                        in_activation(builder, statement->clause.formula));
        break;
    case STATEMENT_ASSUME:
        execute_assumption(builder, statement);
        break;
    case STATEMENT_GHOST:
        assign(builder, statement->symbol, in_activation(builder, statement->value));
        break;
    case STATEMENT_HAVOC:
        havoc(builder, statement->symbol, NULL);
        break;
    case STATEMENT_ASIDE:
        execute_aside(builder, statement);
        break;
    case STATEMENT_TRACK:
        track(builder, statement->symbol);
        break;
    default:
        give_up(builder, statement->span, "an annotation that could not be read");
        break;
    }
}

static void execute_by_kind(Builder *builder, const Statement *statement)
{
    switch (statement->kind) {
    case STATEMENT_BLOCK:
        for (size_t i = 0; i < statement->statements.count; i++)
            execute(builder, statement->statements.items[i]);
        break;
    case STATEMENT_EXPRESSION:
        value_of(builder, statement->expression);
        break;
    case STATEMENT_DECLARE:
        execute_declaration(builder, statement);
        break;
    case STATEMENT_IF:
        execute_if(builder, statement);
        break;
    case STATEMENT_LOOP:
        execute_loop(builder, statement);
        break;
    case STATEMENT_BREAK:
        jump(builder, (Jump){JUMP_BREAK, .target = statement->target});
        break;
    case STATEMENT_CONTINUE:
        jump(builder, (Jump){JUMP_CONTINUE, .target = statement->target});
        break;
    case STATEMENT_RETURN:
        execute_return(builder, statement);
        break;
    case STATEMENT_THROW:
        execute_throw(builder, statement);
        break;
    case STATEMENT_TRY:
        execute_try(builder, statement);
        break;
    case STATEMENT_CHECK:
        check_conjuncts(builder, statement, statement->expression);
        break;
    default:
        execute_annotation(builder, statement);
        break;
    }
}

void execute(Builder *builder, const Statement *statement)
{
    if (!statement || !descend(builder, statement->span))
        return;
    size_t first_jump = builder->jumps.count;
    size_t temporaries = builder->temporaries.count;
    Variable *scope = builder->activation->scope;
    if (statement->scope)
        builder->activation->scope = statement->scope;
    execute_by_kind(builder, statement);
    builder->activation->scope = scope;
    release_temporaries(builder, temporaries);
    land_jumps(builder, first_jump, JUMP_BREAK, statement);
    builder->depth--;
}
