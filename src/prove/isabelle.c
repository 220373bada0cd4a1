#include "prove/isabelle.h"

#include "base/text.h"
#include "logic/substitute.h"
#include "prove/naming.h"

#include <inttypes.h>

typedef struct {
    Naming naming;
    Text text;
    Table declared;
} Writer;

static const char preamble[] =
    "  imports Main\n"
    "begin\n\n"
    "definition reach :: \"('o \\<Rightarrow> 'o) list \\<Rightarrow> 'o \\<Rightarrow> 'o "
    "\\<Rightarrow> bool\" where\n"
    "  \"reach fs = rtranclp (\\<lambda>x y. \\<exists>f \\<in> set fs. f x = y)\"\n\n"
    "definition forest :: \"'o \\<Rightarrow> ('o \\<Rightarrow> 'o) list \\<Rightarrow> bool\" "
    "where\n"
    "  \"forest e fs \\<longleftrightarrow>\n"
    "    (\\<forall>f \\<in> set fs. \\<forall>x. reach fs (f x) x \\<longrightarrow> x = e) "
    "\\<and>\n"
    "    (\\<forall>i < length fs. \\<forall>j < length fs. \\<forall>x y.\n"
    "      (fs ! i) x = (fs ! j) y \\<longrightarrow> (fs ! i) x = e \\<or> (i = j \\<and> x = "
    "y))\"\n\n"
    "definition maximum :: \"'a set \\<Rightarrow> ('a \\<Rightarrow> int) \\<Rightarrow> int\" "
    "where\n"
    "  \"maximum s f = (if finite s \\<and> s \\<noteq> {} then Max (f ` s) else 0)\"\n\n"
    "consts recursion :: \"('f \\<Rightarrow> 'f) \\<Rightarrow> 'f\"\n\n"
    "lemma obligation:\n"
    "  fixes null :: \"'obj::finite\"\n";

/* What comes before, between and after the operands. */
static const struct {
    const char *open, *between, *close;
} notations[] = {
    [TERM_TRUE] = {"True", "", ""},
    [TERM_FALSE] = {"False", "", ""},
    [TERM_NULL] = {"null", "", ""},
    [TERM_NOT] = {"(\\<not> ", "", ")"},
    [TERM_AND] = {"(", " \\<and> ", ")"},
    [TERM_OR] = {"(", " \\<or> ", ")"},
    [TERM_IMPLIES] = {"(", " \\<longrightarrow> ", ")"},
    [TERM_EQUAL] = {"(", " = ", ")"},
    [TERM_IF] = {"(If ", " ", ")"},
    [TERM_LESS] = {"(", " < ", ")"},
    [TERM_LESS_EQUAL] = {"(", " \\<le> ", ")"},
    [TERM_ADD] = {"(", " + ", ")"},
    [TERM_SUBTRACT] = {"(", " - ", ")"},
    [TERM_MULTIPLY] = {"(", " * ", ")"},
    [TERM_DIV] = {"(", " div ", ")"},
    [TERM_MOD] = {"(", " mod ", ")"},
    [TERM_APPLY] = {"(", " ", ")"},
    [TERM_LAMBDA] = {"(\\<lambda>", "", ")"},
    [TERM_FORALL] = {"(\\<forall>", "", ")"},
    [TERM_EXISTS] = {"(\\<exists>", "", ")"},
    [TERM_COMPREHENSION] = {"{", "", "}"},
    [TERM_SET] = {"{", ", ", "}"},
    [TERM_MEMBER] = {"(", " \\<in> ", ")"},
    [TERM_UNION] = {"(", " \\<union> ", ")"},
    [TERM_INTERSECTION] = {"(", " \\<inter> ", ")"},
    [TERM_DIFFERENCE] = {"(", " - ", ")"},
    [TERM_SUBSET] = {"(", " \\<subseteq> ", ")"},
    [TERM_CARDINALITY] = {"(int (card ", "", "))"},
    [TERM_PAIR] = {"(", ", ", ")"},
    [TERM_FIRST] = {"(fst ", "", ")"},
    [TERM_SECOND] = {"(snd ", "", ")"},
    [TERM_REACH] = {"(reach [", ", ", "]"},
    [TERM_CLOSURE] = {"(rtranclp ", "", ""},
    [TERM_TREE] = {"(forest null [", ", ", "])"},
    [TERM_SUM] = {"((\\<lambda>s f. sum f s) ", " ", ")"},
    [TERM_PRODUCT] = {"((\\<lambda>s f. prod f s) ", " ", ")"},
    [TERM_MAXIMUM] = {"(maximum ", " ", ")"},
    [TERM_ITERATE] = {"((\\<lambda>f x n. (f ^^ nat n) x) ", " ", ")"},
    [TERM_RECURSION] = {"(recursion ", "", ")"},
};

static void write_term(Writer *writer, Term term);

static void write_type(Text *text, Type type)
{
    static const char *const words[] = {
        [TYPE_BOOL] = "bool", [TYPE_INT] = "int",          [TYPE_OBJECT] = "'obj",
        [TYPE_SET] = " set",  [TYPE_PAIR] = " \\<times> ", [TYPE_FUNCTION] = " \\<Rightarrow> "};
    text_add(text, type->first ? "(" : "");
    if (type->first)
        write_type(text, type->first);
    text_add(text, words[type->kind]);
    if (type->second)
        write_type(text, type->second);
    text_add(text, type->first ? ")" : "");
}

static void write_variable(Writer *writer, const Symbol *variable)
{
    text_format(&writer->text, "%s :: ", name_of(&writer->naming, variable->term));
    write_type(&writer->text, variable->type);
    text_add(&writer->text, ". ");
}

static void write_arguments(Writer *writer, const Term *arguments, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        text_add(&writer->text, " ");
        write_term(writer, arguments[i]);
    }
}

/* `f[a, b := v]` is `fun_upd f a (fun_upd (f a) b v)`. */
static void write_update(Writer *writer, Term update)
{
    size_t arguments = update->count - 2;
    for (size_t i = 1; i <= arguments; i++) {
        text_add(&writer->text, "(fun_upd (");
        write_term(writer, update->operands[0]);
        write_arguments(writer, update->operands + 1, i - 1);
        text_add(&writer->text, ") ");
        write_term(writer, update->operands[i]);
        text_add(&writer->text, " ");
    }
    write_term(writer, update->operands[arguments + 1]);
    for (size_t i = 0; i < arguments; i++)
        text_add(&writer->text, ")");
}

static void write_operation(Writer *writer, Term term)
{
    bool has_ends = term->kind == TERM_REACH || term->kind == TERM_CLOSURE;
    size_t first = has_ends ? 2 : 0;
    text_add(&writer->text, notations[term->kind].open);
    if (term_is_binder(term))
        write_variable(writer, term->symbol);
    for (size_t i = first; i < term->count; i++) {
        text_add(&writer->text, i > first ? notations[term->kind].between : "");
        write_term(writer, term->operands[i]);
    }
    text_add(&writer->text, notations[term->kind].close);
    write_arguments(writer, term->operands, first);
    text_add(&writer->text, has_ends ? ")" : "");
}

static void spell(Writer *writer, Term term)
{
    if (term->kind == TERM_NUMBER) {
        text_format(&writer->text, "(%" PRId64 " :: int)", term->number);
    } else if (term->kind == TERM_SYMBOL) {
        text_add(&writer->text, name_of(&writer->naming, term));
    } else if (term->kind == TERM_SET && term->count == 0) {
        text_add(&writer->text, "({} :: ");
        write_type(&writer->text, term->type);
        text_add(&writer->text, ")");
    } else if (term->kind == TERM_UPDATE) {
        write_update(writer, term);
    } else {
        write_operation(writer, term);
    }
}

static void write_term(Writer *writer, Term term)
{
    if (!naming_is_shared(&writer->naming, term)) {
        spell(writer, term);
        return;
    }
    text_format(&writer->text, "(%s", name_of(&writer->naming, term));
    for (size_t i = 0; i < term->loose_count; i++)
        write_arguments(writer, &term->loose[i]->term, 1);
    text_add(&writer->text, ")");
}

/* Defines the abstract variables and shared terms in `term`, each after those that it uses. */
static void define_parts(Writer *writer, Term term)
{
    if (table_get(&writer->declared, term))
        return;
    table_put(writer->text.arena, &writer->declared, term, term);
    Term definition = term->kind == TERM_SYMBOL ? term->symbol->definition : NULL;
    if (definition)
        define_parts(writer, definition);
    for (size_t i = 0; i < term->count; i++)
        define_parts(writer, term->operands[i]);
    if (!definition && !naming_is_shared(&writer->naming, term))
        return;
    const char *name = name_of(&writer->naming, term);
    text_format(&writer->text, "  defines %s_def: \"%s \\<equiv> ", name, name);
    for (size_t i = 0; i < term->loose_count; i++) {
        text_add(&writer->text, "\\<lambda>");
        write_variable(writer, term->loose[i]);
    }
    spell(writer, definition ? definition : term);
    text_add(&writer->text, "\"\n");
}

static void fix_symbols(Writer *writer, SymbolList symbols)
{
    for (size_t i = 0; i < symbols.count; i++) {
        if (symbols.items[i]->definition)
            continue;
        text_format(&writer->text, "    and %s :: \"",
                    name_of(&writer->naming, symbols.items[i]->term));
        write_type(&writer->text, symbols.items[i]->type);
        text_add(&writer->text, "\"\n");
    }
}

const char *isabelle_theory(Arena *arena, const char *name, const Query *query)
{
    TermList terms = {0};
    SymbolList symbols = {0};
    for (size_t i = 0; i < query->hypotheses.count; i++)
        PUSH(arena, &terms, query->hypotheses.items[i]);
    PUSH(arena, &terms, query->goal);
    size_t formulas = terms.count;
    for (size_t i = 0; i < formulas; i++)
        term_symbols(arena, terms.items[i], &symbols);
    for (size_t i = 0; i < symbols.count; i++)
        if (symbols.items[i]->definition)
            PUSH(arena, &terms, symbols.items[i]->definition);

    Writer writer = {naming_new(arena, terms), .text = {.arena = arena}};
    text_format(&writer.text, "theory %s\n%s", name, preamble);
    fix_symbols(&writer, symbols);
    for (size_t i = 0; i < formulas; i++)
        define_parts(&writer, terms.items[i]);
    for (size_t i = 0; i < formulas; i++) {
        text_add(&writer.text, i + 1 < formulas ? "  assumes \"" : "  shows \"");
        write_term(&writer, terms.items[i]);
        text_add(&writer.text, "\"\n");
    }
    text_add(&writer.text, "  oops\n\nend\n");
    return text_string(&writer.text);
}
